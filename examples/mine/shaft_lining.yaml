# 30 cm of M200 concrete in a shaft 5.7 m across, as in examples 4.2 and 4.3 of the guidance.
kind: mine.shaft_lining
id: Cage shaft lining
type: concrete
R_1: 2.85 m
d: 0.3 m
R_u: 900 tf/m^2
p_0: 35 tf/m^2
p_2: 2 tf/m^2
