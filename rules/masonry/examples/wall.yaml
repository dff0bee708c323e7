- name: partition
  origin: computed
  source: Manual 7.25
  member: {kind: masonry.wall, unit_grade: 75, mortar_grade: 50, wall_role: non_bearing, partition: true, h: 120 mm,
    height: 5.2 m, wall_length: 6 m, net_ratio: 0.85}
  expect: {group: I, beta_0: 25, k_beta: 1.548, beta_lim: 38.7, beta: 43.333, route: perimeter}
  checks: {height_ratio: pass}

- name: wall-floor-and-wind
  origin: computed
  source: SNiP 6.10 and 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.45 m, wall_length: 7.3 m,
    net_ratio: 0.63, P: 83 kN, seat: 125 mm, N_above: 410 kN, e_above: -65 mm, q: 1.35 kN/m}
  expect: {group: I, form: wall, beta_0: 25, k_p: 0.6, k_beta: 0.793725, beta_lim: 19.8431, h_red: 385 mm,
    beta: 8.96104, route: height, e_P: 150.833 mm, M_top: -14.1308 kN*m, e_0: -28.6629 mm, M_wind: 1.33903 kN*m}
  checks: {height_ratio: pass, storey_limit: not_applicable, wall_grades: not_applicable, wall_exposure: not_applicable,
    wall_life: not_applicable, diaphragms: not_applicable}
  utilization: {height_ratio: 0.451594}
  verdict: pass
  tolerance: 0.00002

- name: wall-aligned-with-the-wall-above
  origin: computed
  source: SNiP 6.10 and 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.45 m, P: 61 kN, seat: 110 mm,
    N_above: 275 kN}
  expect: {e_P: 155.833 mm, M_top: 9.50583 kN*m, e_0: 28.2912 mm}
  tolerance: 0.00002

- name: wall-top-storey
  origin: computed
  source: SNiP 6.10 and 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.45 m, P: 47 kN, seat: 240 mm,
    q: 1.7 kN/m, top_storey: true, mu: 0.05, top_free: true}
  expect: {group: I, form: wall, beta_0: 25, k_p: 0.6, k_beta: 0.8, beta_lim: 16.8, h_red: 385 mm, beta: 8.96104,
    route: height, e_P: 122.5 mm, M_top: 5.7575 kN*m, e_0: 122.5 mm, M_wind: 2.52928 kN*m}
  checks: {height_ratio: pass, storey_limit: not_applicable, wall_grades: not_applicable, wall_exposure: not_applicable,
    wall_life: not_applicable, diaphragms: not_applicable}
  utilization: {height_ratio: 0.533395}
  verdict: pass
  tolerance: 0.00002

- name: wall-length-2.5-storeys
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, wall_length: 8.5 m,
    mu: 0.049}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 385 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.353247}
  tolerance: 0.00002

- name: wall-length-over-2.5-storeys
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, wall_length: 8.51 m,
    wall_role: self_bearing}
  expect: {form: wall, k_p: 0.6, k_beta: 1.08, beta_lim: 27, h_red: 385 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.32708}
  tolerance: 0.00002

- name: wall-length-3.5-storeys
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 88 mm, height: 3.4 m, wall_length: 11.9 m,
    wall_role: non_bearing}
  expect: {form: wall, k_p: 0.6, k_beta: 1.62, beta_lim: 40.5, h_red: 88 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.953984}
  tolerance: 0.00002

- name: wall-length-over-3.5-storeys
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 190 mm, height: 3.4 m, wall_length: 11.91 m,
    wall_role: non_bearing, partition: true}
  expect: {form: wall, k_p: 0.6, k_beta: 1.152, beta_lim: 28.8, h_red: 190 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.621345}
  tolerance: 0.00002

- name: wall-many-openings
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, net_ratio: 0.3}
  expect: {form: wall, k_p: 0.6, k_beta: 0.6, beta_lim: 15, h_red: 385 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.588745}
  tolerance: 0.00002

- name: wall-rubble
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 620 mm, height: 3.4 m, unit: rubble,
    wall_length: 6 m}
  expect: {form: wall, k_p: 0.5, k_beta: 0.8, beta_lim: 17.6, h_red: 620 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.311584}
  tolerance: 0.00002

