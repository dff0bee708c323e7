# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: lattice-shaft-01
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: lacing, l: 3697 cm, b: 49.6 cm, F: 16 cm^2,
    l_branch: 56.4 cm, r_branch: 1.41 cm, F_p1: 5.74 cm^2, alpha_1: 39.8 deg, N: 16600 kgf, Q_face: 1310 kgf}
  expect: {lambda: 186.341, lambda_b: 40, k_1: 31.28, lambda_red: 186.575, phi: 0.156851, R: 2900 kgf/cm^2,
    N_ult: 7277.88 kgf, Q_fic: 384 kgf, Q_design: 1310 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 2.28088, branch_slenderness: 0.214392}
  warnings: [recalled_buckling, recalled_resistance, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-02
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, shape: tapered, b_top: 68.838 cm, l: 751 cm, b: 92.4 cm,
    F: 48.9 cm^2, l_branch: 69.9 cm, r_branch: 1.5 cm, F_p1: 8.74 cm^2, alpha_1: 40.1 deg, F_p2: 5.44 cm^2,
    alpha_2: 30.6 deg, N: 65300 kgf}
  expect: {mu_1: 2.1775, lambda: 35.3962, lambda_b: 46.6, k_1: 30.92, k_2: 44.16, lambda_red: 42.6947, phi: 0.911916,
    R: 2100 kgf/cm^2, N_ult: 93644.6 kgf, Q_fic: 489 kgf, Q_design: 489 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: fail}
  utilization: {stability: 0.697317, branch_slenderness: 1.09147}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-03
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, bracing: lacing, l: 2755 cm, b: 52.7 cm, F: 57.6 cm^2,
    l_branch: 81.088 cm, r_branch: 1.81 cm, F_p1: 2.31 cm^2, alpha_1: 42.6 deg, N: 85400 kgf, Q_face: 1210 kgf,
    R_given: 2590 kgf/cm^2}
  expect: {lambda: 104.554, lambda_b: 44.8, k_1: 28.92, k_2: 28.92, lambda_red: 111.238, phi: 0.382575,
    R: 2590 kgf/cm^2, N_ult: 57074 kgf, Q_fic: 1152 kgf, Q_design: 1210 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.4963, branch_slenderness: 0.402742}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-04
  origin: computed
  member: {kind: powerline.lattice_shaft, faces: 3, bracing: battens, l: 10064 cm, b: 135 cm, F: 37.6 cm^2,
    l_branch: 114.851 cm, r_branch: 1.97 cm, a: 168.75 cm, J_branch: 45 cm^4, J_batten: 262.8 cm^4, N: 47800 kgf}
  expect: {lambda: 186.37, lambda_b: 58.3, k_3: 0.136986, lambda_red: 199.172, phi: 0.191657, R: 2100 kgf/cm^2,
    N_ult: 15133.2 kgf, Q_fic: 451.2 kgf, Q_design: 451.2 kgf, T_batten: 564 kgf, M_batten: 380.7 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: fail}
  utilization: {stability: 3.15861, branch_slenderness: 1.4575}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-05
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 142 cm, b: 60.5 cm, F: 28.2 cm^2, l_branch: 11.0635 cm,
    r_branch: 1.45 cm, F_p1: 4.72 cm^2, alpha_1: 59.1 deg, F_p2: 6.99 cm^2, alpha_2: 59.2 deg, N: 6100 kgf,
    Q_face: 538 kgf, Q_fic_given: 280 kgf}
  expect: {lambda: 4.69421, lambda_b: 7.63, k_1: 27, k_2: 27, lambda_red: 17.0961, phi: 0.975808, R: 2100 kgf/cm^2,
    N_ult: 57787.3 kgf, Q_fic: 280 kgf, Q_design: 538 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.105559, branch_slenderness: 0.446301}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-06
  origin: computed
  member: {kind: powerline.lattice_shaft, faces: 3, bracing: lacing, l: 8342 cm, b: 124 cm, F: 37.3 cm^2,
    l_branch: 50.759 cm, r_branch: 1.93 cm, F_p1: 8.55 cm^2, alpha_1: 55.3 deg, N: 49700 kgf}
  expect: {lambda: 168.185, lambda_b: 26.3, k_1: 27, lambda_red: 168.535, phi: 0.264394, R: 2100 kgf/cm^2,
    N_ult: 20710 kgf, Q_fic: 447.6 kgf, Q_design: 447.6 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 2.39981, branch_slenderness: 0.15605}
  warnings: [recalled_buckling, recalled_resistance, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-07
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 2008 cm, b: 47.3 cm, F: 46.5 cm^2, l_branch: 53.17 cm,
    r_branch: 1.3 cm, F_p1: 3.04 cm^2, alpha_1: 56.7 deg, N: 33100 kgf}
  expect: {lambda: 84.9049, lambda_b: 40.9, k_1: 27, k_2: 27, lambda_red: 89.6372, phi: 0.692177, R: 2100 kgf/cm^2,
    N_ult: 67591.1 kgf, Q_fic: 465 kgf, Q_design: 465 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.48971, branch_slenderness: 0.456284}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-08
  origin: computed
  member: {kind: powerline.lattice_shaft, faces: 3, bracing: battens, l: 6050 cm, b: 110 cm, F: 50.3 cm^2,
    l_branch: 64.8 cm, r_branch: 1.62 cm, a: 110 cm, J_branch: 34.8 cm^4, J_batten: 174 cm^4, N: 53900 kgf}
  expect: {lambda: 137.5, lambda_b: 40, k_3: 0.2, lambda_red: 146.841, phi: 0.332636, R: 2100 kgf/cm^2,
    N_ult: 35136.4 kgf, Q_fic: 603.6 kgf, Q_design: 603.6 kgf, T_batten: 603.6 kgf, M_batten: 331.98 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.53402, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-09
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, bracing: lacing, l: 4152 cm, b: 87 cm, F: 42.8 cm^2,
    l_branch: 71.795 cm, r_branch: 1.73 cm, F_p1: 3.44 cm^2, alpha_1: 50.5 deg, N: 12400 kgf, Q_face: 1400 kgf}
  expect: {lambda: 95.4483, lambda_b: 41.5, k_1: 27, k_2: 27, lambda_red: 98.9052, phi: 0.468759, R: 2900 kgf/cm^2,
    N_ult: 58182.3 kgf, Q_fic: 856 kgf, Q_design: 1400 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.213123, branch_slenderness: 0.419594}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-10
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 3194 cm, b: 54.9 cm, F: 58.4 cm^2, l_branch: 81.6 cm,
    r_branch: 2.04 cm, F_p1: 4.31 cm^2, alpha_1: 35.4 deg, F_p2: 4.3 cm^2, alpha_2: 35.7 deg, N: 83500 kgf}
  expect: {lambda: 116.357, lambda_b: 40, k_1: 37.44, k_2: 37.02, lambda_red: 120.619, phi: 0.446903, R: 2100 kgf/cm^2,
    N_ult: 54808.2 kgf, Q_fic: 584 kgf, Q_design: 584 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.5235, branch_slenderness: 0.331622}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-11
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, bracing: lacing, shape: tapered, b_top: 40.9 cm, l: 1402 cm,
    b: 40.9 cm, F: 45.4 cm^2, l_branch: 97.92 cm, r_branch: 2.04 cm, F_p1: 2.5 cm^2, alpha_1: 34.3 deg, N: 43400 kgf,
    Q_face: 620 kgf}
  expect: {mu_1: 2, lambda: 137.115, lambda_b: 48, k_1: 38.98, k_2: 38.98, lambda_red: 142.184, phi: 0.245632,
    R: 2900 kgf/cm^2, N_ult: 32339.9 kgf, Q_fic: 908 kgf, Q_design: 908 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.34199, branch_slenderness: 0.337591}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-12
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, shape: tapered, b_top: 89.9 cm, l: 2265 cm, b: 89.9 cm,
    F: 18.9 cm^2, l_branch: 73.308 cm, r_branch: 1.49 cm, F_p1: 3.65 cm^2, alpha_1: 55.6 deg, F_p2: 8.6 cm^2,
    alpha_2: 48.2 deg, N: 10300 kgf}
  expect: {mu_1: 2, lambda: 100.779, lambda_b: 49.2, k_1: 27, k_2: 27, lambda_red: 101.762, phi: 0.585905,
    R: 2100 kgf/cm^2, N_ult: 23254.6 kgf, Q_fic: 189 kgf, Q_design: 189 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.442924, branch_slenderness: 0.483482}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-13
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: battens, l: 1197 cm, b: 62.1 cm, F: 27 cm^2,
    l_branch: 33.55 cm, r_branch: 1.1 cm, a: 77.625 cm, J_branch: 67.7 cm^4, J_batten: 265.384 cm^4, N: 28300 kgf,
    Q_face: 1010 kgf}
  expect: {lambda: 48.1884, lambda_b: 30.5, k_3: 0.204082, lambda_red: 62.2806, phi: 0.764036, R: 2900 kgf/cm^2,
    N_ult: 59824 kgf, Q_fic: 648 kgf, Q_design: 1010 kgf, T_batten: 1262.5 kgf, M_batten: 392.006 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.473054, branch_slenderness: 0.7625}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-14
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: lacing, l: 820 cm, b: 67.3 cm, F: 59.5 cm^2,
    l_branch: 78.792 cm, r_branch: 2.01 cm, F_p1: 2.89 cm^2, alpha_1: 33.3 deg, N: 14500 kgf}
  expect: {lambda: 30.4606, lambda_b: 39.2, k_1: 40.38, lambda_red: 41.9428, phi: 0.880286, R: 2900 kgf/cm^2,
    N_ult: 151893 kgf, Q_fic: 1428 kgf, Q_design: 1428 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.0954617, branch_slenderness: 0.934605}
  warnings: [recalled_buckling, recalled_resistance, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-15
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C52_40, faces: 3, bracing: battens, l: 5371 cm, b: 124 cm, F: 19 cm^2,
    l_branch: 39.592 cm, r_branch: 1.01 cm, a: 124 cm, J_branch: 40.9 cm^4, J_batten: 298.57 cm^4, N: 25000 kgf,
    M: 400 kgf*m, phi_given: 0.641, bending_plane: parallel_to_face}
  expect: {lambda: 108.286, lambda_b: 39.2, k_3: 0.136986, lambda_red: 118.141, m_rel: 0.0387097, phi: 0.641,
    R: 3400 kgf/cm^2, N_ult: 41408.6 kgf, Q_fic: 456 kgf, Q_design: 456 kgf, T_batten: 456 kgf, M_batten: 282.72 kgf*m}
  absent: [mu_1, k_1, k_2]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.603739, branch_slenderness: 0.98}
  warnings: [batten_moment, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-16
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 1598 cm, b: 52.7 cm, F: 59.9 cm^2, l_branch: 67.089 cm,
    r_branch: 2.09 cm, F_p1: 7.2 cm^2, alpha_1: 45.5 deg, N: 71600 kgf}
  expect: {lambda: 60.6452, lambda_b: 32.1, k_1: 27, k_2: 27, lambda_red: 64.2424, phi: 0.838788, R: 2100 kgf/cm^2,
    N_ult: 105511 kgf, Q_fic: 599 kgf, Q_design: 599 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.678601, branch_slenderness: 0.49967}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-17
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: battens, l: 6519 cm, b: 101 cm,
    F: 36.9 cm^2, l_branch: 46.92 cm, r_branch: 1.15 cm, a: 126.25 cm, J_branch: 77.6 cm^4, J_batten: 316.608 cm^4,
    N: 30000 kgf, Q_face: 148 kgf}
  expect: {lambda: 161.361, lambda_b: 40.8, k_3: 0.196078, lambda_red: 169.645, phi: 0.190711, R: 2900 kgf/cm^2,
    N_ult: 20408 kgf, Q_fic: 885.6 kgf, Q_design: 885.6 kgf, T_batten: 1107 kgf, M_batten: 559.035 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: fail}
  utilization: {stability: 1.47001, branch_slenderness: 1.02}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-18
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C52_40, bracing: lacing, l: 4422 cm, b: 72.6 cm, F: 19.4 cm^2,
    l_branch: 56.8 cm, r_branch: 1.42 cm, F_p1: 2.29 cm^2, alpha_1: 59.6 deg, F_p2: 6.57 cm^2, alpha_2: 48.2 deg,
    N: 19100 kgf, phi_given: 0.357}
  expect: {lambda: 121.818, lambda_b: 40, k_1: 27, k_2: 27, lambda_red: 123.078, phi: 0.357, R: 3400 kgf/cm^2,
    N_ult: 23547.7 kgf, Q_fic: 388 kgf, Q_design: 388 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.811119, branch_slenderness: 0.324998}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-19
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: lacing, l: 483 cm, b: 83.1 cm, F: 57.7 cm^2,
    l_branch: 48.8 cm, r_branch: 1.22 cm, F_p1: 7.47 cm^2, alpha_1: 41.8 deg, N: 23800 kgf, R_given: 2770 kgf/cm^2}
  expect: {lambda: 14.5307, lambda_b: 40, k_1: 29.56, lambda_red: 20.9635, phi: 0.947109, R: 2770 kgf/cm^2,
    N_ult: 151376 kgf, Q_fic: 1384.8 kgf, Q_design: 1384.8 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: fail}
  utilization: {stability: 0.157225, branch_slenderness: 1.90808}
  warnings: [recalled_buckling, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-20
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 1859 cm, b: 103 cm, F: 27.6 cm^2, l_branch: 46.806 cm,
    r_branch: 1.74 cm, F_p1: 8.61 cm^2, alpha_1: 35.5 deg, F_p2: 8.56 cm^2, alpha_2: 50.5 deg, N: 11800 kgf}
  expect: {lambda: 36.0971, lambda_b: 26.9, k_1: 37.3, k_2: 27, lambda_red: 38.8539, phi: 0.923438, R: 2100 kgf/cm^2,
    N_ult: 53522.5 kgf, Q_fic: 276 kgf, Q_design: 276 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.220468, branch_slenderness: 0.692338}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-21
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, bracing: lacing, l: 6264 cm, b: 106 cm, F: 57.6 cm^2,
    l_branch: 68.4 cm, r_branch: 1.71 cm, F_p1: 5.55 cm^2, alpha_1: 44.6 deg, F_p2: 4.72 cm^2, alpha_2: 42.7 deg,
    N: 54557.131492 kgf}
  expect: {lambda: 118.189, lambda_b: 40, k_1: 27.32, k_2: 28.84, lambda_red: 120.847, phi: 0.326611, R: 2900 kgf/cm^2,
    N_ult: 54557.1 kgf, Q_fic: 1152 kgf, Q_design: 1152 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 1, branch_slenderness: 0.330996}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-22
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: lacing, l: 2008 cm, b: 64.2 cm,
    F: 21.2 cm^2, l_branch: 44.548 cm, r_branch: 1.72 cm, F_p1: 2.51 cm^2, alpha_1: 47 deg, N: 25200 kgf}
  expect: {lambda: 78.1931, lambda_b: 25.9, k_1: 27, lambda_red: 79.638, phi: 0.632896, R: 2900 kgf/cm^2,
    N_ult: 38910.4 kgf, Q_fic: 508.8 kgf, Q_design: 508.8 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.647641, branch_slenderness: 0.325222}
  warnings: [recalled_buckling, recalled_resistance, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-23
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 6436 cm, b: 70.1 cm, F: 57.2 cm^2, l_branch: 63.666 cm,
    r_branch: 1.31 cm, F_p1: 2.96 cm^2, alpha_1: 51.8 deg, N: 31400 kgf, Q_fic_given: 314 kgf}
  expect: {lambda: 183.623, lambda_b: 48.6, k_1: 27, k_2: 27, lambda_red: 186.443, phi: 0.217114, R: 2100 kgf/cm^2,
    N_ult: 26079.7 kgf, Q_fic: 314 kgf, Q_design: 314 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.204, branch_slenderness: 0.260669}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-24
  origin: computed
  member: {kind: powerline.lattice_shaft, faces: 3, bracing: battens, l: 27 cm, b: 37.9 cm, F: 27.3 cm^2,
    l_branch: 7.5602 cm, r_branch: 1.03 cm, a: 47.375 cm, J_branch: 54.7 cm^4, J_batten: 218.8 cm^4, N: 24800 kgf}
  expect: {lambda: 1.781, lambda_b: 7.34, k_3: 0.2, lambda_red: 9.62317, phi: 0.990377, R: 2100 kgf/cm^2,
    N_ult: 56778.3 kgf, Q_fic: 327.6 kgf, Q_design: 327.6 kgf, T_batten: 409.5 kgf, M_batten: 77.6002 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.436787, branch_slenderness: 0.1835}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-25
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: battens, l: 181 cm, b: 61.4 cm,
    F: 42.1 cm^2, l_branch: 5.9553 cm, r_branch: 1.17 cm, a: 61.4 cm, J_branch: 40.7 cm^4, J_batten: 207.57 cm^4,
    N: 55000 kgf}
  expect: {lambda: 7.36971, lambda_b: 5.09, k_3: 0.196078, lambda_red: 9.84808, phi: 0.980304, R: 2900 kgf/cm^2,
    N_ult: 119685 kgf, Q_fic: 1010.4 kgf, Q_design: 1010.4 kgf, T_batten: 1010.4 kgf, M_batten: 310.193 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.459538, branch_slenderness: 0.12725}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-26
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, faces: 3, bracing: battens, l: 4920 cm, b: 66.4 cm,
    F: 25.4 cm^2, l_branch: 77.35 cm, r_branch: 1.75 cm, a: 66.4 cm, J_branch: 48.8 cm^4, J_batten: 248.88 cm^4,
    N: 18600 kgf}
  expect: {lambda: 185.241, lambda_b: 44.2, k_3: 0.196078, lambda_red: 193.732, phi: 0.142537, R: 2900 kgf/cm^2,
    N_ult: 10499.2 kgf, Q_fic: 609.6 kgf, Q_design: 609.6 kgf, T_batten: 609.6 kgf, M_batten: 202.387 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: fail}
  utilization: {stability: 1.77156, branch_slenderness: 1.105}
  warnings: [batten_moment, recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-27
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 1800 cm, b: 60 cm, F: 25 cm^2, l_branch: 91 cm,
    r_branch: 1.4 cm, F_p1: 2.16 cm^2, alpha_1: 50 deg, N: 31 tf}
  expect: {lambda: 60, lambda_b: 65, k_1: 27, k_2: 27, lambda_red: 65, phi: 0.835, R: 2100 kgf/cm^2, N_ult: 43837.5 kgf,
    Q_fic: 250 kgf, Q_design: 250 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.707157, branch_slenderness: 1}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-28-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: lacing, shape: tapered, b_top: 45.803 cm,
    l: 995 cm, b: 46.5 cm, F: 59.7 cm^2, l_branch: 79.608 cm, r_branch: 2.14 cm, F_p1: 4.03 cm^2, alpha_1: 51.3 deg,
    N: 25900 kgf}
  expect: {mu_1: 2.01199, lambda: 86.1046, lambda_b: 37.2, k_1: 27, k_2: 27, lambda_red: 90.6308, phi: 0.650395,
    R: 2100 kgf/cm^2, N_ult: 81540 kgf, Q_fic: 597 kgf, Q_design: 597 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.317635, branch_slenderness: 0.410456}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-29-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: battens, shape: tapered,
    b_top: 39.066 cm, l: 1592 cm, b: 68.9 cm, F: 31.4 cm^2, l_branch: 86.4 cm, r_branch: 2.16 cm, a: 86.125 cm,
    J_branch: 87.4 cm^4, J_batten: 349.6 cm^4, N: 21400 kgf}
  expect: {mu_1: 2.33961, lambda: 108.118, lambda_b: 40, k_3: 0.2, lambda_red: 122.022, phi: 0.340293, R: 2900 kgf/cm^2,
    N_ult: 30987.1 kgf, Q_fic: 628 kgf, Q_design: 628 kgf, T_batten: 785 kgf, M_batten: 270.433 kgf*m}
  absent: [k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.690609, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-30-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C52_40, bracing: lacing, shape: tapered,
    b_top: 31.855 cm, l: 1749 cm, b: 115 cm, F: 32.1 cm^2, l_branch: 47.6 cm, r_branch: 1.19 cm, F_p1: 8.09 cm^2,
    alpha_1: 45.3 deg, N: 14900 kgf}
  expect: {mu_1: 2.7921, lambda: 84.9284, lambda_b: 40, k_1: 27, k_2: 27, lambda_red: 86.1806, R: 3400 kgf/cm^2,
    Q_fic: 642 kgf, Q_design: 642 kgf}
  absent: [k_3, m_rel, phi, N_ult, T_batten, M_batten]
  checks: {stability: undetermined, branch_slenderness: pass}
  utilization: {branch_slenderness: 0.464142}
  warnings: [recalled_resistance, recalled_shear]
  verdict: undetermined
  tolerance: 0.00002

