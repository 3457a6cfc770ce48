# Crashing that meets the rare cases of Fulkerson's sweep.
title: Laying a water pipeline
unit: weeks
deadline: 15
activities:
  - {id: A, from: 1, to: 2, name: Survey the route, duration: 8, crash_duration: 5, cost: 20, slope: 3}
  - {id: B, from: 1, to: 3, name: Make the pipes, duration: 9, crash_duration: 6, cost: 70, slope: 7}
  - {id: C, from: 2, to: 3, name: Clear the yard, duration: 3, crash_duration: 2, cost: 10, slope: 2}
  - {id: D, from: 2, to: 4, name: Dig the trench, duration: 7, crash_duration: 5, cost: 50, slope: 6}
  - {id: E, from: 3, to: 4, name: Weld the pipes, duration: 3, crash_duration: 2, cost: 15, slope: 3}
  - {id: F, from: 3, to: 5, name: Build the pump house, duration: 8, crash_duration: 6, cost: 40, slope: 3}
  - {id: G, from: 4, to: 5, name: Lay the pipes, duration: 3, crash_duration: 1, cost: 25, slope: 6}
