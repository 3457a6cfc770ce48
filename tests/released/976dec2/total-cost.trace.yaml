# A cpmtrace trace. 'cpmtrace render' explains it, and 'cpmtrace check' confirms it.
trace_version: 1
algorithm: fulkerson
problem:
  indirect_cost: 35
  activities:
    - {id: A, duration: 4, crash_duration: 2, cost: 100, slope: 30}
    - {id: B, duration: 6, crash_duration: 5, cost: 80, slope: 30}
    - {id: C, after: [A], duration: 5, crash_duration: 3, cost: 120, slope: 10}
    - {id: D, after: [A, B], duration: 3, crash_duration: 2, cost: 50, slope: 45}
network:
  events: [1, 2, 3, 4]
  arcs: {A: [1, 2], B: [1, 3], C: [2, 4], D: [3, 4], d1: [2, 3]}
start:
  times: {1: 0, 2: 4, 3: 6, 4: 9}
  durations: {A: 4, B: 6, C: 5, D: 3}
  y: {A: 30, B: 30, C: 10, D: 45}
  cost: 350
steps:
  - phase: sweep
answer:
  duration: 9
  times: {1: 0, 2: 4, 3: 6, 4: 9}
  path: [B, D]
  flow:
    value: 0
  other_flows:
    -
      value: 40
      x: {A: 10, B: 30, C: 10, D: 30}
  curve: [[7, 445], [8, 390], [9, 350]]
  whole_curve: true
trace_complete: true