- name: wall-pilastered
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, i_gyr: 173 mm}
  expect: {form: wall, k_p: 0.6, k_beta: 0.8, beta_lim: 20, h_red: 605.5 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.28076}
  tolerance: 0.00002

- name: wall-round-pillar
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 770 mm, height: 3.4 m, round: true, mu: 0.1}
  expect: {form: pillar, k_p: 0.7, k_beta: 0.7, beta_lim: 17.5, h_red: 654.5 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.296846}
  tolerance: 0.00002

- name: wall-widest-pillar
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, b: 1155 mm}
  expect: {form: pillar, k_p: 0.6, k_beta: 0.6, beta_lim: 15, h_red: 385 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.588745}
  tolerance: 0.00002

- name: wall-narrowest-wall
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 385 mm, height: 3.4 m, b: 1156 mm}
  expect: {form: wall, k_p: 0.6, k_beta: 0.8, beta_lim: 20, h_red: 385 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.441558}
  tolerance: 0.00002

- name: wall-narrow-pier
  origin: computed
  source: SNiP 6.16-6.20
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 640 mm, height: 3.9 m, b: 250 mm, wall_length: 1 m}
  expect: {form: pillar, k_p: 0.6, k_beta: 0.6, beta_lim: 15, h_red: 250 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 1.04}
  tolerance: 0.00002

- name: wall-at-the-height-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 3 m, wall_length: 7 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: height}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 1}
  tolerance: 0.00002

- name: wall-past-the-height-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 3.01 m, wall_length: 7 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 1.00333}
  tolerance: 0.00002

- name: wall-too-high-with-no-cross-walls
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 2.5 m}
  expect: {form: wall, k_p: 0.6, k_beta: 0.8, beta_lim: 20, h_red: 120 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 1.04167}
  tolerance: 0.00002

- name: wall-short-and-high
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 7.3 m, wall_length: 2.3 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: length}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 0.766667}
  tolerance: 0.00002

- name: wall-at-the-length-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 7.3 m, wall_length: 3 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: length}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 1}
  tolerance: 0.00002

- name: wall-past-the-length-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 7.3 m, wall_length: 3.01 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 2.43333}
  tolerance: 0.00002

- name: wall-square-panel-at-the-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 4.5 m, wall_length: 4.5 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: perimeter}
  checks: {height_ratio: pass}
  utilization: {height_ratio: 1}
  tolerance: 0.00002

- name: wall-past-the-perimeter-limit
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 4.5 m, wall_length: 4.51 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 1.5}
  tolerance: 0.00002

- name: wall-higher-than-long
  origin: computed
  source: SNiP 6.19
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 120 mm, height: 3.91 m, wall_length: 3.9 m}
  expect: {form: wall, k_p: 0.6, k_beta: 1, beta_lim: 25, h_red: 120 mm, route: none}
  checks: {height_ratio: fail}
  utilization: {height_ratio: 1.30333}
  tolerance: 0.00002

- name: wall-pillar-brick-900
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 900 mm,
    unit: clay_brick}
  expect: {k_p: 0.75}
  tolerance: 0.00002

- name: wall-pillar-brick-899
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 899 mm,
    unit: clay_brick}
  expect: {k_p: 0.7}
  tolerance: 0.00002

- name: wall-pillar-brick-700
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 700 mm,
    unit: clay_brick}
  expect: {k_p: 0.7}
  tolerance: 0.00002

- name: wall-pillar-brick-699
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 699 mm,
    unit: clay_brick}
  expect: {k_p: 0.65}
  tolerance: 0.00002

- name: wall-pillar-brick-500
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 500 mm,
    unit: clay_brick}
  expect: {k_p: 0.65}
  tolerance: 0.00002

- name: wall-pillar-brick-499
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 499 mm,
    unit: clay_brick}
  expect: {k_p: 0.6}
  tolerance: 0.00002

- name: wall-pillar-rubble-900
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 900 mm, unit: rubble}
  expect: {k_p: 0.6}
  tolerance: 0.00002

- name: wall-pillar-rubble-700
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 700 mm, unit: rubble}
  expect: {k_p: 0.55}
  tolerance: 0.00002

