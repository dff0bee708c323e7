# Two 30 x 30 cm piles under the pulled leg of a 220 kV intermediate tower, pressed through loam into sand.
kind: powerline.pile_foundation
id: leg-A
voltage: 220 kV
support_type: intermediate
loading: uplift
N: 24 tf
d: 0.3 m
depth: 6 m
h_tip: 0.3 m
n_piles: 2
spacing: 1.3 m
leader: narrow
layers:                   # in slices of at most 2 m
  - {soil: clay, B: 0.45, top: 0 m, bottom: 2 m}
  - {soil: fine_sand, top: 2 m, bottom: 4 m}
  - {soil: fine_sand, top: 4 m, bottom: 9 m}
G_f: 1.9 tf
z_water: 3 m
concrete_grade: 300
frost_grade: 100
c_cover: 30 mm
a_crc: 0.12 mm
