# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: wire-01
  origin: computed
  member: {kind: powerline.wire, voltage: 330 kV, support_type: intermediate, mode: emergency, wind_region: I,
    iced: true, ice: 22 mm, d: 13.3 mm, p_1: 1.77 kgf/m, l_gab: 259 m, h_attach: 25.5 m, sag: 4.53 m}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 20 mm, psi: 0.8, n_wind: 1.4,
    h_wind: 22.48 m, l_weight: 323.75 m, l_wind: 259 m, k_h: 1.4058, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 19.6812 kgf/m^2, p_2: 1.88307 kgf/m, G_1n: 573.038 kgf, G_2n: 609.644 kgf, W_n: 326.032 kgf, G_d: 1605.77 kgf,
    W_d: 365.155 kgf}
  absent: [T_d]
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-02
  origin: computed
  member: {kind: powerline.wire, voltage: 10 kV, support_type: crossing_intermediate, wind_region: VI, site: sheltered,
    iced: true, ice: 22.3 mm, ice_melting: true, d: 20 mm, p_1: 1.76 kgf/m, spans: [{l: 329 m}],
    design_for: anchor_bolts, crossing_spans: [{l: 478 m, h_1: 80.9 m, h_2: 230 m, sag: 36.5 m}, {l: 700 m, h_1: 131 m,
    h_2: 232 m, sag: 45.5 m}], flat_terrain: true, h_attach: 8.4 m, T_n: 1330 kgf}
  expect: {q_0: 85 kgf/m^2, q_max: 85 kgf/m^2, q_ref: 18.0625 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4,
    h_wind: 143.031 m, l_weight: 164.5 m, l_wind: 164.5 m, k_h: 2.3377, alpha: 0.835169, C_x: 1.2, n_weight: 0.9,
    n_tension: 1.4, q: 42.2247 kgf/m^2, p_2: 1.4844 kgf/m, G_1n: 289.52 kgf, G_2n: 244.184 kgf, W_n: 348.063 kgf,
    G_d: 748.936 kgf, W_d: 487.288 kgf, T_d: 1862 kgf}
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-03
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: anchor_unbalanced, mode: emergency,
    q_0_given: 81.7 kgf/m^2, site: sheltered, iced: true, ice: 12.5 mm, d: 12.2 mm, p_1: 1.06 kgf/m, spans: [{l: 324 m,
    dh: 13 m, T: 2000 kgf}, {l: 302 m}], design_for: anchor_bolts, h_attach: 20 m, wind_angle: 73 deg, T_n: 4780 kgf}
  expect: {q_0: 81.7 kgf/m^2, q_max: 70.3437 kgf/m^2, q_ref: 17.5859 kgf/m^2, C_ice: 15 mm, psi: 0.9, n_wind: 1.4,
    h_wind: 10 m, l_weight: 349.252 m, l_wind: 313 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 0.9, n_tension: 1.4,
    q: 17.5859 kgf/m^2, p_2: 1.15359 kgf/m, G_1n: 370.207 kgf, G_2n: 402.894 kgf, W_n: 266.563 kgf, G_d: 1058.4 kgf,
    W_d: 335.869 kgf, T_d: 6022.8 kgf}
  warnings: [oblique_wind]
  verdict: computed
  tolerance: 0.00002

