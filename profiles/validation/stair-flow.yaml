# A crowd queues for a stair. The Green Guide allows at most 1.1 people/s for each metre of its width.
# Flow is counted halfway along the stair, x = 12.5. The dimensions are our assumptions.
throng: 1
population: design
parameters:
  width: 2
  rise: -3                         # metres; negative leads down
  people: 75 * width
floors:
  - name: start
    walkable: POLYGON ((0 -5, 10 -5, 10 5, 0 5, 0 -5))
  - name: end
    elevation: rise
    walkable: POLYGON ((15 -5, 19 -5, 19 5, 15 5, 15 -5))
stairs:
  - {name: stair, from: start, to: end, start: [10, 0], end: [15, 0], width: width}
exits:
  - name: beyond
    floor: end
    area: POLYGON ((18.5 -5, 19 -5, 19 5, 18.5 5, 18.5 -5))
groups:
  - count: people
    floor: start
