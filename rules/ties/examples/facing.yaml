- name: example-9.11-stress
  origin: printed
  source: Section 9.11
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, dt: 50.7 degC}
  expect: {R: 1.5 MPa, R_u: 3 MPa, alpha: 1000, E_0: 3000 MPa, eta: 2.2, E_k: 1364 MPa, L: 9 m, sigma: 0.26 MPa,
    A: 0.12 m^2, A_nt: 0.06 m^2, R_t: 0.18 MPa, m_1: 1}
  checks: {tension: fail}
  tolerance: 0.005

- name: example-9.11-plain-forces
  origin: printed
  source: Section 9.11
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, dt: 50.7 degC}
  expect: {N: 0.03 MN, N_t: 0.011 MN}
  checks: {tension: fail}
  tolerance: 0.04

- name: example-9.11-reinforced
  origin: printed
  source: Section 9.11
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, dt: 50.7 degC, n_bars: 3, d_bar: 5 mm, s_mesh: 31 cm}
  expect: {A_s_req: 1.78 cm^2, A_bar_req: 0.184 cm^2}
  checks: {tension: pass}
  tolerance: 0.04

- name: example-9.11-reinforced-from-rounded-force
  origin: printed
  source: Section 9.11
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, N_fe: 0.03 MN, n_bars: 3, d_bar: 5 mm, s_mesh: 31 cm}
  expect: {N_d: 0.03 MN, A_s_req: 1.78 cm^2, A_bar_req: 0.184 cm^2, A_bar: 0.196 cm^2}
  checks: {tension: pass}
  tolerance: 0.003

- name: straight-nominal-mesh-table-between-rows
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 150, mortar_grade: 75, shape: straight, L_x: 8.4 m,
    H_joint: 3 m, dt: -42 degC, dt_5day: 66 degC, n_bars: 2, d_bar: 4 mm, s_mesh: 600 mm}
  expect: {R: 2 MPa, E_0: 4000 MPa, E_k: 1818.2 MPa, dt_d: 42 degC, sigma_0: 0.38182 MPa, L: 8.4 m, sigma: 0.28404 MPa,
    N: 34.085 kN, reinforcement: nominal, R_t: 0.2 MPa, N_t: 12 kN, A_s_req: 201.99 mm^2, L_joint: 8.4 m,
    L_table: 12.8 m, L_max: 12.8 m}
  checks: {tension: fail, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}

- name: silicate-corner-shrinkage-sliding-two-storeys
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 125, mortar_grade: 50, shape: l_shaped, L_x: 3.6 m,
    L_y: 0.38 m, H_joint: 6 m, storeys: 2, bearing: at_joints_only, seat: sliding, dt: -35 degC, eps_sh: 0.0003,
    dt_5day: 52 degC}
  expect: {alpha: 750, E_k: 850 MPa, alpha_t: 0.00001 1/degC, T_sh: 30 degC, dt_d: 65 degC, L: 3.98 m,
    sigma: 0.38953 MPa, m_1: 2, N_d: 93.486 kN, reinforcement: none, R_t: 0.18 MPa, N_t: 10.8 kN, L_table: 6.4 m,
    L_max: 4.8 m}
  checks: {tension: fail, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}

- name: u-shape-design-mesh
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 1.5 m,
    L_y: 5 m, L_x2: 2.2 m, H_joint: 3.3 m, dt: 42 degC, n_bars: 2, d_bar: 5 mm, s_mesh: 195 mm}
  expect: {L: 8.7 m, sigma: 0.2708 MPa, N: 32.496 kN, N_d: 32.496 kN, reinforcement: design, A_s: 201.38 mm^2,
    N_t: 33.984 kN, A_s_req: 192.57 mm^2, A_bar_req: 18.775 mm^2, L_lim: 12.584 m, L_joint: 8.7 m}
  checks: {tension: pass, joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}

- name: corner-without-joints
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, shape: l_shaped, joints: 0, L_x: 6 m,
    L_y: 4.5 m, H_joint: 3 m, dt: 50.7 degC, n_bars: 3, d_bar: 5 mm, s_mesh: 310 mm}
  expect: {L: 42 m, sigma: 0.35937 MPa, N: 43.124 kN, A_s: 190.02 mm^2, N_t: 32.065 kN, L_lim: 11.704 m}
  checks: {tension: fail, joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}

- name: rubble-is-no-facing
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: rubble, unit_grade: 200, mortar_grade: 50, shape: straight, L_x: 4 m, H_joint: 3 m,
    dt: 30 degC}
  refuse: unit

