# Every class of concrete and of steel, under both editions.
- name: B10-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B10, concrete_2: B10, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.00056761 1/m}
  tolerance: 0.00002

- name: B10-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B10, concrete_2: B10, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 6 MPa, R_bt1: 0.56 MPa, xi_R: 0.493392, I_red: 3.8759e+09 mm^4, M_crc: 17.2603 kN*m,
    x_m_long: 328.62 mm, curvature: 0.00959975 1/m}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: B10-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B10, concrete_2: B10, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.00098585 1/m}
  tolerance: 0.00002

- name: B15-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000413011 1/m}
  tolerance: 0.00002

- name: B15-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 8.5 MPa, R_bt1: 0.75 MPa, xi_R: 0.493392, I_red: 3.7731e+09 mm^4, M_crc: 21.4595 kN*m,
    x_m_long: 299.694 mm, curvature: 0.00767164 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B15-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000704548 1/m}
  tolerance: 0.00002

- name: B20-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000322392 1/m}
  tolerance: 0.00002

- name: B20-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 11.5 MPa, R_bt1: 0.9 MPa, xi_R: 0.493392, I_red: 3.72217e+09 mm^4, M_crc: 25.8136 kN*m,
    x_m_long: 276.406 mm, curvature: 0.00648246 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B20-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000537321 1/m}
  tolerance: 0.00002

- name: B25-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B25, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000278026 1/m}
  tolerance: 0.00002

- name: B25-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B25, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 14.5 MPa, R_bt1: 1.05 MPa, xi_R: 0.493392, I_red: 3.6927e+09 mm^4, M_crc: 29.2938 kN*m,
    x_m_long: 261.041 mm, curvature: 0.00581676 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B25-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B25, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000456757 1/m}
  tolerance: 0.00002

- name: B30-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B30, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000239942 1/m}
  tolerance: 0.00002

- name: B30-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B30, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 17 MPa, R_bt1: 1.15 MPa, xi_R: 0.493392, I_red: 3.66755e+09 mm^4, M_crc: 32.7444 kN*m,
    x_m_long: 248.836 mm, curvature: 0.00532825 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B30-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B30, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000387599 1/m}
  tolerance: 0.00002

- name: B35-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B35, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000218388 1/m}
  tolerance: 0.00002

- name: B35-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B35, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 19.5 MPa, R_bt1: 1.3 MPa, xi_R: 0.493392, I_red: 3.64994e+09 mm^4, M_crc: 36.2312 kN*m,
    x_m_long: 238.919 mm, curvature: 0.0049456 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B35-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B35, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.00034942 1/m}
  tolerance: 0.00002

- name: B40-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B40, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000201578 1/m}
  tolerance: 0.00002

- name: B40-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B40, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 22 MPa, R_bt1: 1.4 MPa, xi_R: 0.493392, I_red: 3.63796e+09 mm^4, M_crc: 38.8318 kN*m,
    x_m_long: 230.18 mm, curvature: 0.00465159 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B40-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B40, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000319165 1/m}
  tolerance: 0.00002

- name: B45-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B45, concrete_2: B45, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000188345 1/m}
  tolerance: 0.00002

- name: B45-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B45, concrete_2: B45, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 25 MPa, R_bt1: 1.5 MPa, xi_R: 0.493392, I_red: 3.63049e+09 mm^4, M_crc: 41.4812 kN*m,
    x_m_long: 223.984 mm, curvature: 0.00442945 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B45-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B45, concrete_2: B45, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.0002948 1/m}
  tolerance: 0.00002

- name: B50-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B50, concrete_2: B50, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000175758 1/m}
  tolerance: 0.00002

- name: B50-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B50, concrete_2: B50, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 27.5 MPa, R_bt1: 1.6 MPa, xi_R: 0.493392, I_red: 3.6234e+09 mm^4, M_crc: 45.0402 kN*m,
    x_m_long: 216.938 mm, curvature: 0.0041732 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B50-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B50, concrete_2: B50, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000271626 1/m}
  tolerance: 0.00002

- name: B55-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B55, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000163772 1/m}
  tolerance: 0.00002

