- name: load-at-wall-end
  origin: computed
  source: Local bearing
  member: {kind: masonry.bearing, unit: clay_brick, unit_grade: 100, mortar_grade: 50, scheme: wall_end, h: 380 mm,
    b_c: 250 mm, l_element: 1 m, N: 120 kN, N_main: 40 kN}
  expect: {xi: 1, N_ult: 142.5 kN, A_total: 0.2394 m^2, xi_total: 1.2, N_ult_total: 171 kN, nu_split: 0.25,
    sigma_t: 0.43001 MPa, sigma_t_lim: 0.45 MPa, h_split: 167.97 mm, T_split: 13.723 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: fail, splitting: pass}

- name: interior-patch-near-a-face
  origin: computed
  source: Local bearing
  member: {kind: masonry.bearing, unit_grade: 100, mortar_grade: 50, scheme: interior, h: 380 mm, b_c: 400 mm,
    l_c: 100 mm, c_1: 20 mm, N: 70 kN, N_main: 28 kN}
  expect: {A: 0.1624 m^2, A_total: 0.19 m^2, N_ult: 95.718 kN, N_ult_total: 100.86 kN}
  checks: {bearing: pass, bearing_total: pass}

- name: sp15-large-ceramic-seat
  origin: computed
  source: SP 15.13330.2020, tables 6.2 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: large_ceramic_stone, void_percent: 52, unit_grade: 100,
    mortar_grade: 75, scheme: beam_row, h: 440 mm, b_c: 200 mm, l_c: 250 mm, spacing: 3 m, pressure: triangular,
    N: 30 kN, N_main: 12 kN}
  expect: {R_table: 1.9 MPa, gamma_c: 0.8, R: 1.52 MPa, alpha: 840, xi_1: 1.1, xi: 1.1, d: 1, N_ult: 41.8 kN,
    xi_total: 1.2, N_ult_total: 45.6 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, seat_depth: fail, seat_splitting: undetermined}

- name: bearing-mid-wall
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, N: 41 kN, N_main: 17 kN,
    scheme: wall_middle, l_element: 2 m}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.11845 m^2, A: 0.6489 m^2, xi_1: 2, xi: 1.76285,
    R_c: 2.99684 MPa, psi: 1, d: 1, N_ult: 354.975 kN, A_total: 0.6489 m^2, xi_total: 1.76285, N_ult_total: 354.975 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: not_applicable, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.115501, bearing_total: 0.163392}
  verdict: pass
  tolerance: 0.00002

- name: bearing-mid-wall-full-depth-given
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 515 mm, N: 41 kN,
    scheme: wall_middle, pressure: triangular, unit: hollow_clay_brick}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.11845 m^2, A: 0.6489 m^2, xi_1: 1.5, xi: 1.5, R_c: 2.55 MPa,
    psi: 0.5, d: 1.25, N_ult: 188.78 kN}
  absent: [A_total, xi_total, N_ult_total, nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: not_applicable, edge_mesh: not_applicable, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.217184}
  verdict: pass
  tolerance: 0.00002

- name: bearing-wall-end
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 830 mm, N: 310 kN, N_main: 17 kN,
    scheme: wall_end, l_element: 1.9 m}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.42745 m^2, A: 0.42745 m^2, xi_1: 1, xi: 1, R_c: 1.7 MPa,
    psi: 1, d: 1, N_ult: 726.665 kN, A_total: 0.692675 m^2, xi_total: 1.17458, N_ult_total: 853.524 kN,
    nu_split: 0.436842, sigma_t: 0.138844 MPa, sigma_t_lim: 0.45 MPa, h_split: 317.59 mm, T_split: 11.3546 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.426606, bearing_total: 0.383118, edge_mesh: 0.533258, splitting: 0.308541}
  verdict: pass
  tolerance: 0.00002

- name: bearing-wall-end-short-patch
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, N: 197 kN, N_main: 17 kN,
    scheme: wall_end, l_element: 3 m, mesh: true}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.11845 m^2, A: 0.11845 m^2, xi_1: 1, xi: 1, R_c: 1.7 MPa,
    psi: 1, d: 1, N_ult: 201.365 kN, A_total: 0.383675 m^2, xi_total: 1.2, N_ult_total: 241.638 kN, nu_split: 0.2,
    sigma_t: 0.637222 MPa, sigma_t_lim: 0.45 MPa, h_split: 177.1 mm, T_split: 29.0594 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: fail, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.978323, bearing_total: 0.885622, splitting: 1.41605}
  verdict: fail
  tolerance: 0.00002

