# IMO 8: a hundred people cross to another room against others. Starting places and ages are our assumptions.
throng: 1
parameters:
  opposing: 100
floors:
  - walkable: POLYGON ((0 0, 10 0, 10 4, 20 4, 20 0, 30 0, 30 10, 20 10, 20 6, 10 6, 10 10, 0 10, 0 0))
exits:
  - {name: west, area: "POLYGON ((0 0, 0.5 0, 0.5 10, 0 10, 0 0))"}
  - {name: east, area: "POLYGON ((29.5 0, 30 0, 30 10, 29.5 10, 29.5 0))"}
groups:
  - {count: 100, area: "POLYGON ((0 0, 3 0, 3 10, 0 10, 0 0))", to: east, age_group: imo_men_30_to_50}
  - {count: opposing, area: "POLYGON ((27 0, 30 0, 30 10, 27 10, 27 0))", to: west, age_group: imo_men_30_to_50}
measures:
  lines:
    - {name: far room, start: [20, 4], end: [20, 6]}
