"""Services 1 and 17 against `spacepackets`, over UDP on the loopback address."""

import binascii
import socket
import subprocess

import pytest
from ground import ALL_ACKS, APID, GROUND, PATIENCE, SATELLITE, Report, command, kinds, pack
from spacepackets.ecss.pus_1_verification import ManagedParamsVerification, Service1Tm
from spacepackets.ecss.req_id import RequestId
from spacepackets.ecss.tc import PusTc

LOOPBACK = "127.0.0.1"


class Link:
    def __init__(self, ground, port):
        self.ground, self.port = ground, port

    def send(self, packet):
        self.ground.sendto(packet, (LOOPBACK, self.port))

    def receive(self, count):
        return [Report.parse(self.ground.recv(65536)) for _ in range(count)]


def free_port():
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind((LOOPBACK, 0))
        return probe.getsockname()[1]


@pytest.fixture
def link():
    with socket.socket(type=socket.SOCK_DGRAM) as ground:
        ground.bind((LOOPBACK, 0))
        ground.settimeout(PATIENCE)
        port = free_port()
        line = [SATELLITE, "--udp", str(port), str(ground.getsockname()[1])]
        with subprocess.Popen(line, stderr=subprocess.PIPE, text=True) as process:
            try:
                assert f"commands on {LOOPBACK}:{port}" in process.stderr.readline()
                yield Link(ground, port)
            finally:
                process.terminate()
                process.communicate(timeout=PATIENCE)
        assert process.returncode == 0


def verification(report):
    widths = ManagedParamsVerification(bytes_step_id=2, bytes_err_code=1)
    return Service1Tm.from_tm(report.packet, widths)


def request_id(packet):
    return RequestId.from_sp_header(PusTc.unpack_no_checksum(packet).sp_header)


def test_a_ping_is_acknowledged_and_answered(link):
    ping = command((17, 1), count=77, acks=ALL_ACKS)
    link.send(ping)
    accepted, started, answer, completed = reports = link.receive(4)

    assert kinds(reports) == [(1, 1), (1, 3), (17, 2), (1, 7)]
    for report in (accepted, started, completed):
        assert verification(report).tc_req_id == request_id(ping)
    assert answer.data == b""
    assert [report.packet.seq_count for report in reports] == [1, 2, 3, 4]
    for report in reports:
        header = report.packet.pus_tm_sec_header
        assert (report.packet.apid, header.dest_id, header.message_counter) == (APID, GROUND, 1)


def test_one_peer_answers_and_the_other_times_out(link):
    link.send(command((17, 3), pack("H", 11), count=1))
    link.send(command((17, 3), pack("H", 12), count=2, acks=0b0010))
    reports = {report.kind: report for report in link.receive(3)}

    assert reports[17, 4].data == pack("H", 11)
    assert verification(reports[1, 8]).error_code.val == 161
    assert reports[1, 8].time - reports[1, 3].time == 2.0


PING = command((17, 1))
PING_CRC = binascii.crc_hqx(PING[:-2], 0xFFFF)


@pytest.mark.parametrize(
    ("packet", "code", "data"),
    [
        pytest.param(PING[:-2] + bytes(2), 251, pack("IBBH", PING_CRC, 17, 1, 0), id="CRC"),
        pytest.param(PING + bytes(9000), 250, pack("IBBH", 9013, 17, 1, 0), id="length"),
        pytest.param(command((255, 1)), 254, pack("IBBH", 18, 255, 1, 0), id="kind"),
    ],
)
def test_a_bad_command_is_refused_with_its_code(link, packet, code, data):
    link.send(packet)
    (report,) = link.receive(1)
    refusal = verification(report)
    assert (report.kind, refusal.tc_req_id) == ((1, 2), request_id(packet))
    assert (refusal.error_code.val, refusal.failure_notice.data) == (code, data)


def test_a_command_with_no_route_is_refused(link):
    packet = command((17, 1), apid=20 * 16)
    link.send(packet)
    (report,) = link.receive(1)
    assert (report.kind, report.data) == ((1, 10), packet[:4] + pack("BIBBH", 129, 20, 17, 1, 0))


def test_empty_and_short_datagrams_do_no_harm(link):
    for length in range(11):
        link.send(PING[:length])
    link.send(PING)
    assert kinds(link.receive(1)) == [(17, 2)]


def test_a_ping_for_a_peer_is_passed_on_and_its_answer_passed_back(link):
    ping = command((17, 1), apid=0x0B0)
    link.send(ping[:-2] + bytes(2))
    link.send(command((17, 1), apid=0x0C0))
    link.send(ping)
    (answer,) = link.receive(1)
    assert (answer.kind, answer.packet.apid) == ((17, 2), 0x0B0)

    link.send(PING)
    assert link.receive(1)[0].packet.apid == APID
