# Two critical paths, and floats that are easy to get wrong.
title: Setting up a festival
unit: days
activities:
  - {id: A, name: Fence the field, duration: 4}
  - {id: B, name: Hire the generators, duration: 2}
  - {id: C, name: Build the stage, after: [A], duration: 5}
  - {id: D, name: Lay the cables, after: [A, B], duration: 5}
  - {id: E, name: Print the programmes, duration: 3}
  - {id: F, name: Stock the stalls, after: [E], duration: 2}
  - {id: G, name: Check the sound, after: [C, D], duration: 1}
