# Published examples with one concrete, entered with two equal concretes. Cyrillic letters in their numbers are
# transliterated.
- name: sp52-manual-6-over-reinforced
  origin: printed
  source: Manual to SP 52-101-2003 (2005), example 6, p. 28, as quoted by SCAD Soft, ARBAT verification test 14
    (scadsoft.com/tests_arbat/en/index/test/14); that code had 355 MPa for A400
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, b: 300 mm, h: 700 mm, h_1: 600 mm,
    bars: [{A_s: 4826 mm^2, y_s: 70 mm, steel: A400, R_s: 355 MPa, R_sc: 355 MPa}, {A_s: 339 mm^2, y_s: 670 mm,
    steel: A400, R_s: 355 MPa, R_sc: 355 MPa, part: insitu}], over_reinforced: capped, M: 630 kN*m}
  expect: {M_ult: 606.2 kN*m, u_bending: 1.039}
  checks: {bending: fail}
  tolerance: 0.003

- name: sp63-2018-manual-9-tee
  origin: printed
  source: Manual to SP 63.13330.2018, example 9, as quoted in the tests of OpenCS (github.com/rumata-ap/OpenCS,
    Sp63TeeHandbookVerificationTests); results as recomputed there; the 2018 edition has 340 MPa for A400
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B25, shape: tee_slab, b: 200 mm, h: 600 mm, b_f: 400 mm,
    h_f: 100 mm, bars: [{A_s: 1964 mm^2, y_s: 70 mm, steel: A400, R_s: 340 MPa}], M: 300 kN*m}
  expect: {x: 130.26 mm, M_ult: 314.81 kN*m}
  checks: {bending: pass}
  tolerance: 0.001

- name: krakovsky-IV-B-2-2-model-side-bars
  origin: printed
  source: Krakovsky's manual to SP 63.13330.2012, example IV.B.2.2, as quoted in the tests of OpenCS
    (github.com/rumata-ap/OpenCS, Sp63BendingKrakovskyTests)
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, b: 300 mm, h: 600 mm, h_1: 500 mm,
    bars: [{A_s: 11.40 cm^2, y_s: 40 mm, steel: A400}, {A_s: 2.26 cm^2, y_s: 200 mm, steel: A400, group: none},
    {A_s: 2.26 cm^2, y_s: 400 mm, steel: A400, group: none}, {A_s: 3.39 cm^2, y_s: 560 mm, steel: A400, part: insitu}],
    M: 200 kN*m, load_duration: long, method: deformation_model}
  expect: {kappa: 0.005941 1/m}
  checks: {bending: pass}
  tolerance: 0.01

- name: krakovsky-IV-G-6-1-column
  origin: printed
  source: Krakovsky's manual to SP 63.13330.2012, example IV.G.6.1, in the plane of bending, as quoted in the tests of
    OpenCS (github.com/rumata-ap/OpenCS, Sp63EccentricKrakovskyTests); the length is not quoted and does not govern
  member: {kind: composite.column, concrete_1: B30, concrete_2: B30, shape: core, b: 400 mm, h: 500 mm, h_1: 400 mm,
    bars: [{A_s: 1231.5 mm^2, y_s: 40 mm, steel: A500}, {A_s: 1231.5 mm^2, y_s: 460 mm, steel: A500, part: insitu}],
    N: 1700 kN, l: 4.8 m, analysis: second_order, M: 382 kN*m}
  expect: {e: 0.435 m, M_design: 739.0 kN*m, x: 0.242 m, M_ult: 771.31 kN*m}
  checks: {strength: pass}
  tolerance: 0.015

- name: opencs-column-model-limit
  origin: printed
  source: "OpenCS (github.com/rumata-ap/OpenCS, Sp63EccentricKrakovskyTests): the program's own figure for the column of
    Krakovsky's example IV.G.6.1"
  member: {kind: composite.column, concrete_1: B30, concrete_2: B30, shape: core, b: 400 mm, h: 500 mm, h_1: 400 mm,
    bars: [{A_s: 1231.5 mm^2, y_s: 40 mm, steel: A500, R_sc: 435 MPa}, {A_s: 1231.5 mm^2, y_s: 460 mm, steel: A500,
    part: insitu, R_sc: 435 MPa}], N: 1700 kN, l: 4.8 m, analysis: second_order, M: 382 kN*m, method: deformation_model}
  expect: {M_ult: 414 kN*m}
  checks: {strength: pass}
  tolerance: 0.01

