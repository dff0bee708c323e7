# The corner tie of a clay brick facing. The strength of its anchorage comes from the supplier's tests.
kind: ties.tie
id: T1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
shape: l_shaped
corner: external
joints: 2
L_x: 6 m
L_y: 3 m
H_joint: 3 m
dt: 50.7 degC
s_v: 250 mm
d_tie: 6 mm
N_anchor: 2.8 kN
