# Expected values come from a separate program, written apart from the engine.
- name: transfer-Bp1400-4-mm-900
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: Bp1400, d_s: 4 mm, sigma_sp: 900 MPa, sigma_sp1: 900 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 476.19 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.529101}
  tolerance: 0.00002

- name: transfer-Bp1400-3.9-mm-900
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: Bp1400, d_s: 3.9 mm, sigma_sp: 900 MPa, sigma_sp1: 900 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 491.597 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.546218}
  tolerance: 0.00002

- name: transfer-K1500-9-mm-950
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1500, d_s: 9 mm, sigma_sp: 950 MPa, sigma_sp1: 950 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 925.325 mm}
  checks: {transfer_length: fail}
  utilization: {transfer_length: 1.02814}
  tolerance: 0.00002

- name: transfer-K1500-8.9-mm-950
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1500, d_s: 8.9 mm, sigma_sp: 950 MPa, sigma_sp1: 950 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 1184.17 mm}
  checks: {transfer_length: fail}
  utilization: {transfer_length: 1.31575}
  tolerance: 0.00002

- name: transfer-K1500-6-mm-90
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1500, d_s: 6 mm, sigma_sp: 90 MPa, sigma_sp1: 90 MPa}], l_anchor: 900 mm,
    concrete_transfer: B25}
  expect: {l_p: 300 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.333333}
  tolerance: 0.00002

- name: transfer-Bp1400-5-mm-90
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: Bp1400, d_s: 5 mm, sigma_sp: 90 MPa, sigma_sp1: 90 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 200 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.222222}
  tolerance: 0.00002

- name: transfer-A800-36-mm-45
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, d_s: 36 mm, sigma_sp: 45 MPa, sigma_sp1: 45 MPa}], l_anchor: 900 mm,
    concrete_transfer: B25}
  expect: {l_p: 360 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.4}
  tolerance: 0.00002

- name: transfer-A800-36-mm-450
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, d_s: 36 mm, sigma_sp: 450 MPa, sigma_sp1: 450 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 1542.86 mm}
  checks: {transfer_length: fail}
  utilization: {transfer_length: 1.71429}
  tolerance: 0.00002

- name: transfer-A240-14-mm-150
  origin: computed
  source: 6.9; SP 63, 9.1.12
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A240, d_s: 14 mm, sigma_sp: 150 MPa, sigma_sp1: 150 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  expect: {l_p: 200 mm}
  checks: {transfer_length: pass}
  utilization: {transfer_length: 0.222222}
  tolerance: 0.00002

- name: anchorage-A240-14-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A240, d_s: 14 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 53.6229 kN, z_s: 474.365 mm, u_inclined: 1.54437}
  tolerance: 0.00002

- name: anchorage-A500-32-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A500, d_s: 32 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 39.1 kN, z_s: 476.704 mm, u_inclined: 1.80275}
  tolerance: 0.00002

- name: anchorage-A500-33-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A500, d_s: 33 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 34.1236 kN, z_s: 477.505 mm, u_inclined: 1.91317}
  tolerance: 0.00002

- name: anchorage-B500-8-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: B500, d_s: 8 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 125.12 kN, z_s: 462.852 mm, u_inclined: 0.985421}
  tolerance: 0.00002

- name: anchorage-K1500-12-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: K1500, d_s: 12 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 83.4133 kN, z_s: 469.568 mm, u_inclined: 1.22239}
  tolerance: 0.00002

- name: anchorage-A400-6-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B60, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A400, d_s: 6 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 190.4 kN, z_s: 452.34 mm, u_inclined: 0.78841}
  tolerance: 0.00002

- name: anchorage-A400-25-mm
  origin: computed
  source: 5.1.24; SP 63, 10.3.25
  member: {kind: composite.beam, concrete_1: B100, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A400, d_s: 25 mm, R_s: 280 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, l_s: 170 mm}
  expect: {N_s: 81.2373 kN, z_s: 469.918 mm, u_inclined: 1.23965}
  tolerance: 0.00002

- name: stirrups-at-half-depth
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 241.5 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 117.101 kN/m, phi_n: 1, u_shear_precast: 1.90658, u_shear_composite: 0.712733, shear_scheme: composite,
    Q_ult_simplified: 313.33 kN, u_inclined: 0.979487, u_joint: 0.98068}
  tolerance: 0.00002

- name: stirrups-past-half-depth
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 242 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 116.86 kN/m, phi_n: 1, u_shear_precast: 1.90658, u_shear_composite: 1.61707, shear_scheme: composite,
    Q_ult_simplified: 293.423 kN, u_inclined: 1.61864, u_joint: 1.20636}
  tolerance: 0.00002

- name: stirrups-at-300-mm
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 830 mm, b: 270 mm, h_1: 720 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 300 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 94.2667 kN/m, phi_n: 1, u_shear_precast: 0.41316, u_shear_composite: 0.396235, shear_scheme: composite,
    Q_ult_simplified: 538.442 kN, u_inclined: 0.787482, u_joint: 0.509437}
  tolerance: 0.00002

- name: stirrups-past-300-mm
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 830 mm, b: 270 mm, h_1: 720 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 301 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 93.9535 kN/m, phi_n: 1, u_shear_precast: 0.669938, u_shear_composite: 0.632406,
    shear_scheme: composite, Q_ult_simplified: 522.416 kN, u_inclined: 1.42025, u_joint: 0.684637}
  tolerance: 0.00002

- name: stirrups-least-force
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 30.375 mm^2,
    s_w: 150 mm, steel_w: A500, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 60.75 kN/m, phi_n: 1, u_shear_precast: 1.90658, u_shear_composite: 0.931241, shear_scheme: composite,
    Q_ult_simplified: 303.75 kN, u_inclined: 1.20927, u_joint: 1.2661}
  tolerance: 0.00002

