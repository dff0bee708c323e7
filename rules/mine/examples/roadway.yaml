# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.

- name: roadway-donbass
  origin: computed
  source: Tables 2.1-2.3
  member:
    {kind: mine.roadway, basin: donbass, H: 900 m, direction: along_strike, sigma_c: 450 kgf/cm^2, area: 14 m^2,
     lining: closed, p_capacity: 50 tf/m^2, x_concrete: 35 m}
  expect:
    {stability: unstable, p_normal_lo: 40 tf/m^2, p_normal_hi: 60 tf/m^2, p_side_lo: 30 tf/m^2, p_side_hi: 50 tf/m^2,
     zone_lo: 20 m, zone_hi: 30 m, u_roof_lo: 150 mm, u_roof_hi: 300 mm, u_side_lo: 100 mm, u_side_hi: 200 mm,
     P: 60 tf/m^2}
  absent: [sigma_max, c, P_0, P_1]
  checks: {lining_form: pass, concreting_lag: pass, resistance: fail}
  utilization: {concreting_lag: 0.857143, resistance: 1.2}
  verdict: fail
  warnings: [W10]
  tolerance: 0.00002

- name: roadway-elastic
  origin: computed
  source: Formulas 2.1, 2.3, 2.7
  member:
    {kind: mine.roadway, basin: other, H: 500 m, gamma: 2.5 tf/m^3, K_c: 2, sigma_y: 200 kgf/cm^2,
     sigma_m: 350 kgf/cm^2, sigma_c: 600 kgf/cm^2, r: 2.3 m, d: 0.3 m, x: 15 m, E_r: 1500000 tf/m^2, nu_r: 0.25,
     E_l: 2650000 tf/m^2, nu_l: 0.15, p_capacity: 90 tf/m^2}
  expect: {c: 1.15, sigma_max: 2500 tf/m^2, P_0: 10 tf/m^2, P_1: 66.5162 tf/m^2, P: 76.5162 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.85018}
  verdict: pass
  warnings: [W9]
  tolerance: 0.00002

- name: roadway-without-capacity
  origin: computed
  source: Tables 2.1, 2.2; the lining has the right form, but its resistance is not known
  member:
    {kind: mine.roadway, basin: donbass, H: 700 m, direction: across_strike, sigma_c: 550 kgf/cm^2, area: 10 m^2,
     lining: closed}
  expect:
    {stability: medium, p_normal_lo: 20 tf/m^2, p_normal_hi: 30 tf/m^2, p_side_lo: 10 tf/m^2, p_side_hi: 20 tf/m^2,
     P: 30 tf/m^2}
  absent: [zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo, u_side_hi, sigma_max, c, P_0, P_1]
  checks: {lining_form: pass, concreting_lag: not_applicable, resistance: undetermined}
  verdict: undetermined
  warnings: [W10]
  tolerance: 0.00002

- name: roadway-rock-that-does-not-flow
  origin: computed
  source: The overburden is below the stress at which flow starts
  member:
    {kind: mine.roadway, basin: other, behaviour: viscoplastic, H: 100 m, gamma: 2.2 tf/m^3, sigma_flow: 30 kgf/cm^2,
     p_capacity: 5 tf/m^2}
  refuse: sigma_flow

