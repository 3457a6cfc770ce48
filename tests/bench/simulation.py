"""Times PERT's simulation beside a vectorised NumPy version."""
import argparse
import json
import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import measure, print_table, verdict

ACTIVITIES = 30
REPEATS = 5
PEER = Path(__file__).with_name("numpy_peer.py")


def table() -> str:
    """Each activity after the fourth follows one or two of the eight before it."""
    chance = random.Random(1)
    lines = ["id,after,optimistic,likely,pessimistic"]
    for k in range(ACTIVITIES):
        earlier = chance.sample(range(max(0, k - 8), k), chance.randint(1, 2)) if k > 3 else []
        likely = chance.randint(4, 12)
        lines.append(f"T{k},{' '.join(f'T{j}' for j in earlier)},{likely - chance.randint(1, 3)},"
                     f"{likely},{likely + chance.randint(1, 9)}")
    return "\n".join(lines) + "\n"


def python_with_numpy() -> str:
    """Debian's package serves Debian's own Python, which a version manager may shadow."""
    for python in (sys.executable, "/usr/bin/python3"):
        if subprocess.run([python, "-c", "import numpy"], capture_output=True).returncode == 0:
            return python
    sys.exit("NumPy is not installed; run `make bench`")


def compare(program: Path, path: Path, distribution: str, runs: int) -> list[str]:
    solve: list[str | int | Path] = [program, "solve", path, "--algorithm", "pert", "--format=json"]
    first = json.loads(measure([*solve, "--runs", 1000, "--distribution", distribution]).output)
    deadline = first["simulation"]["percentiles"]["75"]
    ours = measure([*solve, "--runs", runs, "--distribution", distribution, "--deadline", deadline],
                   REPEATS)
    peers = [measure([python_with_numpy(), PEER, path, runs, distribution, deadline])
             for _ in range(REPEATS)]
    seconds, chance = min(tuple(map(float, peer.output.split())) for peer in peers)
    found = json.loads(ours.output)["simulation"]
    error = math.sqrt(2) * float(found["standard_error"])
    if abs(float(found["probability"]) - chance) > 4 * error:
        sys.exit(f"{distribution}: NumPy has the chance {chance}, and we {found['probability']}")
    return [distribution, f"{runs:,}", f"{ours.seconds:.3f}", f"{seconds:.3f}",
            f"{seconds / ours.seconds:.1f}", verdict(ours.seconds < min(seconds, runs / 100_000)),
            f"{ours.megabytes:.0f}", f"{peers[0].megabytes:.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    program = parser.parse_args().program.resolve()
    rows = [["Distribution", "Runs", "cpmtrace", "NumPy", "Ratio",
             "Faster, and under 1 s for 100,000", "Peak MB", "NumPy's MB"]]
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "estimates.csv"
        path.write_text(table())
        for distribution, runs in (("beta", 100_000), ("triangular", 100_000), ("uniform", 100_000),
                                   ("beta", 1_000_000)):
            rows.append(compare(program, path, distribution, runs))
    print_table(f"Processor seconds to simulate {ACTIVITIES} activities", rows)


if __name__ == "__main__":
    main()