- name: stirrups-under-least-force
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 30.3 mm^2,
    s_w: 150 mm, steel_w: A500, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 60.6 kN/m, phi_n: 1, u_shear_precast: 1.90658, u_shear_composite: 1.61707, shear_scheme: composite,
    Q_ult_simplified: 293.423 kN, u_inclined: 1.21003, u_joint: 1.26721}
  tolerance: 0.00002

- name: stirrups-crack-just-crosses
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 283.446135 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 200 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 141.4 kN/m, phi_n: 1, u_shear_precast: 3.98653, u_shear_composite: 1.33647, shear_scheme: composite,
    Q_ult_simplified: 317.461 kN, u_inclined: 1.68252, u_joint: 1.76288}
  tolerance: 0.00002

- name: stirrups-crack-fits-between
  origin: computed
  source: 5.1.23, (5.53); SP 63, 8.1.33, 10.3.13
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 284 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 200 mm, steel_w: A400, surface: rough, s_1: 170 mm, l_s: 310 mm}
  expect: {q_sw: 141.4 kN/m, phi_n: 1, u_shear_precast: 3.9961, u_shear_composite: 3.67894, shear_scheme: composite,
    Q_ult_simplified: 293.423 kN, u_inclined: 1.68609, u_joint: 1.76698}
  tolerance: 0.00002

- name: prestress-ratio-0-24
  origin: computed
  source: 5.1.23; SP 63, 8.1.34
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 900 mm^2, y_s: 147 mm, steel: A800, sigma_sp: 450 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, s_1: 90 mm}
  expect: {q_sw: 188.533 kN/m, phi_n: 1.18908, u_shear_precast: 2.47053, u_shear_composite: 0.785739,
    shear_scheme: composite, Q_ult_simplified: 249.641 kN, u_joint: 1.05435}
  tolerance: 0.00002

- name: prestress-ratio-0-27
  origin: computed
  source: 5.1.23; SP 63, 8.1.34
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1230 mm^2, y_s: 147 mm, steel: A800, sigma_sp: 450 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, s_1: 90 mm}
  expect: {q_sw: 188.533 kN/m, phi_n: 1.25, u_shear_precast: 2.35012, u_shear_composite: 0.785739,
    shear_scheme: composite, Q_ult_simplified: 249.641 kN, u_joint: 1.05435}
  tolerance: 0.00002

- name: prestress-ratio-0-45
  origin: computed
  source: 5.1.23; SP 63, 8.1.34
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1750 mm^2, y_s: 147 mm, steel: A800, sigma_sp: 450 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, s_1: 90 mm}
  expect: {q_sw: 188.533 kN/m, phi_n: 1.25, u_shear_precast: 2.35012, u_shear_composite: 0.785739,
    shear_scheme: composite, Q_ult_simplified: 249.641 kN, u_joint: 1.05435}
  tolerance: 0.00002

- name: prestress-ratio-0-53
  origin: computed
  source: 5.1.23; SP 63, 8.1.34
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 2060 mm^2, y_s: 147 mm, steel: A800, sigma_sp: 450 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, s_1: 90 mm}
  expect: {q_sw: 188.533 kN/m, phi_n: 1.17764, u_shear_precast: 2.49452, u_shear_composite: 0.785739,
    shear_scheme: composite, Q_ult_simplified: 249.641 kN, u_joint: 1.05435}
  tolerance: 0.00002

- name: prestress-ratio-0-85
  origin: computed
  source: 5.1.23; SP 63, 8.1.34
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 3300 mm^2, y_s: 147 mm, steel: A800, sigma_sp: 450 MPa}], Q_max: 163 kN, q_load: 47 kN/m,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, surface: rough, s_1: 90 mm}
  expect: {q_sw: 188.533 kN/m, phi_n: 0.381653, u_shear_precast: 7.69717, u_shear_composite: 0.785739,
    shear_scheme: composite, Q_ult_simplified: 249.641 kN, u_joint: 1.05435}
  tolerance: 0.00002

- name: no-shear
  origin: computed
  source: 5.1.23, 5.1.26
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 0 kN, A_sw: 101 mm^2, s_w: 150 mm,
    steel_w: A400, surface: rough}
  expect: {u_shear: 0, u_joint: 0}
  checks: {strut: pass, shear: pass, joint_shear: pass}
  utilization: {strut: 0, shear: 0, joint_shear: 0}
  tolerance: 0.00002

- name: loads-equal-to-shear
  origin: computed
  source: "5.1.26"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, A_sw: 101 mm^2, s_w: 150 mm,
    steel_w: A400, surface: rough, point_loads: [{s: 1900 mm, force: 63 kN}, {s: 700 mm, force: 100 kN}, {s: 2600 mm,
    force: 20 kN}], s_1: 700 mm}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, q_sw: 188.533 kN/m, h_01: 373 mm, Q_strut: 163 kN, Q_b_com: 513.621 kN, phi_n: 1,
    u_shear_precast: 0.851427, u_shear_composite: 0.739373, u_shear: 0.739373, shear_scheme: composite, c_shear: 700 mm,
    Q_shear: 163 kN, Q_b: 121.477 kN, Q_stirrups: 98.98 kN, Q_ult: 220.457 kN, Q_ult_simplified: 192.292 kN,
    u_joint: 0.789136, s_joint: 700 mm, c_joint: 483 mm, l_sh: 590 mm, Q_j: 211.89 kN, Q_sh: 268.509 kN}
  checks: {concrete_class: pass, topping: pass, strut: pass, shear: pass, shear_simplified: pass, joint_shear: pass,
    stage_1: not_applicable, bending: not_applicable, light_reinforcement: not_applicable,
    crack_formation: not_applicable, crack_width_long: not_applicable, service_stress: not_applicable,
    deflection: not_applicable, transfer_length: not_applicable}
  utilization: {strut: 0.317355, shear: 0.739373, shear_simplified: 0.847668, joint_shear: 0.789136}
  tolerance: 0.00002

