# Members across the branches, then on and just past each threshold.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: beam-plain-1
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 150,
    aged: true, gamma_other: 1.05, void_percent: 30, grade_test: ground, b: 380 mm, h: 200 mm, M: 0.307 kN*m, Q: 7.7 kN,
    bond_ratio: 0.65, A_net: 0.033 m^2, finish: acid_resistant, frame_driven: true, tiles: long, M_n: 0.594 kN*m}
  expect: {R_table: 3.3 MPa, gamma_c: 0.8694, R: 2.86902 MPa, k: 2, R_u: 5.73804 MPa, alpha: 1000, E_init: 5738.04 MPa,
    R_tb: 0.203125 MPa, R_t: 0.13 MPa, N_t_ult: 9.88 kN, R_tw: 0.15 MPa, W: 0.00253333 m^3, M_ult: 0.514583 kN*m,
    Q_ult: 7.6 kN, Q_cut_ult: 33 kN, gamma_r: 0.8, M_crc: 0.411667 kN*m, N_t_crc: 7.904 kN, eps_u: 0.0001,
    eps_t: 0.0000510788}
  absent: [R_sn, E_s, R_s, R_sc, mu, h_0, x, z, cover_min, n_red, A_red, y_red, I_red, sigma_s, A_b, A_k, S_c, S_0]
  checks: {direct_shear: pass, plaster_cracks: fail, bending: pass, shear: fail, surface_strain: pass,
    tension: not_applicable, grades: not_applicable, cover: not_applicable, steel_ratio: not_applicable,
    crack_bars: not_applicable, zone_depth: not_applicable}
  utilization: {direct_shear: 0.233333, plaster_cracks: 1.44291, bending: 0.596599, shear: 1.01316,
    surface_strain: 0.510788}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-2
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, unit: semidry_brick, unit_grade: 150, mortar_grade: 50, R: 1.37 MPa, b: 380 mm,
    h: 250 mm, M: 0.57 kN*m, N_t: 9.7 kN, bond_ratio: 0.65, finish: acid_resistant, M_n: 0.49 kN*m, N_tn: 5.6 kN}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 500, E_init: 1370 MPa, R_tb: 0.1625 MPa, R_t: 0.104 MPa,
    N_t_ult: 9.88 kN, R_tw: 0.12 MPa, W: 0.00395833 m^3, M_ult: 0.643229 kN*m, Q_ult: 7.6 kN, gamma_r: 0.8,
    M_crc: 0.514583 kN*m, N_t_crc: 7.904 kN, eps_u: 0.00005, eps_t: 0.000166731}
  absent: [R_table, gamma_c, R_sn, E_s, R_s, R_sc, mu, h_0, x, z, cover_min, n_red, A_red, y_red, I_red, sigma_s, A_b,
    A_k, S_c, S_0]
  checks: {plaster_cracks: pass, bending: undetermined, tension: undetermined, surface_strain: fail,
    shear: not_applicable, direct_shear: not_applicable, grades: not_applicable, cover: not_applicable,
    steel_ratio: not_applicable, crack_bars: not_applicable, zone_depth: not_applicable}
  utilization: {plaster_cracks: 0.952227, surface_strain: 3.33461}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-3
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, edition: sp15_2020, unit: soft_stone_high, unit_grade: 10, mortar_grade: 25,
    grade_test: mortar_capped, damp_base: true, b: 380 mm, h: 120 mm, M: 0.129 kN*m, plane: unbonded,
    adhesion_tested: true, gamma_thin: 0.85}
  expect: {R_table: 0.38 MPa, gamma_c: 0.8, R: 0.304 MPa, k: 2, R_u: 0.608 MPa, alpha: 1000, E_init: 608 MPa,
    R_tb: 0.068 MPa, R_tw: 0.05 MPa, W: 0.000912 m^3, M_ult: 0.062016 kN*m, Q_ult: 1.52 kN}
  absent: [R_sn, E_s, R_s, R_sc, mu, h_0, N_t_ult, x, z, cover_min, n_red, A_red, y_red, I_red, sigma_s, A_b, A_k, S_c,
    S_0, R_t, M_crc, N_t_crc, eps_u, eps_t]
  checks: {bending: fail}
  utilization: {bending: 2.08011}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-4
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, edition: sp15_2020, unit: silicate_brick, unit_grade: 50, mortar_grade: 25,
    mortar_type: hard_cement, unit_height: 88 mm, b: 380 mm, h: 200 mm, N_t: 4.8 kN}
  expect: {R_table: 0.9 MPa, gamma_c: 0.935, R: 0.8415 MPa, k: 2, R_u: 1.683 MPa, alpha: 750, E_init: 1262.25 MPa,
    R_tb: 0.084 MPa, R_t: 0.05775 MPa, N_t_ult: 4.389 kN, R_tw: 0.042 MPa, W: 0.00253333 m^3, M_ult: 0.2128 kN*m,
    Q_ult: 2.128 kN}
  absent: [R_sn, E_s, R_s, R_sc, mu, h_0, x, z, cover_min, n_red, A_red, y_red, I_red, sigma_s, A_b, A_k, S_c, S_0,
    M_crc, N_t_crc, eps_u, eps_t]
  checks: {tension: fail}
  utilization: {tension: 1.09364}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-5
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, unit: heavy_block, unit_grade: 1000, mortar_grade: 25, b: 380 mm, h: 520 mm, Q: 14 kN,
    service_life: 25 year, finish: waterproof, aggressive: true}
  expect: {R_table: 15.8 MPa, gamma_c: 1.1, R: 17.38 MPa, k: 2, R_u: 34.76 MPa, alpha: 1500, E_init: 52140 MPa,
    R_tb: 0.16 MPa, R_t: 0.11 MPa, N_t_ult: 21.736 kN, R_tw: 0.08 MPa, W: 0.0171253 m^3, M_ult: 2.74005 kN*m,
    Q_ult: 10.5387 kN, eps_u: 0.00008}
  checks: {shear: fail, surface_strain: undetermined}
  utilization: {shear: 1.32844}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-6
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, unit: cellular_block_a, unit_grade: 75, mortar_grade: 75, b: 1000 mm, h: 640 mm,
    M: 10.2 kN*m, N_t: 28.4 kN, finish: acid_resistant, lath: true, frame_driven: true, tiles: short, M_n: 11.4 kN*m,
    N_tn: 75.1 kN}
  expect: {R_table: 2.2 MPa, gamma_c: 0.8, R: 1.76 MPa, k: 2.25, R_u: 3.96 MPa, alpha: 750, E_init: 2970 MPa,
    R_tb: 0.2 MPa, R_t: 0.13 MPa, N_t_ult: 83.2 kN, R_tw: 0.12 MPa, W: 0.0682667 m^3, M_ult: 13.6533 kN*m,
    Q_ult: 51.2 kN, gamma_r: 0.8, M_crc: 10.9227 kN*m, N_t_crc: 66.56 kN, eps_u: 0.0001, eps_t: 0.00011967}
  checks: {plaster_cracks: fail, bending: undetermined, tension: undetermined, surface_strain: fail}
  utilization: {plaster_cracks: 1.12831, surface_strain: 1.1967}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-plain-7
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, unit: cellular_block_b, unit_grade: 600, mortar_grade: 200, b: 380 mm, h: 120 mm,
    M: 0.11 kN*m, N_t: 2 kN, finish: waterproof, aggressive: true, M_n: 0.0324 kN*m, N_tn: 3.3 kN}
  expect: {R_table: 12.8 MPa, gamma_c: 0.7, R: 8.96 MPa, k: 2.25, R_u: 20.16 MPa, alpha: 500, E_init: 10080 MPa,
    R_tb: 0.25 MPa, R_t: 0.16 MPa, N_t_ult: 7.296 kN, R_tw: 0.12 MPa, W: 0.000912 m^3, M_ult: 0.228 kN*m,
    Q_ult: 3.648 kN, gamma_r: 1.2, M_crc: 0.2736 kN*m, N_t_crc: 8.7552 kN, eps_u: 0.00008, eps_t: 0.0000133798}
  checks: {plaster_cracks: pass, bending: pass, tension: pass, surface_strain: pass}
  utilization: {plaster_cracks: 0.376919, bending: 0.482456, tension: 0.274123, surface_strain: 0.167248}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: beam-plain-8
  origin: computed
  source: A beam of plain masonry
  member: {kind: masonry.beam, edition: sp15_2020, unit: soft_stone_low, unit_grade: 15, mortar_grade: 4,
    gamma_other: 0.85, b: 1000 mm, h: 250 mm, Q: 24.9 kN, N_t: 18.1 kN, A_net: 0.109 m^2, aggressive: true, lath: true}
  expect: {R_table: 0.25 MPa, gamma_c: 0.85, R: 0.2125 MPa, k: 2, R_u: 0.425 MPa, alpha: 500, E_init: 212.5 MPa,
    R_tb: 0.04 MPa, R_t: 0.02 MPa, N_t_ult: 5 kN, R_tw: 0.02 MPa, W: 0.0104167 m^3, M_ult: 0.416667 kN*m,
    Q_ult: 3.33333 kN, Q_cut_ult: 15.26 kN}
  checks: {direct_shear: fail, shear: fail, tension: fail}
  utilization: {direct_shear: 1.63172, shear: 7.47, tension: 3.62}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-bars-1
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: ceramic_stone, unit_grade: 150, mortar_grade: 200,
    mortar_type: plasticised_cement, void_percent: 27, damp_base: true, b: 380 mm, h: 640 mm, M: 16.9 kN*m,
    N_t: 35.3 kN, reinforcement: bars, steel: A400, A_s: 24.6 cm^2, a_bar: 50 mm, A_s1: 1.01 cm^2,
    service_life: 25 year, finish: acid_resistant, frame_driven: true, tiles: short, M_n: 9.45 kN*m, N_tn: 20.9 kN}
  expect: {R_table: 2.6 MPa, gamma_c: 0.72, R: 1.872 MPa, k: 2, R_u: 3.744 MPa, alpha: 1200, E_init: 4492.8 MPa,
    E_s: 200000 MPa, R_s: 243 MPa, R_sc: 189 MPa, mu: 1.05304, h_0: 590 mm, N_t_ult: 622.323 kN, R_tw: 0.12 MPa,
    x: 813.499 mm, z: 183.25 mm, M_ult: 109.048 kN*m, Q_ult: 8.35621 kN, cover_min: 20 mm, n_red: 0.022464,
    A_red: 80.2424 cm^2, y_red: 399.376 mm, I_red: 32261.9 cm^4, sigma_s: 8.18828 MPa, R_s_crc: 25 MPa,
    gamma_r: 1.25, sigma_s_lim: 31.25 MPa, eps_u: 0.00025, eps_t: 0.000125262}
  absent: [R_sn, A_b, A_k, S_c, S_0, R_tb, R_t, W, M_crc, N_t_crc]
  checks: {zone_depth: fail, bending: undetermined, tension: undetermined, grades: pass, crack_bars: pass,
    surface_strain: pass, shear: not_applicable, direct_shear: not_applicable, cover: not_applicable,
    steel_ratio: not_applicable, plaster_cracks: not_applicable}
  utilization: {zone_depth: 2.50693, crack_bars: 0.262025, surface_strain: 0.501047}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-2
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, unit: silicate_brick, unit_grade: 50, mortar_grade: 10, b: 1000 mm, h: 380 mm,
    Q: 41.2 kN, reinforcement: bars, steel: A_I, A_s: 12.3 cm^2, a_bar: 25 mm, A_s1: 1.01 cm^2, a_bar1: 28 mm,
    cover: 27 mm, element: wall, aggressive: true, lath: true, exposure: humid, M_n: 15.3 kN*m}
  expect: {R_table: 0.7 MPa, gamma_c: 1, R: 0.7 MPa, k: 2, R_u: 1.4 MPa, alpha: 500, E_init: 700 MPa, R_sn: 235 MPa,
    E_s: 210000 MPa, R_s: 225 MPa, R_sc: 191.25 MPa, mu: 0.350263, h_0: 355 mm, N_t_ult: 299.475 kN, R_tw: 0.028 MPa,
    x: 367.762 mm, z: 171.119 mm, M_ult: 41.4931 kN*m, Q_ult: 4.79132 kN, cover_min: 20 mm, n_red: 0.00333333,
    A_red: 25.9767 cm^2, y_red: 261.829 mm, I_red: 3797.72 cm^4, sigma_s: 37.5361 MPa, R_s_crc: 42 MPa, gamma_r: 1.875,
    sigma_s_lim: 78.75 MPa}
  absent: [A_b, A_k, S_c, S_0, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {shear: fail, grades: fail, steel_ratio: pass, cover: pass, crack_bars: pass, bending: not_applicable,
    tension: not_applicable, direct_shear: not_applicable, surface_strain: not_applicable, zone_depth: not_applicable,
    plaster_cracks: not_applicable}
  utilization: {shear: 8.59887, crack_bars: 0.476649}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-bars-3
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, unit: cellular_block_a, unit_grade: 250, mortar_grade: 0, alpha: 1700, b: 1000 mm,
    h: 380 mm, N_t: 19.3 kN, reinforcement: bars, steel: Bp_I, d_s: 4 mm, A_s: 0.57 cm^2, a_bar: 35 mm, R_s: 263 MPa,
    service_life: 25 year, exposure: outdoor, N_tn: 20.1 kN}
  expect: {R_table: 3.8 MPa, gamma_c: 0.8, R: 3.04 MPa, k: 2.25, R_u: 6.84 MPa, alpha: 1700, E_init: 11628 MPa,
    R_sn: 243 MPa, E_s: 170000 MPa, R_s: 263 MPa, R_sc: 219 MPa, mu: 0.015, h_0: 345 mm, N_t_ult: 14.991 kN,
    cover_min: 25 mm, n_red: 0.0684, A_red: 260.49 cm^2, y_red: 190.339 mm, I_red: 31413.7 cm^4,
    sigma_s: 0.771623 MPa, x: 3.945 mm, z: 343.0275 mm, M_ult: 5.14233 kN*m}
  absent: [R_tw, Q_ult, A_b, A_k, S_c, S_0, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {tension: fail, grades: fail}
  utilization: {tension: 1.28744}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-bars-4
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: heavy_stone, unit_grade: 35, mortar_grade: 50, b: 510 mm,
    h: 380 mm, Q: 21 kN, reinforcement: bars, steel: A240, A_s: 1.51 cm^2, a_bar: 55 mm, element: wall,
    finish: waterproof, frame_driven: true}
  expect: {R_table: 1 MPa, gamma_c: 1.1, R: 1.1 MPa, k: 2, R_u: 2.2 MPa, alpha: 1500, E_init: 3300 MPa, R_sn: 240 MPa,
    E_s: 200000 MPa, R_s: 168 MPa, R_sc: 178.5 MPa, mu: 0.0779154, h_0: 325 mm, N_t_ult: 25.368 kN, R_tw: 0.12 MPa,
    x: 36.1754 mm, z: 306.912 mm, M_ult: 7.78575 kN*m, Q_ult: 18.783 kN, cover_min: 10 mm, eps_u: 0.0001875}
  absent: [n_red, A_red, y_red, I_red, sigma_s, A_b, A_k, S_c, S_0, R_tb, R_t, W, M_crc, N_t_crc, eps_t]
  checks: {shear: fail, grades: pass, steel_ratio: pass, crack_bars: undetermined, surface_strain: undetermined}
  utilization: {shear: 1.11803}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-5
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: silicate_brick, unit_grade: 200, mortar_grade: 100,
    horizontal_voids: flat, unit_height: 71 mm, b: 1000 mm, h: 520 mm, M: 48.1 kN*m, reinforcement: bars, steel: B500,
    A_s: 24.6 cm^2, a_bar: 35 mm, A_s1: 4.02 cm^2, a_bar1: 58 mm, cover: 20 mm, finish: decorative, frame_driven: true,
    M_n: 32.9 kN*m}
  expect: {R_table: 2.7 MPa, gamma_c: 0.615652, R: 1.66226 MPa, k: 2, R_u: 3.32452 MPa, alpha: 750, E_init: 2493.39 MPa,
    R_sn: 300 MPa, E_s: 200000 MPa, R_s: 290.5 MPa, R_sc: 249 MPa, mu: 0.550385, h_0: 485 mm, N_t_ult: 831.411 kN,
    R_tw: 0.084 MPa, x: 369.696 mm, z: 300.152 mm, M_ult: 198.655 kN*m, Q_ult: 25.2127 kN, cover_min: 20 mm,
    n_red: 0.012467, A_red: 93.4482 cm^2, y_red: 310.541 mm, I_red: 26315 cm^4, sigma_s: 21.8115 MPa, eps_u: 0.0001875,
    eps_t: 0.000365982}
  checks: {zone_depth: fail, bending: pass, grades: pass, cover: pass, surface_strain: fail}
  utilization: {zone_depth: 1.38593, bending: 0.242128, surface_strain: 1.95191}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-6
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, unit: vibro_brick, unit_grade: 250, mortar_grade: 75, aged: true, b: 380 mm, h: 520 mm,
    M: 20.6 kN*m, Q: 19.7 kN, reinforcement: bars, steel: A_II, A_s: 1.51 cm^2, a_bar: 50 mm, A_s1: 1.51 cm^2,
    cover: 15 mm, finish: waterproof, frame_driven: true, M_n: 20.9 kN*m}
  expect: {R_table: 4.1 MPa, gamma_c: 1.15, R: 4.715 MPa, k: 2, R_u: 9.43 MPa, alpha: 1000, E_init: 9430 MPa,
    R_sn: 295 MPa, E_s: 210000 MPa, R_s: 280 MPa, R_sc: 196 MPa, mu: 0.152834, h_0: 470 mm, N_t_ult: 84.56 kN,
    R_tw: 0.15 MPa, x: 18.8782 mm, z: 460.561 mm, M_ult: 19.4725 kN*m, Q_ult: 26.252 kN, cover_min: 20 mm,
    n_red: 0.0449048, A_red: 91.7518 cm^2, y_red: 260 mm, I_red: 21326.1 cm^4, sigma_s: 20.5805 MPa,
    R_s_crc: 17 MPa, gamma_r: 1.5, sigma_s_lim: 25.5 MPa, eps_u: 0.0001875, eps_t: 0.000161773}
  checks: {zone_depth: pass, bending: fail, shear: pass, grades: pass, cover: fail, crack_bars: pass,
    surface_strain: pass}
  utilization: {zone_depth: 0.0730296, bending: 1.0579, shear: 0.75042, crack_bars: 0.807077, surface_strain: 0.862788}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-bars-7
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 10,
    mortar_type: young_lime, R: 1.37 MPa, horizontal_voids: upright, void_percent: 30, b: 510 mm, h: 250 mm, Q: 3.4 kN,
    reinforcement: bars, steel: Bp_I, d_s: 5 mm, A_s: 12.3 cm^2, a_bar: 55 mm, A_s1: 12.3 cm^2, element: wall,
    frame_driven: true, M_n: 5.59 kN*m}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 750, E_init: 2055 MPa, R_sn: 300 MPa, E_s: 200000 MPa,
    R_s: 290.5 MPa, R_sc: 249 MPa, mu: 1.92941, h_0: 195 mm, N_t_ult: 714.63 kN, R_tw: 0.05 MPa, x: 409.12 mm,
    z: -9.5599 mm, M_ult: 13.2425 kN*m, Q_ult: -0.243777 kN, cover_min: 10 mm, n_red: 0.010275, A_red: 37.7006 cm^2,
    y_red: 125 mm, I_red: 1887.72 cm^4, sigma_s: 20.7287 MPa, eps_u: 0.0001875, eps_t: 0.000640046}
  checks: {shear: fail, grades: fail, steel_ratio: pass, surface_strain: fail}
  utilization: {surface_strain: 3.41358}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-8
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: heavy_block, unit_grade: 200, mortar_grade: 200,
    course_height: 1190 mm, damp_base: true, b: 510 mm, h: 520 mm, M: 15.3 kN*m, Q: 18.2 kN, reinforcement: bars,
    steel: B500, A_s: 0.57 cm^2, a_bar: 35 mm, A_s1: 4.02 cm^2, R_sc: 171 MPa, finish: acid_resistant, aggressive: true,
    tiles: long, M_n: 20.2 kN*m}
  expect: {R_table: 5.4 MPa, gamma_c: 0.968, R: 5.2272 MPa, k: 2, R_u: 10.4544 MPa, alpha: 1500, E_init: 15681.6 MPa,
    R_sn: 300 MPa, E_s: 200000 MPa, R_s: 290.5 MPa, R_sc: 171 MPa, mu: 0.173077, h_0: 485 mm, N_t_ult: 133.339 kN,
    R_tw: 0.12 MPa, x: 4.96903 mm, z: 482.515 mm, M_ult: 7.98973 kN*m, Q_ult: 29.5299 kN, cover_min: 20 mm,
    n_red: 0.078408, A_red: 212.528 cm^2, y_red: 256.348 mm, I_red: 49150.7 cm^4, sigma_s: 9.39718 MPa,
    R_s_crc: 30 MPa, gamma_r: 1, sigma_s_lim: 30 MPa}
  checks: {zone_depth: pass, bending: fail, shear: pass, grades: pass, crack_bars: pass}
  utilization: {zone_depth: 0.018628, bending: 1.91496, shear: 0.616323, crack_bars: 0.313239}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-9
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, unit: hollow_clay_brick, unit_grade: 125, mortar_grade: 25, b: 510 mm, h: 520 mm,
    M: 13.5 kN*m, Q: 10.3 kN, reinforcement: bars, steel: Bp_I, d_s: 3 mm, A_s: 1.51 cm^2, a_bar: 25 mm,
    A_s1: 1.51 cm^2, R_s: 263 MPa, finish: acid_resistant, M_n: 15 kN*m}
  expect: {R_table: 1.4 MPa, gamma_c: 1, R: 1.4 MPa, k: 2, R_u: 2.8 MPa, alpha: 1000, E_init: 2800 MPa, R_sn: 246 MPa,
    E_s: 170000 MPa, R_s: 263 MPa, R_sc: 225 MPa, mu: 0.113876, h_0: 495 mm, N_t_ult: 79.426 kN, R_tw: 0.1 MPa,
    x: 44.4964 mm, z: 472.752 mm, M_ult: 18.7744 kN*m, Q_ult: 24.1103 kN, cover_min: 20 mm, n_red: 0.0164706,
    A_red: 46.7 cm^2, y_red: 260 mm, I_red: 11510.4 cm^4, sigma_s: 30.6246 MPa, R_s_crc: 12 MPa, gamma_r: 1,
    sigma_s_lim: 12 MPa}
  checks: {zone_depth: pass, bending: pass, shear: pass, grades: fail, crack_bars: fail}
  utilization: {zone_depth: 0.163439, bending: 0.719065, shear: 0.427203, crack_bars: 2.55205}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-bars-10
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 75,
    void_percent: 31, unit_height: 88 mm, b: 510 mm, h: 380 mm, reinforcement: bars, steel: A_I, A_s: 24.6 cm^2,
    a_bar: 25 mm, A_s1: 9.42 cm^2, service_life: 50 year, finish: acid_resistant, frame_driven: true, tiles: short,
    M_n: 13.9 kN*m, N_tn: 4.6 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 0.792, R: 1.3464 MPa, k: 2, R_u: 2.6928 MPa, alpha: 1000, E_init: 2692.8 MPa,
    R_sn: 240 MPa, E_s: 200000 MPa, R_s: 168 MPa, R_sc: 178.5 MPa, mu: 1.75542, h_0: 355 mm, N_t_ult: 571.536 kN,
    R_tw: 0.15 MPa, x: 356.991 mm, z: 176.504 mm, M_ult: 89.9951 kN*m, Q_ult: 13.5026 kN, cover_min: 20 mm,
    n_red: 0.013464, A_red: 60.1132 cm^2, y_red: 231.666 mm, I_red: 11358.2 cm^4, sigma_s: 15.8586 MPa,
    R_s_crc: 25 MPa, gamma_r: 1.25, sigma_s_lim: 31.25 MPa, eps_u: 0.00025, eps_t: 0.000536714}
  checks: {grades: pass, crack_bars: pass, surface_strain: fail}
  utilization: {crack_bars: 0.507475, surface_strain: 2.14686}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-bars-11
  origin: computed
  source: A beam with bars
  member: {kind: masonry.beam, edition: sp15_2020, unit: soft_stone_high, unit_grade: 10, mortar_grade: 10, aged: true,
    grade_test: ground, b: 1000 mm, h: 250 mm, M: 9.45 kN*m, Q: 12.4 kN, reinforcement: bars, steel: A_II,
    A_s: 6.03 cm^2, a_bar: 55 mm, R_s: 263 MPa, element: wall}
  expect: {R_table: 0.33 MPa, gamma_c: 1.15, R: 0.3795 MPa, k: 2, R_u: 0.759 MPa, alpha: 750, E_init: 569.25 MPa,
    E_s: 200000 MPa, R_s: 263 MPa, R_sc: 189 MPa, mu: 0.2412, h_0: 195 mm, N_t_ult: 158.589 kN, R_tw: 0.04 MPa,
    x: 334.311 mm, z: 27.8443 mm, M_ult: 7.1927 kN*m, Q_ult: 1.11377 kN, cover_min: 10 mm}
  checks: {zone_depth: fail, bending: fail, shear: fail, grades: fail, steel_ratio: pass}
  utilization: {zone_depth: 3.11712, bending: 1.31383, shear: 11.1334}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-1
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 50,
    course_height: 1000 mm, void_percent: 22, b: 1000 mm, h: 250 mm, M: 8.9 kN*m, N_t: 6.6 kN, reinforcement: complex,
    steel: B500, A_s: 0.57 cm^2, a_bar: 25 mm, A_s1: 0.57 cm^2, R_b: 7.5 MPa, t_b: 110 mm, t_b1: 70 mm, b_b: 400 mm,
    b_b1: 400 mm}
  expect: {R_table: 2.8 MPa, gamma_c: 0.9, R: 2.52 MPa, k: 2, R_u: 5.04 MPa, alpha: 1000, E_init: 5040 MPa,
    R_sn: 300 MPa, E_s: 200000 MPa, R_s: 415 MPa, R_sc: 415 MPa, mu: 0.0456, h_0: 225 mm, N_t_ult: 47.31 kN,
    A_b: 0.072 m^2, A_k: 0.178 m^2, S_c: 0.00208745 m^3, S_0: 0.0381219 m^3, R_tw: 0.15 MPa, x: 5.24269 mm,
    z: 222.379 mm, M_ult: 5.26037 kN*m, Q_ult: 33.3568 kN}
  absent: [cover_min, n_red, A_red, y_red, I_red, sigma_s, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {zone_depth: pass, bending: fail, tension: undetermined, grades: pass, steel_ratio: pass,
    shear: not_applicable, direct_shear: not_applicable, cover: not_applicable, crack_bars: not_applicable,
    surface_strain: not_applicable, plaster_cracks: not_applicable}
  utilization: {zone_depth: 0.0684465, bending: 1.6919}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-2
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, unit: cellular_block_b, unit_grade: 400, mortar_grade: 100, mortar_type: light,
    b: 380 mm, h: 520 mm, M: 17.2 kN*m, reinforcement: complex, steel: A_II, A_s: 6.03 cm^2, a_bar: 55 mm,
    a_bar1: 58 mm, R_b: 7.5 MPa, t_b: 130 mm, b_b: 152 mm, element: wall, plane: unbonded, finish: decorative,
    exposure: wet, M_n: 12 kN*m}
  expect: {R_table: 8.7 MPa, gamma_c: 0.7, R: 6.09 MPa, k: 2.25, R_u: 13.7025 MPa, alpha: 350, E_init: 4795.87 MPa,
    R_sn: 295 MPa, E_s: 210000 MPa, R_s: 280 MPa, R_sc: 280 MPa, mu: 0.305162, h_0: 465 mm, N_t_ult: 168.84 kN,
    A_b: 0.01976 m^2, A_k: 0.17784 m^2, S_c: 0.0118804 m^3, S_0: 0.0405537 m^3, R_tw: 0.12 MPa, x: 72.9583 mm,
    z: 428.521 mm, M_ult: 72.3515 kN*m, Q_ult: 19.5406 kN}
  absent: [cover_min, n_red, A_red, y_red, I_red, sigma_s, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {zone_depth: pass, bending: pass, grades: pass, steel_ratio: fail, shear: not_applicable,
    tension: not_applicable, direct_shear: not_applicable, cover: not_applicable, crack_bars: not_applicable,
    surface_strain: not_applicable, plaster_cracks: not_applicable}
  utilization: {zone_depth: 0.366192, bending: 0.237728}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-complex-3
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, unit: clay_brick, unit_grade: 50, mortar_grade: 75, b: 1000 mm, h: 520 mm, Q: 48.6 kN,
    N_t: 78.1 kN, reinforcement: complex, steel: Bp_I, d_s: 3 mm, A_s: 6.03 cm^2, a_bar: 25 mm, R_b: 7.5 MPa,
    t_b: 65 mm, t_b1: 70 mm, b_b: 400 mm, plane: unbonded, aggressive: true, frame_driven: true, combination: special,
    N_tn: 68.1 kN}
  expect: {R_table: 1.1 MPa, gamma_c: 1, R: 1.1 MPa, k: 2, R_u: 2.2 MPa, alpha: 1000, E_init: 2200 MPa, R_sn: 246 MPa,
    E_s: 170000 MPa, R_s: 375 MPa, R_sc: 375 MPa, mu: 0.115962, h_0: 495 mm, N_t_ult: 226.125 kN, A_b: 0.096 m^2,
    A_k: 0.424 m^2, S_c: 0.0986573 m^3, S_0: 0.31068 m^3, R_tw: 0.12 MPa, x: 30.15 mm, z: 479.925 mm,
    M_ult: 108.523 kN*m, Q_ult: 57.591 kN}
  absent: [cover_min, n_red, A_red, y_red, I_red, sigma_s, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {shear: pass, tension: pass, grades: fail, steel_ratio: pass}
  utilization: {shear: 0.843882, tension: 0.345384}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-complex-4
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 150, mortar_grade: 75,
    aged: true, void_percent: 38, grade_test: factory_ground, b: 510 mm, h: 250 mm, Q: 10.4 kN, reinforcement: complex,
    steel: Bp_I, d_s: 5 mm, A_s: 6.03 cm^2, a_bar: 25 mm, A_s1: 4.02 cm^2, a_bar1: 28 mm, R_b: 7.5 MPa, t_b: 130 mm,
    lath: true}
  expect: {R_table: 2 MPa, gamma_c: 0.92, R: 1.84 MPa, k: 2, R_u: 3.68 MPa, alpha: 1000, E_init: 3680 MPa,
    R_sn: 300 MPa, E_s: 200000 MPa, R_s: 415 MPa, R_sc: 415 MPa, mu: 0.788235, h_0: 225 mm, N_t_ult: 417.075 kN,
    A_b: 0.0663 m^2, A_k: 0.0612 m^2, S_c: 0.00818531 m^3, S_0: 0.0209078 m^3, R_tw: 0.15 MPa, x: 88.8907 mm,
    z: 180.555 mm, M_ult: 47.9265 kN*m, Q_ult: 13.8124 kN}
  absent: [cover_min, n_red, A_red, y_red, I_red, sigma_s, R_tb, R_t, W, M_crc, N_t_crc, eps_u, eps_t]
  checks: {shear: pass, grades: pass, steel_ratio: fail}
  utilization: {shear: 0.752945}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-5
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, unit: silicate_brick, unit_grade: 35, mortar_grade: 10, b: 510 mm, h: 250 mm,
    N_t: 13.6 kN, reinforcement: complex, steel: A_I, A_s: 1.51 cm^2, a_bar: 25 mm, A_s1: 9.42 cm^2, E_s: 195000 MPa,
    R_b: 7.5 MPa, t_b: 110 mm, t_b1: 70 mm, b_b: 204 mm, plane: unbonded}
  expect: {R_table: 0.6 MPa, gamma_c: 1, R: 0.6 MPa, k: 2, R_u: 1.2 MPa, alpha: 500, E_init: 600 MPa, R_sn: 235 MPa,
    E_s: 195000 MPa, R_s: 225 MPa, R_sc: 225 MPa, mu: 0.857255, h_0: 225 mm, N_t_ult: 245.925 kN, A_b: 0.05814 m^2,
    A_k: 0.06936 m^2}
  checks: {tension: pass, grades: fail, steel_ratio: fail}
  utilization: {tension: 0.0553014}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: beam-complex-6
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: light_block, unit_grade: 300, mortar_grade: 25, b: 510 mm,
    h: 380 mm, M: 3.89 kN*m, reinforcement: complex, steel: A_I, A_s: 24.6 cm^2, a_bar: 25 mm, A_s1: 24.6 cm^2,
    R_s: 263 MPa, R_b: 7.5 MPa, t_b: 110 mm, b_b1: 280 mm, plane: unbonded, service_life: 50 year,
    finish: acid_resistant, tiles: short}
  expect: {R_table: 6.2 MPa, gamma_c: 1, R: 6.2 MPa, k: 2, R_u: 12.4 MPa, alpha: 1000, E_init: 12400 MPa, R_sn: 240 MPa,
    E_s: 200000 MPa, R_s: 263 MPa, R_sc: 210 MPa, mu: 2.5387, h_0: 355 mm, N_t_ult: 1293.96 kN, A_b: 0.0561 m^2,
    A_k: 0.1377 m^2, S_c: 0.0263691 m^3, S_0: 0.0323299 m^3, R_tw: 0.08 MPa, x: 204.611 mm, z: 252.694 mm,
    M_ult: 160.356 kN*m, Q_ult: 10.3099 kN}
  checks: {zone_depth: fail, bending: pass, grades: fail, steel_ratio: fail}
  utilization: {zone_depth: 1.01953, bending: 0.0242585}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-7
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 2, b: 380 mm,
    h: 380 mm, M: 3.39 kN*m, Q: 9.5 kN, reinforcement: complex, steel: A240, A_s: 1.51 cm^2, a_bar: 50 mm,
    A_s1: 4.02 cm^2, R_b: 7.5 MPa, t_b: 130 mm, t_b1: 70 mm, b_b1: 209 mm, plane: unbonded, aggressive: true,
    lath: true, M_n: 9.86 kN*m}
  expect: {R_table: 0.8 MPa, gamma_c: 1, R: 0.8 MPa, k: 2, R_u: 1.6 MPa, alpha: 350, E_init: 560 MPa, R_sn: 240 MPa,
    E_s: 200000 MPa, R_s: 210 MPa, R_sc: 210 MPa, mu: 0.382964, h_0: 330 mm, N_t_ult: 116.13 kN, A_b: 0.06403 m^2,
    A_k: 0.08037 m^2, S_c: 0.0127116 m^3, S_0: 0.0625671 m^3, R_tw: 0.007 MPa, x: 18.6059 mm, z: 320.697 mm,
    M_ult: 10.1693 kN*m, Q_ult: 0.853054 kN}
  checks: {zone_depth: pass, bending: pass, shear: fail, grades: fail, steel_ratio: pass}
  utilization: {zone_depth: 0.25396, bending: 0.333356, shear: 11.1365}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-8
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: cellular_block_a, unit_grade: 200, mortar_grade: 75,
    R: 1.37 MPa, b: 510 mm, h: 380 mm, M: 3.29 kN*m, Q: 5.2 kN, N_t: 26.5 kN, reinforcement: complex, steel: A_II,
    A_s: 6.03 cm^2, a_bar: 50 mm, A_s1: 9.42 cm^2, a_bar1: 58 mm, R_b: 7.5 MPa, t_b: 110 mm, t_b1: 110 mm, b_b: 204 mm}
  expect: {R: 1.37 MPa, k: 2.2, R_u: 3.014 MPa, alpha: 750, E_init: 2260.5 MPa, E_s: 200000 MPa, R_s: 270 MPa,
    R_sc: 270 MPa, mu: 0.797214, h_0: 330 mm, N_t_ult: 417.15 kN, A_b: 0.07854 m^2, A_k: 0.11526 m^2,
    S_c: 0.0366878 m^3, S_0: 0.0966637 m^3, R_tw: 0.12 MPa, x: 42.5647 mm, z: 308.718 mm, M_ult: 50.2623 kN*m,
    Q_ult: 18.8935 kN}
  checks: {zone_depth: pass, bending: undetermined, shear: pass, tension: undetermined, grades: pass, steel_ratio: fail}
  utilization: {zone_depth: 0.474426, shear: 0.275227}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-complex-9
  origin: computed
  source: A beam with concrete inserts
  member: {kind: masonry.beam, edition: sp15_2020, unit: natural_heavy_stone, unit_grade: 1000, mortar_grade: 25,
    b: 510 mm, h: 640 mm, N_t: 22.6 kN, reinforcement: complex, steel: A400, A_s: 1.51 cm^2, a_bar: 50 mm,
    A_s1: 9.42 cm^2, a_bar1: 50 mm, R_b: 7.5 MPa, t_b: 65 mm, t_b1: 65 mm, b_b: 204 mm, b_b1: 204 mm, element: wall}
  expect: {R_table: 10.5 MPa, gamma_c: 1.1, R: 11.55 MPa, k: 2, R_u: 23.1 MPa, alpha: 1500, E_init: 34650 MPa,
    E_s: 200000 MPa, R_s: 270 MPa, R_sc: 270 MPa, mu: 0.334865, h_0: 590 mm, N_t_ult: 295.11 kN, A_b: 0.02652 m^2,
    A_k: 0.29988 m^2}
  checks: {tension: pass, grades: fail, steel_ratio: fail}
  utilization: {tension: 0.0765816}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: beam-interaction-1
  origin: computed
  source: Bending with tension, about a sum of 1
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1.5 kN*m, N_t: 28.8 kN}
  checks: {bending: pass, tension: pass}
  utilization: {bending: 0.4, tension: 0.6}
  verdict: pass
  tolerance: 0.00002

