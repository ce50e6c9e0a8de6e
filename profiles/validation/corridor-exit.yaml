# A corridor 1.8 m wide ends in a narrower exit. With 1.2 m, a Jülich experiment measured 2.40 people/s.
# Flow is counted in the exit, y = -4. The waiting area and the exit's depth are our assumptions.
throng: 1
population: laboratory
parameters:
  width: 1.2
  people: 170
  left: 0.9 - width / 2
  right: 0.9 + width / 2
floors:
  - name: ground
    walkable: >-
      POLYGON ((-3 12, -3 4, 0 4, 0 -4, $(left) -4, $(left) -4.2, -3 -4.2, -3 -8, 4.8 -8, 4.8 -4.2,
      $(right) -4.2, $(right) -4, 1.8 -4, 1.8 4, 4.8 4, 4.8 12, -3 12))
exits:
  - name: beyond
    area: POLYGON ((-3 -8, 4.8 -8, 4.8 -7.5, -3 -7.5, -3 -8))
groups:
  - count: people
    area: POLYGON ((-3 4, 4.8 4, 4.8 12, -3 12, -3 4))
