# Expected values come from a separate program, written apart from the engine.
- name: beam-bending-core
  origin: computed
  source: "4.8"
  member: {kind: composite.beam, concrete_1: B25, concrete_2: B25, shape: core, h: 426 mm, b: 230 mm, h_1: 384 mm,
    b_1: 163 mm, h_ledge: 106 mm, bars: [{A_s: 659 mm^2, y_s: 37.6 mm, steel: A500, d_s: 14 mm, R_sc: 364 MPa},
    {A_s: 328 mm^2, y_s: 377 mm, steel: A400, part: insitu}]}
  expect: {R_b1: 14.5 MPa, R_b2: 14.5 MPa, R_bt1: 1.05 MPa, R_bt2: 1.05 MPa, h_0: 388.4 mm, y_c: 213 mm, N_p: 0 kN,
    xi_R: 0.493392}
  checks: {concrete_class: pass, topping: fail, stage_1: not_applicable, bending: not_applicable,
    light_reinforcement: not_applicable, strut: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, deflection: not_applicable,
    transfer_length: not_applicable}
  tolerance: 0.00002

- name: beam-bending-trough-model
  origin: computed
  source: "5.1.7"
  member: {kind: composite.beam, concrete_1: B55, concrete_2: B40, gamma_b3: 0.85, shape: trough, h: 704 mm, b: 416 mm,
    b_1: 175 mm, h_f1: 91.7 mm, bars: [{A_s: 76.8 mm^2, y_s: 48.2 mm, steel: K1600, d_s: 6 mm, sigma_sp: 1030 MPa,
    sigma_sp1: 1210 MPa}], method: deformation_model, diagram: trilinear, M: 33.7 kN*m, M_1: 17.6 kN*m}
  expect: {R_b1: 30 MPa, R_b2: 18.7 MPa, R_bt1: 1.7 MPa, R_bt2: 1.4 MPa, h_0: 655.8 mm, y_c: 352 mm, N_p: 79.104 kN,
    xi_R: 0.26345, M_ult_1: 75.8409 kN*m, kappa_1: -2.70177e-05 1/m, M_ult: 75.8409 kN*m, kappa: 2.80015e-05 1/m,
    eps_b1: 1.96281e-05, eps_b2: 1.03295e-05, eps_s: 0.00475258, M_crc: 145.865 kN*m, u_bending: 0.444351,
    M_ult_reduced: 66.0187 kN*m}
  checks: {concrete_class: pass, stage_1: pass, bending: pass, light_reinforcement: pass, strut: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable, topping: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.232065, bending: 0.444351, light_reinforcement: 0.510461}
  tolerance: 0.00002

- name: beam-bending-tee-core-f5-6
  origin: computed
  source: "5.1.9"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B30, load_duration: long, shape: tee_core, h: 610 mm,
    b: 394 mm, h_1: 431 mm, b_1: 260 mm, b_f: 774 mm, h_f: 79.9 mm, bars: [{A_s: 2940 mm^2, y_s: 43.9 mm, steel: A600,
    d_s: 32 mm}], M: 532 kN*m, over_reinforced: capped}
  expect: {R_b1: 15.3 MPa, R_b2: 15.3 MPa, R_bt1: 1.035 MPa, R_bt2: 1.035 MPa, h_0: 566.1 mm, y_c: 334.728 mm,
    N_p: 0 kN, xi_R: 0.459016, x: 176.547 mm, xi: 0.311866, strength_formula: f5_6, sigma_s: 520 MPa,
    M_ult: 752.949 kN*m, M_crc: 77.6055 kN*m, u_bending: 0.706555}
  checks: {concrete_class: pass, topping: pass, bending: pass, stage_1: not_applicable,
    light_reinforcement: not_applicable, strut: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, deflection: not_applicable,
    transfer_length: not_applicable}
  utilization: {bending: 0.706555}
  tolerance: 0.00002
