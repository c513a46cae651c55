"""`sites.yaml`, and the choice among several entries of one site."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from gridsettle.typed_input.models import EntryReader, read_entry, section, yaml_entries
from gridsettle.typed_input.problems import Problems
from gridsettle.typed_input.text import key_of, parse_flag, quoted, suggestion
from gridsettle_contracts.errors import Problem
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.sentences.sentence import Sentence
from gridsettle_contracts.yaml_text import YamlDocument

SECTIONS = ("sites", "operators", "layouts")
T = TypeVar("T", bound=Site | CancelledSite | Operator | Summary | RegisterState, covariant=True)


@dataclass(frozen=True, slots=True)
class Placed(Generic[T]):
    entry: T
    file: str
    row: int | None = None

    def place(self) -> str:
        return Sentence("sites:row", file=self.file, row=self.row) if self.row else self.file


SiteEntry = Placed[Site | CancelledSite | Operator]


def site_model(entry: object) -> type[Site] | type[CancelledSite]:
    said = (value for key, value in entry.items() if key_of(key) == "cancelled") if isinstance(entry, dict) else ()
    return CancelledSite if any(map(_is_true, said)) else Site


def _is_true(value: object) -> bool:
    try:
        return parse_flag(str(value))
    except ValueError:
        return False


def sites_in(document: YamlDocument, file: str, problems: Problems) -> list[SiteEntry]:
    """The sound entries under `sites` and `operators`."""
    for key in document.content:
        if key_of(key) not in SECTIONS:
            problems.add(
                Problem(
                    Sentence("sites:unknown_key", key=quoted(key)),
                    file,
                    document.line_of([key]),
                    suggestion(key, SECTIONS),
                )
            )
    found: list[SiteEntry] = []
    if section(document, "sites")[0]:
        with problems.gathering():
            for site, row in yaml_entries(document, "sites", file, site_model):
                found.append(Placed(site, file, row))
    key, operators = section(document, "operators")
    if not isinstance(operators, dict | None):
        problems.add(Problem(Sentence("sites:expected_operators_such"), file, document.line_of([key])))
        return found
    for name, entry in (operators or {}).items():
        with problems.gathering():
            found.append(operator_entry(name, entry, file, document.line_of([key, name])))
    return found


def operator_entry(name: str, entry: object, file: str, row: int | None) -> Placed[Operator]:
    fields = {**(entry if isinstance(entry, dict) else {"ean": entry}), "operator_id": name}
    return Placed(read_entry(Operator, fields, file, lambda _: row, EntryReader()), file, row)


def latest(entries: Iterable[Placed[T]], name_of: Callable[[T], Hashable], problems: Problems) -> list[Placed[T]]:
    """Of the entries with one name, the highest version. Among equals a cancellation wins, and the rest must agree."""
    by_name = defaultdict(list)
    for placed in entries:
        by_name[name_of(placed.entry)].append(placed)
    winners = []
    for name, rivals in by_name.items():
        first, *others = sorted(rivals, key=_rank, reverse=True)
        for other in others:
            if _rank(other) == _rank(first) and other.entry != first.entry:
                cause = Sentence("sites:also_same_version", name=str(name), place=first.place())
                revise = Sentence("sites:put_r_end")
                remedy = revise if isinstance(first.entry, Summary) else Sentence("sites:give_newer_one")
                problems.add(Problem(cause, other.file, other.row, Sentence("sites:remove_one", remedy=remedy)))
        winners.append(first)
    return winners


def _rank(placed: Placed[T]) -> tuple[int, bool]:
    return placed.entry.version, isinstance(placed.entry, CancelledSite)