- name: beam-interaction-2
  origin: computed
  source: Bending with tension, about a sum of 1
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1.5 kN*m, N_t: 28.9 kN}
  checks: {bending: undetermined, tension: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: beam-interaction-3
  origin: computed
  source: Bending with tension, about a sum of 1
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1.5 kN*m, N_t: 49 kN}
  checks: {bending: undetermined, tension: fail}
  utilization: {tension: 1.02083}
  verdict: fail
  tolerance: 0.00002

- name: beam-interaction-4
  origin: computed
  source: Bending with tension, about a sum of 1
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 3.75 kN*m, N_t: 48 kN}
  checks: {bending: undetermined, tension: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: beam-interaction-5
  origin: computed
  source: Bending with tension, about a sum of 1
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 3.8 kN*m, N_t: 5 kN}
  checks: {bending: fail, tension: undetermined}
  utilization: {bending: 1.01333}
  verdict: fail
  tolerance: 0.00002

- name: beam-rubble
  origin: computed
  source: Rubble fails through its joints
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, unit: rubble, M: 1 kN*m, Q: 9 kN,
    A_net: 0.17 m^2, bond_ratio: 0.6}
  expect: {R_table: 0.6 MPa, gamma_c: 1, R: 0.6 MPa, k: 2, R_u: 1.2 MPa, alpha: 1500, E_init: 1800 MPa, R_tb: 0.18 MPa,
    R_t: 0.12 MPa, N_t_ult: 36 kN, R_tw: 0.12 MPa, W: 0.015 m^3, M_ult: 2.7 kN*m, Q_ult: 24 kN, Q_cut_ult: 40.8 kN}
  checks: {direct_shear: pass, bending: pass, shear: pass}
  utilization: {direct_shear: 0.220588, bending: 0.37037, shear: 0.375}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: beam-short-lap-1
  origin: computed
  source: A lap shorter than a course
  member: {kind: masonry.beam, unit_grade: 150, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, bond_ratio: 0.99}
  expect: {R_tb: 0.2475 MPa, R_t: 0.1584 MPa}
  verdict: pass
  tolerance: 0.00002