- name: along-300-m-400
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 300 m, sigma_c: 400 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-150-m-399
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 150 m, sigma_c: 399 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: along-150-m-500
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 150 m, sigma_c: 500 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-300-m-501
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 300 m, sigma_c: 501 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: along-600-m-500
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 600 m, sigma_c: 500 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-300.1-m-499
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 300.1 m, sigma_c: 499 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: along-300.1-m-700
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 300.1 m, sigma_c: 700 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-600-m-701
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 600 m, sigma_c: 701 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: along-800-m-600
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 800 m, sigma_c: 600 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-600.1-m-599
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 600.1 m, sigma_c: 599 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: along-600.1-m-800
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 600.1 m, sigma_c: 800 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-800-m-801
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 800 m, sigma_c: 801 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: along-1000-m-700
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1000 m, sigma_c: 700 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-800.1-m-699
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 800.1 m, sigma_c: 699 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: along-800.1-m-900
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 800.1 m, sigma_c: 900 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-1000-m-901
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1000 m, sigma_c: 901 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: along-1200-m-800
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1200 m, sigma_c: 800 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-1000.1-m-799
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1000.1 m, sigma_c: 799 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: along-1000.1-m-1000
  origin: computed
  source: Table 2.1 at its edges
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1000.1 m, sigma_c: 1000 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: along-1200-m-1001
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1200 m, sigma_c: 1001 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: across-300-m-200
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 300 m, sigma_c: 200 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-150-m-199
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 150 m, sigma_c: 199 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: across-150-m-400
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 150 m, sigma_c: 400 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-300-m-401
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 300 m, sigma_c: 401 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: across-600-m-300
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 600 m, sigma_c: 300 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-300.1-m-299
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 300.1 m, sigma_c: 299 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: across-300.1-m-500
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 300.1 m, sigma_c: 500 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-600-m-501
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 600 m, sigma_c: 501 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: across-800-m-400
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 800 m, sigma_c: 400 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-600.1-m-399
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 600.1 m, sigma_c: 399 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: across-600.1-m-700
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 600.1 m, sigma_c: 700 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-800-m-701
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 800 m, sigma_c: 701 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: across-1000-m-500
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1000 m, sigma_c: 500 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-800.1-m-499
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 800.1 m, sigma_c: 499 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: across-800.1-m-800
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 800.1 m, sigma_c: 800 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-1000-m-801
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1000 m, sigma_c: 801 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: across-1200-m-600
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1200 m, sigma_c: 600 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-1000.1-m-599
  origin: computed
  source: Table 2.1 at its edges
  member:
    {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1000.1 m, sigma_c: 599 kgf/cm^2, area: 9 m^2}
  expect: {stability: unstable}

- name: across-1000.1-m-900
  origin: computed
  source: Table 2.1 at its edges
  member:
    {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1000.1 m, sigma_c: 900 kgf/cm^2, area: 9 m^2}
  expect: {stability: medium}

- name: across-1200-m-901
  origin: computed
  source: Table 2.1 at its edges
  member: {kind: mine.roadway, basin: donbass, direction: across_strike, H: 1200 m, sigma_c: 901 kgf/cm^2, area: 9 m^2}
  expect: {stability: stable}

- name: section-6-rock-760
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 6 m^2, sigma_c: 760 kgf/cm^2,
     p_capacity: 20 tf/m^2, lining: open, x_concrete: 10 m}
  expect:
    {stability: stable, p_normal_lo: 5 tf/m^2, p_normal_hi: 20 tf/m^2, p_side_lo: 5 tf/m^2, p_side_hi: 10 tf/m^2,
     zone_lo: 5 m, zone_hi: 10 m, u_roof_lo: 0 mm, u_roof_hi: 50 mm, u_side_lo: 0 mm, u_side_hi: 30 mm, P: 20 tf/m^2}
  absent: [sigma_max, c, P_0, P_1]
  checks: {lining_form: not_applicable, concreting_lag: pass, resistance: pass}
  utilization: {concreting_lag: 1, resistance: 1}
  verdict: pass
  warnings: [W10]
  tolerance: 0.00002

- name: section-12-rock-610
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 12 m^2, sigma_c: 610 kgf/cm^2,
     p_capacity: 29.9 tf/m^2, lining: closed}
  expect:
    {stability: medium, p_normal_lo: 20 tf/m^2, p_normal_hi: 30 tf/m^2, p_side_lo: 10 tf/m^2, p_side_hi: 20 tf/m^2,
     P: 30 tf/m^2}
  absent: [zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo, u_side_hi, sigma_max, c, P_0, P_1]
  checks: {lining_form: pass, concreting_lag: not_applicable, resistance: fail}
  utilization: {resistance: 1.00334}
  verdict: fail
  warnings: [W10]
  tolerance: 0.00002

