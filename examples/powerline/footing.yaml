# A precast footing under the pulled leg of a 220 kV intermediate tower, in well compacted sand.
kind: powerline.footing
id: footing-A
voltage: 220 kV
support_type: intermediate
base: 5.2 m
a_1: 1.8 m
H: 2.7 m
t_slab: 0.1 m
F_stem: 0.16 m^2
G_f: 3.4 tf
soil: sand
compaction: dense
phi_soil: 30 deg
c_soil: 0.1 tf/m^2
N_n: 19 tf
N_d: 26 tf
concrete_grade: 200
frost_grade: 100
c_cover: 30 mm
a_crc: 0.15 mm
