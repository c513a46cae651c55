"""A month of gas services, and its bill."""

from collections.abc import Iterator
from decimal import localcontext
from typing import Self

from pydantic import model_validator

from gridsettle_tariffs.billing.bills import Account, Bill, Finding, bill_of
from gridsettle_tariffs.billing.money import EXACT
from gridsettle_tariffs.gas.bands import BandSite, CngStation, band_charges, cng_charges
from gridsettle_tariffs.gas.book import GasBook
from gridsettle_tariffs.gas.border import border_charges
from gridsettle_tariffs.gas.border_points import BorderPoint
from gridsettle_tariffs.gas.direct import DirectCustomer, direct_charges
from gridsettle_tariffs.gas.distribution import distribution_charges, production_charges
from gridsettle_tariffs.gas.distribution_sites import DistributionSite, VolumeSite
from gridsettle_tariffs.gas.market_operator import GasParticipant, market_operator_charges
from gridsettle_tariffs.gas.regional import RegionalSystem, regional_charges
from gridsettle_tariffs.gas.storage import StoragePoint, storage_charges

POINT_SECTIONS = ("distribution", "band", "cng", "production", "direct", "border", "storage", "regional")


class GasAccount(Account):
    """One point of a network, the market operator's services, or both."""

    distribution: DistributionSite | None = None
    band: BandSite | None = None
    cng: CngStation | None = None
    production: VolumeSite | None = None
    direct: DirectCustomer | None = None
    border: BorderPoint | None = None
    storage: StoragePoint | None = None
    regional: RegionalSystem | None = None
    market_operator: GasParticipant | None = None

    @model_validator(mode="after")
    def _one_point(self) -> Self:
        given = [section for section in POINT_SECTIONS if getattr(self, section) is not None]
        if len(given) > 1:
            raise ValueError(f"a file is for one point, and this has {' and '.join(given)}")
        if not given and self.market_operator is None:
            raise ValueError(f"give one of the sections {', '.join(POINT_SECTIONS)} or market_operator")
        return self


def bill_gas(account: GasAccount, book: GasBook) -> Bill:
    with localcontext(EXACT):
        return bill_of(account, book, _findings(account, book))


def _findings(account: GasAccount, book: GasBook) -> Iterator[Finding]:
    month = account.billed_month
    if account.distribution:
        yield from distribution_charges(account.distribution, month, book.distribution)
    if account.band:
        yield from band_charges(account.band, month, book.distribution)
    if account.cng:
        yield from cng_charges(account.cng, month, book.distribution)
    if account.production:
        yield from production_charges(account.production, month, book.distribution)
    if account.direct:
        yield from direct_charges(account.direct, month, book.direct)
    if account.border:
        yield from border_charges(account.border, month, book.border)
    if account.storage:
        yield from storage_charges(account.storage, month, book.storage)
    if account.regional:
        yield from regional_charges(account.regional, month, book.regional)
    if account.market_operator:
        yield from market_operator_charges(account.market_operator, book.market_operator)
