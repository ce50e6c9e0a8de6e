# RiMEA 15: 500 people round a corner 20 m wide.
throng: 1
floors:
  - walkable: POLYGON ((30 0, 50 0, 50 40, -1 40, -1 20, 30 20, 30 0))
exits:
  - area: POLYGON ((-1 20, 0 20, 0 40, -1 40, -1 20))
groups:
  - count: 500
    area: POLYGON ((30 0, 50 0, 50 6, 30 6, 30 0))
    age_group: rimea
measures: true
