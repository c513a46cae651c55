"""The input file of `derive`, and the changes that `--set` makes to it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import JsonValue, ValidationError

from gridsettle.prices.derive.figures import Figures, suggestion, unknown_symbol
from gridsettle.prices.derive.meanings import meaning_of
from gridsettle.typed_input.text import quoted
from gridsettle.typed_input.text_files import read_text, refuse_if_larger
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.sites import REGIONAL_OPERATORS
from gridsettle_contracts.values import Model
from gridsettle_contracts.yaml_text import YamlDocument, load_document
from gridsettle_tariffs.derivation.catalogue import DECREE, METHODS
from gridsettle_tariffs.derivation.evaluation import derive
from gridsettle_tariffs.derivation.methods import Method
from gridsettle_tariffs.derivation.values import Case, Derivation, Incomplete, Missing, Name

MAX_FILE_BYTES = 8 * 2**20
MAX_FIGURES = 500_000
_MOST_PROBLEMS = 500
_CORRECTED_YEARS = 2


class _Head(Model):
    derive: str
    year: int
    operator: str | None = None
    invented: bool = False
    results: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Request:
    file: str
    case: Case
    operator: str | None
    invented: bool


def method_named(name: str) -> Method:
    if name not in METHODS:
        remedy = f"{suggestion(name, METHODS)} The methods are {', '.join(METHODS)}.".strip()
        raise Refusal(Problem(f"there is no method {quoted(name)}", remedy=remedy))
    return METHODS[name]


def blank_case(method: Method, year: int, results: Sequence[str]) -> Case:
    """A case with no figures yet."""
    years = method.text.years
    if year not in years:
        raise Refusal(f"{method.text.name} covers the years {years[0]} to {years[-1]}, not {year}")
    if unknown := [unknown_symbol(symbol, method) for symbol in results if symbol not in method.quantities]:
        raise Refusal(*unknown)
    return Case(method, year, {}, results=tuple(dict.fromkeys(results)))


def read_request(path: Path, results: Sequence[str] = ()) -> Request:
    """`results` replaces the file's own."""
    refuse_if_larger(path, str(path), MAX_FILE_BYTES)
    return parse_request(read_text(path, str(path)), str(path), results)


def parse_request(text: str, file: str, results: Sequence[str] = ()) -> Request:
    document = load_document(text, file)
    head, inputs = _parts_of(document, file)
    try:
        case = blank_case(method_named(head.derive), head.year, results or head.results)
    except Refusal as refusal:
        raise _in_file(refusal, file) from None
    figures = Figures(case.method)
    for written, content in inputs.items():
        figures.add(written, content)
        if len(figures.faults) >= _MOST_PROBLEMS:
            break
    if faults := figures.faults[:_MOST_PROBLEMS]:
        raise Refusal(*(Problem(cause, file, document.line_of(("inputs", *path))) for path, cause in faults))
    case = replace(case, figures=figures.amounts, empty_tables=frozenset(figures.empty_tables))
    return Request(file, case, head.operator, head.invented)


def _parts_of(document: YamlDocument, file: str) -> tuple[_Head, dict[str, JsonValue]]:
    content = document.content
    if not isinstance(content, dict) or not isinstance(inputs := content.get("inputs") or {}, dict):
        cause = "expected `derive:`, `year:` and a map of symbols under `inputs:`"
        raise Refusal(Problem(cause, file, remedy="`gridsettle derive --example` prints such a file."))
    keys = (*_Head.model_fields, "inputs")
    if unknown := [key for key in content if key not in keys][:_MOST_PROBLEMS]:
        raise Refusal(
            *(
                Problem(
                    f"unknown key {quoted(key)}",
                    file,
                    document.line_of([key]),
                    suggestion(key, keys) or "Figures go under `inputs:`.",
                )
                for key in unknown
            )
        )
    try:
        head = _Head.model_validate({key: value for key, value in content.items() if key != "inputs"})
    except ValidationError as error:
        raise Refusal(*(Problem(cause, file) for cause in causes_of(error)[:_MOST_PROBLEMS])) from None
    if head.operator not in (None, *REGIONAL_OPERATORS):
        raise Refusal(
            Problem(f"operator is one of {', '.join(REGIONAL_OPERATORS)}", file, document.line_of(["operator"]))
        )
    _refuse_if_vast(inputs, file)
    return head, inputs


def _refuse_if_vast(inputs: dict[str, JsonValue], file: str) -> None:
    values: list[JsonValue] = [inputs]
    for value in values:
        values.extend(value.values() if isinstance(value, dict) else ())
        if len(values) > MAX_FIGURES:
            raise Refusal(Problem(f"holds more than the limit of {MAX_FIGURES:,} figures", file))


def changed(request: Request, settings: Sequence[str]) -> tuple[Request, list[Name]]:
    """The request with each `NAME=VALUE` applied, and the names that were set."""
    figures = Figures(request.case.method)
    for setting in settings:
        name, _, value = setting.partition("=")
        if value.strip():
            figures.add(name, value)
        else:
            figures.faults.append(((), f"{quoted(setting)} is not NAME=VALUE"))
    if figures.faults:
        raise Refusal(*(Problem(cause, "--set") for _, cause in figures.faults))
    case = replace(request.case, figures={**request.case.figures, **figures.amounts})
    return replace(request, case=case), list(figures.amounts)


def worked_out(request: Request) -> Derivation:
    """The derivation, or a refusal that names every missing input."""
    try:
        derivation = derive(request.case)
    except Incomplete as incomplete:
        causes = [_describe(missing, request.case.method) for missing in incomplete.missing[:_MOST_PROBLEMS]]
        if more := len(incomplete.missing) - len(causes):
            causes.append(f"and {more} more inputs are missing")
        raise Refusal(*(Problem(cause, request.file) for cause in causes)) from None
    except Refusal as refusal:
        raise _in_file(refusal, request.file) from None
    return replace(derivation, notes=(*_earlier_period(derivation), *derivation.notes))


def _earlier_period(derivation: Derivation) -> list[str]:
    """Parts 13, 15, 17, 19 and 22 leave the last period's two final years to the decisions for those years."""
    method, year = derivation.case.method, derivation.case.year
    computed = [
        name.symbol
        for name, value in derivation.values.items()
        if value.origin == "formula" and method.formulas[name.symbol].rounded == 0
    ]
    if year - method.text.L > _CORRECTED_YEARS or not computed or method.text != DECREE:
        return []
    return [
        f"Corrections for {year - 2} are set under that year's price decision, whose annex is not at hand. "
        f"The formulas of {method.text.name} stand in for {', '.join(computed)}; give the values if you have them."
    ]


def _describe(missing: Missing, method: Method) -> str:
    text = f"missing {missing.name} [{missing.unit}], {missing.clause}: {meaning_of(missing.name.symbol, method)}"
    if missing.needed_by:
        text += f", for {missing.needed_by}"
    return f"{text}; its formula applies only from {missing.formula_from}" if missing.formula_from else text


def _in_file(refusal: Refusal, file: str) -> Refusal:
    return Refusal(*(replace(problem, file=file) for problem in refusal.problems))
