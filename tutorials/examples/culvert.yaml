# Links with lags, on a node diagram.
title: Laying a culvert
unit: days
activities:
  - {id: A, name: Survey, duration: 3}
  - {id: B, name: Dig, after: [A], duration: 8}
  - {id: C, name: Lay pipe, after: [B SS+2, B FF+1], duration: 4}
  - {id: D, name: Backfill, after: [C SS+1, C FF+1], duration: 7}
  - {id: E, name: Order valves, duration: 2}
  - {id: F, name: Fit valves, after: [C, E FS+6], duration: 2}
  - {id: G, name: Test, after: [D, F], duration: 1}
