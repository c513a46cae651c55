"""A use case's arguments, as a program or a command gives them, checked and made into typed values."""

import functools
import inspect
import os
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path
from typing import Annotated, ParamSpec, TypeVar

from pydantic import BeforeValidator, ConfigDict, Field, SkipValidation, TypeAdapter, ValidationError, validate_call

from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.operations.saved_flags import SavedFlags
from gridsettle.operations.watching import Watcher
from gridsettle.settlement.oversight import Limits
from gridsettle.settlement.terms import Flags
from gridsettle.settlement.walk import Scope
from gridsettle_contracts.ean import verify_ean
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.sites import verify_system
from gridsettle_contracts.month_ranges import MonthRange, parse_months
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence, chained
from gridsettle_contracts.sentences.validation import cause_of

P = ParamSpec("P")
T = TypeVar("T")

MonthGiven = SkipValidation[Month | str]
MonthsGiven = SkipValidation[Month | MonthRange | str]
"""A month, a year, or a range such as `2026-01..2026-06`."""
Revision = Annotated[int, Field(ge=1)]
PathGiven = Path | str
DayGiven = Annotated[date | str, Field(union_mode="left_to_right")]
Names = Annotated[list[str] | str, BeforeValidator(lambda names: [names] if isinstance(names, str) else names)]
"""One EAN or system, or several."""
Watching = SkipValidation[Watcher]


def checked(use_case: Callable[P, T]) -> Callable[P, T]:
    """Refuse an unknown keyword or a value of the wrong type, so that `allow_gaps="never"` cannot pass for true."""
    validating = functools.cache(lambda: validate_call(config=ConfigDict(arbitrary_types_allowed=True))(use_case))

    @functools.wraps(use_case)
    def call(*arguments: P.args, **keywords: P.kwargs) -> T:
        try:
            return validating()(*arguments, **keywords)
        except ValidationError as error:
            if error.title != use_case.__qualname__:
                raise
            raise Refusal(*_causes_by_argument(error, use_case)) from None

    return call


def _causes_by_argument(error: ValidationError, use_case: Callable[P, T]) -> list[str]:
    """pydantic names a positional argument by its place, and reports each member of a union that it tried."""
    parameters = inspect.signature(use_case).parameters.values()
    names: dict[str | int, str] = {n: p.name for n, p in enumerate(parameters) if p.kind is p.POSITIONAL_OR_KEYWORD}
    causes = {fault["loc"][0]: cause_of(fault) for fault in error.errors(include_url=False, include_input=False)}
    return [chained(names.get(given, str(given)), ": ", cause) for given, cause in causes.items()]


def _parsed(parse: Callable[[str], T], given: object, name: str) -> T:
    try:
        return parse(str(given))
    except ValueError as error:
        raise Refusal(
            chained(name, ": ", causes_of(error)[0] if isinstance(error, ValidationError) else str(error))
        ) from None


def month_of(month: Month | str) -> Month:
    return _parsed(Month.parse, month, "month")


def months_of(months: Month | MonthRange | str) -> Month | MonthRange:
    return _parsed(parse_months, months, "month")


def ean_of(site: str) -> str:
    return _parsed(verify_ean, site, "site")


def day_of(day: date | str | None, name: str = "law_as_of") -> date | None:
    return _parsed(date.fromisoformat, day, name) if day else None


def folder_of(folder: Path | str) -> Path:
    if not Path(folder).is_dir():
        raise Refusal(Problem(Sentence("operations:there_no_such"), str(folder)))
    return Path(folder)


def flags_of(
    prices: Path | str | None,
    law_as_of: date | str | None,
    indicative: bool,
    whole_kw: bool | None,
    allow_gaps: bool | None = None,
    waive: bool | None = None,
) -> Flags:
    if whole_kw is None and (setting := os.environ.get("GRIDSETTLE_WHOLE_KW")):
        whole_kw = _parsed(TypeAdapter(bool).validate_python, setting, "GRIDSETTLE_WHOLE_KW")
    return Flags(Path(prices) if prices else None, day_of(law_as_of), indicative, whole_kw, allow_gaps, waive)


def limits_of(saved: SavedFlags | None = None) -> Limits:
    """Those that the settings give, or else a folder's saved ones."""
    given = saved.model_dump(include={"review_factor", "review_above_czk"}, exclude_none=True) if saved else {}
    if not {"GRIDSETTLE_REVIEW_FACTOR", "GRIDSETTLE_REVIEW_ABOVE_CZK"}.isdisjoint(map(str.upper, os.environ)):
        from gridsettle.settings import ReviewSettings, loaded  # slow to load

        given |= loaded(ReviewSettings).model_dump(exclude_unset=True)
    return Limits(given.get("review_factor", Limits().factor), given.get("review_above_czk"))


def scope_of(
    issuer: str | None,
    sites: Iterable[str] | None = None,
    systems: Iterable[str] | None = None,
    accept: Iterable[str] | None = None,
    saved: SavedFlags | None = None,
) -> Scope:
    """With no `issuer`, the user is the operator that `GRIDSETTLE_SYSTEM` names, or else the saved one."""
    return Scope(
        _parsed(verify_system, issuer.strip().lower(), "as_")
        if issuer
        else configured_issuer() or (saved.as_ if saved else None),
        frozenset(map(ean_of, sites or ())),
        frozenset(_parsed(verify_system, system.strip().lower(), "system") for system in systems or ()),
        frozenset(map(ean_of, accept or ())),
    )
