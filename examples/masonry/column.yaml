# A ground-floor brick column with a wire mesh in every second joint, under beams of unequal span.
kind: masonry.column
id: C1
unit: clay_brick
unit_grade: 125
mortar_grade: 75
b: 510 mm
h: 640 mm
height: 3.6 m

N: 780 kN
e_0: 45 mm

reinforcement: mesh
steel: Bp_I
d_s: 4 mm
c_1: 40 mm      # square cells
s: 154 mm       # two courses
