# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: timber-joint-01
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, joint: bolted, N: 4670 kgf, layout: asymmetric, c: 25 cm,
    a: 15.5 cm, d: 24.48 mm}
  expect: {R_bolt: 91 kgf/cm^2, T_plane: 1949.22 kgf, N_ult: 1949.22 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: fail, bolt_size: pass, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: not_applicable}
  utilization: {capacity: 2.39583}
  warnings: [bolt_bending, thick_bolt]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-02
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 220 kV, load_case: emergency, species: larch, m_species: 1.15,
    m_moist: 0.85, joint: bearing, N: 3810 kgf, seat: support, angle: 90 deg, F_seat: 253 cm^2, tau: 9.55 kgf/cm^2,
    shear_angle: 22 deg}
  expect: {R_90: 40.0775 kgf/cm^2, R_alpha: 40.0775 kgf/cm^2, R_shear: 25.8415 kgf/cm^2, N_ult: 10139.6 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.375754, shear: 0.36956}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-03
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 220 kV, load_case: normal_iced, species: spruce, m_species: 0.95,
    joint: bolted, N: 6350 kgf, layout: symmetric, c: 17.4 cm, a: 7.78 cm, d: 15.8 mm, n_bolts: 3, s_1: 15.8 cm}
  expect: {R_bolt: 103.075 kgf/cm^2, T_plane: 1013.63 kgf, N_ult: 6081.79 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: fail, bolt_size: fail, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 1.0441}
  warnings: [bolt_bending]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-04
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 220 kV, load_case: permanent, species: fir, m_species: 0.8,
    m_moist: 0.75, treated: false, joint: bearing, N: 3890 kgf, seat: notch, F_seat: 92.7 cm^2, tau: 20.8 kgf/cm^2,
    shear_angle: 40 deg}
  expect: {R_90: 14.4 kgf/cm^2, R_alpha: 62.4 kgf/cm^2, R_shear: 9.10251 kgf/cm^2, N_ult: 5784.48 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: fail}
  utilization: {capacity: 0.672489, shear: 2.28508}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-05
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 10 kV, species: larch, m_species: 1.15, m_moist: 0.85, joint: bolted,
    N: 2279.0503008 kgf, layout: asymmetric, c: 25.6 cm, a: 10.2 cm, d: 17.7 mm, n_bolts: 2, s_1: 18.054 cm,
    angle: 35 deg, k_alpha: 0.85}
  expect: {R_bolt: 92.82 kgf/cm^2, T_plane: 1139.53 kgf, N_ult: 2279.05 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 1}
  warnings: [bolt_bending]
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-06
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, load_case: normal_iced, joint: bearing, N: 3460 kgf,
    seat: full_surface, angle: 48 deg, F_seat: 252 cm^2, tau: 15.900519511 kgf/cm^2, shear_angle: 53 deg}
  expect: {R_90: 21 kgf/cm^2, R_alpha: 42.8316 kgf/cm^2, R_shear: 15.9005 kgf/cm^2, N_ult: 10793.6 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.320561, shear: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-07
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, joint: bearing, N: 1470 kgf, seat: washer, angle: 60 deg,
    F_seat: 79.7 cm^2, tau: 18.1 kgf/cm^2}
  expect: {R_90: 40 kgf/cm^2, R_alpha: 40 kgf/cm^2, R_shear: 24 kgf/cm^2, N_ult: 3188 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.461104, shear: 0.754167}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-08
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: permanent, species: fir, m_species: 0.8,
    joint: bolted, N: 2610 kgf, layout: symmetric, c: 22.2 cm, a: 15.5 cm, d: 16 mm, n_bolts: 3, s_1: 15.68 cm,
    angle: 35 deg, k_alpha: 0.51}
  expect: {R_bolt: 58.24 kgf/cm^2, T_plane: 527.515 kgf, N_ult: 3165.09 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: fail, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 0.824622}
  warnings: [bolt_bending]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-09
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 10 kV, load_case: emergency, joint: band, N: 7430 kgf,
    d_wire: 3.92 mm, R_wire: 1940 kgf/cm^2, n_turns: 14}
  expect: {N_ult: 3933.44 kgf, S_wire: 0.120687 cm^2, n_required: 26.445}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: fail,
    shear: not_applicable}
  utilization: {capacity: 1.88893}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-10
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, load_case: emergency, joint: bearing, N: 5420 kgf,
    seat: local, angle: 60 deg, F_seat: 210 cm^2, tau: 25 kgf/cm^2, shear_angle: 27 deg, l_seat: 9.69 cm}
  expect: {R_90: 55.5078 kgf/cm^2, R_alpha: 74.5653 kgf/cm^2, R_shear: 29.2619 kgf/cm^2, N_ult: 15658.7 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.346133, shear: 0.854352}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-11
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35.5 kV, load_case: emergency, joint: bearing, N: 5630 kgf,
    seat: washer, angle: 61 deg, F_seat: 134 cm^2, tau: 11.5 kgf/cm^2, shear_angle: 23 deg}
  expect: {R_90: 70 kgf/cm^2, R_alpha: 70 kgf/cm^2, R_shear: 30.1986 kgf/cm^2, N_ult: 9380 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.600213, shear: 0.380813}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-12
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, load_case: permanent, species: larch, m_species: 1.15,
    m_moist: 0.85, joint: bolted, N: 1120 kgf, layout: symmetric, c: 22.8 cm, a: 15.9 cm, d: 24 mm, n_bolts: 2,
    s_1: 24 cm}
  expect: {R_bolt: 74.256 kgf/cm^2, T_plane: 2031.64 kgf, N_ult: 8126.58 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 0.137819}
  warnings: [bolt_bending]
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-13
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35.5 kV, load_case: normal_iced, m_moist: 0.75, treated: false,
    joint: bearing, N: 7420 kgf, seat: washer, angle: 74 deg, F_seat: 100 cm^2, tau: 8.11 kgf/cm^2, shear_angle: 25 deg}
  expect: {R_90: 33.75 kgf/cm^2, R_alpha: 33.75 kgf/cm^2, R_shear: 16.7367 kgf/cm^2, N_ult: 3375 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 2.19852, shear: 0.484564}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-14
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, load_case: normal_iced, joint: bolted, N: 2040 kgf,
    layout: symmetric, c: 21.5 cm, a: 16 cm, d: 16.32 mm, n_bolts: 2, s_1: 16.32 cm}
  expect: {R_bolt: 108.5 kgf/cm^2, T_plane: 1903.52 kgf, N_ult: 7614.1 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 0.267924}
  warnings: [bolt_bending]
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-15
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35.5 kV, load_case: permanent, joint: bearing, N: 2080 kgf,
    seat: full_surface, angle: 74 deg, F_seat: 75.3 cm^2, tau: 4.43 kgf/cm^2, shear_angle: 63 deg}
  expect: {R_90: 14.4 kgf/cm^2, R_alpha: 15.9344 kgf/cm^2, R_shear: 11.2454 kgf/cm^2, N_ult: 1199.86 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 1.73353, shear: 0.393939}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-16
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: emergency, species: fir, m_species: 0.8,
    joint: band, N: 5470 kgf, d_wire: 4.08 mm, R_wire: 2120 kgf/cm^2, n_turns: 14, galvanised: false}
  expect: {N_ult: 4656.45 kgf, S_wire: 0.130741 cm^2, n_required: 16.446}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: fail,
    shear: not_applicable}
  utilization: {capacity: 1.17471}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-17
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: emergency, joint: bolted, N: 6680 kgf,
    layout: symmetric, c: 18.4 cm, a: 8.73 cm, d: 14.9 mm, n_bolts: 3, s_1: 14.9 cm, angle: 90 deg, k_alpha: 0.86}
  expect: {R_bolt: 143.5 kgf/cm^2, T_plane: 1284.22 kgf, N_ult: 7705.35 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: fail, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 0.866931}
  warnings: [bolt_bending]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-18
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35.5 kV, load_case: normal_iced, species: larch, m_species: 1.15,
    m_moist: 0.75, joint: bearing, N: 2150 kgf, seat: notch, angle: 48 deg, F_seat: 188 cm^2, tau: 4.13 kgf/cm^2,
    shear_angle: 21 deg}
  expect: {R_90: 30.1875 kgf/cm^2, R_alpha: 55.5382 kgf/cm^2, R_shear: 17.208 kgf/cm^2, N_ult: 10441.2 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.205915, shear: 0.240004}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-19
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 220 kV, load_case: emergency, species: spruce, m_species: 0.95,
    joint: band, N: 8630 kgf, d_wire: 4 mm, R_wire: 1810 kgf/cm^2, n_turns: 8}
  expect: {N_ult: 2183.53 kgf, S_wire: 0.125664 cm^2, n_required: 31.6185}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: pass,
    shear: not_applicable}
  utilization: {capacity: 3.95231}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-20
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 10 kV, species: larch, m_species: 1.15, m_moist: 0.75, joint: band,
    N: 6660 kgf, d_wire: 5 mm, R_wire: 1730 kgf/cm^2, n_turns: 8}
  expect: {N_ult: 3260.97 kgf, S_wire: 0.19635 cm^2, n_required: 16.3387}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: pass,
    shear: not_applicable}
  utilization: {capacity: 2.04234}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-21
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 10 kV, load_case: permanent, species: larch, m_species: 1.15,
    m_moist: 0.85, joint: bearing, N: 1495.0573708 kgf, seat: support, angle: 74 deg, F_seat: 72.4 cm^2,
    tau: 14.7 kgf/cm^2, shear_angle: 78 deg}
  expect: {R_90: 18.768 kgf/cm^2, R_alpha: 20.65 kgf/cm^2, R_shear: 8.43034 kgf/cm^2, N_ult: 1495.06 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: fail}
  utilization: {capacity: 1, shear: 1.7437}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-22
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, m_moist: 0.85, treated: false, joint: band, N: 3400 kgf,
    d_wire: 5 mm, R_wire: 2260 kgf/cm^2, n_turns: 14, galvanised: false}
  expect: {N_ult: 7455 kgf, S_wire: 0.19635 cm^2, n_required: 6.38498}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: pass,
    shear: not_applicable}
  utilization: {capacity: 0.45607}
  warnings: [legs_of_a_turn]
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-23
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: emergency, species: spruce, m_species: 0.95,
    m_moist: 0.75, treated: false, joint: bolted, N: 4110 kgf, layout: asymmetric, c: 18.8 cm, a: 12.4 cm, d: 26.3 mm,
    n_bolts: 2, s_1: 26.3 cm, angle: 35 deg, k_alpha: 0.59}
  expect: {R_bolt: 102.244 kgf/cm^2, T_plane: 1043.93 kgf, N_ult: 2087.86 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: fail, bolt_size: pass, bolt_spacing: pass, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 1.96853}
  warnings: [bolt_bending, thick_bolt]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-24
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 110 kV, species: larch, m_species: 1.15, m_moist: 0.85, joint: band,
    N: 6000 kgf, d_wire: 5.1 mm, R_wire: 2220 kgf/cm^2, n_turns: 8, galvanised: false}
  expect: {N_ult: 4353.66 kgf, S_wire: 0.204282 cm^2, n_required: 11.0252}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: pass,
    shear: not_applicable}
  utilization: {capacity: 1.37815}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-25
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: normal_iced, joint: bearing, N: 7260 kgf,
    seat: support, angle: 90 deg, F_seat: 191 cm^2, tau: 14.8 kgf/cm^2}
  expect: {R_90: 27 kgf/cm^2, R_alpha: 27 kgf/cm^2, R_shear: 24 kgf/cm^2, N_ult: 5157 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 1.4078, shear: 0.616667}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-26
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 220 kV, load_case: emergency, species: larch, m_species: 1.15,
    m_moist: 0.75, joint: bearing, N: 7190 kgf, seat: notch, angle: 59 deg, F_seat: 273 cm^2, tau: 19.4 kgf/cm^2}
  expect: {R_90: 46.575 kgf/cm^2, R_alpha: 64.0374 kgf/cm^2, R_shear: 24 kgf/cm^2, N_ult: 17482.2 kgf}
  absent: [R_bolt, T_plane, S_wire, n_required]
  checks: {capacity: pass, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: not_applicable,
    shear: pass}
  utilization: {capacity: 0.411275, shear: 0.808333}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: timber-joint-27
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, joint: band, N: 7030 kgf, d_wire: 4.9 mm,
    R_wire: 1930 kgf/cm^2, n_turns: 12, galvanised: false}
  expect: {N_ult: 5240.85 kgf, S_wire: 0.188574 cm^2, n_required: 16.0966}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: fail,
    shear: not_applicable}
  utilization: {capacity: 1.34139}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-28
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35.5 kV, load_case: normal_iced, species: spruce, m_species: 0.95,
    joint: bolted, N: 1280 kgf, layout: symmetric, c: 25.4 cm, a: 14.9 cm, d: 23.52 mm, n_bolts: 3, s_1: 23.05 cm}
  expect: {R_bolt: 103.075 kgf/cm^2, T_plane: 2889.79 kgf, N_ult: 17338.8 kgf}
  absent: [R_90, R_alpha, R_shear, S_wire, n_required]
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: fail, wire_size: not_applicable, shear: not_applicable}
  utilization: {capacity: 0.073823}
  warnings: [bolt_bending]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-29
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: normal_iced, joint: band, N: 3800 kgf,
    d_wire: 4.08 mm, R_wire: 1740 kgf/cm^2, n_turns: 8}
  expect: {N_ult: 2183.89 kgf, S_wire: 0.130741 cm^2, n_required: 13.9201}
  absent: [R_bolt, R_90, R_alpha, R_shear, T_plane]
  checks: {capacity: fail, bolt_size: not_applicable, bolt_spacing: not_applicable, wire_size: pass,
    shear: not_applicable}
  utilization: {capacity: 1.74001}
  warnings: [legs_of_a_turn]
  verdict: fail
  tolerance: 0.00002

