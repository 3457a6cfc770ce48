title: Launching a weather station
unit: weeks
work: 29
activities:
  - {id: 1-2, name: Survey the site, from: 1, to: 2, duration: 3}
  - {id: 1-3, name: Documentation, from: 1, to: 3, divisible: true}
  - {id: 1-4, name: Documentation, from: 1, to: 4, divisible: true}
  - {id: 2-4, name: Build the access track, from: 2, to: 4, duration: 6}
  - {id: 2-5, name: Documentation, from: 2, to: 5, divisible: true}
  - {id: 3-4, name: Set up the radio link, from: 3, to: 4, duration: 6}
  - {id: 4-5, name: Test the data feed, from: 4, to: 5, duration: 8}
