# Expected values come from a separate program, written apart from the engine.
- name: beam-shear-tee-topped-f5-28-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2
  member: {kind: composite.beam, concrete_1: B50, concrete_2: B35, shape: tee_topped, h: 844 mm, b: 312 mm, b_f: 477 mm,
    h_f1: 121 mm, h_f2: 71.5 mm, bars: [{A_s: 4260 mm^2, y_s: 32.9 mm, steel: A800, d_s: 36 mm, sigma_sp: 341 MPa,
    sigma_sp1: 399 MPa, R_sc: 364 MPa}], M: 2430 kN*m, Q_max: 522 kN, q_load: 225 kN/m, A_sw: 151 mm^2, s_w: 257 mm,
    steel_w: B500, stirrup_extent: precast, surface: rough, s_1: 2010 mm, l_s: 875 mm, l: 9680 mm,
    crack_method: deformation_model, M_1: 527 kN*m, M_2n: 619 kN*m, M_1n: 422 kN*m, M_2l: 291 kN*m, gamma_pl: 1.15}
  expect: {R_b1: 27.5 MPa, R_b2: 19.5 MPa, R_bt1: 1.6 MPa, R_bt2: 1.3 MPa, h_0: 811.1 mm, y_c: 457.063 mm,
    N_p: 1452.66 kN, xi_R: 0.376319, M_ult_1: 1800.73 kN*m, kappa_1: 0.000298171 1/m, x: 275.067 mm, xi: 0.339128,
    strength_formula: f5_28, sigma_s: 695 MPa, M_ult: 2002.52 kN*m, M_crc: 1043.26 kN*m, u_bending: 1.21347,
    A_red: 314370 mm^2, y_t: 423.302 mm, e_x: 165.503 mm, I_red: 2.2024e+10 mm^4, W_red: 5.20291e+07 mm^3,
    M_crc_1: 953.761 kN*m, cracking: uncracked, M_f: -0.0655043 kN*m, N_f: 93.058 kN, curvature_1: -0.000153736 1/m,
    curvature: 0.00121138 1/m, f: 11.8239 mm, q_sw: 176.265 kN/m, h_01: 739.6 mm, Q_strut: 339.502 kN,
    Q_b_com: 1903.73 kN, phi_n: 1.18216, u_shear_precast: 0.511366, u_shear_composite: 0.577647, u_shear: 0.511366,
    shear_scheme: precast, c_shear: 0 mm, Q_shear: 522 kN, Q_b: 923.021 kN, Q_stirrups: 97.774 kN, Q_ult: 1020.79 kN,
    Q_ult_simplified: 348.597 kN, N_s: 1656.67 kN, z_s: 731.328 mm, u_inclined: 0.382011, u_joint: 0.871741,
    s_joint: 811.1 mm, c_joint: 811.1 mm, l_sh: 739.6 mm, Q_j: 399.803 kN, Q_sh: 458.626 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: fail, deflection: pass, strut: pass,
    shear: pass, shear_simplified: pass, inclined_moment: pass, joint_shear: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    transfer_length: not_applicable}
  utilization: {stage_1: 0.292659, bending: 1.21347, deflection: 0.183221, strut: 0.178335, shear: 0.511366,
    shear_simplified: 0.200088, inclined_moment: 0.382011, joint_shear: 0.871741}
  tolerance: 0.00002

- name: beam-shear-core-f5-11
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B30, edition: sp63_2018, load_duration: long, shape: core,
    h: 785 mm, b: 472 mm, h_1: 689 mm, bars: [{A_s: 835 mm^2, y_s: 42 mm, steel: A600, d_s: 32 mm, sigma_sp: 243 MPa,
    sigma_sp1: 284 MPa}], M: 258 kN*m, Q_max: 303 kN, q_load: 50.5 kN/m, A_sw: 86.4 mm^2, s_w: 412 mm, steel_w: A400,
    l_end: 67.5 mm, l_anchor: 427 mm, concrete_transfer: B35, l_plug: 138 mm, M_1: 46.9 kN*m}
  expect: {R_b1: 19.8 MPa, R_b2: 15.3 MPa, R_bt1: 1.26 MPa, R_bt2: 1.035 MPa, h_0: 743 mm, y_c: 392.5 mm,
    N_p: 202.905 kN, xi_R: 0.399629, M_ult_1: 295.367 kN*m, kappa_1: -3.39907e-05 1/m, x: 60.1252 mm, xi: 0.0809222,
    strength_formula: f5_11, sigma_s: 520 MPa, M_ult: 309.557 kN*m, M_crc: 231.921 kN*m, u_bending: 0.833448,
    l_p: 699.077 mm, q_sw: 58.7184 kN/m, h_01: 647 mm, Q_strut: 265.478 kN, Q_b_com: 1813.98 kN, phi_n: 1.02836,
    u_shear_precast: 1.03604, u_shear_composite: 1.04932, u_shear: 1.03604, shear_scheme: precast, c_shear: 1941 mm,
    Q_shear: 204.98 kN, Q_b: 197.848 kN, Q_stirrups: 0 kN, Q_ult: 197.848 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, transfer_length: fail, void_plug: pass,
    strut: pass, shear: fail, joint_shear: undetermined, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable}
  utilization: {stage_1: 0.158785, bending: 0.833448, transfer_length: 1.63718, strut: 0.146351, shear: 1.03604}
  tolerance: 0.00002

