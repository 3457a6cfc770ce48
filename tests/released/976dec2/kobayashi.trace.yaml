# A cpmtrace trace. 'cpmtrace render' explains it, and 'cpmtrace check' confirms it.
trace_version: 1
algorithm: kobayashi
big_m: 100
problem:
  title: Painting a ferry during its refit
  unit: days
  work: 25
  activities:
    - {id: 1-2, name: Paint the engine room, from: 1, to: 2, divisible: true}
    - {id: 1-3, name: Paint the cabins, from: 1, to: 3, divisible: true}
    - {id: 1-4, name: Repair the hull, from: 1, to: 4, duration: 9}
    - {id: 2-3, name: Paint the galley, from: 2, to: 3, divisible: true}
    - {id: 2-4, name: Overhaul the engines, from: 2, to: 4, duration: 5}
    - {id: 3-4, name: Paint the car deck, from: 3, to: 4, divisible: true}
    - {id: 3-5, name: Furnish the cabins, from: 3, to: 5, duration: 4}
    - {id: 4-5, name: Paint the topsides, from: 4, to: 5, divisible: true}
network:
  events: [1, 2, 3, 4, 5]
start:
  times: {1: 0, 2: 100, 3: 200, 4: 300, 5: 400}
  parts: {1-2: 100, 1-3: 100, 2-3: 100, 3-4: 100, 4-5: 100}
  y: {1-2: 1, 1-3: 1, 2-3: 1, 3-4: 1, 4-5: 1}
  work: 500
steps:
  - phase: sweep
  - step: 1
    search: {from: 1, to: 5}
    labels:
      - {event: 2, arc: 1-2, rule: along-normal, room: 1}
      - {event: 3, arc: 2-3, rule: along-normal, room: 1}
      - {event: 4, arc: 3-4, rule: along-normal, room: 1}
      - {event: 5, arc: 4-5, rule: along-normal, room: 1}
    action: augment
    path:
      - {arc: 1-2, rule: along-normal, room: 1}
      - {arc: 2-3, rule: along-normal, room: 1}
      - {arc: 3-4, rule: along-normal, room: 1}
      - {arc: 4-5, rule: along-normal, room: 1}
    amount: 1
    x: {1-2: 1, 2-3: 1, 3-4: 1, 4-5: 1}
    y: {1-2: 0, 2-3: 0, 3-4: 0, 4-5: 0}
    q: 1
  - step: 2
    search: {from: 1, to: 5}
    action: compress
    labelled: [1]
    candidates:
      - {limit: crash, arc: 1-2, value: 100, binds: true}
      - {limit: gap, arc: 1-3, value: 100}
      - {limit: gap, arc: 1-4, value: 291}
      - {limit: stop, value: 475}
    delta: 100
    times: {2: 0, 3: 100, 4: 200, 5: 300}
    parts: {1-2: 0}
    duration: 300
    work: 400
  - step: 3
    search: {from: 1, to: 5}
    labels:
      - {event: 2, arc: 1-2, rule: along-crashed}
      - {event: 3, arc: 1-3, rule: along-normal, room: 1}
    action: compress
    labelled: [1, 2, 3]
    candidates:
      - {limit: gap, arc: 1-4, value: 191}
      - {limit: gap, arc: 2-4, value: 195}
      - {limit: crash, arc: 3-4, value: 100, binds: true}
      - {limit: gap, arc: 3-5, value: 196}
      - {limit: stop, value: 375}
    delta: 100
    times: {4: 100, 5: 200}
    parts: {3-4: 0}
    duration: 200
    work: 300
  - step: 4
    search: {from: 1, to: 5}
    labels:
      - {event: 2, arc: 1-2, rule: along-crashed}
      - {event: 3, arc: 1-3, rule: along-normal, room: 1}
      - {event: 4, arc: 3-4, rule: along-crashed}
    action: compress
    labelled: [1, 2, 3, 4]
    candidates:
      - {limit: gap, arc: 3-5, value: 96, binds: true}
      - {limit: crash, arc: 4-5, value: 100}
      - {limit: stop, value: 275}
    delta: 96
    times: {5: 104}
    parts: {4-5: 4}
    duration: 104
    work: 204
  - step: 5
    search: {from: 1, to: 5}
    labels:
      - {event: 2, arc: 1-2, rule: along-crashed}
      - {event: 3, arc: 1-3, rule: along-normal, room: 1}
      - {event: 4, arc: 3-4, rule: along-crashed}
      - {event: 5, arc: 3-5, rule: along-crashed}
    action: augment
    path:
      - {arc: 1-3, rule: along-normal, room: 1}
      - {arc: 3-5, rule: along-crashed}
    amount: 1
    x: {1-3: 1, 3-5: 1}
    y: {1-3: 0}
    q: 2
  - step: 6
    search: {from: 1, to: 5}
    labels:
      - {event: 2, arc: 1-2, rule: along-crashed}
    action: compress
    labelled: [1, 2]
    candidates:
      - {limit: crash, arc: 1-3, value: 100}
      - {limit: gap, arc: 1-4, value: 91}
      - {limit: crash, arc: 2-3, value: 100}
      - {limit: gap, arc: 2-4, value: 95}
      - {limit: stop, value: 179/2, binds: true}
    delta: 179/2
    times: {3: 21/2, 4: 21/2, 5: 29/2}
    parts: {1-3: 21/2, 2-3: 21/2}
    duration: 29/2
    work: 25
answer:
  duration: 29/2
  times: {1: 0, 2: 0, 3: 21/2, 4: 21/2, 5: 29/2}
  parts: {1-2: 0, 1-3: 21/2, 2-3: 21/2, 3-4: 0, 4-5: 4}
  flow:
    value: 2
    x: {1-2: 1, 1-3: 1, 2-3: 1, 3-4: 1, 3-5: 1, 4-5: 1}
  curve: [[9, 14], [29/2, 25]]
  whole_curve: true
  last_slope: 2
  marginal_time: 1/2
trace_complete: true
