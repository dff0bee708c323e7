# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: pile-foundation-01
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_unbalanced, c_cover: 35 mm, a_crc: 0.15 mm, loading: uplift, N: 6.19 tf, d: 0.3 m,
    depth: 8.01 m, h_tip: 0.37 m, leader: wide, layers: [{soil: clay, B: 1, top: 0 m, bottom: 2.04 m}, {soil: clay,
    B: 0.33, top: 2.04 m, bottom: 4.04 m}, {soil: clay, B: 0.53, top: 4.04 m, bottom: 6.04 m}, {soil: clay, B: 0.27,
    top: 6.04 m, bottom: 7.14 m}, {soil: clay, B: 0.61, top: 7.14 m, bottom: 9.24 m}], G_f: 1.74 tf, z_water: 4.6 m}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 2 m, "l_side[2]": 2 m, "l_side[3]": 1.1 m, "l_side[4]": 0.5 m,
    "f_side[0]": 0.4486 tf/m^2, "f_side[1]": 3.782 tf/m^2, "f_side[2]": 2.9364 tf/m^2, "f_side[3]": 4.94 tf/m^2,
    "f_side[4]": 1 tf/m^2, friction: 24.3431 tf, G_eff: 1.4331 tf, N_pile: 6.19 tf, P_ult: 16.8085 tf, m_work: 0.75,
    m_k: 1, z_leader: 7.31 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.368265, crack_opening: 0.75}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-02
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 200, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 30 mm, a_crc: 0.219 mm, loading: compression, N: 27 tf, d: 0.3 m,
    depth: 7.81 m, h_tip: 0.21 m, n_piles: 3, spacing: 1.176 m, leader: narrow, layers: [{soil: coarse_sand, top: 0 m,
    bottom: 1.4 m}, {soil: coarse_sand, top: 1.4 m, bottom: 2.7 m}, {soil: clay, B: 0.33, top: 2.7 m, bottom: 3.9 m},
    {soil: coarse_sand, top: 3.9 m, bottom: 5.7 m}, {soil: clay, B: 0.27, top: 5.7 m, bottom: 7.5 m}, {soil: clay,
    B: 0.76, top: 7.5 m, bottom: 9.5 m}], R_tip: 104 tf/m^2, G_f: 1.64 tf}
  expect: {"l_side[0]": 1.4 m, "l_side[1]": 1.3 m, "l_side[2]": 1.2 m, "l_side[3]": 1.8 m, "l_side[4]": 1.8 m,
    "l_side[5]": 0.1 m, "f_side[0]": 3.2 tf/m^2, "f_side[1]": 3.825 tf/m^2, "f_side[2]": 4.551 tf/m^2,
    "f_side[3]": 5.32 tf/m^2, "f_side[4]": 5.97 tf/m^2, "f_side[5]": 1 tf/m^2, friction: 42.4028 tf, G_eff: 1.64 tf,
    N_pile: 9 tf, P_ult: 22.2082 tf, m_work: 0.75, m_k: 0.8, z_leader: 7.11 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: fail, concrete: pass, frost: pass, cover: pass,
    crack_opening: fail}
  utilization: {capacity: 0.405255, crack_opening: 1.095}
  warnings: [shallow_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-03
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 1.02 kV, concrete_grade: 150, frost_grade: 98,
    support_type: intermediate_angle, c_cover: 30.6 mm, a_crc: 0.2 mm, loading: uplift, N: 21.1 tf, d: 0.35 m,
    depth: 5.88 m, h_tip: 0.27 m, n_piles: 2, spacing: 1.4 m, leader: narrow, layers: [{soil: clay, B: 0.56, top: 0 m,
    bottom: 1.1 m}, {soil: clay, B: 0.44, top: 1.1 m, bottom: 2.5 m}, {soil: fine_sand, top: 2.5 m, bottom: 4.54 m},
    {soil: clay, B: 0.47, top: 4.54 m, bottom: 6.44 m}], G_f: 1.31 tf}
  expect: {"l_side[0]": 1.1 m, "l_side[1]": 1.4 m, "l_side[2]": 2.04 m, "l_side[3]": 1.07 m, "f_side[0]": 1.5 tf/m^2,
    "f_side[1]": 2.62 tf/m^2, "f_side[2]": 3.256 tf/m^2, "f_side[3]": 3.795 tf/m^2, friction: 22.4292 tf,
    G_eff: 1.31 tf, N_pile: 12.66 tf, P_ult: 14.0478 tf, m_work: 0.75, m_k: 0.9, z_leader: 5.18 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.90121, crack_opening: 1}
  warnings: [shallow_layer, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-04
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 150,
    support_type: intermediate, casting: in_situ, c_cover: 30 mm, a_crc: 0.131 mm, loading: compression,
    N: 77.0413034 tf, d: 0.42 m, depth: 5.4 m, h_tip: 0.22 m, n_piles: 2, spacing: 2.5704 m, leader: wide,
    layers: [{soil: clay, B: 0.47, top: 0 m, bottom: 2.04 m}, {soil: clay, B: 0.61, top: 2.04 m, bottom: 3.54 m},
    {soil: clay, B: 0.53, top: 3.54 m, bottom: 4.64 m}, {soil: clay, B: 0.24, top: 4.64 m, bottom: 6.54 m}],
    R_tip: 437 tf/m^2, G_f: 1.41 tf}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 1.5 m, "l_side[2]": 1.1 m, "l_side[3]": 0.54 m, "f_side[0]": 1.7 tf/m^2,
    "f_side[1]": 0.9265 tf/m^2, "f_side[2]": 2.657 tf/m^2, "f_side[3]": 5.062 tf/m^2, friction: 17.6634 tf,
    G_eff: 1.41 tf, N_pile: 46.2248 tf, P_ult: 46.2248 tf, m_work: 1, m_k: 1, z_leader: 4.7 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 1, crack_opening: 0.655}
  warnings: [doubtful_friction, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-05
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 50,
    support_type: terminal, c_cover: 30 mm, a_crc: 0.128 mm, loading: compression, N: 19.105620917 tf, d: 0.25 m,
    depth: 5.47 m, h_tip: 0.38 m, n_piles: 2, spacing: 1.275 m, leader: wide, layers: [{soil: clay, B: 0.27, top: 0 m,
    bottom: 2.1 m}, {soil: clay, B: 0.56, top: 2.1 m, bottom: 3.5 m}, {soil: dry_silt, top: 3.5 m, bottom: 5.54 m}],
    R_tip: 323 tf/m^2, G_f: 1.21 tf, timber_support: true}
  expect: {"l_side[0]": 2.1 m, "l_side[1]": 1.4 m, "l_side[2]": 1.59 m, "f_side[0]": 2.904 tf/m^2,
    "f_side[1]": 2.024 tf/m^2, "f_side[2]": 2.059 tf/m^2, friction: 12.2058 tf, G_eff: 1.21 tf, N_pile: 11.4634 tf,
    P_ult: 11.4634 tf, m_work: 0.75, m_k: 0.9, z_leader: 4.77 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 1, crack_opening: 0.64}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-06
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 196, frost_grade: 98,
    support_type: anchor_angle, c_cover: 30 mm, a_crc: 0.119 mm, loading: uplift, N: 37.7 tf, d: 0.3 m, depth: 5.67 m,
    h_tip: 0.22 m, n_piles: 3, spacing: 1.2 m, leader: narrow, layers: [{soil: clay, B: 0.24, top: 0 m, bottom: 2.04 m},
    {soil: clay, B: 0.1, top: 2.04 m, bottom: 3.24 m}, {soil: fine_sand, top: 3.24 m, bottom: 4.34 m}, {soil: clay,
    B: 0.75, top: 4.34 m, bottom: 6.24 m}, {soil: clay, B: 0.76, top: 6.24 m, bottom: 8.84 m}, {soil: clay, B: 0.56,
    top: 8.84 m, bottom: 10.88 m}], G_f: 2.37 tf, timber_support: true}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 1.2 m, "l_side[2]": 1.1 m, "l_side[3]": 1.11 m, "l_side[4]": 0 m,
    "l_side[5]": 0 m, "f_side[0]": 3.6552 tf/m^2, "f_side[1]": 5.24 tf/m^2, "f_side[2]": 3.337 tf/m^2,
    "f_side[3]": 1.3 tf/m^2, "f_side[4]": 0 tf/m^2, "f_side[5]": 0 tf/m^2, friction: 22.63 tf, G_eff: 2.37 tf,
    N_pile: 12.5667 tf, P_ult: 13.6743 tf, m_work: 0.75, m_k: 0.8, z_leader: 4.97 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.919, crack_opening: 0.595}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-07
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 295, frost_grade: 50,
    support_type: anchor_unbalanced, casting: in_situ, c_cover: 30 mm, a_crc: 0.107 mm, loading: compression,
    N: 13.6 tf, d: 0.42 m, depth: 7.3 m, h_tip: 0.35 m, n_piles: 3, spacing: 2.52 m, leader: wide, layers: [{soil: clay,
    B: 0.61, top: 0 m, bottom: 1.5 m}, {soil: coarse_sand, top: 1.5 m, bottom: 4.4 m}, {soil: clay, B: 1, top: 4.4 m,
    bottom: 5.7 m}, {soil: coarse_sand, top: 5.7 m, bottom: 7.7 m}], R_tip: 249 tf/m^2, G_f: 1.05 tf}
  expect: {"l_side[0]": 1.5 m, "l_side[1]": 2.9 m, "l_side[2]": 1.3 m, "l_side[3]": 1.25 m, "f_side[0]": 0.6 tf/m^2,
    "f_side[1]": 3.575 tf/m^2, "f_side[2]": 0.75 tf/m^2, "f_side[3]": 4.6 tf/m^2, friction: 30.2274 tf, G_eff: 1.05 tf,
    N_pile: 4.53333 tf, P_ult: 32.1156 tf, m_work: 0.75, m_k: 1, z_leader: 6.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.141157, crack_opening: 0.535}
  warnings: [shallow_layer, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-08
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor, c_cover: 35 mm, a_crc: 0.153 mm, loading: compression, N: 38 tf, d: 0.3 m, depth: 3 m,
    h_tip: 0.28 m, n_piles: 2, spacing: 1.764 m, leader: wide, layers: [{soil: fine_sand, top: 0 m, bottom: 1 m},
    {soil: dry_silt, top: 1 m, bottom: 4.3 m}], R_tip: 309 tf/m^2, G_f: 2.32 tf, timber_support: true}
  expect: {"l_side[0]": 1 m, "l_side[1]": 1.72 m, "f_side[0]": 1.7 tf/m^2, "f_side[1]": 1.458 tf/m^2,
    friction: 5.04931 tf, G_eff: 2.32 tf, N_pile: 22.8 tf, m_work: 0.85, z_leader: 2.3 m}
  absent: [P_ult, m_k]
  checks: {capacity: undetermined, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {crack_opening: 0.765}
  warnings: [shallow_layer]
  verdict: undetermined
  tolerance: 0.00002

- name: pile-foundation-09
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 150, frost_grade: 150,
    support_type: intermediate, casting: in_situ, c_cover: 29.4 mm, a_crc: 0.188 mm, loading: compression, N: 18.4 tf,
    shape: round, d: 0.3 m, depth: 5.45 m, h_tip: 0.25 m, n_piles: 3, spacing: 1.8 m, leader: narrow,
    layers: [{soil: fine_sand, top: 0 m, bottom: 2.04 m}, {soil: clay, B: 0.75, top: 2.04 m, bottom: 3.54 m},
    {soil: clay, B: 0.27, top: 3.54 m, bottom: 5.58 m}], R_tip: 101 tf/m^2, G_f: 1.52 tf, timber_support: true}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 1.5 m, "l_side[2]": 1.66 m, "f_side[0]": 2.112 tf/m^2,
    "f_side[1]": 1.237 tf/m^2, "f_side[2]": 5.581 tf/m^2, friction: 14.541 tf, G_eff: 1.52 tf, N_pile: 6.13333 tf,
    P_ult: 13.722 tf, m_work: 1, m_k: 1, z_leader: 4.75 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: fail,
    crack_opening: pass}
  utilization: {capacity: 0.446971, crack_opening: 0.94}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-10
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 295, frost_grade: 150,
    support_type: intermediate_angle, casting: in_situ, c_cover: 30 mm, a_crc: 0.0647 mm, loading: uplift, N: 6.86 tf,
    d: 0.35 m, depth: 8.46 m, h_tip: 0.3 m, n_piles: 3, spacing: 2.142 m, leader: wide, layers: [{soil: coarse_sand,
    top: 0 m, bottom: 2 m}, {soil: fine_sand, top: 2 m, bottom: 3.2 m}, {soil: fine_sand, top: 3.2 m, bottom: 5.2 m},
    {soil: fine_sand, top: 5.2 m, bottom: 7.2 m}, {soil: fine_sand, top: 7.2 m, bottom: 8.7 m}], G_f: 1.45 tf,
    z_water: 8.5 m}
  expect: {"l_side[0]": 2 m, "l_side[1]": 1.2 m, "l_side[2]": 2 m, "l_side[3]": 2 m, "l_side[4]": 0.96 m,
    "f_side[0]": 2.6 tf/m^2, "f_side[1]": 2.44 tf/m^2, "f_side[2]": 2.84 tf/m^2, "f_side[3]": 3.8 tf/m^2,
    "f_side[4]": 3.8 tf/m^2, friction: 35.0784 tf, G_eff: 1.45 tf, N_pile: 2.28667 tf, P_ult: 23.6675 tf, m_work: 0.75,
    m_k: 1, z_leader: 7.76 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.0966164, crack_opening: 0.3235}
  warnings: [doubtful_friction]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-11
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 295, frost_grade: 150,
    support_type: anchor_angle, casting: in_situ, c_cover: 30 mm, a_crc: 0.129 mm, loading: compression, N: 25.8 tf,
    d: 0.35 m, depth: 7.43 m, h_tip: 0.22 m, n_piles: 3, spacing: 2.1 m, leader: wide, layers: [{soil: clay, B: 0.56,
    top: 0 m, bottom: 2 m}, {soil: clay, B: 0.76, top: 2 m, bottom: 4.04 m}, {soil: clay, B: 0.36, top: 4.04 m,
    bottom: 6.08 m}, {soil: clay, B: 0.6, top: 6.08 m, bottom: 8.98 m}, {soil: clay, B: 0.24, top: 8.98 m,
    bottom: 11.02 m}], R_tip: 321 tf/m^2, G_f: 2.71 tf, z_water: 3.6 m}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2.04 m, "l_side[2]": 2.04 m, "l_side[3]": 1.13 m, "l_side[4]": 0 m,
    "f_side[0]": 1.3 tf/m^2, "f_side[1]": 0.75 tf/m^2, "f_side[2]": 3.946 tf/m^2, "f_side[3]": 2.6 tf/m^2,
    "f_side[4]": 0 tf/m^2, friction: 21.165 tf, G_eff: 2.71 tf, N_pile: 8.6 tf, P_ult: 23.0457 tf, m_work: 0.75, m_k: 1,
    z_leader: 6.73 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.373171, crack_opening: 0.645}
  warnings: [thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-12
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 300, frost_grade: 49,
    support_type: intermediate, c_cover: 30 mm, a_crc: 0.0899 mm, loading: uplift, N: 14.2 tf, pile_type: vibrated,
    d: 0.42 m, depth: 6.97 m, h_tip: 0.2 m, leader: narrow, layers: [{soil: dry_silt, top: 0 m, bottom: 2 m},
    {soil: dry_silt, top: 2 m, bottom: 5 m}, {soil: dry_silt, top: 5 m, bottom: 7.4 m}], G_f: 2.76 tf, z_water: 5.5 m}
  expect: {"l_side[0]": 2 m, "l_side[1]": 3 m, "l_side[2]": 1.77 m, "f_side[0]": 1.3 tf/m^2, "f_side[1]": 2.3 tf/m^2,
    "f_side[2]": 3.839 tf/m^2, friction: 27.3757 tf, G_eff: 2.50069 tf, N_pile: 14.2 tf, P_ult: 25.5199 tf, m_work: 1,
    m_k: 1, z_leader: 6.27 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.556428, crack_opening: 0.4495}
  warnings: [doubtful_friction, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-13
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 196, frost_grade: 50,
    support_type: terminal, c_cover: 29.4 mm, a_crc: 0.188 mm, loading: uplift, N: 10.6 tf, d: 0.35 m, depth: 8.18 m,
    h_tip: 0.24 m, n_piles: 3, spacing: 1.785 m, leader: narrow, layers: [{soil: clay, B: 0.61, top: 0 m, bottom: 2 m},
    {soil: clay, B: 1, top: 2 m, bottom: 3.3 m}, {soil: clay, B: 0.53, top: 3.3 m, bottom: 4.4 m}, {soil: clay, B: 0.56,
    top: 4.4 m, bottom: 7.4 m}, {soil: fine_sand, top: 7.4 m, bottom: 9.1 m}], G_f: 2.13 tf}
  expect: {"l_side[0]": 2 m, "l_side[1]": 1.3 m, "l_side[2]": 1.1 m, "l_side[3]": 3 m, "l_side[4]": 0.54 m,
    "f_side[0]": 0.66 tf/m^2, "f_side[1]": 0.825 tf/m^2, "f_side[2]": 2.985 tf/m^2, "f_side[3]": 3.42 tf/m^2,
    "f_side[4]": 4.5 tf/m^2, friction: 25.7124 tf, G_eff: 2.13 tf, N_pile: 3.53333 tf, P_ult: 15.0303 tf, m_work: 0.75,
    m_k: 0.8, z_leader: 7.48 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: fail, cover: fail,
    crack_opening: pass}
  utilization: {capacity: 0.23508, crack_opening: 0.94}
  warnings: [doubtful_friction, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-14
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 150, frost_grade: 100,
    support_type: intermediate, c_cover: 30 mm, a_crc: 0.198 mm, loading: compression, N: 19.9 tf, shape: round,
    d: 0.35 m, depth: 6.51 m, h_tip: 0.3 m, n_piles: 2, spacing: 1.428 m, leader: narrow, layers: [{soil: clay, B: 0.76,
    top: 0 m, bottom: 2.8 m}, {soil: fine_sand, top: 2.8 m, bottom: 5.2 m}, {soil: clay, B: 0.75, top: 5.2 m,
    bottom: 7.24 m}], R_tip: 240 tf/m^2, G_f: 2.77 tf, z_water: 4.4 m}
  expect: {"l_side[0]": 2.8 m, "l_side[1]": 2.4 m, "l_side[2]": 1.01 m, "f_side[0]": 0.5 tf/m^2,
    "f_side[1]": 3.4 tf/m^2, "f_side[2]": 1.3 tf/m^2, friction: 11.9555 tf, G_eff: 2.77 tf, N_pile: 11.94 tf,
    P_ult: 14.9311 tf, m_work: 1, m_k: 0.9, z_leader: 5.81 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: fail, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.799671, crack_opening: 0.99}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-15
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 200, frost_grade: 49,
    support_type: anchor_unbalanced, casting: in_situ, c_cover: 30 mm, a_crc: 0.152 mm, loading: compression,
    N: 18.4 tf, d: 0.35 m, depth: 4 m, h_tip: 0.26 m, n_piles: 3, spacing: 1.372 m, leader: wide, layers: [{soil: clay,
    B: 0.75, top: 0 m, bottom: 2.04 m}, {soil: dry_silt, top: 2.04 m, bottom: 3.24 m}, {soil: coarse_sand, top: 3.24 m,
    bottom: 6.34 m}], R_tip: 359 tf/m^2, G_f: 1.39 tf, z_water: 8.8 m}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 1.2 m, "l_side[2]": 0.5 m, "f_side[0]": 0.601 tf/m^2,
    "f_side[1]": 1.756 tf/m^2, "f_side[2]": 3.845 tf/m^2, friction: 7.35804 tf, G_eff: 1.39 tf, N_pile: 6.13333 tf,
    m_work: 0.75, z_leader: 3.3 m}
  absent: [P_ult, m_k]
  checks: {capacity: undetermined, embedment: pass, pile_spacing: fail, concrete: pass, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {crack_opening: 0.76}
  warnings: [doubtful_friction, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-16
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: terminal, c_cover: 35 mm, a_crc: 0.123 mm, loading: uplift, N: 31.2 tf, shape: round, d: 0.3 m,
    depth: 5.86 m, h_tip: 0.29 m, leader: wide, layers: [{soil: clay, B: 0.1, top: 0 m, bottom: 2 m}, {soil: clay,
    B: 0.61, top: 2 m, bottom: 4.04 m}, {soil: clay, B: 1, top: 4.04 m, bottom: 5.34 m}, {soil: coarse_sand,
    top: 5.34 m, bottom: 7.34 m}], G_f: 2.82 tf, z_water: 5.5 m}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2.04 m, "l_side[2]": 1.3 m, "l_side[3]": 0.23 m, "f_side[0]": 3.5 tf/m^2,
    "f_side[1]": 1 tf/m^2, "f_side[2]": 0.75 tf/m^2, "f_side[3]": 4.5455 tf/m^2, friction: 10.4242 tf,
    G_eff: 2.79455 tf, N_pile: 31.2 tf, P_ult: 9.16055 tf, m_work: 0.75, m_k: 1, z_leader: 5.16 m}
  checks: {capacity: fail, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 3.40591, crack_opening: 0.615}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-17
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 150, frost_grade: 50,
    support_type: anchor_unbalanced, c_cover: 30.6 mm, a_crc: 0.2 mm, loading: uplift, N: 19.9 tf, d: 0.25 m,
    depth: 3.92 m, h_tip: 0.4 m, n_piles: 3, spacing: 1.25 m, leader: wide, layers: [{soil: fine_sand, top: 0 m,
    bottom: 1.2 m}, {soil: fine_sand, top: 1.2 m, bottom: 3.2 m}, {soil: clay, B: 0.24, top: 3.2 m, bottom: 4.8 m}],
    G_f: 2.5 tf}
  expect: {"l_side[0]": 1.2 m, "l_side[1]": 2 m, "l_side[2]": 0.32 m, "f_side[0]": 1.7 tf/m^2, "f_side[1]": 2.28 tf/m^2,
    "f_side[2]": 4.6112 tf/m^2, friction: 8.07558 tf, G_eff: 2.5 tf, N_pile: 6.63333 tf, m_work: 0.75, z_leader: 3.22 m}
  absent: [P_ult, m_k]
  checks: {capacity: undetermined, embedment: fail, pile_spacing: pass, concrete: fail, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {crack_opening: 1}
  warnings: [shallow_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-18
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 196, frost_grade: 98,
    support_type: intermediate, c_cover: 30 mm, a_crc: 0.144 mm, loading: uplift, N: 33.9 tf, d: 0.35 m, depth: 4.08 m,
    h_tip: 0.32 m, n_piles: 3, spacing: 1.428 m, leader: wide, layers: [{soil: coarse_sand, top: 0 m, bottom: 1.6 m},
    {soil: clay, B: 0.56, top: 1.6 m, bottom: 4.3 m}], G_f: 1.77 tf}
  expect: {"l_side[0]": 1.6 m, "l_side[1]": 2.16 m, "f_side[0]": 2.6 tf/m^2, "f_side[1]": 1.9904 tf/m^2,
    friction: 11.843 tf, G_eff: 1.77 tf, N_pile: 11.3 tf, P_ult: 9.64622 tf, m_work: 1, m_k: 0.8, z_leader: 3.38 m}
  checks: {capacity: fail, embedment: pass, pile_spacing: pass, concrete: fail, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 1.17144, crack_opening: 0.72}
  warnings: [shallow_layer, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-19
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_angle, c_cover: 35 mm, a_crc: 0.204 mm, loading: compression, N: 28.0741123 tf, d: 0.3 m,
    depth: 7.43 m, h_tip: 0.34 m, n_piles: 2, spacing: 1.8 m, leader: narrow, layers: [{soil: clay, B: 0.33, top: 0 m,
    bottom: 2.04 m}, {soil: clay, B: 0.56, top: 2.04 m, bottom: 3.94 m}, {soil: clay, B: 1, top: 3.94 m,
    bottom: 5.94 m}, {soil: clay, B: 0.47, top: 5.94 m, bottom: 7.94 m}], R_tip: 226 tf/m^2, G_f: 2.4 tf,
    z_water: 8.5 m}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 1.9 m, "l_side[2]": 2 m, "l_side[3]": 1.15 m, "f_side[0]": 2.8188 tf/m^2,
    "f_side[1]": 2.4566 tf/m^2, "f_side[2]": 1 tf/m^2, "f_side[3]": 3.98 tf/m^2, friction: 20.3939 tf, G_eff: 2.4 tf,
    N_pile: 16.8445 tf, P_ult: 16.8445 tf, m_work: 0.75, m_k: 1, z_leader: 6.73 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: fail}
  utilization: {capacity: 1, crack_opening: 1.02}
  warnings: [thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-20
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_angle, c_cover: 35 mm, a_crc: 0.2 mm, loading: compression, N: 26.6 tf, d: 0.3 m,
    depth: 6.37 m, h_tip: 0.37 m, n_piles: 3, spacing: 1.2 m, leader: wide, layers: [{soil: fine_sand, top: 0 m,
    bottom: 3.3 m}, {soil: clay, B: 0.75, top: 3.3 m, bottom: 5 m}, {soil: dry_silt, top: 5 m, bottom: 7.04 m}],
    R_tip: 337 tf/m^2, G_f: 1.03 tf}
  expect: {"l_side[0]": 3.3 m, "l_side[1]": 1.7 m, "l_side[2]": 1 m, "f_side[0]": 2.025 tf/m^2, "f_side[1]": 1 tf/m^2,
    "f_side[2]": 2.9 tf/m^2, friction: 13.539 tf, G_eff: 1.03 tf, N_pile: 8.86667 tf, P_ult: 13.506 tf, m_work: 0.75,
    m_k: 0.8, z_leader: 5.67 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.656496, crack_opening: 1}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-21
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 35 mm, a_crc: 0.21 mm, loading: uplift, N: 37.3 tf, d: 0.42 m,
    depth: 8.41 m, h_tip: 0.25 m, n_piles: 3, spacing: 1.6464 m, leader: narrow, layers: [{soil: clay, B: 0.33,
    top: 0 m, bottom: 2 m}, {soil: dry_silt, top: 2 m, bottom: 3.1 m}, {soil: fine_sand, top: 3.1 m, bottom: 5.14 m},
    {soil: coarse_sand, top: 5.14 m, bottom: 8.44 m}], G_f: 1.36 tf}
  expect: {"l_side[0]": 2 m, "l_side[1]": 1.1 m, "l_side[2]": 2.04 m, "l_side[3]": 3.02 m, "f_side[0]": 2.8 tf/m^2,
    "f_side[1]": 2.02 tf/m^2, "f_side[2]": 3.424 tf/m^2, "f_side[3]": 5.5 tf/m^2, friction: 52.7805 tf, G_eff: 1.36 tf,
    N_pile: 12.4333 tf, P_ult: 28.1421 tf, m_work: 0.75, m_k: 0.8, z_leader: 7.71 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: fail, concrete: pass, frost: pass, cover: pass,
    crack_opening: fail}
  utilization: {capacity: 0.441806, crack_opening: 1.05}
  warnings: [doubtful_friction, thick_layer]
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-22
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 98, support_type: anchor,
    c_cover: 30 mm, a_crc: 0.204 mm, loading: compression, N: 16.3 tf, d: 0.42 m, depth: 2.94 m, h_tip: 0.37 m,
    leader: wide, layers: [{soil: clay, B: 0.6, top: 0 m, bottom: 2 m}, {soil: clay, B: 0.6, top: 2 m, bottom: 3.1 m},
    {soil: coarse_sand, top: 3.1 m, bottom: 5.1 m}], R_tip: 234 tf/m^2, G_f: 2.11 tf, z_water: 1.2 m}
  expect: {"l_side[0]": 2 m, "l_side[1]": 0.57 m, "l_side[2]": 0 m, "f_side[0]": 1.1 tf/m^2, "f_side[1]": 1.657 tf/m^2,
    "f_side[2]": 0 tf/m^2, friction: 5.28274 tf, G_eff: 2.11 tf, N_pile: 16.3 tf, P_ult: 16.4073 tf, m_work: 0.85,
    m_k: 1, z_leader: 2.24 m}
  checks: {capacity: pass, embedment: fail, pile_spacing: not_applicable, concrete: fail, frost: fail, cover: pass,
    crack_opening: fail}
  utilization: {capacity: 0.993459, crack_opening: 1.02}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-23
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 300, frost_grade: 50, support_type: anchor,
    casting: in_situ, c_cover: 29.4 mm, a_crc: 0.164 mm, loading: uplift, N: 17.2 tf, d: 0.35 m, depth: 3.06 m,
    h_tip: 0.34 m, n_piles: 3, spacing: 1.428 m, leader: wide, layers: [{soil: clay, B: 0.24, top: 0 m, bottom: 2 m},
    {soil: fine_sand, top: 2 m, bottom: 3.8 m}], G_f: 2.61 tf, z_water: 0.78 m, timber_support: true}
  expect: {"l_side[0]": 2 m, "l_side[1]": 0.72 m, "f_side[0]": 3.14 tf/m^2, "f_side[1]": 2.344 tf/m^2,
    friction: 11.1548 tf, G_eff: 2.3307 tf, N_pile: 5.73333 tf, m_work: 0.85, z_leader: 2.36 m}
  absent: [P_ult, m_k]
  checks: {capacity: undetermined, embedment: pass, pile_spacing: pass, concrete: pass, frost: fail, cover: fail,
    crack_opening: pass}
  utilization: {crack_opening: 0.82}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-24
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 400, frost_grade: 98,
    support_type: anchor_unbalanced, c_cover: 30.6 mm, a_crc: 0.106 mm, loading: uplift, N: 22.6 tf, shape: round,
    d: 0.35 m, depth: 2.94 m, h_tip: 0.28 m, leader: narrow, layers: [{soil: clay, B: 0.27, top: 0 m, bottom: 2 m},
    {soil: clay, B: 0.6, top: 2 m, bottom: 4 m}], G_f: 2.32 tf, timber_support: true}
  expect: {"l_side[0]": 2 m, "l_side[1]": 0.66 m, "f_side[0]": 3.37 tf/m^2, "f_side[1]": 1.899 tf/m^2,
    friction: 8.78914 tf, G_eff: 2.32 tf, N_pile: 22.6 tf, P_ult: 7.69107 tf, m_work: 0.75, m_k: 1, z_leader: 2.24 m}
  checks: {capacity: fail, embedment: fail, pile_spacing: not_applicable, concrete: pass, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 2.93847, crack_opening: 0.53}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: pile-foundation-25
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate, c_cover: 35 mm, a_crc: 0.196 mm, loading: compression, N: 33.1 tf, d: 0.35 m,
    depth: 4 m, h_tip: 0.23 m, n_piles: 2, spacing: 1.715 m, leader: wide, layers: [{soil: coarse_sand, top: 0 m,
    bottom: 1.8 m}, {soil: fine_sand, top: 1.8 m, bottom: 5.1 m}], R_tip: 124 tf/m^2, G_f: 2.93 tf}
  expect: {"l_side[0]": 1.8 m, "l_side[1]": 1.97 m, "f_side[0]": 2.6 tf/m^2, "f_side[1]": 2.514 tf/m^2,
    friction: 13.4856 tf, G_eff: 2.93 tf, N_pile: 19.86 tf, m_work: 1, z_leader: 3.3 m}
  absent: [P_ult, m_k]
  checks: {capacity: undetermined, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {crack_opening: 0.98}
  warnings: [shallow_layer]
  verdict: undetermined
  tolerance: 0.00002

- name: pile-foundation-26
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_angle, c_cover: 35 mm, a_crc: 0.152 mm, loading: uplift, N: 34.4 tf, pile_type: vibrated,
    d: 0.25 m, depth: 5.65 m, h_tip: 0.36 m, n_piles: 3, spacing: 1.5 m, leader: narrow, layers: [{soil: coarse_sand,
    top: 0 m, bottom: 2 m}, {soil: coarse_sand, top: 2 m, bottom: 4 m}, {soil: fine_sand, top: 4 m, bottom: 6.04 m},
    {soil: clay, B: 0.27, top: 6.04 m, bottom: 7.94 m}], G_f: 1.01 tf, z_water: 4 m, timber_support: true}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2 m, "l_side[2]": 1.29 m, "l_side[3]": 0 m, "f_side[0]": 3.2 tf/m^2,
    "f_side[1]": 4.3 tf/m^2, "f_side[2]": 3.529 tf/m^2, "f_side[3]": 0 tf/m^2, friction: 19.5524 tf, G_eff: 0.906875 tf,
    N_pile: 11.4667 tf, P_ult: 13.2808 tf, m_work: 0.75, m_k: 1, z_leader: 4.95 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.863399, crack_opening: 0.76}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-27
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: dry_silt, top: 0 m, bottom: 2 m}, {soil: dry_silt, top: 2 m, bottom: 4 m},
    {soil: dry_silt, top: 4 m, bottom: 6 m}]}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2 m, "l_side[2]": 2 m, "f_side[0]": 1.3 tf/m^2, "f_side[1]": 2.2 tf/m^2,
    "f_side[2]": 2.6 tf/m^2, friction: 14.64 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 12.1074 tf, m_work: 0.85, m_k: 1,
    z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.602937, crack_opening: 0.5}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-28
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: coarse_sand, top: 0 m, bottom: 2 m}, {soil: coarse_sand, top: 2 m, bottom: 4 m},
    {soil: fine_sand, top: 4 m, bottom: 6 m}]}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2 m, "l_side[2]": 2 m, "f_side[0]": 3.2 tf/m^2, "f_side[1]": 4.3 tf/m^2,
    "f_side[2]": 3.6 tf/m^2, friction: 26.64 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 20.7774 tf, m_work: 0.85, m_k: 1,
    z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.351343, crack_opening: 0.5}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-29
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: coarse_sand, top: 0 m, bottom: 2.1 m}, {soil: coarse_sand, top: 2.1 m,
    bottom: 4.1 m}, {soil: fine_sand, top: 4.1 m, bottom: 7 m}]}
  expect: {"l_side[0]": 2.1 m, "l_side[1]": 2 m, "l_side[2]": 1.9 m, "f_side[0]": 3.23 tf/m^2, "f_side[1]": 4.37 tf/m^2,
    "f_side[2]": 3.645 tf/m^2, friction: 26.9382 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 20.9928 tf, m_work: 0.85,
    m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.347737, crack_opening: 0.5}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-30
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: coarse_sand, top: 0 m, bottom: 2.1 m}, {soil: coarse_sand, top: 2.1 m,
    bottom: 4.1 m}, {soil: dry_silt, top: 4.1 m, bottom: 7 m}]}
  expect: {"l_side[0]": 2.1 m, "l_side[1]": 2 m, "l_side[2]": 1.9 m, "f_side[0]": 3.23 tf/m^2, "f_side[1]": 4.37 tf/m^2,
    "f_side[2]": 2.67 tf/m^2, friction: 24.7152 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 19.3867 tf, m_work: 0.85,
    m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.376546, crack_opening: 0.5}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-31
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: dry_silt, top: 0 m, bottom: 2.04 m}, {soil: coarse_sand, top: 2.04 m, bottom: 7 m}]}
  expect: {"l_side[0]": 2.04 m, "l_side[1]": 3.96 m, "f_side[0]": 1.31 tf/m^2, "f_side[1]": 5.008 tf/m^2,
    friction: 27.0049 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 21.041 tf, m_work: 0.85, m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.346941, crack_opening: 0.5}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-32
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: clay, B: 0.75, top: 0 m, bottom: 3.9 m}, {soil: coarse_sand, top: 3.9 m,
    bottom: 7 m}]}
  expect: {"l_side[0]": 3.9 m, "l_side[1]": 2.1 m, "f_side[0]": 0.983 tf/m^2, "f_side[1]": 5.38 tf/m^2,
    friction: 18.158 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 14.6492 tf, m_work: 0.85, m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.498321, crack_opening: 0.5}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-33
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: narrow, layers: [{soil: clay, B: 0.7, top: 0 m, bottom: 4 m}, {soil: coarse_sand, top: 4 m, bottom: 7 m}]}
  expect: {"l_side[0]": 4 m, "l_side[1]": 2 m, "f_side[0]": 1 tf/m^2, "f_side[1]": 5.4 tf/m^2, friction: 17.76 tf,
    G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 14.3616 tf, m_work: 0.85, m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.5083, crack_opening: 0.5}
  warnings: [thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-34
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: wide, layers: [{soil: clay, B: 0.7, top: 0 m, bottom: 2 m}, {soil: clay, B: 0.7, top: 2 m, bottom: 4 m},
    {soil: clay, B: 0.4, top: 4 m, bottom: 6 m}]}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2 m, "l_side[2]": 2 m, "f_side[0]": 0.6 tf/m^2, "f_side[1]": 1 tf/m^2,
    "f_side[2]": 3.5 tf/m^2, friction: 12.24 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 10.3734 tf, m_work: 0.85, m_k: 1,
    z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.703723, crack_opening: 0.5}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-35
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: wide, layers: [{soil: coarse_sand, top: 0 m, bottom: 2 m}, {soil: clay, B: 0.4, top: 2 m, bottom: 4 m},
    {soil: coarse_sand, top: 4 m, bottom: 6 m}]}
  expect: {"l_side[0]": 2 m, "l_side[1]": 2 m, "l_side[2]": 2 m, "f_side[0]": 2.6 tf/m^2, "f_side[1]": 3 tf/m^2,
    "f_side[2]": 4.5 tf/m^2, friction: 24.24 tf, G_eff: 1.7 tf, N_pile: 7.3 tf, P_ult: 19.0434 tf, m_work: 0.85, m_k: 1,
    z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.383335, crack_opening: 0.5}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-36
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: wide, layers: [{soil: coarse_sand, top: 0 m, bottom: 3 m}, {soil: clay, B: 0.3, top: 3 m, bottom: 4 m},
    {soil: clay, B: 0.5, top: 4 m, bottom: 5 m}, {soil: coarse_sand, top: 5 m, bottom: 7 m}]}
  expect: {"l_side[0]": 3 m, "l_side[1]": 1 m, "l_side[2]": 1 m, "l_side[3]": 1 m, "f_side[0]": 2.85 tf/m^2,
    "f_side[1]": 4.25 tf/m^2, "f_side[2]": 3.05 tf/m^2, "f_side[3]": 4.55 tf/m^2, friction: 24.48 tf, G_eff: 1.7 tf,
    N_pile: 7.3 tf, P_ult: 19.2168 tf, m_work: 0.85, m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.379876, crack_opening: 0.5}
  warnings: [thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-37
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: anchor, loading: uplift, N: 7.3 tf, d: 0.3 m,
    depth: 6.3 m, h_tip: 0.3 m, G_f: 1.7 tf, concrete_grade: 300, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm,
    leader: wide, layers: [{soil: coarse_sand, top: 0 m, bottom: 2.1 m}, {soil: clay, B: 0.31, top: 2.1 m,
    bottom: 4.1 m}, {soil: coarse_sand, top: 4.1 m, bottom: 7 m}]}
  expect: {"l_side[0]": 2.1 m, "l_side[1]": 2 m, "l_side[2]": 1.9 m, "f_side[0]": 2.625 tf/m^2,
    "f_side[1]": 4.02 tf/m^2, "f_side[2]": 4.505 tf/m^2, friction: 26.5344 tf, G_eff: 1.7 tf, N_pile: 7.3 tf,
    P_ult: 20.7011 tf, m_work: 0.85, m_k: 1, z_leader: 5.6 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {capacity: 0.352638, crack_opening: 0.5}
  warnings: [doubtful_friction, thick_layer]
  verdict: pass
  tolerance: 0.00002

- name: pile-foundation-38-refuses-layers
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_unbalanced, c_cover: 35 mm, a_crc: 0.184 mm, loading: uplift, N: 21.7 tf, d: 0.3 m,
    depth: 5.53 m, h_tip: 0.4 m, n_piles: 3, spacing: 1.2 m, leader: wide, layers: [{soil: coarse_sand, top: 0 m,
    bottom: 2 m}, {soil: clay, B: 0.76, top: 2 m, bottom: 3.3 m}, {soil: clay, B: 0.1, top: 3.3 m, bottom: 4.9 m},
    {soil: clay, B: 1.02, top: 4.9 m, bottom: 6.94 m}], G_f: 2.93 tf}
  refuse: layers

