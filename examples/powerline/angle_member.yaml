# A compressed brace of a bolted tower: a 63 x 5 angle of St.3 on two bolts, between 125 x 8 chords.
kind: powerline.angle_member
id: brace-21
role: brace
lattice: herringbone
fastening: bolts
tower: bolted
N: 3200 kgf
l: 190 cm
F: 6.13 cm^2
F_net: 5.28 cm^2          # less one 17 mm hole
r_min: 1.25 cm
J_adj: 122 cm^4           # the chord, about its weakest axis
l_adj: 150 cm
