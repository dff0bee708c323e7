- name: example-7
  origin: printed
  source: Example 7 (grade 50 mortar counted as 25 at 7-10 days)
  member: {kind: masonry.bearing_plate, unit: clay_brick, unit_grade: 75, mortar_grade: 25, scheme: pilaster, h: 0.38 m,
    b_c: 0.51 m, l_c: 0.64 m, t_plate: 0.22 m, E_b: 26500 MPa, a_1: 0.32 m, b_load: 0.2 m, l_element: 0.77 m, N: 250 kN}
  expect: {R: 1.1 MPa, E_p: 22500 MPa, E: 1100 MPa, H_0: 0.52 m, row_l: 2, sigma_0: 0.885 MPa, sigma_1: 0.65 MPa,
    psi_1: 0.87, row_b: 8, sigma_0b: 0.83 MPa, sigma_1b: 0.703 MPa, psi_2: 0.92, psi: 0.8, d: 1.1, xi: 1,
    A_c: 0.326 m^2, N_ult: 316 kN}
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass}
  tolerance: 0.012

- name: plate-loaded-off-centre
  origin: computed
  source: Manual 4.18-4.22
  member: {kind: masonry.bearing_plate, unit: clay_brick, unit_grade: 100, mortar_grade: 50, scheme: beam_row,
    h: 510 mm, b_c: 500 mm, l_c: 380 mm, t_plate: 220 mm, E_b: 23000 MPa, l_1: 150 mm, pad_offset: 110 mm,
    b_load: 200 mm, N: 180 kN}
  expect: {a_1: 160 mm, H_0: 452.28 mm, row_l: 3, sigma_0: 1.082 MPa, sigma_1: 1.3204 MPa, sigma_2: 0.44353 MPa,
    psi_1: 0.71749, psi_2: 0.91311, xi: 1.4486, N_ult: 317.12 kN, sigma_max: 1.446 MPa, sigma_edge: 0.85722 MPa}
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: pass}

