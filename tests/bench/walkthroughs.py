"""Times class-sized walkthroughs, and weighs a trace against the memory that it takes."""
import argparse
import tempfile
from pathlib import Path

from measure import measure, print_table, verdict
from networks import Network

EXAMPLES = Path(__file__).resolve().parents[2] / "tutorials" / "examples"
MOST_MILLISECONDS = 20
REPEATS = 20
TRACE_ARCS = 4_000


def time_walkthroughs(program: Path) -> None:
    rows = [["Command", "Milliseconds", f"Under {MOST_MILLISECONDS}"]]
    for example, *flags in (["kitchen"], ["footbridge"], ["ferry"], ["archive"],
                            ["archive", "--algorithm", "jewell"], ["pipeline"]):
        path = EXAMPLES / f"{example}.yaml"
        milliseconds = 1000 * measure([program, "render", path, *flags], REPEATS).seconds
        rows.append([f"`{' '.join(['render', path.name, *flags])}`", f"{milliseconds:.1f}",
                     verdict(milliseconds < MOST_MILLISECONDS)])
    print_table("Walkthroughs as text, whole process", rows)


def weigh_traces(program: Path, folder: Path) -> None:
    problem, trace = folder / "network.csv", folder / "trace.yaml"
    weights = []
    # One network crashed a little and a lot, so that only the trace's length differs.
    network = Network.draw("time-cost", "deep", TRACE_ARCS)
    network.write_csv(problem)
    deadlines = (network.normal_duration() - 1, network.halfway_deadline())
    for deadline in deadlines:
        writing = measure([program, "trace", problem, "--deadline", deadline, "-o", trace])
        reading = measure([program, "check", trace])
        weights.append([trace.stat().st_size / 1e6, writing.megabytes, reading.megabytes])
    growth = [large - small for small, large in zip(weights[0], weights[-1])]
    print_table(f"Traces of {TRACE_ARCS:,} arcs, in MB", [
        ["Deadline", "The trace", "Peak of `trace`", "Peak of `check`"],
        *([str(deadline), *(f"{value:.1f}" for value in row)]
          for deadline, row in zip(deadlines, weights)),
        ["Memory grows by under a quarter of the trace's growth", "",
         *(verdict(value < growth[0] / 4) for value in growth[1:])]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    program = parser.parse_args().program.resolve()
    time_walkthroughs(program)
    with tempfile.TemporaryDirectory() as folder:
        weigh_traces(program, Path(folder))


if __name__ == "__main__":
    main()
