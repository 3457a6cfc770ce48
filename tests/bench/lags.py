#!/usr/bin/env python3
"""Times `solve` on one random project with plain links, with waits, and with all four links."""
import argparse
import random
import tempfile
from pathlib import Path

from measure import measure, print_table


def table(count: int, types: list[str], lags: range) -> str:
    shape, labels = random.Random(1), random.Random(2)
    rows = ["id,duration,after"]
    for k in range(count):
        before = {max(0, k - shape.randint(1, 300)) for _ in range(2 if k else 0)}
        links = [f"A{other} {labels.choice(types)}{labels.choice(lags):+}" if types else f"A{other}"
                 for other in sorted(before)]
        rows.append(f'A{k},{shape.randint(1, 20)},"{", ".join(links)}"')
    return "\n".join(rows) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--size", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    kinds: dict[str, tuple[list[str], range]] = {
        "plain": ([], range(1)), "FS with lags": (["FS"], range(6)),
        "all four, with lags": (["FS", "SS", "FF", "SF"], range(-3, 6))}
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plan.csv"
        for name, (types, lags) in kinds.items():
            path.write_text(table(arguments.size, types, lags))
            command = [arguments.program, "solve", path, "--format", "json"]
            seconds[name] = measure(command, arguments.repeats).seconds
    rows = [[name, f"{time:.2f}", f"{time / seconds['plain']:.2f}"]
            for name, time in seconds.items()]
    print_table(f"{arguments.size:,} activities", [["Links", "Seconds", "Ratio"], *rows])


if __name__ == "__main__":
    main()
