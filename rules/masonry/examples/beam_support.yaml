- name: example-6-hardened
  origin: printed
  source: Example 6
  member: {kind: masonry.beam_support, unit: clay_brick, unit_grade: 100, mortar_grade: 50, h: 0.51 m, b_c: 0.1 m,
    a_1: 0.2 m, spacing: 1.5 m, N: 15 kN, q_beam: 5 kN/m, span: 6.2 m, E_beam: 210000 MPa, I_beam: 1840 cm^4}
  expect: {c: 1500 MPa/m, tan_alpha: 0.0128, a_0: 0.125 m, diagram: triangle, psi: 0.5, d: 1.25, A: 0.14 m^2,
    A_c: 0.0125 m^2, xi: 2, R_c: 3 MPa, N_ult: 23.4 kN}
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass}
  tolerance: 0.005

- name: example-6-fresh
  origin: printed
  source: Example 6
  member: {kind: masonry.beam_support, unit: clay_brick, unit_grade: 100, mortar_grade: 2, xi_1: 2, h: 0.51 m,
    b_c: 0.1 m, a_1: 0.2 m, spacing: 1.5 m, N: 15 kN, q_beam: 5 kN/m, span: 6.2 m, E_beam: 210000 MPa,
    I_beam: 1840 cm^4}
  expect: {R: 0.8 MPa, c: 560 MPa/m, a_0: 0.205 m, diagram: trapezoid, sigma_0: 0.75 MPa, sigma_max: 1.47 MPa,
    psi: 0.51, d: 1.245, A: 0.224 m^2, A_c: 0.02 m^2, xi: 2, R_c: 1.6 MPa, N_ult: 20.3 kN}
  checks: {bearing: pass}
  tolerance: 0.005

- name: example-6-fresh-by-table-21
  origin: computed
  source: Example 6, with the limit that table 21 sets for fresh masonry
  member: {kind: masonry.beam_support, unit: clay_brick, unit_grade: 100, mortar_grade: 2, h: 0.51 m, b_c: 0.1 m,
    a_1: 0.2 m, spacing: 1.5 m, N: 15 kN, q_beam: 5 kN/m, span: 6.2 m, E_beam: 210000 MPa, I_beam: 1840 cm^4}
  expect: {xi_1: 1.2, R_c: 0.96 MPa, psi: 0.51035, N_ult: 12.198 kN}
  checks: {bearing: fail, edge_mesh: fail, no_plate_needed: pass}

- name: beam-built-in
  origin: computed
  source: Manual 4.17
  member: {kind: masonry.beam_support, end: built_in, unit: clay_brick, unit_grade: 100, mortar_grade: 75, h: 510 mm,
    b_c: 200 mm, a_1: 380 mm, N: 16 kN, q_beam: 8 kN/m, span: 4 m}
  expect: {M: 10.667 kN*m, e_0: 666.67 mm, xi: 1.8272, R_c: 3.1062 MPa, N_ult: 20.481 kN}
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass}

- name: kamin-7-beam-seat
  origin: printed
  source: https://scadsoft.com/tests_kamin/en/index/test/7 (SP 15.13330.2012; the hand solution)
  member: {kind: masonry.beam_support, unit: clay_brick, unit_grade: 100, mortar_grade: 50, h: 510 mm, b_c: 100 mm,
    a_1: 200 mm, N: 15 kN, q_beam: 5 kN/m, span: 6.2 m, E_beam: 210000 MPa, I_beam: 1840 cm^4}
  expect: {N_ult: 23.4 kN}
  checks: {bearing: pass}
  tolerance: 0.002

- name: beam-support-triangle
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 75, h: 385 mm, b_c: 135 mm, a_1: 245 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, E_beam: 206000 MPa, I_beam: 3460 cm^4, spacing: 0.65 m}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, c: 1407.41 MPa/m, tan_alpha: 0.0108842, a_0: 161.593 mm,
    diagram: triangle, sigma_0: 1.23768 MPa, sigma_max: 2.47536 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1.25,
    A_c: 0.021815 m^2, A: 0.105035 m^2, xi_1: 2, xi: 1.6886, R_c: 3.20834 MPa, N_ult: 43.7437 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.617231, edge_mesh: 0.771539}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-trapezoid
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 75, h: 385 mm, b_c: 135 mm, a_1: 125 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, E_beam: 206000 MPa, I_beam: 3460 cm^4, unit: ceramic_stone}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, c: 1407.41 MPa/m, tan_alpha: 0.0108842, a_0: 161.593 mm,
    diagram: trapezoid, sigma_0: 1.6 MPa, sigma_max: 2.55741 MPa, sigma_min: 0.642595 MPa, psi: 0.625634, d: 1,
    A_c: 0.016875 m^2, A: 0.113125 m^2, xi_1: 1.5, xi: 1.5, R_c: 2.85 MPa, N_ult: 30.0891 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: fail, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.897335, edge_mesh: 1.12167}
  verdict: fail
  tolerance: 0.00002

