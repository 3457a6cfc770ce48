# Three estimates for PERT, where a shorter path is the greater risk.
title: Launching a kettle
unit: weeks
deadline: 19
activities:
  - {id: A, name: Design, optimistic: 3, likely: 4, pessimistic: 11}
  - {id: B, name: Make the tools, after: [A], optimistic: 4, likely: 6, pessimistic: 8}
  - {id: C, name: First batch, after: [B], optimistic: 2, likely: 4, pessimistic: 6}
  - {id: D, name: Get approval, optimistic: 5, likely: 8, pessimistic: 23}
  - {id: E, name: Print the boxes, after: [D], optimistic: 2, likely: 4, pessimistic: 6}
  - {id: F, name: Write the manual, after: [A], optimistic: 2, likely: 5, pessimistic: 8}
  - {id: G, name: Ship, after: [C, E, F], optimistic: 1, likely: 2, pessimistic: 3}
