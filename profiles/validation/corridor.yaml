# A corridor filled to one density, for speed against density. Measure from 10 s to the end, between x = 60 and 80:
# neither the crowd's tail nor the thinning from its head gets there in that time.
throng: 1
population: design
duration: 40
parameters:
  density: 1
  width: 4
  length: 130
floors:
  - name: ground
    walkable: POLYGON ((0 0, $(length + 1) 0, $(length + 1) $(width), 0 $(width), 0 0))
exits:
  - name: end
    area: POLYGON (($(length) 0, $(length + 1) 0, $(length + 1) $(width), $(length) $(width), $(length) 0))
groups:
  - count: density * width * length
    area: POLYGON ((0 0, $(length) 0, $(length) $(width), 0 $(width), 0 0))
