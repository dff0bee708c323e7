# One member for each main part of the code, to five figures.
- name: girder-with-precast-core
  origin: computed
  source: 5.1.10 b, 5.1.6 stage 1, 6.5
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B20, shape: core, b: 400 mm, h: 600 mm, b_1: 200 mm,
    h_1: 520 mm, h_ledge: 120 mm, bars: [{A_s: 2463 mm^2, y_s: 55 mm, steel: A500}, {A_s: 402 mm^2, y_s: 560 mm,
    steel: A400, part: insitu}], M_1: 150 kN*m, M: 470 kN*m}
  expect: {x: 163.99 mm, M_ult: 494.92 kN*m, strength_formula: f5_13, h_0: 545 mm, xi_R: 0.49339, u_bending: 0.94965,
    M_ult_1: 351.48 kN*m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, shear: not_applicable,
    deflection: not_applicable}
  tolerance: 0.003

- name: tee-with-core-in-web
  origin: computed
  source: 5.1.12 c
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B20, shape: tee_core, b: 300 mm, h: 700 mm, b_1: 160 mm,
    h_1: 640 mm, b_f: 600 mm, h_f: 110 mm, bars: [{A_s: 3217 mm^2, y_s: 65 mm, steel: A500}], M: 700 kN*m,
    load_duration: long}
  expect: {x: 264.73 mm, M_ult: 722.73 kN*m, strength_formula: f5_19, R_b1: 17.55 MPa, R_b2: 10.35 MPa,
    u_bending: 0.96855}
  checks: {bending: pass}

- name: topped-tee-over-reinforced
  origin: computed
  source: 5.1.14 c, (5.8)
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B15, shape: tee_topped, b: 160 mm, h: 500 mm, b_f: 360 mm,
    h_f1: 60 mm, h_f2: 50 mm, bars: [{A_s: 2945 mm^2, y_s: 70 mm, steel: A500}, {A_s: 157 mm^2, y_s: 420 mm,
    steel: A500}], M: 330 kN*m}
  expect: {x: 242.16 mm, M_ult: 303.74 kN*m, strength_formula: f5_28, sigma_s: 320.02 MPa, xi: 0.56315}
  checks: {bending: fail}

- name: thin-topping-light-steel
  origin: computed
  source: 5.1.5, 6.5, 6.10
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B25, shape: core, b: 1200 mm, h: 260 mm, h_1: 220 mm,
    bars: [{A_s: 251 mm^2, y_s: 25 mm, steel: A400}], M: 19 kN*m, l_plug: 120 mm}
  expect: {M_ult: 20.423 kN*m, M_crc: 36.036 kN*m, M_ult_reduced: 17.784 kN*m}
  checks: {topping: fail, bending: pass, light_reinforcement: fail, void_plug: pass}

- name: two-stage-model
  origin: computed
  source: 5.1.6, 5.1.7
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B25, shape: tee_slab, b: 250 mm, h: 550 mm, b_f: 700 mm,
    h_f: 100 mm, bars: [{A_s: 1963 mm^2, y_s: 50 mm, steel: A500}, {A_s: 226 mm^2, y_s: 415 mm, steel: A400}],
    M_1: 140 kN*m, M: 350 kN*m, method: deformation_model}
  expect: {kappa_1: 0.0054757 1/m, kappa: 0.011026 1/m, eps_b1: 0.0015264, eps_b2: 0.00095601, eps_s: 0.0028841,
    M_ult: 389.23 kN*m, M_ult_1: 275.7 kN*m}
  checks: {stage_1: pass, bending: pass}
  tolerance: 0.005

- name: shear-and-joint
  origin: computed
  source: 5.1.21-5.1.24, 5.1.26, 5.1.28
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_slab, b: 250 mm, h: 550 mm, b_f: 900 mm,
    h_f: 120 mm, bars: [{A_s: 1473 mm^2, y_s: 50 mm, steel: A500, d_s: 25 mm}], Q_max: 195 kN, q_load: 65 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, s_1: 1400 mm, l_s: 300 mm, surface: rough, l_end: 150 mm}
  expect: {q_sw: 188.53 kN/m, Q_b_com: 484.5 kN, Q_strut: 162.5 kN, u_shear_precast: 0.83431,
    u_shear_composite: 0.69191, shear_scheme: composite, Q_ult_simplified: 150.52 kN, N_s: 203.27 kN, z_s: 490.18 mm,
    u_inclined: 0.8483, u_joint: 0.68675}
  checks: {strut: pass, shear: pass, shear_simplified: pass, inclined_moment: pass, joint_shear: pass}
  tolerance: 0.005

