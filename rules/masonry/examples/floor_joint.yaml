- name: hollow-slabs-in-a-wall
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit: clay_brick, unit_grade: 100, mortar_grade: 50, b: 1 m, h: 510 mm,
    A_b: 0.12 m^2, voids: round, A_n: 0.03 m^2, R_b: 8.5 MPa, N: 600 kN}
  expect: {g: 0.9098, p: 1, N_ult: 696 kN, N_ult_ribs: 903.75 kN}
  checks: {joint: pass, ribs: pass}

- name: floor-joint-on-a-pillar
  origin: computed
  source: SNiP 6.44 and 3.11a
  member: {kind: masonry.floor_joint, unit_grade: 100, mortar_grade: 50, b: 510 mm, h: 510 mm, A_b: 0.12 m^2,
    voids: round, N: 280 kN}
  expect: {R: 1.2 MPa, g: 0.8, N_ult: 249.7 kN}
  checks: {joint: fail, ribs: undetermined}

- name: floor-joint-solid
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, element: wall}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.884211, p: 1, N_ult: 798 kN}
  absent: [N_ult_ribs]
  checks: {joint: pass, ribs: not_applicable}
  utilization: {joint: 0.714286}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-small-seats
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.03 m^2,
    N: 910 kN}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 1, p: 1, N_ult: 902.5 kN}
  absent: [N_ult_ribs]
  checks: {joint: fail, ribs: not_applicable}
  utilization: {joint: 1.00831}
  verdict: fail
  tolerance: 0.00002

- name: floor-joint-oval
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.26 m^2,
    N: 570 kN, voids: oval, A_n: 0.047 m^2, R_b: 11.5 MPa, concrete: light}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.8, p: 0.5, N_ult: 361 kN,
    N_ult_ribs: 1003.05 kN}
  checks: {joint: fail, ribs: pass}
  utilization: {joint: 1.57895, ribs: 0.568267}
  verdict: fail
  tolerance: 0.00002

- name: floor-joint-filled-voids
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, voids: round, A_n: 0.13 m^2, R_b: 8.5 MPa}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.884211, p: 1, N_ult: 798 kN,
    N_ult_ribs: 2036.75 kN}
  checks: {joint: pass, ribs: pass}
  utilization: {joint: 0.714286, ribs: 0.279858}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-solid-with-ribs-given
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, A_n: 0.06 m^2, R_b: 7.5 MPa}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.884211, p: 1, N_ult: 798 kN,
    N_ult_ribs: 1218 kN}
  checks: {joint: pass, ribs: pass}
  utilization: {joint: 0.714286, ribs: 0.46798}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-not-quite-filled
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.38 m^2,
    N: 570 kN, equal_depth: true}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.8, p: 1, N_ult: 722 kN}
  absent: [N_ult_ribs]
  checks: {joint: pass, ribs: not_applicable}
  utilization: {joint: 0.789474}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-filled
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.381 m^2,
    N: 570 kN, equal_depth: true, voids: oval, A_n: 0.09 m^2, R_b: 14.5 MPa}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 1, p: 0.5, N_ult: 361.95 kN,
    N_ult_ribs: 1809.85 kN}
  checks: {joint: fail, ribs: pass}
  utilization: {joint: 1.5748, ribs: 0.314943}
  verdict: fail
  tolerance: 0.00002

- name: floor-joint-unequal-depths
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.475 m^2,
    N: 570 kN}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.475 m^2, g: 0.8, p: 1, N_ult: 722 kN}
  absent: [N_ult_ribs]
  checks: {joint: pass, ribs: not_applicable}
  utilization: {joint: 0.789474}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-short-wall-strip
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 640 mm, h: 380 mm, A_b: 0.13 m^2, N: 570 kN,
    element: wall}
  expect: {R_table: 1.9 MPa, gamma_c: 1, R: 1.9 MPa, A: 0.2432 m^2, g: 0.8, p: 1, N_ult: 369.664 kN}
  absent: [N_ult_ribs]
  checks: {joint: fail, ribs: not_applicable}
  utilization: {joint: 1.54194}
  verdict: fail
  tolerance: 0.00002

- name: floor-joint-small-pier
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 640 mm, h: 380 mm, A_b: 0.13 m^2, N: 570 kN,
    element: pier}
  expect: {R_table: 1.9 MPa, gamma_c: 0.8, R: 1.52 MPa, A: 0.2432 m^2, g: 0.8, p: 1, N_ult: 295.731 kN}
  absent: [N_ult_ribs]
  checks: {joint: fail, ribs: not_applicable}
  utilization: {joint: 1.92743}
  verdict: fail
  tolerance: 0.00002

- name: floor-joint-seats-too-large
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.476 m^2,
    N: 570 kN}
  refuse: A_b

- name: floor-joint-ribs-too-large
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, voids: round, A_n: 0.131 m^2, R_b: 8.5 MPa}
  refuse: A_n

- name: floor-joint-ribs-not-given
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 100 kN, voids: oval}
  refuse: A_n
  checks: {joint: pass, ribs: undetermined}

- name: floor-joint-sp15
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, edition: sp15_2020, unit: large_ceramic_stone, void_percent: 46}
  expect: {R_table: 2.2 MPa, gamma_c: 1, R: 2.2 MPa, A: 0.475 m^2, g: 0.884211, p: 1, N_ult: 924 kN}
  absent: [N_ult_ribs]
  checks: {joint: pass, ribs: not_applicable}
  utilization: {joint: 0.616883}
  verdict: pass
  tolerance: 0.00002

- name: floor-joint-sp15-voids-not-given
  origin: computed
  source: SNiP 6.44 and 6.45
  member: {kind: masonry.floor_joint, unit_grade: 125, mortar_grade: 75, b: 1250 mm, h: 380 mm, A_b: 0.13 m^2,
    N: 570 kN, edition: sp15_2020, unit: ceramic_stone, R: 1.5 MPa}
  refuse: void_percent

- name: joint-with-no-seats
  origin: computed
  source: SNiP 6.44
  member: {kind: masonry.floor_joint, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, A_b: 0 m^2, N: 400 kN}
  expect: {g: 1, N_ult: 589.05 kN}
  verdict: pass
  tolerance: 0.00002