- name: bearing-beams-close
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: beam_row, spacing: 1030 mm, l_element: 515 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.0391 m^2, A: 0.1751 m^2, xi_1: 2, xi: 1.6483,
    R_c: 2.80211 MPa, psi: 0.5, d: 1.25, N_ult: 68.4766 kN, A_total: 0.1751 m^2, xi_total: 1.6483,
    N_ult_total: 68.4766 kN, nu_split: 0.330097, sigma_t: 0.28247 MPa, sigma_t_lim: 0.45 MPa, h_split: 90.5964 mm,
    T_split: 2.94294 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.598745, bearing_total: 0.847005, edge_mesh: 0.748431, splitting: 0.627712}
  verdict: pass
  tolerance: 0.00002

- name: bearing-beams-just-far
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 70 kN,
    scheme: beam_row, spacing: 1031 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.0391 m^2, A: 0.2142 m^2, xi_1: 2, xi: 1.76285,
    R_c: 2.99684 MPa, psi: 0.5, d: 1.25, N_ult: 73.2352 kN}
  absent: [A_total, xi_total, N_ult_total, nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: not_applicable, edge_mesh: fail, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.955824, edge_mesh: 1.19478}
  verdict: fail
  tolerance: 0.00002

- name: bearing-lone-beam
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: beam_row, unit: ceramic_stone, psi: 0.63}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.0391 m^2, A: 0.2142 m^2, xi_1: 1.5, xi: 1.5, R_c: 2.55 MPa,
    psi: 0.63, d: 1, N_ult: 62.8141 kN, A_total: 0.2142 m^2, xi_total: 1.76285, N_ult_total: 73.8211 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: not_applicable, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.652719, bearing_total: 0.785683, edge_mesh: 0.815899}
  verdict: pass
  tolerance: 0.00002

- name: bearing-corner
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 75, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: corner, l_element: 515 mm}
  expect: {R_table: 1.3 MPa, gamma_c: 1, R: 1.3 MPa, A_c: 0.0391 m^2, A: 0.0391 m^2, xi_1: 1, xi: 1, R_c: 1.3 MPa,
    psi: 1, d: 1, N_ult: 50.83 kN, A_total: 0.16 m^2, xi_total: 1.2, N_ult_total: 60.996 kN, nu_split: 0.330097,
    sigma_t: 0.28247 MPa, sigma_t_lim: 0.36 MPa, h_split: 90.5964 mm, T_split: 2.94294 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: fail, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.80661, bearing_total: 0.950882, edge_mesh: 1.00826, splitting: 0.78464}
  verdict: fail
  tolerance: 0.00002

- name: bearing-corner-past-far-face
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 470 mm, l_c: 390 mm, N: 41 kN,
    N_main: 17 kN, scheme: corner, l_element: 515 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.1833 m^2, A: 0.1833 m^2, xi_1: 1, xi: 1, R_c: 1.7 MPa,
    psi: 1, d: 1, N_ult: 311.61 kN, A_total: 0.4429 m^2, xi_total: 1.2, N_ult_total: 373.932 kN, nu_split: 0.757282,
    sigma_t: 0.0171466 MPa, sigma_t_lim: 0.45 MPa, h_split: 66.7125 mm, T_split: 0.268815 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.131575, bearing_total: 0.155108, edge_mesh: 0.164468, splitting: 0.0381036}
  verdict: pass
  tolerance: 0.00002

- name: bearing-interior
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: interior, c_1: 172.5 mm, l_element: 515 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.0391 m^2, A: 0.6489 m^2, xi_1: 2, xi: 2, R_c: 3.4 MPa,
    psi: 1, d: 1, N_ult: 132.94 kN, A_total: 0.6489 m^2, xi_total: 2, N_ult_total: 132.94 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: not_applicable, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.30841, bearing_total: 0.436287}
  verdict: pass
  tolerance: 0.00002

- name: bearing-interior-at-face
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 610 mm, l_c: 95 mm, N: 41 kN,
    N_main: 17 kN, scheme: interior, c_1: 0}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.05795 m^2, A: 0.1558 m^2, xi_1: 2, xi: 1.3905,
    R_c: 2.36385 MPa, psi: 1, d: 1, N_ult: 136.985 kN, A_total: 0.363075 m^2, xi_total: 1.84352,
    N_ult_total: 181.614 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: not_applicable, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.299302, bearing_total: 0.319358}
  verdict: pass
  tolerance: 0.00002

