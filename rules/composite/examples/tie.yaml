# Expected values come from a separate program, written apart from the engine.
- name: tie-tee-topped
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B25, concrete_2: B30, load_duration: long, shape: tee_topped, h: 338 mm,
    b: 397 mm, b_f: 539 mm, h_f1: 44.2 mm, h_f2: 41.2 mm, bars: [{A_s: 159 mm^2, y_s: 34.8 mm, steel: Bp500, d_s: 8 mm},
    {A_s: 62.7 mm^2, y_s: 96.7 mm, steel: A400, d_s: 18 mm}, {A_s: 34.6 mm^2, y_s: 311 mm, steel: A400, part: insitu}],
    N: 36.5 kN, M: 4.51 kN*m}
  expect: {R_b1: 13.05 MPa, R_b2: 15.3 MPa, R_bt1: 0.945 MPa, R_bt2: 1.035 MPa, h_0: 285.694 mm, y_c: 179.468 mm,
    N_p: 0 kN, xi_R: 0.502242, e_0: 123.562 mm, e: 3.60022 mm, force_position: between, M_design: 0.131408 kN*m,
    N_ult: 100.04 kN, N_crc: 232.302 kN, M_ult: 3.13278 kN*m, M_design_c: 9.31091 kN*m, M_ult_c: 22.7469 kN*m,
    k_crc: 2.58855}
  checks: {concrete_class: pass, topping: fail, strength: pass, light_reinforcement: pass, stage_1: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 0.409326}
  tolerance: 0.00002

- name: tie-layers-model
  origin: computed
  source: 5.1.7, 5.1.19
  member: {kind: composite.tie, concrete_1: B80, concrete_2: B80, shape: layers, h: 384 mm, b: 440 mm,
    layers: [{t: 77 mm, b_2: 531 mm}, {t: 77 mm, b_1: 572 mm, b_2: 176 mm}, {t: 176 mm, b_1: 321 mm, b_2: 119 mm},
    {t: 54 mm, b_1: 704 mm}], b_1: 321 mm, bars: [{A_s: 686 mm^2, y_s: 39.5 mm, steel: A500, d_s: 32 mm},
    {A_s: 1170 mm^2, y_s: 335 mm, steel: A240, part: insitu}], method: deformation_model, diagram: trilinear, N: 132 kN,
    M: 4.16 kN*m}
  expect: {R_b1: 41 MPa, R_b2: 41 MPa, R_bt1: 2.1 MPa, R_bt2: 2.1 MPa, h_0: 344.5 mm, y_c: 194.513 mm, N_p: 0 kN,
    xi_R: 0.413187, kappa_1: 0 1/m, e_0: 31.5152 mm, e: 123.498 mm, force_position: between, M_design: 16.3017 kN*m,
    N_ult: 544.11 kN, N_crc: 735.164 kN, M_ult: 85.3628 kN*m, kappa: 0.00109731 1/m, eps_b1: 0, eps_b2: 0,
    eps_s: 0.000560011, k_crc: 4.89082}
  checks: {concrete_class: pass, topping: pass, strength: pass, light_reinforcement: pass, stage_1: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 0.242598}
  tolerance: 0.00002

- name: tie-layers-f8-9
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.19
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B15, shape: layers, h: 412 mm, b: 306 mm,
    layers: [{t: 59 mm, b_2: 400 mm}, {t: 81 mm, b_1: 398 mm, b_2: 122 mm}, {t: 202 mm, b_1: 204 mm, b_2: 102 mm},
    {t: 70 mm, b_1: 490 mm}], b_1: 204 mm, bars: [{A_s: 120 mm^2, y_s: 36.6 mm, steel: A400, d_s: 36 mm},
    {A_s: 39.8 mm^2, y_s: 86.2 mm, steel: A400, d_s: 14 mm}, {A_s: 43 mm^2, y_s: 376 mm, steel: Bp500, part: insitu},
    {A_s: 227 mm^2, y_s: 317 mm, steel: A400}], diagram: trilinear, N: 14 kN, M: 5 kN*m, M_1: 1.1 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 8.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.75 MPa, h_0: 363.047 mm, y_c: 209.846 mm, N_p: 0 kN,
    xi_R: 0.533333, M_ult_1: 17.8611 kN*m, kappa_1: 0.000437881 1/m, e_0: 357.143 mm, e: 196.25 mm,
    force_position: outside, M_design: 2.7475 kN*m, N_ult: 153.225 kN, N_crc: 263.08 kN, x: 0 mm, xi: 0,
    strength_formula: f8_9, sigma_s: 350 MPa, M_ult: 14.964 kN*m, k_crc: 4.40353}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, strength: pass, light_reinforcement: pass,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {stage_1: 0.0615864, strength: 0.183607}
  tolerance: 0.00002

