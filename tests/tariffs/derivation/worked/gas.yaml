# Annexes 3-11 of decision 5/2017.

gas.networks.I_t:
  - {t: 2016, p_IPS: 0.7, IPS_t: {2016: 103}, p_CPI: 0.3, CPI_t: {2016: 101}, is: 0.7×103 + 0.3×(101+1)}
  - {t: 2016, p_IPS: 0.7, IPS_t: {2016: 98}, p_CPI: 0.3, CPI_t: {2016: 101}, is: 100}
gas.networks.O_ppi:
  - {O_ppplt: {2018: 900}, KF_ppoi: 40, O_ppIRFt: {2018: 5}, IRF_reported: 1, L: 2015, i: 3, is: 900 + 40 - 5}
  - {O_ppplt: {2018: 900}, KF_ppoi: 40, O_ppIRFt: {}, IRF_reported: 0, L: 2015, i: 3, is: 900 + 40}
gas.networks.Z_ppi:
  - {MV_ppi: 7.94, RAB_ppt: {2018: 9000}, NI_pppli: 600, KF_ppzi: 40, KF_ppNIi: 5, KF_ppZIRFi: 2, FOR_ppi: -1, L: 2015, i: 3,
     is: 0.0794 × (9000+600) + 40 + 5 - 2}
gas.networks.RAB_ppt:
  - {t: 2017, RAB_pp0: 9000, dRAB_ppt: {2016: 100, 2017: 200}, KF_ppRABt: {2016: -7, 2017: 3}, L: 2015, is: 9000 + (100+200) + (-7+3)}
gas.networks.FOR_ppi:
  - {O_ppskt: {2010: 1, 2011: 2, 2012: 4, 2013: 8, 2014: 16, 2015: 900}, IA_ppskt: {2010: 10, 2011: 20, 2012: 40, 2013: 80, 2014: 160},
     L: 2015, i: 1, is: (1+2+4+8+16) - (10+20+40+80+160)}
gas.networks.time_value:
  - {PPI_i_2: 103, time_value_i_1: 1.02, is: 1.03 × 1.02}
  - {PPI_i_2: 96, time_value_i_1: 1.02, is: 1.00 × 1.02}
gas.networks.time_value_i_1:
  - {PPI_i_1: 102, is: 1.02}
  - {PPI_i_1: 97, is: 1}
gas.networks.KF_ppRABt:
  - {t: 2018, dRAB_ppskt: {2016: 100}, dRAB_ppt: {2016: 130}, is: 100 - 130}
gas.networks.KF_ppzi:
  - &profit {KF_ppRABt: {2018: -6}, dRAB_ppski_2: 100, dRAB_pppli_2: 106, MV_ppi_2: 6, MV_ppi_1: 7, time_value: 1.05,
     time_value_i_1: 1.02, KF_ppzPPIi: -11, KF_ppzMVi: -5, L: 2015, i: 3, is: -11 - 5}
  - {<<: *profit, KF_ppRABt: {2018: -5}, dRAB_pppli_2: 105, is: -5×0.06×1.05 + -5×0.07×1.02}
  - {<<: *profit, KF_ppRABt: {2018: 20}, dRAB_ppski_2: -100, dRAB_pppli_2: -120, is: 20×0.06×1.05 + 20×0.07×1.02}
gas.networks.KF_ppNIi:
  - {NI_ppski_2: 600, NI_pppli_2: 800, MV_ppi_2: 6, MV_ppi_1: 7, time_value: 1.05, time_value_i_1: 1.02,
     is: (600-800)×0.06×1.05 + (600-800)×0.07×1.02}
gas.networks.KF_ppZIRFi:
  - &factor {IRF_reported: 1, IRF_ppL: 900, O_ppIRFt: {2015: 10, 2016: 20, 2017: 40, 2018: 80}, MV_ppi_2: 6,
     CPI_t: {2015: 101, 2016: 102}, time_value: 1.05, L: 2015, i: 2, is: (900-10) × 0.06 × 1.01 × 1.02}
  - {<<: *factor, i: 3, is: (900 - (10+20+40+80)) × 0.06 × 1.05}
  - {<<: *factor, IRF_reported: 0, is: 0}

gas.transmission.UPV_ppi:
  - {PV_ppi: 9000, NCP_pppli: 45, PZT_pppli: 5, SD_pppli: 1, CBK_ppi: 2, VOB_pppli: 4, KF_ppi: 8, PT_pti: 16,
     is: 9000 + 45×5 + 1 + 2 - 4 + 8 + 16}
gas.transmission.PZT_pppli:
  - {PZT_ppskt: {2012: 1, 2013: 2, 2014: 4, 2015: 8, 2016: 16}, L: 2015, i: 3, is: (1+2+4+8+16) / 5}
gas.transmission.kUPV_zexi:
  - {UPV_ppi: 9000, b_i: 5, FG_ppzpli: 13, is: 9000×0.05 + 13}