- name: lattice-shaft-31-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 146 cm, b: 99 cm,
    F: 26 cm^2, l_branch: 6.2776 cm, r_branch: 1.52 cm, F_p1: 8.93 cm^2, alpha_1: 60 deg, N: 53970.856425 kgf}
  expect: {lambda: 3.68687, lambda_b: 4.13, k_1: 27, lambda_red: 9.60231, phi: 0.988477, R: 2100 kgf/cm^2,
    N_ult: 53970.9 kgf, Q_fic: 346.667 kgf, Q_design: 346.667 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 1, branch_slenderness: 0.430105}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-32-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: battens, shape: tapered, b_top: 20.178 cm,
    l: 1000 cm, b: 40.6 cm, F: 23.2 cm^2, l_branch: 87.6 cm, r_branch: 2.19 cm, a: 50.75 cm, J_branch: 73.1 cm^4,
    J_batten: 532.168 cm^4, N: 24800 kgf, Q_face: 489 kgf}
  expect: {mu_1: 2.42421, lambda: 119.419, lambda_b: 40, k_3: 0.10989, lambda_red: 132.14, phi: 0.386515,
    R: 2100 kgf/cm^2, N_ult: 18831 kgf, Q_fic: 232 kgf, Q_design: 489 kgf, T_batten: 611.25 kgf,
    M_batten: 124.084 kgf*m}
  absent: [k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.31698, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-33-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C44_29, faces: 3, bracing: battens, l: 3385 cm,
    b: 104 cm, F: 49.5 cm^2, l_branch: 51.52 cm, r_branch: 1.84 cm, a: 104 cm, J_branch: 60.4 cm^4,
    J_batten: 308.04 cm^4, N: 73600 kgf, M: 2150 kgf*m, phi_given: 0.753, Q_face: 150 kgf}
  expect: {lambda: 81.3702, lambda_b: 28, k_3: 0.196078, lambda_red: 88.9517, m_rel: 0.0977477, phi: 0.753,
    R: 2600 kgf/cm^2, N_ult: 96911.1 kgf, Q_fic: 990 kgf, Q_design: 990 kgf, T_batten: 990 kgf, M_batten: 514.8 kgf*m}
  absent: [mu_1, k_1, k_2]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.759459, branch_slenderness: 0.7}
  warnings: [batten_moment, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-34-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 1048 cm,
    b: 113 cm, F: 19.2 cm^2, l_branch: 56.304 cm, r_branch: 1.38 cm, F_p1: 8.27 cm^2, alpha_1: 44.9 deg, N: 27500 kgf}
  expect: {lambda: 23.1858, lambda_b: 40.8, k_1: 27.08, lambda_red: 24.5041, phi: 0.950136, R: 2900 kgf/cm^2,
    N_ult: 52903.6 kgf, Q_fic: 512 kgf, Q_design: 512 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: fail}
  utilization: {stability: 0.519813, branch_slenderness: 1.66502}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-35-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: battens, l: 395 cm, b: 45.7 cm,
    F: 46.7 cm^2, l_branch: 86 cm, r_branch: 2.15 cm, a: 45.7 cm, J_branch: 35.3 cm^4, J_batten: 180.03 cm^4,
    N: 19000 kgf, R_given: 1920 kgf/cm^2}
  expect: {lambda: 17.2867, lambda_b: 40, k_3: 0.196078, lambda_red: 59.1509, phi: 0.78484, R: 1920 kgf/cm^2,
    N_ult: 70371.9 kgf, Q_fic: 934 kgf, Q_design: 934 kgf, T_batten: 934 kgf, M_batten: 213.419 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.269994, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-36-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: lacing, shape: tapered, b_top: 89.64 cm,
    l: 1655 cm, b: 108 cm, F: 49.4 cm^2, l_branch: 111.858 cm, r_branch: 2.06 cm, F_p1: 5.56 cm^2, alpha_1: 37.7 deg,
    N: 54500 kgf, R_given: 1720 kgf/cm^2}
  expect: {mu_1: 2.129, lambda: 65.2499, lambda_b: 54.3, k_1: 34.22, k_2: 34.22, lambda_red: 69.7541, phi: 0.77123,
    R: 1720 kgf/cm^2, N_ult: 65529.8 kgf, Q_fic: 494 kgf, Q_design: 494 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.831682, branch_slenderness: 0.778449}
  warnings: [recalled_buckling, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-37-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: battens, shape: tapered, b_top: 48.195 cm,
    l: 2164 cm, b: 71.4 cm, F: 47.1 cm^2, l_branch: 94.83 cm, r_branch: 1.74 cm, a: 89.25 cm, J_branch: 73.7 cm^4,
    J_batten: 430.408 cm^4, N: 44000 kgf}
  expect: {mu_1: 2.225, lambda: 134.871, lambda_b: 54.5, k_3: 0.136986, lambda_red: 155.341, phi: 0.286308,
    R: 2100 kgf/cm^2, N_ult: 28318.7 kgf, Q_fic: 471 kgf, Q_design: 471 kgf, T_batten: 588.75 kgf,
    M_batten: 210.184 kgf*m}
  absent: [k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: fail}
  utilization: {stability: 1.55374, branch_slenderness: 1.3625}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-38-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: lacing, shape: tapered,
    b_top: 40.033 cm, l: 3602 cm, b: 133 cm, F: 31.6 cm^2, l_branch: 39.457 cm, r_branch: 1.87 cm, F_p1: 5.09 cm^2,
    alpha_1: 47.3 deg, F_p2: 4.66 cm^2, alpha_2: 50.9 deg, N: 13100 kgf}
  expect: {mu_1: 2.7283, lambda: 147.779, lambda_b: 21.1, k_1: 27, k_2: 27, lambda_red: 148.961, phi: 0.229116,
    R: 2900 kgf/cm^2, N_ult: 20996.2 kgf, Q_fic: 632 kgf, Q_design: 632 kgf}
  absent: [k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.623923, branch_slenderness: 0.141647}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-39-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 3280 cm,
    b: 116 cm, F: 16.6 cm^2, l_branch: 34.615 cm, r_branch: 1.15 cm, F_p1: 8.39 cm^2, alpha_1: 57.2 deg, N: 24700 kgf,
    R_given: 2670 kgf/cm^2}
  expect: {lambda: 70.6897, lambda_b: 30.1, k_1: 27, lambda_red: 71.0665, phi: 0.702215, R: 2670 kgf/cm^2,
    N_ult: 31123.6 kgf, Q_fic: 442.667 kgf, Q_design: 442.667 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.793611, branch_slenderness: 0.423547}
  warnings: [recalled_buckling, recalled_shear, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-40-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 5324 cm,
    b: 128 cm, F: 30 cm^2, l_branch: 52.224 cm, r_branch: 1.36 cm, F_p1: 7.19 cm^2, alpha_1: 58.8 deg, N: 6520 kgf}
  expect: {lambda: 103.984, lambda_b: 38.4, k_1: 27, lambda_red: 104.525, phi: 0.45078, R: 2900 kgf/cm^2,
    N_ult: 39217.8 kgf, Q_fic: 800 kgf, Q_design: 800 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.166251, branch_slenderness: 0.367377}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-41-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: battens, l: 6408 cm,
    b: 76.2 cm, F: 17.7 cm^2, l_branch: 41.552 cm, r_branch: 1.06 cm, a: 76.2 cm, J_branch: 87.9 cm^4,
    J_batten: 448.29 cm^4, N: 14800 kgf}
  expect: {lambda: 168.189, lambda_b: 39.2, k_3: 0.196078, lambda_red: 177.09, phi: 0.165238, R: 2900 kgf/cm^2,
    N_ult: 8481.68 kgf, Q_fic: 354 kgf, Q_design: 354 kgf, T_batten: 354 kgf, M_batten: 134.874 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.74494, branch_slenderness: 0.98}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-42-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 929 cm, b: 65.9 cm,
    F: 39.1 cm^2, l_branch: 46.74 cm, r_branch: 1.14 cm, F_p1: 3.74 cm^2, alpha_1: 59.6 deg, N: 8740 kgf}
  expect: {lambda: 35.2428, lambda_b: 41, k_1: 27, lambda_red: 39.0426, phi: 0.908638, R: 2100 kgf/cm^2,
    N_ult: 74608.3 kgf, Q_fic: 521.333 kgf, Q_design: 521.333 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: fail}
  utilization: {stability: 0.117145, branch_slenderness: 1.05013}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-43-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 3645 cm,
    b: 44.8 cm, F: 51.6 cm^2, l_branch: 77.2 cm, r_branch: 1.93 cm, F_p1: 3.79 cm^2, alpha_1: 31.9 deg, N: 20500 kgf}
  expect: {lambda: 203.404, lambda_b: 40, k_1: 42.34, lambda_red: 204.816, R: 2900 kgf/cm^2, Q_fic: 1376 kgf,
    Q_design: 1376 kgf}
  absent: [mu_1, k_2, k_3, m_rel, phi, N_ult, T_batten, M_batten]
  checks: {stability: undetermined, branch_slenderness: pass}
  utilization: {branch_slenderness: 0.195297}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: undetermined
  tolerance: 0.00002

