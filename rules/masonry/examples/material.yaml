# Members across the branches, then on and just past each threshold.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: material-1
  origin: computed
  source: Masonry of ceramic stone
  member: {kind: masonry.material, edition: sp15_2020, unit: ceramic_stone, unit_grade: 50, mortar_grade: 75,
    void_percent: 25, grade_test: mortar_capped, damp_base: true, sigma: 1.64 MPa, R_1: 20.4 MPa, R_2: 0.17 MPa,
    R_1b: 1.7 MPa, mortar_age: 14.6 day, curing_temperature: 13 degC, cement: slag, density_row: solid_brick}
  expect: {R_table: 1.1 MPa, gamma_c: 0.8, R: 0.88 MPa, k: 2, R_u: 1.76 MPa, alpha: 1200, E_init: 2112 MPa,
    E_strength: 1056 MPa, E_stiffness: 1689.6 MPa, G: 844.8 MPa, nu: 1.8, poisson: 0.2, eps: 0.00172152,
    E_tan: 322.909 MPa, A_constr: 0.24, gamma_mortar: 0.860294, R_u_mean: 1.44247 MPa, mortar_percent: 65.54,
    density: 1800 kg/m^3}
  absent: [eps_long]
  verdict: computed
  tolerance: 0.00002

- name: material-2
  origin: computed
  source: Masonry of clay brick
  member: {kind: masonry.material, unit: clay_brick, unit_grade: 125, mortar_grade: 2, mortar_type: hard_cement,
    course_height: 215 mm, R: 1.37 MPa, sigma: 0.48 MPa, density_row: limestone_rubble}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 350, E_init: 959 MPa, E_strength: 479.5 MPa, E_stiffness: 767.2 MPa,
    G: 383.6 MPa, nu: 2.2, eps: 0.000545188, E_tan: 806.273 MPa, eps_long: 0.00110115, density: 2100 kg/m^3}
  absent: [A_constr, gamma_mortar, R_u_mean, R_table, gamma_c, mortar_percent]
  verdict: computed
  tolerance: 0.00002

- name: material-3
  origin: computed
  source: Masonry of silicate brick
  member: {kind: masonry.material, edition: sp15_2020, unit: silicate_brick, unit_grade: 100, mortar_grade: 2,
    mortar_type: plasticised_cement, gamma_other: 1.05, grade_test: factory_ground, damp_base: true, sigma: 0.48 MPa,
    R_1: 15.2 MPa, R_2: 4.3 MPa, density_row: ceramic_stone_1300}
  expect: {R_table: 0.8 MPa, gamma_c: 0.84, R: 0.672 MPa, k: 2, R_u: 1.344 MPa, alpha: 350, E_init: 470.4 MPa,
    E_strength: 235.2 MPa, E_stiffness: 376.32 MPa, G: 188.16 MPa, nu: 3, poisson: 0.2, eps: 0.00123377,
    E_tan: 317.673 MPa, eps_long: 0.00306122, A_constr: 0.432205, gamma_mortar: 1, R_u_mean: 3.59316 MPa,
    density: 1380 kg/m^3}
  absent: [mortar_percent]
  verdict: computed
  tolerance: 0.00002