- name: plank-with-smooth-joint
  origin: computed
  source: 5.1.23 without stirrups, 5.1.26
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B15, shape: core, b: 1000 mm, h: 200 mm, h_1: 100 mm,
    bars: [{A_s: 785 mm^2, y_s: 25 mm, steel: A500}], Q_max: 70 kN, q_load: 30 kN/m, surface: smooth, l_end: 60 mm}
  expect: {u_shear: 0.82667, shear_scheme: composite, u_joint: 1.8272}
  checks: {strut: pass, shear: pass, joint_shear: fail}
  tolerance: 0.005

- name: unpropped-beam-in-service
  origin: computed
  source: 5.2.3-5.2.14, cracked in stage 1
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B25, shape: tee_slab, b: 300 mm, h: 550 mm, b_f: 900 mm,
    h_f: 120 mm, bars: [{A_s: 1473 mm^2, y_s: 50 mm, steel: A500, d_s: 25 mm}], M_1n: 40 kN*m, M_2n: 150 kN*m,
    M_2l: 110 kN*m, l: 6 m, f_ult: 30 mm}
  expect: {cracking: stage_1, M_crc_1: 24.718 kN*m, M_crc: 49.623 kN*m, sigma_s1: 83.843 MPa, psi_s1: 0.50565,
    curvature_1: 0.001315 1/m, M_f: 4.3459 kN*m, N_f: 982.68 kN, sigma_s_long: 246.72 MPa, sigma_s_total: 303.53 MPa,
    l_crc: 400 mm, a_crc_long: 0.28739 mm, a_crc_short: 0.34419 mm, curvature: 0.0046758 1/m, f: 17.534 mm}
  checks: {crack_width_long: pass, crack_width_short: pass, service_stress: pass, deflection: pass}
  tolerance: 0.005

- name: prestressed-uncracked
  origin: computed
  source: 5.1.23 phi_n, 5.2.4, 5.2.13, 6.9
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B25, shape: tee_slab, b: 250 mm, h: 500 mm, b_f: 800 mm,
    h_f: 100 mm, bars: [{A_s: 760 mm^2, y_s: 60 mm, steel: A800, d_s: 22 mm, sigma_sp: 480 MPa, sigma_sp1: 560 MPa}],
    M_1: 40 kN*m, M: 125 kN*m, Q_max: 110 kN, q_load: 36 kN/m, A_sw: 57 mm^2, s_w: 150 mm, steel_w: B500, M_1n: 35 kN*m,
    M_2n: 70 kN*m, M_2l: 45 kN*m, l: 6 m, crack_requirement: no_cracks, l_anchor: 1100 mm, concrete_transfer: B30}
  expect: {N_p: 364.8 kN, phi_n: 1.1492, u_shear_precast: 0.5792, A_red: 1708.9 cm^2, y_t: 294.07 mm,
    I_red: 412610 cm^4, M_crc: 153.65 kN*m, cracking: uncracked, curvature_1: -0.00032392 1/m,
    curvature: 0.00075264 1/m, f: 2.8224 mm, l_p: 1071.3 mm}
  checks: {transfer_length: pass, strut: pass, shear: pass, joint_shear: undetermined, crack_formation: pass,
    crack_width_long: not_applicable, deflection: pass}
  tolerance: 0.003

- name: slender-trough-column
  origin: computed
  source: 5.1.15-5.1.17 b
  member: {kind: composite.column, concrete_1: B40, concrete_2: B20, shape: trough, b: 400 mm, h: 500 mm, b_1: 120 mm,
    h_f1: 80 mm, bars: [{A_s: 1232 mm^2, y_s: 45 mm, steel: A500}, {A_s: 1232 mm^2, y_s: 455 mm, steel: A500}],
    N: 1100 kN, M: 230 kN*m, N_l: 800 kN, M_l: 120 kN*m, l: 6 m, l_0: 7.2 m}
  expect: {e_a: 16.667 mm, y_t: 255.97 mm, e_0: 203.12 mm, phi_l: 1.6235, delta_e: 0.40623, D: 31989 kN*m^2,
    N_cr: 6090.3 kN, eta: 1.2204, e: 458.86 mm, M_design: 504.75 kN*m, x: 154.94 mm, M_ult: 642.43 kN*m,
    strength_formula: f5_34}
  checks: {stability: pass, slenderness_limit: pass, strength: pass, strength_reversed: pass}

