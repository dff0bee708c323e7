# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: footing-01
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_unbalanced, c_cover: 35 mm, a_crc: 0.14 mm, Q_h: 3.11 tf, G_f: 4.71 tf, a_1: 1.5 m, H: 1.92 m,
    t_slab: 0.4 m, F_stem: 0.21 m^2, soil: silty_sand, compaction: dense, phi_soil: 37 deg, c_soil: 1.2 tf/m^2,
    z_water: 1.74 m, base: 2.53 m, N_n: 5.51 tf, N_d: 29.7 tf}
  expect: {depth_ratio: 1.28, k_base: 1.0024, m_work: 0.75, R_table: 0.478 kgf/cm^2, R_fill: 0.335403 kgf/cm^2,
    psi_0: 29.6 deg, c_0: 0.96 tf/m^2, F_0: 2.04 m^2, S_side: 14.2501 m^2, V_body: 8.54847 m^3, G_eff: 4.305 tf,
    G_soil: 13.9898 tf, N_n_ult: 10.7167 tf, N_d_ult: 23.6583 tf, Q_design: 3.11 tf, G_transport: 5.8875 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: fail, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.51415, uplift_stability: 1.25537, crack_opening: 0.7}
  warnings: [doubtful_pressure, sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-02
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 295, frost_grade: 49, support_type: intermediate,
    casting: in_situ, c_cover: 30 mm, a_crc: 0.202 mm, G_f: 3.03 tf, a_1: 1.24 m, H: 1.7236 m, t_slab: 0.3 m,
    F_stem: 0.1 m^2, soil: soft_clay, compaction: light, phi_soil: 28 deg, c_soil: 2.3 tf/m^2, z_water: 1.35 m,
    base: 1.9 m, N_n: 18.1 tf, N_d: 8.89 tf, psi_0_given: 16 deg, c_0_given: 0.15 tf/m^2}
  expect: {depth_ratio: 1.39, k_base: 0.88, m_work: 1, R_table: 0.478 kgf/cm^2, R_fill: 0.294448 kgf/cm^2,
    psi_0: 16 deg, c_0: 0.15 tf/m^2, F_0: 1.4376 m^2, S_side: 9.18031 m^2, V_body: 3.92505 m^3, G_eff: 2.56136 tf,
    G_soil: 5.7754 tf, N_n_ult: 6.53821 tf, N_d_ult: 9.45767 tf}
  absent: [Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: fail, cover: pass,
    crack_opening: fail}
  utilization: {uplift_deformation: 2.76834, uplift_stability: 0.939978, crack_opening: 1.01}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-03
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 147, frost_grade: 98, support_type: anchor_angle,
    casting: in_situ, c_cover: 29.4 mm, a_crc: 0.171 mm, Q_h: 4.44 tf, G_f: 6.79 tf, a_1: 1.64 m, a_2: 1.5744 m,
    H: 2.55 m, t_slab: 0.14 m, F_stem: 0.16 m^2, soil: clay, compaction: dense, phi_soil: 24 deg, c_soil: 1.8 tf/m^2,
    base: 5.74 m, N_n: 20.643096 tf, N_d: 8.98 tf}
  expect: {depth_ratio: 1.58694, k_base: 1.2, m_work: 0.75, R_table: 0.5 kgf/cm^2, R_fill: 0.6 kgf/cm^2,
    psi_0: 14.4 deg, c_0: 1.08 tf/m^2, F_0: 2.42202 m^2, S_side: 22.1545 m^2, V_body: 12.2465 m^3, G_eff: 6.79 tf,
    G_soil: 20.1636 tf, N_n_ult: 20.6431 tf, N_d_ult: 37.6511 tf, Q_design: 4.44 tf}
  absent: [G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: fail, cover: fail,
    crack_opening: pass}
  utilization: {uplift_deformation: 1, uplift_stability: 0.238506, crack_opening: 0.855}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-04
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 150, frost_grade: 98,
    support_type: crossing_intermediate, c_cover: 30 mm, a_crc: 0.2 mm, Q_h: 3.86 tf, G_f: 4.61 tf,
    loading: compression, base: 3.9 m, p_mean: 1.93 kgf/cm^2, R_n: 1.9 kgf/cm^2, s_diff: 1.4 cm, tilt: 0.00084,
    s_mean: 20.4 cm}
  expect: {m_work: 0.6, Q_design: 4.632 tf, G_transport: 5.7625 tf, s_limit: 0.78 cm, tilt_limit: 0.002}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: fail, settlement: fail,
    mean_settlement: fail, tilting: pass, concrete: fail, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 1.01579, settlement: 1.79487, mean_settlement: 1.02, tilting: 0.42, crack_opening: 1}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: footing-05
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 400, frost_grade: 150,
    support_type: anchor_unbalanced, c_cover: 30.6 mm, a_crc: 0.101 mm, G_f: 5.53 tf, mode: emergency, a_1: 2.13 m,
    a_2: 1.065 m, H: 3.36 m, t_slab: 0.28 m, F_stem: 0.096 m^2, soil: sand, compaction: dense, phi_soil: 34 deg,
    c_soil: 0 tf/m^2, base: 3.76 m, base_across: 2.1726 m, N_n: 15 tf, N_d: 31.2 tf}
  expect: {depth_ratio: 2.23087, k_base: 0.93452, m_work: 0.75, R_table: 0.5 kgf/cm^2, R_fill: 0.537349 kgf/cm^2,
    psi_0: 27.2 deg, c_0: 0 tf/m^2, F_0: 2.17245 m^2, S_side: 29.6004 m^2, V_body: 25.2855 m^3, G_eff: 5.53 tf,
    G_soil: 42.4827 tf, N_n_ult: 16.6506 tf, N_d_ult: 35.5947 tf, G_transport: 6.9125 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.900866, uplift_stability: 0.876534, crack_opening: 0.505}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: footing-06
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 200, frost_grade: 150, support_type: anchor,
    c_cover: 30 mm, a_crc: 0.212 mm, Q_h: 2.9 tf, G_f: 2.66 tf, mode: erection, a_1: 2 m, plan: round, H: 2 m,
    t_slab: 0.36 m, F_stem: 0.16 m^2, soil: sandy_loam, compaction: light, phi_soil: 28 deg, c_soil: 0 tf/m^2,
    base: 1.86 m, base_across: 2.16 m, N_n: 21.5 tf, N_d: 29.6 tf}
  expect: {depth_ratio: 1, k_base: 0.872, m_work: 0.85, R_table: 0.3 kgf/cm^2, R_fill: 0.2616 kgf/cm^2, psi_0: 11.2 deg,
    c_0: 0 tf/m^2, F_0: 2.98159 m^2, G_eff: 2.66 tf, N_n_ult: 10.1938 tf, Q_design: 2.9 tf, G_transport: 3.325 tf}
  absent: [S_side, V_body, G_soil, N_d_ult, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: fail}
  utilization: {uplift_deformation: 2.10912, crack_opening: 1.06}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-07
  origin: computed
  member: {kind: powerline.footing, voltage: 1.02 kV, concrete_grade: 295, frost_grade: 50, support_type: intermediate,
    c_cover: 30 mm, a_crc: 0.113 mm, G_f: 6.68 tf, a_1: 2.07 m, H: 2.2977 m, t_slab: 0.21 m, F_stem: 0.21 m^2,
    soil: clay, compaction: dense, phi_soil: 17 deg, c_soil: 0.77 tf/m^2, z_water: -0.3 m, base: 4 m,
    base_across: 3.77 m, N_n: 22.1 tf, N_d: 38 tf, R_table_given: 0.41 kgf/cm^2}
  expect: {depth_ratio: 1.11, k_base: 1.1016, m_work: 1, R_table: 0.41 kgf/cm^2, R_fill: 0.451656 kgf/cm^2,
    F_0: 4.0749 m^2, G_eff: 5.34175 tf, N_n_ult: 23.2121 tf, G_transport: 8.35 tf}
  absent: [psi_0, c_0, S_side, V_body, G_soil, N_d_ult, Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: pass}
  utilization: {uplift_deformation: 0.952089, crack_opening: 0.565}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: footing-08
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_anchor, casting: in_situ, c_cover: 35 mm, a_crc: 0.189 mm, Q_h: 5.47 tf, G_f: 2.1 tf,
    loading: compression, base: 2.6 m, p_mean: 0.642 kgf/cm^2, R_n: 2.2 kgf/cm^2, s_diff: 0 cm, tilt: 0.0029,
    s_mean: 19 cm}
  expect: {m_work: 0.6, Q_design: 5.47 tf, s_limit: 0.52 cm, tilt_limit: 0.002}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    G_transport]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: pass, tilting: fail, concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.291818, settlement: 0, mean_settlement: 0.95, tilting: 1.45, crack_opening: 0.945}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-09
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 147, frost_grade: 49, support_type: intermediate,
    c_cover: 30 mm, a_crc: 0.0714 mm, Q_h: 3.83 tf, G_f: 5.35 tf, a_1: 1.5 m, a_2: 3 m, H: 4.69 m, t_slab: 0.12 m,
    F_stem: 0.16 m^2, soil: sand, compaction: light, phi_soil: 32 deg, c_soil: 0.94 tf/m^2, base: 1.96 m,
    base_across: 1.5 m, N_n: 5.7 tf, N_d: 18.5 tf}
  expect: {depth_ratio: 2.21089, k_base: 0.8, m_work: 1, R_table: 0.6 kgf/cm^2, R_fill: 0.48 kgf/cm^2, psi_0: 16 deg,
    c_0: 0.47 tf/m^2, F_0: 4.34 m^2, S_side: 40.985 m^2, V_body: 43.7627 m^3, G_eff: 5.35 tf, G_soil: 66.6989 tf,
    N_n_ult: 25.647 tf, N_d_ult: 90.7768 tf, Q_design: 3.83 tf, G_transport: 6.6875 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.222248, uplift_stability: 0.203797, crack_opening: 0.357}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-10
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 295, frost_grade: 50, support_type: terminal,
    c_cover: 30 mm, a_crc: 0.189 mm, G_f: 2.54 tf, a_1: 2.55 m, H: 2.601 m, t_slab: 0.21 m, F_stem: 0.29 m^2,
    soil: silty_sand, compaction: light, phi_soil: 37 deg, c_soil: 3 tf/m^2, base: 4.12 m, neighbours: 0, N_n: 19.1 tf,
    N_d: 31.7 tf}
  expect: {depth_ratio: 1.02, k_base: 1.1296, m_work: 0.75, R_table: 0.304 kgf/cm^2, R_fill: 0.240379 kgf/cm^2,
    psi_0: 18.5 deg, c_0: 1.5 tf/m^2, F_0: 6.2125 m^2, S_side: 33.7855 m^2, V_body: 27.3434 m^3, G_eff: 2.54 tf,
    G_soil: 41.3075 tf, N_n_ult: 17.2195 tf, N_d_ult: 70.7038 tf, G_transport: 3.175 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 1.10921, uplift_stability: 0.448349, crack_opening: 0.945}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-11
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 35 mm, a_crc: 0.167 mm, G_f: 5.97 tf, a_1: 1.41 m, plan: round,
    H: 2.1432 m, t_slab: 0.31 m, F_stem: 0.28 m^2, soil: clay, compaction: light, phi_soil: 17 deg, c_soil: 1.9 tf/m^2,
    base: 1.81 m, N_n: 11.7 tf, N_d: 12.5 tf}
  expect: {depth_ratio: 1.52, k_base: 0.862, m_work: 0.75, R_table: 0.4 kgf/cm^2, R_fill: 0.3448 kgf/cm^2,
    psi_0: 6.8 deg, c_0: 0.76 tf/m^2, F_0: 1.28145 m^2, G_eff: 5.97 tf, N_n_ult: 9.79144 tf, G_transport: 7.4625 tf}
  absent: [S_side, V_body, G_soil, N_d_ult, Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: pass}
  utilization: {uplift_deformation: 1.19492, crack_opening: 0.835}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-12
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 150, frost_grade: 150, support_type: intermediate,
    casting: in_situ, c_cover: 30.6 mm, a_crc: 0.196 mm, G_f: 5.98 tf, a_1: 2.25 m, H: 3.4425 m, t_slab: 0.21 m,
    F_stem: 0.26 m^2, soil: sandy_loam, compaction: dense, phi_soil: 36 deg, c_soil: 0.58 tf/m^2, base: 5.59 m,
    neighbours: 0, N_n: 10.9 tf, N_d: 8.03 tf}
  expect: {depth_ratio: 1.53, k_base: 1.2, m_work: 1, R_table: 0.606 kgf/cm^2, R_fill: 0.7272 kgf/cm^2, psi_0: 21.6 deg,
    c_0: 0.348 tf/m^2, F_0: 4.8025 m^2, S_side: 49.0879 m^2, V_body: 42.0411 m^3, G_eff: 5.98 tf, G_soil: 70.0411 tf,
    N_n_ult: 40.3058 tf, N_d_ult: 92.5057 tf}
  absent: [Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.270433, uplift_stability: 0.0868055, crack_opening: 0.98}
  warnings: [sloping_cohesion]
  verdict: pass
  tolerance: 0.00002

