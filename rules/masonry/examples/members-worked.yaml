# Typical columns, beams, layered walls and materials, worked out apart from the engine.

- name: small-column-central
  origin: computed
  source: A small column under a central load
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 125, mortar_grade: 75, b: 380 mm, h: 510 mm,
    height: 4.2 m, N: 240 kN}
  expect: {gamma_c: 0.8, R: 1.52 MPa, alpha: 1000, lambda_h: 11.053, phi: 0.85895, m_g: 1, N_ult: 253.03 kN,
    site_testing: required}
  checks: {compression: pass, compression_out_of_plane: not_applicable, eccentricity: not_applicable,
    crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable}

- name: pier-out-of-plane
  origin: computed
  source: A narrow pier that fails out of plane
  member: {kind: masonry.column, element: pier, unit: silicate_brick, unit_grade: 150, mortar_grade: 50, b: 250 mm,
    h: 770 mm, height: 3.6 m, N: 190 kN, N_g: 150 kN, e_0: 40 mm}
  expect: {R: 1.44 MPa, phi: 0.98312, phi_c: 0.96957, omega: 1.0519, A_c: 0.1725 m^2, N_ult: 255.12 kN, phi_b: 0.72,
    m_g_b: 0.92105, N_ult_b: 183.83 kN}
  checks: {compression: pass, compression_out_of_plane: fail, eccentricity: pass, crack_opening: not_applicable,
    shear: not_applicable, overturning: not_applicable}

- name: wall-on-four-edges
  origin: computed
  source: A wall held on four edges, checked near its top
  member: {kind: masonry.column, element: wall, unit: ceramic_stone, unit_grade: 100, mortar_grade: 25, b: 1 m,
    h: 250 mm, height: 4.5 m, edges: four, wall_length: 6 m, z_section: 3.6 m, N: 180 kN, N_g: 140 kN, e_0: 15 mm}
  expect: {alpha: 1200, K_plate: 4.36, l_0: 3448.2 mm, e_tot: 35 mm, phi: 0.81835, phi_c: 0.5775, phi_1: 0.81876,
    m_g: 0.84193, omega: 1.14, N_ult: 183.89 kN}
  checks: {compression: pass, compression_out_of_plane: not_applicable, eccentricity: pass,
    crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable}

- name: free-wall-in-wind
  origin: computed
  source: A free-standing wall that overturns
  member: {kind: masonry.column, element: wall, wall_role: self_bearing, unit: clay_brick, unit_grade: 75,
    mortar_grade: 25, b: 1 m, h: 380 mm, height: 2.5 m, supports: free, self_weight_only: true, service_life: 25 year,
    N: 18.8 kN, N_min: 15.4 kN, M: 2.7 kN*m, Q: 2.2 kN}
  expect: {l_0: 3750 mm, e_0: 143.62 mm, phi_1: 0.69301, omega: 1.3779, N_ult: 97.443 kN, N_crc: 71.945 kN,
    Q_ult: 18.828 kN, e_overturn: 175.32 mm}
  checks: {compression: pass, compression_out_of_plane: not_applicable, eccentricity: pass, crack_opening: pass,
    shear: pass, overturning: fail}

- name: column-biaxial
  origin: computed
  source: Eccentricity in both planes
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 150, mortar_grade: 100, b: 510 mm, h: 640 mm,
    height: 4.8 m, N: 400 kN, e_0: 70 mm, e_0b: 50 mm}
  expect: {A_c: 0.205 m^2, phi_1: 0.909, omega: 1.1094, phi_1_b: 0.86881, omega_b: 1.098, N_ult_h: 454.8 kN,
    N_ult_b: 430.25 kN, N_ult: 430.25 kN}
  checks: {compression: pass, compression_out_of_plane: not_applicable, eccentricity: pass,
    crack_opening: not_applicable, shear: not_applicable, overturning: not_applicable}