- name: tie-trough
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B60, concrete_2: B40, gamma_b3: 0.85, shape: trough, h: 557 mm, b: 301 mm,
    b_1: 161 mm, h_ledge: 94.2 mm, h_f1: 110 mm, bars: [{A_s: 2010 mm^2, y_s: 51.1 mm, steel: A500, d_s: 28 mm},
    {A_s: 1290 mm^2, y_s: 515 mm, steel: A500}, {A_s: 257 mm^2, y_s: 304 mm, steel: A400, group: none}],
    diagram: trilinear, N: 799 kN, M: 60.5 kN*m}
  expect: {R_b1: 33 MPa, R_b2: 18.7 MPa, R_bt1: 1.8 MPa, R_bt2: 1.4 MPa, h_0: 505.9 mm, y_c: 278.5 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 75.7196 mm, e: 151.68 mm, force_position: between, M_design: 121.193 kN*m, N_ult: 1435.5 kN,
    N_crc: 498.549 kN, M_ult: 260.317 kN*m, M_design_c: 249.463 kN*m, M_ult_c: 405.611 kN*m, k_crc: 0.479762}
  checks: {concrete_class: pass, strength: pass, stage_1: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    topping: not_applicable}
  utilization: {strength: 0.615031}
  tolerance: 0.00002

- name: tie-channel-f5-15
  origin: computed
  source: 5.1.9, 5.1.19
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B15, shape: channel, h: 808 mm, b: 395 mm, b_1: 184 mm,
    bars: [{A_s: 500 mm^2, y_s: 61.4 mm, steel: Bp1600, d_s: 8 mm, R_s: 1290 MPa}, {A_s: 553 mm^2, y_s: 762 mm,
    steel: A600}], N: 322 kN, M: 218 kN*m, N_1: 43.6 kN}
  expect: {R_b1: 17 MPa, R_b2: 8.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.75 MPa, h_0: 746.6 mm, y_c: 404 mm, N_p: 0 kN,
    xi_R: 0.281407, M_ult_1: 463.226 kN*m, kappa_1: 4.28459e-05 1/m, e_0: 677.019 mm, e: 334.419 mm,
    force_position: outside, M_design: 107.683 kN*m, N_ult: 932.56 kN, N_crc: 491.839 kN, x: 20.6848 mm, xi: 0.0277053,
    strength_formula: f5_15, sigma_s: 1290 MPa, M_ult: 229.924 kN*m, k_crc: 0.336752}
  checks: {concrete_class: pass, stage_1: pass, strength: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    topping: not_applicable}
  utilization: {stage_1: 0.0425027, strength: 0.468341}
  tolerance: 0.00002

- name: tie-trough-f5-32-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B80, concrete_2: B90, shape: trough, h: 385 mm, b: 190 mm, b_1: 86.9 mm,
    h_f1: 69.7 mm, bars: [{A_s: 1950 mm^2, y_s: 35.2 mm, steel: A240, d_s: 36 mm}, {A_s: 91.7 mm^2, y_s: 358 mm,
    steel: A600}, {A_s: 112 mm^2, y_s: 233 mm, steel: A400, group: none}], N: 211 kN, M: 66.4 kN*m, N_1: 19.5 kN,
    M_1: 0.246 kN*m, M_2n: 8.17 kN*m, M_1n: 0.197 kN*m, M_2l: 6.39 kN*m, N_2n: 148 kN}
  expect: {R_b1: 41 MPa, R_b2: 44 MPa, R_bt1: 2.1 MPa, R_bt2: 2.15 MPa, h_0: 349.8 mm, y_c: 192.5 mm, N_p: 0 kN,
    xi_R: 0.517012, M_ult_1: 134.152 kN*m, kappa_1: -0.000924354 1/m, e_0: 314.692 mm, e: 157.392 mm,
    force_position: outside, M_design: 33.2097 kN*m, N_ult: 457.184 kN, N_crc: 276.516 kN, x: 20.7728 mm, xi: 0.0593848,
    strength_formula: f5_32, sigma_s: 210 MPa, M_ult: 66.7642 kN*m, k_crc: 0.347493, A_red: 83792.7 mm^2,
    y_t: 176.028 mm, e_x: 76.4137 mm, I_red: 1.12709e+09 mm^4, W_red: 6.40291e+06 mm^3, M_crc: 18.5972 kN*m,
    M_crc_1: 19.093 kN*m, cracking: uncracked, M_f: 0.0641949 kN*m, N_f: -0.234438 kN, curvature_1: 6.59847e-06 1/m}
  checks: {concrete_class: pass, stage_1: pass, strength: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    topping: not_applicable}
  utilization: {stage_1: 0.0389103, strength: 0.497418}
  tolerance: 0.00002

