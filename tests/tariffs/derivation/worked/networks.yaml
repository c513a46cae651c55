# Parts 10-13. Each row gives a function's terms and, as `is`, the text's formula with those figures in it.

electricity.costs.I_pet:
  - {t: 2026, p_peIMt: {2026: 0.25}, IPS_t: {2026: 104}, IM_t: {2026: 108}, is: 0.75×104 + 0.25×108}
electricity.costs.PN_pevi_1:
  - {N_peski_4: 100, N_peski_3: 200, N_peski_2: 400, I_pet: {2023: 110, 2024: 105, 2025: 102}, X_i: 0.1, L: 2025, i: 1,
     is: (100×1.10×1.05×1.02×0.9^3 + 200×1.05×1.02×0.9^2 + 400×1.02×0.9) / 3}
electricity.costs.PS_pei_4:
  - {PN_pei_4: 500, N_peski_4: 400, I_pet: {2024: 110, 2025: 105, 2026: 102}, X_i: 0.1, k_psi_4: 0.5, L: 2025, i: 2,
     is: (500-400) × 1.10×1.05×1.02 × 0.9^3 × 0.5}
electricity.costs.PS_pei_3:
  - {PN_pei_3: 500, N_peski_3: 560, I_pet: {2025: 105, 2026: 102}, X_i: 0.1, k_psi_3: 0.25, L: 2025, i: 2,
     is: (500-560) × 1.05×1.02 × 0.9^2 × 0.25}
electricity.costs.PS_pei_2:
  - {PN_pei_2: 500, N_peski_2: 470, I_pet: {2026: 102}, X_i: 0.1, k_psi_2: 0.5, L: 2025, i: 2, is: (500-470) × 1.02 × 0.9 × 0.5}
electricity.costs.PS_pei_1:
  - {PS_pei_4: 10, PS_pei_3: -4, PS_pei_2: 30, is: (10 - 4 + 30) / 3}
electricity.costs.PN_pei:
  - {PN_pevi_1: 1000, PS_pei_1: 12, I_pet: {2027: 103}, X_i: 0.002, L: 2025, i: 2, is: (1000+12) × 1.03 × 0.998}

electricity.revenue.PV_pei:
  - {PN_pei: 1000, O_pei: 200, Z_pei: 30, F_pei: 4, is: 1000 + 200 + 30 + 4}
electricity.revenue.O_pei:
  - {O_pepli: 200, KF_peoi: -7, is: 200 - 7}
electricity.revenue.O_pepli:
  - {O_pempli: 200, O_pedmpli: 9, is: 200 + 9}
electricity.revenue.Z_pei:
  - {MV_pei: 6.9, RAB_pei: 10000, NI_pepli: 500, KF_pezi: -20, KF_penii: 3, is: 0.069 × (10000+500) - 20 + 3}
electricity.revenue.RAB_pei:
  - &asset_base {RAB_pe0: 10000, IA_pe2024: 900, MP_pe2024: 50, VM_pe2024: 7, O_pem2024: 400, IA_pe2025: 1100, MP_pe2025: 20,
     VM_pe2025: 3, O_pem2025: 450, dRAB_peskt: {2024: 510, 2025: 640, 2026: 730}, dRAB_pepli_1: 660, dRAB_pepli: 800,
     L: 2025, i: 1, is: 10000 - 900 - 50 + 7 + 400 - 1100 - 20 + 3 + 450 + 510 + 660 + 800}
  - {<<: *asset_base, i: 3, is: 10000 - 900 - 50 + 7 + 400 - 1100 - 20 + 3 + 450 + (510+640+730) + 660 + 800}
electricity.revenue.dRAB_peskt:
  - {t: 2024, IA_peskt: {2024: 900}, MP_peskt: {2024: 50}, VM_peskt: {2024: 7}, O_pemskt: {2024: 400}, is: 900 + 50 - 7 - 400}
electricity.revenue.dRAB_pepli:
  - {IA_pepli: 900, MP_pepli: 50, VM_pepli: 7, O_pempli: 400, is: 900 + 50 - 7 - 400}
electricity.revenue.MB_pei:
  - {MV_pembpli: 1.5, RAB_pei: 10000, NI_pepli: 500, KF_pembpi: -8, is: 0.015 × (10000+500) - 8}
electricity.revenue.DOT_pei:
  - {RF_pei: 4, RAB_pedotpli: 1000, O_pedotpli: 25, KF_pedoti: 3, is: -0.04×1000 - 25 + 3}