- name: panel-spanning-sideways
  origin: computed
  source: A panel that spans sideways
  member: {kind: masonry.beam, unit: clay_brick, unit_grade: 75, mortar_grade: 50, b: 1 m, h: 250 mm, M: 1.8 kN*m,
    Q: 2.4 kN}
  expect: {R_tb: 0.2 MPa, R_tw: 0.12 MPa, M_ult: 2.0833 kN*m, Q_ult: 20 kN}
  checks: {bending: pass, shear: pass, tension: not_applicable, direct_shear: not_applicable}

- name: faced-wall
  origin: computed
  source: A faced wall on its reduced section
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 450 kN, x_N: 235 mm,
    layers: [{h: 380 mm, unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick,
    unit_grade: 125, mortar_grade: 50}]}
  expect: {"layers[0].m": 0.6, "layers[1].b_red": 1888.9 mm, A_red: 0.60667 m^2, x_g: 283.41 mm, e_0: 48.407 mm,
    toward: inner, model: reduced, h_c: 432.82 mm, A_c: 0.47976 m^2, phi: 0.94325, phi_c: 0.92075, omega: 1.0854,
    N_ult: 436.79 kN}
  checks: {compression: fail, eccentricity: pass, crack_opening: not_applicable}

- name: cavity-wall
  origin: computed
  source: Two leaves on flexible ties
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 3 m, N: 210 kN, N_g: 170 kN, x_N: 105 mm,
    layers: [{h: 250 mm, unit: silicate_brick, unit_grade: 125, mortar_grade: 50}, {h: 120 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  expect: {model: separate, h_conv: 259 mm, alpha: 831.08, e_tot: 30 mm, phi: 0.81596, phi_c: 0.72258, m_g: 0.89223,
    omega: 1.12, N_ult: 248.3 kN}
  checks: {compression: pass, eccentricity: pass, crack_opening: not_applicable}

- name: brickwork-properties
  origin: computed
  source: Strains, mean strength, mortar growth and density
  member: {kind: masonry.material, unit: clay_brick, unit_grade: 100, mortar_grade: 50, sigma: 1.2 MPa,
    R_1: 100 kgf/cm^2, R_2: 50 kgf/cm^2, mortar_age: 8 day, curing_temperature: 12 degC, density_row: solid_brick}
  expect: {R: 1.5 MPa, R_u: 3 MPa, E_init: 3000 MPa, G: 1200 MPa, eps: 0.00049718, E_tan: 1909.1 MPa, eps_long: 0.00088,
    A_constr: 0.47059, R_u_mean: 2.9368 MPa, mortar_percent: 44.667, density: 1800 kg/m^3}

- name: mortar-too-strong-for-the-table
  origin: computed
  source: A dash in the table of strengths
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 75, mortar_grade: 200, b: 510 mm, h: 510 mm, height: 3 m,
    N: 200 kN}
  refuse: mortar_grade

- name: slender-in-the-other-plane
  origin: computed
  source: A square column with a longer effective height along b
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 640 mm, h: 640 mm, height: 3.6 m, l_0b: 10.8 m,
    N: 500 kN, e_0: 20 mm}
  expect: {N_ult: 572.47 kN, N_ult_b: 443.9 kN}
  checks: {compression: pass, compression_out_of_plane: fail}

- name: mesh-central
  origin: computed
  source: Manual 5.11-5.14
  member: {kind: masonry.column, unit: silicate_brick, unit_grade: 150, mortar_grade: 100, b: 640 mm, h: 640 mm,
    height: 4.2 m, N: 1100 kN, reinforcement: mesh, steel: Bp_I, d_s: 4 mm, c_1: 50 mm, c_2: 70 mm, s: 231 mm}
  expect: {mu: 0.18651, mesh_role: structural, R_sk: 3.0169 MPa, R_sku: 5.3065 MPa, alpha_sk: 621.88, phi: 0.914,
    N_ult: 1129.5 kN}
  checks: {compression: pass, grades: pass, mesh_detailing: pass, mesh_room: pass}