- name: footing-13
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 150, frost_grade: 98,
    support_type: intermediate_angle, c_cover: 30 mm, a_crc: 0.189 mm, G_f: 3.62 tf, a_1: 1.9 m, a_2: 2.394 m,
    H: 3.11 m, t_slab: 0.34 m, F_stem: 0.16 m^2, soil: sand, compaction: dense, phi_soil: 31 deg, c_soil: 0 tf/m^2,
    z_water: -0.3 m, base: 6.11 m, neighbours: 0, N_n: 22.6 tf, N_d: 27.4 tf, psi_0_given: 11 deg,
    c_0_given: 0.38 tf/m^2}
  expect: {depth_ratio: 1.45821, k_base: 1.2, m_work: 0.75, psi_0: 11 deg, c_0: 0.38 tf/m^2, F_0: 4.3886 m^2,
    S_side: 30.3115 m^2, V_body: 20.0747 m^3, G_eff: 1.63028 tf, G_soil: 13.742 tf, N_d_ult: 20.0457 tf,
    G_transport: 4.525 tf}
  absent: [R_table, R_fill, N_n_ult, Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: undetermined, uplift_stability: fail, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: pass,
    cover: pass, crack_opening: pass}
  utilization: {uplift_stability: 1.36687, crack_opening: 0.945}
  warnings: [doubtful_pressure, sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-14
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 295, frost_grade: 100, support_type: intermediate,
    c_cover: 30.6 mm, a_crc: 0.196 mm, Q_h: 1.13 tf, G_f: 2.34 tf, a_1: 2.07 m, H: 3.0429 m, t_slab: 0.37 m,
    F_stem: 0.25 m^2, soil: sand, compaction: dense, phi_soil: 19 deg, c_soil: 1.2 tf/m^2, z_water: 3.443 m,
    base: 3.45 m, base_across: 4.77 m, N_n: 17.1 tf, N_d: 35.3 tf}
  expect: {depth_ratio: 1.47, k_base: 1.076, m_work: 1, R_table: 0.594 kgf/cm^2, R_fill: 0.639144 kgf/cm^2,
    psi_0: 15.2 deg, c_0: 0.96 tf/m^2, F_0: 4.0349 m^2, S_side: 30.9797 m^2, V_body: 21.3687 m^3, G_eff: 2.34 tf,
    G_soil: 35.1909 tf, N_n_ult: 27.8948 tf, N_d_ult: 67.0374 tf, Q_design: 1.13 tf, G_transport: 2.925 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.613017, uplift_stability: 0.526572, crack_opening: 0.98}
  warnings: [sloping_cohesion]
  verdict: pass
  tolerance: 0.00002

