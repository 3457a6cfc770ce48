format: cpmtrace-worksheet/1
answer:
  duration: 9
  cost: 350
  total_cost: 665