- name: bearing-pilaster
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 380 mm, l_c: 640 mm, N: 41 kN,
    N_main: 17 kN, scheme: pilaster, l_element: 800 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.2432 m^2, A: 0.2432 m^2, xi_1: 1, xi: 1, R_c: 1.7 MPa,
    psi: 1, d: 1, N_ult: 413.44 kN, A_total: 0.3876 m^2, xi_total: 1.16808, N_ult_total: 482.932 kN, nu_split: 0.8}
  absent: [sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: not_applicable, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.099168, bearing_total: 0.1201, edge_mesh: 0.12396}
  verdict: pass
  tolerance: 0.00002

- name: bearing-pilaster-just-splitting
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 380 mm, l_c: 640 mm, N: 41 kN,
    N_main: 17 kN, scheme: pilaster, l_element: 801 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.2432 m^2, A: 0.2432 m^2, xi_1: 1, xi: 1, R_c: 1.7 MPa,
    psi: 1, d: 1, N_ult: 413.44 kN, A_total: 0.3876 m^2, xi_total: 1.16808, N_ult_total: 482.932 kN, nu_split: 0.799001,
    sigma_t: 0.0116863 MPa, sigma_t_lim: 0.45 MPa, h_split: 108.769 mm, T_split: 0.241511 kN}
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.099168, bearing_total: 0.1201, edge_mesh: 0.12396, splitting: 0.0259695}
  verdict: pass
  tolerance: 0.00002

- name: bearing-pilaster-and-wall
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 510 mm, l_c: 640 mm, N: 41 kN,
    N_main: 17 kN, scheme: pilaster_wall, c_1: 125 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.3264 m^2, A: 0.45515 m^2, xi_1: 2, xi: 1.11721,
    R_c: 1.89926 MPa, psi: 1, d: 1, N_ult: 619.917 kN, A_total: 0.45515 m^2, xi_total: 1.11721, N_ult_total: 619.917 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: not_applicable, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.0661378, bearing_total: 0.0935608, edge_mesh: 0.0826723}
  verdict: pass
  tolerance: 0.00002

- name: bearing-pilaster-and-whole-wall
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 510 mm, l_c: 640 mm, N: 41 kN,
    N_main: 17 kN, scheme: pilaster_wall, c_1: 515 mm}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.3264 m^2, A: 0.85685 m^2, xi_1: 2, xi: 1.37949,
    R_c: 2.34513 MPa, psi: 1, d: 1, N_ult: 765.451 kN, A_total: 0.85685 m^2, xi_total: 1.37949, N_ult_total: 765.451 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: not_applicable, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.0535632, bearing_total: 0.0757723, edge_mesh: 0.066954}
  verdict: pass
  tolerance: 0.00002

- name: bearing-given-area-and-limit
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 600 mm, N: 41 kN,
    N_main: 17 kN, scheme: wall_end, A: 0.31 m^2, xi_1: 1.17, l_element: 1 m, R: 1.43 MPa}
  expect: {R: 1.43 MPa, A_c: 0.138 m^2, A: 0.31 m^2, xi_1: 1.17, xi: 1.17, R_c: 1.6731 MPa, psi: 1, d: 1,
    N_ult: 230.888 kN, A_total: 0.31 m^2, xi_total: 1.17, N_ult_total: 230.888 kN, nu_split: 0.23,
    sigma_t: 0.106408 MPa, sigma_t_lim: 0.45 MPa, h_split: 163.317 mm, T_split: 5.21347 kN}
  absent: [R_table, gamma_c]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.177575, bearing_total: 0.251204, edge_mesh: 0.221969, splitting: 0.236462}
  verdict: pass
  tolerance: 0.00002

- name: bearing-given-area-inside
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: interior, c_1: 300 mm, A: 0.11 m^2}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, A_c: 0.0391 m^2, A: 0.11 m^2, xi_1: 2, xi: 1.41169,
    R_c: 2.39987 MPa, psi: 1, d: 1, N_ult: 93.8349 kN, A_total: 0.11 m^2, xi_total: 1.41169, N_ult_total: 93.8349 kN}
  absent: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
  checks: {bearing: pass, bearing_total: pass, edge_mesh: not_applicable, splitting: not_applicable,
    seat_depth: not_applicable, seat_splitting: not_applicable}
  utilization: {bearing: 0.436938, bearing_total: 0.618107}
  verdict: pass
  tolerance: 0.00002

