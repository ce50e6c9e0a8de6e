# RiMEA 14: a short way over two stairs, or a longer one on the level. All dimensions are our assumptions.
throng: 1
parameters:
  detour: 20                       # y of the level way
floors:
  - name: ground
    walkable: POLYGON ((8 1, 19 1, 19 3, 8 3, 8 1))
  - name: upper
    elevation: 2.4
    walkable: POLYGON ((0 0, 4 0, 4 $(detour), 23 $(detour), 23 0, 27 0, 27 $(detour + 2), 0 $(detour + 2), 0 0))
stairs:
  - {from: upper, to: ground, start: [4, 2], end: [8, 2], width: 2}
  - {from: ground, to: upper, start: [19, 2], end: [23, 2], width: 2}
exits:
  - floor: upper
    area: POLYGON ((25 1, 27 1, 27 3, 25 3, 25 1))
groups:
  - count: 20
    floor: upper
    area: POLYGON ((0 0, 3 0, 3 4, 0 4, 0 0))
    age_group: rimea
measures:
  lines:
    - {name: downstairs, floor: ground, start: [13.5, 1], end: [13.5, 3]}
