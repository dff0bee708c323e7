# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: timber-member-01
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, load_case: normal_iced, species: fir, m_species: 0.8,
    role: post, shape: sawn, b: 14.7 cm, h: 49 cm, l: 6.67 m, ends: fixed_butt, N: 9510 kgf, T_wire: 527 kgf,
    h_1: 8.32 m, J_leg: 13200 cm^4}
  expect: {R_b: 144 kgf/cm^2, R_c: 124 kgf/cm^2, R_t: 96 kgf/cm^2, E: 100000 kgf/cm^2, f_top: 76.6453 cm,
    lambda: 314.361, phi: 0.0313692, xi: 1, utilisation: 0.966963, N_buckling: 2801.81 kgf, T_post: 527 kgf,
    K_1: 0.145437 cm/kgf, K_2: 0 cm/kgf, K: 0.145437 cm/kgf, M_total: 7288.97 kgf*m}
  absent: [d_2, d_0, d_x, lambda_limit]
  checks: {strength: pass, buckling: fail, slenderness: undetermined, weakening: not_applicable,
    top_diameter: not_applicable, species_use: pass}
  utilization: {strength: 0.966963, buckling: 3.39424}
  warnings: [pull_not_in_moment, recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-02
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, role: post, d_1: 17.64 cm, l: 8.26 m, notched: true,
    F_cut: 74.7 cm^2, W_net: 377 cm^3, h: 15.4 cm, M: 787 kgf*m, T_wire: 611 kgf, h_1: 7.95 m, lambda_limit_given: 150}
  expect: {R_b: 150 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 80 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 24.248 cm, d_0: 20.5475 cm,
    d_x: 17.64 cm, f_top: 116.954 cm, lambda: 160.798, phi: 0.119895, xi: 1, utilisation: 1.39169,
    N_buckling: 4004.06 kgf, T_post: 611 kgf, K_1: 0.191414 cm/kgf, K_2: 0 cm/kgf, K: 0.191414 cm/kgf,
    M_total: 787 kgf*m}
  absent: [lambda_limit]
  checks: {strength: fail, buckling: not_applicable, slenderness: not_applicable, weakening: fail, top_diameter: pass,
    species_use: not_applicable}
  utilization: {strength: 1.39169}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-03
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, species: spruce, m_species: 0.95,
    role: brace, d_1: 25.1 cm, x: 3.34 m, l: 3.97 m, notched: true, F_cut: 0 cm^2, W_net: 1086 cm^3, h: 14.1 cm,
    N: 1750 kgf, M: 855 kgf*m}
  expect: {R_b: 228 kgf/cm^2, R_c: 194.75 kgf/cm^2, R_t: 152 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 28.276 cm,
    d_0: 26.688 cm, d_x: 27.772 cm, lambda: 59.5024, lambda_limit: 175, phi: 0.716757, xi: 0.981654,
    utilisation: 0.196491, N_buckling: 78085.7 kgf, M_total: 855 kgf*m}
  absent: [f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: pass, weakening: pass, top_diameter: not_applicable,
    species_use: fail}
  utilization: {strength: 0.196491, buckling: 0.0224113, slenderness: 0.340014}
  warnings: [doubtful_brace_limit, recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-04
  origin: computed
  member: {kind: powerline.timber_member, voltage: 220 kV, load_case: normal_iced, species: spruce, m_species: 0.95,
    role: secondary, shape: sawn, b: 14.28 cm, h: 12.4 cm, l: 5.71 m, ends: fixed_top, notched: true,
    F_cut: 53.1216 cm^2, W_net: 256 cm^3, N: 2500 kgf, M: 439 kgf*m}
  expect: {R_b: 152 kgf/cm^2, R_c: 147.25 kgf/cm^2, R_t: 90.25 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 319.033,
    lambda_limit: 200, phi: 0.0304573, xi: -2.14806, N_buckling: 555.898 kgf, M_total: 439 kgf*m}
  absent: [d_2, d_0, d_x, f_top, utilisation, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: fail, slenderness: fail, weakening: pass, top_diameter: not_applicable,
    species_use: fail}
  utilization: {buckling: 4.49723, slenderness: 1.59516}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-05
  origin: computed
  member: {kind: powerline.timber_member, voltage: 10 kV, species: larch, m_species: 1.15, m_moist: 0.75, role: brace,
    shape: sawn, b: 14 cm, h: 14.28 cm, l: 11.1 m, ends: fixed_butt, F_cut: 58.77648 cm^2, W_net: 333 cm^3, N: 1510 kgf,
    l_0_given: 3.031 m, lambda_limit_given: 350}
  expect: {R_b: 129.375 kgf/cm^2, R_c: 112.125 kgf/cm^2, R_t: 69 kgf/cm^2, E: 85000 kgf/cm^2, lambda: 74.9978,
    lambda_limit: 350, phi: 0.550026, xi: 1, utilisation: 0.0954143, N_buckling: 11606.1 kgf, M_total: 0 kgf*m}
  absent: [d_2, d_0, d_x, f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: pass, weakening: pass, top_diameter: not_applicable,
    species_use: not_applicable}
  utilization: {strength: 0.0954143, buckling: 0.130104, slenderness: 0.214279}
  warnings: [recalled_buckling]
  verdict: pass
  tolerance: 0.00002

- name: timber-member-06
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35.5 kV, load_case: emergency, species: fir, m_species: 0.8,
    role: post, d_1: 18.36 cm, l: 2.26 m, ends: fixed_butt, notched: true, F_cut: 26.5 cm^2, W_net: 425 cm^3, h: 12 cm,
    action: tension, N: 6220 kgf, M: 790 kgf*m, T_wire: 207 kgf, h_1: 7.49 m, n_stubs: 1, h_2: 6.74 m,
    J_leg: 19100 cm^4}
  expect: {R_b: 168 kgf/cm^2, R_c: 164 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 20.168 cm, d_0: 19.264 cm,
    d_x: 20.168 cm, f_top: 29.2849 cm, lambda: 93.8538, xi: 1, utilisation: 3.86991, T_post: 207 kgf,
    K_1: 0.0733315 cm/kgf, K_2: 0.0681414 cm/kgf, K: 0.141473 cm/kgf, M_total: 2611.52 kgf*m}
  absent: [lambda_limit, phi, N_buckling]
  checks: {strength: fail, buckling: not_applicable, slenderness: not_applicable, weakening: pass, top_diameter: pass,
    species_use: fail}
  utilization: {strength: 3.86991}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-07
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, role: post, d_1: 17.2 cm, l: 7.22 m, N: 8030 kgf,
    M: 366 kgf*m, T_wire: 411 kgf, h_1: 7.41 m, frame: portal_braced, n_stubs: 2, h_2: 6.48 m, J_leg: 20400 cm^4,
    l_0_given: 3.702 m, lambda_limit_given: 150}
  expect: {R_b: 160 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 22.976 cm, d_0: 19.7414 cm,
    d_x: 17.2 cm, f_top: 30.2007 cm, lambda: 75.0097, lambda_limit: 150, phi: 0.550968, xi: 0.633733,
    utilisation: 5.77603, N_buckling: 21923.9 kgf, T_post: 308.25 kgf, K_1: 0.0664819 cm/kgf, K_2: 0.0314928 cm/kgf,
    K: 0.0979747 cm/kgf, M_total: 2791.12 kgf*m}
  checks: {strength: fail, buckling: pass, slenderness: pass, weakening: not_applicable, top_diameter: fail,
    species_use: not_applicable}
  utilization: {strength: 5.77603, buckling: 0.366267, slenderness: 0.500065}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-08
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, m_moist: 0.75, treated: false, role: stub, d_1: 16.32 cm,
    l: 6.12 m, ends: fixed_butt, notched: true, h: 14 cm, action: tension, l_0_given: 3.589 m, lambda_limit_given: 150}
  expect: {R_b: 112.5 kgf/cm^2, R_c: 97.5 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 21.216 cm, d_0: 18.768 cm, d_x: 21.216 cm,
    lambda: 76.4919, xi: 1, M_total: 0 kgf*m}
  absent: [R_t, f_top, lambda_limit, phi, utilisation, N_buckling, T_post, K_1, K_2, K]
  checks: {strength: undetermined, buckling: not_applicable, slenderness: not_applicable, weakening: undetermined,
    top_diameter: pass, species_use: not_applicable}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: timber-member-09
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, load_case: normal_iced, species: spruce, m_species: 0.95,
    role: crossarm, d_1: 25 cm, l: 10.2 m, ends: fixed_butt, notched: true, F_cut: 490.6 cm^2, W_net: 1073 cm^3,
    h: 13.8 cm}
  expect: {R_b: 152 kgf/cm^2, R_c: 147.25 kgf/cm^2, R_t: 90.25 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 33.16 cm,
    d_0: 30.1356 cm, d_x: 33.16 cm, lambda: 270.776, phi: 0.0422806, xi: 1, utilisation: 0, N_buckling: 1386.26 kgf,
    M_total: 0 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: fail, top_diameter: pass,
    species_use: fail}
  utilization: {strength: 0}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-10
  origin: computed
  member: {kind: powerline.timber_member, voltage: 10 kV, load_case: normal_iced, species: spruce, m_species: 0.95,
    m_moist: 0.75, treated: false, role: stub, d_1: 16 cm, l: 5.99 m, N: 3980 kgf, M: 315 kgf*m}
  expect: {R_b: 135.375 kgf/cm^2, R_c: 110.437 kgf/cm^2, R_t: 85.5 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 20.792 cm,
    d_0: 18.396 cm, d_x: 16 cm, lambda: 130.246, phi: 0.182741, xi: 0.258015, utilisation: 2.42192,
    N_buckling: 5363.99 kgf, M_total: 315 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: pass, slenderness: undetermined, weakening: not_applicable, top_diameter: pass,
    species_use: fail}
  utilization: {strength: 2.42192, buckling: 0.741985}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-11
  origin: computed
  member: {kind: powerline.timber_member, voltage: 10 kV, load_case: permanent, species: fir, m_species: 0.8,
    role: brace, shape: sawn, b: 14.28 cm, h: 13.72 cm, l: 11.1 m, ends: fixed_butt, notched: true,
    F_cut: 58.77648 cm^2, W_net: 314 cm^3, N: 1530 kgf, M: 576 kgf*m, lambda_limit_given: 150}
  expect: {R_b: 83.2 kgf/cm^2, R_c: 83.2 kgf/cm^2, R_t: 51.2 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 560.518,
    lambda_limit: 150, phi: 0.00986695, xi: -8.51268, N_buckling: 112.587 kgf, M_total: 576 kgf*m}
  absent: [d_2, d_0, d_x, f_top, utilisation, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: fail, slenderness: fail, weakening: pass, top_diameter: not_applicable,
    species_use: pass}
  utilization: {buckling: 13.5895, slenderness: 3.73679}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-12
  origin: computed
  member: {kind: powerline.timber_member, voltage: 10 kV, load_case: normal_iced, role: stub, d_1: 15.68 cm, x: 6.55 m,
    l: 6.55 m, F_cut: 0 cm^2, W_net: 265 cm^3, M: 214 kgf*m, phi_given: 0.455, lambda_limit_given: 150}
  expect: {R_b: 190 kgf/cm^2, R_c: 155 kgf/cm^2, R_t: 120 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 20.92 cm, d_0: 17.9856 cm,
    d_x: 20.92 cm, lambda: 145.672, phi: 0.455, xi: 1, utilisation: 0.125307, N_buckling: 17917.7 kgf,
    M_total: 214 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: fail, species_use: not_applicable}
  utilization: {strength: 0.125307}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-13
  origin: computed
  member: {kind: powerline.timber_member, voltage: 220 kV, load_case: emergency, role: post, d_1: 17.64 cm, l: 6.7473 m,
    ends: fixed_butt, M: 115 kgf*m, T_wire: 642 kgf, h_1: 10.3 m, frame: portal, n_stubs: 1, h_2: 5.14 m}
  expect: {R_b: 250 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 160 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 23.0378 cm,
    d_0: 21.0262 cm, d_x: 23.0378 cm, f_top: 269.175 cm, lambda: 256.72, phi: 0.0470373, xi: 1, utilisation: 0.0383206,
    N_buckling: 3348.16 kgf, T_post: 642 kgf, K_1: 0.379647 cm/kgf, K_2: 0.0396294 cm/kgf, K: 0.419276 cm/kgf,
    M_total: 115 kgf*m}
  absent: [lambda_limit]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: fail, species_use: not_applicable}
  utilization: {strength: 0.0383206}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-14
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35.5 kV, load_case: emergency, m_moist: 0.75, treated: false,
    role: brace, d_1: 12.4 cm, l: 6.28 m, ends: fixed_top, notched: true, F_cut: 120.7 cm^2, W_net: 131 cm^3,
    h: 15.7 cm, action: tension, M: 271 kgf*m}
  expect: {R_b: 157.5 kgf/cm^2, R_c: 153.75 kgf/cm^2, R_t: 93.75 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 17.424 cm,
    d_0: 13.656 cm, d_x: 12.4 cm, lambda: 367.897, xi: 1, utilisation: 1.31346, M_total: 271 kgf*m}
  absent: [f_top, lambda_limit, phi, N_buckling, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: not_applicable, slenderness: not_applicable, weakening: fail,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 1.31346}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-15
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, load_case: emergency, role: brace, shape: sawn, b: 14.28 cm,
    h: 17 cm, l: 3.05 m, notched: true, F_cut: 74.28456 cm^2, W_net: 481 cm^3, N: 19412.131771 kgf, M: 1020 kgf*m,
    lambda_limit_given: 350}
  expect: {R_b: 240 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 125 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 73.9882,
    lambda_limit: 350, phi: 0.56206, xi: 0.311181, utilisation: 3.40149, N_buckling: 19412.1 kgf, M_total: 1020 kgf*m}
  absent: [d_2, d_0, d_x, f_top, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: pass, slenderness: pass, weakening: fail, top_diameter: not_applicable,
    species_use: not_applicable}
  utilization: {strength: 3.40149, buckling: 1, slenderness: 0.211395}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-16
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, species: fir, m_species: 0.8, role: secondary, shape: sawn,
    b: 14 cm, h: 50 cm, l: 5.03 m, ends: fixed_butt, M: 8470 kgf*m, l_0_given: 2.97 m}
  expect: {R_b: 120 kgf/cm^2, R_c: 104 kgf/cm^2, R_t: 80 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 73.4884,
    lambda_limit: 200, phi: 0.567956, xi: 1, utilisation: 1.21, N_buckling: 41347.2 kgf, M_total: 8470 kgf*m}
  absent: [d_2, d_0, d_x, f_top, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: not_applicable, slenderness: pass, weakening: not_applicable,
    top_diameter: not_applicable, species_use: pass}
  utilization: {strength: 1.21, slenderness: 0.367442}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-17
  origin: computed
  member: {kind: powerline.timber_member, voltage: 10 kV, load_case: emergency, role: crossarm, d_1: 12 cm, x: 11.4 m,
    l: 11.7 m, notched: true, F_cut: 34.6 cm^2, W_net: 119 cm^3, h: 14.9 cm, N: 802 kgf, M: 37.9 kgf*m,
    lambda_limit_given: 350}
  expect: {R_b: 240 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 125 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 21.36 cm, d_0: 16.1184 cm,
    d_x: 21.12 cm, lambda: 290.351, lambda_limit: 350, phi: 0.0367717, xi: 0.478598, utilisation: 0.289666,
    N_buckling: 1277.34 kgf, M_total: 37.9 kgf*m}
  absent: [f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: pass, weakening: pass, top_diameter: fail,
    species_use: not_applicable}
  utilization: {strength: 0.289666, buckling: 0.627868, slenderness: 0.829575}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-18
  origin: computed
  member: {kind: powerline.timber_member, voltage: 220 kV, role: stub, d_1: 19 cm, l: 4.98 m, ends: fixed_butt,
    N: 676 kgf, M: 860 kgf*m, l_0_given: 3.936 m}
  expect: {R_b: 160 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 22.984 cm, d_0: 20.992 cm,
    d_x: 22.984 cm, lambda: 75, phi: 0.55, xi: 1, utilisation: 0.463456, N_buckling: 24745.9 kgf, M_total: 860 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: undetermined, weakening: not_applicable, top_diameter: pass,
    species_use: not_applicable}
  utilization: {strength: 0.463456, buckling: 0.0273176}
  warnings: [recalled_buckling]
  verdict: undetermined
  tolerance: 0.00002