- name: beam-short-lap-2
  origin: computed
  source: A lap shorter than a course
  member: {kind: masonry.beam, unit_grade: 150, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, bond_ratio: 1.2}
  expect: {R_tb: 0.25 MPa, R_t: 0.16 MPa}
  verdict: pass
  tolerance: 0.00002

- name: beam-hard-cement-1
  origin: computed
  source: Joints of plain cement mortar
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m,
    mortar_type: hard_cement, unit: silicate_brick}
  expect: {R_tb: 0.13125 MPa, R_t: 0.084 MPa, R_tw: 0.063 MPa}
  verdict: pass
  tolerance: 0.00002

- name: beam-hard-cement-2
  origin: computed
  source: Joints of plain cement mortar
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m,
    mortar_type: hard_cement, unit: ceramic_stone}
  expect: {R_tb: 0.25 MPa, R_t: 0.16 MPa, R_tw: 0.12 MPa}
  verdict: pass
  tolerance: 0.00002

- name: beam-cover-1
  origin: computed
  source: Cover at its limit, and just below
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, cover: 20 mm}
  expect: {cover_min: 20 mm}
  checks: {cover: pass}
  verdict: pass
  tolerance: 0.00002

- name: beam-cover-2
  origin: computed
  source: Cover at its limit, and just below
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, cover: 19.9 mm}
  expect: {cover_min: 20 mm}
  checks: {cover: fail}
  verdict: fail
  tolerance: 0.00002

