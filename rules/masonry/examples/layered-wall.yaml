# Members across the branches, then on and just past each threshold.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: bonded-wall-1
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: bonded, b: 640 mm, element: pier, height: 2.7 m,
    self_weight_only: true, edges: three, wall_length: 4.3 m, service_life: 50 year, finish: waterproof,
    layers: [{h: 120 mm, unit: light_stone, unit_grade: 150, mortar_grade: 100, damp_base: true}, {h: 250 mm,
    unit: hollow_clay_brick, unit_grade: 300, mortar_grade: 150, void_percent: 45, unit_height: 71 mm}], N: 242.2 kN,
    N_g: 176.8 kN, x_N: 150 mm}
  expect: {h: 370 mm, "layers[0].R": 1.856 MPa, "layers[0].m": 0.9, "layers[1].R": 1.99471 MPa, "layers[1].m": 1,
    height_clear: 2700 mm, l_0: 2025 mm, A_red: 2678.64 cm^2, "layers[0].b_red": 640 mm, "layers[1].b_red": 764.258 mm,
    lambda_i: 19.2566, h_c: 287.797 mm, lambda_ic: 32.82, e_lim: 95.9791 mm, x_g: 191.958 mm, e_0: 41.9583 mm,
    toward: inner, model: reduced, alpha: 1000, e_v: 0 mm, e_tot: 41.9583 mm, y: 191.958 mm, A_c: 0.205041 m^2,
    phi: 0.969962, phi_c: 0.892457, phi_1: 0.93121, m_g: 1, omega: 1.10929, N_ult: 353.796 kN, e_in: 41.9583 mm,
    e_in_lim: 95.9791 mm}
  absent: [lambda_h, lambda_hc, N_crc, K_plate, eta, h_conv]
  checks: {eccentricity: pass, compression: pass, eccentricity_inward: pass, crack_opening: not_applicable}
  utilization: {eccentricity: 0.43716, compression: 0.684575, eccentricity_inward: 0.43716}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-2
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1000 mm, height: 3.6 m, edges: four, wall_length: 3.2 m,
    finish: acid_resistant, layers: [{h: 510 mm, unit: light_stone, unit_grade: 800, mortar_grade: 75}, {h: 250 mm,
    unit: ceramic_stone, unit_grade: 150, mortar_grade: 50}], N: 598.9 kN, x_N: 627 mm}
  expect: {h: 760 mm, "layers[0].R": 9.5 MPa, "layers[0].m": 0.8, "layers[1].R": 1.8 MPa, "layers[1].m": 1,
    height_clear: 3600 mm, K_plate: 4, l_0: 1920 mm, A_red: 5692.11 cm^2, "layers[0].b_red": 1000 mm,
    "layers[1].b_red": 236.842 mm, lambda_i: 10.5026, h_c: 253.981 mm, lambda_ic: 47.1395, e_lim: 418.924 mm,
    gamma_r: 0.8, N_crc: 28.3128 kN, x_g: 294.528 mm, e_0: 332.472 mm, toward: outer, model: reduced, alpha: 1000,
    e_v: 0 mm, e_tot: 332.472 mm, y: 465.472 mm, A_c: 0.0631914 m^2, phi: 1, phi_c: 0.803289, phi_1: 0.901645, m_g: 1,
    omega: 1.35713, N_ult: 587.665 kN}
  absent: [lambda_h, lambda_hc, eta, h_conv]
  checks: {eccentricity: pass, crack_opening: fail, compression: fail, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.793631, crack_opening: 21.153, compression: 1.01912}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-3
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1160 mm, height: 5.5 m, supports: elastic_multi_span,
    combination: special, height_c: 2.15 m, layers: [{h: 120 mm, unit: semidry_brick, unit_grade: 200,
    mortar_grade: 150}, {h: 120 mm, unit: hollow_light_stone, unit_grade: 50, mortar_grade: 100}], N: 156.9 kN,
    x_N: 125 mm}
  expect: {h: 240 mm, "layers[0].R": 3 MPa, "layers[0].m": 0.85, "layers[1].R": 1.2 MPa, "layers[1].m": 1,
    height_clear: 5500 mm, l_0: 6875 mm, A_red: 2047.06 cm^2, "layers[0].b_red": 1160 mm, "layers[1].b_red": 545.882 mm,
    lambda_i: 104.437, h_c: 162.66 mm, lambda_ic: 44.1597, e_lim: 70.8 mm, eta: 0.0523414, x_g: 98.4 mm, e_0: 26.6 mm,
    toward: outer, model: reduced, alpha: 500, e_v: 20 mm, e_tot: 46.6 mm, y: 141.6 mm, A_c: 0.114992 m^2,
    phi: 0.318125, phi_c: 0.701488, phi_1: 0.509807, m_g: 0.935463, omega: 1.16455, N_ult: 162.854 kN}
  absent: [lambda_h, lambda_hc, N_crc, K_plate, h_conv]
  checks: {eccentricity: pass, compression: pass}
  utilization: {eccentricity: 0.658192, compression: 0.963442}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-4
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1000 mm, height: 2.6 m, floor_thickness: 220 mm,
    height_c: 2.15 m, layers: [{h: 120 mm, unit: silicate_brick, unit_grade: 250, mortar_grade: 200}, {h: 510 mm,
    unit: hollow_light_stone, unit_grade: 15, mortar_grade: 0, m: 0.77}], N: 114.7 kN, x_N: 409 mm}
  expect: {h: 630 mm, "layers[0].R": 3.6 MPa, "layers[0].m": 0.9, "layers[1].R": 0.2 MPa, "layers[1].m": 0.77,
    height_clear: 2380 mm, l_0: 2380 mm, A_red: 1442.41 cm^2, "layers[0].b_red": 1000 mm, "layers[1].b_red": 47.5309 mm,
    lambda_i: 17.4915, h_c: 442 mm, lambda_hc: 4.86425, e_lim: 258.531 mm, x_g: 112.938 mm, e_0: 296.062 mm,
    toward: outer, model: reduced, alpha: 750, e_v: 0 mm, e_tot: 296.062 mm, y: 517.062 mm, A_c: 0.0210086 m^2,
    phi: 0.975061, phi_c: 0.978394, phi_1: 0.976727, m_g: 1, omega: 1.28629, N_ult: 85.5177 kN}
  absent: [lambda_h, N_crc, K_plate, lambda_ic, eta, h_conv]
  checks: {eccentricity: fail, compression: fail}
  utilization: {eccentricity: 1.14517, compression: 1.34124}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-5
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1000 mm, element: pier, height: 4.2 m,
    self_weight_only: true, service_life: 50 year, layers: [{h: 510 mm, unit: cellular_stone_b, unit_grade: 25,
    mortar_grade: 25}, {h: 65 mm, unit: semidry_brick, unit_grade: 125, mortar_grade: 100}], N: 523.2 kN}
  expect: {h: 575 mm, "layers[0].R": 0.525 MPa, "layers[0].m": 0.9, "layers[1].R": 2 MPa, "layers[1].m": 1,
    height_clear: 4200 mm, l_0: 3150 mm, A_red: 7851.32 cm^2, "layers[0].b_red": 1000 mm, "layers[1].b_red": 4232.8 mm,
    lambda_i: 17.3355, x_g: 355.748 mm, e_0: 0 mm, toward: inner, model: reduced, alpha: 500, e_v: 0 mm, e_tot: 0 mm,
    y: 355.748 mm, A_c: 0.785132 m^2, phi: 0.946645, phi_c: 0.946645, phi_1: 0.946645, m_g: 1, omega: 1,
    N_ult: 351.182 kN}
  checks: {compression: fail}
  utilization: {compression: 1.48983}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-6
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 640 mm, element: pier, height: 4.8 m,
    wall_role: non_bearing, height_c: 2.15 m, layers: [{h: 120 mm, unit: light_stone, unit_grade: 75, mortar_grade: 25},
    {h: 120 mm, unit: silicate_brick, unit_grade: 250, mortar_grade: 25}], N: 29.3 kN, N_g: 21.4 kN}
  expect: {h: 240 mm, "layers[0].R": 1.2 MPa, "layers[0].m": 1, "layers[1].R": 1.76 MPa, "layers[1].m": 0.9,
    height_clear: 4800 mm, l_0: 4800 mm, A_red: 1781.76 cm^2, "layers[0].b_red": 640 mm, "layers[1].b_red": 844.8 mm,
    lambda_i: 69.7817, eta: 0.23844, x_g: 128.276 mm, e_0: 0 mm, toward: inner, model: reduced, alpha: 1000, e_v: 0 mm,
    e_tot: 0 mm, y: 128.276 mm, A_c: 0.178176 m^2, phi: 0.65305, phi_c: 0.65305, phi_1: 0.65305, m_g: 0.825849,
    omega: 1, N_ult: 115.313 kN}
  checks: {compression: pass}
  utilization: {compression: 0.254092}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: bonded-wall-7
  origin: computed
  source: Concrete stones bonded to brickwork
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1000 mm, element: pier, height: 3.5 m,
    wall_role: self_bearing, service_life: 50 year, layers: [{h: 65 mm, unit: semidry_brick, unit_grade: 50,
    mortar_grade: 75, mortar_type: hard_cement}, {h: 510 mm, unit: hollow_light_stone, unit_grade: 75, mortar_grade: 25,
    R: 1.37 MPa, m: 0.77}], N: 544.9 kN, x_N: 64 mm}
  expect: {h: 575 mm, "layers[0].R": 1.1 MPa, "layers[0].m": 0.85, "layers[1].R": 1.37 MPa, "layers[1].m": 0.77,
    height_clear: 3500 mm, l_0: 3500 mm, A_red: 6404 cm^2, "layers[0].b_red": 1000 mm, "layers[1].b_red": 1128.24 mm,
    lambda_i: 21.2811, h_c: 124.254 mm, lambda_ic: 97.5741, e_lim: 261.737 mm, gamma_r: 2, N_crc: 74.0872 kN,
    x_g: 290.819 mm, e_0: 226.819 mm, toward: inner, model: reduced, alpha: 500, e_v: 0 mm, e_tot: 226.819 mm,
    y: 290.819 mm, A_c: 0.131853 m^2, phi: 0.90759, phi_c: 0.33836, phi_1: 0.622975, m_g: 1, omega: 1.38997,
    N_ult: 106.752 kN}
  checks: {eccentricity: pass, crack_opening: fail, compression: fail}
  utilization: {eccentricity: 0.866591, crack_opening: 7.35484, compression: 5.10436}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: diaphragm-wall-1
  origin: computed
  source: A wall with diaphragms
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: diaphragm, b: 1000 mm, height: 2.1 m,
    floor_thickness: 220 mm, grooves: small, edges: four, wall_length: 1.6 m, layers: [{h: 250 mm, unit: semidry_brick,
    unit_grade: 150, mortar_grade: 200}, {h: 270 mm, unit: semidry_brick, unit_grade: 125, mortar_grade: 50, b: 120 mm},
    {h: 65 mm, unit: ceramic_stone, unit_grade: 125, mortar_grade: 25, void_percent: 27, unit_height: 71 mm}],
    N: 315.5 kN, x_N: 532 mm}
  expect: {h: 585 mm, "layers[0].R": 2.6 MPa, "layers[0].m": 1, "layers[1].R": 1.7 MPa, "layers[1].m": 1,
    "layers[2].R": 1.26 MPa, "layers[2].m": 1, height_clear: 2068 mm, K_plate: 4, l_0: 960 mm, A_red: 3026.85 cm^2,
    "layers[0].b_red": 1000 mm, "layers[1].b_red": 78.4615 mm, "layers[2].b_red": 484.615 mm, lambda_i: 6.12267,
    h_c: 181.858 mm, lambda_ic: 46.5566, e_lim: 357.582 mm, gamma_r: 1.5, N_crc: 33.4538 kN, x_g: 187.687 mm,
    e_0: 344.313 mm, toward: outer, model: reduced, alpha: 500, e_v: 0 mm, e_tot: 344.313 mm, y: 397.313 mm,
    A_c: 0.0406688 m^2, phi: 0.98, phi_c: 0.680944, phi_1: 0.830472, m_g: 1, omega: 1.4333, N_ult: 125.863 kN}
  absent: [lambda_h, lambda_hc, eta, h_conv]
  checks: {eccentricity: pass, crack_opening: fail, compression: fail, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.962893, crack_opening: 9.43091, compression: 2.5067}
  verdict: fail
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: diaphragm-wall-2
  origin: computed
  source: A wall with diaphragms
  member: {kind: masonry.layered_wall, wall_type: diaphragm, b: 1000 mm, height: 5.7 m, supports: elastic_single_span,
    wall_role: self_bearing, service_life: 25 year, layers: [{h: 250 mm, unit: hollow_clay_brick, unit_grade: 35,
    mortar_grade: 50}, {h: 270 mm, unit: semidry_brick, unit_grade: 300, mortar_grade: 100, b: 120 mm}, {h: 120 mm,
    unit: clay_brick, unit_grade: 200, mortar_grade: 200, course_height: 77 mm}], N: 404.8 kN, x_N: 79 mm}
  expect: {h: 640 mm, "layers[0].R": 0.8 MPa, "layers[0].m": 1, "layers[1].R": 3.3 MPa, "layers[1].m": 1,
    "layers[2].R": 3.2 MPa, "layers[2].m": 1, height_clear: 5700 mm, l_0: 8550 mm, A_red: 8636.5 cm^2,
    "layers[0].b_red": 1000 mm, "layers[1].b_red": 495 mm, "layers[2].b_red": 4000 mm, lambda_i: 41.3668, h_c: 158 mm,
    lambda_hc: 36.0759, e_lim: 376.304 mm, gamma_r: 3, N_crc: 408.371 kN, x_g: 418.115 mm, e_0: 339.115 mm,
    toward: inner, model: reduced, alpha: 1000, e_v: 0 mm, e_tot: 339.115 mm, y: 418.115 mm, A_c: 0.158 m^2,
    phi: 0.843618, phi_c: 0.343671, phi_1: 0.593645, m_g: 1, omega: 1.40553, N_ult: 105.466 kN}
  absent: [lambda_h, K_plate, lambda_ic, eta, h_conv]
  checks: {eccentricity: pass, crack_opening: pass, compression: fail, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.901174, crack_opening: 0.991255, compression: 3.8382}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: diaphragm-wall-3
  origin: computed
  source: A wall with diaphragms
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: diaphragm, b: 1000 mm, element: pier,
    height: 2.2 m, supports: precast_floors, floor_thickness: 220 mm, height_c: 2.15 m, layers: [{h: 380 mm,
    unit: clay_brick, unit_grade: 300, mortar_grade: 150}, {h: 270 mm, unit: hollow_clay_brick, unit_grade: 35,
    mortar_grade: 75, void_percent: 30, b: 120 mm}, {h: 65 mm, unit: hollow_clay_brick, unit_grade: 75,
    mortar_grade: 75, void_percent: 40, unit_height: 71 mm}], N: 79.4 kN, N_g: 58 kN}
  expect: {h: 715 mm, "layers[0].R": 3.24 MPa, "layers[0].m": 1, "layers[1].R": 0.648 MPa, "layers[1].m": 1,
    "layers[2].R": 0.930866 MPa, "layers[2].m": 1, height_clear: 1980 mm, l_0: 1782 mm, A_red: 4051.55 cm^2,
    "layers[0].b_red": 1000 mm, "layers[1].b_red": 24 mm, "layers[2].b_red": 287.304 mm, lambda_i: 11.6268,
    x_g: 217.899 mm, e_0: 0 mm, toward: inner, model: reduced, alpha: 1000, e_v: 0 mm, e_tot: 0 mm, y: 217.899 mm,
    A_c: 0.405155 m^2, phi: 1, phi_c: 1, phi_1: 1, m_g: 1, omega: 1, N_ult: 1312.7 kN}
  absent: [lambda_h, lambda_hc, e_lim, N_crc, K_plate, lambda_ic, eta, h_conv]
  checks: {compression: pass}
  utilization: {compression: 0.060486}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: diaphragm-wall-4
  origin: computed
  source: A wall with diaphragms
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: diaphragm, b: 640 mm, element: pier,
    height: 2.6 m, supports: free, edges: three, wall_length: 6.0 m, service_life: 25 year, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 250, mortar_grade: 100}, {h: 160 mm, unit: hollow_clay_brick, unit_grade: 250,
    mortar_grade: 150, void_percent: 27, b: 120 mm}, {h: 250 mm, unit: clay_brick, unit_grade: 250, mortar_grade: 150,
    damp_base: true}], N: 555.5 kN, N_g: 405.5 kN, x_N: 366 mm}
  expect: {h: 790 mm, "layers[0].R": 3 MPa, "layers[0].m": 1, "layers[1].R": 2.97 MPa, "layers[1].m": 1,
    "layers[2].R": 2.376 MPa, "layers[2].m": 1, height_clear: 2600 mm, l_0: 5200 mm, A_red: 3889.28 cm^2,
    "layers[0].b_red": 640 mm, "layers[1].b_red": 118.8 mm, "layers[2].b_red": 506.88 mm, lambda_i: 21.5564,
    h_c: 776.397 mm, lambda_ic: 10.9252, e_lim: 388.836 mm, x_g: 357.96 mm, e_0: 8.04048 mm, toward: outer,
    model: reduced, alpha: 750, e_v: 0 mm, e_tot: 8.04048 mm, y: 432.04 mm, A_c: 0.380222 m^2, phi: 0.946026, phi_c: 1,
    phi_1: 0.973013, m_g: 1, omega: 1.00931, N_ult: 1120.21 kN}
  absent: [lambda_h, lambda_hc, N_crc, K_plate, eta, h_conv]
  checks: {eccentricity: pass, compression: pass}
  utilization: {eccentricity: 0.0206783, compression: 0.495889}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: faced-wall-1
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: faced, b: 1160 mm, height: 3.3 m, supports: free,
    wall_role: non_bearing, height_c: 2.15 m, layers: [{h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 4, unit_height: 88 mm}, {h: 120 mm, unit: hollow_clay_brick, unit_grade: 35, mortar_grade: 10,
    void_percent: 40, damp_base: true}], N: 194 kN, N_g: 141.6 kN, x_N: 134 mm}
  expect: {h: 240 mm, "layers[0].R": 0.99 MPa, "layers[0].m": 0.6, "layers[1].R": 0.2916 MPa, "layers[1].m": 1,
    height_clear: 3300 mm, l_0: 6600 mm, A_red: 2075.35 cm^2, "layers[0].b_red": 1160 mm, "layers[1].b_red": 569.455 mm,
    lambda_i: 99.7228, h_c: 180.938 mm, lambda_ic: 40.6839, e_lim: 35.122 mm, eta: 0.0405991, x_g: 99.5122 mm,
    e_0: 34.4878 mm, toward: outer, model: reduced, alpha: 350, e_v: 0 mm, e_tot: 34.4878 mm, y: 140.488 mm,
    A_c: 0.139022 m^2, phi: 0.262221, phi_c: 0.655041, phi_1: 0.458631, m_g: 0.965257, omega: 1.12274,
    N_ult: 41.0447 kN}
  absent: [lambda_h, lambda_hc, N_crc, K_plate, h_conv]
  checks: {eccentricity: pass, compression: fail, crack_opening: not_applicable, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.981944, compression: 4.72656}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: faced-wall-2
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1000 mm, height: 3.2 m, supports: precast_floors,
    l_0: 3.37 m, layers: [{h: 380 mm, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 10}, {h: 65 mm,
    unit: ceramic_stone, unit_grade: 125, mortar_grade: 75}], N: 173.8 kN, x_N: 49 mm}
  expect: {h: 445 mm, "layers[0].R": 1.9 MPa, "layers[0].m": 0.8, "layers[1].R": 1.9 MPa, "layers[1].m": 1,
    height_clear: 3200 mm, l_0: 3370 mm, A_red: 4612.5 cm^2, "layers[0].b_red": 1000 mm, "layers[1].b_red": 1250 mm,
    lambda_h: 7.57303, h_c: 98 mm, lambda_hc: 32.6531, e_lim: 200.25 mm, gamma_r: 1.5, N_crc: 19.9354 kN,
    x_g: 229.194 mm, e_0: 173.5 mm, toward: inner, model: single, alpha: 750, e_v: 0 mm, e_tot: 173.5 mm, y: 222.5 mm,
    A_c: 0.098 m^2, phi: 0.910674, phi_c: 0.343571, phi_1: 0.627123, m_g: 1, omega: 1.38989, N_ult: 162.298 kN}
  absent: [K_plate, lambda_i, lambda_ic, eta, h_conv]
  checks: {eccentricity: pass, crack_opening: fail, compression: fail, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.866417, crack_opening: 8.71816, compression: 1.07087}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: faced-wall-3
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: faced, b: 1000 mm, height: 3.6 m,
    floor_thickness: 220 mm, edges: four, wall_length: 3.7 m, service_life: 25 year, layers: [{h: 510 mm,
    unit: hollow_clay_brick, unit_grade: 50, mortar_grade: 10, void_percent: 20}, {h: 250 mm, unit: silicate_brick,
    unit_grade: 100, mortar_grade: 10, grade_test: ground, unit_height: 71 mm, damp_base: true}], N: 146.9 kN,
    x_N: 291 mm}
  expect: {h: 760 mm, "layers[0].R": 0.63 MPa, "layers[0].m": 1, "layers[1].R": 0.82087 MPa, "layers[1].m": 0.6,
    height_clear: 3380 mm, K_plate: 4.06919, l_0: 2201.05 mm, A_red: 7054.45 cm^2, "layers[0].b_red": 1000 mm,
    "layers[1].b_red": 781.781 mm, lambda_h: 2.89611, h_c: 582 mm, lambda_hc: 5.80756, e_lim: 342 mm, x_g: 360.28 mm,
    e_0: 89 mm, toward: inner, model: single, alpha: 750, e_v: 0 mm, e_tot: 89 mm, y: 380 mm, A_c: 0.582 m^2, phi: 1,
    phi_c: 0.954811, phi_1: 0.977405, m_g: 1, omega: 1.11711, N_ult: 400.343 kN, e_in: 69.2798 mm, e_in_lim: 180.14 mm}
  absent: [N_crc, lambda_i, lambda_ic, eta, h_conv]
  checks: {eccentricity: pass, compression: pass, eccentricity_inward: pass}
  utilization: {eccentricity: 0.260234, compression: 0.366935, eccentricity_inward: 0.384589}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: faced-wall-4
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, wall_type: faced, b: 640 mm, height: 4.0 m, floor_thickness: 220 mm,
    finish: decorative, layers: [{h: 380 mm, unit: hollow_clay_brick, unit_grade: 200, mortar_grade: 10}, {h: 250 mm,
    unit: ceramic_stone, unit_grade: 100, mortar_grade: 150, mortar_type: hard_cement}], N: 295 kN}
  expect: {h: 630 mm, "layers[0].R": 1.6 MPa, "layers[0].m": 0.8, "layers[1].R": 2 MPa, "layers[1].m": 1,
    height_clear: 3780 mm, l_0: 3780 mm, A_red: 4932 cm^2, "layers[0].b_red": 640 mm, "layers[1].b_red": 1000 mm,
    lambda_i: 20.6909, x_g: 349.672 mm, e_0: 0 mm, toward: inner, model: reduced, alpha: 750, e_v: 0 mm, e_tot: 0 mm,
    y: 349.672 mm, A_c: 0.4932 m^2, phi: 0.952208, phi_c: 0.952208, phi_1: 0.952208, m_g: 1, omega: 1,
    N_ult: 601.125 kN}
  absent: [lambda_h, lambda_hc, e_lim, N_crc, K_plate, lambda_ic, eta, h_conv]
  checks: {compression: pass}
  utilization: {compression: 0.490746}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: faced-wall-5
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1160 mm, grooves: small, l_0: 3.37 m, layers: [{h: 190 mm,
    unit: silicate_brick, unit_grade: 35, mortar_grade: 0, mortar_type: light}, {h: 65 mm, unit: hollow_clay_brick,
    unit_grade: 300, mortar_grade: 25, horizontal_voids: flat}], N: 242.8 kN, x_N: 135 mm}
  expect: {h: 255 mm, "layers[0].R": 0.25 MPa, "layers[0].m": 0.6, "layers[1].R": 1.5 MPa, "layers[1].m": 1,
    l_0: 3370 mm, A_red: 9744 cm^2, "layers[0].b_red": 1160 mm, "layers[1].b_red": 11600 mm, lambda_h: 13.2157,
    h_c: 240 mm, lambda_hc: 14.0417, e_lim: 31.875 mm, eta: 0.0910417, x_g: 193.661 mm, e_0: 7.5 mm, toward: outer,
    model: single, alpha: 140, e_v: 0 mm, e_tot: 7.5 mm, y: 127.5 mm, A_c: 0.2784 m^2, phi: 0.366667, phi_c: 0.338875,
    phi_1: 0.352771, m_g: 0.905745, omega: 1.02941, N_ult: 22.8927 kN}
  checks: {eccentricity: pass, compression: fail}
  utilization: {eccentricity: 0.235294, compression: 10.606}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: faced-wall-6
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, wall_type: faced, b: 640 mm, height: 2.4 m, edges: four, wall_length: 5.0 m,
    finish: acid_resistant, layers: [{h: 250 mm, unit: clay_brick, unit_grade: 50, mortar_grade: 75}, {h: 65 mm,
    unit: clay_brick, unit_grade: 125, mortar_grade: 75}], N: 128.9 kN, N_g: 94.1 kN, x_N: 275 mm}
  expect: {h: 315 mm, "layers[0].R": 1.1 MPa, "layers[0].m": 0.9, "layers[1].R": 1.9 MPa, "layers[1].m": 1,
    height_clear: 2400 mm, l_0: 2400 mm, A_red: 2398.38 cm^2, "layers[0].b_red": 640 mm, "layers[1].b_red": 1228.28 mm,
    lambda_i: 25.1581, h_c: 89.9621 mm, lambda_ic: 99.3856, e_lim: 34.3927 mm, gamma_r: 0.8, N_crc: 25.5177 kN,
    x_g: 177.429 mm, e_0: 97.5708 mm, toward: outer, model: reduced, alpha: 1000, e_v: 0 mm, e_tot: 97.5708 mm,
    y: 137.571 mm, A_c: 0.0958141 m^2, phi: 0.93624, phi_c: 0.473072, phi_1: 0.704656, m_g: 1, omega: 1.30975,
    N_ult: 87.5447 kN}
  checks: {eccentricity: fail, crack_opening: fail, compression: fail}
  utilization: {eccentricity: 2.83696, crack_opening: 5.05139, compression: 1.47239}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: faced-wall-7
  origin: computed
  source: A faced wall
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: faced, b: 640 mm, height: 6.0 m, supports: free,
    combination: special, layers: [{h: 510 mm, unit: silicate_brick, unit_grade: 300, mortar_grade: 4}, {h: 250 mm,
    unit: ceramic_stone, unit_grade: 300, mortar_grade: 2, void_percent: 27}], N: 123.8 kN, N_g: 90.4 kN, x_N: 177 mm}
  expect: {h: 760 mm, "layers[0].R": 1.8 MPa, "layers[0].m": 0.6, "layers[1].R": 1.53 MPa, "layers[1].m": 0.85,
    height_clear: 6000 mm, l_0: 12000 mm, A_red: 5190.67 cm^2, "layers[0].b_red": 640 mm, "layers[1].b_red": 770.667 mm,
    lambda_h: 15.7895, h_c: 354 mm, lambda_hc: 16.9492, e_lim: 360 mm, x_g: 396.048 mm, e_0: 203 mm, toward: inner,
    model: single, alpha: 350, e_v: 0 mm, e_tot: 203 mm, y: 380 mm, A_c: 0.22656 m^2, phi: 0.507368, phi_c: 0.476271,
    phi_1: 0.49182, m_g: 1, omega: 1.26711, N_ult: 254.141 kN, e_in: 219.048 mm, e_in_lim: 198.024 mm}
  checks: {eccentricity: pass, compression: pass, eccentricity_inward: fail}
  utilization: {eccentricity: 0.563889, compression: 0.487131, eccentricity_inward: 1.10617}
  verdict: fail
  warnings: []
  tolerance: 0.00002

