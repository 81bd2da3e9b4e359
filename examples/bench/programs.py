"""Builds the benchmark programs, and runs tools on them."""

import subprocess
import sys
import zlib
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent


def execute(*command: str | Path) -> str:
    """Gives a command's output, or ends the run with it."""
    try:
        step = subprocess.run(command, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is not installed")
    if step.returncode != 0:
        line = " ".join(map(str, command))
        sys.exit(f"{step.stdout}{step.stderr}status {step.returncode} from: {line}")
    return step.stdout


@cache
def build(root: Path, program: str, options: tuple[str, ...]) -> Path:
    source = HERE / program if (HERE / program).is_dir() else HERE
    folder = root / f"{source.name}-{zlib.crc32(repr(options).encode()):08x}"
    execute("cmake", "-S", source, "-B", folder, *options)
    execute("cmake", "--build", folder, "--target", program)
    return folder / program
