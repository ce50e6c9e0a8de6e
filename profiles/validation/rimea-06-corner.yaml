# RiMEA 6: twenty people take a left turn without crossing a wall.
throng: 1
floors:
  - walkable: POLYGON ((0 0, 12 0, 12 12, 10 12, 10 2, 0 2, 0 0))
exits:
  - area: POLYGON ((10 11.5, 12 11.5, 12 12, 10 12, 10 11.5))
groups:
  - count: 20
    area: POLYGON ((0 0, 6 0, 6 2, 0 2, 0 0))
    age_group: rimea
