- name: example-9.12-force
  origin: printed
  source: Section 9.12
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, dt: 50.7 degC, d_tie: 6 mm, s_v: 50 cm}
  expect: {L_1: 6.12 m, L_2: 3.5 m, L: 6.12 m, N: 1.15 kN}
  checks: {tie_tension: pass}
  tolerance: 0.005

- name: example-9.12-strength
  origin: printed
  source: Section 9.12
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 100, mortar_grade: 50, t: 12 cm, shape: l_shaped, joints: 2,
    L_x: 6 m, L_y: 3 m, H_joint: 3 m, dt: 50.7 degC, d_tie: 6 mm, s_v: 50 cm}
  expect: {m_1: 1, A_s: 28 mm^2, N_t: 6.3 kN}
  checks: {tie_tension: pass, anchorage: undetermined}
  tolerance: 0.011

- name: tie-long-wall-logarithmic-branch
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 150, mortar_grade: 100, L_x: 4 m, L_y: 11 m, H_joint: 3 m,
    dt: 50 degC, d_tie: 6 mm, N_anchor: 3 kN, specimen: z_6}
  expect: {E_k: 2000 MPa, L_1: 4.6875 m, L_2: 11.091 m, L: 11.091 m, N: 4.5568 kN, N_d: 9.1136 kN, A_s: 28.274 mm^2,
    N_t: 6.3617 kN, L_lim: 5.7761 m, xi: 2 kN/mm, xi_wall: 1 kN/mm}
  checks: {tie_tension: fail, anchorage: fail}

- name: tie-at-the-branch-point
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 100, mortar_grade: 50, L_x: 8.25 m, L_y: 8.25 m,
    H_joint: 3.5 m, dt: 45 degC, d_tie: 6 mm, N_anchor: 0.5 tf}
  expect: {L: 8.5 m, N: 1.9048 kN, m_1: 1, N_d: 3.8095 kN, N_t: 6.3617 kN, L_lim: 9.541 m}
  checks: {tie_tension: pass, anchorage: pass}

- name: tie-one-joint-tall-panel
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 100, mortar_grade: 75, joints: 1, L_x: 3 m, L_y: 4.2 m,
    H_joint: 6 m, dt: -40 degC, d_tie: 5 mm}
  expect: {L_1: 7.05 m, L_2: 4.3786 m, L: 7.05 m, N: 1.3439 kN, m_1: 2, N_d: 5.3757 kN, N_t: 4.4179 kN}
  checks: {tie_tension: fail, anchorage: undetermined}

- name: tie-in-z-shape-has-no-formula
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 100, mortar_grade: 50, shape: z_shaped, L_x: 4 m, L_y: 1.5 m,
    H_joint: 3 m, dt: 50 degC, d_tie: 6 mm}
  refuse: shape

- name: hollow-concrete-stone-shrinks-by-default
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: hollow_heavy_stone, unit_grade: 100, mortar_grade: 50, L_x: 4 m, L_y: 4 m,
    H_joint: 3 m, dt: -30 degC, d_tie: 5 mm}
  expect: {R: 1.87 MPa, alpha: 1500, E_0: 5610 MPa, eta: 2.8, T_sh: 30 degC, dt_d: 60 degC, sigma_0: 1.2021 MPa,
    L: 4.25 m, N: 2.0889 kN, N_d: 4.1778 kN, N_t: 4.4179 kN}
  checks: {tie_tension: pass, anchorage: undetermined}

- name: tie-close-ties
  origin: computed
  source: Sections 9.2, 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, s_v: 250 mm, N_u: 3.7 kN, e_u: 1.45 mm, specimen: z_3}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 1, L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m,
    N: 0.99046 kN, N_d: 1.98092 kN, A_s: 28.2743 mm^2, N_t: 6.36173 kN, L_lim: 6.40809 m, xi: 2.55172 kN/mm,
    xi_wall: 1.27586 kN/mm}
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.311381, anchorage: 0.733674}
  verdict: pass
  warnings: [W4]
  tolerance: 0.00002

