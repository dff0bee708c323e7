# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: angle-member-01
  origin: computed
  member: {kind: powerline.angle_member, steel: C52_40, role: brace, lattice: cross_staggered, fastening: bolts,
    tower: welded, N: 4660 kgf, l: 469.44 cm, F: 11.1 cm^2, r_min: 1.63 cm, J_adj: 78.9 cm^4, l_adj: 214 cm,
    intersection: interrupted, other_brace: idle, l_full: 962 cm, centring: heel, force_ratio: 0.34, torsion: true}
  expect: {i_ratio: 5.86874, mu: 0.7, lambda: 322.56, m_work: 0.75, alpha: 1.028, l_cond: 751.104 cm, l_0: 525.773 cm,
    R: 3400 kgf/cm^2, N_d: 4790.48 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.6128}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-02
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_staggered, action: tension,
    fastening: rivets, tower: welded, holes: punched, N: 43384 kgf, l: 144.228 cm, F: 18.7 cm^2, r_min: 1.01 cm,
    r_x: 1.57 cm, J_adj: 2.25 cm^4, l_adj: 124 cm}
  expect: {i_ratio: 7.2891, mu: 1.10289, lambda: 101.317, lambda_limit: 250, m_work: 0.8, alpha: 1, utilisation: 1,
    l_0: 159.068 cm, R: 2900 kgf/cm^2, N_d: 43384 kgf, N_ult: 43384 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 1, slenderness: 0.405268}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-03
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_staggered, fastening: rivets, tower: welded,
    N: 3370 kgf, l: 251.64 cm, F: 15.9 cm^2, r_min: 1.08 cm, F_net: 9.54 cm^2, J_adj: 47.8 cm^4, l_adj: 108 cm,
    other_brace: compression, centring: heel, force_ratio: 0.1}
  expect: {i_ratio: 6.00536, mu: 0.7, lambda: 260.96, m_work: 0.8, alpha: 1, l_cond: 402.624 cm, l_0: 281.837 cm,
    R: 2100 kgf/cm^2, N_d: 3370 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.3048}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-04
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_staggered, fastening: rivets,
    tower: welded, N: 4270 kgf, l: 151 cm, F: 12.4 cm^2, r_min: 1.18 cm, r_x: 1.83 cm, J_adj: 14.8 cm^4, l_adj: 166 cm,
    centring: heel, force_ratio: 0.47, mode: emergency}
  expect: {i_ratio: 1.28249, mu: 1.00078, lambda: 82.578, lambda_limit: 120, phi: 0.606798, m_work: 1, alpha: 1.061,
    utilisation: 0.207625, l_0: 151.118 cm, R: 2900 kgf/cm^2, N_d: 4530.47 kgf, N_ult: 21820.5 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.207625, slenderness: 0.68815}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-05
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_matched, duty: idle,
    fastening: one_bolt, tower: welded, N: 23400 kgf, l: 172 cm, F: 20.4 cm^2, r_min: 1.93 cm, J_adj: 86 cm^4,
    l_adj: 128 cm, other_brace: compression}
  expect: {i_ratio: 1.5208, mu: 0.826114, lambda: 117.796, lambda_limit: 200, l_cond: 275.2 cm, l_0: 227.347 cm,
    R: 2900 kgf/cm^2}
  absent: [phi, m_work, alpha, utilisation, N_d, N_ult]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.588981}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-06
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_matched, duty: prestressed, fastening: welded,
    tower: welded, N: 9420 kgf, l: 184 cm, F: 7.96 cm^2, r_min: 1.75 cm, J_adj: 95.4 cm^4, l_adj: 180 cm,
    intersection: interrupted, other_brace: idle, l_full: 392 cm, centring: heel, force_ratio: 0.47, torsion: true}
  expect: {i_ratio: 4.00041, mu: 0.715882, lambda: 120.432, lambda_limit: 150, phi: 0.447841, m_work: 0.8, alpha: 1.061,
    utilisation: 1.66886, l_cond: 294.4 cm, l_0: 210.756 cm, R: 2100 kgf/cm^2, N_d: 9994.62 kgf, N_ult: 5988.88 kgf}
  checks: {capacity: fail, slenderness: pass}
  utilization: {capacity: 1.66886, slenderness: 0.802879}
  warnings: [doubtful_factor, recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-07
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: herringbone, duty: reaction, action: tension,
    fastening: bolts, tower: bolted, N: 9840 kgf, l: 332 cm, F: 21.3 cm^2, r_min: 1.93 cm, r_x: 2.99 cm,
    J_adj: 42.2 cm^4, l_adj: 137 cm}
  expect: {i_ratio: 0.775826, mu: 0.98, lambda: 108.816, lambda_limit: 250, m_work: 1, alpha: 1, utilisation: 0.219987,
    l_0: 325.36 cm, R: 2100 kgf/cm^2, N_d: 9840 kgf, N_ult: 44730 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.219987, slenderness: 0.435264}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-08
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_staggered, duty: lowest_brace, fastening: one_bolt,
    tower: bolted, N: 11500 kgf, l: 189 cm, F: 10.4 cm^2, r_min: 1.13 cm, J_adj: 57.2 cm^4, l_adj: 133 cm,
    phi_given: 0.418}
  expect: {i_ratio: 6.12091, mu: 0.792743, lambda: 132.592, lambda_limit: 180, phi: 0.418, m_work: 0.75, alpha: 1,
    utilisation: 1.67961, l_cond: 189 cm, l_0: 149.828 cm, R: 2100 kgf/cm^2, N_d: 11500 kgf, N_ult: 6846.84 kgf}
  checks: {capacity: fail, slenderness: pass}
  utilization: {capacity: 1.67961, slenderness: 0.73662}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-09
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: herringbone, duty: lowest_brace, fastening: bolts,
    tower: welded, N: 4670 kgf, l: 534 cm, F: 15.9 cm^2, r_min: 1.95 cm, r_x: 3.02 cm, J_adj: 1.7 cm^4, l_adj: 156 cm,
    lambda_limit_given: 220}
  expect: {i_ratio: 10.3896, mu: 1.13, lambda: 199.808, lambda_limit: 220, phi: 0.190384, m_work: 1, alpha: 1,
    utilisation: 0.734632, l_0: 603.42 cm, R: 2100 kgf/cm^2, N_d: 4670 kgf, N_ult: 6356.93 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.734632, slenderness: 0.908218}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-10
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, fastening: one_rivet,
    tower: welded, N: 7626.8406846 kgf, l: 219 cm, F: 9.24 cm^2, r_min: 1.67 cm, J_adj: 63.8 cm^4, l_adj: 90.3 cm,
    intersection: restrained, other_brace: compression, l_full: 475 cm, centring: heel, force_ratio: 0.34,
    mode: emergency, torsion: true}
  expect: {i_ratio: 6.00443, mu: 0.852156, lambda: 111.75, lambda_limit: 150, phi: 0.379501, m_work: 0.75, alpha: 1,
    utilisation: 1, l_cond: 219 cm, l_0: 186.622 cm, R: 2900 kgf/cm^2, N_d: 7626.84 kgf, N_ult: 7626.84 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 1, slenderness: 0.744998}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-11
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: cross_matched, duty: prestressed, action: tension,
    fastening: rivets, tower: bolted, N: 19500 kgf, l: 251 cm, F: 19.4 cm^2, r_min: 1.82 cm, F_net: 11.64 cm^2,
    r_x: 2.82 cm, J_adj: 4.03 cm^4, l_adj: 92.5 cm}
  expect: {i_ratio: 5.87635, lambda: 137.912, m_work: 1, alpha: 1, utilisation: 0.797742, l_0: 251 cm, R: 2100 kgf/cm^2,
    N_d: 19500 kgf, N_ult: 24444 kgf}
  absent: [mu, lambda_limit, phi, l_cond]
  checks: {capacity: pass, slenderness: not_applicable}
  utilization: {capacity: 0.797742}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-12
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: herringbone, duty: reaction,
    fastening: welded, tower: bolted, section: tee, N: 12100 kgf, l: 204 cm, F: 11.4 cm^2, r_min: 1.06 cm,
    J_adj: 60.1 cm^4, l_adj: 129 cm, centring: heel, force_ratio: 0.34, mode: emergency}
  expect: {i_ratio: 7.41991, mu: 0.7, lambda_limit: 120, m_work: 0.75, alpha: 1.028, l_cond: 204 cm, R: 2900 kgf/cm^2,
    N_d: 12438.8 kgf}
  absent: [lambda, phi, utilisation, l_0, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-13
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: triangular_struts, duty: reaction, fastening: rivets,
    tower: bolted, N: 8130 kgf, l: 263 cm, F: 7.91 cm^2, r_min: 1.88 cm, F_net: 6.72 cm^2, J_adj: 130 cm^4,
    l_adj: 204 cm}
  expect: {i_ratio: 5.99483, mu: 0.740251, lambda: 103.556, lambda_limit: 120, phi: 0.571548, m_work: 1, alpha: 1,
    utilisation: 0.856331, l_cond: 263 cm, l_0: 194.686 cm, R: 2100 kgf/cm^2, N_d: 8130 kgf, N_ult: 9493.99 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.856331, slenderness: 0.86297}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-14
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: triangular_struts, action: tension, fastening: bolts,
    tower: welded, holes: punched, N: 14700 kgf, l: 428 cm, F: 17.6 cm^2, r_min: 2.14 cm, J_adj: 267 cm^4,
    l_adj: 183 cm, centring: heel, force_ratio: 0.22, mode: emergency}
  expect: {i_ratio: 7.74754, lambda: 200, lambda_limit: 350, m_work: 0.8, alpha: 1.00933, utilisation: 0.501799,
    l_0: 428 cm, R: 2100 kgf/cm^2, N_d: 14837.2 kgf, N_ult: 29568 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.501799, slenderness: 0.571429}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-15
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_matched, duty: prestressed,
    fastening: rivets, tower: bolted, N: 27379.2 kgf, l: 103 cm, F: 18.4 cm^2, r_min: 1.54 cm, F_net: 11.04 cm^2,
    r_x: 2.39 cm, J_adj: 15.3 cm^4, l_adj: 216 cm, R_given: 2480 kgf/cm^2}
  expect: {i_ratio: 5.98115, lambda: 66.8831, lambda_limit: 120, phi: 0.731818, m_work: 1, alpha: 1, utilisation: 1,
    l_0: 103 cm, R: 2480 kgf/cm^2, N_d: 27379.2 kgf, N_ult: 27379.2 kgf}
  absent: [mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 1, slenderness: 0.557359}
  warnings: [recalled_buckling]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-16
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_staggered, duty: reaction,
    fastening: rivets, tower: welded, N: 3000 kgf, l: 500.34 cm, F: 14.3 cm^2, r_min: 1.86 cm, r_x: 2.88 cm,
    J_adj: 11.7 cm^4, l_adj: 122 cm}
  expect: {i_ratio: 1.03103, mu: 0.982482, lambda: 170.686, lambda_limit: 120, phi: 0.188628, m_work: 1, alpha: 1,
    utilisation: 0.383513, l_0: 491.575 cm, R: 2900 kgf/cm^2, N_d: 3000 kgf, N_ult: 7822.42 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.383513, slenderness: 1.42238}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-17
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, duty: reaction, action: tension,
    fastening: welded, tower: bolted, N: 3410 kgf, l: 375.15 cm, F: 8.32 cm^2, r_min: 1.83 cm, F_net: 4.99 cm^2,
    J_adj: 77.1 cm^4, l_adj: 95.2 cm, centring: heel, force_ratio: 0.22}
  expect: {i_ratio: 10.9043, lambda: 205, lambda_limit: 250, m_work: 1, alpha: 1.00933, utilisation: 0.32845,
    l_0: 375.15 cm, R: 2100 kgf/cm^2, N_d: 3441.83 kgf, N_ult: 10479 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.32845, slenderness: 0.82}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-18
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: triangular_struts, action: tension, fastening: bolts,
    tower: welded, N: 14000 kgf, l: 152 cm, F: 21 cm^2, r_min: 1.86 cm}
  expect: {lambda: 81.7204, lambda_limit: 350, m_work: 1, alpha: 1, utilisation: 0.31746, l_0: 152 cm, R: 2100 kgf/cm^2,
    N_d: 14000 kgf, N_ult: 44100 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.31746, slenderness: 0.233487}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-19
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, duty: idle,
    fastening: bolts, tower: welded, N: 4420 kgf, l: 312.57 cm, F: 9.13 cm^2, r_min: 1.51 cm, J_adj: 19.4 cm^4,
    l_adj: 120 cm, intersection: interrupted, other_brace: compression, l_full: 616 cm}
  expect: {i_ratio: 2.42741, mu: 0.7, lambda: 285.563, lambda_limit: 200, l_cond: 616 cm, l_0: 431.2 cm,
    R: 2900 kgf/cm^2}
  absent: [phi, m_work, alpha, utilisation, N_d, N_ult]
  checks: {capacity: not_applicable, slenderness: fail}
  utilization: {slenderness: 1.42781}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: angle-member-20
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: triangular_struts, duty: idle,
    fastening: bolts, tower: bolted, N: 12300 kgf, l: 124 cm, F: 16.2 cm^2, r_min: 1.58 cm, J_adj: 387 cm^4,
    l_adj: 202 cm, R_given: 2550 kgf/cm^2}
  expect: {i_ratio: 5.87425, mu: 0.921886, lambda: 72.3506, lambda_limit: 200, l_cond: 124 cm, l_0: 114.314 cm,
    R: 2550 kgf/cm^2}
  absent: [phi, m_work, alpha, utilisation, N_d, N_ult]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.361753}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-21
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: cross_matched, fastening: bolts, tower: bolted,
    N: 4310 kgf, l: 198 cm, F: 10.5 cm^2, r_min: 1.61 cm, centring: heel, force_ratio: 0.1, torsion: true}
  expect: {lambda: 98.3851, lambda_limit: 200, phi: 0.614534, m_work: 1, alpha: 1, utilisation: 0.31807, l_0: 158.4 cm,
    R: 2100 kgf/cm^2, N_d: 4310 kgf, N_ult: 13550.5 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.31807, slenderness: 0.491925}
  warnings: [recalled_buckling, recalled_resistance, unreduced_strut]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-22
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_matched, duty: idle,
    action: tension, fastening: rivets, tower: welded, N: 4700 kgf, l: 55.8712 cm, F: 12 cm^2, r_min: 0.907 cm,
    r_x: 1.41 cm, J_adj: 391 cm^4, l_adj: 211 cm, intersection: interrupted, other_brace: compression}
  expect: {i_ratio: 10.4879, mu: 0.7736, lambda: 95.3075, lambda_limit: 200, l_cond: 111.742 cm, l_0: 86.4439 cm,
    R: 2900 kgf/cm^2}
  absent: [phi, m_work, alpha, utilisation, N_d, N_ult]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.476538}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-23
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: herringbone, fastening: bolts,
    tower: bolted, N: 2120 kgf, l: 203 cm, F: 13.4 cm^2, r_min: 1.45 cm, F_net: 11.39 cm^2, J_adj: 21.7 cm^4,
    l_adj: 114 cm}
  expect: {i_ratio: 1.37155, mu: 0.77, lambda: 107.8, lambda_limit: 200, phi: 0.4054, m_work: 0.75, alpha: 1,
    utilisation: 0.179427, l_cond: 203 cm, l_0: 156.31 cm, R: 2900 kgf/cm^2, N_d: 2120 kgf, N_ult: 11815.4 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.179427, slenderness: 0.539}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-24-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_matched, fastening: rivets,
    tower: bolted, N: 7460 kgf, l: 60 cm, F: 9.44 cm^2, r_min: 0.959 cm, F_net: 8.02 cm^2, J_adj: 76.4 cm^4,
    l_adj: 97.8 cm, centring: bolt_line, force_ratio: 0.47, gauge_ratio: 2.27, mode: emergency}
  expect: {i_ratio: 5.39879, mu: 0.929018, lambda: 58.1242, lambda_limit: 197.391, phi: 0.828816, m_work: 0.9,
    alpha: 1.1204, utilisation: 0.565223, l_cond: 60 cm, l_0: 55.7411 cm, R: 2100 kgf/cm^2, N_d: 8358.18 kgf,
    N_ult: 14787.4 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.565223, slenderness: 0.294462}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-25-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: brace, lattice: cross_staggered,
    fastening: one_bolt, tower: bolted, N: 13900 kgf, l: 135.2 cm, F: 13.5 cm^2, r_min: 1.69 cm, J_adj: 71.2 cm^4,
    l_adj: 123 cm, intersection: interrupted, l_full: 251 cm, centring: bolt_line, force_ratio: 0.22, gauge_ratio: 2.13,
    phi_given: 0.513}
  expect: {i_ratio: 2.02976, mu: 0.893071, lambda: 103.277, lambda_limit: 180, phi: 0.513, m_work: 0.75, alpha: 1.0154,
    utilisation: 1.04512, l_cond: 195.436 cm, l_0: 174.539 cm, R: 2600 kgf/cm^2, N_d: 14114.1 kgf, N_ult: 13504.7 kgf}
  checks: {capacity: fail, slenderness: pass}
  utilization: {capacity: 1.04512, slenderness: 0.573763}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-26-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: herringbone, fastening: welded,
    tower: welded, N: 15600 kgf, l: 98 cm, F: 19.8 cm^2, r_min: 1.12 cm, F_net: 19.8 cm^2, J_adj: 57 cm^4,
    l_adj: 138 cm, centring: heel, force_ratio: 0.47, torsion: true}
  expect: {i_ratio: 1.62975, mu: 0.94625, lambda: 82.7969, lambda_limit: 167.241, phi: 0.698219, m_work: 0.8,
    alpha: 1.061, utilisation: 0.712646, l_cond: 98 cm, l_0: 92.7325 cm, R: 2100 kgf/cm^2, N_d: 16551.6 kgf,
    N_ult: 23225.5 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.712646, slenderness: 0.495075}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-27-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_rivet, tower: bolted, N: 9050 kgf, l: 356.2 cm, F: 20.3 cm^2, r_min: 1.37 cm, F_net: 17.25 cm^2,
    J_adj: 109 cm^4, l_adj: 216 cm, l_full: 652 cm, lambda_limit_given: 130}
  expect: {i_ratio: 4.71769, mu: 0.77, lambda: 200.2, lambda_limit: 130, m_work: 0.75, alpha: 1, l_cond: 356.2 cm,
    l_0: 274.274 cm, R: 2100 kgf/cm^2, N_d: 9050 kgf}
  absent: [phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.001}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-28-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: triangular_struts, duty: reaction,
    fastening: bolts, tower: bolted, N: 17400 kgf, l: 143 cm, F: 21 cm^2, r_min: 1.02 cm, J_adj: 39 cm^4, l_adj: 153 cm}
  expect: {i_ratio: 1.66836, mu: 0.769706, lambda: 107.91, lambda_limit: 120, phi: 0.526632, m_work: 1, alpha: 1,
    utilisation: 0.74921, l_cond: 143 cm, l_0: 110.068 cm, R: 2100 kgf/cm^2, N_d: 17400 kgf, N_ult: 23224.5 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.74921, slenderness: 0.899248}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-29-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: brace, lattice: cross_staggered,
    duty: lowest_brace, action: tension, fastening: one_rivet, tower: welded, N: 39843 kgf, l: 273 cm, F: 17.1 cm^2,
    r_min: 1.99 cm, r_x: 3.08 cm, J_adj: 164 cm^4, l_adj: 108 cm, intersection: interrupted, R_given: 2330 kgf/cm^2}
  expect: {i_ratio: 6.12182, lambda: 177.273, m_work: 1, alpha: 1, utilisation: 1, l_0: 546 cm, R: 2330 kgf/cm^2,
    N_d: 39843 kgf, N_ult: 39843 kgf}
  absent: [mu, lambda_limit, phi, l_cond]
  checks: {capacity: pass, slenderness: undetermined}
  utilization: {capacity: 1}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-30-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: strut, lattice: cross_matched, duty: prestressed,
    fastening: one_bolt, tower: welded, N: 4130 kgf, l: 89 cm, F: 6.77 cm^2, r_min: 1.07 cm, centring: bolt_line,
    force_ratio: 0.51, gauge_ratio: 1.9, mode: emergency, torsion: true}
  expect: {lambda: 66.5421, lambda_limit: 180, phi: 0.78729, m_work: 1, alpha: 1, utilisation: 0.368984, l_0: 71.2 cm,
    R: 2100 kgf/cm^2, N_d: 4130 kgf, N_ult: 11192.9 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.368984, slenderness: 0.369678}
  warnings: [recalled_buckling, recalled_resistance, unreduced_strut]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-31-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: triangular_struts,
    fastening: one_rivet, tower: bolted, section: tee, l_0_given: 136 cm, N: 7330 kgf, l: 361.08 cm, F: 8.22 cm^2,
    r_min: 1.77 cm, F_net: 4.93 cm^2, J_adj: 13.1 cm^4, l_adj: 158 cm, centring: bolt_line, force_ratio: 0.22,
    gauge_ratio: 2.4}
  expect: {i_ratio: 1.16252, lambda: 76.8362, lambda_limit: 192.018, phi: 0.660096, m_work: 0.75, alpha: 1.02333,
    utilisation: 0.699544, l_0: 136 cm, R: 2900 kgf/cm^2, N_d: 7501.03 kgf, N_ult: 10722.7 kgf}
  absent: [mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.699544, slenderness: 0.40015}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-32-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: triangular_struts,
    duty: lowest_brace, fastening: bolts, tower: bolted, N: 19700 kgf, l: 304 cm, F: 18.9 cm^2, r_min: 1.49 cm,
    r_x: 2.31 cm, J_adj: 11.2 cm^4, l_adj: 142 cm, centring: heel, force_ratio: 0.1, mode: emergency}
  expect: {i_ratio: 1.74997, lambda: 204.027, lambda_limit: 120, m_work: 1, alpha: 1, l_0: 304 cm, R: 2100 kgf/cm^2,
    N_d: 19700 kgf}
  absent: [mu, phi, utilisation, l_cond, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.70022}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-33-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_matched,
    duty: prestressed, fastening: rivets, tower: bolted, N: 7590 kgf, l: 175 cm, F: 13.3 cm^2, r_min: 2.19 cm,
    J_adj: 518 cm^4, l_adj: 156 cm, other_brace: idle, l_full: 308 cm}
  expect: {i_ratio: 9.10968, mu: 0.828356, lambda: 86.0507, lambda_limit: 200, phi: 0.592225, m_work: 0.9, alpha: 1,
    utilisation: 0.369201, l_cond: 227.5 cm, l_0: 188.451 cm, R: 2900 kgf/cm^2, N_d: 7590 kgf, N_ult: 20557.9 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.369201, slenderness: 0.430253}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-34-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_matched, duty: reaction,
    action: tension, fastening: bolts, tower: welded, holes: punched, N: 7520 kgf, l: 325 cm, F: 8.08 cm^2,
    r_min: 1.24 cm, F_net: 6.87 cm^2, r_x: 1.92 cm, J_adj: 27.9 cm^4, l_adj: 124 cm, other_brace: idle, centring: heel,
    force_ratio: 0.1}
  expect: {i_ratio: 5.88588, lambda: 338.542, lambda_limit: 250, m_work: 0.9, alpha: 1, utilisation: 0.579161,
    l_0: 650 cm, R: 2100 kgf/cm^2, N_d: 7520 kgf, N_ult: 12984.3 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.579161, slenderness: 1.35417}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-35-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_rivet, tower: bolted, N: 4180 kgf, l: 136.754 cm, F: 4.27 cm^2, r_min: 2.02 cm, J_adj: 18.5 cm^4,
    l_adj: 133 cm, other_brace: idle, l_full: 295 cm}
  expect: {i_ratio: 1.09177, mu: 0.97597, lambda: 85.8951, lambda_limit: 183.419, phi: 0.679629, m_work: 0.75, alpha: 1,
    utilisation: 0.914525, l_cond: 177.78 cm, l_0: 173.508 cm, R: 2100 kgf/cm^2, N_d: 4180 kgf, N_ult: 4570.68 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.914525, slenderness: 0.4683}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-36-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: chord, lattice: triangular_struts,
    duty: lowest_brace, action: tension, fastening: bolts, tower: welded, holes: punched, N: 2250 kgf, l: 273.36 cm,
    F: 14 cm^2, r_min: 1.34 cm, F_net: 8.4 cm^2, r_x: 2.08 cm, J_adj: 1.52 cm^4, l_adj: 101 cm, centring: heel,
    force_ratio: 0.47, phi_given: 0.561}
  expect: {i_ratio: 6.11055, lambda: 204, lambda_limit: 250, m_work: 0.9, alpha: 1.061, utilisation: 0.121451,
    l_0: 273.36 cm, R: 2600 kgf/cm^2, N_d: 2387.25 kgf, N_ult: 19656 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.121451, slenderness: 0.816}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-37-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: strut, lattice: triangular_struts, duty: reaction,
    fastening: rivets, tower: welded, N: 15700 kgf, l: 255 cm, F: 12.8 cm^2, r_min: 1.02 cm, centring: heel,
    force_ratio: 0.1, mode: emergency}
  expect: {lambda: 200, lambda_limit: 120, phi: 0.175, m_work: 1, alpha: 1, utilisation: 3.33759, l_0: 204 cm,
    R: 2100 kgf/cm^2, N_d: 15700 kgf, N_ult: 4704 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: fail, slenderness: fail}
  utilization: {capacity: 3.33759, slenderness: 1.66667}
  warnings: [recalled_buckling, recalled_resistance, unreduced_strut]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-38-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: triangular_struts,
    duty: lowest_brace, fastening: one_rivet, tower: bolted, N: 8970 kgf, l: 400 cm, F: 22.2 cm^2, r_min: 2.13 cm,
    F_net: 18.87 cm^2, J_adj: 109 cm^4, l_adj: 107 cm, centring: bolt_line, force_ratio: 0.47, gauge_ratio: 2.4,
    mode: emergency, lambda_limit_given: 160}
  expect: {i_ratio: 4.04567, mu: 0.776103, lambda: 145.747, lambda_limit: 160, phi: 0.323287, m_work: 0.75,
    alpha: 1.149, utilisation: 0.91178, l_cond: 400 cm, l_0: 310.441 cm, R: 2100 kgf/cm^2, N_d: 10306.5 kgf,
    N_ult: 11303.7 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.91178, slenderness: 0.910919}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-39-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: chord, lattice: cross_staggered,
    duty: idle, fastening: one_rivet, tower: bolted, N: 7830 kgf, l: 308 cm, F: 10.8 cm^2, r_min: 1.42 cm,
    F_net: 10.8 cm^2, r_x: 2.2 cm, J_adj: 4.75 cm^4, l_adj: 158 cm}
  expect: {i_ratio: 2.35187, mu: 1.14, lambda: 159.6, lambda_limit: 200, l_0: 351.12 cm, R: 2900 kgf/cm^2}
  absent: [phi, m_work, alpha, utilisation, l_cond, N_d, N_ult]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.798}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-40-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered, fastening: bolts,
    tower: bolted, N: 1360 kgf, l: 406 cm, F: 8.67 cm^2, r_min: 1.63 cm, F_net: 5.2 cm^2, J_adj: 4.57 cm^4,
    l_adj: 107 cm, intersection: interrupted, other_brace: idle, l_full: 702 cm}
  expect: {i_ratio: 0.752773, mu: 0.7, lambda: 313.84, m_work: 0.8, alpha: 1, l_cond: 730.8 cm, l_0: 511.56 cm,
    R: 2100 kgf/cm^2, N_d: 1360 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.5692}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-41-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: brace, lattice: cross_matched,
    fastening: one_rivet, tower: welded, N: 1830 kgf, l: 356 cm, F: 10 cm^2, r_min: 1.53 cm, F_net: 10 cm^2,
    J_adj: 15.6 cm^4, l_adj: 167 cm, intersection: interrupted, l_full: 737 cm}
  expect: {i_ratio: 1.42061, mu: 0.77, lambda: 232.912, m_work: 0.75, alpha: 1, l_cond: 462.8 cm, l_0: 356.356 cm,
    R: 2600 kgf/cm^2, N_d: 1830 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.16456}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-42-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_matched,
    fastening: rivets, tower: welded, N: 27000 kgf, l: 74 cm, F: 21.5 cm^2, r_min: 0.922 cm, F_net: 18.27 cm^2,
    J_adj: 37 cm^4, l_adj: 118 cm, intersection: restrained, other_brace: compression, centring: bolt_line,
    force_ratio: 0.47, gauge_ratio: 1.9, mode: emergency}
  expect: {i_ratio: 1.26955, mu: 0.978829, lambda: 78.5611, lambda_limit: 162.695, phi: 0.647504, m_work: 0.9,
    alpha: 1.061, utilisation: 0.78842, l_cond: 74 cm, l_0: 72.4333 cm, R: 2900 kgf/cm^2, N_d: 28647 kgf,
    N_ult: 36334.7 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.78842, slenderness: 0.482874}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-43-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: cross_staggered, action: tension,
    fastening: bolts, tower: bolted, N: 7490 kgf, l: 191.235 cm, F: 11.4 cm^2, r_min: 2.09 cm, F_net: 9.69 cm^2,
    r_x: 3.24 cm, J_adj: 9.55 cm^4, l_adj: 179 cm, centring: bolt_line, force_ratio: 0.22, gauge_ratio: 2.13,
    mode: emergency}
  expect: {i_ratio: 4.88067, mu: 1.07761, lambda: 63.6041, lambda_limit: 250, m_work: 1, alpha: 1.0154,
    utilisation: 0.373745, l_0: 206.077 cm, R: 2100 kgf/cm^2, N_d: 7605.35 kgf, N_ult: 20349 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.373745, slenderness: 0.254417}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-44-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: triangular_struts,
    fastening: bolts, tower: welded, N: 15500 kgf, l: 117.6 cm, F: 23.4 cm^2, r_min: 1.47 cm, J_adj: 382 cm^4,
    l_adj: 151 cm}
  expect: {i_ratio: 5.8836, mu: 0.921746, lambda: 73.7397, lambda_limit: 180, phi: 0.749432, m_work: 1, alpha: 1,
    utilisation: 0.420886, l_cond: 117.6 cm, l_0: 108.397 cm, R: 2100 kgf/cm^2, N_d: 15500 kgf, N_ult: 36827.1 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.420886, slenderness: 0.409665}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-45-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: strut, lattice: cross_matched, action: tension,
    fastening: one_bolt, tower: bolted, holes: punched, N: 19900 kgf, l: 294 cm, F: 18.1 cm^2, r_min: 1.96 cm,
    F_net: 15.39 cm^2, centring: bolt_line, force_ratio: 0.47, gauge_ratio: 2.4}
  expect: {lambda: 150, lambda_limit: 350, m_work: 0.9, alpha: 1.149, utilisation: 0.786091, l_0: 294 cm,
    R: 2100 kgf/cm^2, N_d: 22865.1 kgf, N_ult: 29087.1 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.786091, slenderness: 0.428571}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-46-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: chord, lattice: triangular_struts,
    action: tension, fastening: bolts, tower: bolted, N: 7580 kgf, l: 400 cm, F: 8.82 cm^2, r_min: 1.6 cm, r_x: 2.48 cm,
    J_adj: 3.79 cm^4, l_adj: 166 cm, R_given: 2290 kgf/cm^2}
  expect: {i_ratio: 2.47239, lambda: 250, lambda_limit: 250, m_work: 1, alpha: 1, utilisation: 0.375288, l_0: 400 cm,
    R: 2290 kgf/cm^2, N_d: 7580 kgf, N_ult: 20197.8 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.375288, slenderness: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-47-refuses-centring
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_staggered, fastening: one_bolt, tower: bolted,
    N: 16400 kgf, l: 150 cm, F: 19.7 cm^2, r_min: 1.08 cm, F_net: 16.74 cm^2, J_adj: 173 cm^4, l_adj: 101 cm,
    intersection: interrupted, centring: bolt_line, force_ratio: 0.1, mode: emergency}
  refuse: centring

