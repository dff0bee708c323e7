# A welded steel anchor angle tower of a 220 kV line, in the strongest wind without ice.
kind: powerline.support
id: tower-14
voltage: 220 kV
support_type: anchor_angle
wind_region: III
material: steel
H: 32 m
xi: 1.5
zones:
  - {z: 7 m, S: 12 m^2, C_x: 2.4}
  - {z: 26 m, S: 8 m^2, C_x: 2.3}
f_top: 240 mm
l_cantilever: 4.6 m
f_cantilever: 58 mm
l_arm: 0 m                # a single shaft: no cross-arm spans between posts
steel_grade: VSt3ps
t_design: -28 degC
