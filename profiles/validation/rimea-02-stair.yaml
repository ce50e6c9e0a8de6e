# RiMEA 2 and 3: one person takes a stair 10 m along its slope at 1 m/s. The pitch is our assumption.
throng: 1
parameters:
  rise: 5                          # metres; negative leads down
  run: sqrt(10^2 - rise^2)
floors:
  - name: start
    walkable: POLYGON ((-2 0, 0 0, 0 2, -2 2, -2 0))
  - name: end
    elevation: rise
    walkable: POLYGON (($(run) 0, $(run + 2) 0, $(run + 2) 2, $(run) 2, $(run) 0))
stairs:                            # stair speeds are in plan, so 1 m/s along the slope is run / 10
  - {from: start, to: end, start: [0, 1], end: [run, 1], width: 2, up_speed: run / 10, down_speed: run / 10}
exits:
  - floor: end
    area: POLYGON (($(run + 1) 0, $(run + 2) 0, $(run + 2) 2, $(run + 1) 2, $(run + 1) 0))
groups:
  - {at: [-1, 1], floor: start, speed: 1}
measures:
  lines:
    - {name: start, start: [0, 0], end: [0, 2]}
    - {name: end, start: [run, 0], end: [run, 2]}
