# A short day in an office of three storeys. Each person keeps one desk, and leaves it now
# and then for coffee on the ground floor, the nearest printer or a meeting upstairs.
throng: 1
parameters:
  staff: 90                             # there are 96 desks
  home_time: 900                        # seconds
floors:
  - {name: ground, elevation: 0, walkable: storey.wkt}
  - {name: first, elevation: 3.2, walkable: storey.wkt}
  - {name: second, elevation: 6.4, walkable: storey.wkt}
stairs:
  - {name: lower, from: ground, to: first, start: [8, 1], end: [14, 1], width: 2}
  - {name: upper, from: first, to: second, start: [14, 15], end: [8, 15], width: 2}
exits:
  - {name: street, floor: ground, area: "POLYGON ((0 7, 0.4 7, 0.4 9, 0 9))"}
goals:
  - {set: desks, points: desks.csv, capacity: 1}
  - {name: kitchen, box: [25, 1, 29, 4.5], elevation: 0}
  - {set: printers, point: [1, 15], elevation: 0}
  - {set: printers, point: [1, 15], elevation: 3.2}
  - {set: printers, point: [1, 15], elevation: 6.4}
  - {set: rooms, box: [25, 11.5, 29, 15], elevation: 3.2}
  - {set: rooms, box: [25, 11.5, 29, 15], elevation: 6.4}
groups:
  - count: staff
    floor: ground
    area: POLYGON ((0.8 7, 2 7, 2 9, 0.8 9))
    rate: 0.5
    arrivals: random
    state: to_desk
behaviour:
  states:
    - name: to_desk
      goal: {random: desks}
      persistent: true
      transitions: {when: goal_reached, then: working}
    - name: working
      goal: keep
      transitions:
        when: {timer: {uniform: [60, 400]}}
        target: {random: [{state: to_coffee, weight: 2}, {state: to_printer, weight: 3}, {state: to_meeting}]}
    - {name: to_coffee, to: kitchen, transitions: {when: goal_reached, then: pausing}}
    - name: to_printer
      goal: {nearest_on_foot: printers}
      transitions: {when: {goal_reached: 1}, then: pausing}
    - {name: pausing, goal: keep, transitions: {when: {timer: {uniform: [10, 40]}}, then: to_desk}}
    - {name: to_meeting, goal: {random: rooms}, transitions: {when: goal_reached, then: meeting}}
    - {name: meeting, goal: keep, transitions: {when: {timer: {uniform: [90, 180]}}, then: to_desk}}
    - {name: going_home, to: street}
  transitions:
    - {from: [working, meeting], when: {time: {from: home_time}}, then: going_home}
