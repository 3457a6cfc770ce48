title: Opening a branch library
unit: days
activities:
  - {id: A, name: Survey the rooms, duration: 2}
  - {id: B, name: Order the shelving, duration: 3}
  - {id: C, name: Clear the building, after: [A], duration: 9}
  - {id: D, name: Rewire the rooms, after: [A], duration: 9}
  - {id: E, name: Decorate, after: [A], duration: 5}
  - {id: F, name: Lay the carpets, after: [B, C], duration: 9}
  - {id: G, name: Install the terminals, after: [D], duration: 8}
  - {id: H, name: Shelve the books, after: [E], duration: 6}
  - {id: I, name: Put up the signs, after: [E], duration: 4}
  - {id: J, name: Train the staff, after: [B, C, G, H], duration: 3}
