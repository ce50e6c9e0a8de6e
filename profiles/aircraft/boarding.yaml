# 126 passengers board by the front door. Most stop in the aisle to stow a bag in the
# nearest bin with room, and hold up everybody behind them.
#
#   ./throng run profiles/aircraft/boarding.yaml --set strategy=by_zone
throng: 1
parameters:
  strategy: at_random                   # or back_to_front, front_to_back, by_zone
  with_bag: 0.7                         # share of the passengers
  stowing: {uniform: [4, 10]}           # seconds
  shuffling: {uniform: [6, 12]}         # seconds until neighbours have made way
model: collision_free                   # people queue, where ORCA would press them into the rows
floors:
  - {name: cabin, walkable: cabin.wkt}
goals:
  - {name: door, box: [0.4, -1, 1.6, 0.3]}
  # Drawing by these weights fills one zone after the other.
  - {set: front, points: seats-front.csv, capacity: 1, weight: 1}
  - {set: middle, points: seats-middle.csv, capacity: 1, weight: 1e6}
  - {set: rear, points: seats-rear.csv, capacity: 1, weight: 1e12}
  - {set: bins, points: bins.csv, capacity: 5}
agent_profiles:
  - {name: with_bag, radius: 0.2}
  - {name: without_bag, radius: 0.18}
groups:
  - count: 126
    area: POLYGON ((0.4 -10, 1.4 -10, 1.4 -8, 0.4 -8))
    rate: 0.4
    profile: [{name: with_bag, weight: with_bag}, {name: without_bag, weight: 1 - with_bag}]
    speed: {uniform: [0.7, 1]}
    state: on_bridge
behaviour:
  states:
    - name: on_bridge
      to: door
      transitions: {when: goal_reached, then: $strategy}
    # A strategy picks the seat; `persistent` holds it, and gives the same one next time.
    - {name: at_random, goal: {random: [front, middle, rear]}, persistent: true}
    - {name: back_to_front, goal: {farthest: [front, middle, rear]}, persistent: true}
    - {name: front_to_back, goal: {nearest: [front, middle, rear]}, persistent: true}
    - {name: by_zone, goal: {weighted: [front, middle, rear]}, persistent: true}
    - name: finding_bin
      goal: {nearest: bins}
      persistent: true
      # Whoever cannot get to a bin puts the bag under the seat.
      transitions: {when: {or: [{goal_reached: 0.5}, {timer: 5}]}, then: stowing}
    - name: stowing
      goal: keep
      actions:
        - {set: {property: radius, value: 0.16}}
        - &unyielding {set: {property: neighbours, value: 0, undo: true}}
      transitions: {when: {timer: $stowing}, then: $strategy}
    # People go the last bit sideways, which makes them narrower.
    - name: sidling
      goal: keep
      actions: {set: {property: radius, value: 0.12}}
      transitions:
        - &sit_down {when: {goal_reached: 0.15}, then: seated}
        - {when: {timer: $shuffling}, then: let_through}
    # Discs cannot pass in a row of seats, so whoever is in the way only costs time.
    - {name: let_through, goal: keep, actions: *unyielding, transitions: *sit_down}
    - name: seated
      goal: keep
      actions: [{set: {property: radius, value: 0.1}}, *unyielding]
      final: true
  transitions:
    # The radius tells who has a bag (0.2), has none (0.18) or has stowed it (0.16).
    - from: &walking [at_random, back_to_front, front_to_back, by_zone]
      when: {and: [{goal_reached: 1.6}, {property: {name: radius, above: 0.19}}]}
      then: finding_bin
    - from: *walking
      when: {or: [{goal_reached: 1.6}, {property: {name: radius, below: 0.17}}]}
      then: sidling
