"""The simulation of PERT in vectorised NumPy. Prints its own processor time and its chance."""
import csv
import sys
import time
from typing import Any

import numpy as np


def simulate(rows: list[dict[str, str]], runs: int, distribution: str, deadline: float) -> float:
    """Does the work of --runs too: percentiles, a histogram and how often each is critical."""
    random = np.random.default_rng(1)
    start: dict[str, Any] = {}
    finish: dict[str, Any] = {}
    for row in rows:
        a, m, b = (float(row[key]) for key in ("optimistic", "likely", "pessimistic"))
        if distribution == "beta":
            shapes = 1 + 4 * (m - a) / (b - a), 1 + 4 * (b - m) / (b - a)
            drawn = a + (b - a) * random.beta(*shapes, runs)
        elif distribution == "triangular":
            drawn = random.triangular(a, m, b, runs)
        else:
            drawn = random.uniform(a, b, runs)
        ready = np.zeros(runs)
        for earlier in row["after"].split():
            np.maximum(ready, finish[earlier], out=ready)
        start[row["id"]], finish[row["id"]] = ready, ready + drawn
    duration = np.zeros(runs)
    for times in finish.values():
        np.maximum(duration, times, out=duration)
    critical = {name: times == duration for name, times in finish.items()}
    for row in reversed(rows):
        for earlier in row["after"].split():
            critical[earlier] |= critical[row["id"]] & (finish[earlier] == start[row["id"]])
    for flags in critical.values():
        np.count_nonzero(flags)
    np.percentile(duration, [5, 10, 25, 50, 75, 80, 90, 95, 99])
    np.histogram(duration, 40)
    return np.count_nonzero(duration <= deadline) / runs


def main() -> None:
    path, runs, distribution, deadline = sys.argv[1:]
    with open(path, newline="") as file:
        rows = list(csv.DictReader(file))
    began = time.process_time()
    chance = simulate(rows, int(runs), distribution, float(deadline))
    print(time.process_time() - began, chance)


if __name__ == "__main__":
    main()
