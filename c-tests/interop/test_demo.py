"""The demo pass tells the story that its comments say."""

import struct

import pytest
from ground import ALARM, DEMO, NOMINAL, NOTICE, SAFE, downlink, failures, kinds, pack, run


@pytest.fixture(scope="module")
def reports():
    return downlink(DEMO.read_bytes())


def only(reports, *wanted):
    return [report for report in reports if report.kind in wanted]


def test_it_has_no_error_report_and_only_the_intended_failures(reports):
    assert run(DEMO).stderr == b""
    refusals = failures(only(reports, (1, 2), (1, 4), (1, 6), (1, 8), (1, 10)))
    assert [refusal[:2] for refusal in refusals] == [((1, 8), 161), ((1, 2), 251), ((1, 2), 254)]


def test_the_pings_are_answered_at_once_and_on_schedule(reports):
    assert [report.time for report in only(reports, (17, 2))] == [1000.125, 1012]
    assert [report.data for report in only(reports, (17, 4))] == [pack("H", 11)]


def test_each_event_releases_its_action_in_the_next_cycle(reports):
    events = only(reports, (5, 1), (5, 3))
    assert [event.data[:2] for event in events] == [pack("H", NOTICE), pack("H", ALARM)]
    completions = {report.data[3]: report.time for report in only(reports, (1, 7))}
    assert [completions[101], completions[102]] == [event.time + 0.125 for event in events]


def test_the_table_comes_down_as_it_went_up(reports):
    parts = only(reports, (13, 1), (13, 2), (13, 3))
    assert kinds(parts) == [(13, 1), (13, 2), (13, 3)]
    assert b"".join(part.data[4:] for part in parts) == bytes(range(0x10, 0x38))


def test_the_alarm_ends_in_safe_mode_with_the_instrument_cooling(reports):
    (alarm,) = only(reports, (5, 3))
    rows = [(r.time, *struct.unpack(">2xfBB", r.data)) for r in only(reports, (3, 25))]
    assert {mode for time, _, _, mode in rows if time < alarm.time} == {NOMINAL}
    first, last = (row[1:] for row in rows if row[0] > alarm.time)
    assert first[1:] == last[1:] == (0, SAFE)
    assert 30 > first[0] > last[0]


@pytest.mark.parametrize(
    "line",
    [
        "1000.125  TM(17,2)   are-you-alive report",
        "completion failed: command #3, TC(17,3), VER_TST_TO (161), data 0",
        "parameter values: heaterSetPoint = 22",
        "heaterOn = 0, mode = safe",
        "disabled events: EVT_CLST_FULL",
        "informative event: EVENT_NOTICE, monitor 1, scratchU16 above, value 250",
        "last part: transaction 2, part 3, 8 bytes 3031323334353637",
    ],
)
def test_it_prints_names_and_values(line):
    assert line + "\n" in run(DEMO).stdout.decode()