- name: beam-support-weak-mortar
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 4, h: 385 mm, b_c: 135 mm, a_1: 245 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, E_beam: 206000 MPa, I_beam: 3460 cm^4, mesh: true}
  expect: {R_table: 1.1 MPa, gamma_c: 1, R: 1.1 MPa, c: 814.815 MPa/m, tan_alpha: 0.0108842, a_0: 212.375 mm,
    diagram: triangle, sigma_0: 0.941732 MPa, sigma_max: 1.88346 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1.25,
    A_c: 0.0286706 m^2, A: 0.192199 m^2, xi_1: 2, xi: 1.88555, R_c: 2.07411 MPa, N_ult: 37.1661 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.726468}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-fresh
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 2, h: 385 mm, b_c: 135 mm, a_1: 245 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, E_beam: 206000 MPa, I_beam: 3460 cm^4, xi_1: 1.1}
  expect: {R_table: 0.9 MPa, gamma_c: 1, R: 0.9 MPa, c: 466.667 MPa/m, tan_alpha: 0.0108842, a_0: 280.626 mm,
    diagram: trapezoid, sigma_0: 0.816327 MPa, sigma_max: 1.43854 MPa, sigma_min: 0.194114 MPa, psi: 0.567469,
    d: 1.21627, A_c: 0.033075 m^2, A: 0.221725 m^2, xi_1: 1.1, xi: 1.1, R_c: 0.99 MPa, N_ult: 22.5999 kN}
  absent: [M, e_0]
  checks: {bearing: fail, edge_mesh: fail, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 1.1947, edge_mesh: 1.49337}
  verdict: fail
  tolerance: 0.00002

- name: beam-support-thawing
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 0, h: 385 mm, b_c: 135 mm, a_1: 385 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, E_beam: 206000 MPa, I_beam: 3460 cm^4}
  expect: {R_table: 0.7 MPa, gamma_c: 1, R: 0.7 MPa, c: 362.963 MPa/m, tan_alpha: 0.0108842, a_0: 318.2 mm,
    diagram: triangle, sigma_0: 0.628535 MPa, sigma_max: 1.25707 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1.25,
    A_c: 0.0429571 m^2, A: 0.287971 m^2, xi_1: 1.2, xi: 1.2, R_c: 0.84 MPa, N_ult: 22.5525 kN}
  absent: [M, e_0]
  checks: {bearing: fail, edge_mesh: fail, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 1.19721, edge_mesh: 1.49651}
  verdict: fail
  tolerance: 0.00002

- name: beam-support-built-in
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 125, mortar_grade: 75, h: 385 mm, b_c: 135 mm, a_1: 245 mm, N: 27 kN,
    q_beam: 9.3 kN/m, span: 5.85 m, end: built_in}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, M: 26.5224 kN*m, e_0: 982.312 mm, A_c: 0.033075 m^2,
    A: 0.221725 m^2, xi_1: 2, xi: 1.88555, R_c: 3.58255 MPa, N_ult: 4.729 kN}
  absent: [c, tan_alpha, a_0, diagram, sigma_0, sigma_max, sigma_min, psi, d]
  checks: {bearing: fail, edge_mesh: fail, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 5.70946, edge_mesh: 7.13682}
  verdict: fail
  tolerance: 0.00002

