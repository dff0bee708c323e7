# The manual's own examples, with its figures. Examples 1-3 take phi_c at the effective height, so they give height_c.
# Figures that are slips in the print are left out; docs/codes/masonry.md lists them.

- name: example-1
  origin: printed
  source: Example 1
  member: {kind: masonry.column, element: pier, unit: clay_brick, unit_grade: 100, mortar_grade: 50, section: tee,
    b: 1.16 m, h: 1.03 m, b_w: 0.64 m, h_f: 0.51 m, toward: rib, height: 5 m, floor_thickness: 0.22 m,
    supports: precast_floors, height_c: 4.3 m, N: 850 kN, M: 102 kN*m}
  expect: {R: 1.5 MPa, alpha: 1000, e_0: 0.12 m, A: 0.924 m^2, y: 0.59 m, I: 0.0767 m^4, i_gyr: 0.29 m, l_0: 4.3 m,
    lambda_i: 15, phi: 0.99, h_c: 0.82 m, A_c: 0.681 m^2, i_gyr_c: 0.24 m, lambda_ic: 18, phi_c: 0.97, phi_1: 0.98,
    m_g: 1, omega: 1.1, N_ult: 1100 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: not_applicable}
  tolerance: 0.01

- name: example-2
  origin: printed
  source: Example 2
  member: {kind: masonry.column, element: pier, unit: clay_brick, unit_grade: 100, mortar_grade: 50, section: tee,
    b: 1.16 m, h: 1.03 m, b_w: 0.64 m, h_f: 0.51 m, toward: flange, height: 5 m, floor_thickness: 0.22 m,
    supports: precast_floors, height_c: 4.3 m, N: 850 kN, e_0: 0.16 m}
  expect: {y: 0.44 m, h_c: 0.6 m, A_c: 0.649 m^2, phi: 0.99, phi_1: 0.96, m_g: 1, omega: 1.15, N_ult: 1080 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: not_applicable}
  tolerance: 0.008

- name: example-3
  origin: printed
  source: Example 3 (it states no force; 200 kN lies between its two capacities)
  member: {kind: masonry.column, element: pier, unit: clay_brick, unit_grade: 100, mortar_grade: 50, section: tee,
    b: 1.16 m, h: 1.03 m, b_w: 0.64 m, h_f: 0.51 m, toward: rib, height: 5 m, floor_thickness: 0.22 m,
    supports: precast_floors, height_c: 4.3 m, service_life: 50 year, N: 200 kN, e_0: 0.45 m}
  expect: {h_c: 0.28 m, A_c: 0.179 m^2, phi_c: 0.76, phi_1: 0.88, omega: 1.38, N_ult: 326 kN, gamma_r: 2,
    R_tb: 0.12 MPa, N_crc: 160 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: fail}
  tolerance: 0.008

- name: example-4
  origin: printed
  source: Example 4 (two courses of blocks to a 3 m storey)
  member: {kind: masonry.column, element: wall, unit: cellular_block_a, unit_grade: 50, mortar_grade: 50,
    course_height: 1.5 m, b: 1 m, h: 0.24 m, height: 3 m, supports: pinned, N: 165 kN, N_g: 150 kN}
  expect: {R: 1.32 MPa, alpha: 750, e_tot: 0.02 m, A_c: 0.2 m^2, lambda_h: 12.5, phi: 0.775, lambda_hc: 15,
    phi_c: 0.705, phi_1: 0.74, omega: 1, eta: 0.115, m_g: 0.885, N_ult: 172.9 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: not_applicable}

- name: example-5
  origin: printed
  source: Example 5
  member: {kind: masonry.column, element: wall, unit: cellular_block_a, unit_grade: 100, mortar_grade: 50,
    course_height: 1.5 m, b: 1 m, h: 0.24 m, height: 3 m, supports: pinned, N: 200 kN, N_g: 180 kN, M: 3.9 kN*m,
    e_0g: 0.0217 m}
  expect: {R: 2.376 MPa, alpha: 750, e_0: 0.0195 m, e_tot: 0.0395 m, A_c: 0.16 m^2, phi: 0.775, lambda_hc: 18.75,
    phi_c: 0.611, phi_1: 0.693, omega: 1, m_g: 0.772, N_ult: 203.4 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: not_applicable}
  tolerance: 0.015

