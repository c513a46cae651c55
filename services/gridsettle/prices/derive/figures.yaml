# The examples' figures. All are invented: the texts do not publish the regulator's inputs.
# The first pattern that fits a symbol applies, a method's own before `any`. One figure for a table of years
# stands for every year.

any:
  X_*: 0.002
  k_*si-?: 0.5
  p_*IMt: 0.4
  p_IIT: 0.4
  p_IPS: 0.3
  p_IM: 0.3
  IPS_t: 103
  IIT_t: 104
  IM_t: 106
  CPI_t: 102
  PPI_*: 101
  SPI_*: 101.5
  PRIBOR_i-2: {1: 4, 2: 4, 3: 4, 4: 4, 5: 4, 6: 4, 7: 3.5, 8: 3.5, 9: 3.5, 10: 3.5, 11: 3.5, 12: 3.5}
  PRIBOR_i-1: {1: 3.5, 2: 3.5, 3: 3.5, 4: 3.5, 5: 3.5, 6: 3.5}
  MV_*mbpli: 1
  MV_*mp: 1.5
  MV_*: 7
  RF_*: 4
  OM: 6 000 000
  PPS_*: 200
  MP_[pd]e*: 0
  IF_*: 0
  F_*: 0
  FT_*: 0
  KF_*mb*: 0
  KF_*doti: 0
  "*dotpli": 0
  IRF_reported: no

transmission:
  RRK_PS_VVNki: {cez: 4 000, egd: 1 500, pre: 500, direct: 200}
  N_peski-4: 1 800 000 000
  N_peski-3: 1 900 000 000
  N_peski-2: 2 000 000 000
  PN_pei-?: 1 950 000 000
  O_pedmpli: 50 000 000
  O_peski-2: 2 400 000 000
  O_pepli-2: 2 600 000 000
  O_pedotpli: 10 000 000
  O_pem*: 2 500 000 000
  RAB_pedotpli: 400 000 000
  RAB_pe0: 45 000 000 000
  RAB_pesk0: 42 000 000 000
  RAB_peplt-2: 48 000 000 000
  IA_peskt: 5 000 000 000
  IA_*: 5 500 000 000
  VM_*: 100 000 000
  NI_peski-2: 900 000 000
  NI_*: 1 000 000 000
  KF_peoi: -100 000 000
  KF_pezi: -40 000 000
  KF_penii: -7 000 000
  KF_peoVAi: 20 000 000
  KF_pepsi-2: -50 000 000
  UPV_pei-2: 8 000 000 000
  capacity_revenue: 7 900 000 000
  overrun_revenue: 5 000 000
  other_net_revenue: 0
  connection_account: 30 000 000
  asset_sales: 25 000 000
  assets_sold: 5 000 000
  V1_pepi-2: 0
  loss_costs: 2 300 000 000
  use_revenue: 2 100 000 000
  other_loss_revenue: 0
  loss_incentive: 10 000 000
  ITC_net_costs: -100 000 000
  CE_pei: 2 400
  PZT_pei: 900 000
  RPME1_peoi: 38 000 000
  RPME2_peoi: 42 000 000

system-services:
  RMESS1_i: 55 000 000
  PNC_psi: 9 000 000 000
  PV_zucti: 1 200 000 000
  Z_ssro: 100 000 000
  Z_ssBi-2: 20 000 000
  N_ssski-?: 200 000 000
  PN_ssi-?: 210 000 000
  O_ssski-2: 55 000 000
  O_sspli*: 50 000 000
  KF_ssoi: 5 000 000
  actual_costs: {a: 9 000 000 000, b: 100 000 000, c: 200 000 000, d: 50 000 000, e: 300 000 000, f: 0, g: 10 000 000,
                 h: 260 000 000, i: 120 000 000, j: 0}
  actual_revenue: {a: 8 000 000 000, b: 60 000 000, c: 250 000 000, d: 30 000 000, e: 1 300 000 000, f: 0,
                   g: 20 000 000, h: 0}

