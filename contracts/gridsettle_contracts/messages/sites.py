"""Sites and their contracts: the entries of `sites.yaml` and of the `sites` topic."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, Field, StrictBool

from gridsettle_contracts.ean import Ean, SystemEan, verify_ean
from gridsettle_contracts.months import MonthText
from gridsettle_contracts.values import Model, Quantity, QuarterHour, Version

T = TypeVar("T")

TSO = "ceps"
REGIONAL_OPERATORS = ("cez", "egd", "pre", "uced", "sv")
OperatorId = Literal["ceps", "cez", "egd", "pre", "uced", "sv"]
Role = Literal["customer", "producer_1", "producer_2", "storage", "lds", "rds", "foreign_island"]
Voltage = Literal["VVN", "VN", "NN"]
Tariff = Literal["two_part", "single_part"]


def verify_system(text: str) -> str:
    """Return an operator's id or an LDS's EAN, or raise `ValueError`."""
    if text == TSO or text in REGIONAL_OPERATORS:
        return text
    if not text[:1].isdigit():
        raise ValueError(f"{text[:40]!r} is none of {TSO}, {', '.join(REGIONAL_OPERATORS)}, nor the EAN of an LDS")
    return verify_ean(text)


System = Annotated[str, AfterValidator(verify_system)]


def in_month(value: T | dict[str, T], month: str) -> T | None:
    """A plain value, or the one that holds in `month` of a map of months to values."""
    if not isinstance(value, dict):
        return value
    since = max((key for key in value if key <= month), default=None)
    return None if since is None else value[since]


class Transformer(Model):
    loss_percent: Quantity | None = None
    rated_kva: Quantity | None = None
    primary_kv: Quantity | None = None
    compensated: StrictBool = True
    no_load_loss_kw: Quantity | None = None
    load_loss_kw: Quantity | None = None


class Meter(Model):
    """A connection point."""

    ean: Ean
    first_day: date | None = None
    last_day: date | None = None
    reserved_input_kw: Quantity | dict[MonthText, Quantity] | None = None
    reserved_output_kw: Quantity | dict[MonthText, Quantity] | None = None
    transformer: Transformer | None = None


class Feed(Model):
    """A site's main or backup lines at one voltage."""

    voltage: Voltage
    line: Literal["main", "backup"] = "main"
    tariff: Tariff | dict[MonthText, Tariff] = "two_part"
    first_day: date | None = None
    last_day: date | None = None
    reserved_input_kw: Quantity | dict[MonthText, Quantity] | None = None
    annual_capacity_kw: Quantity | dict[MonthText, Quantity] | None = None
    monthly_capacity_kw: dict[MonthText, Quantity] = Field(default_factory=dict)
    meters: tuple[Meter, ...] = ()
    """With none, the feed has one meter with the site's EAN."""


class Condition(Model):
    kind: Literal[
        "forced_outage",
        "trial_operation",
        "planned_outage",
        "long_outage",
        "first_category_outage",
        "main_line_maintenance",
        "operator_outage",
    ]
    start: QuarterHour
    end: QuarterHour
    installed_kw: Quantity | None = None


class Declared(Model):
    """A month's quantities that no meter here gives."""

    exempt_kwh: Quantity = Decimal(0)
    traction_kwh: Quantity = Decimal(0)
    generation_kwh: Quantity = Decimal(0)
    stored_and_returned_kwh: Quantity | None = None
    final_consumption_kwh: Quantity | None = None
    import_kwh: Quantity | None = None


class Site(Model):
    """A handover point and its contract."""

    ean: Ean
    version: Version = 0
    cancelled: Literal[False] = False
    name: Annotated[str, Field(max_length=200)] = ""
    reference: Annotated[str, Field(max_length=200)] = ""
    """The user's own account number, passed through."""
    role: Role = "customer"
    operator: System | dict[MonthText, System]
    first_day: date | None = None
    last_day: date | None = None
    expects: tuple[Literal["part23", "part24"], ...] = ()
    storage: StrictBool | dict[MonthText, StrictBool] | None = None
    final_consumption: StrictBool = True
    feeds: tuple[Feed, ...] = ()
    conditions: tuple[Condition, ...] = ()
    declared: dict[MonthText, Declared] = Field(default_factory=dict)

    def meter_eans(self) -> tuple[str, ...]:
        """Every meter that the site has in any month."""
        eans = (ean for feed in self.feeds for ean in [meter.ean for meter in feed.meters] or [self.ean])
        return tuple(dict.fromkeys(eans))


class CancelledSite(Model):
    """Withdraws a site. Other keys of its entry may stay in the message, and are ignored."""

    model_config = Model.model_config | {"extra": "ignore"}

    ean: Ean
    version: Version = 0
    cancelled: Literal[True]


class Operator(Model):
    """A regional system's own EAN, which Part 23 carries."""

    operator_id: OperatorId
    ean: SystemEan
    version: Version = 0
