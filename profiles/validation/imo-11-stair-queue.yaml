# IMO 11: 150 people queue at a room's exit and at the foot of a stair. The stair and ages are our assumptions.
throng: 1
floors:
  - name: lower
    walkable: POLYGON ((0 0, 6 0, 6 3, 18 3, 18 5, 6 5, 6 8, 0 8, 0 0))
  - name: upper
    elevation: 3
    walkable: POLYGON ((23 3, 26 3, 26 5, 23 5, 23 3))
stairs:
  - {from: lower, to: upper, start: [18, 4], end: [23, 4], width: 2}
exits:
  - floor: upper
    area: POLYGON ((25.5 3, 26 3, 26 5, 25.5 5, 25.5 3))
groups:
  - count: 150
    floor: lower
    area: POLYGON ((0 0, 6 0, 6 8, 0 8, 0 0))
    age_group: imo_men_30_to_50
measures:
  areas:
    - {name: room exit, floor: lower, area: "POLYGON ((4 3, 6 3, 6 5, 4 5, 4 3))"}
    - {name: stair foot, floor: lower, area: "POLYGON ((16 3, 18 3, 18 5, 16 5, 16 3))"}