- name: lattice-shaft-44-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: battens, l: 6473 cm, b: 77.4 cm, F: 26.7 cm^2,
    l_branch: 46.875 cm, r_branch: 1.25 cm, a: 77.4 cm, J_branch: 42.3 cm^4, J_batten: 384.93 cm^4, N: 18200 kgf}
  expect: {lambda: 167.261, lambda_b: 37.5, k_3: 0.10989, lambda_red: 175.467, phi: 0.226879, R: 2100 kgf/cm^2,
    N_ult: 12721.1 kgf, Q_fic: 267 kgf, Q_design: 267 kgf, T_batten: 267 kgf, M_batten: 103.329 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.43069, branch_slenderness: 0.9375}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-45-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 7793 cm,
    b: 99.1 cm, F: 47.2 cm^2, l_branch: 108.405 cm, r_branch: 2.19 cm, F_p1: 6.27 cm^2, alpha_1: 56.8 deg, N: 46500 kgf}
  expect: {lambda: 196.594, lambda_b: 49.5, k_1: 27, lambda_red: 197.111, phi: 0.132756, R: 2900 kgf/cm^2,
    N_ult: 18171.7 kgf, Q_fic: 1258.67 kgf, Q_design: 1258.67 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 2.55893, branch_slenderness: 0.251128}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-46-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: battens, l: 5120 cm, b: 126 cm,
    F: 30.3 cm^2, l_branch: 64 cm, r_branch: 1.6 cm, a: 157.5 cm, J_branch: 62.7 cm^4, J_batten: 250.8 cm^4,
    N: 16100 kgf}
  expect: {lambda: 101.587, lambda_b: 40, k_3: 0.2, lambda_red: 113.912, phi: 0.486962, R: 2100 kgf/cm^2,
    N_ult: 30985.4 kgf, Q_fic: 404 kgf, Q_design: 404 kgf, T_batten: 505 kgf, M_batten: 318.15 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.519599, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-47-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 4578 cm, b: 58.9 cm,
    F: 20 cm^2, l_branch: 49.6 cm, r_branch: 1.24 cm, F_p1: 7.35 cm^2, alpha_1: 30.6 deg, N: 24000 kgf}
  expect: {lambda: 194.312, lambda_b: 40, k_1: 44.16, lambda_red: 194.621, phi: 0.186295, R: 2100 kgf/cm^2,
    N_ult: 7824.4 kgf, Q_fic: 266.667 kgf, Q_design: 266.667 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 3.06733, branch_slenderness: 0.205527}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-48-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C44_29, bracing: battens, l: 401 cm, b: 75.4 cm,
    F: 39.7 cm^2, l_branch: 7.3538 cm, r_branch: 1.66 cm, a: 75.4 cm, J_branch: 35.6 cm^4, J_batten: 323.96 cm^4,
    N: 27600 kgf, Q_face: 509 kgf}
  expect: {lambda: 10.6366, lambda_b: 4.43, k_3: 0.10989, lambda_red: 12.3445, R: 2600 kgf/cm^2, Q_fic: 595.5 kgf,
    Q_design: 595.5 kgf, T_batten: 595.5 kgf, M_batten: 224.504 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel, phi, N_ult]
  checks: {stability: undetermined, branch_slenderness: pass}
  utilization: {branch_slenderness: 0.11075}
  warnings: [batten_moment, recalled_resistance, recalled_shear]
  verdict: undetermined
  tolerance: 0.00002

