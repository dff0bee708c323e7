# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.

- name: shaft-dry
  origin: computed
  source: Formulas 1.1-1.3, 1.9
  member:
    {kind: mine.shaft, H: 550 m, R_1: 3.5 m, scheme: sequential, weakening: moderate, sigma_c: 400 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 8 deg}
  expect:
    {eta: 0.7, B: 3, state: unstable, R_c: 2800 tf/m^2, H_cr: 373.333 m, p_w: 0 tf/m^2, v: 0.4, n: 0.67, v_w: 0.4,
     p_n: 7 tf/m^2, p_r: 7.35 tf/m^2, p_0: 8.085 tf/m^2, p_2: 8.085 tf/m^2, p_max: 16.17 tf/m^2, p_min: 0 tf/m^2,
     P_design: 16.2509 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: shaft-wet
  origin: computed
  source: Formulas 1.5, 1.6, 1.8
  member:
    {kind: mine.shaft, H: 480 m, R_1: 3 m, scheme: combined, weakening: substantial, sigma_c: 45 MPa, gamma: 25 kN/m^3,
     dip: 35 deg, d: 400 mm, H_w: 120 m, k_l: 0.002 m/day, k_r: 0.01 m/day, R_depression: 300 m}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1376.62 tf/m^2, H_cr: 180 m, R_d: 300 m, H_0: 14.7083 m, p_w: 14.7083 tf/m^2,
     v: 0.5, n: 0.67, v_w: 0.234587, p_n: 13 tf/m^2, p_r: 13 tf/m^2, p_0: 27.7083 tf/m^2, p_2: 19.5 tf/m^2,
     p_max: 47.2083 tf/m^2, p_min: 8.20828 tf/m^2, P_design: 47.4443 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: shaft-stable
  origin: computed
  source: Formula 1.2 and item 2
  member:
    {kind: mine.shaft, H: 300 m, R_1: 3 m, scheme: combined, weakening: none, sigma_c: 600 kgf/cm^2, gamma: 2.5 tf/m^3,
     dip: 5 deg, concrete_grade: 200}
  expect: {eta: 1, B: 3, state: stable, R_c: 6000 tf/m^2, H_cr: 800 m, p_w: 0 tf/m^2}
  absent: [R_d, H_0, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: pass}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: shaft-bored-under-mud
  origin: computed
  source: Formula 1.4
  member:
    {kind: mine.shaft, H: 350 m, R_1: 2 m, method: bored, scheme: submerged, weakening: moderate, sigma_c: 300 kgf/cm^2,
     gamma: 2.4 tf/m^3, gamma_mud: 1.2 tf/m^3, h_mud: 340 m, E_r: 800000 tf/m^2, nu_r: 0.25, E_l: 3000000 tf/m^2,
     d: 0.3 m}
  expect: {eta: 0.7, B: 2, state: stable, R_c: 2100 tf/m^2, H_cr: 437.5 m, p_w: 0 tf/m^2, p_n: 168.44 tf/m^2}
  absent: [R_d, H_0, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: shaft-frozen
  origin: computed
  source: Section 1 part 2
  member: {kind: mine.shaft, H: 130 m, R_1: 3 m, method: frozen}
  expect: {v: 0, p_0: 150 tf/m^2, p_2: 0 tf/m^2, p_max: 150 tf/m^2, p_min: 150 tf/m^2, P_design: 150 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: shaft-too-deep
  origin: computed
  source: Section 1 stops at 700 m
  member:
    {kind: mine.shaft, H: 850 m, R_1: 3 m, scheme: combined, weakening: moderate, sigma_c: 500 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 12 deg}
  refuse: H

- name: sequential-dip-10-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 0 tf/m^2, v: 0.4, n: 0.67, v_w: 0.4,
     p_n: 5 tf/m^2, p_r: 5.175 tf/m^2, p_0: 5.6925 tf/m^2, p_2: 5.6925 tf/m^2, p_max: 11.385 tf/m^2, p_min: 0 tf/m^2,
     P_design: 11.4419 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: sequential-dip-10.1-depth-400.1
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400.1 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10.1 deg}
  expect: {v: 0.6, n: 0.67, p_n: 7 tf/m^2, P_design: 20.3874 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W6_unevenness]
  tolerance: 0.00002

- name: sequential-dip-30-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30 deg}
  expect: {v: 0.6, n: 0.67, p_n: 5 tf/m^2, P_design: 14.5625 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W6_unevenness]
  tolerance: 0.00002

- name: sequential-dip-30-depth-700
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 700 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30 deg}
  expect: {v: 0.6, n: 0.67, p_n: 7 tf/m^2, P_design: 20.3874 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W6_unevenness]
  tolerance: 0.00002

