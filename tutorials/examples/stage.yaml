# Six workers: the priority rules miss the shortest schedule.
title: Building a stage
unit: days
resources: {workers: 6}
activities:
  - {id: A, name: Platform, duration: 2, demand: 4}
  - {id: B, name: Power, duration: 3, demand: 3}
  - {id: C, name: Fence, duration: 5, demand: 3}
  - {id: D, name: Roof, after: [A], duration: 4, demand: 2}
  - {id: E, name: Lights, after: [B], duration: 3, demand: 4}
  - {id: F, name: Sound check, after: [D, E], duration: 2, demand: 3}
