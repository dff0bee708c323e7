# A wind brace of a 110 kV timber portal: a treated pine log, compressed, and bent by its own weight. Checked at midspan.
kind: powerline.timber_member
id: brace-1
voltage: 110 kV
role: brace
d_1: 18 cm
l: 7 m
x: 3.5 m
N: 3800 kgf
M: 130 kgf*m
