# Parts 14-19, 21 and 22, and the third period.

electricity.market_operator.I_t:
  - {t: 2026, p_IIT: 0.5, IIT_t: {2026: 98}, p_IPS: 0.3, IPS_t: {2026: 99}, p_IM: 0.2, IM_t: {2026: 101}, is: 0.5×98 + 0.3×99 + 0.2×101}
electricity.market_operator.c_otzui:
  - {UPV_otzui: 9000, OM: 70, is: 9000 / (70×12)}
electricity.market_operator.UPV_otzui:
  - {PV_otzui: 9000, F_otzui: 400, KF_otzui: 50, V_otzupli: 6, DOT_otzui: 1, is: 9000 + 400 + 50 - 6 + 1}
electricity.market_operator.DOT_otzui:
  - {MV_oti: 7, RF_oti: 4, DOT_otzudotpli: 1000, O_otzudotpli: 25, KF_otzudoti: 2, is: (7-4)/100 × 1000 - 25 + 2}
electricity.market_operator.c_otori:
  - {UPV_otori: 9000, ZME_pli: 7000, is: 9000 / 7000}
electricity.market_operator.UPV_otori:
  - {PV_otori: 9000, V_otorpli: 400, F_otori: 50, KF_otori: 6, MB_otori: 2, DOT_otori: 1, is: 9000 - 400 + 50 + 6 + 2 + 1}
electricity.market_operator.Z_otori:
  - {ZK_oti_2: 500, MV_oti: 6, is: (500×0.7) × 0.06}
electricity.market_operator.MB_otori:
  - {MV_otormbpli: 1.13, ZK_oti_2: 500, KF_otormbi: -2, is: 0.0113 × (500×0.7) - 2}
electricity.market_operator.MV_otormbpli:
  - {MV_otormpxpli: {1: 0.375, 2: 0.1, 3: 0.75}, is: 0.375 + 0.1 + 0.75}
electricity.market_operator.MV_otormpxpli:
  - {x: 1, KPI_otormpxpli: {1: 100}, k_otormpxpli: {1: 25}, MV_otormp: 1.5, is: 100/100 × 25/100 × 1.5}
  - {x: 3, KPI_otormpxpli: {3: 0}, k_otormpxpli: {3: 50}, MV_otormp: 1.5, is: 0}
electricity.market_operator.k_otormpxpli:
  - {x: 1, is: 25}
  - {x: 2, is: 25}
  - {x: 3, is: 50}
electricity.market_operator.UPV_otpozi:
  - {PV_otpozi: 9000, F_otpozi: 400, KF_otpozi: 50, KD_otpozi: 6, DOT_otpozi: 1, is: 9000 + 400 + 50 + 6 + 1}
electricity.market_operator.KF_otzui:
  - {PV_otzui_2: 9000, F_otzui_2: 400, KF_otzui_2: 50, OSR_otzui_2: 6, V_otzuski_2: 9100, time_value: 1.092,
     is: (9000 + 400 + 50 + 6 - 9100) × 1.092}
electricity.market_operator.V_otzuski_2:
  - {revenue_otzu: 9000, asset_sales_otzu: 90, assets_sold_otzu: 40, is: 9000 + 0.6×(90-40)}
  - {revenue_otzu: 9000, asset_sales_otzu: 40, assets_sold_otzu: 90, is: 9000}

electricity.renewables.c_vozki:
  - {NC_pvij: {a: 900, b: 500}, NC_otzbei: 3000, KF_otzbei: -40, P_fiski: 2000, RP_i: 60, is: (900+500 + 3000 - 40 - 2000) / 60}
electricity.renewables.c_vozkiMW:
  - {c_vozki: 10, RP_i: 100, payer_input: {}, payer_cap: {}, is: 10}
  - {c_vozki: -10, RP_i: 100, payer_input: {a: 20}, payer_cap: {a: 100}, is: 0}
  - {c_vozki: 10, RP_i: 100, payer_input: {a: 20}, payer_cap: {a: 200}, is: 10}
  # Of the costs of 1000, a pays 100. That lifts the price to 11.25, at which b is capped too, and c is not.
  - {c_vozki: 10, RP_i: 100, payer_input: {c: 10, b: 30, a: 20}, payer_cap: {a: 100, b: 330, c: 150}, is: (1000-100-330) / (100-20-30)}
electricity.renewables.c_vozkiA:
  - {c_vozkiMW: 45000, is: 45000 × 230 / 1000000}
electricity.renewables.NC_pvij:
  - {j: b, N_pvij: {a: 1, b: 30}, N_pvozij: {a: 2, b: 900}, is: 30 + 900}
