# Strength, stiffness and strain of ordinary brickwork, and how far its mortar has hardened after ten cool days.
kind: masonry.material
id: M1
unit: clay_brick
unit_grade: 100
mortar_grade: 50
sigma: 1.2 MPa
mortar_age: 10 day
curing_temperature: 12 degC
density_row: solid_brick
