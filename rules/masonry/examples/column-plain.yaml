# Plain columns across their branches.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: column-plain-1
  origin: computed
  source: A column of plain masonry
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 25, b: 510 mm, h: 380 mm,
    height: 5.5 m, l_0: 3.37 m, N: 301.3 kN, e_0: 120 mm, e_0g: 72 mm, e_0b: 23 mm, z_section: 4.0 m, Q: 60.3 kN,
    N_min: 210.9 kN, service_life: 25 year, finish: acid_resistant, aggressive: true, lath: true, tiles: long,
    M_n: 30.2 kN*m, N_n: 75.3 kN}
  expect: {R_table: 1.3 MPa, gamma_c: 0.8, R: 1.04 MPa, k: 2, R_u: 2.08 MPa, alpha: 1000, E_init: 2080 MPa,
    height_clear: 5500 mm, l_0: 3370 mm, A: 0.1938 m^2, I: 233206 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 120 mm,
    e_v: 0 mm, e_tot: 120 mm, lambda_h: 8.86842, phi: 0.902632, h_c: 140 mm, lambda_hc: 39.2857, i_gyr_c: 40.4145 mm,
    m_g: 1, omega: 1.31579, phi_c: 0.290714, phi_1: 0.670005, A_c: 0.06496 m^2, phi_b: 0.947843, phi_1_b: 0.914408,
    omega_b: 1.0451, m_g_b: 1, N_ult_h: 59.5585 kN, N_ult_b: 64.5619 kN, e_lim: 170 mm, R_tb: 0.08 MPa, gamma_r: 1,
    N_crc: 17.328 kN, R_sq: 0.1375 MPa, Q_ult: 67.984 kN, N_ult: 59.5585 kN, site_testing: required, eps_u: 0.000125,
    eps_t: 0.00124516}
  absent: [K_plate, eta, mu, psi, eta_j, m_k, R_sw, R_sc, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk,
    R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case,
    lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {eccentricity: pass, crack_opening: fail, shear: pass, compression: fail, surface_strain: fail,
    compression_out_of_plane: not_applicable, overturning: not_applicable, grades: not_applicable,
    cover: not_applicable, steel_ratio: not_applicable, crack_bars: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable, jacket_spacing: not_applicable, jacket_thickness: not_applicable,
    jacket_shape: not_applicable}
  utilization: {eccentricity: 0.705882, crack_opening: 17.388, shear: 0.886973, compression: 5.05889,
    surface_strain: 9.96125}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-2
  origin: computed
  source: A tee wall of plain masonry
  member: {kind: masonry.column, unit: hollow_light_stone, unit_grade: 300, mortar_grade: 25, mortar_type: hard_cement,
    alpha: 260, b: 510 mm, h: 190 mm, element: wall, height: 3.0 m, supports: free, edges: three, wall_length: 4.4 m,
    section: tee, b_w: 153 mm, h_f: 57 mm, toward: rib, N: 96.7 kN, N_g: 70.6 kN, N_min: 67.7 kN, finish: decorative,
    aggressive: true, lath: true, frame_driven: true}
  expect: {R_table: 3.9 MPa, gamma_c: 1, R: 3.9 MPa, k: 2, R_u: 7.8 MPa, alpha: 260, E_init: 2028 MPa,
    height_clear: 3000 mm, l_0: 6000 mm, A: 0.049419 m^2, I: 14589.6 cm^4, y: 122.382 mm, i_gyr: 54.3344 mm, e_0: 0 mm,
    e_v: 20 mm, e_tot: 20 mm, lambda_i: 110.427, phi: 0.186391, h_c: 164.033 mm, lambda_ic: 59.7651,
    i_gyr_c: 50.1965 mm, eta: 0.166893, m_g: 0.862761, omega: 1.08171, phi_c: 0.395107, phi_1: 0.290749,
    A_c: 0.036176 m^2, e_lim: 97.9059 mm, e_overturn: 0 mm, N_ult: 38.2829 kN, site_testing: required, eps_u: 0.0001875}
  absent: [lambda_h, lambda_hc, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, R_tb, N_crc, R_sq, Q_ult, eps_t,
    K_plate, mu, psi, eta_j, m_k, R_sw, R_sc, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku,
    alpha_sk, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, cover_min, n_red, A_red,
    y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {eccentricity: pass, overturning: pass, compression: fail, surface_strain: undetermined,
    compression_out_of_plane: not_applicable, crack_opening: not_applicable, shear: not_applicable,
    grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable, crack_bars: not_applicable,
    mesh_room: not_applicable, mesh_detailing: not_applicable, jacket_spacing: not_applicable,
    jacket_thickness: not_applicable, jacket_shape: not_applicable}
  utilization: {eccentricity: 0.204278, overturning: 0, compression: 2.52593}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-3
  origin: computed
  source: A column of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 150,
    aged: true, gamma_other: 1.05, void_percent: 30, grade_test: ground, b: 250 mm, h: 290 mm, height: 5.5 m,
    wall_role: self_bearing, height_c: 2.15 m, N: 82.9 kN, l_0b: 5.7 m, e_0: 52 mm, M_n: 3.59 kN*m, N_n: 69.1 kN}
  expect: {R_table: 3.3 MPa, gamma_c: 0.69552, R: 2.29522 MPa, k: 2, R_u: 4.59043 MPa, alpha: 1000, E_init: 4590.43 MPa,
    height_clear: 5500 mm, l_0: 5500 mm, A: 0.0725 m^2, I: 50810.4 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 52 mm, e_v: 0 mm, e_tot: 52 mm, lambda_h: 18.9655, phi: 0.678276, h_c: 186 mm, lambda_hc: 11.5591,
    i_gyr_c: 53.6936 mm, eta: 0.0311828, m_g: 0.962108, omega: 1, phi_b: 0.592, m_g_b: 0.748, phi_c: 0.848817,
    phi_1: 0.763547, A_c: 0.0465 m^2, N_ult_b: 73.686 kN, e_lim: 130.5 mm, N_ult: 78.4035 kN, site_testing: required}
  absent: [phi_1_b, omega_b, N_ult_h, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, mu, psi, eta_j, m_k, R_sw, R_sc,
    mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red,
    E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red,
    sigma_s, x, S_c, m_b]
  checks: {eccentricity: pass, compression: fail, compression_out_of_plane: fail}
  utilization: {eccentricity: 0.398467, compression: 1.05735, compression_out_of_plane: 1.12504}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-4
  origin: computed
  source: A wall of plain masonry
  member: {kind: masonry.column, unit: cellular_block_b, unit_grade: 500, mortar_grade: 50, course_height: 215 mm,
    b: 1030 mm, h: 380 mm, element: wall, height: 4.7 m, supports: free, floor_thickness: 220 mm, grooves: small,
    wall_role: non_bearing, edges: four, wall_length: 4.8 m, N: 278.1 kN, N_g: 203 kN, e_0: 63 mm, z_section: 4.2 m,
    Q: 55.6 kN}
  expect: {R_table: 9.8 MPa, gamma_c: 0.7, R: 6.86 MPa, k: 2.25, R_u: 15.435 MPa, alpha: 500, E_init: 7717.5 MPa,
    height_clear: 4928 mm, l_0: 9856 mm, A: 0.3914 m^2, I: 470985 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 63 mm,
    e_v: 0 mm, e_tot: 63 mm, lambda_h: 25.9368, phi: 0.361105, h_c: 254 mm, lambda_hc: 19.4016, i_gyr_c: 73.3235 mm,
    m_g: 1, omega: 1, phi_c: 0.494961, phi_1: 0.83101, A_c: 0.26162 m^2, e_lim: 171 mm, R_sq: 0.16 MPa,
    N_ult: 1491.42 kN, site_testing: not_required}
  absent: [phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, R_tb, N_crc, Q_ult, eps_u, eps_t, K_plate, eta, mu, psi,
    eta_j, m_k, R_sw, R_sc, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i,
    h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min,
    n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {eccentricity: pass, shear: undetermined, overturning: undetermined, compression: pass}
  utilization: {eccentricity: 0.368421, compression: 0.186466}
  verdict: undetermined
  warnings: []
  tolerance: 0.00002

- name: column-plain-5
  origin: computed
  source: A tee wall of plain masonry
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 35, mortar_grade: 10, gamma_other: 1.05, R: 1.37 MPa,
    b: 1030 mm, h: 380 mm, element: wall, height: 4.9 m, edges: four, wall_length: 2.6 m, section: tee, b_w: 309 mm,
    h_f: 171 mm, toward: flange, N: 268.4 kN, N_g: 196 kN, l_0b: 5.7 m, finish: acid_resistant, aggressive: true,
    lath: true, frame_driven: true, M_n: 6.71 kN*m, N_n: 223.7 kN}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 500, E_init: 1370 MPa, height_clear: 4900 mm, K_plate: 4,
    l_0: 1560 mm, A: 0.240711 m^2, I: 237015 cm^4, y: 136.476 mm, i_gyr: 99.2293 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm,
    lambda_i: 15.7212, phi: 0.962788, m_g: 1, omega: 1, phi_c: 0.962788, phi_1: 0.962788, A_c: 0.240711 m^2,
    N_ult: 317.503 kN, site_testing: required, eps_u: 0.0000625, eps_t: -0.000218888}
  checks: {compression: pass, surface_strain: pass}
  utilization: {compression: 0.845347, surface_strain: 0}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-6
  origin: computed
  source: A tee column of plain masonry
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 75, b: 290 mm, h: 290 mm,
    height: 3.0 m, section: tee, b_w: 87 mm, h_f: 87 mm, toward: flange, N: 24.4 kN, N_g: 17.8 kN, e_0: 14 mm,
    finish: waterproof, frame_driven: true, M_n: 0.609 kN*m, N_n: 20.3 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 0.8, R: 1.36 MPa, k: 2, R_u: 2.72 MPa, alpha: 1000, E_init: 2720 MPa,
    height_clear: 3000 mm, l_0: 3000 mm, A: 0.042891 m^2, I: 29498.8 cm^4, y: 103.206 mm, i_gyr: 82.9314 mm,
    e_0: 14 mm, e_v: 0 mm, e_tot: 14 mm, lambda_i: 36.1745, phi: 0.873289, h_c: 252.038 mm, lambda_ic: 42.8747,
    i_gyr_c: 69.9714 mm, eta: 0.0449981, m_g: 0.965272, omega: 1.04828, phi_b: 0.816299, m_g_b: 0.956988,
    phi_c: 0.833752, phi_1: 0.853521, A_c: 0.0395883 m^2, N_ult_b: 45.5681 kN, e_lim: 83.2059 mm, N_ult: 46.4991 kN,
    site_testing: not_required, eps_u: 0.00008, eps_t: -0.0000402841}
  checks: {eccentricity: pass, compression: pass, compression_out_of_plane: pass, surface_strain: pass}
  utilization: {eccentricity: 0.168257, compression: 0.524741, compression_out_of_plane: 0.535462, surface_strain: 0}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-7
  origin: computed
  source: A tee wall of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: cellular_block_b, unit_grade: 150, mortar_grade: 150,
    unit_height: 88 mm, b: 250 mm, h: 510 mm, element: wall, height: 2.1 m, supports: free, wall_role: non_bearing,
    section: tee, b_w: 138 mm, h_f: 337 mm, toward: flange, N: 22.2 kN, e_0: 155 mm, z_section: 0.8 m, N_min: 15.5 kN,
    on_membrane: true}
  expect: {R_table: 4.4 MPa, gamma_c: 0.7, R: 3.08 MPa, k: 2.2, R_u: 6.776 MPa, alpha: 500, E_init: 3388 MPa,
    height_clear: 2100 mm, l_0: 4200 mm, A: 0.108124 m^2, I: 206653 cm^4, y: 224.805 mm, i_gyr: 138.248 mm, e_0: 155 mm,
    e_v: 0 mm, e_tot: 155 mm, lambda_i: 30.3802, phi: 0.829599, h_c: 139.609 mm, lambda_hc: 15.042, i_gyr_c: 40.3017 mm,
    m_g: 1, omega: 1, phi_c: 0.62353, phi_1: 0.726564, A_c: 0.0349023 m^2, e_lim: 202.324 mm, e_overturn: 222 mm,
    N_ult: 78.1049 kN, site_testing: not_required}
  checks: {eccentricity: pass, overturning: fail, compression: pass}
  utilization: {eccentricity: 0.766098, overturning: 1.23441, compression: 0.284233}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-8
  origin: computed
  source: A pier of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: light_block, unit_grade: 500, mortar_grade: 75,
    unit_height: 71 mm, b: 640 mm, h: 290 mm, element: pier, height: 2.8 m, N: 24.1 kN, N_g: 17.6 kN, e_0b: 207 mm}
  expect: {R_table: 10.1 MPa, gamma_c: 0.8, R: 8.08 MPa, k: 2, R_u: 16.16 MPa, alpha: 1000, E_init: 16160 MPa,
    height_clear: 2800 mm, l_0: 2800 mm, A: 0.1856 m^2, I: 130075 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 9.65517, phi: 0.886897, h_c: 290 mm, lambda_hc: 9.65517, i_gyr_c: 83.7158 mm,
    eta: 0, m_g: 1, omega: 1, phi_c: 0.886897, phi_1: 0.886897, A_c: 0.06554 m^2, phi_b: 0.9925, phi_1_b: 0.911383,
    omega_b: 1.32344, m_g_b: 1, N_ult_h: 469.668 kN, N_ult_b: 638.737 kN, e_lim: 125 mm, R_tb: 0.12 MPa, gamma_r: 1.5,
    N_crc: 35.5168 kN, N_ult: 469.668 kN, site_testing: not_required}
  checks: {eccentricity: pass, crack_opening: pass, compression: pass}
  utilization: {eccentricity: 0.71875, crack_opening: 0.678552, compression: 0.0513129}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-9
  origin: computed
  source: A tee pier of plain masonry
  member: {kind: masonry.column, unit: cellular_stone_b, unit_grade: 100, mortar_grade: 25, alpha: 870, b: 380 mm,
    h: 290 mm, element: pier, height: 3.1 m, supports: monolithic_floors, section: tee, b_w: 209 mm, h_f: 87 mm,
    toward: rib, N: 140.9 kN, Q: 28.2 kN, N_min: 98.6 kN}
  expect: {R_table: 1.8 MPa, gamma_c: 0.56, R: 1.008 MPa, k: 2.25, R_u: 2.268 MPa, alpha: 870, E_init: 1973.16 MPa,
    height_clear: 3100 mm, l_0: 2480 mm, A: 0.075487 m^2, I: 55722 cm^4, y: 165.004 mm, i_gyr: 85.9166 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_i: 28.9945, phi: 0.902439, eta: 0, m_g: 1, omega: 1, phi_c: 0.902439,
    phi_1: 0.902439, A_c: 0.075487 m^2, R_sq: 0.11 MPa, Q_ult: 63.5196 kN, N_ult: 68.6674 kN, site_testing: required}
  checks: {shear: pass, compression: fail}
  utilization: {shear: 0.443958, compression: 2.05192}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-10
  origin: computed
  source: A wall of plain masonry
  member: {kind: masonry.column, unit: cellular_block_b, unit_grade: 600, mortar_grade: 200, b: 290 mm, h: 290 mm,
    element: wall, height: 4.8 m, supports: monolithic_floors, floor_thickness: 220 mm, self_weight_only: true,
    height_c: 2.15 m, N: 107.3 kN, N_g: 78.3 kN, e_0: 70 mm, e_0b: 55 mm, service_life: 50 year, finish: acid_resistant,
    exposure: humid, M_n: 6.24 kN*m, N_n: 26.8 kN}
  expect: {R_table: 12.8 MPa, gamma_c: 0.7, R: 8.96 MPa, k: 2.25, R_u: 20.16 MPa, alpha: 500, E_init: 10080 MPa,
    height_clear: 4580 mm, l_0: 2748 mm, A: 0.0841 m^2, I: 58940.1 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 70 mm, e_v: 0 mm, e_tot: 70 mm, lambda_h: 9.47586, phi: 0.805724, h_c: 150 mm, lambda_hc: 14.3333,
    i_gyr_c: 43.3013 mm, eta: 0.0983333, m_g: 0.907459, omega: 1, phi_c: 0.648333, phi_1: 0.727029, A_c: 0.027 m^2,
    phi_b: 0.805724, phi_1_b: 0.763834, omega_b: 1, m_g_b: 0.956454, N_ult_h: 159.606 kN, N_ult_b: 176.74 kN,
    e_lim: 125 mm, R_tb: 0.12 MPa, gamma_r: 1, N_crc: 22.5129 kN, N_ult: 159.606 kN, site_testing: not_required,
    eps_u: 0.00005, eps_t: 0.000150849}
  checks: {eccentricity: pass, crack_opening: fail, compression: pass, surface_strain: fail}
  utilization: {eccentricity: 0.56, crack_opening: 4.76615, compression: 0.672279, surface_strain: 3.01699}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-11
  origin: computed
  source: A tee pier of plain masonry
  member: {kind: masonry.column, unit: soft_stone_low, unit_grade: 15, mortar_grade: 10, b: 510 mm, h: 300 mm,
    element: pier, height: 4.4 m, height_c: 2.15 m, section: tee, b_w: 153 mm, h_f: 135 mm, toward: rib, N: 98.5 kN,
    l_0b: 2.3 m, M: 2.93 kN*m, z_section: 2.8 m}
  expect: {R_table: 0.35 MPa, gamma_c: 0.8, R: 0.28 MPa, k: 2, R_u: 0.56 MPa, alpha: 750, E_init: 420 MPa,
    height_clear: 4400 mm, l_0: 4400 mm, A: 0.094095 m^2, I: 57745.9 cm^4, y: 192.256 mm, i_gyr: 78.3389 mm,
    e_0: 29.7462 mm, e_v: 0 mm, e_tot: 29.7462 mm, lambda_i: 56.1662, phi: 0.678813, h_c: 251.545 mm,
    lambda_ic: 30.7646, i_gyr_c: 69.8856 mm, eta: 0, m_g: 1, omega: 1, phi_c: 0.876304, phi_1: 0.777558,
    A_c: 0.0693828 m^2, e_lim: 172.256 mm, N_ult: 15.1058 kN, site_testing: required}
  checks: {eccentricity: pass, compression: fail}
  utilization: {eccentricity: 0.172686, compression: 6.52069}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-12
  origin: computed
  source: A pier of plain masonry
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 125, mortar_grade: 150, aged: true, gamma_other: 0.85,
    b: 250 mm, h: 290 mm, element: pier, height: 4.7 m, self_weight_only: true, N: 88.7 kN, service_life: 25 year,
    finish: acid_resistant, lath: true}
  expect: {R_table: 2.2 MPa, gamma_c: 0.782, R: 1.7204 MPa, k: 2, R_u: 3.4408 MPa, alpha: 1000, E_init: 3440.8 MPa,
    height_clear: 4700 mm, l_0: 3525 mm, A: 0.0725 m^2, I: 50810.4 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 14.1, phi: 0.7875, eta: 0.082, m_g: 0.918, omega: 1, phi_c: 0.7875,
    phi_1: 0.7875, A_c: 0.0725 m^2, N_ult: 90.1697 kN, site_testing: required, eps_u: 0.0000625}
  checks: {compression: pass, surface_strain: undetermined}
  utilization: {compression: 0.983701}
  verdict: undetermined
  warnings: []
  tolerance: 0.00002

