"""Instances in the manner of PSPLIB's j30 set, by the parameters that Kolisch and Sprecher use."""
import random
from dataclasses import dataclass


@dataclass
class Instance:
    durations: list[int]
    demands: list[list[int]]
    successors: list[list[int]]
    limits: list[int]

    def patterson(self) -> str:
        rows = [[len(self.durations), len(self.limits)], self.limits]
        for duration, demands, after in zip(self.durations, self.demands, self.successors):
            rows.append([duration, *demands, len(after), *(job + 1 for job in after)])
        return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def network(rng: random.Random, jobs: int, complexity: float) -> list[list[int]]:
    """Three first and three last jobs, at most three links on either side, and no link implied."""
    while True:
        after: list[list[int]] = [[1, 2, 3]] + [[] for _ in range(jobs + 1)]
        reach = [1 << job for job in range(jobs + 2)]
        entering = [0] * (jobs + 2)

        def link(tail: int, head: int) -> None:
            above = [job for job in range(1, tail + 1) if reach[job] >> tail & 1]
            implies = any(reach[head] >> other & 1 for job in above for other in after[job])
            if implies or reach[tail] >> head & 1 or len(after[tail]) == 3 or entering[head] == 3:
                return
            after[tail].append(head)
            entering[head] += 1
            for job in above:
                reach[job] |= reach[head]

        for head in range(4, jobs + 1):
            while not entering[head]:
                link(rng.randint(1, min(head - 1, jobs - 3)), head)
        for tail in range(1, jobs - 2):
            for _ in range(100):
                if not after[tail]:
                    link(tail, rng.randint(max(tail + 1, 4), jobs))
        if not all(after[:jobs - 2]):
            continue
        for _ in range(100 * jobs):
            if sum(map(len, after)) + 3 < complexity * (jobs + 2):
                tail = rng.randint(1, jobs - 3)
                link(tail, rng.randint(max(tail + 1, 4), jobs))
        for tail in range(jobs - 2, jobs + 1):
            after[tail] = [jobs + 1]
        return after


def instance(seed: int, complexity: float, factor: float, strength: float,
             jobs: int = 30) -> Instance:
    """`factor` is the share of the four resources that a job uses. A `strength` of 0 sets each
    limit at the greatest demand, and 1 at the peak of the early schedule."""
    rng = random.Random(f"{seed} {complexity} {factor} {strength}")
    after = network(rng, jobs, complexity)
    durations = [0] + [rng.randint(1, 10) for _ in range(jobs)] + [0]
    used = {(job, rng.randrange(4)) for job in range(1, jobs + 1)}
    while len(used) < factor * 4 * jobs:
        used.add((rng.randint(1, jobs), rng.randrange(4)))
    demands = [[rng.randint(1, 10) if (job, r) in used else 0 for r in range(4)]
               for job in range(jobs + 2)]
    starts = [0] * (jobs + 2)
    for job, heads in enumerate(after):
        for head in heads:
            starts[head] = max(starts[head], starts[job] + durations[job])
    limits = []
    for r in range(4):
        least = max(row[r] for row in demands)
        peak = max(sum(row[r] for row, s, d in zip(demands, starts, durations) if s <= t < s + d)
                   for t in starts)
        limits.append(least + round(strength * (peak - least)))
    return Instance(durations, demands, after, limits)
