"""What `make bench` measures."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Workload:
    """One row of the report. Figures are instructions for one round."""

    program: str
    """A C file in this folder, or a folder with a CMake project of its own."""
    name: str
    target: int | None = None
    baseline: int | None = None
    """The figure with CORDET C of August 2025: x86-64, gcc 12.2, -O2 -DNDEBUG."""
    baseline_library: int | None = None
    """The part of `baseline` that is not the application's."""
    output: str = ""
    """What the program must print after `rounds` rounds."""
    rounds: int = 1000
    cmake: tuple[str, ...] = ()
    """Options for CMake, such as -DCORDET_CONFIG_DEFINES=SCD_N_TBA=500."""


LONG_SCHEDULE = ("-DCORDET_CONFIG_DEFINES=SCD_N_TBA=2000",)
MANY_MONITORS = ("-DCORDET_CONFIG_DEFINES=MON_N_PMON=640;MON_N_LIM=640",)

WORKLOADS = [
    # The fingerprints are those of the same downlink from CORDET C.
    Workload("legacy", "ping", 4640, 12757, 10815, output="fingerprint 0e83d809"),
    Workload("legacy", "event", 1150, 3111, 2611, output="fingerprint 52fdb791"),
    Workload("legacy", "idle", 140, 1302, 1292, output="fingerprint 00000000"),
    Workload("framework", "ping", target=3000),
    Workload("framework", "idle"),
    Workload("housekeeping", "items16"),
    Workload("housekeeping", "items32"),
    Workload("housekeeping", "items64", target=6000),
    Workload("housekeeping", "waiting"),
    Workload("schedule", "idle64"),
    Workload("schedule", "idle2000", cmake=LONG_SCHEDULE),
    Workload("schedule", "release64"),
    Workload("schedule", "release2000", cmake=LONG_SCHEDULE),
    Workload("schedule", "insert64"),
    Workload("schedule", "insert2000", cmake=LONG_SCHEDULE),
    Workload("schedule", "action"),
    *(
        Workload("monitoring", name, target=80, rounds=1920, cmake=MANY_MONITORS)
        for name in ("unsigned64", "unsigned640", "signed64", "signed640", "float64", "float640")
    ),
    Workload("monitoring", "double64", target=80, rounds=1920, cmake=MANY_MONITORS),
    Workload("monitoring", "conditional64", target=80, rounds=1920, cmake=MANY_MONITORS),
    Workload("large_packets", "part992", target=12 * 992),
]
