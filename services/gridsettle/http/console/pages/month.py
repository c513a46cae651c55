"""The month: how it stands, what to do next, and its sites."""

from aiohttp import web

from gridsettle.http.console.visit import Visit
from gridsettle.operations.desk import deciding
from gridsettle.operations.desk.overview import State
from gridsettle_contracts.deadlines import due_day
from gridsettle_contracts.months import PRAGUE


def show(visit: Visit) -> web.Response:
    query, overview = visit.query, visit.desk.overview(visit.month, visit.grant, visit.watcher)
    duty, due = overview.next_deadline(visit.now)
    return visit.page(
        "month.html",
        overview=overview,
        listed=overview.page(
            query.get("q", ""), query.get("state", ""), query.get("order", "state"), visit.number("page") or 1
        ),
        states=[state for state in State if overview.counts[state]],
        duty=duty,
        due=due,
        due_day=due_day(duty, visit.month),
        due_hour=due.astimezone(PRAGUE).hour,
        runs=deciding.runs(visit.desk, visit.month, visit.grant, visit.watcher),
    )


def act(visit: Visit) -> web.Response:
    action: deciding.Action = "unlock" if visit.typed("action") == "unlock" else "lock"
    deciding.decide(visit.desk, action, visit.month, "", visit.typed("reason"), visit.grant, visit.watcher)
    return visit.go("/", done=action)
