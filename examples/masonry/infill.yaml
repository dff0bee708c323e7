# A one-brick panel with a central window, in a bay of a concrete frame.
kind: masonry.infill
id: Bay 3
unit: clay_brick
mortar_grade: 50
l: 5.6 m
height: 3.3 m
h: 250 mm
l_opening: 1.5 m
h_opening: 1.2 m
Q: 45 kN
f_storey: 1.6 mm
