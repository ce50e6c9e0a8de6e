# RiMEA 7: fifty people of one age walk freely. The field is our assumption.
throng: 1
parameters:
  years: 20
floors:
  - walkable: POLYGON ((0 0, 31 0, 31 400, 0 400, 0 0))
exits:
  - area: POLYGON ((30 0, 31 0, 31 400, 30 400, 30 0))
groups:
  - count: 50
    area: POLYGON ((0 0, 2 0, 2 400, 0 400, 0 0))
    age: years
measures:
  people: true