- name: pile-foundation-39-refuses-pile_type
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 400, frost_grade: 98,
    support_type: intermediate, casting: in_situ, c_cover: 29.4 mm, a_crc: 0.0563 mm, loading: uplift, N: 29.5 tf,
    pile_type: driven, shape: round, d: 0.35 m, depth: 7.93 m, h_tip: 0.33 m, n_piles: 3, spacing: 1.715 m,
    leader: wide, layers: [{soil: dry_silt, top: 0 m, bottom: 1.2 m}, {soil: clay, B: 0.61, top: 1.2 m, bottom: 3.24 m},
    {soil: clay, B: 0.75, top: 3.24 m, bottom: 5.24 m}, {soil: coarse_sand, top: 5.24 m, bottom: 6.84 m},
    {soil: fine_sand, top: 6.84 m, bottom: 8.74 m}], G_f: 1.7 tf, z_water: 5.8 m}
  refuse: pile_type

- name: pile-foundation-40-refuses-voltage
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 1 kV, concrete_grade: 196, frost_grade: 49,
    support_type: intermediate_angle, c_cover: 29.4 mm, a_crc: 0.187 mm, loading: compression, N: 36.4 tf, shape: round,
    d: 0.35 m, depth: 5.64 m, h_tip: 0.31 m, n_piles: 3, spacing: 2.1 m, leader: narrow, layers: [{soil: clay, B: 0.33,
    top: 0 m, bottom: 1.5 m}, {soil: clay, B: 0.36, top: 1.5 m, bottom: 3.3 m}, {soil: clay, B: 0.75, top: 3.3 m,
    bottom: 5.2 m}, {soil: clay, B: 0.33, top: 5.2 m, bottom: 7.2 m}], R_tip: 251 tf/m^2, G_f: 1.62 tf}
  refuse: voltage

