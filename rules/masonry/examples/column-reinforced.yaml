# Columns with meshes, bars and inserts across their branches.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: column-bars-1
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 10,
    grade_test: factory_ground, b: 290 mm, h: 640 mm, height: 6.2 m, supports: monolithic_floors,
    self_weight_only: true, edges: four, wall_length: 6.3 m, N: 150.8 kN, e_0: 551 mm, reinforcement: bars, steel: B500,
    A_s: 6.03 cm^2, a_bar: 55 mm, A_s1: 9.42 cm^2, service_life: 25 year, aggressive: true, lath: true,
    frame_driven: true, M_n: 69.2 kN*m, N_n: 125.6 kN}
  expect: {R_table: 1 MPa, gamma_c: 0.8, R: 0.8 MPa, k: 2, R_u: 1.6 MPa, alpha: 750, E_init: 1200 MPa,
    height_clear: 6200 mm, K_plate: 4.0127, l_0: 2264.41 mm, A: 0.1856 m^2, I: 633515 cm^4, y: 320 mm,
    i_gyr: 184.752 mm, e_0: 551 mm, e_v: 0 mm, e_tot: 551 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 290.5 MPa,
    R_sc: 249 MPa, mu: 0.832435, h_0: 585 mm, lambda_h: 3.53814, phi: 1, m_g: 1, omega: 1.45, phi_b: 0.904792, m_g_b: 1,
    N_ult_b: 462.27 kN, e: 816 mm, S_0: 0.0496226 m^3, x: 533.157 mm, S_c: 0.0492329 m^3, eccentricity_case: small,
    N_ult: 193.7 kN, site_testing: not_required, cover_min: 20 mm, n_red: 0.006, A_red: 26.586 cm^2, y_red: 286.21 mm,
    I_red: 14347.3 cm^4, sigma_s: 96.8699 MPa, R_s_crc: 35 MPa, gamma_r: 3.75, sigma_s_lim: 131.25 MPa,
    eps_u: 0.00025, eps_t: 0.00293614}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eta, psi,
    eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, A_b, A_k, R_red,
    E_red, alpha_cs, N_ult_far, lambda_ic, e_overturn, m_b]
  checks: {steel_ratio: pass, compression: pass, compression_out_of_plane: pass, grades: fail, crack_bars: pass,
    surface_strain: fail, eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable,
    overturning: not_applicable, cover: not_applicable, mesh_room: not_applicable, mesh_detailing: not_applicable,
    jacket_spacing: not_applicable, jacket_thickness: not_applicable, jacket_shape: not_applicable}
  utilization: {compression: 0.778524, compression_out_of_plane: 0.326216, crack_bars: 0.738056,
    surface_strain: 11.7446}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-2
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_block, unit_grade: 15, mortar_grade: 4,
    void_percent: 25, b: 1030 mm, h: 640 mm, height: 2.4 m, height_c: 2.15 m, edges: three, wall_length: 4.4 m,
    N: 80.9 kN, N_g: 59.1 kN, Q: 16.2 kN, N_min: 56.6 kN, reinforcement: bars, steel: A240, A_s: 3.39 cm^2,
    a_bar: 50 mm, A_s1: 9.42 cm^2, cover: 27 mm, frame_driven: true}
  expect: {R_table: 0.35 MPa, gamma_c: 1, R: 0.35 MPa, k: 2, R_u: 0.7 MPa, alpha: 500, E_init: 350 MPa,
    height_clear: 2400 mm, l_0: 2400 mm, A: 0.6592 m^2, I: 2250070 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 168 MPa, R_sc: 178.5 MPa, mu: 0.194326, h_0: 590 mm,
    lambda_h: 3.75, phi: 0.98, m_g: 1, omega: 1, e: 270 mm, S_0: 0.179272 m^3, N_ult_far: 312.183 kN,
    eccentricity_case: central, N_ult: 312.183 kN, site_testing: not_required, cover_min: 20 mm, eps_u: 0.0001875}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_t, K_plate, eta, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb, R_sku,
    alpha_sk, lambda_i, A_b, A_k, R_red, E_red, alpha_cs, lambda_ic, e_overturn, n_red, A_red, y_red, I_red, sigma_s, x,
    S_c, m_b]
  checks: {shear: undetermined, steel_ratio: pass, compression: pass, grades: fail, cover: pass,
    surface_strain: undetermined, compression_out_of_plane: not_applicable, eccentricity: not_applicable,
    crack_opening: not_applicable, overturning: not_applicable, crack_bars: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable, jacket_spacing: not_applicable, jacket_thickness: not_applicable,
    jacket_shape: not_applicable}
  utilization: {compression: 0.259143}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-3
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 35, mortar_grade: 50,
    mortar_type: plasticised_cement, course_height: 1000 mm, b: 250 mm, h: 190 mm, height: 4.2 m, height_c: 2.15 m,
    N: 67.4 kN, N_g: 49.2 kN, M: 0.729 kN*m, e_0g: 6 mm, reinforcement: bars, steel: A_II, A_s: 1.51 cm^2, a_bar: 55 mm,
    A_s1: 4.02 cm^2, cover: 15 mm, service_life: 25 year, finish: acid_resistant, aggressive: true, exposure: outdoor,
    M_n: 1.69 kN*m, N_n: 16.9 kN}
  expect: {R_table: 0.8 MPa, gamma_c: 0.72, R: 0.576 MPa, k: 2, R_u: 1.152 MPa, alpha: 750, E_init: 864 MPa,
    height_clear: 4200 mm, l_0: 4200 mm, A: 0.0475 m^2, I: 14289.6 cm^4, y: 95 mm, i_gyr: 54.8483 mm, e_0: 10.816 mm,
    e_v: 0 mm, e_tot: 10.816 mm, R_sn: 295 MPa, E_s: 210000 MPa, R_s: 280 MPa, R_sc: 196 MPa, mu: 1.16421, h_0: 135 mm,
    lambda_h: 22.1053, phi: 0.527895, eta: 0.222105, m_g: 0.831726, omega: 1.05693, e: 50.816 mm, S_0: 0.00227813 m^3,
    N_ult_far: 59.6082 kN, eccentricity_case: small, N_ult: 59.6082 kN, site_testing: required, cover_min: 25 mm,
    n_red: 0.00411429, A_red: 7.48429 cm^2, y_red: 81.5852 mm, I_red: 133.803 cm^4, sigma_s: 44.8849 MPa,
    R_s_crc: 15 MPa, gamma_r: 1.25, sigma_s_lim: 18.75 MPa}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, K_plate, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb, R_sku,
    alpha_sk, lambda_i, A_b, A_k, R_red, E_red, alpha_cs, lambda_ic, e_overturn, x, S_c, m_b]
  checks: {steel_ratio: pass, compression: fail, grades: fail, cover: fail, crack_bars: fail}
  utilization: {compression: 1.13072, crack_bars: 2.39386}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-4
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, unit: cellular_block_a, unit_grade: 25, mortar_grade: 0, gamma_other: 1.05, b: 770 mm,
    h: 290 mm, element: wall, wall_role: non_bearing, combination: special, l_0: 3.37 m, N: 22.5 kN, N_g: 16.4 kN,
    e_0: 205 mm, e_0g: 123 mm, Q: 4.5 kN, N_min: 15.7 kN, reinforcement: bars, steel: A_I, A_s: 0.57 cm^2, a_bar: 35 mm,
    A_s1: 4.02 cm^2, a_bar1: 58 mm, E_s: 195000 MPa, aggressive: true, lath: true, M_n: 3.84 kN*m, N_n: 5.6 kN}
  expect: {R_table: 0.5 MPa, gamma_c: 0.84, R: 0.42 MPa, k: 2.25, R_u: 0.945 MPa, alpha: 350, E_init: 330.75 MPa,
    l_0: 3370 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 205 mm, e_v: 0 mm, e_tot: 205 mm,
    R_sn: 235 MPa, E_s: 195000 MPa, R_s: 225 MPa, R_sc: 191.25 MPa, mu: 0.205553, h_0: 255 mm, lambda_h: 11.6207,
    phi: 0.655172, eta: 0.0319638, m_g: 0.964844, omega: 1, e: 315 mm, S_0: 0.0250346 m^3, x: 124.563 mm,
    S_c: 0.0184843 m^3, eccentricity_case: large, N_ult: 13.2426 kN, site_testing: required, cover_min: 10 mm,
    n_red: 0.00169615, A_red: 8.37751 cm^2, y_red: 110.737 mm, I_red: 540.336 cm^4, sigma_s: 95.8387 MPa}
  absent: [height_clear, lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim,
    R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk,
    R_skb, R_sku, alpha_sk, lambda_i, A_b, A_k, R_red, E_red, alpha_cs, N_ult_far, lambda_ic, e_overturn, m_b]
  checks: {shear: undetermined, compression: fail, grades: fail, steel_ratio: pass}
  utilization: {compression: 1.69906}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-5
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, unit: cellular_block_b, unit_grade: 400, mortar_grade: 100, b: 510 mm, h: 770 mm,
    element: wall, height: 5.0 m, N: 392.2 kN, e_0: 58 mm, z_section: 0.7 m, Q: 78.4 kN, reinforcement: bars,
    steel: A_II, A_s: 1.51 cm^2, a_bar: 35 mm, R_s: 263 MPa, cover: 20 mm, service_life: 25 year,
    finish: acid_resistant, lath: true, frame_driven: true, tiles: short, M_n: 19 kN*m, N_n: 98.1 kN}
  expect: {R_table: 8.7 MPa, gamma_c: 0.7, R: 6.09 MPa, k: 2.25, R_u: 13.7025 MPa, alpha: 500, E_init: 6851.25 MPa,
    height_clear: 5000 mm, l_0: 5000 mm, A: 0.3927 m^2, I: 1940270 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 58 mm,
    e_v: 0 mm, e_tot: 58 mm, R_sn: 295 MPa, E_s: 210000 MPa, R_s: 263 MPa, R_sc: 196 MPa, mu: 0.0384517, h_0: 735 mm,
    lambda_h: 6.49351, phi: 0.895195, m_g: 1, omega: 1, e: 408 mm, S_0: 0.137757 m^3, x: 672.259 mm, S_c: 0.136754 m^3,
    eccentricity_case: small, N_ult: 1564.62 kN, site_testing: not_required, cover_min: 10 mm, n_red: 0.032625,
    A_red: 129.628 cm^2, y_red: 389.077 mm, I_red: 65129.4 cm^4, sigma_s: 2.52372 MPa, R_s_crc: 25 MPa,
    gamma_r: 1, sigma_s_lim: 25 MPa, eps_u: 0.00025, eps_t: 0.0000232077}
  checks: {shear: undetermined, compression: pass, grades: pass, steel_ratio: fail, cover: pass, crack_bars: pass,
    surface_strain: pass}
  utilization: {compression: 0.250668, crack_bars: 0.100949, surface_strain: 0.0928307}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-6
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 75, mortar_grade: 10,
    gamma_other: 0.85, b: 1030 mm, h: 770 mm, element: wall, height: 3.4 m, combination: special, N: 116.4 kN,
    Q: 23.3 kN, reinforcement: bars, steel: A_I, A_s: 3.39 cm^2, a_bar: 25 mm, A_s1: 3.39 cm^2, lath: true,
    exposure: outdoor}
  expect: {R_table: 0.9 MPa, gamma_c: 0.85, R: 0.765 MPa, k: 2, R_u: 1.53 MPa, alpha: 500, E_init: 765 MPa,
    height_clear: 3400 mm, l_0: 3400 mm, A: 0.7931 m^2, I: 3918570 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 168 MPa, R_sc: 178.5 MPa, mu: 0.0854873, h_0: 745 mm,
    lambda_h: 4.41558, phi: 0.965455, m_g: 1, omega: 1, eccentricity_case: central, N_ult: 614.74 kN,
    site_testing: not_required, cover_min: 15 mm}
  checks: {shear: undetermined, compression: pass, grades: fail, steel_ratio: pass}
  utilization: {compression: 0.189348}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-7
  origin: computed
  source: A pier with bars
  member: {kind: masonry.column, unit: natural_heavy_stone, unit_grade: 25, mortar_grade: 2, course_height: 77 mm,
    b: 250 mm, h: 510 mm, element: pier, height: 3.9 m, N: 113.5 kN, e_0: 29 mm, reinforcement: bars, steel: Bp_I,
    d_s: 3 mm, A_s: 1.51 cm^2, a_bar: 25 mm, A_s1: 4.02 cm^2, a_bar1: 58 mm, service_life: 50 year,
    finish: acid_resistant, aggressive: true, exposure: humid, tiles: long, M_n: 2.84 kN*m, N_n: 28.4 kN}
  expect: {R_table: 0.5 MPa, gamma_c: 0.88, R: 0.44 MPa, k: 2, R_u: 0.88 MPa, alpha: 500, E_init: 440 MPa,
    height_clear: 3900 mm, l_0: 3900 mm, A: 0.1275 m^2, I: 276356 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 29 mm,
    e_v: 0 mm, e_tot: 29 mm, R_sn: 246 MPa, E_s: 170000 MPa, R_s: 375 MPa, R_sc: 225 MPa, mu: 0.433725, h_0: 485 mm,
    lambda_h: 7.64706, phi: 0.860588, m_g: 1, omega: 1, phi_b: 0.604, m_g_b: 0.914, N_ult_b: 101.477 kN, e: 259 mm,
    S_0: 0.0294031 m^3, N_ult_far: 123.241 kN, eccentricity_case: small, N_ult: 123.241 kN, site_testing: required,
    cover_min: 30 mm, n_red: 0.00258824, A_red: 8.83 cm^2, y_red: 204.644 mm, I_red: 2850.29 cm^4,
    sigma_s: -4.22869 MPa, R_s_crc: 35 MPa, gamma_r: 1.25, sigma_s_lim: 43.75 MPa}
  checks: {steel_ratio: pass, compression: pass, compression_out_of_plane: fail, grades: fail, crack_bars: pass}
  utilization: {compression: 0.920959, compression_out_of_plane: 1.11847, crack_bars: 0}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-8
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 75, mortar_grade: 50,
    R: 1.37 MPa, void_percent: 27, b: 290 mm, h: 250 mm, height: 5.6 m, supports: precast_floors,
    self_weight_only: true, l_0: 3.37 m, N: 73.1 kN, N_g: 53.3 kN, reinforcement: bars, steel: Bp_I, d_s: 4 mm,
    A_s: 3.39 cm^2, a_bar: 25 mm, a_bar1: 28 mm}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 1000, E_init: 2740 MPa, height_clear: 5600 mm, l_0: 3370 mm,
    A: 0.0725 m^2, I: 37760.4 cm^4, y: 125 mm, i_gyr: 72.1688 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm,
    R_sn: 300 MPa, E_s: 200000 MPa, R_s: 290.5 MPa, R_sc: 249 MPa, mu: 0.467586, h_0: 225 mm, lambda_h: 13.48,
    phi: 0.803, eta: 0.0596, m_g: 0.956543, omega: 1, e: 100 mm, S_0: 0.00734062 m^3, N_ult_far: 203.557 kN,
    eccentricity_case: central, N_ult: 65.6588 kN, site_testing: required, cover_min: 20 mm}
  checks: {steel_ratio: pass, compression: fail, grades: pass}
  utilization: {compression: 1.11333}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-9
  origin: computed
  source: A pier with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: cellular_block_a, unit_grade: 300, mortar_grade: 150,
    mortar_type: hard_cement, b: 510 mm, h: 380 mm, element: pier, height: 4.9 m, wall_role: self_bearing, edges: four,
    wall_length: 2.7 m, N: 141.1 kN, e_0: 341 mm, e_0g: 204 mm, reinforcement: bars, steel: A400, A_s: 12.3 cm^2,
    a_bar: 50 mm, A_s1: 12.3 cm^2, cover: 27 mm, aggressive: true}
  expect: {R_table: 7.2 MPa, gamma_c: 0.64, R: 4.608 MPa, k: 2.2, R_u: 10.1376 MPa, alpha: 750, E_init: 7603.2 MPa,
    height_clear: 4900 mm, K_plate: 4, l_0: 1620 mm, A: 0.1938 m^2, I: 233206 cm^4, y: 190 mm, i_gyr: 109.697 mm,
    e_0: 341 mm, e_v: 0 mm, e_tot: 341 mm, E_s: 200000 MPa, R_s: 243 MPa, R_sc: 189 MPa, mu: 1.26935, h_0: 330 mm,
    lambda_h: 4.26316, phi: 0.993421, m_g: 1, omega: 1, e: 481 mm, S_0: 0.0277695 m^3, x: 195.351 mm,
    S_c: 0.0231462 m^3, eccentricity_case: small, N_ult: 359.076 kN, site_testing: not_required, cover_min: 20 mm}
  checks: {steel_ratio: pass, compression: pass, grades: pass, cover: pass, crack_bars: undetermined}
  utilization: {compression: 0.392953}
  verdict: undetermined
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-10
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: cellular_stone_a, unit_grade: 100, mortar_grade: 100,
    b: 380 mm, h: 640 mm, element: wall, height: 2.7 m, supports: precast_floors, wall_role: non_bearing, N: 252.9 kN,
    M: 52.1 kN*m, z_section: 0.2 m, reinforcement: bars, steel: A_II, A_s: 0.57 cm^2, a_bar: 25 mm, A_s1: 1.01 cm^2,
    a_bar1: 50 mm}
  expect: {R_table: 2.3 MPa, gamma_c: 0.8, R: 1.84 MPa, k: 2.2, R_u: 4.048 MPa, alpha: 750, E_init: 3036 MPa,
    height_clear: 2700 mm, l_0: 2430 mm, A: 0.2432 m^2, I: 830123 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 206.01 mm,
    e_v: 0 mm, e_tot: 206.01 mm, E_s: 200000 MPa, R_s: 243 MPa, R_sc: 189 MPa, mu: 0.0649671, h_0: 615 mm,
    lambda_h: 3.79688, phi: 1, m_g: 1, omega: 1, e: 501.01 mm, S_0: 0.0718628 m^3, x: 315.129 mm, S_c: 0.0547774 m^3,
    eccentricity_case: large, N_ult: 192.525 kN, site_testing: required, cover_min: 10 mm}
  checks: {compression: fail, grades: pass, steel_ratio: pass}
  utilization: {compression: 1.31359}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-11
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 2,
    void_percent: 38, b: 770 mm, h: 510 mm, element: wall, height: 4.3 m, supports: elastic_multi_span,
    wall_role: non_bearing, N: 477.8 kN, N_g: 348.8 kN, M: 31.9 kN*m, reinforcement: bars, steel: Bp_I, d_s: 4 mm,
    A_s: 3.39 cm^2, a_bar: 50 mm, A_s1: 1.01 cm^2, finish: decorative, M_n: 26.5 kN*m, N_n: 119.4 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 0.585, R: 0.9945 MPa, k: 2, R_u: 1.989 MPa, alpha: 350, E_init: 696.15 MPa,
    height_clear: 4300 mm, l_0: 5375 mm, A: 0.3927 m^2, I: 851177 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 66.7643 mm,
    e_v: 0 mm, e_tot: 66.7643 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 290.5 MPa, R_sc: 249 MPa, mu: 0.112045,
    h_0: 460 mm, lambda_h: 10.5392, phi: 0.698431, m_g: 1, omega: 1, e: 271.764 mm, S_0: 0.081466 m^3,
    N_ult_far: 522.798 kN, eccentricity_case: small, N_ult: 203.482 kN, site_testing: required, cover_min: 10 mm,
    n_red: 0.00348075, A_red: 18.0689 cm^2, y_red: 282.002 mm, I_red: 4680.09 cm^4, sigma_s: 34.707 MPa}
  checks: {compression: fail, grades: fail, steel_ratio: pass}
  utilization: {compression: 2.34812}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-bars-12
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 75, mortar_grade: 75, gamma_other: 1.05,
    course_height: 215 mm, b: 290 mm, h: 290 mm, height: 3.4 m, supports: precast_floors, height_c: 2.15 m, N: 107.3 kN,
    e_0: 185 mm, z_section: 0.2 m, reinforcement: bars, steel: A_I, A_s: 6.03 cm^2, a_bar: 50 mm, A_s1: 9.42 cm^2,
    a_bar1: 50 mm, cover: 20 mm, finish: waterproof, aggressive: true, lath: true, M_n: 16.5 kN*m, N_n: 89.4 kN}
  expect: {R_table: 1.4 MPa, gamma_c: 0.84, R: 1.176 MPa, k: 2, R_u: 2.352 MPa, alpha: 1000, E_init: 2352 MPa,
    height_clear: 3400 mm, l_0: 3060 mm, A: 0.0841 m^2, I: 58940.1 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 185 mm, e_v: 0 mm, e_tot: 185 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 225 MPa, R_sc: 191.25 MPa, mu: 1.8371,
    h_0: 240 mm, lambda_h: 10.5517, phi: 0.868966, eta: 0.00827586, m_g: 0.985389, omega: 1.45, e: 280 mm,
    S_0: 0.008352 m^3, x: 286.717 mm, S_c: 0.00803554 m^3, eccentricity_case: small, N_ult: 131.762 kN,
    site_testing: required, cover_min: 20 mm, n_red: 0.0112, A_red: 24.8692 cm^2, y_red: 132.05 mm, I_red: 2012.79 cm^4,
    sigma_s: 52.5447 MPa, R_s_crc: 17 MPa, gamma_r: 1.5, sigma_s_lim: 25.5 MPa}
  checks: {steel_ratio: pass, compression: pass, grades: pass, cover: pass, crack_bars: fail}
  utilization: {compression: 0.814348, crack_bars: 2.06058}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-13
  origin: computed
  source: A column with bars
  member: {kind: masonry.column, unit: silicate_stone, unit_grade: 50, mortar_grade: 75, b: 1030 mm, h: 770 mm,
    height: 5.7 m, combination: special, N: 1210.6 kN, N_g: 883.7 kN, M: 836 kN*m, reinforcement: bars, steel: Bp_I,
    d_s: 5 mm, A_s: 6.03 cm^2, a_bar: 55 mm, cover: 15 mm}
  expect: {R_table: 1.1 MPa, gamma_c: 1, R: 1.1 MPa, k: 2, R_u: 2.2 MPa, alpha: 1000, E_init: 2200 MPa,
    height_clear: 5700 mm, l_0: 5700 mm, A: 0.7931 m^2, I: 3918570 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 690.567 mm,
    e_v: 0 mm, e_tot: 690.567 mm, R_sn: 237 MPa, E_s: 170000 MPa, R_s: 360 MPa, R_sc: 216 MPa, mu: 0.0760308,
    h_0: 715 mm, lambda_h: 7.4026, phi: 0.931948, m_g: 1, omega: 1.45, e: 1020.57 mm, S_0: 0.263281 m^3, x: 335.272 mm,
    S_c: 0.189021 m^3, eccentricity_case: large, N_ult: 234.013 kN, site_testing: required, cover_min: 20 mm}
  checks: {steel_ratio: pass, compression: fail, grades: pass, cover: fail}
  utilization: {compression: 5.17321}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-bars-14
  origin: computed
  source: A wall with bars
  member: {kind: masonry.column, unit: ceramic_stone, unit_grade: 250, mortar_grade: 200, gamma_other: 0.85, b: 770 mm,
    h: 290 mm, element: wall, height: 5.0 m, supports: monolithic_floors, N: 140.7 kN, N_g: 102.7 kN, z_section: 1.8 m,
    reinforcement: bars, steel: A_II, A_s: 0.57 cm^2, a_bar: 25 mm, service_life: 50 year, aggressive: true, lath: true,
    exposure: wet, M_n: 3.52 kN*m, N_n: 117.2 kN}
  expect: {R_table: 3.6 MPa, gamma_c: 0.85, R: 3.06 MPa, k: 2, R_u: 6.12 MPa, alpha: 1200, E_init: 7344 MPa,
    height_clear: 5000 mm, l_0: 4000 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 295 MPa, E_s: 210000 MPa, R_s: 280 MPa, R_sc: 196 MPa, mu: 0.0255262, h_0: 265 mm,
    lambda_h: 13.7931, phi: 0.818345, eta: 0.0758621, m_g: 0.944627, omega: 1, e: 120 mm, S_0: 0.0270366 m^3,
    N_ult_far: 471.295 kN, eccentricity_case: central, N_ult: 453.01 kN, site_testing: not_required, cover_min: 20 mm,
    n_red: 0.0349714, A_red: 78.6612 cm^2, y_red: 145.87 mm, I_red: 5554.38 cm^4, sigma_s: -7.34963 MPa,
    R_s_crc: 35 MPa, gamma_r: 2, sigma_s_lim: 70 MPa}
  checks: {compression: pass, grades: pass, steel_ratio: fail, crack_bars: pass}
  utilization: {compression: 0.310589, crack_bars: 0}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-complex-1
  origin: computed
  source: A pier with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: ceramic_stone, unit_grade: 75, mortar_grade: 25,
    gamma_other: 0.85, void_percent: 20, grade_test: mortar_capped, b: 290 mm, h: 770 mm, element: pier, height: 5.1 m,
    floor_thickness: 220 mm, combination: special, N: 227.9 kN, N_g: 166.3 kN, M: 201 kN*m, z_section: 3.5 m,
    reinforcement: complex, steel: A240, A_s: 12.3 cm^2, a_bar: 35 mm, A_s1: 12.3 cm^2, R_b: 7.5 MPa, t_b: 110 mm,
    R_bn: 9.5 MPa, E_b: 3500 MPa, t_b1: 70 mm, b_b: 116 mm, b_b1: 116 mm, finish: acid_resistant, frame_driven: true,
    tiles: short, M_n: 167 kN*m}
  expect: {R_table: 1.1 MPa, gamma_c: 0.68, R: 0.748 MPa, k: 2, R_u: 1.496 MPa, alpha: 1200, E_init: 1795.2 MPa,
    height_clear: 4880 mm, l_0: 4880 mm, A: 0.2233 m^2, I: 1103290 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 881.966 mm,
    e_v: 0 mm, e_tot: 881.966 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 210 MPa, R_sc: 210 MPa, mu: 1.10166, h_0: 735 mm,
    A_b: 0.02088 m^2, A_k: 0.20242 m^2, R_red: 2.24443 MPa, E_red: 2166.12 MPa, alpha_cs: 965.109, lambda_h: 6.33766,
    phi: 0.951616, m_g: 1, omega: 1.45, phi_b: 0.675014, m_g_b: 0.922249, N_ult_b: 511.696 kN, e: 1231.97 mm,
    S_0: 0.131767 m^3, x: 703.707 mm, S_c: 0.131931 m^3, eccentricity_case: small, N_ult: 204.377 kN,
    site_testing: required}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u,
    eps_t, K_plate, eta, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk,
    lambda_i, N_ult_far, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, m_b]
  checks: {compression: fail, compression_out_of_plane: pass, grades: fail, steel_ratio: fail,
    eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable,
    cover: not_applicable, crack_bars: not_applicable, surface_strain: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable, jacket_spacing: not_applicable, jacket_thickness: not_applicable,
    jacket_shape: not_applicable}
  utilization: {compression: 1.1151, compression_out_of_plane: 0.445381}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-2
  origin: computed
  source: A column with concrete inserts
  member: {kind: masonry.column, unit: cellular_stone_b, unit_grade: 35, mortar_grade: 4, alpha: 1700, b: 290 mm,
    h: 640 mm, height: 5.9 m, supports: precast_floors, edges: four, wall_length: 2.0 m, N: 74 kN,
    reinforcement: complex, steel: A_II, A_s: 3.39 cm^2, a_bar: 25 mm, R_b: 7.5 MPa, t_b: 110 mm, R_bn: 9.5 MPa,
    E_b: 9000 MPa, t_b1: 70 mm, b_b: 116 mm, b_b1: 116 mm}
  expect: {R_table: 0.7 MPa, gamma_c: 0.56, R: 0.392 MPa, k: 2.25, R_u: 0.882 MPa, alpha: 1700, E_init: 1499.4 MPa,
    height_clear: 5900 mm, K_plate: 4, l_0: 1080 mm, A: 0.1856 m^2, I: 633515 cm^4, y: 320 mm, i_gyr: 184.752 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, R_sn: 295 MPa, E_s: 210000 MPa, R_s: 280 MPa, R_sc: 280 MPa, mu: 0.182651,
    h_0: 615 mm, A_b: 0.02088 m^2, A_k: 0.16472 m^2, R_red: 1.85152 MPa, E_red: 3360.36 MPa, alpha_cs: 1814.91,
    lambda_h: 3.72414, phi: 1, eta: 0, m_g: 1, omega: 1, e: 295 mm, S_0: 0.147091 m^3, N_ult_far: 399.692 kN,
    eccentricity_case: central, N_ult: 166.138 kN, site_testing: not_required}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk,
    lambda_i, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {compression: pass, grades: fail, steel_ratio: fail, compression_out_of_plane: not_applicable,
    eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable,
    cover: not_applicable, crack_bars: not_applicable, surface_strain: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable, jacket_spacing: not_applicable, jacket_thickness: not_applicable,
    jacket_shape: not_applicable}
  utilization: {compression: 0.445414}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-complex-3
  origin: computed
  source: A column with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: light_stone, unit_grade: 800, mortar_grade: 100,
    mortar_type: hard_cement, aged: true, b: 510 mm, h: 770 mm, height: 4.4 m, supports: precast_floors, N: 293.5 kN,
    e_0: 296 mm, z_section: 0.7 m, Q: 58.7 kN, N_min: 205.5 kN, on_membrane: true, reinforcement: complex, steel: A_II,
    A_s: 12.3 cm^2, a_bar: 55 mm, A_s1: 12.3 cm^2, R_b: 7.5 MPa, t_b: 65 mm, R_bn: 9.5 MPa, E_b: 9000 MPa, t_b1: 65 mm,
    b_b: 204 mm, b_b1: 280 mm}
  expect: {R_table: 10 MPa, gamma_c: 1.15, R: 11.5 MPa, k: 2, R_u: 23 MPa, alpha: 1000, E_init: 23000 MPa,
    height_clear: 4400 mm, l_0: 3960 mm, A: 0.3927 m^2, I: 1940270 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 296 mm,
    e_v: 0 mm, e_tot: 296 mm, E_s: 200000 MPa, R_s: 270 MPa, R_sc: 270 MPa, mu: 0.626432, h_0: 715 mm, A_b: 0.03146 m^2,
    A_k: 0.36124 m^2, R_red: 21.9185 MPa, E_red: 20171.4 MPa, alpha_cs: 920.291, lambda_h: 5.14286,
    phi: 0.975321, m_g: 1, omega: 1.38442, phi_b: 0.926837, m_g_b: 1, N_ult_b: 4074.26 kN, e: 626 mm, S_0: 0.125374 m^3,
    x: 397.085 mm, S_c: 0.100269 m^3, eccentricity_case: large, N_ult: 1890.33 kN, site_testing: not_required}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u,
    eps_t, K_plate, eta, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, R_sn, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk,
    lambda_i, N_ult_far, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, m_b]
  checks: {shear: undetermined, compression: pass, compression_out_of_plane: pass, grades: pass, steel_ratio: fail}
  utilization: {compression: 0.155264, compression_out_of_plane: 0.0720376}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-4
  origin: computed
  source: A wall with concrete inserts
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 100, mortar_grade: 25, horizontal_voids: flat,
    b: 1030 mm, h: 300 mm, element: wall, height: 4.0 m, supports: free, edges: three, wall_length: 1.6 m, N: 250.6 kN,
    e_0: 12 mm, z_section: 1.6 m, N_min: 175.5 kN, reinforcement: complex, steel: Bp_I, d_s: 4 mm, A_s: 6.03 cm^2,
    a_bar: 25 mm, A_s1: 1.01 cm^2, R_sc: 171 MPa, R_b: 7.5 MPa, t_b: 110 mm, R_bn: 9.5 MPa, E_b: 21000 MPa, t_b1: 70 mm,
    b_b1: 566 mm}
  expect: {R_table: 1.3 MPa, gamma_c: 0.6, R: 0.78 MPa, k: 3.3, R_u: 2.574 MPa, alpha: 750, E_init: 1930.5 MPa,
    height_clear: 4000 mm, l_0: 8000 mm, A: 0.309 m^2, I: 231750 cm^4, y: 150 mm, i_gyr: 86.6025 mm, e_0: 12 mm,
    e_v: 0 mm, e_tot: 12 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 365 MPa, R_sc: 171 MPa, mu: 0.227832, h_0: 275 mm,
    A_b: 0.15292 m^2, A_k: 0.15608 m^2, R_red: 6.00159 MPa, E_red: 15729.1 MPa, alpha_cs: 2620.82, lambda_h: 26.6667,
    phi: 0.596667, m_g: 1, omega: 1.04, e: 137 mm, S_0: 0.149831 m^3, x: 278.299 mm, S_c: 0.152872 m^3,
    N_ult_far: 1035.07 kN, eccentricity_case: small, N_ult: 451.444 kN, site_testing: not_required}
  absent: [lambda_hc, i_gyr_c, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, K_plate, eta, psi, eta_j, m_k, R_sw, mu_req, A_sw_req, s_max, mesh_role, R_sk, R_skb,
    R_sku, alpha_sk, lambda_i, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, m_b]
  checks: {overturning: undetermined, compression: pass, grades: fail, steel_ratio: pass}
  utilization: {compression: 0.555108}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-complex-5
  origin: computed
  source: A wall with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 200,
    mortar_type: young_lime, gamma_other: 1.05, course_height: 100 mm, void_percent: 48, b: 510 mm, h: 190 mm,
    element: wall, height: 5.9 m, edges: three, wall_length: 3.0 m, N: 35.5 kN, N_g: 25.9 kN, M: 1.15 kN*m,
    z_section: 3.6 m, reinforcement: complex, steel: B500, A_s: 1.51 cm^2, a_bar: 25 mm, R_b: 7.5 MPa, t_b: 65 mm,
    R_bn: 9.5 MPa, E_b: 21000 MPa, t_b1: 70 mm, b_b: 204 mm, b_b1: 204 mm}
  expect: {R_table: 3.9 MPa, gamma_c: 0.70875, R: 2.76412 MPa, k: 2, R_u: 5.52825 MPa, alpha: 1000, E_init: 5528.25 MPa,
    height_clear: 5900 mm, K_plate: 0.71, l_0: 4272.41 mm, A: 0.0969 m^2, I: 29150.8 cm^4, y: 95 mm,
    i_gyr: 54.8483 mm, e_0: 32.3944 mm, e_v: 20 mm, e_tot: 52.3944 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 415 MPa,
    R_sc: 415 MPa, mu: 0.155831, h_0: 165 mm, A_b: 0.02754 m^2, A_k: 0.06936 m^2, R_red: 6.65706 MPa,
    E_red: 11563.1 MPa, alpha_cs: 1736.97, lambda_h: 22.4864, phi: 0.680272, eta: 0.23613, m_g: 0.770717, omega: 1,
    e: 122.394 mm, S_0: 0.010134 m^3, x: 158.736 mm, S_c: 0.0103858 m^3, N_ult_far: 1041.33 kN,
    eccentricity_case: small, N_ult: 101.994 kN, site_testing: not_required}
  checks: {compression: pass, grades: pass, steel_ratio: pass}
  utilization: {compression: 0.348059}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-6
  origin: computed
  source: A column with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_light_stone, unit_grade: 150, mortar_grade: 25,
    void_percent: 25, unit_height: 88 mm, b: 1030 mm, h: 190 mm, height: 2.6 m, supports: elastic_multi_span,
    floor_thickness: 220 mm, wall_role: self_bearing, edges: four, wall_length: 5.1 m, N: 184.6 kN, e_0: 140 mm,
    reinforcement: complex, steel: A400, A_s: 3.39 cm^2, a_bar: 35 mm, R_b: 7.5 MPa, t_b: 130 mm, R_bn: 9.5 MPa,
    E_b: 21000 MPa, b_b: 412 mm, b_b1: 412 mm}
  expect: {R_table: 2.2 MPa, gamma_c: 0.8, R: 1.76 MPa, k: 2, R_u: 3.52 MPa, alpha: 1000, E_init: 3520 MPa,
    height_clear: 2380 mm, l_0: 2975 mm, A: 0.1957 m^2, I: 58873.1 cm^4, y: 95 mm, i_gyr: 54.8483 mm,
    e_0: 140 mm, e_v: 10 mm, e_tot: 150 mm, E_s: 200000 MPa, R_s: 270 MPa, R_sc: 270 MPa, mu: 0.173224, h_0: 155 mm,
    A_b: 0.05356 m^2, A_k: 0.14214 m^2, R_red: 5.15663 MPa, E_red: 7190.83 MPa, alpha_cs: 1394.48, lambda_h: 15.6579,
    phi: 0.80243, eta: 0.121716, m_g: 0.762974, omega: 1.45, e: 210 mm, S_0: 0.0169824 m^3, x: 84.4757 mm,
    S_c: 0.0125333 m^3, eccentricity_case: large, N_ult: 75.0187 kN, site_testing: required}
  checks: {compression: fail, grades: fail, steel_ratio: pass}
  utilization: {compression: 2.46072}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-7
  origin: computed
  source: A wall with concrete inserts
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 125, mortar_grade: 2, course_height: 100 mm,
    b: 510 mm, h: 640 mm, element: wall, height: 4.6 m, wall_role: self_bearing, combination: special, N: 366.6 kN,
    N_g: 267.6 kN, reinforcement: complex, steel: A_I, A_s: 3.39 cm^2, a_bar: 55 mm, A_s1: 9.42 cm^2, R_b: 7.5 MPa,
    t_b: 110 mm, R_bn: 9.5 MPa, E_b: 21000 MPa, t_b1: 110 mm, b_b1: 280 mm}
  expect: {R_table: 0.9 MPa, gamma_c: 1, R: 0.9 MPa, k: 2, R_u: 1.8 MPa, alpha: 350, E_init: 630 MPa,
    height_clear: 4600 mm, l_0: 4600 mm, A: 0.3264 m^2, I: 1114110 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 225 MPa, R_sc: 225 MPa, mu: 0.392463, h_0: 585 mm,
    A_b: 0.0869 m^2, A_k: 0.2395 m^2, R_red: 3.85003 MPa, E_red: 11947.9 MPa, alpha_cs: 3103.32, lambda_h: 7.1875,
    phi: 0.962187, m_g: 1, omega: 1, e: 265 mm, S_0: 0.206205 m^3, N_ult_far: 992.677 kN, eccentricity_case: central,
    N_ult: 980.635 kN, site_testing: not_required}
  checks: {compression: pass, grades: fail, steel_ratio: pass}
  utilization: {compression: 0.37384}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-complex-8
  origin: computed
  source: A wall with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 250, mortar_grade: 50, b: 290 mm,
    h: 770 mm, element: wall, height: 4.6 m, edges: three, wall_length: 3.7 m, N: 144.4 kN, e_0: 85 mm, e_0g: 51 mm,
    reinforcement: complex, steel: A_I, A_s: 0.57 cm^2, a_bar: 50 mm, R_b: 7.5 MPa, t_b: 110 mm, R_bn: 9.5 MPa,
    E_b: 21000 MPa, b_b: 116 mm, b_b1: 160 mm}
  expect: {R_table: 2.5 MPa, gamma_c: 1, R: 2.5 MPa, k: 2, R_u: 5 MPa, alpha: 500, E_init: 2500 MPa,
    height_clear: 4600 mm, K_plate: 1.09892, l_0: 4235.46 mm, A: 0.2233 m^2, I: 1103290 cm^4, y: 385 mm,
    i_gyr: 222.28 mm, e_0: 85 mm, e_v: 0 mm, e_tot: 85 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 210 MPa, R_sc: 210 MPa,
    mu: 0.0255262, h_0: 720 mm, A_b: 0.01276 m^2, A_k: 0.21054 m^2, R_red: 5.25714 MPa, E_red: 4851.6 MPa,
    alpha_cs: 922.859, lambda_h: 5.50059, phi: 0.967673, m_g: 1, omega: 1.11039, e: 420 mm, S_0: 0.0749331 m^3,
    x: 623.565 mm, S_c: 0.0738195 m^3, eccentricity_case: small, N_ult: 366.87 kN, site_testing: not_required}
  checks: {compression: pass, grades: pass, steel_ratio: pass}
  utilization: {compression: 0.3936}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-9
  origin: computed
  source: A pier with concrete inserts
  member: {kind: masonry.column, unit: vibro_brick, unit_grade: 300, mortar_grade: 75, mortar_type: light, b: 640 mm,
    h: 290 mm, element: pier, height: 2.2 m, supports: elastic_single_span, combination: special, N: 72.5 kN,
    N_g: 52.9 kN, Q: 14.5 kN, N_min: 50.7 kN, reinforcement: complex, steel: A_I, A_s: 6.03 cm^2, a_bar: 55 mm,
    A_s1: 6.03 cm^2, a_bar1: 58 mm, R_b: 7.5 MPa, t_b: 110 mm, R_bn: 9.5 MPa, E_b: 3500 MPa, t_b1: 110 mm, b_b: 256 mm,
    b_b1: 256 mm}
  expect: {R_table: 4.5 MPa, gamma_c: 0.8, R: 3.6 MPa, k: 2, R_u: 7.2 MPa, alpha: 700, E_init: 5040 MPa,
    height_clear: 2200 mm, l_0: 3300 mm, A: 0.1856 m^2, I: 130075 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 225 MPa, R_sc: 225 MPa, mu: 0.649784, h_0: 235 mm,
    A_b: 0.05632 m^2, A_k: 0.12928 m^2, R_red: 7.89793 MPa, E_red: 4432.66 MPa, alpha_cs: 561.244, lambda_h: 11.3793,
    phi: 0.757352, eta: 0.0206897, m_g: 0.984904, omega: 1, eccentricity_case: central, N_ult: 768.405 kN,
    site_testing: not_required}
  checks: {shear: undetermined, compression: pass, grades: pass, steel_ratio: fail}
  utilization: {compression: 0.0943513}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-complex-10
  origin: computed
  source: A column with concrete inserts
  member: {kind: masonry.column, edition: sp15_2020, unit: rubble, unit_grade: 800, mortar_grade: 4,
    course_height: 215 mm, grade_test: ground, damp_base: true, b: 250 mm, h: 770 mm, height: 4.6 m, N: 149.8 kN,
    e_0: 60 mm, e_0g: 36 mm, z_section: 2.1 m, reinforcement: complex, steel: Bp_I, d_s: 4 mm, A_s: 1.51 cm^2,
    a_bar: 55 mm, A_s1: 1.01 cm^2, R_b: 7.5 MPa, t_b: 110 mm, R_bn: 9.5 MPa, E_b: 3500 MPa, t_b1: 70 mm, b_b: 100 mm,
    b_b1: 138 mm}
  expect: {R_table: 0.45 MPa, gamma_c: 0.64, R: 0.288 MPa, k: 2, R_u: 0.576 MPa, alpha: 750, E_init: 432 MPa,
    height_clear: 4600 mm, l_0: 4600 mm, A: 0.1925 m^2, I: 951110 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 60 mm,
    e_v: 0 mm, e_tot: 60 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 415 MPa, R_sc: 415 MPa, mu: 0.130909, h_0: 715 mm,
    A_b: 0.02066 m^2, A_k: 0.17184 m^2, R_red: 1.53377 MPa, E_red: 1204.97 MPa, alpha_cs: 785.629, lambda_h: 5.97403,
    phi: 0.952056, m_g: 1, omega: 1, phi_b: 0.423389, m_g_b: 0.843709, N_ult_b: 106.353 kN, e: 390 mm,
    S_0: 0.228019 m^3, N_ult_far: 331.711 kN, eccentricity_case: small, N_ult: 203.796 kN, site_testing: not_required}
  checks: {compression: pass, compression_out_of_plane: fail, grades: fail, steel_ratio: pass}
  utilization: {compression: 0.735049, compression_out_of_plane: 1.40852}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-complex-11
  origin: computed
  source: A wall with concrete inserts
  member: {kind: masonry.column, unit: cellular_stone_b, unit_grade: 300, mortar_grade: 50, course_height: 90 mm,
    b: 770 mm, h: 290 mm, element: wall, height: 3.8 m, supports: elastic_multi_span, edges: four, wall_length: 6.1 m,
    N: 263.1 kN, N_g: 192 kN, reinforcement: complex, steel: Bp_I, d_s: 4 mm, A_s: 12.3 cm^2, a_bar: 35 mm,
    R_b: 7.5 MPa, t_b: 130 mm, R_bn: 9.5 MPa, E_b: 3500 MPa, t_b1: 70 mm, b_b: 308 mm, service_life: 25 year,
    aggressive: true, M_n: 6.58 kN*m, N_n: 65.8 kN}
  expect: {R_table: 4.3 MPa, gamma_c: 0.7, R: 3.01 MPa, k: 2.25, R_u: 6.7725 MPa, alpha: 500, E_init: 3386.25 MPa,
    height_clear: 3800 mm, l_0: 4750 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 365 MPa, R_sc: 365 MPa, mu: 0.550828, h_0: 255 mm,
    A_b: 0.09394 m^2, A_k: 0.12936 m^2, R_red: 7.91993 MPa, E_red: 3457.98 MPa, alpha_cs: 436.617, lambda_h: 16.3793,
    phi: 0.541392, eta: 0.117586, m_g: 0.91419, omega: 1, e: 110 mm, S_0: 0.0440433 m^3, N_ult_far: 899.517 kN,
    eccentricity_case: central, N_ult: 507.016 kN, site_testing: not_required}
  checks: {compression: pass, grades: pass, steel_ratio: pass}
  utilization: {compression: 0.518918}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-mesh-1
  origin: computed
  source: A column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 100,
    void_percent: 13, unit_height: 88 mm, damp_base: true, b: 290 mm, h: 380 mm, height: 6.2 m, self_weight_only: true,
    N: 91.2 kN, M: 2.48 kN*m, z_section: 1.7 m, Q: 18.2 kN, N_min: 63.9 kN, reinforcement: mesh, steel: Bp_I, d_s: 5 mm,
    s: 77 mm, mu: 0.9, service_life: 50 year, finish: decorative, M_n: 2.28 kN*m, N_n: 76 kN}
  expect: {R_table: 1.8 MPa, gamma_c: 0.6336, R: 1.14048 MPa, k: 2, R_u: 2.28096 MPa, alpha: 1000, E_init: 2280.96 MPa,
    height_clear: 6200 mm, l_0: 4650 mm, A: 0.1102 m^2, I: 132607 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 27.193 mm,
    e_v: 0 mm, e_tot: 27.193 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 249 MPa, mu: 0.9, s_max: 400 mm,
    mesh_role: nominal, lambda_h: 12.2368, phi: 0.834079, h_c: 325.614 mm, lambda_hc: 19.0409, i_gyr_c: 93.9967 mm,
    m_g: 1, omega: 1.07156, phi_b: 0.73931, m_g_b: 0.879483, phi_c: 0.676579, phi_1: 0.798738, A_c: 0.0944281 m^2,
    N_ult_b: 81.7191 kN, e_lim: 170 mm, R_sq: 0.2 MPa, Q_ult: 39.932 kN, N_ult: 92.1743 kN, site_testing: required}
  absent: [phi_1_b, omega_b, N_ult_h, R_tb, N_crc, eps_u, eps_t, K_plate, eta, psi, eta_j, m_k, R_sw, R_sc, mu_req,
    A_sw_req, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far,
    eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {mesh_room: pass, eccentricity: pass, shear: pass, compression: pass, compression_out_of_plane: fail,
    grades: pass, crack_opening: not_applicable, overturning: not_applicable, cover: not_applicable,
    steel_ratio: not_applicable, crack_bars: not_applicable, surface_strain: not_applicable,
    mesh_detailing: not_applicable, jacket_spacing: not_applicable, jacket_thickness: not_applicable,
    jacket_shape: not_applicable}
  utilization: {eccentricity: 0.159959, shear: 0.455775, compression: 0.98943, compression_out_of_plane: 1.11602}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-2
  origin: computed
  source: A tee column with meshes
  member: {kind: masonry.column, unit: cellular_block_a, unit_grade: 150, mortar_grade: 150, aged: true, b: 510 mm,
    h: 380 mm, height: 2.3 m, supports: monolithic_floors, wall_role: self_bearing, edges: three, wall_length: 2.8 m,
    section: tee, b_w: 280 mm, h_f: 114 mm, toward: flange, N: 81.8 kN, l_0b: 2.3 m, z_section: 1.8 m,
    reinforcement: mesh, steel: A_I, s: 231 mm, mu: 0.23, R_sn: 251 MPa, finish: decorative, lath: true,
    frame_driven: true, exposure: humid, M_n: 2.04 kN*m, N_n: 20.4 kN}
  expect: {R_table: 4.4 MPa, gamma_c: 0.736, R: 3.2384 MPa, k: 2.25, R_u: 7.2864 MPa, alpha: 750, E_init: 5464.8 MPa,
    height_clear: 2300 mm, l_0: 1840 mm, A: 0.13262 m^2, I: 168085 cm^4, y: 163.705 mm, i_gyr: 112.58 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 251 MPa, E_s: 210000 MPa, R_s: 168.75 MPa, mu: 0.23, s_max: 450 mm,
    mesh_role: structural, R_sk: 4.01465 MPa, R_skb: 4.01465 MPa, R_sku: 8.441 MPa, alpha_sk: 647.411,
    lambda_i: 20.0407, phi: 0.941563, m_g: 1, omega: 1, phi_c: 0.941563, phi_1: 0.941563, A_c: 0.13262 m^2,
    N_ult: 501.31 kN, site_testing: not_required, eps_u: 0.0001875, eps_t: 0.000024861}
  absent: [lambda_h, lambda_hc, i_gyr_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc, R_sq,
    Q_ult, K_plate, eta, psi, eta_j, m_k, R_sw, R_sc, mu_req, A_sw_req, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0,
    N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {mesh_room: fail, compression: pass, grades: pass, surface_strain: pass,
    compression_out_of_plane: not_applicable, eccentricity: not_applicable, crack_opening: not_applicable,
    shear: not_applicable, overturning: not_applicable, cover: not_applicable, steel_ratio: not_applicable,
    crack_bars: not_applicable, mesh_detailing: not_applicable, jacket_spacing: not_applicable,
    jacket_thickness: not_applicable, jacket_shape: not_applicable}
  utilization: {compression: 0.163173, surface_strain: 0.132592}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-3
  origin: computed
  source: A wall with meshes
  member: {kind: masonry.column, unit: semidry_brick, unit_grade: 300, mortar_grade: 50, course_height: 80 mm,
    b: 770 mm, h: 250 mm, element: wall, height: 3.2 m, supports: elastic_single_span, combination: special,
    height_c: 2.15 m, N: 150.4 kN, N_g: 109.8 kN, e_0: 57 mm, e_0g: 34 mm, reinforcement: mesh, steel: Bp_I, d_s: 4 mm,
    s: 154 mm, c_1: 120 mm, c_2: 55 mm}
  expect: {R_table: 2.8 MPa, gamma_c: 1, R: 2.8 MPa, k: 2, R_u: 5.6 MPa, alpha: 500, E_init: 2800 MPa,
    height_clear: 3200 mm, l_0: 4800 mm, A: 0.1925 m^2, I: 100260 cm^4, y: 125 mm, i_gyr: 72.1688 mm, e_0: 57 mm,
    e_v: 20 mm, e_tot: 77 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 219 MPa, mu: 0.216363, s_max: 400 mm,
    mesh_role: nominal, lambda_h: 19.2, phi: 0.5, h_c: 96 mm, lambda_hc: 22.3958, i_gyr_c: 27.7128 mm, eta: 0.245937,
    m_g: 0.773914, omega: 1.308, phi_c: 0.423073, phi_1: 0.461536, A_c: 0.07392 m^2, e_lim: 105 mm, N_ult: 96.7 kN,
    site_testing: required}
  absent: [phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, psi,
    eta_j, m_k, R_sw, R_sc, mu_req, A_sw_req, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red,
    alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red,
    sigma_s, x, S_c, m_b]
  checks: {mesh_detailing: pass, mesh_room: pass, eccentricity: pass, compression: fail, grades: pass}
  utilization: {eccentricity: 0.733333, compression: 1.55533}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-4
  origin: computed
  source: A wall with meshes
  member: {kind: masonry.column, unit: cellular_block_a, unit_grade: 300, mortar_grade: 100, b: 380 mm, h: 380 mm,
    element: wall, height: 2.4 m, supports: elastic_single_span, grooves: small, height_c: 2.15 m, N: 26.1 kN,
    e_0: 170 mm, reinforcement: mesh, steel: Bp_I, d_s: 4 mm, s: 450 mm, mu: 0.47}
  expect: {R_table: 6.9 MPa, gamma_c: 0.8, R: 5.52 MPa, k: 2.25, R_u: 12.42 MPa, alpha: 750, E_init: 9315 MPa,
    height_clear: 2640 mm, l_0: 3960 mm, A: 0.1444 m^2, I: 173761 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 170 mm,
    e_v: 0 mm, e_tot: 170 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 219 MPa, mu: 0.47, s_max: 450 mm, mesh_role: nominal,
    lambda_h: 10.4211, phi: 0.829474, h_c: 40 mm, lambda_hc: 53.75, i_gyr_c: 11.547 mm, m_g: 1, omega: 1,
    phi_c: 0.101875, phi_1: 0.465674, A_c: 0.0152 m^2, e_lim: 170 mm, R_tb: 0.12 MPa, gamma_r: 1.5, N_crc: 15.4327 kN,
    N_ult: 39.0719 kN, site_testing: not_required}
  absent: [phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, R_sq, Q_ult, eps_u, eps_t, K_plate, eta, psi, eta_j, m_k,
    R_sw, R_sc, mu_req, A_sw_req, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0,
    N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {mesh_room: pass, eccentricity: pass, crack_opening: fail, compression: pass, grades: pass}
  utilization: {eccentricity: 1, crack_opening: 1.69121, compression: 0.667999}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-5
  origin: computed
  source: A column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 125, mortar_grade: 50,
    void_percent: 25, b: 770 mm, h: 290 mm, height: 2.9 m, combination: special, N: 122.6 kN, e_0: 26 mm,
    reinforcement: mesh, steel: A240, s: 154 mm, d_s: 8 mm, c_1: 65 mm, c_2: 55 mm, finish: acid_resistant,
    frame_driven: true, tiles: long, M_n: 3.06 kN*m, N_n: 30.6 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 0.72, R: 1.224 MPa, k: 2, R_u: 2.448 MPa, alpha: 1000, E_init: 2448 MPa,
    height_clear: 2900 mm, l_0: 2900 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 26 mm,
    e_v: 0 mm, e_tot: 26 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 157.5 MPa, mu: 1.09561, s_max: 385 mm,
    mesh_role: structural, p_mesh: 1.5, R_sk: 2.142 MPa, R_skb: 2.142 MPa, R_sku: 7.70691 MPa, alpha_sk: 317.637,
    lambda_h: 10, phi: 0.69411, h_c: 238 mm, lambda_hc: 12.1849, i_gyr_c: 68.7047 mm, eta: 0.0436975, m_g: 0.951601,
    omega: 1.08966, phi_c: 0.605282, phi_1: 0.649696, A_c: 0.18326 m^2, e_lim: 125 mm, N_ult: 264.449 kN,
    site_testing: not_required, eps_u: 0.0001, eps_t: 0.0000747989}
  checks: {mesh_detailing: fail, mesh_room: pass, eccentricity: pass, compression: pass, grades: pass,
    surface_strain: pass}
  utilization: {eccentricity: 0.208, compression: 0.463606, surface_strain: 0.747989}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-6
  origin: computed
  source: A tee column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: vibro_brick, unit_grade: 75, mortar_grade: 150, b: 770 mm,
    h: 770 mm, height: 4.7 m, section: tee, b_w: 231 mm, h_f: 231 mm, toward: rib, N: 69.8 kN, e_0: 113 mm,
    reinforcement: mesh, steel: A_I, s: 450 mm, mu: 0.1}
  expect: {R_table: 2.5 MPa, gamma_c: 0.9, R: 2.25 MPa, k: 2, R_u: 4.5 MPa, alpha: 1000, E_init: 4500 MPa,
    height_clear: 4700 mm, l_0: 4700 mm, A: 0.302379 m^2, I: 1466140 cm^4, y: 495.971 mm, i_gyr: 220.197 mm,
    e_0: 113 mm, e_v: 0 mm, e_tot: 113 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 157.5 MPa, mu: 0.1, s_max: 385 mm,
    mesh_role: nominal, lambda_i: 21.3445, phi: 0.958031, h_c: 630.037 mm, lambda_ic: 23.9199, i_gyr_c: 196.489 mm,
    m_g: 1, omega: 1.11392, phi_b: 0.927202, m_g_b: 1, phi_c: 0.943315, phi_1: 0.950673, A_c: 0.194607 m^2,
    N_ult_b: 630.824 kN, e_lim: 446.374 mm, N_ult: 463.688 kN, site_testing: not_required}
  checks: {mesh_room: pass, eccentricity: pass, compression: pass, compression_out_of_plane: pass, grades: pass}
  utilization: {eccentricity: 0.253151, compression: 0.150532, compression_out_of_plane: 0.110649}
  verdict: pass
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-7
  origin: computed
  source: A column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 250, mortar_grade: 10,
    mortar_type: light, b: 1030 mm, h: 770 mm, height: 4.3 m, N: 1228.1 kN, N_g: 896.5 kN, reinforcement: mesh,
    steel: B500, s: 77 mm, d_s: 5 mm, c_1: 45 mm, finish: acid_resistant, lath: true, exposure: outdoor, tiles: short,
    M_n: 30.7 kN*m, N_n: 307 kN}
  expect: {R_table: 1.9 MPa, gamma_c: 0.85, R: 1.615 MPa, k: 2, R_u: 3.23 MPa, alpha: 350, E_init: 1130.5 MPa,
    height_clear: 4300 mm, l_0: 4300 mm, A: 0.7931 m^2, I: 3918570 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 249 MPa, mu: 1.13333, s_max: 385 mm,
    mesh_role: structural, p_mesh: 2, R_sk: 3.00977 MPa, R_skb: 3.00977 MPa, R_sku: 10.03 MPa, alpha_sk: 112.712,
    lambda_h: 5.58442, phi: 0.724296, m_g: 1, omega: 1, phi_c: 0.724296, phi_1: 0.724296, A_c: 0.7931 m^2,
    N_ult: 1728.93 kN, site_testing: not_required, eps_u: 0.0001, eps_t: -0.0000944948}
  checks: {mesh_detailing: pass, mesh_room: pass, compression: pass, grades: fail, surface_strain: pass}
  utilization: {compression: 0.710323, surface_strain: 0}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-8
  origin: computed
  source: A tee pier with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_heavy_stone, unit_grade: 35, mortar_grade: 50,
    void_percent: 25, damp_base: true, b: 1030 mm, h: 250 mm, element: pier, height: 5.8 m, supports: free,
    floor_thickness: 220 mm, wall_role: self_bearing, height_c: 2.15 m, section: tee, b_w: 309 mm, h_f: 112 mm,
    toward: flange, N: 51.1 kN, l_0b: 2.3 m, z_section: 0.0 m, N_min: 35.7 kN, reinforcement: mesh, steel: Bp_I,
    d_s: 4 mm, s: 231 mm, c_1: 30 mm, c_2: 125 mm}
  expect: {R_table: 0.9 MPa, gamma_c: 0.704, R: 0.6336 MPa, k: 2, R_u: 1.2672 MPa, alpha: 1500, E_init: 1900.8 MPa,
    height_clear: 5580 mm, l_0: 11160 mm, A: 0.158002 m^2, I: 67472.6 cm^4, y: 89.7353 mm, i_gyr: 65.348 mm,
    e_0: 0 mm, e_v: 10 mm, e_tot: 10 mm, R_sn: 300 MPa, E_s: 200000 MPa, R_s: 249 MPa, mu: 0.224853, s_max: 450 mm,
    mesh_role: nominal, lambda_i: 170.778, phi: 0.176837, h_c: 216.715 mm, lambda_ic: 39.0906, i_gyr_c: 55.0004 mm,
    eta: 0.0233749, m_g: 0.975503, omega: 1.04, phi_c: 0.896625, phi_1: 0.536731, A_c: 0.147717 m^2, e_lim: 71.7883 mm,
    e_overturn: 0 mm, N_ult: 50.9641 kN, site_testing: required}
  checks: {mesh_detailing: fail, mesh_room: pass, eccentricity: pass, overturning: pass, compression: fail,
    grades: pass}
  utilization: {eccentricity: 0.139299, overturning: 0, compression: 1.00267}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-9
  origin: computed
  source: A column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 75,
    mortar_type: young_lime, aged: true, R: 1.37 MPa, damp_base: true, b: 290 mm, h: 300 mm, height: 4.6 m,
    self_weight_only: true, edges: three, wall_length: 4.2 m, N: 21.9 kN, Q: 4.4 kN, reinforcement: mesh, steel: A240,
    s: 385 mm, mu: 0.09, service_life: 50 year, lath: true, frame_driven: true, M_n: 0.547 kN*m, N_n: 18.2 kN}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 1000, E_init: 2740 MPa, height_clear: 4600 mm, K_plate: 1.29714,
    l_0: 3318.93 mm, A: 0.087 m^2, I: 65250 cm^4, y: 150 mm, i_gyr: 86.6025 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm,
    R_sn: 240 MPa, E_s: 200000 MPa, R_s: 157.5 MPa, mu: 0.09, s_max: 385 mm, mesh_role: nominal, lambda_h: 11.4446,
    phi: 0.851108, eta: 0.0288916, m_g: 0.971108, omega: 1, phi_c: 0.851108, phi_1: 0.851108, A_c: 0.087 m^2,
    R_sq: 0.16 MPa, N_ult: 98.5127 kN, site_testing: not_required, eps_u: 0.00025, eps_t: -0.0000380695}
  checks: {mesh_room: pass, shear: undetermined, compression: pass, grades: pass, surface_strain: pass}
  utilization: {compression: 0.222306, surface_strain: 0}
  verdict: undetermined
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-10
  origin: computed
  source: A tee pier with meshes
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 50, mortar_grade: 25, aged: true, b: 380 mm,
    h: 510 mm, element: pier, height: 4.2 m, grooves: small, section: tee, b_w: 209 mm, h_f: 230 mm, toward: rib,
    N: 77.8 kN, N_g: 56.8 kN, l_0b: 2.3 m, e_0: 60 mm, z_section: 4.0 m, reinforcement: mesh, steel: Bp_I, d_s: 4 mm,
    s: 385 mm, c_1: 45 mm}
  expect: {R_table: 0.9 MPa, gamma_c: 0.92, R: 0.828 MPa, k: 2, R_u: 1.656 MPa, alpha: 750, E_init: 1242 MPa,
    height_clear: 4620 mm, l_0: 4620 mm, A: 0.14592 m^2, I: 304681 cm^4, y: 292.734 mm, i_gyr: 144.499 mm, e_0: 60 mm,
    e_v: 0 mm, e_tot: 60 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 219 MPa, mu: 0.145066, s_max: 385 mm,
    mesh_role: structural, R_sk: 1.46339 MPa, R_skb: 1.20293 MPa, R_sku: 2.36102 MPa, alpha_sk: 526.043,
    lambda_i: 31.9725, phi: 0.821159, h_c: 408.223 mm, lambda_ic: 38.3459, i_gyr_c: 120.482 mm, m_g: 1, omega: 1.10248,
    phi_b: 0.882961, m_g_b: 1, phi_c: 0.762746, phi_1: 0.916241, A_c: 0.107245 m^2, N_ult_b: 188.546 kN,
    e_lim: 263.461 mm, N_ult: 130.315 kN, site_testing: not_required}
  checks: {mesh_detailing: pass, mesh_room: pass, eccentricity: pass, compression: pass, compression_out_of_plane: pass,
    grades: fail}
  utilization: {eccentricity: 0.227738, compression: 0.597013, compression_out_of_plane: 0.412632}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-11
  origin: computed
  source: A tee column with meshes
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_light_stone, unit_grade: 35, mortar_grade: 75,
    course_height: 100 mm, void_percent: 40, unit_height: 88 mm, b: 770 mm, h: 510 mm, height: 2.4 m,
    supports: precast_floors, l_0: 3.37 m, section: tee, b_w: 231 mm, h_f: 337 mm, toward: flange, N: 174.2 kN,
    N_g: 127.2 kN, e_0: 54 mm, Q: 34.8 kN, N_min: 121.9 kN, on_membrane: true, reinforcement: mesh, steel: A_I,
    s: 231 mm, d_s: 5 mm, c_1: 65 mm, c_2: 125 mm}
  expect: {R_table: 1 MPa, gamma_c: 0.64, R: 0.64 MPa, k: 2, R_u: 1.28 MPa, alpha: 1000, E_init: 1280 MPa,
    height_clear: 2400 mm, l_0: 3370 mm, A: 0.299453 m^2, I: 480731 cm^4, y: 202.531 mm, i_gyr: 126.703 mm, e_0: 54 mm,
    e_v: 0 mm, e_tot: 54 mm, R_sn: 240 MPa, E_s: 200000 MPa, R_s: 157.5 MPa, mu: 0.198769, s_max: 400 mm,
    mesh_role: nominal, lambda_i: 26.5976, phi: 0.928013, h_c: 297.061 mm, lambda_hc: 8.07914, i_gyr_c: 85.7542 mm,
    m_g: 1, omega: 1.10588, phi_c: 0.918417, phi_1: 0.923215, A_c: 0.228737 m^2, e_lim: 182.278 mm, R_sq: 0.2 MPa,
    Q_ult: 79.8794 kN, N_ult: 149.461 kN, site_testing: required}
  checks: {mesh_detailing: fail, mesh_room: pass, eccentricity: pass, shear: pass, compression: fail, grades: pass}
  utilization: {eccentricity: 0.296252, shear: 0.435657, compression: 1.16552}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-12
  origin: computed
  source: A tee wall with meshes
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 75, mortar_grade: 50, b: 380 mm, h: 770 mm,
    element: wall, height: 4.2 m, section: tee, b_w: 209 mm, h_f: 231 mm, toward: flange, N: 167.9 kN, l_0b: 5.7 m,
    M: 11.7 kN*m, reinforcement: mesh, steel: A_I, s: 154 mm, d_s: 8 mm, c_1: 65 mm}
  expect: {R_table: 1.3 MPa, gamma_c: 1, R: 1.3 MPa, k: 2, R_u: 2.6 MPa, alpha: 1000, E_init: 2600 MPa,
    height_clear: 4200 mm, l_0: 4200 mm, A: 0.200431 m^2, I: 1043050 cm^4, y: 331.887 mm, i_gyr: 228.123 mm,
    e_0: 69.6843 mm, e_v: 0 mm, e_tot: 69.6843 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 168.75 MPa, mu: 1.00431,
    s_max: 385 mm, mesh_role: structural, R_sk: 2.6 MPa, R_skb: 2.6 MPa, R_sku: 7.32024 MPa, alpha_sk: 355.18,
    lambda_i: 18.4111, phi: 0.903354, h_c: 614.628 mm, lambda_ic: 23.5744, i_gyr_c: 178.159 mm, m_g: 1, omega: 1.0905,
    phi_c: 0.851868, phi_1: 0.877611, A_c: 0.167958 m^2, e_lim: 298.698 mm, N_ult: 417.929 kN,
    site_testing: not_required}
  checks: {mesh_detailing: fail, mesh_room: pass, eccentricity: pass, compression: pass, grades: pass}
  utilization: {eccentricity: 0.233293, compression: 0.401743}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-13
  origin: computed
  source: A tee wall with meshes
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 0, b: 290 mm, h: 290 mm,
    element: wall, height: 4.6 m, grooves: small, section: tee, b_w: 87 mm, h_f: 87 mm, toward: rib, N: 107.6 kN,
    z_section: 2.2 m, reinforcement: mesh, steel: Bp_I, d_s: 3 mm, s: 77 mm, c_1: 120 mm, c_2: 125 mm}
  expect: {R_table: 1.3 MPa, gamma_c: 1, R: 1.3 MPa, k: 2, R_u: 2.6 MPa, alpha: 200, E_init: 520 MPa,
    height_clear: 5060 mm, l_0: 5060 mm, A: 0.042891 m^2, I: 29498.8 cm^4, y: 186.794 mm, i_gyr: 82.9314 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, R_sn: 246 MPa, E_s: 170000 MPa, R_s: 225 MPa, mu: 0.14994, s_max: 385 mm,
    mesh_role: nominal, lambda_i: 61.0143, phi: 0.334184, eta: 0.14149, m_g: 0.85851, omega: 1, phi_c: 0.334184,
    phi_1: 0.334184, A_c: 0.042891 m^2, N_ult: 15.9971 kN, site_testing: required}
  checks: {mesh_detailing: fail, mesh_room: pass, compression: fail, grades: fail}
  utilization: {compression: 6.72623}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-14
  origin: computed
  source: A tee column with meshes
  member: {kind: masonry.column, unit: semidry_brick, unit_grade: 75, mortar_grade: 75, b: 510 mm, h: 250 mm,
    height: 3.6 m, wall_role: non_bearing, height_c: 2.15 m, section: tee, b_w: 280 mm, h_f: 165 mm, toward: rib,
    N: 129.3 kN, N_g: 94.4 kN, reinforcement: mesh, steel: A_I, s: 231 mm, d_s: 5 mm, c_1: 65 mm}
  expect: {R_table: 1.4 MPa, gamma_c: 0.8, R: 1.12 MPa, k: 2, R_u: 2.24 MPa, alpha: 500, E_init: 1120 MPa,
    height_clear: 3600 mm, l_0: 3600 mm, A: 0.10795 m^2, I: 49513.2 cm^4, y: 139.941 mm, i_gyr: 67.725 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 168.75 MPa, mu: 0.261538, s_max: 385 mm,
    mesh_role: nominal, lambda_i: 53.1561, phi: 0.618439, eta: 0.103749, m_g: 0.924254, omega: 1, phi_c: 0.618439,
    phi_1: 0.618439, A_c: 0.10795 m^2, N_ult: 69.108 kN, site_testing: required}
  checks: {mesh_detailing: pass, mesh_room: pass, compression: fail, grades: pass}
  utilization: {compression: 1.87098}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-15
  origin: computed
  source: A pier with meshes
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 75, mortar_grade: 100, b: 290 mm, h: 770 mm,
    element: pier, height: 5.0 m, supports: monolithic_floors, wall_role: non_bearing, combination: special,
    N: 199.1 kN, N_g: 145.4 kN, M: 24.6 kN*m, reinforcement: mesh, steel: A_I, s: 231 mm, mu: 0.47}
  expect: {R_table: 1.5 MPa, gamma_c: 0.8, R: 1.2 MPa, k: 2, R_u: 2.4 MPa, alpha: 750, E_init: 1800 MPa,
    height_clear: 5000 mm, l_0: 4000 mm, A: 0.2233 m^2, I: 1103290 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 123.556 mm,
    e_v: 0 mm, e_tot: 123.556 mm, R_sn: 235 MPa, E_s: 210000 MPa, R_s: 168.75 MPa, mu: 0.47, s_max: 385 mm,
    mesh_role: structural, R_sk: 2.4 MPa, R_skb: 1.76812 MPa, R_sku: 4.609 MPa, alpha_sk: 390.54, lambda_h: 5.19481,
    phi: 0.913352, h_c: 522.888 mm, lambda_hc: 9.56228, i_gyr_c: 150.945 mm, m_g: 1, omega: 1.16046, phi_b: 0.601286,
    m_g_b: 0.937296, phi_c: 0.755245, phi_1: 0.834298, A_c: 0.151638 m^2, N_ult_b: 302.035 kN, e_lim: 365.75 mm,
    N_ult: 259.579 kN, site_testing: not_required}
  checks: {mesh_room: pass, eccentricity: pass, compression: pass, compression_out_of_plane: pass, grades: pass}
  utilization: {eccentricity: 0.337815, compression: 0.76701, compression_out_of_plane: 0.659194}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-mesh-16
  origin: computed
  source: A wall with meshes
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 250, mortar_grade: 50, b: 1030 mm, h: 380 mm,
    element: wall, height: 2.6 m, supports: elastic_single_span, edges: four, wall_length: 3.5 m, N: 312.8 kN,
    l_0b: 2.3 m, reinforcement: mesh, steel: Bp_I, d_s: 3 mm, s: 77 mm, mu: 0.23, service_life: 25 year, lath: true}
  expect: {R_table: 2.5 MPa, gamma_c: 1, R: 2.5 MPa, k: 2, R_u: 5 MPa, alpha: 750, E_init: 3750 MPa,
    height_clear: 2600 mm, l_0: 3900 mm, A: 0.3914 m^2, I: 470985 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 246 MPa, E_s: 170000 MPa, R_s: 225 MPa, mu: 0.23, s_max: 385 mm,
    mesh_role: structural, R_sk: 3.535 MPa, R_skb: 3.535 MPa, R_sku: 6.1316 MPa, alpha_sk: 611.586, lambda_h: 10.2632,
    phi: 0.804281, m_g: 1, omega: 1, phi_c: 0.804281, phi_1: 0.804281, A_c: 0.3914 m^2, N_ult: 1112.8 kN,
    site_testing: not_required}
  checks: {mesh_room: pass, compression: pass, grades: pass}
  utilization: {compression: 0.281092}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-mesh-17
  origin: computed
  source: A tee pier with meshes
  member: {kind: masonry.column, unit: silicate_stone, unit_grade: 250, mortar_grade: 100, gamma_other: 0.85,
    R: 1.37 MPa, b: 290 mm, h: 190 mm, element: pier, height: 2.3 m, section: tee, b_w: 160 mm, h_f: 57 mm, toward: rib,
    N: 38.7 kN, e_0: 22 mm, e_0g: 13 mm, reinforcement: mesh, steel: A_I, s: 77 mm, mu: 0.1}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 1000, E_init: 2740 MPa, height_clear: 2300 mm, l_0: 2300 mm,
    A: 0.03781 m^2, I: 11980.6 cm^4, y: 108.033 mm, i_gyr: 56.2907 mm, e_0: 22 mm, e_v: 20 mm, e_tot: 42 mm,
    R_sn: 235 MPa, E_s: 210000 MPa, R_s: 168.75 MPa, mu: 0.1, s_max: 450 mm, mesh_role: nominal, lambda_i: 40.8593,
    phi: 0.846518, h_c: 132.065 mm, lambda_hc: 17.4156, i_gyr_c: 38.124 mm, eta: 0.175391, m_g: 0.788054,
    omega: 1.19439, phi_c: 0.711688, phi_1: 0.779103, A_c: 0.0211305 m^2, e_lim: 86.4261 mm, N_ult: 21.2288 kN,
    site_testing: required}
  checks: {mesh_room: pass, eccentricity: pass, compression: fail, grades: pass}
  utilization: {eccentricity: 0.485964, compression: 1.823}
  verdict: fail
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-18
  origin: computed
  source: A tee wall with meshes
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 50, mortar_grade: 25, gamma_other: 1.05,
    b: 290 mm, h: 770 mm, element: wall, height: 2.8 m, section: tee, b_w: 160 mm, h_f: 231 mm, toward: rib, N: 30.7 kN,
    N_g: 22.4 kN, reinforcement: mesh, steel: Bp_I, d_s: 3 mm, s: 385 mm, mu: 0.23, service_life: 25 year,
    finish: acid_resistant, aggressive: true, M_n: 0.768 kN*m, N_n: 25.6 kN}
  expect: {R_table: 0.9 MPa, gamma_c: 1.05, R: 0.945 MPa, k: 2, R_u: 1.89 MPa, alpha: 1000, E_init: 1890 MPa,
    height_clear: 2800 mm, l_0: 2800 mm, A: 0.15323 m^2, I: 797428 cm^4, y: 437.817 mm, i_gyr: 228.126 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, R_sn: 246 MPa, E_s: 170000 MPa, R_s: 225 MPa, mu: 0.23, s_max: 385 mm,
    mesh_role: structural, R_sk: 1.89 MPa, R_skb: 1.89 MPa, R_sku: 3.0216 MPa, alpha_sk: 625.496, lambda_i: 12.2739,
    phi: 0.99004, m_g: 1, omega: 1, phi_c: 0.99004, phi_1: 0.99004, A_c: 0.15323 m^2, N_ult: 286.72 kN,
    site_testing: not_required, eps_u: 0.00005, eps_t: -0.0000893364}
  checks: {mesh_room: pass, compression: pass, grades: fail, surface_strain: pass}
  utilization: {compression: 0.107073, surface_strain: 0}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mesh-19
  origin: computed
  source: A tee wall with meshes
  member: {kind: masonry.column, unit: heavy_stone, unit_grade: 500, mortar_grade: 150, b: 290 mm, h: 300 mm,
    element: wall, height: 3.0 m, supports: elastic_single_span, section: tee, b_w: 160 mm, h_f: 198 mm, toward: rib,
    N: 89.7 kN, N_g: 65.5 kN, l_0b: 5.7 m, e_0: 5 mm, reinforcement: mesh, steel: Bp_I, d_s: 4 mm, s: 231 mm,
    c_1: 45 mm}
  expect: {R_table: 7.3 MPa, gamma_c: 1.1, R: 8.03 MPa, k: 2, R_u: 16.06 MPa, alpha: 1500, E_init: 24090 MPa,
    height_clear: 3000 mm, l_0: 4500 mm, A: 0.07374 m^2, I: 48767.3 cm^4, y: 167.802 mm, i_gyr: 81.3229 mm,
    e_0: 5 mm, e_v: 0 mm, e_tot: 5 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 219 MPa, mu: 0.241777, s_max: 450 mm,
    mesh_role: nominal, lambda_i: 55.335, phi: 0.8138, h_c: 290.397 mm, lambda_ic: 38.0673, i_gyr_c: 78.8079 mm,
    eta: 0.0175272, m_g: 0.986945, omega: 1.0149, phi_c: 0.902473, phi_1: 0.858136, A_c: 0.0709552 m^2,
    e_lim: 147.802 mm, N_ult: 489.747 kN, site_testing: not_required}
  checks: {mesh_detailing: pass, mesh_room: pass, eccentricity: pass, compression: pass, grades: pass}
  utilization: {eccentricity: 0.033829, compression: 0.183156}
  verdict: pass
  warnings: [nominal_mesh]
  tolerance: 0.00002