- name: footing-15
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 300, frost_grade: 100, support_type: intermediate,
    c_cover: 35 mm, a_crc: 0.152 mm, Q_h: 3.16 tf, G_f: 2.72 tf, mode: emergency, a_1: 1.72 m, a_2: 2.7004 m, H: 2.8 m,
    t_slab: 0.18 m, F_stem: 0.27 m^2, soil: sand, compaction: light, phi_soil: 26 deg, c_soil: 2.9 tf/m^2, base: 2.94 m,
    N_n: 24.4 tf, N_d: 29.1 tf}
  expect: {depth_ratio: 1.29921, k_base: 1.0352, m_work: 1, R_table: 0.459842 kgf/cm^2, R_fill: 0.547433 kgf/cm^2,
    psi_0: 13 deg, c_0: 1.45 tf/m^2, F_0: 4.37469 m^2, S_side: 30.278 m^2, V_body: 20.4525 m^3, G_eff: 2.72 tf,
    G_soil: 30.6049 tf, N_n_ult: 26.3965 tf, N_d_ult: 76.9561 tf, Q_design: 3.16 tf, G_transport: 3.4 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.924365, uplift_stability: 0.378138, crack_opening: 0.76}
  warnings: [sloping_cohesion]
  verdict: pass
  tolerance: 0.00002

