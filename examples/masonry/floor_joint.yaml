# A metre of an inner wall with hollow-core slabs let in 120 mm from both sides.
kind: masonry.floor_joint
id: J1
unit: silicate_brick
unit_grade: 150
mortar_grade: 75
element: wall
b: 1 m
h: 380 mm
A_b: 0.24 m^2
voids: round
A_n: 0.05 m^2
R_b: 8.5 MPa
N: 520 kN
