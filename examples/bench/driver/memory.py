"""Code and RAM, from the sections of linked programs and of the archive."""

import re
from pathlib import Path
from typing import NamedTuple

from platforms import LEGACY, Platform, on_each
from table import Table

CODE_TARGET = 96 * 1024
CORDET_C_CODE = 29768

# The initial values of .data are in flash too.
CODE_SECTIONS = (".text", ".rodata", ".data")
RAM_SECTIONS = (".data", ".bss")

# The programs of footprint.cmake that add one part to the framework.
PARTS = {
    "verification": "Service 1",
    "housekeeping": "Service 3",
    "events": "Service 5",
    "schedule": "Service 11",
    "monitoring": "Service 12",
    "large_packets": "Service 13",
    "test": "Service 17",
    "event_action": "Service 19",
    "parameters": "Service 20",
    "control": "The Control Framework",
}
EVERYTHING = "The framework and all of these"


class Size(NamedTuple):
    code: int
    ram: int

    def beyond(self, other: "Size") -> "Size":
        return Size(self.code - other.code, self.ram - other.ram)


def add_up(sections: list[tuple[str, int]]) -> Size:
    def total(prefixes: tuple[str, ...]) -> int:
        return sum(size for name, size in sections if name.startswith(prefixes))

    return Size(total(CODE_SECTIONS), total(RAM_SECTIONS))


def size_of(platform: Platform, file: Path) -> Size:
    sections = re.findall(r"^(\.\S+) +(\d+) ", platform.binutil("size", "-A", file), re.MULTILINE)
    return add_up([(name, int(size)) for name, size in sections])


def sizes(platform: Platform) -> dict[str, Size]:
    folder = platform.build("footprints").parent

    def growth(program: str, base: str) -> Size:
        larger, smaller = (size_of(platform, folder / f"footprint_{p}") for p in (program, base))
        return larger.beyond(smaller)

    return {
        "The framework, with its packets": growth("framework", "nothing"),
        **{title: growth(part, "framework") for part, title in PARTS.items()},
        EVERYTHING: growth("everything", "nothing"),
        "The whole archive, with every export": size_of(platform, folder / "cordet/libcordet.a"),
    }


def library_in_legacy(platform: Platform) -> Size:
    """Adds up the input sections that the link map has from the archive."""
    link_map = platform.build("legacy", LEGACY).with_suffix(".map").read_text()
    kept = link_map.partition("Linker script and memory map")[2]
    sections = re.findall(r"^ (\.\S+)\s+0x\w+ +(0x\w+) cordet/libcordet\.a\(", kept, re.MULTILINE)
    if not sections:
        raise ValueError("the link map of legacy has nothing from cordet/libcordet.a")
    return add_up([(name, int(size, 16)) for name, size in sections])


def links_allocator(platform: Platform) -> bool:
    symbols = platform.binutil("nm", platform.build("legacy", LEGACY))
    return bool(re.search(r" (malloc|calloc|realloc|free)\b", symbols))


def tables(platforms: list[Platform]) -> list[Table]:
    measured = on_each(platforms, sizes)
    legacy = "The library in `legacy`"
    for column, size in zip(measured, on_each(platforms, library_in_legacy), strict=True):
        column[legacy] = size

    headings = [platform.heading for platform in platforms]
    code, ram = Table(["Code", *headings]), Table(["RAM", *headings])
    for name in measured[0]:
        code.rows.append([name, *(column[name].code for column in measured)])
        ram.rows.append([name, *(column[name].ram for column in measured)])

    if platforms[-1].is_for_size:
        small = measured[-1]
        fits = small[EVERYTHING].code <= CODE_TARGET
        legacy_fits = small[legacy].code <= CORDET_C_CODE and not links_allocator(platforms[-1])
        verdicts = {
            EVERYTHING: code.judge("the code with every service", fits, CODE_TARGET),
            legacy: code.judge(
                "the code in `legacy`", legacy_fits, f"{CORDET_C_CODE:,} and no allocator"
            ),
        }
        code.headings.append("Target for MinSizeRel")
        for row, name in zip(code.rows, small, strict=True):
            row.append(verdicts.get(name))
    return [code, ram]
