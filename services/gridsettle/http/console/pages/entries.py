"""The forms of a site with its contract and customers, of the issuer, and of a file's layout."""

from typing import get_args

from aiohttp import web

from gridsettle.http.console.fields import Field, Form, Section, Style, options
from gridsettle.http.console.pages import special_terms
from gridsettle.http.console.typing_in import Kind
from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder import entries
from gridsettle.operations.folder.editing import value_at
from gridsettle.reports.html.statement import OPERATORS
from gridsettle.typed_input.models import KeyPath
from gridsettle_contracts.messages.invoices import EnergyMix
from gridsettle_contracts.messages.sites import Role, Site, Voltage


def show_site(visit: Visit) -> web.Response:
    try:
        form = _site_form(visit)
    except entries.InTable as refusal:
        return visit.page("refused.html", kind="in_table", problems=refusal.problems)
    has_history = form.entry.content is not None and visit.ean in visit.folder.reading(visit.watcher).inputs.places
    return visit.page("entry.html", form=form, kind="site" if form.entry.content else "new_site", is_dated=has_history)


def save_site(visit: Visit) -> web.Response:
    with visit.folder.changing() as folder:
        form, inputs = _site_form(visit), visit.folder.reading(visit.watcher).inputs
        changes = form.changes(from_now_on=visit.typed("holds") == "from_now_on")
        entries.save_site(folder, inputs, form.entry, visit.typed("file_version"), changes)
    return visit.go("/data", done="site")


def show_issuer(visit: Visit) -> web.Response:
    return visit.page("entry.html", form=_issuer_form(visit), kind="issuer", is_dated=False)


def save_issuer(visit: Visit) -> web.Response:
    with visit.folder.changing() as folder:
        entries.save_options(folder, visit.typed("file_version"), _issuer_form(visit).changes())
    return visit.go("/data", done="issuer")


def show_layout(visit: Visit) -> web.Response:
    preview = entries.preview(visit.folder.folder, visit.query.get("file", ""))
    return visit.page("layout.html", form=_layout_form(visit, preview), kind="layout", is_dated=False, preview=preview)


def save_layout(visit: Visit) -> web.Response:
    with visit.folder.changing() as folder:
        name = visit.query.get("file", "")
        form = _layout_form(visit, entries.preview(folder, name))
        entries.save_layout(folder, name, form.entry, visit.typed("file_version"), form.changes())
    return visit.go("/data", month=None, done="layout")


def _field(
    at: KeyPath, key: str, kind: Kind = "text", choices: dict[str, str] | None = None, default: str = ""
) -> Field:
    return Field((*at, key), key, kind, choices, default)


def _dated(at: KeyPath, key: str, kind: Kind = "number", style: Style = "") -> Field:
    return Field((*at, key), key, kind, dated=(*at, key), style=style)


def _address(at: KeyPath, name: str = "address") -> list[Field]:
    return [_field((*at, name), key) for key in ("street", "number", "city", "postcode")]


def _systems(visit: Visit) -> dict[str, str]:
    sites = visit.folder.reading(visit.watcher).inputs.sites
    return {"": ""} | {s.ean: s.name or s.ean for s in sites if isinstance(s, Site) and s.role == "lds"} | OPERATORS


def _count(content: object, place: KeyPath) -> int:
    listed = value_at(content, place)
    return len(listed) if isinstance(listed, list) else int(listed is not None)


def _site_form(visit: Visit) -> Form:
    inputs, t = visit.folder.reading(visit.watcher).inputs, visit.words.text
    entry = entries.site_entry(visit.folder.folder, inputs, visit.ean if "site" in visit.query else None)
    own = [
        _field((), "ean"),
        Field(("name",), "site_name"),
        Field(("operator",), "operator", choices=_systems(visit), dated=("operator",)),
        _field((), "role", choices=options(visit, "role", *get_args(Role)), default="customer"),
        *(_field((), key, "day") for key in ("first_day", "last_day")),
        _field((), "reference"),
    ]
    feeds, customers = _count(entry.content, ("feeds",)), _count(entry.content, ("customers",))
    sections = [Section(t("section.site"), own)]
    for n in range(feeds + 1):
        is_further = n == feeds and n > 0
        sections.append(Section(t("section.add_feed" if is_further else "section.feed"), _feed(visit, n), is_further))
        meters = _count(entry.content, ("feeds", n, "meters"))
        for m in () if is_further else range(meters + 1):
            title = t("section.add_meter" if m == meters else "section.meter")
            sections.append(Section(title, _meter(("feeds", n, "meters", m)), m == meters))
    for n in range(customers + 1):
        title = t("section.add_customer" if n == customers else "section.customer")
        sections.append(Section(title, _customer(visit, ("customers", n)), n == customers))
    outages = _count(entry.content, ("conditions",))
    for n in range(outages + 1):
        title = t("section.add_outage" if n == outages else "section.outage")
        sections.append(Section(title, special_terms.outage(visit, ("conditions", n)), n == outages))
    sections += special_terms.own_prices(visit, entry)
    return Form(visit, entry, sections, {"ean": visit.query.get("ean", "")})