distribution:
  c_perci: 1 440 000
  c_pepsi: 55
  RRK_PS_VVNei: 2 000
  RRK_VVNk_VVNei-2: {north: 150, south: -50}
  TE_PS_VVNei: 12 000 000
  TE_VVNk_VVNei: {north: 800 000, south: -300 000}
  RK_KZVVNei-2: 600
  RK_KZVNei-2: 1 500
  RME_KZVVNei: 3 000 000
  RME_KZVNei: 6 000 000
  RME_KZNNei: 6 000 000
  TE_TRVVNei: 11 000 000
  TE_TRVNei: 6 200 000
  RDME2_VVNi: 14 000 000
  RDME2_VNi: 12 200 000
  RDME?_NNi: 6 000 000
  RDME_pzdVVNi: 14 200 000
  RDME_pzdVNi: 12 500 000
  RDME_pzdNNi: 6 400 000
  k_zdVVNei: 1
  k_zdVNei: 2.5
  k_zdNNei: 6
  PZT_dVVNeski-2: 115 000
  PZT_dVNeski-2: 255 000
  PZT_dNNeski-2: 330 000
  PZT_dVVN*: 120 000
  PZT_dVN*: 260 000
  PZT_dNN*: 350 000
  CE_*: 2 400
  N_d*TVSi: 10 000 000
  highest_annual_capacity: 1 900
  highest_monthly_capacity: 350
  mean_annual_capacity: 1 850
  mean_monthly_capacity: 250
  k_pri: 4
  k_pv*: 1
  k_depl2020: 1
  N_dVVN*: 500 000 000
  N_dVN*: 1 500 000 000
  N_dNN*: 2 000 000 000
  PN_dei-?: 4 100 000 000
  O_d*dmpli: 5 000 000
  O_dVVN*: 600 000 000
  O_dVN*: 1 400 000 000
  O_dNN*: 1 500 000 000
  O_deski-2: 3 400 000 000
  O_dem*: 3 500 000 000
  O_depli-2: 3 500 000 000
  RAB_de0: 55 000 000 000
  RAB_desk0: 52 000 000 000
  RAB_deplt-2: 57 500 000 000
  IA_deskt: 6 000 000 000
  IA_*: 6 200 000 000
  VM_*: 100 000 000
  NI_dVVN*: 600 000 000
  NI_*: 0
  ZHA_dVVN*: 10 000 000 000
  ZHA_*: 20 000 000 000
  KF_d*eoi: -20 000 000
  KF_d*ezi: -10 000 000
  KF_d*nii: 0
  KF_d*Hi: 0
  KF_depsi-2: 0
  q_dVVNe: 0.2
  q_d*: 0.4
  Z_dei-2: 3 600 000 000
  MAX_i-2: 0.04
  STQ_SAIFI*: 1.5
  q_SAIFI_max: 0.25
  q_SAIFI_NP: 0.05
  DQ_SAIFI_kat*: 0.02
  DQ_SAIFI*: 1.4
  STQ_SAIDI*: 200
  q_SAIDI_max: 30
  q_SAIDI_NP: 10
  DQ_SAIDI_kat*: 5
  DQ_SAIDI*: 220
  UPV_dVVNei-2: 1 800 000 000
  UPV_dVNei-2: 4 300 000 000
  UPV_dNNei-2: 5 000 000 000
  computed_revenue_VVN: 4 500 000 000
  computed_revenue_VN: 4 350 000 000
  computed_revenue_NN: 4 900 000 000
  capacity_paid_to_transmission: 2 600 000 000
  capacity_paid_to_neighbours: 120 000 000
  connection_revenue_*: 50 000 000
  asset_sales_*: 4 000 000
  assets_sold_*: 1 000 000
  theft_damages_NN: 10 000 000
  theft_damages_*: 0
  reactive_revenue: 60 000 000
  non_frequency_costs: 20 000 000
  other_reactive_revenue: 0
  use_paid_to_others: 600 000 000
  use_revenue: 2 350 000 000

market-operator:
  N_otzu*: 110 000 000
  N_otor*: 60 000 000
  N_otpoz*: 70 000 000
  PN_otzu*: 115 000 000
  PN_otor*: 62 000 000
  PN_otpoz*: 70 000 000
  O_*dotpli: 0
  O_*ski-2: 21 000 000
  O_*: 20 000 000
  Z_*: 20 000 000
  ZK_oti-2: 500 000 000
  V_*: 10 000 000
  ZME_pli: 60 000 000
  KPI_*: {1: 100, 2: 0, 3: 100}
  KD_otpozi: 0
  OSR_*: 0
  KF_*oi: 1 000 000
  KF_*i-2: 0
  KF_otzui: -2 000 000
  KF_otori: -3 000 000
  KF_otpozi: 1 000 000
  revenue_otzu: 157 000 000
  revenue_otor: 105 000 000
  revenue_otpoz: 89 000 000
  asset*: 0