- name: load-near-support
  origin: computed
  source: "5.1.22"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 620 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, point_loads: [{s: 310 mm, force: 400 kN}]}
  expect: {q_sw: 188.533 kN/m, Q_strut: 197.299 kN, phi_n: 1, u_shear_precast: 2.89638, u_shear_composite: 2.58837,
    shear_scheme: composite, u_joint: 2.74811}
  checks: {strut: pass}
  utilization: {strut: 0.384133}
  warnings: [load_near_support]
  tolerance: 0.00002

- name: load-at-working-depth
  origin: computed
  source: "5.1.22"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 620 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, point_loads: [{s: 483 mm, force: 400 kN}]}
  expect: {q_sw: 188.533 kN/m, Q_strut: 597.299 kN, phi_n: 1, u_shear_precast: 4.45214, u_shear_composite: 3.39271,
    shear_scheme: composite, u_joint: 3.68588}
  checks: {strut: fail}
  utilization: {strut: 1.16292}
  warnings: []
  tolerance: 0.00002

- name: rib-just-under-flange
  origin: computed
  source: "5.1.32"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, b_f: 640 mm, h_f: 110 mm, M: 200 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 311.502 mm, N_p: 0 kN,
    xi_R: 0.493392, x: 67.3777 mm, xi: 0.139498, strength_formula: f5_11, sigma_s: 435 MPa, M_ult: 222.813 kN*m,
    M_crc: 38.3039 kN*m, u_bending: 0.897612, q_sw: 188.533 kN/m, h_01: 373 mm, Q_strut: 140.299 kN,
    Q_b_com: 513.621 kN, phi_n: 1, u_shear_precast: 0.701301, u_shear_composite: 0.595413, u_shear: 0.595413,
    shear_scheme: composite, c_shear: 621.23 mm, Q_shear: 133.802 kN, Q_b: 136.88 kN, Q_stirrups: 87.8419 kN,
    Q_ult: 224.722 kN, u_joint: 0.695634, s_joint: 540.029 mm, c_joint: 483 mm, l_sh: 430.029 mm, Q_j: 136.14 kN,
    Q_sh: 195.706 kN}
  checks: {concrete_class: pass, topping: pass, bending: pass, strut: pass, shear: pass, joint_shear: pass,
    stage_1: not_applicable, light_reinforcement: not_applicable, crack_formation: not_applicable,
    crack_width_long: not_applicable, service_stress: not_applicable, deflection: not_applicable,
    transfer_length: not_applicable}
  utilization: {bending: 0.897612, strut: 0.273157, shear: 0.595413, joint_shear: 0.695634}
  tolerance: 0.00002

- name: topping-50-mm
  origin: computed
  source: 6.5, 6.10
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 480 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], l_plug: 100 mm}
  checks: {topping: pass, void_plug: pass}
  warnings: [no_forces]
  tolerance: 0.00002

- name: topping-49-mm
  origin: computed
  source: 6.5, 6.10
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 481 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], l_plug: 99.9 mm}
  checks: {topping: fail, void_plug: fail}
  warnings: [no_forces]
  tolerance: 0.00002

- name: block-to-rib-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 853.875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, M: 100 kN*m}
  expect: {x: 110 mm, xi: 0.227743, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 146.183 kN*m}
  tolerance: 0.00002

- name: block-to-rib-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 855.58275 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, M: 100 kN*m}
  expect: {x: 110.179 mm, xi: 0.228114, strength_formula: f5_13, sigma_s: 400 MPa, M_ult: 146.438 kN*m}
  tolerance: 0.00002

- name: block-to-limit-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 2413.22318182 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], M: 100 kN*m, over_reinforced: capped}
  expect: {x: 245.891 mm, xi: 0.509091, strength_formula: f5_13, sigma_s: 400 MPa, M_ult: 336.458 kN*m}
  tolerance: 0.00002

- name: block-to-limit-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 2418.04962818 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], M: 100 kN*m, over_reinforced: capped}
  expect: {x: 245.891 mm, xi: 0.509091, strength_formula: f5_13, sigma_s: 400 MPa, M_ult: 336.458 kN*m}
  tolerance: 0.00002

- name: tee-block-to-rib-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1486.375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 140 mm,
    M: 100 kN*m}
  expect: {x: 110 mm, xi: 0.227743, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 254.467 kN*m}
  tolerance: 0.00002

- name: tee-block-to-rib-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1489.34775 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 140 mm,
    M: 100 kN*m}
  expect: {x: 110.194 mm, xi: 0.228146, strength_formula: f5_13, sigma_s: 400 MPa, M_ult: 254.911 kN*m}
  tolerance: 0.00002

- name: tee-block-to-web-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1945.375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 140 mm,
    M: 100 kN*m}
  expect: {x: 140 mm, xi: 0.289855, strength_formula: f5_13, sigma_s: 400 MPa, M_ult: 320.196 kN*m}
  tolerance: 0.00002

- name: tee-block-to-web-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1949.26575 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 140 mm,
    M: 100 kN*m}
  expect: {x: 140.407 mm, xi: 0.290699, strength_formula: f5_19, sigma_s: 400 MPa, M_ult: 320.73 kN*m}
  tolerance: 0.00002

