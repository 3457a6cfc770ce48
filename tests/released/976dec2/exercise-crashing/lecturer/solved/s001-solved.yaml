format: cpmtrace-worksheet/1
student: s001
steps:
  - {shorten: [C], by: 2, duration: 14, cost: 244}
  - {shorten: [A, F], lengthen: [C], by: 2, duration: 12, cost: 256}
answer:
  duration: 12
  cost: 256
