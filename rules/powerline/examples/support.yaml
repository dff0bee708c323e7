# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: support-01
  origin: computed
  member: {kind: powerline.support, voltage: 220 kV, support_type: anchor_unbalanced, q_0_given: 34.3 kgf/m^2,
    iced: true, ice: 22 mm, ice_melting: true, material: concrete, H: 52.2 m, zones: [{z: 17.7 m, S: 11.8 m^2,
    C_x: 0.75}, {z: 42.6 m, S: 5.24 m^2, C_x: 1.2}], xi: 1.59, M_wires_n: 36750 kgf*m, insulators: pin, f_top: 235 mm,
    l_cantilever: 6.4 m, f_cantilever: 51 mm, l_arm: 5.3 m, f_arm: 43 mm}
  expect: {q_0: 34.3 kgf/m^2, q_max: 39.102 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 15 mm, psi: 1, n_wind: 1,
    "q_z[0]": 16.646 kgf/m^2, "q_z[1]": 25.4427 kgf/m^2, "beta[0]": 1.38955, "beta[1]": 1.35037, "W_z[0]": 204.704 kgf,
    "W_z[1]": 216.037 kgf, W_static: 307.301 kgf, W_n: 420.742 kgf, W_d: 420.742 kgf, G_fitter_n: 100 kgf,
    G_fitter_d: 130 kgf, M_static: 9422.81 kgf*m, M_n: 12826.5 kgf*m, M_d: 12826.5 kgf*m, f_top_limit: 522 mm,
    f_cantilever_limit: 91.4286 mm, f_arm_limit: 26.5 mm}
  absent: [grade_required]
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: fail, grade: not_applicable}
  utilization: {top_deflection: 0.450192, cantilever_deflection: 0.557813, arm_deflection: 1.62264}
  warnings: [below_least_region, recalled_growth]
  verdict: fail
  tolerance: 0.00002

- name: support-02
  origin: computed
  member: {kind: powerline.support, voltage: 330 kV, support_type: crossing_intermediate, mode: emergency,
    wind_region: VII, iced: true, ice: 26.5 mm, material: steel, H: 231 m, zones: [{z: 227 m, S: 8.13 m^2, C_x: 1.7},
    {z: 77.9 m, S: 6.11 m^2, C_x: 1.2}], xi: 2.15, f_top: 2160 mm, steel_grade: VSt3kp, t_design: -35 degC}
  expect: {q_0: 100 kgf/m^2, q_max: 114 kgf/m^2, q_ref: 28.5 kgf/m^2, C_ice: 27 mm, psi: 0.8, n_wind: 1,
    "q_z[0]": 74.2824 kgf/m^2, "q_z[1]": 58.501 kgf/m^2, "beta[0]": 1.387, "beta[1]": 1.54427, "W_z[0]": 1423.97 kgf,
    "W_z[1]": 662.384 kgf, W_static: 1455.59 kgf, W_n: 2086.36 kgf, W_d: 1669.09 kgf, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf, M_static: 266465 kgf*m, M_n: 374842 kgf*m, M_d: 299873 kgf*m, f_top_limit: 1650 mm,
    grade_required: VSt3sp}
  absent: [f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: fail, cantilever_deflection: not_applicable, arm_deflection: not_applicable, grade: fail}
  utilization: {top_deflection: 1.30909}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-03
  origin: computed
  member: {kind: powerline.support, voltage: 34.5 kV, support_type: terminal, wind_region: VII, site: sheltered,
    windy: false, material: steel, H: 60 m, zones: [{z: 24.2 m, S: 3.99 m^2, C_x: 2.3}, {z: 16.2 m, S: 3.78 m^2,
    C_x: 1.3}], xi: 2.06, f_top: 247 mm, l_cantilever: 7.4 m, f_cantilever: 35 mm, l_arm: 8.7 m, f_arm: 31 mm,
    steel_grade: VSt3kp, t_design: -20 degC, welded: false}
  expect: {q_0: 100 kgf/m^2, q_max: 70 kgf/m^2, q_ref: 0 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 0 kgf/m^2,
    "q_z[1]": 0 kgf/m^2, "beta[0]": 1.49562, "beta[1]": 1.5047, "W_z[0]": 0 kgf, "W_z[1]": 0 kgf, W_static: 0 kgf,
    W_n: 0 kgf, W_d: 0 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf, M_static: 0 kgf*m, M_n: 0 kgf*m, M_d: 0 kgf*m,
    f_top_limit: 428.571 mm, f_cantilever_limit: 105.714 mm, f_arm_limit: 43.5 mm, grade_required: VSt3kp}
  absent: [C_ice]
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: pass, grade: pass}
  utilization: {top_deflection: 0.576333, cantilever_deflection: 0.331081, arm_deflection: 0.712644}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: support-04
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: crossing_intermediate, wind_region: I,
    site: sheltered, iced: true, ice: 6.2 mm, material: steel, H: 9.02 m, zones: [{z: 5.52 m, S: 8.46 m^2, C_x: 0.74},
    {z: 2.85 m, S: 9.54 m^2, C_x: 1.4}], xi: 1.9, f_top: 86.4 mm, l_cantilever: 7.9 m, f_cantilever: 42 mm,
    l_arm: 3.9 m, f_arm: 40 mm, steel_grade: VSt3kp, t_design: -34.5 degC, welded: false}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 13.8375 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1,
    "q_z[0]": 13.8375 kgf/m^2, "q_z[1]": 13.8375 kgf/m^2, "beta[0]": 1.4655, "beta[1]": 1.4655, "W_z[0]": 126.954 kgf,
    "W_z[1]": 270.844 kgf, W_static: 271.442 kgf, W_n: 397.798 kgf, W_d: 397.798 kgf, G_fitter_n: 250 kgf,
    G_fitter_d: 325 kgf, M_static: 1004.91 kgf*m, M_n: 1472.69 kgf*m, M_d: 1472.69 kgf*m,
    f_cantilever_limit: 112.857 mm, f_arm_limit: 19.5 mm, grade_required: VSt3kp}
  absent: [f_top_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: fail, grade: pass}
  utilization: {cantilever_deflection: 0.372152, arm_deflection: 2.05128}
  warnings: [recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-05
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: crossing_anchor, wind_region: I, material: steel,
    H: 295 m, zones: [{z: 196 m, S: 7.42 m^2, C_x: 1.9}], xi: 1.56, f_top: 1440 mm, l_cantilever: 3.7 m,
    f_cantilever: 48 mm, l_arm: 5.1 m, f_arm: 44 mm, steel_grade: VSt3kp, t_design: -35 degC, welded: false}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 39.9 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 100.037 kgf/m^2,
    "beta[0]": 1.3276, "W_z[0]": 1872.35 kgf, W_static: 1410.33 kgf, W_n: 1872.35 kgf, W_d: 2246.82 kgf,
    G_fitter_n: 200 kgf, G_fitter_d: 260 kgf, M_static: 276424 kgf*m, M_n: 366980 kgf*m, M_d: 440376 kgf*m,
    f_top_limit: 2107.14 mm, f_cantilever_limit: 52.8571 mm, f_arm_limit: 25.5 mm, grade_required: VSt3ps}
  absent: [C_ice]
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: fail, grade: fail}
  utilization: {top_deflection: 0.68339, cantilever_deflection: 0.908108, arm_deflection: 1.72549}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-06
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: anchor, q_0_given: 86.3 kgf/m^2, site: exposed,
    iced: true, ice: 7.5 mm, ice_melting: true, material: steel, H: 50 m, zones: [{z: 46.9 m, S: 9.75 m^2, C_x: 1.8},
    {z: 31.7 m, S: 13.6 m^2, C_x: 1.5}], xi: 1.57, f_top: 245 mm, l_cantilever: 5.1 m, f_cantilever: 43 mm,
    l_arm: 8.2 m, f_arm: 68 mm, steel_grade: VSt3sp, t_design: -35 degC, welded: false}
  expect: {q_0: 86.3 kgf/m^2, q_max: 148.609 kgf/m^2, q_ref: 37.1521 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1,
    "q_z[0]": 68.5829 kgf/m^2, "q_z[1]": 59.9357 kgf/m^2, "beta[0]": 1.33651, "beta[1]": 1.36536, "W_z[0]": 1608.67 kgf,
    "W_z[1]": 1669.41 kgf, W_static: 2426.32 kgf, W_n: 3278.08 kgf, W_d: 3278.08 kgf, G_fitter_n: 250 kgf,
    G_fitter_d: 325 kgf, M_static: 95209.4 kgf*m, M_n: 128367 kgf*m, M_d: 128367 kgf*m, f_top_limit: 500 mm,
    f_cantilever_limit: 72.8571 mm, f_arm_limit: 41 mm, grade_required: VSt3ps}
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: fail, grade: pass}
  utilization: {top_deflection: 0.49, cantilever_deflection: 0.590196, arm_deflection: 1.65854}
  warnings: [recalled_growth]
  verdict: fail
  tolerance: 0.00002

