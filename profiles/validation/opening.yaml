# A crowd of 3 people/m² leaves through an opening. With 3 m, a Jülich experiment measured 7.16 people/s.
# Flow is counted halfway through the opening, y = 0. The waiting area's shape is our assumption.
throng: 1
population: laboratory
parameters:
  width: 3
  depth: 1.06
  people: 116 * width
  side: sqrt(people / 3 / 2)       # the crowd stands in an area 2 * side wide and side deep
  a: width / 2
  b: depth / 2
floors:
  - name: ground
    walkable: >-
      POLYGON (($(-side) $(b + side), $(-side) $(b), $(-a) $(b), $(-a) $(-b), $(-side) $(-b), $(-side) $(-b - 4),
      $(side) $(-b - 4), $(side) $(-b), $(a) $(-b), $(a) $(b), $(side) $(b), $(side) $(b + side), $(-side) $(b + side)))
exits:
  - name: beyond
    area: >-
      POLYGON (($(-side) $(-b - 4), $(side) $(-b - 4), $(side) $(-b - 3.5), $(-side) $(-b - 3.5), $(-side) $(-b - 4)))
groups:
  - count: people
    area: POLYGON (($(-side) $(b), $(side) $(b), $(side) $(b + side), $(-side) $(b + side), $(-side) $(b)))
