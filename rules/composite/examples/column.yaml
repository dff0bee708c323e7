# Expected values come from a separate program, written apart from the engine.
- name: column-trough-f5-32-uncracked
  origin: computed
  source: 5.1.9, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B70, concrete_2: B55, shape: trough, h: 766 mm, b: 456 mm, b_1: 222 mm,
    h_f1: 137 mm, bars: [{A_s: 664 mm^2, y_s: 53.8 mm, steel: A400, d_s: 18 mm}, {A_s: 59.6 mm^2, y_s: 95.5 mm,
    steel: Bp1500, d_s: 5 mm}, {A_s: 122 mm^2, y_s: 719 mm, steel: A500}], diagram: trilinear, N: 1370 kN, l: 3950 mm,
    M: 2.26 kN*m, analysis: second_order, l_0: 13100 mm, statics: determinate, N_1: 205 kN, M_2n: 0.619 kN*m,
    N_2n: 956 kN}
  expect: {R_b1: 37 MPa, R_b2: 30 MPa, R_bt1: 1.9 MPa, R_bt2: 1.7 MPa, h_0: 708.765 mm, y_c: 383 mm, N_p: 0 kN,
    xi_R: 0.235714, M_ult_1: 289.852 kN*m, kappa_1: -1.913e-05 1/m, y_t: 381.677 mm, e_a: 25.5333 mm, e_0: 28.506 mm,
    e_r: 22.5606 mm, slenderness: 59.2425, x: 96.6738 mm, xi: 0.136397, strength_formula: f5_32, sigma_s: 428.248 MPa,
    M_ult: 1109.51 kN*m, M_ult_r: 963.722 kN*m, eta: 1, e: 352.948 mm, M_design: 483.539 kN*m, M_design_r: 493.041 kN*m,
    A_red: 346241 mm^2, e_x: 130.535 mm, I_red: 1.72505e+10 mm^4, W_red: 4.51966e+07 mm^3, M_crc: 299.794 kN*m,
    M_crc_1: 105.639 kN*m, cracking: uncracked, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, stage_1: pass, slenderness_limit: pass, strength: pass, strength_reversed: pass,
    stability: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, topping: not_applicable}
  utilization: {stage_1: 0.026331, slenderness_limit: 0.493687, strength: 0.435815, strength_reversed: 0.511601}
  tolerance: 0.00002

- name: column-layers-model-uncracked
  origin: computed
  source: 5.1.7, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B60, concrete_2: B50, shape: layers, h: 738 mm, b: 441 mm,
    layers: [{t: 133 mm, b_2: 1320 mm}, {t: 116 mm, b_1: 573 mm, b_2: 176 mm}, {t: 380 mm, b_1: 405 mm, b_2: 35.6 mm},
    {t: 109 mm, b_1: 706 mm}], b_1: 405 mm, bars: [{A_s: 6000 mm^2, y_s: 29.5 mm, steel: A240, d_s: 10 mm},
    {A_s: 483 mm^2, y_s: 78.4 mm, steel: A1000, d_s: 28 mm}, {A_s: 3010 mm^2, y_s: 689 mm, steel: A400, part: insitu}],
    method: deformation_model, N: 9080 kN, l: 11900 mm, M: 226 kN*m, analysis: second_order, statics: determinate,
    N_l: 8160 kN, M_l: 255 kN*m, M_1: -2.02 kN*m, M_2n: 83.9 kN*m, M_2l: 38.9 kN*m, N_2n: 6350 kN, N_2l: 5620 kN,
    crack_requirement: permeability, bars_in_W: ignored}
  expect: {R_b1: 33 MPa, R_b2: 27.5 MPa, R_bt1: 1.8 MPa, R_bt2: 1.6 MPa, h_0: 704.857 mm, y_c: 433.421 mm, N_p: 0 kN,
    xi_R: 0.356688, M_ult_1: 888.166 kN*m, kappa_1: -0.00558724 1/m, y_t: 413.583 mm, e_a: 24.6 mm, e_0: 69.3283 mm,
    e_r: -20.1283 mm, eta: 1, e: 449.768 mm, M_ult: 624.032 kN*m, kappa: -0.00449879 1/m, eps_b1: 0.000968955,
    eps_b2: 0.00161392, eps_s: 0, M_design: 449.368 kN*m, M_design_r: -2.632 kN*m, A_red: 546936 mm^2, e_x: 126.618 mm,
    I_red: 3.32243e+10 mm^4, W_red: 6.31661e+07 mm^3, M_crc: 1009.4 kN*m, M_crc_1: 131.045 kN*m, cracking: uncracked,
    M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, strength: pass, strength_reversed: pass,
    stability: not_applicable, slenderness_limit: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {stage_1: 0.0679543, strength: 0.720104, strength_reversed: 0.501685}
  tolerance: 0.00002

- name: column-tee-topped-f5-11-stage-2
  origin: computed
  source: 5.1.9, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B50, concrete_2: B50, load_duration: long, shape: tee_topped, h: 329 mm,
    b: 393 mm, b_f: 956 mm, h_f1: 47.6 mm, h_f2: 77.5 mm, bars: [{A_s: 831 mm^2, y_s: 56 mm, steel: A500, d_s: 36 mm},
    {A_s: 191 mm^2, y_s: 280 mm, steel: A1000, part: insitu}], N: 1080 kN, l: 4360 mm, l_0: 9660 mm, N_l: 922 kN,
    M_l: -51.4 kN*m, M_2n: 121 kN*m, N_2n: 757 kN, N_2l: 234 kN, crack_requirement: no_cracks}
  expect: {R_b1: 24.75 MPa, R_b2: 24.75 MPa, R_bt1: 1.44 MPa, R_bt2: 1.44 MPa, h_0: 273 mm, y_c: 200.451 mm, N_p: 0 kN,
    xi_R: 0.493392, y_t: 197.761 mm, e_a: 10.9667 mm, e_0: 10.9667 mm, e_r: 10.9667 mm, slenderness: 103.734,
    phi_l: 1.52423, delta_e: 0.15, D: 16990.3 kN*m^2, N_cr: 1796.99 kN, x: 60.9224 mm, xi: 0.223159,
    strength_formula: f5_11, sigma_s: 435 MPa, M_ult: 349.616 kN*m, M_ult_r: 288.452 kN*m, eta: 2.5063, e: 169.247 mm,
    M_design: 182.786 kN*m, M_design_r: 118.503 kN*m, A_red: 205107 mm^2, e_x: 45.0707 mm, I_red: 1.82817e+09 mm^4,
    W_red: 9.24432e+06 mm^3, M_crc: 61.5251 kN*m, M_crc_1: 17.2144 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN,
    curvature_1: 0 1/m, sigma_s_total: 254.5 MPa, sigma_s_long: 464.132 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.883538, psi_s_long: 0.85003, l_crc: 400 mm, a_crc_long: 0.552336 mm, a_crc_short: 0.382671 mm}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, stability: pass, strength: pass,
    strength_reversed: pass, crack_formation: fail, service_stress: pass, stage_1: not_applicable,
    crack_width_long: not_applicable}
  utilization: {slenderness_limit: 0.864447, stability: 0.601005, strength: 0.52282, strength_reversed: 0.410824,
    service_stress: 0.928264}
  tolerance: 0.00002

