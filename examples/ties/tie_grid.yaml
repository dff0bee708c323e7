# Z ties between a facing and an inner leaf of brick, in every sixth course.
kind: ties.tie_grid
id: G1
tie_type: hooked
d_tie: 5 mm
s_h: 750 mm
s_v: 460 mm
wall: cavity
link: fixed
l_hook: 50 mm
voids: 0.2
a_edge: 200 mm