- name: facing-counted-mesh
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: -43 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 400 mm, dt_5day: 55 degC}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 1, L: 6.75 m, sigma: 0.270873 MPa, A: 0.12 m^2,
    N: 32.5047 kN, N_d: 32.5047 kN, reinforcement: design, A_bar: 28.2743 mm^2, A_s: 212.058 mm^2, N_t: 35.7847 kN,
    A_s_req: 192.621 mm^2, A_bar_req: 25.6827 mm^2, L_lim: 15.1139 m, L_joint: 6.75 m}
  absent: [R_t, A_nt, L_table, L_max]
  checks: {tension: pass, joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}
  utilization: {tension: 0.908341}
  verdict: pass
  warnings: [W7]
  tolerance: 0.00002

- name: facing-nominal-mesh
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: -43 degC, n_bars: 2, d_bar: 4 mm, s_mesh: 401 mm, dt_5day: 55 degC}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 1, L: 6.75 m, sigma: 0.270873 MPa, A: 0.12 m^2,
    N: 32.5047 kN, N_d: 32.5047 kN, reinforcement: nominal, R_t: 0.18 MPa, A_nt: 0.06 m^2, A_bar: 12.5664 mm^2,
    A_s: 62.6752 mm^2, N_t: 10.8 kN, A_s_req: 192.621 mm^2, A_bar_req: 38.6204 mm^2, L_lim: 0 m, L_joint: 6.75 m,
    L_table: 7.5 m, L_max: 7.5 m}
  checks: {tension: fail, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {tension: 3.0097, joint_spacing: 0.9}
  verdict: fail
  warnings: [W3, W7]
  tolerance: 0.00002

- name: facing-plain-and-mild
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 11.3 degC, dt_5day: 33 degC, t: 88 mm, k_nt: 0.47}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 11.3 degC, sigma_0: 0.0975909 MPa, m_1: 1, L: 6.75 m, sigma: 0.0711828 MPa, A: 0.088 m^2,
    N: 6.26409 kN, N_d: 6.26409 kN, reinforcement: none, R_t: 0.18 MPa, A_nt: 0.04136 m^2, N_t: 7.4448 kN,
    A_s_req: 37.1205 mm^2, L_lim: 22.3732 m, L_joint: 6.75 m, L_table: 9 m, L_max: 9 m}
  absent: [A_bar, A_s, A_bar_req]
  checks: {tension: pass, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {tension: 0.841404, joint_spacing: 0.75}
  verdict: pass
  warnings: [W6, W7]
  tolerance: 0.00002

- name: facing-wire-mesh
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: hollow_clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.51 m, dt: -43 degC, n_bars: 1, d_bar: 4 mm, s_mesh: 77 mm, R_s: 365 MPa, gamma_cs: 0.6}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 2, L: 6.75 m, sigma: 0.270873 MPa, A: 0.12 m^2,
    N: 32.5047 kN, N_d: 65.0094 kN, reinforcement: design, A_bar: 12.5664 mm^2, A_s: 163.2 mm^2, N_t: 35.7407 kN,
    A_s_req: 296.847 mm^2, A_bar_req: 22.8572 mm^2, L_lim: 0 m, L_joint: 6.75 m}
  absent: [R_t, A_nt, L_table, L_max]
  checks: {tension: fail, joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}
  utilization: {tension: 1.81892}
  verdict: fail
  warnings: [W5, W7]
  tolerance: 0.00002