- name: sequential-dip-30.1-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30.1 deg}
  expect: {v: 0.7, n: 0.67, p_n: 6 tf/m^2, P_design: 19.3473 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: sequential-dip-30.1-depth-400.1
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400.1 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30.1 deg}
  expect: {v: 0.7, n: 0.67, p_n: 9 tf/m^2, P_design: 29.0209 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: sequential-near-junction-dip-7
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 7 deg, z: 0 m}
  expect: {B: 6, H_cr: 84.3137 m, v: 0.8, n: 1, p_n: 5 tf/m^2, P_design: 26.3925 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: sequential-near-junction-dip-22
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 22 deg, z: 19.9 m}
  expect: {B: 3.015, H_cr: 167.789 m, v: 0.8, n: 1, p_n: 5 tf/m^2, P_design: 26.3925 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: sequential-near-junction-dip-55
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 55 deg, z: 8.5 m}
  expect: {B: 4.725, H_cr: 107.065 m, v: 0.9, n: 1, p_n: 6 tf/m^2, P_design: 34.4655 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-dip-10-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 0 tf/m^2, v: 0.3, n: 0.67, v_w: 0.3,
     p_n: 7 tf/m^2, p_r: 7.245 tf/m^2, p_0: 7.245 tf/m^2, p_2: 6.5205 tf/m^2, p_max: 13.7655 tf/m^2,
     p_min: 0.7245 tf/m^2, P_design: 13.8343 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-dip-10.1-depth-400.1
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400.1 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10.1 deg}
  expect: {v: 0.4, n: 0.67, p_n: 11 tf/m^2, P_design: 25.1722 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-dip-30-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30 deg}
  expect: {v: 0.4, n: 0.67, p_n: 7 tf/m^2, P_design: 16.0187 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-dip-30-depth-700
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 700 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30 deg}
  expect: {v: 0.4, n: 0.67, p_n: 11 tf/m^2, P_design: 25.1722 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-dip-30.1-depth-400
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30.1 deg}
  expect: {v: 0.5, n: 0.67, p_n: 9 tf/m^2, P_design: 23.4039 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W6_load]
  tolerance: 0.00002

- name: combined-dip-30.1-depth-400.1
  origin: computed
  source: Tables 1.2 and 1.3 at their edges
  member:
    {kind: mine.shaft, H: 400.1 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 30.1 deg}
  expect: {v: 0.5, n: 0.67, p_n: 13 tf/m^2, P_design: 33.8057 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-near-junction-dip-7
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 7 deg, z: 0 m}
  expect: {B: 6, H_cr: 84.3137 m, v: 0.6, n: 1, p_n: 7 tf/m^2, P_design: 30.429 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-near-junction-dip-22
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 22 deg, z: 19.9 m}
  expect: {B: 3.015, H_cr: 167.789 m, v: 0.6, n: 1, p_n: 7 tf/m^2, P_design: 30.429 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: combined-near-junction-dip-55
  origin: computed
  source: Table 1.3 near a junction
  member:
    {kind: mine.shaft, H: 380 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 55 deg, z: 8.5 m}
  expect: {B: 4.725, H_cr: 107.065 m, v: 0.7, n: 1, p_n: 9 tf/m^2, P_design: 43.3147 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W6_load]
  tolerance: 0.00002

- name: swelling-clay
  origin: computed
  source: Formula 1.3 in swelling clay, exactly 20 m from a junction
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, rock: swelling_clay, z: 20 m}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 0 tf/m^2, v: 0.3, n: 1.34, v_w: 0.3,
     p_n: 7 tf/m^2, p_r: 7.245 tf/m^2, p_0: 7.245 tf/m^2, p_2: 6.5205 tf/m^2, p_max: 13.7655 tf/m^2,
     p_min: 0.7245 tf/m^2, P_design: 27.6687 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W8]
  tolerance: 0.00002