- name: column-plain-13
  origin: computed
  source: A wall of plain masonry
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 250, mortar_grade: 150, b: 290 mm, h: 380 mm,
    element: wall, height: 2.9 m, supports: monolithic_floors, edges: three, wall_length: 4.6 m, N: 102.2 kN,
    N_g: 74.6 kN, l_0b: 2.3 m, e_0b: 71 mm, z_section: 1.4 m}
  expect: {R_table: 3.3 MPa, gamma_c: 1, R: 3.3 MPa, k: 2, R_u: 6.6 MPa, alpha: 750, E_init: 4950 MPa,
    height_clear: 2900 mm, l_0: 2320 mm, A: 0.1102 m^2, I: 132607 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 6.10526, phi: 0.947368, h_c: 380 mm, lambda_hc: 7.63158, i_gyr_c: 109.697 mm,
    m_g: 1, omega: 1, phi_c: 0.909211, phi_1: 0.928289, A_c: 0.05624 m^2, phi_b: 0.901724, phi_1_b: 0.74593,
    omega_b: 1.24483, m_g_b: 0.782917, N_ult_h: 172.283 kN, N_ult_b: 134.922 kN, e_lim: 170 mm, R_tb: 0.12 MPa,
    gamma_r: 1.5, N_crc: 42.2974 kN, N_ult: 134.922 kN, site_testing: not_required}
  checks: {eccentricity: pass, crack_opening: fail, compression: pass}
  utilization: {eccentricity: 0.568, crack_opening: 2.41623, compression: 0.757476}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-14
  origin: computed
  source: A tee wall of plain masonry
  member: {kind: masonry.column, unit: ceramic_stone, unit_grade: 300, mortar_grade: 10, aged: true, b: 770 mm,
    h: 290 mm, element: wall, height: 4.7 m, section: tee, b_w: 424 mm, h_f: 130 mm, toward: flange, N: 287.8 kN}
  expect: {R_table: 2.2 MPa, gamma_c: 1.15, R: 2.53 MPa, k: 2, R_u: 5.06 MPa, alpha: 1000, E_init: 5060 MPa,
    height_clear: 4700 mm, l_0: 4700 mm, A: 0.16794 m^2, I: 113586 cm^4, y: 123.573 mm, i_gyr: 82.2405 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_i: 57.1495, phi: 0.733432, eta: 0.124926, m_g: 0.875074, omega: 1, phi_c: 0.733432,
    phi_1: 0.733432, A_c: 0.16794 m^2, N_ult: 272.696 kN, site_testing: required}
  checks: {compression: fail}
  utilization: {compression: 1.05539}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-15
  origin: computed
  source: A tee column of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: natural_light_stone, unit_grade: 1000, mortar_grade: 10,
    b: 1030 mm, h: 380 mm, height: 2.7 m, edges: four, wall_length: 2.8 m, section: tee, b_w: 309 mm, h_f: 251 mm,
    toward: flange, N: 199.5 kN, M: 6.65 kN*m, z_section: 1.4 m}
  expect: {R_table: 9.5 MPa, gamma_c: 0.8, R: 7.6 MPa, k: 2, R_u: 15.2 MPa, alpha: 750, E_init: 11400 MPa,
    height_clear: 2700 mm, K_plate: 4.02857, l_0: 1674.03 mm, A: 0.298391 m^2, I: 265933 cm^4, y: 150.881 mm,
    i_gyr: 94.4047 mm, e_0: 33.3333 mm, e_v: 0 mm, e_tot: 33.3333 mm, lambda_i: 17.7325, phi: 0.973339, h_c: 235.096 mm,
    lambda_hc: 11.4847, i_gyr_c: 67.8664 mm, m_g: 1, omega: 1, phi_c: 0.802883, phi_1: 0.888111, A_c: 0.242149 m^2,
    e_lim: 130.881 mm, N_ult: 1634.42 kN, site_testing: not_required}
  checks: {eccentricity: pass, compression: pass}
  utilization: {eccentricity: 0.254683, compression: 0.122062}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-16
  origin: computed
  source: A tee column of plain masonry
  member: {kind: masonry.column, unit: natural_light_stone, unit_grade: 800, mortar_grade: 25, mortar_type: young_lime,
    b: 1030 mm, h: 250 mm, height: 2.9 m, grooves: small, height_c: 2.15 m, section: tee, b_w: 566 mm, h_f: 75 mm,
    toward: rib, N: 380.7 kN, M: 22.2 kN*m}
  expect: {R_table: 8.5 MPa, gamma_c: 0.8, R: 6.8 MPa, k: 2, R_u: 13.6 MPa, alpha: 1000, E_init: 13600 MPa,
    height_clear: 3190 mm, l_0: 3190 mm, A: 0.1763 m^2, I: 96713.7 cm^4, y: 142.272 mm, i_gyr: 74.0658 mm,
    e_0: 58.3136 mm, e_v: 20 mm, e_tot: 78.3136 mm, lambda_i: 43.0698, phi: 0.832359, h_c: 127.916 mm,
    lambda_hc: 16.8079, i_gyr_c: 36.9262 mm, eta: 0.132118, m_g: 0.818218, omega: 1, phi_c: 0.723842, phi_1: 0.7781,
    A_c: 0.0724005 m^2, e_lim: 113.817 mm, N_ult: 313.441 kN, site_testing: required}
  checks: {eccentricity: pass, compression: fail}
  utilization: {eccentricity: 0.688064, compression: 1.21458}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-17
  origin: computed
  source: A wall of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 100,
    unit_height: 71 mm, b: 290 mm, h: 290 mm, element: wall, height: 5.5 m, N: 23.7 kN, N_g: 17.3 kN}
  expect: {R_table: 1.8 MPa, gamma_c: 0.923478, R: 1.66226 MPa, k: 2, R_u: 3.32452 MPa, alpha: 1000,
    E_init: 3324.52 MPa, height_clear: 5500 mm, l_0: 5500 mm, A: 0.0841 m^2, I: 58940.1 cm^4, y: 145 mm,
    i_gyr: 83.7158 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 18.9655, phi: 0.678276, eta: 0.174138,
    m_g: 0.872887, omega: 1, phi_c: 0.678276, phi_1: 0.678276, A_c: 0.0841 m^2, N_ult: 82.7674 kN,
    site_testing: not_required}
  checks: {compression: pass}
  utilization: {compression: 0.286345}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-18
  origin: computed
  source: A tee pier of plain masonry
  member: {kind: masonry.column, edition: sp15_2020, unit: heavy_stone, unit_grade: 50, mortar_grade: 75,
    course_height: 140 mm, b: 380 mm, h: 290 mm, element: pier, height: 3.5 m, grooves: small, section: tee,
    b_w: 114 mm, h_f: 130 mm, toward: rib, N: 148.3 kN, N_g: 108.3 kN}
  expect: {R_table: 1.4 MPa, gamma_c: 0.88, R: 1.232 MPa, k: 2, R_u: 2.464 MPa, alpha: 1500, E_init: 3696 MPa,
    height_clear: 3850 mm, l_0: 3850 mm, A: 0.06764 m^2, I: 38856.5 cm^4, y: 185.899 mm, i_gyr: 75.7932 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_i: 50.7961, phi: 0.839736, eta: 0.0902636, m_g: 0.934083, omega: 1, phi_c: 0.839736,
    phi_1: 0.839736, A_c: 0.06764 m^2, N_ult: 65.3646 kN, site_testing: required}
  checks: {compression: fail}
  utilization: {compression: 2.26881}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-plain-19
  origin: computed
  source: A tee wall of plain masonry
  member: {kind: masonry.column, unit: natural_heavy_stone, unit_grade: 25, mortar_grade: 25, gamma_other: 1.05,
    course_height: 77 mm, b: 640 mm, h: 510 mm, element: wall, height: 4.9 m, supports: monolithic_floors,
    self_weight_only: true, combination: special, height_c: 2.15 m, section: tee, b_w: 352 mm, h_f: 230 mm,
    toward: flange, N: 183.9 kN, N_g: 134.3 kN, e_0: 18 mm}
  expect: {R_table: 0.75 MPa, gamma_c: 1.155, R: 0.86625 MPa, k: 2, R_u: 1.7325 MPa, alpha: 1500, E_init: 2598.75 MPa,
    height_clear: 4900 mm, l_0: 2940 mm, A: 0.24576 m^2, I: 513147 cm^4, y: 217.266 mm, i_gyr: 144.499 mm, e_0: 18 mm,
    e_v: 0 mm, e_tot: 18 mm, lambda_i: 20.3461, phi: 0.981868, h_c: 466.513 mm, lambda_ic: 16.4633, i_gyr_c: 130.593 mm,
    m_g: 1, omega: 1, phi_c: 0.992962, phi_1: 0.987415, A_c: 0.230453 m^2, e_lim: 197.266 mm, N_ult: 197.117 kN,
    site_testing: required}
  checks: {eccentricity: pass, compression: pass}
  utilization: {eccentricity: 0.0912475, compression: 0.932947}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-plain-20
  origin: computed
  source: A pier of plain masonry
  member: {kind: masonry.column, unit: cellular_block_a, unit_grade: 500, mortar_grade: 75, mortar_type: light,
    b: 290 mm, h: 770 mm, element: pier, height: 2.5 m, grooves: small, height_c: 2.15 m, N: 41.5 kN, e_0: 356 mm}
  expect: {R_table: 10.1 MPa, gamma_c: 0.64, R: 6.464 MPa, k: 2.25, R_u: 14.544 MPa, alpha: 525, E_init: 7635.6 MPa,
    height_clear: 2750 mm, l_0: 2750 mm, A: 0.2233 m^2, I: 1103290 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 356 mm,
    e_v: 0 mm, e_tot: 356 mm, lambda_h: 3.57143, phi: 0.982, h_c: 58 mm, lambda_hc: 37.069, i_gyr_c: 16.7432 mm, m_g: 1,
    omega: 1, phi_b: 0.810517, m_g_b: 1, phi_c: 0.226871, phi_1: 0.604435, A_c: 0.01682 m^2, N_ult_b: 1169.91 kN,
    e_lim: 346.5 mm, R_tb: 0.12 MPa, gamma_r: 1.5, N_crc: 22.6569 kN, N_ult: 65.7169 kN, site_testing: not_required}
  checks: {eccentricity: fail, crack_opening: fail, compression: pass, compression_out_of_plane: pass}
  utilization: {eccentricity: 1.02742, crack_opening: 1.83167, compression: 0.631496,
    compression_out_of_plane: 0.0354728}
  verdict: fail
  warnings: []
  tolerance: 0.00002