electricity.interest.PRIB_i_2:
  - &rates {PRIBOR_i_2: {1: 6, 2: 5, 3: 4, 4: 4, 5: 4, 6: 4, 7: 4, 8: 4, 9: 4, 10: 4, 11: 4, 12: 3}, L: 2025, i: 1,
     is: (6×31 + 5×29 + 4×275 + 3×31) / 366 + 0.5}
  - {<<: *rates, i: 2, is: (6×31 + 5×28 + 4×275 + 3×31) / 365 + 0.5}
electricity.interest.PRIB_i_1:
  - {PRIBOR_i_1: {1: 5, 2: 4, 3: 4, 4: 4, 5: 4, 6: 3, 7: 9}, L: 2025, i: 1, is: (5×31 + 4×120 + 3×214) / 365 + 0.5}
electricity.interest.time_value:
  - {PRIB_i_2: 5, PRIB_i_1: 4, is: 1.05 × 1.04}
electricity.interest.time_value_i_1:
  - {PRIB_i_1: 4, is: 1.04}

electricity.asset_corrections.KF_ssoi:
  - {O_ssski_2: 900, O_sspli_2: 1000, time_value: 1.092, is: (900-1000) × 1.092}
electricity.asset_corrections.KF_peoi:
  - &depreciation {O_pepli_2: 1051, O_peski_2: 1000, KF_peoVAi: 10, time_value: 1.092, KF_peoPRIBi: -55, KF_peoMVi: -2,
     is: -55 - 2 - 10×1.092}
  - {<<: *depreciation, O_pepli_2: 1050, is: (1000 - 1050 - 10) × 1.092}
electricity.asset_corrections.KF_peoPRIBi:
  - {O_peski_2: 1000, time_value: 1.092, is: (1000 - 1.05×1000) × 1.092}
electricity.asset_corrections.KF_peoMVi:
  - {O_peski_2: 1000, O_pepli_2: 1200, MV_pei_2: 6, MV_pei_1: 7, is: (1.05×1000 - 1200) × 1.06 × 1.07}
electricity.asset_corrections.RAB_peskt_2:
  - {RAB_pesk0: 9000, dRAB_peskt: {2024: 1, 2025: 640, 2026: 730}, L: 2025, i: 3, is: 9000 + 640 + 730}
electricity.asset_corrections.dRAB_peskt_2:
  - {dRAB_peskt: {2025: 640, 2026: 730}, L: 2025, i: 3, is: 730}
electricity.asset_corrections.KF_pezi:
  - &profit {dRAB_peskt_2: 100, dRAB_peplt_2: 106, RAB_peskt_2: 9000, RAB_peplt_2: 9300, MV_pei_2: 6, time_value: 1.092,
     KF_pezPRIBi: -11, KF_pezMVi: -5, is: -11 - 5}
  - {<<: *profit, dRAB_peplt_2: 105, is: (9000-9300) × 0.06 × 1.092}
  - {<<: *profit, dRAB_peskt_2: -100, dRAB_peplt_2: -94}
  - {<<: *profit, dRAB_peskt_2: -100, dRAB_peplt_2: -95, is: (9000-9300) × 0.06 × 1.092}
  - {<<: *profit, dRAB_peskt_2: 0, dRAB_peplt_2: 1}
electricity.asset_corrections.KF_pezPRIBi:
  - &within {dRAB_peskt_2: 100, dRAB_peplt_2: 150, RAB_peskt_2: 9000, RAB_peplt_2: 9300, MV_pei_2: 6, time_value: 1.092,
     is: -0.05×100 × (9000-9300)/(100-150) × 0.06 × 1.092}
  - {<<: *within, dRAB_peskt_2: -100, is: 0.05×-100 × (9000-9300)/(-100-150) × 0.06 × 1.092}
electricity.asset_corrections.KF_pezMVi:
  - &beyond {dRAB_peskt_2: 100, dRAB_peplt_2: 150, RAB_peskt_2: 9000, RAB_peplt_2: 9300, MV_pei_2: 6, MV_pei_1: 7,
     is: (1.05×100 - 150) × (9000-9300)/(100-150) × 0.06 × 1.06 × 1.07}
  - {<<: *beyond, dRAB_peskt_2: -100, is: (0.95×-100 - 150) × (9000-9300)/(-100-150) × 0.06 × 1.06 × 1.07}
electricity.asset_corrections.KF_penii:
  - {NI_peski_2: 600, NI_pepli_2: 800, MV_pei_2: 6, time_value: 1.092, is: (600-800) × 0.06 × 1.092}

