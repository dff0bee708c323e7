- name: example-11-section
  origin: printed
  source: Example 11, wall 1 (the parts are restored from its arithmetic)
  member: {kind: masonry.shear_wall, h: 0.64 m, l: 9.62 m, parts: [{b: 0.64 m, t: 1.10 m}, {b: 1.74 m, t: 0.64 m},
    {b: 0.64 m, t: 4.77 m}, {b: 4.79 m, t: 0.64 m}, {b: 0.64 m, t: 2.47 m}]}
  expect: {A: 9.5 m^2, y_0: 5.12 m, I: 65 m^4}
  tolerance: 0.01

- name: shear-wall
  origin: computed
  source: Manual 7.8, 7.11, 7.12
  member: {kind: masonry.shear_wall, unit_grade: 100, mortar_grade: 50, h: 380 mm, l: 6 m, height: 2.8 m, shape: tee,
    parts: [{b: 2.4 m, t: 0.51 m, E_ratio: 0.75}, {b: 0.38 m, t: 5.745 m}], N: 1800 kN, Q: 260 kN, A_f: 0.918 m^2,
    y_f: 2.2 m, h_lintel: 0.6 m, l_lintel: 1 m}
  expect: {A: 3.1011 m^2, y_0: 2.4567 m, I: 12.345 m^4, K_shear: 1.4802, sigma_0: 0.5224 MPa, R_tq: 0.27765 MPa,
    Q_ult: 468.91 kN, T_flange: 119.09 kN, T_flange_ult: 691.6 kN, T_lintel: 163.8 kN, T_lintel_ult: 11.4 kN}
  checks: {principal_tension: pass, flange_shear: pass, lintel: fail}

- name: shear-wall-rectangle
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: rectangle}
  expect: {A: 2.2325 m^2, nu: 1.5, R_tw: 0.12 MPa, sigma_0: 0.552296 MPa, R_tq: 0.284034 MPa, Q_ult: 422.738 kN}
  absent: [y_0, I, K_shear, R_stq, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: not_applicable, lintel: not_applicable}
  utilization: {principal_tension: 0.669446}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-i-section
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: i_section, parts: [{b: 1.9 m, t: 0.51 m, E_ratio: 0.8}, {b: 0.38 m, t: 5.3 m},
    {b: 2.7 m, t: 0.64 m, E_ratio: 1.15}], A_f: 1.987 m^2, y_f: 2.25 m, h_lintel: 1.3 m, l_lintel: 0.9 m,
    unit: hollow_clay_brick}
  expect: {A: 4.7764 m^2, y_0: 3.92418 m, I: 26.0806 m^4, K_shear: 2.03764, nu: 1.15, R_tw: 0.15 MPa,
    sigma_0: 0.258144 MPa, R_tq: 0.24743 MPa, Q_ult: 480.337 kN, R_sq: 0.65 MPa, T_flange: 152.813 kN,
    T_flange_ult: 778.05 kN, T_lintel: 174.497 kN, T_lintel_ult: 49.4 kN, M_lintel: 78.5235 kN*m}
  absent: [R_stq]
  checks: {principal_tension: pass, flange_shear: pass, lintel: fail}
  utilization: {principal_tension: 0.58917, flange_shear: 0.196405, lintel: 3.53232}
  verdict: fail
  tolerance: 0.00002

- name: shear-wall-tee-by-its-properties
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: tee, A: 3.3 m^2, I: 12.7 m^4, A_f: 0.97 m^2, y_f: 2.1 m, R_sq: 0.31 MPa,
    h_lintel: 0.45 m, l_lintel: 1.5 m}
  expect: {A: 3.3 m^2, I: 12.7 m^4, nu: 1.35, R_tw: 0.12 MPa, sigma_0: 0.373636 MPa, R_tq: 0.243385 MPa,
    Q_ult: 402.487 kN, R_sq: 0.31 MPa, T_flange: 142.983 kN, T_flange_ult: 371.07 kN, T_lintel: 204.844 kN,
    T_lintel_ult: 4.275 kN, M_lintel: 153.633 kN*m}
  absent: [y_0, K_shear, R_stq]
  checks: {principal_tension: pass, flange_shear: pass, lintel: fail}
  utilization: {principal_tension: 0.703128, flange_shear: 0.385326, lintel: 47.9167}
  verdict: fail
  tolerance: 0.00002

