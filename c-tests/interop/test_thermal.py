"""The thermal loop and its modes."""

import math
import struct

import pytest
from ground import (
    CYCLES_PER_SECOND,
    HEATER_ON,
    MODE,
    NOMINAL,
    SAFE,
    SET_POINT,
    STANDBY,
    TEMPERATURE,
    failures,
    kinds,
    pack,
)

FIVE_MINUTES = 300 * CYCLES_PER_SECOND


def watch(satellite, cycles):
    """The temperature and the heater's state in each of the next cycles."""
    satellite.send((3, 1), pack("HHBHHB", 1, 1, 2, TEMPERATURE, HEATER_ON, 0))
    satellite.send((3, 5), pack("BH", 1, 1))
    samples = [struct.unpack(">2xfB", report.data) for report in satellite.tick(cycles)]
    assert len(samples) >= cycles - 1
    return zip(*samples, strict=True)


@pytest.mark.parametrize("before", [10, 30])
@pytest.mark.parametrize("set_point", [10 + step * 2.5 for step in range(9)])
def test_the_set_point_is_held_after_five_minutes(satellite, before, set_point):
    for value in (before, set_point):
        satellite.set(SET_POINT, "f", value)
        satellite.tick(FIVE_MINUTES)
    temperatures, heater = watch(satellite, 400)
    assert max(abs(temperature - set_point) for temperature in temperatures) < 2
    assert set(heater) == {0, 1}


@pytest.mark.parametrize("set_point", [math.nan, math.inf, -math.inf])
def test_a_set_point_that_is_no_number_is_refused(satellite, set_point):
    satellite.set(SET_POINT, "f", set_point)
    assert failures(satellite.tick()) == [((1, 4), 181, SET_POINT)]
    assert satellite.get(SET_POINT, "f") == (20,)


@pytest.mark.parametrize(("set_point", "held"), [(3e38, 45), (-3e38, 0)])
def test_an_absurd_set_point_is_limited(satellite, set_point, held):
    satellite.set(SET_POINT, "f", set_point)
    satellite.tick(FIVE_MINUTES)
    temperatures, _ = watch(satellite, 400)
    assert max(abs(temperature - held) for temperature in temperatures) < 2


@pytest.mark.parametrize("mode", [STANDBY, SAFE])
def test_the_heater_is_off_outside_nominal_mode(satellite, mode):
    satellite.set(SET_POINT, "f", 30)
    satellite.tick(2)
    assert satellite.get(HEATER_ON, "B") == (1,)

    satellite.do((200, 1), bytes([mode]))
    temperatures, heater = watch(satellite, 400)
    assert set(heater) == {0}
    assert temperatures[-1] < temperatures[0] - 5

    satellite.send((200, 1), bytes([NOMINAL]))
    satellite.send((3, 6), pack("BH", 1, 1))
    satellite.tick(FIVE_MINUTES)
    assert satellite.get(TEMPERATURE, "f")[0] == pytest.approx(30, abs=2)


@pytest.mark.parametrize("first", [STANDBY, NOMINAL, SAFE])
@pytest.mark.parametrize("second", [STANDBY, NOMINAL, SAFE])
def test_any_mode_may_follow_any_other(satellite, first, second):
    for mode in (first, second):
        satellite.send((200, 1), bytes([mode]), acks=0b1000)
    assert kinds(satellite.tick()) == [(1, 7), (1, 7)]
    assert satellite.get(MODE, "B") == (second,)


@pytest.mark.parametrize(
    ("data", "failure"),
    [
        (b"\x03", ((1, 4), 100, 3)),
        (b"\xff", ((1, 4), 100, 255)),
        (b"", ((1, 2), 250, 13)),
        (b"\x02\x00", ((1, 2), 250, 15)),
    ],
)
def test_a_bad_mode_command_changes_nothing(satellite, data, failure):
    assert failures(satellite.ask((200, 1), data)) == [failure]
    assert satellite.get(MODE, "B") == (NOMINAL,)
