# The household rates at NN. Two unofficial sources agree on them; the prices for each ampere have only one.
# A price that is absent is not known.
source: NN 2025
year: 2025
second_hand: true
rates:
  D01d:
    cez:
      per_mwh: "2803.18"
      bands: {10: "44", 16: "70", 20: "87", 25: "109", 32: "139", 40: "174", 50: "218", 63: "274"}
      three_phase_per_ampere: "4.35"
      one_phase_per_ampere: "1.45"
    egd:
      per_mwh: "2694.79"
      bands: {10: "41", 16: "66", 20: "83", 25: "104", 32: "132", 40: "166", 50: "207", 63: "261"}
      three_phase_per_ampere: "4.14"
      one_phase_per_ampere: "1.38"
    pre:
      per_mwh: "1823.39"
      bands: {10: "38", 16: "61", 20: "77", 25: "96", 32: "123", 40: "154", 50: "192", 63: "242"}
      three_phase_per_ampere: "3.84"
      one_phase_per_ampere: "1.28"
  D02d:
    cez:
      per_mwh: "2099.63"
      bands: {10: "98", 16: "157", 20: "197", 25: "246", 32: "315", 40: "394", 50: "492", 63: "620"}
      three_phase_per_ampere: "9.84"
      one_phase_per_ampere: "3.28"
    egd:
      per_mwh: "2171.45"
      bands: {10: "94", 16: "150", 20: "188", 25: "235", 32: "300", 40: "376", 50: "470", 63: "592"}
      three_phase_per_ampere: "9.39"
      one_phase_per_ampere: "3.13"
    pre:
      per_mwh: "1405.58"
      bands: {10: "83", 16: "133", 20: "167", 25: "209", 32: "267", 40: "334", 50: "417", 63: "525"}
      three_phase_per_ampere: "8.34"
      one_phase_per_ampere: "2.78"
  D25d:
    cez:
      per_mwh: "2267.11"
      low_per_mwh: "206.00"
      bands: {10: "95", 16: "152", 20: "190", 25: "237", 32: "303", 40: "379", 50: "474", 63: "597"}
      three_phase_per_ampere: "9.48"
      one_phase_per_ampere: "3.16"
    egd:
      per_mwh: "2123.08"
      low_per_mwh: "222.64"
      bands: {10: "91", 16: "145", 20: "181", 25: "227", 32: "290", 40: "362", 50: "453", 63: "571"}
      three_phase_per_ampere: "9.06"
      one_phase_per_ampere: "3.02"
    pre:
      per_mwh: "1539.98"
      low_per_mwh: "114.44"
      bands: {10: "76", 16: "121", 20: "151", 25: "189", 32: "242", 40: "302", 50: "378", 63: "476"}
      three_phase_per_ampere: "7.56"
      one_phase_per_ampere: "2.52"
  D26d:
    cez:
      per_mwh: "1046.00"
      low_per_mwh: "206.00"
      bands: {10: "140", 16: "223", 20: "279", 25: "349", 32: "446", 40: "558", 50: "698", 63: "879"}
      three_phase_per_ampere: "13.95"
      one_phase_per_ampere: "4.65"
    egd:
      per_mwh: "958.21"
      low_per_mwh: "222.64"
      bands: {10: "142", 16: "227", 20: "283", 25: "354", 32: "453", 40: "566", 50: "708", 63: "892"}
      three_phase_per_ampere: "14.16"
      one_phase_per_ampere: "4.72"
    pre:
      per_mwh: "739.91"
      low_per_mwh: "114.44"
      bands: {10: "114", 16: "182", 20: "227", 25: "284", 32: "364", 40: "455", 50: "569", 63: "716"}
      three_phase_per_ampere: "11.37"
      one_phase_per_ampere: "3.79"
  D27d:
    cez:
      per_mwh: "2267.11"
      low_per_mwh: "206.00"
      bands: {10: "90", 16: "144", 20: "180", 25: "225", 32: "288", 40: "360", 50: "450", 63: "567"}
      three_phase_per_ampere: "9.00"
      one_phase_per_ampere: "3.00"
    egd:
      per_mwh: "2123.08"
      low_per_mwh: "222.64"
      bands: {10: "86", 16: "138", 20: "172", 25: "215", 32: "276", 40: "344", 50: "431", 63: "542"}
      one_phase_per_ampere: "2.87"
    pre:
      per_mwh: "1539.98"
      low_per_mwh: "114.44"
      bands: {10: "72", 16: "115", 20: "143", 25: "179", 32: "229", 40: "287", 50: "359", 63: "452"}
      one_phase_per_ampere: "2.39"
  D35d:
    cez:
      per_mwh: "721.45"
      low_per_mwh: "206.00"
      bands: {10: "171", 16: "273", 20: "341", 25: "427", 32: "546", 40: "683", 50: "854", 63: "1075"}
      three_phase_per_ampere: "17.07"
      one_phase_per_ampere: "5.69"
    egd:
      per_mwh: "718.76"
      low_per_mwh: "222.64"
      bands: {10: "165", 16: "264", 20: "330", 25: "413", 32: "528", 40: "660", 50: "825", 63: "1040"}
      three_phase_per_ampere: "16.50"
      one_phase_per_ampere: "5.50"
    pre:
      per_mwh: "296.85"
      low_per_mwh: "114.44"
      bands: {10: "124", 16: "199", 20: "248", 25: "311", 32: "397", 40: "497", 50: "621", 63: "782"}
      three_phase_per_ampere: "12.42"
      one_phase_per_ampere: "4.14"
  D45d:
    cez:
      per_mwh: "721.45"
      low_per_mwh: "206.00"
      bands: {10: "188", 16: "300", 20: "375", 25: "469", 32: "600", 40: "750", 50: "938", 63: "1181"}
      three_phase_per_ampere: "18.75"
      one_phase_per_ampere: "6.25"
    egd:
      per_mwh: "718.76"
      low_per_mwh: "222.64"
      bands: {10: "174", 16: "278", 20: "347", 25: "434", 32: "556", 40: "695", 50: "869", 63: "1094"}
      three_phase_per_ampere: "17.37"
      one_phase_per_ampere: "5.79"
    pre:
      per_mwh: "296.85"
      low_per_mwh: "114.44"
      bands: {10: "144", 16: "230", 20: "287", 25: "359", 32: "460", 40: "575", 50: "719", 63: "905"}
      three_phase_per_ampere: "14.37"
      one_phase_per_ampere: "4.79"
  D56d:
    cez:
      per_mwh: "721.45"
      low_per_mwh: "206.00"
      bands: {10: "188", 16: "300", 20: "375", 25: "469", 32: "600", 40: "750", 50: "938", 63: "1181"}
      three_phase_per_ampere: "18.75"
      one_phase_per_ampere: "6.25"
    egd:
      per_mwh: "718.76"
      low_per_mwh: "222.64"
      bands: {10: "174", 16: "278", 20: "347", 25: "434", 32: "556", 40: "695", 50: "869", 63: "1094"}
      three_phase_per_ampere: "17.37"
      one_phase_per_ampere: "5.79"
    pre:
      per_mwh: "296.85"
      low_per_mwh: "114.44"
      bands: {10: "144", 16: "230", 20: "287", 25: "359", 32: "460", 40: "575", 50: "719", 63: "905"}
      three_phase_per_ampere: "14.37"
      one_phase_per_ampere: "4.79"
  D57d:
    cez:
      per_mwh: "721.45"
      low_per_mwh: "206.00"
      bands: {10: "188", 16: "300", 20: "375", 25: "469", 32: "600", 40: "758", 50: "1089", 63: "1606",
              80: "2447", 100: "4587", 125: "9461", 160: "17890"}
      three_phase_per_ampere: "111.81"
      one_phase_per_ampere: "37.27"
    egd:
      per_mwh: "718.76"
      low_per_mwh: "222.64"
      bands: {10: "174", 16: "279", 20: "348", 25: "435", 32: "557", 40: "704", 50: "1012", 63: "1491",
              80: "2462", 100: "4528", 125: "8490", 160: "15748"}
      three_phase_per_ampere: "98.42"
      one_phase_per_ampere: "32.81"
    pre:
      per_mwh: "296.85"
      low_per_mwh: "114.44"
      bands: {10: "144", 16: "230", 20: "287", 25: "359", 32: "460", 40: "582", 50: "879", 63: "1296",
              80: "2149", 100: "3971", 125: "8439", 160: "18623"}
      three_phase_per_ampere: "116.39"
      one_phase_per_ampere: "38.80"
  D61d:
    cez:
      per_mwh: "3282.60"
      low_per_mwh: "206.00"
      bands: {10: "79", 16: "126", 20: "158", 25: "197", 32: "252", 40: "316", 50: "395", 63: "497"}
      three_phase_per_ampere: "7.89"
      one_phase_per_ampere: "2.63"
    egd:
      per_mwh: "3178.99"
      low_per_mwh: "222.64"
      bands: {10: "83", 16: "132", 20: "166", 25: "207", 32: "265", 40: "331", 50: "414", 63: "522"}
      three_phase_per_ampere: "8.28"
      one_phase_per_ampere: "2.76"
    pre:
      per_mwh: "2199.27"
      low_per_mwh: "114.44"
      bands: {10: "61", 16: "97", 20: "121", 25: "152", 32: "194", 40: "242", 50: "303", 63: "382"}
      three_phase_per_ampere: "6.06"
      one_phase_per_ampere: "2.02"