- name: beam-cover-3
  origin: computed
  source: Cover at its limit, and just below
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, cover: 15 mm, element: wall, exposure: outdoor}
  expect: {cover_min: 15 mm}
  checks: {cover: pass}
  verdict: pass
  tolerance: 0.00002

- name: beam-cover-4
  origin: computed
  source: Cover at its limit, and just below
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, cover: 29 mm, exposure: wet}
  expect: {cover_min: 30 mm}
  checks: {cover: fail}
  verdict: fail
  tolerance: 0.00002

- name: beam-near-steel-1
  origin: computed
  source: Near steel counts from a zone of 2a'
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 6 cm^2,
    a_bar: 30 mm, M: 5 kN*m, R_s: 200 MPa, R_sc: 150 MPa, A_s1: 2 cm^2}
  expect: {x: 60 mm, M_ult: 28.8 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: beam-near-steel-2
  origin: computed
  source: Near steel counts from a zone of 2a'
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars,
    A_s: 5.98 cm^2, a_bar: 30 mm, M: 5 kN*m, R_s: 200 MPa, R_sc: 150 MPa, A_s1: 2 cm^2}
  expect: {x: 63.7867 mm, M_ult: 28.4776 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: beam-zone-limit-1
  origin: computed
  source: A zone at 0.55 h_0, and just deeper
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars,
    A_s: 14.85 cm^2, a_bar: 30 mm, M: 5 kN*m, R_s: 187.5 MPa}
  expect: {M_ult: 54.5041 kN*m}
  checks: {zone_depth: pass}
  utilization: {zone_depth: 1}
  verdict: pass
  tolerance: 0.00002