- name: swelling-clay-stable
  origin: computed
  source: Stable rock takes no factor and no warning
  member:
    {kind: mine.shaft, H: 120 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 20 deg, rock: swelling_clay, concrete_grade: 150}
  expect: {eta: 0.3, B: 3, state: stable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 0 tf/m^2}
  absent: [R_d, H_0, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: pass}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: bored-near-junction
  origin: computed
  source: Stress concentration of a bored shaft
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, method: bored, z: 12.5 m, rock: wet_sandstone}
  expect:
    {eta: 0.3, B: 3.5, state: unstable, R_c: 1290 tf/m^2, H_cr: 144.538 m, p_w: 0 tf/m^2, v: 0.8, n: 1, v_w: 0.8,
     p_n: 5 tf/m^2, p_r: 5.175 tf/m^2, p_0: 8.7975 tf/m^2, p_2: 8.7975 tf/m^2, p_max: 17.595 tf/m^2, p_min: 0 tf/m^2,
     P_design: 26.3925 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: bored-far-from-junction
  origin: computed
  source: Stress concentration beyond 20 m
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, method: bored, z: 45 m}
  expect: {B: 2, H_cr: 252.941 m}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: blasted-far-from-junction
  origin: computed
  source: Stress concentration beyond 20 m
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, z: 45 m}
  expect: {B: 3, H_cr: 168.627 m}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: water-on-the-branch
  origin: computed
  source: Formula 1.8 with v_w exactly 0.33
  member:
    {kind: mine.shaft, H: 450 m, R_1: 2 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 20 deg, p_water: 2.1 tf/m^2}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 2.1 tf/m^2, v: 0.4, n: 0.67, v_w: 0.33,
     p_n: 11 tf/m^2, p_r: 9.9 tf/m^2, p_0: 12 tf/m^2, p_2: 11.88 tf/m^2, p_max: 23.88 tf/m^2, p_min: 0.12 tf/m^2,
     P_design: 23.9994 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: water-past-the-branch
  origin: computed
  source: Formula 1.9 with v_w just above 0.33
  member:
    {kind: mine.shaft, H: 450 m, R_1: 2 m, scheme: combined, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 20 deg, p_water: 2.09 tf/m^2, H_w: 90 m}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, p_w: 2.09 tf/m^2, v: 0.4, n: 0.67,
     v_w: 0.330275, p_n: 11 tf/m^2, p_r: 9.9 tf/m^2, p_0: 12.98 tf/m^2, p_2: 10.89 tf/m^2, p_max: 23.87 tf/m^2,
     p_min: 2.09 tf/m^2, P_design: 23.9894 tf/m^2}
  absent: [R_d, H_0]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: drawdown-from-sichardt
  origin: computed
  source: Formulas 1.6 and 1.7
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, H_w: 135 m, d: 0.45 m, k_l: 0.0013 m/day, k_r: 0.037 m/day, S: 64 m}
  expect:
    {eta: 0.3, B: 3, state: unstable, R_c: 1290 tf/m^2, H_cr: 168.627 m, R_d: 126.906 m, H_0: 68.2502 m,
     p_w: 68.2502 tf/m^2, v: 0.4, n: 0.67, v_w: 0.028192, p_n: 5 tf/m^2, p_r: 5.175 tf/m^2, p_0: 73.4252 tf/m^2,
     p_2: 6.21 tf/m^2, p_max: 79.6352 tf/m^2, p_min: 67.2152 tf/m^2, P_design: 80.0334 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: drawdown-cone-barely-outside
  origin: computed
  source: Formula 1.6
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, H_w: 135 m, d: 0.45 m, k_l: 0.0013 m/day, k_r: 0.037 m/day, R_depression: 3.85 m}
  expect: {R_d: 3.85 m, H_0: 134.51 m}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: drawdown-cone-inside
  origin: computed
  source: The cone ends at the excavated radius
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, H_w: 135 m, d: 0.45 m, k_l: 0.0013 m/day, k_r: 0.037 m/day, R_depression: 3.8 m}
  refuse: R_depression

- name: at-the-critical-depth
  origin: computed
  source: Formula 1.2; the least grade exactly
  member:
    {kind: mine.shaft, H: 420 m, R_1: 2.75 m, scheme: combined, weakening: moderate, sigma_c: 450 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 35 deg, concrete_grade: 150}
  expect: {eta: 0.7, B: 3, state: stable, R_c: 3150 tf/m^2, H_cr: 420 m, p_w: 0 tf/m^2}
  absent: [R_d, H_0, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: pass}
  verdict: pass
  warnings: []
  tolerance: 0.00002

