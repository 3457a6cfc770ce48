format: cpmtrace-worksheet/1
student: s001
algorithm: kobayashi
steps:
  - {path: [1, 3, 4, 5], amount: 1, flow: 1}
  - {labelled: [1, 2], delta: M, duration: M+3, work: 2M, times: {1: 0, 2: 3, 3: 0, 4: M, 5: M+3}}
  - {path: [1, 2, 5], amount: 1, flow: 2}
  - {labelled: [1, 2, 3], delta: M-18, duration: 21, work: 36, times: {1: 0, 2: 3, 3: 0, 4: 18, 5: 21}}
answer:
  duration: 21
  allocation: {1-3: 0, 2-5: 18, 3-4: 18}
