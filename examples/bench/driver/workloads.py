"""The workloads of the programs in examples/bench, with their targets on the host."""

from dataclasses import dataclass

from platforms import DEFAULT, LARGE, LEGACY, Configuration


@dataclass(frozen=True)
class Baseline:
    """Instructions with CORDET C of August 2025: x86-64, gcc 12.2, -O2 -DNDEBUG."""

    total: int
    application: int
    fingerprint: str
    """That of the downlink after 1,000 rounds."""
    share: int
    """The target for the library's part, in percent of CORDET C's."""


@dataclass(frozen=True)
class Workload:
    program: str
    argument: str
    meaning: str
    target: int | None = None
    configuration: Configuration = DEFAULT
    rounds: int = 1000
    baseline: Baseline | None = None

    @property
    def name(self) -> str:
        return f"{self.program} {self.argument}"


def legacy(argument: str, meaning: str, target: int, baseline: Baseline) -> Workload:
    return Workload("legacy", argument, meaning, target, LEGACY, baseline=baseline)


def monitor(argument: str, meaning: str) -> Workload:
    return Workload("monitoring", argument, meaning, 80, LARGE, rounds=1920)


WORKLOADS = [
    legacy("ping", "A (17,1) and its four reports", 4640, Baseline(12757, 1942, "0e83d809", 25)),
    legacy("event", "An event report", 1150, Baseline(3111, 500, "52fdb791", 25)),
    legacy("idle", "An idle cycle", 140, Baseline(1302, 10, "00000000", 10)),
    Workload("framework", "ping", "That ping on the built-in packets and services", 3000),
    Workload("framework", "idle", "An idle cycle on them"),
    Workload("housekeeping", "items16", "A report of 16 four-byte items"),
    Workload("housekeeping", "items32", "Of 32"),
    Workload("housekeeping", "items64", "Of 64", 6000),
    Workload("housekeeping", "waiting", "A cycle with 16 reports, none due"),
    Workload("schedule", "idle64", "A cycle with 64 activities, none due"),
    Workload("schedule", "idle2000", "With 2,000", configuration=LARGE),
    Workload("schedule", "release64", "The first of 64 run, and a new last inserted"),
    Workload("schedule", "release2000", "Of 2,000", configuration=LARGE),
    Workload("schedule", "insert64", "A new first of 64 inserted and run"),
    Workload("schedule", "insert2000", "Of 2,000", configuration=LARGE),
    Workload("schedule", "action", "An event raised and its action run"),
    monitor("unsigned64", "One limit check of an `unsigned`, among 64"),
    monitor("unsigned640", "Among 640"),
    monitor("signed64", "Of a `short`, among 64"),
    monitor("signed640", "Among 640"),
    monitor("float64", "Of a `float`, among 64"),
    monitor("float640", "Among 640"),
    monitor("double64", "Of a `double`, among 64"),
    monitor("conditional64", "Of a `float` with a validity condition, among 64"),
    Workload("large_packets", "part992", "A part of 992 bytes sent down", 12 * 992),
]

# Each is a program, a workload on a large table, that on a small one, and their greatest ratio.
GROWTH = [
    ("housekeeping", "items64", "items32", 64 / 32),
    ("housekeeping", "items32", "items16", 32 / 16),
    ("schedule", "idle2000", "idle64", 1.0),
    ("schedule", "release2000", "release64", 1.0),
    ("schedule", "insert2000", "insert64", 2000 / 64),
    ("monitoring", "unsigned640", "unsigned64", 1.0),
    ("monitoring", "signed640", "signed64", 1.0),
    ("monitoring", "float640", "float64", 1.0),
]

# The aim for the library's part of each legacy workload, in percent of CORDET C's.
AIMED_SHARE = 10
