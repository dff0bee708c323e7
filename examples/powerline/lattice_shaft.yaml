# A laced post of a guyed portal: four 70 x 6 angles of St.3, pinned at both ends.
kind: powerline.lattice_shaft
id: post-1
bracing: lacing
l: 22 m
b: 55 cm
F: 32.6 cm^2
l_branch: 96 cm
r_branch: 1.38 cm
F_p1: 4.86 cm^2           # two 32 x 4 diagonals, one in each of two opposite faces
alpha_1: 49 deg
N: 41 tf
