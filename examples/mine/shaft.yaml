# A length of a shaft 7 m across, 550 m down in jointed, water-bearing rock. The results p_0 and p_2 are the loads for
# a mine.shaft_lining.
kind: mine.shaft
id: Skip shaft at 550 m
H: 550 m
R_1: 3.5 m
method: drill_blast
scheme: combined
rock: ordinary
weakening: moderate
sigma_c: 400 kgf/cm^2
gamma: 2.5 tf/m^3
dip: 18 deg
z: 60 m
H_w: 120 m
d: 0.4 m
k_l: 0.002 m/day
k_r: 0.01 m/day
R_depression: 300 m