- name: column-tee-topped-f5-28-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B50, concrete_2: B45, shape: tee_topped, h: 542 mm, b: 275 mm,
    b_f: 498 mm, h_f1: 107 mm, h_f2: 66.3 mm, bars: [{A_s: 1070 mm^2, y_s: 51.2 mm, steel: Bp500, d_s: 4 mm,
    R_sc: 328 MPa}, {A_s: 339 mm^2, y_s: 78 mm, steel: A500, d_s: 32 mm}, {A_s: 908 mm^2, y_s: 493 mm, steel: B500,
    part: insitu}], N: 4650 kN, l: 3420 mm, M: 1530 kN*m, analysis: second_order, l_0: 8060 mm, statics: determinate,
    N_l: 3880 kN, M_l: 368 kN*m, N_1: 903 kN, M_1: 370 kN*m, M_2n: 390 kN*m, M_1n: 296 kN*m, M_2l: 148 kN*m,
    N_2n: 3260 kN, N_2l: 2860 kN, crack_requirement: no_cracks}
  expect: {R_b1: 27.5 MPa, R_b2: 25 MPa, R_bt1: 1.6 MPa, R_bt2: 1.5 MPa, h_0: 484.352 mm, y_c: 308.957 mm, N_p: 0 kN,
    xi_R: 0.493392, M_ult_1: 314.538 kN*m, y_t: 303.14 mm, e_a: 18.0667 mm, e_0: 352.916 mm, e_r: -316.783 mm,
    slenderness: 50.4619, x: 415.372 mm, xi: 0.857583, strength_formula: f5_28, sigma_s: -130.228 MPa,
    M_ult: 1404.71 kN*m, M_ult_r: 1166.58 kN*m, eta: 1, e: 598.408 mm, M_design: 2782.6 kN*m, M_design_r: -590.19 kN*m,
    A_red: 199022 mm^2, e_x: 89.1394 mm, I_red: 5.3779e+09 mm^4, W_red: 1.77407e+07 mm^3, M_crc: 328.133 kN*m,
    M_crc_1: 43.2267 kN*m, cracking: stage_1, sigma_s1: 554.726 MPa, psi_s1: 0.883171, M_f: 3.20109 kN*m,
    N_f: 1387.12 kN, curvature_1: 0.00841567 1/m, sigma_s_total: 468.322 MPa, sigma_s_long: 234.511 MPa,
    sigma_s_limit: 500 MPa, psi_s_total: 0.861617, psi_s_long: 0.723646, l_crc: 117.602 mm, a_crc_long: 0.0698509 mm,
    a_crc_short: 0.138592 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: fail, slenderness_limit: pass, strength: fail,
    strength_reversed: pass, crack_formation: fail, service_stress: pass, stability: not_applicable,
    crack_width_long: not_applicable}
  utilization: {stage_1: 1.17633, slenderness_limit: 0.420516, strength: 1.9809, strength_reversed: 0,
    service_stress: 0.936644}
  tolerance: 0.00002