- name: B55-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B55, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 30 MPa, R_bt1: 1.7 MPa, xi_R: 0.493392, I_red: 3.61666e+09 mm^4, M_crc: 47.6686 kN*m,
    x_m_long: 211.397 mm, curvature: 0.00398746 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B55-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B55, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000249557 1/m}
  tolerance: 0.00002

- name: B60-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B60, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 11 kN*m}
  expect: {curvature: 0.000154137 1/m}
  tolerance: 0.00002

- name: B60-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B60, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 33 MPa, R_bt1: 1.8 MPa, xi_R: 0.493392, I_red: 3.61341e+09 mm^4, M_crc: 50.353 kN*m,
    x_m_long: 206.587 mm, curvature: 0.00382062 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B60-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B60, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 11 kN*m}
  expect: {curvature: 0.000231206 1/m}
  tolerance: 0.00002

- name: B70-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B70, concrete_2: B70, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 140 kN*m}
  expect: {R_b1: 37 MPa, R_bt1: 1.9 MPa, xi_R: 0.421918, I_red: 3.60413e+09 mm^4, M_crc: 54.7259 kN*m,
    x_m_long: 212.575 mm, curvature: 0.00378646 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B80-humid
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B80, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: humid, M_2n: 140 kN*m}
  expect: {R_b1: 41 MPa, R_bt1: 2.1 MPa, xi_R: 0.413187, I_red: 3.59829e+09 mm^4, M_crc: 60.0573 kN*m,
    x_m_long: 180.863 mm, curvature: 0.00315782 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B90-normal
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B90, concrete_2: B90, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: normal, M_2n: 140 kN*m}
  expect: {R_b1: 44 MPa, R_bt1: 2.15 MPa, xi_R: 0.40389, I_red: 3.59547e+09 mm^4, M_crc: 65.4427 kN*m,
    x_m_long: 186.932 mm, curvature: 0.00308634 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: B100-dry
  origin: computed
  source: SP 63, tables 6.7 to 6.12
  member: {kind: composite.beam, concrete_1: B100, concrete_2: B100, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], humidity: dry, M_2n: 140 kN*m}
  expect: {R_b1: 47.5 MPa, R_bt1: 2.2 MPa, xi_R: 0.39397, I_red: 3.59272e+09 mm^4, M_crc: 69.0018 kN*m,
    x_m_long: 195.82 mm, curvature: 0.00310033 1/m}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: A240-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1905 mm^2, y_s: 47 mm, steel: A240, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A240}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 133.352 kN*m, x: 115.562 mm, M_ult: 167.109 kN*m, sigma_s_limit: 240 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.302769, crack_width_short: 0.227076}
  tolerance: 0.00002

- name: A240-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A240}
  expect: {N_sh: 3113.39 kN}
  tolerance: 0.00002

- name: A400-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1143 mm^2, y_s: 47 mm, steel: A400, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A400}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.55 kN*m, x: 110.773 mm, M_ult: 166.629 kN*m, sigma_s_limit: 400 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.562239, crack_width_short: 0.421679}
  tolerance: 0.00002

- name: A400-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A400}
  expect: {N_sh: 3456.39 kN}
  tolerance: 0.00002

- name: A500-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 920 mm^2, y_s: 47 mm, steel: A500, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A500}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.996 kN*m, x: 108.663 mm, M_ult: 166.487 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.789212, crack_width_short: 0.591909}
  tolerance: 0.00002

- name: A500-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A500}
  expect: {N_sh: 3664.64 kN}
  tolerance: 0.00002

- name: A600-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 769 mm^2, y_s: 47 mm, steel: A600, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A600}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.403 kN*m, x: 108.56 mm, M_ult: 166.367 kN*m, sigma_s_limit: 600 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.940231, crack_width_short: 0.705173}
  tolerance: 0.00002

- name: A600-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A600}
  expect: {N_sh: 3750.39 kN}
  tolerance: 0.00002

- name: A800-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 576 mm^2, y_s: 47 mm, steel: A800, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A800}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.542 kN*m, x: 108.702 mm, M_ult: 166.532 kN*m, sigma_s_limit: 800 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.86731, crack_width_short: 1.24487}
  tolerance: 0.00002

