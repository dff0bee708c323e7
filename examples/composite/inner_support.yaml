# One side of an inner support of a continuous floor beam: a precast tee 800 mm wide under a 140 mm topping.
kind: composite.inner_support
id: S1
concrete_1: B30
concrete_2: B20
h: 500 mm
a_top: 45 mm
a_bottom: 50 mm
b_sh: 800 mm
h_sh: 140 mm
surface: rough
M_sup: 210 kN*m
Q_max: 210 kN
q_load: 55 kN/m
A_sw: 101 mm^2
s_w: 200 mm
steel_w: A240