- name: tie-core-f8-9-uncracked
  origin: computed
  source: 5.1.9, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B50, concrete_2: B55, load_duration: long, shape: core, h: 609 mm,
    b: 361 mm, h_1: 505 mm, b_1: 165 mm, h_ledge: 150 mm, bars: [{A_s: 346 mm^2, y_s: 41.7 mm, steel: A400, d_s: 14 mm},
    {A_s: 229 mm^2, y_s: 571 mm, steel: A500, part: insitu}], diagram: trilinear, N: 109 kN, M: 67.6 kN*m,
    M_2n: 27.5 kN*m, N_2n: 76.5 kN, bars_in_W: ignored}
  expect: {R_b1: 24.75 MPa, R_b2: 27 MPa, R_bt1: 1.44 MPa, R_bt2: 1.53 MPa, h_0: 567.3 mm, y_c: 304.5 mm, N_p: 0 kN,
    xi_R: 0.533333, e_0: 620.183 mm, e: 357.383 mm, force_position: outside, M_design: 38.9548 kN*m, N_ult: 220.715 kN,
    N_crc: 552.951 kN, x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 350 MPa, M_ult: 6.85682 kN*m, k_crc: 0.90967,
    A_red: 225694 mm^2, y_t: 305.095 mm, e_x: 101.015 mm, I_red: 7.09019e+09 mm^4, W_red: 2.24928e+07 mm^3,
    M_crc: 63.8118 kN*m, M_crc_1: 38.7789 kN*m, cracking: uncracked, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, topping: pass, strength: fail, light_reinforcement: fail, stage_1: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 5.68118}
  tolerance: 0.00002

- name: tie-tee-core-stage-2
  origin: computed
  source: 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B30, load_duration: long, shape: tee_core, h: 814 mm,
    b: 273 mm, h_1: 592 mm, h_ledge: 112 mm, b_f: 704 mm, h_f: 185 mm, bars: [{A_s: 2400 mm^2, y_s: 34.3 mm,
    steel: A500, d_s: 18 mm}, {A_s: 840 mm^2, y_s: 85 mm, steel: Bp500, d_s: 8 mm, R_sc: 328 MPa}, {A_s: 630 mm^2,
    y_s: 775 mm, steel: A600, part: insitu}], N: 386 kN, M: 167 kN*m, M_2n: 74.9 kN*m, M_2l: 22.8 kN*m, N_2n: 270 kN,
    crack_requirement: no_cracks, bars_in_W: ignored, gamma_pl: 1.15}
  expect: {R_b1: 15.3 MPa, R_b2: 15.3 MPa, R_bt1: 1.035 MPa, R_bt2: 1.035 MPa, h_0: 766.556 mm, y_c: 490.047 mm,
    N_p: 0 kN, xi_R: 0.493392, e_0: 432.642 mm, e: 9.96018 mm, force_position: between, M_design: 3.84463 kN*m,
    N_ult: 1720.2 kN, N_crc: 570.102 kN, M_ult: 238.347 kN*m, M_design_c: 276.992 kN*m, M_ult_c: 1013.19 kN*m,
    k_crc: 0.350005, A_red: 325772 mm^2, y_t: 466.349 mm, e_x: 123.683 mm, I_red: 2.23493e+10 mm^4,
    W_red: 3.73469e+07 mm^3, M_crc: 41.7663 kN*m, M_crc_1: 32.0916 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN,
    curvature_1: 0 1/m, sigma_s_total: 64.4121 MPa, sigma_s_long: 42.3103 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.374575, psi_s_long: 0.2, l_crc: 233.1 mm, a_crc_long: 0.00828453 mm, a_crc_short: 0.0192391 mm}
  checks: {concrete_class: pass, topping: pass, strength: pass, crack_formation: fail, service_stress: undetermined,
    stage_1: not_applicable, light_reinforcement: not_applicable, crack_width_long: not_applicable}
  utilization: {strength: 0.273385}
  tolerance: 0.00002

