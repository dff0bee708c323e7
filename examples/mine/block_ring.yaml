# A ring of eight M200 blocks, 4 m in mean diameter, with 20 mm pads in the joints.
kind: mine.block_ring
id: Haulage roadway ring
R: 2 m
d: 0.32 m
p_0: 50 tf/m^2
p_2: 10 tf/m^2
R_u: 900 tf/m^2
R_p: 64 tf/m^2
E: 2650000 tf/m^2
t_pad: 20 mm
E_pad: 26500 tf/m^2