- name: beam-shear-core-model-stage-2
  origin: computed
  source: 5.1.7, 5.1.21-5.1.26, 5.2
  member: {kind: composite.beam, concrete_1: B50, concrete_2: B40, shape: core, h: 488 mm, b: 288 mm, h_1: 387 mm,
    bars: [{A_s: 4190 mm^2, y_s: 33.8 mm, steel: A500, d_s: 28 mm}], method: deformation_model, M: 496 kN*m,
    over_reinforced: capped, Q_max: 63.7 kN, point_loads: [{s: 391 mm, force: 30.1 kN}, {s: 668 mm, force: 7.01 kN},
    {s: 567 mm, force: 8.98 kN}], q_load: 64.5 kN/m, A_sw: 142 mm^2, s_w: 84.7 mm, steel_w: A400,
    stirrup_extent: precast, l_s: 640 mm, l_end: 58.2 mm, l: 5110 mm, crack_method: deformation_model, M_2n: 310 kN*m,
    gamma_pl: 1.15}
  expect: {R_b1: 27.5 MPa, R_b2: 22 MPa, R_bt1: 1.6 MPa, R_bt2: 1.4 MPa, h_0: 454.2 mm, y_c: 244 mm, N_p: 0 kN,
    xi_R: 0.493392, kappa_1: 0 1/m, M_ult: 545.379 kN*m, kappa: 0.00990576 1/m, eps_b1: 0.00176585, eps_b2: 0.00276633,
    eps_s: 0.00173287, M_crc: 76.6586 kN*m, u_bending: 0.909459, A_red: 161066 mm^2, y_t: 213.381 mm, e_x: 103.406 mm,
    I_red: 3.55389e+09 mm^4, W_red: 1.66551e+07 mm^3, M_crc_1: 52.1622 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN,
    curvature_1: 0 1/m, sigma_s_total: 197.439 MPa, sigma_s_long: 197.439 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.802171, psi_s_long: 0.802171, l_crc: 280 mm, a_crc_long: 0.155212 mm, a_crc_short: 0.155212 mm,
    x_m_long: 299.705 mm, curvature: 0.00596826 1/m, f: 16.2337 mm, q_sw: 469.421 kN/m, h_01: 353.2 mm,
    Q_strut: 4.3041 kN, Q_b_com: 863.343 kN, phi_n: 1, u_shear_precast: 0.119909, u_shear_composite: 0.109416,
    u_shear: 0.109416, shear_scheme: composite, c_shear: 0 mm, Q_shear: 63.7 kN, Q_b: 457.834 kN, Q_stirrups: 124.35 kN,
    Q_ult: 582.183 kN, N_s: 1532.34 kN, z_s: 341.479 mm, u_inclined: 0.035794}
  checks: {concrete_class: pass, topping: pass, bending: pass, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, deflection: pass, strut: pass, shear: pass, inclined_moment: pass,
    joint_shear: undetermined, stage_1: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {bending: 0.909459, service_stress: 0.394878, crack_width_long: 0.517375, crack_width_short: 0.388031,
    deflection: 0.476528, strut: 0.00498539, shear: 0.109416, inclined_moment: 0.035794}
  tolerance: 0.00002

- name: beam-shear-tee-topped-f5-26-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B25, load_duration: long, shape: tee_topped, h: 564 mm,
    b: 256 mm, b_f: 343 mm, h_f1: 61.1 mm, h_f2: 60.2 mm, bars: [{A_s: 975 mm^2, y_s: 30.2 mm, steel: A500, d_s: 14 mm,
    R_sc: 364 MPa}, {A_s: 167 mm^2, y_s: 529 mm, steel: A400, part: insitu}], diagram: trilinear, M: 223 kN*m,
    Q_max: 237 kN, q_load: 117 kN/m, A_sw: 146 mm^2, s_w: 249 mm, steel_w: A240, surface: rough, l_s: 124 mm,
    l_end: 65.1 mm, l: 11200 mm, f_ult: 20.9 mm, humidity: humid, M_1: 67.6 kN*m, M_2n: 71.5 kN*m, M_1n: 54.1 kN*m,
    M_2l: 20 kN*m, crack_requirement: permeability, bars_in_W: ignored}
  expect: {R_b1: 17.55 MPa, R_b2: 13.05 MPa, R_bt1: 1.17 MPa, R_bt2: 0.945 MPa, h_0: 533.8 mm, y_c: 297.077 mm,
    N_p: 0 kN, xi_R: 0.493392, M_ult_1: 185.267 kN*m, kappa_1: 0.00218721 1/m, x: 76.1828 mm, xi: 0.142718,
    strength_formula: f5_26, sigma_s: 435 MPa, M_ult: 209.681 kN*m, M_crc: 36.0712 kN*m, u_bending: 1.06352,
    A_red: 158864 mm^2, y_t: 284.98 mm, e_x: 93.4637 mm, I_red: 4.60164e+09 mm^4, W_red: 1.42293e+07 mm^3,
    M_crc_1: 28.9785 kN*m, cracking: stage_1, sigma_s1: 130.085 MPa, psi_s1: 0.571482, M_f: 0.216651 kN*m,
    N_f: 160.054 kN, curvature_1: 0.00136244 1/m, sigma_s_total: 285.459 MPa, sigma_s_long: 176.642 MPa,
    sigma_s_limit: 500 MPa, psi_s_total: 0.804722, psi_s_long: 0.684424, l_crc: 400 mm, a_crc_long: 0.169257 mm,
    a_crc_short: 0.278075 mm, x_m_long: 224.935 mm, curvature: 0.00359091 1/m, f: 46.9213 mm, q_sw: 99.6787 kN/m,
    h_01: 473.6 mm, Q_strut: 174.545 kN, Q_b_com: 638.337 kN, phi_n: 1, u_shear_precast: 1.191,
    u_shear_composite: 0.775979, u_shear: 0.775979, shear_scheme: composite, c_shear: 677.099 mm, Q_shear: 157.779 kN,
    Q_b: 152.71 kN, Q_stirrups: 50.6192 kN, Q_ult: 203.33 kN, N_s: 101.038 kN, z_s: 522.514 mm, u_inclined: 1.79665,
    u_joint: 0.83894, s_joint: 533.8 mm, c_joint: 533.8 mm, l_sh: 538.7 mm, Q_j: 199.076 kN, Q_sh: 237.295 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: fail, service_stress: pass,
    crack_width_long: pass, crack_width_short: pass, deflection: fail, strut: pass, shear: pass, inclined_moment: fail,
    joint_shear: pass, light_reinforcement: not_applicable, crack_formation: not_applicable,
    transfer_length: not_applicable}
  utilization: {stage_1: 0.364879, bending: 1.06352, service_stress: 0.570919, crack_width_long: 0.846284,
    crack_width_short: 0.926915, deflection: 2.24504, strut: 0.273438, shear: 0.775979, inclined_moment: 1.79665,
    joint_shear: 0.83894}
  tolerance: 0.00002