- name: A800-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A800}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: A1000-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 460 mm^2, y_s: 47 mm, steel: A1000, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A1000}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.504 kN*m, x: 108.663 mm, M_ult: 166.487 kN*m, sigma_s_limit: 1000 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.32057, crack_width_short: 1.54705}
  tolerance: 0.00002

- name: A1000-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: A1000}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: B500-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 920 mm^2, y_s: 47 mm, steel: B500, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: B500}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.837 kN*m, x: 109.675 mm, M_ult: 166.568 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.789212, crack_width_short: 0.591909}
  tolerance: 0.00002

- name: B500-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: B500}
  expect: {N_sh: 3615.64 kN}
  tolerance: 0.00002

- name: Bp500-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 964 mm^2, y_s: 47 mm, steel: Bp500, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp500}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.634 kN*m, x: 110.434 mm, M_ult: 166.594 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.753903, crack_width_short: 0.565427}
  tolerance: 0.00002

- name: Bp500-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp500}
  expect: {N_sh: 3554.39 kN}
  tolerance: 0.00002

- name: Bp1200-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 381 mm^2, y_s: 47 mm, steel: Bp1200, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1200}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 143.691 kN*m, x: 108.615 mm, M_ult: 166.431 kN*m, sigma_s_limit: 1200 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.7822, crack_width_short: 1.8548}
  tolerance: 0.00002

- name: Bp1200-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1200}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1300-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 354 mm^2, y_s: 47 mm, steel: Bp1300, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1300}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 142.413 kN*m, x: 108.605 mm, M_ult: 166.42 kN*m, sigma_s_limit: 1300 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.98576, crack_width_short: 1.99051}
  tolerance: 0.00002

- name: Bp1300-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1300}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1400-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 329 mm^2, y_s: 47 mm, steel: Bp1400, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1400}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 141.038 kN*m, x: 108.514 mm, M_ult: 166.313 kN*m, sigma_s_limit: 1400 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.20311, crack_width_short: 2.13541}
  tolerance: 0.00002

- name: Bp1400-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1400}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1500-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 308 mm^2, y_s: 47 mm, steel: Bp1500, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1500}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 139.887 kN*m, x: 108.728 mm, M_ult: 166.562 kN*m, sigma_s_limit: 1500 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 6.82418, crack_width_short: 3.41209}
  tolerance: 0.00002

- name: Bp1500-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1500}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1600-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 288 mm^2, y_s: 47 mm, steel: Bp1600, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1600}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 138.547 kN*m, x: 108.702 mm, M_ult: 166.532 kN*m, sigma_s_limit: 1600 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 7.27705, crack_width_short: 3.63853}
  tolerance: 0.00002

- name: Bp1600-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1600}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1400-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 329 mm^2, y_s: 47 mm, steel: K1400, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1400}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 140.542 kN*m, x: 108.514 mm, M_ult: 166.313 kN*m, sigma_s_limit: 1400 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.28214, crack_width_short: 2.18809}
  tolerance: 0.00002

- name: K1400-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: K1400}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1500-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 308 mm^2, y_s: 47 mm, steel: K1500, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1500}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 139.37 kN*m, x: 108.728 mm, M_ult: 166.562 kN*m, sigma_s_limit: 1500 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 6.99252, crack_width_short: 3.49626}
  tolerance: 0.00002

- name: K1500-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: K1500}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1600-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 288 mm^2, y_s: 47 mm, steel: K1600, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1600}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 138.011 kN*m, x: 108.702 mm, M_ult: 166.532 kN*m, sigma_s_limit: 1600 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.72827, crack_width_short: 2.48551}
  tolerance: 0.00002

- name: K1600-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: K1600}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1700-2012
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 271 mm^2, y_s: 47 mm, steel: K1700, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1700}],
    M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 136.661 kN*m, x: 108.51 mm, M_ult: 166.309 kN*m, sigma_s_limit: 1700 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 7.903, crack_width_short: 3.9515}
  tolerance: 0.00002

