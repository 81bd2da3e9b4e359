"""Services 11 and 19 through the satellite: the bytes of their reports, and how they print."""

import pytest
from ground import (
    ALARM,
    APID,
    GROUND,
    NOTICE,
    SCRATCH_U16,
    command,
    contents,
    failures,
    pack,
    time_code,
)

FIRST = command((17, 1), count=101)
SECOND = command((20, 1), pack("HH", 1, SCRATCH_U16), count=102)
EVERYTHING = pack("BHH", 0, 0, 0)


def ids(*counts):
    return pack("H", len(counts)) + b"".join(pack("HHH", GROUND, APID, c) for c in counts)


def insert(satellite, *activities):
    entries = b"".join(b"\1" + time_code(time) + packet for time, packet in activities)
    satellite.send((11, 4), pack("BH", 1, len(activities)) + entries)


def releases(satellite):
    satellite.send((11, 20), pack("HB", 1, 1))
    satellite.send((11, 1))
    return [(report.kind, report.time) for report in satellite.tick(400)]


@pytest.fixture
def loaded(satellite):
    insert(satellite, (1020, SECOND), (1010.5, FIRST))
    assert satellite.tick() == []
    return satellite


def test_commands_run_at_their_release_times(loaded):
    assert releases(loaded) == [((17, 2), 1010.5), ((20, 2), 1020)]


def test_the_time_margin_is_half_a_second(satellite):
    insert(satellite, (1000.625 - 2**-16, FIRST), (1000.625, SECOND))
    assert failures(satellite.tick()) == [((1, 4), 156, 1000)]
    assert releases(satellite) == [((20, 2), 1000.625)]


@pytest.mark.parametrize(("subtype", "data"), [(9, ids(102, 101)), (11, EVERYTHING), (16, b"")])
def test_detail_reports(loaded, subtype, data):
    entries = b"\1\1" + time_code(1010.5) + FIRST + b"\1\1" + time_code(1020) + SECOND
    assert contents(loaded.ask((11, subtype), data)) == [((11, 10), pack("H", 2) + entries)]
    assert "sub-schedule 1, group 1, at 1020.000: TC(20,1) #102\n" in loaded.readable()


@pytest.mark.parametrize(
    ("subtype", "data"),
    [(12, ids(101)), (14, b"\3" + time_code(1010.5) + pack("HBHB", 1, 1, 1, 1))],
)
def test_summary_reports(loaded, subtype, data):
    entry = b"\1\1" + time_code(1010.5) + pack("HHH", GROUND, APID, 101)
    assert contents(loaded.ask((11, subtype), data)) == [((11, 13), pack("H", 1) + entry)]
    assert "at 1010.500: source 2, APID 160, command #101\n" in loaded.readable()


@pytest.mark.parametrize(
    ("subtype", "data", "expected"),
    [
        (5, ids(101), [((20, 2), 1020)]),
        (6, b"\2" + time_code(1020) + bytes(4), [((17, 2), 1010.5)]),
        (7, time_code(10) + ids(101), [((20, 2), 1020), ((17, 2), 1020.5)]),
        (8, time_code(-0.5) + EVERYTHING, [((17, 2), 1010), ((20, 2), 1019.5)]),
        (15, time_code(0.01), [((17, 2), 1010.625), ((20, 2), 1020.125)]),
        (25, pack("HB", 1, 1), []),
    ],
)
def test_deleting_shifting_and_disabling(loaded, subtype, data, expected):
    loaded.do((11, subtype), data)
    assert releases(loaded) == expected


def test_status_reports(loaded):
    loaded.do((11, 22), pack("HBB", 1, 3, 0))
    assert contents(loaded.ask((11, 26))) == [((11, 27), pack("H4B", 2, 1, 1, 3, 0))]
    assert contents(loaded.ask((11, 18))) == [((11, 19), pack("HBB", 1, 1, 0))]
    assert "group status: 1 enabled, 3 disabled\n" in loaded.readable()


def test_event_action_reports(satellite):
    notice, alarm = pack("HH", APID, NOTICE), pack("HH", APID, ALARM)
    satellite.do((19, 1), pack("H", 2) + notice + FIRST + alarm + SECOND)
    satellite.do((19, 4), pack("H", 1) + alarm)

    status = pack("H", 2) + notice + b"\0" + alarm + b"\1"
    assert contents(satellite.ask((19, 6))) == [((19, 7), status)]
    definition = pack("H", 1) + alarm + b"\1" + SECOND
    assert contents(satellite.ask((19, 10), pack("H", 1) + alarm)) == [((19, 11), definition)]
    assert "APID 160, EVENT_NOTICE disabled\n" in satellite.readable()
    assert "APID 160, EVENT_ALARM enabled: TC(20,1) #102\n" in satellite.readable()
    assert failures(satellite.ask((19, 2), pack("H", 1) + alarm)) == [
        ((1, 4), 176, ALARM),
        ((1, 4), 179, 0),
    ]