- name: beam-shear-tee-topped-f5-6
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26
  member: {kind: composite.beam, concrete_1: B90, concrete_2: B70, shape: tee_topped, h: 654 mm, b: 400 mm, b_f: 485 mm,
    h_f1: 122 mm, h_f2: 53.7 mm, bars: [{A_s: 1020 mm^2, y_s: 56.1 mm, steel: Bp1600, d_s: 5 mm, sigma_sp: 1000 MPa,
    sigma_sp1: 1170 MPa}, {A_s: 2600 mm^2, y_s: 621 mm, steel: A240, part: insitu}], M: 562 kN*m, Q_max: 532 kN,
    q_load: 106 kN/m, A_sw: 192 mm^2, s_w: 217 mm, steel_w: B500, surface: rough, l_s: 697 mm, l_anchor: 1090 mm,
    concrete_transfer: B80, M_1: 30.5 kN*m}
  expect: {R_b1: 44 MPa, R_b2: 37 MPa, R_bt1: 2.15 MPa, R_bt2: 1.9 MPa, h_0: 597.9 mm, y_c: 339.916 mm, N_p: 1020 kN,
    xi_R: 0.209412, M_ult_1: 788.226 kN*m, kappa_1: -0.00184185 1/m, x: 53.7 mm, xi: 0.0898144, strength_formula: f5_6,
    sigma_s: 1390 MPa, M_ult: 806.842 kN*m, M_crc: 565.623 kN*m, u_bending: 0.696543, l_p: 386.905 mm,
    q_sw: 265.438 kN/m, h_01: 544.2 mm, Q_strut: 468.623 kN, Q_b_com: 2873.38 kN, phi_n: 1.08329,
    u_shear_precast: 0.76343, u_shear_composite: 0.736358, u_shear: 0.736358, shear_scheme: composite,
    c_shear: 1682.57 mm, Q_shear: 353.648 kN, Q_b: 242.209 kN, Q_stirrups: 238.058 kN, Q_ult: 480.266 kN,
    N_s: 1417.8 kN, z_s: 559.041 mm, u_inclined: 0.570425, u_joint: 0.520355, s_joint: 652.903 mm, c_joint: 597.9 mm,
    l_sh: 599.203 mm, Q_j: 515.335 kN, Q_sh: 990.352 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, transfer_length: pass, strut: pass,
    shear: pass, inclined_moment: pass, joint_shear: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable}
  utilization: {stage_1: 0.0386945, bending: 0.696543, transfer_length: 0.354958, strut: 0.163091, shear: 0.736358,
    inclined_moment: 0.570425, joint_shear: 0.520355}
  tolerance: 0.00002

- name: beam-shear-tee-slab-model-stage-2
  origin: computed
  source: 5.1.7, 5.1.21-5.1.26, 5.2
  member: {kind: composite.beam, concrete_1: B90, concrete_2: B80, shape: tee_slab, h: 499 mm, b: 187 mm, b_f: 226 mm,
    h_f: 119 mm, bars: [{A_s: 1290 mm^2, y_s: 31.8 mm, steel: K1400, d_s: 15 mm, sigma_sp: 768 MPa, sigma_sp1: 899 MPa},
    {A_s: 360 mm^2, y_s: 457 mm, steel: A500, part: insitu}], method: deformation_model, M: 359 kN*m,
    over_reinforced: capped, Q_max: 252 kN, point_loads: [{s: 952 mm, force: 30.9 kN}, {s: 3140 mm, force: 39.7 kN}],
    q_load: 68.9 kN/m, A_sw: 60.2 mm^2, s_w: 230 mm, steel_w: A500, surface: smooth, l_s: 692 mm, l_end: 111 mm,
    l_anchor: 1480 mm, concrete_transfer: B60, l_plug: 122 mm, l: 6310 mm, M_1: 264 kN*m, M_2n: 301 kN*m,
    M_1n: 211 kN*m, M_2l: 86 kN*m}
  expect: {R_b1: 44 MPa, R_b2: 41 MPa, R_bt1: 2.15 MPa, R_bt2: 2.1 MPa, h_0: 467.2 mm, y_c: 258.502 mm, N_p: 990.72 kN,
    xi_R: 0.225788, M_ult_1: 353.078 kN*m, kappa_1: 0.00541388 1/m, M_ult: 640.967 kN*m, kappa: 0.0076536 1/m,
    eps_b1: 0.00159247, eps_b2: 0.000446625, eps_s: 0.00461713, M_crc: 353.638 kN*m, u_bending: 0.560092,
    l_p: 851.326 mm, A_red: 105251 mm^2, y_t: 248.404 mm, e_x: 93.74 mm, I_red: 2.4508e+09 mm^4,
    W_red: 9.86618e+06 mm^3, M_crc_1: 242.561 kN*m, cracking: stage_2, M_f: 2.09715 kN*m, N_f: 807.062 kN,
    curvature_1: 0.00185094 1/m, sigma_s_total: 290.504 MPa, sigma_s_long: 29.6879 MPa, sigma_s_limit: 632 MPa,
    psi_s_total: 0.779247, psi_s_long: 0.2, l_crc: 270.067 mm, a_crc_long: 0.00575633 mm, a_crc_short: 0.158404 mm,
    x_m_long: 494.311 mm, curvature: 0.0070666 1/m, f: 29.3088 mm, q_sw: 78.5217 kN/m, h_01: 348.2 mm,
    Q_strut: 219.81 kN, Q_b_com: 1074.61 kN, phi_n: 1.25, u_shear_precast: 1.9416, u_shear_composite: 1.3802,
    u_shear: 1.3802, shear_scheme: composite, c_shear: 952 mm, Q_shear: 186.407 kN, Q_b: 135.058 kN, Q_stirrups: 0 kN,
    Q_ult: 135.058 kN, N_s: 1125.97 kN, z_s: 414.456 mm, u_inclined: 0.410008, u_joint: 1.68182, s_joint: 580.006 mm,
    c_joint: 580.006 mm, l_sh: 543.273 mm, Q_j: 288.634 kN, Q_sh: 171.62 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, transfer_length: pass, void_plug: pass,
    service_stress: pass, crack_width_long: pass, crack_width_short: pass, deflection: pass, strut: pass, shear: fail,
    inclined_moment: pass, joint_shear: fail, light_reinforcement: not_applicable, crack_formation: not_applicable}
  utilization: {stage_1: 0.747709, bending: 0.560092, transfer_length: 0.57522, service_stress: 0.459658,
    crack_width_long: 0.0287817, crack_width_short: 0.528015, deflection: 0.696723, strut: 0.204549, shear: 1.3802,
    inclined_moment: 0.410008, joint_shear: 1.68182}
  tolerance: 0.00002