- name: flexible-wall-1
  origin: computed
  source: A wall on flexible ties
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: flexible, b: 1000 mm, height: 3.9 m, edges: four,
    wall_length: 5.1 m, layers: [{h: 190 mm, unit: clay_brick, unit_grade: 200, mortar_grade: 50, gamma_other: 1.05},
    {h: 120 mm, unit: ceramic_stone, unit_grade: 150, mortar_grade: 25, void_percent: 20}], N: 62.1 kN, N_g: 45.3 kN}
  expect: {h: 310 mm, "layers[0].R": 2.079 MPa, "layers[0].m": 1, "layers[1].R": 1.35 MPa, "layers[1].m": 1,
    height_clear: 3900 mm, K_plate: 4.31294, l_0: 2946.89 mm, h_conv: 217 mm, lambda_h: 13.5802, h_c: 170 mm,
    lambda_hc: 19.797, e_lim: 75 mm, eta: 0.194924, x_g: 95 mm, e_0: 0 mm, toward: inner, model: separate,
    alpha: 1077.42, e_v: 10 mm, e_tot: 10 mm, y: 95 mm, A_c: 0.17 m^2, phi: 0.809136, phi_c: 0.671103, phi_1: 0.74012,
    m_g: 0.849946, omega: 1.05263, N_ult: 234.031 kN}
  absent: [A_red, N_crc, lambda_i, lambda_ic]
  checks: {eccentricity: pass, compression: pass, crack_opening: not_applicable, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.133333, compression: 0.26535}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: flexible-wall-2
  origin: computed
  source: A wall on flexible ties
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 640 mm, element: pier, height: 2.2 m,
    supports: monolithic_floors, floor_thickness: 220 mm, service_life: 50 year, finish: acid_resistant,
    layers: [{h: 380 mm, unit: clay_brick, unit_grade: 250, mortar_grade: 50}, {h: 250 mm, unit: ceramic_stone,
    unit_grade: 150, mortar_grade: 200}], N: 234.8 kN, x_N: 216 mm}
  expect: {h: 630 mm, "layers[0].R": 2.5 MPa, "layers[0].m": 1, "layers[1].R": 2.6 MPa, "layers[1].m": 1,
    height_clear: 1980 mm, l_0: 1584 mm, h_conv: 441 mm, lambda_h: 3.59184, h_c: 328 mm, lambda_hc: 5.08997,
    e_lim: 170 mm, x_g: 190 mm, e_0: 26 mm, toward: outer, model: separate, alpha: 1079.37, e_v: 0 mm, e_tot: 26 mm,
    y: 190 mm, A_c: 0.20992 m^2, phi: 1, phi_c: 0.979931, phi_1: 0.989965, m_g: 1, omega: 1.06842, N_ult: 555.081 kN}
  absent: [A_red, N_crc, K_plate, lambda_i, lambda_ic, eta]
  checks: {eccentricity: pass, compression: pass, crack_opening: not_applicable, eccentricity_inward: not_applicable}
  utilization: {eccentricity: 0.152941, compression: 0.423001}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: flexible-wall-3
  origin: computed
  source: A wall on flexible ties
  member: {kind: masonry.layered_wall, edition: sp15_2020, wall_type: flexible, b: 640 mm, element: pier, height: 3.9 m,
    height_c: 2.15 m, layers: [{h: 510 mm, unit: cellular_block_b, unit_grade: 150, mortar_grade: 200}, {h: 120 mm,
    unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 50, void_percent: 40}], N: 133.6 kN, N_g: 97.6 kN,
    x_N: 79 mm}
  expect: {h: 630 mm, "layers[0].R": 3.22 MPa, "layers[0].m": 1, "layers[1].R": 1.62 MPa, "layers[1].m": 1,
    height_clear: 3900 mm, l_0: 3900 mm, h_conv: 441 mm, lambda_h: 8.84354, h_c: 158 mm, lambda_hc: 24.1573,
    e_lim: 229.5 mm, x_g: 255 mm, e_0: 176 mm, toward: inner, model: separate, alpha: 595.238, e_v: 0 mm, e_tot: 176 mm,
    y: 255 mm, A_c: 0.10112 m^2, phi: 0.843741, phi_c: 0.428288, phi_1: 0.636015, m_g: 1, omega: 1, N_ult: 207.09 kN}
  absent: [A_red, N_crc, K_plate, lambda_i, lambda_ic, eta]
  checks: {eccentricity: pass, compression: pass}
  utilization: {eccentricity: 0.766885, compression: 0.645129}
  verdict: pass
  warnings: [by_the_manual]
  tolerance: 0.00002

