title: Refitting a ferry
unit: days
work: 36
activities:
  - {id: 1-2, name: Survey the hull, from: 1, to: 2, duration: 3}
  - {id: 1-3, name: Painting, from: 1, to: 3, divisible: true}
  - {id: 1-4, name: Renew the pipework, from: 1, to: 4, duration: 8}
  - {id: 2-5, name: Painting, from: 2, to: 5, divisible: true}
  - {id: 3-4, name: Painting, from: 3, to: 4, divisible: true}
  - {id: 3-5, name: Align the shaft, from: 3, to: 5, duration: 4}
  - {id: 4-5, name: Test the alarms, from: 4, to: 5, duration: 3}