- name: wall-pillar-rubble-500
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 500 mm, unit: rubble}
  expect: {k_p: 0.5}
  tolerance: 0.00002

- name: wall-pillar-rubble-499
  origin: computed
  source: SNiP table 30
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 1030 mm, height: 6.6 m, b: 499 mm, unit: rubble}
  expect: {k_p: 0.45}
  tolerance: 0.00002

- name: wall-grade-50-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 50, mortar_grade: 25}
  expect: {group: I, beta_0: 22, k_p: 0.65, beta_lim: 17.6}
  tolerance: 0.00002

- name: wall-grade-50-on-10
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 50, mortar_grade: 10}
  expect: {group: I, beta_0: 20, k_p: 0.65, beta_lim: 16}
  tolerance: 0.00002

- name: wall-grade-50-on-4
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 50, mortar_grade: 4}
  expect: {group: II, beta_0: 15, k_p: 0.65, beta_lim: 12}
  tolerance: 0.00002

- name: wall-grade-49-on-50
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 49, mortar_grade: 50}
  expect: {group: II, beta_0: 22, k_p: 0.65, beta_lim: 17.6}
  tolerance: 0.00002

- name: wall-grade-25-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 25, mortar_grade: 25}
  expect: {group: II, beta_0: 20, k_p: 0.65, beta_lim: 16}
  tolerance: 0.00002

- name: wall-grade-35-on-10
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 35, mortar_grade: 10}
  expect: {group: II, beta_0: 17, k_p: 0.65, beta_lim: 13.6}
  tolerance: 0.00002

- name: wall-grade-35-on-4
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 35, mortar_grade: 4}
  expect: {group: III, beta_0: 14, k_p: 0.65, beta_lim: 11.2}
  tolerance: 0.00002

- name: wall-grade-24-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 24, mortar_grade: 25}
  expect: {group: III, beta_0: 17, k_p: 0.65, beta_lim: 13.6}
  tolerance: 0.00002

- name: wall-grade-7-on-10
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 7, mortar_grade: 10}
  expect: {group: III, beta_0: 15, k_p: 0.65, beta_lim: 12}
  tolerance: 0.00002

- name: wall-grade-15-on-4
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 15, mortar_grade: 4}
  expect: {group: III, beta_0: 14, k_p: 0.65, beta_lim: 11.2}
  tolerance: 0.00002

- name: wall-grade-15-on-50
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 15, mortar_grade: 50}
  refuse: mortar_grade
  checks: {height_ratio: undetermined, storey_limit: not_applicable, wall_grades: not_applicable,
    wall_exposure: not_applicable, wall_life: not_applicable, diaphragms: not_applicable}

- name: wall-grade-6-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 6, mortar_grade: 25}
  refuse: unit_grade
  checks: {height_ratio: undetermined, storey_limit: not_applicable, wall_grades: not_applicable,
    wall_exposure: not_applicable, wall_life: not_applicable, diaphragms: not_applicable}

- name: wall-grade-100-on-2
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit_grade: 100, mortar_grade: 2}
  refuse: mortar_grade
  checks: {height_ratio: undetermined, storey_limit: not_applicable, wall_grades: not_applicable,
    wall_exposure: not_applicable, wall_life: not_applicable, diaphragms: not_applicable}

- name: wall-rubble-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit: rubble, mortar_grade: 25}
  expect: {group: III, beta_0: 17, k_p: 0.5, beta_lim: 10.88}
  tolerance: 0.00002

- name: wall-rubble-on-10
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit: rubble, mortar_grade: 10}
  expect: {group: III, beta_0: 15, k_p: 0.5, beta_lim: 9.6}
  tolerance: 0.00002

- name: wall-rubble-on-4
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, unit: rubble, mortar_grade: 4}
  expect: {group: IV, beta_0: 13, k_p: 0.5, beta_lim: 8.32}
  tolerance: 0.00002

- name: wall-given-group
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, group: IV, mortar_grade: 10}
  expect: {group: IV, beta_0: 14, k_p: 0.65, beta_lim: 11.2}
  tolerance: 0.00002

- name: wall-diaphragms-on-25
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, construction: light_a, diaphragm_spacing: 1 m,
    mortar_grade: 25}
  expect: {group: II, beta_0: 20, k_p: 0.65, beta_lim: 16}
  tolerance: 0.00002