- name: flexible-wall-4
  origin: computed
  source: A wall on flexible ties
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 640 mm, element: pier, height: 3.3 m,
    supports: precast_floors, height_c: 2.15 m, service_life: 50 year, layers: [{h: 380 mm, unit: hollow_heavy_stone,
    unit_grade: 200, mortar_grade: 100}, {h: 120 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 100}], N: 95.6 kN}
  expect: {h: 500 mm, "layers[0].R": 3.74 MPa, "layers[0].m": 1, "layers[1].R": 1.8 MPa, "layers[1].m": 1,
    height_clear: 3300 mm, l_0: 2970 mm, h_conv: 350 mm, lambda_h: 8.48571, x_g: 190 mm, e_0: 0 mm, toward: inner,
    model: separate, alpha: 1380, e_v: 0 mm, e_tot: 0 mm, y: 190 mm, A_c: 0.2432 m^2, phi: 0.934931, phi_c: 0.934931,
    phi_1: 0.934931, m_g: 1, omega: 1, N_ult: 850.384 kN}
  absent: [A_red, lambda_hc, e_lim, N_crc, K_plate, lambda_i, lambda_ic, eta]
  checks: {compression: pass}
  utilization: {compression: 0.11242}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: layered-single-begins-1
  origin: computed
  source: One material from an eccentricity of 0.1 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 225 mm}
  expect: {e_0: 25 mm, model: single}
  verdict: pass
  tolerance: 0.00002