- name: support-07
  origin: computed
  member: {kind: powerline.support, voltage: 35.5 kV, support_type: crossing_anchor, mode: emergency, wind_region: V,
    site: sheltered, iced: true, ice: 12.5 mm, ice_melting: true, material: steel, H: 58.8 m, zones: [{z: 42.4 m,
    S: 12.3 m^2, C_x: 1.4, k_h_given: 1.17}, {z: 20.2 m, S: 10.2 m^2, C_x: 1}], xi: 1.76, f_top: 522 mm,
    steel_grade: VSt3ps, t_design: -36 degC}
  expect: {q_0: 70 kgf/m^2, q_max: 79.8 kgf/m^2, q_ref: 19.95 kgf/m^2, C_ice: 15 mm, psi: 0.9, n_wind: 1,
    "q_z[0]": 23.3415 kgf/m^2, "q_z[1]": 27.0223 kgf/m^2, "beta[0]": 1.55475, "beta[1]": 1.61547, "W_z[0]": 624.918 kgf,
    "W_z[1]": 445.268 kgf, W_static: 677.568 kgf, W_n: 1070.19 kgf, W_d: 963.167 kgf, G_fitter_n: 200 kgf,
    G_fitter_d: 260 kgf, M_static: 22610 kgf*m, M_n: 35490.9 kgf*m, M_d: 31941.8 kgf*m, f_top_limit: 588 mm,
    grade_required: VSt3sp}
  absent: [f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable, grade: fail}
  utilization: {top_deflection: 0.887755}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-08
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: terminal, wind_region: I, site: sheltered, iced: true,
    ice: 37.3 mm, ice_melting: true, material: timber, H: 49 m, zones: [{z: 9.79 m, S: 12 m^2, C_x: 2.4}, {z: 20.5 m,
    S: 13 m^2, C_x: 1.9}]}
  expect: {q_0: 27 kgf/m^2, q_max: 18.9 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1,
    "q_z[0]": 14 kgf/m^2, "q_z[1]": 19.0575 kgf/m^2, "beta[0]": 1, "beta[1]": 1, "W_z[0]": 403.2 kgf,
    "W_z[1]": 470.72 kgf, W_static: 873.92 kgf, W_n: 873.92 kgf, W_d: 873.92 kgf, G_fitter_n: 200 kgf,
    G_fitter_d: 260 kgf, M_static: 13597.1 kgf*m, M_n: 13597.1 kgf*m, M_d: 13597.1 kgf*m}
  absent: [f_top_limit, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  warnings: [recalled_growth, recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: support-09
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: crossing_intermediate, mode: erection,
    wind_region: V, material: steel, H: 51 m, insulators: pin, f_top: 329 mm, steel_grade: VSt3ps, t_design: -34.5 degC,
    welded: false}
  expect: {q_0: 70 kgf/m^2, q_max: 79.8 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, G_fitter_n: 100 kgf,
    G_fitter_d: 130 kgf, grade_required: VSt3ps}
  absent: [C_ice, q_z, beta, W_z, W_static, W_n, W_d, M_static, M_n, M_d, f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: pass}
  warnings: [unwelded_special]
  verdict: pass
  tolerance: 0.00002

- name: support-10
  origin: computed
  member: {kind: powerline.support, voltage: 108 kV, support_type: anchor_angle, wind_region: II, windy: false,
    material: steel, H: 50 m, zones: [{z: 27.5 m, S: 4.46 m^2, C_x: 2.3}, {z: 23.8 m, S: 9.45 m^2, C_x: 1.9}], xi: 1.35,
    insulators: pin, f_top: 448 mm, l_cantilever: 3.8 m, f_cantilever: 73 mm, l_arm: 0 m, steel_grade: VSt3kp,
    t_design: -34.5 degC}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 0 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 0 kgf/m^2,
    "q_z[1]": 0 kgf/m^2, "beta[0]": 1.32012, "beta[1]": 1.32536, "W_z[0]": 0 kgf, "W_z[1]": 0 kgf, W_static: 0 kgf,
    W_n: 0 kgf, W_d: 0 kgf, G_fitter_n: 100 kgf, G_fitter_d: 130 kgf, M_static: 0 kgf*m, M_n: 0 kgf*m, M_d: 0 kgf*m,
    f_top_limit: 416.667 mm, f_cantilever_limit: 54.2857 mm, grade_required: VSt3ps}
  absent: [C_ice, f_arm_limit]
  checks: {top_deflection: fail, cantilever_deflection: fail, arm_deflection: not_applicable, grade: fail}
  utilization: {top_deflection: 1.0752, cantilever_deflection: 1.34474}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: support-11
  origin: computed
  member: {kind: powerline.support, voltage: 500 kV, support_type: intermediate, q_0_given: 34.3 kgf/m^2,
    site: sheltered, iced: true, ice: 12.4 mm, material: steel, H: 122 m, zones: [{z: 18.2 m, S: 12.4 m^2, C_x: 2.1},
    {z: 96.5 m, S: 2.09 m^2, C_x: 2.6}], xi: 2.16, f_top: 801 mm, l_cantilever: 4.5 m, f_cantilever: 32 mm,
    l_arm: 8.9 m, f_arm: 74 mm, steel_grade: low_alloy, t_design: -20 degC}
  expect: {q_0: 34.3 kgf/m^2, q_max: 29.5323 kgf/m^2, q_ref: 7.38307 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1,
    "q_z[0]": 9.03688 kgf/m^2, "q_z[1]": 16.0705 kgf/m^2, "beta[0]": 1.5292, "beta[1]": 1.3281, "W_z[0]": 359.852 kgf,
    "W_z[1]": 115.979 kgf, W_static: 322.648 kgf, W_n: 475.831 kgf, W_d: 475.831 kgf, G_fitter_n: 250 kgf,
    G_fitter_d: 325 kgf, M_static: 12709.9 kgf*m, M_n: 17741.3 kgf*m, M_d: 17741.3 kgf*m, f_top_limit: 871.429 mm,
    f_cantilever_limit: 90 mm, f_arm_limit: 59.3333 mm, grade_required: VSt3ps}
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: fail, grade: pass}
  utilization: {top_deflection: 0.91918, cantilever_deflection: 0.355556, arm_deflection: 1.24719}
  warnings: [below_least_region, recalled_growth]
  verdict: fail
  tolerance: 0.00002

