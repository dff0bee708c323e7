- name: example-11-shares
  origin: printed
  source: Example 11, tables 15-17 (height 36 m as it computes; L_sum worked back from table 16)
  member: {kind: masonry.building, floors: precast_tied, height: 36 m, length: 66 m, storey_height: 2.8 m, w: 0.54 kPa,
    walls: [{delta: 1.62 1/m^2, L_sum: 9.58 m}, {I: 0.77 m^4, minor: true}, {I: 0.91 m^4, minor: true}, {I: 1.83 m^4,
    minor: true, count: 2}, {delta: 3.33 1/m^2, L_sum: 11.47 m}, {delta: 3.43 1/m^2, L_sum: 10.03 m}, {I: 1.1 m^4,
    minor: true, count: 4}, {delta: 1.87 1/m^2, L_sum: 20.93 m}, {I: 0.54 m^4, minor: true}, {delta: 4.48 1/m^2,
    minor: true}, {delta: 17.9 1/m^2, minor: true}, {delta: 2.42 1/m^2, L_sum: 29.04 m}, {delta: 8 1/m^2, minor: true},
    {delta: 2.4 1/m^2, L_sum: 11.31 m}, {delta: 0.95 1/m^2, L_sum: 6.3 m}, {delta: 1.87 1/m^2, L_sum: 22.25 m},
    {delta: 3.43 1/m^2, L_sum: 13.35 m}]}
  expect: {nu_1: 0.65, Q_storey: 100 kN, "walls[1].delta": 118.2 1/m^2, "walls[2].delta": 100 1/m^2,
    "walls[3].delta": 49.6 1/m^2, "walls[6].delta": 82.9 1/m^2, "walls[8].delta": 169 1/m^2, "walls[0].F": 0.124,
    "walls[4].F": 0.0604, "walls[7].F": 0.1077, "walls[14].F": 0.212, "walls[0].C": 0.106, "walls[11].C": 0.1312,
    "walls[15].C": 0.129, "walls[16].C": 0.0735, "walls[0].Q": 10.6 kN, "walls[4].Q": 6.96 kN, "walls[5].Q": 6.47 kN,
    "walls[7].Q": 12.55 kN, "walls[9].Q": 4.48 kN, "walls[12].Q": 2.51 kN, "walls[13].Q": 8.45 kN,
    "walls[14].Q": 15.47 kN}
  tolerance: 0.006

- name: building-scheme
  origin: computed
  source: Manual 7.4, 7.5, 7.24
  member: {kind: masonry.building, floors: precast, group: I, spacing: 36 m, height: 28 m, width: 12 m,
    storey_height: 3.3 m, w_0: 0.73 kPa, f_top: 20 mm}
  expect: {spacing_max: 32.13 m, scheme: elastic}
  checks: {drift: pass, drift_total: not_applicable}

