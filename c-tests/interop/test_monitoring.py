"""Service 12 through the satellite: the bytes of its reports, and how they print."""

import math

import pytest
from ground import (
    ALARM,
    MODE,
    NOTICE,
    SCRATCH_F32,
    SCRATCH_I32,
    SCRATCH_U16,
    contents,
    pack,
    time_code,
)

ALWAYS = bytes(10)
IN_NOMINAL = pack("HII", MODE, 0xFF, 1)
FUNCTIONAL_FAILURE = 8

# Monitor id, item, validity and period; then repetitions, check type and criteria.
EXPECTED = pack("HH", 1, SCRATCH_U16) + IN_NOMINAL + pack("H", 1)
EXPECTED_CHECK = pack("BBIHIH", 1, 0, 0xFF, 0, 0, NOTICE)
LIMIT = pack("HH", 2, SCRATCH_I32) + ALWAYS + pack("H", 1)
LIMIT_CHECK = pack("BBiHiH", 1, 1, -5, ALARM, 5, 0)
DELTA = pack("HH", 3, SCRATCH_F32) + ALWAYS + pack("H", 1)
DELTA_CHECK = pack("BBfHfHB", 1, 2, -0.5, 0, 0.5, NOTICE, 1)
MONITORS = [(EXPECTED, EXPECTED_CHECK), (LIMIT, LIMIT_CHECK), (DELTA, DELTA_CHECK)]


@pytest.fixture
def monitored(satellite):
    """Three monitors, whose first transitions have been reported. The next cycle is at 1002."""
    satellite.send((12, 5), pack("H", 3) + b"".join(head + check for head, check in MONITORS))
    satellite.send((12, 1), pack("4H", 3, 1, 2, 3))
    (report,) = satellite.tick(15)
    assert (report.kind, report.data[:2]) == ((12, 12), pack("H", 3))
    return satellite


def test_definition_and_status_reports(monitored):
    definitions = pack("HH", 8, 3) + b"".join(head + b"\1" + check for head, check in MONITORS)
    assert contents(monitored.ask((12, 8), pack("H", 0))) == [((12, 9), definitions)]
    monitored.do((12, 2), pack("HH", 1, 2))
    status = pack("HHBHBHB", 3, 1, 1, 2, 0, 3, 1)
    assert contents(monitored.ask((12, 13))) == [((12, 14), status)]

    text = monitored.readable()
    assert "monitor 1, scratchU16, valid while mode & 0x000000ff = 0x00000001, period 1" in text
    assert "repetitions 1: mask 0x000000ff, expected 0 (EVENT_NOTICE)\n" in text
    assert "always valid, period 1, enabled, repetitions 1: limits -5 (EVENT_ALARM) to 5\n" in text
    assert "delta -0.5 to 0.5 (EVENT_NOTICE), averaged over 1\n" in text
    assert "monitor status: 1 enabled, 2 disabled, 3 enabled\n" in text


def test_violations_give_events_and_transitions(monitored):
    monitored.set(SCRATCH_U16, "H", 7)
    monitored.set(SCRATCH_I32, "i", -6)
    when = time_code(1002)
    transitions = pack("HHHBIIIBB", 2, 1, SCRATCH_U16, 0, 0xFF, 7, 0, 0, 3) + when
    transitions += pack("HHBiiBB", 2, SCRATCH_I32, 1, -6, -5, 0, 3) + when

    assert contents(monitored.tick(16)) == [
        ((5, 1), pack("HHHBI", NOTICE, 1, SCRATCH_U16, 3, 7)),
        ((5, 3), pack("HHHBi", ALARM, 2, SCRATCH_I32, 3, -6)),
        ((12, 12), transitions),
    ]
    assert contents(monitored.ask((12, 10))) == [((12, 11), transitions)]

    text = monitored.readable()
    assert "EVENT_ALARM, monitor 2, scratchI32 below, value -6\n" in text
    assert "scratchU16 & 0x000000ff = 7, expected 0: as expected -> unexpected at 1002.000" in text
    assert "scratchI32 = -6, limit -5: within limits -> below at 1002.000\n" in text


@pytest.mark.parametrize("value", [0.75, math.inf, math.nan])
def test_a_jump_breaks_a_delta_check(monitored, value):
    monitored.set(SCRATCH_F32, "f", value)
    assert contents(monitored.tick()) == [((5, 1), pack("HHHBf", NOTICE, 3, SCRATCH_F32, 4, value))]


def test_a_functional_monitor_fails_with_its_members(monitored):
    members = pack("HB3H", FUNCTIONAL_FAILURE, 2, 2, 1, 2)
    monitored.do((12, 23), pack("HB", 1, 4) + ALWAYS + members)
    monitored.do((12, 17))
    monitored.do((12, 19), pack("HB", 1, 4))
    monitored.do((12, 21), pack("HB", 1, 4))
    definition = pack("HB", 1, 4) + ALWAYS + b"\1\1" + members
    assert contents(monitored.ask((12, 25), pack("H", 0))) == [((12, 26), definition)]

    monitored.set(SCRATCH_U16, "H", 7)
    monitored.set(SCRATCH_I32, "i", 6)
    event = pack("HBHHBHB", FUNCTIONAL_FAILURE, 4, 2, 1, 3, 2, 4)
    assert ((5, 3), event) in contents(monitored.tick(16))
    assert contents(monitored.ask((12, 27))) == [((12, 28), pack("H4B", 1, 4, 1, 1, 3))]

    text = monitored.readable()
    assert "protected, enabled (EVT_FMON_FAIL): fails with 2 of monitors 1, 2\n" in text
    assert "functional monitor 4: monitor 1 unexpected, monitor 2 above\n" in text
    assert "functional monitor 4, protected, enabled: failed\n" in text
