# A column cast in a precast trough that serves as its formwork, 6 m between floors.
kind: composite.column
id: C1
concrete_1: B40
concrete_2: B20
shape: trough
h: 500 mm
b: 400 mm
b_1: 120 mm
h_f1: 80 mm
bars:
  - {A_s: 1232 mm^2, y_s: 45 mm, steel: A500, d_s: 28 mm}
  - {A_s: 1232 mm^2, y_s: 455 mm, steel: A500}
l: 6 m
l_0: 7.2 m

N: 1100 kN
M: 230 kN*m
N_l: 800 kN
M_l: 120 kN*m

# Unfactored forces, for the cracks.
N_2n: 930 kN
M_2n: 190 kN*m
N_2l: 700 kN
M_2l: 105 kN*m