- name: low-rib-block-to-web-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 945.875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 70 mm,
    M: 100 kN*m}
  expect: {x: 70 mm, xi: 0.144928, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 169.501 kN*m}
  tolerance: 0.00002

- name: low-rib-block-to-web-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 947.76675 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 70 mm,
    M: 100 kN*m}
  expect: {x: 70.2437 mm, xi: 0.145432, strength_formula: f5_6, sigma_s: 400 MPa, M_ult: 169.813 kN*m}
  tolerance: 0.00002

- name: low-rib-block-to-rib-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1256.375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 70 mm,
    M: 100 kN*m}
  expect: {x: 110 mm, xi: 0.227743, strength_formula: f5_19, sigma_s: 400 MPa, M_ult: 218.311 kN*m}
  tolerance: 0.00002

- name: low-rib-block-to-rib-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1258.88775 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 70 mm,
    M: 100 kN*m}
  expect: {x: 110.263 mm, xi: 0.228288, strength_formula: f5_19, sigma_s: 400 MPa, M_ult: 218.686 kN*m}
  tolerance: 0.00002

- name: level-rib-block-to-web-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1486.375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 110 mm,
    M: 100 kN*m}
  expect: {x: 110 mm, xi: 0.227743, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 254.467 kN*m}
  tolerance: 0.00002

- name: level-rib-block-to-web-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1489.34775 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 130 mm, b_f: 470 mm, h_f: 110 mm,
    M: 100 kN*m}
  expect: {x: 110.311 mm, xi: 0.228388, strength_formula: f5_19, sigma_s: 400 MPa, M_ult: 254.911 kN*m}
  tolerance: 0.00002

- name: slab-block-to-web-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_slab, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1216.125 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_f: 470 mm, h_f: 90 mm, M: 100 kN*m}
  expect: {x: 90 mm, xi: 0.186335, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 213.065 kN*m}
  tolerance: 0.00002

- name: slab-block-to-web-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_slab, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1218.55725 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_f: 470 mm, h_f: 90 mm, M: 100 kN*m}
  expect: {x: 90.212 mm, xi: 0.186774, strength_formula: f5_22, sigma_s: 400 MPa, M_ult: 213.447 kN*m}
  tolerance: 0.00002

- name: topping-full-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 743.1875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 226 mm^2, y_s: 440 mm, steel: A500}],
    b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm, M: 100 kN*m}
  expect: {x: 55 mm, xi: 0.113872, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 135.409 kN*m}
  tolerance: 0.00002

- name: topping-full-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 744.673875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 226 mm^2, y_s: 440 mm, steel: A500}],
    b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm, M: 100 kN*m}
  expect: {x: 55 mm, xi: 0.113872, strength_formula: f5_6, sigma_s: 400 MPa, M_ult: 135.642 kN*m}
  tolerance: 0.00002

- name: topping-and-bars-full-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 969.1875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 226 mm^2, y_s: 440 mm, steel: A500}],
    b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm, M: 100 kN*m}
  expect: {x: 55 mm, xi: 0.113872, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 170.936 kN*m}
  tolerance: 0.00002

- name: topping-and-bars-full-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 971.125875 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 226 mm^2, y_s: 440 mm, steel: A500}],
    b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm, M: 100 kN*m}
  expect: {x: 55.097 mm, xi: 0.114073, strength_formula: f5_26, sigma_s: 400 MPa, M_ult: 171.268 kN*m}
  tolerance: 0.00002

- name: topped-block-to-web-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 2141.4375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm,
    M: 100 kN*m}
  expect: {x: 125 mm, xi: 0.258799, strength_formula: f5_26, sigma_s: 400 MPa, M_ult: 355.214 kN*m}
  tolerance: 0.00002

- name: topped-block-to-web-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 2145.720375 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_f: 470 mm, h_f1: 70 mm, h_f2: 55 mm,
    M: 100 kN*m}
  expect: {x: 125.373 mm, xi: 0.259572, strength_formula: f5_28, sigma_s: 400 MPa, M_ult: 355.827 kN*m}
  tolerance: 0.00002

- name: topping-past-limit
  origin: computed
  source: "5.1.14"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 226 mm^2, y_s: 490 mm, steel: A500, part: insitu}],
    b_f: 470 mm, h_f1: 70 mm, h_f2: 260 mm, M: 100 kN*m}
  expect: {x: 75.0231 mm, strength_formula: f5_11, M_ult: 220.693 kN*m}
  tolerance: 0.00002

- name: trough-block-to-walls-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: trough, h: 530 mm, b: 270 mm,
    bars: [{A_s: 803.25 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 110 mm, h_f1: 70 mm, M: 100 kN*m}
  expect: {x: 70 mm, xi: 0.144928, strength_formula: f5_32, sigma_s: 400 MPa, M_ult: 143.942 kN*m}
  tolerance: 0.00002

- name: trough-block-to-walls-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: trough, h: 530 mm, b: 270 mm,
    bars: [{A_s: 804.8565 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 110 mm, h_f1: 70 mm, M: 100 kN*m}
  expect: {x: 70.1732 mm, xi: 0.145286, strength_formula: f5_34, sigma_s: 400 MPa, M_ult: 144.208 kN*m}
  tolerance: 0.00002

- name: block-to-ledge-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: channel, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1855 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 110 mm, h_ledge: 330 mm, M: 100 kN*m}
  expect: {x: 200 mm, xi: 0.414079, strength_formula: f5_15, sigma_s: 400 MPa, M_ult: 284.186 kN*m}
  tolerance: 0.00002

- name: block-to-ledge-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: channel, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1858.71 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}], b_1: 110 mm, h_ledge: 330 mm, M: 100 kN*m}
  expect: {x: 200.323 mm, xi: 0.414748, strength_formula: f5_6, sigma_s: 400 MPa, M_ult: 284.606 kN*m}
  tolerance: 0.00002

