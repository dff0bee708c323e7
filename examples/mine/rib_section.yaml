# A rectangular section of precast frames of M300 concrete, two to the metre, with two 12 mm bars at each face.
kind: mine.rib_section
id: Frame at the haunch
b: 14 cm
h: 20 cm
a: 2.5 cm
F_a: 2.26 cm^2
F_ac: 2.26 cm^2
R_u: 160 kgf/cm^2
R_a: 3400 kgf/cm^2
frames: 2
N: 42 tf
M: 1.3 tf*m
p_ref: 30 tf/m^2