- name: pile-foundation-41-refuses-layers
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: terminal, c_cover: 35 mm, a_crc: 0.102 mm, loading: compression, N: 7.2 tf, d: 0.25 m, depth: 8.04 m,
    h_tip: 0.23 m, n_piles: 3, spacing: 1.47 m, leader: narrow, layers: [{soil: fine_sand, top: 0 m, bottom: 2 m},
    {soil: coarse_sand, top: 2.3 m, bottom: 3.6 m}, {soil: fine_sand, top: 3.6 m, bottom: 5.6 m}, {soil: dry_silt,
    top: 5.6 m, bottom: 6.9 m}, {soil: clay, B: 0.44, top: 6.9 m, bottom: 8.4 m}], R_tip: 119 tf/m^2, G_f: 1.18 tf,
    z_water: 7.3 m}
  refuse: layers

- name: pile-foundation-42-refuses-pile_type
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 10 kV, concrete_grade: 196, frost_grade: 98,
    support_type: terminal, c_cover: 30.6 mm, a_crc: 0.2 mm, loading: uplift, N: 18.7 tf, pile_type: vibrated,
    d: 0.25 m, depth: 7.7 m, h_tip: 0.37 m, leader: narrow, layers: [{soil: clay, B: 1, top: 0 m, bottom: 1.9 m},
    {soil: clay, B: 0.76, top: 1.9 m, bottom: 2.9 m}, {soil: clay, B: 1, top: 2.9 m, bottom: 4.9 m}, {soil: clay,
    B: 0.1, top: 4.9 m, bottom: 6.94 m}, {soil: clay, B: 0.36, top: 6.94 m, bottom: 9.94 m}], G_f: 1.93 tf,
    z_water: 1.9 m}
  refuse: pile_type

