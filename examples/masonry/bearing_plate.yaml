# A roof girder on a concrete plate in a brick wall. An anchored pad locates the load.
kind: masonry.bearing_plate
id: P1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
scheme: beam_row
spacing: 6 m
h: 510 mm
l_element: 510 mm
b_c: 510 mm
l_c: 380 mm
t_plate: 220 mm
E_b: 23000 MPa
b_load: 200 mm
l_1: 150 mm
pad_offset: 120 mm
N: 180 kN
