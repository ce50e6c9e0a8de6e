# RiMEA 12c: 150 people pass through two links, one after the other.
throng: 1
floors:
  - walkable: >-
      MULTIPOLYGON (
      ((0 0, 10 0, 10 10, 0 10, 0 0)),
      ((10.2 0, 20.2 0, 20.2 10, 10.2 10, 10.2 0)),
      ((20.4 0, 25.4 0, 25.4 10, 20.4 10, 20.4 0)),
      ((10 4.5, 20.4 4.5, 20.4 5.5, 10 5.5, 10 4.5)))
exits:
  - area: POLYGON ((24.9 0, 25.4 0, 25.4 10, 24.9 10, 24.9 0))
groups:
  - count: 150
    area: POLYGON ((0 0, 5 0, 5 10, 0 10, 0 0))
    age_group: rimea
measures:
  lines:
    - {name: first link, start: [10.1, 4.5], end: [10.1, 5.5]}
    - {name: second link, start: [20.3, 4.5], end: [20.3, 5.5]}
  areas:
    - {name: room 1, area: "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"}
    - {name: room 2, area: "POLYGON ((10.2 0, 20.2 0, 20.2 10, 10.2 10, 10.2 0))"}