- name: pile-foundation-43-refuses-leader
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate, c_cover: 35 mm, a_crc: 0.139 mm, loading: uplift, N: 6.31 tf, pile_type: vibrated,
    d: 0.35 m, depth: 8.28 m, h_tip: 0.24 m, n_piles: 3, spacing: 2.1 m, leader: wide, layers: [{soil: fine_sand,
    top: 0 m, bottom: 2.04 m}, {soil: coarse_sand, top: 2.04 m, bottom: 3.84 m}, {soil: coarse_sand, top: 3.84 m,
    bottom: 5.88 m}, {soil: coarse_sand, top: 5.88 m, bottom: 7.68 m}, {soil: fine_sand, top: 7.68 m, bottom: 9.48 m}],
    G_f: 2.12 tf, timber_support: true}
  refuse: leader

- name: pile-foundation-44-refuses-support_type
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_anchor, c_cover: 35 mm, a_crc: 0.204 mm, loading: compression, N: 25.5 tf, d: 0.25 m,
    depth: 2.94 m, h_tip: 0.28 m, leader: wide, layers: [{soil: clay, B: 0.47, top: 0 m, bottom: 3.3 m}],
    R_tip: 458 tf/m^2, G_f: 2.67 tf, z_water: 1.5 m}
  refuse: support_type

