# Visitors walk from exhibit to exhibit, examine each, and like it or not. Only the state
# tells those three apart, since people stand still in all of them. At closing time they go.
throng: 1
parameters:
  visitors: 300
  closing: 600                          # seconds
floors:
  - {name: hall, walkable: hall.wkt}
exits:
  - {name: west, area: "POLYGON ((0 17, 0.5 17, 0.5 24, 0 24))"}
  - {name: east, area: "POLYGON ((57.5 17, 58 17, 58 24, 57.5 24))"}
goals:
  - {set: exhibits, points: exhibits.csv, capacity: ceil(visitors / 60)}
groups:
  - {count: visitors, area: "POLYGON ((1 1, 57 1, 57 40, 1 40))", speed: {uniform: [0.8, 1.3]}, state: walking}
behaviour:
  states:
    - name: walking
      goal: {random: exhibits}
      transitions: {when: {goal_reached: 1.2}, then: examining}
    - name: examining
      goal: keep                        # holds the place at the exhibit
      velocity: zero
      transitions:
        when: {timer: {uniform: [5, 20]}}
        target: {random: [{state: liking, weight: 2}, {state: disliking, weight: 3}]}
    - name: liking
      goal: keep
      velocity: zero
      transitions: {when: {timer: {uniform: [10, 30]}}, then: walking}
    - name: disliking
      goal: keep
      velocity: zero
      transitions: {when: {timer: {uniform: [1, 3]}}, then: walking}
    - {name: leaving, goal: {nearest_on_foot: exits}}
events:
  - {name: closing, when: {timer: closing}, do: {change_state: leaving}}