- name: footing-16
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 196, frost_grade: 150,
    support_type: crossing_anchor, c_cover: 30.6 mm, a_crc: 0.127 mm, G_f: 2.67 tf, mode: emergency, a_1: 1.78 m,
    H: 3.7558 m, t_slab: 0.2 m, F_stem: 0.26 m^2, soil: silty_sand, compaction: dense, phi_soil: 36 deg,
    c_soil: 2.1 tf/m^2, z_water: 3.17 m, base: 6.85 m, base_across: 5.13 m, N_n: 12.8 tf, N_d: 31.6 tf,
    R_table_given: 0.41 kgf/cm^2, psi_0_given: 12 deg, c_0_given: 0.73 tf/m^2}
  expect: {depth_ratio: 2.11, k_base: 1.2, m_work: 0.6, R_table: 0.41 kgf/cm^2, R_fill: 0.39606 kgf/cm^2, psi_0: 12 deg,
    c_0: 0.73 tf/m^2, F_0: 2.9084 m^2, S_side: 36.8731 m^2, V_body: 23.542 m^3, G_eff: 1.93601 tf, G_soil: 37.2116 tf,
    N_n_ult: 13.2614 tf, N_d_ult: 39.5228 tf, G_transport: 3.3375 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.965206, uplift_stability: 0.799538, crack_opening: 0.635}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-17
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 35 mm, a_crc: 0.0943 mm, G_f: 6.76 tf, loading: compression, base: 2.7 m,
    p_mean: 1.03 kgf/cm^2, R_n: 2.2 kgf/cm^2, s_diff: 0.675 cm, tilt: 0.0025}
  expect: {m_work: 0.75, G_transport: 8.45 tf, s_limit: 0.675 cm, tilt_limit: 0.0025}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    Q_design]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.468182, settlement: 1, tilting: 1, crack_opening: 0.4715}
  warnings: [doubtful_settlement]
  verdict: pass
  tolerance: 0.00002

