# A flat slab of 80 mm precast planks and a 160 mm topping, on an inner column. The column presses on the planks.
kind: composite.slab
id: P1
concrete_1: B35
concrete_2: B25
h_1: 80 mm
h_2: 160 mm
a: 35 mm
loaded_layer: precast
a_col: 400 mm
b_col: 500 mm
F: 680 kN
M_x: 50 kN*m
M_y: 30 kN*m

# Two links of 6 mm at each spacing along the contour.
A_sw: 57 mm^2
s_w: 65 mm
steel_w: A240
l_sw: 340 mm