- name: beam-shear-trough-f5-32-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2
  member: {kind: composite.beam, concrete_1: B100, concrete_2: B80, shape: trough, h: 756 mm, b: 412 mm, b_1: 186 mm,
    h_f1: 133 mm, bars: [{A_s: 475 mm^2, y_s: 34.7 mm, steel: K1600, d_s: 12 mm, sigma_sp: 832 MPa, sigma_sp1: 973 MPa},
    {A_s: 629 mm^2, y_s: 73.1 mm, steel: A400, d_s: 36 mm}, {A_s: 485 mm^2, y_s: 711 mm, steel: A600}],
    diagram: trilinear, M: 464 kN*m, Q_max: 974 kN, q_load: 215 kN/m, A_sw: 136 mm^2, s_w: 408 mm, steel_w: A240,
    stirrup_extent: precast, surface: smooth, n_key: 5, b_key: 333 mm, h_key: 28.8 mm, l_key: 227 mm, s_1: 176 mm,
    b_sh: 485 mm, h_sh: 292 mm, l: 13900 mm, humidity: humid, M_1: 40.4 kN*m, M_2n: 163 kN*m, M_1n: 32.3 kN*m,
    M_2l: 91.6 kN*m, crack_requirement: no_cracks, gamma_pl: 1.15}
  expect: {R_b1: 47.5 MPa, R_b2: 41 MPa, R_bt1: 2.2 MPa, R_bt2: 2.1 MPa, h_0: 699.422 mm, y_c: 378 mm, N_p: 395.2 kN,
    xi_R: 0.197417, M_ult_1: 643.622 kN*m, kappa_1: -0.000324483 1/m, x: 35.0741 mm, xi: 0.0501473,
    strength_formula: f5_32, sigma_s: 797.464 MPa, M_ult: 595.003 kN*m, M_crc: 366.517 kN*m, u_bending: 0.779827,
    A_red: 315533 mm^2, y_t: 375.9 mm, e_x: 130.589 mm, I_red: 1.5489e+10 mm^4, W_red: 4.12051e+07 mm^3,
    M_crc_1: 309.791 kN*m, cracking: uncracked, M_f: -54.1955 kN*m, N_f: 496.592 kN, curvature_1: -0.000333352 1/m,
    curvature: 6.78327e-05 1/m, f: 1.3652 mm, q_sw: 56.6667 kN/m, h_01: 699.422 mm, Q_strut: 823.624 kN,
    Q_b_com: 3798.07 kN, phi_n: 1.04387, u_shear_precast: 1.65806, u_shear_composite: 1.72811, u_shear: 1.65806,
    shear_scheme: precast, c_shear: 2098.27 mm, Q_shear: 522.873 kN, Q_b: 315.353 kN, Q_stirrups: 0 kN,
    Q_ult: 315.353 kN, Q_ult_simplified: 1545.37 kN, u_joint: 3.67983, s_joint: 4530.23 mm, c_joint: 699.422 mm,
    l_sh: 4238.23 mm, Q_j: 3504.84 kN, Q_sh: 952.447 kN}
  checks: {concrete_class: pass, stage_1: pass, bending: pass, crack_formation: fail, deflection: pass, strut: pass,
    shear: fail, shear_simplified: pass, joint_shear: fail, light_reinforcement: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, topping: not_applicable,
    transfer_length: not_applicable}
  utilization: {stage_1: 0.0627697, bending: 0.779827, deflection: 0.0147324, strut: 0.216853, shear: 1.65806,
    shear_simplified: 0.605783, joint_shear: 3.67983}
  tolerance: 0.00002

