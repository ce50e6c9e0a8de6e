# Fitted to Weidmann's speed against density, and to the door and stair flows of design guides.
# `population: design` is built in and equals this file. To change it, copy it and use `population: {file: COPY}`.
throng: 1
speed: {normal: [1.34, 0.2]}
radius: 0.2
collision_free:
  time_gap: 0.62
  hesitation: 0.1
  caution: 0.3
  side_margin: 0.2
  repulsion: 3
  repulsion_range: 0.13
  wall_range: 0.32
  sidestep: 1.2
  overtaking: 0.5
  range: 1.5
  neighbours: 10
