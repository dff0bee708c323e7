# A cross wall 18 m high that a line of corridor doors cuts into two strips; forces at its foot.
kind: masonry.pierced_wall
id: Axis 4
height: 18 m
strips:
  - {l: 6.2 m, A: 2.36 m^2, I: 7.55 m^4, y: 3.1 m}
  - {l: 4.4 m, A: 1.67 m^2, I: 2.7 m^4, y: 2.2 m}
zones:
  - {p: 5.2 kN/m, a: 8 m, z: 14 m}
  - {p: 4.3 kN/m, a: 10 m, z: 5 m}