- name: tie-just-wider-ties
  origin: computed
  source: Sections 9.2, 9.5.5 and 9.10
  member: {kind: ties.tie, unit: hollow_clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m,
    H_joint: 3.2 m, dt: -43 degC, d_tie: 3 mm, N_anchor: 9 kN, s_v: 251 mm, n_legs: 2, R_s: 202 MPa, m_2: 1.6, t: 88 mm}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 1, L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m,
    N: 0.99046 kN, N_d: 1.58474 kN, A_s: 14.1372 mm^2, N_t: 2.85571 kN, L_lim: 7.43344 m}
  absent: [xi, xi_wall]
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.554936, anchorage: 0.176082}
  verdict: pass
  warnings: [W1, W4, W5]
  tolerance: 0.00002

- name: tie-one-joint
  origin: computed
  source: Sections 9.2, 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 6.1 m, L_y: 2.45 m,
    H_joint: 3.51 m, dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, joints: 1, N_u: 3.7 kN}
  expect: {R: 1.9 MPa, R_u: 3.8 MPa, alpha: 1000, E_0: 3800 MPa, eta: 2.2, E_k: 1727.27 MPa, alpha_t: 0.000005 1/degC,
    T_sh: 0 degC, dt_d: 43 degC, sigma_0: 0.371364 MPa, m_1: 2, L_1: 12.5012 m, L_2: 3.07245 m, L: 12.5012 m,
    N: 3.60964 kN, N_d: 14.4386 kN, A_s: 28.2743 mm^2, N_t: 6.36173 kN, L_lim: 4.36255 m}
  absent: [xi, xi_wall]
  checks: {tie_tension: fail, anchorage: fail}
  utilization: {tie_tension: 2.2696, anchorage: 5.34762}
  verdict: fail
  warnings: [W1, W2, W4]
  tolerance: 0.00002

- name: tie-own-analysis
  origin: computed
  source: Sections 9.2, 9.5.5 and 9.10
  member: {kind: ties.tie, unit: hollow_clay_brick, H_joint: 3.2 m, d_tie: 6 mm, N_anchor: 2.7 kN, N_fe: 1.35 kN,
    shape: z_shaped, corner: internal, joints: 1}
  expect: {m_1: 1, N: 1.35 kN, N_d: 2.7 kN, A_s: 28.2743 mm^2, N_t: 6.36173 kN}
  absent: [R, R_u, alpha, E_0, eta, E_k, alpha_t, T_sh, dt_d, sigma_0, L_1, L_2, L, L_lim, xi, xi_wall]
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.424413, anchorage: 1}
  verdict: pass
  warnings: [W4]
  tolerance: 0.00002

- name: tie-at-8.5-m
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 8.25 m, L_y: 8.25 m,
    H_joint: 3.2 m, dt: -43 degC, d_tie: 6 mm, N_anchor: 4.6 kN}
  expect: {L_1: 8.5 m, L_2: 8.5 m, L: 8.5 m, N: 2.30547 kN, N_d: 4.61094 kN, L_lim: 8.48949 m}
  checks: {tie_tension: pass, anchorage: fail}
  utilization: {tie_tension: 0.724795, anchorage: 1.00238}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-past-8.5-m
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 8.26 m, L_y: 8.26 m,
    H_joint: 3.2 m, dt: -43 degC, d_tie: 6 mm, N_anchor: 4.65 kN}
  expect: {L_1: 8.51 m, L_2: 8.51 m, L: 8.51 m, N: 2.30494 kN, N_d: 4.60988 kN, L_lim: 8.52736 m}
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.724627, anchorage: 0.991372}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-at-19-m
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 18.75 m, L_y: 18.75 m,
    H_joint: 3.2 m, dt: -43 degC, d_tie: 8 mm, N_anchor: 8.28 kN}
  expect: {L_1: 19 m, L_2: 19 m, L: 19 m, N: 4.14498 kN, N_d: 8.28997 kN, L_lim: 18.9089 m}
  checks: {tie_tension: pass, anchorage: fail}
  utilization: {tie_tension: 0.732994, anchorage: 1.0012}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-past-19-m
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 18.76 m, L_y: 18.76 m,
    H_joint: 3.2 m, dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN}
  refuse: L
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-anchorage-just-past-the-branch
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 4.62 kN}
  expect: {L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m, N: 0.99046 kN, N_d: 1.98092 kN, L_lim: 8.51433 m}
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.311381, anchorage: 0.428771}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-strong-enough-for-any-length
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 8 mm, N_anchor: 8.3 kN}
  expect: {L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m, N: 0.99046 kN, N_d: 1.98092 kN, L_lim: 19 m}
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.175152, anchorage: 0.238665}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-too-weak-for-any-length
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 0.18 kN}
  expect: {L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m, N: 0.99046 kN, N_d: 1.98092 kN, L_lim: 0 m}
  checks: {tie_tension: pass, anchorage: fail}
  utilization: {tie_tension: 0.311381, anchorage: 11.0051}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-no-movement
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: 0, d_tie: 6 mm, N_anchor: 2.7 kN}
  expect: {L_1: 5.41557 m, L_2: 2.99082 m, L: 5.41557 m, N: 0 kN, N_d: 0 kN, L_lim: 19 m}
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0, anchorage: 0}
  warnings: [W1, W4]
  tolerance: 0.00002

