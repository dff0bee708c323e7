# A rough joint between a precast wall panel and an in-situ ring beam, crossed by four bars of 10 mm.
kind: composite.joint
id: J1
concrete_1: B30
concrete_2: B20
b_sh: 300 mm
l_sh: 1200 mm
surface: rough
A_sj: 314 mm^2
steel_j: A400
Q_j: 480 kN
N_j: 250 kN
