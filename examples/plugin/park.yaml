# Joggers run round a pond in the wind, tire, and go and sit down. Needs this plug-in on the class path.
throng: 1
model: {keep_distance: {gap: 0.4}}
goals:
  - {set: benches, capacity: 2, points: [[-12, 12], [0, 14], [12, 12], [-12, -12], [0, -14], [12, -12]]}
behaviour:
  - name: jog
    velocity: {orbit: [0, 0]}
    modifiers: {wind: [0.2, 0]}
    transitions: {when: {strayed: 12}, then: walk}
  - name: walk
    actions: {tire: 0.25}
    goal: {northernmost: benches}
    transitions: {when: {goal_reached: 1}, then: sit}
  - {name: sit, goal: keep, velocity: zero, final: true}
groups:
  - {count: 10, area: "POLYGON ((7 -2, 10 -2, 10 2, 7 2))", speed: 2, state: jog}
