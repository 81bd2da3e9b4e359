"""Scripts, as people save and type them."""

import codecs
import random
import select
import subprocess

import pytest
from ground import PATIENCE, SATELLITE, command, downlink, failures, kinds, run

PING = command((17, 1))
HEX = PING.hex()
# U+010A and U+0D0A hold the bytes of a line end in UTF-16; U+1F6F0 takes two units.
PLAIN = f"# 20 \u00b0C \u010a \u0d0a \U0001f6f0 zz\ntick 2\n{HEX}\ntick\n"


def answers(script):
    return [(report.kind, report.time) for report in downlink(script)]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_encodings_and_line_ends_read_alike(encoding, mark, line_end):
    text = mark + PLAIN.replace("\n", line_end)
    assert answers(text.encode(encoding)) == [((17, 2), 1000.375)]
    assert b"line 5, column 1:" in run(script=(text + "?").encode(encoding)).stderr


def test_a_comment_may_be_in_a_legacy_code_page():
    assert answers(f"# caf\u00e9\n{HEX}".encode("cp1252")) == [((17, 2), 1000.125)]


def test_joined_files_keep_their_byte_order_marks():
    assert kinds(downlink(2 * (codecs.BOM_UTF8 + f"{HEX}\n".encode()))) == 2 * [(17, 2)]


@pytest.mark.parametrize(
    "line",
    [
        pytest.param(HEX, id="no final newline"),
        pytest.param(HEX.upper(), id="upper case"),
        pytest.param(PING.hex(" "), id="spaces"),
        pytest.param(PING.hex(" ", -2), id="words"),
        pytest.param(PING.hex("\t"), id="tabs"),
        pytest.param(PING.hex(" ").replace(" ", "\u00a0"), id="no-break spaces"),
        pytest.param(f" \t{HEX}  \n\n \n", id="blanks around"),
        pytest.param(f"0x{HEX}", id="0x on the whole"),
        pytest.param(f"0X{HEX.upper()}", id="0X on the whole"),
        pytest.param(" ".join(f"0x{byte:02x}" for byte in PING), id="0x on each"),
        pytest.param("".join(f"0x{byte:02x}" for byte in PING), id="0x on each, joined"),
        pytest.param(", ".join(f"0x{byte:02X}" for byte in PING), id="C array"),
        pytest.param(f"{HEX} # a ping # 00", id="trailing comment"),
        pytest.param(f"{HEX}#", id="empty comment"),
        pytest.param(f"#{'x' * 2_000_000}\n{' ' * 2_000_000}{HEX}", id="very long lines"),
    ],
)
def test_spellings_of_a_packet(line):
    assert answers(line.encode()) == [((17, 2), 1000.125)]


@pytest.mark.parametrize(
    ("line", "cycles"),
    [("tick", 1), ("TICK 3", 3), (" Tick\t08 # a second", 8), ("tick#", 1), ("tick 0", 0)],
)
def test_spellings_of_tick(line, cycles):
    assert answers(f"{line}\n{HEX}".encode()) == [((17, 2), 1000.125 + cycles / 8)]


@pytest.mark.parametrize("script", [b"", b"\n", b"#", codecs.BOM_UTF8, codecs.BOM_UTF16_LE])
def test_an_empty_script_prints_nothing(script):
    result = run(script=script)
    assert (result.returncode, result.stdout, result.stderr) == (0, b"", b"")


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("18a", 4, "odd number of hex digits"),
        ("0x1 0x8", 4, "odd number of hex digits"),
        ("18a# comment", 4, "odd number of hex digits"),
        (f"{HEX}g0", 27, "expected a hex digit; found 'g'"),
        (f"{HEX} tick", 28, "expected a hex digit; found 't'"),
        ("0x", 3, "expected a hex digit; found the end of the line"),
        ("18\u2013a0", 3, "found U+2013"),
        ("18\0", 3, "no UTF-8 or UTF-16 text"),
        ("ping", 1, "expected a packet in hex, 'tick [N]' or a # comment"),
        ("tic", 4, "expected a packet in hex"),
        ("ticks", 5, "one whole decimal number"),
        ("tick -1", 6, "one whole decimal number"),
        ("tick 1.5", 7, "one whole decimal number"),
        ("tick 1 000", 8, "one whole decimal number"),
        ("tick 4294967296", 15, "at most 4294967295 cycles"),
    ],
)
def test_a_line_that_cannot_be_read_stops_the_script(line, column, cause):
    result = run("--hex", script=f"{HEX}\ntick\n{line}\n{HEX}\ntick\n".encode())
    assert result.returncode == 2
    assert f"line 3, column {column}: " in result.stderr.decode()
    assert cause in result.stderr.decode()
    assert len(result.stdout.splitlines()) == 1


def test_a_file_cut_inside_a_character_is_refused():
    assert run(script=HEX.encode("utf-16")[:-1]).returncode == 2
    assert run(script=HEX.encode() + b"\xc3").returncode == 2


def test_a_bad_packet_does_not_stop_the_script():
    too_long = PING + bytes(100_000)
    script = f"18a0\n{too_long.hex()}\n{(too_long * 4).hex()}\n{HEX}".encode()
    *refusals, answer = downlink(script)
    assert failures(refusals) == [((1, 2), 250, len(too_long)), ((1, 2), 250, 256 * 1024)]
    assert answer.kind == (17, 2)
    assert b"CR_FW_ERR_BAD_PCKT" in run(script=script).stderr


def test_every_packet_before_a_tick_is_answered_in_order():
    packets = [command((17, 1), count=count, acks=1) for count in range(1, 101)]
    packets[1::2] = [packet[:-1] for packet in packets[1::2]]
    reports = downlink("\n".join(packet.hex() for packet in packets).encode())
    verdicts = [report.data[:4] for report in reports if report.kind[0] == 1]
    assert verdicts == [packet[:4] for packet in packets]
    assert {report.time for report in reports} == {1000.125}


def test_only_marked_comments_are_printed_and_never_with_hex():
    script = "# hidden\n#> 20 \u00b0C \u2192 \U0001f6f0\n".encode("utf-16")
    assert run(script=script).stdout.decode() == "20 \u00b0C \u2192 \U0001f6f0\n"
    assert run("--hex", script=script).stdout == b""


def test_replies_come_while_standard_input_is_still_open():
    pipe = subprocess.PIPE
    with subprocess.Popen([SATELLITE], stdin=pipe, stdout=pipe, bufsize=0) as process:
        for count, line_end in enumerate(["\n", "\r\n", "\r"], start=1):
            process.stdin.write(f"{command((17, 1), count=count).hex()}\ntick{line_end}".encode())
            assert select.select([process.stdout], [], [], PATIENCE)[0]
            assert b"TM(17,2)" in process.stdout.readline()
    assert process.returncode == 0


def test_a_damaged_script_is_played_or_refused_with_its_line():
    dice = random.Random(1)
    for _ in range(100):
        script = bytearray(PLAIN.encode(dice.choice(["utf-8", "utf-16"])))
        script[dice.randrange(len(script))] = dice.randrange(256)
        result = run(script=bytes(script))
        assert (result.returncode, b": line " in result.stderr) in [(0, False), (2, True)]
