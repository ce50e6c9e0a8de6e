# RiMEA 9: a thousand people leave by four doors, or with north_open=false by two. The doors' depth is our assumption.
throng: 1
parameters:
  north_open: true
floors:
  - walkable: >-
      MULTIPOLYGON (
      ((0 0, 30 0, 30 20, 0 20, 0 0)),
      ((4 -1, 5 -1, 5 21, 4 21, 4 -1)),
      ((25 -1, 26 -1, 26 21, 25 21, 25 -1)))
exits:
  - {name: south-west, area: "POLYGON ((4 -1, 5 -1, 5 -0.5, 4 -0.5, 4 -1))"}
  - {name: south-east, area: "POLYGON ((25 -1, 26 -1, 26 -0.5, 25 -0.5, 25 -1))"}
  - {name: north-west, area: "POLYGON ((4 20.5, 5 20.5, 5 21, 4 21, 4 20.5))", open: $north_open}
  - {name: north-east, area: "POLYGON ((25 20.5, 26 20.5, 26 21, 25 21, 25 20.5))", open: $north_open}
groups:
  - count: 1000
    area: POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0))
    age_group: rimea
measures: true
