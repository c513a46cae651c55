"""An operator that gets only the written report bills what one who holds all the data bills, or stays provisional."""

from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from gridsettle.operations.folder.settle import settle_folder
from gridsettle.readers.summaries.files import read_summary
from gridsettle.settlement.inputs import Inputs
from gridsettle.settlement.report_revisions import IssuedReport, ReportOutcome
from gridsettle.settlement.terms import Terms
from gridsettle.settlement.walk import FolderSource, Scope, walk
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.sites import Operator
from tests.tariffs.electricity.kit import INNER, M1, M2, M3, PARK, A, B, C, World, czk, ean, feed

MONTH = "2026-04"
TIMES = ("3 10:00", "12 12:00", "20 06:15")
SV = ean(99)


def powers(*kw):
    return st.dictionaries(st.sampled_from(TIMES), st.sampled_from(kw))


def source_of(world, summaries=(), operators=(), reports=None):
    inputs = Inputs(list(world.sites.values()), list(operators), list(summaries), {world.month: world.series})
    return FolderSource(inputs, world.month, reports=reports or {})


def settled(world, summaries=(), **keys):
    return settle_folder(source_of(world, summaries, **keys), Terms(world.book), Scope())


def as_received(output, part, system, folder):
    """Through the bytes of the file."""
    files = [file for file in output.own.reports if file.name.startswith(f"part{part}-{system}-")]
    for file in files:
        (folder / file.name).write_bytes(file.content)
    return [read_summary(folder / file.name) for file in files]


def capacity_lines(output, site):
    (statement,) = (each for each in output.own.statements if each.site == site)
    assert statement.status == "final"
    return {line.key: line.amount for line in statement.lines if line.code.startswith("capacity")}


@settings(max_examples=30, deadline=None)
@given(
    meters=st.sampled_from([(M1, M2, M3), (A, M2, M3), (M1, A, M3)]),
    layout=st.sampled_from(["one feed", "two voltages", "a backup", "a feed that ends"]),
    role=st.sampled_from(["customer", "producer_2", "lds"]),
    draws=st.tuples(*[powers(900, 1500, 2500)] * 3),
    activations=st.dictionaries(st.sampled_from([A, M1, M2, M3]), powers(0, 300, 2000), min_size=1),
)
def test_part_23_tells_the_operator_all_that_the_activations_do(
    tmp_path_factory, meters, layout, role, draws, activations
):
    def operators_data():
        world, booked = World(), {"annual_capacity_kw": 1000, "reserved_input_kw": 9000}
        feeds = {
            "one feed": [feed("VN", *meters, **booked)],
            "two voltages": [feed("VVN", meters[0], **booked), feed("VN", *meters[1:], **booked)],
            "a backup": [feed("VN", meters[0], **booked), feed("VN", *meters[1:], line="backup")],
            "a feed that ends": [feed("VVN", meters[0], last_day="2026-04-15", **booked), feed("VN", *meters[1:])],
        }
        world.site(A, *feeds[layout], role=role, conditions=[world.during("operator_outage", "1 00:00", "30 00:00")])
        for meter, at in zip(meters, draws, strict=True):
            world.draw(meter, 400, at)
        return world

    everything = operators_data()
    for named, at in activations.items():
        everything.down(named, at)
    whole = settled(everything)
    received = as_received(whole, 23, "egd", tmp_path_factory.mktemp("part23"))
    assert capacity_lines(settled(operators_data(), received), A) == capacity_lines(whole, A)


@settings(max_examples=30, deadline=None)
@given(
    knows_its_booking=st.booleans(),
    monthly_kw=st.sampled_from([0, 399, 400, 900]),
    two_feeds=st.booleans(),
    storage_kw=st.sampled_from([0, 500]),
    returns=st.booleans(),
    draw=powers(1100, 1500, 2500),
    activations=st.dictionaries(st.sampled_from([A, B, INNER, C]), powers(100, 700)),
)
def test_part_24_tells_the_operator_all_that_the_sites_do(
    tmp_path_factory, knows_its_booking, monthly_kw, two_feeds, storage_kw, returns, draw, activations
):
    def with_handover(world):
        feeds = [feed("VN", PARK, annual_capacity_kw=600, monthly_capacity_kw={MONTH: monthly_kw})]
        feeds += [feed("VVN", M1, monthly_capacity_kw={MONTH: 300})] * two_feeds
        return world.site(PARK, *feeds, role="lds").draw(PARK, 500, draw).draw(M1, 200, {TIMES[0]: 1800})

    def with_sites(world):
        world.site(A, feed(), operator=PARK).draw(A, 100)
        world.site(B, feed(monthly_capacity_kw={MONTH: storage_kw}), operator=PARK, role="storage")
        world.draw(B, 0, dict.fromkeys(TIMES, 400)).put(B, "export", 0, {"25 18:00": 1000 * returns})
        world.site(INNER, operator=PARK, role="lds").site(C, feed(), operator=INNER).draw(C, 100)
        for named, at in activations.items():
            world.down(named, at)
        return world

    sender = with_sites(with_handover(World()) if knows_its_booking else World().site(PARK, role="lds"))
    received = as_received(settled(sender), 24, PARK, tmp_path_factory.mktemp("part24"))
    whole = settled(with_sites(with_handover(World())))
    assert capacity_lines(settled(with_handover(World()), received), PARK) == capacity_lines(whole, PARK)


def under_sv():
    world = World().site(A, feed(), operator="sv").draw(A, 100).down(A, {TIMES[0]: 300})
    world.site(B, feed(monthly_capacity_kw={MONTH: 500}), operator="sv", role="storage")
    return world.draw(B, 0, {TIMES[0]: 400}).put(B, "export", 0, {"25 18:00": 400})


def test_sv_issues_a_part_24_that_egd_can_bill_by(tmp_path):
    notes = " ".join(settled(under_sv()).notes)
    assert "Part 24 for sv has an empty system column" in notes and "(4.34)" in notes
    output = settled(under_sv(), operators=[Operator(operator_id="sv", ean=SV)])
    egd = World().site(SV, feed(monthly_capacity_kw={MONTH: 1000}), role="lds").draw(SV, 500, {TIMES[0]: 1500})
    # 1,000 - 0.8 × 500 kW stay booked, and the peak falls by 300 + 400 kW to 800.
    assert sorted(capacity_lines(settled(egd, as_received(output, 24, "sv", tmp_path)), SV).values()) == [
        czk("200 * 1.5 * 254.260"),
        Decimal("0.6") * 254260,
    ]


def test_the_part_24_of_sv_waits_for_its_sites_and_is_withdrawn_with_them():
    def outcome(world, reports=None):
        outcomes = walk(source_of(world, reports=reports), Terms(world.book), Scope("sv"))
        (found,) = (each for each in outcomes if isinstance(each, ReportOutcome) and each.draft.part == 24)
        return found

    first = outcome(under_sv())
    assert (first.issue.sender, first.issue.recipient, first.issue.file) == ("sv", "egd", "part24-sv-2026-04.csv")
    issued = {(24, "sv"): IssuedReport(1, first.draft.content)}
    assert outcome(under_sv(), issued).issue is None
    assert outcome(under_sv().draw(B, 0, {TIMES[0]: None})).holds == ("A site that it lists has missing values.",)
    (doubted,) = outcome(under_sv().draw(B, 0, {TIMES[0]: 400_000})).holds
    assert B in doubted and "review" in doubted.lower()
    idle = World().site(A, feed(), operator="sv").draw(A, 100)
    assert (A, Channel.DOWN) not in idle.series and outcome(idle, issued).issue.revision == 2