renewables:
  P_fiski*: 20 000 000 000
  RP_i: 600 000
  payer_input: {households: 400 000, seasonal: 20 000}
  payer_cap: {households: 8 000 000 000, seasonal: 200 000 000}
  N_pv*: {east: 30 000 000, west: 20 000 000}
  PME_pvozijs: {east: {solar: 600 000, wind: 20 000}, west: {solar: 400 000}}
  PME_pvskhjsi-2: {east: {solar: {day: 600 000}, wind: {day: 8 000, night: 12 000}}, west: {solar: {day: 390 000}}}
  c_vc*: {solar: 16 000, wind: 3 500}
  c_i: {solar: 1 800, wind: 2 400}
  c_predhi: {day: 1 900, night: 2 600}
  c_skhi-2: {day: 1 800, night: 2 500}
  c_podchis: {solar: 200, wind: 300}
  PME_zbpskhsi-2: {solar: {day: 980 000}, wind: {day: 200 000, night: 300 000}}
  c_zbpskhsi-2: {solar: {day: 14 400}, wind: {day: 2 000, night: 1 300}}
  PME_pzbhis: {solar: {day: 1 000 000}, wind: {day: 200 000, night: 300 000}}
  c_*zb*: {biogas: 2 000}
  PME_*zb*: {biogas: 2 000 000}
  c_pKir: &cogeneration_bonus {small: 1 000, large: 300}
  c_kvri-2: *cogeneration_bonus
  PME_[Kk]*: {small: 1 000 000, large: 3 000 000}
  c_*[Dd]z*: {mine_gas: 500}
  PME_[Dd]z*: {mine_gas: 200 000}
  N_tb*: 300 000 000
  N_ab*: 0
  N_os*: 50 000 000
  KF_otzbei-2: 0
  P_oteozi-2: 0
  V_oteozski-2: 15 500 000 000
  V_osski-2: 40 000 000

transaction-reporting:
  N_otrACERski-2: 520 000
  N_otrACER*: 500 000
  N_otr*: 4 000 000
  PN_*: 4 100 000
  O_otrdotpli: 0
  O_otrski-2: 1 050 000
  O_*: 1 000 000
  KF_otroi: 50 000
  KF_otri: -100 000
  KF_otri-2: 0
  revenue_otr: 5 700 000
  asset*: 0

data-centre:
  V_EDCpli: 0
  N_EDCski-2: 190 000 000
  N_*: 200 000 000
  PN_*: 200 000 000
  O_EDCdotpli: 0
  O_EDCski-2: 85 000 000
  O_*: 80 000 000
  ZK_*: 300 000 000
  Z_EDCdi: 0
  Z_*: 21 000 000
  KPI_*: {1: 100, 2: 100}
  DN_*: 5 000 000
  DI_EDC: 60 000 000
  CR_EDCskt: {first: 0, second: 10 000 000}
  CR_*: 10 000 000
  dividend_paid: no
  R_f: 4
  T: 21
  k_di-2: 5
  KF_EDCi-2: 0
  revenue_EDC: 295 000 000
  asset*: 0

third-period-transmission:
  RRK_PS_VVNki: {cez: 4 000, egd: 1 500, pre: 500, direct: 200}
  PN_pe0: 1 300 000 000
  X_pe: 0.02
  O_peplt: 1 500 000 000
  RAB_pe0: 15 000 000 000
  IA_peplt: 2 500 000 000
  VM_peplt: 50 000 000
  ZHA_peplt: 24 000 000 000
  KV_*: 0
  KF_peRABt: -100 000 000
  KF_*: -20 000 000
  V_peAi: 200 000 000
  connection_account: 20 000 000
  producer_peaks: {3: 20, 4: 25}
  monthly_capacity_price: 50 000
  Z_pei-2: 1 100 000 000
  MAX_i-2: 0.03
  DQ_i-2: 96
  DQ_mini-2: 80
  DHNP_i-2: 88
  HHNP_i-2: 92
  DQ_maxi-2: 100
  CE_pei: 1 300
  C_odchztrpei: 50
  k_zPSi: 1.4
  RPME_pevi: 60 000 000
  RPME1_peoi: 38 000 000
  RPME2_peoi: 42 000 000

