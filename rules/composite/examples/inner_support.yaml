# Expected values come from a separate program, written apart from the engine.
- name: inner-support-smooth
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B20, concrete_2: B25, edition: sp63_2018, h: 551 mm,
    a_top: 47.4 mm, a_bottom: 34.8 mm, b_sh: 416 mm, h_sh: 190 mm, M_sup: 93.7 kN*m, Q_max: 121 kN,
    point_loads: [{s: 3890 mm, force: 38.5 kN}, {s: 1910 mm, force: 25.1 kN}, {s: 307 mm, force: 13.4 kN}],
    q_load: 29.6 kN/m, A_sw: 114 mm^2, s_w: 304 mm, steel_w: A400, surface: smooth, n_key: 2, b_key: 231 mm,
    h_key: 15.5 mm, l_key: 192 mm}
  expect: {R_b1: 11.5 MPa, R_b2: 14.5 MPa, R_bt1: 0.9 MPa, R_bt2: 1.05 MPa, q_sw: 105 kN/m, s_0: 959.115 mm,
    s_max: 2787.16 mm, l_0: 1665.01 mm, c_1: 959.115 mm, c_2: 705.9 mm, l_sh: 717.66 mm, Q_j: 311.215 kN,
    Q_sh: 123.527 kN, u_joint: 2.5194}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 2.5194}
  tolerance: 0.00002

- name: inner-support-rough
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B60, concrete_2: B70, h: 695 mm, a_top: 32 mm, a_bottom: 49.3 mm,
    b_sh: 494 mm, h_sh: 415 mm, M_sup: 168 kN*m, Q_max: 253 kN, point_loads: [{s: 1030 mm, force: 119 kN}, {s: 2390 mm,
    force: 64.2 kN}, {s: 327 mm, force: 41 kN}], q_load: 61.4 kN/m, A_sw: 165 mm^2, s_w: 279 mm, steel_w: B500,
    stirrup_extent: precast, surface: rough, n_key: 1, b_key: 345 mm, h_key: 31 mm, l_key: 120 mm}
  expect: {R_b1: 33 MPa, R_b2: 37 MPa, R_bt1: 1.8 MPa, R_bt2: 1.9 MPa, q_sw: 177.419 kN/m, s_0: 828.648 mm,
    s_max: 1514.66 mm, l_0: 1514.66 mm, c_1: 663 mm, c_2: 645.7 mm, l_sh: 819.658 mm, Q_j: 310.287 kN, Q_sh: 149.04 kN,
    u_joint: 2.08191}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 2.08191}
  tolerance: 0.00002

- name: inner-support-rough-2
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B70, concrete_2: B55, h: 332 mm, a_top: 54.1 mm,
    a_bottom: 45.7 mm, b_sh: 799 mm, h_sh: 91.3 mm, M_sup: 35.5 kN*m, Q_max: 117 kN, point_loads: [{s: 1030 mm,
    force: 11.9 kN}], q_load: 60.2 kN/m, A_sw: 211 mm^2, s_w: 115 mm, steel_w: B500, stirrup_extent: precast,
    surface: rough}
  expect: {R_b1: 37 MPa, R_b2: 30 MPa, R_bt1: 1.9 MPa, R_bt2: 1.7 MPa, q_sw: 550.435 kN/m, s_0: 331.729 mm,
    s_max: 1745.85 mm, l_0: 618.029 mm, c_1: 331.729 mm, c_2: 286.3 mm, l_sh: 239.406 mm, Q_j: 161.527 kN,
    Q_sh: 325.185 kN, u_joint: 0.496724}
  checks: {concrete_class: pass, joint_shear: pass}
  utilization: {joint_shear: 0.496724}
  tolerance: 0.00002

- name: inner-support-rough-3
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B35, concrete_2: B20, edition: sp63_2018, gamma_b3: 0.85,
    h: 299 mm, a_top: 44.9 mm, a_bottom: 34.5 mm, b_sh: 217 mm, h_sh: 102 mm, M_sup: 10.6 kN*m, Q_max: 32.2 kN,
    q_load: 16.9 kN/m, A_sw: 184 mm^2, s_w: 173 mm, steel_w: A240, surface: rough}
  expect: {R_b1: 19.5 MPa, R_b2: 9.775 MPa, R_bt1: 1.3 MPa, R_bt2: 0.9 MPa, q_sw: 180.809 kN/m, s_0: 363.954 mm,
    s_max: 1905.33 mm, l_0: 628.454 mm, c_1: 363.954 mm, c_2: 264.5 mm, l_sh: 244.286 mm, Q_j: 72.8111 kN,
    Q_sh: 95.418 kN, u_joint: 0.763075}
  checks: {concrete_class: pass, joint_shear: pass}
  utilization: {joint_shear: 0.763075}
  tolerance: 0.00002

- name: inner-support-smooth-2
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B50, concrete_2: B35, h: 458 mm, a_top: 43.2 mm,
    a_bottom: 41.1 mm, b_sh: 273 mm, h_sh: 155 mm, M_sup: 43.9 kN*m, Q_max: 79.7 kN, point_loads: [{s: 1850 mm,
    force: 38.1 kN}], q_load: 28.8 kN/m, surface: smooth, n_key: 5, b_key: 294 mm, h_key: 36.6 mm, l_key: 201 mm}
  expect: {R_b1: 27.5 MPa, R_b2: 19.5 MPa, R_bt1: 1.6 MPa, R_bt2: 1.3 MPa, q_sw: 0 kN/m, s_0: 620.345 mm,
    s_max: 1850 mm, l_0: 1850 mm, c_1: 414.8 mm, c_2: 416.9 mm, l_sh: 1392 mm, Q_j: 262.209 kN, Q_sh: 460.933 kN,
    u_joint: 0.568864}
  checks: {concrete_class: pass, joint_shear: pass}
  utilization: {joint_shear: 0.568864}
  tolerance: 0.00002