- name: bearing-rubble-splitting
  origin: computed
  source: SNiP 4.13-4.16 and manual 4.23
  member: {kind: masonry.bearing, unit_grade: 400, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 41 kN,
    N_main: 17 kN, scheme: corner, unit: rubble, l_element: 515 mm}
  expect: {R_table: 1.1 MPa, gamma_c: 1, R: 1.1 MPa, A_c: 0.0391 m^2, A: 0.0391 m^2, xi_1: 1, xi: 1, R_c: 1.1 MPa,
    psi: 1, d: 1, N_ult: 43.01 kN, A_total: 0.16 m^2, xi_total: 1, N_ult_total: 43.01 kN, nu_split: 0.330097,
    sigma_t: 0.28247 MPa, sigma_t_lim: 0.324 MPa, h_split: 90.5964 mm, T_split: 2.94294 kN}
  checks: {bearing: pass, bearing_total: fail, edge_mesh: fail, splitting: pass, seat_depth: not_applicable,
    seat_splitting: not_applicable}
  utilization: {bearing: 0.953267, bearing_total: 1.34852, edge_mesh: 1.19158, splitting: 0.871822}
  verdict: fail
  tolerance: 0.00002

- name: bearing-no-depth
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, N: 11 kN, scheme: beam_row}
  refuse: l_c

- name: bearing-no-length-at-a-corner
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 11 kN,
    scheme: corner}
  refuse: l_element
  checks: {bearing: pass, bearing_total: not_applicable, edge_mesh: pass, splitting: undetermined,
    seat_depth: not_applicable, seat_splitting: not_applicable}

- name: bearing-past-the-wall
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 516 mm, N: 11 kN,
    scheme: beam_row}
  refuse: l_c

- name: bearing-margin-past-the-wall
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 11 kN,
    scheme: interior, c_1: 173 mm}
  refuse: c_1

- name: bearing-deeper-than-the-patch
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 170 mm, N: 11 kN,
    scheme: pilaster_wall, c_1: 171 mm}
  refuse: c_1

- name: bearing-deeper-than-the-wall
  origin: computed
  source: Local bearing, outside the scope
  member: {kind: masonry.bearing, unit_grade: 125, mortar_grade: 50, h: 515 mm, b_c: 230 mm, l_c: 700 mm, N: 11 kN,
    scheme: pilaster_wall, c_1: 516 mm}
  refuse: c_1

- name: bearing-hollow-clay-brick-inner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: hollow_clay_brick, scheme: wall_middle}
  expect: {xi_1: 1.5, xi: 1.5, N_ult: 8.505 kN, xi_total: 2, N_ult_total: 11.34 kN}
  tolerance: 0.00002

- name: bearing-hollow-clay-brick-corner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: hollow_clay_brick, scheme: corner}
  expect: {xi_1: 1, xi: 1, N_ult: 5.67 kN, xi_total: 1.2, N_ult_total: 6.804 kN}
  tolerance: 0.00002

- name: bearing-hollow-light-stone-inner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: hollow_light_stone, scheme: wall_middle}
  expect: {xi_1: 1.2, xi: 1.2, N_ult: 7.56 kN, xi_total: 1.5, N_ult_total: 9.45 kN}
  tolerance: 0.00002

- name: bearing-hollow-light-stone-corner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: hollow_light_stone, scheme: corner}
  expect: {xi_1: 1, xi: 1, N_ult: 6.3 kN, xi_total: 1, N_ult_total: 6.3 kN}
  tolerance: 0.00002

- name: bearing-heavy-stone-inner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: heavy_stone, scheme: wall_middle}
  expect: {xi_1: 2, xi: 2, N_ult: 16.632 kN, xi_total: 2, N_ult_total: 16.632 kN}
  tolerance: 0.00002

- name: bearing-heavy-stone-corner
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: heavy_stone, scheme: corner}
  expect: {xi_1: 1, xi: 1, N_ult: 8.316 kN, xi_total: 1.2, N_ult_total: 9.9792 kN}
  tolerance: 0.00002

- name: bearing-weak-concrete-stone
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 35, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, unit: light_stone, scheme: wall_middle}
  expect: {xi_1: 1.2, xi: 1.2, N_ult: 7.182 kN, xi_total: 1.5, N_ult_total: 8.9775 kN}
  tolerance: 0.00002

- name: bearing-weak-brick
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 35, mortar_grade: 25, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, scheme: wall_middle}
  expect: {xi_1: 2, xi: 2, N_ult: 8.82 kN, xi_total: 2, N_ult_total: 8.82 kN}
  tolerance: 0.00002

- name: bearing-fresh
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 2, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, scheme: wall_middle}
  expect: {xi_1: 1.2, xi: 1.2, N_ult: 3.78 kN, xi_total: 1.5, N_ult_total: 4.725 kN}
  tolerance: 0.00002

- name: bearing-weak-mortar
  origin: computed
  source: SNiP table 21
  member: {kind: masonry.bearing, unit_grade: 50, mortar_grade: 4, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN,
    N_main: 2 kN, l_element: 515 mm, scheme: wall_middle}
  expect: {xi_1: 2, xi: 2, N_ult: 7.56 kN, xi_total: 2, N_ult_total: 7.56 kN}
  tolerance: 0.00002

