"""Invented sites and loads for the rules' tests. The default month is April 2026: 30 days, 720 hours."""

import math
import re
from collections import defaultdict
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction

import numpy as np

from gridsettle_contracts.ean import check_digit
from gridsettle_contracts.messages.readings import Channel
from gridsettle_contracts.messages.registers import RegisterState
from gridsettle_contracts.messages.sites import Site
from gridsettle_contracts.messages.summaries import Summary
from gridsettle_contracts.months import PRAGUE, Month
from gridsettle_tariffs.electricity.inputs.network import Network
from gridsettle_tariffs.electricity.inputs.received import Received
from gridsettle_tariffs.electricity.inputs.registers import registers_of
from gridsettle_tariffs.electricity.inputs.series import UNSET, Series
from gridsettle_tariffs.electricity.prices.book import book_for
from gridsettle_tariffs.electricity.settle import Options, settle_tree

AS_ISSUED = date(2025, 11, 27)
"""The decree before its amendment, with the renewables component in force."""


def ean(number):
    body = f"859182477{number:08}"
    return body + check_digit(body)


A, B, C, PARK, INNER, M1, M2, M3 = map(ean, range(1, 9))


def czk(arithmetic):
    """Exact arithmetic on decimal numbers, rounded half up to 0.01."""
    exact = eval(re.sub(r"[0-9.]+", r"F('\g<0>')", arithmetic), {"F": Fraction})
    return Decimal(math.floor(abs(exact) * 100 + Fraction(1, 2)) * (-1 if exact < 0 else 1)).scaleb(-2)


def feed(voltage="VN", *meters, **keys):
    """With 2000 kW of reserved input, unless the keys say otherwise. A meter is an EAN or an entry."""
    entries = [{"ean": meter} if isinstance(meter, str) else meter for meter in meters]
    return {"voltage": voltage, "reserved_input_kw": 2000, "meters": entries, **keys}


class World:
    """Sites and their month. A time is a day and a Prague clock, as in `7 10:00`."""

    def __init__(self, month="2026-04", *, law_as_of=None, book=None, whole_kw=False):
        self.month = Month.parse(month)
        self.book = book or book_for(self.month, law_as_of=law_as_of, indicative=True)
        self.options = Options(whole_kw)
        self.sites, self.series, self.summaries, self.operators = {}, {}, [], {}
        self.states = []

    def time(self, when):
        day, clock = when.split()
        return datetime.fromisoformat(f"{self.month}-{int(day):02}T{clock}").replace(tzinfo=PRAGUE)

    def site(self, ean, *feeds, operator="egd", declared=None, **keys):
        declared = {self.month.text: declared} if declared else {}
        self.sites[ean] = Site(ean=ean, operator=operator, feeds=feeds, declared=declared, **keys)
        return self

    def during(self, kind, start, end, **keys):
        return {"kind": kind, "start": self.time(start).isoformat(), "end": self.time(end).isoformat(), **keys}

    def watts(self, usual_kw, at=None):
        """`None` is a missing value."""
        in_watts = {when: UNSET if kw is None else int(Decimal(str(kw)) * 1000) for when, kw in (at or {}).items()}
        values = np.full(self.month.slots, UNSET if usual_kw is None else int(Decimal(str(usual_kw)) * 1000), np.int32)
        for when, power_w in in_watts.items():
            values[self.month.slot_of(self.time(when))] = power_w
        values.flags.writeable = False
        return values

    def put(self, ean, channel, usual_kw, at=None):
        self.series[ean, Channel(channel)] = Series(self.watts(usual_kw, at))
        return self

    def draw(self, ean, usual_kw, at=None):
        """A meter's import. Its other channels are zero until they are given."""
        for channel in (Channel.EXPORT, Channel.REACTIVE_IMPORT, Channel.REACTIVE_EXPORT):
            self.series.setdefault((ean, channel), Series(self.watts(0)))
        return self.put(ean, "import", usual_kw, at)

    def state(self, meter, day, high_kwh=None, **keys):
        """A day is one of 2026, as in `03-31`."""
        self.states.append(RegisterState(meter=meter, day=f"2026-{day}", high_kwh=high_kwh, **keys))
        return self

    def down(self, ean, at):
        return self.put(ean, "down", None, at)

    def receive(self, part, columns, *, booked_kw=None, balancing=None, **keys):
        booked_w = {ean: kw * 1000 for ean, kw in (booked_kw or {}).items()}
        listed = [
            {"ean": ean, "power_w": self.watts(0, at).tolist(), "booked_w": booked_w.get(ean)}
            for ean, at in columns.items()
        ]
        balancing_w = self.watts(0, balancing).tolist() if part == 24 else None
        self.summaries.append(
            Summary(part=part, month=self.month.text, columns=listed, balancing_w=balancing_w, **keys)
        )
        return self

    def network(self):
        return Network(self.sites.values(), self.month)

    def received(self):
        return Received(self.summaries, self.operators, self.network())

    def settle(self, ean):
        network = self.network()
        tree, registers = network.tree_of(ean), registers_of(self.states)
        settled = settle_tree(tree, network, self.series, self.received(), self.book, self.options, registers)
        for result in settled.results.values():
            assert len({line.key for line in result.lines}) == len(result.lines)
            for line in result.lines:
                share = f"{line.share.days} / {line.share.of_days}" if line.share else "1"
                assert line.amount == czk(f"{line.quantity:f} * {line.unit_price:f} * {share}")
                assert line.clause
        return settled

    def result(self, ean=A):
        settled = self.settle(ean)
        assert ean not in settled.refused, settled.refused[ean]
        return settled.results[ean]

    def refusal(self, ean=A):
        settled = self.settle(ean)
        assert ean not in settled.results
        return settled.refused[ean]

    def lines(self, code, ean=A):
        return [line for line in self.result(ean).lines if line.code == code]

    def line(self, code, ean=A):
        (line,) = self.lines(code, ean)
        return line

    def amounts(self, prefix="", ean=A):
        """By code, for the codes that start with `prefix`."""
        totals = defaultdict(Decimal)
        for line in self.result(ean).lines:
            if line.code.startswith(prefix):
                totals[line.code] += line.amount
        return dict(totals)

    def notices(self, ean=A):
        """Each notice's kind, with its hold."""
        return {notice.kind: notice.hold for notice in self.result(ean).notices}
