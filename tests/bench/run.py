"""Times cpmtrace beside CLP, GLPK and LEMON on the same networks, and checks that all agree."""
import argparse
import json
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from measure import Command, Usage, measure, print_table, verdict
from networks import KINDS, SHAPES, Network

HERE = Path(__file__).resolve().parent
TARGET_SIZE = 100_000
# Beyond these sizes a peer takes many minutes.
PEER_LIMITS = {"clp": 100_000, "glpk": 10_000, "lemon": 100_000}


@dataclass
class Result:
    kind: str
    shape: str
    size: int
    ours: dict[str, Usage] = field(default_factory=dict)  # Whole processes: text, json, jewell.
    solve_alone: float = 0
    peers: dict[str, float] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.kind}, {self.shape}"

    @property
    def megabytes(self) -> float:
        return max(usage.megabytes for usage in self.ours.values())


def compile_helper(source: str, folder: Path, flags: Command) -> Path:
    program = folder / Path(source).stem
    command: Command = [os.environ.get("CXX", "c++"), "-O2", "-DNDEBUG", HERE / source, *flags]
    subprocess.run([*map(str, command), "-o", str(program)], check=True)
    return program


def library_flags(program: Path) -> Command:
    libraries = subprocess.check_output(
        ["pkg-config", "--libs", "fmt", "yaml-cpp", "expat", "libzip"], text=True)
    return ["-std=c++20", f"-I{HERE.parents[1] / 'src'}", program.parent / "src" / "libcpmtrace.a",
            *libraries.split()]


def require_agreement(result: Result, who: str, agrees: bool, theirs: object, ours: object) -> None:
    if not agrees:
        sys.exit(f"{result.name}, {result.size} arcs: {who} gives {theirs}, and cpmtrace {ours}")


class Bench:
    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options = options
        self.folder = folder
        self.csv = folder / "network.csv"
        self.timer = compile_helper("solve_timer.cpp", folder, library_flags(options.program))
        if "lemon" in options.peers:
            # LEMON 1.3 uses parts of std::allocator that C++20 has removed.
            self.lemon = compile_helper("lemon_peer.cpp", folder, ["-std=c++17", "-w", "-llemon"])

    def solve(self, *arguments: str | int, repeats: int = 1) -> Usage:
        return measure([self.options.program, "solve", self.csv, *arguments], repeats)

    def work_for_a_tenth_longer(self) -> int:
        answer = json.loads(self.solve("--work", 0, "--format", "json").output)
        curve = [(Fraction(duration), Fraction(work)) for duration, work in answer["curve"]]
        goal = curve[0][0] * 11 / 10
        curve.append((curve[-1][0] + goal, curve[-1][1] + goal * Fraction(answer["last_slope"])))
        (t0, w0), (t1, w1) = next(pair for pair in zip(curve, curve[1:]) if pair[1][0] >= goal)
        return int(w0 + (w1 - w0) * (goal - t0) / (t1 - t0))

    def run(self, kind: str, shape: str, size: int) -> Result:
        print(f"{kind}, {shape}, {size:,} arcs", file=sys.stderr, flush=True)
        result = Result(kind, shape, size)
        network = Network.draw(kind, shape, size)
        network.write_csv(self.csv)
        is_work = kind == "divisible"
        setting = "work" if is_work else "deadline"
        goal = self.work_for_a_tenth_longer() if is_work else network.halfway_deadline()
        repeats = self.options.repeats if size <= TARGET_SIZE else 1

        runs: dict[str, list[str]] = {"text": [], "json": ["--format", "json"]}
        if is_work:
            runs["jewell"] = ["--format", "json", "--algorithm", "jewell"]
        for name, flags in runs.items():
            result.ours[name] = self.solve(f"--{setting}", goal, *flags, repeats=repeats)
        answer = json.loads(result.ours["json"].output)
        if is_work:
            jewell = json.loads(result.ours["jewell"].output)
            for key in ("duration", "curve"):
                require_agreement(result, "Jewell's method", jewell[key] == answer[key],
                                  jewell[key], answer[key])
        for usage in result.ours.values():
            usage.output = ""
        result.solve_alone = float(measure([self.timer, self.csv, setting, goal, repeats]).output)

        duration = Fraction(answer["duration"])
        optimum = duration if is_work else Fraction(answer["cost"])
        for peer in self.options.peers:
            if size > PEER_LIMITS[peer] and not self.options.no_limits:
                continue
            if peer == "lemon":
                self.run_lemon(result, network, duration, Fraction(goal) if is_work else -optimum)
            else:
                self.run_lp_solver(result, peer, network, goal, optimum)
        return result

    def run_lemon(self, result: Result, network: Network, duration: Fraction,
                  expected: Fraction) -> None:
        path = self.folder / "circulation.txt"
        network.write_circulation(path, duration)
        repeats = self.options.repeats if result.size <= TARGET_SIZE else 1
        cost, seconds = measure([self.lemon, path, repeats]).output.split()
        found = Fraction(int(cost), duration.denominator)
        require_agreement(result, "LEMON", found == expected, found, expected)
        result.peers["lemon"] = float(seconds)

    def run_lp_solver(self, result: Result, peer: str, network: Network, goal: int,
                      optimum: Fraction) -> None:
        path = self.folder / "network.lp"
        network.write_lp(path, goal)
        if peer == "clp":
            usage = measure(["clp", path, "-dualSimplex"])
            values = re.findall(r"Optimal objective (\S+)", usage.output)
        else:
            usage = measure(["glpsol", "--lp", path])
            values = re.findall(r"obj = +(\S+)", usage.output) if "OPTIMAL" in usage.output else []
        agrees = bool(values) and math.isclose(float(values[-1]), optimum, rel_tol=1e-6)
        require_agreement(result, peer, agrees, values[-1:] or "no optimum", optimum)
        result.peers[peer] = usage.seconds