- name: bearing-plate-central
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 195 mm, l_element: 640 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 195 mm, row_l: 2, row_b: 8, sigma_0: 0.904361 MPa, sigma_1: 0.769563 MPa, sigma_2: 0.769563 MPa, l_eff: 390 mm,
    psi_1: 0.925473, beta: 0.337086, sigma_0b: 0.932063 MPa, sigma_1b: 0.741861 MPa, b_eff: 530 mm, psi_2: 0.897967,
    psi: 0.831044, sigma_max: 1.00712 MPa, sigma_edge: 0.769563 MPa, d: 1.08448, A_c: 0.2067 m^2, A: 0.7059 m^2,
    xi_1: 2, xi: 1.50592, R_c: 2.56006 MPa, N_ult: 476.909 kN, nu_split: 0.609375, sigma_t: 0.0948693 MPa,
    sigma_t_lim: 0.45 MPa, h_split: 87.3834 mm, T_split: 2.19685 kN}
  checks: {bearing: pass, edge_mesh: pass, splitting: pass, plate_stress: pass, plate_edge: pass, plate_thickness: pass,
    pad_position: not_applicable}
  utilization: {bearing: 0.362753, edge_mesh: 0.453441, splitting: 0.210821, plate_stress: 0.245873,
    plate_edge: 0.452684}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-towards-the-span
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, l_1: 165 mm, pad_offset: 100 mm,
    spacing: 1.1 m}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 155 mm, row_l: 3, row_b: 8, sigma_0: 1.00246 MPa, sigma_1: 1.27673 MPa, sigma_2: 0.27225 MPa, l_eff: 390 mm,
    psi_1: 0.655553, beta: 0.337086, sigma_0b: 0.932063 MPa, sigma_1b: 0.741861 MPa, b_eff: 530 mm, psi_2: 0.897967,
    psi: 0.588665, sigma_max: 1.4218 MPa, sigma_edge: 0.741861 MPa, d: 1.20567, A_c: 0.2067 m^2, A: 0.429 m^2, xi_1: 2,
    xi: 1.27557, R_c: 2.16848 MPa, N_ult: 318.12 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: pass}
  utilization: {bearing: 0.54382, edge_mesh: 0.679775, plate_stress: 0.409792, plate_edge: 0.436389}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-towards-the-back
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 900 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 235 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 235 mm, row_l: 3, row_b: 8, sigma_0: 0.590337 MPa, sigma_1: 0.75185 MPa, sigma_2: 0.160325 MPa, l_eff: 390 mm,
    psi_1: 0.655553, beta: 0.57241, sigma_0b: 0.65437 MPa, sigma_1b: 0.331385 MPa, b_eff: 900 mm, psi_2: 0.753209,
    psi: 0.493768, sigma_max: 0.998196 MPa, sigma_edge: 0.75185 MPa, d: 1.25312, A_c: 0.351 m^2, A: 0.8502 m^2, xi_1: 2,
    xi: 1.34299, R_c: 2.28308 MPa, N_ult: 495.84 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: not_applicable}
  utilization: {bearing: 0.348903, edge_mesh: 0.436128, plate_stress: 0.27326, plate_edge: 0.442265}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-no-pad
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 219 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100.1 kN, l_1: 250 mm, mesh: true}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 438 mm, s: 688.009 mm,
    a_1: 70 mm, row_l: 4, row_b: 8, sigma_0: 1.21505 MPa, sigma_1: 1.77498 MPa, sigma_2: 0 MPa, l_eff: 208.622 mm,
    psi_1: 0.51004, beta: 0.338438, sigma_0b: 0.539746 MPa, sigma_1b: 0.428808 MPa, b_eff: 530 mm, psi_2: 0.897231,
    psi: 0.457624, sigma_max: 1.97829 MPa, sigma_edge: 0.428808 MPa, d: 1.27119, A_c: 0.11057 m^2, A: 0.377606 m^2,
    xi_1: 2, xi: 1.50592, R_c: 2.56006 MPa, N_ult: 164.666 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: fail, pad_position: not_applicable}
  utilization: {bearing: 0.607897, plate_stress: 0.482969, plate_edge: 0.25224}
  verdict: fail
  tolerance: 0.00002

- name: bearing-plate-pad-too-near
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 140 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100 kN, l_1: 75 mm, pad_offset: 99 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 280 mm, s: 439.823 mm,
    a_1: 124 mm, row_l: 4, row_b: 8, sigma_0: 0.745093 MPa, sigma_1: 0.91367 MPa, sigma_2: 0 MPa, l_eff: 354.403 mm,
    psi_1: 0.582689, beta: 0.495491, sigma_0b: 0.60257 MPa, sigma_1b: 0.365016 MPa, b_eff: 530 mm, psi_2: 0.802883,
    psi: 0.467831, sigma_max: 1.13799 MPa, sigma_edge: 0.365016 MPa, d: 1.26608, A_c: 0.187834 m^2, A: 0.64147 m^2,
    xi_1: 2, xi: 1.50592, R_c: 2.56006 MPa, N_ult: 284.823 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: fail}
  utilization: {bearing: 0.351095, edge_mesh: 0.438869, plate_stress: 0.277822, plate_edge: 0.214715}
  verdict: fail
  tolerance: 0.00002

- name: bearing-plate-too-thin
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 139 mm, E_b: 24000 MPa, b_load: 190 mm, N: 61 kN, a_1: 330 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 278 mm, s: 436.681 mm,
    a_1: 330 mm, row_l: 4, row_b: 8, sigma_0: 0.873158 MPa, sigma_1: 1.2481 MPa, sigma_2: 0 MPa, l_eff: 177.863 mm,
    psi_1: 0.518464, beta: 0.498419, sigma_0b: 0.368426 MPa, sigma_1b: 0.221801 MPa, b_eff: 530 mm, psi_2: 0.801012,
    psi: 0.415296, sigma_max: 1.55815 MPa, sigma_edge: 1.2481 MPa, d: 1.29235, A_c: 0.0942675 m^2, A: 0.321932 m^2,
    xi_1: 2, xi: 1.50592, R_c: 2.56006 MPa, N_ult: 129.524 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: fail, pad_position: not_applicable}
  utilization: {bearing: 0.470955, edge_mesh: 0.588694, plate_stress: 0.3804, plate_edge: 0.734176}
  verdict: fail
  tolerance: 0.00002