- name: tie-tee-core-f8-9
  origin: computed
  source: 5.1.9, 5.1.19
  member: {kind: composite.tie, concrete_1: B40, concrete_2: B25, shape: tee_core, h: 582 mm, b: 215 mm, h_1: 421 mm,
    b_f: 402 mm, h_f: 60.1 mm, bars: [{A_s: 604 mm^2, y_s: 54.4 mm, steel: B500, d_s: 3 mm}, {A_s: 291 mm^2,
    y_s: 554 mm, steel: A500, part: insitu}, {A_s: 124 mm^2, y_s: 307 mm, steel: A400, group: none}],
    diagram: trilinear, N: 321 kN, M: 201 kN*m}
  expect: {R_b1: 22 MPa, R_b2: 14.5 MPa, R_bt1: 1.4 MPa, R_bt2: 1.05 MPa, h_0: 527.6 mm, y_c: 312.506 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 626.168 mm, e: 368.062 mm, force_position: outside, M_design: 118.148 kN*m, N_ult: 389.325 kN,
    N_crc: 282.214 kN, x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 435 MPa, M_ult: 0 kN*m, k_crc: 0.167605}
  checks: {concrete_class: pass, topping: pass, strength: fail, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  tolerance: 0.00002

- name: tie-tee-topped-f5-11-stage-2
  origin: computed
  source: 5.1.9, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B90, concrete_2: B80, edition: sp63_2018, shape: tee_topped, h: 327 mm,
    b: 426 mm, b_f: 989 mm, h_f1: 60.5 mm, h_f2: 74.4 mm, bars: [{A_s: 3170 mm^2, y_s: 50.3 mm, steel: A600,
    d_s: 28 mm}, {A_s: 2620 mm^2, y_s: 89.5 mm, steel: A240, d_s: 22 mm}, {A_s: 2050 mm^2, y_s: 300 mm, steel: Bp500,
    part: insitu}], diagram: trilinear, N: 1170 kN, M: 295 kN*m, N_1: 62.4 kN, M_2n: 73.8 kN*m, M_2l: 57.2 kN*m,
    N_2n: 816 kN, N_2l: 464 kN, crack_requirement: permeability}
  expect: {R_b1: 44 MPa, R_b2: 41 MPa, R_bt1: 2.15 MPa, R_bt2: 2.1 MPa, h_0: 258.962 mm, y_c: 197.39 mm, N_p: 0 kN,
    xi_R: 0.373054, M_ult_1: 377.663 kN*m, kappa_1: -0.0058881 1/m, e_0: 252.137 mm, e: 122.785 mm,
    force_position: outside, M_design: 143.658 kN*m, N_ult: 3049.35 kN, N_crc: 904.605 kN, x: 25.3668 mm, xi: 0.0979559,
    strength_formula: f5_11, sigma_s: 379.724 MPa, M_ult: 253.322 kN*m, k_crc: 0.171871, A_red: 251279 mm^2,
    y_t: 186.985 mm, e_x: 49.8613 mm, I_red: 2.34275e+09 mm^4, W_red: 1.25291e+07 mm^3, M_crc: 26.4399 kN*m,
    M_crc_1: 33.7553 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, sigma_s_total: 117.292 MPa,
    sigma_s_long: 78.0185 MPa, sigma_s_limit: 240 MPa, psi_s_total: 0.440514, psi_s_long: 0.328601, l_crc: 249.241 mm,
    a_crc_long: 0.0429393 mm, a_crc_short: 0.0740825 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, strength: pass, service_stress: pass,
    crack_width_long: pass, crack_width_short: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable}
  utilization: {stage_1: 0.0264022, strength: 0.567097, service_stress: 0.488715, crack_width_long: 0.214697,
    crack_width_short: 0.246942}
  tolerance: 0.00002