- name: below-the-critical-depth
  origin: computed
  source: Formula 1.2
  member:
    {kind: mine.shaft, H: 420.1 m, R_1: 2.75 m, scheme: combined, weakening: moderate, sigma_c: 450 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 35 deg, concrete_grade: 100}
  expect: {state: unstable, P_design: 31.8459 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: stable-wet-weak-concrete
  origin: computed
  source: Water on a lining that is not designed
  member:
    {kind: mine.shaft, H: 260 m, R_1: 2.75 m, scheme: combined, weakening: moderate, sigma_c: 450 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 35 deg, concrete_grade: 149, p_water: 0.8 tf/m^2}
  expect: {eta: 0.7, B: 3, state: stable, R_c: 3150 tf/m^2, H_cr: 420 m, p_w: 0.8 tf/m^2}
  absent: [R_d, H_0, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: fail}
  verdict: fail
  warnings: [W7]
  tolerance: 0.00002

- name: stable-without-grade
  origin: computed
  source: The grade is not given
  member:
    {kind: mine.shaft, H: 260 m, R_1: 2.75 m, scheme: combined, weakening: moderate, sigma_c: 450 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 35 deg}
  expect: {eta: 0.7, B: 3, state: stable, R_c: 3150 tf/m^2, H_cr: 420 m, p_w: 0 tf/m^2}
  absent: [R_d, H_0, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: undetermined}
  verdict: undetermined
  warnings: []
  tolerance: 0.00002

- name: under-mud-unstable-wet
  origin: computed
  source: Formula 1.4 in unstable rock
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: submerged, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, method: bored, gamma_mud: 1.17 tf/m^3, h_mud: 385 m, E_r: 640000 tf/m^2, nu_r: 0.22,
     E_l: 2900000 tf/m^2, d: 0.35 m, p_water: 23 tf/m^2}
  expect: {eta: 0.3, B: 2, state: unstable, R_c: 1290 tf/m^2, H_cr: 252.941 m, p_w: 23 tf/m^2, p_n: 164.915 tf/m^2}
  absent: [R_d, H_0, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: [W7]
  tolerance: 0.00002

- name: under-mud-but-blasted
  origin: computed
  source: Mud needs a bored shaft
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: submerged, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, method: drill_blast, gamma_mud: 1.17 tf/m^3, h_mud: 385 m, E_r: 640000 tf/m^2, nu_r: 0.22,
     E_l: 2900000 tf/m^2, d: 0.35 m}
  refuse: scheme

- name: just-too-deep
  origin: computed
  source: The method stops at 700 m
  member:
    {kind: mine.shaft, H: 700.1 m, R_1: 2.75 m, scheme: combined, weakening: moderate, sigma_c: 900 kgf/cm^2,
     gamma: 2.5 tf/m^3, dip: 35 deg, concrete_grade: 200}
  refuse: H

- name: severely-weakened
  origin: computed
  source: Table 1.1 has no value
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: severe, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg}
  refuse: weakening

- name: mass-too-weak
  origin: computed
  source: The mass has exactly 50 kgf/cm^2
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: none, sigma_c: 50 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg}
  refuse: R_c

- name: mass-just-strong-enough
  origin: computed
  source: The mass has just over 50 kgf/cm^2
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: none, sigma_c: 50.1 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg}
  expect: {R_c: 501 tf/m^2, P_design: 11.4419 tf/m^2}
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: junction-in-swelling-clay
  origin: computed
  source: Junctions are not sited in swelling rock
  member:
    {kind: mine.shaft, H: 400 m, R_1: 3.35 m, scheme: sequential, weakening: substantial, sigma_c: 430 kgf/cm^2,
     gamma: 2.55 tf/m^3, dip: 10 deg, rock: swelling_clay, z: 19.9 m}
  refuse: rock

- name: frozen-at-100
  origin: computed
  source: Clause 1.2
  member: {kind: mine.shaft, method: frozen, H: 100 m}
  expect: {v: 0, p_0: 100 tf/m^2, p_2: 0 tf/m^2, p_max: 100 tf/m^2, p_min: 100 tf/m^2, P_design: 100 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: frozen-at-100.1
  origin: computed
  source: Clause 1.2
  member: {kind: mine.shaft, method: frozen, H: 100.1 m}
  expect: {v: 0, p_0: 150 tf/m^2, p_2: 0 tf/m^2, p_max: 150 tf/m^2, p_min: 150 tf/m^2, P_design: 150 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: frozen-at-175
  origin: computed
  source: Clause 1.2
  member: {kind: mine.shaft, method: frozen, H: 175 m}
  expect: {v: 0, p_0: 150 tf/m^2, p_2: 0 tf/m^2, p_max: 150 tf/m^2, p_min: 150 tf/m^2, P_design: 150 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: frozen-at-175.1
  origin: computed
  source: Clause 1.2
  member: {kind: mine.shaft, method: frozen, H: 175.1 m}
  refuse: H

- name: frozen-strong-sandstone
  origin: computed
  source: Clause 1.2; the full head
  member: {kind: mine.shaft, method: frozen, H: 140 m, rock: wet_sandstone, sigma_c: 300.1 kgf/cm^2, H_w: 117 m}
  expect: {v: 0, p_0: 117 tf/m^2, p_2: 0 tf/m^2, p_max: 117 tf/m^2, p_min: 117 tf/m^2, P_design: 117 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: frozen-weak-sandstone
  origin: computed
  source: Clause 1.2; exactly 300 kgf/cm^2
  member: {kind: mine.shaft, method: frozen, H: 140 m, rock: wet_sandstone, sigma_c: 300 kgf/cm^2, H_w: 117 m}
  expect: {v: 0, p_0: 150 tf/m^2, p_2: 0 tf/m^2, p_max: 150 tf/m^2, p_min: 150 tf/m^2, P_design: 150 tf/m^2}
  absent: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, n, p_r, v_w]
  checks: {min_grade: not_applicable}
  verdict: computed
  warnings: []
  tolerance: 0.00002