- name: angle-member-48-refuses-steel
  origin: computed
  member: {kind: powerline.angle_member, steel: C44_29, role: brace, lattice: cross_staggered, fastening: bolts,
    tower: bolted, N: 16700 kgf, l: 415 cm, F: 19.5 cm^2, r_min: 1.93 cm, J_adj: 423 cm^4, l_adj: 205 cm,
    intersection: interrupted, other_brace: compression, centring: heel, force_ratio: 0.5, mode: emergency}
  refuse: steel

- name: angle-member-49-1975-refuses-role
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: strut, lattice: cross_staggered,
    duty: lowest_brace, action: tension, fastening: one_rivet, tower: welded, holes: punched, N: 3210 kgf, l: 155 cm,
    F: 23.2 cm^2, r_min: 1.21 cm, centring: bolt_line, force_ratio: 0.34, gauge_ratio: 1.9}
  refuse: role

- name: angle-member-50-1975-refuses-force_ratio
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_bolt, tower: bolted, N: 1520 kgf, l: 66 cm, F: 9.1 cm^2, r_min: 1.17 cm, J_adj: 248 cm^4,
    l_adj: 196 cm, centring: heel, force_ratio: 0.51}
  refuse: force_ratio

- name: angle-member-51-1975-refuses-gauge_ratio
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: cross_matched, action: tension,
    fastening: welded, tower: bolted, holes: punched, N: 20100 kgf, l: 245 cm, F: 22 cm^2, r_min: 1.75 cm, r_x: 2.71 cm,
    J_adj: 14.8 cm^4, l_adj: 110 cm, centring: bolt_line, force_ratio: 0.5, gauge_ratio: 2.45}
  refuse: gauge_ratio

- name: angle-member-52-1975-refuses-F_net
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_bolt, tower: bolted, N: 10900 kgf, l: 242 cm, F: 12.3 cm^2, r_min: 1.01 cm, F_net: 12.55 cm^2,
    J_adj: 25.1 cm^4, l_adj: 101 cm, intersection: interrupted, other_brace: idle, l_full: 491 cm, centring: bolt_line,
    force_ratio: 0.51, gauge_ratio: 2.4}
  refuse: F_net