- name: section-11-rock-420
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 11 m^2, sigma_c: 420 kgf/cm^2,
     p_capacity: 47 tf/m^2, lining: closed, x_concrete: 19.9 m}
  expect:
    {stability: unstable, p_normal_lo: 30 tf/m^2, p_normal_hi: 40 tf/m^2, p_side_lo: 20 tf/m^2, p_side_hi: 30 tf/m^2,
     zone_lo: 15 m, zone_hi: 20 m, u_roof_lo: 100 mm, u_roof_hi: 150 mm, u_side_lo: 70 mm, u_side_hi: 100 mm,
     P: 40 tf/m^2}
  absent: [sigma_max, c, P_0, P_1]
  checks: {lining_form: pass, concreting_lag: fail, resistance: pass}
  utilization: {concreting_lag: 1.00503, resistance: 0.851064}
  verdict: fail
  warnings: [W10]
  tolerance: 0.00002

- name: section-12.1-rock-760
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 12.1 m^2, sigma_c: 760 kgf/cm^2,
     p_capacity: 37 tf/m^2, x_concrete: 23 m}
  expect:
    {stability: stable, p_normal_lo: 10 tf/m^2, p_normal_hi: 30 tf/m^2, p_side_lo: 10 tf/m^2, p_side_hi: 20 tf/m^2,
     zone_lo: 10 m, zone_hi: 15 m, u_roof_lo: 50 mm, u_roof_hi: 100 mm, u_side_lo: 30 mm, u_side_hi: 70 mm,
     P: 30 tf/m^2}
  absent: [sigma_max, c, P_0, P_1]
  checks: {lining_form: not_applicable, concreting_lag: pass, resistance: pass}
  utilization: {concreting_lag: 0.652174, resistance: 0.810811}
  verdict: pass
  warnings: [W10]
  tolerance: 0.00002

- name: section-18-rock-610
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 18 m^2, sigma_c: 610 kgf/cm^2,
     p_capacity: 47 tf/m^2, lining: closed, x_concrete: 40 m}
  expect:
    {stability: medium, p_normal_lo: 30 tf/m^2, p_normal_hi: 40 tf/m^2, p_side_lo: 20 tf/m^2, p_side_hi: 30 tf/m^2,
     P: 40 tf/m^2}
  absent: [zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo, u_side_hi, sigma_max, c, P_0, P_1]
  checks: {lining_form: pass, concreting_lag: undetermined, resistance: pass}
  utilization: {resistance: 0.851064}
  verdict: undetermined
  warnings: [W10]
  tolerance: 0.00002

- name: section-15-rock-420
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 15 m^2, sigma_c: 420 kgf/cm^2,
     p_capacity: 65 tf/m^2, lining: open}
  expect:
    {stability: unstable, p_normal_lo: 40 tf/m^2, p_normal_hi: 60 tf/m^2, p_side_lo: 30 tf/m^2, p_side_hi: 50 tf/m^2,
     zone_lo: 20 m, zone_hi: 30 m, u_roof_lo: 150 mm, u_roof_hi: 300 mm, u_side_lo: 100 mm, u_side_hi: 200 mm,
     P: 60 tf/m^2}
  absent: [sigma_max, c, P_0, P_1]
  checks: {lining_form: fail, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.923077}
  verdict: fail
  warnings: [W10]
  tolerance: 0.00002

- name: section-16-rock-610
  origin: computed
  source: Tables 2.2 and 2.3
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 16 m^2, sigma_c: 610 kgf/cm^2,
     p_capacity: 43 tf/m^2}
  expect:
    {stability: medium, p_normal_lo: 30 tf/m^2, p_normal_hi: 40 tf/m^2, p_side_lo: 20 tf/m^2, p_side_hi: 30 tf/m^2,
     P: 40 tf/m^2}
  absent: [zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo, u_side_hi, sigma_max, c, P_0, P_1]
  checks: {lining_form: undetermined, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.930233}
  verdict: undetermined
  warnings: [W10]
  tolerance: 0.00002

- name: section-too-small
  origin: computed
  source: The tables start at 6 m^2
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 5.9 m^2, sigma_c: 1100 kgf/cm^2,
     p_capacity: 70 tf/m^2}
  refuse: area

- name: section-too-large
  origin: computed
  source: The tables end at 18 m^2
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 520 m, area: 18.1 m^2, sigma_c: 1100 kgf/cm^2,
     p_capacity: 70 tf/m^2}
  refuse: area