electricity.renewables.N_pvozij:
  - {j: b, PME_pvozijs: {a: {sun: 1}, b: {sun: 6, wind: 2}}, c_vcozis: {sun: 160, wind: 35}, c_i: {sun: 18, wind: 24},
     is: (160-18)×6 + (35-24)×2}
electricity.renewables.NC_otzbei:
  - {N_otzbei: 900, N_tbi: 30, is: 900 + 30}
electricity.renewables.N_otzbei:
  - {N_hzbi: 1, N_rzbi: 2, N_ki: 4, N_dzi: 8, N_abi: 16, N_osi: 32, is: 1 + 2 + 4 + 8 + 16 + 32}
electricity.renewables.N_hzbi:
  - {c_ppzbhis: {sun: {1: 140}, wind: {1: 19, 2: 12}}, PME_pzbhis: {sun: {1: 10}, wind: {1: 2, 2: 3}}, is: 140×10 + 19×2 + 12×3}
electricity.renewables.c_ppzbhis:
  - {s: wind, h: 2, c_vcozis: {wind: 35}, c_predhi: {1: 19, 2: 26}, c_podchis: {wind: 3}, is: (35-26) + 3}
electricity.renewables.N_rzbi:
  - {c_rzbis: {a: 20, b: 7}, PME_rzbis: {a: 3, b: 5}, is: 20×3 + 7×5}
electricity.renewables.KF_otzbei:
  - {CSN_otski_2: 900, V_oteski_2: 940, is: 900 - 940}
electricity.renewables.CSN_otski_2:
  - {N_pvozskji_2: {a: 100, b: 200}, N_pvskji_2: {a: 1, b: 2}, NC_otzbeski_2: 4000, N_tbski_2: 8, KF_otzbei_2: 16, P_oteozi_2: 32,
     N_osski_2: 64, is: (100+200) + (1+2) + 4000 + 8 + 16 + 32 + 64}
electricity.renewables.N_pvozskji_2:
  - {j: a, PME_pvskhjsi_2: {a: {sun: {1: 6}, wind: {1: 2, 2: 3}}}, c_vcsi_2: {sun: 160, wind: 35}, c_skhi_2: {1: 18, 2: 40},
     is: (160-18)×6 + (35-18)×2 + (35-40)×3}
electricity.renewables.V_oteski_2:
  - {V_oteozski_2: 100, P_fiski_2: 20, V_osski_2: 3, is: 100 + 20 + 3}

electricity.transaction_reporting.r_oti:
  - {UPV_otri: 9000, PPS_otrpli: 7, is: 9000 / (7×12)}
electricity.transaction_reporting.UPV_otri:
  - {PV_otri: 9000, KF_otri: 400, N_otrACERi: 50, DOT_otri: 6, is: 9000 + 400 + 50 + 6}
electricity.transaction_reporting.N_otrACERi:
  - {N_otrACERpli: 50, KF_otrACERi: 2, is: 50 + 2}
electricity.transaction_reporting.KF_otri:
  - {PN_otri_2: 9000, O_otri_2: 400, KF_otri_2: 50, N_otrACERpli_2: 6, V_otri_2: 9100, time_value: 1.092,
     is: (9000 + 400 + 50 + 6 - 9100) × 1.092}

electricity.data_centre.UPV_EDCi:
  - {PV_EDCi: 9000, KF_EDCi: 400, V_EDCpli: 50, MB_EDCi: 6, DOT_EDCi: 1, is: 9000 + 400 - 50 + 6 + 1}
electricity.data_centre.PN_EDCi:
  - {N_EDCpli: 900, KF_EDCni: -40, is: 900 - 40}
electricity.data_centre.Z_EDCi:
  - {Z_EDCpli: 90, KF_EDCzi: 4, is: 90 + 4}
electricity.data_centre.Z_EDCpli:
  - {ZK_EDCpli: 300, MV_EDCi: 6.9, is: 300 × 0.069}
electricity.data_centre.MV_EDCmbpli:
  - {MV_EDCmpxpli: {1: 0.75, 2: 0.5}, i: 1, is: 0.75}
  - {MV_EDCmpxpli: {1: 0.75, 2: 0.5}, i: 2, is: 0.75 + 0.5}
electricity.data_centre.k_EDCmpxpli:
  - {x: 1, i: 1, is: 100}
  - {x: 1, i: 2, is: 50}
  - {x: 2, i: 2, is: 50}
electricity.data_centre.KF_EDCni:
  - {N_EDCski_2: 950, N_EDCpli_2: 900, DN_EDCski_2: 20, time_value: 1.092, is: (950-900)×1.092 - 20×1.092}
electricity.data_centre.KF_EDCzi:
  - {Z_EDCski_2: 95, Z_EDCpli_2: 90, Z_EDCdi: 2, MZ_EDCzi_2: 7, time_value: 1.092, is: (95-90-2)×1.092 + 7×1.092}