- name: K1700-2012-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    load_duration: long, A_sj: 2450 mm^2, steel_j: K1700}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: A240-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1905 mm^2, y_s: 47 mm, steel: A240, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A240}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 133.352 kN*m, x: 115.562 mm, M_ult: 167.109 kN*m, sigma_s_limit: 240 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.302769, crack_width_short: 0.227076}
  tolerance: 0.00002

- name: A240-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A240}
  expect: {N_sh: 3113.39 kN}
  tolerance: 0.00002

- name: A400-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1176 mm^2, y_s: 47 mm, steel: A400, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A400}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.406 kN*m, x: 111.07 mm, M_ult: 166.588 kN*m, sigma_s_limit: 390 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.53073, crack_width_short: 0.398047}
  tolerance: 0.00002

- name: A400-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A400}
  expect: {N_sh: 3431.89 kN}
  tolerance: 0.00002

- name: A500-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 920 mm^2, y_s: 47 mm, steel: A500, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A500}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.996 kN*m, x: 108.663 mm, M_ult: 166.487 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.789212, crack_width_short: 0.591909}
  tolerance: 0.00002

- name: A500-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A500}
  expect: {N_sh: 3664.64 kN}
  tolerance: 0.00002

- name: A600-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 769 mm^2, y_s: 47 mm, steel: A600, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A600}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.403 kN*m, x: 108.56 mm, M_ult: 166.367 kN*m, sigma_s_limit: 600 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.940231, crack_width_short: 0.705173}
  tolerance: 0.00002

- name: A600-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A600}
  expect: {N_sh: 3750.39 kN}
  tolerance: 0.00002

- name: A800-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 576 mm^2, y_s: 47 mm, steel: A800, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A800}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.542 kN*m, x: 108.702 mm, M_ult: 166.532 kN*m, sigma_s_limit: 800 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.86731, crack_width_short: 1.24487}
  tolerance: 0.00002

- name: A800-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A800}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: A1000-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 460 mm^2, y_s: 47 mm, steel: A1000, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: A1000}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 146.504 kN*m, x: 108.663 mm, M_ult: 166.487 kN*m, sigma_s_limit: 1000 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.32057, crack_width_short: 1.54705}
  tolerance: 0.00002

- name: A1000-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: A1000}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: B500-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 964 mm^2, y_s: 47 mm, steel: B500, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: B500}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.796 kN*m, x: 109.63 mm, M_ult: 166.516 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.753903, crack_width_short: 0.565427}
  tolerance: 0.00002

- name: B500-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: B500}
  expect: {N_sh: 3615.64 kN}
  tolerance: 0.00002

- name: Bp500-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 964 mm^2, y_s: 47 mm, steel: Bp500, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp500}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.634 kN*m, x: 110.434 mm, M_ult: 166.594 kN*m, sigma_s_limit: 500 MPa}
  checks: {crack_width_long: pass, crack_width_short: pass}
  utilization: {crack_width_long: 0.753903, crack_width_short: 0.565427}
  tolerance: 0.00002

- name: Bp500-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp500}
  expect: {N_sh: 3554.39 kN}
  tolerance: 0.00002

- name: Bp1200-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 400 mm^2, y_s: 47 mm, steel: Bp1200, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1200}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 144.493 kN*m, x: 108.599 mm, M_ult: 166.412 kN*m, sigma_s_limit: 1200 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.65499, crack_width_short: 1.76999}
  tolerance: 0.00002

- name: Bp1200-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1200}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1300-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 364 mm^2, y_s: 47 mm, steel: Bp1300, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1300}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 142.963 kN*m, x: 108.728 mm, M_ult: 166.562 kN*m, sigma_s_limit: 1300 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 2.90695, crack_width_short: 1.93796}
  tolerance: 0.00002

- name: Bp1300-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1300}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1400-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 342 mm^2, y_s: 47 mm, steel: Bp1400, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1400}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 141.812 kN*m, x: 108.644 mm, M_ult: 166.465 kN*m, sigma_s_limit: 1400 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.08624, crack_width_short: 2.05749}
  tolerance: 0.00002

- name: Bp1400-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1400}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1500-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 320 mm^2, y_s: 47 mm, steel: Bp1500, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1500}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 140.559 kN*m, x: 108.599 mm, M_ult: 166.412 kN*m, sigma_s_limit: 1500 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 6.57883, crack_width_short: 3.28942}
  tolerance: 0.00002

