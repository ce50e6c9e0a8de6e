# Two crowds cross at right angles on an open plane. Nothing but the pedestrian model keeps
# them apart, so it shows how the models differ.
#
#   ./throng run profiles/cross-flow.yaml --model helbing --trajectory helbing.csv
throng: 1
parameters:
  people: 200
  side: sqrt(people / 2 / 0.8)          # each crowd starts as a square, 0.8 to the square metre
  near: side / 2 + 2
  far: near + side
  half: side / 2
model: orca
exits:
  - {name: east, area: "POLYGON (($(far) $(-half), $(far + 2) $(-half), $(far + 2) $(half), $(far) $(half)))"}
  - {name: north, area: "POLYGON (($(-half) $(far), $(half) $(far), $(half) $(far + 2), $(-half) $(far + 2)))"}
groups:
  - count: people / 2
    area: POLYGON (($(-far) $(-half), $(-near) $(-half), $(-near) $(half), $(-far) $(half)))
    to: east
  - count: people / 2
    class: 1
    area: POLYGON (($(-half) $(-far), $(half) $(-far), $(half) $(-near), $(-half) $(-near)))
    to: north