- name: mesh-too-far-apart
  origin: computed
  source: Manual 5.14
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 510 mm, h: 770 mm, height: 3.3 m, N: 600 kN,
    reinforcement: mesh, steel: A_I, d_s: 6 mm, c_1: 50 mm, s: 462 mm}
  expect: {mu: 0.2448, s_max: 385 mm, mesh_role: nominal, phi: 0.95059, N_ult: 559.94 kN}
  checks: {compression: fail}

- name: bars-large-eccentricity
  origin: computed
  source: Manual 5.18, 5.23, 6.7
  member: {kind: masonry.column, unit_grade: 125, mortar_grade: 75, b: 510 mm, h: 640 mm, height: 4.8 m, N: 160 kN,
    e_0: 520 mm, reinforcement: bars, steel: A_II, A_s: 6.03 cm^2, A_s1: 4.02 cm^2, a_bar: 30 mm, cover: 22 mm,
    aggressive: true, service_life: 50 year, N_n: 130 kN, M_n: 68 kN*m}
  expect: {R_s: 280 MPa, R_sc: 196 MPa, phi: 0.93, omega: 1.45, e: 810 mm, x: 288.54 mm, eccentricity_case: large,
    N_ult: 236.74 kN, N_ult_b: 645.74 kN, A_red: 69.113 cm^2, y_red: 328.43 mm, I_red: 28563 cm^4, gamma_r: 2.5,
    R_s_crc: 35 MPa, sigma_s: 48.223 MPa}
  checks: {compression: pass, compression_out_of_plane: pass, eccentricity: not_applicable, steel_ratio: pass,
    cover: pass, crack_bars: pass}

- name: complex-small-eccentricity
  origin: computed
  source: Manual 5.30, 5.31
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 640 mm, h: 770 mm, height: 7 m, N: 1100 kN,
    e_0: 60 mm, reinforcement: complex, steel: A_II, b_b: 380 mm, t_b: 130 mm, b_b1: 380 mm, t_b1: 130 mm, R_b: 7.5 MPa,
    R_bn: 9.5 MPa, E_b: 21000 MPa, A_s: 6.03 cm^2, A_s1: 6.03 cm^2, a_bar: 40 mm}
  expect: {A_k: 0.394 m^2, A_b: 0.0988 m^2, R_red: 4.3032 MPa, E_red: 10582 MPa, alpha_cs: 2459.1, phi: 0.93364,
    S_0: 0.30636 m^3, eccentricity_case: small, N_ult_far: 1661.2 kN, N_ult: 1169 kN, N_ult_b: 1264 kN}
  checks: {compression: pass, compression_out_of_plane: pass, steel_ratio: pass}

- name: mortar-jacket
  origin: computed
  source: Manual 5.37, 5.38
  member: {kind: masonry.column, unit_grade: 75, mortar_grade: 25, b: 510 mm, h: 510 mm, height: 3.6 m, N: 380 kN,
    reinforcement: mortar_jacket, A_sw: 0.503 cm^2, s: 120 mm}
  expect: {R: 0.88 MPa, mu: 0.32876, phi: 0.93882, N_ult: 418.3 kN, mu_req: 0.23745}
  checks: {compression: pass, jacket_spacing: pass, jacket_shape: pass}

- name: bars-small-eccentricity
  origin: computed
  source: Manual 5.18, 5.23
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 640 mm, h: 510 mm, height: 4.2 m, N: 420 kN,
    e_0: 80 mm, reinforcement: bars, steel: A_I, A_s: 4.02 cm^2, A_s1: 4.02 cm^2, a_bar: 30 mm}
  expect: {R_sc: 191.25 MPa, phi: 0.91529, S_0: 0.073728 m^3, eccentricity_case: small, N_ult_far: 811.77 kN,
    N_ult: 385.92 kN}
  checks: {compression: fail, steel_ratio: pass}

