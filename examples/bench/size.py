"""The flash that the library takes in the legacy application, on a LEON3 and optimised for size.

It is the code, constants and initial data that the linker keeps from the archive. That includes
the application's tables of kinds, which are compiled into it, but not memcpy and its kin.
"""

import re
import shutil
from pathlib import Path

from programs import HERE, build, execute

NAME = "legacy size"
CORDET_C = 29_768
"""The code of CORDET C and FW Profile C in the same application, with -Os. It is the target."""

ALLOCATOR = {"malloc", "calloc", "realloc", "free"}
LEON3 = (
    f"--toolchain={HERE.parent.parent / 'cmake' / 'leon3.cmake'}",
    "-DCMAKE_BUILD_TYPE=MinSizeRel",
    "-DCMAKE_EXE_LINKER_FLAGS_MINSIZEREL=-Wl,-Map=link.map",
)
# An input section in a link map: its name, address, size and file.
SECTION = re.compile(r"^ \.(text|rodata|data)\S*\s+0x\w+\s+(0x\w+) \S*\(cordet\.o\)", re.MULTILINE)


def report(root: Path) -> str:
    if shutil.which("sparc64-linux-gnu-gcc") is None:
        return f"{NAME}: not measured, since it needs `make setup-cross`"
    program = build(root, "legacy", LEON3)

    _, _, kept = program.with_name("link.map").read_text().partition("Linker script and memory map")
    sections = [(kind, int(size, 16)) for kind, size in SECTION.findall(kept)]
    flash = sum(size for _, size in sections)
    code = sum(size for kind, size in sections if kind == "text")
    allocator = sorted(ALLOCATOR & set(execute("readelf", "-sW", program).split()))

    verdict = "met" if 0 < flash <= CORDET_C and not allocator else "MISSED"
    return (
        f"{NAME} on LEON3: {flash:,} bytes of flash, {code:,} of them code; "
        f"CORDET C {CORDET_C:,} of code; allocator: {', '.join(allocator) or 'none'}  {verdict}"
    )