- name: bars-balance-at
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 640 mm^2, y_s: 490 mm, steel: A500,
    part: insitu}], M: 100 kN*m}
  expect: {x: 0 mm, xi: 0, strength_formula: f8_9, sigma_s: 400 MPa, M_ult: 113.408 kN*m}
  tolerance: 0.00002

- name: bars-balance-past
  origin: computed
  source: 5.1.9 to 5.1.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 641.28 mm^2, y_s: 47 mm, steel: A500, R_s: 400 MPa}, {A_s: 640 mm^2, y_s: 490 mm, steel: A500,
    part: insitu}], M: 100 kN*m}
  expect: {x: 0.164895 mm, xi: 0.000341398, strength_formula: f5_11, sigma_s: 400 MPa, M_ult: 113.655 kN*m}
  tolerance: 0.00002

- name: thin-bars-least-spacing
  origin: computed
  source: SP 63, 8.2.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 3300 mm^2, y_s: 27 mm, steel: A500, d_s: 6 mm}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm}
  expect: {l_crc: 100 mm}
  tolerance: 0.00002

- name: thick-bars-least-spacing
  origin: computed
  source: SP 63, 8.2.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 150 mm, h_1: 420 mm,
    bars: [{A_s: 5200 mm^2, y_s: 47 mm, steel: A500, d_s: 28 mm}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm}
  expect: {l_crc: 280 mm}
  tolerance: 0.00002

- name: high-bars-spacing
  origin: computed
  source: SP 63, 8.2.17
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_slab, h: 530 mm, b: 270 mm,
    bars: [{A_s: 2900 mm^2, y_s: 128 mm, steel: A500, d_s: 12 mm}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm,
    b_f: 280 mm, h_f: 60 mm}
  expect: {l_crc: 143.007 mm}
  tolerance: 0.00002

- name: cracks-close-under-long-load
  origin: computed
  source: "5.2.14"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 640 mm^2, y_s: 77 mm, steel: A800, d_s: 20 mm, sigma_sp: 470 MPa}], M_2n: 140 kN*m, M_2l: 41 kN*m,
    l: 6300 mm}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 453 mm, y_c: 265 mm, N_p: 300.8 kN,
    xi_R: 0.401434, A_red: 142469 mm^2, y_t: 253.068 mm, e_x: 90.4894 mm, I_red: 3.26254e+09 mm^4,
    W_red: 1.2892e+07 mm^3, M_crc: 109.51 kN*m, M_crc_1: 79.491 kN*m, cracking: stage_2, M_f: -0.564918 kN*m,
    N_f: -86.5438 kN, curvature_1: -0.000807 1/m, sigma_s_total: 111.708 MPa, sigma_s_long: -43.9116 MPa,
    sigma_s_limit: 330 MPa, psi_s_total: 0.861759, psi_s_long: 0.2, l_crc: 400 mm, a_crc_long: 0 mm,
    a_crc_short: 0.0962656 mm, x_m_long: 1322.31 mm, curvature: 0.00308606 1/m, f: 12.7589 mm}
  checks: {concrete_class: pass, topping: pass, service_stress: pass, crack_width_long: pass, crack_width_short: pass,
    deflection: pass, stage_1: not_applicable, bending: not_applicable, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {service_stress: 0.33851, crack_width_long: 0, crack_width_short: 0.320885, deflection: 0.303784}
  tolerance: 0.00002

- name: permeability
  origin: computed
  source: SP 63, 8.2.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm,
    crack_requirement: permeability}
  checks: {crack_width_long: pass, crack_width_short: pass, deflection: pass}
  utilization: {crack_width_long: 0.380927, crack_width_short: 0.479064, deflection: 0.27342}
  tolerance: 0.00002

- name: deflection-limit-too-lax
  origin: computed
  source: SP 63, 5.5.5
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm,
    f_ult: 90 mm}
  checks: {deflection: pass}
  utilization: {deflection: 0.27342}
  tolerance: 0.00002

- name: uncracked-by-design-loads
  origin: computed
  source: 5.2.3; SP 63, 8.2.3
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_1: 9 kN*m, M: 27 kN*m, M_1n: 8 kN*m, M_2n: 14 kN*m,
    crack_requirement: no_cracks}
  expect: {M_crc: 31.5184 kN*m, M_crc_1: 20.9059 kN*m, cracking: uncracked}
  checks: {crack_formation: pass}
  tolerance: 0.00002

- name: unit-cracked-by-design-load
  origin: computed
  source: 5.2.3; SP 63, 8.2.3
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_1: 26 kN*m, M: 27 kN*m, M_1n: 8 kN*m,
    M_2n: 14 kN*m, crack_requirement: no_cracks}
  expect: {M_crc: 31.5184 kN*m, M_crc_1: 20.9059 kN*m, cracking: uncracked}
  checks: {crack_formation: fail}
  tolerance: 0.00002

- name: cracked-by-design-load
  origin: computed
  source: 5.2.3; SP 63, 8.2.3
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_1: 9 kN*m, M: 47 kN*m, M_1n: 8 kN*m, M_2n: 14 kN*m,
    crack_requirement: no_cracks}
  expect: {M_crc: 31.5184 kN*m, M_crc_1: 20.9059 kN*m, cracking: uncracked}
  checks: {crack_formation: fail}
  tolerance: 0.00002

