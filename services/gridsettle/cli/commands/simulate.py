"""`gridsettle simulate`."""

from datetime import UTC, datetime
from typing import Annotated

import typer

from gridsettle.cli.flags import shared
from gridsettle_contracts.months import PRAGUE, QUARTER_HOUR_S, Month, stamp

_FORMS = "2026-03, 2026-03-10, 2026-03-10T10:15, last-month, this-month or now"


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel=shared.SERVICE)(simulate)


def parse_time(text: str) -> datetime:
    """The start of a quarter-hour. With no offset it is Prague time."""
    month = Month.of(now := datetime.now(UTC))
    named = {"now": month.start_of(month.slot_of(now)), "this-month": month.start, "last-month": month.plus(-1).start}
    try:
        instant = named.get(text) or datetime.fromisoformat(f"{text}-01" if len(text) == len("2026-03") else text)
        if instant.tzinfo is None:
            instant = instant.replace(tzinfo=PRAGUE)
            if instant.utcoffset() != instant.replace(fold=1).utcoffset():
                raise typer.BadParameter(f"the clocks change at {text}; add its offset, +01:00 or +02:00")
        instant = instant.astimezone(UTC)
    except (ValueError, OverflowError):
        raise typer.BadParameter(f"{text[:40]!r} is not a time; write it as {_FORMS}") from None
    if instant.timestamp() % QUARTER_HOUR_S:
        raise typer.BadParameter(f"{text} is not the start of a quarter-hour")
    return instant


def _time(meaning: str) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(parser=parse_time, metavar="TIME", help=meaning)
    return option


def simulate(
    sites: Annotated[int, typer.Option(metavar="N", help="How many sites the network has.")] = 100,
    seed: Annotated[int, typer.Option(min=0, metavar="N", help="The same seed gives the same messages.")] = 0,
    start: Annotated[datetime | None, _time(f"The first quarter-hour: {_FORMS}. The default is this-month.")] = None,
    end: Annotated[datetime | None, _time("Stop here, with what is late still unsent. The default is never.")] = None,
    resume: Annotated[datetime | None, _time("Carry on where a run with this --end stopped.")] = None,
    speed: Annotated[
        float | None,
        typer.Option(metavar="X", help="Play the past X times faster than real time. The default is at once."),
    ] = None,
    longest_delay: Annotated[
        int, typer.Option(min=1, max=8_760, metavar="HOURS", help="Of a late activation, value or correction.")
    ] = 24,
    flawless: Annotated[bool, typer.Option("--flawless", help="Nothing is late, estimated or missing.")] = False,
) -> None:
    """Send an invented network's readings to Kafka, with late activations, corrections and gaps."""
    from gridsettle.operations.service import simulate as simulating
    from gridsettle.operations.watching import Watcher
    from gridsettle.simulation.timeline import Mishaps

    start = start or parse_time("this-month")
    mishaps = Mishaps(estimates=0, gaps=0, late_activations=0) if flawless else Mishaps(longest_delay=4 * longest_delay)
    watcher = Watcher(tell=lambda lines: print(*lines, sep="\n", flush=True))
    count, reached = simulating.simulate(sites, seed, start, resume, end, speed, mishaps, watcher)
    print(f"Sent {count} message(s). To carry on, use --start {stamp(start)} --resume {stamp(reached)}.")
