title: Launching a weather station
unit: weeks
deadline: 12
activities:
  - {id: A, name: Survey the site, duration: 4, crash_duration: 1, cost: 25, slope: 4}
  - {id: B, name: Order the sensors, duration: 6, crash_duration: 6, cost: 20}
  - {id: C, name: Pour the base, after: [A], duration: 4, crash_duration: 2, cost: 45, slope: 2}
  - {id: D, name: Lay the power cable, after: [A], duration: 2, crash_duration: 1, cost: 60, slope: 6}
  - {id: E, name: Mount the sensors, after: [A], duration: 6, crash_duration: 5, cost: 15, slope: 1}
  - {id: F, name: Set up the radio link, after: [B, C], duration: 8, crash_duration: 4, cost: 50, slope: 4}
  - {id: G, name: Inspect the station, after: [D], duration: 8, crash_duration: 7, cost: 25, slope: 7}