- name: tie-trough-f8-9-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B70, concrete_2: B60, edition: sp63_2018, shape: trough, h: 815 mm,
    b: 465 mm, b_1: 118 mm, h_f1: 70.5 mm, bars: [{A_s: 1290 mm^2, y_s: 34.4 mm, steel: B500, d_s: 4 mm},
    {A_s: 512 mm^2, y_s: 769 mm, steel: A500}], N: 599 kN, M: 413 kN*m, M_1: 118 kN*m, M_2n: 58.9 kN*m, M_1n: 94.4 kN*m,
    N_2n: 419 kN, N_2l: 369 kN, bars_in_W: ignored, gamma_pl: 1.15}
  expect: {R_b1: 37 MPa, R_b2: 33 MPa, R_bt1: 1.9 MPa, R_bt2: 1.8 MPa, h_0: 780.6 mm, y_c: 407.5 mm, N_p: 0 kN,
    xi_R: 0.429767, M_ult_1: 407.879 kN*m, kappa_1: 0.00104033 1/m, e_0: 689.482 mm, e: 316.382 mm,
    force_position: outside, M_design: 189.513 kN*m, N_ult: 758.07 kN, N_crc: 1134.94 kN, x: 0 mm, xi: 0,
    strength_formula: f8_9, sigma_s: 415 MPa, M_ult: 0 kN*m, k_crc: 0.35032, A_red: 378314 mm^2, y_t: 404.561 mm,
    e_x: 136.027 mm, I_red: 2.17278e+10 mm^4, W_red: 5.02653e+07 mm^3, M_crc: 116.042 kN*m, M_crc_1: 57.3999 kN*m,
    cracking: stage_1, sigma_s1: 98.7075 MPa, psi_s1: 0.51356, M_f: 186.333 kN*m, N_f: -867.075 kN,
    curvature_1: 0.000465084 1/m, sigma_s_total: 881.262 MPa, sigma_s_long: 862.188 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.945515, psi_s_long: 0.94431, l_crc: 100 mm, a_crc_long: 0.341952 mm, a_crc_short: 0.347675 mm}
  checks: {concrete_class: pass, stage_1: pass, strength: fail, service_stress: fail, crack_width_long: fail,
    crack_width_short: pass, light_reinforcement: not_applicable, crack_formation: not_applicable,
    topping: not_applicable}
  utilization: {stage_1: 0.289301, service_stress: 1.76252, crack_width_long: 1.13984, crack_width_short: 0.869186}
  tolerance: 0.00002

- name: tie-channel-f8-9
  origin: computed
  source: 5.1.9, 5.1.19
  member: {kind: composite.tie, concrete_1: B60, concrete_2: B55, shape: channel, h: 468 mm, b: 302 mm, b_1: 106 mm,
    bars: [{A_s: 266 mm^2, y_s: 28.2 mm, steel: A600, d_s: 18 mm, R_s: 484 MPa}, {A_s: 155 mm^2, y_s: 430 mm,
    steel: A400}, {A_s: 251 mm^2, y_s: 344 mm, steel: A400}], diagram: trilinear, N: 101 kN, M: 29.3 kN*m, N_1: 5.24 kN}
  expect: {R_b1: 33 MPa, R_b2: 30 MPa, R_bt1: 1.8 MPa, R_bt2: 1.7 MPa, h_0: 439.8 mm, y_c: 234 mm, N_p: 0 kN,
    xi_R: 0.472973, M_ult_1: 65.2141 kN*m, kappa_1: 6.25444e-06 1/m, e_0: 290.099 mm, e: 84.299 mm,
    force_position: outside, M_design: 8.5142 kN*m, N_ult: 270.844 kN, N_crc: 394.838 kN, x: 0 mm, xi: 0,
    strength_formula: f8_9, sigma_s: 484 MPa, M_ult: 12.1608 kN*m, k_crc: 1.08919}
  checks: {concrete_class: pass, stage_1: pass, strength: pass, light_reinforcement: fail,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    topping: not_applicable}
  utilization: {stage_1: 0.018469, strength: 0.700136}
  tolerance: 0.00002

- name: tie-core-model-stage-2
  origin: computed
  source: 5.1.7, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B45, concrete_2: B30, edition: sp63_2018, load_duration: long, shape: core,
    h: 673 mm, b: 246 mm, h_1: 415 mm, b_1: 76.3 mm, bars: [{A_s: 1810 mm^2, y_s: 37.7 mm, steel: A500, d_s: 18 mm},
    {A_s: 779 mm^2, y_s: 624 mm, steel: A600, part: insitu}], method: deformation_model, N: 565 kN, M: 392 kN*m,
    M_2n: 85.3 kN*m, M_2l: 43.6 kN*m, N_2n: 396 kN}
  expect: {R_b1: 22.5 MPa, R_b2: 15.3 MPa, R_bt1: 1.35 MPa, R_bt2: 1.035 MPa, h_0: 635.3 mm, y_c: 336.5 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, e_0: 693.805 mm, e: 395.005 mm, force_position: outside, M_design: 223.178 kN*m,
    N_ult: 1192.43 kN, N_crc: 367.354 kN, M_ult: 303.411 kN*m, k_crc: 0.134694, A_red: 163268 mm^2, y_t: 322.967 mm,
    e_x: 128.956 mm, I_red: 6.79986e+09 mm^4, W_red: 2.10544e+07 mm^3, M_crc: 15.8768 kN*m, M_crc_1: 11.7048 kN*m,
    cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, sigma_s_total: 187.664 MPa,
    sigma_s_long: 148.369 MPa, sigma_s_limit: 500 MPa, psi_s_total: 1, psi_s_long: 1, l_crc: 395.054 mm,
    a_crc_long: 0.246178 mm, a_crc_short: 0.292749 mm}
  checks: {concrete_class: pass, topping: pass, strength: fail, service_stress: undetermined,
    crack_width_long: undetermined, crack_width_short: undetermined, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable}
  utilization: {strength: 1.29198}
  tolerance: 0.00002

