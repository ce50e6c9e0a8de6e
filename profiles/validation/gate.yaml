# 75 people press through an entrance gate 0.5 m wide, as in a Jülich experiment that measured 1.13 people/s.
# Flow is counted at the gate's mouth, y = 0.
throng: 1
population: laboratory
parameters:
  people: 75
floors:
  - name: ground
    walkable: >-
      POLYGON ((-2.8 6.7, -2.8 0, -0.4 0, -0.25 -0.15, -0.25 -1.1, -2.8 -1.1, -2.8 -4, 2.8 -4, 2.8 -1.1,
      0.25 -1.1, 0.25 -0.15, 0.4 0, 2.8 0, 2.8 6.7, -2.8 6.7))
exits:
  - name: beyond
    area: POLYGON ((-2.8 -4, 2.8 -4, 2.8 -3.5, -2.8 -3.5, -2.8 -4))
groups:
  - count: people
    area: POLYGON ((-2.8 0, 2.8 0, 2.8 6, -2.8 6, -2.8 0))
