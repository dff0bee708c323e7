# Worked examples published by others, with their figures. In small-column-250, no expected value depends on N.

- name: kamin-8-column
  origin: printed
  source: https://scadsoft.com/tests_kamin/en/index/test/8 (SP 15.13330.2012; the hand solution)
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 150, mortar_grade: 50, b: 510 mm, h: 380 mm,
    height: 4.5 m, supports: pinned, service_life: 25 year, N: 200 kN}
  expect: {N_ult: 234.2 kN}
  checks: {compression: pass}
  tolerance: 0.005

- name: kamin-1-tee
  origin: printed
  source: https://scadsoft.com/tests_kamin/en/index/test/1 (the hand solution; the pier of example 1)
  member: {kind: masonry.column, element: pier, unit: clay_brick, unit_grade: 100, mortar_grade: 50, section: tee,
    b: 1.16 m, h: 1.03 m, b_w: 0.64 m, h_f: 0.51 m, toward: rib, height: 4.78 m, supports: precast_floors,
    service_life: 25 year, N: 850 kN, M: 102 kN*m}
  expect: {R: 1.5 MPa, e_0: 0.12 m, N_ult: 1100 kN}
  checks: {compression: pass}
  tolerance: 0.003

- name: small-column-250
  origin: printed
  source: http://ashelp.tilda.ws/spravochnik/tpost/hk1r17vm1k-kamennie-konstruktsii-raschet-kirpichnoi
  member: {kind: masonry.column, unit: clay_brick, unit_grade: 50, mortar_grade: 50, b: 0.25 m, h: 0.25 m, l_0: 3 m,
    N: 10 kN}
  expect: {A: 0.0625 m^2, R_table: 1 MPa, gamma_c: 0.8, phi: 0.84}
  tolerance: 0.001