- name: tie-no-anchorage
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm}
  refuse: N_anchor
  checks: {tie_tension: pass, anchorage: undetermined}

- name: tie-straight
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, shape: straight}
  refuse: shape
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-internal-corner
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, corner: internal}
  refuse: corner
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-no-joints
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, joints: 0}
  refuse: joints
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-thick-leaf
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, t: 121 mm}
  refuse: t
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-ties-too-far-apart
  origin: computed
  source: Sections 9.5.5 and 9.10
  member: {kind: ties.tie, unit: clay_brick, unit_grade: 125, mortar_grade: 75, L_x: 5.3 m, L_y: 2.45 m, H_joint: 3.2 m,
    dt: -43 degC, d_tie: 6 mm, N_anchor: 2.7 kN, s_v: 501 mm}
  refuse: s_v
  checks: {tie_tension: undetermined, anchorage: undetermined}

- name: tie-specimen-loop-eye-6
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: loop_eye_6}
  expect: {xi: 2.3 kN/mm, xi_wall: 1.15 kN/mm}
  warnings: [W4]
  tolerance: 0.00002

- name: tie-specimen-loop-ends-6
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: loop_ends_6}
  expect: {xi: 3.4 kN/mm, xi_wall: 1.7 kN/mm}
  warnings: [W4]
  tolerance: 0.00002

- name: tie-specimen-z-6
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: z_6}
  expect: {xi: 2 kN/mm, xi_wall: 1 kN/mm}
  warnings: [W4]
  tolerance: 0.00002

- name: tie-specimen-z-3
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: z_3}
  expect: {xi: 0.73 kN/mm, xi_wall: 0.365 kN/mm}
  warnings: [W4]
  tolerance: 0.00002

- name: tie-specimen-welded-mesh
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: welded_mesh}
  expect: {xi: 1.6 kN/mm, xi_wall: 0.8 kN/mm}
  warnings: [W4]
  tolerance: 0.00002

- name: tie-half-a-test-alone
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, e_u: 1.4 mm}
  expect: {m_1: 1, N: 1.1 kN, N_d: 2.2 kN, A_s: 28.2743 mm^2, N_t: 6.36173 kN}
  absent: [R, R_u, alpha, E_0, eta, E_k, alpha_t, T_sh, dt_d, sigma_0, L_1, L_2, L, L_lim, xi, xi_wall]
  checks: {tie_tension: pass, anchorage: pass}
  utilization: {tie_tension: 0.345818, anchorage: 0.814815}
  verdict: pass
  warnings: [W4]
  tolerance: 0.00002

- name: tie-half-a-test
  origin: computed
  source: Section 9.2
  member: {kind: ties.tie, N_fe: 1.1 kN, H_joint: 3 m, d_tie: 6 mm, N_anchor: 2.7 kN, specimen: z_6, e_u: 1.4 mm}
  expect: {xi: 2 kN/mm, xi_wall: 1 kN/mm}
  warnings: [W4]
  tolerance: 0.00002
