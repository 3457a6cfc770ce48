#!/usr/bin/env python3
"""Times cpmtrace on crashing tables as people keep them, beside CLP and LEMON."""
import argparse
import json
import math
import random
import re
import sys
import tempfile
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from measure import Command, Usage, measure, print_table
from run import compile_helper, seconds_cell

INDIRECT_COST = 300
PENALTY = 60
BONUS = 25


class Row(NamedTuple):
    after: list[int]
    normal: int
    crash: int
    cost: int
    extra: int

    @property
    def slope(self) -> Fraction:
        return Fraction(self.extra, self.normal - self.crash)


def draw_rows(count: int, longest: int = 30) -> list[Row]:
    """Each activity follows up to three of the 50 before it, and can lose up to half its time."""
    draw = random.Random(11)

    def between(low: int, high: int) -> int:
        return low + int(draw.random() * (high - low + 1))

    rows = []
    for k in range(count):
        after = {k - between(1, min(k, 50)) for _ in range(3 if k else 0)}
        normal = between(2, longest)
        rows.append(Row(sorted(after), normal, normal - between(1, normal // 2),
                        between(100, 900), between(20, 900)))
    return rows


def write_lines(path: Path, lines: Iterator[str]) -> Path:
    path.write_text("".join(f"{line}\n" for line in lines))
    return path


def csv_lines(rows: list[Row], crashes: bool = True) -> Iterator[str]:
    yield "id,after,duration" + (",crash_duration,cost,crash_cost" if crashes else "")
    for k, row in enumerate(rows):
        costs = f",{row.crash},{row.cost},{row.cost + row.extra}" if crashes else ""
        yield f"a{k},{' '.join(f'a{other}' for other in row.after)},{row.normal}{costs}"


def lp_lines(rows: list[Row], due: int | None) -> Iterator[str]:
    """The least total cost, without the normal costs. f is a finish, and s a saving."""
    yield f"Minimize\n {INDIRECT_COST} t" + (f" + {PENALTY} late - {BONUS} soon" if due else "")
    yield from (f" + {float(row.slope)!r} s{k}" for k, row in enumerate(rows))
    yield "Subject To"
    for k, row in enumerate(rows):
        for start in [f" - f{other}" for other in row.after] or [""]:
            yield f" f{k} + s{k}{start} >= {row.normal}"
        yield f" t - f{k} >= 0"
    if due:
        yield f" t - late + soon = {due}"
    yield "Bounds"
    yield from (f" s{k} <= {row.normal - row.crash}" for k, row in enumerate(rows))
    yield "End"


def circulation_lines(rows: list[Row], due: int | None, scale: int) -> Iterator[str]:
    """The dual, for lemon_peer.cpp. Activity k runs from node 2k + 1 to node 2k + 2."""
    last = 2 * len(rows) + 1
    least, most = (INDIRECT_COST + (rate if due else 0) for rate in (BONUS, PENALTY))
    yield f"{last + 1}\n{last} 0 {least * scale} {most * scale} {due or 0}"
    followed = {other for row in rows for other in row.after}
    for k, row in enumerate(rows):
        yield f"{2 * k + 1} {2 * k + 2} 0 {row.slope * scale} {-row.normal}"
        yield f"{2 * k + 1} {2 * k + 2} 0 -1 {-row.crash}"
        for tail in [2 * other + 2 for other in row.after] or [0]:
            yield f"{tail} {2 * k + 1} 0 -1 0"
        if k not in followed:
            yield f"{2 * k + 2} {last} 0 -1 0"


def usage_cells(usage: Usage) -> list[str]:
    return [seconds_cell(usage.seconds), f"{usage.megabytes:.0f}"]


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.lemon = compile_helper("lemon_peer.cpp", folder, ["-std=c++17", "-w", "-llemon"])

    def run(self, *words: str | int | Path) -> Usage:
        command: Command = [self.options.program, *words]
        return measure(command, self.options.repeats)

    def table(self, rows: list[Row], crashes: bool = True) -> Path:
        return write_lines(self.folder / "table.csv", csv_lines(rows, crashes))

    def peer_seconds(self, rows: list[Row], due: int | None, total: Fraction) -> list[float]:
        extra = total - sum(row.cost for row in rows)
        clp = measure(["clp", write_lines(self.folder / "table.lp", lp_lines(rows, due)),
                       "-dualSimplex"])
        by_clp = float(re.findall(r"Optimal objective (\S+)", clp.output)[-1])
        scale = math.lcm(*{row.slope.denominator for row in rows})
        dual = write_lines(self.folder / "dual.txt", circulation_lines(rows, due, scale))
        cost, seconds = measure([self.lemon, dual, 1]).output.split()
        by_lemon = INDIRECT_COST * (due or 0) - Fraction(int(cost), scale)
        if by_lemon != extra or not math.isclose(by_clp, extra, rel_tol=1e-6):
            sys.exit(f"CLP gives {by_clp}, LEMON {by_lemon} and cpmtrace {extra}")
        return [clp.seconds, float(seconds)]

    def least_total_cost(self, size: int) -> Iterator[list[str]]:
        rows = draw_rows(size)
        solve: Command = ["solve", self.table(rows), "--indirect-cost", INDIRECT_COST]
        as_json = self.run(*solve, "--format", "json")
        best = int(json.loads(as_json.output)["duration"])
        for due in (None, best - 10):
            rates: Command = ["--due", due, "--penalty", PENALTY, "--bonus", BONUS] if due else []
            usage = self.run(*solve, *rates)
            total = Fraction(re.findall(r"least total cost is\s+([\d/]+)", usage.output)[0])
            cells = [f"{size:,}", "with a penalty and a bonus" if due else "least total cost",
                     *usage_cells(usage), "", "", ""]
            if size <= self.options.peers_up_to:
                clp, lemon = self.peer_seconds(rows, due, total)
                cells[-3:] = [seconds_cell(clp), f"{clp / usage.seconds:.0f}", seconds_cell(lemon)]
            yield cells
        for name, usage in (("as JSON, with its curve", as_json),
                            ("one deadline", self.run(*solve, "--deadline", best))):
            yield [f"{size:,}", name, *usage_cells(usage), "", "", ""]

    def other_work(self) -> Iterator[list[str]]:
        for longest in (30, 240):
            usage = self.run("solve", self.table(draw_rows(10_000, longest)))
            yield [f"the whole cost curve, denominators up to {longest // 2}", "10,000",
                   *usage_cells(usage)]
        written = self.folder / "written.yaml"
        for size in (10_000, 100_000):
            table = self.table(draw_rows(size), crashes=False)
            measure([self.options.program, "worksheet", table, "--solved", "-o", written])
            yield ["`check` of the solved worksheet for the critical path", f"{size:,}",
                   *usage_cells(self.run("check", table, written))]
        yield ["`render --detail summary --force` of the same", "100,000",
               *usage_cells(self.run("render", table, "--detail", "summary", "--force"))]
        usage = self.run("trace", self.table(draw_rows(2000)), "-o", written)
        yield [f"`trace` of crashing, {written.stat().st_size / 1e6:.0f} MB", "2,000",
               *usage_cells(usage)]
        yield ["`check` of that trace", "2,000", *usage_cells(self.run("check", written))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--sizes", type=int, nargs="*", default=[30_000, 100_000])
    parser.add_argument("--peers-up-to", type=int, default=100_000, metavar="ACTIVITIES",
                        help="the peers take some minutes each at 100,000")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options, Path(folder))
        print_table("Crashing tables",
                    [["Activities", "Question", "Seconds", "Peak MB", "CLP", "Ratio", "LEMON"],
                     *(row for size in options.sizes for row in bench.least_total_cost(size))])
        print_table("Long curves, worksheets, walkthroughs and traces",
                    [["Work", "Activities", "Seconds", "Peak MB"], *bench.other_work()])


if __name__ == "__main__":
    main()