- name: pile-foundation-45-refuses-pile_type
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_angle, c_cover: 35 mm, a_crc: 0.2 mm, loading: compression, N: 26.9 tf, pile_type: bulb,
    d: 0.42 m, depth: 3 m, h_tip: 0.24 m, leader: wide, layers: [{soil: clay, B: 0.47, top: 0 m, bottom: 2 m},
    {soil: coarse_sand, top: 2 m, bottom: 5.1 m}], R_tip: 155 tf/m^2, G_f: 2.66 tf}
  refuse: pile_type

- name: pile-foundation-46-refuses-n_piles
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 98,
    support_type: anchor_angle, c_cover: 30 mm, a_crc: 0.21 mm, loading: uplift, N: 34.8 tf, d: 0.35 m, depth: 7.27 m,
    h_tip: 0.21 m, n_piles: 4, spacing: 1.75 m, leader: narrow, layers: [{soil: clay, B: 0.24, top: 0 m, bottom: 2.5 m},
    {soil: fine_sand, top: 2.5 m, bottom: 3.8 m}, {soil: clay, B: 0.75, top: 3.8 m, bottom: 5 m}, {soil: clay, B: 0.24,
    top: 5 m, bottom: 6.4 m}, {soil: coarse_sand, top: 6.4 m, bottom: 8.1 m}], G_f: 1.25 tf, z_water: 4.3 m}
  refuse: n_piles