- name: facing-given-moduli
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, shape: l_shaped, L_x: 4.3 m, L_y: 2.45 m, H_joint: 3.2 m, dt: 23 degC,
    E_0_given: 2730 MPa, eta_given: 2.45, R_t_given: 0.47 MPa, eps_sh: -0.00007, dt_5day: 71 degC}
  expect: {E_0: 2730 MPa, eta: 2.45, E_k: 1114.29 MPa, alpha_t: 0.000005 1/degC, T_sh: -14 degC, dt_d: 37 degC,
    sigma_0: 0.206143 MPa, m_1: 1, L: 6.75 m, sigma: 0.150361 MPa, A: 0.12 m^2, N: 18.0433 kN, N_d: 18.0433 kN,
    reinforcement: none, R_t: 0.47 MPa, A_nt: 0.06 m^2, N_t: 28.2 kN, A_s_req: 106.923 mm^2, L_lim: 49 m,
    L_joint: 6.75 m, L_table: 5.9 m, L_max: 5.9 m}
  absent: [R, R_u, alpha, A_bar, A_s, A_bar_req]
  checks: {tension: pass, joint_spacing: fail, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {tension: 0.639832, joint_spacing: 1.14407}
  verdict: fail
  warnings: [W3, W7]
  tolerance: 0.00002

- name: facing-no-movement
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.2 m, dt: 0, dt_5day: 47 degC}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 0 degC, sigma_0: 0 MPa, m_1: 1, L: 4.3 m, sigma: 0 MPa, A: 0.12 m^2, N: 0 kN, N_d: 0 kN,
    reinforcement: none, R_t: 0.18 MPa, A_nt: 0.06 m^2, N_t: 10.8 kN, A_s_req: 0 mm^2, L_lim: 49 m, L_joint: 4.3 m,
    L_table: 16.6 m, L_max: 16.6 m}
  absent: [A_bar, A_s, A_bar_req]
  checks: {tension: pass, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}
  utilization: {tension: 0, joint_spacing: 0.259036}
  verdict: pass
  warnings: [W6]
  tolerance: 0.00002

- name: facing-own-analysis
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, unit: hollow_clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, N_fe: 9.7 kN, dt_5day: 47 degC}
  expect: {m_1: 1, sigma: 0.0808333 MPa, A: 0.12 m^2, N: 9.7 kN, N_d: 9.7 kN, reinforcement: none, R_t: 0.18 MPa,
    A_nt: 0.06 m^2, N_t: 10.8 kN, A_s_req: 57.4815 mm^2, L_joint: 6.75 m, L_table: 8.3 m, L_max: 8.3 m}
  absent: [R, R_u, alpha, E_0, eta, E_k, alpha_t, T_sh, dt_d, sigma_0, L, A_bar, A_s, A_bar_req, L_lim]
  checks: {tension: pass, joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {tension: 0.898148, joint_spacing: 0.813253}
  verdict: pass
  warnings: [W6]
  tolerance: 0.00002

- name: facing-own-analysis-with-no-unit
  origin: computed
  source: Sections 9.5.4 and 9.7-9.9
  member: {kind: ties.facing, shape: z_shaped, L_x: 4.3 m, L_y: 2.45 m, H_joint: 3.2 m, N_fe: 29 kN, joints: 1,
    n_bars: 3, d_bar: 5 mm, s_mesh: 231 mm}
  expect: {m_1: 1, sigma: 0.241667 MPa, A: 0.12 m^2, N: 29 kN, N_d: 29 kN, reinforcement: design, A_bar: 19.635 mm^2,
    A_s: 254.999 mm^2, N_t: 43.0311 kN, A_s_req: 171.852 mm^2, A_bar_req: 13.2326 mm^2}
  absent: [R, R_u, alpha, E_0, eta, E_k, alpha_t, T_sh, dt_d, sigma_0, L, R_t, A_nt, L_lim, L_joint, L_table, L_max]
  checks: {tension: pass, joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: pass, plan_shape: fail}
  utilization: {tension: 0.67393}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: facing-one-joint
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 0.12 m,
    L_y: 0.25 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 1}
  expect: {m_1: 1, L: 0.74 m, sigma: 0.216176 MPa, L_lim: 49 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-one-joint-near-the-corner
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 0.249 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 1}
  expect: {m_1: 1, L: 9.098 m, sigma: 0.239679 MPa, L_lim: 49 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: fail, plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-first-leg-too-short
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 0.249 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 1, L: 2.699 m, sigma: 0.221685 MPa, L_lim: 49 m, L_joint: 2.699 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: fail,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-second-leg-too-short
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 0.249 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 1, L: 4.549 m, sigma: 0.226887 MPa, L_lim: 49 m, L_joint: 4.549 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: fail,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-longest-fitted
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 9.8 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 0}
  expect: {m_1: 1, L: 49 m, sigma: 0.351883 MPa, L_lim: 49 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-past-the-fit
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 9.81 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 0}
  refuse: L
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: undetermined,
    horizontal_joints: pass, corner_distance: not_applicable, plan_shape: pass}