- name: beam-shear-tee-slab-f5-22-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B100, concrete_2: B60, edition: sp63_2018, shape: tee_slab, h: 744 mm,
    b: 232 mm, b_f: 597 mm, h_f: 129 mm, bars: [{A_s: 3630 mm^2, y_s: 35.8 mm, steel: Bp1400, d_s: 4 mm,
    sigma_sp: 939 MPa, sigma_sp1: 1100 MPa}, {A_s: 3410 mm^2, y_s: 95.4 mm, steel: Bp500, d_s: 8 mm}], M: 1790 kN*m,
    Q_max: 159 kN, point_loads: [{s: 2950 mm, force: 70.7 kN}], q_load: 28.4 kN/m, A_sw: 135 mm^2, s_w: 383 mm,
    steel_w: A240, surface: smooth, n_key: 5, b_key: 166 mm, h_key: 20.2 mm, l_key: 284 mm, s_1: 1010 mm, l_s: 313 mm,
    l_anchor: 926 mm, concrete_transfer: B70, l: 14700 mm, f_ult: 42.6 mm, curvature_method: deformation_model,
    M_1: 389 kN*m, M_2n: 1040 kN*m, M_1n: 311 kN*m, crack_requirement: no_cracks, bars_in_W: ignored}
  expect: {R_b1: 47.5 MPa, R_b2: 33 MPa, R_bt1: 2.2 MPa, R_bt2: 1.8 MPa, h_0: 679.331 mm, y_c: 437.904 mm,
    N_p: 3408.57 kN, xi_R: 0.22659, M_ult_1: 1497.03 kN*m, kappa_1: -0.00129258 1/m, x: 259.744 mm, xi: 0.382352,
    strength_formula: f5_22, sigma_s: 565.657 MPa, M_ult: 2261.28 kN*m, M_crc: 1887.13 kN*m, u_bending: 0.791588,
    l_p: 321.637 mm, A_red: 246169 mm^2, y_t: 382.106 mm, e_x: 121.16 mm, I_red: 1.49748e+10 mm^4,
    W_red: 2.58584e+07 mm^3, M_crc_1: 1347.73 kN*m, cracking: uncracked, M_f: -7.41207 kN*m, N_f: -855.979 kN,
    curvature_1: -0.0020671 1/m, curvature: 0.00127925 1/m, f: 28.7951 mm, q_sw: 59.9217 kN/m, h_01: 550.331 mm,
    Q_strut: 139.707 kN, Q_b_com: 1819.4 kN, phi_n: 1.11692, u_shear_precast: 0.714703, u_shear_composite: 0.712901,
    u_shear: 0.712901, shear_scheme: composite, c_shear: 2037.99 mm, Q_shear: 101.121 kN, Q_b: 141.844 kN,
    Q_stirrups: 0 kN, Q_ult: 141.844 kN, Q_ult_simplified: 238.513 kN, N_s: 5662.25 kN, z_s: 607.323 mm,
    u_inclined: 0.0551977, u_joint: 1.08336, s_joint: 2749.54 mm, c_joint: 1358.66 mm, l_sh: 2491.54 mm,
    Q_j: 539.461 kN, Q_sh: 497.95 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, transfer_length: pass,
    crack_formation: pass, deflection: pass, strut: pass, shear: pass, shear_simplified: pass, inclined_moment: pass,
    joint_shear: fail, light_reinforcement: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable}
  utilization: {stage_1: 0.259848, bending: 0.791588, transfer_length: 0.347341, deflection: 0.67594, strut: 0.0767876,
    shear: 0.712901, shear_simplified: 0.546368, inclined_moment: 0.0551977, joint_shear: 1.08336}
  tolerance: 0.00002

- name: beam-shear-tee-slab
  origin: computed
  source: 5.1.7, 5.1.21-5.1.26
  member: {kind: composite.beam, concrete_1: B45, concrete_2: B30, edition: sp63_2018, shape: tee_slab, h: 587 mm,
    b: 231 mm, b_f: 601 mm, h_f: 140 mm, bars: [{A_s: 107 mm^2, y_s: 32 mm, steel: K1500, d_s: 15 mm}], Q_max: 145 kN,
    q_load: 64.6 kN/m, A_sw: 247 mm^2, s_w: 346 mm, steel_w: A240, surface: smooth, s_1: 206 mm, l_s: 204 mm,
    l_end: 157 mm, M_1: 3.09 kN*m}
  expect: {R_b1: 25 MPa, R_b2: 17 MPa, R_bt1: 1.5 MPa, R_bt2: 1.15 MPa, h_0: 555 mm, y_c: 355.28 mm, N_p: 0 kN,
    xi_R: 0.282536, M_ult_1: 58.8516 kN*m, kappa_1: 0.00106338 1/m, q_sw: 121.358 kN/m, h_01: 415 mm,
    Q_strut: 109.147 kN, Q_b_com: 718.987 kN, phi_n: 1, u_shear_precast: 0.908977, u_shear_composite: 0.662913,
    u_shear: 0.662913, shear_scheme: composite, c_shear: 1122.29 mm, Q_shear: 72.5 kN, Q_b: 109.366 kN,
    Q_stirrups: 0 kN, Q_ult: 109.366 kN, Q_ult_simplified: 368.589 kN, N_s: 17.4624 kN, z_s: 554.145 mm,
    u_inclined: 12.5201, u_joint: 1.15391, s_joint: 783.337 mm, c_joint: 783.337 mm, l_sh: 742.739 mm, Q_j: 187.716 kN,
    Q_sh: 162.678 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, strut: pass, shear: pass, shear_simplified: pass,
    inclined_moment: fail, joint_shear: fail, bending: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.0525049, strut: 0.151807, shear: 0.662913, shear_simplified: 0.357288,
    inclined_moment: 12.5201, joint_shear: 1.15391}
  tolerance: 0.00002

