# The ground storey of a cross wall that is bonded at one end to a pier of the outer wall.
kind: masonry.shear_wall
id: Axis 2
unit: clay_brick
unit_grade: 100
mortar_grade: 50
h: 380 mm
l: 6 m
height: 2.8 m
shape: tee
parts:
  - {b: 2.4 m, t: 0.51 m, E_ratio: 0.75}
  - {b: 0.38 m, t: 5.745 m}
N: 1800 kN
Q: 260 kN
A_f: 0.918 m^2
y_f: 2.2 m
R_sq: 0.325 MPa  # half the tabulated value, for the net area of the bricks in chain bond
