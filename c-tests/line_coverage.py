"""Measures which lines of the library are run by the C tests, or by the fuzzer's corpus.

A line counts once, as run if any configuration ran it. The lines that were not run are listed in
missed.txt in the build folder.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCES = ROOT / "src"
TARGET_PERCENT = 95

CMAKE_OPTIONS = [
    "-DCMAKE_BUILD_TYPE=Debug",
    "-DCORDET_RUST_FLAGS=-Cinstrument-coverage",
    # Nothing refers to the part of the profiler that writes the counts at exit.
    "-DCMAKE_C_FLAGS=-u__llvm_profile_runtime",
    "-DSOAK_CYCLES=1",
]
# A refused build runs no line. c-tests and helgrind repeat tests that also run without them.
CTEST_OPTIONS = [
    "--output-on-failure",
    "--label-exclude",
    "refusal",
    "--exclude-regex",
    "^c-tests$|^helgrind",
]

# For each file, whether each of its lines of code was run.
Lines = dict[Path, dict[int, bool]]


def execute(*command: str | Path) -> str:
    step = subprocess.run(command, capture_output=True, text=True, errors="replace", check=False)
    if step.returncode != 0:
        sys.exit(f"{step.stdout}{step.stderr}FAILED: {' '.join(map(str, command))}")
    return step.stdout


def llvm_tool(name: str) -> str:
    """The format of the counts changes with LLVM, so the tool must be of rustc's version."""
    version = re.findall(r"LLVM version: (\d+)", execute("rustc", "-vV"))[0]
    of_rustup = Path(execute("rustc", "--print", "target-libdir").strip()).parent / "bin" / name
    tool = shutil.which(of_rustup) or shutil.which(f"{name}-{version}")
    if tool is None:
        sys.exit(f"{name} is missing: `rustup component add llvm-tools`, or install llvm-{version}")
    return str(tool)


def run_tests(build: Path) -> list[Path]:
    """Gives the library's object in each configuration."""

    def run_project(source: Path) -> Path:
        name = "default" if source == ROOT else source.name
        execute("cmake", "-S", source, "-B", build / name, *CMAKE_OPTIONS)
        execute("cmake", "--build", build / name)
        execute("ctest", "--test-dir", build / name, *CTEST_OPTIONS)
        print(f"{name}: passed", flush=True)
        return build / name / ("object" if source == ROOT else "cordet/object") / "cordet.o"

    missions = sorted(file.parent for file in ROOT.glob("c-tests/missions/*/CMakeLists.txt"))
    # This mission forbids the heap and stdio, which the profiler needs.
    missions.remove(ROOT / "c-tests/missions/profile_c90")
    with ThreadPoolExecutor(max_workers=2) as pool:
        return [path for path in pool.map(run_project, [ROOT, *missions]) if path.exists()]


def run_corpus(build: Path) -> list[Path]:
    execute(ROOT / "c-tests/fuzz/build", build, "-Cinstrument-coverage")
    execute(build / "fuzzer", "-runs=0", ROOT / "build/fuzz/corpus", ROOT / "build/fuzz/seeds")
    return [build / "fuzzer"]


def add_lines(lines: Lines, lcov: str) -> None:
    for record in lcov.split("SF:")[1:]:
        file = ROOT / record.splitlines()[0]
        if file.is_relative_to(SOURCES):
            for number, count in re.findall(r"^DA:(\d+),(\d+)", record, re.MULTILINE):
                lines[file][int(number)] = lines[file].get(int(number), False) or count != "0"


def print_share(name: str, lines: Lines, folder: Path) -> float:
    results = [run for file in lines if file.is_relative_to(folder) for run in lines[file].values()]
    percent = 100 * sum(results) / len(results)
    print(f"{name:<12}{sum(results):>6} of {len(results):>5} lines {percent:>6.1f}%")
    return percent


def list_missed(lines: Lines) -> str:
    return "".join(
        f"{file.relative_to(ROOT)}:{number}: {text.strip()}\n"
        for file in sorted(lines)
        for number, text in enumerate(file.read_text().splitlines(), 1)
        if not lines[file].get(number, True)
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["tests", "corpus"])
    parser.add_argument("build", type=Path, help="the folder to build in")
    arguments = parser.parse_args()
    build = arguments.build.resolve()
    llvm_cov, llvm_profdata = llvm_tool("llvm-cov"), llvm_tool("llvm-profdata")

    counts, profile = build / "counts", build / "counts.profdata"
    shutil.rmtree(counts, ignore_errors=True)
    os.environ["LLVM_PROFILE_FILE"] = str(counts / "%m.profraw")
    objects = run_tests(build) if arguments.what == "tests" else run_corpus(build)
    execute(llvm_profdata, "merge", "-o", profile, *counts.iterdir())

    lines: Lines = defaultdict(dict)
    for path in objects:
        add_lines(
            lines, execute(llvm_cov, "export", "-format=lcov", "-instr-profile", profile, path)
        )
    (build / "missed.txt").write_text(list_missed(lines))

    for layer in sorted({file.relative_to(SOURCES).parts[0] for file in lines}):
        print_share(layer, lines, SOURCES / layer)
    percent = print_share("all", lines, SOURCES)
    print(f"The lines that were not run are in {build / 'missed.txt'}")
    if arguments.what == "tests" and percent < TARGET_PERCENT:
        sys.exit(f"That is below the target of {TARGET_PERCENT}%")
    return 0


if __name__ == "__main__":
    sys.exit(main())