- name: lattice-shaft-49-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: battens, shape: tapered,
    b_top: 15.59 cm, l: 66 cm, b: 40.6 cm, F: 50.7 cm^2, l_branch: 7.739 cm, r_branch: 2.18 cm, a: 50.75 cm,
    J_branch: 52.8 cm^4, J_batten: 211.2 cm^4, N: 60400 kgf, Q_face: 925 kgf}
  expect: {mu_1: 2.58722, lambda: 8.41164, lambda_b: 3.55, k_3: 0.2, lambda_red: 9.79595, phi: 0.986286,
    R: 2900 kgf/cm^2, N_ult: 145014 kgf, Q_fic: 1014 kgf, Q_design: 1014 kgf, T_batten: 1267.5 kgf,
    M_batten: 257.303 kgf*m}
  absent: [k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.416513, branch_slenderness: 0.08875}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-50-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: lacing, l: 2039 cm, b: 71.3 cm, F: 20.8 cm^2,
    l_branch: 39.8 cm, r_branch: 1.99 cm, F_p1: 4.95 cm^2, alpha_1: 51.5 deg, N: 29800 kgf}
  expect: {lambda: 57.195, lambda_b: 20, k_1: 27, k_2: 27, lambda_red: 59.1453, phi: 0.824017, R: 2100 kgf/cm^2,
    N_ult: 35993.1 kgf, Q_fic: 208 kgf, Q_design: 208 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.827937, branch_slenderness: 0.33815}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-51-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: lacing, l: 4299 cm, b: 111 cm,
    F: 56.7 cm^2, l_branch: 46 cm, r_branch: 1.15 cm, F_p1: 3.56 cm^2, alpha_1: 55.5 deg, F_p2: 2.23 cm^2,
    alpha_2: 48.4 deg, N: 66700 kgf}
  expect: {lambda: 77.4595, lambda_b: 40, k_1: 27, k_2: 27, lambda_red: 84.3593, phi: 0.604741, R: 2900 kgf/cm^2,
    N_ult: 99437.5 kgf, Q_fic: 1134 kgf, Q_design: 1134 kgf}
  absent: [mu_1, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.670773, branch_slenderness: 0.474162}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-52-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 525 cm, b: 78 cm,
    F: 36.5 cm^2, l_branch: 73.8 cm, r_branch: 1.8 cm, F_p1: 8.86 cm^2, alpha_1: 30 deg, N: 31100 kgf, Q_face: 752 kgf}
  expect: {lambda: 16.8269, lambda_b: 41, k_1: 45, lambda_red: 21.6455, phi: 0.965557, R: 2100 kgf/cm^2,
    N_ult: 74009.9 kgf, Q_fic: 486.667 kgf, Q_design: 752 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: fail}
  utilization: {stability: 0.420214, branch_slenderness: 1.89416}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-53-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: lacing, l: 11562 cm,
    b: 139 cm, F: 33.7 cm^2, l_branch: 72.32 cm, r_branch: 1.28 cm, F_p1: 4.18 cm^2, alpha_1: 39.9 deg, N: 46900 kgf}
  expect: {lambda: 207.95, lambda_b: 56.5, k_1: 31.14, lambda_red: 208.552, R: 2900 kgf/cm^2, Q_fic: 898.667 kgf,
    Q_design: 898.667 kgf}
  absent: [mu_1, k_2, k_3, m_rel, phi, N_ult, T_batten, M_batten]
  checks: {stability: undetermined, branch_slenderness: pass}
  utilization: {branch_slenderness: 0.270915}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: undetermined
  tolerance: 0.00002