- name: beam-single-bars
  origin: computed
  source: Manual 5.24, 5.25
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 380 mm, h: 600 mm, reinforcement: bars, steel: A_I,
    A_s: 3.39 cm^2, a_bar: 30 mm, M: 35 kN*m, Q: 30 kN}
  expect: {x: 107.05 mm, z: 516.47 mm, M_ult: 39.394 kN*m, R_tw: 0.12 MPa, Q_ult: 23.551 kN}
  checks: {bending: pass, zone_depth: pass, shear: fail, grades: pass}

- name: beam-complex
  origin: computed
  source: Manual 5.32, 5.33
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 75, b: 380 mm, h: 520 mm, reinforcement: complex,
    steel: A_II, t_b: 80 mm, b_b1: 140 mm, t_b1: 70 mm, R_b: 7.5 MPa, A_s: 5.09 cm^2, a_bar: 35 mm, M: 55 kN*m,
    Q: 15 kN}
  expect: {x: 132.63 mm, S_c: 0.036148 m^3, S_0: 0.060024 m^3, M_ult: 61.451 kN*m, Q_ult: 19.092 kN}
  checks: {bending: pass, zone_depth: pass, shear: pass, steel_ratio: pass}

- name: tank-ring-plain
  origin: computed
  source: Manual 6.4; SNiP 5.5
  member: {kind: masonry.beam, unit_grade: 150, mortar_grade: 100, b: 1 m, h: 510 mm, N_t: 70 kN, N_tn: 62 kN,
    finish: waterproof, service_life: 50 year}
  expect: {N_t_ult: 81.6 kN, N_t_crc: 122.4 kN, eps_t: 0.000034537, eps_u: 0.00008}
  checks: {tension: pass, plaster_cracks: pass, surface_strain: pass}

- name: jacket-outside-core
  origin: computed
  source: Manual 5.38
  member: {kind: masonry.column, unit_grade: 75, mortar_grade: 25, b: 640 mm, h: 510 mm, height: 3 m, N: 300 kN,
    e_0: 110 mm, reinforcement: steel_jacket, A_s: 19.2 cm^2, A_sw: 2.4 cm^2, s: 400 mm}
  refuse: e_0

- name: complex-one-sided-central
  origin: computed
  source: Manual 5.30, 5.31
  member: {kind: masonry.column, element: pier, unit_grade: 100, mortar_grade: 50, b: 900 mm, h: 620 mm, height: 4.2 m,
    N: 900 kN, reinforcement: complex, steel: A_I, R_b: 7.5 MPa, R_bn: 9.5 MPa, E_b: 21000 MPa, t_b: 110 mm,
    A_s: 7.85 cm^2, a_bar: 40 mm}
  expect: {eccentricity_case: central, N_ult: 716.12 kN}
  checks: {compression: fail}

- name: mesh-on-fresh-mortar
  origin: computed
  source: Manual 5.11
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 2, b: 640 mm, h: 640 mm, height: 3 m, N: 450 kN,
    reinforcement: mesh, steel: A_I, mu: 0.5, s: 154 mm}
  expect: {R: 0.8 MPa, R_sk: 1.2923 MPa, N_ult: 430.07 kN}
  checks: {compression: fail}

- name: verdict-flips
  origin: computed
  source: A pier of 36 % hollow brick fails under SP 15
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, void_percent: 36, unit_grade: 150,
    mortar_grade: 100, element: pier, b: 1030 mm, h: 510 mm, height: 3.3 m, N: 850 kN, e_0: 45 mm}
  expect: {R_table: 2.2 MPa, gamma_c: 0.72, R: 1.584 MPa, phi_1: 0.93672, omega: 1, N_ult: 641.878 kN}
  checks: {compression: fail, eccentricity: pass}

- name: verdict-flips-1987
  origin: computed
  source: The pier of verdict-flips passes under the 1987 rules
  member: {kind: masonry.column, unit: hollow_clay_brick, void_percent: 36, unit_grade: 150, mortar_grade: 100,
    element: pier, b: 1030 mm, h: 510 mm, height: 3.3 m, N: 850 kN, e_0: 45 mm}
  expect: {R_table: 2.2 MPa, gamma_c: 1, R: 2.2 MPa, phi_1: 0.93672, omega: 1.0882, N_ult: 970.159 kN}
  checks: {compression: pass, eccentricity: pass}

