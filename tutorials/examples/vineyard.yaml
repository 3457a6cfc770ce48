# Divisible work that meets the rare cases of Kobayashi's method.
title: Pruning a vineyard between other jobs
unit: days
work: 16
activities:
  - {from: 1, to: 2, name: Mend the track, duration: 6}
  - {from: 1, to: 4, name: Prune the home field, divisible: true}
  - {from: 2, to: 3, name: Prune the top terrace, divisible: true}
  - {from: 2, to: 5, name: Bring up the posts, duration: 5}
  - {from: 3, to: 4, name: Burn the cuttings, duration: 3}
  - {from: 3, to: 6, name: Rebuild the terrace wall, duration: 9}
  - {from: 4, to: 5, name: Prune the middle slope, divisible: true}
  - {from: 5, to: 6, name: Prune the river field, divisible: true}
