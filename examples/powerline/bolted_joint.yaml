# Two 5 mm braces on one M16 black bolt, on either side of the 8 mm leg of a chord.
kind: powerline.bolted_joint
id: node-7
d: 16 mm
d_hole: 17 mm
t_plate: 5 mm
a: 35 mm
edge: 25 mm               # only the 1975 edition checks it
holes: punched
t_punched: 8 mm
N: 2400 kgf
N_2: 2150 kgf
theta: 80 deg
t_chord: 8 mm