def _feed(visit: Visit, n: int) -> list[Field]:
    at, breaker = ("feeds", n), ("feeds", n, "breaker")
    tariffs = options(visit, "tariff", "two_part", "single_part")
    return [
        _field(at, "voltage", choices=options(visit, "voltage", "", *get_args(Voltage))),
        _field(at, "line", choices=options(visit, "line", "main", "backup"), default="main"),
        _dated(at, "reserved_input_kw", style="above-nn"),
        _dated(at, "annual_capacity_kw", style="above-nn"),
        Field((*at, "monthly_capacity_kw", visit.month.text), "monthly_capacity_kw", "number", style="above-nn"),
        Field((*at, "tariff"), "tariff", "text", tariffs, "two_part", (*at, "tariff"), "above-nn"),
        _dated(at, "nn_tariff", "text", "at-nn"),
        Field((*breaker, "amperes"), "amperes", "number", dated=breaker, style="at-nn"),
        Field((*breaker, "phases"), "phases", "text", {"": "", "1": "1", "3": "3"}, dated=breaker, style="at-nn"),
    ]


def _meter(at: KeyPath) -> list[Field]:
    limits = (_dated(at, key) for key in ("reserved_input_kw", "reserved_output_kw"))
    days = (_field(at, key, "day") for key in ("first_day", "last_day"))
    return [Field((*at, "ean"), "meter_ean"), *limits, *days, *special_terms.losses(at)]


def _customer(visit: Visit, at: KeyPath) -> list[Field]:
    supply, taxed = (*at, "supply"), options(visit, "flag", "true", "false")
    return [
        *(_field(at, key) for key in ("name", "id")),
        *(_field(at, key, "day") for key in ("first_day", "last_day")),
        *_address(at),
        *(_field(at, key) for key in ("company_id", "vat_id", "email", "reference")),
        *(Field((*supply, key), key, "number", dated=supply) for key in ("per_mwh", "per_month")),
        Field((*supply, "electricity_tax"), "electricity_tax", "text", taxed, "true", supply),
    ]


def _issuer_form(visit: Visit) -> Form:
    at, t = ("issuer",), visit.words.text
    own = [*(_field(at, key) for key in ("name", "company_id", "vat_id", "registered")), *_address(at)]
    payment = [
        Field((*at, "iban"), "iban", style="long"),
        *(_field(at, key, "number") for key in ("due_days", "series")),
        *(_field(at, key) for key in ("email", "phone", "fault_phone")),
    ]
    mix = [_field((*at, "energy_mix"), key, "number") for key in EnergyMix.model_fields]
    system = Field(("as",), "as", choices=_systems(visit) | {"": t("choice.as")}, style="long")
    sections = [
        Section(t("section.system"), [system]),
        Section(t("section.issuer"), own),
        Section(t("section.payment"), payment),
        Section(t("section.premises"), _address(at, "premises"), is_optional=True),
        Section(t("section.energy_mix"), mix, is_optional=True),
    ]
    return Form(visit, entries.options_entry(visit.folder.folder), sections)


def _layout_form(visit: Visit, preview: entries.Preview) -> Form:
    name, t, headings = visit.query.get("file", ""), visit.words.text, preview.headings
    entry = entries.layout_entry(visit.folder.folder, name)
    keys = [each if each and headings.count(each) == 1 else str(n) for n, each in enumerate(headings, 1)]
    columns = {"": ""} | {key: f"{n}: {each}" for n, (key, each) in enumerate(zip(keys, headings, strict=True), 1)}
    times = [
        Field(("time_column", 0), "time_column", choices=columns),
        Field(("time_column", 1), "clock_column", choices=columns),
        _field((), "stamps", choices=options(visit, "stamps", "", "start", "end")),
    ]
    values = [
        _field((), "unit", choices=options(visit, "unit", "", "kW", "kWh", "W", "Wh", "MW", "MWh")),
        *(
            _field((), f"{key}_column", choices=columns)
            for key in ("import", "export", "reactive_import", "reactive_export")
        ),
        *(
            Field(("unread_columns", n), "unread_column", choices=columns)
            for n in range(_count(entry.content, ("unread_columns",)) + 1)
        ),
    ]
    further = [
        *(_field((), key) for key in ("sheet", "date_format", "time_zone")),
        _field((), "midnight", choices=options(visit, "midnight", "next_day", "same_day"), default="next_day"),
        _field((), "decimal", choices=options(visit, "decimal", "", "comma", "point")),
        _field((), "status_column", choices=columns),
        _field((), "trailing_zeros", choices=options(visit, "zeros", "", "measured", "missing")),
        _field((), "version", "number"),
        _field((), "ignore", choices=options(visit, "flag", "false", "true"), default="false"),
    ]
    sections = [
        Section(t("section.times"), times),
        Section(t("section.values"), values),
        Section(
            t("section.whose"), [_field((), "meter"), _field((), "meter_column", choices=columns), _field((), "files")]
        ),
        Section(t("section.further"), further, is_optional=True),
    ]
    suggested = {f"time_column.{n}": keys[column] for n, column in enumerate(preview.stamps)}
    return Form(visit, entry, sections, {} if entry.content else suggested | {"files": name, "sheet": preview.sheet})
