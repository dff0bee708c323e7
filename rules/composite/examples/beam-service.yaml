# Expected values come from a separate program, written apart from the engine.
- name: beam-service-channel-f5-15-stage-2
  origin: computed
  source: 5.1.7, 5.1.9, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B50, edition: sp63_2018, shape: channel, h: 485 mm,
    b: 307 mm, b_1: 106 mm, bars: [{A_s: 1810 mm^2, y_s: 50.4 mm, steel: K1550, d_s: 6 mm, sigma_sp: 668 MPa,
    sigma_sp1: 782 MPa}], M: 685 kN*m, over_reinforced: capped, l: 7010 mm, crack_method: deformation_model,
    curvature_method: deformation_model, M_1: 347 kN*m, M_2n: 333 kN*m, M_1n: 278 kN*m, M_2l: 215 kN*m,
    crack_requirement: no_cracks}
  expect: {R_b1: 30 MPa, R_b2: 27.5 MPa, R_bt1: 1.7 MPa, R_bt2: 1.6 MPa, h_0: 434.6 mm, y_c: 242.5 mm, N_p: 1209.08 kN,
    xi_R: 0.268635, M_ult_1: 282.019 kN*m, x: 116.749 mm, xi: 0.268635, strength_formula: f5_15, sigma_s: 1350 MPa,
    M_ult: 382.467 kN*m, M_crc: 358.76 kN*m, u_bending: 1.79101, A_red: 155445 mm^2, y_t: 231.316 mm, e_x: 88.5552 mm,
    I_red: 3.18418e+09 mm^4, W_red: 1.37655e+07 mm^3, M_crc_1: 311.899 kN*m, cracking: stage_2, M_f: 116.038 kN*m,
    N_f: 2069.74 kN, curvature_1: 0.00188 1/m, sigma_s_total: 131.317 MPa, sigma_s_long: 35.123 MPa,
    sigma_s_limit: 882 MPa, psi_s_total: 1, psi_s_long: 1, l_crc: 117.703 mm, a_crc_long: 0.0148403 mm,
    a_crc_short: 0.0438719 mm, curvature: 0.0130644 1/m, f: 66.8734 mm}
  checks: {concrete_class: pass, stage_1: fail, bending: fail, crack_formation: fail, service_stress: pass,
    deflection: fail, light_reinforcement: not_applicable, strut: not_applicable, crack_width_long: not_applicable,
    topping: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 1.23041, bending: 1.79101, service_stress: 0.148886, deflection: 1.43096}
  tolerance: 0.00002

- name: beam-service-layers-f5-6-uncracked
  origin: computed
  source: 5.1.9, 5.2
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B40, load_duration: long, shape: layers, h: 538 mm,
    b: 267 mm, layers: [{t: 95 mm, b_2: 617 mm}, {t: 80 mm, b_1: 347 mm, b_2: 107 mm}, {t: 274 mm, b_1: 259 mm,
    b_2: 8.3 mm}, {t: 89 mm, b_1: 427 mm}], b_1: 259 mm, bars: [{A_s: 714 mm^2, y_s: 50.1 mm, steel: Bp500, d_s: 8 mm},
    {A_s: 238 mm^2, y_s: 84.5 mm, steel: Bp500, d_s: 3 mm}, {A_s: 183 mm^2, y_s: 369 mm, steel: A400}],
    diagram: trilinear, M: 78.4 kN*m, crack_method: deformation_model, humidity: dry, M_2n: 30.4 kN*m,
    crack_requirement: no_cracks, gamma_pl: 1.15}
  expect: {R_b1: 27 MPa, R_b2: 19.8 MPa, R_bt1: 1.53 MPa, R_bt2: 1.26 MPa, h_0: 479.3 mm, y_c: 298.921 mm, N_p: 0 kN,
    xi_R: 0.502242, x: 27.0967 mm, xi: 0.056534, strength_formula: f5_6, sigma_s: 415 MPa, M_ult: 174.052 kN*m,
    M_crc: 82.007 kN*m, u_bending: 0.450439, A_red: 206656 mm^2, y_t: 289.115 mm, e_x: 100.926 mm,
    I_red: 6.03005e+09 mm^4, W_red: 2.0857e+07 mm^3, M_crc_1: 52.9725 kN*m, cracking: uncracked, M_f: 0 kN*m, N_f: 0 kN,
    curvature_1: 0 1/m, curvature: 0.000413655 1/m}
  checks: {concrete_class: pass, topping: pass, bending: pass, crack_formation: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, strut: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, deflection: not_applicable, transfer_length: not_applicable}
  utilization: {bending: 0.450439}
  tolerance: 0.00002

