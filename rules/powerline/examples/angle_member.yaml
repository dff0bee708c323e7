# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: angle-member-01
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, duty: reaction,
    fastening: bolts, tower: welded, N: 1670 kgf, l: 117.66 cm, F: 4.49 cm^2, r_min: 1.11 cm, F_net: 4.49 cm^2,
    J_adj: 30.8 cm^4, l_adj: 107 cm, intersection: interrupted, l_full: 268 cm, centring: heel, force_ratio: 0.47}
  expect: {i_ratio: 6.12214, mu: 0.7444, lambda: 102.578, lambda_limit: 120, phi: 0.441952, m_work: 0.75, alpha: 1.061,
    utilisation: 0.410536, l_cond: 152.958 cm, l_0: 113.862 cm, R: 2900 kgf/cm^2, N_d: 1771.87 kgf, N_ult: 4315.99 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.410536, slenderness: 0.854819}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-02
  origin: computed
  member: {kind: powerline.angle_member, steel: C52_40, role: brace, lattice: cross_matched, fastening: welded,
    tower: bolted, N: 10600 kgf, l: 268.65 cm, F: 10.5 cm^2, r_min: 1.99 cm, J_adj: 33.2 cm^4, l_adj: 147 cm,
    intersection: interrupted, l_full: 561 cm}
  expect: {i_ratio: 1.45919, mu: 0.7245, lambda: 127.15, m_work: 0.8, alpha: 1, l_cond: 349.245 cm, l_0: 253.028 cm,
    R: 3400 kgf/cm^2, N_d: 10600 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-03
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_staggered, duty: reaction,
    action: tension, fastening: one_bolt, tower: bolted, N: 40511.889036 kgf, l: 508 cm, F: 14.1 cm^2, r_min: 2.03 cm,
    r_x: 3.15 cm, J_adj: 2.17 cm^4, l_adj: 114 cm, centring: heel, force_ratio: 0.22, mode: emergency}
  expect: {i_ratio: 6.00887, mu: 1.14, lambda: 183.848, lambda_limit: 250, m_work: 1, alpha: 1.00933, utilisation: 1,
    l_0: 579.12 cm, R: 2900 kgf/cm^2, N_d: 40890 kgf, N_ult: 40890 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 1, slenderness: 0.73539}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-04
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_matched, duty: lowest_brace,
    fastening: one_rivet, tower: welded, N: 21400 kgf, l: 587.1 cm, F: 19.8 cm^2, r_min: 2.06 cm, l_full: 1151 cm,
    lambda_limit_given: 160}
  expect: {mu: 0.77, lambda: 219.45, lambda_limit: 160, m_work: 0.75, alpha: 1, l_cond: 587.1 cm, l_0: 452.067 cm,
    R: 2900 kgf/cm^2, N_d: 21400 kgf}
  absent: [i_ratio, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.37156}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-05
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_staggered, duty: reaction,
    fastening: bolts, tower: bolted, N: 16700 kgf, l: 399 cm, F: 15.6 cm^2, r_min: 1.39 cm, r_x: 2.15 cm,
    J_adj: 1.37 cm^4, l_adj: 107 cm, centring: heel, force_ratio: 0.5}
  expect: {i_ratio: 5.8999, mu: 1.089, lambda: 202.098, lambda_limit: 120, m_work: 1, alpha: 1.07, l_0: 434.511 cm,
    R: 2900 kgf/cm^2, N_d: 17869 kgf}
  absent: [phi, utilisation, l_cond, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.68415}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-06
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, fastening: rivets,
    tower: bolted, N: 10700 kgf, l: 222.56 cm, F: 12.7 cm^2, r_min: 2.14 cm, F_net: 10.79 cm^2, other_brace: idle,
    centring: heel, force_ratio: 0.47, torsion: true}
  expect: {m_work: 0.8, alpha: 1.061, l_cond: 289.328 cm, R: 2900 kgf/cm^2, N_d: 11352.7 kgf}
  absent: [i_ratio, mu, lambda, lambda_limit, phi, utilisation, l_0, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-07
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: cross_matched, duty: lowest_brace, fastening: one_bolt,
    tower: bolted, N: 9279.6 kgf, l: 490 cm, F: 18.5 cm^2, r_min: 1.96 cm, F_net: 11.1 cm^2, R_given: 2640 kgf/cm^2}
  expect: {lambda: 200, lambda_limit: 180, phi: 0.19, m_work: 1, alpha: 1, utilisation: 1, l_0: 392 cm,
    R: 2640 kgf/cm^2, N_d: 9279.6 kgf, N_ult: 9279.6 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 1, slenderness: 1.11111}
  warnings: [recalled_buckling, unreduced_strut]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-08
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, duty: lowest_brace,
    fastening: bolts, tower: bolted, N: 15100 kgf, l: 132 cm, F: 20.2 cm^2, r_min: 0.925 cm, J_adj: 38.4 cm^4,
    l_adj: 141 cm, centring: heel, force_ratio: 0.47, mode: emergency, torsion: true, R_given: 1720 kgf/cm^2}
  expect: {i_ratio: 2.07994, mu: 0.765319, lambda: 109.213, lambda_limit: 180, phi: 0.395508, m_work: 0.75, alpha: 1,
    utilisation: 1.46514, l_cond: 132 cm, l_0: 101.022 cm, R: 1720 kgf/cm^2, N_d: 15100 kgf, N_ult: 10306.1 kgf}
  checks: {capacity: fail, slenderness: pass}
  utilization: {capacity: 1.46514, slenderness: 0.60674}
  warnings: [recalled_buckling]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-09
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_matched, action: tension,
    fastening: one_bolt, tower: welded, holes: punched, N: 1250 kgf, l: 392 cm, F: 4.92 cm^2, r_min: 1.96 cm,
    r_x: 3.04 cm, other_brace: compression}
  expect: {lambda: 257.895, lambda_limit: 350, m_work: 0.8, alpha: 1, utilisation: 0.109511, l_0: 784 cm,
    R: 2900 kgf/cm^2, N_d: 1250 kgf, N_ult: 11414.4 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.109511, slenderness: 0.736842}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-10
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: herringbone, duty: prestressed,
    fastening: bolts, tower: welded, section: tee, N: 8430 kgf, l: 125.664 cm, F: 18.5 cm^2, r_min: 1.87 cm,
    J_adj: 259 cm^4, l_adj: 129 cm}
  expect: {i_ratio: 3.90001, mu: 0.9515, m_work: 0.75, alpha: 1, l_cond: 125.664 cm, R: 2900 kgf/cm^2, N_d: 8430 kgf}
  absent: [lambda, lambda_limit, phi, utilisation, l_0, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-11
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, duty: prestressed, fastening: one_bolt,
    tower: welded, N: 18500 kgf, l: 414 cm, F: 19.7 cm^2, r_min: 2.11 cm, centring: heel, force_ratio: 0.22}
  expect: {mu: 0.771896, lambda: 151.453, lambda_limit: 150, phi: 0.315642, m_work: 0.75, alpha: 1.00933,
    utilisation: 1.90662, l_cond: 414 cm, l_0: 319.565 cm, R: 2100 kgf/cm^2, N_d: 18672.7 kgf, N_ult: 9793.6 kgf}
  absent: [i_ratio]
  checks: {capacity: fail, slenderness: fail}
  utilization: {capacity: 1.90662, slenderness: 1.00968}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-12
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: herringbone, action: tension,
    fastening: rivets, tower: welded, N: 3400 kgf, l: 258 cm, F: 7.14 cm^2, r_min: 1.23 cm, r_x: 1.91 cm,
    J_adj: 2.42 cm^4, l_adj: 187 cm}
  expect: {i_ratio: 3.2353, mu: 1.04471, lambda: 141.117, lambda_limit: 250, m_work: 1, alpha: 1, utilisation: 0.164204,
    l_0: 269.534 cm, R: 2900 kgf/cm^2, N_d: 3400 kgf, N_ult: 20706 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.164204, slenderness: 0.564469}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-13
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_matched, duty: idle,
    fastening: one_rivet, tower: bolted, N: 3290 kgf, l: 422 cm, F: 5.76 cm^2, r_min: 2.11 cm, r_x: 3.27 cm,
    J_adj: 1.05 cm^4, l_adj: 104 cm}
  expect: {i_ratio: 6.01893, lambda: 200, lambda_limit: 200, l_0: 422 cm, R: 2900 kgf/cm^2, phi: 0.13, m_work: 1,
    N_ult: 2171.52 kgf}
  absent: [mu, alpha, utilisation, l_cond, N_d]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 1}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-14
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: triangular_struts, duty: reaction, fastening: rivets,
    tower: bolted, N: 3560 kgf, l: 251.59 cm, F: 23.2 cm^2, r_min: 1.81 cm, F_net: 19.72 cm^2, J_adj: 63 cm^4,
    l_adj: 171 cm, centring: heel, force_ratio: 0.34, torsion: true}
  expect: {i_ratio: 1.21953, mu: 0.7715, lambda: 107.238, lambda_limit: 120, phi: 0.542092, m_work: 1, alpha: 1.028,
    utilisation: 0.138568, l_cond: 251.59 cm, l_0: 194.102 cm, R: 2100 kgf/cm^2, N_d: 3659.68 kgf, N_ult: 26410.7 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.138568, slenderness: 0.893654}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-15
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_matched, fastening: one_rivet, tower: welded,
    N: 14100 kgf, l: 88 cm, F: 14.8 cm^2, r_min: 1.54 cm, J_adj: 146 cm^4, l_adj: 166 cm, intersection: interrupted,
    other_brace: idle, centring: heel, force_ratio: 0.34}
  expect: {i_ratio: 2.20508, mu: 0.965714, lambda: 88.2939, lambda_limit: 156.719, phi: 0.700237, m_work: 0.75,
    alpha: 1.028, utilisation: 0.888025, l_cond: 140.8 cm, l_0: 135.973 cm, R: 2100 kgf/cm^2, N_d: 14494.8 kgf,
    N_ult: 16322.5 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.888025, slenderness: 0.563391}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-16
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: chord, lattice: cross_matched, duty: lowest_brace,
    action: tension, fastening: one_bolt, tower: bolted, N: 14300 kgf, l: 308 cm, F: 19.2 cm^2, r_min: 1.1 cm,
    F_net: 16.32 cm^2, r_x: 1.71 cm, centring: heel, force_ratio: 0.1, lambda_limit_given: 130}
  expect: {lambda: 280, lambda_limit: 130, m_work: 1, alpha: 1, utilisation: 0.302147, l_0: 308 cm, R: 2900 kgf/cm^2,
    N_d: 14300 kgf, N_ult: 47328 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.302147, slenderness: 2.15385}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-17
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, duty: reaction,
    action: tension, fastening: rivets, tower: bolted, holes: punched, section: tee, l_0_given: 128 cm, N: 5080 kgf,
    l: 296.4 cm, F: 11.3 cm^2, r_min: 1.95 cm, r_x: 3.02 cm, intersection: interrupted}
  expect: {lambda: 65.641, lambda_limit: 250, m_work: 0.8, alpha: 1, utilisation: 0.193775, l_0: 128 cm,
    R: 2900 kgf/cm^2, N_d: 5080 kgf, N_ult: 26216 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.193775, slenderness: 0.262564}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-18
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: strut, lattice: triangular_struts, duty: reaction,
    action: tension, fastening: rivets, tower: bolted, holes: punched, N: 3020 kgf, l: 341.85 cm, F: 3.82 cm^2,
    r_min: 1.59 cm, R_given: 2700 kgf/cm^2}
  expect: {lambda: 215, lambda_limit: 250, m_work: 0.8, alpha: 1, utilisation: 0.366007, l_0: 341.85 cm,
    R: 2700 kgf/cm^2, N_d: 3020 kgf, N_ult: 8251.2 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.366007, slenderness: 0.86}
  warnings: [doubtful_factor]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-19
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, action: tension, fastening: one_bolt,
    tower: welded, N: 15400 kgf, l: 143 cm, F: 12.8 cm^2, r_min: 2.1 cm, J_adj: 467 cm^4, l_adj: 197 cm, centring: heel,
    force_ratio: 0.47, mode: emergency, torsion: true}
  expect: {i_ratio: 6.00535, lambda: 68.0952, lambda_limit: 350, m_work: 1, alpha: 1, utilisation: 0.572917,
    l_0: 143 cm, R: 2100 kgf/cm^2, N_d: 15400 kgf, N_ult: 26880 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.572917, slenderness: 0.194558}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-20
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: brace, lattice: cross_staggered, fastening: bolts,
    tower: bolted, N: 7000 kgf, l: 221 cm, F: 10.2 cm^2, r_min: 1.81 cm, J_adj: 187 cm^4, l_adj: 210 cm,
    other_brace: compression, l_full: 396 cm}
  expect: {i_ratio: 5.88921, mu: 0.700692, lambda: 122.64, lambda_limit: 180.49, phi: 0.319438, m_work: 0.75, alpha: 1,
    utilisation: 0.98776, l_cond: 316.8 cm, l_0: 221.979 cm, R: 2900 kgf/cm^2, N_d: 7000 kgf, N_ult: 7086.74 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.98776, slenderness: 0.679487}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-21
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: triangular_struts, action: tension, fastening: bolts,
    tower: welded, holes: punched, N: 29568 kgf, l: 224.4 cm, F: 17.6 cm^2, r_min: 1.1 cm, r_x: 1.71 cm,
    J_adj: 1.87 cm^4, l_adj: 94.5 cm}
  expect: {i_ratio: 4.79585, lambda: 204, lambda_limit: 250, m_work: 0.8, alpha: 1, utilisation: 1, l_0: 224.4 cm,
    R: 2100 kgf/cm^2, N_d: 29568 kgf, N_ult: 29568 kgf}
  absent: [mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 1, slenderness: 0.816}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-22
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_staggered, duty: idle, fastening: welded,
    tower: welded, N: 11800 kgf, l: 164.444 cm, F: 12.5 cm^2, r_min: 1.96 cm, F_net: 7.5 cm^2, J_adj: 30.5 cm^4,
    l_adj: 136 cm, intersection: interrupted}
  expect: {i_ratio: 0.767992, mu: 0.77864, lambda: 104.525, lambda_limit: 200, l_cond: 263.11 cm, l_0: 204.868 cm,
    R: 2100 kgf/cm^2, phi: 0.563804, m_work: 0.8, N_ult: 11839.9 kgf}
  absent: [alpha, utilisation, N_d]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.522623}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-23
  origin: computed
  member: {kind: powerline.angle_member, steel: C46_33, role: strut, lattice: cross_matched, action: tension,
    fastening: one_rivet, tower: welded, N: 18800 kgf, l: 211.72 cm, F: 23.9 cm^2, r_min: 1.34 cm}
  expect: {lambda: 158, lambda_limit: 350, m_work: 1, alpha: 1, utilisation: 0.271245, l_0: 211.72 cm, R: 2900 kgf/cm^2,
    N_d: 18800 kgf, N_ult: 69310 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.271245, slenderness: 0.451429}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-24
  origin: computed
  member: {kind: powerline.angle_member, steel: C52_40, role: brace, lattice: triangular_struts, fastening: one_bolt,
    tower: welded, N: 15200 kgf, l: 245 cm, F: 21.7 cm^2, r_min: 1.41 cm, J_adj: 226 cm^4, l_adj: 210 cm,
    phi_given: 0.262}
  expect: {i_ratio: 6.11163, mu: 0.786241, lambda: 136.616, lambda_limit: 150, phi: 0.262, m_work: 0.75, alpha: 1,
    utilisation: 1.04844, l_cond: 245 cm, l_0: 192.629 cm, R: 3400 kgf/cm^2, N_d: 15200 kgf, N_ult: 14497.8 kgf}
  checks: {capacity: fail, slenderness: pass}
  utilization: {capacity: 1.04844, slenderness: 0.910776}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-25
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: cross_staggered, duty: lowest_brace, fastening: one_bolt,
    tower: bolted, N: 7710 kgf, l: 135 cm, F: 20.8 cm^2, r_min: 1.22 cm, F_net: 20.8 cm^2, l_full: 293 cm,
    centring: heel, force_ratio: 0.22, mode: emergency, torsion: true, l_0_given: 197 cm}
  expect: {lambda: 161.475, lambda_limit: 187.035, phi: 0.285574, m_work: 0.75, alpha: 1, utilisation: 0.824123,
    l_0: 197 cm, R: 2100 kgf/cm^2, N_d: 7710 kgf, N_ult: 9355.4 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.824123, slenderness: 0.863343}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-26
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: cross_staggered, action: tension, fastening: bolts,
    tower: welded, holes: punched, N: 15800 kgf, l: 562.31 cm, F: 17.9 cm^2, r_min: 2.03 cm, F_net: 10.74 cm^2,
    r_x: 3.15 cm, J_adj: 16.1 cm^4, l_adj: 128 cm}
  expect: {i_ratio: 1.04293, mu: 0.983434, lambda: 175.554, lambda_limit: 250, m_work: 0.8, alpha: 1,
    utilisation: 0.875676, l_0: 552.995 cm, R: 2100 kgf/cm^2, N_d: 15800 kgf, N_ult: 18043.2 kgf}
  absent: [phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.875676, slenderness: 0.702216}
  warnings: [doubtful_factor, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-27
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, fastening: welded, tower: bolted,
    N: 1730 kgf, l: 125 cm, F: 6.4 cm^2, r_min: 1.25 cm, J_adj: 72 cm^4, l_adj: 150 cm}
  expect: {i_ratio: 6, mu: 0.84, lambda: 84, lambda_limit: 200, phi: 0.726, m_work: 0.8, alpha: 1,
    utilisation: 0.221626, l_cond: 125 cm, l_0: 105 cm, R: 2100 kgf/cm^2, N_d: 1730 kgf, N_ult: 7805.95 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.221626, slenderness: 0.42}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-28
  origin: computed
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, fastening: welded, tower: bolted,
    N: 1730 kgf, l: 125 cm, F: 6.4 cm^2, r_min: 1.25 cm, J_adj: 72 cm^4, l_adj: 150 cm, l_0_given: 262.5 cm,
    lambda_limit_given: 220, phi_given: 0.17}
  expect: {i_ratio: 6, lambda: 210, lambda_limit: 220, phi: 0.17, m_work: 0.8, alpha: 1, utilisation: 0.946472,
    l_0: 262.5 cm, R: 2100 kgf/cm^2, N_d: 1730 kgf, N_ult: 1827.84 kgf}
  absent: [mu, l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.946472, slenderness: 1.05}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-29-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: welded, tower: welded, N: 7120 kgf, l: 280 cm, F: 10.9 cm^2, r_min: 2.17 cm, J_adj: 44.6 cm^4,
    l_adj: 183 cm, intersection: interrupted, other_brace: idle, l_full: 532 cm, centring: bolt_line, force_ratio: 0.22,
    gauge_ratio: 2.27, mode: emergency}
  expect: {i_ratio: 1.32952, mu: 0.7, lambda: 159.604, lambda_limit: 150, phi: 0.271385, m_work: 0.8, alpha: 1.0203,
    utilisation: 1.46179, l_cond: 494.773 cm, l_0: 346.341 cm, R: 2100 kgf/cm^2, N_d: 7264.54 kgf, N_ult: 4969.6 kgf}
  checks: {capacity: fail, slenderness: fail}
  utilization: {capacity: 1.46179, slenderness: 1.06403}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-30-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: chord, lattice: cross_staggered,
    duty: lowest_brace, fastening: bolts, tower: bolted, N: 4860 kgf, l: 302 cm, F: 19.2 cm^2, r_min: 1.35 cm,
    F_net: 11.52 cm^2, r_x: 2.09 cm, J_adj: 11.3 cm^4, l_adj: 196 cm, centring: heel, force_ratio: 0.34,
    phi_given: 0.601}
  expect: {i_ratio: 2.00974, mu: 1.01823, lambda: 147.132, lambda_limit: 120, phi: 0.601, m_work: 1, alpha: 1.028,
    utilisation: 0.166803, l_0: 307.507 cm, R: 2600 kgf/cm^2, N_d: 4996.08 kgf, N_ult: 29952 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.166803, slenderness: 1.2261}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-31-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: brace, lattice: cross_matched,
    fastening: rivets, tower: welded, N: 2890 kgf, l: 454.41 cm, F: 4.31 cm^2, r_min: 1.87 cm, J_adj: 36.8 cm^4,
    l_adj: 185 cm, other_brace: compression, centring: bolt_line, force_ratio: 0.1, gauge_ratio: 2.13, mode: emergency,
    phi_given: 0.72}
  expect: {i_ratio: 5.99741, mu: 0.7, lambda: 272.16, lambda_limit: 180, phi: 0.72, m_work: 0.9, alpha: 1,
    utilisation: 0.39799, l_cond: 727.056 cm, l_0: 508.939 cm, R: 2600 kgf/cm^2, N_d: 2890 kgf, N_ult: 7261.49 kgf}
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.39799, slenderness: 1.3608}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-32-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C52_40, role: brace, lattice: cross_staggered,
    duty: prestressed, fastening: one_bolt, tower: bolted, N: 2030 kgf, l: 109.475 cm, F: 4.38 cm^2, r_min: 1.51 cm,
    F_net: 4.38 cm^2, J_adj: 25.5 cm^4, l_adj: 100 cm, intersection: interrupted, other_brace: compression,
    phi_given: 0.344}
  expect: {i_ratio: 2.79529, mu: 0.8225, lambda: 119.262, lambda_limit: 198.866, phi: 0.344, m_work: 0.75, alpha: 1,
    utilisation: 0.528352, l_cond: 218.95 cm, l_0: 180.086 cm, R: 3400 kgf/cm^2, N_d: 2030 kgf, N_ult: 3842.14 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.528352, slenderness: 0.599713}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-33-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: triangular_struts,
    duty: lowest_brace, fastening: welded, tower: welded, N: 6560 kgf, l: 135 cm, F: 15.3 cm^2, r_min: 1.65 cm,
    J_adj: 159 cm^4, l_adj: 97.4 cm}
  expect: {i_ratio: 5.29069, mu: 0.923206, lambda: 75.535, phi: 0.739557, m_work: 1, alpha: 1, utilisation: 0.276071,
    l_cond: 135 cm, l_0: 124.633 cm, R: 2100 kgf/cm^2, N_d: 6560 kgf, N_ult: 23762 kgf}
  absent: [lambda_limit]
  checks: {capacity: pass, slenderness: undetermined}
  utilization: {capacity: 0.276071}
  warnings: [doubtful_length_factor, recalled_buckling, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-34-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C52_40, role: brace, lattice: triangular_struts,
    duty: prestressed, action: tension, fastening: rivets, tower: bolted, holes: punched, N: 4540 kgf, l: 70.2361 cm,
    F: 6.42 cm^2, r_min: 0.953 cm, centring: bolt_line, force_ratio: 0.47, gauge_ratio: 2.27, torsion: true}
  expect: {lambda: 73.7, m_work: 0.9, alpha: 1.1204, utilisation: 0.258924, l_0: 70.2361 cm, R: 3400 kgf/cm^2,
    N_d: 5086.62 kgf, N_ult: 19645.2 kgf}
  absent: [i_ratio, mu, lambda_limit, phi, l_cond]
  checks: {capacity: pass, slenderness: not_applicable}
  utilization: {capacity: 0.258924}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-35-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: chord, lattice: triangular_struts,
    fastening: bolts, tower: welded, N: 12600 kgf, l: 402 cm, F: 19.5 cm^2, r_min: 2.05 cm, F_net: 11.7 cm^2,
    r_x: 3.18 cm, centring: bolt_line, force_ratio: 0.51, gauge_ratio: 2.4, mode: emergency, torsion: true}
  expect: {lambda: 196.098, lambda_limit: 120, phi: 0.134073, m_work: 1, alpha: 1, utilisation: 1.66187, l_0: 402 cm,
    R: 2900 kgf/cm^2, N_d: 12600 kgf, N_ult: 7581.84 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: fail, slenderness: fail}
  utilization: {capacity: 1.66187, slenderness: 1.63415}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-36-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: herringbone, duty: reaction,
    action: tension, fastening: one_bolt, tower: bolted, section: tee, l_0_given: 141 cm, N: 15300 kgf, l: 258 cm,
    F: 22.7 cm^2, r_min: 1.48 cm, centring: bolt_line, force_ratio: 0.34, gauge_ratio: 2.4, mode: emergency}
  expect: {lambda: 95.2703, lambda_limit: 250, m_work: 1, alpha: 1.07, utilisation: 0.343424, l_0: 141 cm,
    R: 2100 kgf/cm^2, N_d: 16371 kgf, N_ult: 47670 kgf}
  absent: [i_ratio, mu, phi, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.343424, slenderness: 0.381081}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-37-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_staggered,
    duty: idle, action: tension, fastening: one_rivet, tower: bolted, holes: punched, N: 5200 kgf, l: 123 cm,
    F: 17.9 cm^2, r_min: 1.45 cm, F_net: 17.9 cm^2, r_x: 2.25 cm, J_adj: 81.5 cm^4, l_adj: 107 cm,
    intersection: interrupted, l_full: 255 cm, centring: heel, force_ratio: 0.5}
  expect: {i_ratio: 2.48937, mu: 0.889681, lambda: 103.891, lambda_limit: 200, l_cond: 169.321 cm, l_0: 150.642 cm,
    R: 2900 kgf/cm^2, phi: 0.455152, m_work: 0.75, N_ult: 17720.2 kgf}
  absent: [alpha, utilisation, N_d]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.519454}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-38-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_matched, fastening: bolts,
    tower: bolted, N: 13800 kgf, l: 170 cm, F: 23.2 cm^2, r_min: 2.17 cm, J_adj: 444 cm^4, l_adj: 109 cm,
    other_brace: idle, centring: heel, force_ratio: 0.5, torsion: true}
  expect: {i_ratio: 6.33867, mu: 0.83447, lambda: 84.9852, lambda_limit: 200, phi: 0.685089, m_work: 0.9, alpha: 1.07,
    utilisation: 0.491548, l_cond: 221 cm, l_0: 184.418 cm, R: 2100 kgf/cm^2, N_d: 14766 kgf, N_ult: 30039.8 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.491548, slenderness: 0.424926}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-39-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_rivet, tower: welded, N: 17400 kgf, l: 76.45 cm, F: 16.9 cm^2, r_min: 1.39 cm, J_adj: 162 cm^4,
    l_adj: 220 cm, intersection: restrained, R_given: 2780 kgf/cm^2, phi_given: 0.778}
  expect: {i_ratio: 1.72406, mu: 1, lambda: 55, lambda_limit: 171.917, phi: 0.778, m_work: 0.75, alpha: 1,
    utilisation: 0.634712, l_cond: 76.45 cm, l_0: 76.45 cm, R: 2780 kgf/cm^2, N_d: 17400 kgf, N_ult: 27414 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.634712, slenderness: 0.319921}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: angle-member-40-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: cross_staggered,
    duty: lowest_brace, action: tension, fastening: welded, tower: welded, holes: punched, N: 11900 kgf, l: 236 cm,
    F: 16.6 cm^2, r_min: 1.56 cm, r_x: 2.42 cm, centring: bolt_line, force_ratio: 0.1, gauge_ratio: 1.9, torsion: true}
  expect: {lambda_limit: 250, m_work: 0.9, alpha: 1, utilisation: 0.379295, R: 2100 kgf/cm^2, N_d: 11900 kgf,
    N_ult: 31374 kgf}
  absent: [i_ratio, mu, lambda, phi, l_cond, l_0]
  checks: {capacity: pass, slenderness: undetermined}
  utilization: {capacity: 0.379295}
  warnings: [recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-41-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C52_40, role: chord, lattice: herringbone,
    duty: prestressed, fastening: bolts, tower: bolted, N: 8740 kgf, l: 308.2 cm, F: 13.6 cm^2, r_min: 1.15 cm,
    r_x: 1.78 cm, J_adj: 7.58 cm^4, l_adj: 101 cm, centring: heel, force_ratio: 0.22, torsion: true, phi_given: 0.256}
  expect: {i_ratio: 0.777596, mu: 0.98, lambda: 169.683, lambda_limit: 120, phi: 0.256, m_work: 1, alpha: 1.00933,
    utilisation: 0.745226, l_0: 302.036 cm, R: 3400 kgf/cm^2, N_d: 8821.57 kgf, N_ult: 11837.4 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: fail}
  utilization: {capacity: 0.745226, slenderness: 1.41403}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-42-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: strut, lattice: triangular_struts,
    duty: lowest_brace, fastening: bolts, tower: bolted, N: 2260 kgf, l: 119 cm, F: 20.1 cm^2, r_min: 1.36 cm,
    centring: heel, force_ratio: 0.22, lambda_limit_given: 130}
  expect: {lambda: 70, lambda_limit: 130, phi: 0.77, m_work: 1, alpha: 1.00933, utilisation: 0.0701838, l_0: 95.2 cm,
    R: 2100 kgf/cm^2, N_d: 2281.09 kgf, N_ult: 32501.7 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.0701838, slenderness: 0.538462}
  warnings: [recalled_buckling, recalled_resistance, unreduced_strut]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-43-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: triangular_struts,
    fastening: rivets, tower: bolted, section: tee, l_0_given: 286 cm, N: 8190 kgf, l: 76 cm, F: 8.61 cm^2,
    r_min: 1.19 cm}
  expect: {lambda: 240.336, m_work: 0.75, alpha: 1, l_0: 286 cm, R: 2100 kgf/cm^2, N_d: 8190 kgf}
  absent: [i_ratio, mu, lambda_limit, phi, utilisation, l_cond, N_ult]
  checks: {capacity: undetermined, slenderness: fail}
  utilization: {slenderness: 1.20168}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: angle-member-44-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: brace, lattice: cross_staggered,
    fastening: one_rivet, tower: bolted, N: 701 kgf, l: 172 cm, F: 6.53 cm^2, r_min: 1.23 cm, J_adj: 37.2 cm^4,
    l_adj: 110 cm, l_full: 394 cm, R_given: 1950 kgf/cm^2}
  expect: {i_ratio: 5.88783, mu: 0.830407, lambda: 116.122, m_work: 0.75, alpha: 1, l_cond: 172 cm, l_0: 142.83 cm,
    R: 1950 kgf/cm^2, N_d: 701 kgf}
  absent: [lambda_limit, phi, utilisation, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-45-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_staggered,
    duty: lowest_brace, action: tension, fastening: bolts, tower: welded, holes: punched, N: 5800 kgf, l: 469 cm,
    F: 5.58 cm^2, r_min: 1.65 cm, r_x: 2.56 cm, J_adj: 61.1 cm^4, l_adj: 164 cm, other_brace: idle}
  expect: {i_ratio: 11.5019, lambda: 366.406, m_work: 0.9, alpha: 1, utilisation: 0.398248, l_0: 938 cm,
    R: 2900 kgf/cm^2, N_d: 5800 kgf, N_ult: 14563.8 kgf}
  absent: [mu, lambda_limit, phi, l_cond]
  checks: {capacity: pass, slenderness: undetermined}
  utilization: {capacity: 0.398248}
  warnings: [recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-46-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_matched, fastening: bolts,
    tower: bolted, N: 3640 kgf, l: 156.06 cm, F: 9.4 cm^2, r_min: 1.7 cm, J_adj: 175 cm^4, l_adj: 168 cm,
    intersection: interrupted, other_brace: compression, l_full: 336 cm, centring: heel, force_ratio: 0.47,
    torsion: true}
  expect: {i_ratio: 5.98404, mu: 0.700009, lambda: 138.355, lambda_limit: 195.579, phi: 0.356061, m_work: 0.9,
    alpha: 1.061, utilisation: 0.610523, l_cond: 336 cm, l_0: 235.203 cm, R: 2100 kgf/cm^2, N_d: 3862.04 kgf,
    N_ult: 6325.79 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.610523, slenderness: 0.707411}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-47-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: herringbone, fastening: rivets,
    tower: bolted, N: 25600 kgf, l: 174.33 cm, F: 20.1 cm^2, r_min: 1.17 cm, r_x: 1.81 cm, l_0_given: 131 cm}
  expect: {lambda: 72.3757, lambda_limit: 120, phi: 0.756934, m_work: 1, alpha: 1, utilisation: 0.801248, l_0: 131 cm,
    R: 2100 kgf/cm^2, N_d: 25600 kgf, N_ult: 31950.2 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.801248, slenderness: 0.603131}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-48-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    fastening: one_bolt, tower: bolted, N: 2110 kgf, l: 619 cm, F: 6.53 cm^2, r_min: 2.15 cm, intersection: interrupted}
  expect: {m_work: 0.75, alpha: 1, R: 2100 kgf/cm^2, N_d: 2110 kgf}
  absent: [i_ratio, mu, lambda, lambda_limit, phi, utilisation, l_cond, l_0, N_ult]
  checks: {capacity: undetermined, slenderness: undetermined}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: undetermined
  tolerance: 0.00002