- name: material-4
  origin: computed
  source: Masonry of heavy stone
  member: {kind: masonry.material, edition: sp15_2020, unit: heavy_stone, unit_grade: 100, mortar_grade: 200,
    mortar_type: young_lime, alpha: 870, unit_height: 88 mm, damp_base: true, sigma: 1.17 MPa, R_1: 8.4 MPa,
    R_2: 0.17 MPa, mortar_age: 15.2 day, curing_temperature: 23 degC, density_row: ceramic_stone_1450}
  expect: {R_table: 2.5 MPa, gamma_c: 0.88, R: 2.2 MPa, k: 2, R_u: 4.4 MPa, alpha: 870, E_init: 3828 MPa,
    E_strength: 1914 MPa, E_stiffness: 3062.4 MPa, G: 1531.2 MPa, nu: 2.8, poisson: 0.2, eps: 0.00034988,
    E_tan: 2902.64 MPa, eps_long: 0.000855799, A_constr: 0.572765, gamma_mortar: 0.938609, R_u_mean: 1.98186 MPa,
    mortar_percent: 84.9543, density: 1500 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-5
  origin: computed
  source: Masonry of rubble
  member: {kind: masonry.material, unit: rubble, unit_grade: 50, mortar_grade: 4, aged: true, gamma_other: 1.05,
    R: 1.37 MPa, horizontal_voids: upright, sigma: 0.85 MPa, R_1: 8.0 MPa, R_2: 0.17 MPa,
    density_row: hollow_brick_1450}
  expect: {R: 1.37 MPa, k: 2.5, R_u: 3.425 MPa, alpha: 750, E_init: 2568.75 MPa, E_strength: 1284.38 MPa,
    E_stiffness: 2055 MPa, G: 1027.5 MPa, eps: 0.000375004, E_tan: 1989.2 MPa, A_constr: 0.201167,
    gamma_mortar: 0.640306, R_u_mean: 0.239701 MPa, density: 1550 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-6
  origin: computed
  source: Masonry of hollow clay brick
  member: {kind: masonry.material, edition: sp15_2020, unit: hollow_clay_brick, unit_grade: 250, mortar_grade: 200,
    gamma_other: 0.85, horizontal_voids: flat, void_percent: 42, grade_test: ground, unit_height: 88 mm,
    sigma: 1.49 MPa, R_1: 12.2 MPa, R_2: 4.3 MPa}
  expect: {R_table: 3.6 MPa, gamma_c: 0.5049, R: 1.81764 MPa, k: 2, R_u: 3.63528 MPa, alpha: 1000, E_init: 3635.28 MPa,
    E_strength: 1817.64 MPa, E_stiffness: 2908.22 MPa, G: 1454.11 MPa, nu: 2.2, poisson: 0.2, eps: 0.000512807,
    E_tan: 2280.73 MPa, eps_long: 0.000901719, A_constr: 0.450418, gamma_mortar: 1, R_u_mean: 3.18734 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-7
  origin: computed
  source: Masonry of natural light stone
  member: {kind: masonry.material, unit: natural_light_stone, unit_grade: 75, mortar_grade: 50, mortar_type: light,
    course_height: 90 mm, sigma: 0.37 MPa, R_1: 15.0 MPa, R_2: 0.17 MPa, density_row: filled_stone_1600}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, k: 2, R_u: 3.4 MPa, alpha: 700, E_init: 2380 MPa,
    E_strength: 1190 MPa, E_stiffness: 1904 MPa, G: 952 MPa, eps: 0.0001637, E_tan: 2144.55 MPa, A_constr: 0.51373,
    gamma_mortar: 0.885638, R_u_mean: 2.95426 MPa, density: 1420 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-8
  origin: computed
  source: Masonry of cellular stone a
  member: {kind: masonry.material, unit: cellular_stone_a, unit_grade: 100, mortar_grade: 50, sigma: 1.89 MPa,
    density_row: slotted_stone_1400}
  expect: {R_table: 2 MPa, gamma_c: 0.8, R: 1.6 MPa, k: 2.25, R_u: 3.6 MPa, alpha: 750, E_init: 2700 MPa,
    E_strength: 1350 MPa, E_stiffness: 2160 MPa, G: 1080 MPa, nu: 3.5, eps: 0.00095142, E_tan: 1411.36 MPa,
    density: 1100 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-9
  origin: computed
  source: Masonry of light stone
  member: {kind: masonry.material, edition: sp15_2020, unit: light_stone, unit_grade: 600, mortar_grade: 0,
    unit_height: 71 mm, damp_base: true, mortar_age: 7.9 day, curing_temperature: 14 degC,
    density_row: filled_stone_1400}
  expect: {R_table: 5 MPa, gamma_c: 0.8, R: 4 MPa, k: 2, R_u: 8 MPa, alpha: 200, E_init: 1600 MPa, E_strength: 800 MPa,
    E_stiffness: 1280 MPa, G: 640 MPa, nu: 3, poisson: 0.2, mortar_percent: 48.3, density: 1300 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-10
  origin: computed
  source: Masonry of cellular block a
  member: {kind: masonry.material, unit: cellular_block_a, unit_grade: 150, mortar_grade: 0, horizontal_voids: upright,
    sigma: 1.35 MPa, mortar_age: 4.0 day, curing_temperature: 33 degC, density_row: heavy_block}
  expect: {R_table: 2.4 MPa, gamma_c: 0.64, R: 1.536 MPa, k: 2.5, R_u: 3.84 MPa, alpha: 350, E_init: 1344 MPa,
    E_strength: 672 MPa, E_stiffness: 1075.2 MPa, G: 537.6 MPa, nu: 3.5, eps: 0.00121024, E_tan: 914.455 MPa,
    eps_long: 0.00351562, mortar_percent: 60.4, density: 2400 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-11
  origin: computed
  source: Masonry of soft stone low
  member: {kind: masonry.material, unit: soft_stone_low, unit_grade: 25, mortar_grade: 4, alpha: 870,
    density_row: hollow_brick_1300}
  expect: {R_table: 0.35 MPa, gamma_c: 1, R: 0.35 MPa, k: 2, R_u: 0.7 MPa, alpha: 870, E_init: 609 MPa,
    E_strength: 304.5 MPa, E_stiffness: 487.2 MPa, G: 243.6 MPa, density: 1400 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-12
  origin: computed
  source: Masonry of heavy block
  member: {kind: masonry.material, unit: heavy_block, unit_grade: 25, mortar_grade: 25, mortar_type: young_lime,
    course_height: 80 mm, R: 1.37 MPa, alpha: 870, mortar_age: 6.6 day, curing_temperature: 3 degC,
    density_row: slotted_stone_1600}
  expect: {R: 1.37 MPa, k: 2, R_u: 2.74 MPa, alpha: 870, E_init: 2383.8 MPa, E_strength: 1191.9 MPa,
    E_stiffness: 1907.04 MPa, G: 953.52 MPa, nu: 2.8, mortar_percent: 19.88, density: 1230 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-13
  origin: computed
  source: Masonry of silicate stone
  member: {kind: masonry.material, edition: sp15_2020, unit: silicate_stone, unit_grade: 125, mortar_grade: 50,
    alpha: 1700, void_percent: 18, unit_height: 88 mm, sigma: 0.70 MPa, R_1: 18.0 MPa, R_2: 0.17 MPa,
    mortar_age: 6.8 day, curing_temperature: 27 degC}
  expect: {R_table: 1.7 MPa, gamma_c: 1, R: 1.7 MPa, k: 2, R_u: 3.4 MPa, alpha: 1700, E_init: 5780 MPa,
    E_strength: 2890 MPa, E_stiffness: 4624 MPa, G: 2312 MPa, nu: 3, poisson: 0.2, eps: 0.000134089, E_tan: 4698.18 MPa,
    eps_long: 0.000363322, A_constr: 0.41967, gamma_mortar: 0.870283, R_u_mean: 2.25931 MPa, mortar_percent: 66.16}
  verdict: computed
  tolerance: 0.00002

- name: material-14
  origin: computed
  source: Masonry of light block
  member: {kind: masonry.material, edition: sp15_2020, unit: light_block, unit_grade: 300, mortar_grade: 25,
    sigma: 1.74 MPa, R_1: 8.0 MPa, R_2: 4.3 MPa, mortar_age: 22.0 day, curing_temperature: 10 degC}
  expect: {R_table: 6.2 MPa, gamma_c: 1, R: 6.2 MPa, k: 2, R_u: 12.4 MPa, alpha: 1000, E_init: 12400 MPa,
    E_strength: 6200 MPa, E_stiffness: 9920 MPa, G: 4960 MPa, nu: 3, poisson: 0.2, eps: 0.000150115,
    E_tan: 10818.2 MPa, eps_long: 0.000420968, A_constr: 0.8, gamma_mortar: 1, R_u_mean: 5.38725 MPa,
    mortar_percent: 75.2857}
  verdict: computed
  tolerance: 0.00002

- name: material-15
  origin: computed
  source: Masonry of natural heavy stone
  member: {kind: masonry.material, unit: natural_heavy_stone, unit_grade: 15, mortar_grade: 25, course_height: 1190 mm,
    sigma: 0.37 MPa}
  expect: {R_table: 0.5 MPa, gamma_c: 1.1, R: 0.55 MPa, k: 2, R_u: 1.1 MPa, alpha: 1500, E_init: 1650 MPa,
    E_strength: 825 MPa, E_stiffness: 1320 MPa, G: 660 MPa, eps: 0.000267647, E_tan: 1145.45 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-16
  origin: computed
  source: Masonry of hollow heavy stone
  member: {kind: masonry.material, edition: sp15_2020, unit: hollow_heavy_stone, unit_grade: 100, mortar_grade: 100,
    aged: true, void_percent: 25, unit_height: 71 mm, damp_base: true, sigma: 1.36 MPa, R_1: 5.2 MPa, R_2: 0.17 MPa,
    R_1b: 1.7 MPa, mortar_age: 8.4 day, curing_temperature: 24 degC}
  expect: {R_table: 2 MPa, gamma_c: 1.012, R: 2.024 MPa, k: 2, R_u: 4.048 MPa, alpha: 1500, E_init: 6072 MPa,
    E_strength: 3036 MPa, E_stiffness: 4857.6 MPa, G: 2428.8 MPa, nu: 2.8, poisson: 0.2, eps: 0.000267268,
    E_tan: 4217.45 MPa, eps_long: 0.000627141, A_constr: 0.594175, gamma_mortar: 0.982664, R_u_mean: 1.59651 MPa,
    mortar_percent: 67.52}
  verdict: computed
  tolerance: 0.00002

- name: material-17
  origin: computed
  source: Masonry of vibro brick
  member: {kind: masonry.material, unit: vibro_brick, unit_grade: 100, mortar_grade: 75, gamma_other: 1.05,
    course_height: 1190 mm, mortar_age: 19.7 day, curing_temperature: 1 degC}
  expect: {R_table: 2.6 MPa, gamma_c: 1.05, R: 2.73 MPa, k: 2, R_u: 5.46 MPa, alpha: 1000, E_init: 5460 MPa,
    E_strength: 2730 MPa, E_stiffness: 4368 MPa, G: 2184 MPa, nu: 2.2, mortar_percent: 43.0829}
  verdict: computed
  tolerance: 0.00002

- name: material-18
  origin: computed
  source: Masonry of soft stone high
  member: {kind: masonry.material, unit: soft_stone_high, unit_grade: 10, mortar_grade: 25, R_1: 18.7 MPa, R_2: 0.6 MPa}
  expect: {R_table: 0.38 MPa, gamma_c: 1, R: 0.38 MPa, k: 2, R_u: 0.76 MPa, alpha: 1000, E_init: 760 MPa,
    E_strength: 380 MPa, E_stiffness: 608 MPa, G: 304 MPa, A_constr: 0.495446, gamma_mortar: 0.981006,
    R_u_mean: 4.77512 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-19
  origin: computed
  source: Masonry of semidry brick
  member: {kind: masonry.material, unit: semidry_brick, unit_grade: 35, mortar_grade: 75, course_height: 1000 mm,
    R_1: 24.2 MPa, R_2: 0.17 MPa, R_1b: 1.7 MPa}
  expect: {R_table: 0.9 MPa, gamma_c: 1, R: 0.9 MPa, k: 2, R_u: 1.8 MPa, alpha: 500, E_init: 900 MPa,
    E_strength: 450 MPa, E_stiffness: 720 MPa, G: 360 MPa, nu: 2.2, A_constr: 0.208874, gamma_mortar: 0.847477,
    R_u_mean: 1.46098 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-20
  origin: computed
  source: Masonry of hollow light stone
  member: {kind: masonry.material, unit: hollow_light_stone, unit_grade: 200, mortar_grade: 50, mortar_type: young_lime,
    aged: true, sigma: 1.06 MPa, R_1: 15.3 MPa, R_2: 0.17 MPa, mortar_age: 5.2 day, curing_temperature: 38 degC,
    density_row: heavy_block}
  expect: {R_table: 3 MPa, gamma_c: 1.15, R: 3.45 MPa, k: 2, R_u: 6.9 MPa, alpha: 1000, E_init: 6900 MPa,
    E_strength: 3450 MPa, E_stiffness: 5520 MPa, G: 2760 MPa, nu: 3, eps: 0.000165467, E_tan: 5936.36 MPa,
    eps_long: 0.00046087, A_constr: 0.474068, gamma_mortar: 0.883929, R_u_mean: 2.77437 MPa, mortar_percent: 75.7,
    density: 2400 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-21
  origin: computed
  source: Masonry of cellular block b
  member: {kind: masonry.material, unit: cellular_block_b, unit_grade: 500, mortar_grade: 0, mortar_type: hard_cement,
    sigma: 0.63 MPa, mortar_age: 22.4 day, curing_temperature: 12 degC}
  expect: {R_table: 6.3 MPa, gamma_c: 0.7, R: 4.41 MPa, k: 2.25, R_u: 9.9225 MPa, alpha: 350, E_init: 3472.87 MPa,
    E_strength: 1736.44 MPa, E_stiffness: 2778.3 MPa, G: 1389.15 MPa, nu: 4, eps: 0.000186852, E_tan: 3272.42 MPa,
    eps_long: 0.000725624, mortar_percent: 80.36}
  verdict: computed
  tolerance: 0.00002

- name: material-22
  origin: computed
  source: Masonry of cellular stone b
  member: {kind: masonry.material, unit: cellular_stone_b, unit_grade: 300, mortar_grade: 150, gamma_other: 0.85,
    sigma: 0.78 MPa, R_1: 7.6 MPa, R_2: 0.17 MPa}
  expect: {R_table: 4.9 MPa, gamma_c: 0.595, R: 2.9155 MPa, k: 2.25, R_u: 6.55988 MPa, alpha: 500, E_init: 3279.94 MPa,
    E_strength: 1639.97 MPa, E_stiffness: 2623.95 MPa, G: 1311.98 MPa, nu: 4, eps: 0.000251671, E_tan: 2925.39 MPa,
    eps_long: 0.000951238, A_constr: 0.584365, gamma_mortar: 0.947981, R_u_mean: 2.18073 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-binder-1
  origin: computed
  source: The kind of mortar counts from grade 4 to 50
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 75, mortar_type: young_lime}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-binder-2
  origin: computed
  source: The kind of mortar counts from grade 4 to 50
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, mortar_type: young_lime}
  expect: {gamma_c: 0.85}
  verdict: computed
  tolerance: 0.00002

- name: material-binder-3
  origin: computed
  source: The kind of mortar counts from grade 4 to 50
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 4, mortar_type: plasticised_cement}
  expect: {gamma_c: 0.9}
  verdict: computed
  tolerance: 0.00002

- name: material-binder-4
  origin: computed
  source: The kind of mortar counts from grade 4 to 50
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 2, mortar_type: young_lime}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-binder-5
  origin: computed
  source: The kind of mortar counts from grade 4 to 50
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, mortar_type: young_lime, unit: heavy_stone}
  expect: {gamma_c: 1.1}
  verdict: computed
  tolerance: 0.00002

- name: material-silicate-stones-1
  origin: computed
  source: Hollow silicate stones on weak mortar
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 25, unit: silicate_stone}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-silicate-stones-2
  origin: computed
  source: Hollow silicate stones on weak mortar
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 10, unit: silicate_stone}
  expect: {gamma_c: 0.9}
  verdict: computed
  tolerance: 0.00002

- name: material-silicate-stones-3
  origin: computed
  source: Hollow silicate stones on weak mortar
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 4, unit: silicate_stone}
  expect: {gamma_c: 0.85}
  verdict: computed
  tolerance: 0.00002

- name: material-silicate-stones-4
  origin: computed
  source: Hollow silicate stones on weak mortar
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 2, unit: silicate_stone}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-tall-blocks-1
  origin: computed
  source: Blocks about 1000 mm high
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, unit: light_block, course_height: 1000 mm}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-tall-blocks-2
  origin: computed
  source: Blocks about 1000 mm high
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, unit: light_block, course_height: 1001 mm}
  expect: {gamma_c: 1.1}
  verdict: computed
  tolerance: 0.00002

- name: material-tall-blocks-3
  origin: computed
  source: Blocks about 1000 mm high
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, unit: light_stone, course_height: 1200 mm}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-stress-1
  origin: computed
  source: Stresses about half the mean strength, and about all of it
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, sigma: 1.5 MPa}
  expect: {eps: 0.000666749, E_tan: 1636.36 MPa, eps_long: 0.0011}
  verdict: computed
  tolerance: 0.00002