electricity.transmission.c_perci:
  - {UPV_pei: 9000, RRK_PS_VVNki: {a: 4, b: 3}, is: 9000 / (4+3)}
electricity.transmission.c_perci_month:
  - {c_perci: 1000, is: 1000 / 12}
electricity.transmission.UPV_pei:
  - {PV_pei: 100000, KF_pei: 20000, KF_peosti: -3000, IF_pei: 400, MB_pei: 50, DOT_pei: -6, is: 100000 + 20000 - 3000 + 400 + 50 - 6}
electricity.transmission.c_pepsi:
  - {PRN_pei: 5000, RPME2_peoi: 90, is: 5000 / 90}
electricity.transmission.PRN_pei:
  - {CE_pei: 2400, PZT_pei: 9, KF_pepsi: -70, is: 2400×9 - 70}
electricity.transmission.RPRK_PS_VVNki:
  - {k: b, c_perci: 1500, RRK_PS_VVNki: {a: 4, b: 3}, is: 1500 × 3}
electricity.transmission.RPRK_month:
  - {k: b, RPRK_PS_VVNki: {a: 6000, b: 4500}, is: 4500 / 12}
electricity.transmission.c_pei:
  - {UPV_pei: 9000, RPME1_peoi: 40, c_pepsi: 55, is: 9000/40 + 55}
electricity.transmission.KF_pei:
  - {UPV_pei_2: 9000, capacity_revenue: 8000, overrun_revenue: 300, other_net_revenue: 20, time_value: 1.092,
     is: (9000 - (8000+300+20)) × 1.092}
electricity.transmission.KF_peosti:
  - {connection_account: 300, asset_sales: 90, assets_sold: 40, V1_pepi_2: -7, time_value: 1.092, is: -(300 + 0.6×(90-40) - 7) × 1.092}
  - {connection_account: 300, asset_sales: 40, assets_sold: 90, V1_pepi_2: 7, time_value: 1.092, is: -300 × 1.092}
electricity.transmission.KF_pepsi:
  - {loss_costs: 5000, use_revenue: 4600, KF_pepsi_2: 200, other_loss_revenue: 30, loss_incentive: 4, ITC_net_costs: -60,
     time_value: 1.092, is: (5000 - (4600-200+30) + 4 - 60) × 1.092}

electricity.system_services.c_ssi:
  - {UPV_ssi: 9000, RMESS1_i: 55, is: 9000 / 55}
electricity.system_services.UPV_ssi:
  - {PV_ssi: 400, PNC_psi: 9000, PV_zucti: 50, KF_ssi: 6, is: 400 + 9000 - 50 + 6}
electricity.system_services.Z_ssi:
  - {Z_ssro: 100, Z_ssBi_2: 20, is: 100 + 20}
electricity.system_services.KF_ssi:
  - {actual_costs: {a: 900, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10},
     actual_revenue: {a: 800, b: 11, c: 12, d: 13, e: 14, f: 15, g: 16, h: 17}, time_value: 1.092,
     is: ((900+2+3+4+5+6+7+8+9+10) - (800+11+12+13+14+15+16+17)) × 1.092}

electricity.levels.PV_dei:
  - {PV_dVVNei: 100, PV_dVNei: 20, PV_dNNei: 3, is: 100 + 20 + 3}
electricity.levels.RAB_dxei:
  - {RAB_dei: 5000, k_dxei_2: 0.2, is: 5000 × 0.2}
electricity.levels.k_dxei_2:
  - {ZHA_dxeski_2: 100, ZHA_deski_2: 700, is: 100 / 700}

electricity.quality.Q_dei:
  - {Q_de1i: 30, Q_de2i: -8, is: 30 - 8}
electricity.quality.Q_de12i:
  - &quality {Z_dei_2: 1000, MAX_i_2: 0.04, DQ_maxi_2: 170, HHNP_i_2: 190, DHNP_i_2: 210, DQ_mini_2: 240, DQ_u: 185,
     is: 1000/2 × 0.04/(170-190) × (185-190)}
  - {<<: *quality, DQ_u: 222, is: 1000/2 × 0.04/(210-240) × (222-210)}
  - {<<: *quality, DQ_u: 160, is: 1000/2 × 0.04}
  - {<<: *quality, DQ_u: 250, is: -1000/2 × 0.04}
  - {<<: *quality, DQ_u: 200, is: 0}
electricity.quality.DQ_u:
  - {DQ_v: 205, DQ_kat213: 9, DHNP_i_2: 210, is: 205}
  - {DQ_v: 230, DQ_kat213: 0, DHNP_i_2: 210, is: 230}
  - {DQ_v: 230, DQ_kat213: 9, DHNP_i_2: 210, is: 230 - 9}
  - {DQ_v: 230, DQ_kat213: 25, DHNP_i_2: 210, is: 210}
