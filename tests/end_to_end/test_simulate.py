import json
import signal

import pytest

from devtools.installation import eventually

NETWORK = ("simulate", "--sites", 20, "--seed", 3, "--start", "2026-03")


def sent(installation):
    return sorted(json.dumps(m, sort_keys=True) for t in ("readings", "activations") for m in installation.messages(t))


def test_a_run_that_is_resumed_sends_what_one_run_does_with_its_corrections_and_gaps(installation):
    installation.run(*NETWORK, "--end", "2026-03-03")
    installation.run(*NETWORK, "--resume", "2026-03-03", "--end", "2026-03-06")
    resumed, readings = sent(installation), installation.messages("readings")
    assert len([entry for entry in installation.messages("sites") if "feeds" in entry]) == 20
    assert any(reading.get("status") == "estimated" for reading in readings)
    assert any(reading.get("version") == 1 for reading in readings)
    assert len([reading for reading in readings if "version" not in reading]) < 20 * 5 * 96
    installation.prefix = installation.settings["prefix"] = f"{installation.prefix}.whole"
    installation.run(*NETWORK, "--end", "2026-03-06")
    assert sent(installation) == resumed


def test_an_installation_with_other_sites_gets_nothing(installation):
    installation.run(*NETWORK, "--flawless", "--end", "2026-03-01T01:00")
    assert len(installation.messages("readings")) == 20 * 4
    refused = installation.run("simulate", "--sites", 20, "--seed", 4, status=2)
    assert "a GRIDSETTLE_PREFIX of their own" in refused.stderr
    assert len(installation.messages("readings")) == 20 * 4


def test_an_interrupted_run_says_how_to_carry_on(installation):
    with installation.start(*NETWORK, "--speed", 900) as running:
        try:
            assert "Simulating 20 invented site(s)" in running.stdout.readline()
            eventually(lambda: installation.messages("readings"))
            running.send_signal(signal.SIGINT)
            output, errors = running.communicate(timeout=90)
        finally:
            running.kill()
    assert (running.returncode, errors) == (0, "")
    assert "--start 2026-03-01T00:00+01:00 --resume 2026-03-" in output


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("--sites", 0), "from 1 to"),
        (("--speed", "nan"), "--speed is 1 for real time"),
        (("--start", "2199-01"), "in the future"),
        (("--start", "1980-01"), "would reject"),
        (("--start", "2026-03", "--end", "2026-02"), "--end is not after"),
        (("--start", "2026-03", "--resume", "2026-02"), "--resume is before"),
    ],
)
def test_bad_usage_sends_nothing(installation, arguments, cause):
    assert cause in installation.run("simulate", *arguments, status=2).stderr
    assert installation.messages("sites") == []
