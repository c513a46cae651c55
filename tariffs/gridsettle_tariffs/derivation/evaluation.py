"""Works a case out from its results down to its inputs, and keeps every value on the way."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from decimal import Context, Decimal, DivisionByZero, Overflow, localcontext
from functools import partial

from gridsettle_contracts.errors import Refusal
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.derivation.formulas import Axes, Formula, Term, Unmet
from gridsettle_tariffs.derivation.values import Case, Derivation, Incomplete, Missing, Name, Value

# A missing input travels as NaN, so that one pass finds them all.
_UNKNOWN = Decimal("NaN")
_ARITHMETIC = Context(prec=EXACT.prec, rounding=EXACT.rounding, traps=[DivisionByZero, Overflow])
_GUARDED = Context(prec=EXACT.prec - 20, rounding=EXACT.rounding)
_LARGEST_EXPONENT = 40
MAX_TERMS = 2_000_000


def rounded(amount: Decimal, places: int) -> Decimal:
    """Half up. The last digits go first, so that a tie reached through a third is still a tie."""
    result = EXACT.quantize(_GUARDED.plus(amount), Decimal(1).scaleb(-places))
    return result if result else abs(result)


def derive(case: Case) -> Derivation:
    """Raises `Incomplete` if inputs are missing, and `Refusal` if a formula has no value."""
    run = _Run(case)
    with localcontext(_ARITHMETIC):
        wanted = {symbol: run.entries(Name(symbol)) for symbol in case.results or case.method.results}
        results = tuple(run.value(name, None) for names in wanted.values() for name in names)
    run.faults += [f"{symbol} has no entry to work out" for symbol in case.results if not wanted[symbol]]
    if run.missing:
        raise Incomplete(list(run.missing.values()))
    if run.faults:
        raise Refusal(*run.faults)
    unused = [str(name) for name in case.figures if name not in run.values]
    listed = {"Rounded, as the text requires of inputs": run.rounded_inputs, "Given but not used": unused}
    notes = [*run.notes, *(f"{heading}: {_some_of(items)}." for heading, items in listed.items() if items)]
    return Derivation(case, results, run.values, tuple(notes))


def _some_of(items: list[str], most: int = 20) -> str:
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if items[most:] else "")


class _Table(Mapping[int | str, object]):
    """A table whose entries are worked out as a formula reads them."""

    def __init__(
        self, name: Name, axes: Axes, read: Callable[[Name], Decimal], keys: Callable[[Name], list[str]]
    ) -> None:
        self._name, self._axes, self._read, self._keys = name, axes, read, keys

    def __getitem__(self, key: int | str) -> object:
        name = self._name.at(str(key))
        return _Table(name, self._axes[1:], self._read, self._keys) if self._axes[1:] else self._read(name)

    def __iter__(self) -> Iterator[int | str]:
        return (self._axes[0](key) for key in self._keys(self._name))

    def __len__(self) -> int:
        return len(self._keys(self._name))


class _Run:
    def __init__(self, case: Case) -> None:
        self.case, self.method = case, case.method
        self.period = {"L": case.method.text.L, "i": case.year - case.method.text.L}
        self.values: dict[Name, Value] = {}
        self.missing: dict[Name, Missing] = {}
        self.faults: list[str] = []
        self.notes: dict[str, None] = {}
        self.rounded_inputs: list[str] = []
        self.terms_read = 0
        self.given_keys: dict[Name, dict[str, None]] = defaultdict(dict, {name: {} for name in case.empty_tables})
        for symbol, keys in (*case.figures, *case.empty_tables):
            for depth, key in enumerate(keys):
                self.given_keys[Name(symbol, keys[:depth])][key] = None

    def entries(self, name: Name) -> list[Name]:
        """The name itself, or each entry if it is a table."""
        if len(name.keys) == len(self.method.quantities[name.symbol].axes):
            return [name]
        return [entry for key in self.keys(name, None) for entry in self.entries(name.at(key))]

    def keys(self, table: Name, needed_by: Name | None) -> list[str]:
        """A table's keys. Those of a formula are the keys of the tables that it reads."""
        given = list(self.given_keys.get(table, ()))
        formula = self.method.formulas.get(table.symbol)
        if formula is None:
            if table not in self.given_keys:
                self._miss(table, needed_by)
            return given
        if "t" in formula.indices and not formula.keyed_by:
            return [str(self.case.year)]
        found = dict.fromkeys(given)
        for term in formula.terms:
            source = Name(term.symbol, table.keys)
            gives_keys = formula.keyed_by in (None, term.parameter) and len(term.axes) > len(table.keys)
            if gives_keys and (not given or source in self.given_keys):
                found |= dict.fromkeys(self.keys(source, table))
        if not found and self.missing:
            self._ask_for_terms(formula, table)
        return list(found)

    def _ask_for_terms(self, formula: Formula, name: Name) -> None:
        """A missing table has no entry to work out, so the inputs that go with it would stay hidden."""
        for term in formula.terms:
            if not term.axes:
                self.value(Name(term.symbol), name)
            elif term.symbol in self.method.formulas and term.axes[0] is str:
                self._ask_for_terms(self.method.formulas[term.symbol], Name(term.symbol))
            elif term.axes[0] is str:
                self.keys(Name(term.symbol), name)

    def value(self, name: Name, needed_by: Name | None) -> Value:
        self.terms_read += 1
        if self.terms_read > MAX_TERMS:
            raise Refusal(f"the formulas would need more than the limit of {MAX_TERMS:,} terms")
        if name not in self.values:
            formula = self.method.formulas.get(name.symbol)
            if formula and name not in self.case.figures and self._applies(formula, name):
                self.values[name] = self._worked_out(name, formula)
            else:
                self.values[name] = self._input(name, formula, needed_by)
        return self.values[name]

    def _applies(self, formula: Formula, name: Name) -> bool:
        i = int(name.keys[0]) - self.period["L"] if "t" in formula.indices else self.period["i"]
        return formula.from_i == 1 or i >= formula.from_i

    def _miss(self, name: Name, needed_by: Name | None) -> None:
        quantity, formula = self.method.quantities[name.symbol], self.method.formulas.get(name.symbol)
        formula_from = self.period["L"] + formula.from_i if formula else None
        self.missing.setdefault(name, Missing(name, quantity.unit.name, quantity.clause, needed_by, formula_from))

    def _input(self, name: Name, formula: Formula | None, needed_by: Name | None) -> Value:
        quantity = self.method.quantities[name.symbol]
        amount = self.case.figures.get(name, _UNKNOWN)
        places = self.method.input_places(quantity.unit)
        if amount.is_nan():
            self._miss(name, needed_by)
        elif places is not None and rounded(amount, places) != amount:
            self.rounded_inputs.append(f"{name} from {amount:f} to {rounded(amount, places):f}")
            amount = rounded(amount, places)
        if formula is None:
            return Value(name, amount, quantity.unit.name, quantity.clause, "input")
        final = None if formula.final is None else rounded(amount, formula.final)
        if self._applies(formula, name):
            return Value(name, amount, formula.unit.name, formula.clause, "given", formula.meaning, final)
        return Value(name, amount, formula.unit.name, formula.clause, "input", formula.meaning, final)

    def _worked_out(self, name: Name, formula: Formula) -> Value:
        used: dict[Name, Value] = {}

        def read(term: Term, entry: Name) -> Decimal:
            used[entry] = value = self.value(entry, name)
            return value.published if term.published else value.amount

        def argument(term: Term) -> object:
            if term.axes:
                return _Table(Name(term.symbol), term.axes, partial(read, term), partial(self.keys, needed_by=name))
            reading = partial(read, term, Name(term.symbol))
            return reading if term.if_needed else reading()

        def lacks_a_term() -> bool:
            return any(value.amount.is_nan() for value in used.values())

        arguments = {term.parameter: argument(term) for term in formula.terms}
        arguments |= {index: kind(key) for (index, kind), key in zip(formula.indices.items(), name.keys, strict=True)}
        arguments |= {letter: self.period[letter] for letter in formula.period}
        if lacks_a_term():
            # Which case applies is not known yet, so the inputs of them all are asked for.
            for term in formula.terms:
                if term.if_needed:
                    read(term, Name(term.symbol))
        amount, fault = _call(formula, arguments)
        if any(term.axes and Name(term.symbol) in self.missing for term in formula.terms):
            self._ask_for_terms(formula, name)
        if fault and not lacks_a_term():
            zeros = [str(entry) for entry, value in used.items() if not value.amount]
            hint = f" Of its terms, these are zero: {_some_of(zeros)}." if zeros and "zero" in fault else ""
            self.faults.append(f"{name}, {formula.clause}: {fault}.{hint}")
        if fault or lacks_a_term():
            amount = _UNKNOWN
        if formula.rounded is not None:
            amount = rounded(amount, formula.rounded)
        if formula.note:
            self.notes[f"{formula.clause}: {formula.note}"] = None
        final = None if formula.final is None else rounded(amount, formula.final)
        return Value(
            name, amount, formula.unit.name, formula.clause, "formula", formula.meaning, final, tuple(used.values())
        )


def _call(formula: Formula, arguments: Mapping[str, object]) -> tuple[Decimal, str | None]:
    """The formula's value, or why it has none."""
    try:
        amount = formula.function(**arguments, **formula.constants)
    except Unmet as unmet:
        return _UNKNOWN, str(unmet)
    except ZeroDivisionError:
        amount = _UNKNOWN
    if amount.is_nan():
        return amount, "the formula divides by zero"
    if amount and amount.adjusted() > _LARGEST_EXPONENT:
        return _UNKNOWN, f"the value has more than {_LARGEST_EXPONENT} digits"
    return amount, None
