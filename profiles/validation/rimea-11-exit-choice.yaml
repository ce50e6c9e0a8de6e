# RiMEA 11: a thousand people choose between a near and a far door. The starting density is our assumption.
throng: 1
floors:
  - walkable: POLYGON ((0 0, 30 0, 30 20, 28 20, 28 21, 27 21, 27 20, 22 20, 22 21, 21 21, 21 20, 0 20, 0 0))
exits:
  - {name: near, area: "POLYGON ((21 20.5, 22 20.5, 22 21, 21 21, 21 20.5))"}
  - {name: far, area: "POLYGON ((27 20.5, 28 20.5, 28 21, 27 21, 27 20.5))"}
groups:
  - count: 1000
    area: POLYGON ((2 2, 16 2, 16 20, 2 20, 2 2))
    to: quickest
    age_group: rimea
measures: true