- name: support-12
  origin: computed
  member: {kind: powerline.support, voltage: 35 kV, support_type: terminal, mode: emergency, q_0_given: 64.7 kgf/m^2,
    material: concrete, H: 50 m, zones: [{z: 25.5 m, S: 10.5 m^2, C_x: 1.7}, {z: 40 m, S: 6.06 m^2, C_x: 1.7}],
    xi: 1.99, M_wires_n: 91390 kgf*m, f_top: 416.66666667 mm}
  expect: {q_0: 64.7 kgf/m^2, q_max: 64.7 kgf/m^2, q_ref: 64.7 kgf/m^2, psi: 0.9, n_wind: 1.2,
    "q_z[0]": 95.3516 kgf/m^2, "q_z[1]": 116.46 kgf/m^2, "beta[0]": 1.47606, "beta[1]": 1.44576, "W_z[0]": 2512.29 kgf,
    "W_z[1]": 1734.58 kgf, W_static: 2901.8 kgf, W_n: 4246.87 kgf, W_d: 4586.62 kgf, G_fitter_n: 200 kgf,
    G_fitter_d: 260 kgf, M_static: 91392.5 kgf*m, M_n: 133447 kgf*m, M_d: 144122 kgf*m, f_top_limit: 416.667 mm}
  absent: [C_ice, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  utilization: {top_deflection: 1}
  warnings: [recalled_growth]
  verdict: pass
  tolerance: 0.00002

- name: support-13
  origin: computed
  member: {kind: powerline.support, voltage: 330 kV, support_type: intermediate_angle, wind_region: I, material: steel,
    H: 21.1 m, insulators: pin, f_top: 148 mm, l_cantilever: 7.6 m, f_cantilever: 46 mm, l_arm: 8.1 m, f_arm: 19 mm,
    steel_grade: low_alloy, t_design: -36 degC, welded: false}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 39.9 kgf/m^2, psi: 1, n_wind: 1.2, G_fitter_n: 100 kgf,
    G_fitter_d: 130 kgf, f_cantilever_limit: 108.571 mm, f_arm_limit: 40.5 mm, grade_required: VSt3ps}
  absent: [C_ice, q_z, beta, W_z, W_static, W_n, W_d, M_static, M_n, M_d, f_top_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: pass, grade: pass}
  utilization: {cantilever_deflection: 0.423684, arm_deflection: 0.469136}
  warnings: [recalled_pressure]
  verdict: pass
  tolerance: 0.00002

- name: support-14
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: crossing_intermediate, wind_region: II, site: exposed,
    material: steel, H: 40 m, zones: [{z: 5.32 m, S: 12.2 m^2, C_x: 1.3}, {z: 17.5 m, S: 10.3 m^2, C_x: 1.4}], xi: 1.49,
    f_top: 376 mm, l_cantilever: 0 m, l_arm: 2.5 m, f_arm: 12.5 mm, steel_grade: VSt3ps, t_design: -20 degC,
    welded: false}
  expect: {q_0: 35 kgf/m^2, q_max: 49 kgf/m^2, q_ref: 49 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 49 kgf/m^2,
    "q_z[1]": 57.575 kgf/m^2, "beta[0]": 1.36505, "beta[1]": 1.36505, "W_z[0]": 1060.83 kgf, "W_z[1]": 1133.31 kgf,
    W_static: 1607.37 kgf, W_n: 2194.14 kgf, W_d: 2632.97 kgf, G_fitter_n: 150 kgf, G_fitter_d: 195 kgf,
    M_static: 18663.4 kgf*m, M_n: 25476.5 kgf*m, M_d: 30571.8 kgf*m, f_arm_limit: 12.5 mm, grade_required: VSt3kp}
  absent: [C_ice, f_top_limit, f_cantilever_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: pass, grade: pass}
  utilization: {arm_deflection: 1}
  warnings: [recalled_growth, recalled_pressure]
  verdict: pass
  tolerance: 0.00002

