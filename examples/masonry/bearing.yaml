# A steel post on the end of a brick wall, with a little of the wall above bearing on the same patch.
kind: masonry.bearing
id: B1
unit: clay_brick
unit_grade: 125
mortar_grade: 75
scheme: wall_end
h: 380 mm
b_c: 250 mm
l_element: 1.2 m
N: 95 kN
N_main: 40 kN
