# Keep this folder from students. `cpmtrace grade` reads this file and problems/.
format: cpmtrace-exercise/1
made_by: cpmtrace 0.1.0
options: "--seed 12 --kind time-cost --level easy --with lengthening"
title: Launching a weather station
algorithm: fulkerson
separator: ","
students:
  - {id: s001, stem: s001}
