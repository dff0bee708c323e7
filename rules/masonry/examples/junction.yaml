- name: junction
  origin: computed
  source: Manual 7.19, 7.20
  member: {kind: masonry.junction, unit_1: silicate_brick, unit_2: ceramic_stone, mortar_grade: 50,
    storeys: [{height: 3.2 m, sigma_1: 0.90 MPa, sigma_2: 0.5 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}, {height: 3.2 m,
    sigma_1: 0.72 MPa, sigma_2: 0.4 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}, {height: 3.2 m, sigma_1: 0.54 MPa,
    sigma_2: 0.3 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}, {height: 3.2 m, sigma_1: 0.36 MPa, sigma_2: 0.2 MPa, R_1: 1.8 MPa,
    R_2: 1.5 MPa}, {height: 3.2 m, sigma_1: 0.18 MPa, sigma_2: 0.1 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}]}
  expect: {height: 16 m, delta_sh1: 4.8 mm, delta_1: 14.4 mm, delta_2: 2.4615 mm, delta: 11.938 mm, delta_u: 7.3333 mm}
  checks: {shortening: fail}

- name: junction-lowest
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], season: summer}
  expect: {height: 15 m, alpha_1: 450, alpha_2: 250, delta_sh1: 0 mm, delta_sh2: 4.5 mm, delta_1: 3.25193 mm,
    delta_2: 9.41545 mm, relief: 1, delta: 6.16352 mm, delta_u: 7 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.880504}
  verdict: pass
  tolerance: 0.00002

- name: junction-slab-edges-close
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 12 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], slab_edges: true, free_length: 7.5 m,
    season: winter}
  expect: {height: 19.3 m, alpha_1: 300, alpha_2: 170, delta_sh1: 0 mm, delta_sh2: 5.79 mm, delta_1: 6.6507 mm,
    delta_2: 15.6384 mm, relief: 1.5, delta: 5.99177 mm, delta_u: 8.43333 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.710487}
  verdict: pass
  tolerance: 0.00002

- name: junction-slab-edges-far
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: semidry_brick, unit_2: ceramic_stone, mortar_grade: 25,
    storeys: [{height: 14.8 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], slab_edges: true, free_length: 7.6 m,
    season: winter}
  expect: {height: 22.1 m, alpha_1: 170, alpha_2: 430, delta_sh1: 0 mm, delta_sh2: 0 mm, delta_1: 13.7737 mm,
    delta_2: 4.56796 mm, relief: 1.25, delta: 7.36458 mm, delta_u: 9.36667 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.786254}
  verdict: pass
  tolerance: 0.00002

- name: junction-antifreeze
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: silicate_brick, unit_2: hollow_clay_brick, mortar_grade: 25,
    storeys: [{height: 18.4 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], free_length: 6 m, season: winter_additives}
  expect: {height: 25.7 m, alpha_1: 250, alpha_2: 450, delta_sh1: 7.71 mm, delta_sh2: 0 mm, delta_1: 18.8572 mm,
    delta_2: 5.19351 mm, relief: 1, delta: 13.6637 mm, delta_u: 11.1333 mm}
  checks: {shortening: fail}
  utilization: {shortening: 1.22727}
  verdict: fail
  tolerance: 0.00002

- name: junction-tall
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: ceramic_stone, mortar_grade: 25,
    storeys: [{height: 23.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  expect: {height: 31 m, alpha_1: 450, alpha_2: 650, delta_sh1: 0 mm, delta_sh2: 0 mm, delta_1: 7.64959 mm,
    delta_2: 4.44001 mm, relief: 1, delta: 3.20958 mm, delta_u: 13.3333 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.240719}
  verdict: pass
  tolerance: 0.00002

- name: junction-past-the-table
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: semidry_brick, mortar_grade: 25,
    storeys: [{height: 33.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  expect: {height: 41 m, alpha_1: 450, alpha_2: 250, delta_sh1: 0 mm, delta_sh2: 0 mm, delta_1: 10.3981 mm,
    delta_2: 15.6869 mm, relief: 1, delta: 5.28875 mm, delta_u: 15 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.352584}
  verdict: pass
  tolerance: 0.00002

- name: junction-too-low
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 7.6 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  refuse: height
  checks: {shortening: undetermined}

- name: junction-weak-mortar
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: silicate_brick, mortar_grade: 10,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  refuse: mortar_grade

- name: junction-first-unit-not-covered
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: light_stone, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  refuse: unit_1
  checks: {shortening: undetermined}

- name: junction-second-unit-not-covered
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: large_ceramic_stone, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}]}
  refuse: unit_2
  checks: {shortening: undetermined}

- name: junction-sp15-no-relief
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: large_ceramic_stone, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], edition: sp15_2020, slab_edges: true}
  expect: {height: 15 m, alpha_1: 450, alpha_2: 650, delta_sh1: 0 mm, delta_sh2: 0 mm, delta_1: 3.25193 mm,
    delta_2: 1.89056 mm, relief: 1, delta: 1.36137 mm, delta_u: 7 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.194481}
  verdict: pass
  tolerance: 0.00002

- name: junction-sp15-cross-walls-close
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: large_ceramic_stone, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], edition: sp15_2020, free_length: 7.5 m,
    season: winter}
  expect: {height: 15 m, alpha_1: 430, alpha_2: 170, delta_sh1: 0 mm, delta_sh2: 4.5 mm, delta_1: 3.40318 mm,
    delta_2: 11.7286 mm, relief: 1.5, delta: 5.55028 mm, delta_u: 7 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.792898}
  verdict: pass
  tolerance: 0.00002

- name: junction-sp15-cross-walls-far
  origin: computed
  source: Manual 7.19 and 7.20
  member: {kind: masonry.junction, unit_1: clay_brick, unit_2: silicate_brick, mortar_grade: 25,
    storeys: [{height: 7.7 m, sigma_1: 0.47 MPa, sigma_2: 0.29 MPa, R_1: 1.9 MPa, R_2: 1.4 MPa}, {height: 7.3 m,
    sigma_1: 0.21 MPa, sigma_2: 0.13 MPa, R_1: 1.5 MPa, R_2: 1.1 MPa}], edition: sp15_2020, free_length: 7.6 m}
  expect: {height: 15 m, alpha_1: 450, alpha_2: 250, delta_sh1: 0 mm, delta_sh2: 4.5 mm, delta_1: 3.25193 mm,
    delta_2: 9.41545 mm, relief: 1.25, delta: 4.93082 mm, delta_u: 7 mm}
  checks: {shortening: pass}
  utilization: {shortening: 0.704403}
  verdict: pass
  tolerance: 0.00002
