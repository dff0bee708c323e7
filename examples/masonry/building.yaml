# A nine-storey block with two gables, two stair walls and four short cross walls, under wind on its long face.
kind: masonry.building
id: House
floors: precast_tied
height: 27 m
width: 12.6 m
length: 48 m
storey_height: 3 m
spacing: 18 m
group: I
w_0: 38 kgf/m^2
w: 0.62 kPa
walls:
  - {I: 85 m^4, l: 12.6 m, A: 6.4 m^2, L_sum: 15 m, count: 2}
  - {I: 52 m^4, l: 11.8 m, A: 4.5 m^2, L_sum: 33 m, count: 2}
  - {I: 0.6 m^4, minor: true, count: 4}