- name: wire-04
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate, mode: erection, wind_region: I, d: 11 mm,
    p_1: 1.56 kgf/m, l_gab: 436 m, h_attach: 48.9 m, arrangement: other, sag: 5.51 m, T_n: 4470 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 45.2267 m,
    l_weight: 545 m, l_wind: 436 m, k_h: 1.83484, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.1, q: 11.4678 kgf/m^2,
    p_2: 0 kgf/m, G_1n: 850.2 kgf, G_2n: 0 kgf, W_n: 65.9994 kgf, G_d: 935.22 kgf, W_d: 72.5993 kgf, T_d: 4917 kgf}
  absent: [C_ice]
  warnings: [erection_growth, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-05
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: intermediate, wind_region: V, windy: false, iced: true,
    ice: 1.4 mm, d: 17.5 mm, p_1: 1.03 kgf/m, l_gab: 370 m, design_for: anchor_bolts, h_attach: 20 m}
  expect: {q_0: 70 kgf/m^2, q_max: 86.1 kgf/m^2, q_ref: 0 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1.4, l_weight: 277.5 m,
    l_wind: 370 m, alpha: 1, C_x: 1.2, n_weight: 0.9, n_tension: 1.3, q: 0 kgf/m^2, p_2: 0.777544 kgf/m,
    G_1n: 285.825 kgf, G_2n: 215.769 kgf, W_n: 0 kgf, G_d: 688.78 kgf, W_d: 0 kgf}
  absent: [h_wind, k_h, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-06
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: crossing_anchor, mode: erection, wind_region: III,
    site: exposed, role: earth_wire, d: 20 mm, p_1: 1.15 kgf/m, spans: [{l: 363 m, dh: 11 m, T: 2270 kgf}],
    design_for: anchor_bolts, h_attach: 25 m, sag: 15 m, k_h_given: 1.13}
  expect: {q_0: 45 kgf/m^2, q_max: 71.82 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 15 m,
    l_weight: 241.316 m, l_wind: 181.5 m, k_h: 1.13, alpha: 1, C_x: 1.1, n_weight: 1.1, n_tension: 1.1,
    q: 7.0625 kgf/m^2, p_2: 0 kgf/m, G_1n: 277.513 kgf, G_2n: 0 kgf, W_n: 28.2006 kgf, G_d: 305.264 kgf,
    W_d: 31.0206 kgf}
  absent: [C_ice, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-07
  origin: computed
  member: {kind: powerline.wire, voltage: 20 kV, support_type: terminal, mode: emergency, wind_region: I,
    site: sheltered, iced: true, ice: 1.4 mm, ice_melting: true, d: 19.6 mm, p_1: 0.681 kgf/m, spans: [{l: 368 m}],
    flat_terrain: true, h_attach: 9.8 m, arrangement: other, T_n: 1610 kgf}
  expect: {q_0: 27 kgf/m^2, q_max: 18.9 kgf/m^2, q_ref: 4.725 kgf/m^2, C_ice: 5 mm, psi: 0.9, n_wind: 1.4, h_wind: 10 m,
    l_weight: 184 m, l_wind: 184 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3, q: 4.725 kgf/m^2,
    p_2: 0.347774 kgf/m, G_1n: 125.304 kgf, G_2n: 63.9905 kgf, W_n: 30.8811 kgf, G_d: 253.017 kgf, W_d: 38.9102 kgf,
    T_d: 1883.7 kgf}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-08
  origin: computed
  member: {kind: powerline.wire, voltage: 35 kV, support_type: intermediate_angle, wind_region: IV, site: sheltered,
    iced: true, ice: 12.5 mm, role: earth_wire, d: 24.8 mm, p_1: 1.1 kgf/m, l_gab: 92.7 m, h_attach: 20.5 m, sag: 7.5 m,
    T_n: 4970 kgf}
  expect: {q_0: 55 kgf/m^2, q_max: 38.5 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4, h_wind: 15.5 m,
    l_weight: 115.875 m, l_wind: 92.7 m, k_h: 1.035, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 14.49 kgf/m^2, p_2: 1.68798 kgf/m, G_1n: 127.463 kgf, G_2n: 195.594 kgf, W_n: 88.3303 kgf, G_d: 531.398 kgf,
    W_d: 123.662 kgf, T_d: 6958 kgf}
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-09
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: anchor, q_0_given: 35.7 kgf/m^2, site: exposed,
    d: 17.1 mm, p_1: 0.35 kgf/m, spans: [{l: 92.3 m, dh: -0.53 m, T: 3130 kgf}, {l: 417 m}], h_attach: 10 m,
    arrangement: other, h_top: 30 m, sag: 7.5 m}
  expect: {q_0: 35.7 kgf/m^2, q_max: 61.4754 kgf/m^2, q_ref: 61.4754 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 10 m,
    l_weight: 203.299 m, l_wind: 254.65 m, k_h: 1, alpha: 0.734582, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 61.4754 kgf/m^2, p_2: 0 kgf/m, G_1n: 71.1546 kgf, G_2n: 0 kgf, W_n: 235.973 kgf, G_d: 78.27 kgf,
    W_d: 283.168 kgf}
  absent: [C_ice, T_d]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-10
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: anchor, mode: emergency, wind_region: VII,
    site: exposed, iced: true, ice: 37.3 mm, ice_melting: true, d: 20.4 mm, p_1: 0.869 kgf/m, spans: [{l: 164 m,
    dh: 14 m, T: 3690 kgf}], h_attach: 24.5 m, sag: 2.97 m, wind_angle: 55 deg}
  expect: {q_0: 100 kgf/m^2, q_max: 159.6 kgf/m^2, q_ref: 39.9 kgf/m^2, C_ice: 22 mm, psi: 0.9, n_wind: 1.4,
    h_wind: 10 m, l_weight: 171.835 m, l_wind: 82 m, k_h: 1, alpha: 0.851154, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 39.9 kgf/m^2, p_2: 2.63743 kgf/m, G_1n: 149.325 kgf, G_2n: 453.203 kgf, W_n: 176.29 kgf, G_d: 980.022 kgf,
    W_d: 222.125 kgf}
  absent: [T_d]
  warnings: [oblique_wind, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-11
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: intermediate, mode: emergency, wind_region: II,
    role: earth_wire, d: 19.9 mm, p_1: 1.61 kgf/m, l_gab: 285 m, h_attach: 10.2 m, T_n: 3960 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 55.35 kgf/m^2, psi: 0.8, n_wind: 1.2, h_wind: 10 m,
    l_weight: 356.25 m, l_wind: 285 m, k_h: 1, alpha: 0.749167, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 55.35 kgf/m^2, p_2: 0 kgf/m, G_1n: 573.562 kgf, G_2n: 0 kgf, W_n: 282.212 kgf, G_d: 630.919 kgf,
    W_d: 270.923 kgf, T_d: 4118.4 kgf}
  absent: [C_ice]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-12
  origin: computed
  member: {kind: powerline.wire, voltage: 20.4 kV, support_type: anchor, mode: emergency, wind_region: I, iced: true,
    ice: 12.5 mm, ice_melting: true, d: 17.1 mm, p_1: 0.587 kgf/m, spans: [{l: 366 m}], flat_terrain: true,
    h_attach: 9.8 m, arrangement: other, h_top: 30.6 m, sag: 15 m}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 0.9, n_wind: 1.4, h_wind: -0.2 m,
    l_weight: 183 m, l_wind: 183 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 1.36141 kgf/m, G_1n: 107.421 kgf, G_2n: 249.138 kgf, W_n: 144.804 kgf, G_d: 566.611 kgf, W_d: 182.453 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-13
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: crossing_anchor, mode: emergency, wind_region: I,
    d: 20.2 mm, p_1: 1.18 kgf/m, spans: [{l: 348 m, dh: 9.1 m, T: 3060 kgf}, {l: 301 m}], design_for: uplift,
    crossing_spans: [{l: 765 m, h_1: 270 m, h_2: 340 m, sag: 20.8 m}], h_attach: 14.3 m, T_n: 2190 kgf}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 39.9 kgf/m^2, psi: 0.9, n_wind: 1.2, h_wind: 291.133 m,
    l_weight: 392.311 m, l_wind: 324.5 m, k_h: 2.81163, alpha: 0.7, C_x: 1.1, n_weight: 1.1, n_tension: 1.3,
    q: 112.184 kgf/m^2, p_2: 0 kgf/m, G_1n: 462.927 kgf, G_2n: 0 kgf, W_n: 566.223 kgf, G_d: 509.22 kgf,
    W_d: 611.521 kgf, T_d: 2562.3 kgf}
  absent: [C_ice]
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-14
  origin: computed
  member: {kind: powerline.wire, voltage: 35.5 kV, support_type: anchor, q_0_given: 34.3 kgf/m^2, iced: true,
    ice: 12.4 mm, d: 20.4 mm, p_1: 1.83 kgf/m, spans: [{l: 295 m}], h_attach: 25 m, sag: 3.72 m}
  expect: {q_0: 34.3 kgf/m^2, q_max: 39.102 kgf/m^2, q_ref: 9.7755 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 147.5 m, l_wind: 147.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 9.7755 kgf/m^2, p_2: 0.85954 kgf/m, G_1n: 269.925 kgf, G_2n: 126.782 kgf, W_n: 69.9026 kgf, G_d: 550.482 kgf,
    W_d: 97.8637 kgf}
  absent: [T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-15
  origin: computed
  member: {kind: powerline.wire, voltage: 34.5 kV, support_type: anchor_unbalanced, mode: erection, wind_region: II,
    role: earth_wire, d: 16.3 mm, p_1: 0.402 kgf/m, spans: [{l: 240 m}, {l: 178 m}], design_for: uplift, h_attach: 20 m}
  expect: {q_0: 35 kgf/m^2, q_max: 35 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 10 m, l_weight: 209 m,
    l_wind: 209 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.1, q: 6.25 kgf/m^2, p_2: 0 kgf/m,
    G_1n: 84.018 kgf, G_2n: 0 kgf, W_n: 25.5503 kgf, G_d: 92.4198 kgf, W_d: 28.1053 kgf}
  absent: [C_ice, T_d]
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: wire-16
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: anchor_unbalanced, mode: erection, wind_region: I,
    d: 17.6 mm, p_1: 1.54 kgf/m, spans: [{l: 422 m, dh: 4.2 m, T: 1650 kgf}], h_attach: 53.7 m, sag: 15 m}
  expect: {q_0: 27 kgf/m^2, q_max: 30.78 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, h_wind: 43.7 m,
    l_weight: 221.664 m, l_wind: 211 m, k_h: 1.82467, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.1,
    q: 11.4042 kgf/m^2, p_2: 0 kgf/m, G_1n: 341.362 kgf, G_2n: 0 kgf, W_n: 50.8206 kgf, G_d: 375.498 kgf,
    W_d: 55.9027 kgf}
  absent: [C_ice, T_d]
  warnings: [erection_growth, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-17
  origin: computed
  member: {kind: powerline.wire, voltage: 10 kV, support_type: intermediate, mode: emergency, wind_region: V,
    iced: true, ice: 1.4 mm, d: 20 mm, p_1: 0.604 kgf/m, l_gab: 239 m, flat_terrain: true, h_attach: 10 m,
    arrangement: other, h_top: 29.4 m, sag: 7.5 m}
  expect: {q_0: 70 kgf/m^2, q_max: 70 kgf/m^2, q_ref: 17.5 kgf/m^2, C_ice: 5 mm, psi: 0.8, n_wind: 1.4, h_wind: 10 m,
    l_weight: 298.75 m, l_wind: 239 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.3, q: 17.5 kgf/m^2,
    p_2: 0.353429 kgf/m, G_1n: 180.445 kgf, G_2n: 105.587 kgf, W_n: 150.57 kgf, G_d: 367.429 kgf, W_d: 168.638 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-18
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: terminal, mode: emergency, q_0_given: 45.9 kgf/m^2,
    site: sheltered, role: earth_wire, d: 14 mm, p_1: 0.997 kgf/m, spans: [{l: 399 m, dh: 0.25 m, T: 3610 kgf}],
    h_attach: 25 m, sag: 15 m, wind_angle: 65 deg}
  expect: {q_0: 45.9 kgf/m^2, q_max: 39.5199 kgf/m^2, q_ref: 39.5199 kgf/m^2, psi: 0.9, n_wind: 1.2, h_wind: 15 m,
    l_weight: 201.769 m, l_wind: 199.5 m, k_h: 1, alpha: 0.85554, C_x: 1.2, n_weight: 1.1, n_tension: 1.3,
    q: 39.5199 kgf/m^2, p_2: 0 kgf/m, G_1n: 201.163 kgf, G_2n: 0 kgf, W_n: 102.703 kgf, G_d: 221.28 kgf,
    W_d: 110.919 kgf}
  absent: [C_ice, T_d]
  warnings: [oblique_wind]
  verdict: computed
  tolerance: 0.00002

- name: wire-19
  origin: computed
  member: {kind: powerline.wire, voltage: 330 kV, support_type: intermediate, q_0_given: 34.3 kgf/m^2, site: sheltered,
    iced: true, ice: 22 mm, d: 20 mm, p_1: 1.49 kgf/m, l_gab: 152 m, design_for: uplift, h_attach: 20 m,
    k_h_given: 1.54}
  expect: {q_0: 34.3 kgf/m^2, q_max: 27.3714 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 20 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 114 m, l_wind: 152 m, k_h: 1.54, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 21.56 kgf/m^2, p_2: 2.26195 kgf/m, G_1n: 169.86 kgf, G_2n: 257.862 kgf, W_n: 235.953 kgf, G_d: 702.57 kgf,
    W_d: 330.334 kgf}
  absent: [T_d]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-20
  origin: computed
  member: {kind: powerline.wire, voltage: 1.02 kV, support_type: intermediate, wind_region: I, iced: true, ice: 19 mm,
    d: 15.7 mm, p_1: 0.917 kgf/m, spans: [{l: 377 m, dh: 0.25 m, T: 3910 kgf}], h_attach: 20 m, T_n: 4140 kgf}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 20 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 189.383 m, l_wind: 188.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 2.01879 kgf/m, G_1n: 173.664 kgf, G_2n: 382.324 kgf, W_n: 176.391 kgf, G_d: 955.68 kgf, W_d: 246.947 kgf,
    T_d: 5796 kgf}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-21
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: anchor_unbalanced, wind_region: I, site: exposed,
    iced: true, ice: 22 mm, role: earth_wire, d: 20 mm, p_1: 1.55 kgf/m, spans: [{l: 437 m, dh: 1.6 m, T: 1860 kgf},
    {l: 306 m}], design_for: uplift, h_attach: 19.6 m}
  expect: {q_0: 45 kgf/m^2, q_max: 77.49 kgf/m^2, q_ref: 19.3725 kgf/m^2, C_ice: 20 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 373.287 m, l_wind: 371.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 19.3725 kgf/m^2, p_2: 2.26195 kgf/m, G_1n: 578.594 kgf, G_2n: 844.354 kgf, W_n: 518.176 kgf, G_d: 2325.16 kgf,
    W_d: 725.446 kgf}
  absent: [T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-22
  origin: computed
  member: {kind: powerline.wire, voltage: 335 kV, support_type: crossing_intermediate, q_0_given: 44.1 kgf/m^2,
    iced: true, ice: 12.5 mm, d: 19.6 mm, p_1: 0.91 kgf/m, spans: [{l: 279 m}], h_attach: 20 m}
  expect: {q_0: 44.1 kgf/m^2, q_max: 54.243 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 139.5 m, l_wind: 139.5 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 1.46744 kgf/m, G_1n: 126.945 kgf, G_2n: 204.708 kgf, W_n: 116.243 kgf, G_d: 549.055 kgf, W_d: 162.74 kgf}
  absent: [T_d]
  warnings: [below_least_region]
  verdict: computed
  tolerance: 0.00002

- name: wire-23
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate, q_0_given: 35.7 kgf/m^2, site: sheltered,
    iced: true, ice: 12.5 mm, d: 27.7 mm, p_1: 0.341 kgf/m, l_gab: 361 m, h_attach: 25 m, sag: 15 m, wind_angle: 38 deg}
  expect: {q_0: 35.7 kgf/m^2, q_max: 28.4886 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4,
    h_wind: 10 m, l_weight: 451.25 m, l_wind: 361 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4,
    q: 14 kgf/m^2, p_2: 1.81097 kgf/m, G_1n: 153.876 kgf, G_2n: 817.201 kgf, W_n: 215.444 kgf, G_d: 1803.67 kgf,
    W_d: 301.622 kgf}
  absent: [T_d]
  warnings: [oblique_wind]
  verdict: computed
  tolerance: 0.00002