- name: beam-zone-limit-2
  origin: computed
  source: A zone at 0.55 h_0, and just deeper
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars,
    A_s: 14.9 cm^2, a_bar: 30 mm, M: 5 kN*m, R_s: 187.5 MPa}
  expect: {M_ult: 54.5041 kN*m}
  checks: {zone_depth: fail}
  utilization: {zone_depth: 1.00337}
  verdict: fail
  tolerance: 0.00002

- name: beam-frame-strain-1
  origin: computed
  source: Bars raise the limiting strain from 0.03 %
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 0.9 cm^2,
    a_bar: 30 mm, M: 5 kN*m, frame_driven: true, M_n: 2 kN*m}
  expect: {eps_u: 0.0001875}
  checks: {surface_strain: pass}
  utilization: {surface_strain: 0.296296}
  verdict: pass
  tolerance: 0.00002

- name: beam-frame-strain-2
  origin: computed
  source: Bars raise the limiting strain from 0.03 %
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars,
    A_s: 0.89 cm^2, a_bar: 30 mm, M: 5 kN*m, frame_driven: true, M_n: 2 kN*m}
  expect: {eps_u: 0.00015}
  checks: {surface_strain: pass}
  utilization: {surface_strain: 0.37037}
  verdict: pass
  tolerance: 0.00002