- name: layered-single-begins-2
  origin: computed
  source: One material from an eccentricity of 0.1 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 225.3 mm}
  expect: {e_0: 24.7 mm, model: reduced}
  verdict: pass
  tolerance: 0.00002

- name: layered-single-by-m-1
  origin: computed
  source: One material past y (1 - m) / (1 + m)
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50, m: 0.6}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50, m: 0.6}], x_N: 187.5 mm}
  expect: {e_0: 62.5 mm, model: reduced}
  verdict: pass
  tolerance: 0.00002

- name: layered-single-by-m-2
  origin: computed
  source: One material past y (1 - m) / (1 + m)
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50, m: 0.6}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50, m: 0.6}], x_N: 187.3 mm}
  expect: {e_0: 62.7 mm, model: single}
  verdict: pass
  tolerance: 0.00002

- name: layered-cracks-1
  origin: computed
  source: The crack check begins past 0.7 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 75 mm}
  checks: {crack_opening: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: layered-cracks-2
  origin: computed
  source: The crack check begins past 0.7 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 74.5 mm}
  checks: {crack_opening: fail}
  utilization: {crack_opening: 2.58067}
  verdict: fail
  tolerance: 0.00002

- name: layered-small-pier-1
  origin: computed
  source: A layered pier of 0.3 m^2, and just above
  member: {kind: masonry.layered_wall, wall_type: faced, b: 600 mm, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], element: pier}
  expect: {N_ult: 337.209 kN}
  verdict: pass
  tolerance: 0.00002