- name: column-trough-f5-34
  origin: computed
  source: 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B45, concrete_2: B35, shape: trough, h: 783 mm, b: 382 mm, b_1: 190 mm,
    h_f1: 133 mm, bars: [{A_s: 6140 mm^2, y_s: 35.4 mm, steel: A500, d_s: 22 mm}, {A_s: 2540 mm^2, y_s: 107 mm,
    steel: A400, d_s: 36 mm}, {A_s: 973 mm^2, y_s: 734 mm, steel: A500}], N: 1300 kN, l: 16300 mm,
    analysis: second_order, l_0: 12800 mm, N_l: 1080 kN, M_l: 533 kN*m}
  expect: {R_b1: 25 MPa, R_b2: 19.5 MPa, R_bt1: 1.5 MPa, R_bt2: 1.3 MPa, h_0: 726.648 mm, y_c: 391.5 mm, N_p: 0 kN,
    xi_R: 0.493392, y_t: 352.525 mm, e_a: 27.1667 mm, e_0: 38.975 mm, e_r: -38.975 mm, slenderness: 56.629,
    x: 405.675 mm, xi: 0.558283, strength_formula: f5_34, sigma_s: 308.232 MPa, M_ult: 2161.41 kN*m,
    M_ult_r: 1167.76 kN*m, eta: 1, e: 335.148 mm, M_design: 435.692 kN*m, M_design_r: 445.25 kN*m}
  checks: {concrete_class: pass, slenderness_limit: pass, strength: pass, strength_reversed: pass,
    stage_1: not_applicable, stability: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, topping: not_applicable}
  utilization: {slenderness_limit: 0.471908, strength: 0.201578, strength_reversed: 0.381285}
  tolerance: 0.00002

- name: column-tee-core-f5-19-uncracked
  origin: computed
  source: 5.1.9, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B90, concrete_2: B60, shape: tee_core, h: 511 mm, b: 272 mm, h_1: 326 mm,
    b_1: 92.1 mm, h_ledge: 135 mm, b_f: 649 mm, h_f: 108 mm, bars: [{A_s: 670 mm^2, y_s: 39.5 mm, steel: A600,
    d_s: 32 mm}, {A_s: 596 mm^2, y_s: 472 mm, steel: A500, part: insitu}], N: 3160 kN, l: 11000 mm, M: 18.3 kN*m,
    l_0: 11200 mm, N_l: 2180 kN, M_l: 13.5 kN*m, M_2n: 5.19 kN*m, M_2l: 4.44 kN*m, N_2n: 2210 kN,
    crack_requirement: no_cracks}
  expect: {R_b1: 44 MPa, R_b2: 33 MPa, R_bt1: 2.15 MPa, R_bt2: 1.8 MPa, h_0: 471.5 mm, y_c: 301.153 mm, N_p: 0 kN,
    xi_R: 0.373054, y_t: 295.276 mm, e_a: 18.3333 mm, e_0: 18.3333 mm, e_r: 18.3333 mm, slenderness: 72.0483,
    phi_l: 1.69091, delta_e: 0.15, D: 43974.6 kN*m^2, N_cr: 3459.91 kN, x: 205.442 mm, xi: 0.435721,
    strength_formula: f5_19, sigma_s: 428.041 MPa, M_ult: 1349.84 kN*m, M_ult_r: 1140.81 kN*m, eta: 11.5364,
    e: 467.277 mm, M_design: 1476.59 kN*m, M_design_r: 1226.79 kN*m, A_red: 176814 mm^2, e_x: 85.8694 mm,
    I_red: 4.48315e+09 mm^4, W_red: 1.51829e+07 mm^3, M_crc: 247.839 kN*m, M_crc_1: 17.9626 kN*m, cracking: uncracked,
    M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, stability: pass, strength: fail,
    strength_reversed: fail, crack_formation: pass, stage_1: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {slenderness_limit: 0.600402, stability: 0.913318, strength: 1.0939, strength_reversed: 1.07536}
  tolerance: 0.00002

- name: column-channel-f5-15
  origin: computed
  source: 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B45, concrete_2: B25, shape: channel, h: 474 mm, b: 257 mm, b_1: 83.3 mm,
    bars: [{A_s: 1260 mm^2, y_s: 38.8 mm, steel: A600, d_s: 14 mm}, {A_s: 158 mm^2, y_s: 78.7 mm, steel: K1600,
    d_s: 9 mm}, {A_s: 319 mm^2, y_s: 443 mm, steel: A500}], N: 3290 kN, l: 4490 mm, M: 10.2 kN*m,
    analysis: second_order, l_0: 3530 mm, statics: determinate, N_l: 2070 kN, M_l: 4.64 kN*m, N_1: 382 kN}
  expect: {R_b1: 25 MPa, R_b2: 14.5 MPa, R_bt1: 1.5 MPa, R_bt2: 1.05 MPa, h_0: 430.754 mm, y_c: 237 mm, N_p: 0 kN,
    xi_R: 0.26345, M_ult_1: 139.159 kN*m, kappa_1: 0.000661136 1/m, y_t: 227.256 mm, e_a: 15.8 mm, e_0: 28.6444 mm,
    e_r: 2.95558 mm, slenderness: 25.7981, x: 474 mm, xi: 1.1004, strength_formula: f5_15, sigma_s: -400 MPa,
    M_ult: 473.576 kN*m, M_ult_r: 676.015 kN*m, eta: 1, e: 212.654 mm, M_design: 699.633 kN*m, M_design_r: 719.522 kN*m}
  checks: {concrete_class: pass, stage_1: pass, slenderness_limit: pass, strength: fail, strength_reversed: fail,
    stability: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, topping: not_applicable}
  utilization: {stage_1: 0.219714, slenderness_limit: 0.214984, strength: 1.14405}
  tolerance: 0.00002