- name: beam-frame-strain-3
  origin: computed
  source: Bars raise the limiting strain from 0.03 %
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, frame_driven: true, M_n: 2 kN*m, service_life: 25 year}
  expect: {eps_u: 0.00025}
  checks: {surface_strain: pass}
  utilization: {surface_strain: 0.222222}
  verdict: pass
  tolerance: 0.00002

- name: beam-frame-strain-4
  origin: computed
  source: Bars raise the limiting strain from 0.03 %
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, frame_driven: true, M_n: 2 kN*m, service_life: 50 year}
  expect: {eps_u: 0.00025}
  checks: {surface_strain: pass}
  utilization: {surface_strain: 0.222222}
  verdict: pass
  tolerance: 0.00002

- name: beam-not-in-service-1
  origin: computed
  source: Characteristic loads are missing
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, aggressive: true, frame_driven: true}
  checks: {crack_bars: undetermined, surface_strain: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: beam-not-in-service-2
  origin: computed
  source: Characteristic loads are missing
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, M: 5 kN*m, aggressive: true, frame_driven: true, combination: special}
  checks: {crack_bars: not_applicable, surface_strain: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: beam-not-in-service-3
  origin: computed
  source: Characteristic loads are missing
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.5 cm^2,
    a_bar: 30 mm, aggressive: true, frame_driven: true, N_t: 9 kN, M_n: 1 kN*m}
  checks: {crack_bars: undetermined, surface_strain: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: beam-insert-zone-1
  origin: computed
  source: The zone of a complex beam at its extremes
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: complex,
    A_s: 49 cm^2, a_bar: 30 mm, M: 5 kN*m, t_b: 70 mm, R_b: 7.5 MPa}
  expect: {x: 300 mm, M_ult: 44.88 kN*m}
  checks: {zone_depth: fail}
  utilization: {zone_depth: 1.3252}
  verdict: fail
  tolerance: 0.00002

