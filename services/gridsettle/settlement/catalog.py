"""Sites and operators, merged by version. The result is the same in any order."""

from collections import defaultdict
from collections.abc import Iterable

from pydantic_core import from_json

from gridsettle.settlement.fingerprints import of_contract
from gridsettle_contracts.messages.sites import CancelledSite, Operator, Site
from gridsettle_contracts.months import Month
from gridsettle_tariffs.electricity.inputs.network import Network

Entry = Site | CancelledSite | Operator
_NETWORKS_KEPT = 4


def parse_entry(text: bytes) -> Entry:
    """A message of the `sites` topic."""
    try:
        content = from_json(text)
    except ValueError:
        content = None
    if isinstance(content, dict) and "operator_id" in content:
        return Operator.model_validate_json(text)
    if isinstance(content, dict) and content.get("cancelled") is True:
        return CancelledSite.model_validate_json(text)
    return Site.model_validate_json(text)


def _rank(entry: Entry) -> tuple[int, bool]:
    return entry.version, isinstance(entry, CancelledSite)


class Catalog:
    def __init__(self, entries: Iterable[Entry] = ()) -> None:
        self.disputed: set[str] = set()
        """EANs and operator ids whose highest version came with two contents."""
        self._entries: dict[str, Entry] = {}
        self._ever_named: defaultdict[str, set[str]] = defaultdict(set)
        self._networks: dict[Month, Network] = {}
        self._fingerprints: dict[str, tuple[Month, int]] = {}
        for entry in entries:
            self.add(entry)

    def add(self, entry: Entry) -> None:
        name = entry.operator_id if isinstance(entry, Operator) else entry.ean
        if isinstance(entry, Site):
            self._link(entry)
        held = self._entries.get(name)
        if held is None or _rank(entry) > _rank(held):
            self.disputed.discard(name)
        elif _rank(entry) == _rank(held) and entry.canonical() != held.canonical():
            self.disputed.add(name)
            entry = min(entry, held, key=lambda rival: rival.canonical())
        else:
            return
        self._entries[name] = entry
        self._fingerprints.pop(name, None)
        self._networks.clear()

    def _link(self, site: Site) -> None:
        operators = site.operator.values() if isinstance(site.operator, dict) else [site.operator]
        # Two sites that claim to be one regional system hold each other back, as do two that share a meter.
        system = [f"rds:{site.regional_operator}"] if site.regional_operator else []
        for other in (*site.meter_eans(), *filter(str.isdigit, operators), *system):
            if other != site.ean:
                self._ever_named[site.ean].add(other)
                self._ever_named[other].add(site.ean)

    def neighbours(self, ean: str) -> set[str]:
        """What any version of any entry ties to an EAN: a site's meters and LDSs, and a meter's or an LDS's sites."""
        return self._ever_named.get(ean, set())

    def __contains__(self, name: str) -> bool:
        return name in self._entries

    def entry(self, name: str) -> Entry | None:
        return self._entries.get(name)

    def sites(self) -> list[Site]:
        """By EAN, whatever their days of service."""
        return [entry for _, entry in sorted(self._entries.items()) if isinstance(entry, Site)]

    @property
    def operator_eans(self) -> dict[str, str]:
        return {name: entry.ean for name, entry in self._entries.items() if isinstance(entry, Operator)}

    def network(self, month: Month) -> Network:
        if month not in self._networks:
            if len(self._networks) >= _NETWORKS_KEPT:
                del self._networks[next(iter(self._networks))]
            self._networks[month] = Network(self.sites(), month)
        return self._networks[month]

    def fingerprint(self, site: Site, month: Month) -> int:
        known = self._fingerprints.get(site.ean)
        if known is None or known[0] != month:
            known = self._fingerprints[site.ean] = month, of_contract(site, month)
        return known[1]