electricity.data_centre.Z_EDCski_2:
  - &dividend {ZK_EDCi_2: 300, MV_EDCi_2: 7, dividend_paid: 0, R_f: 4, T: 21, i: 2, is: 300 × 0.07}
  - {<<: *dividend, dividend_paid: 1, is: 300 × 0.04/(1-0.21)}
  - {<<: *dividend, dividend_paid: 1, i: 3}
electricity.data_centre.MZ_EDCzi_2:
  - {DN_EDCski_2: 20, DI_EDCski_2: 500, MV_EDCi_2: 7, k_di_2: 5, is: 20×(7-5)/100 + 500×(7-5)/100}
electricity.data_centre.DI_EDCski_2:
  - {DI_EDC: 600, CR_EDCskt: {a: 0, b: 100, c: 100}, is: 600 - (0+100+100)}

electricity.third_period.UPV_pei:
  - {PV_pei: 9000, IF_pei: 400, V_peAi: 50, V_peosti: 6, V_peVYRi_2: 100, CPI_t: {2011: 102, 2012: 103}, Q_pei: 1, L: 2009, i: 4,
     is: 9000 + 400 - 50 - 6 - 100×1.02×1.03 + 1}
electricity.third_period.PN_pei:
  - {PN_pe0: 1000, X_pe: 0.02, I_t: {2009: 104, 2010: 101}, L: 2009, i: 2, is: 1000 × 0.98^2 × 1.04×1.01}
electricity.third_period.I_t:
  - {t: 2010, p_IPS: 0.7, IPS_t: {2010: 103}, CPI_t: {2010: 101}, is: 0.7×103 + 0.3×(101+1)}
  - {t: 2010, p_IPS: 0.7, IPS_t: {2010: 98}, CPI_t: {2010: 101}, is: 100}
electricity.third_period.O_pei:
  - {O_peplt: {2012: 900}, KV_peoi: 40, KF_peoi: -5, L: 2009, i: 3, is: 900 + 40 - 5}
electricity.third_period.Z_pei:
  - {MV_pei: 7, RAB_pet: {2012: 9000}, KV_pezi: 40, KF_pezi: -5, L: 2009, i: 3, is: 0.07×9000 + 40 - 5}
electricity.third_period.RAB_pet:
  - &third_base {t: 2012, RAB_pe0: 9000, dRAB_pet: {2010: 100, 2011: 200, 2012: 400}, KF_peRABt: {2011: 1, 2012: -30}, L: 2009,
     is: 9000 + (100+200+400) - 30}
  - {<<: *third_base, t: 2009, is: 9000}
electricity.third_period.dRAB_pet:
  - {t: 2010, IA_peplt: {2010: 900}, VM_peplt: {2010: 7}, O_peplt: {2010: 400}, k_peplt: {2010: 0.6}, is: 900 - 7 - 400×0.6}
electricity.third_period.k_peplt:
  - {t: 2011, RAB_pet: {2010: 600}, ZHA_peplt: {2010: 900}, is: 600 / 900}
  - {t: 2011, RAB_pet: {2010: 950}, ZHA_peplt: {2010: 900}, is: 1}
electricity.third_period.V_peosti:
  - {connection_account: 90, is: 0.8 × 90}
electricity.third_period.V_peVYRi_2:
  - {producer_peaks: {3: 20, 4: 25}, monthly_capacity_price: 50, i: 3, is: (20+25) × 50}
  - {producer_peaks: {3: 20, 4: 25}, monthly_capacity_price: 50, i: 2, is: 0}
electricity.third_period.Q_pei:
  - &third_quality {Z_pei_2: 1000, MAX_i_2: 0.03, DQ_mini_2: 78, DHNP_i_2: 88, HHNP_i_2: 92, DQ_maxi_2: 100, DQ_i_2: 95,
     is: 1000 × 0.03/(100-92) × (95-92)}
  - {<<: *third_quality, DQ_i_2: 84, is: 1000 × 0.03/(88-78) × (84-88)}
  - {<<: *third_quality, DQ_i_2: 101, is: 1000 × 0.03}
  - {<<: *third_quality, DQ_i_2: 70, is: -1000 × 0.03}
  - {<<: *third_quality, DQ_i_2: 90, is: 0}
electricity.third_period.c_pepsi:
  - {PRN_pei: 900, KF_pepsi: -40, RPME2_peoi: 42, is: (900-40) / 42}
electricity.third_period.PRN_pei:
  - {CE_pei: 1300, C_odchztrpei: 50, PZT_pei: 8, is: (1300+50) × 8}
electricity.third_period.PZT_pei:
  - {k_zPSi: 1.4, RPME_pevi: 600, is: 1.4 × 600 / 100}