- name: facing-u-with-no-joints
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 0, L_x2: 5.1 m}
  expect: {m_1: 1, L: 15.1 m, sigma: 0.256557 MPa, L_lim: 49 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-u-with-equal-legs
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 4.3 m,
    L_y: 0.4 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 1, L: 9 m, sigma: 0.239403 MPa, L_lim: 49 m, L_joint: 9 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-u-past-9-m
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 4.3 m,
    L_y: 4.47 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, L_x2: 0.24 m}
  expect: {m_1: 1, L: 9.01 m, sigma: 0.239432 MPa, L_lim: 49 m, L_joint: 9.01 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: fail, horizontal_joints: pass, corner_distance: fail,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-z
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: z_shaped, L_x: 0.24 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, L_x2: 1.7 m}
  expect: {m_1: 1, L: 4.39 m, sigma: 0.22644 MPa, L_lim: 49 m, L_joint: 4.39 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: fail,
    plan_shape: fail}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-z-with-no-joints
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: z_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 0}
  refuse: joints
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: undetermined,
    horizontal_joints: pass, corner_distance: not_applicable, plan_shape: fail}

- name: facing-u-with-one-joint
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 1}
  refuse: joints
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: undetermined,
    horizontal_joints: pass, corner_distance: pass, plan_shape: pass}

- name: facing-straight-with-one-joint
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, joints: 1}
  refuse: joints
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: undetermined,
    horizontal_joints: pass, corner_distance: not_applicable, plan_shape: pass}

- name: facing-tallest-storey
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 6.5 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-storey-too-tall
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 6.51 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: fail, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-two-storeys
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 6.5 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, storeys: 2,
    bearing: at_joints_only}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-two-storeys-too-tall
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 6.51 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, storeys: 2,
    bearing: at_joints_only}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: fail, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-two-storeys-on-every-floor
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 5.6 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, storeys: 2}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: fail, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-three-storeys
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 6.3 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, storeys: 3,
    bearing: at_joints_only}
  expect: {m_1: 2, L: 6.75 m, sigma: 0.233076 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: fail, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-fresh-mortar
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 2, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  refuse: mortar_grade
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}

- name: facing-weakest-mortar
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 4, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  expect: {m_1: 1, L: 6.75 m, sigma: 0.0674695 MPa, L_lim: 49 m, L_joint: 6.75 m}
  checks: {joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  warnings: [W7]
  tolerance: 0.00002

- name: facing-natural-stone-with-no-creep-factor
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: natural_light_stone, unit_grade: 100, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm}
  refuse: eta_given
  checks: {tension: undetermined, joint_spacing: not_applicable, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}

- name: facing-block
  origin: computed
  source: Sections 9.5.4 and 9.7
  member: {kind: ties.facing, unit: light_block, unit_grade: 100, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    L_y: 2.45 m, H_joint: 3.2 m, dt: 37 degC, n_bars: 3, d_bar: 6 mm, s_mesh: 154 mm, N_fe: 5 kN}
  refuse: unit

- name: facing-table-clay-straight-47
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 47 degC}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 16.6 m, L_max: 16.6 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.259036}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-clay-straight-73
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 73 degC}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 11.4 m, L_max: 11.4 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.377193}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-clay-corner-47
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 47 degC, L_y: 1.3 m}
  expect: {m_1: 1, L_joint: 5.6 m, L_table: 8.3 m, L_max: 8.3 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {joint_spacing: 0.674699}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-clay-corner-73
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 73 degC, L_y: 1.3 m}
  expect: {m_1: 1, L_joint: 5.6 m, L_table: 5.7 m, L_max: 5.7 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {joint_spacing: 0.982456}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-silicate-straight-47
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 47 degC}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 8.65 m, L_max: 8.65 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.49711}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-silicate-straight-73
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 73 degC}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 7.35 m, L_max: 7.35 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.585034}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-silicate-corner-47
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 47 degC, L_y: 1.3 m}
  expect: {m_1: 1, L_joint: 5.6 m, L_table: 6.65 m, L_max: 6.65 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {joint_spacing: 0.842105}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-silicate-corner-73
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 125, mortar_grade: 75, shape: l_shaped, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 73 degC, L_y: 1.3 m}
  expect: {m_1: 1, L_joint: 5.6 m, L_table: 5.35 m, L_max: 5.35 m}
  checks: {joint_spacing: fail, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: pass,
    plan_shape: pass}
  utilization: {joint_spacing: 1.04673}
  warnings: []
  tolerance: 0.00002

- name: facing-table-at-its-limit
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 10 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 80 degC}
  expect: {m_1: 1, L_joint: 10 m, L_table: 10 m, L_max: 10 m}
  checks: {joint_spacing: pass, joint_spacing_9m: fail, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 1}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-past-its-limit
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 10.01 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 80 degC}
  expect: {m_1: 1, L_joint: 10.01 m, L_table: 10 m, L_max: 10 m}
  checks: {joint_spacing: fail, joint_spacing_9m: fail, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 1.001}
  warnings: []
  tolerance: 0.00002

