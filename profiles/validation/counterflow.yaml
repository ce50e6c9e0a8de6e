# Two opposing streams in a corridor. They should form lanes and never lock.
throng: 1
population: laboratory
parameters:
  width: 4
  rate: 2                          # people/s in each stream
  seconds: 120
floors:
  - name: ground
    walkable: POLYGON ((0 0, 30 0, 30 $(width), 0 $(width), 0 0))
exits:
  - name: west
    area: POLYGON ((0 0, 0.5 0, 0.5 $(width), 0 $(width), 0 0))
  - name: east
    area: POLYGON ((29.5 0, 30 0, 30 $(width), 29.5 $(width), 29.5 0))
groups:
  - count: rate * seconds
    rate: rate
    area: POLYGON ((0.5 0, 2.5 0, 2.5 $(width), 0.5 $(width), 0.5 0))
    to: east
  - count: rate * seconds
    rate: rate
    area: POLYGON ((27.5 0, 29.5 0, 29.5 $(width), 27.5 $(width), 27.5 0))
    to: west
