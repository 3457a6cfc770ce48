# A cpmtrace trace. 'cpmtrace render' explains it, and 'cpmtrace check' confirms it.
trace_version: 1
algorithm: critical-path
problem:
  activities:
    - {id: A, duration: 3}
    - {id: B, after: [A], duration: 4}
    - {id: C, duration: 31/6}
network:
  events: [1, 2, 3]
  arcs: {A: [1, 2], B: [2, 3], C: [1, 3]}
steps:
  - phase: forward-pass
  - step: 1
    event: 1
    time: 0
  - step: 2
    event: 2
    proposals: {A: 3}
    time: 3
  - step: 3
    event: 3
    proposals: {B: 7, C: 31/6}
    time: 7
  - phase: backward-pass
  - step: 4
    event: 3
    time: 7
  - step: 5
    event: 2
    proposals: {B: 3}
    time: 3
  - step: 6
    event: 1
    proposals: {A: 0, C: 11/6}
    time: 0
answer:
  duration: 7
  times: {1: 0, 2: 3, 3: 7}
  path: [A, B]
trace_complete: true
