# A tie beam that also carries a wall: a precast core with 100 mm of in-situ concrete, propped while it is cast.
kind: composite.tie
id: T1
concrete_1: B30
concrete_2: B20
shape: core
h: 400 mm
b: 300 mm
h_1: 300 mm
bars:
  - {A_s: 1520 mm^2, y_s: 45 mm, steel: A400, d_s: 22 mm}
  - {A_s: 402 mm^2, y_s: 355 mm, steel: A400, part: insitu}

N: 200 kN
M: 120 kN*m

# Unfactored forces, for the cracks.
N_2n: 170 kN
M_2n: 100 kN*m
N_2l: 120 kN
M_2l: 70 kN*m
