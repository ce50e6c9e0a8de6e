# A frozen sample of format version 1. It must keep working, so never edit it.
throng: 1
parameters:
  people: 24
  door: 2
time_step: 0.05
seed: 7
duration: 2 min
model: {name: orca, horizon: 3, neighbours: 10, range: 5}
floors:
  - name: Café
    elevation: 1.5
    walkable: hall.wkt
exits:
  - name: east
    floor: Café
    area: POLYGON ((11.5 3, 12 3, 12 $(3 + door), 11.5 $(3 + door), 11.5 3))
groups:
  - agents: people.csv
    max_speed: 2
  - count: people / 2
    area: POLYGON ((0 0, 4 0, 4 8, 0 8, 0 0))
    to: east
    speed: {normal: [1.34, 0.26]}
    radius: {uniform: [0.18, 0.22]}
