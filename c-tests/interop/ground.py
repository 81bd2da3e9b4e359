"""A ground station for the example satellite. `spacepackets` makes and parses every packet."""

import os
import struct
import subprocess
from dataclasses import dataclass
from pathlib import Path

from spacepackets.ecss.tc import PusTc
from spacepackets.ecss.tm import PusTm

ROOT = Path(__file__).resolve().parents[2]
SATELLITE = Path(os.environ.get("SATELLITE", ROOT / "build" / "satellite"))
DEMO = ROOT / "examples" / "satellite" / "demo.txt"

APID, GROUND = 0x0A0, 2
ALL_ACKS = 0b1111
TIME_SIZE = 6
CYCLES_PER_SECOND = 8
PATIENCE = 60  # seconds; only a hang takes that long

SET_POINT, SCRATCH_U16, SCRATCH_I32, SCRATCH_F32 = 256, 257, 258, 259
CYCLE_COUNT, TEMPERATURE, HEATER_ON, MODE = 260, 261, 262, 263
NOTICE, ALARM = 256, 257
STANDBY, NOMINAL, SAFE = 0, 1, 2

Kind = tuple[int, int]


def pack(layout: str, *values: object) -> bytes:
    """Big-endian fields, in the notation of `struct`."""
    return struct.pack(">" + layout, *values)


def time_code(seconds: float) -> bytes:
    return round(seconds * 65536).to_bytes(TIME_SIZE, "big", signed=seconds < 0)


def command(
    kind: Kind,
    data: bytes = b"",
    *,
    count: int = 1,
    acks: int = 0,
    apid: int = APID,
    source: int = GROUND,
) -> bytes:
    packet = PusTc(
        service=kind[0],
        message_subtype=kind[1],
        apid=apid,
        app_data=data,
        seq_count=count,
        source_id=source,
        ack_flags=acks,
    )
    return bytes(packet.pack())


@dataclass(frozen=True)
class Report:
    kind: Kind
    data: bytes
    time: float
    packet: PusTm

    @classmethod
    def parse(cls, raw: bytes) -> "Report":
        """Fails on a wrong CRC, version or length."""
        packet = PusTm.unpack(raw, TIME_SIZE)
        assert packet.packet_len == len(raw)
        time = int.from_bytes(packet.timestamp, "big") / 65536
        kind = (packet.service, packet.message_subtype)
        return cls(kind, bytes(packet.source_data), time, packet)

    def failure(self) -> tuple[Kind, int, int]:
        """The kind, the code and the data of a failure report."""
        code, data = struct.unpack(">BI", self.data[-9:-4])
        return self.kind, code, data


def kinds(reports: list[Report]) -> list[Kind]:
    return [report.kind for report in reports]


def contents(reports: list[Report]) -> list[tuple[Kind, bytes]]:
    return [(report.kind, report.data) for report in reports]


def failures(reports: list[Report]) -> list[tuple[Kind, int, int]]:
    return [report.failure() for report in reports]


def run(*arguments: object, script: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    line = [str(SATELLITE), *map(str, arguments)]
    return subprocess.run(line, input=script, capture_output=True, timeout=PATIENCE, check=False)


def downlink(script: bytes) -> list[Report]:
    result = run("--hex", script=script)
    assert result.returncode == 0, result.stderr
    return [Report.parse(bytes.fromhex(line)) for line in result.stdout.decode().splitlines()]


class Pass:
    """A pass in simulated time. Each step plays the whole script again, which is repeatable."""

    def __init__(self) -> None:
        self._script = ""
        self._played = b""
        self._commands = 0
        self._reports = 0

    def uplink(self, packet: bytes) -> None:
        self._script += packet.hex() + "\n"

    def send(self, kind: Kind, data: bytes = b"", acks: int = 0) -> None:
        self._commands += 1
        self.uplink(command(kind, data, count=self._commands, acks=acks))

    def tick(self, cycles: int = 1) -> list[Report]:
        """Runs cycles, and gives the reports that they send."""
        self._played = f"{self._script}tick {cycles - 1}\n".encode()
        self._script += f"tick {cycles}\n"
        reports = downlink(self._played)[self._reports :]
        self._reports += len(reports)
        return reports

    def ask(self, kind: Kind, data: bytes = b"") -> list[Report]:
        self.send(kind, data)
        return self.tick()

    def do(self, kind: Kind, data: bytes = b"") -> None:
        """Runs a command that must succeed in silence."""
        assert contents(self.ask(kind, data)) == []

    def get(self, item: int, layout: str) -> tuple[float, ...]:
        (report,) = (r for r in self.ask((20, 1), pack("HH", 1, item)) if r.kind == (20, 2))
        assert report.data[:4] == pack("HH", 1, item)
        return struct.unpack(">" + layout, report.data[4:])

    def set(self, item: int, layout: str, *values: float) -> None:
        """Sends the command; the next tick runs it."""
        self.send((20, 3), pack("HH" + layout, 1, item, *values))

    def readable(self) -> str:
        """What the satellite prints without --hex, up to the last tick."""
        return run(script=self._played).stdout.decode()