- name: pile-foundation-47-refuses-pile_type
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 35 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 35 mm, a_crc: 0.123 mm, loading: uplift, N: 9.84 tf,
    pile_type: open_tube, shape: round, d: 0.35 m, depth: 3 m, h_tip: 0.33 m, n_piles: 3, spacing: 1.785 m,
    leader: wide, layers: [{soil: clay, B: 1, top: 0 m, bottom: 2.9 m}], G_f: 2.61 tf, z_water: 3.9 m,
    timber_support: true}
  refuse: pile_type

- name: pile-foundation-48-refuses-layers
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 147, frost_grade: 150,
    support_type: anchor_angle, c_cover: 30 mm, a_crc: 0.158 mm, loading: compression, N: 29.1 tf, pile_type: vibrated,
    d: 0.42 m, depth: 7.68 m, h_tip: 0.39 m, leader: narrow, layers: [{soil: fine_sand, top: 0 m, bottom: 3.3 m},
    {soil: fine_sand, top: 3.6 m, bottom: 5.64 m}, {soil: coarse_sand, top: 5.34 m, bottom: 7.38 m}], R_tip: 417 tf/m^2,
    G_f: 1.6 tf, z_water: 3.6 m}
  refuse: layers

- name: pile-foundation-49-refuses-layers
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate, casting: in_situ, c_cover: 35 mm, a_crc: 0.163 mm, loading: uplift, N: 10.8 tf,
    d: 0.42 m, depth: 8.21 m, h_tip: 0.38 m, n_piles: 2, spacing: 2.52 m, leader: narrow, layers: [{soil: clay, B: 0.1,
    top: 0 m, bottom: 2.04 m}, {soil: clay, B: 0.6, top: 2.04 m, bottom: 3.64 m}, {soil: clay, B: 0.75, top: 3.34 m,
    bottom: 4.84 m}, {soil: clay, B: 0.24, top: 4.84 m, bottom: 8.14 m}], G_f: 2.52 tf}
  refuse: layers

- name: flooded-site-and-no-cover
  origin: computed
  member: {kind: powerline.pile_foundation, voltage: 110 kV, support_type: intermediate, loading: uplift, N: 15 tf,
    d: 0.3 m, depth: 4.3 m, h_tip: 0.3 m, leader: narrow, G_f: 1.7 tf, z_water: -0.6 m, c_cover: 0 mm,
    layers: [{soil: coarse_sand, top: 0 m, bottom: 6 m}]}
  expect: {friction: 18.24 tf, G_eff: 1.259 tf, P_ult: 16.6371 tf}
  checks: {capacity: pass, cover: fail}
  tolerance: 0.00002
