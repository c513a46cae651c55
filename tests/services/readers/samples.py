"""Invented meter files in each layout. Every one holds the same day, so each must read as the same watts."""

import json
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import openpyxl

from gridsettle.operations.folder.convert import read_meter_file
from gridsettle.readers.meters.layouts import Layout
from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR, midnight, stamp

WINTER_DAY, SPRING_DAY, AUTUMN_DAY = date(2026, 2, 28), date(2026, 3, 29), date(2026, 10, 25)
OK = "naměřená data OK"


def ean(number):
    body = f"8591824777{number:07}"
    return body + check_digit(body)


METER, OTHER = ean(1), ean(2)
SITES = f"""\
sites:
  - ean: {METER}
    operator: cez
    feeds:
      - voltage: VN
        annual_capacity_kw: 1300
"""


def day_of(day=WINTER_DAY, days=1):
    """Watts by UTC start. No two are alike, so a shifted value shows. Each is whole in hundredths of a kWh."""
    start, end = midnight(day), midnight(day + timedelta(days))
    return {start + n * QUARTER_HOUR: 40 * (20_000 + n * 7919 % 11_003) for n in range((end - start) // QUARTER_HOUR)}


def local(instant):
    return instant.astimezone(PRAGUE).replace(tzinfo=None)


def kw(power_w, mark="."):
    return format((Decimal(power_w) / 1000).normalize(), "f").replace(".", mark)


def write_rows(path, rows, separator=";", encoding="utf-8"):
    path.write_bytes("".join(separator.join(map(str, row)) + "\r\n" for row in rows).encode(encoding))
    return path


def write_workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(list(row))
    book.save(path)
    return path


def own_rows(values, meter=METER):
    return [["meter", "start", "import_kw"], *([meter, stamp(start), kw(w)] for start, w in values.items())]


def own(folder, values):
    return write_rows(folder / "readings.csv", own_rows(values), ",")


def cez_old_rows(values):
    rows = ([f"{local(start + QUARTER_HOUR):%d.%m.%Y %H:%M}", kw(w, ","), OK, ""] for start, w in values.items())
    return [['"Datum"', '"+A/7700123 [kW]"', '"Status"', ""], *rows]


def cez_old(folder, values):
    return write_rows(folder / f"old-{METER}.csv", cez_old_rows(values), encoding="cp1250")


def cez_new(folder, values):
    rows = [[*(f'"{h}"' for q in ("+A", "-A", "Rv") for h in ("Datum", f"{q}\\/7700123 [kW]", "Status")), ""]]
    for start, power_w in values.items():
        end = local(start + QUARTER_HOUR)
        text = f"{local(start):%d.%m.%Y} 24:00:00" if end.hour == end.minute == 0 else f"{end:%d.%m.%Y %H:%M:%S}"
        rows.append([*(cell for v in (kw(power_w, ","), 0, 75) for cell in (f'"{text}"', v, f'"{OK}"')), ""])
    return write_rows(folder / f"new-{METER}.csv", rows, encoding="cp1250")


def cez_workbook(folder, values):
    rows = ([local(start + QUARTER_HOUR), w / 1000, OK] for start, w in values.items())
    return write_workbook(folder / f"cez-{METER}.xlsx", export=[["Datum", "Profil +A [kW]", "Status"], *rows])


def unpadded(moment):
    return f"{moment.day}.{moment.month}.{moment:%Y %H:%M}"


def egd_workbook(folder, values):
    """Sorted by the clock, so that the two autumn hours are interleaved."""
    header = ["Datum a čas", "Činná spotřeba (kW)", "Jalová spotřeba při spotřebě (kVAR)"]
    rows = ([unpadded(local(start)), values[start] / 1000, 12.5] for start in sorted(values, key=local))
    return write_workbook(folder / f"egd-{METER}.xlsx", Sheet1=[header, *rows])


def egd_answer(values, profile="ICQ2"):
    data = [{"timestamp": f"{t:%Y-%m-%dT%H:%M:%S}.000Z", "value": w / 4000, "status": "W"} for t, w in values.items()]
    return {"ean/eic": METER, "profile": profile, "units": "kWh", "total": len(data), "data": data}


def egd_api(folder, values):
    path = folder / "answer.json"
    path.write_text(json.dumps(egd_answer(values)))
    return path


def pre(folder, values):
    quantities = [f"{METER} - Činná - spotřeba [kWh]", f"{METER} - Činný - výkon [kW]"]
    rows = (
        [unpadded(local(start)), unpadded(local(start + QUARTER_HOUR)), kw(w // 4, ","), kw(w, ",")]
        for start, w in values.items()
    )
    header = ["Počátek intervalu", "Konec intervalu", *quantities]
    return write_rows(folder / "pre.csv", [header, *rows], encoding="cp1250")


def edc(folder, values):
    header = ["Datum", "Cas od", "Cas do", f"IN-{METER}-O", f"OUT-{METER}-O", f"IN-{OTHER}-D", f"OUT-{OTHER}-D"]
    rows = (
        [f"{local(t):%d.%m.%Y;%H:%M}", f"{local(t + QUARTER_HOUR):%H:%M}", kw(-w // 4, ","), "-1,00", "2,50", 0, ""]
        for t, w in values.items()
    )
    return write_rows(folder / "edc.csv", [header, *rows])


LAYOUTS = [own, cez_old, cez_new, cez_workbook, egd_workbook, egd_api, pre, edc]


def values_in(series, meter=METER, channel=Channel.IMPORT):
    """Watts by UTC start, without the missing ones."""
    return {
        month.start_of(slot): power_w
        for month, by_key in series.items()
        if (meter, channel) in by_key
        for slot, power_w in enumerate(by_key[meter, channel].values_w.tolist())
        if power_w >= 0
    }


def read(path, channel=Channel.IMPORT, **flags):
    return values_in(read_meter_file(path, Layout(**flags)).series, channel=channel)


def note_on(path, **flags):
    return " ".join(read_meter_file(path, Layout(**flags)).notes)


def at(text):
    return datetime.fromisoformat(text).astimezone(UTC)
