# RiMEA 15: the straight routes, of 44 and 75.4 m, against which the corner is held.
throng: 1
parameters:
  length: 44
floors:
  - walkable: POLYGON ((30 0, 50 0, 50 $(length + 7), 30 $(length + 7), 30 0))
exits:
  - area: POLYGON ((30 $(length + 6), 50 $(length + 6), 50 $(length + 7), 30 $(length + 7), 30 $(length + 6)))
groups:
  - count: 500
    area: POLYGON ((30 0, 50 0, 50 6, 30 6, 30 0))
    age_group: rimea
measures: true