- name: bearing-plate-just-towards-the-span
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 187 mm}
  expect: {sigma_1: 0.870043 MPa, sigma_2: 0.669533 MPa, sigma_edge: 0.741861 MPa}
  checks: {plate_edge: pass}
  utilization: {plate_edge: 0.436389}
  tolerance: 0.00002

- name: bearing-plate-third-point
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 130 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 130 mm, row_l: 4, row_b: 8, sigma_0: 1.1665 MPa, sigma_1: 1.59894 MPa, sigma_2: 0 MPa, l_eff: 381.456 mm,
    psi_1: 0.535172, beta: 0.337086, sigma_0b: 0.932063 MPa, sigma_1b: 0.741861 MPa, b_eff: 530 mm, psi_2: 0.897967,
    psi: 0.480567, sigma_max: 1.78062 MPa, sigma_edge: 0.741861 MPa, d: 1.25972, A_c: 0.202172 m^2, A: 0.690436 m^2,
    xi_1: 2, xi: 1.50592, R_c: 2.56006 MPa, N_ult: 313.326 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: not_applicable}
  utilization: {bearing: 0.55214, edge_mesh: 0.690175, plate_stress: 0.434712, plate_edge: 0.436389}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-far-edge-lifts
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 130.5 mm}
  refuse: a_1
  checks: {bearing: undetermined, edge_mesh: undetermined, splitting: not_applicable, plate_stress: undetermined,
    plate_edge: undetermined, plate_thickness: pass, pad_position: not_applicable}

- name: bearing-plate-off-the-plate
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 390 mm}
  refuse: a_1
  checks: {bearing: undetermined, edge_mesh: undetermined, splitting: not_applicable, plate_stress: undetermined,
    plate_edge: undetermined, plate_thickness: pass, pad_position: not_applicable}

- name: bearing-plate-wall-end
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: wall_end, h: 640 mm, b_c: 530 mm,
    t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, a_1: 290 mm, l_element: 1.45 m}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 290 mm, row_l: 3, row_b: 8, sigma_0: 0.631234 MPa, sigma_1: 0.534558 MPa, sigma_2: 0.268054 MPa, l_eff: 640 mm,
    psi_1: 0.807979, beta: 0.337086, sigma_0b: 0.567976 MPa, sigma_1b: 0.452071 MPa, b_eff: 530 mm, psi_2: 0.897967,
    psi: 0.725539, sigma_max: 0.702959 MPa, sigma_edge: 0.452071 MPa, d: 1.13723, A_c: 0.3392 m^2, A: 0.3392 m^2,
    xi_1: 1, xi: 1, R_c: 1.7 MPa, N_ult: 475.788 kN, nu_split: 0.365517, sigma_t: 0.122808 MPa, sigma_t_lim: 0.45 MPa,
    h_split: 253.675 mm, T_split: 9.96906 kN}
  checks: {bearing: pass, edge_mesh: pass, splitting: pass, plate_stress: pass, plate_edge: pass, plate_thickness: pass,
    pad_position: not_applicable}
  utilization: {bearing: 0.363607, edge_mesh: 0.454509, splitting: 0.272906, plate_stress: 0.258441,
    plate_edge: 0.265924}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-pilaster-and-wall
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: pilaster_wall, h: 640 mm,
    b_c: 530 mm, l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 173 kN, c_1: 130 mm, a_1: 205 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 20400 MPa, E: 1700 MPa, H_0: 440 mm, s: 691.15 mm,
    a_1: 205 mm, row_l: 3, row_b: 8, sigma_0: 0.910436 MPa, sigma_1: 0.895239 MPa, sigma_2: 0.644589 MPa, l_eff: 390 mm,
    psi_1: 0.919297, beta: 0.337086, sigma_0b: 0.932063 MPa, sigma_1b: 0.741861 MPa, b_eff: 530 mm, psi_2: 0.897967,
    psi: 0.825499, sigma_max: 1.01389 MPa, sigma_edge: 0.895239 MPa, d: 1.08725, A_c: 0.2067 m^2, A: 0.3731 m^2,
    xi_1: 2, xi: 1.21757, R_c: 2.06987 MPa, N_ult: 383.999 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: pass, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: pass, pad_position: not_applicable}
  utilization: {bearing: 0.450522, edge_mesh: 0.563152, plate_stress: 0.306144, plate_edge: 0.526611}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-sp15-least-thickness
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 150 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100 kN, edition: sp15_2020, a_1: 195 mm}
  expect: {N_ult: 388.51 kN}
  checks: {plate_thickness: pass}
  tolerance: 0.00002

