"""Sites as YAML and as a table."""

import re
from datetime import date
from decimal import Decimal

import pytest

from gridsettle.readers.folder import read_folder
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.sites import CancelledSite, Site
from tests.services.readers.samples import METER, OTHER, SITES, at, ean, write_rows, write_workbook


def sites_of(folder, text, encoding="utf-8"):
    (folder / "sites.yaml").write_bytes(text.encode(encoding))
    return read_folder(folder)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1250", "utf-16"])
def test_yaml_as_people_type_it(tmp_path, encoding):
    inputs = sites_of(
        tmp_path,
        f"""\
operators: {{cez: {{ean: 8591824999998}}}}
Sites:
  - ean: {METER}
    name: Žďár
    reference: 0410022
    version: 3
    Operator: ČEZ
    first_day: 20. 3. 2026
    last_day: 2026-12-31
    storage: ano
    expects: Part23
    feeds:
      - voltage: vn
        reserved_input_kw: 1 000,5 kW
        annual_capacity_kw: {{2026-01: 450, 6/2026: 0.1}}
        meters: [{{ean: {OTHER}, transformer: {{2026-01: {{loss_percent: 4 %}}}}}}]
    conditions: [{{kind: Trial operation, start: 2026-04-01, end: 2.4.2026 6:00}}]
""",
        encoding,
    )
    (site,), (feed,) = inputs.sites, inputs.sites[0].feeds
    assert (site.ean, site.name, site.reference, site.version, site.operator) == (METER, "Žďár", "0410022", 3, "cez")
    assert (site.first_day, site.last_day) == (date(2026, 3, 20), date(2026, 12, 31))
    assert (site.storage, site.expects, site.conditions[0].end) == (True, ("part23",), at("2026-04-02T06:00+02:00"))
    assert feed.reserved_input_kw == Decimal("1000.5")
    assert feed.annual_capacity_kw == {"2026-01": 450, "2026-06": Decimal("0.1")}
    assert feed.meters[0].transformer["2026-01"].loss_percent == 4
    assert (inputs.operators[0].ean, inputs.places) == ("8591824999998", {METER: ("sites.yaml", 3)})


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "annual_capacity_kw",
            "anual_capacity_kw",
            "row 6: feeds.anual_capacity_kw: unknown key. Did you mean annual_",
        ),
        ("1300", "-5", "row 6: feeds.annual_capacity_kw: Input should be greater than or equal to 0"),
        ("1300", "1,300", "row 6: feeds.annual_capacity_kw: '1,300' is ambiguous"),
        ("1300", "1.3 MW", "row 6: feeds.annual_capacity_kw: '1.3 MW' is not a number"),
        ("1300", "{2026-13: 5}", "row 6: feeds.annual_capacity_kw.2026-13: '2026-13' is not a month"),
        ("1300", "[1, 2]", "row 6: feeds.annual_capacity_kw: expected a single value or a map"),
        ("VN", "VNN", "row 5: feeds.voltage: 'VNN' is not a known value. Did you mean"),
        ("    operator: cez\n", "", "row 2: operator: is missing"),
        ("    feeds", "    operator: egd\n    feeds", "row 4: the key 'operator' is already in row 3"),
        ("    operator", "\toperator", "row 3: not valid YAML"),
        (METER, "8.59182E+17", "row 2: ean: Excel damaged"),
    ],
)
def test_one_fault_gives_one_problem_with_its_row(tmp_path, old, new, message):
    with pytest.raises(Refusal, match=re.escape(f"sites.yaml, {message}")) as refusal:
        sites_of(tmp_path, SITES.replace(old, new))
    assert len(refusal.value.problems) == 1