- name: facing-table-sliding
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 60 degC, seat: sliding}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 14 m, L_max: 21 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.204762}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-tall-storey
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.51 m, N_fe: 3.1 kN, dt_5day: 60 degC}
  expect: {m_1: 2, L_joint: 4.3 m, L_table: 14 m, L_max: 7 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.614286}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-two-low-storeys
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 60 degC, storeys: 2, bearing: at_joints_only}
  expect: {m_1: 1, L_joint: 4.3 m, L_table: 14 m, L_max: 7 m}
  checks: {joint_spacing: pass, joint_spacing_9m: pass, horizontal_joints: pass, corner_distance: not_applicable,
    plan_shape: pass}
  utilization: {joint_spacing: 0.614286}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-table-too-cold
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 80.1 degC}
  refuse: dt_5day
  checks: {tension: pass, joint_spacing: undetermined, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}

- name: facing-table-with-no-climate
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN}
  refuse: dt_5day
  checks: {tension: pass, joint_spacing: undetermined, joint_spacing_9m: pass, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}

- name: facing-table-with-one-joint
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: straight, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 60 degC, joints: 1}
  refuse: joints
  checks: {tension: pass, joint_spacing: undetermined, joint_spacing_9m: undetermined, horizontal_joints: pass,
    corner_distance: not_applicable, plan_shape: pass}

- name: facing-table-for-a-u
  origin: computed
  source: Table 1
  member: {kind: ties.facing, unit: clay_brick, unit_grade: 125, mortar_grade: 75, shape: u_shaped, L_x: 4.3 m,
    H_joint: 3.5 m, N_fe: 3.1 kN, dt_5day: 60 degC, L_y: 2 m}
  refuse: shape
  checks: {tension: pass, joint_spacing: undetermined, joint_spacing_9m: fail, horizontal_joints: pass,
    corner_distance: pass, plan_shape: pass}

- name: facing-joints-just-hold
  origin: computed
  source: SNiP table 10, for the warning on stepped cracks
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 200, mortar_grade: 25, shape: straight, L_x: 4.3 m,
    H_joint: 3 m, dt_5day: 60 degC, N_fe: 9.24 kN}
  expect: {N_d: 9.24 kN}
  checks: {tension: pass}
  utilization: {tension: 0.616}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-joints-just-crack
  origin: computed
  source: SNiP table 10, for the warning on stepped cracks
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 200, mortar_grade: 25, shape: straight, L_x: 4.3 m,
    H_joint: 3 m, dt_5day: 60 degC, N_fe: 9.25 kN}
  expect: {N_d: 9.25 kN}
  checks: {tension: pass}
  utilization: {tension: 0.616667}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-joints-of-unknown-mortar
  origin: computed
  source: SNiP table 10, for the warning on stepped cracks
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 200, shape: straight, L_x: 4.3 m, H_joint: 3 m,
    dt_5day: 60 degC, N_fe: 1 kN}
  expect: {N_d: 1 kN}
  checks: {tension: pass}
  utilization: {tension: 0.0666667}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-joints-of-thawing-mortar
  origin: computed
  source: SNiP table 10, for the warning on stepped cracks
  member: {kind: ties.facing, unit: silicate_brick, unit_grade: 200, mortar_grade: 0, shape: straight, L_x: 4.3 m,
    H_joint: 3 m, dt_5day: 60 degC, N_fe: 1 kN}
  expect: {N_d: 1 kN}
  checks: {tension: pass}
  utilization: {tension: 0.0666667}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-clay-brick
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: clay_brick, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 1000, eta: 2.2, alpha_t: 0.000005 1/degC, T_sh: 0 degC,
    sigma_0: 0.112273 MPa, L_table: 14 m}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-of-hollow-clay-brick
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: hollow_clay_brick, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 1000, eta: 2.2, alpha_t: 0.000005 1/degC, T_sh: 0 degC,
    sigma_0: 0.112273 MPa, L_table: 14 m}
  warnings: [W5, W6]
  tolerance: 0.00002