- name: support-15
  origin: computed
  member: {kind: powerline.support, voltage: 35 kV, support_type: terminal, mode: erection, wind_region: VI,
    windy: false, material: concrete, H: 61.2 m, zones: [{z: 45.4 m, S: 8.52 m^2, C_x: 1, k_h_given: 1.5}], xi: 2.05,
    M_wires_n: 0 kgf*m, f_top: 190 mm}
  expect: {q_0: 85 kgf/m^2, q_max: 85 kgf/m^2, q_ref: 0 kgf/m^2, psi: 1, n_wind: 1.1, "q_z[0]": 0 kgf/m^2, "beta[0]": 1,
    "W_z[0]": 0 kgf, W_static: 0 kgf, W_n: 0 kgf, W_d: 0 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf,
    M_static: 0 kgf*m, M_n: 0 kgf*m, M_d: 0 kgf*m, f_top_limit: 437.143 mm}
  absent: [C_ice, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  utilization: {top_deflection: 0.434641}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: support-16
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: crossing_anchor, wind_region: IV, site: exposed,
    material: concrete, H: 50 m, zones: [{z: 9.91 m, S: 3.79 m^2, C_x: 1.9}, {z: 33.3 m, S: 4.91 m^2, C_x: 1.9}],
    xi: 2.05, M_wires_n: 184300 kgf*m, f_top: 219 mm, l_cantilever: 6.4 m, f_cantilever: 91.428571429 mm, l_arm: 7.8 m,
    f_arm: 43 mm}
  expect: {q_0: 55 kgf/m^2, q_max: 77 kgf/m^2, q_ref: 77 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 77 kgf/m^2,
    "q_z[1]": 126.992 kgf/m^2, "beta[0]": 1, "beta[1]": 1, "W_z[0]": 554.477 kgf, "W_z[1]": 1184.71 kgf,
    W_static: 1739.19 kgf, W_n: 1739.19 kgf, W_d: 2087.03 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf,
    M_static: 44945.7 kgf*m, M_n: 44945.7 kgf*m, M_d: 53934.9 kgf*m, f_cantilever_limit: 91.4286 mm, f_arm_limit: 39 mm}
  absent: [C_ice, f_top_limit, grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: fail, grade: not_applicable}
  utilization: {cantilever_deflection: 1, arm_deflection: 1.10256}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-17
  origin: computed
  member: {kind: powerline.support, voltage: 35.5 kV, support_type: intermediate, mode: emergency, wind_region: I,
    windy: false, iced: true, ice: 22.3 mm, material: concrete, H: 40.8 m, zones: [{z: 25 m, S: 5.54 m^2, C_x: 1.8}],
    xi: 1.6, guyed: true, f_top: 385 mm}
  expect: {q_0: 27 kgf/m^2, q_max: 30.78 kgf/m^2, q_ref: 0 kgf/m^2, C_ice: 22 mm, psi: 0.8, n_wind: 1,
    "q_z[0]": 0 kgf/m^2, "beta[0]": 1.3836, "W_z[0]": 0 kgf, W_static: 0 kgf, W_n: 0 kgf, W_d: 0 kgf,
    G_fitter_n: 150 kgf, G_fitter_d: 195 kgf, M_static: 0 kgf*m, M_n: 0 kgf*m, M_d: 0 kgf*m}
  absent: [f_top_limit, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: support-18
  origin: computed
  member: {kind: powerline.support, voltage: 108 kV, support_type: crossing_intermediate, q_0_given: 64.6 kgf/m^2,
    iced: true, ice: 19 mm, material: steel, H: 39.2 m, zones: [{z: 22.3 m, S: 6.12 m^2, C_x: 1.9}, {z: 10.7 m,
    S: 9.73 m^2, C_x: 2.3}], xi: 2.13, f_top: 307 mm, l_cantilever: 7.7 m, f_cantilever: 18 mm, l_arm: 0 m,
    steel_grade: VSt3ps, t_design: -34.5 degC, welded: false}
  expect: {q_0: 64.6 kgf/m^2, q_max: 73.644 kgf/m^2, q_ref: 18.411 kgf/m^2, C_ice: 20 mm, psi: 1, n_wind: 1,
    "q_z[0]": 25.8076 kgf/m^2, "q_z[1]": 18.411 kgf/m^2, "beta[0]": 1.51671, "beta[1]": 1.52185, "W_z[0]": 455.15 kgf,
    "W_z[1]": 627.032 kgf, W_static: 712.111 kgf, W_n: 1082.18 kgf, W_d: 1082.18 kgf, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf, M_static: 11100.6 kgf*m, M_n: 16859.1 kgf*m, M_d: 16859.1 kgf*m, f_cantilever_limit: 110 mm,
    grade_required: VSt3kp}
  absent: [f_top_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: not_applicable, grade: pass}
  utilization: {cantilever_deflection: 0.163636}
  warnings: [recalled_growth]
  verdict: pass
  tolerance: 0.00002

- name: support-19
  origin: computed
  member: {kind: powerline.support, voltage: 34.5 kV, support_type: crossing_anchor, mode: emergency,
    q_0_given: 38.1 kgf/m^2, site: exposed, material: steel, H: 40.8 m, zones: [{z: 15.6 m, S: 4.39 m^2, C_x: 1},
    {z: 15.3 m, S: 4.88 m^2, C_x: 2.3}], xi: 1.92, insulators: pin, f_top: 280 mm, steel_grade: low_alloy,
    t_design: -36 degC}
  expect: {q_0: 38.1 kgf/m^2, q_max: 53.34 kgf/m^2, q_ref: 53.34 kgf/m^2, psi: 0.9, n_wind: 1.2,
    "q_z[0]": 55.5803 kgf/m^2, "q_z[1]": 54.4601 kgf/m^2, "beta[0]": 1.672, "beta[1]": 1.672, "W_z[0]": 407.964 kgf,
    "W_z[1]": 1022.03 kgf, W_static: 855.258 kgf, W_n: 1429.99 kgf, W_d: 1544.39 kgf, G_fitter_n: 100 kgf,
    G_fitter_d: 130 kgf, M_static: 13158.6 kgf*m, M_n: 22001.3 kgf*m, M_d: 23761.4 kgf*m, grade_required: VSt3sp}
  absent: [C_ice, f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: pass}
  warnings: [recalled_growth]
  verdict: pass
  tolerance: 0.00002

- name: support-20
  origin: computed
  member: {kind: powerline.support, voltage: 108 kV, support_type: terminal, wind_region: I, site: sheltered,
    windy: false, material: steel, H: 39.2 m, zones: [{z: 26.1 m, S: 10.4 m^2, C_x: 1.6}, {z: 30.5 m, S: 12.8 m^2,
    C_x: 2.8}], xi: 2.05, f_top: 147 mm, l_cantilever: 5.9 m, f_cantilever: 53 mm, l_arm: 4.5 m, f_arm: 73 mm,
    steel_grade: low_alloy, t_design: -34.5 degC, welded: false}
  expect: {q_0: 27 kgf/m^2, q_max: 21.546 kgf/m^2, q_ref: 0 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 0 kgf/m^2,
    "q_z[1]": 0 kgf/m^2, "beta[0]": 1.48912, "beta[1]": 1.47965, "W_z[0]": 0 kgf, "W_z[1]": 0 kgf, W_static: 0 kgf,
    W_n: 0 kgf, W_d: 0 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf, M_static: 0 kgf*m, M_n: 0 kgf*m, M_d: 0 kgf*m,
    f_top_limit: 326.667 mm, f_cantilever_limit: 84.2857 mm, f_arm_limit: 22.5 mm, grade_required: VSt3kp}
  absent: [C_ice]
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: fail, grade: pass}
  utilization: {top_deflection: 0.45, cantilever_deflection: 0.628814, arm_deflection: 3.24444}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: support-21
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: intermediate, q_0_given: 35 kgf/m^2,
    material: timber, H: 57.1 m}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 39.9 kgf/m^2, psi: 1, n_wind: 1.2, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf}
  absent: [C_ice, q_z, beta, W_z, W_static, W_n, W_d, M_static, M_n, M_d, f_top_limit, f_cantilever_limit, f_arm_limit,
    grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  warnings: []
  verdict: computed
  tolerance: 0.00002

- name: support-22
  origin: computed
  member: {kind: powerline.support, voltage: 220 kV, support_type: crossing_intermediate, wind_region: VI, iced: true,
    ice: 1.4 mm, ice_melting: true, material: steel, H: 58.8 m, zones: [{z: 54.1 m, S: 2.12 m^2, C_x: 2.8}, {z: 18.5 m,
    S: 13.2 m^2, C_x: 1.1}], xi: 1.66, insulators: pin, f_top: 288 mm, l_cantilever: 4.5 m, f_cantilever: 44 mm,
    l_arm: 5.8 m, f_arm: 72 mm, steel_grade: VSt3kp, t_design: -20 degC, welded: false}
  expect: {q_0: 85 kgf/m^2, q_max: 96.9 kgf/m^2, q_ref: 24.225 kgf/m^2, C_ice: 5 mm, psi: 1, n_wind: 1,
    "q_z[0]": 45.8822 kgf/m^2, "q_z[1]": 30.1601 kgf/m^2, "beta[0]": 1.48439, "beta[1]": 1.581, "W_z[0]": 404.283 kgf,
    "W_z[1]": 692.359 kgf, W_static: 710.281 kgf, W_n: 1096.64 kgf, W_d: 1096.64 kgf, G_fitter_n: 100 kgf,
    G_fitter_d: 130 kgf, M_static: 22836.1 kgf*m, M_n: 34680.3 kgf*m, M_d: 34680.3 kgf*m,
    f_cantilever_limit: 64.2857 mm, f_arm_limit: 29 mm, grade_required: VSt3ps}
  absent: [f_top_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: fail, grade: fail}
  utilization: {cantilever_deflection: 0.684444, arm_deflection: 2.48276}
  warnings: [recalled_growth, recalled_pressure, unwelded_special]
  verdict: fail
  tolerance: 0.00002

- name: support-23
  origin: computed
  member: {kind: powerline.support, voltage: 500 kV, support_type: crossing_intermediate, mode: emergency,
    wind_region: IV, material: steel, H: 50 m, zones: [{z: 22.1 m, S: 4.86 m^2, C_x: 2.7}, {z: 31.1 m, S: 6.42 m^2,
    C_x: 1.2}], xi: 1.32, f_top: 229 mm, steel_grade: VSt3kp, t_design: -36 degC, welded: false}
  expect: {q_0: 55 kgf/m^2, q_max: 67.65 kgf/m^2, q_ref: 67.65 kgf/m^2, psi: 0.8, n_wind: 1.2, "q_z[0]": 94.524 kgf/m^2,
    "q_z[1]": 108.223 kgf/m^2, "beta[0]": 1.45784, "beta[1]": 1.44002, "W_z[0]": 1808.22 kgf, "W_z[1]": 1200.62 kgf,
    W_static: 2074.09 kgf, W_n: 3008.84 kgf, W_d: 2888.49 kgf, G_fitter_n: 250 kgf, G_fitter_d: 325 kgf,
    M_static: 53341.2 kgf*m, M_n: 77301 kgf*m, M_d: 74209 kgf*m, grade_required: VSt3ps}
  absent: [C_ice, f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: fail}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-24
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: anchor_unbalanced, mode: erection,
    q_0_given: 45 kgf/m^2, material: steel, H: 49 m, zones: [{z: 21.9 m, S: 12.9 m^2, C_x: 2.5}, {z: 31.9 m, S: 7.7 m^2,
    C_x: 0.8}], xi: 1.52, f_top: 233 mm, steel_grade: VSt3sp, t_design: -20 degC, welded: false}
  expect: {q_0: 45 kgf/m^2, q_max: 55.35 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, "q_z[0]": 8.70469 kgf/m^2,
    "q_z[1]": 10.1109 kgf/m^2, "beta[0]": 1.36937, "beta[1]": 1.35341, "W_z[0]": 384.417 kgf, "W_z[1]": 84.2948 kgf,
    W_static: 343.01 kgf, W_n: 468.712 kgf, W_d: 515.583 kgf, G_fitter_n: 250 kgf, G_fitter_d: 325 kgf,
    M_static: 8134.74 kgf*m, M_n: 11107.7 kgf*m, M_d: 12218.5 kgf*m, f_top_limit: 490 mm, grade_required: VSt3kp}
  absent: [C_ice, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable, grade: pass}
  utilization: {top_deflection: 0.47551}
  warnings: [erection_growth, recalled_growth]
  verdict: pass
  tolerance: 0.00002