- name: Bp1500-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1500}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: Bp1600-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 299 mm^2, y_s: 47 mm, steel: Bp1600, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: Bp1600}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 139.345 kN*m, x: 108.812 mm, M_ult: 166.659 kN*m, sigma_s_limit: 1600 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 7.02071, crack_width_short: 3.51035}
  tolerance: 0.00002

- name: Bp1600-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: Bp1600}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1400-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 342 mm^2, y_s: 47 mm, steel: K1400, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1400}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 141.327 kN*m, x: 108.644 mm, M_ult: 166.465 kN*m, sigma_s_limit: 1400 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.1624, crack_width_short: 2.10827}
  tolerance: 0.00002

- name: K1400-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1400}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1450-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 333 mm^2, y_s: 47 mm, steel: K1450, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1450}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 140.749 kN*m, x: 108.47 mm, M_ult: 166.262 kN*m, sigma_s_limit: 1450 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 6.48866, crack_width_short: 3.24433}
  tolerance: 0.00002

- name: K1450-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1450}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1500-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 320 mm^2, y_s: 47 mm, steel: K1500, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1500}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 140.054 kN*m, x: 108.599 mm, M_ult: 166.412 kN*m, sigma_s_limit: 1500 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.37057, crack_width_short: 2.24705}
  tolerance: 0.00002

- name: K1500-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1500}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1550-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 296 mm^2, y_s: 47 mm, steel: K1550, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1550}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 138.463 kN*m, x: 108.47 mm, M_ult: 166.262 kN*m, sigma_s_limit: 1550 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 7.26364, crack_width_short: 3.63182}
  tolerance: 0.00002

- name: K1550-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1550}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1650-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 279 mm^2, y_s: 47 mm, steel: K1650, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1650}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 137.362 kN*m, x: 108.717 mm, M_ult: 166.549 kN*m, sigma_s_limit: 1650 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.84317, crack_width_short: 2.56211}
  tolerance: 0.00002

- name: K1650-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1650}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1750-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 264 mm^2, y_s: 47 mm, steel: K1750, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1750}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 136.136 kN*m, x: 108.586 mm, M_ult: 166.397 kN*m, sigma_s_limit: 1740 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 8.10299, crack_width_short: 4.05149}
  tolerance: 0.00002

- name: K1750-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1750}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1850-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 250 mm^2, y_s: 47 mm, steel: K1850, d_s: 12 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1850}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.954 kN*m, x: 108.599 mm, M_ult: 166.412 kN*m, sigma_s_limit: 1840 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 8.53527, crack_width_short: 4.26764}
  tolerance: 0.00002

- name: K1850-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1850}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: K1900-2018
  origin: computed
  source: SP 63, 6.2.13, 8.2.6, tables 6.13 and 6.14
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 240 mm^2, y_s: 47 mm, steel: K1900, d_s: 11.5 mm}, {A_s: 157 mm^2, y_s: 395 mm, steel: K1900}],
    edition: sp63_2018, M: 150 kN*m, M_1: 40 kN*m, M_2n: 90 kN*m}
  expect: {M_ult_1: 134.147 kN*m, x: 108.857 mm, M_ult: 166.712 kN*m, sigma_s_limit: 1920 MPa}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 8.8737, crack_width_short: 4.43685}
  tolerance: 0.00002

- name: K1900-2018-long
  origin: computed
  source: SP 63, table 6.14
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, load_duration: long, A_sj: 2450 mm^2, steel_j: K1900}
  expect: {N_sh: 3823.89 kN}
  tolerance: 0.00002

- name: A500-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A500, d_s: 11 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: pass}
  utilization: {crack_width_long: 1.12245, crack_width_short: 0.841841}
  tolerance: 0.00002

- name: A400-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A400, d_s: 12 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: pass}
  utilization: {crack_width_long: 1.12245, crack_width_short: 0.841841}
  tolerance: 0.00002

- name: A800-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A800, d_s: 12 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.68368, crack_width_short: 1.12245}
  tolerance: 0.00002

