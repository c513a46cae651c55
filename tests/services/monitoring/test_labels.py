import hashlib

import pytest

from gridsettle.monitoring.issuer import configured_issuer
from gridsettle.monitoring.labels import system_labels
from gridsettle.simulation.plans import invented_ean
from gridsettle_contracts.errors import Refusal

ONE, OTHER = invented_ean(1), invented_ean(2)


def tag(ean):
    return hashlib.sha256(ean.encode()).hexdigest()[:8]


def test_an_lds_is_named_and_cannot_pass_for_an_operator():
    labels = system_labels(["cez", ONE, OTHER], {ONE: "Areál  Žďár\n", OTHER: "cez"})
    assert labels == {"cez": "cez", ONE: "lds:Areál Žďár", OTHER: "lds:cez"}


def test_systems_that_share_a_name_stay_apart():
    labels = system_labels([ONE, OTHER], {ONE: "Park", OTHER: "Park"})
    assert labels == {ONE: f"lds:Park#{tag(ONE)}", OTHER: f"lds:Park#{tag(OTHER)}"}


@pytest.mark.parametrize("names", [{}, {ONE: ""}, {ONE: ONE}])
def test_an_ean_is_never_a_label(names):
    assert system_labels([ONE], names) == {ONE: f"lds:#{tag(ONE)}"}


def test_an_ean_within_a_name_is_left_out():
    assert system_labels([ONE], {ONE: f"Park {ONE} east"}) == {ONE: "lds:Park east"}


def test_a_mistyped_system_is_refused(monkeypatch):
    monkeypatch.setenv("GRIDSETTLE_SYSTEM", "cze")
    with pytest.raises(Refusal, match="GRIDSETTLE_SYSTEM: 'cze' is none of"):
        configured_issuer()