- name: timber-member-19
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35.5 kV, load_case: permanent, species: larch, m_species: 1.15,
    m_moist: 0.85, role: stub, d_1: 16 cm, l: 4.2 m, action: tension, N: 1820 kgf, lambda_limit_given: 150}
  expect: {R_b: 125.12 kgf/cm^2, R_c: 101.66 kgf/cm^2, R_t: 78.2 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 19.36 cm,
    d_0: 17.68 cm, d_x: 16 cm, lambda: 95.0226, xi: 1, utilisation: 0.115754, M_total: 0 kgf*m}
  absent: [f_top, lambda_limit, phi, N_buckling, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: fail, species_use: not_applicable}
  utilization: {strength: 0.115754}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-20
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35.5 kV, load_case: emergency, role: crossarm, d_1: 18 cm,
    x: 0.368 m, l: 3.67 m, ends: fixed_butt, N: 7320 kgf, M: 217 kgf*m, lambda_limit_given: 150}
  expect: {R_b: 250 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 160 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 20.936 cm, d_0: 19.468 cm,
    d_x: 18.2944 cm, lambda: 150.812, lambda_limit: 150, phi: 0.136299, xi: 0.119899, utilisation: 1.34018,
    N_buckling: 8317.23 kgf, M_total: 217 kgf*m}
  absent: [f_top, T_post, K_1, K_2, K]
  checks: {strength: fail, buckling: pass, slenderness: fail, weakening: not_applicable, top_diameter: pass,
    species_use: not_applicable}
  utilization: {strength: 1.34018, buckling: 0.880101, slenderness: 1.00541}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-21
  origin: computed
  member: {kind: powerline.timber_member, voltage: 220 kV, species: spruce, m_species: 0.95, m_moist: 0.85,
    treated: false, role: crossarm, d_1: 16.5 cm, l: 6.3113 m, ends: fixed_top, M: 372 kgf*m}
  expect: {R_b: 129.2 kgf/cm^2, R_c: 104.975 kgf/cm^2, R_t: 80.75 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 21.549 cm,
    d_0: 17.7623 cm, d_x: 16.5 cm, lambda: 284.257, phi: 0.0383655, xi: 1, utilisation: 0.652873,
    N_buckling: 997.959 kgf, M_total: 372 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: fail, species_use: fail}
  utilization: {strength: 0.652873}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-22
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35.5 kV, load_case: emergency, role: secondary, d_1: 15.68 cm,
    l: 9.79 m, F_cut: 38.6 cm^2, W_net: 265 cm^3, N: 919 kgf, M: 346 kgf*m}
  expect: {R_b: 250 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 125 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 23.512 cm, d_0: 19.1261 cm,
    d_x: 15.68 cm, lambda: 204.747, lambda_limit: 200, phi: 0.0739483, xi: 0.788996, utilisation: 0.690951,
    N_buckling: 4355.36 kgf, M_total: 346 kgf*m}
  absent: [f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: fail, weakening: pass, top_diameter: not_applicable,
    species_use: not_applicable}
  utilization: {strength: 0.690951, buckling: 0.211004, slenderness: 1.02373}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-23
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, load_case: permanent, species: larch, m_species: 1.15,
    m_moist: 0.85, role: stub, d_1: 23.8 cm, l: 9.1035 m, ends: fixed_top, M: 755 kgf*m}
  expect: {R_b: 125.12 kgf/cm^2, R_c: 101.66 kgf/cm^2, R_t: 78.2 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 31.0828 cm,
    d_0: 25.6207 cm, d_x: 23.8 cm, lambda: 284.255, phi: 0.038366, xi: 1, utilisation: 0.455921, N_buckling: 2010.8 kgf,
    M_total: 755 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: pass, species_use: not_applicable}
  utilization: {strength: 0.455921}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-member-24
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, role: secondary, d_1: 15 cm, l: 11.7 m, M: 494 kgf*m}
  expect: {R_b: 160 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 24.36 cm, d_0: 19.1184 cm,
    d_x: 15 cm, lambda: 244.79, lambda_limit: 200, phi: 0.0517336, xi: 1, utilisation: 0.931823,
    N_buckling: 1930.68 kgf, M_total: 494 kgf*m}
  absent: [f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: fail, weakening: not_applicable,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 0.931823, slenderness: 1.22395}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-25
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, role: brace, shape: sawn, b: 14.28 cm,
    h: 14 cm, l: 5.91 m, M: 425 kgf*m}
  expect: {R_b: 240 kgf/cm^2, R_c: 205 kgf/cm^2, R_t: 160 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 146.235, phi: 0.144964,
    xi: 1, utilisation: 0.379616, N_buckling: 5941.17 kgf, M_total: 425 kgf*m}
  absent: [d_2, d_0, d_x, f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 0.379616}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-member-26
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, species: larch, m_species: 1.15,
    m_moist: 0.75, role: brace, d_1: 15.8 cm, l: 4.03 m, ends: fixed_butt, notched: true, F_cut: 0 cm^2,
    W_net: 271 cm^3, h: 14 cm, M: 418 kgf*m}
  expect: {R_b: 207 kgf/cm^2, R_c: 176.812 kgf/cm^2, R_t: 138 kgf/cm^2, E: 85000 kgf/cm^2, d_2: 19.024 cm,
    d_0: 17.412 cm, d_x: 19.024 cm, lambda: 185.16, phi: 0.0904209, xi: 1, utilisation: 0.298745,
    N_buckling: 3806.88 kgf, M_total: 418 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: pass,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 0.298745}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-member-27
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, species: fir, m_species: 0.8,
    role: crossarm, d_1: 16 cm, l: 5.39 m, M: 557 kgf*m}
  expect: {R_b: 200 kgf/cm^2, R_c: 164 kgf/cm^2, R_t: 128 kgf/cm^2, E: 100000 kgf/cm^2, d_2: 20.312 cm, d_0: 18.156 cm,
    d_x: 16 cm, lambda: 118.749, phi: 0.219839, xi: 1, utilisation: 0.692573, N_buckling: 9334.23 kgf,
    M_total: 557 kgf*m}
  absent: [f_top, lambda_limit, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: fail, species_use: fail}
  utilization: {strength: 0.692573}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-member-28
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, load_case: normal_iced, role: post, shape: sawn, b: 13.8 cm,
    h: 24.7 cm, l: 11.3 m, N: 3810 kgf, M: 1610 kgf*m, T_wire: 650 kgf, h_1: 7.7 m, frame: portal_braced}
  expect: {R_b: 160 kgf/cm^2, R_c: 155 kgf/cm^2, R_t: 120 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 283.655, phi: 0.0385285,
    N_buckling: 2035.59 kgf, T_post: 487.5 kgf, K_2: 0 cm/kgf}
  absent: [d_2, d_0, d_x, f_top, lambda_limit, xi, utilisation, K_1, K, M_total]
  checks: {strength: undetermined, buckling: fail, slenderness: undetermined, weakening: not_applicable,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {buckling: 1.8717}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: timber-member-29
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: normal_iced, role: stub, shape: sawn, b: 14.28 cm,
    h: 13.72 cm, l: 4.27 m, notched: true, F_cut: 39.18432 cm^2, W_net: 314 cm^3, action: tension,
    lambda_limit_given: 150}
  expect: {R_b: 160 kgf/cm^2, R_c: 155 kgf/cm^2, R_t: 95 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 107.811, xi: 1,
    utilisation: 0, M_total: 0 kgf*m}
  absent: [d_2, d_0, d_x, f_top, lambda_limit, phi, N_buckling, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: pass,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 0}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-member-30
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, role: brace, shape: sawn, b: 12 cm, h: 15 cm, l: 4.3 m,
    action: tension, N: 18 tf}
  expect: {R_b: 130 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 124.13, xi: 1,
    utilisation: 1, M_total: 0 kgf*m}
  absent: [d_2, d_0, d_x, f_top, lambda_limit, phi, N_buckling, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: not_applicable, slenderness: not_applicable, weakening: not_applicable,
    top_diameter: not_applicable, species_use: not_applicable}
  utilization: {strength: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-member-31
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, role: brace, shape: sawn, b: 12 cm, h: 15 cm, l: 4.3 m,
    N: 1370 kgf, l_0_given: 6.06217782649 m}
  expect: {R_b: 130 kgf/cm^2, R_c: 130 kgf/cm^2, R_t: 100 kgf/cm^2, E: 100000 kgf/cm^2, lambda: 175, lambda_limit: 175,
    phi: 0.101224, xi: 1, utilisation: 0.058547, N_buckling: 2368.65 kgf, M_total: 0 kgf*m}
  absent: [d_2, d_0, d_x, f_top, T_post, K_1, K_2, K]
  checks: {strength: pass, buckling: pass, slenderness: pass, weakening: not_applicable, top_diameter: not_applicable,
    species_use: not_applicable}
  utilization: {strength: 0.058547, buckling: 0.578388, slenderness: 1}
  warnings: [doubtful_brace_limit, recalled_buckling]
  verdict: pass
  tolerance: 0.00002