- name: bearing-plate-sp15-too-thin
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 149 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100 kN, edition: sp15_2020, a_1: 195 mm}
  expect: {N_ult: 387.496 kN}
  checks: {plate_thickness: fail}
  tolerance: 0.00002

- name: bearing-plate-sp15-heavy-load
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 220 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100.1 kN, edition: sp15_2020, a_1: 195 mm}
  expect: {N_ult: 432.181 kN}
  checks: {plate_thickness: pass}
  tolerance: 0.00002

- name: bearing-plate-sp15-heavy-load-too-thin
  origin: computed
  source: Manual 4.18-4.23
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: beam_row, h: 640 mm, b_c: 530 mm,
    l_c: 390 mm, t_plate: 219 mm, E_b: 24000 MPa, b_load: 190 mm, N: 100.1 kN, edition: sp15_2020, a_1: 195 mm}
  expect: {N_ult: 431.807 kN}
  checks: {plate_thickness: fail}
  tolerance: 0.00002

- name: bearing-plate-long-both-ways
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 1300 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 170 mm, a_1: 330 mm, N: 240 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 206000 MPa, E: 1700 MPa, H_0: 146.979 mm, s: 230.874 mm,
    a_1: 330 mm, row_l: 1, row_b: 6, sigma_0: 0.803884 MPa, sigma_1: 0 MPa, sigma_2: 0 MPa, l_eff: 461.747 mm,
    psi_1: 0.497359, sigma_0b: 1.07014 MPa, sigma_1b: 0 MPa, b_eff: 631.747 mm, psi_2: 0.5, psi: 0.24868,
    sigma_max: 3.30844 MPa, sigma_edge: 0 MPa, d: 1.37566, A_c: 0.291708 m^2, A: 1.34171 m^2, xi_1: 2, xi: 1.66304,
    R_c: 2.82717 MPa, N_ult: 282.132 kN}
  absent: [beta, nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: not_applicable, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: not_applicable, pad_position: not_applicable}
  utilization: {bearing: 0.850667, plate_stress: 0.731393, plate_edge: 0}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-wide-load
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 1300 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 630 mm, a_1: 330 mm, N: 240 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 206000 MPa, E: 1700 MPa, H_0: 146.979 mm, s: 230.874 mm,
    a_1: 330 mm, row_l: 1, row_b: 7, sigma_0: 0.803884 MPa, sigma_1: 0 MPa, sigma_2: 0 MPa, l_eff: 461.747 mm,
    psi_1: 0.497359, sigma_0b: 0.536553 MPa, sigma_1b: 0 MPa, b_eff: 1091.75 mm, psi_2: 0.577057, psi: 0.287004,
    sigma_max: 1.65881 MPa, sigma_edge: 0 MPa, d: 1.3565, A_c: 0.504112 m^2, A: 1.59551 m^2, xi_1: 2, xi: 1.46822,
    R_c: 2.49598 MPa, N_ult: 489.863 kN}
  absent: [beta, nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: not_applicable, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: not_applicable, pad_position: not_applicable}
  utilization: {bearing: 0.489933, plate_stress: 0.415371, plate_edge: 0}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-edge-at-the-radius
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 631.74741171 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 170 mm, a_1: 230.873705855 mm,
    N: 240 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 206000 MPa, E: 1700 MPa, H_0: 146.979 mm, s: 230.874 mm,
    a_1: 230.874 mm, row_l: 1, row_b: 6, sigma_0: 1.65422 MPa, sigma_1: 0 MPa, sigma_2: 0 MPa, l_eff: 461.747 mm,
    psi_1: 0.497359, sigma_0b: 1.07014 MPa, sigma_1b: 0 MPa, b_eff: 631.747 mm, psi_2: 0.5, psi: 0.24868,
    sigma_max: 3.30844 MPa, sigma_edge: 0 MPa, d: 1.37566, A_c: 0.291708 m^2, A: 1.34171 m^2, xi_1: 2, xi: 1.66304,
    R_c: 2.82717 MPa, N_ult: 282.132 kN}
  absent: [beta, nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: not_applicable, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: not_applicable, pad_position: not_applicable}
  utilization: {bearing: 0.850667, plate_stress: 0.731393, plate_edge: 0}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-edge-inside-the-radius
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 631 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 170 mm, a_1: 221 mm, N: 240 kN}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, E_p: 206000 MPa, E: 1700 MPa, H_0: 146.979 mm, s: 230.874 mm,
    a_1: 221 mm, row_l: 4, row_b: 8, sigma_0: 1.66227 MPa, sigma_1: 0.0592711 MPa, sigma_2: 0 MPa, l_eff: 449.744 mm,
    psi_1: 0.508761, beta: 0.998817, sigma_0b: 1.07014 MPa, sigma_1b: 0.00126681 MPa, b_eff: 631 mm, psi_2: 0.500592,
    psi: 0.254681, sigma_max: 3.32062 MPa, sigma_edge: 0.00126681 MPa, d: 1.37266, A_c: 0.283789 m^2, A: 1.31212 m^2,
    xi_1: 2, xi: 1.66594, R_c: 2.8321 MPa, N_ult: 280.972 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, edge_mesh: not_applicable, splitting: not_applicable, plate_stress: pass, plate_edge: pass,
    plate_thickness: not_applicable, pad_position: not_applicable}
  utilization: {bearing: 0.854177, plate_stress: 0.732809, plate_edge: 0.000745185}
  verdict: pass
  tolerance: 0.00002

