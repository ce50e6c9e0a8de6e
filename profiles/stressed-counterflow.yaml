# Two crowds walk against each other in a corridor without end, while their stress rises.
# Haste first raises the flow; then people claim so much room that it breaks down.
throng: 1
parameters:
  people: 120
  calm_for: 40                          # seconds
  rising_for: 200
  haste: 1.5                            # m/s more at full stress
  room: 0.55                            # metres more radius at full stress
duration: calm_for + rising_for + 40
model: orca
walls:
  - points: [[-22, -3], [22, -3]]
  - points: [[-22, 3], [22, 3]]
goals:
  - {name: east_end, box: [20, -3, 22, 3]}
  - {name: west_end, box: [-22, -3, -20, 3]}
groups:
  - count: people / 2
    area: POLYGON ((-20 -3, 20 -3, 20 3, -20 3))
    speed: &pace {normal: [1.1, 0.1]}
    state: eastwards
  - count: people / 2
    class: 1
    area: POLYGON ((-20 -3, 20 -3, 20 3, -20 3))
    speed: *pace
    state: westwards
behaviour:
  states:
    - {name: eastwards, to: east_end, transitions: {when: goal_reached, then: back_west}}
    - {name: westwards, to: west_end, transitions: {when: goal_reached, then: back_east}}
    - name: back_west
      actions: {teleport: {x: {uniform: [-20, -18]}, y: {uniform: [-2.5, 2.5]}}}
      transitions: {when: always, then: eastwards}
    - name: back_east
      actions: {teleport: {x: {uniform: [18, 20]}, y: {uniform: [-2.5, 2.5]}}}
      transitions: {when: always, then: westwards}
events:
  - name: pressure
    when: {timer: calm_for}
    do: {act: {action: {timed_stress: {duration: rising_for, speed_change: haste, radius_change: room}}}}