- name: column-tee-topped-f5-26
  origin: computed
  source: 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B50, concrete_2: B50, shape: tee_topped, h: 651 mm, b: 173 mm,
    b_f: 462 mm, h_f1: 128 mm, h_f2: 74.5 mm, bars: [{A_s: 145 mm^2, y_s: 39.4 mm, steel: Bp500, d_s: 3 mm},
    {A_s: 141 mm^2, y_s: 621 mm, steel: A500, part: insitu}], N: 2140 kN, l: 14500 mm, M: 491 kN*m,
    analysis: second_order, statics: determinate}
  expect: {R_b1: 27.5 MPa, R_b2: 27.5 MPa, R_bt1: 1.6 MPa, R_bt2: 1.6 MPa, h_0: 611.6 mm, y_c: 402.181 mm, N_p: 0 kN,
    xi_R: 0.502242, y_t: 401.518 mm, e_a: 24.1667 mm, e_0: 254.269 mm, e_r: -205.936 mm, x: 168.735 mm, xi: 0.275891,
    strength_formula: f5_26, sigma_s: 415 MPa, M_ult: 1163.07 kN*m, M_ult_r: 870.749 kN*m, eta: 1, e: 616.387 mm,
    M_design: 1319.07 kN*m, M_design_r: 28.9885 kN*m}
  checks: {concrete_class: pass, topping: pass, strength: fail, strength_reversed: pass, stage_1: not_applicable,
    stability: not_applicable, slenderness_limit: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 1.13413, strength_reversed: 0.0332915}
  tolerance: 0.00002

- name: column-layers-f5-6
  origin: computed
  source: 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B70, concrete_2: B60, shape: layers, h: 349 mm, b: 394 mm,
    layers: [{t: 67 mm, b_2: 962 mm}, {t: 44 mm, b_1: 512 mm, b_2: 158 mm}, {t: 172 mm, b_1: 242 mm, b_2: 152 mm},
    {t: 66 mm, b_1: 630 mm}], b_1: 242 mm, bars: [{A_s: 198 mm^2, y_s: 45.6 mm, steel: Bp500, d_s: 8 mm},
    {A_s: 118 mm^2, y_s: 305 mm, steel: A600, part: insitu}], N: 2120 kN, l: 4930 mm, M: 0.156 kN*m,
    analysis: second_order, l_0: 4180 mm, N_l: 1110 kN, M_l: 0.143 kN*m}
  expect: {R_b1: 37 MPa, R_b2: 33 MPa, R_bt1: 1.9 MPa, R_bt2: 1.8 MPa, h_0: 303.4 mm, y_c: 195.162 mm, N_p: 0 kN,
    xi_R: 0.429767, y_t: 193.472 mm, e_a: 11.6333 mm, e_0: 11.6333 mm, e_r: 11.6333 mm, slenderness: 37.7834,
    x: 68.1585 mm, xi: 0.224649, strength_formula: f5_6, sigma_s: 415 MPa, M_ult: 592.916 kN*m, M_ult_r: 561.874 kN*m,
    eta: 1, e: 159.505 mm, M_design: 338.15 kN*m, M_design_r: 261.103 kN*m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, strength: pass, strength_reversed: pass,
    stage_1: not_applicable, stability: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {slenderness_limit: 0.314862, strength: 0.570317, strength_reversed: 0.464701}
  tolerance: 0.00002

- name: column-tee-topped-model-stage-2
  origin: computed
  source: 5.1.7, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B100, concrete_2: B70, load_duration: long, shape: tee_topped, h: 660 mm,
    b: 382 mm, b_f: 712 mm, h_f1: 125 mm, h_f2: 62.6 mm, bars: [{A_s: 5670 mm^2, y_s: 53.4 mm, steel: A500, d_s: 22 mm},
    {A_s: 1590 mm^2, y_s: 612 mm, steel: A500, part: insitu}], method: deformation_model, diagram: trilinear,
    N: 8300 kN, l: 12200 mm, M: 3590 kN*m, l_0: 13400 mm, N_1: 1920 kN, M_2n: 1110 kN*m, M_2l: 506 kN*m, N_2n: 5810 kN,
    bars_in_W: ignored}
  expect: {R_b1: 42.75 MPa, R_b2: 33.3 MPa, R_bt1: 1.98 MPa, R_bt2: 1.71 MPa, h_0: 606.6 mm, y_c: 376.565 mm, N_p: 0 kN,
    xi_R: 0.39397, M_ult_1: 1422.61 kN*m, kappa_1: 0.000278935 1/m, y_t: 355.438 mm, e_a: 22 mm, e_0: 453.657 mm,
    e_r: -453.657 mm, slenderness: 68.2464, phi_l: 2, delta_e: 0.687359, D: 134350 kN*m^2, N_cr: 7384.62 kN,
    A_red: 345722 mm^2, e_x: 102.38 mm, I_red: 1.49838e+10 mm^4, W_red: 3.19378e+07 mm^3, M_crc: 742.864 kN*m,
    M_crc_1: 129.671 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, sigma_s_total: 67.0671 MPa,
    sigma_s_long: -17.6587 MPa, sigma_s_limit: 500 MPa, psi_s_total: 0.931911, psi_s_long: 0.2, l_crc: 244.561 mm,
    a_crc_long: 0 mm, a_crc_short: 0.038213 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, slenderness_limit: pass, stability: fail, strength: fail,
    strength_reversed: fail, service_stress: pass, crack_width_long: pass, crack_width_short: pass,
    crack_formation: not_applicable}
  utilization: {stage_1: 0.137283, slenderness_limit: 0.56872, stability: 1.12396, service_stress: 0.134134,
    crack_width_long: 0, crack_width_short: 0.0955325}
  tolerance: 0.00002

