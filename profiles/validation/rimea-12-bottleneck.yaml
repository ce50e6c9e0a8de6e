# RiMEA 12a, b and d: 150 people pass through a link between two rooms.
throng: 1
parameters:
  width: 1
  length: 0.2
  goal: 9.5                        # metres behind the link
  low: 5 - width / 2
  high: 5 + width / 2
  end: 10 + length
floors:
  - walkable: >-
      MULTIPOLYGON (
      ((0 0, 10 0, 10 10, 0 10, 0 0)),
      ((10 $(low), $(end) $(low), $(end) $(high), 10 $(high), 10 $(low))),
      (($(end) 0, $(end + 10) 0, $(end + 10) 10, $(end) 10, $(end) 0)))
exits:
  - area: POLYGON (($(end + goal) 0, $(end + goal + 0.5) 0, $(end + goal + 0.5) 10, $(end + goal) 10, $(end + goal) 0))
groups:
  - count: 150
    area: POLYGON ((0 0, 5 0, 5 10, 0 10, 0 0))
    age_group: rimea
measures:
  lines:
    - {name: link, start: [10, low], end: [10, high]}
