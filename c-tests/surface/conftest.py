"""What the tests of the API's whole surface share: the tree, and the C compiler."""

import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
INCLUDES = [f"-I{ROOT / 'include' / name}" for name in ("", "config", "services")]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def cc():
    """Runs the C compiler on the default configuration, and gives its output."""

    def run(*arguments, source=None):
        command = [os.environ.get("CC", "cc"), "-std=c99", *INCLUDES, *map(str, arguments)]
        result = subprocess.run(command, input=source, capture_output=True, text=True, check=False)
        assert result.returncode == 0, result.stderr
        return result.stdout

    return run
