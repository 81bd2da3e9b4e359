"""The instructions of one cycle with every table full, from the program full_load."""

from counting import count
from platforms import Platform, on_each
from table import Table

COSTLIEST_SHOWN = 5
SEATS = 32


def commands(platform: Platform) -> list[str]:
    return platform.run(platform.build("full_load"), "list").split()


def added_by(platform: Platform, load: str, copies: int = 1) -> int:
    """The instructions that the load adds to a run which only sets it up."""
    program = platform.build("full_load")
    with_load, without = (count(platform, program, load, n)[0] for n in (copies, 0))
    return with_load.beyond(without).total


def costliest_first(costs: list[dict[str, int]]) -> list[str]:
    """Orders the commands by their cost on the platform where that is highest."""
    return sorted(costs[0], key=lambda name: -max(cost[name] for cost in costs))


def tables(platforms: list[Platform]) -> list[Table]:
    table = Table(["Load", *(platform.heading for platform in platforms)])
    table.rows.append(["The busy cycle", *on_each(platforms, lambda p: added_by(p, "busy"))])

    costs = on_each(platforms, lambda p: {name: added_by(p, name) for name in commands(p)})
    shown = costliest_first(costs)[:COSTLIEST_SHOWN]
    for name in shown:
        table.rows.append([f"One ({name})", *(cost[name] for cost in costs)])

    # Replies run out in a flood, so the costliest command need not make the costliest flood.
    floods = on_each(platforms, lambda p: {name: added_by(p, name, SEATS) for name in shown})
    worst = costliest_first(floods)[0]
    table.rows.append([f"{SEATS} of ({worst}) in one cycle", *(flood[worst] for flood in floods)])
    return [table]