- name: beam-service-channel-f5-15-uncracked
  origin: computed
  source: 5.1.9, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B70, concrete_2: B55, shape: channel, h: 688 mm, b: 398 mm, b_1: 125 mm,
    bars: [{A_s: 1470 mm^2, y_s: 44.8 mm, steel: K1500, d_s: 12 mm}, {A_s: 1020 mm^2, y_s: 654 mm, steel: A800}],
    diagram: trilinear, M: 1080 kN*m, over_reinforced: capped, l: 11300 mm, S_f: 0.0833,
    curvature_method: deformation_model, M_2n: 20.6 kN*m, bars_in_W: ignored}
  expect: {R_b1: 37 MPa, R_b2: 30 MPa, R_bt1: 1.9 MPa, R_bt2: 1.7 MPa, h_0: 643.2 mm, y_c: 344 mm, N_p: 0 kN,
    xi_R: 0.231773, x: 117.284 mm, xi: 0.182345, strength_formula: f5_15, sigma_s: 1300 MPa, M_ult: 1127.14 kN*m,
    M_crc: 118.357 kN*m, u_bending: 0.958174, A_red: 276629 mm^2, y_t: 342.014 mm, e_x: 114.667 mm,
    I_red: 1.15426e+10 mm^4, W_red: 3.03479e+07 mm^3, M_crc_1: 38.4592 kN*m, cracking: uncracked, M_f: 0 kN*m,
    N_f: 0 kN, curvature_1: 0 1/m, curvature: 9.41971e-05 1/m, f: 1.00193 mm}
  checks: {concrete_class: pass, bending: pass, deflection: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, strut: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, topping: not_applicable,
    transfer_length: not_applicable}
  utilization: {bending: 0.958174, deflection: 0.0133}
  tolerance: 0.00002

- name: beam-service-trough-f5-32-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.2
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B60, edition: sp63_2018, shape: trough, h: 454 mm,
    b: 461 mm, b_1: 134 mm, h_ledge: 62.8 mm, h_f1: 73.7 mm, bars: [{A_s: 155 mm^2, y_s: 31.5 mm, steel: A800,
    d_s: 14 mm, sigma_sp: 380 MPa, sigma_sp1: 445 MPa}, {A_s: 105 mm^2, y_s: 94.4 mm, steel: A400, d_s: 14 mm},
    {A_s: 20.7 mm^2, y_s: 422 mm, steel: A600}], M: 32.1 kN*m, l: 5280 mm, humidity: dry, M_1: 13 kN*m, M_2n: 16 kN*m,
    M_1n: 10.4 kN*m, M_2l: 14.3 kN*m, crack_requirement: no_cracks, bars_in_W: ignored, gamma_pl: 1.15}
  expect: {R_b1: 41 MPa, R_b2: 33 MPa, R_bt1: 2.1 MPa, R_bt2: 1.8 MPa, h_0: 397.098 mm, y_c: 227 mm, N_p: 58.9 kN,
    xi_R: 0.317951, M_ult_1: 61.5286 kN*m, kappa_1: 3.29155e-05 1/m, x: 7.15015 mm, xi: 0.018006,
    strength_formula: f5_32, sigma_s: 551.635 MPa, M_ult: 56.2057 kN*m, M_crc: 75.2327 kN*m, u_bending: 0.571117,
    M_ult_reduced: 48.9014 kN*m, A_red: 204451 mm^2, y_t: 226.229 mm, e_x: 76.7827 mm, I_red: 3.58343e+09 mm^4,
    W_red: 1.55957e+07 mm^3, M_crc_1: 62.7279 kN*m, cracking: uncracked, M_f: -0.392852 kN*m, N_f: 54.2644 kN,
    curvature_1: -1.34157e-05 1/m, curvature: 0.000284915 1/m, f: 0.827393 mm}
  checks: {concrete_class: pass, stage_1: pass, bending: pass, light_reinforcement: pass, crack_formation: pass,
    deflection: pass, strut: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    topping: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.211284, bending: 0.571117, light_reinforcement: 0.656423, deflection: 0.0235055}
  tolerance: 0.00002