- name: bearing-plate-load-as-wide-as-the-spread
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 923.494823421 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 461.74741171 mm, a_1: 330 mm,
    N: 240 kN}
  expect: {row_b: 6, b_eff: 923.495 mm, N_ult: 377.383 kN}
  tolerance: 0.00002

- name: bearing-plate-load-just-wider
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 923.74741171 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 462 mm, a_1: 330 mm, N: 240 kN}
  expect: {row_b: 7, b_eff: 923.747 mm, N_ult: 377.557 kN}
  tolerance: 0.00002

- name: bearing-plate-short-plate-widest-load
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 700 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 461.74741171 mm, a_1: 330 mm, N: 240 kN}
  expect: {row_b: 8, b_eff: 700 mm, N_ult: 377.831 kN}
  tolerance: 0.00002

- name: bearing-plate-row-9-is-lost
  origin: computed
  source: Manual table 6, for a thin steel plate
  member: {kind: masonry.bearing_plate, unit_grade: 125, mortar_grade: 50, scheme: interior, c_1: 45 mm, h: 900 mm,
    b_c: 923 mm, l_c: 710 mm, t_plate: 34 mm, E_p: 206000 MPa, b_load: 462 mm, a_1: 330 mm, N: 240 kN}
  refuse: b_load
  checks: {bearing: undetermined, edge_mesh: not_applicable, splitting: not_applicable, plate_stress: undetermined,
    plate_edge: undetermined, plate_thickness: not_applicable, pad_position: not_applicable}