- name: footing-18
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100, support_type: intermediate,
    c_cover: 35 mm, a_crc: 0.0636 mm, Q_h: 4.28 tf, G_f: 3.03 tf, mode: erection, a_1: 1.51 m, H: 2.8237 m,
    t_slab: 0.38 m, F_stem: 0.3 m^2, soil: sandy_loam, compaction: light, phi_soil: 22 deg, c_soil: 0.63 tf/m^2,
    z_water: 1.7 m, base: 3.31 m, base_across: 4.66 m, N_n: 22.5 tf, N_d: 15.9 tf, psi_0_given: 17 deg,
    c_0_given: 0.69 tf/m^2}
  expect: {depth_ratio: 1.87, k_base: 1.0648, m_work: 1, R_table: 0.574 kgf/cm^2, R_fill: 0.611195 kgf/cm^2,
    psi_0: 17 deg, c_0: 0.69 tf/m^2, F_0: 1.9801 m^2, S_side: 23.0709 m^2, V_body: 12.9043 m^3, G_eff: 1.94045 tf,
    G_soil: 16.8307 tf, N_n_ult: 13.8487 tf, N_d_ult: 34.4961 tf, Q_design: 4.28 tf, G_transport: 3.7875 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 1.6247, uplift_stability: 0.460922, crack_opening: 0.318}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-19
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 400, frost_grade: 50, support_type: terminal,
    casting: in_situ, c_cover: 29.4 mm, a_crc: 0.204 mm, G_f: 2.88 tf, a_1: 1.58 m, a_2: 1.422 m, H: 1.59 m,
    t_slab: 0.38 m, F_stem: 0.2 m^2, soil: soft_clay, compaction: dense, phi_soil: 29 deg, c_soil: 1.7 tf/m^2,
    base: 5.87 m, neighbours: 0, N_n: 17.5 tf, N_d: 12.3 tf}
  expect: {depth_ratio: 1.06076, k_base: 1.2, m_work: 0.75, R_table: 0.412153 kgf/cm^2, R_fill: 0.346208 kgf/cm^2,
    F_0: 2.04676 m^2, G_eff: 2.88 tf, N_n_ult: 9.67805 tf}
  absent: [psi_0, c_0, S_side, V_body, G_soil, N_d_ult, Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: fail,
    cover: fail, crack_opening: fail}
  utilization: {uplift_deformation: 1.80821, crack_opening: 1.02}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-20
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 147, frost_grade: 50, support_type: intermediate,
    casting: in_situ, c_cover: 30 mm, a_crc: 0.127 mm, Q_h: 3.17 tf, G_f: 6.44 tf, loading: compression, base: 3.5 m,
    p_mean: 2.6 kgf/cm^2, R_n: 2.6 kgf/cm^2, s_diff: 0.92 cm, tilt: 0.0022}
  expect: {m_work: 1, Q_design: 3.17 tf, s_limit: 1.05 cm, tilt_limit: 0.003}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    G_transport]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: fail, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 1, settlement: 0.87619, tilting: 0.733333, crack_opening: 0.635}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: footing-21
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 147, frost_grade: 49, support_type: terminal,
    c_cover: 30 mm, a_crc: 0.0974 mm, G_f: 4.37 tf, a_1: 1.53 m, a_2: 1.3877 m, H: 3.31 m, t_slab: 0.09 m,
    F_stem: 0.17 m^2, soil: sand, compaction: light, phi_soil: 20 deg, c_soil: 2.2 tf/m^2, base: 1.5 m,
    base_across: 1.53 m, N_n: 17.6 tf, N_d: 23.2 tf}
  expect: {depth_ratio: 2.27161, k_base: 0.8, m_work: 0.75, R_table: 0.4 kgf/cm^2, R_fill: 0.32 kgf/cm^2, psi_0: 10 deg,
    c_0: 1.1 tf/m^2, F_0: 1.95318 m^2, S_side: 18.2554 m^2, V_body: 11.5944 m^3, G_eff: 4.37 tf, G_soil: 17.1228 tf,
    N_n_ult: 10.1832 tf, N_d_ult: 30.8525 tf, G_transport: 5.4625 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 1.72834, uplift_stability: 0.751964, crack_opening: 0.487}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-22
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 400, frost_grade: 49, support_type: intermediate,
    c_cover: 30.6 mm, a_crc: 0.2 mm, Q_h: 4.85 tf, G_f: 6.8 tf, a_1: 2.58 m, a_2: 2.3607 m, H: 3.7 m, t_slab: 0.26 m,
    F_stem: 0.24 m^2, soil: clay, compaction: dense, phi_soil: 19 deg, c_soil: 1.2 tf/m^2, z_water: 2.02 m,
    base: 5.68 m, base_across: 4.35 m, N_n: 14.9 tf, N_d: 27.3 tf, psi_0_given: 11 deg, c_0_given: 0.12 tf/m^2}
  expect: {depth_ratio: 1.49924, k_base: 1.148, m_work: 1, R_table: 0.599848 kgf/cm^2, R_fill: 0.688626 kgf/cm^2,
    psi_0: 11 deg, c_0: 0.12 tf/m^2, F_0: 5.85061 m^2, S_side: 44.0013 m^2, V_body: 34.3672 m^3, G_eff: 4.87564 tf,
    G_soil: 48.7098 tf, N_n_ult: 44.6769 tf, N_d_ult: 58.378 tf, Q_design: 4.85 tf, G_transport: 8.5 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: fail, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.333506, uplift_stability: 0.467642, crack_opening: 1}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-23
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 200, frost_grade: 150, support_type: intermediate,
    casting: in_situ, c_cover: 30.6 mm, a_crc: 0.203 mm, G_f: 4.96 tf, a_1: 1.82 m, a_2: 2.6026 m, H: 2.46 m,
    t_slab: 0.18 m, F_stem: 0.12 m^2, soil: silty_sand, compaction: light, phi_soil: 19 deg, c_soil: 0.76 tf/m^2,
    z_water: -0.3 m, base: 6.68 m, neighbours: 0, N_n: 21.8 tf, N_d: 21.3 tf, R_table_given: 0.43 kgf/cm^2}
  expect: {depth_ratio: 1.13031, k_base: 1.2, m_work: 1, R_table: 0.43 kgf/cm^2, R_fill: 0.3612 kgf/cm^2,
    F_0: 4.61673 m^2, G_eff: 3.83379 tf, N_n_ult: 20.126 tf}
  absent: [psi_0, c_0, S_side, V_body, G_soil, N_d_ult, Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: fail}
  utilization: {uplift_deformation: 1.08317, crack_opening: 1.015}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-24
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 300, frost_grade: 100, support_type: anchor_angle,
    casting: in_situ, c_cover: 35 mm, a_crc: 0.101 mm, G_f: 4.2 tf, a_1: 1.35 m, a_2: 1.674 m, H: 3.17 m,
    t_slab: 0.18 m, F_stem: 0.14 m^2, soil: sandy_loam, compaction: dense, phi_soil: 24 deg, c_soil: 1.9 tf/m^2,
    base: 4.3 m, neighbours: 0, N_n: 24 tf, N_d: 46.830494044 tf}
  expect: {depth_ratio: 2.1087, k_base: 1.144, m_work: 0.75, R_table: 0.5 kgf/cm^2, R_fill: 0.572 kgf/cm^2,
    psi_0: 14.4 deg, c_0: 1.14 tf/m^2, F_0: 2.1199 m^2, S_side: 28.1496 m^2, V_body: 16.0481 m^3, G_eff: 4.2 tf,
    G_soil: 26.5701 tf, N_n_ult: 15.9058 tf, N_d_ult: 46.8305 tf}
  absent: [Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 1.50888, uplift_stability: 1, crack_opening: 0.505}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-25
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 295, frost_grade: 100,
    support_type: anchor_unbalanced, casting: in_situ, c_cover: 30.6 mm, a_crc: 0.204 mm, G_f: 2.7 tf,
    loading: compression, base: 3.8 m, p_mean: 1.81 kgf/cm^2, R_n: 1.6 kgf/cm^2, s_diff: 0 cm, tilt: 0.0014}
  expect: {m_work: 0.75, s_limit: 0.95 cm, tilt_limit: 0.0025}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    Q_design, G_transport]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: fail, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: pass, frost: pass, cover: pass, crack_opening: fail}
  utilization: {base_pressure: 1.13125, settlement: 0, tilting: 0.56, crack_opening: 1.02}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-26
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 147, frost_grade: 98,
    support_type: crossing_intermediate, casting: in_situ, c_cover: 30 mm, a_crc: 0.0504 mm, G_f: 2.51 tf,
    mode: emergency, a_1: 2.06 m, plan: round, H: 2.4308 m, t_slab: 0.12 m, F_stem: 0.14 m^2, soil: sandy_loam,
    compaction: dense, phi_soil: 34 deg, c_soil: 0.67 tf/m^2, z_water: 1.85 m, base: 4.03 m, N_n: 17.6 tf, N_d: 10.5 tf,
    R_table_given: 0.45 kgf/cm^2}
  expect: {depth_ratio: 1.18, k_base: 1.1224, m_work: 0.6, R_table: 0.45 kgf/cm^2, R_fill: 0.580842 kgf/cm^2,
    F_0: 3.19292 m^2, G_eff: 2.04554 tf, N_n_ult: 20.3868 tf}
  absent: [psi_0, c_0, S_side, V_body, G_soil, N_d_ult, Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: fail, frost: fail,
    cover: pass, crack_opening: pass}
  utilization: {uplift_deformation: 0.863305, crack_opening: 0.252}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-27
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100, support_type: anchor_angle,
    casting: in_situ, c_cover: 35 mm, a_crc: 0.113 mm, G_f: 5.71 tf, mode: erection, a_1: 1.71 m, plan: round,
    H: 2.6163 m, t_slab: 0.38 m, F_stem: 0.28 m^2, soil: sand, compaction: dense, phi_soil: 22 deg, c_soil: 2.5 tf/m^2,
    z_water: 2.426 m, base: 1.84 m, N_n: 24.8 tf, N_d: 22.1 tf, psi_0_given: 5.1 deg, c_0_given: 0.19 tf/m^2}
  expect: {depth_ratio: 1.53, k_base: 0.868, m_work: 0.75, R_table: 0.5 kgf/cm^2, R_fill: 0.434 kgf/cm^2,
    psi_0: 5.1 deg, c_0: 0.19 tf/m^2, F_0: 2.01658 m^2, G_eff: 5.27296 tf, N_n_ult: 13.4976 tf}
  absent: [S_side, V_body, G_soil, N_d_ult, Q_design, G_transport, s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: pass}
  utilization: {uplift_deformation: 1.83736, crack_opening: 0.565}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-28
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 300, frost_grade: 100, support_type: intermediate,
    c_cover: 35 mm, a_crc: 0.144 mm, G_f: 6.75 tf, a_1: 2.29 m, plan: round, H: 4.2136 m, t_slab: 0.39 m,
    F_stem: 0.17 m^2, soil: sand, compaction: dense, phi_soil: 17 deg, c_soil: 0.41 tf/m^2, z_water: 3.9 m,
    base: 2.67 m, N_n: 14.3 tf, N_d: 33.5 tf}
  expect: {depth_ratio: 1.84, k_base: 1.0136, m_work: 1, R_table: 0.668 kgf/cm^2, R_fill: 0.677085 kgf/cm^2,
    psi_0: 13.6 deg, c_0: 0.328 tf/m^2, F_0: 3.94871 m^2, G_eff: 5.45837 tf, N_n_ult: 31.6486 tf,
    G_transport: 8.4375 tf}
  absent: [S_side, V_body, G_soil, N_d_ult, Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: undetermined, base_pressure: not_applicable,
    settlement: not_applicable, mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass,
    cover: pass, crack_opening: pass}
  utilization: {uplift_deformation: 0.451836, crack_opening: 0.72}
  warnings: [sloping_cohesion]
  verdict: undetermined
  tolerance: 0.00002