- name: layered-small-pier-2
  origin: computed
  source: A layered pier of 0.3 m^2, and just above
  member: {kind: masonry.layered_wall, wall_type: faced, b: 601 mm, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], element: pier}
  expect: {N_ult: 422.214 kN}
  verdict: pass
  tolerance: 0.00002

- name: layered-flexible-thickness-1
  origin: computed
  source: An inner leaf about 250 mm thick
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 4.4 m, N: 210 kN, x_N: 110 mm,
    layers: [{h: 251 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 177 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  expect: {e_v: 0 mm, m_g: 0.866477}
  verdict: pass
  tolerance: 0.00002

- name: layered-flexible-thickness-2
  origin: computed
  source: An inner leaf about 250 mm thick
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 4.4 m, N: 210 kN, x_N: 110 mm,
    layers: [{h: 250 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 179 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  expect: {e_v: 10 mm, m_g: 1}
  verdict: pass
  tolerance: 0.00002

- name: layered-stepped-creep-1
  origin: computed
  source: Long-term load on a stepped section about 300 mm thick
  member: {kind: masonry.layered_wall, wall_type: diaphragm, b: 1 m, height: 4.4 m, N: 210 kN, layers: [{h: 180 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}]}
  expect: {m_g: 1}
  verdict: pass
  tolerance: 0.00002

- name: layered-stepped-creep-2
  origin: computed
  source: Long-term load on a stepped section about 300 mm thick
  member: {kind: masonry.layered_wall, wall_type: diaphragm, b: 1 m, height: 4.4 m, N: 210 kN, layers: [{h: 179 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}]}
  expect: {m_g: 0.908704}
  verdict: pass
  tolerance: 0.00002

- name: layered-stepped-creep-3
  origin: computed
  source: Long-term load on a stepped section about 300 mm thick
  member: {kind: masonry.layered_wall, wall_type: diaphragm, b: 1 m, height: 4.4 m, N: 210 kN, layers: [{h: 90 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 100 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50, b: 120 mm}, {h: 90 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}]}
  expect: {m_g: 1}
  verdict: pass
  tolerance: 0.00002

- name: layered-wide-core
  origin: computed
  source: A load past 0.7 y that is still inside the core
  member: {kind: masonry.layered_wall, wall_type: diaphragm, b: 1 m, height: 3.3 m, N: 210 kN, x_N: 135 mm,
    layers: [{h: 120 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 760 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50, b: 10 mm}, {h: 120 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}]}
  expect: {N_ult: 277.731 kN}
  checks: {crack_opening: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: layered-weak-stones-1
  origin: computed
  source: Table 22 starts at stones of grade 25
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1 m, height: 3.3 m, N: 210 kN, x_N: 130 mm,
    layers: [{h: 190 mm, unit: light_stone, unit_grade: 25, mortar_grade: 50}, {h: 120 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  expect: {"layers[0].m": 0.9, e_lim: 91.5341 mm}
  verdict: fail
  tolerance: 0.00002

- name: layered-weak-stones-2
  origin: computed
  source: Table 22 starts at stones of grade 25
  member: {kind: masonry.layered_wall, wall_type: bonded, b: 1 m, height: 3.3 m, N: 210 kN, x_N: 130 mm,
    layers: [{h: 190 mm, unit: light_stone, unit_grade: 15, mortar_grade: 50, R: 0.5 MPa}, {h: 120 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  refuse: m

- name: refused-layers-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 0 mm}
  refuse: x_N

- name: refused-layers-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 500 mm}
  refuse: x_N

- name: refused-layers-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 250 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}]}
  refuse: m

- name: refused-layers-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 250 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}]}
  refuse: layers

- name: refused-layers-5
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: heavy_stone, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}]}
  refuse: m

