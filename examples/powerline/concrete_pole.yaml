# A spun concrete post of a 110 kV intermediate support, set 3 m into the ground.
kind: powerline.concrete_pole
id: pole-52
voltage: 110 kV
H: 19.5 m
h_embed: 3 m
M_1: 16.5 tf*m
M_hn: 13 tf*m
theta_n: 0.008 rad        # from the design of the embedment
weights:
  - {G: 1500 kgf, z: 16 m, f: 0.42 m}    # wires and cross-arms
  - {G: 4200 kgf, z: 8.5 m, f: 0.12 m}   # the post
M_perm_n: 1.2 tf*m
M_short_n: 13 tf*m
M_ult: 21 tf*m            # this and the next two come from the concrete norms
M_crc: 7 tf*m
a_crc: 0.16 mm
concrete_grade: 400
frost_grade: 100
c_outer: 20 mm
c_inner: 15 mm
c_spiral: 16 mm
c_rings: 6 mm
s_bars: 45 mm
d_hoop: 8 mm
s_hoop: 50 mm
n_hoops: 4
h_coat: 0.6 m
