"""The readable output, where the tests of the other services do not show it."""

import re

from ground import (
    CYCLE_COUNT,
    MODE,
    ROOT,
    SCRATCH_F32,
    SCRATCH_I32,
    SCRATCH_U16,
    command,
    pack,
    run,
)
from spacepackets.ecss.tm import PusTm

REPORT_1 = pack("BH", 1, 1)


def messages(text):
    """Each line without its time, its kind's numbers and its indentation."""
    return [re.sub(r"^[\d.]* +(TM\S+ +)?", "", line) for line in text.splitlines()]


def test_housekeeping_with_groups_is_decoded(satellite):
    simple = pack("BHH", 2, SCRATCH_I32, 53)
    groups = pack("BBBHHBBH", 2, 2, 2, CYCLE_COUNT, MODE, 1, 1, SCRATCH_F32)
    satellite.set(SCRATCH_I32, "i", -(2**31))
    satellite.set(SCRATCH_F32, "f", 1.5)
    satellite.send((3, 2), pack("HH", 1, 0) + simple + groups)
    satellite.tick(5)
    for subtype in (28, 11, 34):
        satellite.ask((3, subtype), REPORT_1)

    assert messages(satellite.readable()) == [
        "diagnostics: SID 1, scratchI32 = -2147483648, isGroupInUse = [1 0 0 0]",
        "group 1, sample 1: cycleCount = 4, mode = nominal",
        "group 1, sample 2: cycleCount = 5, mode = nominal",
        "group 2, sample 1: scratchF32 = 1.5",
        (
            "diagnostic structure: SID 1 disabled with interval 0: scratchI32, isGroupInUse; "
            "2 samples of cycleCount, mode; 1 sample of scratchF32"
        ),
        "diagnostic properties: SID 1 disabled with interval 0",
    ]


def test_a_report_that_outlives_its_definition_is_shown_as_bytes(satellite):
    satellite.set(SCRATCH_U16, "H", 0xBEEF)
    satellite.do((3, 1), pack("HHBHB", 1, 0, 1, SCRATCH_U16, 0))
    satellite.send((3, 27), REPORT_1)
    satellite.send((3, 3), REPORT_1)
    satellite.ask((3, 1), pack("HHBHB", 1, 0, 1, SCRATCH_F32, 0))
    assert messages(satellite.readable()) == ["housekeeping: SID 1, 2 bytes beef"]


def test_every_item_has_a_name_and_a_value(satellite):
    header = (ROOT / "include/services/DataPool/CrPsDp.h").read_text()
    items = re.findall(r"DpId([a-z]\w+) = (\d+)", header)
    assert len(items) >= 81
    satellite.ask((20, 1), pack(f"{len(items) + 1}H", len(items), *(int(n) for _, n in items)))
    (line,) = messages(satellite.readable())
    values = dict(pair.split(" = ") for pair in line.split(": ")[1].split(", "))
    assert list(values) == [name for name, _ in items]
    assert (values["timeMargin"], values["onBoardConnectDestLst"]) == ("0.5", "[11 12 0 0]")


def test_the_packets_of_other_applications_are_not_decoded():
    report = PusTm(3, 25, bytes(6), source_data=b"\0\1\2", apid=0x0B0, destination_id=2)
    packets = [report.pack(), command((17, 1), apid=0x020, source=11)]
    result = run(script="\n".join(packet.hex() for packet in packets).encode())
    assert messages(result.stdout.decode()) == [
        "housekeeping from application 11, 3 bytes 000102",
        "TC(17,1) #1 passed on to ground",
    ]


def test_error_reports_go_to_standard_error_with_their_names():
    packets = [command((17, 1), count=1), command((17, 1), count=5, source=7)]
    result = run("--hex", script="\n".join(packet.hex() for packet in packets).encode())
    assert len(result.stdout.splitlines()) == 1
    assert messages(result.stderr.decode()) == [
        "error report crInStreamSCErr (4): sequence count 5 came, 2 was expected",
        "error report crOutCmpSendPcktInvDest (5): no route to application 7",
    ]