- name: support-25
  origin: computed
  member: {kind: powerline.support, voltage: 330 kV, support_type: intermediate, mode: emergency,
    q_0_given: 33.6 kgf/m^2, site: sheltered, windy: false, iced: true, ice: 12.4 mm, ice_melting: true,
    material: steel, H: 50.1 m, zones: [{z: 45 m, S: 7.53 m^2, C_x: 2.2}, {z: 29.6 m, S: 13.8 m^2, C_x: 0.93}],
    xi: 1.38, f_top: 426 mm, steel_grade: VSt3sp, t_design: -34.5 degC}
  expect: {q_0: 33.6 kgf/m^2, q_max: 26.8128 kgf/m^2, q_ref: 0 kgf/m^2, C_ice: 10 mm, psi: 0.8, n_wind: 1,
    "q_z[0]": 0 kgf/m^2, "q_z[1]": 0 kgf/m^2, "beta[0]": 1.29946, "beta[1]": 1.32419, "W_z[0]": 0 kgf, "W_z[1]": 0 kgf,
    W_static: 0 kgf, W_n: 0 kgf, W_d: 0 kgf, G_fitter_n: 150 kgf, G_fitter_d: 195 kgf, M_static: 0 kgf*m, M_n: 0 kgf*m,
    M_d: 0 kgf*m, grade_required: VSt3ps}
  absent: [f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: pass}
  warnings: [below_least_region]
  verdict: pass
  tolerance: 0.00002