- name: timber-joint-30-refuses-angle
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 10 kV, load_case: normal_iced, species: fir, m_species: 0.8,
    joint: bearing, N: 6210 kgf, seat: washer, angle: 59 deg, F_seat: 175 cm^2, tau: 8.27 kgf/cm^2, shear_angle: 38 deg}
  refuse: angle

- name: timber-joint-31-refuses-angle
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, species: spruce, m_species: 0.95, joint: bolted, N: 2090 kgf,
    layout: asymmetric, c: 14.2 cm, a: 13.7 cm, d: 16 mm, n_bolts: 2, s_1: 16 cm, angle: 91 deg, k_alpha: 0.55}
  refuse: angle

- name: timber-joint-32-refuses-voltage
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 224 kV, joint: bearing, N: 7540 kgf, seat: washer, angle: 27 deg,
    F_seat: 86.6 cm^2, tau: 19.9 kgf/cm^2}
  refuse: voltage

- name: timber-joint-33-refuses-voltage
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 1 kV, load_case: emergency, joint: bolted, N: 2020 kgf,
    layout: asymmetric, c: 19.3 cm, a: 14.7 cm, d: 24.9 mm, n_bolts: 3, s_1: 24.9 cm, angle: 60 deg, k_alpha: 0.56}
  refuse: voltage

- name: timber-joint-34-refuses-angle
  origin: computed
  member: {kind: powerline.timber_joint, voltage: 35 kV, load_case: normal_iced, joint: bolted, N: 2020 kgf,
    layout: symmetric, c: 25.9 cm, a: 13.1 cm, d: 18.2 mm, angle: -5 deg, k_alpha: 0.59}
  refuse: angle

- name: timber-joint-35-1975-refuses-edition
  origin: computed
  member: {kind: powerline.timber_joint, edition: amended_1975, voltage: 10 kV, load_case: normal_iced, species: fir,
    m_species: 0.8, m_moist: 0.75, treated: false, joint: bolted, N: 2490 kgf, layout: symmetric, c: 21.9 cm, a: 6.2 cm,
    d: 24.48 mm, n_bolts: 3, s_1: 23.99 cm}
  refuse: edition