- name: footing-29
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 400, frost_grade: 49, support_type: terminal,
    casting: in_situ, c_cover: 30 mm, a_crc: 0.2 mm, Q_h: 1.69 tf, G_f: 5.77 tf, loading: compression, base: 2.4 m,
    p_mean: 0.722 kgf/cm^2, R_n: 2.1 kgf/cm^2, s_diff: 0 cm, tilt: 0.0013}
  expect: {m_work: 0.75, Q_design: 1.69 tf, s_limit: 0.6 cm, tilt_limit: 0.0025}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    G_transport]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: pass, frost: fail, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.34381, settlement: 0, tilting: 0.52, crack_opening: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: footing-30
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100, support_type: anchor,
    c_cover: 35 mm, a_crc: 0.173 mm, G_f: 6.6 tf, loading: compression, base: 6.1 m, p_mean: 1.49 kgf/cm^2,
    R_n: 1.9 kgf/cm^2, s_diff: 0.37 cm, tilt: 0.0025}
  expect: {m_work: 0.85, G_transport: 8.25 tf, s_limit: 1.525 cm, tilt_limit: 0.0025}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    Q_design]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.784211, settlement: 0.242623, tilting: 1, crack_opening: 0.865}
  warnings: [doubtful_settlement]
  verdict: pass
  tolerance: 0.00002

- name: footing-31
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 400, frost_grade: 49, support_type: anchor_angle,
    casting: in_situ, c_cover: 30 mm, a_crc: 0.0866 mm, G_f: 6.59 tf, loading: compression, base: 5.7 m,
    p_mean: 1.16 kgf/cm^2, R_n: 2.9 kgf/cm^2, s_diff: 0.48 cm, tilt: 0.0019}
  expect: {m_work: 0.75, s_limit: 1.425 cm, tilt_limit: 0.0025}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult,
    Q_design, G_transport]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: pass,
    mean_settlement: not_applicable, tilting: pass, concrete: pass, frost: fail, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.4, settlement: 0.336842, tilting: 0.76, crack_opening: 0.433}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: footing-32
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 295, frost_grade: 100, support_type: terminal,
    c_cover: 30 mm, a_crc: 0.2 mm, Q_h: 4.87 tf, G_f: 6.2 tf, a_1: 1.21 m, plan: round, H: 1.815 m, t_slab: 0.23 m,
    F_stem: 0.15 m^2, soil: sand, compaction: dense, phi_soil: 27 deg, c_soil: 0.38 tf/m^2, base: 5.63 m, N_n: 22.7 tf,
    N_d: 38.6 tf}
  expect: {depth_ratio: 1.5, k_base: 1.2, m_work: 0.75, R_table: 0.5 kgf/cm^2, R_fill: 0.6 kgf/cm^2, psi_0: 21.6 deg,
    c_0: 0.304 tf/m^2, F_0: 0.999901 m^2, S_side: 9.84099 m^2, V_body: 4.36676 m^3, G_eff: 6.2 tf, G_soil: 7.01932 tf,
    N_n_ult: 11.5794 tf, N_d_ult: 11.6932 tf, Q_design: 4.87 tf, G_transport: 7.75 tf}
  absent: [s_limit, tilt_limit]
  checks: {uplift_deformation: fail, uplift_stability: fail, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 1.96038, uplift_stability: 3.30105, crack_opening: 1}
  warnings: [sloping_cohesion]
  verdict: fail
  tolerance: 0.00002

