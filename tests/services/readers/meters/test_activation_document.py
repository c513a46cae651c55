import pytest

from tests.samples import BATTERY, WORKS

HEADER = "ean,start,direction,delivered_kw,status"


def bid(name="b1", *, start="09:24", minutes=21, mw=(10,), status="A07", direction="A02", unit="UNIT-7", end="09:45"):
    points = "".join(f"<Point><position>{n}</position><quantity>{q}</quantity></Point>" for n, q in enumerate(mw, 1))
    return f"""<TimeSeries><mRID>{name}</mRID><measurement_Unit.name>MAW</measurement_Unit.name>
      <flowDirection.direction>{direction}</flowDirection.direction>
      <marketObjectStatus.status>{status}</marketObjectStatus.status>
      <registeredResource.mRID codingScheme="NCZ">{unit}</registeredResource.mRID>
      <Period><timeInterval><start>2026-03-10T{start}Z</start><end>2026-03-10T{end}Z</end></timeInterval>
      <resolution>PT{minutes}M</resolution>{points}</Period></TimeSeries>"""


def document(*bids, kind="A41", head=""):
    namespace = "urn:iec62325.351:tc57wg16:451-7:activationdocument:6:2"
    body = f"<mRID>d1</mRID><type>{kind}</type>{''.join(bids)}"
    return (
        f'<?xml version="1.0"?>{head}<Activation_MarketDocument xmlns="{namespace}">{body}</Activation_MarketDocument>'
    )


@pytest.fixture
def convert(run, tmp_path):
    def converting(text, *flags, encoding="utf-8"):
        (tmp_path / "order.xml").write_text(text, encoding)
        return run("convert", tmp_path / "order.xml", *flags)

    return converting


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_bids_add_up_to_quarter_hour_means(convert, encoding):
    """10 MW for 6 of 15 minutes is 4,000 kW. Then it is 10,000 kW, and a second bid adds 500."""
    second = bid("b2", start="09:30", minutes=15, mw=["0.5"])
    bids = bid(), second, bid("b3", status="A09"), bid("b4", start="09:30", minutes=15, mw=[1], direction="A01")
    status, out, said = convert(document(*bids), "--meter", WORKS, encoding=encoding)
    assert (status, out.splitlines()[0]) == (0, HEADER)
    assert out.splitlines()[1:] == [
        f"{WORKS},2026-03-10T10:15+01:00,down,4000,estimated",
        f"{WORKS},2026-03-10T10:30+01:00,down,10500,estimated",
        f"{WORKS},2026-03-10T10:30+01:00,up,1000,estimated",
    ]
    assert "held for review" in said


def test_units_that_are_eans_need_no_flag_and_the_flag_picks_one(convert):
    both = document(bid(unit=WORKS), bid(unit=BATTERY))
    assert {row[:18] for row in convert(both)[1].splitlines()[1:]} == {WORKS, BATTERY}
    assert {row[:18] for row in convert(both, "--meter", BATTERY)[1].splitlines()[1:]} == {BATTERY}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (document(bid(), bid(unit="UNIT-8")), "several units"),
        (document(bid(), bid()), "two values"),
        (document(bid(), kind="A36"), "deactivation"),
        (document(bid(status="A99")), "marketObjectStatus.status is 'A99'"),
        (document(bid(mw=[-1])), "from zero up"),
        (document(bid(mw=[3000])), "above the limit"),
        (document(bid(mw=[1, 1])), "outside its period"),
        (document(bid(minutes=7)), "do not fill it"),
        (document(bid())[:-9], "not well-formed"),
        (document(bid(mw=["&ten;"]), head='<!DOCTYPE d [<!ENTITY ten "10">]>'), "DOCTYPE"),
        (document(bid()).replace(":6:2", ":7:0"), "versions 6.0 to 6.4"),
    ],
    ids=lambda value: value if len(value) < 50 else "",
)
def test_what_is_unclear_is_refused(convert, text, cause):
    status, out, said = convert(text, "--meter", WORKS)
    assert (status, out) == (2, "")
    assert cause in said


def test_a_unit_with_no_ean_asks_for_the_flag(convert):
    assert "--meter" in convert(document(bid()))[2]
