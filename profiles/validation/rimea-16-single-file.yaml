# RiMEA 16: single file. Measure between x = 70 and 150, from 10 s on. The width is our assumption.
throng: 1
population: laboratory
duration: 40
parameters:
  density: 1                       # people/m
  pace: 1.2
floors:
  - walkable: POLYGON ((0 0, 201 0, 201 0.45, 0 0.45, 0 0))
exits:
  - area: POLYGON ((200 0, 201 0, 201 0.45, 200 0.45, 200 0))
groups:
  - count: density * 200
    area: POLYGON ((0 0, 200 0, 200 0.45, 0 0.45, 0 0))
    speed: pace