- name: column-core-model-uncracked
  origin: computed
  source: 5.1.7, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B50, concrete_2: B40, edition: sp63_2018, gamma_b3: 0.85, shape: core,
    h: 442 mm, b: 223 mm, h_1: 355 mm, bars: [{A_s: 156 mm^2, y_s: 31.4 mm, steel: A240, d_s: 18 mm}, {A_s: 122 mm^2,
    y_s: 394 mm, steel: A240, part: insitu}, {A_s: 290 mm^2, y_s: 247 mm, steel: A400}], method: deformation_model,
    N: 2670 kN, l: 10000 mm, M: 185 kN*m, l_0: 5440 mm, N_l: 1150 kN, M_l: -9.1 kN*m, N_1: 463 kN, M_2n: 81 kN*m,
    N_2n: 1870 kN, N_2l: 764 kN, gamma_pl: 1.15}
  expect: {R_b1: 27.5 MPa, R_b2: 18.7 MPa, R_bt1: 1.6 MPa, R_bt2: 1.4 MPa, h_0: 410.6 mm, y_c: 221 mm, N_p: 0 kN,
    xi_R: 0.615385, M_ult_1: 52.2813 kN*m, kappa_1: 0.00125393 1/m, y_t: 219.148 mm, e_a: 16.6667 mm, e_0: 71.14 mm,
    e_r: -71.14 mm, slenderness: 42.6351, phi_l: 1.30227, delta_e: 0.16095, D: 16249.5 kN*m^2, N_cr: 5419.28 kN,
    eta: 1.97116, e: 327.977 mm, M_ult: -24.0625 kN*m, M_design: 369.466 kN*m, M_design_r: -185 kN*m,
    A_red: 100534 mm^2, e_x: 73.5882 mm, I_red: 1.62129e+09 mm^4, W_red: 7.39815e+06 mm^3, M_crc: 154.992 kN*m,
    M_crc_1: 13.6052 kN*m, cracking: uncracked, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, slenderness_limit: pass, stability: pass, strength: fail,
    strength_reversed: fail, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {stage_1: 0.200572, slenderness_limit: 0.355292, stability: 0.492685}
  tolerance: 0.00002

- name: column-tee-slab-f5-22-stage-2
  origin: computed
  source: 5.1.9, 5.1.16, 5.2
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: tee_slab, h: 691 mm, b: 462 mm,
    b_f: 1060 mm, h_f: 134 mm, bars: [{A_s: 309 mm^2, y_s: 57.7 mm, steel: Bp500, d_s: 5 mm}, {A_s: 587 mm^2,
    y_s: 642 mm, steel: A240, part: insitu}], diagram: trilinear, N: 4160 kN, l: 7290 mm, M: 1320 kN*m, l_0: 9280 mm,
    N_1: 404 kN, M_2n: 607 kN*m, N_2n: 2910 kN, N_2l: 1450 kN, crack_requirement: permeability, bars_in_W: ignored}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 633.3 mm, y_c: 401.379 mm, N_p: 0 kN,
    xi_R: 0.502242, M_ult_1: 108.157 kN*m, kappa_1: 0.000245907 1/m, y_t: 389.242 mm, e_a: 23.0333 mm, e_0: 329.445 mm,
    e_r: -329.445 mm, slenderness: 43.9684, phi_l: 2, delta_e: 0.476766, D: 62194.2 kN*m^2, N_cr: 7127.77 kN,
    x: 444.127 mm, xi: 0.701291, strength_formula: f5_22, sigma_s: 105.085 MPa, M_ult: 1835.53 kN*m,
    M_ult_r: 1621.07 kN*m, eta: 2.40172, e: 1122.78 mm, M_design: 4670.76 kN*m, M_design_r: -319.018 kN*m,
    A_red: 383036 mm^2, e_x: 113.268 mm, I_red: 1.70524e+10 mm^4, W_red: 4.2761e+07 mm^3, M_crc: 389.392 kN*m,
    M_crc_1: 54.3479 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, sigma_s_total: 238.554 MPa,
    sigma_s_long: 1397.17 MPa, sigma_s_limit: 500 MPa, psi_s_total: 0.952137, psi_s_long: 0.978174, l_crc: 200 mm,
    a_crc_long: 0.956676 mm, a_crc_short: 0.386904 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, slenderness_limit: pass, stability: pass, strength: fail,
    strength_reversed: pass, service_stress: fail, crack_width_long: fail, crack_width_short: fail,
    crack_formation: not_applicable}
  utilization: {stage_1: 0.0900596, slenderness_limit: 0.366403, stability: 0.583632, strength: 2.54464,
    strength_reversed: 0, service_stress: 2.79435, crack_width_long: 4.78338, crack_width_short: 1.28968}
  tolerance: 0.00002