- name: tie-trough-f8-9-stage-2
  origin: computed
  source: 5.1.9, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B55, concrete_2: B35, edition: sp63_2018, shape: trough, h: 679 mm,
    b: 330 mm, b_1: 101 mm, h_f1: 106 mm, bars: [{A_s: 2400 mm^2, y_s: 59.9 mm, steel: A600, d_s: 28 mm},
    {A_s: 4390 mm^2, y_s: 645 mm, steel: A240}], N: 1520 kN, M: 655 kN*m, N_1: 197 kN, M_2n: 317 kN*m, M_2l: 164 kN*m,
    N_2n: 1060 kN, gamma_pl: 1.15}
  expect: {R_b1: 30 MPa, R_b2: 19.5 MPa, R_bt1: 1.7 MPa, R_bt2: 1.3 MPa, h_0: 619.1 mm, y_c: 339.5 mm, N_p: 0 kN,
    xi_R: 0.459016, M_ult_1: 747.365 kN*m, kappa_1: 0.000182997 1/m, e_0: 430.921 mm, e: 151.321 mm,
    force_position: outside, M_design: 230.008 kN*m, N_ult: 2169.9 kN, N_crc: 633.75 kN, x: 0 mm, xi: 0,
    strength_formula: f8_9, sigma_s: 520 MPa, M_ult: 0 kN*m, k_crc: 0.106543, A_red: 243750 mm^2, y_t: 356.89 mm,
    e_x: 128.076 mm, I_red: 1.11416e+10 mm^4, W_red: 3.12185e+07 mm^3, M_crc: -60.8508 kN*m, M_crc_1: 48.7879 kN*m,
    cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m, sigma_s_total: 455.992 MPa,
    sigma_s_long: 347.398 MPa, sigma_s_limit: 600 MPa, psi_s_total: 1, psi_s_long: 1, l_crc: 400 mm,
    a_crc_long: 0.583628 mm, a_crc_short: 0.713941 mm}
  checks: {concrete_class: pass, stage_1: pass, strength: fail, service_stress: pass, crack_width_long: fail,
    crack_width_short: fail, light_reinforcement: not_applicable, crack_formation: not_applicable,
    topping: not_applicable}
  utilization: {stage_1: 0.08585, service_stress: 0.759986, crack_width_long: 1.94543, crack_width_short: 1.78485}
  tolerance: 0.00002

- name: tie-tee-slab-model-uncracked
  origin: computed
  source: 5.1.7, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B80, concrete_2: B55, shape: tee_slab, h: 801 mm, b: 328 mm, b_f: 767 mm,
    h_f: 166 mm, bars: [{A_s: 524 mm^2, y_s: 50.2 mm, steel: K1700, d_s: 12 mm}, {A_s: 1430 mm^2, y_s: 753 mm,
    steel: A400, part: insitu}], method: deformation_model, N: 975 kN, M: 0.00526 kN*m, N_1: 159 kN, M_2n: 0.00175 kN*m,
    M_2l: 0.000748 kN*m, N_2n: 682 kN, crack_requirement: no_cracks}
  expect: {R_b1: 41 MPa, R_b2: 30 MPa, R_bt1: 2.1 MPa, R_bt2: 1.7 MPa, h_0: 750.8 mm, y_c: 469.443 mm, N_p: 0 kN,
    xi_R: 0.205034, M_ult_1: 451.659 kN*m, e_0: 0.00539487 mm, e: 419.238 mm, force_position: between,
    M_design: 408.757 kN*m, N_ult: 1273.4 kN, N_crc: 1107.97 kN, k_crc: 1.13638, A_red: 335750 mm^2, y_t: 465.424 mm,
    e_x: 130.243 mm, I_red: 2.03525e+10 mm^4, W_red: 4.3729e+07 mm^3, M_crc: 101.513 kN*m, M_crc_1: 97.8369 kN*m,
    cracking: uncracked, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m}
  checks: {concrete_class: pass, topping: pass, stage_1: fail, strength: fail, light_reinforcement: fail,
    crack_formation: pass, crack_width_long: not_applicable, service_stress: not_applicable}
  tolerance: 0.00002