- name: bearing-sp15-solid
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 10,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN}
  expect: {xi_1: 2, xi: 2, N_ult: 11.34 kN, xi_total: 2, N_ult_total: 11.34 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-weak-mortar
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 4,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN}
  expect: {xi_1: 1, xi: 1, N_ult: 5.103 kN, xi_total: 1, N_ult_total: 5.103 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-27
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 27}
  expect: {xi_1: 1.5, xi: 1.5, N_ult: 12.7575 kN, xi_total: 2, N_ult_total: 17.01 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-28
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 27.5}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 7.4844 kN, xi_total: 1.2, N_ult_total: 8.1648 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-28-at-a-corner
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: corner, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 27.5, l_element: 515 mm}
  expect: {xi_1: 1, xi: 1, N_ult: 6.804 kN, xi_total: 1, N_ult_total: 6.804 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-57
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 57, R: 0.93 MPa}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 6.4449 kN, xi_total: 1.2, N_ult_total: 7.0308 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-58
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 57.5, R: 0.93 MPa}
  expect: {xi_1: 1, xi: 1, N_ult: 5.859 kN, xi_total: 1, N_ult_total: 5.859 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-concrete-voids-27
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_heavy_stone, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 27}
  expect: {xi_1: 1.2, xi: 1.2, N_ult: 11.3098 kN, xi_total: 1.5, N_ult_total: 14.1372 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-concrete-voids-28
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_heavy_stone, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 27.5}
  expect: {xi_1: 1, xi: 1, N_ult: 9.4248 kN, xi_total: 1, N_ult_total: 9.4248 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-large-stones-mid-wall
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: large_ceramic_stone, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN, void_percent: 51}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 9.9792 kN, xi_total: 1.2, N_ult_total: 10.8864 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-deep-seat
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: large_ceramic_stone, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 380 mm, N: 3 kN, N_main: 2 kN, void_percent: 51}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 21.0672 kN, xi_total: 1.2, N_ult_total: 22.9824 kN}
  checks: {seat_depth: pass, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-shallow-seat
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: large_ceramic_stone, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 379 mm, N: 3 kN, N_main: 2 kN, void_percent: 51}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 21.0118 kN, xi_total: 1.2, N_ult_total: 22.9219 kN}
  checks: {seat_depth: fail, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-short-seat-with-mesh
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 250 mm, N: 3 kN, N_main: 2 kN, void_percent: 48, mesh: true}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 11.3695 kN, xi_total: 1.2, N_ult_total: 12.4031 kN}
  checks: {seat_depth: not_applicable, seat_splitting: pass}
  tolerance: 0.00002

- name: bearing-sp15-short-seat-with-no-mesh
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 250 mm, N: 3 kN, N_main: 2 kN, void_percent: 48}
  refuse: mesh
  checks: {bearing: pass, bearing_total: pass, edge_mesh: pass, splitting: not_applicable, seat_depth: not_applicable,
    seat_splitting: undetermined}

- name: bearing-sp15-just-long-seat
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 251 mm, N: 3 kN, N_main: 2 kN, void_percent: 48}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 11.415 kN, xi_total: 1.2, N_ult_total: 12.4527 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-just-solid-enough
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: beam_row, h: 515 mm, b_c: 70 mm, l_c: 250 mm, N: 3 kN, N_main: 2 kN, void_percent: 47.5}
  expect: {xi_1: 1.1, xi: 1.1, N_ult: 11.3695 kN, xi_total: 1.2, N_ult_total: 12.4031 kN}
  checks: {seat_depth: not_applicable, seat_splitting: not_applicable}
  tolerance: 0.00002

- name: bearing-sp15-voids-not-given
  origin: computed
  source: SP 15.13330.2020, tables 7.4 and 7.5
  member: {kind: masonry.bearing, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 100, mortar_grade: 50,
    scheme: wall_middle, h: 515 mm, b_c: 70 mm, l_c: 90 mm, N: 3 kN, N_main: 2 kN}
  refuse: void_percent

- name: gain-above-the-table
  origin: computed
  source: SNiP 4.14
  member: {kind: masonry.bearing, unit_grade: 100, mortar_grade: 50, scheme: interior, h: 510 mm, b_c: 120 mm,
    l_c: 120 mm, c_1: 190 mm, N: 30 kN, xi_1: 2.2}
  expect: {xi: 2.2, N_ult: 47.52 kN}
  warnings: [high_gain]
  tolerance: 0.00002
