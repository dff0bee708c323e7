# A 6 m floor beam: a precast web, cast without props, under an in-situ slab 120 mm thick.
kind: composite.beam
id: B1
concrete_1: B30
concrete_2: B25
shape: tee_slab
h: 550 mm
b: 300 mm
b_f: 900 mm
h_f: 120 mm
bars:
  - {A_s: 1473 mm^2, y_s: 50 mm, steel: A500, d_s: 25 mm}
  - {A_s: 226 mm^2, y_s: 395 mm, steel: A400}

# Design forces: stage 1 is the unit with the wet concrete; M and Q_max hold both stages.
M_1: 46 kN*m
M: 225 kN*m
Q_max: 150 kN
q_load: 50 kN/m

# Two-legged stirrups of 8 mm, which cross the joint.
A_sw: 101 mm^2
s_w: 150 mm
steel_w: A400
surface: rough
l_end: 150 mm

# Unfactored moments.
M_1n: 40 kN*m
M_2n: 150 kN*m
M_2l: 105 kN*m
l: 6 m
f_ult: 30 mm
