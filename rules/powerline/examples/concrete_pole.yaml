# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: concrete-pole-01
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 34.5 kV, concrete_grade: 147, frost_grade: 98, M_1: 9.92 tf*m,
    H: 24.6 m, M_hn: 7.74 tf*m, h_embed: 2.7 m, weights: [{G: 2720 kgf, z: 17.8 m, f: 0.38 m}, {G: 4030 kgf, z: 10.3 m,
    f: 0.28 m}], theta_n: 0.0191 rad, M_ult: 12.8 tf*m, M_perm_n: 0.782 tf*m, M_short_n: 6.42 tf*m, M_crc: 8.11 tf*m,
    a_crc: 0.165 mm, c_outer: 10.2 mm, c_inner: 15.3 mm, c_spiral: 9.8 mm, c_rings: 4.9 mm, s_bars: 30 mm, d_hoop: 8 mm,
    s_hoop: 50 mm, n_hoops: 2, h_coat: 0.6 m}
  expect: {M_d: 16150 kgf*m, M_service: 6560 kgf*m, theta: 0.0398535 rad, c_outer_min: 15 mm}
  checks: {strength: fail, rotation: fail, crack_formation: pass, crack_opening: pass, wire_use: not_applicable,
    concrete: fail, frost: pass, cover_outer: fail, cover_inner: pass, cover_spiral: fail, cover_rings: fail,
    bar_spacing: pass, end_hoops: pass, coating: pass}
  utilization: {strength: 1.26172, rotation: 1.91, crack_formation: 0.0964242, crack_opening: 0.825}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-02
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 110 kV, concrete_grade: 300, frost_grade: 100, mode: emergency,
    part: secondary, free_standing: false, M_1: 5.8 tf*m, embedded: true, M_ult: 8.48 tf*m, crack_design: no_cracks,
    reinforcement: high_strength_wire, c_outer: 15.3 mm, c_inner: 15 mm, c_spiral: 15 mm, c_rings: 5.1 mm,
    s_bars: 30.6 mm, h_coat: 0.612 m}
  expect: {M_d: 5800 kgf*m, c_outer_min: 15 mm}
  absent: [M_service, theta]
  checks: {strength: pass, rotation: not_applicable, crack_formation: not_applicable, crack_opening: not_applicable,
    wire_use: pass, concrete: pass, frost: pass, cover_outer: pass, cover_inner: pass, cover_spiral: pass,
    cover_rings: pass, bar_spacing: pass, end_hoops: not_applicable, coating: pass}
  utilization: {strength: 0.683962}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: concrete-pole-03
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 10 kV, concrete_grade: 295, frost_grade: 98, mode: erection,
    M_1: 13.2 tf*m, H: 9.8 m, M_hn: 10.3 tf*m, theta_n: 0.02 rad, n_beams: 1, M_ult: 16.9 tf*m,
    reinforcement: high_strength_wire, M_perm_n: 2.5 tf*m, M_short_n: 6.26 tf*m, M_crc: 11.4 tf*m, a_crc: 0.204 mm,
    c_outer: 10.2 mm, c_inner: 15.3 mm, c_spiral: 15 mm, c_rings: 5 mm, s_bars: 29.4 mm, d_hoop: 8 mm, s_hoop: 50 mm,
    n_hoops: 4, coated: false}
  expect: {M_d: 14520 kgf*m, M_service: 8760 kgf*m, theta: 0.0281942 rad}
  absent: [c_outer_min]
  checks: {strength: pass, rotation: pass, crack_formation: pass, crack_opening: fail, wire_use: fail, concrete: fail,
    frost: pass, cover_outer: undetermined, cover_inner: pass, cover_spiral: pass, cover_rings: pass, bar_spacing: fail,
    end_hoops: pass, coating: pass}
  utilization: {strength: 0.859172, rotation: 1, crack_formation: 0.219298, crack_opening: 1.02}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-04
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 35 kV, concrete_grade: 300, frost_grade: 98, M_1: 17.3 tf*m, H: 17 m,
    M_hn: 13.49 tf*m, h_embed: 2.7 m, weights: [{G: 2120 kgf, z: 15.5 m, f: 0.41 m}, {G: 1520 kgf, z: 5.29 m,
    f: 0.21 m}], M_ult: 20.5 tf*m, crack_design: no_cracks, M_perm_n: 6.27 tf*m, M_short_n: 12 tf*m, M_crc: 14.5 tf*m,
    c_outer: 14.7 mm, c_inner: 15.3 mm, c_spiral: 9.8 mm, c_rings: 4.9 mm, s_bars: 30.6 mm, d_hoop: 8 mm, s_hoop: 51 mm,
    n_hoops: 4, h_coat: 0.612 m}
  expect: {M_d: 19162.5 kgf*m, M_service: 17070 kgf*m, theta: 0.0142049 rad, c_outer_min: 15 mm}
  checks: {strength: pass, rotation: undetermined, crack_formation: fail, crack_opening: not_applicable,
    wire_use: not_applicable, concrete: pass, frost: fail, cover_outer: fail, cover_inner: pass, cover_spiral: fail,
    cover_rings: fail, bar_spacing: pass, end_hoops: fail, coating: pass}
  utilization: {strength: 0.934754, crack_formation: 1.17724}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-05
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 110 kV, concrete_grade: 196, frost_grade: 50, M_1: 21 tf*m, H: 10 m,
    M_hn: 16.38 tf*m, theta_n: 0.02 rad, M_ult: 27.4 tf*m, M_perm_n: 8.35 tf*m, M_short_n: 9.58 tf*m, M_crc: 14.3 tf*m,
    a_crc: 0.2 mm, c_outer: 10 mm, c_inner: 15 mm, c_spiral: 9.8 mm, c_rings: 5.1 mm, s_bars: 29.4 mm, d_hoop: 8.16 mm,
    s_hoop: 49 mm, n_hoops: 4, coated: false, aggressive: true}
  expect: {M_service: 16972 kgf*m}
  absent: [M_d, theta, c_outer_min]
  checks: {strength: undetermined, rotation: fail, crack_formation: pass, crack_opening: pass, wire_use: not_applicable,
    concrete: fail, frost: fail, cover_outer: undetermined, cover_inner: pass, cover_spiral: fail, cover_rings: pass,
    bar_spacing: fail, end_hoops: pass, coating: fail}
  utilization: {rotation: 2, crack_formation: 0.583916, crack_opening: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-06
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 35 kV, concrete_grade: 400, frost_grade: 150, free_standing: false,
    M_1: 3.97 tf*m, M_ult: 6 tf*m, crack_design: no_cracks, M_perm_n: 0.655 tf*m, M_short_n: 2.17 tf*m,
    M_crc: 2.77 tf*m, c_outer: 15 mm, c_inner: 15 mm, c_spiral: 10 mm, c_rings: 5.1 mm, s_bars: 30 mm, d_hoop: 8 mm,
    s_hoop: 49 mm, n_hoops: 1, h_coat: 0.588 m}
  expect: {M_d: 3970 kgf*m, M_service: 2608 kgf*m, c_outer_min: 10 mm}
  absent: [theta]
  checks: {strength: pass, rotation: not_applicable, crack_formation: pass, crack_opening: not_applicable,
    wire_use: not_applicable, concrete: pass, frost: pass, cover_outer: pass, cover_inner: pass, cover_spiral: pass,
    cover_rings: pass, bar_spacing: pass, end_hoops: fail, coating: not_applicable}
  utilization: {strength: 0.661667, crack_formation: 0.941516}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-07
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 1.02 kV, concrete_grade: 147, frost_grade: 50, mode: emergency,
    part: secondary, M_1: 7.46 tf*m, H: 10 m, M_hn: 5.82 tf*m, h_embed: 2.3 m, weights: [{G: 1270 kgf, z: 5.38 m,
    f: 0.11 m}, {G: 4000 kgf, z: 7.98 m, f: 0.074 m}], theta_n: 0.0196 rad, n_beams: 1, M_ult: 10.6 tf*m,
    crack_design: no_cracks, c_outer: 9.8 mm, c_inner: 14.7 mm, c_spiral: 10.2 mm, c_rings: 5 mm, s_bars: 29.4 mm,
    h_coat: 0.588 m}
  expect: {M_d: 9374.2 kgf*m, theta: 0.0315695 rad, c_outer_min: 15 mm}
  absent: [M_service]
  checks: {strength: pass, rotation: pass, crack_formation: not_applicable, crack_opening: not_applicable,
    wire_use: not_applicable, concrete: fail, frost: pass, cover_outer: fail, cover_inner: fail, cover_spiral: pass,
    cover_rings: pass, bar_spacing: fail, end_hoops: not_applicable, coating: fail}
  utilization: {strength: 0.884359, rotation: 0.98}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-08
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 110 kV, concrete_grade: 200, frost_grade: 50, mode: emergency,
    part: secondary, M_1: 18.2 tf*m, H: 10 m, M_hn: 1 tf*m, h_embed: 3 m, weights: [{G: 5 tf, z: 18 m, f: 0.3 m}],
    theta_n: 0.0098 rad, n_beams: 2, M_ult: 23.7 tf*m, reinforcement: high_strength_wire, c_outer: 9.8 mm,
    c_inner: 15 mm, c_spiral: 15.3 mm, c_rings: 5.1 mm, s_bars: 30 mm, h_coat: 0.612 m}
  expect: {M_d: 985000 kgf*m, theta: 9.653 rad, c_outer_min: 15 mm}
  absent: [M_service]
  checks: {strength: fail, rotation: pass, crack_formation: not_applicable, crack_opening: not_applicable,
    wire_use: fail, concrete: pass, frost: fail, cover_outer: fail, cover_inner: pass, cover_spiral: pass,
    cover_rings: pass, bar_spacing: pass, end_hoops: not_applicable, coating: pass}
  utilization: {strength: 41.5612, rotation: 0.49}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-09
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 10 kV, concrete_grade: 196, frost_grade: 49, part: secondary,
    section: other, M_1: 18 tf*m, H: 9.8 m, M_hn: 14.04 tf*m, theta_n: 0.00563 rad, M_ult: 25.5 tf*m,
    crack_design: no_cracks, M_perm_n: 7.06 tf*m, M_short_n: 9.55 tf*m, M_crc: 16.8 tf*m, coated: false}
  expect: {M_d: 19800 kgf*m, M_service: 15655 kgf*m, theta: 0.00793974 rad}
  absent: [c_outer_min]
  checks: {strength: pass, rotation: pass, crack_formation: pass, crack_opening: not_applicable,
    wire_use: not_applicable, concrete: fail, frost: fail, cover_outer: not_applicable, cover_inner: not_applicable,
    cover_spiral: not_applicable, cover_rings: not_applicable, bar_spacing: not_applicable, end_hoops: not_applicable,
    coating: pass}
  utilization: {strength: 0.776471, rotation: 0.563, crack_formation: 0.931845}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-10
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 10 kV, concrete_grade: 150, frost_grade: 49, free_standing: false,
    M_1: 15.4 tf*m, M_ult: 22.9 tf*m, M_perm_n: 3.86 tf*m, M_short_n: 8.82 tf*m, M_crc: 14.2 tf*m, a_crc: 0.196 mm,
    c_outer: 15.3 mm, c_inner: 15 mm, c_spiral: 14.7 mm, c_rings: 5 mm, s_bars: 30 mm, d_hoop: 8 mm, s_hoop: 50 mm,
    n_hoops: 4, coated: false}
  expect: {M_d: 15400 kgf*m, M_service: 11798 kgf*m, c_outer_min: 15 mm}
  absent: [theta]
  checks: {strength: pass, rotation: not_applicable, crack_formation: pass, crack_opening: pass,
    wire_use: not_applicable, concrete: fail, frost: fail, cover_outer: pass, cover_inner: pass, cover_spiral: fail,
    cover_rings: pass, bar_spacing: pass, end_hoops: pass, coating: not_applicable}
  utilization: {strength: 0.672489, crack_formation: 0.271831, crack_opening: 0.98}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-11
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 35 kV, concrete_grade: 400, frost_grade: 98, part: secondary,
    free_standing: false, M_1: 17.9 tf*m, M_ult: 17.9 tf*m, M_perm_n: 5.85 tf*m, M_short_n: 10.7 tf*m, M_crc: 15.1 tf*m,
    a_crc: 0.196 mm, c_outer: 10 mm, c_inner: 15.3 mm, c_spiral: 9.8 mm, c_rings: 4.9 mm, s_bars: 30 mm, h_coat: 0.6 m}
  expect: {M_d: 17900 kgf*m, M_service: 15480 kgf*m, c_outer_min: 15 mm}
  absent: [theta]
  checks: {strength: pass, rotation: not_applicable, crack_formation: pass, crack_opening: pass,
    wire_use: not_applicable, concrete: pass, frost: fail, cover_outer: fail, cover_inner: pass, cover_spiral: fail,
    cover_rings: fail, bar_spacing: pass, end_hoops: not_applicable, coating: not_applicable}
  utilization: {strength: 1, crack_formation: 0.387417, crack_opening: 0.98}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-12
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 34.5 kV, concrete_grade: 150, frost_grade: 150, M_1: 6.62 tf*m,
    H: 8.39 m, M_hn: 5.16 tf*m, theta_n: 0.0102 rad, M_ult: 8.43 tf*m, M_perm_n: 0.491 tf*m, M_short_n: 4.48 tf*m,
    M_crc: 6.62 tf*m, a_crc: 0.0783 mm, c_outer: 10 mm, c_inner: 15 mm, c_spiral: 15 mm, c_rings: 5 mm, s_bars: 30 mm,
    d_hoop: 8.16 mm, s_hoop: 49 mm, n_hoops: 2, h_coat: 0.612 m}
  expect: {M_d: 7282 kgf*m, M_service: 4523 kgf*m, theta: 0.0143947 rad, c_outer_min: 15 mm}
  checks: {strength: pass, rotation: fail, crack_formation: pass, crack_opening: pass, wire_use: not_applicable,
    concrete: fail, frost: pass, cover_outer: fail, cover_inner: pass, cover_spiral: pass, cover_rings: pass,
    bar_spacing: pass, end_hoops: pass, coating: pass}
  utilization: {strength: 0.86382, rotation: 1.02, crack_formation: 0.0741692, crack_opening: 0.3915}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-13
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 34.5 kV, concrete_grade: 196, frost_grade: 100, free_standing: false,
    M_1: 3.68 tf*m, M_ult: 5.71 tf*m, crack_design: no_cracks, reinforcement: high_strength_wire, M_perm_n: 0.38 tf*m,
    M_short_n: 2.51 tf*m, M_crc: 1.8 tf*m, c_outer: 10 mm, c_inner: 14.7 mm, c_spiral: 10 mm, c_rings: 5 mm,
    s_bars: 30.6 mm, d_hoop: 7.84 mm, s_hoop: 51 mm, n_hoops: 2, coated: false}
  expect: {M_d: 3680 kgf*m, M_service: 2639 kgf*m, c_outer_min: 10 mm}
  absent: [theta]
  checks: {strength: pass, rotation: not_applicable, crack_formation: fail, crack_opening: not_applicable,
    wire_use: pass, concrete: fail, frost: pass, cover_outer: pass, cover_inner: fail, cover_spiral: pass,
    cover_rings: pass, bar_spacing: pass, end_hoops: fail, coating: not_applicable}
  utilization: {strength: 0.644483, crack_formation: 1.46611}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-14
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 10 kV, concrete_grade: 400, frost_grade: 100, section: other,
    M_1: 20.1 tf*m, H: 14.5 m, M_hn: 15.68 tf*m, M_ult: 21.3 tf*m, M_perm_n: 1.9 tf*m, M_short_n: 10.8 tf*m,
    M_crc: 6.22 tf*m, a_crc: 0.138 mm, d_hoop: 8 mm, s_hoop: 50 mm, n_hoops: 2, h_coat: 0.6 m}
  expect: {M_service: 11620 kgf*m}
  absent: [M_d, theta, c_outer_min]
  checks: {strength: undetermined, rotation: undetermined, crack_formation: pass, crack_opening: pass,
    wire_use: not_applicable, concrete: pass, frost: pass, cover_outer: not_applicable, cover_inner: not_applicable,
    cover_spiral: not_applicable, cover_rings: not_applicable, bar_spacing: not_applicable, end_hoops: pass,
    coating: pass}
  utilization: {crack_formation: 0.305466, crack_opening: 0.69}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: concrete-pole-15
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 110 kV, concrete_grade: 200, frost_grade: 50, free_standing: false,
    M_1: 6.22 tf*m, embedded: true, M_ult: 8.83 tf*m, reinforcement: high_strength_wire, M_perm_n: 2.46 tf*m,
    M_short_n: 2.66 tf*m, M_crc: 2.46 tf*m, a_crc: 0.231 mm, c_outer: 10 mm, c_inner: 14.7 mm, c_spiral: 14.7 mm,
    c_rings: 5 mm, s_bars: 29.4 mm, d_hoop: 7.84 mm, s_hoop: 50 mm, n_hoops: 4, coated: false}
  expect: {M_d: 6220 kgf*m, M_service: 4854 kgf*m}
  absent: [theta, c_outer_min]
  checks: {strength: pass, rotation: not_applicable, crack_formation: pass, crack_opening: fail, wire_use: fail,
    concrete: fail, frost: fail, cover_outer: undetermined, cover_inner: fail, cover_spiral: fail, cover_rings: pass,
    bar_spacing: fail, end_hoops: fail, coating: pass}
  utilization: {strength: 0.704417, crack_formation: 1, crack_opening: 1.155}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: concrete-pole-16
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 10 kV, part: secondary, section: other, free_standing: false,
    M_1: 1.7 tf*m, M_ult: 2.3 tf*m, concrete_grade: 200, frost_grade: 50, crack_design: no_cracks, M_perm_n: 0.3 tf*m,
    M_short_n: 1.1 tf*m, M_crc: 1.29 tf*m}
  expect: {M_d: 1700 kgf*m, M_service: 1290 kgf*m}
  absent: [theta, c_outer_min]
  checks: {strength: pass, rotation: not_applicable, crack_formation: pass, crack_opening: not_applicable,
    wire_use: not_applicable, concrete: pass, frost: pass, cover_outer: not_applicable, cover_inner: not_applicable,
    cover_spiral: not_applicable, cover_rings: not_applicable, bar_spacing: not_applicable, end_hoops: not_applicable,
    coating: not_applicable}
  utilization: {strength: 0.73913, crack_formation: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: concrete-pole-17-refuses-weights
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 110 kV, concrete_grade: 295, frost_grade: 150, M_1: 22 tf*m,
    H: 9.8 m, M_hn: 1.02 tf*m, h_embed: 3 m, weights: [{G: 5 tf, z: 18 m, f: 0.3 m}], theta_n: 0.0102 rad,
    M_ult: 27.8 tf*m, crack_design: no_cracks, M_perm_n: 7.1 tf*m, M_short_n: 10.5 tf*m, M_crc: 15.1 tf*m,
    c_outer: 15 mm, c_inner: 15 mm, c_spiral: 10.2 mm, c_rings: 5.1 mm, s_bars: 29.4 mm, d_hoop: 7.84 mm, s_hoop: 51 mm,
    n_hoops: 4, h_coat: 0.6 m}
  refuse: weights

- name: concrete-pole-18-refuses-voltage
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 1 kV, concrete_grade: 147, frost_grade: 50, part: secondary,
    free_standing: false, M_1: 7.61 tf*m, M_ult: 12 tf*m, reinforcement: high_strength_wire, M_perm_n: 1.04 tf*m,
    M_short_n: 3.08 tf*m, M_crc: 5.7 tf*m, a_crc: 0.204 mm, c_outer: 15 mm, c_inner: 14.7 mm, c_spiral: 10 mm,
    c_rings: 4.9 mm, s_bars: 30 mm, h_coat: 0.6 m}
  refuse: voltage

- name: no-cover-and-no-hoops
  origin: computed
  member: {kind: powerline.concrete_pole, voltage: 35 kV, c_outer: 0 mm, c_inner: 0 mm, c_spiral: 0 mm, c_rings: 0 mm,
    d_hoop: 0 mm, n_hoops: 0}
  checks: {cover_outer: fail, cover_inner: fail, cover_spiral: fail, cover_rings: fail, end_hoops: fail}
  verdict: fail