- name: angle-member-49-1975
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

- name: angle-member-50-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: chord, lattice: cross_staggered,
    fastening: rivets, tower: welded, N: 16100 kgf, l: 94 cm, F: 17 cm^2, r_min: 0.908 cm, r_x: 1.41 cm,
    J_adj: 2.34 cm^4, l_adj: 184 cm}
  expect: {i_ratio: 11.7245, mu: 1.13, lambda: 75.3333, lambda_limit: 120, phi: 0.740667, m_work: 1, alpha: 1,
    utilisation: 0.608884, l_0: 106.22 cm, R: 2100 kgf/cm^2, N_d: 16100 kgf, N_ult: 26441.8 kgf}
  absent: [l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.608884, slenderness: 0.627778}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-51-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_staggered,
    fastening: rivets, tower: bolted, N: 9700 kgf, l: 128 cm, F: 23 cm^2, r_min: 1.8 cm, J_adj: 445 cm^4, l_adj: 130 cm,
    intersection: interrupted, other_brace: compression, l_full: 252 cm}
  expect: {i_ratio: 5.87968, mu: 0.740902, lambda: 103.726, lambda_limit: 200, phi: 0.456288, m_work: 0.8, alpha: 1,
    utilisation: 0.398397, l_cond: 252 cm, l_0: 186.707 cm, R: 2900 kgf/cm^2, N_d: 9700 kgf, N_ult: 24347.5 kgf}
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.398397, slenderness: 0.518632}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-52-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C44_29, role: chord, lattice: cross_staggered,
    fastening: one_rivet, tower: welded, N: 6690 kgf, l: 175.448 cm, F: 13.9 cm^2, r_min: 1.82 cm, r_x: 2.82 cm,
    centring: heel, force_ratio: 0.5, phi_given: 0.472, l_0_given: 184 cm}
  expect: {lambda: 65.2482, lambda_limit: 120, phi: 0.472, m_work: 1, alpha: 1.07, utilisation: 0.419643, l_0: 184 cm,
    R: 2600 kgf/cm^2, N_d: 7158.3 kgf, N_ult: 17058.1 kgf}
  absent: [i_ratio, mu, l_cond]
  checks: {capacity: pass, slenderness: pass}
  utilization: {capacity: 0.419643, slenderness: 0.543735}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-53-1975
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: herringbone, duty: idle,
    fastening: bolts, tower: welded, N: 7850 kgf, l: 142 cm, F: 17 cm^2, r_min: 1.8 cm, J_adj: 92.6 cm^4, l_adj: 194 cm,
    centring: heel, force_ratio: 0.47, torsion: true}
  expect: {i_ratio: 1.23056, mu: 0.98, lambda: 77.3111, lambda_limit: 200, l_cond: 142 cm, l_0: 139.16 cm,
    R: 2100 kgf/cm^2, phi: 0.729789, m_work: 0.8, N_ult: 20842.8 kgf}
  absent: [alpha, utilisation, N_d]
  checks: {capacity: not_applicable, slenderness: pass}
  utilization: {slenderness: 0.386556}
  warnings: [recalled_buckling, recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: angle-member-54-refuses-F_net
  origin: computed
  member: {kind: powerline.angle_member, role: chord, lattice: herringbone, duty: idle, action: tension,
    fastening: one_rivet, tower: welded, N: 10400 kgf, l: 509.6 cm, F: 12.8 cm^2, r_min: 2.08 cm, F_net: 13.06 cm^2,
    r_x: 3.22 cm, J_adj: 5.87 cm^4, l_adj: 154 cm}
  refuse: F_net

- name: angle-member-55-refuses-centring
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: triangular_struts, fastening: welded, tower: welded,
    N: 5590 kgf, l: 255 cm, F: 8.19 cm^2, r_min: 2.06 cm, F_net: 6.96 cm^2, centring: bolt_line, force_ratio: 0.47,
    torsion: true}
  refuse: centring

