# The structure of 2027, and months that have no binding prices.
lds_input_floor_is_off: >-
  A draft calculator bills an LDS's reserved input only on the higher of its peak and 0.6 of that input, which is up to
  15 % less. The rule lds_input_floor of a price book selects that, and it is off.
no_binding_book: >-
  {month} has no binding price book, so nothing can be issued for it. Write one with `gridsettle prices export`, and give
  it with `gridsettle prices load` or --prices.
