"""Builds CMake projects of tests, runs them with CTest, and adds up the results."""

import argparse
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
MISSIONS = ROOT / "c-tests" / "missions"
SUMMARY = re.compile(r"^(\d+) passed, (\d+) failed$", re.MULTILINE)


@dataclass
class Result:
    passed: int = 0
    failed: int = 0
    log: str = ""

    def add(self, other: "Result") -> None:
        self.passed += other.passed
        self.failed += other.failed
        self.log += other.log


@dataclass
class Project:
    name: str
    source: Path
    build: Path

    @property
    def cargo(self) -> Path:
        return self.build / ("cargo" if self.source == ROOT else "cordet/cargo")

    def mentions(self, text: str) -> bool:
        """Whether `text` can select a test here; if not, the project need not be built."""
        folder = ROOT / "c-tests" if self.source == ROOT else self.source
        files = [*folder.glob("*.c"), *folder.glob("fuzz/*.c"), folder / "CMakeLists.txt"]
        return text in self.name or any(text in f"{f.name} {f.read_text()}" for f in files)


def execute(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        check=False,
    )


def count(case: ElementTree.Element, only: str) -> Result:
    """A suite counts as its tests, and any other CTest test as one."""
    name, output = case.get("name", ""), case.findtext("system-out", "")
    has_passed = case.get("status") == "run"
    summaries = SUMMARY.findall(output)
    if summaries:
        passed, failed = map(int, summaries[-1])
        if only and passed + failed == 0:
            return Result()
    else:
        passed, failed = int(has_passed), 0
    if has_passed and not failed:
        return Result(passed)
    return Result(passed, max(failed, 1), f"{output}FAILED {name}\n")


def run(project: Project, options: list[str], only: str) -> Result:
    if only in project.name:
        only = ""
    configure = ["-S", str(project.source), "-B", str(project.build), f"-DONLY={only}", *options]
    for arguments in configure, ["--build", str(project.build), "--parallel", "2"]:
        step = execute("cmake", *arguments)
        if step.returncode != 0:
            return Result(failed=1, log=f"{step.stdout}FAILED to build {project.name}\n")

    report = project.build / "results.xml"
    report.unlink(missing_ok=True)
    whole_output = ["--test-output-size-passed", "9999999", "--test-output-size-failed", "9999999"]
    step = execute("ctest", "--test-dir", project.build, "--output-junit", report, *whole_output)
    if not report.exists():
        return Result(failed=int(step.returncode != 0), log=step.stdout)
    result = Result()
    for case in ElementTree.parse(report).iter("testcase"):
        result.add(count(case, only))
    return result


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder to build in")
    parser.add_argument("options", nargs=argparse.REMAINDER, help="options for CMake")
    parser.add_argument("--only", default="", help="part of a mission's, file's or test's name")
    parser.add_argument("--default", action="store_true", help="also the default configuration")
    arguments = parser.parse_args()
    build = arguments.build.resolve()

    folders = sorted(file.parent for file in MISSIONS.glob("*/CMakeLists.txt"))
    projects = [Project(folder.name, folder, build / folder.name) for folder in folders]
    if arguments.default:
        projects.insert(0, Project("default", ROOT, build / "default"))
    named = [project for project in projects if project.name == arguments.only]
    projects = named or [project for project in projects if project.mentions(arguments.only)]

    # Each project has a Cargo folder of its own. Starting it as a copy of another spares it
    # compiling `core` and the dependencies, and Cargo rebuilds whatever the copy has wrong.
    seed = build / "cargo-seed"

    def run_seeded(project: Project) -> Result:
        if seed.exists() and not project.cargo.exists():
            shutil.copytree(seed, project.cargo)
        result = run(project, arguments.options, arguments.only)
        print(f"{result.log}{project.name}: {result.passed} of {result.passed + result.failed}")
        sys.stdout.flush()
        return result

    total = Result()
    while projects and not seed.exists():
        first = projects.pop(0)
        total.add(run_seeded(first))
        if first.cargo.exists():
            shutil.copytree(first.cargo, seed)
    with ThreadPoolExecutor(max_workers=2) as pool:
        for result in pool.map(run_seeded, projects):
            total.add(result)

    print(f"{total.passed} passed, {total.failed} failed")
    return 0 if total.passed and not total.failed else 1


if __name__ == "__main__":
    sys.exit(main())