- name: refused-layers-6
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 640 mm,
    unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}], x_N: 12 mm}
  refuse: x_N

- name: refused-layers-7
  origin: computed
  source: Outside the scope
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: clay_brick, unit_grade: 100,
    mortar_grade: 50}], edition: sp15_2020}
  refuse: void_percent

- name: layered-inward-limit-1
  origin: computed
  source: Eccentricity towards the main leaf about 0.5 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], edition: sp15_2020, x_N: 125 mm}
  expect: {e_in: 125 mm, e_in_lim: 125 mm}
  checks: {eccentricity_inward: pass}
  utilization: {eccentricity_inward: 1}
  verdict: pass
  tolerance: 0.00002

- name: layered-inward-limit-2
  origin: computed
  source: Eccentricity towards the main leaf about 0.5 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], edition: sp15_2020, x_N: 124.5 mm}
  expect: {e_in: 125.5 mm, e_in_lim: 125 mm}
  checks: {eccentricity_inward: fail}
  utilization: {eccentricity_inward: 1.004}
  verdict: fail
  tolerance: 0.00002

- name: layered-inward-limit-3
  origin: computed
  source: Eccentricity towards the main leaf about 0.5 y
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 380 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], edition: sp15_2020, x_N: 250 mm}
  absent: [e_in, e_in_lim]
  checks: {eccentricity_inward: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: layered-inner-leaf-omega
  origin: computed
  source: The cap on omega in an inner leaf
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 1.5 m, N: 210 kN, x_N: 15 mm,
    layers: [{h: 510 mm, unit: clay_brick, unit_grade: 100, mortar_grade: 50}, {h: 250 mm, unit: clay_brick,
    unit_grade: 100, mortar_grade: 50}]}
  expect: {omega: 1.45, N_ult: 47.965 kN}
  verdict: fail
  tolerance: 0.00002