- name: footing-33
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_intermediate, c_cover: 35 mm, a_crc: 0.086 mm, Q_h: 5.65 tf, G_f: 2.04 tf,
    loading: compression, base: 2.3 m, p_mean: 1.37 kgf/cm^2, R_n: 2.4 kgf/cm^2, s_diff: 1.1 cm, tilt: 0.0029,
    s_mean: 20 cm}
  expect: {m_work: 0.6, Q_design: 6.78 tf, G_transport: 2.55 tf, s_limit: 0.46 cm, tilt_limit: 0.002}
  absent: [depth_ratio, k_base, R_table, R_fill, psi_0, c_0, F_0, S_side, V_body, G_eff, G_soil, N_n_ult, N_d_ult]
  checks: {uplift_deformation: not_applicable, uplift_stability: not_applicable, base_pressure: pass, settlement: fail,
    mean_settlement: pass, tilting: fail, concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {base_pressure: 0.570833, settlement: 2.3913, mean_settlement: 1, tilting: 1.45, crack_opening: 0.43}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: footing-34
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, support_type: intermediate, base: 3.8 m, a_1: 1.7 m, H: 2.6 m,
    t_slab: 0.1 m, F_stem: 0.16 m^2, G_f: 3.1 tf, soil: sand, compaction: dense, phi_soil: 28 deg, c_soil: 0.13 tf/m^2,
    N_n: 14 tf, N_d: 21 tf, concrete_grade: 200, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm, plan: round}
  expect: {depth_ratio: 1.52941, k_base: 1.104, m_work: 1, R_table: 0.605882 kgf/cm^2, R_fill: 0.668894 kgf/cm^2,
    psi_0: 22.4 deg, c_0: 0.104 tf/m^2, F_0: 2.1098 m^2, S_side: 23.1949 m^2, V_body: 15.3332 m^3, G_eff: 3.1 tf,
    G_soil: 25.3865 tf, N_n_ult: 16.9023 tf, N_d_ult: 30.5888 tf, G_transport: 3.875 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.828288, uplift_stability: 0.686527, crack_opening: 0.5}
  warnings: [sloping_cohesion]
  verdict: pass
  tolerance: 0.00002

- name: footing-35
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, support_type: intermediate, base: 6.7 m, a_1: 1.7 m, H: 2.6 m,
    t_slab: 0.1 m, F_stem: 0.16 m^2, G_f: 3.1 tf, soil: sand, compaction: dense, phi_soil: 28 deg, c_soil: 0.13 tf/m^2,
    N_n: 14 tf, N_d: 21 tf, concrete_grade: 200, frost_grade: 100, c_cover: 30 mm, a_crc: 0.1 mm, plan: round,
    psi_0_given: 45 deg}
  expect: {depth_ratio: 1.52941, k_base: 1.2, m_work: 1, R_table: 0.605882 kgf/cm^2, R_fill: 0.727059 kgf/cm^2,
    psi_0: 45 deg, c_0: 0.104 tf/m^2, F_0: 2.1098 m^2, S_side: 46.6503 m^2, V_body: 38.7267 m^3, G_eff: 3.1 tf,
    G_soil: 65.1553 tf, N_n_ult: 18.1295 tf, N_d_ult: 72.797 tf, G_transport: 3.875 tf}
  absent: [Q_design, s_limit, tilt_limit]
  checks: {uplift_deformation: pass, uplift_stability: pass, base_pressure: not_applicable, settlement: not_applicable,
    mean_settlement: not_applicable, tilting: not_applicable, concrete: pass, frost: pass, cover: pass,
    crack_opening: pass}
  utilization: {uplift_deformation: 0.772222, uplift_stability: 0.288474, crack_opening: 0.5}
  warnings: [sloping_cohesion]
  verdict: pass
  tolerance: 0.00002

- name: footing-36-refuses-base
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_intermediate, c_cover: 35 mm, a_crc: 0.219 mm, Q_h: 2.34 tf, G_f: 5.54 tf, a_1: 2 m,
    H: 3.74 m, t_slab: 0.11 m, F_stem: 0.23 m^2, soil: sand, compaction: dense, phi_soil: 24 deg, c_soil: 2.5 tf/m^2,
    z_water: 4.14 m, base: 1.9 m, N_n: 21.5 tf, N_d: 22.3 tf, psi_0_given: 7.6 deg, c_0_given: 0.11 tf/m^2}
  refuse: base

- name: footing-37-refuses-depth_ratio
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 300, frost_grade: 100, support_type: intermediate,
    casting: in_situ, c_cover: 35 mm, a_crc: 0.2 mm, G_f: 3.12 tf, a_1: 1.33 m, plan: round, H: 1.3034 m,
    t_slab: 0.34 m, F_stem: 0.27 m^2, soil: sand, compaction: light, phi_soil: 33 deg, c_soil: 0 tf/m^2,
    z_water: 1.133 m, base: 3.54 m, neighbours: 0, N_n: 10.9 tf, N_d: 13.6 tf, R_table_given: 0.25 kgf/cm^2}
  refuse: depth_ratio