- name: column-tee-core-f5-13
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B80, concrete_2: B70, shape: tee_core, h: 430 mm, b: 353 mm, h_1: 396 mm,
    b_1: 249 mm, h_ledge: 62.4 mm, b_f: 851 mm, h_f: 101 mm, bars: [{A_s: 3000 mm^2, y_s: 45.8 mm, steel: A400,
    d_s: 28 mm}, {A_s: 252 mm^2, y_s: 105 mm, steel: Bp1600, d_s: 3 mm}, {A_s: 2300 mm^2, y_s: 396 mm, steel: B500,
    part: insitu}], N: 1370 kN, l: 6760 mm, M: 287 kN*m, l_0: 3130 mm, N_l: 1100 kN, M_l: -66.9 kN*m, M_1: 63.3 kN*m}
  expect: {R_b1: 41 MPa, R_b2: 37 MPa, R_bt1: 2.1 MPa, R_bt2: 1.9 MPa, h_0: 379.613 mm, y_c: 255.943 mm, N_p: 0 kN,
    xi_R: 0.217521, M_ult_1: 337.072 kN*m, kappa_1: 0.00202695 1/m, y_t: 247.897 mm, e_a: 14.3333 mm, e_0: 217.534 mm,
    e_r: -217.534 mm, slenderness: 24.1171, phi_l: 1.28, delta_e: 0.505894, D: 46244.7 kN*m^2, N_cr: 46587.9 kN,
    x: 59.4201 mm, xi: 0.156528, strength_formula: f5_13, sigma_s: 430.59 MPa, M_ult: 965.148 kN*m,
    M_ult_r: 828.547 kN*m, eta: 1.0303, e: 421.635 mm, M_design: 577.64 kN*m, M_design_r: -95.1214 kN*m}
  checks: {concrete_class: pass, topping: fail, stage_1: pass, slenderness_limit: pass, stability: pass, strength: pass,
    strength_reversed: pass, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {stage_1: 0.187794, slenderness_limit: 0.200976, stability: 0.0294068, strength: 0.598499,
    strength_reversed: 0}
  tolerance: 0.00002

- name: column-core-f5-13
  origin: computed
  source: 5.1.9, 5.1.16
  member: {kind: composite.column, concrete_1: B80, concrete_2: B60, edition: sp63_2018, load_duration: long,
    shape: core, h: 795 mm, b: 216 mm, h_1: 610 mm, b_1: 106 mm, bars: [{A_s: 3580 mm^2, y_s: 54.5 mm, steel: A240,
    d_s: 36 mm}, {A_s: 3350 mm^2, y_s: 763 mm, steel: A240, part: insitu}], diagram: trilinear, N: 5580 kN, l: 4430 mm,
    M: 1330 kN*m, l_0: 13400 mm, N_l: 3690 kN, M_l: 1010 kN*m}
  expect: {R_b1: 36.9 MPa, R_b2: 29.7 MPa, R_bt1: 1.89 MPa, R_bt2: 1.62 MPa, h_0: 740.5 mm, y_c: 397.5 mm, N_p: 0 kN,
    xi_R: 0.524303, y_t: 395.621 mm, e_a: 26.5 mm, e_0: 240.231 mm, e_r: -240.231 mm, slenderness: 58.3886,
    phi_l: 1.70151, delta_e: 0.302177, D: 174856 kN*m^2, N_cr: 9611.04 kN, x: 648.797 mm, xi: 0.876161,
    strength_formula: f5_13, sigma_s: -100.661 MPa, M_ult: 2344.86 kN*m, M_ult_r: 2567 kN*m, eta: 2.38426,
    e: 913.892 mm, M_design: 5099.52 kN*m, M_design_r: 709.49 kN*m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, stability: pass, strength: fail,
    strength_reversed: pass, stage_1: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {slenderness_limit: 0.486572, stability: 0.580582, strength: 2.17477, strength_reversed: 0.276389}
  tolerance: 0.00002

- name: slenderness-14
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 2141.969498694 mm}
  expect: {e_a: 17.6667 mm, e_0: 87.26 mm, e_r: -87.26 mm, slenderness: 14, eta: 1}
  checks: {slenderness_limit: pass, strength: pass, strength_reversed: pass, stability: not_applicable}
  utilization: {slenderness_limit: 0.116667, strength: 0.583614, strength_reversed: 0.268929}
  tolerance: 0.00002

- name: slenderness-past-14
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 2145.029455 mm}
  expect: {e_a: 17.6667 mm, e_0: 87.26 mm, e_r: -87.26 mm, slenderness: 14.02, phi_l: 2, delta_e: 0.164641,
    N_cr: 60938.7 kN, eta: 1.0155}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 0.116833, stability: 0.0152612, strength: 0.586296, strength_reversed: 0.268929}
  tolerance: 0.00002

- name: slenderness-120
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 130 kN, M: 71 kN*m, l: 3700 mm, l_0: 18359.738560230 mm}
  expect: {e_a: 17.6667 mm, e_0: 557.07 mm, e_r: -557.07 mm, slenderness: 120, phi_l: 2, delta_e: 1.05107,
    N_cr: 515.011 kN, eta: 1.33765}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 1, stability: 0.252422, strength: 0.460269, strength_reversed: 0}
  tolerance: 0.00002

- name: slenderness-past-120
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 130 kN, M: 71 kN*m, l: 3700 mm, l_0: 18390.338124 mm}
  expect: {e_a: 17.6667 mm, e_0: 557.07 mm, e_r: -557.07 mm, slenderness: 120.2, phi_l: 2, delta_e: 1.05107,
    N_cr: 513.299 kN, eta: 1.33916}
  checks: {slenderness_limit: fail, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 1.00167, stability: 0.253264, strength: 0.460675, strength_reversed: 0}
  tolerance: 0.00002