- name: beam-insert-zone-2
  origin: computed
  source: The zone of a complex beam at its extremes
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: complex,
    A_s: 1.5 cm^2, a_bar: 30 mm, M: 5 kN*m, t_b: 70 mm, R_b: 7.5 MPa, A_s1: 3 cm^2}
  expect: {x: 22.5 mm, M_ult: 8.73281 kN*m}
  checks: {zone_depth: pass}
  utilization: {zone_depth: 0.194581}
  verdict: pass
  tolerance: 0.00002

- name: refused-beam-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, plane: unbonded}
  refuse: plane

- name: refused-beam-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 0, b: 1 m, h: 300 mm, M: 1 kN*m}
  refuse: mortar_grade

- name: refused-beam-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, plane: unbonded,
    edition: sp15_2020}
  refuse: plane

- name: refused-beam-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, plane: unbonded,
    adhesion_tested: true, N_t: 3 kN, edition: sp15_2020}
  refuse: plane

- name: refused-beam-5
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m, plane: unbonded,
    adhesion_tested: true, N_tn: 3 kN, edition: sp15_2020}
  refuse: plane

- name: refused-beam-6
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 200 mm, M: 1 kN*m, plane: unbonded,
    adhesion_tested: true, edition: sp15_2020}
  refuse: gamma_thin

