# All three modifiers together. A party walks towards a building three abreast. An alarm
# sounds, stress builds, and they break ranks and run for the door. Beyond a short passage
# they cross a hall full of people, slowing wherever it is crowded.
throng: 1
parameters:
  alarm: 12                             # seconds
  passers_by: 240
  ranks: [[0, 0], [-1, 0], [1, 0], [0, -1], [-1, -1], [1, -1], [0, -2], [-1, -2], [1, -2], [0, -3], [-1, -3], [1, -3],
          [0, -4], [-1, -4], [1, -4], [0, -5], [-1, -5], [1, -5], [0, -6], [-1, -6], [1, -6], [0, -7], [-1, -7], [1, -7]]
model: orca
floors:
  - name: ground
    walkable: |
      POLYGON ((0 -8, 40 -8, 40 -0.8, 44 -0.8, 44 -20, 52 -20, 52 -1.5, 56 -1.5,
        56 1.5, 52 1.5, 52 20, 44 20, 44 0.8, 40 0.8, 40 8, 0 8))
exits:
  - {name: shelter, area: "POLYGON ((55 -1.5, 56 -1.5, 56 1.5, 55 1.5))"}
  - {name: north, area: "POLYGON ((44 19.5, 52 19.5, 52 20, 44 20))"}
  - {name: south, area: "POLYGON ((44 -20, 52 -20, 52 -19.5, 44 -19.5))"}
modifiers: density_speed
groups:
  - {count: 24, area: "POLYGON ((1 -2, 10 -2, 10 2, 1 2))", speed: {uniform: [1.1, 1.4]}, state: marching}
  - count: passers_by / 2
    class: 1
    area: POLYGON ((44 -19, 52 -19, 52 -16, 44 -16))
    rate: 3
    to: north
  - count: passers_by / 2
    class: 1
    area: POLYGON ((44 16, 52 16, 52 19, 44 19))
    rate: 3
    to: south
behaviour:
  states:
    - name: marching
      to: shelter
      modifiers: {formation: {points: $ranks}}
      transitions: {when: {property: {name: stress, above: 0.5}}, then: running}
    - {name: running, to: shelter}
events:
  - name: alarm
    when: {timer: alarm}
    do:
      act:
        who: {in_state: marching}
        action: {timed_stress: {duration: {uniform: [4, 14]}, speed_change: 1.1, radius_change: 0}}