- name: lattice-shaft-54-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 3177 cm, b: 112 cm,
    F: 55.7 cm^2, l_branch: 84 cm, r_branch: 2.1 cm, F_p1: 8.58 cm^2, alpha_1: 59.7 deg, N: 22200 kgf}
  expect: {lambda: 70.9152, lambda_b: 40, k_1: 27, lambda_red: 72.1404, phi: 0.758228, R: 2100 kgf/cm^2,
    N_ult: 88689.9 kgf, Q_fic: 742.667 kgf, Q_design: 742.667 kgf}
  absent: [mu_1, k_2, k_3, m_rel, T_batten, M_batten]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.25031, branch_slenderness: 0.554474}
  warnings: [recalled_buckling, recalled_resistance, recalled_shear, three_faces_laced]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-55-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: battens, l: 3568 cm,
    b: 61.8 cm, F: 34.4 cm^2, l_branch: 58.4 cm, r_branch: 1.46 cm, a: 61.8 cm, J_branch: 50.5 cm^4,
    J_batten: 252.5 cm^4, N: 22900 kgf}
  expect: {lambda: 144.337, lambda_b: 40, k_3: 0.2, lambda_red: 153.261, phi: 0.21752, R: 2900 kgf/cm^2,
    N_ult: 21699.8 kgf, Q_fic: 917.333 kgf, Q_design: 917.333 kgf, T_batten: 917.333 kgf, M_batten: 283.456 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: fail, branch_slenderness: pass}
  utilization: {stability: 1.05531, branch_slenderness: 1}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: lattice-shaft-56-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, faces: 3, bracing: battens, l: 471 cm,
    b: 44.5 cm, F: 31.9 cm^2, l_branch: 64.584 cm, r_branch: 2.16 cm, a: 55.625 cm, J_branch: 45.3 cm^4,
    J_batten: 184.824 cm^4, N: 39200 kgf}
  expect: {lambda: 26.4607, lambda_b: 29.9, k_3: 0.196078, lambda_red: 46.6117, phi: 0.85428, R: 2900 kgf/cm^2,
    N_ult: 79029.5 kgf, Q_fic: 850.667 kgf, Q_design: 850.667 kgf, T_batten: 1063.33 kgf, M_batten: 236.592 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.496018, branch_slenderness: 0.7475}
  warnings: [batten_moment, recalled_buckling, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-57-1975
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C52_40, faces: 3, bracing: battens, l: 1414 cm,
    b: 137 cm, F: 46.3 cm^2, l_branch: 61.2 cm, r_branch: 1.53 cm, a: 137 cm, J_branch: 44.5 cm^4, J_batten: 222.5 cm^4,
    N: 24100 kgf, phi_given: 0.32}
  expect: {lambda: 25.8029, lambda_b: 40, k_3: 0.2, lambda_red: 57.635, phi: 0.32, R: 3400 kgf/cm^2, N_ult: 50374.4 kgf,
    Q_fic: 1234.67 kgf, Q_design: 1234.67 kgf, T_batten: 1234.67 kgf, M_batten: 845.747 kgf*m}
  absent: [mu_1, k_1, k_2, m_rel]
  checks: {stability: pass, branch_slenderness: pass}
  utilization: {stability: 0.478418, branch_slenderness: 1}
  warnings: [batten_moment, recalled_resistance, recalled_shear]
  verdict: pass
  tolerance: 0.00002

