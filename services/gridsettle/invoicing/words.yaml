# What a tax document says beside its page's own text. These add to the Czech words of a statement.
title:
  invoice: Faktura – daňový doklad
  credit_note: Opravný daňový doklad – dobropis
  debit_note: Opravný daňový doklad – vrubopis
title_without_vat:
  invoice: Faktura
  credit_note: Opravná faktura – dobropis
  debit_note: Opravná faktura – vrubopis

ground:
  reading: oprava naměřených údajů
  activation: oprava vyhodnocených služeb výkonové rovnováhy
  contract: oprava smluvních údajů
  price_book: oprava regulovaných cen
  supply: oprava sjednané ceny dodávky
  customer: plnění bylo vyúčtováno nesprávnému odběrateli
  not_billed: odběrné místo se za toto období neúčtuje

code:
  supply: Dodávka silové elektřiny
  supply_fixed: Stálý plat za dodávku
  electricity_tax: Daň z elektřiny
code_at_nn:
  capacity_fixed: Plat za příkon podle jističe
  network_use: Distribuované množství elektřiny

source:
  coal: uhlí
  nuclear: jaderná zařízení
  gas: zemní plyn
  renewable: obnovitelné zdroje
  secondary: druhotné zdroje
  other: ostatní zdroje

country: {CZ: Česká republika}

invoice:
  high_tariff: vysoký tarif
  line: "{name}; EAN {site}; {period}"
  subject: Vyúčtování elektřiny v odběrném místě EAN {site} za období {period}.
  correction: "Opravné vyúčtování k dokladu {number}. Důvod opravy: {grounds}."
  no_vat: Dodavatel není plátcem DPH.