- name: A1000-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A1000, d_s: 11 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.68368, crack_width_short: 1.12245}
  tolerance: 0.00002

- name: Bp1500-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: Bp1500, d_s: 11 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.36736, crack_width_short: 1.68368}
  tolerance: 0.00002

- name: Bp1600-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: Bp1600, d_s: 12 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.36736, crack_width_short: 1.68368}
  tolerance: 0.00002

- name: K1500-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1500, d_s: 11 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.4514, crack_width_short: 1.7257}
  tolerance: 0.00002

- name: K1500-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1500, d_s: 12 mm}], M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.7257, crack_width_short: 1.15047}
  tolerance: 0.00002

- name: K1550-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1550, d_s: 11 mm}], edition: sp63_2018, M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.4514, crack_width_short: 1.7257}
  tolerance: 0.00002

- name: K1550-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1550, d_s: 12 mm}], edition: sp63_2018, M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 1.7257, crack_width_short: 1.15047}
  tolerance: 0.00002

- name: K1850-limit-at-11-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1850, d_s: 11 mm}], edition: sp63_2018, M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.4514, crack_width_short: 1.7257}
  tolerance: 0.00002

- name: K1850-limit-at-12-mm
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1850, d_s: 12 mm}], edition: sp63_2018, M_2n: 90 kN*m}
  checks: {crack_width_long: fail, crack_width_short: fail}
  utilization: {crack_width_long: 3.4514, crack_width_short: 1.7257}
  tolerance: 0.00002

- name: A500-tendon-in-B15
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A500, sigma_sp: 200 MPa}], edition: sp63_2018}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: A500-tendon-in-B20
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A500, sigma_sp: 200 MPa}], edition: sp63_2018}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: A600-tendon-in-B15
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A600, sigma_sp: 300 MPa}], edition: sp63_2018}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: A600-tendon-in-B20
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A600, sigma_sp: 300 MPa}], edition: sp63_2018}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: A800-tendon-in-B20
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, sigma_sp: 400 MPa}], edition: sp63_2018}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: A800-tendon-in-B25
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, sigma_sp: 400 MPa}], edition: sp63_2018}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: A1000-tendon-in-B25
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A1000, sigma_sp: 500 MPa}], edition: sp63_2018}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: A1000-tendon-in-B30
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A1000, sigma_sp: 500 MPa}], edition: sp63_2018}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: K1500-tendon-in-B30
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1500, sigma_sp: 800 MPa}], edition: sp63_2018}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: K1500-tendon-in-B35
  origin: computed
  source: SP 63.13330.2018, 6.1.6
  member: {kind: composite.beam, concrete_1: B35, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1500, sigma_sp: 800 MPa}], edition: sp63_2018}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: tendon-in-B15
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}]}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: tendon-in-B20
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B15, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}]}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: tendon-under-B10
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B10, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}]}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: transfer-at-half
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}],
    concrete_transfer: B20}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: transfer-under-half
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B90, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}],
    concrete_transfer: B40}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: transfer-at-B15
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}],
    concrete_transfer: B15}
  checks: {concrete_class: pass}
  tolerance: 0.00002

- name: transfer-at-B10
  origin: computed
  source: SP 63, 6.1.6
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 410 mm^2, y_s: 47 mm, steel: A800, d_s: 16 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}],
    concrete_transfer: B10}
  checks: {concrete_class: fail}
  tolerance: 0.00002

- name: precast-B10
  origin: computed
  source: "4.8"
  member: {kind: composite.joint, concrete_1: B10, concrete_2: B15, b_sh: 270 mm, l_sh: 930 mm, surface: rough}
  checks: {concrete_class: fail}
  warnings: [stronger_topping, no_forces]
  tolerance: 0.00002

- name: in-situ-B10
  origin: computed
  source: "4.8"
  member: {kind: composite.joint, concrete_1: B15, concrete_2: B10, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 10 kN}
  checks: {concrete_class: fail}
  warnings: []
  tolerance: 0.00002

- name: equal-classes
  origin: computed
  source: "4.8"
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B30, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    N_j: 10 kN}
  checks: {concrete_class: pass}
  warnings: []
  tolerance: 0.00002