- name: support-26
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: intermediate, mode: emergency, wind_region: III,
    site: exposed, material: concrete, H: 14.8 m, zones: [{z: 14.4 m, S: 2.3 m^2, C_x: 2.1}, {z: 8.96 m, S: 13.9 m^2,
    C_x: 0.92}], xi: 1.92, M_wires_n: 104400 kgf*m, insulators: pin, f_top: 126 mm}
  expect: {q_0: 45 kgf/m^2, q_max: 63 kgf/m^2, q_ref: 63 kgf/m^2, psi: 0.8, n_wind: 1.2, "q_z[0]": 63 kgf/m^2,
    "q_z[1]": 63 kgf/m^2, "beta[0]": 1, "beta[1]": 1, "W_z[0]": 304.29 kgf, "W_z[1]": 805.644 kgf,
    W_static: 1109.93 kgf, W_n: 1109.93 kgf, W_d: 1065.54 kgf, G_fitter_n: 100 kgf, G_fitter_d: 130 kgf,
    M_static: 11600.3 kgf*m, M_n: 11600.3 kgf*m, M_d: 11136.3 kgf*m}
  absent: [C_ice, f_top_limit, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  warnings: [recalled_pressure]
  verdict: computed
  tolerance: 0.00002

- name: support-27
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: crossing_intermediate, mode: erection,
    wind_region: III, material: steel, H: 16.7 m, zones: [{z: 14.5 m, S: 3.01 m^2, C_x: 0.83}, {z: 4.14 m, S: 2.58 m^2,
    C_x: 1.2}], xi: 1.87, f_top: 117 mm, steel_grade: VSt3sp, t_design: -36 degC}
  expect: {q_0: 45 kgf/m^2, q_max: 45 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, "q_z[0]": 6.25 kgf/m^2,
    "q_z[1]": 6.25 kgf/m^2, "beta[0]": 1.45815, "beta[1]": 1.45815, "W_z[0]": 22.7681 kgf, "W_z[1]": 28.2152 kgf,
    W_static: 34.9644 kgf, W_n: 50.9833 kgf, W_d: 56.0816 kgf, G_fitter_n: 150 kgf, G_fitter_d: 195 kgf,
    M_static: 306.517 kgf*m, M_n: 446.948 kgf*m, M_d: 491.643 kgf*m, grade_required: VSt3sp}
  absent: [C_ice, f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: pass}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: support-28
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: crossing_intermediate, wind_region: I, site: exposed,
    iced: true, ice: 22.3 mm, material: steel, H: 49 m, zones: [{z: 32.1 m, S: 12.3 m^2, C_x: 0.81}, {z: 21.7 m,
    S: 10.5 m^2, C_x: 2.5}], xi: 1.57, f_top: 452 mm, l_cantilever: 4.2 m, f_cantilever: 52 mm, l_arm: 0 m,
    steel_grade: low_alloy, t_design: -36 degC, welded: false}
  expect: {q_0: 35 kgf/m^2, q_max: 55.86 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1,
    "q_z[0]": 22.7115 kgf/m^2, "q_z[1]": 19.4355 kgf/m^2, "beta[0]": 1.521, "beta[1]": 1.5455, "W_z[0]": 344.165 kgf,
    "W_z[1]": 788.484 kgf, W_static: 736.457 kgf, W_n: 1132.65 kgf, W_d: 1132.65 kgf, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf, M_static: 18334.4 kgf*m, M_n: 28157.8 kgf*m, M_d: 28157.8 kgf*m, f_cantilever_limit: 60 mm,
    grade_required: VSt3ps}
  absent: [f_top_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: pass, arm_deflection: not_applicable, grade: pass}
  utilization: {cantilever_deflection: 0.866667}
  warnings: [recalled_growth, recalled_pressure]
  verdict: pass
  tolerance: 0.00002