- name: beam-shear-layers-f5-6-stage-1
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B55, load_duration: long, shape: layers, h: 723 mm,
    b: 292 mm, layers: [{t: 134 mm, b_2: 416 mm}, {t: 112 mm, b_1: 380 mm, b_2: 117 mm}, {t: 337 mm, b_1: 188 mm,
    b_2: 104 mm}, {t: 140 mm, b_1: 467 mm}], b_1: 188 mm, bars: [{A_s: 9030 mm^2, y_s: 49.1 mm, steel: A500, d_s: 36 mm,
    R_s: 405 MPa}, {A_s: 2520 mm^2, y_s: 105 mm, steel: A600, d_s: 14 mm}, {A_s: 242 mm^2, y_s: 312 mm, steel: A400,
    group: none}], M: 1400 kN*m, over_reinforced: capped, Q_max: 284 kN, q_load: 79.9 kN/m, surface: rough,
    s_1: 1590 mm, b_sh: 502 mm, h_sh: 186 mm, f_ult: 34.2 mm, crack_method: deformation_model,
    curvature_method: deformation_model, humidity: humid, M_1: 249 kN*m, M_2n: 60.8 kN*m, M_1n: 199 kN*m,
    crack_requirement: no_cracks}
  expect: {R_b1: 29.7 MPa, R_b2: 27 MPa, R_bt1: 1.62 MPa, R_bt2: 1.53 MPa, h_0: 661.704 mm, y_c: 367.639 mm, N_p: 0 kN,
    xi_R: 0.459016, M_ult_1: 972.642 kN*m, kappa_1: 0.00151665 1/m, x: 303.733 mm, xi: 0.459016, strength_formula: f5_6,
    sigma_s: 430.091 MPa, M_ult: 1845.63 kN*m, M_crc: 204.766 kN*m, u_bending: 0.758547, A_red: 333583 mm^2,
    y_t: 313.115 mm, e_x: 171.703 mm, I_red: 1.79344e+10 mm^4, W_red: 5.72773e+07 mm^3, M_crc_1: 191.299 kN*m,
    cracking: stage_1, sigma_s1: 39.2359 MPa, psi_s1: 0.23096, M_f: 70.8253 kN*m, N_f: 931.464 kN,
    curvature_1: 0.000705414 1/m, sigma_s_total: 46.9668 MPa, sigma_s_long: 46.9668 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.357547, psi_s_long: 0.357547, l_crc: 268.085 mm, a_crc_long: 0.0157567 mm, a_crc_short: 0.0157567 mm,
    curvature: 0.000927227 1/m, q_sw: 0 kN/m, h_01: 527.704 mm, Q_strut: 231.13 kN, Q_b_com: 1565.06 kN, phi_n: 1,
    u_shear_precast: 1.28744, u_shear_composite: 0.860077, u_shear: 0.860077, shear_scheme: composite,
    c_shear: 1777.22 mm, Q_shear: 142 kN, Q_b: 165.101 kN, Q_stirrups: 0 kN, Q_ult: 165.101 kN,
    Q_ult_simplified: 153.785 kN, u_joint: 0.783272, s_joint: 661.704 mm, c_joint: 661.704 mm, l_sh: 475.704 mm,
    Q_j: 286.183 kN, Q_sh: 365.369 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, crack_formation: fail,
    service_stress: pass, strut: pass, shear: pass, shear_simplified: fail, joint_shear: pass,
    light_reinforcement: not_applicable, crack_width_long: not_applicable, deflection: not_applicable,
    transfer_length: not_applicable}
  utilization: {stage_1: 0.256004, bending: 0.758547, service_stress: 0.0939337, strut: 0.147681, shear: 0.860077,
    shear_simplified: 1.02064, joint_shear: 0.783272}
  tolerance: 0.00002

- name: beam-shear-channel-model-uncracked
  origin: computed
  source: 5.1.7, 5.1.21-5.1.26, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B40, load_duration: long, shape: channel, h: 470 mm,
    b: 350 mm, b_1: 133 mm, bars: [{A_s: 344 mm^2, y_s: 52.2 mm, steel: A240, d_s: 36 mm}], method: deformation_model,
    M: 28.6 kN*m, Q_max: 178 kN, point_loads: [{s: 983 mm, force: 78.6 kN}, {s: 642 mm, force: 34.1 kN}],
    q_load: 108 kN/m, A_sw: 125 mm^2, s_w: 264 mm, steel_w: A240, surface: rough, l_s: 105 mm, b_sh: 470 mm,
    h_sh: 234 mm, l: 8330 mm, f_ult: 38.2 mm, curvature_method: deformation_model, humidity: dry, M_1: 8.3 kN*m,
    M_2n: 5.5 kN*m, M_1n: 6.64 kN*m, M_2l: 4.9 kN*m, crack_requirement: no_cracks}
  expect: {R_b1: 17.55 MPa, R_b2: 19.8 MPa, R_bt1: 1.17 MPa, R_bt2: 1.26 MPa, h_0: 417.8 mm, y_c: 235 mm, N_p: 0 kN,
    xi_R: 0.615385, M_ult_1: 29.0146 kN*m, kappa_1: 0.00124215 1/m, M_ult: 29.6295 kN*m, kappa: 0.00862246 1/m,
    eps_b1: 0.000626004, eps_b2: 0.000435935, eps_s: 0.00297646, M_crc: 34.5703 kN*m, u_bending: 0.965255,
    M_ult_reduced: 25.7958 kN*m, A_red: 170929 mm^2, y_t: 232.867 mm, e_x: 79.7831 mm, I_red: 3.17566e+09 mm^4,
    W_red: 1.36372e+07 mm^3, M_crc_1: 13.4326 kN*m, cracking: uncracked, M_f: 10.704 kN*m, N_f: 3.28616 kN,
    curvature_1: 0.000186317 1/m, curvature: 0.000328144 1/m, f: 2.37183 mm, q_sw: 80.4924 kN/m, h_01: 417.8 mm,
    Q_strut: 132.878 kN, Q_b_com: 868.606 kN, phi_n: 1, u_shear_precast: 0.621019, u_shear_composite: 0.604163,
    u_shear: 0.604163, shear_scheme: composite, c_shear: 642 mm, Q_shear: 108.664 kN, Q_b: 179.859 kN, Q_stirrups: 0 kN,
    Q_ult: 179.859 kN, N_s: 6.33906 kN, z_s: 417.322 mm, u_inclined: 39.4759, u_joint: 1.4104, s_joint: 417.8 mm,
    c_joint: 417.8 mm, l_sh: 183.8 mm, Q_j: 172.71 kN, Q_sh: 122.454 kN}
  checks: {concrete_class: pass, stage_1: pass, bending: pass, light_reinforcement: fail, crack_formation: pass,
    deflection: pass, strut: pass, shear: pass, inclined_moment: fail, joint_shear: fail,
    crack_width_long: not_applicable, service_stress: not_applicable, topping: not_applicable,
    transfer_length: not_applicable}
  utilization: {stage_1: 0.286063, bending: 0.965255, light_reinforcement: 1.10871, deflection: 0.0620898,
    strut: 0.152978, shear: 0.604163, inclined_moment: 39.4759, joint_shear: 1.4104}
  tolerance: 0.00002