- name: wall-diaphragms-on-10
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, construction: light_a, diaphragm_spacing: 1 m,
    mortar_grade: 10}
  refuse: mortar_grade
  checks: {height_ratio: undetermined, storey_limit: not_applicable, wall_grades: fail, wall_exposure: pass,
    wall_life: not_applicable, diaphragms: pass}

- name: wall-type-g-with-no-group
  origin: computed
  source: SNiP tables 26 and 28
  member: {kind: masonry.wall, h: 510 mm, height: 3.3 m, construction: light_g, unit_grade: 35, mortar_grade: 50,
    storeys: 3}
  refuse: group
  checks: {height_ratio: undetermined, storey_limit: pass, wall_grades: pass, wall_exposure: pass,
    wall_life: not_applicable, diaphragms: not_applicable}

- name: wall-four-storeys-on-weak-mortar
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 25, h: 420 mm, height: 3.1 m, storeys: 4, exposure: wet}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: not_applicable, wall_exposure: not_applicable,
    wall_life: not_applicable, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-five-storeys-on-weak-mortar
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 25, h: 420 mm, height: 3.1 m, storeys: 5}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: fail, wall_exposure: not_applicable, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-five-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 420 mm, height: 3.1 m, storeys: 5}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: pass, wall_exposure: not_applicable, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-5-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 25, mortar_grade: 50, h: 420 mm, height: 3.1 m, unit: cellular_block_a,
    storeys: 5, service_life: 50 year, exposure: humid}
  expect: {group: II}
  checks: {storey_limit: pass, wall_grades: pass, wall_exposure: pass, wall_life: pass, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-6-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 35, mortar_grade: 25, h: 420 mm, height: 3.1 m, unit: cellular_stone_a,
    storeys: 6, exposure: wet}
  expect: {group: II}
  checks: {storey_limit: fail, wall_grades: fail, wall_exposure: fail, wall_life: fail, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-9-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 25, mortar_grade: 50, h: 420 mm, height: 3.1 m, unit: cellular_stone_b,
    wall_role: self_bearing, storeys: 9, service_life: 25 year}
  expect: {group: II}
  checks: {storey_limit: pass, wall_grades: pass, wall_exposure: pass, wall_life: pass, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-10-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 24, mortar_grade: 50, h: 420 mm, height: 3.1 m, unit: cellular_block_b,
    group: II, wall_role: self_bearing, storeys: 10, service_life: 51 year}
  expect: {group: II}
  checks: {storey_limit: fail, wall_grades: fail, wall_exposure: pass, wall_life: fail, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-partition
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 25, mortar_grade: 25, h: 420 mm, height: 3.1 m, unit: cellular_stone_a,
    wall_role: non_bearing, service_life: 50 year}
  expect: {group: II}
  checks: {storey_limit: not_applicable, wall_grades: pass, wall_exposure: pass, wall_life: pass,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-too-weak
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 15, mortar_grade: 25, h: 420 mm, height: 3.1 m, unit: cellular_stone_a,
    storeys: 2, service_life: 50 year}
  expect: {group: III}
  checks: {storey_limit: pass, wall_grades: fail, wall_exposure: pass, wall_life: pass, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-cellular-with-no-storeys
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 25, mortar_grade: 25, h: 420 mm, height: 3.1 m, unit: cellular_stone_a,
    service_life: 50 year}
  refuse: storeys
  checks: {height_ratio: pass, storey_limit: undetermined, wall_grades: pass, wall_exposure: pass, wall_life: pass,
    diaphragms: not_applicable}

- name: wall-type-a
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: light_a,
    diaphragm_spacing: 1.2 m}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: pass, wall_exposure: pass, wall_life: not_applicable,
    diaphragms: pass}
  tolerance: 0.00002

- name: wall-type-a-with-no-spacing
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: light_a}
  refuse: diaphragm_spacing
  checks: {height_ratio: pass, storey_limit: not_applicable, wall_grades: pass, wall_exposure: pass,
    wall_life: not_applicable, diaphragms: undetermined}

- name: wall-type-b
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: light_b,
    diaphragm_spacing: 1.21 m, storeys: 4}
  expect: {group: I}
  checks: {storey_limit: pass, wall_grades: pass, wall_exposure: pass, wall_life: not_applicable, diaphragms: fail}
  tolerance: 0.00002