- name: support-29
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: intermediate, wind_region: I, site: sheltered,
    iced: true, ice: 11 mm, material: concrete, H: 237 m, zones: [{z: 204 m, S: 8.39 m^2, C_x: 2.5}], xi: 2.08,
    M_wires_n: 409400 kgf*m, insulators: pin, f_top: 1370 mm, l_cantilever: 0 m, l_arm: 0 m}
  expect: {q_0: 45 kgf/m^2, q_max: 38.745 kgf/m^2, q_ref: 9.68625 kgf/m^2, C_ice: 10 mm, psi: 1, n_wind: 1,
    "q_z[0]": 24.5333 kgf/m^2, "beta[0]": 1.26208, "W_z[0]": 649.45 kgf, W_static: 514.587 kgf, W_n: 649.45 kgf,
    W_d: 649.45 kgf, G_fitter_n: 250 kgf, G_fitter_d: 325 kgf, M_static: 104976 kgf*m, M_n: 132488 kgf*m,
    M_d: 132488 kgf*m, f_top_limit: 1692.86 mm}
  absent: [f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  utilization: {top_deflection: 0.809283}
  warnings: [recalled_growth, recalled_pressure]
  verdict: pass
  tolerance: 0.00002

- name: support-30
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: anchor, q_0_given: 35.7 kgf/m^2, site: sheltered,
    iced: true, ice: 37.3 mm, material: timber, H: 60 m, zones: [{z: 47 m, S: 2.19 m^2, C_x: 1.6}]}
  expect: {q_0: 35.7 kgf/m^2, q_max: 28.4886 kgf/m^2, q_ref: 14 kgf/m^2, C_ice: 37 mm, psi: 1, n_wind: 1,
    "q_z[0]": 25.8533 kgf/m^2, "beta[0]": 1, "W_z[0]": 90.5901 kgf, W_static: 90.5901 kgf, W_n: 90.5901 kgf,
    W_d: 90.5901 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf, M_static: 4257.73 kgf*m, M_n: 4257.73 kgf*m,
    M_d: 4257.73 kgf*m}
  absent: [f_top_limit, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  warnings: [recalled_growth]
  verdict: computed
  tolerance: 0.00002

- name: support-31
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: anchor, q_0_given: 44.1 kgf/m^2, site: sheltered,
    material: concrete, H: 307 m, zones: [{z: 200 m, S: 3.83 m^2, C_x: 2.7}, {z: 56 m, S: 10 m^2, C_x: 1.9}], xi: 1.99,
    M_wires_n: 1127000 kgf*m, f_top: 2192.8571429 mm, l_cantilever: 0 m, l_arm: 0 m}
  expect: {q_0: 44.1 kgf/m^2, q_max: 37.9701 kgf/m^2, q_ref: 37.9701 kgf/m^2, psi: 1, n_wind: 1.2,
    "q_z[0]": 95.6847 kgf/m^2, "q_z[1]": 72.3963 kgf/m^2, "beta[0]": 1, "beta[1]": 1, "W_z[0]": 989.475 kgf,
    "W_z[1]": 1375.53 kgf, W_static: 2365.01 kgf, W_n: 2365.01 kgf, W_d: 2838.01 kgf, G_fitter_n: 250 kgf,
    G_fitter_d: 325 kgf, M_static: 274925 kgf*m, M_n: 274925 kgf*m, M_d: 329910 kgf*m, f_top_limit: 2192.86 mm}
  absent: [C_ice, f_cantilever_limit, f_arm_limit, grade_required]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: not_applicable}
  utilization: {top_deflection: 1}
  warnings: [below_least_region, recalled_growth]
  verdict: pass
  tolerance: 0.00002

- name: support-32
  origin: computed
  member: {kind: powerline.support, voltage: 6 kV, support_type: intermediate, wind_region: IV, site: exposed,
    iced: true, ice: 22.3 mm, material: concrete, H: 303 m, zones: [{z: 126 m, S: 6.34 m^2, C_x: 0.72}, {z: 300 m,
    S: 11.1 m^2, C_x: 1.5}], xi: 1.68, M_wires_n: 1164000 kgf*m, f_top: 1270 mm, l_cantilever: 6.9 m,
    f_cantilever: 68 mm, l_arm: 0 m}
  expect: {q_0: 55 kgf/m^2, q_max: 77 kgf/m^2, q_ref: 19.25 kgf/m^2, C_ice: 22 mm, psi: 1, n_wind: 1,
    "q_z[0]": 43.9516 kgf/m^2, "q_z[1]": 54.67 kgf/m^2, "beta[0]": 1.24696, "beta[1]": 1.21168, "W_z[0]": 250.178 kgf,
    "W_z[1]": 1102.94 kgf, W_static: 1110.89 kgf, W_n: 1353.12 kgf, W_d: 1353.12 kgf, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf, M_static: 298356 kgf*m, M_n: 362404 kgf*m, M_d: 362404 kgf*m, f_top_limit: 2164.29 mm,
    f_cantilever_limit: 138 mm}
  absent: [f_arm_limit, grade_required]
  checks: {top_deflection: pass, cantilever_deflection: pass, arm_deflection: not_applicable, grade: not_applicable}
  utilization: {top_deflection: 0.586799, cantilever_deflection: 0.492754}
  warnings: [recalled_growth, recalled_pressure]
  verdict: pass
  tolerance: 0.00002

- name: support-33
  origin: computed
  member: {kind: powerline.support, voltage: 20.4 kV, support_type: crossing_intermediate, wind_region: I,
    material: steel, H: 298 m, zones: [{z: 294 m, S: 2.54 m^2, C_x: 1.9, k_h_given: 1.15}], xi: 1.6, f_top: 2780 mm,
    l_cantilever: 0 m, l_arm: 2.4 m, f_arm: 64 mm, steel_grade: VSt3ps, t_design: -36 degC}
  expect: {q_0: 27 kgf/m^2, q_max: 27 kgf/m^2, q_ref: 27 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 31.05 kgf/m^2,
    "beta[0]": 1.288, "W_z[0]": 193.003 kgf, W_static: 149.847 kgf, W_n: 193.003 kgf, W_d: 231.604 kgf,
    G_fitter_n: 150 kgf, G_fitter_d: 195 kgf, M_static: 44055.1 kgf*m, M_n: 56743 kgf*m, M_d: 68091.6 kgf*m,
    f_top_limit: 2128.57 mm, f_arm_limit: 12 mm, grade_required: VSt3sp}
  absent: [C_ice, f_cantilever_limit]
  checks: {top_deflection: fail, cantilever_deflection: not_applicable, arm_deflection: fail, grade: fail}
  utilization: {top_deflection: 1.30604, arm_deflection: 5.33333}
  warnings: [recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-34
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: crossing_intermediate, mode: emergency,
    wind_region: IV, material: steel, H: 50 m, steel_grade: VSt3kp, welded: false, t_design: -20 degC, xi: 1.37,
    zones: [{z: 15 m, S: 7.3 m^2, C_x: 2.1}]}
  expect: {q_0: 55 kgf/m^2, q_max: 62.7 kgf/m^2, q_ref: 62.7 kgf/m^2, psi: 0.8, n_wind: 1.2, "q_z[0]": 62.7 kgf/m^2,
    "beta[0]": 1.4795, "W_z[0]": 1422.08 kgf, W_static: 961.191 kgf, W_n: 1422.08 kgf, W_d: 1365.2 kgf,
    G_fitter_n: 150 kgf, G_fitter_d: 195 kgf, M_static: 14417.9 kgf*m, M_n: 21331.2 kgf*m, M_d: 20478 kgf*m,
    grade_required: VSt3ps}
  absent: [C_ice, f_top_limit, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: fail}
  warnings: [recalled_pressure, unwelded_special]
  verdict: fail
  tolerance: 0.00002

