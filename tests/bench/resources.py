"""Times the shortest schedule beside Gecode's cumulative model, and the priority rules at size."""
import argparse
import itertools
import json
import random
import sys
import tempfile
from pathlib import Path

from measure import measure, print_table, verdict
from resource_instances import instance
from run import compile_helper

GECODE = ["-std=c++17",
          *(f"-lgecode{part}" for part in ("search", "minimodel", "int", "kernel", "support"))]
SORTS = list(itertools.product((1.5, 1.8, 2.1), (0.25, 0.5, 0.75, 1)))


def beside_gecode(program: Path, folder: Path, each: int, seconds: float) -> None:
    peer = compile_helper("gecode_peer.cpp", folder, GECODE)
    rows = [["Strength", "Instances", "Proved", "Seconds", "Gecode proved", "Gecode seconds"]]
    total = [0.0] * 5
    for strength in (0.2, 0.5, 0.7, 1):
        sums = [0.0] * 5
        for seed, (complexity, factor) in itertools.product(range(each), SORTS):
            path = folder / "instance.rcp"
            path.write_text(instance(seed, complexity, factor, strength).patterson())
            ours = measure([program, "solve", path, "--algorithm", "shortest", "--format", "json"])
            theirs = measure([peer, path, str(seconds)])
            answer = json.loads(ours.output)
            best, is_proved = map(int, theirs.output.split())
            duration = int(answer["duration"])
            if 0 <= best < int(answer["lower_bound"]) or (is_proved and duration < best):
                sys.exit(f"Gecode gives {best}, and cpmtrace {duration}, for:\n{path.read_text()}")
            in_time = answer["proved_optimal"] and ours.seconds <= seconds
            more = (1, in_time, ours.seconds, is_proved, theirs.seconds)
            sums = [a + b for a, b in zip(sums, more)]
        total = [a + b for a, b in zip(total, sums)]
        rows.append([str(strength), *(f"{value:.4g}" for value in sums)])
    rows.append(["all", *(f"{value:.4g}" for value in total)])
    print_table(f"30 activities and 4 resources, proved within {seconds:g} s", rows)
    is_met = total[1] >= total[3] and 10 * total[2] <= total[4]
    print(f"\nAs many, in a tenth of the time (1/{total[4] / total[2]:.0f}): {verdict(is_met)}")


def large_table(count: int, most_links: int) -> str:
    rng = random.Random(most_links)
    lines = ["id,after,duration,a,b,c,d"]
    for k in range(count):
        links = rng.randint(0, most_links) if k else 0
        after = {f"T{rng.randrange(max(0, k - 500), k)}" for _ in range(links)}
        numbers = ",".join(str(rng.randint(1, most)) for most in (1000, 10, 10, 10, 10))
        lines.append(f"T{k},{' '.join(sorted(after))},{numbers}")
    return "\n".join(lines) + "\n"


def priority_rules(program: Path, folder: Path) -> None:
    rows = [["Predecessors", "serial", "parallel", "serial, by successors", "Under a second"]]
    limits = [word for name in "abcd" for word in ("--resource", f"{name}=25")]
    for most_links in (0, 4):
        path = folder / "large.csv"
        path.write_text(large_table(10_000, most_links))
        solve = [str(program), "solve", str(path), *limits, "--format", "json", "--algorithm"]
        times = [measure([*solve, *words], 3).seconds
                 for words in (["serial"], ["parallel"], ["serial", "--rule", "successors"])]
        rows.append([f"up to {most_links}", *(f"{time:.2f} s" for time in times),
                     verdict(max(times) < 1)])
    print_table("A priority rule on 10,000 activities and 4 resources", rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("--each", type=int, default=1, help="instances of each of the 48 sorts")
    parser.add_argument("--seconds", type=float, default=10, help="for each instance")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        priority_rules(options.program.resolve(), Path(folder))
        beside_gecode(options.program.resolve(), Path(folder), options.each, options.seconds)


if __name__ == "__main__":
    main()
