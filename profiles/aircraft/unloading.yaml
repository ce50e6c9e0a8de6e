# 126 passengers get off by the front door. Each steps into the aisle, takes a bag down and
# leaves. Some at the windows wait until the aisle ahead is clear, and one waits for an
# attendant, who comes when all others have gone and leads the way out.
throng: 1
parameters:
  patient: 0.3                          # share of those at the windows
  fetching: {uniform: [2, 6]}           # seconds to take a bag down
model: collision_free                   # people queue, where ORCA would press them into the rows
floors:
  - {name: cabin, walkable: cabin.wkt}
exits:
  - {name: terminal, area: "POLYGON ((0.4 -10, 1.4 -10, 1.4 -9, 0.4 -9))"}
goals:
  - {set: bins, points: bins.csv}
  - {name: row_9, point: [8.7, 0]}
groups:
  - &passengers {agents: seats-front.csv, radius: 0.18, speed: {uniform: [0.7, 1]}, state: landed}
  - {<<: *passengers, agents: seats-middle.csv}
  - {<<: *passengers, agents: seats-rear.csv}
  - {at: [0.4, 1.3], class: 1, radius: 0.18, speed: 1, state: on_duty}
behaviour:
  states:
    - name: landed
      transitions:
        - {when: {agent: 50}, then: needs_help}    # an aisle seat in row 9
        - when: {and: [{outside: {box: [0, -1.2, 21, 1.2]}}, {chance: {probability: patient}}]}
          then: patient
        - {when: always, then: seated}
    - name: seated
      goal: identity
      actions: &sitting {set: {property: radius, value: 0.1, undo: true}}
      transitions: {when: {timer: {uniform: [0, 10]}}, then: stepping_out}
    - name: patient
      goal: identity
      actions: *sitting
      transitions:
        # The aisle ahead, as seen from a left and from a right window.
        when:
          and:
            - {timer: 20}
            - {clear: {box: [-20, 1.17, 0, 1.77], relative: true}}
            - {clear: {box: [-20, -1.77, 0, -1.17], relative: true}}
        then: stepping_out
    # People leave their row sideways, which makes them narrower.
    - name: stepping_out
      goal: {nearest: bins}
      actions: {set: {property: radius, value: 0.12, undo: true}}
      transitions: {when: {inside: {box: [0, -0.2, 21, 0.2]}}, then: fetching}
    - name: fetching
      transitions: {when: {timer: $fetching}, then: leaving}
    - {name: leaving, to: terminal}

    - name: needs_help
      goal: identity
      actions: *sitting
      transitions:
        when: {not: {clear: {circle: [0, 0, 1.2], relative: true, class: 1}}}
        then: helped
    - {name: on_duty, goal: identity}
    - name: coming_to_help
      to: row_9
      transitions:
        when: {not: {clear: {circle: [0, 0, 1.2], relative: true}}}
        then: escorting
    - name: helped
      to: terminal
      actions: {set: {property: speed, value: 0.4}}
      modifiers: &in_file {formation: {name: escort, points: [[0, 1], [0, 0]], spacing: 0.8}}
    - {name: escorting, to: terminal, modifiers: *in_file}
events:
  - name: cabin_empty
    when:
      population: {who: {not: {or: [{in_state: needs_help}, {in_state: on_duty}]}}, test: drop_to, threshold: 0}
    do: {change_state: {state: coming_to_help, who: {in_state: on_duty}}}
    once: true
