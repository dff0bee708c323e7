# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: block-foundation-01
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 110 kV, concrete_grade: 400, frost_grade: 50,
    support_type: anchor, c_cover: 30 mm, a_crc: 0.199 mm, base: 2.1 m, p_mean: 1.29 kgf/cm^2, R_n: 2.5 kgf/cm^2,
    s_diff: 0.7 cm, tilt: 0.0024, M_over: 51.2 tf*m, holding: [{load: foundation, G: 31.1 tf, arm: 1.57 m,
    V_sub: 4.12 m^3}, {load: support, G: 5.36 tf, arm: 2.01 m}, {load: sand, G: 52.2 tf, arm: 2.67 m, V_sub: 6.59 m^3}]}
  expect: {M_hold: 169.598 tf*m, M_ult: 115.326 tf*m, m_work: 0.85, s_limit: 0.525 cm, tilt_limit: 0.0025}
  checks: {overturning: pass, base_pressure: pass, settlement: fail, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: fail, cover: pass, crack_opening: pass}
  utilization: {overturning: 0.443957, base_pressure: 0.516, settlement: 1.33333, tilting: 0.96, crack_opening: 0.995}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-02
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 110 kV, concrete_grade: 196, frost_grade: 98,
    support_type: intermediate, casting: precast, c_cover: 30.6 mm, a_crc: 0.2 mm, base: 2.7 m, p_mean: 1.46 kgf/cm^2,
    R_n: 1.8 kgf/cm^2, s_diff: 0 cm, tilt: 0.0013, M_over: 148 tf*m, holding: [{load: foundation, G: 21.1 tf,
    arm: 1.59 m, V_sub: 7.37 m^3}, {load: wires, G: 1.75 tf, arm: 1.66 m}, {load: sand, G: 57.6 tf, arm: 1.78 m}],
    M_side: 5.71 tf*m}
  expect: {M_hold: 130.5 tf*m, M_ult: 104.4 tf*m, m_work: 1, s_limit: 0.81 cm, tilt_limit: 0.003}
  checks: {overturning: fail, base_pressure: pass, settlement: pass, mean_settlement: not_applicable, tilting: pass,
    concrete: fail, frost: fail, cover: pass, crack_opening: pass}
  utilization: {overturning: 1.41762, base_pressure: 0.811111, settlement: 0, tilting: 0.433333, crack_opening: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-03
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 150,
    support_type: crossing_intermediate, c_cover: 29.4 mm, a_crc: 0.204 mm, base: 5.8 m, p_mean: 0.729 kgf/cm^2,
    R_n: 2.3 kgf/cm^2, s_diff: 1.16 cm, tilt: 0.0022, s_mean: 19.6 cm, M_over: 39.7 tf*m, holding: [{load: foundation,
    G: 29.2 tf, arm: 2.82 m, V_sub: 2.79 m^3}, {load: sand, G: 40.3 tf, arm: 2.22 m}, {load: clay, G: 44.6 tf,
    arm: 2.14 m, V_sub: 5.07 m^3}], M_side: 19.5 tf*m}
  expect: {M_hold: 262.759 tf*m, M_ult: 126.124 tf*m, m_work: 0.6, s_limit: 1.16 cm, tilt_limit: 0.002}
  checks: {overturning: pass, base_pressure: pass, settlement: pass, mean_settlement: pass, tilting: fail,
    concrete: fail, frost: pass, cover: fail, crack_opening: fail}
  utilization: {overturning: 0.314769, base_pressure: 0.316957, settlement: 1, mean_settlement: 0.98, tilting: 1.1,
    crack_opening: 1.02}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-04
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 35 kV, concrete_grade: 300, frost_grade: 100,
    support_type: anchor_angle, c_cover: 35 mm, a_crc: 0.108 mm, base: 3.5 m, p_mean: 2.04 kgf/cm^2, R_n: 2.2 kgf/cm^2,
    s_diff: 0.42 cm, tilt: 0.0025, M_over: 47.5 tf*m, holding: [{load: foundation, G: 47.7 tf, arm: 3 m,
    V_sub: 2.87 m^3}, {load: wires, G: 3.21 tf, arm: 2.91 m}, {load: support, G: 5.54 tf, arm: 2.03 m}],
    M_side: 16.7 tf*m}
  expect: {M_hold: 156.27 tf*m, M_ult: 93.7617 tf*m, m_work: 0.75, s_limit: 0.875 cm, tilt_limit: 0.0025}
  checks: {overturning: pass, base_pressure: pass, settlement: pass, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 0.506603, base_pressure: 0.927273, settlement: 0.48, tilting: 1, crack_opening: 0.54}
  warnings: [doubtful_settlement]
  verdict: pass
  tolerance: 0.00002