- name: beam-service-layers-stage-2
  origin: computed
  source: 5.1.7, 5.2
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B35, load_duration: long, shape: layers, h: 545 mm,
    b: 248 mm, layers: [{t: 56 mm, b_2: 447 mm}, {t: 109 mm, b_1: 322 mm, b_2: 99.2 mm}, {t: 283 mm, b_1: 181 mm,
    b_2: 66.5 mm}, {t: 97 mm, b_1: 397 mm}], b_1: 181 mm, bars: [{A_s: 1850 mm^2, y_s: 42.2 mm, steel: A240,
    d_s: 14 mm}], diagram: trilinear, over_reinforced: capped, humidity: dry, M_1: 13 kN*m, M_2n: 73.5 kN*m,
    M_1n: 10.4 kN*m, M_2l: 52.8 kN*m}
  expect: {R_b1: 19.8 MPa, R_b2: 17.55 MPa, R_bt1: 1.26 MPa, R_bt2: 1.17 MPa, h_0: 502.8 mm, y_c: 286.709 mm, N_p: 0 kN,
    xi_R: 0.615385, M_ult_1: 161.28 kN*m, kappa_1: 0.000286494 1/m, A_red: 187494 mm^2, y_t: 271.871 mm,
    e_x: 112.374 mm, I_red: 5.72817e+09 mm^4, W_red: 2.10694e+07 mm^3, M_crc: 57.5195 kN*m, M_crc_1: 43.3266 kN*m,
    cracking: stage_2, M_f: 2.81601 kN*m, N_f: 28.7422 kN, curvature_1: 9.7196e-05 1/m, sigma_s_total: 103.056 MPa,
    sigma_s_long: 77.9682 MPa, sigma_s_limit: 240 MPa, psi_s_total: 0.448185, psi_s_long: 0.270624, l_crc: 309.474 mm,
    a_crc_long: 0.0365676 mm, a_crc_short: 0.0676243 mm, x_m_long: 356.138 mm, curvature: 0.00157937 1/m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, bending: not_applicable, light_reinforcement: not_applicable, strut: not_applicable,
    crack_formation: not_applicable, deflection: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.0806051, service_stress: 0.429402, crack_width_long: 0.121892, crack_width_short: 0.169061}
  tolerance: 0.00002

- name: beam-service-layers-stage-2-2
  origin: computed
  source: 5.1.7, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B80, shape: layers, h: 810 mm, b: 335 mm,
    layers: [{t: 135 mm, b_2: 418 mm}, {t: 107 mm, b_1: 436 mm, b_2: 134 mm}, {t: 487 mm, b_1: 250 mm, b_2: 84.5 mm},
    {t: 81 mm, b_1: 536 mm}], b_1: 250 mm, bars: [{A_s: 6130 mm^2, y_s: 48.8 mm, steel: K1400, d_s: 9 mm},
    {A_s: 4770 mm^2, y_s: 86.5 mm, steel: A600, d_s: 22 mm}, {A_s: 8180 mm^2, y_s: 765 mm, steel: Bp500, part: insitu}],
    over_reinforced: capped, f_ult: 68 mm, curvature_method: deformation_model, humidity: dry, M_1: 117 kN*m,
    M_2n: 913 kN*m, M_1n: 93.4 kN*m, M_2l: 739 kN*m}
  expect: {R_b1: 41 MPa, R_b2: 41 MPa, R_bt1: 2.1 MPa, R_bt2: 2.1 MPa, h_0: 744.702 mm, y_c: 415.227 mm, N_p: 0 kN,
    xi_R: 0.234228, M_ult_1: 1842.5 kN*m, kappa_1: 0.000401565 1/m, A_red: 413865 mm^2, y_t: 404.907 mm,
    e_x: 181.774 mm, I_red: 3.04611e+10 mm^4, W_red: 7.52298e+07 mm^3, M_crc: 322.736 kN*m, M_crc_1: 199.526 kN*m,
    cracking: stage_2, M_f: 36.6533 kN*m, N_f: 235.585 kN, curvature_1: 0.000200965 1/m, sigma_s_total: 139.448 MPa,
    sigma_s_long: 115.51 MPa, sigma_s_limit: 600 MPa, psi_s_total: 0.739149, psi_s_long: 0.68509, l_crc: 121.39 mm,
    a_crc_long: 0.034101 mm, a_crc_short: 0.0414694 mm, curvature: 0.00209386 1/m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, bending: not_applicable, light_reinforcement: not_applicable, strut: not_applicable,
    crack_formation: not_applicable, deflection: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.0635007, service_stress: 0.232414, crack_width_long: 0.34101, crack_width_short: 0.207347}
  tolerance: 0.00002

