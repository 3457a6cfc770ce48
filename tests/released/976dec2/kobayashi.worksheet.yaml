format: cpmtrace-worksheet/1
algorithm: kobayashi
big_m: 100
steps:
  - {path: [1, 2, 3, 4, 5], amount: 1, flow: 1}
  - {labelled: [1], delta: 100, duration: 300, work: 400, times: {1: 0, 2: 0, 3: 100, 4: 200, 5: 300}}
  - {labelled: [1, 2, 3], delta: 100, duration: 200, work: 300, times: {1: 0, 2: 0, 3: 100, 4: 100, 5: 200}}
  - {labelled: [1, 2, 3, 4], delta: 96, duration: 104, work: 204, times: {1: 0, 2: 0, 3: 100, 4: 100, 5: 104}}
  - {path: [1, 3, 5], amount: 1, flow: 2}
  - {labelled: [1, 2], delta: 179/2, duration: 29/2, work: 25, times: {1: 0, 2: 0, 3: 21/2, 4: 21/2, 5: 29/2}}
answer:
  duration: 29/2
  allocation: {1-2: 0, 1-3: 21/2, 2-3: 21/2, 3-4: 0, 4-5: 4}
