# Columns in jackets across their branches.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: column-concrete-jacket-1
  origin: computed
  source: A pier in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 150, mortar_grade: 75,
    void_percent: 22, b: 290 mm, h: 640 mm, element: pier, height: 2.9 m, wall_role: self_bearing, edges: four,
    wall_length: 6.7 m, N: 64 kN, N_g: 27.5 kN, l_0b: 5.7 m, M: 1.34 kN*m, Q: 7.5 kN, N_min: 26.4 kN,
    reinforcement: concrete_jacket, steel: A_II, A_sw: 2.4 cm^2, s: 150 mm, cracked: true, A_s: 19.2 cm^2,
    t_jacket: 55 mm, A_b: 731 cm^2, R_b: 8.5 MPa, s_h: 900 mm}
  expect: {R_table: 2 MPa, gamma_c: 0.72, R: 1.44 MPa, k: 2, R_u: 2.88 MPa, alpha: 1000, E_init: 2880 MPa,
    height_clear: 2900 mm, l_0: 2900 mm, A: 0.1856 m^2, I: 633515 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 20.9375 mm,
    e_v: 0 mm, e_tot: 20.9375 mm, lambda_h: 3.86667, phi: 1, h_c: 598.125 mm, lambda_hc: 4.84848, m_g: 1,
    phi_b: 0.78375, m_g_b: 0.917767, m_b: 0.35, A_b: 0.0731 m^2, N_ult_b: 450.355 kN, mu: 0.177778, psi: 0.93457,
    eta_j: 0.869141, m_k: 0.7, R_sw: 190 MPa, R_sc: 55 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 541.632 kN,
    site_testing: not_required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t,
    K_plate, eta, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_k, R_red, E_red,
    alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red,
    sigma_s, x, S_c]
  checks: {shear: undetermined, jacket_thickness: fail, jacket_spacing: pass, jacket_shape: pass, compression: pass,
    compression_out_of_plane: pass, eccentricity: not_applicable, crack_opening: not_applicable,
    overturning: not_applicable, grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable,
    crack_bars: not_applicable, surface_strain: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable}
  utilization: {compression: 0.118161, compression_out_of_plane: 0.14211}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-2
  origin: computed
  source: A wall in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 250, mortar_grade: 75, b: 380 mm,
    h: 380 mm, element: wall, height: 6.0 m, supports: free, floor_thickness: 220 mm, self_weight_only: true,
    N: 255.7 kN, N_g: 109.8 kN, M: 9.34 kN*m, Q: 30.1 kN, reinforcement: concrete_jacket, steel: A400, A_sw: 1.13 cm^2,
    s: 120 mm, jacket_load: one_end, cracked: true, A_s: 7.85 cm^2, t_jacket: 75 mm, A_b: 814 cm^2, R_b: 8.5 MPa,
    service_life: 50 year, finish: waterproof, aggressive: true, M_n: 7.78 kN*m, N_n: 125.4 kN}
  expect: {R_table: 2.8 MPa, gamma_c: 1, R: 2.8 MPa, k: 2, R_u: 5.6 MPa, alpha: 500, E_init: 2800 MPa,
    height_clear: 5780 mm, l_0: 8670 mm, A: 0.1444 m^2, I: 173761 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 36.5272 mm,
    e_v: 0 mm, e_tot: 36.5272 mm, lambda_h: 16.3585, phi: 0.579245, h_c: 306.946 mm, lambda_hc: 18.8307, m_g: 1,
    m_b: 0.7, A_b: 0.0814 m^2, mu: 0.991228, psi: 0.807752, eta_j: 0.615503, m_k: 0.7, R_sw: 190 MPa, R_sc: 160 MPa,
    mu_req: 0, A_sw_req: 0 cm^2, N_ult: 535.796 kN, site_testing: not_required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, K_plate, eta, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i,
    h_0, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red,
    A_red, y_red, I_red, sigma_s, x, S_c]
  checks: {shear: undetermined, overturning: undetermined, jacket_thickness: pass, jacket_spacing: pass,
    jacket_shape: fail, compression: pass, compression_out_of_plane: not_applicable, eccentricity: not_applicable,
    crack_opening: not_applicable, grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable,
    crack_bars: not_applicable, surface_strain: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable}
  utilization: {compression: 0.477233}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-3
  origin: computed
  source: A column in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 300, mortar_grade: 50,
    mortar_type: light, damp_base: true, b: 1030 mm, h: 250 mm, height: 3.2 m, supports: precast_floors, edges: four,
    wall_length: 5.0 m, N: 249 kN, e_0: 10 mm, e_0g: 6 mm, Q: 29.3 kN, N_min: 102.5 kN, reinforcement: concrete_jacket,
    steel: A240, A_sw: 1.13 cm^2, s: 350 mm, cracked: true, A_s: 19.2 cm^2, t_jacket: 60 mm, A_b: 1097 cm^2,
    R_b: 8.5 MPa}
  expect: {R_table: 2.8 MPa, gamma_c: 0.544, R: 1.5232 MPa, k: 2, R_u: 3.0464 MPa, alpha: 525, E_init: 1599.36 MPa,
    height_clear: 3200 mm, K_plate: 4.892, l_0: 2441.47 mm, A: 0.2575 m^2, I: 134115 cm^4, y: 125 mm, i_gyr: 72.1688 mm,
    e_0: 10 mm, e_v: 20 mm, e_tot: 30 mm, lambda_h: 6.59855, phi: 0.896343, h_c: 190 mm, lambda_hc: 16.8421,
    eta: 0.161053, m_g: 0.818848, m_b: 0.35, A_b: 0.1097 m^2, mu: 0.320976, psi: 0.76, eta_j: 0.52, m_k: 0.7,
    R_sw: 150 MPa, R_sc: 43 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 531.453 kN, site_testing: not_required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_k,
    R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red,
    I_red, sigma_s, x, S_c]
  checks: {shear: undetermined, jacket_thickness: pass, jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.468527}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-4
  origin: computed
  source: A wall in a concrete jacket
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 75, mortar_grade: 0, b: 770 mm, h: 290 mm, element: wall,
    height: 5.4 m, wall_role: non_bearing, N: 551.2 kN, N_g: 236.7 kN, z_section: 0.7 m, reinforcement: concrete_jacket,
    steel: A_II, A_sw: 1.13 cm^2, s: 120 mm, jacket_load: both_ends, A_s: 19.2 cm^2, t_jacket: 60 mm, A_b: 909 cm^2,
    R_b: 8.5 MPa, s_h: 480 mm}
  expect: {R_table: 0.5 MPa, gamma_c: 1, R: 0.5 MPa, k: 2, R_u: 1 MPa, alpha: 200, E_init: 200 MPa,
    height_clear: 5400 mm, l_0: 5400 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 13.1707, phi: 0.463171, eta: 0.165517, m_g: 0.928922, m_b: 1, A_b: 0.0909 m^2,
    mu: 0.196181, psi: 1, eta_j: 1, m_k: 1, R_sw: 190 MPa, R_sc: 240 MPa, mu_req: 0, A_sw_req: 0 cm^2,
    N_ult: 667.678 kN, site_testing: required}
  absent: [lambda_hc, i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb,
    N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i,
    h_0, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red,
    A_red, y_red, I_red, sigma_s, x, S_c]
  checks: {jacket_thickness: pass, jacket_spacing: pass, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.825547}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: column-concrete-jacket-5
  origin: computed
  source: A column in a concrete jacket
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 50, mortar_grade: 50, b: 380 mm, h: 190 mm,
    height: 3.3 m, wall_role: self_bearing, combination: special, N: 51.6 kN, N_g: 22.1 kN,
    reinforcement: concrete_jacket, steel: A_I, A_sw: 0.503 cm^2, s: 120 mm, jacket_load: both_ends, cracked: true,
    A_s: 19.2 cm^2, t_jacket: 55 mm, A_b: 448 cm^2, R_b: 8.5 MPa, s_h: 900 mm, finish: waterproof, frame_driven: true,
    exposure: wet, M_n: 0.758 kN*m, N_n: 7.6 kN}
  expect: {R_table: 1 MPa, gamma_c: 0.8, R: 0.8 MPa, k: 2, R_u: 1.6 MPa, alpha: 750, E_init: 1200 MPa,
    height_clear: 3300 mm, l_0: 3300 mm, A: 0.0722 m^2, I: 21720.2 cm^4, y: 95 mm, i_gyr: 54.8483 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 11, phi: 0.815, eta: 0.174211, m_g: 0.925387, m_b: 1, A_b: 0.0448 m^2,
    mu: 0.0465741, psi: 1, eta_j: 1, m_k: 0.7, R_sw: 150 MPa, R_sc: 190 MPa, mu_req: 0, A_sw_req: 0 cm^2,
    N_ult: 644.049 kN, site_testing: not_required}
  checks: {jacket_thickness: fail, jacket_spacing: fail, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.0801181}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-concrete-jacket-6
  origin: computed
  source: A column in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 250, mortar_grade: 10,
    mortar_type: light, course_height: 90 mm, b: 510 mm, h: 770 mm, height: 4.2 m, N: 1028.1 kN,
    reinforcement: concrete_jacket, steel: A_I, A_sw: 2.4 cm^2, s: 150 mm, cracked: true, t_jacket: 100 mm,
    A_b: 1829 cm^2, R_b: 8.5 MPa}
  expect: {R_table: 1.9 MPa, gamma_c: 0.765, R: 1.4535 MPa, k: 2, R_u: 2.907 MPa, alpha: 525, E_init: 1526.17 MPa,
    height_clear: 4200 mm, l_0: 4200 mm, A: 0.3927 m^2, I: 1940270 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 5.91549, phi: 0.916873, m_g: 1, m_b: 0.35, A_b: 0.1829 m^2, mu: 1.04304, psi: 1,
    eta_j: 1, m_k: 0.7, R_sw: 150 MPa, R_sc: 43 MPa, mu_req: 0.111751, A_sw_req: 0.257137 cm^2, N_ult: 1692.43 kN,
    site_testing: not_required}
  checks: {jacket_thickness: pass, jacket_spacing: pass, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.607471}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-7
  origin: computed
  source: A column in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 200, mortar_grade: 4,
    damp_base: true, b: 770 mm, h: 640 mm, height: 2.6 m, combination: special, N: 87.5 kN, l_0b: 5.7 m, M: 3.88 kN*m,
    e_0g: 45 mm, reinforcement: concrete_jacket, steel: A_II, A_sw: 0.503 cm^2, s: 150 mm, jacket_load: one_end,
    cracked: true, A_s: 7.85 cm^2, t_jacket: 100 mm, A_b: 2014 cm^2, R_b: 8.5 MPa}
  expect: {R_table: 1.4 MPa, gamma_c: 0.72, R: 1.008 MPa, k: 2, R_u: 2.016 MPa, alpha: 500, E_init: 1008 MPa,
    height_clear: 2600 mm, l_0: 2600 mm, A: 0.4928 m^2, I: 1682090 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 44.3429 mm,
    e_v: 0 mm, e_tot: 44.3429 mm, lambda_h: 3.09524, phi: 0.98, h_c: 551.314 mm, lambda_hc: 4.716, m_g: 1,
    phi_b: 0.91433, m_g_b: 1, m_b: 0.7, A_b: 0.2014 m^2, N_ult_b: 1941.93 kN, mu: 0.191891, psi: 0.861429,
    eta_j: 0.722857, m_k: 0.7, R_sw: 190 MPa, R_sc: 160 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 1687.18 kN,
    site_testing: not_required}
  checks: {jacket_thickness: pass, jacket_spacing: pass, jacket_shape: pass, compression: pass,
    compression_out_of_plane: pass}
  utilization: {compression: 0.0518618, compression_out_of_plane: 0.0450582}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-8
  origin: computed
  source: A wall in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 200, mortar_grade: 75,
    grade_test: factory_ground, b: 510 mm, h: 290 mm, element: wall, height: 5.0 m, N: 231.9 kN, e_0: 40 mm, Q: 27.3 kN,
    N_min: 95.5 kN, reinforcement: concrete_jacket, steel: A240, A_sw: 0.503 cm^2, s: 120 mm, jacket_load: both_ends,
    A_s: 19.2 cm^2, t_jacket: 55 mm, A_b: 629 cm^2, R_b: 8.5 MPa, s_h: 900 mm}
  expect: {R_table: 2.5 MPa, gamma_c: 1, R: 2.5 MPa, k: 2, R_u: 5 MPa, alpha: 750, E_init: 3750 MPa,
    height_clear: 5000 mm, l_0: 5000 mm, A: 0.1479 m^2, I: 103653 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 40 mm,
    e_v: 0 mm, e_tot: 40 mm, lambda_h: 12.5, phi: 0.775, h_c: 210 mm, lambda_hc: 23.8095, eta: 0.32619, m_g: 0.619819,
    m_b: 1, A_b: 0.0629 m^2, mu: 0.0465741, psi: 0.724138, eta_j: 0.448276, m_k: 1, R_sw: 150 MPa, R_sc: 190 MPa,
    mu_req: 0, A_sw_req: 0 cm^2, N_ult: 637.12 kN, site_testing: not_required}
  checks: {shear: undetermined, jacket_thickness: fail, jacket_spacing: fail, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.363982}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-9
  origin: computed
  source: A wall in a concrete jacket
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 250, mortar_grade: 50, b: 1030 mm, h: 770 mm,
    element: wall, height: 3.5 m, N: 1737.9 kN, reinforcement: concrete_jacket, steel: A_I, A_sw: 2.4 cm^2, s: 120 mm,
    jacket_load: one_end, cracked: true, A_s: 19.2 cm^2, t_jacket: 100 mm, A_b: 2571 cm^2, R_b: 8.5 MPa}
  expect: {R_table: 2.5 MPa, gamma_c: 1, R: 2.5 MPa, k: 2, R_u: 5 MPa, alpha: 1000, E_init: 5000 MPa,
    height_clear: 3500 mm, l_0: 3500 mm, A: 0.7931 m^2, I: 3918570 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 3.60825, phi: 1, m_g: 1, m_b: 0.7, A_b: 0.2571 m^2, mu: 0.90783, psi: 1, eta_j: 1,
    m_k: 0.7, R_sw: 150 MPa, R_sc: 130 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 4865.53 kN, site_testing: not_required}
  checks: {jacket_thickness: pass, jacket_spacing: pass, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.357186}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-concrete-jacket-10
  origin: computed
  source: A wall in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 250, mortar_grade: 25,
    grade_test: factory_ground, b: 640 mm, h: 640 mm, element: wall, height: 5.4 m, N: 1025.2 kN, N_g: 440.2 kN,
    e_0: 30 mm, e_0g: 18 mm, reinforcement: concrete_jacket, steel: A240, A_sw: 0.503 cm^2, s: 150 mm,
    jacket_load: one_end, A_s: 7.85 cm^2, t_jacket: 55 mm, A_b: 1006 cm^2, R_b: 8.5 MPa, s_h: 480 mm}
  expect: {R_table: 2.2 MPa, gamma_c: 1, R: 2.2 MPa, k: 2, R_u: 4.4 MPa, alpha: 500, E_init: 2200 MPa,
    height_clear: 5400 mm, l_0: 5400 mm, A: 0.4096 m^2, I: 1398100 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 30 mm,
    e_v: 0 mm, e_tot: 30 mm, lambda_h: 7.2, phi: 0.874, h_c: 580 mm, lambda_hc: 9.31034, m_g: 1, m_b: 0.7,
    A_b: 0.1006 m^2, mu: 0.0698611, psi: 0.90625, eta_j: 0.8125, m_k: 1, R_sw: 150 MPa, R_sc: 130 MPa, mu_req: 0,
    A_sw_req: 0 cm^2, N_ult: 1307.41 kN, site_testing: not_required}
  checks: {jacket_thickness: fail, jacket_spacing: pass, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.784148}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-11
  origin: computed
  source: A column in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 150, mortar_grade: 75, aged: true,
    b: 510 mm, h: 510 mm, floor_thickness: 220 mm, combination: special, l_0: 3.37 m, N: 58.3 kN, N_g: 25 kN,
    e_0: 51 mm, reinforcement: concrete_jacket, steel: A400, A_sw: 2.4 cm^2, s: 150 mm, jacket_load: both_ends,
    cracked: true, A_s: 19.2 cm^2, t_jacket: 55 mm, A_b: 801 cm^2, R_b: 8.5 MPa}
  expect: {R_table: 2 MPa, gamma_c: 0.828, R: 1.656 MPa, k: 2, R_u: 3.312 MPa, alpha: 1000, E_init: 3312 MPa,
    l_0: 3370 mm, A: 0.2601 m^2, I: 563767 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 51 mm, e_v: 0 mm, e_tot: 51 mm,
    lambda_h: 5.43548, phi: 0.97129, h_c: 408 mm, lambda_hc: 8.2598, m_g: 1, m_b: 1, A_b: 0.0801 m^2, mu: 1.2549,
    psi: 0.8, eta_j: 0.6, m_k: 0.7, R_sw: 190 MPa, R_sc: 240 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 1506.05 kN,
    site_testing: not_required}
  checks: {jacket_thickness: fail, jacket_spacing: pass, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.0387105}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-concrete-jacket-12
  origin: computed
  source: A pier in a concrete jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 50,
    R: 1.37 MPa, void_percent: 45, damp_base: true, b: 380 mm, h: 770 mm, element: pier, height: 2.8 m,
    supports: elastic_single_span, self_weight_only: true, grooves: small, N: 472.8 kN, e_0: 87 mm,
    reinforcement: concrete_jacket, steel: A400, A_sw: 2.4 cm^2, s: 120 mm, cracked: true, A_s: 19.2 cm^2,
    t_jacket: 100 mm, A_b: 1643 cm^2, R_b: 8.5 MPa}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 1000, E_init: 2740 MPa, height_clear: 3080 mm, l_0: 3465 mm,
    A: 0.2926 m^2, I: 1445690 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 87 mm, e_v: 0 mm, e_tot: 87 mm, lambda_h: 3.57216,
    phi: 1, h_c: 596 mm, lambda_hc: 5.16779, m_g: 1, phi_b: 0.960517, m_g_b: 1, m_b: 0.35, A_b: 0.1643 m^2,
    N_ult_b: 1819.6 kN, mu: 1.57211, psi: 0.774026, eta_j: 0.548052, m_k: 0.7, R_sw: 190 MPa, R_sc: 55 MPa, mu_req: 0,
    A_sw_req: 0 cm^2, N_ult: 1109.7 kN, site_testing: not_required}
  checks: {jacket_thickness: pass, jacket_spacing: pass, jacket_shape: pass, compression: pass,
    compression_out_of_plane: pass}
  utilization: {compression: 0.42606, compression_out_of_plane: 0.259838}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-1
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 50, b: 770 mm, h: 290 mm,
    element: pier, height: 3.6 m, grooves: small, edges: four, wall_length: 3.5 m, N: 430 kN, l_0b: 5.7 m, M: 2.89 kN*m,
    e_0g: 7 mm, reinforcement: mortar_jacket, steel: A_I, A_sw: 2.4 cm^2, s: 350 mm, jacket_load: both_ends}
  expect: {R_table: 2.8 MPa, gamma_c: 0.8, R: 2.24 MPa, k: 2, R_u: 4.48 MPa, alpha: 1000, E_init: 4480 MPa,
    height_clear: 3960 mm, K_plate: 4, l_0: 2100 mm, A: 0.2233 m^2, I: 156496 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 6.72093 mm, e_v: 0 mm, e_tot: 6.72093 mm, lambda_h: 7.24138, phi: 0.935172, h_c: 276.558 mm,
    lambda_hc: 14.3189, eta: 0.0863774, m_g: 0.911121, phi_b: 0.931948, m_g_b: 1, N_ult_b: 713.331 kN, mu: 0.651014,
    psi: 0.953649, eta_j: 0.907298, m_k: 1, R_sw: 150 MPa, R_sc: 190 MPa, mu_req: 0.0331066, A_sw_req: 0.122049 cm^2,
    N_ult: 621.045 kN, site_testing: not_required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t,
    R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e,
    S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c,
    m_b]
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass, compression_out_of_plane: pass,
    eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable,
    grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable, crack_bars: not_applicable,
    surface_strain: not_applicable, mesh_room: not_applicable, mesh_detailing: not_applicable,
    jacket_thickness: not_applicable}
  utilization: {compression: 0.692381, compression_out_of_plane: 0.602806}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mortar-jacket-2
  origin: computed
  source: A wall in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 35, mortar_grade: 0, R: 1.37 MPa,
    b: 250 mm, h: 300 mm, element: wall, height: 5.1 m, supports: elastic_multi_span, N: 170.4 kN, N_g: 73.2 kN,
    e_0: 35 mm, Q: 20 kN, N_min: 70.2 kN, on_membrane: true, reinforcement: mortar_jacket, steel: A240, A_sw: 2.4 cm^2,
    s: 500 mm}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 200, E_init: 548 MPa, height_clear: 5100 mm, l_0: 6375 mm,
    A: 0.075 m^2, I: 56250 cm^4, y: 150 mm, i_gyr: 86.6025 mm, e_0: 35 mm, e_v: 0 mm, e_tot: 35 mm, lambda_h: 21.25,
    phi: 0.255, h_c: 230 mm, lambda_hc: 22.1739, m_g: 1, mu: 0.704, psi: 0.766667, eta_j: 0.533333, m_k: 1,
    R_sw: 150 MPa, R_sc: 43 MPa, N_ult: 29.6899 kN, site_testing: required}
  absent: [R_table, gamma_c, i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim,
    R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, eta, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk,
    R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case,
    lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {shear: undetermined, jacket_spacing: fail, jacket_shape: fail, compression: fail,
    compression_out_of_plane: not_applicable, eccentricity: not_applicable, crack_opening: not_applicable,
    overturning: not_applicable, grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable,
    crack_bars: not_applicable, surface_strain: not_applicable, mesh_room: not_applicable,
    mesh_detailing: not_applicable, jacket_thickness: not_applicable}
  utilization: {compression: 5.73933}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-3
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 150, mortar_grade: 150,
    mortar_type: young_lime, gamma_other: 1.05, horizontal_voids: upright, b: 250 mm, h: 770 mm, element: pier,
    height: 5.0 m, N: 122.9 kN, e_0: 119 mm, reinforcement: mortar_jacket, steel: A_II, A_sw: 1.13 cm^2, s: 120 mm}
  expect: {R_table: 2.4 MPa, gamma_c: 0.504, R: 1.2096 MPa, k: 2, R_u: 2.4192 MPa, alpha: 500, E_init: 1209.6 MPa,
    height_clear: 5000 mm, l_0: 5000 mm, A: 0.1925 m^2, I: 951110 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 119 mm,
    e_v: 0 mm, e_tot: 119 mm, lambda_h: 6.49351, phi: 0.895195, h_c: 532 mm, lambda_hc: 9.3985, m_g: 1, phi_b: 0.48,
    m_g_b: 0.8, N_ult_b: 253.156 kN, mu: 0.997922, psi: 0.690909, eta_j: 0.381818, m_k: 1, R_sw: 190 MPa, R_sc: 55 MPa,
    mu_req: 0, A_sw_req: 0 cm^2, N_ult: 224.575 kN, site_testing: not_required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t,
    K_plate, eta, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red,
    alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red,
    sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: pass, jacket_shape: fail, compression: pass, compression_out_of_plane: pass}
  utilization: {compression: 0.547255, compression_out_of_plane: 0.485471}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-4
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 100,
    mortar_type: hard_cement, aged: true, course_height: 1000 mm, void_percent: 27, grade_test: ground, damp_base: true,
    b: 290 mm, h: 290 mm, element: pier, height: 2.7 m, wall_role: self_bearing, edges: three, wall_length: 4.4 m,
    N: 214.8 kN, N_g: 92.3 kN, l_0b: 2.3 m, z_section: 0.0 m, reinforcement: mortar_jacket, steel: A400,
    A_sw: 0.503 cm^2, s: 120 mm, jacket_load: both_ends}
  expect: {R_table: 3.3 MPa, gamma_c: 0.6624, R: 2.18592 MPa, k: 2, R_u: 4.37184 MPa, alpha: 1000, E_init: 4371.84 MPa,
    height_clear: 2700 mm, l_0: 2700 mm, A: 0.0841 m^2, I: 58940.1 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 9.31034, phi: 0.893793, eta: 0, m_g: 1, mu: 0.578161, psi: 1, eta_j: 1,
    m_k: 1, R_sw: 190 MPa, R_sc: 240 MPa, mu_req: 0.168906, A_sw_req: 0.146948 cm^2, N_ult: 271.532 kN,
    site_testing: not_required}
  absent: [lambda_hc, i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb,
    N_crc, R_sq, Q_ult, eps_u, eps_t, K_plate, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i,
    h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min,
    n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: pass, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.791066}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-5
  origin: computed
  source: A wall in a mortar jacket
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 300, mortar_grade: 50, b: 290 mm, h: 250 mm,
    element: wall, height: 3.8 m, supports: elastic_multi_span, N: 77.9 kN, N_g: 33.4 kN, reinforcement: mortar_jacket,
    steel: A_II, A_sw: 0.503 cm^2, s: 350 mm, jacket_load: both_ends, cracked: true}
  expect: {R_table: 2.8 MPa, gamma_c: 1, R: 2.8 MPa, k: 2, R_u: 5.6 MPa, alpha: 750, E_init: 4200 MPa,
    height_clear: 3800 mm, l_0: 4750 mm, A: 0.0725 m^2, I: 37760.4 cm^4, y: 125 mm, i_gyr: 72.1688 mm,
    e_0: 0 mm, e_v: 20 mm, e_tot: 20 mm, lambda_h: 19, phi: 0.605, h_c: 210 mm, lambda_hc: 18.0952, eta: 0.192381,
    m_g: 0.909597, mu: 0.214085, psi: 0.84, eta_j: 0.68, m_k: 0.7, R_sw: 190 MPa, R_sc: 240 MPa, mu_req: 0.11219,
    A_sw_req: 0.263594 cm^2, N_ult: 85.6669 kN, site_testing: required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.909336}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mortar-jacket-6
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 50, mortar_grade: 0,
    unit_height: 88 mm, damp_base: true, b: 510 mm, h: 380 mm, element: pier, height: 4.6 m, height_c: 2.15 m,
    N: 354.5 kN, e_0: 26 mm, z_section: 2.8 m, reinforcement: mortar_jacket, steel: A_I, A_sw: 0.503 cm^2, s: 120 mm}
  expect: {R_table: 0.35 MPa, gamma_c: 0.704, R: 0.2464 MPa, k: 2, R_u: 0.4928 MPa, alpha: 200, E_init: 98.56 MPa,
    height_clear: 4600 mm, l_0: 4600 mm, A: 0.1938 m^2, I: 233206 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 26 mm,
    e_v: 0 mm, e_tot: 26 mm, lambda_h: 12.1053, phi: 0.505789, h_c: 328 mm, lambda_hc: 6.55488, m_g: 1, mu: 0.384993,
    psi: 0.863158, eta_j: 0.726316, m_k: 1, R_sw: 150 MPa, R_sc: 43 MPa, N_ult: 76.9874 kN, site_testing: required}
  checks: {jacket_spacing: pass, jacket_shape: pass, compression: fail}
  utilization: {compression: 4.60465}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-7
  origin: computed
  source: A wall in a mortar jacket
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 50, mortar_grade: 75, b: 290 mm, h: 380 mm,
    element: wall, height: 4.2 m, grooves: small, edges: three, wall_length: 6.9 m, N: 137.5 kN, N_g: 59 kN,
    z_section: 0.4 m, reinforcement: mortar_jacket, steel: A_I, A_sw: 0.503 cm^2, s: 500 mm, jacket_load: one_end}
  expect: {R_table: 1.1 MPa, gamma_c: 1, R: 1.1 MPa, k: 2, R_u: 2.2 MPa, alpha: 1000, E_init: 2200 MPa,
    height_clear: 4620 mm, l_0: 4620 mm, A: 0.1102 m^2, I: 132607 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 12.1579, phi: 0.836053, m_g: 1, mu: 0.122327, psi: 1, eta_j: 1, m_k: 1,
    R_sw: 150 MPa, R_sc: 130 MPa, mu_req: 0.114901, A_sw_req: 0.472466 cm^2, N_ult: 139.377 kN, site_testing: required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.986531}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-mortar-jacket-8
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 200, mortar_grade: 25,
    alpha: 1700, damp_base: true, b: 250 mm, h: 290 mm, element: pier, height: 3.0 m, N: 110.1 kN, l_0b: 5.7 m,
    reinforcement: mortar_jacket, steel: A240, A_sw: 1.13 cm^2, s: 500 mm, jacket_load: both_ends}
  expect: {R_table: 1.8 MPa, gamma_c: 0.64, R: 1.152 MPa, k: 2, R_u: 2.304 MPa, alpha: 1700, E_init: 3916.8 MPa,
    height_clear: 3000 mm, l_0: 3000 mm, A: 0.0725 m^2, I: 50810.4 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 22.8, phi: 0.674, eta: 0.252, m_g: 0.748, mu: 0.336662, psi: 1,
    eta_j: 1, m_k: 1, R_sw: 150 MPa, R_sc: 190 MPa, mu_req: 0.981901, A_sw_req: 3.29573 cm^2, N_ult: 83.3983 kN,
    site_testing: required}
  checks: {jacket_spacing: fail, jacket_shape: pass, compression: fail}
  utilization: {compression: 1.32017}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-9
  origin: computed
  source: A wall in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 50, mortar_grade: 50,
    gamma_other: 1.05, grade_test: ground, b: 510 mm, h: 290 mm, element: wall, height: 5.0 m,
    supports: elastic_single_span, N: 116.4 kN, N_g: 50 kN, z_section: 3.6 m, Q: 13.7 kN, N_min: 47.9 kN,
    reinforcement: mortar_jacket, steel: A_II, A_sw: 1.13 cm^2, s: 120 mm, jacket_load: one_end, cracked: true}
  expect: {R_table: 1 MPa, gamma_c: 1.05, R: 1.05 MPa, k: 2, R_u: 2.1 MPa, alpha: 750, E_init: 1575 MPa,
    height_clear: 5000 mm, l_0: 7500 mm, A: 0.1479 m^2, I: 103653 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 25.8621, phi: 0.452759, eta: 0.376552, m_g: 0.838251, mu: 1.01871, psi: 1,
    eta_j: 1, m_k: 0.7, R_sw: 190 MPa, R_sc: 160 MPa, mu_req: 0.364849, A_sw_req: 0.404709 cm^2, N_ult: 160.736 kN,
    site_testing: not_required}
  checks: {shear: undetermined, jacket_spacing: pass, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.724169}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-10
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 300, mortar_grade: 100,
    b: 1030 mm, h: 290 mm, element: pier, height: 3.4 m, combination: special, height_c: 2.15 m, N: 702.4 kN,
    N_g: 301.6 kN, reinforcement: mortar_jacket, steel: A400, A_sw: 1.13 cm^2, s: 500 mm, jacket_load: one_end}
  expect: {R_table: 3.3 MPa, gamma_c: 0.8, R: 2.64 MPa, k: 2, R_u: 5.28 MPa, alpha: 500, E_init: 2640 MPa,
    height_clear: 3400 mm, l_0: 3400 mm, A: 0.2987 m^2, I: 209339 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 11.7241, phi: 0.729655, eta: 0.0344828, m_g: 0.985194, mu: 0.199746, psi: 1,
    eta_j: 1, m_k: 1, R_sw: 190 MPa, R_sc: 160 MPa, mu_req: 0.152561, A_sw_req: 0.863067 cm^2, N_ult: 732.353 kN,
    site_testing: required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.9591}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-11
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 0, b: 640 mm,
    h: 510 mm, element: pier, height: 3.4 m, self_weight_only: true, N: 481.8 kN, l_0b: 2.3 m, e_0: 68 mm, Q: 56.7 kN,
    N_min: 198.4 kN, reinforcement: mortar_jacket, steel: A400, A_sw: 0.503 cm^2, s: 350 mm, cracked: true,
    service_life: 50 year, finish: waterproof, lath: true, frame_driven: true, M_n: 16.1 kN*m, N_n: 70.9 kN}
  expect: {R_table: 0.6 MPa, gamma_c: 1, R: 0.6 MPa, k: 2, R_u: 1.2 MPa, alpha: 200, E_init: 240 MPa,
    height_clear: 3400 mm, l_0: 2550 mm, A: 0.3264 m^2, I: 707472 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 68 mm,
    e_v: 0 mm, e_tot: 68 mm, lambda_h: 5, phi: 0.855, h_c: 374 mm, lambda_hc: 9.09091, m_g: 1, mu: 0.101269,
    psi: 0.733333, eta_j: 0.466667, m_k: 0.7, R_sw: 190 MPa, R_sc: 55 MPa, N_ult: 128.741 kN, site_testing: required}
  checks: {shear: undetermined, jacket_spacing: fail, jacket_shape: pass, compression: fail}
  utilization: {compression: 3.74238}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-mortar-jacket-12
  origin: computed
  source: A pier in a mortar jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 125, mortar_grade: 50,
    mortar_type: light, course_height: 1000 mm, b: 1030 mm, h: 640 mm, element: pier, height: 5.2 m, N: 611.3 kN,
    N_g: 262.5 kN, M: 32.8 kN*m, Q: 71.9 kN, N_min: 251.7 kN, reinforcement: mortar_jacket, steel: A240,
    A_sw: 0.503 cm^2, s: 500 mm, jacket_load: one_end, service_life: 25 year, finish: waterproof, exposure: wet,
    M_n: 27.3 kN*m}
  expect: {R_table: 1.7 MPa, gamma_c: 0.85, R: 1.445 MPa, k: 2, R_u: 2.89 MPa, alpha: 525, E_init: 1517.25 MPa,
    height_clear: 5200 mm, l_0: 5200 mm, A: 0.6592 m^2, I: 2250070 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 53.6561 mm,
    e_v: 0 mm, e_tot: 53.6561 mm, lambda_h: 8.125, phi: 0.85125, h_c: 532.688 mm, lambda_hc: 9.76182, m_g: 1,
    mu: 0.0509715, psi: 0.832325, eta_j: 0.664649, m_k: 1, R_sw: 150 MPa, R_sc: 130 MPa, mu_req: 0, A_sw_req: 0 cm^2,
    N_ult: 735.201 kN, site_testing: required}
  checks: {shear: undetermined, jacket_spacing: fail, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.831473}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-1
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, unit: hollow_clay_brick, unit_grade: 35, mortar_grade: 10, b: 250 mm, h: 510 mm,
    height: 4.9 m, supports: elastic_multi_span, wall_role: non_bearing, height_c: 2.15 m, N: 153.8 kN, e_0: 54 mm,
    e_0g: 32 mm, reinforcement: steel_jacket, steel: A_II, A_sw: 0.503 cm^2, s: 150 mm, jacket_load: one_end,
    cracked: true, A_s: 7.85 cm^2}
  expect: {R_table: 0.6 MPa, gamma_c: 0.8, R: 0.48 MPa, k: 2, R_u: 0.96 MPa, alpha: 750, E_init: 720 MPa,
    height_clear: 4900 mm, l_0: 6125 mm, A: 0.1275 m^2, I: 276356 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 54 mm,
    e_v: 0 mm, e_tot: 54 mm, lambda_h: 12.0098, phi: 0.789706, h_c: 402 mm, lambda_hc: 5.34826, m_g: 1, phi_b: 0.48,
    m_g_b: 0.72, N_ult_b: 133.217 kN, mu: 0.39977, psi: 0.788235, eta_j: 0.576471, m_k: 0.7, R_sw: 190 MPa,
    R_sc: 160 MPa, mu_req: 0.515566, A_sw_req: 0.648698 cm^2, N_ult: 148.301 kN, site_testing: required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_1_b, omega_b, N_ult_h, e_lim, R_tb, N_crc, R_sq, Q_ult, eps_u, eps_t,
    K_plate, eta, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red,
    alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red, A_red, y_red, I_red,
    sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: pass, jacket_shape: pass, compression: fail, compression_out_of_plane: fail,
    eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable,
    grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable, crack_bars: not_applicable,
    surface_strain: not_applicable, mesh_room: not_applicable, mesh_detailing: not_applicable,
    jacket_thickness: not_applicable}
  utilization: {compression: 1.03708, compression_out_of_plane: 1.15451}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-steel-jacket-2
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 125, mortar_grade: 25,
    gamma_other: 0.85, b: 380 mm, h: 290 mm, height: 4.4 m, supports: monolithic_floors, edges: four,
    wall_length: 2.1 m, N: 71.1 kN, N_g: 30.5 kN, reinforcement: steel_jacket, steel: A240, A_sw: 0.503 cm^2, s: 500 mm,
    A_s: 19.2 cm^2, finish: decorative, M_n: 1.05 kN*m, N_n: 10.5 kN}
  expect: {R_table: 1.4 MPa, gamma_c: 0.68, R: 0.952 MPa, k: 2, R_u: 1.904 MPa, alpha: 750, E_init: 1428 MPa,
    height_clear: 4400 mm, K_plate: 4, l_0: 1008 mm, A: 0.1102 m^2, I: 77231.8 cm^4, y: 145 mm,
    i_gyr: 83.7158 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 3.47586, phi: 1, eta: 0, m_g: 1, mu: 0.122327,
    psi: 1, eta_j: 1, m_k: 1, R_sw: 150 MPa, R_sc: 43 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 226.183 kN,
    site_testing: not_required}
  absent: [lambda_hc, i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb,
    N_crc, R_sq, Q_ult, eps_u, eps_t, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku, alpha_sk, lambda_i, h_0,
    A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic, e_overturn, cover_min, n_red,
    A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: fail, jacket_shape: pass, compression: pass, compression_out_of_plane: not_applicable,
    eccentricity: not_applicable, crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable,
    grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable, crack_bars: not_applicable,
    surface_strain: not_applicable, mesh_room: not_applicable, mesh_detailing: not_applicable,
    jacket_thickness: not_applicable}
  utilization: {compression: 0.314347}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-3
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, unit: semidry_brick, unit_grade: 35, mortar_grade: 75, mortar_type: young_lime,
    b: 290 mm, h: 250 mm, height: 4.9 m, supports: precast_floors, floor_thickness: 220 mm, edges: three,
    wall_length: 6.1 m, N: 97.1 kN, e_0: 20 mm, reinforcement: steel_jacket, steel: A_I, A_sw: 0.503 cm^2, s: 150 mm,
    jacket_load: one_end, cracked: true, A_s: 7.85 cm^2}
  expect: {R_table: 0.9 MPa, gamma_c: 0.8, R: 0.72 MPa, k: 2, R_u: 1.44 MPa, alpha: 500, E_init: 720 MPa,
    height_clear: 4680 mm, l_0: 4212 mm, A: 0.0725 m^2, I: 37760.4 cm^4, y: 125 mm, i_gyr: 72.1688 mm,
    e_0: 20 mm, e_v: 0 mm, e_tot: 20 mm, lambda_h: 16.848, phi: 0.56456, h_c: 210 mm, lambda_hc: 22.2857, eta: 0.244286,
    m_g: 0.732263, mu: 0.499531, psi: 0.84, eta_j: 0.68, m_k: 0.7, R_sw: 150 MPa, R_sc: 130 MPa, N_ult: 80.559 kN,
    site_testing: required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, K_plate, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku,
    alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic,
    e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: pass, jacket_shape: pass, compression: fail}
  utilization: {compression: 1.20533}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-steel-jacket-4
  origin: computed
  source: A wall in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 35, mortar_grade: 50,
    grade_test: mortar_capped, unit_height: 71 mm, b: 510 mm, h: 640 mm, element: wall, height: 4.7 m, N: 833.3 kN,
    N_g: 357.8 kN, M: 23.6 kN*m, e_0g: 29 mm, reinforcement: steel_jacket, steel: A400, A_sw: 1.13 cm^2, s: 120 mm,
    cracked: true, A_s: 19.2 cm^2}
  expect: {R_table: 0.8 MPa, gamma_c: 1.02609, R: 0.82087 MPa, k: 2, R_u: 1.64174 MPa, alpha: 500, E_init: 820.87 MPa,
    height_clear: 4700 mm, l_0: 4700 mm, A: 0.3264 m^2, I: 1114110 cm^4, y: 320 mm, i_gyr: 184.752 mm, e_0: 28.3211 mm,
    e_v: 0 mm, e_tot: 28.3211 mm, lambda_h: 7.34375, phi: 0.869687, h_c: 583.358 mm, lambda_hc: 8.05681, m_g: 1,
    mu: 0.663552, psi: 0.911496, eta_j: 0.822993, m_k: 0.7, R_sw: 190 MPa, R_sc: 55 MPa, N_ult: 484.813 kN,
    site_testing: required}
  absent: [i_gyr_c, omega, phi_c, phi_1, A_c, phi_b, phi_1_b, omega_b, m_g_b, N_ult_h, N_ult_b, e_lim, R_tb, N_crc,
    R_sq, Q_ult, eps_u, eps_t, K_plate, eta, mu_req, A_sw_req, R_sn, E_s, R_s, s_max, mesh_role, R_sk, R_skb, R_sku,
    alpha_sk, lambda_i, h_0, A_b, A_k, R_red, E_red, alpha_cs, e, S_0, N_ult_far, eccentricity_case, lambda_ic,
    e_overturn, cover_min, n_red, A_red, y_red, I_red, sigma_s, x, S_c, m_b]
  checks: {jacket_spacing: pass, jacket_shape: fail, compression: fail}
  utilization: {compression: 1.71881}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-5
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 35, mortar_grade: 50,
    void_percent: 38, b: 510 mm, h: 250 mm, height: 5.9 m, N: 166.1 kN, N_g: 71.3 kN, l_0b: 5.7 m,
    reinforcement: steel_jacket, steel: A_I, A_sw: 1.13 cm^2, s: 350 mm, jacket_load: both_ends, cracked: true,
    A_s: 19.2 cm^2, service_life: 50 year, finish: waterproof, lath: true, M_n: 2.44 kN*m, N_n: 81.4 kN}
  expect: {R_table: 0.8 MPa, gamma_c: 0.576, R: 0.4608 MPa, k: 2, R_u: 0.9216 MPa, alpha: 1000, E_init: 921.6 MPa,
    height_clear: 5900 mm, l_0: 5900 mm, A: 0.1275 m^2, I: 66406.2 cm^4, y: 125 mm, i_gyr: 72.1688 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 23.6, phi: 0.574, eta: 0.264, m_g: 0.886675, mu: 0.384896, psi: 1,
    eta_j: 1, m_k: 0.7, R_sw: 150 MPa, R_sc: 190 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 284.159 kN,
    site_testing: not_required}
  checks: {jacket_spacing: fail, jacket_shape: pass, compression: pass}
  utilization: {compression: 0.584532}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-6
  origin: computed
  source: A wall in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 150, mortar_grade: 200,
    gamma_other: 0.85, damp_base: true, b: 290 mm, h: 250 mm, element: wall, height: 2.4 m, self_weight_only: true,
    height_c: 2.15 m, N: 173.3 kN, N_g: 74.4 kN, M: 2.92 kN*m, reinforcement: steel_jacket, steel: A_II,
    A_sw: 1.13 cm^2, s: 120 mm}
  expect: {R_table: 2.6 MPa, gamma_c: 0.68, R: 1.768 MPa, k: 2, R_u: 3.536 MPa, alpha: 500, E_init: 1768 MPa,
    height_clear: 2400 mm, l_0: 1800 mm, A: 0.0725 m^2, I: 37760.4 cm^4, y: 125 mm, i_gyr: 72.1688 mm,
    e_0: 16.8494 mm, e_v: 20 mm, e_tot: 36.8494 mm, lambda_h: 7.2, phi: 0.874, h_c: 176.301 mm, lambda_hc: 12.195,
    eta: 0.0439008, m_g: 0.977819, mu: 1.40276, psi: 0.705205, eta_j: 0.41041, m_k: 1, R_sw: 190 MPa, R_sc: 55 MPa,
    N_ult: 104.364 kN, site_testing: required}
  checks: {jacket_spacing: pass, jacket_shape: fail, compression: fail}
  utilization: {compression: 1.66053}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-7
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, unit: semidry_brick, unit_grade: 150, mortar_grade: 200, gamma_other: 1.05,
    R: 1.37 MPa, b: 380 mm, h: 510 mm, height: 4.1 m, supports: free, wall_role: self_bearing, N: 146.7 kN,
    M: 1.19 kN*m, Q: 17.3 kN, N_min: 60.4 kN, reinforcement: steel_jacket, steel: A_I, A_sw: 1.13 cm^2, s: 150 mm,
    A_s: 19.2 cm^2}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 500, E_init: 1370 MPa, height_clear: 4100 mm, l_0: 8200 mm,
    A: 0.1938 m^2, I: 420062 cm^4, y: 255 mm, i_gyr: 147.224 mm, e_0: 8.11179 mm, e_v: 0 mm, e_tot: 8.11179 mm,
    lambda_h: 16.0784, phi: 0.587647, h_c: 493.776 mm, lambda_hc: 8.30335, m_g: 1, phi_b: 0.440526, m_g_b: 1,
    N_ult_b: 234.481 kN, mu: 0.691916, psi: 0.968189, eta_j: 0.936378, m_k: 1, R_sw: 150 MPa, R_sc: 43 MPa, mu_req: 0,
    A_sw_req: 0 cm^2, N_ult: 296.171 kN, site_testing: not_required}
  checks: {shear: undetermined, overturning: undetermined, jacket_spacing: pass, jacket_shape: pass, compression: pass,
    compression_out_of_plane: pass}
  utilization: {compression: 0.495321, compression_out_of_plane: 0.625637}
  verdict: undetermined
  warnings: []
  tolerance: 0.00002