- name: beam-service-tee-slab-f5-11-uncracked
  origin: computed
  source: 5.1.9, 5.2
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B40, load_duration: long, shape: tee_slab, h: 664 mm,
    b: 211 mm, b_f: 476 mm, h_f: 133 mm, bars: [{A_s: 43.4 mm^2, y_s: 41 mm, steel: Bp1600, d_s: 8 mm}, {A_s: 17.7 mm^2,
    y_s: 623 mm, steel: A600, part: insitu}], M: 19.3 kN*m, l: 6760 mm, humidity: dry, M_2n: 14.5 kN*m, M_2l: 5.86 kN*m,
    crack_requirement: no_cracks, gamma_pl: 1.15}
  expect: {R_b1: 27 MPa, R_b2: 19.8 MPa, R_bt1: 1.53 MPa, R_bt2: 1.26 MPa, h_0: 623 mm, y_c: 385.365 mm, N_p: 0 kN,
    xi_R: 0.267943, x: 5.5181 mm, xi: 0.00885731, strength_formula: f5_11, sigma_s: 1390 MPa, M_ult: 37.0985 kN*m,
    M_crc: 55.0901 kN*m, u_bending: 0.520236, M_ult_reduced: 32.2365 kN*m, A_red: 170792 mm^2, y_t: 378.994 mm,
    e_x: 107.878 mm, I_red: 6.98288e+09 mm^4, W_red: 1.84248e+07 mm^3, M_crc_1: 29.8238 kN*m, cracking: uncracked,
    M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, curvature: 0.000106182 1/m, f: 0.505442 mm}
  checks: {concrete_class: pass, topping: pass, bending: pass, light_reinforcement: pass, crack_formation: pass,
    deflection: pass, stage_1: not_applicable, strut: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, transfer_length: not_applicable}
  utilization: {bending: 0.520236, light_reinforcement: 0.5987, deflection: 0.0112154}
  tolerance: 0.00002