- name: beam-support-seat-just-useful
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm, N: 60 kN,
    tan_alpha: 0.005}
  expect: {R_table: 1.5 MPa, gamma_c: 1, R: 1.5 MPa, c: 348.837 MPa/m, tan_alpha: 0.005, a_0: 400 mm, diagram: triangle,
    sigma_0: 0.348837 MPa, sigma_max: 0.697674 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1.25, A_c: 0.172 m^2, A: 0.684 m^2,
    xi_1: 2, xi: 1.58432, R_c: 2.37648 MPa, N_ult: 255.471 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.23486, edge_mesh: 0.293575}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-seat-just-short
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm,
    N: 60.1 kN, tan_alpha: 0.005}
  expect: {R_table: 1.5 MPa, gamma_c: 1, R: 1.5 MPa, c: 348.837 MPa/m, tan_alpha: 0.005, a_0: 400.333 mm,
    diagram: trapezoid, sigma_0: 0.349419 MPa, sigma_max: 0.698256 MPa, sigma_min: 0.000581395 MPa, psi: 0.500416,
    d: 1.24979, A_c: 0.172 m^2, A: 0.684 m^2, xi_1: 2, xi: 1.58432, R_c: 2.37648 MPa, N_ult: 255.642 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.235095, edge_mesh: 0.293869}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-greatest-reaction
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm,
    N: 100 kN, tan_alpha: 0.0031}
  expect: {R_table: 1.5 MPa, gamma_c: 1, R: 1.5 MPa, c: 348.837 MPa/m, tan_alpha: 0.0031, a_0: 655.826 mm,
    diagram: trapezoid, sigma_0: 0.581395 MPa, sigma_max: 0.797674 MPa, sigma_min: 0.365116 MPa, psi: 0.728863,
    d: 1.13557, A_c: 0.172 m^2, A: 0.684 m^2, xi_1: 2, xi: 1.58432, R_c: 2.37648 MPa, N_ult: 338.315 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.295582, edge_mesh: 0.369478}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-needs-a-plate
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm,
    N: 100.1 kN, tan_alpha: 0.0031}
  expect: {R_table: 1.5 MPa, gamma_c: 1, R: 1.5 MPa, c: 348.837 MPa/m, tan_alpha: 0.0031, a_0: 656.154 mm,
    diagram: trapezoid, sigma_0: 0.581977 MPa, sigma_max: 0.798256 MPa, sigma_min: 0.365698 MPa, psi: 0.72906,
    d: 1.13547, A_c: 0.172 m^2, A: 0.684 m^2, xi_1: 2, xi: 1.58432, R_c: 2.37648 MPa, N_ult: 338.377 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: fail, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.295824, edge_mesh: 0.369779}
  verdict: fail
  tolerance: 0.00002

- name: beam-support-cantilever
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm, N: 13 kN,
    end: built_in, M: 17.7 kN*m}
  expect: {R_table: 1.5 MPa, gamma_c: 1, R: 1.5 MPa, M: 17.7 kN*m, e_0: 1361.54 mm, A_c: 0.172 m^2, A: 0.684 m^2,
    xi_1: 2, xi: 1.58432, R_c: 2.37648 MPa, N_ult: 19.0801 kN}
  absent: [c, tan_alpha, a_0, diagram, sigma_0, sigma_max, sigma_min, psi, d]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.681339, edge_mesh: 0.851673}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-past-the-wall
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 641 mm, N: 13 kN,
    tan_alpha: 0.0031}
  refuse: a_1

- name: beam-support-sp15-large-stones
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 400 mm,
    edition: sp15_2020, unit: large_ceramic_stone, void_percent: 50, N: 43 kN, tan_alpha: 0.0071}
  expect: {R_table: 1.8 MPa, gamma_c: 0.8, R: 1.44 MPa, c: 334.884 MPa/m, tan_alpha: 0.0071, a_0: 290.027 mm,
    diagram: triangle, sigma_0: 0.344795 MPa, sigma_max: 0.68959 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1,
    A_c: 0.124712 m^2, A: 0.495947 m^2, xi_1: 1.1, xi: 1.1, R_c: 1.584 MPa, N_ult: 98.7717 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: pass, seat_splitting: not_applicable}
  utilization: {bearing: 0.435347, edge_mesh: 0.544184}
  verdict: pass
  tolerance: 0.00002

- name: beam-support-sp15-short-seat
  origin: computed
  source: Manual 4.14-4.17
  member: {kind: masonry.beam_support, unit_grade: 100, mortar_grade: 50, h: 640 mm, b_c: 430 mm, a_1: 240 mm,
    edition: sp15_2020, unit: large_ceramic_stone, void_percent: 50, N: 23 kN, tan_alpha: 0.0071, mesh: true}
  expect: {R_table: 1.8 MPa, gamma_c: 0.8, R: 1.44 MPa, c: 334.884 MPa/m, tan_alpha: 0.0071, a_0: 212.114 mm,
    diagram: triangle, sigma_0: 0.252169 MPa, sigma_max: 0.504337 MPa, sigma_min: 0 MPa, psi: 0.5, d: 1,
    A_c: 0.0912088 m^2, A: 0.362714 m^2, xi_1: 1.1, xi: 1.1, R_c: 1.584 MPa, N_ult: 72.2374 kN}
  absent: [M, e_0]
  checks: {bearing: pass, edge_mesh: pass, no_plate_needed: pass, seat_depth: fail, seat_splitting: pass}
  utilization: {bearing: 0.318395}
  verdict: fail
  tolerance: 0.00002
