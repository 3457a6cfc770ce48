format: cpmtrace-worksheet/1
student: s001
steps:
  - {activity: A, early_start: 0, early_finish: 2, late_start: 0, late_finish: 2, total_float: 0, free_float: 0}
  - {activity: B, early_start: 0, early_finish: 3, late_start: 10, late_finish: 13, total_float: 10, free_float: 8}
  - {activity: C, early_start: 2, early_finish: 11, late_start: 4, late_finish: 13, total_float: 2, free_float: 0}
  - {activity: D, early_start: 2, early_finish: 11, late_start: 2, late_finish: 11, total_float: 0, free_float: 0}
  - {activity: E, early_start: 2, early_finish: 7, late_start: 8, late_finish: 13, total_float: 6, free_float: 0}
  - {activity: F, early_start: 11, early_finish: 20, late_start: 13, late_finish: 22, total_float: 2, free_float: 2}
  - {activity: G, early_start: 11, early_finish: 19, late_start: 11, late_finish: 19, total_float: 0, free_float: 0}
  - {activity: H, early_start: 7, early_finish: 13, late_start: 13, late_finish: 19, total_float: 6, free_float: 6}
  - {activity: I, early_start: 7, early_finish: 11, late_start: 18, late_finish: 22, total_float: 11, free_float: 11}
  - {activity: J, early_start: 19, early_finish: 22, late_start: 19, late_finish: 22, total_float: 0, free_float: 0}
answer:
  duration: 22
  critical_paths: [[A, D, G, J]]