- name: material-stress-2
  origin: computed
  source: Stresses about half the mean strength, and about all of it
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, sigma: 1.501 MPa}
  expect: {eps: 0.000667361, E_tan: 1635.45 MPa}
  absent: [eps_long]
  verdict: computed
  tolerance: 0.00002

- name: material-stress-3
  origin: computed
  source: Stresses about half the mean strength, and about all of it
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, sigma: 3 MPa}
  expect: {eps: 0.00263768, E_tan: 272.727 MPa}
  absent: [eps_long]
  verdict: computed
  tolerance: 0.00002

- name: material-stress-4
  origin: computed
  source: Stresses about half the mean strength, and about all of it
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, sigma: 3.001 MPa}
  refuse: sigma

- name: material-tests-only-1
  origin: computed
  source: Mean strength needs no grades
  member: {kind: masonry.material, R_1: 12.5 MPa, R_2: 0.3 MPa}
  expect: {A_constr: 0.4483, gamma_mortar: 0.954545, R_u_mean: 1.92017 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-tests-only-2
  origin: computed
  source: Mean strength needs no grades
  member: {kind: masonry.material, R_1: 12.5 MPa, R_2: 0.3 MPa, unit: rubble}
  expect: {A_constr: 0.179146, gamma_mortar: 0.671875, R_u_mean: 0.356038 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-tests-only-3
  origin: computed
  source: Mean strength needs no grades
  member: {kind: masonry.material, R_1: 12.5 MPa, R_2: 0.3 MPa, unit: heavy_block}
  expect: {A_constr: 0.9, gamma_mortar: 0.954545, R_u_mean: 7.64095 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-tests-only-4
  origin: computed
  source: Mean strength needs no grades
  member: {kind: masonry.material, R_1: 12.5 MPa, R_2: 0.3 MPa, unit: light_block}
  expect: {A_constr: 0.8, gamma_mortar: 0.954545, R_u_mean: 6.79196 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-tests-only-5
  origin: computed
  source: Mean strength needs no grades
  member: {kind: masonry.material, R_1: 12.5 MPa, R_2: 0.3 MPa, R_1b: 1.7 MPa, mortar_type: hard_cement}
  expect: {A_constr: 0.347727, gamma_mortar: 0.954545, R_u_mean: 1.26598 MPa}
  verdict: computed
  tolerance: 0.00002

- name: material-mortar-only-1
  origin: computed
  source: Mortar growth needs no grades
  member: {kind: masonry.material, mortar_age: 4 day, curing_temperature: 7 degC, cement: slag}
  expect: {mortar_percent: 14.56}
  verdict: computed
  tolerance: 0.00002

- name: material-mortar-only-2
  origin: computed
  source: Mortar growth needs no grades
  member: {kind: masonry.material, mortar_age: 4 day, curing_temperature: -3 degC}
  refuse: curing_temperature

- name: material-brick-voids-1
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 27}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-2
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 27.1}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-3
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 38}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-4
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 38.1}
  expect: {gamma_c: 0.72}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-5
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 42}
  expect: {gamma_c: 0.72}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-6
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 42.1}
  expect: {gamma_c: 0.7}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-7
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 48}
  expect: {gamma_c: 0.7}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-8
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 48.1}
  refuse: void_percent

