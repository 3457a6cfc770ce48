format: cpmtrace-worksheet/1
student: s001
algorithm: jewell
steps:
  - {cover: 1-3, labelled: [3], delta: 3, duration: 17, work: 26, times: {1: 0, 2: 3, 3: 3, 4: 9, 5: 17}}
  - {cover: 1-3, path: [1, 3, 4, 5, 1], amount: 1, flow: 1}
  - {cover: 1-4, path: [1, 4, 5, 1], amount: 1, flow: 2}
  - {cover: 2-5, path: [2, 5, 1, 2], amount: 1, flow: 3}
  - {labelled: [3, 4, 5], delta: 1, duration: 18, work: 29, times: {1: 0, 2: 3, 3: 4, 4: 10, 5: 18}}
answer:
  duration: 18
  allocation: {1-3: 4, 1-4: 10, 2-5: 15}