- name: wire-24
  origin: computed
  member: {kind: powerline.wire, voltage: 35 kV, support_type: intermediate, wind_region: III, d: 17.5 mm,
    p_1: 1.05 kgf/m, spans: [{l: 159 m}], design_for: anchor_bolts, h_attach: 24.6 m, arrangement: other, h_top: 30.6 m,
    sag: 15 m}
  expect: {q_0: 45 kgf/m^2, q_max: 45 kgf/m^2, q_ref: 45 kgf/m^2, psi: 1, n_wind: 1.2, h_wind: 14.6 m, l_weight: 79.5 m,
    l_wind: 79.5 m, k_h: 1, alpha: 0.816667, C_x: 1.2, n_weight: 0.9, n_tension: 1.3, q: 45 kgf/m^2, p_2: 0 kgf/m,
    G_1n: 83.475 kgf, G_2n: 0 kgf, W_n: 61.3541 kgf, G_d: 75.1275 kgf, W_d: 73.625 kgf}
  absent: [C_ice, T_d]
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: wire-25
  origin: computed
  member: {kind: powerline.wire, voltage: 108 kV, support_type: intermediate, mode: emergency, q_0_given: 59.4 kgf/m^2,
    role: earth_wire, d: 23 mm, p_1: 1.29 kgf/m, spans: [{l: 189 m}], design_for: anchor_bolts, h_attach: 16.3 m,
    wind_angle: 69 deg}
  expect: {q_0: 59.4 kgf/m^2, q_max: 67.716 kgf/m^2, q_ref: 67.716 kgf/m^2, psi: 0.8, n_wind: 1.2, h_wind: 10 m,
    l_weight: 94.5 m, l_wind: 94.5 m, k_h: 1, alpha: 0.719724, C_x: 1.1, n_weight: 0.9, n_tension: 1.3,
    q: 67.716 kgf/m^2, p_2: 0 kgf/m, G_1n: 121.905 kgf, G_2n: 0 kgf, W_n: 108.783 kgf, G_d: 109.715 kgf,
    W_d: 104.432 kgf}
  absent: [C_ice, T_d]
  warnings: [oblique_wind]
  verdict: computed
  tolerance: 0.00002

