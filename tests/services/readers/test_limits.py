"""Input past a stated limit, and damaged input of any kind, gets a refusal."""

import random
import zipfile

import openpyxl
import pytest

from gridsettle.operations.folder.check import check_folder
from gridsettle.readers.folder import read_folder
from gridsettle.readers.meters import packing
from gridsettle.typed_input import limits
from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.messages.summaries import Summary, SummaryColumn
from gridsettle_contracts.summaries.writing import write_summary
from gridsettle_contracts.yaml_text import load_yaml
from tests.services.readers import samples
from tests.services.readers.meters import test_mappings
from tests.services.readers.samples import METER, day_of, read, write_rows
from tests.services.readers.sites import test_sites


def test_yaml_keeps_text_and_follows_aliases():
    text = "a: &x {n: 1.50, on: [no, 'no', ~]}\nb: {<<: *x, n: 2026-01-01}"
    flags = [False, "no", None]
    assert load_yaml(text, "f") == {"a": {"n": "1.50", "on": flags}, "b": {"n": "2026-01-01", "on": flags}}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12)), "aliases stand for"),
        ("[" * 40 + "]" * 40, "nested deeper"),
        ("[" * 100_000, "nest"),
        ("a: &a [*a]", "names nothing"),
        ("a: !!python/name:os.getcwd ''", "is not supported"),
        ("a: 1\n---\na: 2", "several YAML documents"),
    ],
    ids=range(6),
)
def test_yaml_limits(text, cause):
    with pytest.raises(Refusal, match=cause):
        load_yaml(text, "f")


@pytest.mark.parametrize(
    ("module", "limit", "write"),
    [
        (limits, "MAX_CSV_BYTES", samples.own),
        (limits, "MAX_ROWS", samples.own),
        (limits, "MAX_COLUMNS", samples.own),
        (packing, "MAX_METER_MONTHS", samples.edc),
        (limits, "MAX_WHOLE_FILE_BYTES", samples.egd_api),
        (limits, "MAX_UNPACKED_BYTES", samples.cez_workbook),
    ],
)
def test_file_limits(tmp_path, monkeypatch, module, limit, write):
    monkeypatch.setattr(module, limit, 1)
    with pytest.raises(Refusal, match="the limit of"):
        read(write(tmp_path, day_of()))


def test_a_far_cell_is_refused_but_far_formatting_is_not(tmp_path):
    path = samples.cez_workbook(tmp_path, day_of())
    book = openpyxl.load_workbook(path)
    book.active["XFD1048576"].number_format = "0.00"
    book.save(path)
    assert read(path) == day_of()
    book.active["XFD1048576"] = 1
    book.save(path)
    with pytest.raises(Refusal, match="reaches row 1,048,576"):
        read(path)


PIECES = [
    *(bytes([byte]) for byte in b'\x00\xff\r\n\t";,.:-/ #&*[]{}<>09'),
    *(
        text.encode()
        for text in ("1e400", "9" * 30, "24:00", "²", "٣", "\ufeff", "kWh", "9999", "0000", "null", "\\ud800")
    ),
]


def damaged(content, chance):
    """Mostly near the start, where the headings are."""
    for _ in range(chance.randint(1, 4)):
        start = chance.randrange(min(len(content), chance.choice([60, 400, 1500, 10**6])) + 1)
        end = start + chance.choice([0, 0, 1, 1, 3, 20, 10**6])
        elsewhere = chance.randrange(len(content) + 1)
        piece = chance.choice([b"", content[elsewhere : elsewhere + 30], *chance.sample(PIECES, 3)])
        content = content[:start] + piece + content[end:]
    return content


def damage(path, chance):
    if not zipfile.is_zipfile(path) or chance.random() < 0.2:
        path.write_bytes(damaged(path.read_bytes(), chance))
        return
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    victim = chance.choice([name for name in parts if name.startswith("xl/") and "theme" not in name])
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, damaged(content, chance) if name == victim else content)


def saved(path, content):
    path.write_bytes(content)
    return path


def part_24(folder, _):
    column = SummaryColumn(ean=METER, power_w=[1500] * 2688, booked_w=5000)
    report = write_summary(Summary(part=24, system=samples.OTHER, month="2026-02", columns=(column,)))
    return saved(folder / "part.csv", report[:2500].rpartition(b"\n")[0])


def sites_yaml(folder, values):
    samples.own(folder, values)
    return saved(
        folder / "sites.yaml", (samples.SITES + "    first_day: 1.2.2026\noperators: {cez: 8591824999998}").encode()
    )


def sites_table(folder, _):
    return write_rows(folder / "sites.csv", [test_sites.HEADER, *test_sites.ROWS])


def activations(folder, values):
    rows = ([*row, "down", 1, "no"] for row in samples.own_rows(values)[1:])
    return write_rows(folder / "a.csv", [["ean", "start", "delivered_kw", "direction", "version", "cancelled"], *rows])


def mapped(folder, _):
    rows = [["when", "Used_kWh", "Lagging_kVarh"], ["13/01/2018 00:15", 1, 2], ["13/01/2018 00:30", 1, 2]]
    table = write_rows(folder / "plant-1.csv", rows)
    return table, saved(folder / "layouts.yaml", (test_mappings.MAPPING + "    lay_from: 2026-01-01").encode())


def unknown(folder, _):
    return write_rows(
        folder / f"{METER}.csv", [["Datum", "Od", "kW"], ["1.3.2026", "0:00", 1], ["1.3.2026", "0:15", 2]]
    )


KINDS = [*samples.LAYOUTS, part_24, sites_yaml, sites_table, activations, mapped, unknown]


@pytest.mark.parametrize("write", KINDS)
def test_damaged_files_give_a_result_or_a_refusal_that_names_the_place(tmp_path, write, seeds=range(15)):
    values = dict(list(day_of(samples.AUTUMN_DAY).items())[4:20])
    for seed in seeds:
        chance, folder = random.Random(seed), tmp_path / str(seed)
        folder.mkdir()
        written = write(folder, values)
        damage(chance.choice(written) if isinstance(written, tuple) else written, chance)
        try:
            assert read_folder(folder, sites_required=False).notes, seed
        except Refusal as refusal:
            assert all(problem.file and problem.cause for problem in refusal.problems), seed
        assert all(problem.cause for problem in check_folder(folder).errors), seed
