# RiMEA 4: speed against density, scaled down from 1000 m by 10 m. Measure between x = 100 and 110, from 10 s on.
throng: 1
duration: 70
parameters:
  density: 1
  width: 4
  length: 160
floors:
  - walkable: POLYGON ((0 0, $(length + 1) 0, $(length + 1) $(width), 0 $(width), 0 0))
exits:
  - area: POLYGON (($(length) 0, $(length + 1) 0, $(length + 1) $(width), $(length) $(width), $(length) 0))
groups:
  - count: density * width * length
    area: POLYGON ((0 0, $(length) 0, $(length) $(width), 0 $(width), 0 0))
    speed: {uniform: [1.2, 1.4]}
