# A prestressed floor beam, cast without props, that calls on every check that can apply to one beam. Its strength is
# found by the deformation model. Two checks cannot join these: crack_formation replaces the crack widths, and
# light_reinforcement concerns a beam that fails before it cracks.
kind: composite.beam
id: B2
concrete_1: B40
concrete_2: B25
concrete_transfer: B30
shape: tee_topped
h: 520 mm
b: 240 mm
b_f: 900 mm
h_f1: 50 mm
h_f2: 70 mm
bars:
  - {A_s: 509 mm^2, y_s: 55 mm, steel: A800, d_s: 18 mm, sigma_sp: 470 MPa, sigma_sp1: 550 MPa}
  - {A_s: 402 mm^2, y_s: 45 mm, steel: A500, d_s: 16 mm}
  - {A_s: 157 mm^2, y_s: 425 mm, steel: A500}
method: deformation_model
diagram: trilinear

M_1: 48 kN*m
M: 205 kN*m
Q_max: 125 kN
q_load: 30 kN/m
point_loads:
  - {s: 1200 mm, force: 18 kN}
  - {s: 2400 mm, force: 17 kN}
A_sw: 101 mm^2
s_w: 150 mm
steel_w: A400
s_1: 1000 mm
l_s: 900 mm
surface: rough
l_end: 900 mm
l_anchor: 900 mm
l_plug: 150 mm

M_1n: 42 kN*m
M_2n: 130 kN*m
M_2l: 95 kN*m
l: 6 m
f_ult: 30 mm
