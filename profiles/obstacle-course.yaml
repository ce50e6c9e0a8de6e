# A crowd finds its way from north to south past walls, a dead end and pillars. The model
# stays the same, so it shows how the ways of navigating differ.
#
#   ./throng run profiles/obstacle-course.yaml --set navigation=roadmap
throng: 1
parameters:
  people: 80
  navigation: mesh                      # or roadmap, field
model: orca
steering: $navigation
floors:
  - name: course
    walkable: |
      POLYGON ((0 0, 24 0, 24 40, 0 40),
        (5 32, 7 32, 7 28, 17 28, 17 32, 19 32, 19 26, 5 26),   # a cup that traps those who walk straight
        (2 20, 10 20, 10 21, 2 21), (14 20, 22 20, 22 21, 14 21),
        (12 17, 9 14, 12 11, 15 14),
        (4 7, 6 7, 6 9, 4 9), (9 5, 11 5, 11 7, 9 7), (13 5, 15 5, 15 7, 13 7), (18 7, 20 7, 20 9, 18 9))
exits:
  - {name: south, area: "POLYGON ((8 0, 16 0, 16 1, 8 1))"}
groups:
  - count: people
    area: POLYGON ((2 34, 22 34, 22 40, 2 40))
    to: south
