# RiMEA 5: ten people set off after delays of 10 to 100 s. Their places are our assumption.
throng: 1
parameters:
  wait: {uniform: [10, 100]}
floors:
  - walkable: POLYGON ((0 0, 8 0, 8 2, 9 2, 9 3, 8 3, 8 5, 0 5, 0 0))
exits:
  - area: POLYGON ((8.5 2, 9 2, 9 3, 8.5 3, 8.5 2))
groups:
  - {at: [1, 1], delay: $wait, age_group: rimea}
  - {at: [2.5, 1], delay: $wait, age_group: rimea}
  - {at: [4, 1], delay: $wait, age_group: rimea}
  - {at: [5.5, 1], delay: $wait, age_group: rimea}
  - {at: [7, 1], delay: $wait, age_group: rimea}
  - {at: [1, 4], delay: $wait, age_group: rimea}
  - {at: [2.5, 4], delay: $wait, age_group: rimea}
  - {at: [4, 4], delay: $wait, age_group: rimea}
  - {at: [5.5, 4], delay: $wait, age_group: rimea}
  - {at: [7, 4], delay: $wait, age_group: rimea}