- name: wire-26
  origin: computed
  member: {kind: powerline.wire, voltage: 110 kV, support_type: crossing_anchor, q_0_given: 35 kgf/m^2, iced: true,
    ice: 1.4 mm, d: 27.3 mm, p_1: 1.53 kgf/m, spans: [{l: 376 m, dh: 7.6 m, T: 2790 kgf}, {l: 168 m}],
    crossing_spans: [{l: 825 m, h_1: 120 m, h_2: 315 m, sag: 24 m}, {l: 744 m, h_1: 250 m, h_2: 343 m, sag: 45.6 m}],
    h_attach: 25.5 m, sag: 15 m, wind_angle: 71 deg}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 9.975 kgf/m^2, C_ice: 5 mm, psi: 1, n_wind: 1.4,
    h_wind: 232.133 m, l_weight: 300.387 m, l_wind: 272 m, k_h: 2.62282, alpha: 1, C_x: 1.2, n_weight: 1.1,
    n_tension: 1.3, q: 26.1627 kgf/m^2, p_2: 0.45663 kgf/m, G_1n: 459.591 kgf, G_2n: 137.166 kgf, W_n: 301.17 kgf,
    G_d: 779.882 kgf, W_d: 421.637 kgf}
  absent: [T_d]
  warnings: [oblique_wind, recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: wire-27
  origin: computed
  member: {kind: powerline.wire, voltage: 500 kV, support_type: anchor_angle, q_0_given: 45 kgf/m^2, iced: true,
    ice: 12.5 mm, d: 22 mm, p_1: 0.986 kgf/m, spans: [{l: 110 m, dh: -6.6 m, T: 1420 kgf}], h_attach: 19.6 m,
    wind_angle: 80 deg, T_n: 1720 kgf}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1.4, h_wind: 10 m,
    l_weight: 21.6566 m, l_wind: 55 m, k_h: 1, alpha: 1, C_x: 1.2, n_weight: 1.1, n_tension: 1.4, q: 14 kgf/m^2,
    p_2: 1.56923 kgf/m, G_1n: 21.3534 kgf, G_2n: 33.984 kgf, W_n: 47.318 kgf, G_d: 91.4568 kgf, W_d: 66.2453 kgf,
    T_d: 2408 kgf}
  warnings: [oblique_wind]
  verdict: computed
  tolerance: 0.00002