- name: large-eccentricity
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 83 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, M_l: -60 kN*m}
  expect: {e_a: 17.6667 mm, e_0: 866.338 mm, e_r: -866.338 mm, slenderness: 28.105, phi_l: 1, delta_e: 1.5,
    N_cr: 10906.1 kN, eta: 1.00767}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 0.234208, stability: 0.0076104, strength: 0.356423, strength_reversed: 0}
  tolerance: 0.00002

- name: long-column
  origin: computed
  source: 5.1.15, 5.1.16
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 12700 mm, l_0: 4300 mm, N_l: 1500 kN}
  expect: {e_a: 21.1667 mm, e_0: 87.26 mm, e_r: -87.26 mm, slenderness: 28.105, phi_l: 2, delta_e: 0.164641,
    N_cr: 15164.3 kN, eta: 1.06534}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 0.234208, stability: 0.0613282, strength: 0.594918, strength_reversed: 0.268929}
  tolerance: 0.00002

- name: least-accidental-eccentricity
  origin: computed
  source: "5.1.15"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 280 mm, b: 270 mm, h_1: 210 mm,
    bars: [{A_s: 628 mm^2, y_s: 37 mm, steel: A500}, {A_s: 628 mm^2, y_s: 243 mm, steel: A500, part: insitu}],
    N: 930 kN, l: 3700 mm, l_0: 4300 mm}
  expect: {e_a: 10 mm, e_0: 10 mm, e_r: 10 mm, slenderness: 53.1987, phi_l: 2, delta_e: 0.15, N_cr: 2327.72 kN,
    eta: 1.66537}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 0.443323, stability: 0.399533, strength: 0.69222, strength_reversed: 0.662092}
  tolerance: 0.00002

- name: crushed
  origin: computed
  source: "5.1.9"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 3100 kN, l: 3700 mm, l_0: 1900 mm}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, y_t: 254.084 mm, e_a: 17.6667 mm, e_0: 17.6667 mm, e_r: 17.6667 mm, slenderness: 12.4185, x: 530 mm,
    xi: 1.09731, strength_formula: f5_13, sigma_s: -400 MPa, M_ult: 570.943 kN*m, M_ult_r: 738.739 kN*m, eta: 1,
    e: 224.751 mm, M_design: 696.727 kN*m, M_design_r: 776.806 kN*m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, strength: fail, strength_reversed: fail,
    stage_1: not_applicable, stability: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {slenderness_limit: 0.103487, strength: 1.04147}
  tolerance: 0.00002

- name: crushed-by-model
  origin: computed
  source: "5.1.7"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 3100 kN, l: 3700 mm, l_0: 1900 mm, method: deformation_model}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, y_t: 254.084 mm, e_a: 17.6667 mm, e_0: 17.6667 mm, e_r: 17.6667 mm,
    slenderness: 12.4185, eta: 1, e: 224.751 mm, M_design: 20.9275 kN*m, M_design_r: 88.6058 kN*m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, strength: fail, strength_reversed: fail,
    stage_1: not_applicable, stability: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {slenderness_limit: 0.103487}
  tolerance: 0.00002

- name: near-squash-by-model
  origin: computed
  source: "5.1.7"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 226 mm^2, y_s: 47 mm, steel: A500}, {A_s: 4020 mm^2, y_s: 487 mm, steel: A500, part: insitu}],
    N: 3790 kN, l: 3700 mm, l_0: 1900 mm, method: deformation_model, load_duration: long}
  expect: {R_b1: 15.3 MPa, R_b2: 10.35 MPa, R_bt1: 1.035 MPa, R_bt2: 0.81 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, y_t: 290.685 mm, e_a: 17.6667 mm, e_0: 17.6667 mm, e_r: 25.6845 mm,
    slenderness: 12.4185, eta: 1, e: 261.351 mm, M_ult: 358.152 kN*m, M_design: 164.301 kN*m, M_design_r: 0 kN*m}
  checks: {concrete_class: pass, topping: pass, slenderness_limit: pass, strength: fail, strength_reversed: fail,
    stage_1: not_applicable, stability: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {slenderness_limit: 0.103487}
  tolerance: 0.00002

- name: cracks-unchecked
  origin: computed
  source: "5.2.3"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, N_2n: 700 kN}
  checks: {service_stress: not_applicable}
  warnings: [force_without_moment]
  tolerance: 0.00002

- name: weak-face-by-model
  origin: computed
  source: 5.1.7, 5.1.15
  member: {kind: composite.column, concrete_1: B40, concrete_2: B15, shape: trough, b: 410 mm, h: 390 mm, b_1: 120 mm,
    h_f1: 100 mm, l: 3100 mm, l_0: 3100 mm, method: deformation_model, bars: [{A_s: 402 mm^2, y_s: 45 mm, steel: A500},
    {A_s: 1232 mm^2, y_s: 355 mm, steel: A500}], N: 2570 kN}
  expect: {R_b1: 22 MPa, R_b2: 8.5 MPa, R_bt1: 1.4 MPa, R_bt2: 0.75 MPa, h_0: 345 mm, y_c: 195 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, y_t: 210.338 mm, e_a: 13 mm, e_0: 13 mm, e_r: 15.3378 mm, slenderness: 27.5352,
    phi_l: 2, delta_e: 0.15, D: 16242.9 kN*m^2, N_cr: 16681.7 kN, eta: 1.18212, e: 180.705 mm, M_ult: 178.706 kN*m,
    kappa: -0.000302394 1/m, eps_b1: 0.00141123, eps_b2: 0.00141123, eps_s: 0, M_design: 78.9127 kN*m,
    M_design_r: 7.17879 kN*m}
  checks: {concrete_class: pass, slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: fail,
    stage_1: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, topping: not_applicable}
  utilization: {slenderness_limit: 0.22946, stability: 0.154061, strength: 0.846495}
  tolerance: 0.00002