- name: beam-shear-channel-stage-2
  origin: computed
  source: 5.1.7, 5.1.21-5.1.26, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B20, edition: sp63_2018, gamma_b3: 0.85, shape: channel,
    h: 352 mm, b: 345 mm, b_1: 150 mm, h_ledge: 58.6 mm, bars: [{A_s: 1100 mm^2, y_s: 44.6 mm, steel: A1000, d_s: 36 mm,
    sigma_sp: 360 MPa, sigma_sp1: 422 MPa}, {A_s: 178 mm^2, y_s: 285 mm, steel: A400, group: none}], diagram: trilinear,
    Q_max: 119 kN, q_load: 103 kN/m, A_sw: 133 mm^2, s_w: 66.7 mm, steel_w: B500, s_1: 162 mm, l_s: 528 mm,
    b_sh: 488 mm, h_sh: 64.5 mm, l_plug: 136 mm, l: 7350 mm, curvature_method: deformation_model, M_1: 30.6 kN*m,
    M_2n: 96.3 kN*m, M_1n: 24.5 kN*m}
  expect: {R_b1: 22 MPa, R_b2: 9.775 MPa, R_bt1: 1.4 MPa, R_bt2: 0.9 MPa, h_0: 307.4 mm, y_c: 176 mm, N_p: 396 kN,
    xi_R: 0.340219, M_ult_1: 142.744 kN*m, kappa_1: -0.000146131 1/m, A_red: 115031 mm^2, y_t: 166.516 mm,
    e_x: 65.38 mm, I_red: 1.25232e+09 mm^4, W_red: 7.52075e+06 mm^3, M_crc: 94.7006 kN*m, M_crc_1: 87.1826 kN*m,
    cracking: stage_2, M_f: -5.40909 kN*m, N_f: 195.479 kN, curvature_1: -0.000563818 1/m, sigma_s_total: 50.5265 MPa,
    sigma_s_long: 50.5265 MPa, sigma_s_limit: 640 MPa, psi_s_total: 1, psi_s_long: 1, l_crc: 400 mm,
    a_crc_long: 0.0707371 mm, a_crc_short: 0.0707371 mm, curvature: 0.00720374 1/m, f: 40.5379 mm, q_sw: 598.201 kN/m,
    h_01: 307.4 mm, Q_strut: 87.3378 kN, Q_b_com: 480.109 kN, phi_n: 1.25, u_shear_precast: 0.274085,
    u_shear_composite: 0.31604, u_shear: 0.274085, shear_scheme: precast, c_shear: 0 mm, Q_shear: 119 kN,
    Q_b: 296.257 kN, Q_stirrups: 137.915 kN, Q_ult: 434.172 kN, Q_ult_simplified: 393.165 kN, N_s: 225.867 kN,
    z_s: 285.708 mm, u_inclined: 0.35075}
  checks: {concrete_class: pass, stage_1: pass, void_plug: pass, service_stress: pass, crack_width_long: pass,
    crack_width_short: pass, deflection: pass, strut: pass, shear: pass, shear_simplified: pass, inclined_moment: pass,
    joint_shear: undetermined, bending: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, topping: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.21437, service_stress: 0.0789476, crack_width_long: 0.353685, crack_width_short: 0.23579,
    deflection: 0.827305, strut: 0.181912, shear: 0.274085, shear_simplified: 0.260232, inclined_moment: 0.35075}
  tolerance: 0.00002

- name: beam-shear-tee-slab-f8-9
  origin: computed
  source: 5.1.9, 5.1.21-5.1.26
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B50, load_duration: long, shape: tee_slab, h: 715 mm,
    b: 396 mm, b_f: 519 mm, h_f: 148 mm, bars: [{A_s: 8910 mm^2, y_s: 58.7 mm, steel: A500, d_s: 14 mm},
    {A_s: 20000 mm^2, y_s: 686 mm, steel: A240, part: insitu}], M: 2450 kN*m, Q_max: 457 kN, q_load: 193 kN/m,
    surface: smooth, n_key: 3, b_key: 243 mm, h_key: 37 mm, l_key: 290 mm, s_1: 328 mm, l_s: 569 mm, l_end: 235 mm}
  expect: {R_b1: 29.7 MPa, R_b2: 24.75 MPa, R_bt1: 1.62 MPa, R_bt2: 1.44 MPa, h_0: 656.3 mm, y_c: 374.626 mm, N_p: 0 kN,
    xi_R: 0.493392, x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 435 MPa, M_ult: 2431.32 kN*m, M_crc: 234.151 kN*m,
    u_bending: 1.00768, q_sw: 0 kN/m, h_01: 508.3 mm, Q_strut: 330.334 kN, Q_b_com: 1929.72 kN, phi_n: 1,
    u_shear_precast: 1.08811, u_shear_composite: 0.734279, u_shear: 0.734279, shear_scheme: composite,
    c_shear: 1183.94 mm, Q_shear: 228.5 kN, Q_b: 311.189 kN, Q_stirrups: 0 kN, Q_ult: 311.189 kN,
    Q_ult_simplified: 935.621 kN, N_s: 3875.85 kN, z_s: 501.823 mm, u_inclined: 0.22293, u_joint: 1.50447,
    s_joint: 2367.88 mm, c_joint: 656.3 mm, l_sh: 2454.88 mm, Q_j: 916.01 kN, Q_sh: 608.861 kN}
  checks: {concrete_class: pass, topping: pass, bending: fail, strut: pass, shear: pass, shear_simplified: pass,
    inclined_moment: pass, joint_shear: fail, stage_1: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable, transfer_length: not_applicable}
  utilization: {bending: 1.00768, strut: 0.171182, shear: 0.734279, shear_simplified: 0.420786,
    inclined_moment: 0.22293, joint_shear: 1.50447}
  tolerance: 0.00002