- name: tie-core-model-stage-1
  origin: computed
  source: 5.1.7, 5.1.19, 5.2
  member: {kind: composite.tie, concrete_1: B40, concrete_2: B30, shape: core, h: 649 mm, b: 251 mm, h_1: 442 mm,
    b_1: 78.6 mm, bars: [{A_s: 400 mm^2, y_s: 34.8 mm, steel: A500, d_s: 22 mm, R_s: 405 MPa}, {A_s: 166 mm^2,
    y_s: 94 mm, steel: A400, d_s: 22 mm}, {A_s: 415 mm^2, y_s: 607 mm, steel: B500, part: insitu}],
    method: deformation_model, diagram: trilinear, N: 71.5 kN, M: 42.4 kN*m, N_1: 16.2 kN, M_1: 11.3 kN*m,
    M_2n: 19.9 kN*m, M_1n: 9.02 kN*m, M_2l: 7.55 kN*m, N_2n: 50.1 kN, crack_requirement: permeability}
  expect: {R_b1: 22 MPa, R_b2: 17 MPa, R_bt1: 1.4 MPa, R_bt2: 1.15 MPa, h_0: 596.837 mm, y_c: 324.5 mm, N_p: 0 kN,
    xi_R: 0.506787, M_ult_1: 71.7859 kN*m, kappa_1: 0.00111986 1/m, e_0: 593.007 mm, e: 320.67 mm,
    force_position: outside, M_design: 22.9279 kN*m, N_ult: 400.625 kN, N_crc: 327.367 kN, M_ult: 105.478 kN*m,
    kappa: 0.00242487 1/m, eps_b1: 0, eps_b2: 0.000106871, eps_s: 0.00102725, k_crc: 0.959912, A_red: 155889 mm^2,
    y_t: 320.942 mm, e_x: 113.34 mm, I_red: 5.67057e+09 mm^4, W_red: 1.76685e+07 mm^3, M_crc: 42.7349 kN*m,
    M_crc_1: 8.57405 kN*m, cracking: stage_1, sigma_s1: 48.2066 MPa, psi_s1: 0.239552, M_f: 69.5887 kN*m,
    N_f: 346.811 kN, curvature_1: 0.000538359 1/m, sigma_s_total: 130.094 MPa, sigma_s_long: 96.838 MPa,
    sigma_s_limit: 400 MPa, psi_s_total: 0.718215, psi_s_long: 0.621444, l_crc: 316.185 mm, a_crc_long: 0.0799168 mm,
    a_crc_short: 0.111462 mm}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, strength: pass, service_stress: pass,
    crack_width_long: pass, crack_width_short: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable}
  utilization: {stage_1: 0.157413, strength: 0.40198, service_stress: 0.325235, crack_width_long: 0.399584,
    crack_width_short: 0.37154}
  tolerance: 0.00002

- name: force-at-the-bars
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 310 kN, M: 67.58 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 218 mm, e: 0 mm, force_position: between, M_design: 0 kN*m, N_ult: 769.08 kN,
    N_crc: 261.469 kN, M_ult: 120.199 kN*m, M_design_c: 136.4 kN*m, M_ult_c: 218.196 kN*m, k_crc: 0.347645}
  checks: {concrete_class: pass, topping: pass, strength: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {strength: 0.625126}
  tolerance: 0.00002

- name: force-past-the-bars
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 310 kN, M: 67.7 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 218.387 mm, e: 0.387097 mm, force_position: outside, M_design: 0.12 kN*m, N_ult: 769.08 kN,
    N_crc: 261.469 kN, x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 435 MPa, M_ult: 84.2247 kN*m, k_crc: 0.347202}
  checks: {concrete_class: pass, topping: pass, strength: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {strength: 0.00142476}
  tolerance: 0.00002

- name: bars-torn
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 495.9 kN, M: 190 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 383.142 mm, e: 165.142 mm, force_position: outside, M_design: 81.8938 kN*m, N_ult: 769.08 kN,
    N_crc: 261.469 kN, x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 435 MPa, M_ult: 0 kN*m, k_crc: 0.140696}
  checks: {concrete_class: pass, topping: pass, strength: fail, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  tolerance: 0.00002

- name: bars-torn-by-model
  origin: computed
  source: "5.1.7"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 800 kN, M: 23 kN*m, method: deformation_model}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, e_0: 28.75 mm, e: 189.25 mm, force_position: between, M_design: 151.4 kN*m,
    N_ult: 769.08 kN, N_crc: 261.469 kN, k_crc: 0.326836}
  checks: {concrete_class: pass, topping: pass, strength: fail, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  tolerance: 0.00002

- name: central-with-equal-bars
  origin: computed
  source: "5.2.6"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B30, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 628 mm^2, y_s: 47 mm, steel: A500, d_s: 20 mm}, {A_s: 628 mm^2, y_s: 483 mm, steel: A500,
    part: insitu}], N: 310 kN, M: 0 kN*m, M_2n: 0 kN*m, N_2n: 283 kN, N_2l: 190 kN}
  expect: {R_b1: 17 MPa, R_b2: 17 MPa, R_bt1: 1.15 MPa, R_bt2: 1.15 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 0 mm, e: 218 mm, force_position: between, M_design: 67.58 kN*m, N_ult: 546.36 kN,
    N_crc: 263.951 kN, M_ult: 119.106 kN*m, M_design_c: 67.58 kN*m, M_ult_c: 119.106 kN*m, k_crc: 0.851455,
    A_red: 150829 mm^2, y_t: 265 mm, e_x: 92.9967 mm, I_red: 3.71706e+09 mm^4, W_red: 1.40266e+07 mm^3,
    M_crc: 5.5925 kN*m, M_crc_1: 19.637 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN, curvature_1: 0 1/m,
    sigma_s_total: 225.318 MPa, sigma_s_long: 151.274 MPa, sigma_s_limit: 500 MPa, psi_s_total: 1, psi_s_long: 0.2,
    l_crc: 400 mm, a_crc_long: 0.050828 mm, a_crc_short: 0.284904 mm}
  checks: {concrete_class: pass, topping: pass, strength: pass, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, stage_1: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable}
  utilization: {strength: 0.567391, service_stress: 0.450637, crack_width_long: 0.169427, crack_width_short: 0.712261}
  tolerance: 0.00002

