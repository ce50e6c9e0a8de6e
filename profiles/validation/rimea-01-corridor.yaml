# RiMEA 1: one person walks 40 m at 1.33 m/s.
throng: 1
floors:
  - walkable: POLYGON ((-1 0, 42 0, 42 2, -1 2, -1 0))
exits:
  - area: POLYGON ((41 0, 42 0, 42 2, 41 2, 41 0))
groups:
  - {at: [-0.5, 1], speed: 1.33}
measures:
  lines:
    - {name: start, start: [0, 0], end: [0, 2]}
    - {name: end, start: [40, 0], end: [40, 2]}