- name: unit-without-bars
  origin: computed
  source: "4.3"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 60 mm,
    bars: [{A_s: 1140 mm^2, y_s: 75 mm, steel: A500, part: insitu}], M_1: 2 kN*m, M: 90 kN*m, method: deformation_model}
  checks: {stage_1: fail, bending: fail, light_reinforcement: not_applicable}
  tolerance: 0.00002

- name: light-steel-fails-stage-1
  origin: computed
  source: "5.1.5"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 157 mm^2, y_s: 47 mm, steel: A500}], gamma_pl: 1.75, M_1: 23.5 kN*m, M: 25 kN*m,
    method: deformation_model}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, M_ult_1: 24.8827 kN*m, kappa_1: 0.0073058 1/m, M_ult: 32.1243 kN*m, kappa: 0.00831883 1/m,
    eps_b1: 0.000559562, eps_b2: 0.000102374, eps_s: 0.00254336, M_crc: 37.948 kN*m, u_bending: 0.778228,
    M_ult_reduced: 0 kN*m}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, light_reinforcement: fail,
    strut: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, deflection: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.944431, bending: 0.778228}
  tolerance: 0.00002

- name: light-steel-by-model
  origin: computed
  source: "5.1.5"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 137 mm^2, y_s: 47 mm, steel: A500}, {A_s: 57 mm^2, y_s: 390 mm, steel: A500}], M_1: 9 kN*m, M: 25 kN*m,
    method: deformation_model}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 483 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, M_ult_1: 21.8336 kN*m, kappa_1: 0.00312155 1/m, M_ult: 31.0106 kN*m, kappa: 0.00640354 1/m,
    eps_b1: 0.000238788, eps_b2: 0.000377026, eps_s: 0.00214973, M_crc: 28.14 kN*m, u_bending: 0.806176}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, crack_width_long: not_applicable,
    service_stress: not_applicable, deflection: not_applicable, transfer_length: not_applicable}
  utilization: {stage_1: 0.412209, bending: 0.806176}
  tolerance: 0.00002

- name: bar-at-mid-depth
  origin: computed
  source: "5.1.9"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 157 mm^2, y_s: 265 mm, steel: A500}, {A_s: 101 mm^2,
    y_s: 264 mm, steel: A500}, {A_s: 57 mm^2, y_s: 420 mm, steel: A500}], M: 90 kN*m}
  expect: {h_0: 465.339 mm, x: 134.55 mm, M_ult: 199.493 kN*m}
  warnings: []
  tolerance: 0.00002

- name: precast-bar-above-unit
  origin: computed
  source: "5.1.6"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 157 mm^2, y_s: 490 mm, steel: A500}], M: 90 kN*m,
    M_1: 20 kN*m}
  expect: {M_ult_1: 168.427 kN*m, M_ult: 207.239 kN*m}
  warnings: [bar_above_unit]
  tolerance: 0.00002

- name: service-moment-missing
  origin: computed
  source: "5.2.3"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, crack_requirement: no_cracks}
  checks: {bending: pass, crack_formation: not_applicable}
  utilization: {bending: 0.447403}
  warnings: [service_unchecked]
  absent: [cracking, curvature]
  tolerance: 0.00002

- name: all-checks
  origin: computed
  source: The member of examples/composite/beam-all-checks.yaml
  member: {kind: composite.beam, concrete_1: B40, concrete_2: B25, concrete_transfer: B30, shape: tee_topped, h: 520 mm,
    b: 240 mm, b_f: 900 mm, h_f1: 50 mm, h_f2: 70 mm, bars: [{A_s: 509 mm^2, y_s: 55 mm, steel: A800, d_s: 18 mm,
    sigma_sp: 470 MPa, sigma_sp1: 550 MPa}, {A_s: 402 mm^2, y_s: 45 mm, steel: A500, d_s: 16 mm}, {A_s: 157 mm^2,
    y_s: 425 mm, steel: A500}], method: deformation_model, diagram: trilinear, M_1: 48 kN*m, M: 205 kN*m, Q_max: 125 kN,
    q_load: 30 kN/m, point_loads: [{s: 1200 mm, force: 18 kN}, {s: 2400 mm, force: 17 kN}], A_sw: 101 mm^2, s_w: 150 mm,
    steel_w: A400, s_1: 1000 mm, l_s: 900 mm, surface: rough, l_end: 900 mm, l_anchor: 900 mm, l_plug: 150 mm,
    M_1n: 42 kN*m, M_2n: 130 kN*m, M_2l: 95 kN*m, l: 6 m, f_ult: 30 mm}
  expect: {R_b1: 22 MPa, R_b2: 14.5 MPa, R_bt1: 1.4 MPa, R_bt2: 1.05 MPa, h_0: 469.413 mm, y_c: 337.647 mm,
    N_p: 239.23 kN, xi_R: 0.401434, M_ult_1: 214.465 kN*m, kappa_1: 2.47542e-05 1/m, M_ult: 251.241 kN*m,
    kappa: 0.00469596 1/m, eps_b1: 0.000121994, eps_b2: 0.000403698, eps_s: 0.00384791, M_crc: 124.868 kN*m,
    u_bending: 0.815951, l_p: 860.87 mm, A_red: 199433 mm^2, y_t: 322.986 mm, e_x: 77.5289 mm, I_red: 4.99396e+09 mm^4,
    W_red: 1.54618e+07 mm^3, M_crc_1: 101.26 kN*m, cracking: stage_2, M_f: -0.0570938 kN*m, N_f: 54.731 kN,
    curvature_1: -8.70349e-05 1/m, sigma_s_total: 191.391 MPa, sigma_s_long: 105.731 MPa, sigma_s_limit: 330 MPa,
    psi_s_total: 0.678906, psi_s_long: 0.418766, l_crc: 400 mm, a_crc_long: 0.0619873 mm, a_crc_short: 0.147647 mm,
    x_m_long: 282.311 mm, curvature: 0.0024858 1/m, f: 9.32175 mm, q_sw: 188.533 kN/m, h_01: 399.413 mm,
    Q_strut: 110.918 kN, Q_b_com: 632.67 kN, phi_n: 1.06941, u_shear_precast: 0.482185, u_shear_composite: 0.479516,
    u_shear: 0.479516, shear_scheme: composite, c_shear: 639.036 mm, Q_shear: 105.829 kN, Q_b: 130.34 kN,
    Q_stirrups: 90.3596 kN, Q_ult: 220.699 kN, Q_ult_simplified: 157.91 kN, N_s: 528.625 kN, z_s: 449.159 mm,
    u_inclined: 0.324883, u_joint: 0.109365, s_joint: 1730.14 mm, c_joint: 469.413 mm, l_sh: 2560.14 mm,
    Q_j: 333.876 kN, Q_sh: 3052.84 kN}
  checks: {concrete_class: pass, topping: pass, stage_1: pass, bending: pass, transfer_length: pass, void_plug: pass,
    service_stress: pass, crack_width_long: pass, crack_width_short: pass, deflection: pass, strut: pass, shear: pass,
    shear_simplified: pass, inclined_moment: pass, joint_shear: pass, light_reinforcement: not_applicable,
    crack_formation: not_applicable}
  utilization: {stage_1: 0.223813, bending: 0.815951, transfer_length: 0.956522, service_stress: 0.579973,
    crack_width_long: 0.309937, crack_width_short: 0.492157, deflection: 0.310725, strut: 0.175317, shear: 0.479516,
    shear_simplified: 0.60161, inclined_moment: 0.324883, joint_shear: 0.109365}
  tolerance: 0.00002

