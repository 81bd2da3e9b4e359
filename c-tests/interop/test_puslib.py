"""Services 3, 5 and 20 against `puslib`, which implements them too.

Each command goes both to the satellite and to puslib's services, and the replies must agree.
"""

import pytest
from ground import (
    ALARM,
    APID,
    GROUND,
    NOTICE,
    SCRATCH_F32,
    SCRATCH_I32,
    SCRATCH_U16,
    SET_POINT,
    pack,
)
from puslib import AckFlag, CucTime, PusTcPacket, PusTmPacket, get_policy
from puslib.ident import PusIdent
from puslib.parameter import Int32Parameter, Real32Parameter, UInt8Parameter, UInt16Parameter
from puslib.services import EventReporting, Housekeeping, ParameterManagement, RequestVerification
from puslib.services.pus_005_event_reporting import Severity
from puslib.streams.buffer import QueuedOutput

HOUSEKEEPING = {"create": 1, "enable": 5, "disable": 6, "structure": 9, "delete": 3}
HOUSEKEEPING |= {"once": 27, "append": 29, "interval": 31, "properties": 33}
DIAGNOSTIC = {"create": 2, "enable": 7, "disable": 8, "structure": 11, "delete": 4}
DIAGNOSTIC |= {"once": 28, "append": 30, "interval": 32, "properties": 34}
SID = pack("BH", 1, 7)


def parse(report):
    time_format = CucTime(has_preamble=False)
    packet = PusTmPacket.deserialize(bytes(report.packet.pack()), cuc_time=time_format)
    assert (packet.apid, packet.destination, float(packet.time)) == (APID, GROUND, report.time)
    return packet.service, packet.subservice, packet.source_data


class Twins:
    def __init__(self, satellite):
        self.satellite = satellite
        self.output = QueuedOutput()
        self.ident = PusIdent(APID)
        self.items = {
            SET_POINT: Real32Parameter(20.0),
            SCRATCH_U16: UInt16Parameter(),
            SCRATCH_I32: Int32Parameter(),
            SCRATCH_F32: Real32Parameter(),
        }
        common = (self.ident, RequestVerification(self.ident, self.output), self.output)
        self.services = {
            3: Housekeeping(*common, self.items),
            5: EventReporting(*common),
            20: ParameterManagement(*common, self.items),
        }

    def replies(self):
        packets = [self.output.get() for _ in range(self.output.size)]
        return [(packet.service, packet.subservice, packet.source_data) for packet in packets]

    def ask(self, service, subtype, data=b""):
        """Gives the satellite's replies, and puslib's."""
        packet = PusTcPacket.create(
            apid=APID,
            name=self.ident.next_seq_count(),
            ack_flags=AckFlag.COMPLETION,
            service_type=service,
            service_subtype=subtype,
            source=GROUND,
            data=data or None,
        )
        self.satellite.uplink(packet.serialize())
        self.services[service].enqueue(_with_data(packet))
        self.services[service].process()
        return [parse(report) for report in self.satellite.tick()], self.replies()

    def agree(self, service, subtype, data=b""):
        """The command succeeds in both, with the same replies. Gives their number."""
        ours, theirs = self.ask(service, subtype, data)
        assert ours == theirs
        assert ours[-1][:2] == (1, 7)
        return len(ours) - 1


def _with_data(packet):
    """puslib's services want empty bytes where its packets have None."""
    packet.payload = packet.payload or b""
    return packet


@pytest.fixture
def twins(satellite, monkeypatch):
    policy = get_policy()
    monkeypatch.setattr(policy.housekeeping, "count_type", UInt8Parameter)
    monkeypatch.setattr(policy.event_reporting, "count_type", UInt16Parameter)
    monkeypatch.setattr(policy.function_management, "count_type", UInt16Parameter)  # service 20's
    return Twins(satellite)


def set_scratch(twins):
    values = (SCRATCH_U16, 0xBEEF, SCRATCH_I32, -123456789, SCRATCH_F32, -0.15625)
    assert twins.agree(20, 3, pack("HHHHiHf", 3, *values)) == 0


def test_parameters_are_set_and_reported(twins):
    request = pack("5H", 4, SCRATCH_F32, SET_POINT, SCRATCH_I32, SCRATCH_U16)
    assert twins.agree(20, 1, request) == 1
    set_scratch(twins)
    assert twins.agree(20, 1, request) == 1


@pytest.mark.parametrize("subtypes", [HOUSEKEEPING, DIAGNOSTIC], ids=["housekeeping", "diagnostic"])
def test_a_report_is_defined_changed_and_deleted(twins, subtypes):
    def agree(action, data):
        return twins.agree(3, subtypes[action], data)

    set_scratch(twins)
    agree("create", pack("HHBHHB", 7, 1000, 2, SCRATCH_I32, SET_POINT, 0))
    assert agree("once", SID) == 1
    agree("append", pack("HBHHB", 7, 2, SCRATCH_U16, SCRATCH_F32, 0))
    assert agree("once", SID) == 1
    for action, data in [("enable", SID), ("interval", SID + pack("H", 2000)), ("disable", SID)]:
        agree(action, data)
        assert agree("properties", SID) == 1

    # puslib leaves out the enable status that PUS-C puts after the structure id.
    (ours, _), (theirs, _) = twins.ask(3, subtypes["structure"], SID)
    assert ours == (*theirs[:2], theirs[2][:2] + b"\0" + theirs[2][2:])

    agree("delete", SID)
    agree("create", pack("HHBHB", 7, 1000, 1, SCRATCH_U16, 0))
    assert agree("once", SID) == 1


def test_a_periodic_report_has_the_same_content(twins):
    set_scratch(twins)
    twins.agree(3, 1, pack("HHBHHB", 7, 8, 2, SCRATCH_F32, SCRATCH_U16, 0))
    first, _ = twins.ask(3, 5, SID)
    twins.services[3].update()
    ours = first + [parse(report) for report in twins.satellite.tick(23)]
    assert [reply for reply in ours if reply[0] == 3] == 3 * twins.replies()


def test_events_are_disabled_and_listed(twins):
    twins.services[5].add(NOTICE, Severity.INFO)
    twins.services[5].add(ALARM, Severity.MEDIUM)
    assert twins.agree(5, 7) == 1
    twins.agree(5, 6, pack("HH", 1, ALARM))
    twins.agree(5, 6, pack("HH", 1, NOTICE))
    assert twins.agree(5, 7) == 1
    twins.agree(5, 5, pack("HH", 1, NOTICE))
    assert twins.agree(5, 7) == 1


@pytest.mark.parametrize(("event", "severity"), [(NOTICE, Severity.INFO), (ALARM, Severity.MEDIUM)])
def test_an_event_report_has_the_same_content(twins, event, severity):
    monitor, below = 1, 3
    fields = [UInt16Parameter(monitor), UInt16Parameter(SET_POINT), UInt8Parameter(below)]
    twins.services[5].add(event, severity, dict(enumerate([*fields, Real32Parameter(20.0)])))
    twins.services[5].dispatch(event)

    definition = pack("HH10xHBBfHfH", monitor, SET_POINT, 1, 1, 1, 25.0, event, 30.0, 0)
    twins.satellite.send((12, 5), pack("H", 1) + definition)
    twins.satellite.send((12, 1), pack("HH", 1, monitor))
    assert [parse(report) for report in twins.satellite.tick(2)] == twins.replies()