- name: beam-service-tee-core-f5-11-uncracked
  origin: computed
  source: 5.1.9, 5.2
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B60, edition: sp63_2018, shape: tee_core, h: 352 mm,
    b: 375 mm, h_1: 241 mm, b_1: 134 mm, b_f: 498 mm, h_f: 68.8 mm, bars: [{A_s: 246 mm^2, y_s: 36 mm, steel: K1400,
    d_s: 12 mm, sigma_sp: 663 MPa, sigma_sp1: 775 MPa}], M: 55.6 kN*m, over_reinforced: capped, l_anchor: 899 mm,
    concrete_transfer: B40, crack_method: deformation_model, M_2n: 23.1 kN*m, M_2l: 15 kN*m, gamma_pl: 1.15}
  expect: {R_b1: 30 MPa, R_b2: 33 MPa, R_bt1: 1.7 MPa, R_bt2: 1.8 MPa, h_0: 316 mm, y_c: 184.531 mm, N_p: 163.098 kN,
    xi_R: 0.294737, x: 17.5137 mm, xi: 0.0554231, strength_formula: f5_11, sigma_s: 1170 MPa, M_ult: 88.4307 kN*m,
    M_crc: 91.0072 kN*m, u_bending: 0.628741, M_ult_reduced: 77.1821 kN*m, l_p: 754.87 mm, A_red: 143079 mm^2,
    y_t: 183.439 mm, e_x: 59.763 mm, I_red: 1.56856e+09 mm^4, W_red: 8.55084e+06 mm^3, M_crc_1: 27.0187 kN*m,
    cracking: uncracked, M_f: -97.7261 kN*m, N_f: -228.353 kN, curvature_1: -0.00243064 1/m, curvature: -0.00166186 1/m}
  checks: {concrete_class: pass, topping: pass, bending: pass, light_reinforcement: pass, transfer_length: pass,
    stage_1: not_applicable, strut: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, deflection: not_applicable}
  utilization: {bending: 0.628741, light_reinforcement: 0.720374, transfer_length: 0.839678}
  tolerance: 0.00002

- name: beam-service-core-f5-13-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B30, load_duration: long, shape: core, h: 362 mm,
    b: 399 mm, h_1: 311 mm, b_1: 143 mm, bars: [{A_s: 977 mm^2, y_s: 59.2 mm, steel: A500, d_s: 28 mm}],
    diagram: trilinear, M: 91.3 kN*m, over_reinforced: capped, l: 4980 mm, f_ult: 64.1 mm,
    curvature_method: deformation_model, M_1: 52.3 kN*m, M_2n: 48.1 kN*m, M_1n: 41.9 kN*m, bars_in_W: ignored}
  expect: {R_b1: 19.8 MPa, R_b2: 15.3 MPa, R_bt1: 1.26 MPa, R_bt2: 1.035 MPa, h_0: 302.8 mm, y_c: 181 mm, N_p: 0 kN,
    xi_R: 0.493392, M_ult_1: 69.5371 kN*m, kappa_1: 0.012436 1/m, x: 67.8423 mm, xi: 0.22405, strength_formula: f5_13,
    sigma_s: 435 MPa, M_ult: 113.996 kN*m, M_crc: 22.1442 kN*m, u_bending: 0.800907, A_red: 140147 mm^2,
    y_t: 175.496 mm, e_x: 60.21 mm, I_red: 1.5379e+09 mm^4, W_red: 8.11144e+06 mm^3, M_crc_1: 6.29315 kN*m,
    cracking: stage_1, sigma_s1: 205.983 MPa, psi_s1: 0.879844, M_f: 257.251 kN*m, N_f: 384.404 kN,
    curvature_1: 0.00791138 1/m, sigma_s_total: 1155.64 MPa, sigma_s_long: 1155.64 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.978583, psi_s_long: 0.978583, l_crc: 318.64 mm, a_crc_long: 1.26121 mm, a_crc_short: 1.26121 mm,
    curvature: 0.0143292 1/m, f: 37.0177 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, service_stress: fail,
    crack_width_long: fail, crack_width_short: fail, deflection: fail, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.752117, bending: 0.800907, service_stress: 2.31127, crack_width_long: 4.20403,
    crack_width_short: 3.15302, deflection: 1.11499}
  tolerance: 0.00002

