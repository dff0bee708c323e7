# Example 1 of the 1987 manual: a brick pier with a pilaster, loaded towards the pilaster.
# The manual finds a capacity of 1100 kN.
kind: masonry.column
id: P1
element: pier
unit: clay_brick
unit_grade: 100
mortar_grade: 50

section: tee
b: 1160 mm      # width of the flange, which is the wall
h_f: 510 mm     # its thickness
b_w: 640 mm     # width of the pilaster
h: 1030 mm      # overall depth

height: 5 m
floor_thickness: 220 mm
supports: precast_floors

N: 850 kN
M: 102 kN*m
toward: rib
