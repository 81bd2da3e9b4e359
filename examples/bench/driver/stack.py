"""Peak stack, from the programs that examples/bench/stack is linked into."""

import re

from platforms import Platform, on_each
from table import Table
from worst_cycle import commands

TARGET = 4096


def largest_leaf_frame(platform: Platform) -> int:
    """A SPARC function that calls nothing can take a frame without a window, and so unseen."""
    if not platform.is_leon3:
        return 0
    code = platform.binutil(
        "objdump", "-d", platform.build("full_load").parent / "cordet/libcordet.a"
    )
    return max(map(int, re.findall(r"\badd +%sp, -(\d+), %sp", code)), default=0)


def peaks(platform: Platform) -> list[int | None]:
    leaf = largest_leaf_frame(platform)

    def peak(label: str, program: str, *arguments: str) -> int:
        output = platform.run(platform.build(program), *arguments)
        return int(re.findall(rf"^{label} (\d+)$", output, re.MULTILINE)[-1]) + leaf

    return [
        peak("painted", "full_load_stack", "busy", "1"),
        max(peak("painted", "full_load_stack", name, "1") for name in commands(platform)),
        peak("frames", "tests_stack") if platform.is_leon3 else None,
    ]


def tables(platforms: list[Platform]) -> list[Table]:
    columns = on_each(platforms, peaks)
    table = Table(["Stack", *(platform.heading for platform in platforms), "Target on LEON3"])
    runs = ("The busy cycle", "The deepest of the costly commands", "The C tests")
    for run, (host, *leon3) in zip(runs, zip(*columns, strict=True), strict=True):
        figures = [figure for figure in leon3 if figure is not None]
        name = f"the stack of t{run[1:]}"
        verdict = table.judge(name, max(figures) <= TARGET, TARGET) if figures else None
        if host or figures:
            table.rows.append([run, host, *leon3, verdict])
    return [table]