gas-transmission:
  <<: &gas_network
    p_IPS: 0.7
    p_CPI: 0.3
    X_*: 0.01
    PN_?p0: 800 000 000
    O_?pplt: 900 000 000
    O_?pskt: 880 000 000
    RAB_?p0: 10 000 000 000
    IA_?pplt: 1 000 000 000
    IA_?pskt: 960 000 000
    VM_*: 20 000 000
    ZHA_*: 12 500 000 000
    NI_*: 0
    KF_?pRABt: -10 000 000
    KF_?pNIi: 0
    KF_?pZIRFi: 0
    KF_*: -15 000 000
  NCP_skmi-2: {1: 400, 2: 420}
  NCP_ppski-2: 420
  NCP_*: 450
  PZT_*: 50 000
  SD_ppski-2: 4 500 000
  SD_*: 5 000 000
  CBK_ppi: 10 000 000
  VOB_ppski-2: 9 000 000
  VOB_*: 8 000 000
  PT_pti: 100 000 000
  b_i: 5
  h_i: 30
  v_i: 10
  f_i: 55
  s_i: 90
  koef_hexij: {west: 0.005}
  koef_*: 0.001
  PMN_zexij: {storage: 30 000 000}
  PMN_hexjmin: {west: {1: 100 000, 2: 120 000}}
  PMN_szexmij-2: {storage: {1: 80 000, 2: 90 000}}
  PMN_sdexmi-2: {1: 400 000, 2: 380 000}
  PMN_dexi: 85 000 000
  z_ij: {storage: 80}
  PDK_zexij: {storage: 400 000}
  d_ij: {north: 60, east: 40}
  PDK_henij: {north: 700 000, east: 400 000}
  e_ij: {storage: 100}
  PDK_zenij: {storage: 550 000}
  PDK_shenij-2: 1 100 000
  PDK_dexi-2: 800 000
  kk_i: 0.7
  system_peaks: {first: 600 000, second: 150 000, direct: 50 000}
  T_sdeni-2: 1 000 000
  kUPV_dexi-2: 1 400 000 000
  T_sdexi-2: 1 380 000 000
  kUPV_heni-2: 750 000 000
  T_sheni-2: 780 000 000
  kUPV_hexi-2: 0
  T_shexi-2: 0
  kUPV_z*: 190 000 000
  T_sz*: 185 000 000

gas-distribution:
  <<: *gas_network
  ND_*: 12 000 000
  PZ_dpskt: 200 000
  NCG_cali: 17
  ER: 26
  N_dpski-2: 42 000 000
  N_dppli-?: 40 000 000
  NVB_*: 1 000 000
  VVB_*: 400 000
  PV_dpi-2: 2 400 000 000
  NZ_dpi-2: 100 000 000
  CT_dpi-2: 2 850 000 000
  P_pkapi-2: 280 000 000
  S_ppi-2: 2
  MP_dpski-2: 15 000 000

gas-equipment:
  sales: {1: &sales 100 000, 2: *sales, 3: *sales, 4: *sales, 5: *sales, 6: *sales, 7: *sales, 8: *sales,
          9: *sales, 10: *sales, 11: *sales, 12: *sales, 13: *sales, 14: *sales, 15: *sales}
  loss_costs: 2 000
  tax_depreciation: 5
  tax_rate: 19
  discount_rate: 6.5
  usual_price: 1 500 000
  connection_share: 40
  rent_paid_before: 0
  lease_years: {2016: 1, 2017: 2, 2018: 3}
  price_paid: 1 000 000
  rent_paid: 25 000

gas-market-operator:
  RMDP_otpi: 85 000 000
  s_osrpi: 1
  V_otosti: 10 000 000
  Z_*: 8 000 000
  PN_*: 50 000 000
  O_otski-2: 21 000 000
  O_*: 20 000 000
  KF_oti-2: 0
  KF_*: 1 000 000
  OSR_oti-2: 85 000 000
  CT_oti-2: 165 000 000

gas-transaction-reporting:
  PN_*: 1 500 000
  O_otrski-2: 520 000
  O_*: 500 000
  KF_otri-2: 0
  KF_*: 20 000
  CT_otri-2: 1 950 000

last-resort-2013:
  costs: {electricity: 26 000 000, imbalances: 900 000, staff: 1 400 000, other: 700 000}
  excluded_costs: {e: 40 000, m: 60 000, 2f: 300 000}
  fair_profit: 1 400 000
  energy: 20 000

gas-last-resort:
  costs: {gas: 11 000 000, staff: 900 000, other: 600 000}
  excluded_costs: {a: 50 000, l: 30 000, t: 120 000}
  fair_profit: 700 000
  energy: 20 000
  vat_rate: 21

gas-isolated-system:
  costs: {depreciation: 800 000, upkeep: 500 000, staff: 600 000}
  excluded_costs: {d: 25 000, m: 75 000}
  fair_profit: 300 000
  energy: 8 000
  vat_rate: 21

gas-local-system:
  asked_price: {gas_per_mwh: 210, standing_per_month: 120}
  upstream_price: {gas_per_mwh: 200, standing_per_month: 130}

gas-successor:
  predecessor_price: {gas_per_mwh: 200, standing_per_month: 130}
  change_year: 2017
  change_month: 12
  regulator_decided: "no"