- name: inner-support-smooth-3
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B90, concrete_2: B55, load_duration: long, h: 394 mm,
    a_top: 51.7 mm, a_bottom: 46.3 mm, b_sh: 599 mm, h_sh: 208 mm, M_sup: 115 kN*m, Q_max: 208 kN,
    point_loads: [{s: 955 mm, force: 91.5 kN}, {s: 1220 mm, force: 73.7 kN}, {s: 2170 mm, force: 95.3 kN}],
    q_load: 84.8 kN/m, surface: smooth}
  expect: {R_b1: 39.6 MPa, R_b2: 27 MPa, R_bt1: 1.935 MPa, R_bt2: 1.53 MPa, q_sw: 0 kN/m, s_0: 635.109 mm,
    s_max: 1220 mm, l_0: 982.809 mm, c_1: 635.109 mm, c_2: 347.7 mm, l_sh: 429.701 mm, Q_j: 520.05 kN, Q_sh: 196.904 kN,
    u_joint: 2.64113}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 2.64113}
  tolerance: 0.00002

- name: inner-support-rough-4
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B90, concrete_2: B80, load_duration: long, h: 297 mm,
    a_top: 40.1 mm, a_bottom: 51.8 mm, b_sh: 533 mm, h_sh: 177 mm, M_sup: 94.7 kN*m, Q_max: 222 kN,
    point_loads: [{s: 1720 mm, force: 85.1 kN}, {s: 1390 mm, force: 25.7 kN}], q_load: 99.7 kN/m, surface: rough}
  expect: {R_b1: 39.6 MPa, R_b2: 36.9 MPa, R_bt1: 1.935 MPa, R_bt2: 1.89 MPa, q_sw: 0 kN/m, s_0: 477.85 mm,
    s_max: 1720 mm, l_0: 968.25 mm, c_1: 477.85 mm, c_2: 490.4 mm, l_sh: 391.043 mm, Q_j: 742.722 kN, Q_sh: 393.925 kN,
    u_joint: 1.88544}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 1.88544}
  tolerance: 0.00002

- name: inner-support-rough-5
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B70, concrete_2: B60, h: 588 mm, a_top: 57.8 mm,
    a_bottom: 44.5 mm, b_sh: 585 mm, h_sh: 171 mm, M_sup: 177 kN*m, Q_max: 225 kN, q_load: 46.5 kN/m, A_sw: 84.3 mm^2,
    s_w: 296 mm, steel_w: A400, stirrup_extent: precast, surface: rough, n_key: 1, b_key: 151 mm, h_key: 29 mm,
    l_key: 255 mm}
  expect: {R_b1: 37 MPa, R_b2: 33 MPa, R_bt1: 1.9 MPa, R_bt2: 1.8 MPa, q_sw: 79.7432 kN/m, s_0: 863.762 mm,
    s_max: 4838.71 mm, l_0: 4838.71 mm, c_1: 530.2 mm, c_2: 543.5 mm, l_sh: 4250.71 mm, Q_j: 1121.94 kN,
    Q_sh: 138.618 kN, u_joint: 8.09372}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 8.09372}
  tolerance: 0.00002

- name: inner-support-smooth-4
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B35, concrete_2: B35, h: 508 mm, a_top: 32.9 mm,
    a_bottom: 54.2 mm, b_sh: 753 mm, h_sh: 290 mm, M_sup: 107 kN*m, Q_max: 154 kN, q_load: 34.7 kN/m, A_sw: 138 mm^2,
    s_w: 260 mm, steel_w: B500, surface: smooth, n_key: 2, b_key: 369 mm, h_key: 30.4 mm, l_key: 199 mm}
  expect: {R_b1: 19.5 MPa, R_b2: 19.5 MPa, R_bt1: 1.3 MPa, R_bt2: 1.3 MPa, q_sw: 159.231 kN/m, s_0: 759.854 mm,
    s_max: 4438.04 mm, l_0: 2200.83 mm, c_1: 759.854 mm, c_2: 907.6 mm, l_sh: 1272.17 mm, Q_j: 612.343 kN,
    Q_sh: 572.762 kN, u_joint: 1.06911}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 1.06911}
  tolerance: 0.00002

- name: stirrups-in-the-unit
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 45 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 97 kN*m, Q_max: 193 kN, q_load: 31 kN/m, surface: rough, A_sw: 57 mm^2,
    s_w: 170 mm, steel_w: A240, stirrup_extent: precast}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, q_sw: 57 kN/m, s_0: 524.701 mm,
    s_max: 6225.81 mm, l_0: 981.701 mm, c_1: 524.701 mm, c_2: 457 mm, l_sh: 424.197 mm, Q_j: 407.167 kN,
    Q_sh: 164.164 kN, u_joint: 2.48024}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 2.48024}
  tolerance: 0.00002

- name: loads-alone
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 45 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 170 kN*m, Q_max: 193 kN, surface: rough, point_loads: [{s: 2100 mm,
    force: 193 kN}, {s: 3300 mm, force: 40 kN}]}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, q_sw: 0 kN/m, s_0: 880.829 mm, s_max: 2100 mm,
    l_0: 1337.83 mm, c_1: 880.829 mm, c_2: 457 mm, l_sh: 496.954 mm, Q_j: 620.657 kN, Q_sh: 192.321 kN,
    u_joint: 3.22719}
  checks: {concrete_class: pass, joint_shear: fail}
  utilization: {joint_shear: 3.22719}
  tolerance: 0.00002
