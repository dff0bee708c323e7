# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: wire-01
  origin: computed
  member: {kind: powerline.wire, voltage: 330 kV, support_type: intermediate, mode: emergency, wind_region: I,
    iced: true, ice: 22 mm, d: 13.3 mm, p_1: 1.77 kgf/m, l_gab: 94.8 m, design_for: uplift, h_attach: 25.4 m,
    sag: 9.03 m}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 20 mm, psi: 0.8, n_wind: 1.4,
    h_wind: 19.38 m, l_weight: 71.1 m, l_wind: 94.8 m, k_h: 1.3066, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 18.2924 kgf/m^2, p_2: 1.88307 kgf/m, G_1n: 125.847 kgf, G_2n: 133.886 kgf, W_n: 110.914 kgf, G_d: 352.65 kgf,
    W_d: 124.224 kgf}
  absent: [T_d]
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-02
  origin: computed
  member: {kind: powerline.wire, voltage: 10 kV, support_type: crossing_anchor, mode: emergency, wind_region: III,
    site: exposed, iced: true, ice: 19 mm, ice_melting: true, d: 12.8 mm, p_1: 1.37 kgf/m, spans: [{l: 340 m}],
    crossing_spans: [{l: 1140 m, h_1: 120 m, h_2: 187 m, sag: 36.2 m}], flat_terrain: true, h_attach: 8.4 m,
    wind_angle: 38 deg, T_n: 1330 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 63 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 0.9, n_wind: 1.4,
    h_wind: 129.367 m, l_weight: 170 m, l_wind: 170 m, k_h: 2.29397, alpha: 0.940974, C_x: 1.2, n_weight: 1.1,
    n_tension: 1.4, q: 32.1156 kgf/m^2, p_2: 1.17904 kgf/m, G_1n: 232.9 kgf, G_2n: 200.437 kgf, W_n: 162.446 kgf,
    G_d: 616.976 kgf, W_d: 204.682 kgf, T_d: 1675.8 kgf}
  warnings: [oblique_wind, recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-03
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate, q_0_given: 71.4 kgf/m^2, d: 29.2 mm,
    p_1: 1.03 kgf/m, spans: [{l: 310 m}, {l: 330 m, dh: -4.7 m, T: 1240 kgf}], design_for: anchor_bolts,
    h_attach: 33.6 m, arrangement: other, sag: 6.43 m, wind_angle: 52 deg, T_n: 2570 kgf}
  expect: {q_0: 71.4 kgf/m^2, q_max: 81.396 kgf/m^2, q_ref: 81.396 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 29.3133 m,
    l_weight: 302.854 m, l_wind: 320 m, k_h: 1.55955, alpha: 0.7, C_x: 1.1, n_weight: 0.9, n_tension: 1.3,
    q: 126.941 kgf/m^2, p_2: 0 kgf/m, G_1n: 311.939 kgf, G_2n: 0 kgf, W_n: 719.711 kgf, G_d: 280.745 kgf,
    W_d: 863.653 kgf, T_d: 3341 kgf}
  absent: [C_ice]
  warnings: [oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-04
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: intermediate_angle, wind_region: VI, site: exposed,
    iced: true, ice: 37.3 mm, d: 23.2 mm, p_1: 1.44 kgf/m, l_gab: 290 m, h_attach: 24.5 m, arrangement: other,
    h_top: 30 m, sag: 7.5 m, wind_angle: 40 deg}
  expect: {q_0: 85 kgf/m^2, q_max: 146.37 kgf/m^2, q_ref: 36.5925 kgf/m^2, C_ice: 37 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 362.5 m, l_wind: 290 m, k_h: 1, alpha: 0.889317, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 36.5925 kgf/m^2, p_2: 6.29783 kgf/m, G_1n: 522 kgf, G_2n: 2282.96 kgf, W_n: 707.558 kgf, G_d: 5140.12 kgf,
    W_d: 990.581 kgf}
  absent: [T_d]
  warnings: [oblique_wind, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-05
  origin: computed
  member: {kind: powerline.wire, voltage: 35 kV, support_type: terminal, mode: erection, wind_region: VII,
    site: sheltered, role: earth_wire, d: 20 mm, p_1: 1.24 kgf/m, spans: [{l: 427 m}, {l: 151 m}], design_for: uplift,
    h_attach: 47.3 m, sag: 7.5 m, wind_angle: 42 deg, T_n: 2210 kgf}
  expect: {q_0: 100 kgf/m^2, q_max: 70 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 42.3 m,
    l_weight: 289 m, l_wind: 289 m, k_h: 1.81533, alpha: 1, C_x: 1.1, n_weight: 1.1, n_tension: 1.1, q: 11.3458 kgf/m^2,
    p_2: 0 kgf/m, G_1n: 358.36 kgf, G_2n: 0 kgf, W_n: 48.2689 kgf, G_d: 394.196 kgf, W_d: 53.0958 kgf, T_d: 2431 kgf}
  absent: [C_ice]
  warnings: [erection_growth, oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-06
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate, q_0_given: 35 kgf/m^2, windy: false,
    iced: true, ice: 26.5 mm, d: 20.5 mm, p_1: 1.23 kgf/m, l_gab: 235 m, design_for: anchor_bolts, h_attach: 10.2 m,
    arrangement: other, h_top: 30 m, sag: 7.5 m, T_n: 589 kgf}
  expect: {q_0: 35 kgf/m^2, q_max: 43.05 kgf/m^2, q_ref: 0 kgf/m^2, C_ice: 27 mm, psi: 1, n_wind: 1.4,
    l_weight: 176.25 m, l_wind: 235 m, alpha: 1, C_x: 1.2, n_weight: 0.9, n_tension: 1.4, q: 0 kgf/m^2,
    p_2: 3.62618 kgf/m, G_1n: 216.787 kgf, G_2n: 639.115 kgf, W_n: 0 kgf, G_d: 1473.34 kgf, W_d: 0 kgf, T_d: 824.6 kgf,
    h_wind: 10 m, k_h: 1}
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-07
  origin: computed
  member: {kind: powerline.wire, voltage: 20 kV, support_type: terminal, wind_region: V, site: sheltered, iced: true,
    ice: 1.4 mm, ice_melting: true, d: 29.7 mm, p_1: 1.19 kgf/m, spans: [{l: 368 m}, {l: 243 m}],
    design_for: anchor_bolts, flat_terrain: true, h_attach: 9.8 m, T_n: 4090 kgf}
  expect: {q_0: 70 kgf/m^2, q_max: 49 kgf/m^2, q_ref: 12.25 kgf/m^2, C_ice: 5 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 305.5 m, l_wind: 305.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 0.9, n_tension: 1.3, q: 12.25 kgf/m^2,
    p_2: 0.49056 kgf/m, G_1n: 363.545 kgf, G_2n: 149.866 kgf, W_n: 178.287 kgf, G_d: 626.922 kgf, W_d: 249.601 kgf,
    T_d: 5317 kgf}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-08
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: crossing_anchor, mode: erection, wind_region: I,
    site: sheltered, d: 10.6 mm, p_1: 1.31 kgf/m, spans: [{l: 390 m}], design_for: anchor_bolts,
    crossing_spans: [{l: 556 m, h_1: 200 m, h_2: 149 m, sag: 34.8 m}], h_attach: 9.8 m, k_h_given: 1.7}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 151.3 m,
    l_weight: 195 m, l_wind: 195 m, k_h: 1.7, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.1, q: 10.625 kgf/m^2,
    p_2: 0 kgf/m, G_1n: 255.45 kgf, G_2n: 0 kgf, W_n: 26.3543 kgf, G_d: 280.995 kgf, W_d: 28.9897 kgf}
  absent: [C_ice, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-09
  origin: computed
  member: {kind: powerline.wire, voltage: 35.5 kV, support_type: anchor, mode: emergency, wind_region: I, d: 19.6 mm,
    p_1: 1 kgf/m, spans: [{l: 90 m}], design_for: anchor_bolts, h_attach: 31 m, sag: 5.52 m, T_n: 3510 kgf}
  expect: {q_0: 27 kgf/m^2, q_max: 30.78 kgf/m^2, q_ref: 30.78 kgf/m^2, psi: 0.9, n_wind: 1.2, h_wind: 27.32 m,
    l_weight: 45 m, l_wind: 45 m, k_h: 1.5147, alpha: 0.80585, C_x: 1.2, n_weight: 0.9, n_tension: 1.3,
    q: 46.6225 kgf/m^2, p_2: 0 kgf/m, G_1n: 45 kgf, G_2n: 0 kgf, W_n: 39.7649 kgf, G_d: 40.5 kgf, W_d: 42.946 kgf,
    T_d: 4106.7 kgf}
  absent: [C_ice]
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-10
  origin: computed
  member: {kind: powerline.wire, voltage: 10 kV, support_type: intermediate, q_0_given: 86 kgf/m^2, site: sheltered,
    iced: true, ice: 22.3 mm, d: 29.7 mm, p_1: 0.918 kgf/m, h_attach: 20.4 m, arrangement: other, sag: 2.64 m,
    wind_angle: 54 deg}
  expect: {q_0: 86 kgf/m^2, q_max: 60.2 kgf/m^2, q_ref: 15.05 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 15.05 kgf/m^2, p_2: 3.21592 kgf/m}
  absent: [l_weight, l_wind, G_1n, G_2n, W_n, G_d, W_d, T_d]
  warnings: [oblique_wind]
  verdict: undetermined
  tolerance: 0.00002

- name: wire-11
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: anchor_unbalanced, q_0_given: 45.9 kgf/m^2,
    role: earth_wire, d: 12.1 mm, p_1: 1.23 kgf/m, spans: [{l: 324 m, dh: 11 m, T: 3510 kgf}], design_for: uplift,
    h_attach: 11.9 m}
  expect: {q_0: 45.9 kgf/m^2, q_max: 56.457 kgf/m^2, q_ref: 56.457 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 258.883 m, l_wind: 162 m, k_h: 1, alpha: 0.746531, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 56.457 kgf/m^2, p_2: 0 kgf/m, G_1n: 318.427 kgf, G_2n: 0 kgf, W_n: 99.1396 kgf, G_d: 350.269 kgf,
    W_d: 118.968 kgf}
  absent: [C_ice, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-12
  origin: computed
  member: {kind: powerline.wire, voltage: 220 kV, support_type: intermediate, wind_region: IV, iced: true, ice: 17.4 mm,
    ice_melting: true, role: earth_wire, d: 17 mm, p_1: 0.409 kgf/m, l_gab: 397 m, design_for: uplift, h_attach: 25 m,
    sag: 15 m}
  expect: {q_0: 55 kgf/m^2, q_max: 62.7 kgf/m^2, q_ref: 15.675 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4, h_wind: 15 m,
    l_weight: 297.75 m, l_wind: 397 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 15.675 kgf/m^2,
    p_2: 1.35717 kgf/m, G_1n: 121.78 kgf, G_2n: 404.097 kgf, W_n: 350.976 kgf, G_d: 942.151 kgf, W_d: 491.366 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-13
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate, mode: erection, wind_region: I,
    role: earth_wire, d: 19.6 mm, p_1: 1.44 kgf/m, l_gab: 229 m, h_attach: 25.5 m, sag: 15 m, wind_angle: 65 deg}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 15.5 m,
    l_weight: 286.25 m, l_wind: 229 m, k_h: 1.035, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.1,
    q: 6.46875 kgf/m^2, p_2: 0 kgf/m, G_1n: 412.2 kgf, G_2n: 0 kgf, W_n: 31.5769 kgf, G_d: 453.42 kgf, W_d: 34.7345 kgf}
  absent: [C_ice, T_d]
  warnings: [erection_growth, oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-14
  origin: computed
  member: {kind: powerline.wire, voltage: 34.5 kV, support_type: intermediate, wind_region: II, d: 20.4 mm,
    p_1: 0.714 kgf/m, l_gab: 175 m, design_for: anchor_bolts, h_attach: 24.5 m, sag: 10.4 m}
  expect: {q_0: 35 kgf/m^2, q_max: 35 kgf/m^2, q_ref: 35 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m, l_weight: 131.25 m,
    l_wind: 175 m, k_h: 1, alpha: 0.907692, C_x: 1.1, n_weight: 0.9, n_tension: 1.3, q: 35 kgf/m^2, p_2: 0 kgf/m,
    G_1n: 93.7125 kgf, G_2n: 0 kgf, W_n: 124.758 kgf, G_d: 84.3413 kgf, W_d: 149.709 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-15
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: anchor_unbalanced, mode: emergency, wind_region: I,
    site: sheltered, iced: true, ice: 7.5 mm, d: 24 mm, p_1: 0.434 kgf/m, spans: [{l: 291 m}, {l: 111 m}],
    h_attach: 10.2 m, T_n: 1490 kgf}
  expect: {q_0: 27 kgf/m^2, q_max: 21.546 kgf/m^2, q_ref: 5.3865 kgf/m^2, C_ice: 10 mm, psi: 0.9, n_wind: 1.4,
    h_wind: 10 m, l_weight: 201 m, l_wind: 201 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 5.3865 kgf/m^2, p_2: 0.961327 kgf/m, G_1n: 87.234 kgf, G_2n: 193.227 kgf, W_n: 57.1658 kgf, G_d: 443.766 kgf,
    W_d: 72.029 kgf, T_d: 1743.3 kgf}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-16
  origin: computed
  member: {kind: powerline.wire, voltage: 330 kV, support_type: intermediate, q_0_given: 35 kgf/m^2, d: 20 mm,
    p_1: 1.52 kgf/m, spans: [{l: 433 m, dh: -7.8 m, T: 1260 kgf}, {l: 427 m, dh: 0.15 m, T: 3890 kgf}],
    design_for: anchor_bolts, h_attach: 10.2 m}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 39.9 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 415.966 m, l_wind: 430 m, k_h: 1, alpha: 0.851154, C_x: 1.1, n_weight: 0.9, n_tension: 1.3,
    q: 39.9 kgf/m^2, p_2: 0 kgf/m, G_1n: 632.269 kgf, G_2n: 0 kgf, W_n: 321.271 kgf, G_d: 569.042 kgf, W_d: 385.526 kgf}
  absent: [C_ice, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-17
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: anchor_angle, q_0_given: 44.1 kgf/m^2, d: 20.4 mm,
    p_1: 1.45 kgf/m, spans: [{l: 233 m}, {l: 241 m}], h_attach: 25 m, sag: 15 m}
  expect: {q_0: 44.1 kgf/m^2, q_max: 54.243 kgf/m^2, q_ref: 54.243 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 237 m, l_wind: 237 m, k_h: 1, alpha: 0.755047, C_x: 1.1, n_weight: 1.1, n_tension: 1.3, q: 54.243 kgf/m^2,
    p_2: 0 kgf/m, G_1n: 343.65 kgf, G_2n: 0 kgf, W_n: 217.815 kgf, G_d: 378.015 kgf, W_d: 261.379 kgf}
  absent: [C_ice, T_d]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-18
  origin: computed
  member: {kind: powerline.wire, voltage: 10 kV, support_type: crossing_intermediate, wind_region: I, iced: true,
    ice: 7.5 mm, d: 20 mm, p_1: 0.7 kgf/m, spans: [{l: 375 m}], crossing_spans: [{l: 894 m, h_1: 469 m, h_2: 352 m,
    sag: 57 m}], flat_terrain: true, h_attach: 10 m, arrangement: other}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 6.75 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1.4, h_wind: 372.5 m,
    l_weight: 187.5 m, l_wind: 187.5 m, k_h: 3, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3, q: 20.25 kgf/m^2,
    p_2: 0.84823 kgf/m, G_1n: 131.25 kgf, G_2n: 159.043 kgf, W_n: 182.25 kgf, G_d: 462.461 kgf, W_d: 255.15 kgf}
  absent: [T_d]
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-19
  origin: computed
  member: {kind: powerline.wire, voltage: 20.4 kV, support_type: anchor_unbalanced, wind_region: I, site: exposed,
    d: 20.3 mm, p_1: 1.19 kgf/m, spans: [{l: 197 m, dh: 11 m, T: 1470 kgf}, {l: 131 m}], flat_terrain: true,
    h_attach: 8.4 m, arrangement: other, h_top: 30.6 m, sag: 7.5 m}
  expect: {q_0: 27 kgf/m^2, q_max: 37.8 kgf/m^2, q_ref: 37.8 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 3.4 m,
    l_weight: 232.976 m, l_wind: 164 m, k_h: 1, alpha: 0.875385, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 37.8 kgf/m^2, p_2: 0 kgf/m, G_1n: 277.241 kgf, G_2n: 0 kgf, W_n: 121.178 kgf, G_d: 304.965 kgf, W_d: 145.413 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-20
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: anchor_angle, q_0_given: 56.7 kgf/m^2, site: sheltered,
    role: earth_wire, d: 20.8 mm, p_1: 0.94 kgf/m, spans: [{l: 354 m}], h_attach: 20.7 m, sag: 3.34 m,
    wind_angle: 31 deg, T_n: 1060 kgf}
  expect: {q_0: 56.7 kgf/m^2, q_max: 45.2466 kgf/m^2, q_ref: 45.2466 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 18.4733 m,
    l_weight: 177 m, l_wind: 177 m, k_h: 1.24313, alpha: 0.74703, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 56.2476 kgf/m^2, p_2: 0 kgf/m, G_1n: 166.38 kgf, G_2n: 0 kgf, W_n: 87.6416 kgf, G_d: 183.018 kgf,
    W_d: 105.17 kgf, T_d: 1378 kgf}
  absent: [C_ice]
  warnings: [oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-21
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate, q_0_given: 34.3 kgf/m^2, site: sheltered,
    d: 23.1 mm, p_1: 1.52 kgf/m, spans: [{l: 228 m, dh: 0.14 m, T: 2180 kgf}, {l: 432 m, dh: -1.8 m, T: 3550 kgf}],
    h_attach: 24.5 m, arrangement: other, h_top: 29.4 m, sag: 7.5 m, T_n: 3810 kgf}
  expect: {q_0: 34.3 kgf/m^2, q_max: 27.3714 kgf/m^2, q_ref: 27.3714 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 321.149 m, l_wind: 330 m, k_h: 1, alpha: 0.995715, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 27.3714 kgf/m^2, p_2: 0 kgf/m, G_1n: 488.147 kgf, G_2n: 0 kgf, W_n: 228.534 kgf, G_d: 536.962 kgf,
    W_d: 274.241 kgf, T_d: 4953 kgf}
  absent: [C_ice]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-22
  origin: computed
  member: {kind: powerline.wire, voltage: 1.02 kV, support_type: terminal, mode: emergency, wind_region: I, d: 23.1 mm,
    p_1: 1.51 kgf/m, spans: [{l: 420 m}], h_attach: 23.4 m, arrangement: other, sag: 3.46 m, wind_angle: 35 deg,
    T_n: 4630 kgf}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 27 kgf/m^2, psi: 0.9, n_wind: 1.2, h_wind: 10 m, l_weight: 210 m,
    l_wind: 210 m, k_h: 1, alpha: 1, C_x: 1.1, n_weight: 1.1, n_tension: 1.3, q: 27 kgf/m^2, p_2: 0 kgf/m,
    G_1n: 317.1 kgf, G_2n: 0 kgf, W_n: 82.6379 kgf, G_d: 348.81 kgf, W_d: 89.2489 kgf, T_d: 5417.1 kgf}
  absent: [C_ice]
  warnings: [oblique_wind, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-23
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate, wind_region: I, site: exposed, iced: true,
    ice: 22.3 mm, role: earth_wire, d: 26.2 mm, p_1: 1.09 kgf/m, spans: [{l: 222 m, dh: 12 m, T: 2560 kgf}, {l: 198 m,
    dh: 9 m, T: 1260 kgf}], h_attach: 19.6 m}
  expect: {q_0: 45 kgf/m^2, q_max: 77.49 kgf/m^2, q_ref: 19.3725 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 257.857 m, l_wind: 210 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 19.3725 kgf/m^2, p_2: 2.99821 kgf/m, G_1n: 281.065 kgf, G_2n: 773.111 kgf, W_n: 342.707 kgf, G_d: 1855.39 kgf,
    W_d: 479.79 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-24
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: crossing_anchor, wind_region: I, role: earth_wire,
    d: 13.6 mm, p_1: 1.64 kgf/m, spans: [{l: 117 m}], h_attach: 24.5 m, sag: 15 m}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 55.35 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 14.5 m,
    l_weight: 58.5 m, l_wind: 58.5 m, k_h: 1, alpha: 0.749167, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 55.35 kgf/m^2, p_2: 0 kgf/m, G_1n: 95.94 kgf, G_2n: 0 kgf, W_n: 39.5888 kgf, G_d: 105.534 kgf, W_d: 47.5065 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-25
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate_angle, wind_region: VII, site: sheltered,
    iced: true, ice: 22.3 mm, role: earth_wire, d: 20.4 mm, p_1: 1.23 kgf/m, l_gab: 402 m, h_attach: 20 m,
    T_n: 3460 kgf}
  expect: {q_0: 100 kgf/m^2, q_max: 79.8 kgf/m^2, q_ref: 19.95 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 502.5 m, l_wind: 402 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 19.95 kgf/m^2,
    p_2: 2.63743 kgf/m, G_1n: 618.075 kgf, G_2n: 1325.31 kgf, W_n: 619.778 kgf, G_d: 3330.5 kgf, W_d: 867.689 kgf,
    T_d: 4844 kgf}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-26
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: anchor_angle, wind_region: III, site: sheltered,
    iced: true, ice: 37.3 mm, ice_melting: true, d: 23 mm, p_1: 1.28 kgf/m, spans: [{l: 221 m, dh: 6.3 m, T: 1340 kgf},
    {l: 434 m}], h_attach: 9.72 m}
  expect: {q_0: 45 kgf/m^2, q_max: 35.91 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 336.864 m, l_wind: 327.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 2.79916 kgf/m, G_1n: 431.187 kgf, G_2n: 942.937 kgf, W_n: 368.634 kgf, G_d: 2360.18 kgf, W_d: 516.088 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-27
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: anchor, mode: emergency, wind_region: I, iced: true,
    ice: 1.4 mm, role: earth_wire, d: 20 mm, p_1: 1.52 kgf/m, spans: [{l: 275 m}, {l: 135 m, dh: 10 m, T: 1100 kgf}],
    design_for: uplift, h_attach: 10 m, wind_angle: 30 deg, T_n: 1170 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 13.8375 kgf/m^2, C_ice: 10 mm, psi: 0.9, n_wind: 1.4,
    h_wind: 10 m, l_weight: 239.406 m, l_wind: 205 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 13.8375 kgf/m^2, p_2: 0.84823 kgf/m, G_1n: 363.897 kgf, G_2n: 203.071 kgf, W_n: 68.0805 kgf, G_d: 765.815 kgf,
    W_d: 85.7814 kgf, T_d: 1368.9 kgf}
  warnings: [oblique_wind, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-28
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate_angle, q_0_given: 71.3 kgf/m^2,
    role: earth_wire, d: 27.5 mm, p_1: 1.76 kgf/m, l_gab: 361 m, design_for: uplift, h_attach: 25.5 m, sag: 15 m}
  expect: {q_0: 71.3 kgf/m^2, q_max: 87.699 kgf/m^2, q_ref: 87.699 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 15.5 m,
    l_weight: 270.75 m, l_wind: 361 m, k_h: 1.035, alpha: 0.7, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 90.7685 kgf/m^2, p_2: 0 kgf/m, G_1n: 476.52 kgf, G_2n: 0 kgf, W_n: 693.85 kgf, G_d: 524.172 kgf, W_d: 832.62 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-29
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: intermediate, q_0_given: 45 kgf/m^2, site: sheltered,
    iced: true, ice: 37.3 mm, role: earth_wire, d: 12.9 mm, p_1: 0.666 kgf/m, spans: [{l: 343 m, dh: -0.75 m,
    T: 1800 kgf}], h_attach: 24.3 m, sag: 7.5 m, wind_angle: 60 deg, T_n: 1640 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 38.745 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 37 mm, psi: 1, n_wind: 1.4, h_wind: 19.3 m,
    l_weight: 170.831 m, l_wind: 171.5 m, k_h: 1.301, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 18.214 kgf/m^2, p_2: 5.22029 kgf/m, G_1n: 113.774 kgf, G_2n: 891.789 kgf, W_n: 282.099 kgf, G_d: 1908.73 kgf,
    W_d: 394.938 kgf, T_d: 2296 kgf}
  warnings: [oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-30
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate, q_0_given: 29.6 kgf/m^2, iced: true,
    ice: 12.5 mm, d: 13.7 mm, p_1: 1.37 kgf/m, l_gab: 226 m, design_for: uplift, h_attach: 10 m}
  expect: {q_0: 29.6 kgf/m^2, q_max: 33.744 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 169.5 m, l_wind: 226 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 1.21721 kgf/m, G_1n: 232.215 kgf, G_2n: 206.317 kgf, W_n: 165.92 kgf, G_d: 668.071 kgf, W_d: 232.288 kgf}
  absent: [T_d]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-31
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: crossing_anchor, q_0_given: 35.7 kgf/m^2, site: exposed,
    d: 20 mm, p_1: 1.58 kgf/m, spans: [{l: 349 m}], crossing_spans: [{l: 522 m, h_1: 442 m, h_2: 212 m, sag: 36.7 m}],
    h_attach: 45.6 m, sag: 7.5 m}
  expect: {q_0: 35.7 kgf/m^2, q_max: 56.9772 kgf/m^2, q_ref: 56.9772 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 302.533 m,
    l_weight: 174.5 m, l_wind: 174.5 m, k_h: 2.84811, alpha: 0.7, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 162.277 kgf/m^2, p_2: 0 kgf/m, G_1n: 275.71 kgf, G_2n: 0 kgf, W_n: 436.087 kgf, G_d: 303.281 kgf,
    W_d: 523.305 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-32
  origin: computed
  member: {kind: powerline.wire, voltage: 330 kV, support_type: intermediate, wind_region: I, d: 17.3 mm,
    p_1: 0.61 kgf/m, l_gab: 287 m, h_attach: 9.1 m, iced: true, ice: 4.1 mm}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 9.975 kgf/m^2, C_ice: 5 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 358.75 m, l_wind: 287 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3, q: 9.975 kgf/m^2,
    p_2: 0.315259 kgf/m, G_1n: 218.837 kgf, G_2n: 113.099 kgf, W_n: 93.7861 kgf, G_d: 466.919 kgf, W_d: 131.301 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-33
  origin: computed
  member: {kind: powerline.wire, voltage: 20 kV, support_type: intermediate, wind_region: I, d: 17.3 mm,
    p_1: 0.61 kgf/m, l_gab: 287 m, h_attach: 9.1 m, flat_terrain: true}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 22.95 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 358.75 m, l_wind: 287 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3, q: 22.95 kgf/m^2,
    p_2: 0 kgf/m, G_1n: 218.837 kgf, G_2n: 0 kgf, W_n: 136.739 kgf, G_d: 240.721 kgf, W_d: 164.087 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-34-refuses-l_gab
  origin: computed
  member: {kind: powerline.wire, voltage: 20 kV, support_type: anchor_unbalanced, wind_region: I, site: sheltered,
    windy: false, iced: true, ice: 17.4 mm, d: 17.3 mm, p_1: 1.68 kgf/m, l_gab: 301 m, flat_terrain: true,
    h_attach: 8.4 m, T_n: 4490 kgf}
  refuse: l_gab

- name: wire-35-refuses-voltage
  origin: computed
  member: {kind: powerline.wire, voltage: 1 kV, support_type: intermediate, wind_region: II, role: earth_wire, d: 20 mm,
    p_1: 0.803 kgf/m, l_gab: 136 m, design_for: uplift, h_attach: 25 m, sag: 7.5 m, T_n: 3900 kgf}
  refuse: voltage

- name: wire-36-refuses-iced
  origin: computed
  member: {kind: powerline.wire, voltage: 20.4 kV, support_type: terminal, mode: erection, wind_region: I, iced: true,
    ice: 7.5 mm, role: earth_wire, d: 28.1 mm, p_1: 0.554 kgf/m, spans: [{l: 94.5 m, dh: -1.6 m, T: 2040 kgf}],
    design_for: anchor_bolts, flat_terrain: true, h_attach: 10 m, k_h_given: 1.01}
  refuse: iced