def seconds_cell(seconds: float | None) -> str:
    if seconds is None:
        return ""
    return f"{seconds:.{3 if seconds < 1 else 2 if seconds < 10 else 1}f}"


def print_times(results: list[Result]) -> None:
    rows = [["Network", "Arcs", "Text", "JSON", "Jewell", "Peak MB", "CLP", "GLPK", "Solve alone",
             "LEMON"]]
    for result in results:
        times = {name: usage.seconds for name, usage in result.ours.items()} | result.peers
        rows.append([result.name, f"{result.size:,}",
                     *(seconds_cell(times.get(name)) for name in ("text", "json", "jewell")),
                     f"{result.megabytes:.0f}",
                     *(seconds_cell(times.get(name)) for name in ("clp", "glpk")),
                     seconds_cell(result.solve_alone), seconds_cell(times.get("lemon"))])
    print_table("Processor seconds and memory", rows)


def target_rows(result: Result) -> list[list[str]]:
    rows = []
    is_work = result.kind == "divisible"
    if "clp" in result.peers:
        for name, usage in result.ours.items():
            least = 50 if is_work and name != "jewell" else 10
            ratio = result.peers["clp"] / usage.seconds
            label = {"text": "Text", "json": "JSON", "jewell": "Jewell"}[name]
            rows.append([f"{label} at least {least} times as fast as CLP", f"{ratio:.0f} times",
                         verdict(ratio >= least)])
    if "lemon" in result.peers and is_work:
        ratio = result.solve_alone / result.peers["lemon"]
        rows.append(["Solve alone in at most 2 times LEMON's time", f"{ratio:.2f} times",
                     verdict(ratio <= 2)])
    rows.append(["Peak memory under 100 MB", f"{result.megabytes:.0f} MB",
                 verdict(result.megabytes < 100)])
    return [[result.name, *row] for row in rows]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="cpmtrace, in its build folder")
    parser.add_argument("--sizes", type=int, nargs="+", default=[10_000, 100_000, 1_000_000],
                        metavar="ARCS")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=KINDS)
    parser.add_argument("--shapes", nargs="+", choices=SHAPES, default=SHAPES)
    parser.add_argument("--peers", nargs="*", choices=PEER_LIMITS, default=list(PEER_LIMITS))
    parser.add_argument("--no-limits", action="store_true", help="run the peers at every size")
    parser.add_argument("--repeats", type=int, default=3,
                        help="runs of cpmtrace and LEMON, of which the quickest counts")
    options = parser.parse_args()
    options.program = options.program.resolve()
    if min(options.sizes) < 200 or options.repeats < 1:
        parser.error("a size must be at least 200 arcs, and the repeats at least 1")
    for peer, command in (("clp", "clp"), ("glpk", "glpsol")):
        if peer in options.peers and not shutil.which(command):
            parser.error(f"{command} is not installed; run `make bench`, or choose --peers")
    return options


def main() -> None:
    options = parse_options()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options, Path(folder))
        results = [bench.run(kind, shape, size) for kind in options.kinds
                   for shape in options.shapes for size in options.sizes]
    print_times(results)
    targets = [row for result in results if result.size == TARGET_SIZE
               for row in target_rows(result)]
    if targets:
        print_table(f"Targets at {TARGET_SIZE:,} arcs",
                    [["Network", "Target", "Measured", "Verdict"], *targets])
    print("\nAll answers agree.")


if __name__ == "__main__":
    main()
