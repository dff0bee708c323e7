# One metre of an outer wall of silicate brick, bonded to a facing of clay brick. The floor rests on the inner side.
kind: masonry.layered_wall
id: W1
wall_type: faced
b: 1 m
height: 3.3 m
layers:         # from the inner face outwards
  - {h: 380 mm, unit: silicate_brick, unit_grade: 100, mortar_grade: 50}
  - {h: 120 mm, unit: clay_brick, unit_grade: 125, mortar_grade: 50}

N: 360 kN
x_N: 235 mm     # from the inner face
