# RiMEA 13: a hundred people leave a room over a stair. Its rise is our assumption.
throng: 1
parameters:
  rise: 3                          # metres; negative leads down
floors:
  - name: start
    walkable: POLYGON ((0 0, 10 0, 10 4, 12 4, 12 6, 10 6, 10 10, 0 10, 0 0))
  - name: end
    elevation: rise
    walkable: POLYGON ((17 4, 19.5 4, 19.5 6, 17 6, 17 4))
stairs:
  - {name: stair, from: start, to: end, start: [12, 5], end: [17, 5], width: 2}
exits:
  - floor: end
    area: POLYGON ((19 4, 19.5 4, 19.5 6, 19 6, 19 4))
groups:
  - count: 100
    floor: start
    area: POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))
    age_group: rimea
measures:
  areas:
    - {name: stair, floor: stair, area: "POLYGON ((12 4, 17 4, 17 6, 12 6, 12 4))"}