- name: tie-with-cracks
  origin: computed
  source: 5.1.19, 5.2.6, 5.2.10
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, b: 300 mm, h: 400 mm, h_1: 300 mm,
    bars: [{A_s: 1520 mm^2, y_s: 45 mm, steel: A400, d_s: 22 mm}, {A_s: 402 mm^2, y_s: 355 mm, steel: A400, d_s: 16 mm,
    part: insitu}], N: 200 kN, M: 120 kN*m, N_2n: 170 kN, M_2n: 100 kN*m, N_2l: 120 kN, M_2l: 70 kN*m}
  expect: {force_position: outside, e: 445 mm, M_design: 89 kN*m, M_ult: 106.22 kN*m, N_crc: 222.62 kN,
    M_crc: 11.184 kN*m, sigma_s_long: 187.88 MPa, sigma_s_total: 267.97 MPa, a_crc_long: 0.22211 mm,
    a_crc_short: 0.30855 mm}
  checks: {strength: pass, crack_width_long: pass, crack_width_short: pass}
  tolerance: 0.003

- name: joint-compressed
  origin: computed
  source: 5.1.28, 5.1.29
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 300 mm, l_sh: 1200 mm, surface: smooth,
    A_sj: 314 mm^2, steel_j: A400, Q_j: 380 kN, N_j: 250 kN}
  expect: {Q_sh_b: 162 kN, Q_sh_s: 98.91 kN, N_sh: 4249.9 kN, Q_sh: 373.95 kN}
  checks: {shear: fail, compression: pass, tension: not_applicable}

- name: joint-keyed-in-tension
  origin: computed
  source: 5.1.28, 5.1.30, 5.1.31
  member: {kind: composite.joint, concrete_1: B35, concrete_2: B25, b_sh: 250 mm, l_sh: 900 mm, surface: smooth,
    A_sj: 452 mm^2, steel_j: A400, n_key: 4, b_key: 250 mm, h_key: 30 mm, l_key: 120 mm, Q_j: 190 kN, N_j: -70 kN}
  expect: {Q_sh_n: 189 kN, Q_sh_s: 166.11 kN, Q_sh: 272.06 kN, N_sh_t: 158.2 kN, u_combined: 1.1409}
  checks: {shear: pass, tension: pass, shear_tension: fail}

- name: inner-support
  origin: computed
  source: "5.1.27"
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 500 mm, a_top: 45 mm, a_bottom: 50 mm,
    b_sh: 800 mm, h_sh: 140 mm, M_sup: 210 kN*m, Q_max: 210 kN, q_load: 55 kN/m, A_sw: 101 mm^2, s_w: 200 mm,
    steel_w: A240, surface: rough}
  expect: {s_0: 1183.4 mm, s_max: 3818.2 mm, u_joint: 0.875}
  checks: {joint_shear: pass}
  tolerance: 0.01

- name: punching-with-links
  origin: computed
  source: 5.1.33, figure 5.14
  member: {kind: composite.slab, concrete_1: B35, concrete_2: B20, h_1: 80 mm, h_2: 160 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 400 mm, b_col: 500 mm, F: 720 kN, M_x: 50 kN*m, M_y: 30 kN*m, A_sw: 57 mm^2,
    s_w: 65 mm, steel_w: A240, l_sw: 340 mm}
  expect: {h_0: 205 mm, k_t: 0.75985, R_bt: 0.9878 MPa, u: 2620 mm, W_bx: 5485.3 cm^2, W_by: 5922 cm^2,
    F_b_ult: 530.55 kN, F_sw_ult: 312.47 kN, u_punching: 1.0744, u_outer: 0.74944}
  checks: {punching: fail, punching_outer: pass, link_layout: pass}

- name: punching-at-edge
  origin: computed
  source: 5.1.33, figure 5.15
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B25, h_1: 100 mm, h_2: 120 mm, a: 30 mm,
    loaded_layer: precast, a_col: 400 mm, b_col: 400 mm, x_0: 300 mm, F: 260 kN, M_x: 70 kN*m}
  expect: {k_t: 0.95881, contour: open_x, u: 1780 mm, W_bx: 1767.6 cm^2, u_force: 0.69722, u_moment: 0.27035,
    u_punching: 0.96757}
  checks: {punching: pass, punching_outer: not_applicable}