- name: lattice-shaft-58-refuses-bracing
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: battens, l: 4210 cm, b: 70.7 cm, F: 40.6 cm^2, l_branch: 78.4 cm,
    r_branch: 1.96 cm, a: 88.375 cm, J_branch: 77.8 cm^4, J_batten: 311.2 cm^4, N: 8710 kgf, M: 307 kgf*m}
  refuse: bracing

- name: lattice-shaft-59-refuses-shape
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C52_40, faces: 3, bracing: battens, shape: tapered, b_top: 54.9 cm,
    l: 120 cm, b: 54.9 cm, F: 34.1 cm^2, l_branch: 12.8013 cm, r_branch: 2.13 cm, a: 54.9 cm, J_branch: 38.7 cm^4,
    J_batten: 193.5 cm^4, N: 50500 kgf, R_given: 2110 kgf/cm^2, phi_given: 0.204}
  refuse: shape

- name: lattice-shaft-60-refuses-alpha_2
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C46_33, bracing: lacing, l: 229 cm, b: 36.2 cm, F: 42 cm^2,
    l_branch: 83.104 cm, r_branch: 2.12 cm, F_p1: 6.19 cm^2, alpha_1: 56.5 deg, F_p2: 6.88 cm^2, alpha_2: 29.4 deg,
    N: 46300 kgf}
  refuse: alpha_2