- name: material-brick-voids-9
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 55, horizontal_voids: upright}
  expect: {gamma_c: 0.48}
  verdict: computed
  tolerance: 0.00002

- name: material-brick-voids-10
  origin: computed
  source: Hollow brick at each step of its voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_clay_brick,
    grade_test: mortar_capped, void_percent: 48, horizontal_voids: flat}
  expect: {gamma_c: 0.6}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-1
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: ceramic_stone,
    void_percent: 27}
  expect: {gamma_c: 0.9}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-2
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: ceramic_stone,
    void_percent: 27.1}
  refuse: void_percent

- name: material-other-voids-3
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: silicate_block,
    void_percent: 25}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-4
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: silicate_block,
    void_percent: 25.1}
  refuse: void_percent

- name: material-other-voids-5
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_light_stone,
    void_percent: 25}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-6
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_light_stone,
    void_percent: 25.1}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-7
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_light_stone,
    void_percent: 40}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-8
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: hollow_light_stone,
    void_percent: 40.1}
  refuse: void_percent

- name: material-other-voids-9
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 39.9}
  refuse: void_percent

- name: material-other-voids-10
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 40}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-11
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 48}
  expect: {gamma_c: 1}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-12
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 48.1}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-13
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 57}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-other-voids-14
  origin: computed
  source: Other hollow units at the ends of their tables
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 57.1}
  refuse: void_percent

