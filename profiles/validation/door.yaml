# 100 people leave a room of 8 m by 5 m through a door, as in IMO's test of door flow, which allows at most
# 1.33 people/s through 1 m. Flow is counted in the door, x = 8.1. The wall's thickness is our assumption.
throng: 1
population: design
parameters:
  width: 1
  people: 100
  low: 2.5 - width / 2
  high: 2.5 + width / 2
floors:
  - name: ground
    walkable: >-
      POLYGON ((0 0, 8 0, 8 $(low), 8.2 $(low), 8.2 0, 12 0, 12 5, 8.2 5, 8.2 $(high), 8 $(high), 8 5, 0 5, 0 0))
exits:
  - name: beyond
    area: POLYGON ((11.5 0, 12 0, 12 5, 11.5 5, 11.5 0))
groups:
  - count: people
    area: POLYGON ((0 0, 8 0, 8 5, 0 5, 0 0))