- name: central-by-model
  origin: computed
  source: "5.1.7"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 628 mm^2, y_s: 47 mm, steel: A500}, {A_s: 628 mm^2, y_s: 483 mm, steel: A500, part: insitu}],
    N: 310 kN, M: 0 kN*m, method: deformation_model}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, e_0: 0 mm, e: 218 mm, force_position: between, M_design: 67.58 kN*m,
    N_ult: 546.36 kN, N_crc: 255.955 kN, M_ult: 53.6904 kN*m, kappa: 0 1/m, eps_b1: 0, eps_b2: 0, eps_s: 0.00123408,
    k_crc: 0.825661}
  checks: {concrete_class: pass, topping: pass, strength: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {strength: 0.567391}
  tolerance: 0.00002

- name: block-capped
  origin: computed
  source: "5.1.19"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 4020 mm^2, y_s: 47 mm, steel: A500}, {A_s: 157 mm^2, y_s: 487 mm, steel: A500, part: insitu}],
    N: 93 kN, M: 370 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 3978.49 mm, e: 3760.49 mm, force_position: outside, M_design: 349.726 kN*m, N_ult: 1816.99 kN,
    N_crc: 287.412 kN, x: 238.308 mm, xi: 0.493392, strength_formula: f5_13, sigma_s: 435 MPa, M_ult: 355.706 kN*m,
    k_crc: 0.10974}
  checks: {concrete_class: pass, topping: pass, strength: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {strength: 0.983189}
  tolerance: 0.00002

- name: light-steel-with-margin
  origin: computed
  source: "5.1.5"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 164.5 mm^2, y_s: 47 mm, steel: A500}, {A_s: 157 mm^2, y_s: 487 mm, steel: A500, part: insitu}],
    N: 97 kN, M: 6 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 61.8557 mm, e: 156.144 mm, force_position: between, M_design: 15.146 kN*m, N_ult: 139.852 kN,
    N_crc: 245.891 kN, M_ult: 30.0498 kN*m, M_design_c: 27.534 kN*m, M_ult_c: 31.4853 kN*m, k_crc: 2.03816}
  checks: {concrete_class: pass, topping: pass, strength: pass, light_reinforcement: fail, stage_1: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 0.874503}
  tolerance: 0.00002

- name: light-steel-without-margin
  origin: computed
  source: "5.1.5"
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 163 mm^2, y_s: 47 mm, steel: A500}, {A_s: 157 mm^2, y_s: 487 mm, steel: A500, part: insitu}], N: 97 kN,
    M: 6 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, e_0: 61.8557 mm, e: 156.144 mm, force_position: between, M_design: 15.146 kN*m, N_ult: 139.2 kN,
    N_crc: 245.875 kN, M_ult: 30.0498 kN*m, M_design_c: 27.534 kN*m, M_ult_c: 31.1982 kN*m, k_crc: 2.03774}
  checks: {concrete_class: pass, topping: pass, strength: pass, light_reinforcement: fail, stage_1: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable}
  utilization: {strength: 0.882551}
  tolerance: 0.00002
