# A block cast in situ under a narrow 110 kV terminal tower, 4.4 m wide and partly under water.
kind: powerline.block_foundation
id: block-1
voltage: 110 kV
support_type: terminal
M_over: 95 tf*m
holding:
  - {load: wires, G: 1.5 tf, arm: 2.2 m}
  - {load: support, G: 7 tf, arm: 2.2 m}
  - {load: foundation, G: 48 tf, arm: 2.2 m, V_sub: 8 m^3}
  - {load: clay, G: 30 tf, arm: 2.2 m}
M_side: 12 tf*m
p_mean: 0.9 kgf/cm^2
R_n: 2 kgf/cm^2
base: 2.4 m
s_diff: 0 cm              # one block carries the whole tower
tilt: 0.002
concrete_grade: 150
frost_grade: 100
c_cover: 40 mm
a_crc: 0.1 mm