- name: column-mesh-20
  origin: computed
  source: A wall with meshes
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 150, mortar_grade: 75, b: 770 mm, h: 190 mm,
    element: wall, height: 2.6 m, wall_role: non_bearing, N: 130.4 kN, N_g: 95.2 kN, Q: 26.1 kN, N_min: 91.2 kN,
    reinforcement: mesh, steel: Bp_I, d_s: 4 mm, s: 385 mm, mu: 0.1}
  expect: {R_table: 2 MPa, gamma_c: 1, R: 2 MPa, k: 2, R_u: 4 MPa, alpha: 1000, E_init: 4000 MPa, height_clear: 2600 mm,
    l_0: 2600 mm, A: 0.1463 m^2, I: 44011.9 cm^4, y: 95 mm, i_gyr: 54.8483 mm, e_0: 0 mm, e_v: 0 mm,
    e_tot: 0 mm, R_sn: 243 MPa, E_s: 170000 MPa, R_s: 219 MPa, mu: 0.1, s_max: 385 mm, mesh_role: structural,
    R_sk: 2.438 MPa, R_skb: 2.438 MPa, R_sku: 4.486 MPa, alpha_sk: 891.663, lambda_h: 13.6842, phi: 0.772578,
    eta: 0.0736842, m_g: 0.946206, omega: 1, phi_c: 0.772578, phi_1: 0.772578, A_c: 0.1463 m^2, R_sq: 0.2 MPa,
    Q_ult: 54.796 kN, N_ult: 260.739 kN, site_testing: not_required}
  checks: {mesh_room: pass, shear: pass, compression: pass, grades: pass}
  utilization: {shear: 0.476312, compression: 0.500117}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: concrete-through-the-depth
  origin: computed
  source: Manual 5.30
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 4.2 m, N: 900 kN,
    reinforcement: complex, t_b: 255 mm, t_b1: 255 mm, b_b: 250 mm, b_b1: 250 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, A_s: 4.02 cm^2, A_s1: 4.02 cm^2, a_bar: 35 mm}
  expect: {A_k: 0.2652 m^2, alpha_cs: 1730.62, phi: 0.946471, N_ult: 1260.55 kN}
  verdict: pass
  tolerance: 0.00002
