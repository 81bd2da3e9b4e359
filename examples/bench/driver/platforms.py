"""Builds the benchmark programs for the host and for LEON3, and runs them."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")

BENCH = Path(__file__).resolve().parents[1]
REPOSITORY = BENCH.parents[1]
EMULATOR = REPOSITORY / "c-tests/leon3/run"
CROSS_PREFIX = "sparc64-linux-gnu-"

RELEASE = ("-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_C_FLAGS_RELEASE=-O2 -g -DNDEBUG")
MIN_SIZE = ("-DCMAKE_BUILD_TYPE=MinSizeRel",)
LEON3 = ("--toolchain", str(REPOSITORY / "cmake/leon3.cmake"))


@dataclass(frozen=True)
class Configuration:
    name: str
    source: Path
    options: tuple[str, ...] = ()


DEFAULT = Configuration("default", BENCH)
LARGE = Configuration(
    "large", BENCH, ("-DCORDET_CONFIG_DEFINES=SCD_N_TBA=2000;MON_N_PMON=640;MON_N_LIM=640",)
)
LEGACY = Configuration("legacy", BENCH / "legacy")


def execute(*command: str | Path) -> str:
    """Gives all that a command prints, or ends the run with it."""
    try:
        step = subprocess.run(command, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is not installed")
    if step.returncode != 0:
        line = " ".join(map(str, command))
        sys.exit(f"{step.stdout}{step.stderr}status {step.returncode} from: {line}")
    return step.stdout + step.stderr


@cache
def configure(folder: Path, source: Path, options: tuple[str, ...]) -> None:
    print(f"building {folder.name}", file=sys.stderr)
    execute("cmake", "-S", source, "-B", folder, *options)


@cache
def make(folder: Path, target: str) -> None:
    execute("cmake", "--build", folder, "--target", target)


@dataclass(frozen=True)
class Platform:
    heading: str
    folder_prefix: Path
    options: tuple[str, ...]

    @property
    def is_leon3(self) -> bool:
        return LEON3[0] in self.options

    @property
    def is_for_size(self) -> bool:
        return MIN_SIZE[0] in self.options

    def build(self, target: str, configuration: Configuration = DEFAULT) -> Path:
        """Gives the path that the target has if it is a program."""
        folder = Path(f"{self.folder_prefix}-{configuration.name}")
        configure(folder, configuration.source, self.options + configuration.options)
        make(folder, target)
        return folder / target

    def run(self, program: Path, *arguments: str) -> str:
        return execute(*([EMULATOR] if self.is_leon3 else []), program, *arguments)

    def binutil(self, tool: str, *arguments: str | Path) -> str:
        return execute(CROSS_PREFIX + tool if self.is_leon3 else tool, *arguments)


def has_cross_tools() -> bool:
    """Whether there is a compiler, and a QEMU in one of the places where the emulator looks."""
    cache_home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    has_qemu = bool(shutil.which("qemu-system-sparc")) or (cache_home / "cordet/qemu").is_dir()
    return has_qemu and bool(shutil.which(CROSS_PREFIX + "gcc"))


def available(root: Path) -> list[Platform]:
    """The host, and then those for LEON3 if they can be built."""
    host = Platform("Host", root / "host", RELEASE)
    release = Platform("LEON3 Release", root / "leon3-release", RELEASE + LEON3)
    small = Platform("LEON3 MinSizeRel", root / "leon3-small", MIN_SIZE + LEON3)
    return [host, release, small] if has_cross_tools() else [host]


def on_each(platforms: list[Platform], measure: Callable[[Platform], T]) -> list[T]:
    """Measures them all at once, which is safe because no two share a build folder."""
    with ThreadPoolExecutor() as pool:
        return list(pool.map(measure, platforms))