- name: weak-face-holds-by-model
  origin: computed
  source: 5.1.7, 5.1.15
  member: {kind: composite.column, concrete_1: B40, concrete_2: B15, shape: trough, b: 410 mm, h: 390 mm, b_1: 120 mm,
    h_f1: 100 mm, l: 47 m, l_0: 9 m, method: deformation_model, bars: [{A_s: 402 mm^2, y_s: 45 mm, steel: A500},
    {A_s: 1232 mm^2, y_s: 355 mm, steel: A500}], N: 310 kN}
  expect: {R_b1: 22 MPa, R_b2: 8.5 MPa, R_bt1: 1.4 MPa, R_bt2: 0.75 MPa, h_0: 345 mm, y_c: 195 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, y_t: 210.338 mm, e_a: 78.3333 mm, e_0: 78.3333 mm, e_r: 78.3333 mm,
    slenderness: 79.9408, phi_l: 2, delta_e: 0.200855, D: 15170.6 kN*m^2, N_cr: 1848.49 kN, eta: 1.2015, e: 259.455 mm,
    M_ult: 109.2 kN*m, kappa: 0.00083715 1/m, eps_b1: 0.000295598, eps_b2: 0.000211883, eps_s: 0,
    M_design: 33.9311 kN*m, M_design_r: 24.4216 kN*m}
  checks: {concrete_class: pass, slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass,
    stage_1: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, topping: not_applicable}
  utilization: {slenderness_limit: 0.666173, stability: 0.167705, strength: 0.310723, strength_reversed: 0.124377}
  tolerance: 0.00002

- name: unit-wholly-compressed
  origin: computed
  source: "5.1.7"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 2300 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, N_1: 2150 kN, M_1: -140 kN*m}
  expect: {M_ult_1: -153.509 kN*m}
  checks: {stage_1: fail}
  tolerance: 0.00002

- name: raised-unit-wholly-compressed
  origin: computed
  source: "5.1.7"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, bars: [{A_s: 402 mm^2,
    y_s: 130 mm, steel: A500}, {A_s: 402 mm^2, y_s: 380 mm, steel: A500}], N: 2300 kN, M: 71 kN*m, l: 3700 mm,
    l_0: 4300 mm, layers: [{t: 110 mm, b_2: 270 mm}, {t: 330 mm, b_1: 270 mm}, {t: 90 mm, b_2: 270 mm}], N_1: 1630 kN,
    M_1: -3 kN*m}
  expect: {M_ult_1: 10.0868 kN*m, kappa_1: 0.00137585 1/m}
  checks: {stage_1: pass}
  utilization: {stage_1: 0.887655}
  tolerance: 0.00002

- name: second-order-with-length
  origin: computed
  source: "5.1.16"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, analysis: second_order}
  expect: {e_a: 17.6667 mm, e_0: 87.26 mm, e_r: -87.26 mm, slenderness: 28.105, eta: 1}
  checks: {slenderness_limit: pass, strength: pass, strength_reversed: pass, stability: not_applicable}
  utilization: {slenderness_limit: 0.234208, strength: 0.583614, strength_reversed: 0.268929}
  absent: [N_cr, W_red, M_crc, M_crc_1]
  tolerance: 0.00002

- name: second-order-without-length
  origin: computed
  source: "5.1.16"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, analysis: second_order}
  expect: {e_a: 17.6667 mm, e_0: 87.26 mm, e_r: -87.26 mm, eta: 1}
  checks: {strength: pass, strength_reversed: pass, stability: not_applicable, slenderness_limit: not_applicable}
  utilization: {strength: 0.583614, strength_reversed: 0.268929}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: determinate-towards-the-bottom
  origin: computed
  source: "5.1.15"
  member: {kind: composite.column, concrete_1: B40, concrete_2: B15, shape: trough, b: 410 mm, h: 390 mm, b_1: 120 mm,
    h_f1: 100 mm, l: 3100 mm, l_0: 3100 mm, bars: [{A_s: 402 mm^2, y_s: 45 mm, steel: A500}, {A_s: 1232 mm^2,
    y_s: 355 mm, steel: A500}], N: 1300 kN, statics: determinate}
  expect: {e_a: 13 mm, e_0: 13 mm, e_r: 28.3378 mm, slenderness: 27.5352, phi_l: 2, delta_e: 0.15, N_cr: 16681.7 kN,
    eta: 1.08452}
  checks: {slenderness_limit: pass, stability: pass, strength: pass, strength_reversed: pass}
  utilization: {slenderness_limit: 0.22946, stability: 0.0779299, strength: 0.53276, strength_reversed: 0.666865}
  tolerance: 0.00002
