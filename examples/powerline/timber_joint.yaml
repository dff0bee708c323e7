# A splice in a 35 kV timber support: a pine member between two cover pieces, on two bolts.
kind: powerline.timber_joint
id: splice-1
voltage: 35 kV
joint: bolted
layout: symmetric
c: 18 cm
a: 10 cm
d: 20 mm
n_bolts: 2
s_1: 22 cm
N: 5200 kgf