- name: high-class-creep-by-model
  origin: computed
  source: "5.2.15"
  member: {kind: composite.beam, concrete_1: B70, concrete_2: B80, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_2n: 190 kN*m, M_2l: 170 kN*m, l: 6300 mm,
    curvature_method: deformation_model}
  expect: {curvature: 0.00497415 1/m}
  tolerance: 0.00002

- name: in-situ-row-after-stage-1
  origin: computed
  source: "5.2.11"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 942 mm^2, y_s: 47 mm, steel: A500, d_s: 20 mm}, {A_s: 226 mm^2, y_s: 97 mm, steel: A500, d_s: 12 mm,
    part: insitu}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm, b_1: 150 mm, M_1n: 31 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 473.325 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, A_red: 137965 mm^2, y_t: 250.283 mm, e_x: 95.3094 mm, I_red: 3.29105e+09 mm^4,
    W_red: 1.31493e+07 mm^3, M_crc: 29.9147 kN*m, M_crc_1: 12.3697 kN*m, cracking: stage_1, sigma_s1: 105.278 MPa,
    psi_s1: 0.680782, M_f: 106.843 kN*m, N_f: 384.62 kN, curvature_1: 0.00219416 1/m, sigma_s_total: 367.669 MPa,
    sigma_s_long: 301.784 MPa, sigma_s_limit: 500 MPa, psi_s_total: 0.908596, psi_s_long: 0.88864, l_crc: 312.525 mm,
    a_crc_long: 0.293342 mm, a_crc_short: 0.344819 mm, x_m_long: 251.13 mm, curvature: 0.0059606 1/m, f: 24.6434 mm}
  checks: {concrete_class: pass, topping: pass, service_stress: pass, crack_width_long: pass, crack_width_short: pass,
    deflection: pass, stage_1: not_applicable, bending: not_applicable, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {service_stress: 0.735337, crack_width_long: 0.977808, crack_width_short: 0.862047, deflection: 0.586746}
  tolerance: 0.00002

- name: in-situ-row-in-stage-2
  origin: computed
  source: "5.2.10"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 190 mm, h_1: 420 mm,
    bars: [{A_s: 942 mm^2, y_s: 47 mm, steel: A500, d_s: 20 mm}, {A_s: 226 mm^2, y_s: 97 mm, steel: A500, d_s: 12 mm,
    part: insitu}], M_2n: 83 kN*m, M_2l: 51 kN*m, l: 6300 mm, b_1: 150 mm}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 473.325 mm, y_c: 265 mm, N_p: 0 kN,
    xi_R: 0.493392, A_red: 102088 mm^2, y_t: 245.111 mm, e_x: 97.5402 mm, I_red: 2.44073e+09 mm^4,
    W_red: 9.95766e+06 mm^3, M_crc: 22.6537 kN*m, M_crc_1: 12.3697 kN*m, cracking: stage_2, M_f: 0 kN*m, N_f: 0 kN,
    curvature_1: 0 1/m, sigma_s_total: 178.807 MPa, sigma_s_long: 109.869 MPa, sigma_s_limit: 500 MPa,
    psi_s_total: 0.781651, psi_s_long: 0.644648, l_crc: 353.168 mm, a_crc_long: 0.0875483 mm, a_crc_short: 0.148415 mm,
    x_m_long: 303.458 mm, curvature: 0.00361779 1/m, f: 14.9573 mm}
  checks: {concrete_class: pass, topping: pass, service_stress: pass, crack_width_long: pass, crack_width_short: pass,
    deflection: pass, stage_1: not_applicable, bending: not_applicable, light_reinforcement: not_applicable,
    strut: not_applicable, crack_formation: not_applicable, transfer_length: not_applicable}
  utilization: {service_stress: 0.357613, crack_width_long: 0.291828, crack_width_short: 0.371036, deflection: 0.356127}
  absent: [sigma_s1, psi_s1, kappa, kappa_1, M_ult_1, l_p, N_s]
  tolerance: 0.00002

