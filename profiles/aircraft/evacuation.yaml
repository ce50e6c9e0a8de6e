# An evacuation trial: 126 passengers leave their bags and take the nearest open exit. As
# in certification, the exits of one side are blocked; the aim is 90 seconds.
#
#   ./throng run profiles/aircraft/evacuation.yaml --set both_sides=true
throng: 1
parameters:
  both_sides: false
  unbuckling: {uniform: [2, 10]}        # seconds
model: collision_free                   # people queue, where ORCA would press them into the rows
floors:
  - {name: cabin, walkable: cabin.wkt}
exits:
  - {name: front_left, area: "POLYGON ((0.4 -2.2, 1.4 -2.2, 1.4 -1.75, 0.4 -1.75))"}
  - {name: wing_left, area: "POLYGON ((10 -1.75, 10.68 -1.75, 10.68 -1.5, 10 -1.5))"}
  - {name: rear_left, area: "POLYGON ((19.3 -1.75, 20.1 -1.75, 20.1 -1.5, 19.3 -1.5))"}
  - {name: front_right, area: "POLYGON ((0.5 1.5, 1.3 1.5, 1.3 1.75, 0.5 1.75))", open: $both_sides}
  - {name: wing_right, area: "POLYGON ((10 1.5, 10.68 1.5, 10.68 1.75, 10 1.75))", open: $both_sides}
  - {name: rear_right, area: "POLYGON ((19.3 1.5, 20.1 1.5, 20.1 1.75, 19.3 1.75))", open: $both_sides}
groups:
  - &passengers {agents: seats-front.csv, radius: 0.18, speed: {uniform: [0.8, 1.2]}, state: seated}
  - {<<: *passengers, agents: seats-middle.csv}
  - {<<: *passengers, agents: seats-rear.csv}
behaviour:
  states:
    - name: seated
      goal: identity
      actions: {set: {property: radius, value: 0.1, undo: true}}
      transitions: {when: {timer: $unbuckling}, then: sidling}
    # People leave their row sideways, which makes them narrower.
    - name: sidling
      goal: {nearest_on_foot: exits}
      actions: {set: {property: radius, value: 0.12, undo: true}}
      transitions: {when: {inside: {box: [0, -0.2, 21, 0.2]}}, then: escaping}
    - {name: escaping, goal: {nearest_on_foot: exits}}