- name: footing-38-refuses-compaction
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_intermediate, casting: in_situ, c_cover: 35 mm, a_crc: 0.214 mm, G_f: 5.54 tf, a_1: 1.62 m,
    plan: round, H: 2.43 m, t_slab: 0.39 m, F_stem: 0.27 m^2, soil: sandy_loam, compaction: light, phi_soil: 33 deg,
    c_soil: 0 tf/m^2, z_water: 2.235 m, base: 2.62 m, base_across: 3.74 m, N_n: 24.4 tf, N_d: 10.90247402 tf,
    R_table_given: 0.49 kgf/cm^2, psi_0_given: 5.2 deg, c_0_given: 0.54 tf/m^2}
  refuse: compaction

- name: footing-39-refuses-base_across
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 400, frost_grade: 50, support_type: anchor,
    c_cover: 30 mm, a_crc: 0.0525 mm, G_f: 6.53 tf, a_1: 2.56 m, a_2: 5.12 m, H: 5.94 m, t_slab: 0.31 m,
    F_stem: 0.23 m^2, soil: clay, compaction: dense, phi_soil: 24 deg, c_soil: 1.6 tf/m^2, base: 1.5 m,
    base_across: 1.5 m, N_n: 17.6 tf, N_d: 18 tf}
  refuse: base_across

- name: footing-40-refuses-a_2
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 147, frost_grade: 100,
    support_type: crossing_anchor, casting: in_situ, c_cover: 29.4 mm, a_crc: 0.2 mm, Q_h: 4.31 tf, G_f: 4.38 tf,
    a_1: 1.41 m, a_2: 0.6909 m, H: 0.99 m, t_slab: 0.19 m, F_stem: 0.23 m^2, soil: clay, compaction: dense,
    phi_soil: 26 deg, c_soil: 0 tf/m^2, base: 6.25 m, neighbours: 0, N_n: 10.7 tf, N_d: 27.7 tf}
  refuse: a_2

- name: footing-41-refuses-t_slab
  origin: computed
  member: {kind: powerline.footing, voltage: 35 kV, concrete_grade: 150, frost_grade: 150,
    support_type: crossing_intermediate, c_cover: 29.4 mm, a_crc: 0.2 mm, Q_h: 1.87 tf, G_f: 3.74 tf, a_1: 1.76 m,
    H: 2.64 m, t_slab: 2.64 m, F_stem: 0.21 m^2, soil: sand, compaction: dense, phi_soil: 21 deg, c_soil: 0.23 tf/m^2,
    base: 5.99 m, N_n: 17.5 tf, N_d: 25.5 tf, R_table_given: 0.36 kgf/cm^2}
  refuse: t_slab

- name: footing-42-refuses-voltage
  origin: computed
  member: {kind: powerline.footing, voltage: 1 kV, concrete_grade: 300, frost_grade: 100, support_type: anchor_angle,
    c_cover: 35 mm, a_crc: 0.165 mm, G_f: 3.76 tf, mode: erection, a_1: 1.99 m, a_2: 2.8656 m, H: 2.44 m,
    t_slab: 0.37 m, F_stem: 0.28 m^2, soil: clay, compaction: dense, phi_soil: 27 deg, c_soil: 2.6 tf/m^2, base: 3.19 m,
    N_n: 21.9 tf, N_d: 24.1 tf}
  refuse: voltage

- name: footing-43-refuses-F_stem
  origin: computed
  member: {kind: powerline.footing, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: intermediate_angle, c_cover: 35 mm, a_crc: 0.106 mm, G_f: 5.28 tf, a_1: 1.11 m, H: 2.1423 m,
    t_slab: 0.35 m, F_stem: 9 m^2, soil: sand, compaction: light, phi_soil: 27 deg, c_soil: 2 tf/m^2, base: 1.9 m,
    N_n: 9.19 tf, N_d: 16.2 tf}
  refuse: F_stem

- name: footing-44-refuses-base
  origin: computed
  member: {kind: powerline.footing, voltage: 110 kV, concrete_grade: 200, frost_grade: 49, support_type: intermediate,
    c_cover: 29.4 mm, a_crc: 0.111 mm, Q_h: 4.57 tf, G_f: 2.1 tf, a_1: 1.88 m, a_2: 2.1808 m, H: 4.27 m, t_slab: 0.38 m,
    F_stem: 0.25 m^2, soil: clay, compaction: dense, phi_soil: 31 deg, c_soil: 0.46 tf/m^2, z_water: 4.67 m,
    base: 1.47 m, base_across: 5.91 m, N_n: 13.1 tf, N_d: 39.3 tf, psi_0_given: 13 deg, c_0_given: 0.19 tf/m^2}
  refuse: base

- name: footing-45-refuses-soil
  origin: computed
  member: {kind: powerline.footing, voltage: 10 kV, concrete_grade: 300, frost_grade: 100, support_type: terminal,
    c_cover: 35 mm, a_crc: 0.101 mm, Q_h: 5.26 tf, G_f: 5.12 tf, a_1: 1.47 m, a_2: 0.735 m, H: 1.86 m, t_slab: 0.2 m,
    F_stem: 0.11 m^2, soil: unstable, compaction: dense, phi_soil: 37 deg, c_soil: 1.4 tf/m^2, base: 2.44 m,
    base_across: 1.4406 m, N_n: 10.1 tf, N_d: 14.3 tf}
  refuse: soil