- name: building-monolithic
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: monolithic, height: 27 m, length: 37.3 m, storey_height: 3.15 m, w: 0.57 kPa,
    walls: [{I: 61.3 m^4, l: 11.7 m, A: 5.9 m^2, K_shear: 1.7, L_sum: 9.4 m, count: 2}, {I: 4.3 m^4, l: 2.7 m,
    E_ratio: 0.8, L_sum: 23.5 m}, {I: 3.9 m^4, l: 2.71 m, A: 1.3 m^2, E_ratio: 1.3, minor: true, count: 3},
    {delta: 5.7 1/m^2, L_sum: 32.3 m}]}
  expect: {nu_1: 0.9, nu_2: 0.1, Q_storey: 66.9721 kN, C_total: 1.01226, "walls[0].delta": 1.15261 1/m^2,
    "walls[0].F": 0.384839, "walls[0].C": 0.358956, "walls[0].Q": 24.04 kN, "walls[1].delta": 14.8343 1/m^2,
    "walls[1].F": 0.0299017, "walls[1].C": 0.0584129, "walls[1].Q": 3.91204 kN, "walls[2].delta": 10.854 1/m^2,
    "walls[2].F": 0.0408669, "walls[2].C": 0.0408669, "walls[2].Q": 2.73694 kN, "walls[3].delta": 5.7 1/m^2,
    "walls[3].F": 0.0778195, "walls[3].C": 0.113335, "walls[3].Q": 7.5903 kN}
  absent: [spacing_max, scheme]
  checks: {drift: not_applicable, drift_total: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: building-timber
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: timber, height: 27 m, length: 37.3 m, storey_height: 3.15 m, w: 0.57 kPa,
    walls: [{I: 61.3 m^4, l: 11.7 m, A: 5.9 m^2, K_shear: 1.7, L_sum: 9.4 m, count: 2}, {I: 4.3 m^4, l: 2.7 m,
    E_ratio: 0.8, L_sum: 23.5 m}, {I: 3.9 m^4, l: 2.71 m, A: 1.3 m^2, E_ratio: 1.3, minor: true, count: 3},
    {delta: 5.7 1/m^2, L_sum: 32.3 m}]}
  expect: {nu_1: 0.1, nu_2: 0.9, Q_storey: 66.9721 kN, C_total: 1.11034, "walls[0].delta": 1.15261 1/m^2,
    "walls[0].F": 0.384839, "walls[0].C": 0.151889, "walls[0].Q": 10.1723 kN, "walls[1].delta": 14.8343 1/m^2,
    "walls[1].F": 0.0299017, "walls[1].C": 0.286502, "walls[1].Q": 19.1877 kN, "walls[2].delta": 10.854 1/m^2,
    "walls[2].F": 0.0408669, "walls[2].C": 0.0408669, "walls[2].Q": 2.73694 kN, "walls[3].delta": 5.7 1/m^2,
    "walls[3].F": 0.0778195, "walls[3].C": 0.39746, "walls[3].Q": 26.6188 kN}
  absent: [spacing_max, scheme]
  checks: {drift: not_applicable, drift_total: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: building-tied
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: precast_tied, height: 27 m, length: 37.3 m, storey_height: 3.15 m,
    w: 0.57 kPa, walls: [{I: 61.3 m^4, l: 11.7 m, A: 5.9 m^2, K_shear: 1.7, L_sum: 9.4 m, count: 2}, {I: 4.3 m^4,
    l: 2.7 m, E_ratio: 0.8, L_sum: 23.5 m}, {I: 3.9 m^4, l: 2.71 m, A: 1.3 m^2, E_ratio: 1.3, minor: true, count: 3},
    {delta: 5.7 1/m^2, L_sum: 32.3 m}]}
  expect: {nu_1: 0.65, nu_2: 0.35, Q_storey: 66.9721 kN, C_total: 1.04291, "walls[0].delta": 1.15261 1/m^2,
    "walls[0].F": 0.384839, "walls[0].C": 0.294247, "walls[0].Q": 19.7064 kN, "walls[1].delta": 14.8343 1/m^2,
    "walls[1].F": 0.0299017, "walls[1].C": 0.129691, "walls[1].Q": 8.68567 kN, "walls[2].delta": 10.854 1/m^2,
    "walls[2].F": 0.0408669, "walls[2].C": 0.0408669, "walls[2].Q": 2.73694 kN, "walls[3].delta": 5.7 1/m^2,
    "walls[3].F": 0.0778195, "walls[3].C": 0.202124, "walls[3].Q": 13.5367 kN}
  absent: [spacing_max, scheme]
  checks: {drift: not_applicable, drift_total: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: building-untied-with-a-given-share
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: precast, height: 27 m, length: 37.3 m, storey_height: 3.15 m, w: 0.57 kPa,
    walls: [{I: 61.3 m^4, l: 11.7 m, A: 5.9 m^2, K_shear: 1.7, L_sum: 9.4 m, count: 2}, {I: 4.3 m^4, l: 2.7 m,
    E_ratio: 0.8, L_sum: 23.5 m}, {I: 3.9 m^4, l: 2.71 m, A: 1.3 m^2, E_ratio: 1.3, minor: true, count: 3},
    {delta: 5.7 1/m^2, L_sum: 32.3 m}], nu_1: 0.37}
  expect: {nu_1: 0.37, nu_2: 0.63, Q_storey: 66.9721 kN, C_total: 1.07724, "walls[0].delta": 1.15261 1/m^2,
    "walls[0].F": 0.384839, "walls[0].C": 0.221774, "walls[0].Q": 14.8527 kN, "walls[1].delta": 14.8343 1/m^2,
    "walls[1].F": 0.0299017, "walls[1].C": 0.209522, "walls[1].Q": 14.0321 kN, "walls[2].delta": 10.854 1/m^2,
    "walls[2].F": 0.0408669, "walls[2].C": 0.0408669, "walls[2].Q": 2.73694 kN, "walls[3].delta": 5.7 1/m^2,
    "walls[3].F": 0.0778195, "walls[3].C": 0.301568, "walls[3].Q": 20.1967 kN}
  absent: [spacing_max, scheme]
  checks: {drift: not_applicable, drift_total: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: building-untied
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: precast, height: 27 m, length: 37.3 m, storey_height: 3.15 m, w: 0.57 kPa,
    walls: [{I: 61.3 m^4, l: 11.7 m, A: 5.9 m^2, K_shear: 1.7, L_sum: 9.4 m, count: 2}, {I: 4.3 m^4, l: 2.7 m,
    E_ratio: 0.8, L_sum: 23.5 m}, {I: 3.9 m^4, l: 2.71 m, A: 1.3 m^2, E_ratio: 1.3, minor: true, count: 3},
    {delta: 5.7 1/m^2, L_sum: 32.3 m}]}
  refuse: floors
  checks: {drift: not_applicable, drift_total: not_applicable}

