# Keep this folder from students. `cpmtrace grade` reads this file and problems/.
format: cpmtrace-exercise/1
made_by: cpmtrace 0.1.0
options: "--seed 14 --kind divisible --level easy"
title: Refitting a ferry
algorithm: kobayashi
separator: ","
students:
  - {id: s001, stem: s001}