- name: angle-member-56-refuses-steel
  origin: computed
  member: {kind: powerline.angle_member, steel: C44_29, role: brace, lattice: cross_staggered, fastening: bolts,
    tower: bolted, N: 16700 kgf, l: 415 cm, F: 19.5 cm^2, r_min: 1.93 cm, J_adj: 255 cm^4, l_adj: 205 cm,
    intersection: interrupted, other_brace: compression, centring: heel, force_ratio: 0.5, mode: emergency}
  refuse: steel

- name: angle-member-57-refuses-role
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: cross_staggered, fastening: welded, tower: welded,
    N: 9000 kgf, l: 59 cm, F: 9.11 cm^2, r_min: 1.09 cm}
  refuse: role

- name: angle-member-58-1975-refuses-force_ratio
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_staggered,
    duty: prestressed, fastening: bolts, tower: welded, N: 10400 kgf, l: 341 cm, F: 10.4 cm^2, r_min: 1.95 cm,
    J_adj: 109 cm^4, l_adj: 197 cm, intersection: interrupted, centring: bolt_line, force_ratio: 0.51,
    gauge_ratio: 2.27}
  refuse: force_ratio

- name: angle-member-59-1975-refuses-gauge_ratio
  origin: computed
  member: {kind: powerline.angle_member, edition: amended_1975, steel: C46_33, role: brace, lattice: cross_matched,
    action: tension, fastening: one_rivet, tower: bolted, N: 6440 kgf, l: 222 cm, F: 6.46 cm^2, r_min: 1.78 cm,
    F_net: 3.88 cm^2, r_x: 2.76 cm, J_adj: 24.1 cm^4, l_adj: 101 cm, other_brace: idle, l_full: 386 cm,
    centring: bolt_line, force_ratio: 0.5, gauge_ratio: 2.45, mode: emergency}
  refuse: gauge_ratio

- name: idle-bar-on-the-bolt-line
  origin: computed
  member: {kind: powerline.angle_member, role: strut, lattice: cross_matched, duty: idle, l: 153 cm, F: 3.89 cm^2,
    r_min: 0.99 cm, centring: bolt_line}
  refuse: centring