gas.transmission.FG_ppzpli:
  - {koef_ppzi: 0.001, PMN_zexi: 3000, NCP_pppli: 450, is: 0.001 × 3000 × 450}
gas.transmission.PMN_zexi:
  - {PMN_zexij: {a: 30, b: 4}, is: 30 + 4}
gas.transmission.ck_zexij:
  - {j: a, kUPV_zexi: 900, z_ij: {a: 80}, PDK_zexij: {a: 7}, is: 900×80 / (100×7)}
  - {j: a, kUPV_zexi: 900, z_ij: {a: 80}, PDK_zexij: {a: 0}, is: 900×80 / (100×1)}
gas.transmission.cv_zexij:
  - {j: a, kUPV_zexi: 900, z_ij: {a: 80}, PMN_zexij: {a: 70}, is: 900×(100-80) / (100×70)}
  - {j: a, kUPV_zexi: 900, z_ij: {a: 80}, PMN_zexij: {a: 0}, is: 900×(100-80) / (100×1)}
gas.transmission.s_hexjmin:
  - {j: a, m: 2, PMN_hexjmin: {a: {1: 100, 2: 120}}, koef_hexij: {a: 0.005}, is: 0.005 × 120}
gas.transmission.cUPV_dexi:
  - {kUPV_dexi: 700, s_i: 90, is: 700 × 0.9}
gas.transmission.vUPV_dexi:
  - {kUPV_dexi: 700, s_i: 90, is: 700 × (1-0.9)}
gas.transmission.cUPV_dexi_share:
  - {system: b, cUPV_dexi: 900, system_peaks: {a: 60, b: 15}, is: 900 × 15/(60+15)}

gas.transmission_corrections.KF_ppi:
  - {KFPV_ppi_2: 900, KF_ppkzi_2: 40, KF_ppsi_2: 5, KF_ppvi_2: 1, time_value: 1.05, is: (900+40+5+1) × 1.05}
gas.transmission_corrections.KFPV_ppi_2:
  - {T_sdeni_2: 1, kUPV_zexi_2: 200, T_szexi_2: 2, kUPV_heni_2: 400, T_sheni_2: 4, k_i: 0.7, kUPV_zeni_2: 800, T_szeni_2: 8,
     kUPV_dexi_2: 1600, T_sdexi_2: 16, kUPV_hexi_2: 3200, T_shexi_2: 32,
     is: -1 + 200 - 2 + (400-4)×0.7 + 800 - 8 + 1600 - 16 + 3200 - 32}
gas.transmission_corrections.k_i:
  - {PDK_shenij_2: 80, PDK_dexi_2: 80, kk_i: 0.7, i: 3, is: 0.7}
  - {PDK_shenij_2: 79, PDK_dexi_2: 80, kk_i: 0.7, i: 3, is: 0}
  - {PDK_shenij_2: 79, PDK_dexi_2: 80, kk_i: 0.7, i: 1, is: 1}
gas.transmission_corrections.FG_ppzski_2:
  - {koef_ppzi_2: 0.001, PMN_szexmij_2: {a: {1: 80, 2: 90}, b: {2: 7}}, NCP_skmi_2: {1: 400, 2: 420},
     is: 0.001×(80×400 + 90×420) + 0.001×(7×420)}
gas.transmission_corrections.FG_ppsdexi_2:
  - {koef_dexi_2: 0.002, PMN_sdexmi_2: {1: 80, 2: 90}, NCP_skmi_2: {1: 400, 2: 420}, is: 0.002 × (80×400 + 90×420)}
gas.transmission_corrections.KF_ppkzi_2:
  - {NCP_ppski_2: 420, PZT_ppskt: {2016: 48}, NCP_pppli_2: 450, PZT_pppli_2: 50, L: 2015, i: 3, is: 420×48 - 450×50}
gas.transmission_corrections.KF_ppsi_2:
  - {SD_ppski_2: 45, SD_pppli_2: 50, is: 45 - 50}
gas.transmission_corrections.KF_ppvi_2:
  - {VOB_pppli_2: 80, VOB_ppski_2: 90, is: 80 - 90}

gas.distribution.UPV_dpi:
  - {PV_dpi: 9000, NZ_dpi: 400, ND_dppli: 50, KF_dpi: 6, N_dppli: 1, is: 9000 + 400 + 50 + 6 + 1}
gas.distribution.NZ_dpi:
  - {PZ_dpi: 20, NCP_dpi: 494, is: 20 × 494}
gas.distribution.PZ_dpi:
  - {PZ_dpskt: {2008: 1, 2009: 2, 2010: 4, 2011: 8, 2012: 16}, is: (1+2+4+8+16) / 5}
gas.distribution.NCP_dpi:
  - {NCG_cali: 17, ER: 26, is: (17+2) × 26}
gas.distribution.N_dppli:
  - {N_dppli_1: 400, VF_dpni: 26, is: 400 + 26}
gas.distribution.VF_dpni:
  - {N_dpski_2: 420, N_dppli_2: 400, NVB_dpi_2: 10, VVB_dpi_2: 4, is: 420 - 400 + (10-4)}