- name: refused-beam-7
  origin: computed
  source: Outside the scope
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M: 1 kN*m,
    unit: large_ceramic_stone, void_percent: 50, Q: 2 kN, A_net: 0.1 m^2, edition: sp15_2020}
  refuse: unit

- name: beam-thin-wall-sp15-1
  origin: computed
  source: Bending across the bed joints of a wall about 200 mm thick
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 200 mm, edition: sp15_2020, M: 0.4 kN*m,
    plane: unbonded, adhesion_tested: true, unit: silicate_brick, gamma_thin: 0.85}
  expect: {R_tb: 0.0714 MPa}
  absent: [R_t, N_t_ult]
  verdict: pass
  tolerance: 0.00002

- name: beam-thin-wall-sp15-2
  origin: computed
  source: Bending across the bed joints of a wall about 200 mm thick
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 201 mm, edition: sp15_2020, M: 0.4 kN*m,
    plane: unbonded, adhesion_tested: true, unit: silicate_brick}
  expect: {R_tb: 0.084 MPa}
  absent: [R_t, N_t_ult]
  verdict: pass
  tolerance: 0.00002

- name: beam-at-capacity-1
  origin: computed
  source: Forces exactly at the capacities
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, A_net: 0.1 m^2, M: 3.75 kN*m,
    Q: 24 kN}
  checks: {bending: pass, shear: pass, tension: not_applicable, direct_shear: pass}
  utilization: {direct_shear: 0.369231, bending: 1, shear: 1}
  verdict: pass
  tolerance: 0.00002

- name: beam-at-capacity-2
  origin: computed
  source: Forces exactly at the capacities
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, A_net: 0.1 m^2, N_t: 48 kN,
    Q: 65 kN}
  checks: {bending: not_applicable, shear: fail, tension: pass, direct_shear: pass}
  utilization: {direct_shear: 1, shear: 2.70833, tension: 1}
  verdict: fail
  tolerance: 0.00002

- name: beam-plaster-limit-1
  origin: computed
  source: Characteristic loads exactly at the limits
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M_n: 5.625 kN*m}
  checks: {plaster_cracks: pass}
  utilization: {plaster_cracks: 1}
  verdict: pass
  tolerance: 0.00002

- name: beam-plaster-limit-2
  origin: computed
  source: Characteristic loads exactly at the limits
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, M_n: 5.625 kN*m, N_tn: 72 kN}
  checks: {plaster_cracks: pass}
  utilization: {plaster_cracks: 1}
  verdict: pass
  tolerance: 0.00002

- name: beam-bars-and-cracks-1
  origin: computed
  source: The factor on gamma_r between 0.05 and 0.1 % of steel
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 2.2 cm^2,
    a_bar: 30 mm, M: 5 kN*m, aggressive: true, M_n: 3 kN*m}
  expect: {gamma_r: 1.675, sigma_s_lim: 70.35 MPa}
  checks: {crack_bars: pass}
  utilization: {crack_bars: 0.138451}
  verdict: pass
  tolerance: 0.00002

- name: beam-bars-and-cracks-2
  origin: computed
  source: The factor on gamma_r between 0.05 and 0.1 % of steel
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 300 mm, reinforcement: bars, A_s: 1.2 cm^2,
    a_bar: 30 mm, M: 5 kN*m, aggressive: true, M_n: 3 kN*m}
  expect: {gamma_r: 1.5, sigma_s_lim: 63 MPa}
  checks: {crack_bars: pass}
  utilization: {crack_bars: 0.164341}
  verdict: pass
  tolerance: 0.00002

- name: beam-unlisted-grade
  origin: computed
  source: SNiP table 2
  member: {kind: masonry.beam, unit_grade: 110, mortar_grade: 50, b: 1 m, h: 250 mm, M: 1 kN*m}
  refuse: unit_grade

- name: beam-mortar-dash
  origin: computed
  source: SNiP table 2
  member: {kind: masonry.beam, unit_grade: 50, mortar_grade: 200, b: 1 m, h: 250 mm, M: 1 kN*m}
  refuse: mortar_grade

- name: beam-voids-past-table
  origin: computed
  source: SP 15, 6.1
  member: {kind: masonry.beam, edition: sp15_2020, unit: ceramic_stone, void_percent: 40, unit_grade: 100,
    mortar_grade: 50, b: 1 m, h: 250 mm, M: 1 kN*m}
  refuse: void_percent

- name: beam-unlisted-grade-with-strength
  origin: computed
  source: SNiP 4.18
  member: {kind: masonry.beam, unit_grade: 90, mortar_grade: 50, R: 1.4 MPa, b: 1 m, h: 250 mm, M: 1 kN*m}
  expect: {R_tb: 0.2 MPa, M_ult: 2.08333 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: ring-without-bar-depth
  origin: computed
  source: Manual 5.26
  member: {kind: masonry.beam, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 380 mm, reinforcement: bars,
    A_s: 4.7 cm^2, N_t: 90 kN}
  expect: {N_t_ult: 105.75 kN}
  absent: [z, M_ult]
  verdict: pass
  tolerance: 0.00002

- name: beam-thin-wall-factor-as-given
  origin: computed
  source: SP 15, 6.14, 7.18
  member: {kind: masonry.beam, edition: sp15_2020, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 120 mm,
    M: 0.2 kN*m, plane: unbonded, adhesion_tested: true, gamma_thin: 1.1}
  expect: {R_tb: 0.132 MPa, M_ult: 0.3168 kN*m}
  tolerance: 0.00002
