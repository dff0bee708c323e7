# A bearing inner wall of clay brick where it meets a lightly loaded outer wall of ceramic stones, over six storeys.
kind: masonry.junction
id: A-3
unit_1: clay_brick
unit_2: ceramic_stone
mortar_grade: 50
storeys:
  - {height: 3 m, sigma_1: 1.08 MPa, sigma_2: 0.42 MPa, R_1: 1.9 MPa, R_2: 1.7 MPa}
  - {height: 3 m, sigma_1: 0.89 MPa, sigma_2: 0.35 MPa, R_1: 1.9 MPa, R_2: 1.7 MPa}
  - {height: 3 m, sigma_1: 0.70 MPa, sigma_2: 0.27 MPa, R_1: 1.9 MPa, R_2: 1.7 MPa}
  - {height: 3 m, sigma_1: 0.51 MPa, sigma_2: 0.20 MPa, R_1: 1.5 MPa, R_2: 1.5 MPa}
  - {height: 3 m, sigma_1: 0.32 MPa, sigma_2: 0.12 MPa, R_1: 1.5 MPa, R_2: 1.5 MPa}
  - {height: 3 m, sigma_1: 0.13 MPa, sigma_2: 0.05 MPa, R_1: 1.5 MPa, R_2: 1.5 MPa}
slab_edges: true
free_length: 6 m
