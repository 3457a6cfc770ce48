# Keep this folder from students. `cpmtrace grade` reads this file and problems/.
format: cpmtrace-exercise/1
made_by: cpmtrace 0.1.0
options: "--seed 11 --kind critical-path"
title: Opening a branch library
algorithm: critical-path
separator: ","
students:
  - {id: s001, stem: s001}