- name: donbass-too-deep
  origin: computed
  source: The tables end at 1200 m
  member:
    {kind: mine.roadway, basin: donbass, direction: along_strike, H: 1200.1 m, area: 10 m^2, sigma_c: 1100 kgf/cm^2,
     p_capacity: 70 tf/m^2}
  refuse: H

- name: fluid-rock
  origin: computed
  source: Formula 2.4
  member: {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, behaviour: fluid}
  expect: {P_0: 0 tf/m^2, P_1: 1078 tf/m^2, P: 1078 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi, sigma_max, c]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: fail}
  utilization: {resistance: 12.6824}
  verdict: fail
  warnings: [W9]
  tolerance: 0.00002

- name: viscoplastic-rock
  origin: computed
  source: Viscous flow above a threshold
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, behaviour: viscoplastic,
     sigma_flow: 101.5 kgf/cm^2}
  expect: {P_0: 0 tf/m^2, P_1: 63 tf/m^2, P: 63 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi, sigma_max, c]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.741176}
  verdict: pass
  warnings: [W9]
  tolerance: 0.00002

- name: viscoplastic-at-the-threshold
  origin: computed
  source: The overburden just equals the threshold
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, behaviour: viscoplastic,
     sigma_flow: 1078 tf/m^2}
  refuse: sigma_flow

- name: at-the-elastic-limit
  origin: computed
  source: Formulas 2.2, 2.5 and 2.6
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 2695 tf/m^2, sigma_m: 2695 tf/m^2, sigma_c: 520 kgf/cm^2, r: 2.15 m, d: 0.27 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17, alpha: 0.13 1/m}
  expect: {c: 1.14362, sigma_max: 2695 tf/m^2, P_0: 0 tf/m^2, P_1: 30.1993 tf/m^2, P: 30.1993 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.355286}
  verdict: pass
  warnings: [W9]
  tolerance: 0.00002

- name: past-the-elastic-limit
  origin: computed
  source: Formula 2.7 at both its edges
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 2694 tf/m^2, sigma_m: 2695 tf/m^2, sigma_c: 520 kgf/cm^2, r: 2.15 m, d: 0.27 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17}
  expect: {c: 1.14362, sigma_max: 2695 tf/m^2, P_0: 10 tf/m^2, P_1: 50.2906 tf/m^2, P: 60.2906 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: pass}
  utilization: {resistance: 0.709301}
  verdict: pass
  warnings: [W9]
  tolerance: 0.00002

- name: broken-zone
  origin: computed
  source: The stress is just above the strength of the mass
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 180 kgf/cm^2, sigma_m: 2694 tf/m^2, sigma_c: 2696 tf/m^2, r: 2.15 m, d: 0.27 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17}
  expect: {c: 1.14362, sigma_max: 2695 tf/m^2, P_0: 40 tf/m^2, P_1: 50.2906 tf/m^2, P: 90.2906 tf/m^2}
  absent:
    [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
     u_side_hi]
  checks: {lining_form: not_applicable, concreting_lag: not_applicable, resistance: fail}
  utilization: {resistance: 1.06224}
  verdict: fail
  warnings: [W9]
  tolerance: 0.00002

- name: stress-reaches-the-sample
  origin: computed
  source: The document has no such case
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 180 kgf/cm^2, sigma_m: 230 kgf/cm^2, sigma_c: 2695 tf/m^2, r: 2.15 m, d: 0.27 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17}
  refuse: sigma_max

- name: lining-fills-the-roadway
  origin: computed
  source: The thickness equals the radius
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 180 kgf/cm^2, sigma_m: 230 kgf/cm^2, sigma_c: 520 kgf/cm^2, r: 2.15 m, d: 2.15 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17}
  refuse: d

- name: limits-out-of-order
  origin: computed
  source: The elastic limit is above the strength of the mass
  member:
    {kind: mine.roadway, basin: other, H: 440 m, gamma: 2.45 tf/m^3, p_capacity: 85 tf/m^2, K_c: 2.5,
     sigma_y: 2695 tf/m^2, sigma_m: 230 kgf/cm^2, sigma_c: 520 kgf/cm^2, r: 2.15 m, d: 0.27 m, x: 17 m,
     E_r: 1350000 tf/m^2, nu_r: 0.28, E_l: 2650000 tf/m^2, nu_l: 0.17}
  refuse: sigma_y
