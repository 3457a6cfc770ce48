# Divisible work that meets the rare cases of Jewell's method.
title: Rehearsing while a theatre is fitted out
unit: days
work: 21
activities:
  - {from: 1, to: 2, name: Rehearse on the bare stage, divisible: true}
  - {from: 1, to: 4, name: Build the set, duration: 7}
  - {from: 2, to: 3, name: Rehearse in the foyer, divisible: true}
  - {from: 2, to: 5, name: Rehearse in the studio, divisible: true}
  - {from: 3, to: 4, name: Lay the foyer carpet, duration: 2}
  - {from: 3, to: 5, name: Fit out the bar, duration: 4}
  - {from: 4, to: 5, name: Rehearse on the set, divisible: true}
