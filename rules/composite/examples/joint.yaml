# Expected values come from a separate program, written apart from the engine.
- name: joint-smooth
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B35, concrete_2: B20, edition: sp63_2018, gamma_b3: 0.85, b_sh: 422 mm,
    l_sh: 1620 mm, surface: smooth, A_sj: 1220 mm^2, steel_j: K1400}
  expect: {R_b1: 19.5 MPa, R_b2: 9.775 MPa, R_bt1: 1.3 MPa, R_bt2: 0.9 MPa, A_bj: 683640 mm^2, Q_sh_b: 307.638 kN,
    Q_sh_s: 1284.66 kN, Q_sh: 949.968 kN, N_sh: 7170.58 kN, N_sh_t: 1427.4 kN}
  checks: {concrete_class: pass, shear: not_applicable, compression: not_applicable, tension: not_applicable,
    shear_tension: not_applicable}
  tolerance: 0.00002

- name: joint-rough
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B55, concrete_2: B40, b_sh: 353 mm, l_sh: 1090 mm, surface: rough,
    A_sj: 1460 mm^2, steel_j: Bp1500, Q_j: 756 kN, N_j: 6010 kN}
  expect: {R_b1: 30 MPa, R_b2: 22 MPa, R_bt1: 1.7 MPa, R_bt2: 1.4 MPa, A_bj: 384770 mm^2, Q_sh_b: 538.678 kN,
    Q_sh_s: 2657.2 kN, Q_sh: 3052.67 kN, N_sh: 9048.94 kN, N_sh_t: 1898 kN}
  checks: {concrete_class: pass, shear: pass, compression: pass, tension: not_applicable, shear_tension: not_applicable}
  utilization: {shear: 0.247652, compression: 0.664166}
  tolerance: 0.00002

- name: joint-rough-2
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B55, concrete_2: B40, b_sh: 469 mm, l_sh: 1580 mm, surface: rough,
    A_sj: 4130 mm^2, steel_j: K1600, Q_j: 705 kN, N_j: 4780 kN}
  expect: {R_b1: 30 MPa, R_b2: 22 MPa, R_bt1: 1.7 MPa, R_bt2: 1.4 MPa, A_bj: 741020 mm^2, Q_sh_b: 1037.43 kN,
    Q_sh_s: 8036.98 kN, Q_sh: 5181.86 kN, N_sh: 17954.4 kN, N_sh_t: 5740.7 kN}
  checks: {concrete_class: pass, shear: pass, compression: pass, tension: not_applicable, shear_tension: not_applicable}
  utilization: {shear: 0.136052, compression: 0.266229}
  tolerance: 0.00002

- name: joint-smooth-2
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B80, concrete_2: B80, b_sh: 156 mm, l_sh: 931 mm, surface: smooth,
    A_sj: 737 mm^2, steel_j: K1700, Q_j: 395 kN, N_j: -134 kN}
  expect: {R_b1: 41 MPa, R_b2: 41 MPa, R_bt1: 2.1 MPa, R_bt2: 2.1 MPa, A_bj: 145236 mm^2, Q_sh_b: 152.498 kN,
    Q_sh_s: 2282.86 kN, Q_sh: 609.991 kN, N_sh: 6249.48 kN, N_sh_t: 1087.08 kN, u_combined: 0.770817}
  checks: {concrete_class: pass, shear: pass, tension: pass, shear_tension: pass, compression: not_applicable}
  utilization: {shear: 0.64755, tension: 0.123267, shear_tension: 0.770817}
  tolerance: 0.00002

- name: joint-rough-3
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B90, concrete_2: B100, edition: sp63_2018, b_sh: 383 mm, l_sh: 1840 mm,
    surface: rough, Q_j: 1000 kN, N_j: 31900 kN, gamma_jw: 0.55}
  expect: {R_b1: 44 MPa, R_b2: 47.5 MPa, R_bt1: 2.15 MPa, R_bt2: 2.2 MPa, A_bj: 704720 mm^2, Q_sh_b: 1515.15 kN,
    Q_sh_s: 0 kN, Q_sh: 1515.15 kN, N_sh: 31007.7 kN, N_sh_t: 378.787 kN}
  checks: {concrete_class: pass, shear: pass, compression: fail, tension: not_applicable, shear_tension: not_applicable}
  utilization: {shear: 0.660002, compression: 1.02878}
  tolerance: 0.00002

- name: joint-smooth-3
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B45, concrete_2: B25, edition: sp63_2018, b_sh: 297 mm, l_sh: 1820 mm,
    surface: smooth, n_key: 5, b_key: 217 mm, h_key: 19 mm, l_key: 148 mm, A_sj: 3770 mm^2, steel_j: A600, Q_j: 211 kN,
    N_j: 678 kN}
  expect: {R_b1: 25 MPa, R_b2: 14.5 MPa, R_bt1: 1.5 MPa, R_bt2: 1.05 MPa, Q_sh_n: 179.351 kN, A_bj: 540540 mm^2,
    Q_sh_b: 283.784 kN, Q_sh_s: 2058.42 kN, Q_sh: 2148.1 kN, N_sh: 9345.83 kN, N_sh_t: 1960.4 kN}
  checks: {concrete_class: pass, shear: pass, compression: pass, tension: not_applicable, shear_tension: not_applicable}
  utilization: {shear: 0.0982266, compression: 0.0725457}
  tolerance: 0.00002

