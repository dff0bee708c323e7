# A pier of the outer wall of a five-storey house, between cross walls 12 m apart.
kind: masonry.wall
id: W1
unit: silicate_brick
unit_grade: 125
mortar_grade: 50
h: 510 mm
height: 3.3 m
wall_length: 12 m
net_ratio: 0.55
storeys: 5
P: 85 kN
seat: 120 mm
N_above: 540 kN
q: 1.1 kN/m