- name: material-large-ceramic-1
  origin: computed
  source: Large-format stones on weak mortar, and with many voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 25, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 57}
  expect: {R: 1.152 MPa, k: 2, alpha: 840}
  verdict: computed
  tolerance: 0.00002

- name: material-large-ceramic-2
  origin: computed
  source: Large-format stones on weak mortar, and with many voids
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: large_ceramic_stone,
    void_percent: 57.1, R: 0.9 MPa}
  expect: {R: 0.9 MPa, k: 2.3, alpha: 840}
  verdict: computed
  tolerance: 0.00002

- name: material-small-cellular-1
  origin: computed
  source: Notes to table 6.3
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: cellular_stone_b}
  expect: {gamma_c: 0.63}
  verdict: computed
  tolerance: 0.00002

- name: material-small-cellular-2
  origin: computed
  source: Notes to table 6.3
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: cellular_stone_a,
    mortar_type: light}
  expect: {gamma_c: 0.72}
  verdict: computed
  tolerance: 0.00002

- name: material-small-cellular-3
  origin: computed
  source: Notes to table 6.3
  member: {kind: masonry.material, unit_grade: 100, mortar_grade: 50, edition: sp15_2020, unit: cellular_stone_a}
  expect: {gamma_c: 0.8}
  verdict: computed
  tolerance: 0.00002

- name: material-moduli-wanted-1
  origin: computed
  source: Design properties beside a density
  member: {kind: masonry.material, density_row: solid_brick, mortar_grade: 50, R: 1.4 MPa}
  expect: {E_strength: 1400 MPa, density: 1800 kg/m^3}
  verdict: computed
  tolerance: 0.00002

- name: material-moduli-wanted-2
  origin: computed
  source: Design properties beside a density
  member: {kind: masonry.material, density_row: solid_brick, mortar_grade: 50, unit_grade: 100}
  expect: {E_strength: 1500 MPa, density: 1800 kg/m^3}
  verdict: computed
  tolerance: 0.00002