- name: column-steel-jacket-8
  origin: computed
  source: A wall in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 50, mortar_grade: 4, R: 1.37 MPa,
    b: 640 mm, h: 380 mm, element: wall, height: 5.5 m, grooves: small, combination: special, N: 188.4 kN, N_g: 80.9 kN,
    Q: 22.2 kN, N_min: 77.6 kN, reinforcement: steel_jacket, steel: A400, A_sw: 0.503 cm^2, s: 150 mm,
    jacket_load: one_end, cracked: true}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 500, E_init: 1370 MPa, height_clear: 6050 mm, l_0: 6050 mm,
    A: 0.2432 m^2, I: 292651 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 15.9211,
    phi: 0.592763, m_g: 1, mu: 0.281283, psi: 1, eta_j: 1, m_k: 0.7, R_sw: 190 MPa, R_sc: 160 MPa, mu_req: 0.0896533,
    A_sw_req: 0.160321 cm^2, N_ult: 251.337 kN, site_testing: not_required}
  checks: {shear: undetermined, jacket_spacing: pass, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.749592}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-9
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: silicate_brick, unit_grade: 150, mortar_grade: 25, b: 250 mm,
    h: 380 mm, height: 2.6 m, N: 134.1 kN, e_0: 26 mm, z_section: 3.8 m, reinforcement: steel_jacket, steel: A240,
    A_sw: 2.4 cm^2, s: 500 mm, jacket_load: one_end, cracked: true, A_s: 19.2 cm^2, finish: acid_resistant, tiles: long}
  expect: {R_table: 1.5 MPa, gamma_c: 0.8, R: 1.2 MPa, k: 2, R_u: 2.4 MPa, alpha: 750, E_init: 1800 MPa,
    height_clear: 2600 mm, l_0: 2600 mm, A: 0.095 m^2, I: 114317 cm^4, y: 190 mm, i_gyr: 109.697 mm, e_0: 26 mm,
    e_v: 0 mm, e_tot: 26 mm, lambda_h: 6.84211, phi: 0.928947, h_c: 328 mm, lambda_hc: 7.92683, m_g: 1, phi_b: 0.83,
    m_g_b: 0.99, N_ult_b: 345.376 kN, mu: 0.636632, psi: 0.863158, eta_j: 0.726316, m_k: 0.7, R_sw: 150 MPa,
    R_sc: 130 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 315.089 kN, site_testing: not_required}
  checks: {jacket_spacing: fail, jacket_shape: pass, compression: pass, compression_out_of_plane: pass}
  utilization: {compression: 0.425594, compression_out_of_plane: 0.388272}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-10
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: semidry_brick, unit_grade: 100, mortar_grade: 2, b: 1030 mm,
    h: 290 mm, height: 3.6 m, supports: monolithic_floors, N: 55.9 kN, reinforcement: steel_jacket, steel: A240,
    A_sw: 1.13 cm^2, s: 350 mm, jacket_load: both_ends, cracked: true, A_s: 7.85 cm^2, aggressive: true,
    exposure: humid, M_n: 0.821 kN*m, N_n: 8.2 kN}
  expect: {R_table: 0.8 MPa, gamma_c: 0.8, R: 0.64 MPa, k: 2, R_u: 1.28 MPa, alpha: 350, E_init: 448 MPa,
    height_clear: 3600 mm, l_0: 2880 mm, A: 0.2987 m^2, I: 209339 cm^4, y: 145 mm, i_gyr: 83.7158 mm, e_0: 0 mm,
    e_v: 0 mm, e_tot: 0 mm, lambda_h: 9.93103, phi: 0.722759, eta: 0, m_g: 1, mu: 0.285351, psi: 1, eta_j: 1, m_k: 0.7,
    R_sw: 150 MPa, R_sc: 190 MPa, mu_req: 0, A_sw_req: 0 cm^2, N_ult: 339.347 kN, site_testing: not_required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.164728}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: column-steel-jacket-11
  origin: computed
  source: A wall in a steel jacket
  member: {kind: masonry.column, unit: semidry_brick, unit_grade: 75, mortar_grade: 50, aged: true, b: 770 mm,
    h: 770 mm, element: wall, height: 3.1 m, N: 437.2 kN, N_g: 187.7 kN, e_0: 99 mm, Q: 51.4 kN, N_min: 180 kN,
    reinforcement: steel_jacket, steel: A_II, A_sw: 2.4 cm^2, s: 150 mm, jacket_load: both_ends, A_s: 19.2 cm^2}
  expect: {R_table: 1.3 MPa, gamma_c: 1.15, R: 1.495 MPa, k: 2, R_u: 2.99 MPa, alpha: 500, E_init: 1495 MPa,
    height_clear: 3100 mm, l_0: 3100 mm, A: 0.5929 m^2, I: 2929420 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 99 mm,
    e_v: 0 mm, e_tot: 99 mm, lambda_h: 4.02597, phi: 0.979091, h_c: 572 mm, lambda_hc: 5.41958, m_g: 1, mu: 0.831169,
    psi: 0.742857, eta_j: 0.485714, m_k: 1, R_sw: 190 MPa, R_sc: 240 MPa, mu_req: 0, A_sw_req: 0 cm^2,
    N_ult: 1248.51 kN, site_testing: not_required}
  checks: {shear: undetermined, jacket_spacing: pass, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.350178}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-steel-jacket-12
  origin: computed
  source: A wall in a steel jacket
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 35, mortar_grade: 25, b: 250 mm, h: 290 mm,
    element: wall, height: 4.4 m, grooves: small, N: 48.2 kN, z_section: 3.0 m, reinforcement: steel_jacket, steel: A_I,
    A_sw: 2.4 cm^2, s: 500 mm, finish: decorative, aggressive: true, lath: true, M_n: 0.709 kN*m, N_n: 23.6 kN}
  expect: {R_table: 0.7 MPa, gamma_c: 1, R: 0.7 MPa, k: 2, R_u: 1.4 MPa, alpha: 1000, E_init: 1400 MPa,
    height_clear: 4840 mm, l_0: 4840 mm, A: 0.0725 m^2, I: 50810.4 cm^4, y: 145 mm, i_gyr: 83.7158 mm,
    e_0: 0 mm, e_v: 0 mm, e_tot: 0 mm, lambda_h: 16.6897, phi: 0.726207, eta: 0.130345, m_g: 0.869655, mu: 0.715034,
    psi: 1, eta_j: 1, m_k: 1, R_sw: 150 MPa, R_sc: 43 MPa, mu_req: 0.102816, A_sw_req: 0.345101 cm^2, N_ult: 82.6952 kN,
    site_testing: not_required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: pass}
  utilization: {compression: 0.582863}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: column-steel-jacket-13
  origin: computed
  source: A column in a steel jacket
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    course_height: 140 mm, void_percent: 20, grade_test: factory_ground, unit_height: 88 mm, b: 250 mm, h: 770 mm,
    height: 5.7 m, N: 350.6 kN, e_0: 102 mm, reinforcement: steel_jacket, steel: A400, A_sw: 1.13 cm^2, s: 350 mm,
    jacket_load: both_ends, cracked: true}
  expect: {R_table: 1.5 MPa, gamma_c: 0.88, R: 1.32 MPa, k: 2, R_u: 2.64 MPa, alpha: 1000, E_init: 2640 MPa,
    height_clear: 5700 mm, l_0: 5700 mm, A: 0.1925 m^2, I: 951110 cm^4, y: 385 mm, i_gyr: 222.28 mm, e_0: 102 mm,
    e_v: 0 mm, e_tot: 102 mm, lambda_h: 7.4026, phi: 0.931948, h_c: 566 mm, lambda_hc: 10.0707, m_g: 1, phi_b: 0.592,
    m_g_b: 0.748, N_ult_b: 178.586 kN, mu: 0.342145, psi: 0.735065, eta_j: 0.47013, m_k: 0.7, R_sw: 190 MPa,
    R_sc: 240 MPa, N_ult: 176.154 kN, site_testing: required}
  checks: {jacket_spacing: fail, jacket_shape: fail, compression: fail, compression_out_of_plane: fail}
  utilization: {compression: 1.99031, compression_out_of_plane: 1.9632}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: jacket-with-no-straps-yet
  origin: computed
  source: Manual 5.38
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 640 mm, h: 640 mm, height: 3.84 m, N: 700 kN,
    reinforcement: mortar_jacket, A_sw: 0 cm^2, s: 150 mm, mu: 0, A_b: 0 m^2}
  expect: {N_ult: 589.824 kN, mu_req: 0.076984}
  verdict: fail
  tolerance: 0.00002