electricity.quality.DQ_v:
  - {DQ_i_2: 200, DQ_i_3: 231, is: (200+231) / 2}
electricity.quality.DQ_maxi_2:
  - {STQ_i_2: 200, q_max: 30, is: 200 - 30}
electricity.quality.DQ_mini_2:
  - {STQ_i_2: 200, q_max: 30, is: 200 + 30}

electricity.distribution_revenue.UPV_dxei:
  - {PV_dxei: 9000, k_pvxi: 0.9, PV_above: 4000, k_above: 0.8, KF_dxei: 1, KF_dxeHi: 2, KF_dxeosti: 4, KF_dxePpSi: 8,
     Q_dxei: 16, MB_dxei: 32, DOT_dxei: 64, IF_dxei: 128, is: 9000×0.9 + 4000×(1-0.8) + 1 + 2 + 4 + 8 + 16 + 32 + 64 + 128}
electricity.distribution_revenue.PRN_dxei:
  - {CE_dei: 2400, PZT_dxei: 9, PZT_dxeimax: 9, N_dxeTVSi: 30, KF_dxepsi: -4, is: 2400×9 + 30 - 4}
electricity.distribution_revenue.PZT_dxeimax:
  - {k_zdxei: 2.5, RDME_pzdxi: 800, is: 2.5 × 800 / 100}

electricity.distribution_prices.s_dxerci:
  - {UPV_dxei: 9000, RK_KZxei_2: 6, KTR_xi: 11, is: 9000 / (6+11)}
electricity.distribution_prices.KTR_xi:
  - {RK_KZVNei_2: 15, TE_TRxei: 110, RME_KZVNei: 60, is: 15 × 110 / 60}
electricity.distribution_prices.sm_dxerci:
  - {s_dxerci: 9000, k_zni: 1.11, is: 9000 × 1.11 / 12}
electricity.distribution_prices.k_zni:
  - {k_nri: 1.07, k_pri: 4, is: 1.07 + 4/100}
electricity.distribution_prices.k_nri:
  - {highest_annual_capacity: 190, highest_monthly_capacity: 35, mean_annual_capacity: 185, mean_monthly_capacity: 25,
     is: (190+35) / (185+25)}
electricity.distribution_prices.s_dxepzi:
  - {PRN_dxei: 700, RDME2_xi: 30, is: 700 / 30}
electricity.distribution_prices.s_dxei:
  - {s_dxerci: 9000, RK_KZxei_2: 6, RME_KZxei: 300, s_dxepzi: 23, is: 9000×6/300 + 23}
electricity.distribution_prices.s_dNNei:
  - {UPV_dNNei: 9000, RME_KZNNei: 60, s_dNNepzi: 23, is: 9000/60 + 23}
electricity.distribution_prices.c_dVVNerci:
  - {s_dVVNerci: 600, c_perci: 1400, RRK_PS_VVNei: 20, RRK_VVNk_VVNei_2: {a: 3, b: -1}, RK_KZVVNei_2: 6, KTR_VVNi: 27,
     is: 600 + 1400 × (20+3-1)/(6+27)}
electricity.distribution_prices.c_dVVNepzi:
  - {s_dVVNepzi: 20, c_pepsi: 55, TE_PS_VVNei: 120, TE_VVNk_VVNei: {a: 8, b: -3}, RDME2_VVNi: 140, is: 20 + 55 × (120+8-3)/140}
electricity.distribution_prices.c_dVNerci:
  - {s_dVNerci: 1500, c_dVVNerci: 1400, KTR_VVNi: 27, RK_KZVNei_2: 15, KTR_VNi: 16, is: 1500 + 1400 × 27/(15+16)}
electricity.distribution_prices.c_dVNepzi:
  - {s_dVNepzi: 50, c_dVVNepzi: 70, TE_TRVVNei: 110, RDME2_VNi: 122, is: 50 + 70 × 110/122}
electricity.distribution_prices.c_dNNei:
  - {s_dNNei: 1000, c_dVNei: 850, c_dVNepzi: 110, TE_TRVNei: 62, RDME1_NNi: 59, RDME2_NNi: 60,
     is: 1000 + (850-110) × 62/59 + 110 × 62/60}
electricity.distribution_prices.single_part_x:
  - {c_dxerci_month: 117432, c_dxepzi: 69.76, is: 117432×12/600 + 69.76}