- name: beam-service-tee-core-f5-19-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.2
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B25, shape: tee_core, h: 684 mm, b: 232 mm, h_1: 565 mm,
    b_f: 546 mm, h_f: 86.2 mm, bars: [{A_s: 2180 mm^2, y_s: 57.2 mm, steel: A400, d_s: 36 mm}, {A_s: 584 mm^2,
    y_s: 83.4 mm, steel: A500, d_s: 22 mm}, {A_s: 168 mm^2, y_s: 656 mm, steel: Bp500, part: insitu}], M: 520 kN*m,
    over_reinforced: capped, l_plug: 89.3 mm, l: 12800 mm, crack_method: deformation_model, humidity: humid,
    M_1: 169 kN*m, M_2n: 153 kN*m, M_1n: 135 kN*m, M_2l: 108 kN*m}
  expect: {R_b1: 11.5 MPa, R_b2: 14.5 MPa, R_bt1: 0.9 MPa, R_bt2: 1.05 MPa, h_0: 621.264 mm, y_c: 385.553 mm, N_p: 0 kN,
    xi_R: 0.493392, M_ult_1: 270.737 kN*m, kappa_1: 0.00447423 1/m, x: 180.385 mm, xi: 0.290352,
    strength_formula: f5_19, sigma_s: 367.959 MPa, M_ult: 564.907 kN*m, M_crc: 51.587 kN*m, u_bending: 0.920505,
    A_red: 212049 mm^2, y_t: 362.301 mm, e_x: 138.62 mm, I_red: 1.06496e+10 mm^4, W_red: 2.93943e+07 mm^3,
    M_crc_1: 50.7407 kN*m, cracking: stage_1, sigma_s1: 122.015 MPa, psi_s1: 0.699314, M_f: 3.56549 kN*m,
    N_f: 1485.24 kN, curvature_1: 0.0026374 1/m, sigma_s_total: 254.917 MPa, sigma_s_long: 226.925 MPa,
    sigma_s_limit: 400 MPa, psi_s_total: 0.856078, psi_s_long: 0.838325, l_crc: 337.314 mm, a_crc_long: 0.224594 mm,
    a_crc_short: 0.248199 mm, x_m_long: 362.8 mm, curvature: 0.00458271 1/m, f: 78.2116 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, void_plug: fail, service_stress: pass,
    crack_width_long: pass, crack_width_short: pass, deflection: pass, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.624222, bending: 0.920505, service_stress: 0.637292, crack_width_long: 0.748646,
    crack_width_short: 0.620496, deflection: 0.916543}
  tolerance: 0.00002

- name: beam-service-trough-model-stage-2
  origin: computed
  source: 5.1.7, 5.2
  member: {kind: composite.beam, concrete_1: B45, concrete_2: B45, shape: trough, h: 403 mm, b: 447 mm, b_1: 159 mm,
    h_f1: 40.5 mm, bars: [{A_s: 1860 mm^2, y_s: 41.4 mm, steel: Bp500, d_s: 4 mm}, {A_s: 947 mm^2, y_s: 358 mm,
    steel: A400}], method: deformation_model, diagram: trilinear, M: 292 kN*m, over_reinforced: capped, l: 6010 mm,
    M_1: 14.6 kN*m, M_2n: 79.2 kN*m, M_1n: 11.6 kN*m, bars_in_W: ignored}
  expect: {R_b1: 25 MPa, R_b2: 25 MPa, R_bt1: 1.5 MPa, R_bt2: 1.5 MPa, h_0: 361.6 mm, y_c: 201.5 mm, N_p: 0 kN,
    xi_R: 0.502242, M_ult_1: 254.896 kN*m, kappa_1: 0.000479242 1/m, M_ult: 254.828 kN*m, M_crc: 35.391 kN*m,
    u_bending: 1.14587, A_red: 195314 mm^2, y_t: 197.36 mm, e_x: 67.1667 mm, I_red: 2.81778e+09 mm^4,
    W_red: 1.20995e+07 mm^3, M_crc_1: 15.2106 kN*m, cracking: stage_2, M_f: 8.20471 kN*m, N_f: -25.9319 kN,
    curvature_1: 0.000228196 1/m, sigma_s_total: 173.8 MPa, sigma_s_long: 173.8 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.628819, psi_s_long: 0.628819, l_crc: 100 mm, a_crc_long: 0.0382511 mm, a_crc_short: 0.0382511 mm,
    x_m_long: 179.473 mm, curvature: 0.00283798 1/m, f: 10.6779 mm}
  checks: {concrete_class: pass, stage_1: pass, bending: fail, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, deflection: pass, light_reinforcement: not_applicable, strut: not_applicable,
    crack_formation: not_applicable, topping: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.0572782, bending: 1.14587, service_stress: 0.3476, crack_width_long: 0.127504,
    crack_width_short: 0.0956277, deflection: 0.266504}
  tolerance: 0.00002
