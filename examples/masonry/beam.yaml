# A reinforced brick lintel over a wide door, with three 12 mm bars in a mortar bed below it.
kind: masonry.beam
id: L1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
b: 380 mm
h: 600 mm

M: 14.5 kN*m
Q: 21 kN

reinforcement: bars
steel: A_I
A_s: 3.39 cm^2
a_bar: 31 mm
cover: 25 mm
exposure: outdoor