- name: example-5-as-rounded
  origin: printed
  source: Example 5, with its eccentricities as it rounds them (0.04 and 0.042 m in total)
  member: {kind: masonry.column, element: wall, unit: cellular_block_a, unit_grade: 100, mortar_grade: 50,
    course_height: 1.5 m, b: 1 m, h: 0.24 m, height: 3 m, supports: pinned, N: 200 kN, N_g: 180 kN, e_0: 0.02 m,
    e_0g: 0.022 m}
  expect: {A_c: 0.16 m^2, lambda_hc: 18.75, phi_c: 0.611, phi_1: 0.693, eta: 0.209, m_g: 0.772, N_ult: 203.4 kN}
  checks: {compression: pass}
  tolerance: 0.002

- name: example-8-plain
  origin: printed
  source: Example 8
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 100, mortar_grade: 75, b: 0.51 m, h: 0.64 m, height: 3 m,
    N: 800 kN, e_0: 5 cm}
  expect: {A: 0.3264 m^2, R: 1.7 MPa, alpha: 1000, phi: 0.98, phi_1: 0.97, omega: 1.08, m_g: 1, N_ult: 490 kN}
  checks: {compression: fail}
  tolerance: 0.01

- name: example-8-mesh
  origin: printed
  source: Example 8
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 100, mortar_grade: 75, b: 0.51 m, h: 0.64 m, height: 3 m,
    N: 800 kN, e_0: 5 cm, reinforcement: mesh, steel: Bp_I, d_s: 4 mm, mu: 0.4, s: 154 mm}
  expect: {mesh_role: structural, R_s: 219 MPa, R_sn: 243 MPa, R_sku: 5.3 MPa, alpha_sk: 640, lambda_h: 4.7, phi: 0.97,
    phi_c: 0.95, phi_1: 0.96, R_skb: 2.9 MPa, N_ult: 828 kN, R_sk: 3.4 MPa}
  checks: {compression: pass, compression_out_of_plane: pass, grades: pass}
  tolerance: 0.01

- name: example-9
  origin: printed
  source: Example 9
  member: {kind: masonry.column, element: pier, unit: clay_brick, unit_grade: 75, mortar_grade: 25, b: 103 cm, h: 54 cm,
    height: 2.8 m, N: 600 kN, e_0: 5 cm, reinforcement: steel_jacket, steel: A_I, cracked: true, A_s: 19.2 cm^2,
    A_sw: 2.4 cm^2, s: 35 cm}
  expect: {R: 1.1 MPa, psi: 0.815, eta_j: 0.63, lambda_h: 5.2, phi: 0.98, m_g: 1, m_k: 0.7, R_sc: 43 MPa, R_sw: 150 MPa,
    mu_req: 0.35, A_sw_req: 2.17 cm^2}
  checks: {compression: pass, jacket_spacing: pass, jacket_shape: pass}
  tolerance: 0.015

- name: example-10-plain
  origin: printed
  source: Example 10
  member: {kind: masonry.column, element: wall, unit: clay_brick, unit_grade: 75, mortar_grade: 25, b: 1 m, h: 38 cm,
    height: 3 m, N: 750 kN}
  expect: {R: 1.1 MPa, alpha: 1000, lambda_h: 7.9, phi: 0.92, m_g: 1, N_ult: 385 kN}
  checks: {compression: fail}
  tolerance: 0.003

- name: example-10-jacket
  origin: printed
  source: Example 10
  member: {kind: masonry.column, element: wall, unit: clay_brick, unit_grade: 75, mortar_grade: 25, b: 1 m, h: 38 cm,
    height: 3 m, N: 750 kN, reinforcement: concrete_jacket, steel: A_I, t_jacket: 6 cm, A_b: 1200 cm^2, R_b: 7 MPa,
    A_s: 10.78 cm^2, A_sw: 2.01 cm^2, s: 50 cm, s_h: 50 cm}
  expect: {mu: 0.08, phi: 0.96, m_b: 0.35, R_sw: 150 MPa, R_sc: 43 MPa, N_ult: 790 kN}
  checks: {compression: pass, jacket_spacing: pass, jacket_thickness: pass, jacket_shape: pass}
  tolerance: 0.006