- name: layered-inward-thin
  origin: computed
  source: The accidental eccentricity counts towards the main leaf
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3.3 m, N: 210 kN, layers: [{h: 120 mm,
    unit: silicate_brick, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit: silicate_brick, unit_grade: 100,
    mortar_grade: 50}], edition: sp15_2020, x_N: 103 mm}
  expect: {e_in: 37 mm, e_in_lim: 60 mm}
  checks: {eccentricity_inward: pass}
  utilization: {eccentricity_inward: 0.616667}
  verdict: fail
  tolerance: 0.00002

- name: flexible-outer-grade-unlisted
  origin: computed
  source: SNiP table 2
  member: {kind: masonry.layered_wall, wall_type: flexible, b: 1 m, height: 3 m, N: 100 kN, layers: [{h: 380 mm,
    unit_grade: 100, mortar_grade: 50}, {h: 120 mm, unit_grade: 110, mortar_grade: 50}]}
  refuse: unit_grade

- name: single-with-narrower-facing
  origin: computed
  source: SNiP 4.29
  member: {kind: masonry.layered_wall, wall_type: faced, b: 1 m, height: 3 m, N: 100 kN, x_N: 150 mm,
    layers: [{h: 380 mm, unit_grade: 100, mortar_grade: 50}, {h: 120 mm, b: 900 mm, unit_grade: 100,
    mortar_grade: 50}]}
  expect: {model: single, A_c: 0.27 m^2, N_ult: 447.12 kN}
  tolerance: 0.00002
