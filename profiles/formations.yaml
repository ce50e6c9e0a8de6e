# Twelve people march east as a block, change to a wedge, then turn north in a line abreast.
# As a block again they pass a pillar and a gate, and close ranks behind each.
throng: 1
parameters:
  people: 12                            # fewer fill the first points of each formation
  block: [[0, 2], [1, 2], [0, 1], [1, 1], [-1, 2], [2, 2], [-1, 1], [2, 1], [0, 0], [1, 0], [-1, 0], [2, 0]]
  wedge: [[0, 5], [-1, 4], [1, 4], [-2, 3], [2, 3], [-3, 2], [3, 2], [-4, 1], [4, 1], [-5, 0], [5, 0], [0, 2]]
  line: [[0, 0], [1, 0], [-1, 0], [2, 0], [-2, 0], [3, 0], [-3, 0], [4, 0], [-4, 0], [5, 0], [-5, 0], [6, 0]]
model: orca
floors:
  - name: field
    walkable: |
      POLYGON ((-6 -10, 62 -10, 62 40, 15 40, 15 31, 14 31, 14 40,
        -6 40, -6 20, 14 20, 14 29, 15 29, 15 20, 36 20, 36 10, -6 10),
        (29 29, 31 29, 31 31, 29 31))
exits:
  - {name: camp, area: "POLYGON ((-6 20, -4 20, -4 40, -6 40))"}
goals:
  - {name: east, box: [48, -10, 62, 10]}
  - {name: north, box: [36, 30, 62, 40]}
groups:
  - {count: people, area: "POLYGON ((-4 -4, 4 -4, 4 4, -4 4))", speed: {uniform: [1.1, 1.4]}, state: block}
behaviour:
  states:
    - name: block
      to: east
      modifiers: {formation: {points: $block}}
      transitions: {when: {time: {from: 18}}, then: wedge}
    - name: wedge
      to: east
      modifiers: {formation: {points: $wedge}}
      transitions: {when: {time: {from: 42}}, then: line}
    - name: line
      to: north
      modifiers: {formation: {points: $line}}
      transitions: {when: {time: {from: 69}}, then: navigating}
    - name: navigating
      to: camp
      modifiers: {formation: {points: $block}}