- name: facing-of-semidry-brick
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: semidry_brick, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 500, eta: 2.2, alpha_t: 0.000005 1/degC, T_sh: 0 degC,
    sigma_0: 0.0561364 MPa, L_table: 14 m}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-of-ceramic-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: ceramic_stone, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 1200, eta: 1.8, alpha_t: 0.000005 1/degC, T_sh: 0 degC,
    sigma_0: 0.164667 MPa, L_table: 14 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-natural-heavy-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: natural_heavy_stone, unit_grade: 100, eta_given: 1.9}
  expect: {R: 1.98 MPa, R_u: 3.96 MPa, alpha: 1500, eta: 1.9, alpha_t: 0.000008 1/degC, T_sh: 0 degC,
    sigma_0: 0.4752 MPa, L_table: 14 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-natural-light-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: natural_light_stone, unit_grade: 100, eta_given: 1.9}
  expect: {R: 1.8 MPa, R_u: 3.6 MPa, alpha: 1000, eta: 1.9, alpha_t: 0.000008 1/degC, T_sh: 0 degC, sigma_0: 0.288 MPa,
    L_table: 14 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-silicate-brick
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: silicate_brick, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 750, eta: 3, alpha_t: 0.00001 1/degC, T_sh: 30 degC, sigma_0: 0.3185 MPa,
    L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-silicate-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: silicate_stone, unit_grade: 100}
  expect: {R: 1.3 MPa, R_u: 2.6 MPa, alpha: 1000, eta: 3, alpha_t: 0.00001 1/degC, T_sh: 30 degC, sigma_0: 0.424667 MPa,
    L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-heavy-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: heavy_stone, unit_grade: 100}
  expect: {R: 1.98 MPa, R_u: 3.96 MPa, alpha: 1500, eta: 2.8, alpha_t: 0.00001 1/degC, T_sh: 30 degC,
    sigma_0: 1.0395 MPa, L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-light-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: light_stone, unit_grade: 100}
  expect: {R: 1.8 MPa, R_u: 3.6 MPa, alpha: 1000, eta: 3, alpha_t: 0.00001 1/degC, T_sh: 30 degC, sigma_0: 0.588 MPa,
    L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-hollow-heavy-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: hollow_heavy_stone, unit_grade: 100}
  expect: {R: 1.76 MPa, R_u: 3.52 MPa, alpha: 1500, eta: 2.8, alpha_t: 0.00001 1/degC, T_sh: 30 degC,
    sigma_0: 0.924 MPa, L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-hollow-light-stone
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: hollow_light_stone, unit_grade: 100}
  expect: {R: 1.6 MPa, R_u: 3.2 MPa, alpha: 1000, eta: 3, alpha_t: 0.00001 1/degC, T_sh: 30 degC, sigma_0: 0.522667 MPa,
    L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-cellular-stone-a
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: cellular_stone_a, unit_grade: 35}
  expect: {R: 0.76 MPa, R_u: 1.71 MPa, alpha: 750, eta: 3.5, alpha_t: 0.000008 1/degC, T_sh: 50 degC,
    sigma_0: 0.202269 MPa, L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: facing-of-cellular-stone-b
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 25, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: -19 degC,
    dt_5day: 60 degC, unit: cellular_stone_b, unit_grade: 50}
  expect: {R: 0.84 MPa, R_u: 1.89 MPa, alpha: 500, eta: 4, alpha_t: 0.000008 1/degC, T_sh: 37.5 degC,
    sigma_0: 0.106785 MPa, L_table: 8 m}
  warnings: [W6]
  tolerance: 0.00002

- name: facing-of-silicate-stone-on-weak-mortar
  origin: computed
  source: Sections 9.5.2 and 9.5.4, for each unit
  member: {kind: ties.facing, mortar_grade: 10, shape: straight, L_x: 3.7 m, H_joint: 3 m, dt: 41 degC,
    dt_5day: 60 degC, unit: silicate_stone, unit_grade: 150}
  expect: {R: 1.17 MPa, R_u: 2.34 MPa, alpha: 750, eta: 3, alpha_t: 0.00001 1/degC, T_sh: 30 degC, sigma_0: 0.23985 MPa,
    L_table: 8 m}
  warnings: [W3, W6]
  tolerance: 0.00002

- name: mesh-factor-as-given
  origin: computed
  source: Section 9.9
  member: {kind: ties.facing, shape: straight, L_x: 6 m, H_joint: 3 m, N_fe: 33 kN, n_bars: 3, d_bar: 4 mm,
    s_mesh: 250 mm, gamma_cs: 1.1}
  expect: {A_s: 150.796 mm^2, N_t: 37.3221 kN, A_s_req: 133.333 mm^2}
  tolerance: 0.00002
