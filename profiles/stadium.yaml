# A full two-tier stadium empties after the final whistle.
#
#   ./throng run profiles/stadium.yaml --out results
#   ./throng run profiles/stadium.yaml --set shut_gate=3
#   ./throng run profiles/stadium.yaml --set aisle_width=1.8
#
# The widths follow the Green Guide's rates of 66 people a metre a minute on steps
# and 82 on the level. docs/stadium.md says why the egress takes longer than those suggest.
throng: 1
time_step: 0.1
parameters:
  seats: 60000
  shut_gate: 0 # 1 to 20, or a list such as [3, 4]; 0 is none
  aisle_width: 1.2
stadium:
  seats: $seats
  gates: 20
  shut_gates: $shut_gate
  aisle_width: $aisle_width
  vomitory_width: 2
  stair_width: 6
  gate_width: 5
groups:
  - name: spectators
    place: seats
    to: nearest
    speed: {normal: [1.34, 0.26]}
    delay: {uniform: [0, 30]}
measures:
  limit: 8 min