gas.distribution.KF_dpi:
  - {PV_dpi_2: 9000, KF_dpi_2: 1, NZ_dpi_2: 2, ND_dpi_2: 4, NP_dpi_2: 8, N_dppli_2: 16, CT_dpi_2: 9100, time_value: 1.05,
     is: (9000 + 1 + 2 + 4 + 8 + 16 - 9100) × 1.05}
gas.distribution.NP_dpi_2:
  - {P_pkapi_2: 280, S_ppi_2: 2, MP_dpski_2: 15, is: 280 + 2×15}

gas.equipment.margin:
  - {t: 3, sales: {3: 1000}, loss_costs: {3: 20}, usual_price: 15000, is: 1000×1.025^2 - 0.012×15000 - 20}
gas.equipment.break_even_value:
  # The outlay X solves X = 100×0.8 + 0.2×0.5 X + (200×0.8 + 0.2×0.3 X)/1.1 + 50×0.8/1.1^14.
  - {margin: {1: 100, 2: 200, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0, 9: 0, 10: 0, 11: 0, 12: 0, 13: 0, 14: 0, 15: 50, 16: 999},
     tax_depreciation: {1: 50, 2: 30, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0, 9: 0, 10: 0, 11: 0, 12: 0, 13: 0, 14: 0, 15: 0},
     tax_rate: 20, discount_rate: 10, is: (80 + 160/1.1 + 40/1.1^14) / (1 - 0.1 - 0.06/1.1)}
gas.equipment.regulated_value:
  - {break_even_value: 800, usual_price: 900, is: 800}
  - {break_even_value: 950, usual_price: 900, is: 900}
  - {break_even_value: -5, usual_price: 900, is: 0}
gas.equipment.connection_value:
  - {usual_price: 900, connection_share: 40, is: 900 × 0.4}
gas.equipment.purchase_value:
  - {regulated_value: 800, rent_paid_before: 60, is: 800 - 60}
gas.equipment.yearly_depreciation:
  - {regulated_value: 800, is: 800 / 40}
gas.equipment.lease_profit:
  - {t: 2017, regulated_value: 800, yearly_depreciation: 20, lease_years: {2017: 3}, is: (800 - 3×20) × 0.011}
gas.equipment.regulated_rent:
  - {yearly_depreciation: 20, lease_profit: {2016: 9, 2017: 8, 2018: 5}, is: 20 + (9+8+5)/3}
gas.equipment.recognised_price:
  - {price_paid: 700, purchase_value: 740, is: 700}
  - {price_paid: 900, purchase_value: 740, is: 740}

gas.market_operator.s_oti:
  - {UPV_oti: 900, RMDP_otpi: 850, s_osrpi: 1, is: 900/850 + 1}
gas.market_operator.I_t:
  - &index {t: 2016, p_IIT: 0.5, IIT_t: {2016: 104}, p_IPS: 0.3, IPS_t: {2016: 99}, p_IM: 0.2, IM_t: {2016: 101},
     is: 0.5×104 + 0.3×99 + 0.2×101}
  - {<<: *index, IIT_t: {2016: 98}, is: 100}
gas.market_operator.time_value:
  - {SPI_i_2: 99, SPI_i_1: 102, is: 0.99 × 1.02}
gas.market_operator.PV_otri:
  - {PN_otri: 900, O_otri: 40, KF_otri: 5, is: 900 + 40 + 5}

# Parts II to IV and VI, and (7.1) of decision 5/2012.
allowed_costs.total_costs:
  - {costs: {gas: 900, staff: 70}, is: 900 + 70}
allowed_costs.excluded_in_gas:
  - {excluded_costs: {a: 5, w: 20}, is: 5 + 20}
  - {excluded_costs: {}, is: 0}
allowed_costs.excluded_in_electricity:
  - {excluded_costs: {a: 5, y: 20, 2a: 100, 2g: 300}, is: 5 + 20 + 100 + 300}
allowed_costs.allowed_costs:
  - {total_costs: 970, excluded: 25, is: 970 - 25}
allowed_costs.highest_price:
  - {allowed_costs: 945, fair_profit: 55, energy: 3, is: (945 + 55) / 3}
allowed_costs.highest_price_with_vat:
  - {highest_price: 650, vat_rate: 21, is: 650 × 1.21}
gas.adopted_prices.local_price:
  - {item: gas, asked_price: {gas: 210}, upstream_price: {gas: 200}, is: 200}
  - {item: gas, asked_price: {gas: 190}, upstream_price: {gas: 200}, is: 190}
gas.adopted_prices.last_year:
  - {change_year: 2017, change_month: 11, regulator_decided: 0, is: 2017}
  - {change_year: 2017, change_month: 12, regulator_decided: 0, is: 2018}
  - {change_year: 2017, change_month: 12, regulator_decided: 1, is: 2017}
gas.adopted_prices.successor_price:
  - {item: gas, predecessor_price: {gas: 200}, change_year: 2017, last_year: 2018, L: 2017, i: 1, is: 200}