- name: krakovsky-IV-E-2-3-tie-model
  origin: printed
  source: Krakovsky's manual to SP 63.13330.2012, example IV.E.2.3, as quoted in the tests of OpenCS
    (github.com/rumata-ap/OpenCS, Sp63EccentricKrakovskyTests)
  member: {kind: composite.tie, concrete_1: B25, concrete_2: B25, shape: core, b: 500 mm, h: 300 mm, h_1: 200 mm,
    bars: [{A_s: 226 mm^2, y_s: 40 mm, steel: A500}, {A_s: 226 mm^2, y_s: 260 mm, steel: A500, part: insitu}], N: 97 kN,
    M: 8 kN*m, load_duration: long, method: deformation_model}
  expect: {kappa: 0.0073072 1/m, eps_s: 0.0019}
  checks: {strength: pass}
  tolerance: 0.02

- name: krakovsky-IV-E-1-8-central-tie
  origin: printed
  source: Krakovsky's manual to SP 63.13330.2012, example IV.E.1.8, as quoted in the tests of OpenCS
    (github.com/rumata-ap/OpenCS, Sp63EccentricKrakovskyTests); N_ult as recomputed there
  member: {kind: composite.tie, concrete_1: B25, concrete_2: B25, shape: core, b: 500 mm, h: 300 mm, h_1: 200 mm,
    bars: [{A_s: 402 mm^2, y_s: 40 mm, steel: A500}, {A_s: 402 mm^2, y_s: 260 mm, steel: A500, part: insitu}],
    N: 310 kN, M: 0 kN*m, load_duration: long}
  expect: {N_ult: 349.7 kN}
  checks: {strength: pass}
  tolerance: 0.001

- name: krakovsky-V-V-1-1-shear
  origin: printed
  source: Krakovsky's manual to SP 63.13330.2012, example V.V.1.1, as quoted in the tests of OpenCS
    (github.com/rumata-ap/OpenCS, Sp63ShearKrakovskyTests); stirrups chosen to give its q_sw
  member: {kind: composite.beam, concrete_1: B20, concrete_2: B20, shape: core, b: 200 mm, h: 400 mm, h_1: 300 mm,
    bars: [{A_s: 1473 mm^2, y_s: 40 mm, steel: A500}, {A_s: 603 mm^2, y_s: 360 mm, steel: A500, part: insitu}],
    Q_max: 137.5 kN, q_load: 50 kN/m, A_sw: 78.6 mm^2, s_w: 100 mm, steel_w: A240, load_duration: long}
  expect: {q_sw: 133.6 kN/m, c_shear: 465 mm, Q_b: 67.73 kN, Q_stirrups: 46.59 kN, Q_shear: 114.25 kN, Q_ult: 114.32 kN}
  tolerance: 0.025

- name: sp63-2018-manual-47-crack-width
  origin: printed
  source: Manual to SP 63.13330.2018, example 47, as quoted in the tests of OpenCS (github.com/rumata-ap/OpenCS,
    Sp63CrackWidthCheckerTests and CrackWidthSolverExample47Tests)
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, b: 1150 mm, h: 300 mm, h_1: 200 mm,
    bars: [{A_s: 923 mm^2, y_s: 42 mm, steel: A400, d_s: 14 mm}], M_2n: 60 kN*m, M_2l: 50 kN*m, gamma_pl: 1.75,
    bars_in_W: ignored}
  expect: {M_crc: 33.22 kN*m, sigma_s_long: 235.9 MPa, l_crc: 400 mm, a_crc_long: 0.155 mm}
  checks: {crack_width_long: pass}
  tolerance: 0.005

- name: opencs-curvature
  origin: printed
  source: "OpenCS (github.com/rumata-ap/OpenCS, Sp63CurvatureTests): the program's own figure for the slab of example 49
    of the Manual to SP 63.13330.2018; gamma_pl is set to give its M_crc"
  member: {kind: composite.beam, concrete_1: B15, concrete_2: B15, shape: core, b: 1000 mm, h: 200 mm, h_1: 140 mm,
    bars: [{A_s: 769 mm^2, y_s: 27 mm, steel: A400, d_s: 14 mm}], M_2n: 25.5 kN*m, gamma_pl: 1.7153}
  expect: {M_crc: 13.51 kN*m, psi_s_long: 0.5762, x_m_long: 99.76 mm, curvature: 0.00933 1/m}
  tolerance: 0.003