- name: prestressed-unit-cracks
  origin: computed
  source: 5.2.11, 6.9
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 226 mm^2, y_s: 87 mm, steel: A800, d_s: 12 mm, sigma_sp: 430 MPa, sigma_sp1: 510 MPa}, {A_s: 91 mm^2,
    y_s: 67 mm, steel: K1500, d_s: 9 mm, sigma_sp: 810 MPa, sigma_sp1: 930 MPa}, {A_s: 402 mm^2, y_s: 37 mm,
    steel: A500, d_s: 16 mm}, {A_s: 157 mm^2, y_s: 190 mm, steel: A500, group: none}], M_2n: 53 kN*m, M_2l: 51 kN*m,
    l: 6300 mm, edition: sp63_2018, M_1n: 71 kN*m, l_anchor: 1300 mm, concrete_transfer: B25}
  expect: {R_b1: 17 MPa, R_b2: 11.5 MPa, R_bt1: 1.15 MPa, R_bt2: 0.9 MPa, h_0: 473.487 mm, y_c: 265 mm, N_p: 170.89 kN,
    xi_R: 0.282536, l_p: 905.844 mm, A_red: 143908 mm^2, y_t: 251.438 mm, e_x: 91.6614 mm, I_red: 3.31666e+09 mm^4,
    W_red: 1.31908e+07 mm^3, M_crc: 75.248 kN*m, M_crc_1: 53.6838 kN*m, cracking: stage_1, sigma_s1: 110.776 MPa,
    psi_s1: 0.68276, M_f: 1.93851 kN*m, N_f: 521.53 kN, curvature_1: 0.00276922 1/m, sigma_s_total: 306.613 MPa,
    sigma_s_long: 300.693 MPa, sigma_s_limit: 370 MPa, psi_s_total: 0.885385, psi_s_long: 0.883128, l_crc: 400 mm,
    a_crc_long: 0.37295 mm, a_crc_short: 0.378889 mm, x_m_long: 268.428 mm, curvature: 0.00652518 1/m, f: 26.9776 mm}
  checks: {concrete_class: fail, topping: pass, transfer_length: pass, service_stress: pass, crack_width_long: fail,
    crack_width_short: fail, deflection: pass, stage_1: not_applicable, bending: not_applicable,
    light_reinforcement: not_applicable, strut: not_applicable, crack_formation: not_applicable}
  utilization: {transfer_length: 0.696803, service_stress: 0.828683, crack_width_long: 3.7295,
    crack_width_short: 1.89445, deflection: 0.642323}
  tolerance: 0.00002

- name: propped-prestress-by-model
  origin: computed
  source: "5.2.15"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 226 mm^2, y_s: 87 mm, steel: A800, d_s: 12 mm, sigma_sp: 430 MPa}, {A_s: 91 mm^2, y_s: 67 mm,
    steel: K1500, d_s: 9 mm, sigma_sp: 810 MPa}, {A_s: 402 mm^2, y_s: 37 mm, steel: A500, d_s: 16 mm}, {A_s: 157 mm^2,
    y_s: 190 mm, steel: A500, group: none}], M_2n: 140 kN*m, M_2l: 23 kN*m, l: 6300 mm,
    curvature_method: deformation_model}
  expect: {cracking: stage_2, curvature: 0.00452025 1/m, f: 18.6884 mm}
  absent: [x_m_long, l_p]
  tolerance: 0.00002

- name: model-just-fails
  origin: computed
  source: "5.1.7"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], method: deformation_model, M: 214 kN*m}
  expect: {M_ult: 199.999 kN*m, M_crc: 31.5184 kN*m}
  checks: {bending: fail}
  utilization: {bending: 1.07001}
  absent: [kappa, eps_b1, eps_b2, eps_s, M_crc_1]
  tolerance: 0.00002

- name: limit-forces-alone
  origin: computed
  source: "5.1.9"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 150 kN*m}
  expect: {M_ult: 201.161 kN*m}
  checks: {bending: pass}
  utilization: {bending: 0.745672}
  warnings: []
  absent: [kappa, kappa_1, eps_b1, eps_b2, eps_s, M_ult_1]
  tolerance: 0.00002

- name: near-load-relieved
  origin: computed
  source: "5.1.22"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 530 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, point_loads: [{s: 310 mm, force: 400 kN}]}
  expect: {Q_b_com: 513.621 kN}
  checks: {strut: pass}
  utilization: {strut: 0.208907}
  warnings: []
  absent: [M_crc, W_red]
  tolerance: 0.00002

- name: near-load-not-relieved
  origin: computed
  source: "5.1.22"
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 540 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, point_loads: [{s: 310 mm, force: 400 kN}]}
  expect: {Q_b_com: 513.621 kN}
  checks: {strut: pass}
  utilization: {strut: 0.228377}
  warnings: [load_near_support]
  tolerance: 0.00002

- name: lengths-without-shear
  origin: computed
  source: 5.1.23, 5.1.24
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, s_1: 500 mm, l_s: 300 mm, M_2l: 10 kN*m}
  checks: {bending: pass}
  utilization: {bending: 0.447403}
  verdict: pass
  warnings: [service_unchecked]
  tolerance: 0.00002

- name: long-strain-within-limit
  origin: computed
  source: 5.2.15; SP 63, table 6.10
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B70, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 9100 mm^2, y_s: 77 mm, steel: A800, d_s: 36 mm}], M_2n: 1080 kN*m, l: 6300 mm,
    curvature_method: deformation_model}
  expect: {curvature: 0.0138051 1/m}
  tolerance: 0.00002