- name: beam-shear-tee-core-f5-11-uncracked
  origin: computed
  source: 5.1.7, 5.1.9, 5.1.21-5.1.26, 5.2, 5.2.15
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B60, shape: tee_core, h: 690 mm, b: 262 mm, h_1: 497 mm,
    b_f: 536 mm, h_f: 76 mm, bars: [{A_s: 202 mm^2, y_s: 40.8 mm, steel: Bp1400, d_s: 5 mm, sigma_sp: 826 MPa,
    sigma_sp1: 966 MPa}, {A_s: 145 mm^2, y_s: 641 mm, steel: A500, part: insitu}], M: 137 kN*m, over_reinforced: capped,
    Q_max: 191 kN, point_loads: [{s: 1380 mm, force: 89.4 kN}, {s: 1840 mm, force: 70.7 kN}, {s: 1810 mm,
    force: 47.3 kN}], q_load: 87.5 kN/m, A_sw: 166 mm^2, s_w: 346 mm, steel_w: B500, b_sh: 366 mm, h_sh: 171 mm,
    l: 8530 mm, crack_method: deformation_model, curvature_method: deformation_model, humidity: humid, M_1: 55.6 kN*m,
    M_2n: 64.8 kN*m, M_1n: 44.5 kN*m, crack_requirement: permeability, gamma_pl: 1.15}
  expect: {R_b1: 41 MPa, R_b2: 33 MPa, R_bt1: 2.1 MPa, R_bt2: 1.8 MPa, h_0: 649.2 mm, y_c: 376.711 mm, N_p: 166.852 kN,
    xi_R: 0.23819, M_ult_1: 118.485 kN*m, kappa_1: 0.000531074 1/m, x: 10.5964 mm, xi: 0.0163223,
    strength_formula: f5_11, sigma_s: 1215 MPa, M_ult: 155.498 kN*m, M_crc: 175.548 kN*m, u_bending: 0.88104,
    M_ult_reduced: 135.026 kN*m, A_red: 199007 mm^2, y_t: 371.01 mm, e_x: 119.828 mm, I_red: 8.84735e+09 mm^4,
    W_red: 2.38466e+07 mm^3, M_crc_1: 104.686 kN*m, cracking: uncracked, M_f: 0.758918 kN*m, N_f: 175.986 kN,
    curvature_1: 0.000103943 1/m, curvature: 0.000431114 1/m, f: 3.26753 mm, q_sw: 143.931 kN/m, h_01: 456.2 mm,
    Q_strut: 134.195 kN, Q_b_com: 1683.89 kN, phi_n: 1.02813, u_shear_precast: 0.590241, u_shear_composite: 0.349604,
    u_shear: 0.349604, shear_scheme: composite, c_shear: 1091.43 mm, Q_shear: 95.5 kN, Q_b: 273.166 kN,
    Q_stirrups: 0 kN, Q_ult: 273.166 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, light_reinforcement: fail,
    deflection: pass, strut: pass, shear: pass, joint_shear: undetermined, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.469259, bending: 0.88104, light_reinforcement: 1.01462, deflection: 0.0574594,
    strut: 0.0796932, shear: 0.349604}
  tolerance: 0.00002

- name: beam-shear-layers-f5-6
  origin: computed
  source: 5.1.9, 5.1.21-5.1.26
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B45, shape: layers, h: 603 mm, b: 365 mm,
    layers: [{t: 108 mm, b_2: 401 mm}, {t: 72 mm, b_1: 474 mm, b_2: 146 mm}, {t: 347 mm, b_1: 354 mm, b_2: 11.4 mm},
    {t: 76 mm, b_1: 584 mm}], b_1: 354 mm, bars: [{A_s: 507 mm^2, y_s: 32.8 mm, steel: A500, d_s: 36 mm},
    {A_s: 169 mm^2, y_s: 85.1 mm, steel: B500, d_s: 4 mm}], M: 68.1 kN*m, Q_max: 492 kN, point_loads: [{s: 2110 mm,
    force: 216 kN}, {s: 969 mm, force: 497 kN}], A_sw: 115 mm^2, s_w: 295 mm, steel_w: A500, stirrup_extent: precast,
    surface: rough, b_sh: 390 mm, h_sh: 143 mm}
  expect: {R_b1: 22 MPa, R_b2: 25 MPa, R_bt1: 1.4 MPa, R_bt2: 1.5 MPa, h_0: 557.125 mm, y_c: 299.42 mm, N_p: 0 kN,
    xi_R: 0.493392, x: 29.3327 mm, xi: 0.0526501, strength_formula: f5_6, sigma_s: 435 MPa, M_ult: 159.515 kN*m,
    M_crc: 81.4619 kN*m, u_bending: 0.426918, q_sw: 116.949 kN/m, h_01: 449.125 mm, Q_strut: 492 kN,
    Q_b_com: 1525.13 kN, phi_n: 1, u_shear_precast: 3.07686, u_shear_composite: 1.87029, u_shear: 1.87029,
    shear_scheme: composite, c_shear: 969 mm, Q_shear: 492 kN, Q_b: 263.061 kN, Q_stirrups: 0 kN, Q_ult: 263.061 kN,
    u_joint: 2.41768}
  checks: {concrete_class: pass, topping: pass, bending: pass, strut: pass, shear: fail, joint_shear: fail,
    stage_1: not_applicable, light_reinforcement: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, deflection: not_applicable,
    transfer_length: not_applicable}
  utilization: {bending: 0.426918, strut: 0.322596, shear: 1.87029, joint_shear: 2.41768}
  tolerance: 0.00002
