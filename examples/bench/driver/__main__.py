"""Measures instructions, code, RAM and stack, and prints the tables of docs/performance.md."""

import argparse
import sys
from pathlib import Path

import instructions
import memory
import stack
import worst_cycle
from platforms import Platform, available
from table import Table, summary
from workloads import WORKLOADS

TOPICS = {"cycle": worst_cycle.tables, "memory": memory.tables, "stack": stack.tables}


def measure(platforms: list[Platform], only: str) -> list[Table]:
    if only in TOPICS:
        return TOPICS[only](platforms)
    workloads = [workload for workload in WORKLOADS if only in workload.name]
    if not workloads:
        sys.exit(f"'{only}' is not in a workload's name, nor one of: {', '.join(TOPICS)}")
    tables = instructions.tables(platforms, workloads)
    if not only:
        tables += [table for topic in TOPICS.values() for table in topic(platforms)]
    return [table for table in tables if table.rows]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder to build in")
    parser.add_argument("--only", default="", help=f"part of a workload's name, or {list(TOPICS)}")
    parser.add_argument("--page", default="", help="a Markdown file whose tables to replace")
    arguments = parser.parse_args()

    platforms = available(arguments.build.resolve())
    has_leon3 = platforms[-1].is_leon3
    if arguments.page and (arguments.only or not has_leon3):
        sys.exit("a page takes a whole run: no ONLY, and the tools of `make setup-cross`")

    tables = measure(platforms, arguments.only)
    if any(table.verdicts for table in tables):
        tables.insert(0, summary(tables))
    print("\n".join(table.markdown() for table in tables), end="")
    if not has_leon3:
        print("\nThese are the host's figures alone. For LEON3, first run `make setup-cross`.")

    if arguments.page:
        page = Path(arguments.page)
        text = page.read_text()
        for table in tables:
            text = table.replace_in(text)
        page.write_text(text)


if __name__ == "__main__":
    main()