- name: wire-28-refuses-l_gab
  origin: computed
  member: {kind: powerline.wire, voltage: 20 kV, support_type: crossing_intermediate, mode: emergency, wind_region: I,
    role: earth_wire, d: 19.6 mm, p_1: 0.596 kgf/m, l_gab: 354 m, crossing_spans: [{l: 432 m, h_1: 368 m, h_2: 416 m,
    sag: 27.2 m}, {l: 589 m, h_1: 476 m, h_2: 364 m, sag: 42.6 m}], flat_terrain: true, h_attach: 8.4 m,
    wind_angle: 78 deg, T_n: 4210 kgf}
  refuse: l_gab

- name: wire-29-refuses-voltage
  origin: computed
  member: {kind: powerline.wire, voltage: 1 kV, support_type: intermediate, mode: emergency, wind_region: III,
    iced: true, ice: 19 mm, d: 29.6 mm, p_1: 1.49 kgf/m, l_gab: 183 m, h_attach: 20 m, k_h_given: 1.05, T_n: 1840 kgf}
  refuse: voltage

- name: wire-30-refuses-iced
  origin: computed
  member: {kind: powerline.wire, voltage: 20.4 kV, support_type: intermediate, mode: erection, wind_region: V,
    iced: true, ice: 12.5 mm, ice_melting: true, role: earth_wire, d: 15.9 mm, p_1: 1 kgf/m, l_gab: 437 m,
    h_attach: 10.2 m}
  refuse: iced