- name: wall-type-b-too-high
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 25, h: 420 mm, height: 3.1 m, construction: light_b,
    diaphragm_spacing: 0.9 m, storeys: 5}
  expect: {group: II}
  checks: {storey_limit: fail, wall_grades: fail, wall_exposure: pass, wall_life: not_applicable, diaphragms: pass}
  tolerance: 0.00002

- name: wall-type-v-wet
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 25, h: 420 mm, height: 3.1 m, construction: light_v,
    exposure: wet}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: not_applicable, wall_exposure: fail, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-type-g
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 25, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: light_g,
    group: I, unit: light_stone, storeys: 5}
  expect: {group: I}
  checks: {storey_limit: pass, wall_grades: pass, wall_exposure: pass, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-type-g-too-weak
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 24, mortar_grade: 25, h: 420 mm, height: 3.1 m, construction: light_g,
    group: II, unit: light_stone, storeys: 4}
  expect: {group: II}
  checks: {storey_limit: pass, wall_grades: fail, wall_exposure: pass, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-type-g-cellular
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 35, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: light_g,
    group: I, unit: cellular_stone_a, wall_role: self_bearing, storeys: 6, service_life: 50 year}
  expect: {group: I}
  checks: {storey_limit: fail, wall_grades: pass, wall_exposure: pass, wall_life: pass, diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-panel
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 75, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: panel}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: pass, wall_exposure: not_applicable, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-panel-of-weak-brick
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 74, mortar_grade: 50, h: 420 mm, height: 3.1 m, construction: panel}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: fail, wall_exposure: not_applicable, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-panel-on-weak-mortar
  origin: computed
  source: Manual 7.21-7.64
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 25, h: 420 mm, height: 3.1 m, construction: panel}
  expect: {group: I}
  checks: {storey_limit: not_applicable, wall_grades: fail, wall_exposure: not_applicable, wall_life: not_applicable,
    diaphragms: not_applicable}
  tolerance: 0.00002

- name: wall-sp15-dry
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: normal}
  checks: {wall_exposure: pass}

- name: wall-sp15-humid
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: humid}
  checks: {wall_exposure: fail}

- name: wall-sp15-humid-lined
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: semidry_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: humid, lining: vapour_barrier}
  checks: {wall_exposure: pass}

- name: wall-sp15-humid-partition
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: ceramic_stone, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: humid, partition: true}
  checks: {wall_exposure: pass}

- name: wall-sp15-wet
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: hollow_light_stone, unit_grade: 100, mortar_grade: 50,
    h: 380 mm, height: 3.1 m, exposure: wet, lining: vapour_barrier}
  checks: {wall_exposure: fail}

- name: wall-sp15-wet-waterproofed
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: cellular_stone_a, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: wet, lining: waterproofing, storeys: 2}
  checks: {wall_exposure: pass}

- name: wall-sp15-wet-clay-brick
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: wet}
  checks: {wall_exposure: not_applicable}

- name: wall-sp15-wet-lightweight
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: wet, lining: waterproofing, construction: light_v}
  checks: {wall_exposure: fail}

- name: wall-sp15-humid-lightweight
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: clay_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: humid, construction: light_v}
  checks: {wall_exposure: pass}

- name: wall-sp15-humid-lightweight-silicate
  origin: computed
  source: SP 15.13330.2020, 9.1
  member: {kind: masonry.wall, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 50, h: 380 mm,
    height: 3.1 m, exposure: humid, construction: light_v}
  checks: {wall_exposure: fail}

- name: wall-given-strength
  origin: computed
  source: SNiP 6.17
  member: {kind: masonry.wall, unit_grade: 100, mortar_grade: 50, R: 9 MPa, alpha: 1500, h: 380 mm, height: 3.3 m,
    P: 0 kN, seat: 120 mm, N_above: 90 kN, e_above: 25 mm, q: 0 kN/m}
  expect: {beta_lim: 20, beta: 8.68421, e_0: 25 mm, M_wind: 0 kN*m}
  verdict: pass
  warnings: [strength_unused, stiffness_unused]
  tolerance: 0.00002
