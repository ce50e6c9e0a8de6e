# Fitted to Jülich experiments with openings and corridors. The radius is a fitted value, not a shoulder's width.
# `population: laboratory` is built in and equals this file. To change it, copy it and use `population: {file: COPY}`.
throng: 1
speed: {normal: [1.49, 0.15]}
radius: 0.14
collision_free:
  time_gap: 0.82
  hesitation: 0
  caution: 0.3
  side_margin: 0.06
  repulsion: 3
  repulsion_range: 0.16
  wall_range: 0.31
  sidestep: 1.45
  overtaking: 0.022
  range: 2
  neighbours: 10