- name: support-35
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: crossing_intermediate, mode: emergency,
    wind_region: IV, material: steel, H: 215 m, steel_grade: VSt3kp, welded: false, t_design: -20 degC, xi: 1.37,
    f_top: 1310 mm, zones: [{z: 163 m, S: 7.3 m^2, C_x: 2.1}, {z: 200 m, S: 4.1 m^2, C_x: 1.9}]}
  expect: {q_0: 55 kgf/m^2, q_max: 62.7 kgf/m^2, q_ref: 62.7 kgf/m^2, psi: 0.8, n_wind: 1.2, "q_z[0]": 150.58 kgf/m^2,
    "q_z[1]": 158.004 kgf/m^2, "beta[0]": 1.2877, "beta[1]": 1.2877, "W_z[0]": 2972.52 kgf, "W_z[1]": 1584.97 kgf,
    W_static: 3539.25 kgf, W_n: 4557.49 kgf, W_d: 4375.19 kgf, G_fitter_n: 150 kgf, G_fitter_d: 195 kgf,
    M_static: 622439 kgf*m, M_n: 801514 kgf*m, M_d: 769454 kgf*m, f_top_limit: 1535.71 mm, grade_required: VSt3ps}
  absent: [C_ice, f_cantilever_limit, f_arm_limit]
  checks: {top_deflection: pass, cantilever_deflection: not_applicable, arm_deflection: not_applicable, grade: fail}
  utilization: {top_deflection: 0.853023}
  warnings: [recalled_growth, recalled_pressure, unwelded_special]
  verdict: fail
  tolerance: 0.00002

- name: support-36-1975
  origin: computed
  member: {kind: powerline.support, voltage: 1.02 kV, support_type: anchor_angle, wind_region: II, material: steel,
    H: 253 m, edition: amended_1975, zones: [{z: 200 m, S: 13.1 m^2, C_x: 1.3, k_h_given: 1.95}, {z: 200 m, S: 9.76 m^2,
    C_x: 1.4}], xi: 1.82, f_top: 2420 mm, l_cantilever: 7.4 m, f_cantilever: 76 mm, l_arm: 8.6 m, f_arm: 45 mm,
    steel_grade: VSt3ps, t_design: -35 degC, welded: false}
  expect: {q_0: 35 kgf/m^2, q_max: 35 kgf/m^2, q_ref: 35 kgf/m^2, psi: 1, n_wind: 1.2, "q_z[0]": 68.25 kgf/m^2,
    "q_z[1]": 88.2 kgf/m^2, "beta[0]": 1.26754, "beta[1]": 1.26754, "W_z[0]": 1473.26 kgf, "W_z[1]": 1527.59 kgf,
    W_static: 2367.46 kgf, W_n: 3000.85 kgf, W_d: 3601.02 kgf, G_fitter_n: 200 kgf, G_fitter_d: 260 kgf,
    M_static: 473492 kgf*m, M_n: 600171 kgf*m, M_d: 720205 kgf*m, f_top_limit: 1807.14 mm,
    f_cantilever_limit: 105.714 mm, f_arm_limit: 43 mm}
  absent: [C_ice, grade_required]
  checks: {top_deflection: fail, cantilever_deflection: pass, arm_deflection: fail, grade: undetermined}
  utilization: {top_deflection: 1.33913, cantilever_deflection: 0.718919, arm_deflection: 1.04651}
  warnings: [recalled_growth, recalled_pressure]
  verdict: fail
  tolerance: 0.00002

- name: support-37-1975
  origin: computed
  member: {kind: powerline.support, voltage: 110 kV, support_type: intermediate, mode: erection, wind_region: I,
    material: steel, H: 41 m, edition: amended_1975, f_top: 231 mm, steel_grade: low_alloy, t_design: -35 degC}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, q_ref: 6.25 kgf/m^2, psi: 1, n_wind: 1.1, G_fitter_n: 150 kgf,
    G_fitter_d: 195 kgf}
  absent: [C_ice, q_z, beta, W_z, W_static, W_n, W_d, M_static, M_n, M_d, f_top_limit, f_cantilever_limit, f_arm_limit,
    grade_required]
  checks: {top_deflection: not_applicable, cantilever_deflection: not_applicable, arm_deflection: not_applicable,
    grade: undetermined}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: support-38-refuses-voltage
  origin: computed
  member: {kind: powerline.support, voltage: 1 kV, support_type: intermediate, wind_region: I, material: steel, H: 40 m,
    zones: [{z: 17.1 m, S: 12 m^2, C_x: 0.96}, {z: 36 m, S: 2.2 m^2, C_x: 0.84}], xi: 1.56, f_top: 132 mm,
    l_cantilever: 3.7 m, f_cantilever: 18 mm, l_arm: 8 m, f_arm: 36 mm, steel_grade: VSt3kp, t_design: -35 degC,
    welded: false}
  refuse: voltage

- name: support-39-refuses-zones
  origin: computed
  member: {kind: powerline.support, voltage: 335 kV, support_type: intermediate_angle, mode: erection, wind_region: I,
    material: steel, H: 314 m, zones: [{z: 313 m, S: 3.63 m^2, C_x: 1.7}, {z: 228 m, S: 11.9 m^2, C_x: 2.8}], xi: 1.34,
    f_top: 2650 mm, steel_grade: low_alloy, t_design: -34.5 degC}
  refuse: zones

- name: support-40-refuses-iced
  origin: computed
  member: {kind: powerline.support, voltage: 20.4 kV, support_type: intermediate, mode: erection, q_0_given: 35 kgf/m^2,
    iced: true, ice: 37.3 mm, material: steel, H: 274 m, zones: [{z: 274 m, S: 12.8 m^2, C_x: 2.2}, {z: 117 m,
    S: 12.2 m^2, C_x: 0.9}], xi: 1.92, insulators: pin, f_top: 1400 mm, steel_grade: VSt3sp, t_design: -20 degC}
  refuse: iced
