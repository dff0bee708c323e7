# A clay brick facing round a corner, one storey high, with a mesh in every fourth course.
kind: ties.facing
id: F1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
shape: l_shaped
joints: 2
L_x: 6 m
L_y: 3 m
H_joint: 3 m
dt: 50.7 degC
n_bars: 3
d_bar: 5 mm
s_mesh: 310 mm