- name: timber-member-32-refuses-x
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, species: larch, m_species: 1.15,
    m_moist: 0.85, role: brace, d_1: 17 cm, x: 10.506 m, l: 10.3 m, ends: fixed_butt, F_cut: 68.1 cm^2, W_net: 337 cm^3,
    N: 1800 kgf, M: 729 kgf*m}
  refuse: x

- name: timber-member-33-refuses-voltage
  origin: computed
  member: {kind: powerline.timber_member, voltage: 224 kV, load_case: normal_iced, role: brace, shape: sawn,
    b: 13.72 cm, h: 28.3 cm, l: 5.94 m, N: 2680 kgf, M: 2110 kgf*m}
  refuse: voltage

- name: timber-member-34-refuses-h
  origin: computed
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: normal_iced, species: fir, m_species: 0.8,
    role: secondary, shape: sawn, b: 16.2 cm, h: 51 cm, l: 5.91 m, ends: fixed_top, notched: true, F_cut: 223.074 cm^2,
    W_net: 4916 cm^3, M: 2410 kgf*m, l_0_given: 3.437 m}
  refuse: h

- name: timber-member-35-refuses-voltage
  origin: computed
  member: {kind: powerline.timber_member, voltage: 1 kV, load_case: emergency, role: stub, d_1: 18 cm, l: 2.03 m,
    ends: fixed_top, notched: true, F_cut: 25.4 cm^2, W_net: 401 cm^3, h: 13.72 cm, N: 2030 kgf, M: 585 kgf*m}
  refuse: voltage

- name: timber-member-36-refuses-F_cut
  origin: computed
  member: {kind: powerline.timber_member, voltage: 35 kV, role: stub, shape: sawn, b: 14 cm, h: 24.3 cm, l: 4.21 m,
    ends: fixed_butt, F_cut: 340.2 cm^2, W_net: 964 cm^3, M: 1520 kgf*m, lambda_limit_given: 150}
  refuse: F_cut

- name: timber-member-37-1975-refuses-edition
  origin: computed
  member: {kind: powerline.timber_member, edition: amended_1975, voltage: 110 kV, load_case: emergency, species: fir,
    m_species: 0.8, role: post, shape: sawn, b: 14 cm, h: 13.72 cm, l: 8.79 m, ends: fixed_butt, N: 1200 kgf,
    M: 514 kgf*m, T_wire: 343 kgf, h_1: 10.7 m, n_stubs: 2, h_2: 6.07 m}
  refuse: edition
