"""Counts the instructions of each workload with callgrind, and prints them beside the targets.

A figure is the count for 2N rounds minus that for N rounds, over N, so start-up drops out. The
application's share is the code compiled from this folder; all the rest counts as the library's.
"""

import argparse
import sys
from dataclasses import dataclass
from pathlib import Path

import size
from programs import HERE, build, execute
from workloads import WORKLOADS, Workload

HOST = ("-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_C_FLAGS_RELEASE=-O2 -g -DNDEBUG")
COLUMNS = "{:32}{:>9}{:>9}{:>13}{:>9}{:>10}{:>13}  {}"


@dataclass(frozen=True)
class Count:
    total: int
    application: int


def read_profile(profile: Path) -> Count:
    total = application = 0
    is_application = is_cost_of_call = False
    for line in profile.read_text().splitlines():
        if line.startswith(("fl=", "fi=", "fe=")):
            is_application = Path(line[3:]).is_relative_to(HERE)
        elif line[:1].isdigit() and not is_cost_of_call:
            cost = int(line.split()[1])
            total += cost
            application += cost * is_application
        is_cost_of_call = line.startswith("calls=")
    return Count(total, application)


def count(program: Path, workload: str, rounds: int) -> tuple[Count, str]:
    profile = program.with_name(f"{program.name}.{workload}.callgrind")
    plain = ["--compress-strings=no", "--compress-pos=no", f"--callgrind-out-file={profile}"]
    output = execute("valgrind", "--tool=callgrind", *plain, program, workload, str(rounds))
    return read_profile(profile), output


def measure(root: Path, workload: Workload) -> Count:
    program = build(root, workload.program, HOST + workload.cmake)
    once, output = count(program, workload.name, workload.rounds)
    if workload.output not in output:
        sys.exit(f"{program.name} {workload.name} printed {output!r}, not {workload.output!r}")
    twice, _ = count(program, workload.name, 2 * workload.rounds)
    return Count(
        round((twice.total - once.total) / workload.rounds),
        round((twice.application - once.application) / workload.rounds),
    )


def verdict(figure: int, target: int | None) -> str:
    return "" if target is None else "met" if figure <= target else "MISSED"


def row(workload: Workload, measured: Count) -> str:
    library = measured.total - measured.application
    figures = [measured.total, workload.target, measured.application, library, workload.baseline]
    # An application that is cheaper than the baseline's earns the library no allowance.
    baseline_application = (workload.baseline or 0) - (workload.baseline_library or 0)
    judged = library + max(measured.application, baseline_application)
    share = f"{library / workload.baseline_library:.1%}" if workload.baseline_library else ""
    return COLUMNS.format(
        f"{workload.program} {workload.name}",
        *("" if figure is None else f"{figure:,}" for figure in figures),
        share,
        verdict(judged, workload.target),
    ).rstrip()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder to build in")
    parser.add_argument("--only", default="", help="part of a row's name")
    arguments = parser.parse_args()
    root = arguments.build.resolve()

    chosen = [w for w in WORKLOADS if arguments.only in f"{w.program} {w.name}"]
    wants_size = arguments.only in size.NAME
    if not chosen and not wants_size:
        sys.exit(f"no workload has '{arguments.only}' in its name")
    headings = ["total", "target", "application", "library", "CORDET C", "library vs C"]
    if chosen:
        print(COLUMNS.format("instructions", *headings, "").rstrip())
    for workload in chosen:
        print(row(workload, measure(root, workload)), flush=True)
    if wants_size:
        print(size.report(root))


if __name__ == "__main__":
    main()
