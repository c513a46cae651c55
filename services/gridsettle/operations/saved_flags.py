"""gridsettle.yaml: the flags that a folder saves. A flag that is given, or its variable, comes first."""

import os
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, ValidationError

from gridsettle.settlement.terms import Flags, Terms, covers
from gridsettle_contracts.errors import Problem, Refusal, causes_of
from gridsettle_contracts.messages.invoices import Issuer
from gridsettle_contracts.messages.sites import System
from gridsettle_contracts.months import Month
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.values import Model
from gridsettle_contracts.yaml_text import load_document

SAVED_FLAGS = "gridsettle.yaml"


class FormFlags(NamedTuple):
    html: bool
    xlsx: bool
    lang: str
    csv_dialect: str


class SavedFlags(Model):
    model_config = Model.model_config | {"coerce_numbers_to_str": True}

    as_: System | None = Field(default=None, alias="as")
    lang: Literal["en", "cs"] = "en"
    csv_dialect: Literal["standard", "cs"] = "standard"
    html: bool = False
    xlsx: bool = False
    prices: Path | None = None
    law_as_of: date | None = None
    indicative: bool = False
    whole_kw: bool | None = None
    allow_gaps: bool | None = None
    waive: bool | None = None
    review_factor: Annotated[Decimal, Field(ge=1)] | None = None
    review_above_czk: Annotated[Decimal, Field(ge=0)] | None = None
    issuer: Issuer | None = None

    def flags(self, given: Flags, month: Month, recorded: Terms | None = None) -> Flags:
        """What is saved never changes the terms of a month that is closed."""
        if recorded:
            return given
        prices = self.prices if self.prices and covers(self.prices, month) else None
        saved = {"prices": prices, "law_as_of": self.law_as_of, "whole_kw": self.whole_kw}
        saved |= {"allow_gaps": self.allow_gaps, "waive": self.waive}
        unset = {name: value for name, value in saved.items() if getattr(given, name) is None}
        return replace(given, indicative=given.indicative or self.indicative, **unset)  # type: ignore[arg-type]

    def forms(self, html: bool, xlsx: bool, lang: str | None, dialect: str | None, *, has_room: bool) -> FormFlags:
        """Saved pages and workbooks are left out of a run that has no room for them, which writes no statements."""
        html, xlsx = html or (self.html and has_room), xlsx or (self.xlsx and has_room)
        return FormFlags(html, xlsx, lang or self.lang, dialect or self.csv_dialect)


def saved_in(folder: Path) -> SavedFlags:
    return read_saved_flags(folder / SAVED_FLAGS) if (folder / SAVED_FLAGS).exists() else SavedFlags()


def saved_in_options() -> SavedFlags:
    """Those of the file that `GRIDSETTLE_OPTIONS` names, since the service has no folder."""
    named = os.environ.get("GRIDSETTLE_OPTIONS")
    return read_saved_flags(Path(named)) if named else SavedFlags()


def read_saved_flags(path: Path) -> SavedFlags:
    from gridsettle.typed_input.opening import refusing_unreadable  # slow to load, and the service seldom needs it
    from gridsettle.typed_input.text_files import read_text

    with refusing_unreadable(str(path)):
        document = load_document(read_text(path, str(path)).replace("\u00a0", " "), str(path))
    content = document.content or {}
    if not isinstance(content, dict):
        raise Refusal(Problem(Sentence("operations:expected_flags_their"), str(path)))
    spelled = {str(key).strip("-").replace("-", "_").lower(): key for key in content}
    if spelled and spelled.keys() <= {"sites", "operators", "layouts"}:  # an input file that has this name
        return SavedFlags()
    try:
        saved = SavedFlags.model_validate(
            {name: content[key] for name, key in spelled.items() if content[key] is not None}
        )
    except ValidationError as error:
        keys = ", ".join(field.alias or name for name, field in SavedFlags.model_fields.items())
        raise Refusal(
            *(
                Problem(
                    cause,
                    str(path),
                    document.line_of([spelled[str(fault["loc"][0])], *fault["loc"][1:]]),
                    Sentence("operations:keys", keys=keys)
                    if fault["type"] == "extra_forbidden" and not fault["loc"][1:]
                    else None,
                )
                for cause, fault in zip(causes_of(error), error.errors(), strict=True)
            )
        ) from None
    return saved.model_copy(update={"prices": path.parent / saved.prices}) if saved.prices else saved