- name: shear-wall-part-in-tension
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, A_c: 1.63 m^2, nu: 1.27}
  expect: {A: 2.2325 m^2, nu: 1.27, R_tw: 0.12 MPa, sigma_0: 0.756442 MPa, R_tq: 0.324304 MPa, Q_ult: 416.233 kN}
  absent: [y_0, I, K_shear, R_stq, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: not_applicable, lintel: not_applicable}
  utilization: {principal_tension: 0.679908}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-flanges-in-the-compressed-area
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: i_section, A: 4.4 m^2, A_c: 3.1 m^2}
  expect: {A: 4.4 m^2, nu: 1.15, R_tw: 0.12 MPa, sigma_0: 0.397742 MPa, R_tq: 0.249257 MPa, Q_ult: 483.884 kN}
  absent: [y_0, I, K_shear, R_stq, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: not_applicable, lintel: not_applicable}
  utilization: {principal_tension: 0.584851}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-light-bars
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, mu: 0.03}
  expect: {A: 2.2325 m^2, nu: 1.5, R_tw: 0.12 MPa, sigma_0: 0.552296 MPa, R_tq: 0.284034 MPa, R_stq: 0.204539 MPa,
    Q_ult: 422.738 kN}
  absent: [y_0, I, K_shear, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: not_applicable, lintel: not_applicable}
  utilization: {principal_tension: 0.669446}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-heavy-bars
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 610 kN, mu: 0.17, steel: Bp_I, d_s: 4 mm}
  expect: {A: 2.2325 m^2, nu: 1.5, R_tw: 0.12 MPa, sigma_0: 0.552296 MPa, R_tq: 0.284034 MPa, R_stq: 0.853065 MPa,
    Q_ult: 1269.64 kN}
  absent: [y_0, I, K_shear, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: not_applicable, lintel: not_applicable}
  utilization: {principal_tension: 0.480449}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-rubble
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, mortar_grade: 25, h: 600 mm, l: 5.875 m, height: 3.15 m, N: 1370 kN, Q: 283 kN,
    unit: rubble, shape: tee, A: 4.3 m^2, I: 15.1 m^4, A_f: 0.97 m^2, y_f: 2.1 m, h_lintel: 0.45 m, l_lintel: 1.5 m}
  expect: {A: 4.3 m^2, I: 15.1 m^4, nu: 1.35, R_tw: 0.08 MPa, sigma_0: 0.286744 MPa, R_tq: 0.171288 MPa,
    Q_ult: 447.252 kN, R_sq: 0.16 MPa, T_flange: 120.257 kN, T_flange_ult: 302.4 kN, T_lintel: 204.844 kN,
    T_lintel_ult: 3.24 kN, M_lintel: 153.633 kN*m}
  absent: [y_0, K_shear, R_stq]
  checks: {principal_tension: pass, flange_shear: pass, lintel: fail}
  utilization: {principal_tension: 0.632753, flange_shear: 0.397676, lintel: 63.2234}
  verdict: fail
  tolerance: 0.00002

- name: shear-wall-section-alone
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, h: 380 mm, l: 5.875 m, height: 3.15 m, parts: [{b: 1.9 m, t: 0.51 m, E_ratio: 0.8},
    {b: 0.38 m, t: 5.3 m}, {b: 2.7 m, t: 0.64 m, E_ratio: 1.15}], A_f: 1.987 m^2, h_lintel: 1.3 m, mu: 0.1}
  expect: {A: 4.7764 m^2, y_0: 3.92418 m, I: 26.0806 m^4, K_shear: 2.03764, nu: 1.5}
  absent: [R_tw, sigma_0, R_tq, R_stq, Q_ult, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: not_applicable, flange_shear: not_applicable, lintel: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: shear-wall-tee-with-no-area
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: tee}
  refuse: A
  checks: {principal_tension: undetermined, flange_shear: not_applicable, lintel: not_applicable}

- name: shear-wall-flange-with-no-second-moment
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, shape: tee, A: 3.3 m^2, A_f: 0.97 m^2, y_f: 2.1 m}
  refuse: I
  checks: {principal_tension: pass, flange_shear: undetermined, lintel: not_applicable}

- name: shear-wall-sp15
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 100, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, edition: sp15_2020, mu: 0.17, steel: A400, shape: tee, A: 3.3 m^2, I: 12.7 m^4,
    A_f: 0.97 m^2, y_f: 2.1 m}
  expect: {A: 3.3 m^2, I: 12.7 m^4, nu: 1.35, R_tw: 0.12 MPa, sigma_0: 0.373636 MPa, R_tq: 0.243385 MPa,
    R_stq: 0.570088 MPa, Q_ult: 942.757 kN, R_sq: 0.55 MPa, T_flange: 142.983 kN, T_flange_ult: 658.35 kN}
  absent: [y_0, K_shear, T_lintel, T_lintel_ult, M_lintel]
  checks: {principal_tension: pass, flange_shear: pass, lintel: not_applicable}
  utilization: {principal_tension: 0.300183, flange_shear: 0.217184}
  verdict: pass
  tolerance: 0.00002

- name: shear-wall-sp15-large-stones
  origin: computed
  source: SNiP 6.11-6.15
  member: {kind: masonry.shear_wall, unit_grade: 125, mortar_grade: 50, h: 380 mm, l: 5.875 m, height: 3.15 m,
    N: 1370 kN, Q: 283 kN, edition: sp15_2020, unit: large_ceramic_stone}
  refuse: unit
  checks: {principal_tension: undetermined, flange_shear: not_applicable, lintel: not_applicable}

- name: shear-wall-given-strength
  origin: computed
  source: SNiP 6.12
  member: {kind: masonry.shear_wall, mortar_grade: 50, R: 9 MPa, alpha: 1500, h: 380 mm, l: 5.7 m, N: 1100 kN,
    Q: 200 kN}
  expect: {R_tq: 0.263149 MPa, Q_ult: 379.988 kN}
  verdict: pass
  warnings: [strength_unused, stiffness_unused]
  tolerance: 0.00002