electricity.distribution_profit.KF_deRABt:
  - {dRAB_deskt_2: 100, dRAB_deplt_2: 150, is: 100 - 150}
electricity.distribution_profit.KF_dezi:
  - {k_depl2020: 0.99999, KF_dezi_below1: -7, KF_dezi_from1: -9, is: -7}
  - {k_depl2020: 1, KF_dezi_below1: -7, KF_dezi_from1: -9, is: -9}
electricity.distribution_profit.KF_dezi_below1:
  - &revalued {dRAB_deskt_2: 100, dRAB_deplt_2: 106, KF_deRABt: -6, MV_dei_2: 6, MV_dei_1: 7, time_value: 1.092,
     time_value_i_1: 1.04, KF_dezPRIBi_below1: -11, KF_dezMVi_below1: -5, is: -11 - 5}
  - {<<: *revalued, dRAB_deskt_2: -100, dRAB_deplt_2: -94}
  - {<<: *revalued, dRAB_deplt_2: 105, KF_deRABt: -5, is: -5×0.06×1.092 + -5×0.07×1.04}
  - {<<: *revalued, dRAB_deskt_2: 0, dRAB_deplt_2: 6, is: -6×0.06×1.092 + -6×0.07×1.04}
electricity.distribution_profit.KF_dezPRIBi_below1:
  - &two_years {dRAB_deskt_2: 100, MV_dei_2: 6, MV_dei_1: 7, time_value: 1.092, time_value_i_1: 1.04,
     is: (100 - 1.05×100)×0.06×1.092 + (100 - 1.05×100)×0.07×1.04}
  - {<<: *two_years, dRAB_deskt_2: -200, is: 0.05×-200×0.06×1.092 + 0.05×-200×0.07×1.04}
electricity.distribution_profit.KF_dezMVi_below1:
  - {dRAB_deskt_2: 100, dRAB_deplt_2: 150, MV_dei_2: 6, MV_dei_1: 7, is: (1.05×100 - 150)×0.06×1.06×1.07 + (1.05×100 - 150)×0.07×1.07}
  - {dRAB_deskt_2: -100, dRAB_deplt_2: 50, MV_dei_2: 6, MV_dei_1: 7, is: (0.95×-100 - 50)×0.06×1.06×1.07 + (0.95×-100 - 50)×0.07×1.07}
electricity.distribution_profit.KF_dezi_last_year:
  - {KF_deRABt: -50, MV_dei_2: 6, time_value: 1.092, is: -50 × 0.06 × 1.092}

electricity.distribution_corrections.control_revenue_x:
  - {computed_revenue_x: 4500, capacity_paid_to_transmission: 2600, capacity_paid_to_neighbours: 120, is: 4500 - 2600 - 120}
electricity.distribution_corrections.KF_dei_2:
  - {UPV_dei_2: 9000, control_revenue: 8700, is: 9000 - 8700}
electricity.distribution_corrections.KF_dxei:
  # The level has 20 of the system's shortfall of 300.
  - {UPV_dxei_2: 1800, control_revenue_x: 1780, time_value: 1.092, is: 300 × (1800-1780)/300 × 1.092}
electricity.distribution_corrections.KF_dxeosti:
  - {connection_revenue_x: 300, asset_sales_x: 90, assets_sold_x: 40, theft_damages_x: 20, time_value: 1.092,
     is: -(300 + 0.6×(90-40) + 0.6×20) × 1.092}
electricity.distribution_corrections.KF_dePpSi:
  - {reactive_revenue: 600, non_frequency_costs: 200, other_reactive_revenue: 7, time_value: 1.092, is: -(600 - 200 + 7) × 1.092}
electricity.distribution_corrections.KF_depsi:
  - {CE_dei_2: 2400, PZT_dVVNeski_2: 1, PZT_dVNeski_2: 2, PZT_dNNeski_2: 4, use_paid_to_others: 600, use_revenue: 17000,
     KF_depsi_2: 50, time_value: 1.092, is: (2400×(1+2+4) + 600 - (17000-50)) × 1.092}
electricity.distribution_corrections.excess_losses_x:
  - {PZT_dxeski_2: 115, PZT_dxepli_2: 120, is: 115 - 120}
electricity.distribution_corrections.all_excess_losses:
  - {excess_losses_VVN: -5, excess_losses_VN: 2, excess_losses_NN: -20, is: -5 + 2 - 20}
electricity.distribution_corrections.KF_dxepsi:
  - {KF_depsi: -900, excess_losses_x: -5, all_excess_losses: -23, is: -900 × 5/23}
