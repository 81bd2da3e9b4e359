"""The tables of docs/performance.md."""

import re
from dataclasses import dataclass, field

Cell = str | int | None


def text_of(cell: Cell) -> str:
    return f"{cell:,}" if isinstance(cell, int) else cell or ""


@dataclass
class Table:
    headings: list[str]
    rows: list[list[Cell]] = field(default_factory=list)
    verdicts: dict[str, bool] = field(default_factory=dict)
    """Whether each target or aim in it is met, by name."""

    def judge(self, name: str, is_met: bool, target: Cell) -> str:
        """Records a verdict, and gives the cell that shows it beside its target."""
        self.verdicts[name] = is_met
        return f"{text_of(target)}: {'met' if is_met else '**missed**'}"

    def markdown(self) -> str:
        def line(cells: list[str]) -> str:
            return f"| {' | '.join(cells)} |\n"

        rules = [
            "--:|" if any(isinstance(row[column], int) for row in self.rows) else "---|"
            for column in range(len(self.headings))
        ]
        body = (line([text_of(cell) for cell in row]) for row in self.rows)
        return f"{line(self.headings)}|{''.join(rules)}\n{''.join(body)}"

    def replace_in(self, page: str) -> str:
        """Gives the page with this table in place of the one that has the same first heading."""
        old = re.compile(
            rf"^\| {re.escape(self.headings[0])} \|.*\n\|--.*\n(\|.*\n)*", re.MULTILINE
        )
        if len(old.findall(page)) != 1:
            raise ValueError(f"the page needs one table that starts with '{self.headings[0]}'")
        return old.sub(lambda _: self.markdown(), page)


def summary(tables: list[Table]) -> Table:
    verdicts = {name: is_met for table in tables for name, is_met in table.verdicts.items()}
    missed = [name for name, is_met in verdicts.items() if not is_met]
    counts: list[Cell] = [len(verdicts), len(verdicts) - len(missed)]
    return Table(["Targets and aims", "Met", "Missed"], [[*counts, "; ".join(missed) or "None"]])