- name: joint-smooth-4
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B55, concrete_2: B35, b_sh: 299 mm, l_sh: 855 mm, surface: smooth,
    Q_j: 508 kN, N_j: -15.1 kN, gamma_jw: 0.55}
  expect: {R_b1: 30 MPa, R_b2: 19.5 MPa, R_bt1: 1.7 MPa, R_bt2: 1.3 MPa, A_bj: 255645 mm^2, Q_sh_b: 166.169 kN,
    Q_sh_s: 0 kN, Q_sh: 166.169 kN, N_sh: 4985.08 kN, N_sh_t: 0 kN}
  checks: {concrete_class: pass, shear: fail, tension: fail, shear_tension: fail, compression: not_applicable}
  utilization: {shear: 3.05712}
  tolerance: 0.00002

- name: joint-smooth-5
  origin: computed
  source: 5.1.28-5.1.31
  member: {kind: composite.joint, concrete_1: B40, concrete_2: B20, edition: sp63_2018, load_duration: long,
    b_sh: 299 mm, l_sh: 937 mm, surface: smooth, A_sj: 2020 mm^2, steel_j: Bp1500, N_j: 1890 kN}
  expect: {R_b1: 19.8 MPa, R_b2: 10.35 MPa, R_bt1: 1.26 MPa, R_bt2: 0.81 MPa, A_bj: 280163 mm^2, Q_sh_b: 113.466 kN,
    Q_sh_s: 2045.25 kN, Q_sh: 1470.38 kN, N_sh: 3909.69 kN, N_sh_t: 2525 kN}
  checks: {concrete_class: pass, compression: pass, shear: not_applicable, tension: not_applicable,
    shear_tension: not_applicable}
  utilization: {compression: 0.483415}
  tolerance: 0.00002

- name: compression-0-39
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 1126.1835 kN}
  expect: {Q_sh: 958.009 kN}
  checks: {shear: pass, compression: pass}
  utilization: {shear: 0.427971, compression: 0.39}
  tolerance: 0.00002

- name: compression-0-41
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 1183.9365 kN}
  expect: {Q_sh: 976.779 kN}
  checks: {shear: pass, compression: pass}
  utilization: {shear: 0.419747, compression: 0.41}
  tolerance: 0.00002

- name: compression-0-59
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 1703.7135 kN}
  expect: {Q_sh: 976.779 kN}
  checks: {shear: pass, compression: pass}
  utilization: {shear: 0.419747, compression: 0.59}
  tolerance: 0.00002

- name: compression-0-61
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 1761.4665 kN}
  expect: {Q_sh: 958.009 kN}
  checks: {shear: pass, compression: pass}
  utilization: {shear: 0.427971, compression: 0.61}
  tolerance: 0.00002

- name: compression-1
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 2887.65 kN}
  expect: {Q_sh: 225.99 kN}
  checks: {shear: fail, compression: pass}
  utilization: {shear: 1.81424, compression: 1}
  tolerance: 0.00002

- name: compression-1-01
  origin: computed
  source: 5.1.28, (5.66)-(5.68)
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 410 kN, N_j: 2916.5265 kN}
  expect: {Q_sh: 225.99 kN}
  checks: {shear: fail, compression: fail}
  utilization: {shear: 1.81424, compression: 1.01}
  tolerance: 0.00002

- name: smooth-in-tension
  origin: computed
  source: 5.1.30, 5.1.31
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: smooth,
    Q_j: 41 kN, N_j: -3 kN}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, A_bj: 251100 mm^2, Q_sh_b: 112.995 kN,
    Q_sh_s: 0 kN, Q_sh: 112.995 kN, N_sh: 2887.65 kN, N_sh_t: 0 kN}
  checks: {concrete_class: pass, shear: pass, tension: fail, shear_tension: fail, compression: not_applicable}
  utilization: {shear: 0.362848}
  tolerance: 0.00002

- name: rough-in-tension
  origin: computed
  source: 5.1.30, 5.1.31
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 41 kN, N_j: -23 kN}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, A_bj: 251100 mm^2, Q_sh_b: 225.99 kN,
    Q_sh_s: 0 kN, Q_sh: 225.99 kN, N_sh: 2887.65 kN, N_sh_t: 56.4975 kN, u_combined: 0.588522}
  checks: {concrete_class: pass, shear: pass, tension: pass, shear_tension: pass, compression: not_applicable}
  utilization: {shear: 0.181424, tension: 0.407098, shear_tension: 0.588522}
  tolerance: 0.00002

- name: one-key
  origin: computed
  source: "5.1.28"
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 41 kN, n_key: 1, b_key: 230 mm, h_key: 17 mm, l_key: 170 mm}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, Q_sh_n: 44.965 kN, A_bj: 251100 mm^2,
    Q_sh_b: 225.99 kN, Q_sh_s: 0 kN, Q_sh: 44.965 kN, N_sh: 2887.65 kN, N_sh_t: 56.4975 kN}
  checks: {concrete_class: pass, shear: pass, compression: not_applicable, tension: not_applicable,
    shear_tension: not_applicable}
  utilization: {shear: 0.91182}
  tolerance: 0.00002

- name: tension-alone
  origin: computed
  source: "5.1.30"
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    N_j: -23 kN}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, A_bj: 251100 mm^2, Q_sh_b: 225.99 kN,
    Q_sh_s: 0 kN, Q_sh: 225.99 kN, N_sh: 2887.65 kN, N_sh_t: 56.4975 kN}
  checks: {concrete_class: pass, tension: pass, shear: not_applicable, compression: not_applicable,
    shear_tension: not_applicable}
  utilization: {tension: 0.407098}
  absent: [u_combined]
  tolerance: 0.00002