- name: sp15-thick-brick-gains
  origin: computed
  source: "88 mm brick, grade proved on mortar-capped specimens"
  member: {kind: masonry.column, edition: sp15_2020, unit: clay_brick, unit_grade: 125, mortar_grade: 75,
    unit_height: 88 mm, grade_test: mortar_capped, b: 510 mm, h: 510 mm, height: 4.2 m, N: 385 kN}
  expect: {gamma_c: 0.88, R: 1.672 MPa, phi: 0.91529, N_ult: 398.05 kN}
  checks: {compression: pass}

- name: sp15-mesh-hollow-brick
  origin: computed
  source: P = 1.5, and the counted ratio is capped out of plane only
  member: {kind: masonry.column, edition: sp15_2020, unit: hollow_clay_brick, void_percent: 26, unit_grade: 100,
    mortar_grade: 75, b: 510 mm, h: 640 mm, height: 3 m, N: 650 kN, e_0: 50 mm, reinforcement: mesh, steel: Bp_I,
    d_s: 4 mm, c_1: 40 mm, s: 154 mm}
  expect: {R: 1.53 MPa, R_s: 249 MPa, R_sn: 300 MPa, mu: 0.408, mesh_role: structural, p_mesh: 1.5, R_sk: 2.6775 MPa,
    R_skb: 2.57767 MPa, alpha_sk: 555.56, omega: 1, N_ult: 672.75 kN, N_ult_b: 806.42 kN}
  checks: {compression: pass, compression_out_of_plane: pass, mesh_detailing: pass, grades: pass}

- name: sp15-cellular-material
  origin: computed
  source: Table 6.3, class B2.5, not autoclaved, on light mortar
  member: {kind: masonry.material, edition: sp15_2020, unit: cellular_stone_b, unit_grade: 35, mortar_grade: 50,
    mortar_type: light}
  expect: {R_table: 1 MPa, gamma_c: 0.567, R: 0.567 MPa, k: 2.2, R_u: 1.2474 MPa, alpha: 350, E_init: 436.59 MPa,
    poisson: 0.2}

- name: sp15-faced-wall-inward
  origin: computed
  source: The limit of 0.5 y towards the main leaf
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: faced, b: 1 m, height: 3 m, N: 180 kN,
    x_N: 100 mm, layers: [{h: 380 mm, unit: silicate_brick, unit_grade: 150, mortar_grade: 50}, {h: 120 mm,
    unit: clay_brick, unit_grade: 125, mortar_grade: 50}]}
  expect: {"layers[0].R": 1.8 MPa, "layers[1].R": 1.53 MPa, x_g: 267.273 mm, model: single, e_in: 167.273 mm,
    e_in_lim: 133.636 mm, N_ult: 387.27 kN}
  checks: {compression: pass, eccentricity: pass, eccentricity_inward: fail}

- name: sp15-bending-across-bed-joints
  origin: computed
  source: Allowed once adhesion is tested on site
  member: {kind: masonry.beam, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 50, plane: unbonded,
    adhesion_tested: true, b: 1 m, h: 250 mm, M: 1.1 kN*m, Q: 2 kN}
  expect: {R_tb: 0.12 MPa, M_ult: 1.25 kN*m, Q_ult: 20 kN}
  checks: {bending: pass, shear: pass, tension: not_applicable}

- name: sp15-voids-past-the-table
  origin: computed
  source: Table 6.1 stops at 27 % for ceramic stones
  member: {kind: masonry.column, edition: sp15_2020, unit: ceramic_stone, void_percent: 45, unit_grade: 150,
    mortar_grade: 75, b: 1 m, h: 380 mm, height: 3 m, N: 300 kN}
  refuse: void_percent
