"""The instructions of each workload: those of 2N rounds less those of N, over N."""

import sys

from counting import Count, count
from platforms import Platform, on_each
from table import Table
from workloads import AIMED_SHARE, GROWTH, Workload

Counts = dict[Workload, Count]


def measure(platform: Platform, workload: Workload) -> Count:
    program = platform.build(workload.program, workload.configuration)
    once, output = count(platform, program, workload.argument, workload.rounds)
    if workload.baseline and f"fingerprint {workload.baseline.fingerprint}" not in output:
        sys.exit(f"{workload.name} has not CORDET C's downlink on {platform.heading}: {output}")
    twice, _ = count(platform, program, workload.argument, 2 * workload.rounds)
    return twice.beyond(once, workload.rounds)


def totals(platforms: list[Platform], counts: list[Counts]) -> Table:
    table = Table(["Workload", "One round", "Target on the host", *(p.heading for p in platforms)])
    for workload, host in counts[0].items():
        # An application that is cheaper than the baseline's earns the library no allowance.
        saving = (
            max(0, workload.baseline.application - host.application) if workload.baseline else 0
        )
        name, target = f"`{workload.name}`", workload.target
        verdict = target and table.judge(name, host.total + saving <= target, target)
        table.rows.append([name, workload.meaning, verdict, *(c[workload].total for c in counts)])
    return table


def growth(host: Counts) -> Table:
    table = Table(["Growth", "Ratio on the host", "Target"])
    total = {workload.name: counted.total for workload, counted in host.items()}
    for program, large, small, most in GROWTH:
        if f"{program} {large}" in total and f"{program} {small}" in total:
            name = f"`{program} {large}` over `{small}`"
            ratio = round(total[f"{program} {large}"] / total[f"{program} {small}"], 2)
            table.rows.append(
                [name, f"{ratio:.2f}", table.judge(name, ratio <= most, f"{most:.2f}")]
            )
    return table


def comparison(host: Counts) -> Table:
    headings = ["CORDET C in all", "Its library", "This library", "Share", "Target", "Aim"]
    table = Table(["Against CORDET C", *headings])
    for workload, counted in host.items():
        if baseline := workload.baseline:
            name = f"`{workload.name}`"
            theirs, ours = (
                baseline.total - baseline.application,
                counted.total - counted.application,
            )
            share = 100 * ours / theirs
            verdicts = [
                table.judge(f"the {kind} of {most}% for {name}", share <= most, f"{most}%")
                for kind, most in (("target", baseline.share), ("aim", AIMED_SHARE))
            ]
            table.rows.append([name, baseline.total, theirs, ours, f"{share:.1f}%", *verdicts])
    return table


def tables(platforms: list[Platform], workloads: list[Workload]) -> list[Table]:
    counts = on_each(platforms, lambda platform: {w: measure(platform, w) for w in workloads})
    return [totals(platforms, counts), growth(counts[0]), comparison(counts[0])]