- name: repeated-loading
  origin: computed
  source: Section 1
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B25, shape: core, b: 300 mm, h: 500 mm, h_1: 400 mm,
    bars: [{A_s: 942 mm^2, y_s: 45 mm, steel: A500}], M: 120 kN*m, loading: repeated}
  refuse: loading

- name: column-weak-face-governs
  origin: computed
  source: 5.1.15, 5.1.17; the accidental eccentricity acts towards the in-situ face
  member: {kind: composite.column, concrete_1: B40, concrete_2: B15, shape: trough, b: 400 mm, h: 400 mm, b_1: 120 mm,
    h_f1: 100 mm, bars: [{A_s: 402 mm^2, y_s: 45 mm, steel: A500}, {A_s: 1232 mm^2, y_s: 355 mm, steel: A500}],
    N: 2700 kN, l: 3 m, l_0: 3 m}
  expect: {y_t: 214.99 mm, e_0: 13.333 mm, e_r: 14.99 mm, eta: 1.174, M_design: 501.23 kN*m, M_ult: 583.7 kN*m,
    M_design_r: 425.54 kN*m, M_ult_r: 371.71 kN*m}
  checks: {stability: pass, slenderness_limit: pass, strength: pass, strength_reversed: fail}

- name: tie-light-steel
  origin: computed
  source: 5.1.5, 5.2.6
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B25, shape: core, b: 300 mm, h: 300 mm, h_1: 220 mm,
    bars: [{A_s: 226 mm^2, y_s: 40 mm, steel: A400, d_s: 12 mm}, {A_s: 226 mm^2, y_s: 260 mm, steel: A400, d_s: 12 mm,
    part: insitu}], N: 150 kN}
  expect: {N_ult: 158.2 kN, N_crc: 159.14 kN, k_crc: 1.0609}
  checks: {strength: pass, light_reinforcement: fail}

- name: verdict-flips
  origin: computed
  source: 5.1.13 with Table 6.14 of SP 63.13330.2018; without `edition` the same beam has M_ult = 322.59 kN*m and passes
  member: {kind: composite.beam, edition: sp63_2018, concrete_1: B25, concrete_2: B25, shape: tee_slab, b: 200 mm,
    h: 600 mm, b_f: 400 mm, h_f: 100 mm, bars: [{A_s: 1964 mm^2, y_s: 70 mm, steel: A400}], M: 320 kN*m}
  expect: {xi_R: 0.53846, x: 130.26 mm, M_ult: 314.81 kN*m, u_bending: 1.0165}
  checks: {bending: fail}

- name: edition-2018-new-strand
  origin: computed
  source: 4.8, 5.1.13, 6.9 with 6.1.6 and Table 6.14 of SP 63.13330.2018
  member: {kind: composite.beam, edition: sp63_2018, concrete_1: B30, concrete_2: B25, shape: tee_slab, b: 200 mm,
    h: 500 mm, b_f: 800 mm, h_f: 100 mm, bars: [{A_s: 372 mm^2, y_s: 60 mm, steel: K1650, d_s: 12.5 mm,
    sigma_sp: 950 MPa, sigma_sp1: 1100 MPa}], M: 210 kN*m, l_anchor: 1600 mm, concrete_transfer: B25}
  expect: {xi_R: 0.25785, x: 46.019 mm, M_ult: 222.6 kN*m, l_p: 1488.1 mm}
  checks: {concrete_class: fail, bending: pass, transfer_length: pass}

- name: edition-2018-joint
  origin: computed
  source: 5.1.28-5.1.31 with Table 6.14 of SP 63.13330.2018
  member: {kind: composite.joint, edition: sp63_2018, concrete_1: B30, concrete_2: B20, b_sh: 300 mm, l_sh: 1000 mm,
    surface: rough, A_sj: 503 mm^2, steel_j: B500, Q_j: 250 kN, N_j: -80 kN}
  expect: {Q_sh_s: 187.87 kN, Q_sh: 457.87 kN, N_sh_t: 208.75 kN, u_combined: 0.92925}
  checks: {shear: pass, tension: pass, shear_tension: pass}