- name: lattice-shaft-61-refuses-steel
  origin: computed
  member: {kind: powerline.lattice_shaft, steel: C44_29, faces: 3, bracing: battens, l: 312 cm, b: 77.9 cm,
    F: 33.8 cm^2, l_branch: 7.4354 cm, r_branch: 1.13 cm, a: 97.375 cm, J_branch: 46 cm^4, J_batten: 334.88 cm^4,
    N: 35700 kgf, phi_given: 0.65}
  refuse: steel

- name: lattice-shaft-62-refuses-alpha_2
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, shape: tapered, b_top: 36.704 cm, l: 256 cm, b: 124 cm,
    F: 56.6 cm^2, l_branch: 16.9488 cm, r_branch: 2.14 cm, F_p1: 6.45 cm^2, alpha_1: 52.1 deg, F_p2: 3.57 cm^2,
    alpha_2: 61.2 deg, N: 50000 kgf}
  refuse: alpha_2

- name: lattice-shaft-63-1975-refuses-k_3
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: battens, l: 1475 cm, b: 45.2 cm, F: 42.5 cm^2,
    l_branch: 54.488 cm, r_branch: 1.96 cm, a: 45.2 cm, J_branch: 77.3 cm^4, J_batten: 378.77 cm^4, N: 27500 kgf,
    M: 1040 kgf*m, phi_given: 0.592, Q_face: 668 kgf, Q_fic_given: 761 kgf}
  refuse: k_3