- name: block-foundation-05
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 10 kV, concrete_grade: 196, frost_grade: 50,
    support_type: anchor_unbalanced, c_cover: 29.4 mm, a_crc: 0.0966 mm, base: 4.2 m, p_mean: 0.88 kgf/cm^2,
    R_n: 2.2 kgf/cm^2, s_diff: 0.91 cm, tilt: 0.0029, M_over: 55.1 tf*m, holding: [{load: foundation, G: 40.9 tf,
    arm: 1.63 m, V_sub: 4.37 m^3}, {load: clay, G: 20.2 tf, arm: 2.62 m, V_sub: 2.82 m^3}, {load: support, G: 5.25 tf,
    arm: 2.4 m}], M_side: 5.99 tf*m}
  expect: {M_hold: 117.933 tf*m, M_ult: 70.7597 tf*m, m_work: 0.75, s_limit: 1.05 cm, tilt_limit: 0.0025}
  checks: {overturning: pass, base_pressure: pass, settlement: pass, mean_settlement: not_applicable, tilting: fail,
    concrete: pass, frost: pass, cover: fail, crack_opening: pass}
  utilization: {overturning: 0.778692, base_pressure: 0.4, settlement: 0.866667, tilting: 1.16, crack_opening: 0.483}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-06
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 35 kV, concrete_grade: 147, frost_grade: 150,
    support_type: terminal, casting: precast, c_cover: 30 mm, a_crc: 0.193 mm, base: 5.9 m, p_mean: 1.71 kgf/cm^2,
    R_n: 1.5 kgf/cm^2, s_diff: 0.36 cm, tilt: 0.0014, M_over: 136 tf*m, holding: [{load: foundation, G: 30.1 tf,
    arm: 2.96 m}, {load: wires, G: 3.82 tf, arm: 1.84 m}, {load: clay, G: 29.3 tf, arm: 2.63 m, V_sub: 4.14 m^3}],
    M_side: 11.7 tf*m}
  expect: {M_hold: 166.561 tf*m, M_ult: 99.9365 tf*m, m_work: 0.75, s_limit: 1.475 cm, tilt_limit: 0.0025}
  checks: {overturning: fail, base_pressure: fail, settlement: pass, mean_settlement: not_applicable, tilting: pass,
    concrete: fail, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 1.36086, base_pressure: 1.14, settlement: 0.244068, tilting: 0.56, crack_opening: 0.965}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-07
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 34.5 kV, concrete_grade: 196, frost_grade: 49,
    support_type: intermediate_angle, c_cover: 30 mm, a_crc: 0.2 mm, base: 5.6 m, p_mean: 1.59 kgf/cm^2,
    R_n: 1.7 kgf/cm^2, s_diff: 0.62 cm, tilt: 0.002, M_over: 127 tf*m, holding: [{load: foundation, G: 20.9 tf,
    arm: 2.98 m}, {load: wires, G: 6.68 tf, arm: 1.74 m}, {load: sand, G: 59.9 tf, arm: 2.27 m, V_sub: 2.22 m^3}],
    M_side: 5.58 tf*m}
  expect: {M_hold: 203.028 tf*m, M_ult: 121.817 tf*m, m_work: 0.75, s_limit: 1.4 cm, tilt_limit: 0.0025}
  checks: {overturning: fail, base_pressure: pass, settlement: pass, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: fail, cover: pass, crack_opening: pass}
  utilization: {overturning: 1.04255, base_pressure: 0.935294, settlement: 0.442857, tilting: 0.8, crack_opening: 1}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-08
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 34.5 kV, concrete_grade: 400, frost_grade: 98,
    support_type: intermediate, casting: precast, c_cover: 30 mm, a_crc: 0.151 mm, base: 3.1 m, p_mean: 1.6 kgf/cm^2,
    R_n: 1.6 kgf/cm^2, s_diff: 0.94 cm, tilt: 0.0018, M_over: 98.2 tf*m, holding: [{load: foundation, G: 22.1 tf,
    arm: 2.32 m, V_sub: 5.12 m^3}, {load: wires, G: 3.81 tf, arm: 1.96 m}, {load: support, G: 3.02 tf, arm: 2.6 m}],
    M_side: 8.55 tf*m}
  expect: {M_hold: 57.7919 tf*m, M_ult: 46.2335 tf*m, m_work: 1, s_limit: 0.93 cm, tilt_limit: 0.003}
  checks: {overturning: fail, base_pressure: pass, settlement: fail, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 2.124, base_pressure: 1, settlement: 1.01075, tilting: 0.6, crack_opening: 0.755}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-09
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 34.5 kV, concrete_grade: 300, frost_grade: 100,
    support_type: crossing_anchor, c_cover: 35 mm, a_crc: 0.2 mm, base: 6.8 m, p_mean: 0.883 kgf/cm^2,
    R_n: 1.9 kgf/cm^2, s_diff: 0 cm, tilt: 0.0018, s_mean: 20.4 cm, M_over: 74.4709824 tf*m,
    holding: [{load: foundation, G: 33 tf, arm: 2.48 m, V_sub: 4.24 m^3}, {load: clay, G: 51.8 tf, arm: 1.59 m},
    {load: support, G: 3.27 tf, arm: 2.92 m}]}
  expect: {M_hold: 155.148 tf*m, M_ult: 74.471 tf*m, m_work: 0.6, s_limit: 1.36 cm, tilt_limit: 0.002}
  checks: {overturning: pass, base_pressure: pass, settlement: pass, mean_settlement: fail, tilting: pass,
    concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 1, base_pressure: 0.464737, settlement: 0, mean_settlement: 1.02, tilting: 0.9,
    crack_opening: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-10
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 35 kV, concrete_grade: 150, frost_grade: 50,
    support_type: anchor_angle, c_cover: 30 mm, a_crc: 0.0702 mm, base: 2.7 m, p_mean: 2.02 kgf/cm^2, R_n: 1.8 kgf/cm^2,
    s_diff: 0.97 cm, tilt: 0.0019, M_over: 48.9 tf*m, holding: [{load: foundation, G: 25.3 tf, arm: 2.73 m},
    {load: support, G: 3.75 tf, arm: 1.69 m}, {load: sand, G: 26.4 tf, arm: 1.68 m}]}
  expect: {M_hold: 112.218 tf*m, M_ult: 67.3307 tf*m, m_work: 0.75, s_limit: 0.675 cm, tilt_limit: 0.0025}
  checks: {overturning: pass, base_pressure: fail, settlement: fail, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: fail, cover: pass, crack_opening: pass}
  utilization: {overturning: 0.726266, base_pressure: 1.12222, settlement: 1.43704, tilting: 0.76, crack_opening: 0.351}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-11
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 10 kV, concrete_grade: 200, frost_grade: 150,
    support_type: intermediate, casting: precast, c_cover: 30 mm, a_crc: 0.196 mm, base: 5.4 m, p_mean: 2.19 kgf/cm^2,
    R_n: 2.8 kgf/cm^2, s_diff: 0 cm, tilt: 0.0016, M_over: 51.7 tf*m, holding: [{load: foundation, G: 31.4 tf,
    arm: 2.7 m}, {load: wires, G: 5.43 tf, arm: 2.91 m}, {load: sand, G: 55.9 tf, arm: 2.9 m}], M_side: 16.3 tf*m}
  expect: {M_hold: 268.933 tf*m, M_ult: 215.147 tf*m, m_work: 1, s_limit: 1.62 cm, tilt_limit: 0.003}
  checks: {overturning: pass, base_pressure: pass, settlement: pass, mean_settlement: not_applicable, tilting: pass,
    concrete: pass, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 0.240301, base_pressure: 0.782143, settlement: 0, tilting: 0.533333, crack_opening: 0.98}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: block-foundation-12
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 1.02 kV, concrete_grade: 196, frost_grade: 98,
    support_type: crossing_anchor, casting: precast, c_cover: 30 mm, a_crc: 0.071 mm, base: 3.1 m,
    p_mean: 2.07 kgf/cm^2, R_n: 2.9 kgf/cm^2, s_diff: 0.75 cm, tilt: 0.0026, s_mean: 20 cm, M_over: 109 tf*m,
    holding: [{load: foundation, G: 49.9 tf, arm: 2.56 m, V_sub: 8.79 m^3}, {load: sand, G: 21.3 tf, arm: 2.75 m,
    V_sub: 7.5 m^3}, {load: clay, G: 48.2 tf, arm: 2.02 m}], M_side: 18.3 tf*m}
  expect: {M_hold: 248.331 tf*m, M_ult: 119.199 tf*m, m_work: 0.6, s_limit: 0.62 cm, tilt_limit: 0.002}
  checks: {overturning: pass, base_pressure: pass, settlement: fail, mean_settlement: pass, tilting: fail,
    concrete: fail, frost: pass, cover: pass, crack_opening: pass}
  utilization: {overturning: 0.914437, base_pressure: 0.713793, settlement: 1.20968, mean_settlement: 1, tilting: 1.3,
    crack_opening: 0.355}
  warnings: [doubtful_settlement]
  verdict: fail
  tolerance: 0.00002

- name: block-foundation-13-refuses-voltage
  origin: computed
  member: {kind: powerline.block_foundation, voltage: 1 kV, concrete_grade: 295, frost_grade: 49,
    support_type: intermediate, casting: precast, c_cover: 30 mm, a_crc: 0.204 mm, base: 3.6 m, p_mean: 2.04 kgf/cm^2,
    R_n: 2.5 kgf/cm^2, s_diff: 0 cm, tilt: 0.0013, M_over: 54.2 tf*m, holding: [{load: foundation, G: 39.9 tf,
    arm: 2.23 m}, {load: wires, G: 2.08 tf, arm: 2.79 m}, {load: support, G: 3.82 tf, arm: 1.62 m}], M_side: 4.71 tf*m}
  refuse: voltage
