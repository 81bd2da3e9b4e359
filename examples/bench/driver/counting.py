"""Counts the instructions of one run of a program."""

import re
from dataclasses import dataclass
from pathlib import Path

from platforms import BENCH, EMULATOR, Platform, execute


@dataclass(frozen=True)
class Count:
    total: int
    application: int = 0
    """The part in code compiled from examples/bench. Only the host tells it from the rest."""

    def beyond(self, other: "Count", rounds: int = 1) -> "Count":
        """What each of the rounds adds to a run without them."""
        return Count(
            round((self.total - other.total) / rounds),
            round((self.application - other.application) / rounds),
        )


def read_profile(profile: Path) -> Count:
    total = application = 0
    is_application = is_cost_of_call = False
    for line in profile.read_text().splitlines():
        if line.startswith(("fl=", "fi=", "fe=")):
            is_application = Path(line[3:]).is_relative_to(BENCH)
        elif line[:1].isdigit() and not is_cost_of_call:
            cost = int(line.split()[1])
            total += cost
            application += cost * is_application
        is_cost_of_call = line.startswith("calls=")
    return Count(total, application)


def count(platform: Platform, program: Path, workload: str, rounds: int) -> tuple[Count, str]:
    """Gives the count and the output. The host's profile stays beside the program."""
    if platform.is_leon3:
        output = execute(EMULATOR, "--count", program, workload, str(rounds))
        return Count(int(re.findall(r"(\d+) instructions", output)[-1])), output
    profile = program.with_name(f"{program.name}.{workload}.{rounds}.callgrind")
    plain = ["--compress-strings=no", "--compress-pos=no", f"--callgrind-out-file={profile}"]
    output = execute("valgrind", "-q", "--tool=callgrind", *plain, program, workload, str(rounds))
    return read_profile(profile), output
