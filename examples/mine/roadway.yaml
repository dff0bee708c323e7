# A cross-cut of 14 m² at a depth of 900 m in the Donbass, with a closed lining concreted well behind the face.
kind: mine.roadway
id: Main cross-cut at 900 m
basin: donbass
H: 900 m
direction: across_strike
sigma_c: 450 kgf/cm^2
area: 14 m^2
lining: closed
p_capacity: 70 tf/m^2
x_concrete: 35 m