def test_two_entries_of_one_site(tmp_path):
    again = SITES.removeprefix("sites:\n")
    assert len(sites_of(tmp_path, SITES + again.replace("1300", "1300.0")).sites) == 1
    with pytest.raises(Refusal, match=rf"row 7: the site {METER} is also in sites\.yaml, row 2"):
        sites_of(tmp_path, SITES + again.replace("1300", "900"))
    (newer,) = sites_of(tmp_path, SITES + again.replace("1300", "900") + "    version: 1\n").sites
    assert newer.feeds[0].annual_capacity_kw == 900
    assert sites_of(tmp_path, SITES + again + "    cancelled: true\n").sites == [
        CancelledSite(ean=METER, cancelled=True)
    ]


HEADER = ["EAN", "Operator", "Voltage", "Line", "Annual capacity [kW]", "monthly_capacity_kw 2026-03", "meter"]
HEADER += ["loss_percent", "exempt_kwh 3/2026", "feed_first_day", "Poznámka"]
ROWS = [
    [METER, "cez", "VN", "", "1 200,5", 50, ean(3), 4, 2000, "", "hall"],
    [METER, "CEZ", "VN", "main", "", "", ean(4), "", "", "", ""],
    [METER, "", "VN", "backup", "", "", ean(5), "", "", "20.3.2026", ""],
    [OTHER, "egd", "", "", "", "", "", "", "", "", "only listed"],
]


@pytest.mark.parametrize("name", ["points.csv", "points.xlsx"])
def test_a_table_has_a_row_for_each_feed_or_meter(tmp_path, name):
    rows = [["Odběrná místa"], HEADER, *ROWS]
    write_rows(tmp_path / name, rows) if name.endswith("csv") else write_workbook(tmp_path / name, s=rows)
    meters = [{"ean": ean(3), "transformer": {"loss_percent": 4}}, {"ean": ean(4)}]
    main = {"voltage": "VN", "annual_capacity_kw": "1200.5", "monthly_capacity_kw": {"2026-03": 50}, "meters": meters}
    backup = {"voltage": "VN", "line": "backup", "first_day": "2026-03-20", "meters": [{"ean": ean(5)}]}
    inputs = read_folder(tmp_path)
    assert inputs.sites == [
        Site(ean=METER, operator="cez", feeds=[main, backup], declared={"2026-03": {"exempt_kwh": 2000}}),
        Site(ean=OTHER, operator="egd"),
    ]
    assert inputs.places[OTHER] == (name, 6)


@pytest.mark.parametrize(
    ("row", "column", "cell", "message"),
    [
        (0, 4, "anual_capacity_kw", "row 1: unknown column 'anual_capacity_kw'. Did you mean annual_capacity_kw?"),
        (0, 5, "monthly_capacity_kw", "row 1: the column monthly_capacity_kw needs its month"),
        (1, 4, "#N/A", "row 2: feeds.annual_capacity_kw: '#N/A' is not a number"),
        (1, 7, 0.04, "row 2: loss_percent holds 0.04, as a cell formatted in % does"),
        (2, 1, "egd", "row 3: operator is 'egd' here, but 'cez' elsewhere"),
        (3, 2, "HV", "row 4: feeds.voltage: 'HV' is not a known value"),
        (4, 0, int(OTHER), "row 5: ean: Excel damaged"),
    ],
)
def test_a_tables_fault_has_its_row(tmp_path, row, column, cell, message):
    rows = [list(each) for each in (HEADER, *ROWS)]
    rows[row][column] = cell
    write_workbook(tmp_path / "sites.xlsx", s=rows)
    with pytest.raises(Refusal, match=re.escape(message)):
        read_folder(tmp_path)


@pytest.mark.parametrize(
    ("name", "operator"),
    [("ČEZ Distribuce, a. s.", "cez"), ("EG.D", "egd"), ("EG.D, s.r.o.", "egd"), ("PREdistribuce", "pre")],
)
def test_an_operator_can_have_its_companys_name(tmp_path, name, operator):
    assert sites_of(tmp_path, SITES.replace("cez", f'"{name}"')).sites[0].operator == operator


def test_a_supplier_is_not_taken_for_the_operator_of_its_group(tmp_path):
    with pytest.raises(Refusal, match="is none of"):
        sites_of(tmp_path, SITES.replace("cez", "ČEZ Prodej"))
