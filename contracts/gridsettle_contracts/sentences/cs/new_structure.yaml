lds_input_floor_is_off: >-
  Pracovní kalkulačka účtuje lokální soustavě rezervovaný příkon jen podle vyšší z hodnot jejího maxima a 0,6násobku
  tohoto příkonu, což je až o 15 % méně. Tento postup zapíná v ceníku pravidlo lds_input_floor, které je vypnuto.
no_binding_book: >-
  Pro {month} není závazný ceník, a proto za tento měsíc nelze nic vystavit. Připravte jej příkazem `gridsettle prices
  export` a předejte příkazem `gridsettle prices load` nebo volbou --prices.
