"""Overrun events: what must be said so that a consumer's last snapshot of each limit is true."""

from collections.abc import Iterable, Mapping
from decimal import Decimal

from gridsettle_contracts.messages.overruns import Overrun
from gridsettle_tariffs.billing.money import ZERO_CZK
from gridsettle_tariffs.electricity.results import LimitCheck, SiteResult


def _id_of(result: SiteResult, month: str, check: LimitCheck) -> str:
    return "/".join(filter(None, (result.site.ean, month, check.kind, check.feed, check.meter)))


def _snapshot(result: SiteResult, month: str, check: LimitCheck) -> Overrun:
    return Overrun(
        id=_id_of(result, month, check),
        site=result.site.ean,
        operator=result.operator,
        month=month,
        kind=check.kind,
        state="raised" if check.peak.power_kw > check.limit_kw else "approaching",
        feed=check.feed,
        meter=check.meter,
        peak_kw=check.peak.power_kw,
        peak_start=check.peak.start,
        limit_kw=check.limit_kw,
        amount=check.amount,
    )


def open_overruns(result: SiteResult, month: str) -> list[Overrun]:
    return [_snapshot(result, month, check) for check in result.limits if check.peak.power_kw > check.limit_kw]


def events(result: SiteResult | None, month: str, said: Mapping[str, Overrun], approaching: Decimal) -> list[Overrun]:
    """What has changed since `said`. With no result, the site's limits are gone."""
    found: list[Overrun] = []
    seen = set()
    for check in result.limits if result else ():
        assert result is not None
        near = check.peak.power_kw > 0 and check.peak.power_kw >= approaching * check.limit_kw
        if near or (said and _id_of(result, month, check) in said):
            now = _snapshot(result, month, check)
            seen.add(now.id)
            found += _step(said.get(now.id), now, near)
    gone = {"state": "withdrawn", "peak_kw": None, "peak_start": None, "limit_kw": None, "amount": ZERO_CZK}
    return found + [o.model_copy(update=gone) for o in said.values() if o.id not in seen and o.state != "withdrawn"]


def _step(before: Overrun | None, now: Overrun, near: bool) -> Iterable[Overrun]:
    if before is None:
        return [now]
    same = before.model_copy(update={"state": now.state}) == now
    if now.is_open:
        if not before.is_open:
            return [now]
        return [] if same else [now.model_copy(update={"state": "changed"})]
    if before.is_open or (before.state == "approaching" and not near):
        return [now.model_copy(update={"state": "withdrawn"})]
    # A withdrawal already shows its peak, so `approaching` follows it only when the figures move.
    return [now] if near and not same else []