- name: building-wind-alone
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, length: 37.3 m, storey_height: 3.15 m, w: 0.57 kPa}
  expect: {Q_storey: 66.9721 kN}
  absent: [spacing_max, scheme, nu_1, nu_2, C_total]
  checks: {drift: not_applicable, drift_total: not_applicable}
  verdict: computed
  tolerance: 0.00002

- name: building-sway-at-the-limits
  origin: computed
  source: Manual 7.24
  member: {kind: masonry.building, height: 45 m, f_top: 45 mm, f_total: 60 mm}
  absent: [spacing_max, scheme, nu_1, nu_2, Q_storey, C_total]
  checks: {drift: pass, drift_total: pass}
  utilization: {drift: 1, drift_total: 1}
  verdict: pass
  tolerance: 0.00002

- name: building-sway-past-the-limits
  origin: computed
  source: Manual 7.24
  member: {kind: masonry.building, height: 45 m, f_top: 45.1 mm, f_total: 60.1 mm}
  absent: [spacing_max, scheme, nu_1, nu_2, Q_storey, C_total]
  checks: {drift: fail, drift_total: fail}
  utilization: {drift: 1.00222, drift_total: 1.00167}
  verdict: fail
  tolerance: 0.00002

- name: building-monolithic-group-1
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 54 m, scheme: rigid}
  tolerance: 0.00002

- name: building-monolithic-group-2
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: II, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 42 m, scheme: rigid}
  tolerance: 0.00002

- name: building-monolithic-group-3
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: III, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 30 m, scheme: rigid}
  tolerance: 0.00002

- name: building-precast-group-1
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 42 m, scheme: rigid}
  tolerance: 0.00002

- name: building-precast-group-2
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast, group: II, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 36 m, scheme: rigid}
  tolerance: 0.00002

- name: building-precast-group-3
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast, group: III, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 24 m, scheme: elastic}
  tolerance: 0.00002

- name: building-dash
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast, group: IV, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  refuse: group
  checks: {drift: not_applicable, drift_total: not_applicable}

- name: building-timber-group-1
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: timber, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 30 m, scheme: rigid}
  tolerance: 0.00002

- name: building-timber-group-2
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: timber, group: II, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 24 m, scheme: elastic}
  tolerance: 0.00002

- name: building-timber-group-3
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: timber, group: III, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 18 m, scheme: elastic}
  tolerance: 0.00002

- name: building-timber-group-4
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: timber, group: IV, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 12 m, scheme: elastic}
  tolerance: 0.00002

- name: building-wind-69.9
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 69.9 kgf/m^2}
  expect: {spacing_max: 54 m, scheme: rigid}
  tolerance: 0.00002

- name: building-wind-70
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 70 kgf/m^2}
  expect: {spacing_max: 45.9 m, scheme: rigid}
  tolerance: 0.00002

- name: building-wind-84.9
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 84.9 kgf/m^2}
  expect: {spacing_max: 45.9 m, scheme: rigid}
  tolerance: 0.00002

- name: building-wind-85
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 85 kgf/m^2}
  expect: {spacing_max: 43.2 m, scheme: rigid}
  tolerance: 0.00002

- name: building-wind-99.9
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 99.9 kgf/m^2}
  expect: {spacing_max: 43.2 m, scheme: rigid}
  tolerance: 0.00002

- name: building-wind-100
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: precast_tied, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 100 kgf/m^2}
  expect: {spacing_max: 40.5 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-21.9
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 21.9 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 54 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-22
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 22 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 48.6 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-32
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 32 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 48.6 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-32.1
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 32.1 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 43.2 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-48
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 48 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 43.2 m, scheme: rigid}
  tolerance: 0.00002

- name: building-height-48.1
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 48.1 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 40.5 m, scheme: rigid}
  tolerance: 0.00002

- name: building-narrow
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 14 m, width: 5.9 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 48.2727 m, scheme: rigid}
  tolerance: 0.00002

- name: building-just-too-far-apart
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 54.1 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2}
  expect: {spacing_max: 54 m, scheme: elastic}
  tolerance: 0.00002

- name: building-braced
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 66 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2, wind_bracing: true}
  expect: {spacing_max: 54 m, scheme: rigid}
  tolerance: 0.00002

- name: building-light-roof
  origin: computed
  source: SNiP table 27
  member: {kind: masonry.building, floors: monolithic, group: I, spacing: 30 m, height: 14 m, width: 13.1 m,
    storey_height: 3.3 m, w_0: 45 kgf/m^2, wind_bracing: true, light_roof: true}
  expect: {spacing_max: 54 m, scheme: elastic}
  tolerance: 0.00002

- name: minor-walls-under-untied-floors
  origin: computed
  source: Manual 7.8
  member: {kind: masonry.building, floors: precast, height: 20 m, length: 30 m, storey_height: 3 m, w: 1 kPa,
    f_top: 1 mm, walls: [{I: 2 m^4, minor: true}]}
  refuse: floors