- name: lattice-shaft-64-1975-refuses-alpha_1
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 269 cm, b: 140 cm,
    F: 53.9 cm^2, l_branch: 8.3655 cm, r_branch: 1.43 cm, F_p1: 8.98 cm^2, alpha_1: 29.4 deg, N: 54000 kgf,
    Q_face: 1120 kgf}
  refuse: alpha_1

- name: lattice-shaft-65-1975-refuses-b_top
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, steel: C46_33, bracing: lacing, shape: tapered,
    b_top: 19.325 cm, l: 2121 cm, b: 99.1 cm, F: 47.6 cm^2, l_branch: 74.48 cm, r_branch: 1.9 cm, F_p1: 7.1 cm^2,
    alpha_1: 30 deg, N: 36900 kgf, Q_face: 546 kgf}
  refuse: b_top

- name: lattice-shaft-66-1975-refuses-alpha_1
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, faces: 3, bracing: lacing, l: 4063 cm, b: 66.7 cm,
    F: 41.7 cm^2, l_branch: 34.038 cm, r_branch: 1.22 cm, F_p1: 5.42 cm^2, alpha_1: 61.2 deg, N: 60700 kgf}
  refuse: alpha_1

- name: lattice-shaft-67-1975-refuses-b_top
  origin: computed
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: lacing, shape: tapered, b_top: 121.38 cm,
    l: 1084 cm, b: 119 cm, F: 55.9 cm^2, l_branch: 66.912 cm, r_branch: 1.64 cm, F_p1: 2.71 cm^2, alpha_1: 48.9 deg,
    N: 68600 kgf}
  refuse: b_top

- name: unloaded-shaft
  origin: computed
  member: {kind: powerline.lattice_shaft, bracing: lacing, l: 1800 cm, b: 60 cm, F: 32.6 cm^2, l_branch: 70 cm,
    r_branch: 1.38 cm, F_p1: 4.02 cm^2, alpha_1: 45 deg, N: 0 kgf}
  expect: {lambda_red: 63.5446, N_ult: 57662.3 kgf}
  checks: {stability: pass, branch_slenderness: pass}
  tolerance: 0.00002
