# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: bolted-joint-01
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, d: 24 mm, d_hole: 25.5 mm, t_plate: 4 mm, a: 38.25 mm,
    holes: punched, N: 2300 kgf, N_2: 3210 kgf, theta: 120 deg, t_chord: 19.6 mm}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 4200 kgf/cm^2, N_shear: 6785.84 kgf, N_bearing: 4032 kgf,
    N_chord: 2865.5 kgf, N_chord_ult: 23520 kgf}
  absent: [R_tension, N_tension]
  checks: {shear: pass, bearing: pass, chord_bearing: pass, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: pass}
  utilization: {shear: 0.338941, bearing: 0.570437, chord_bearing: 0.121833}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-02
  origin: computed
  member: {kind: powerline.bolted_joint, bolt_class: low_alloy, d: 19.5 mm, d_hole: 20.5 mm, t_plate: 10.2 mm,
    a: 25.625 mm, holes: punched, N: 4620 kgf, N_2: 975 kgf, theta: 93 deg, t_chord: 8 mm, N_t: 5290 kgf,
    F_thread: 2.18 cm^2}
  expect: {R_shear: 2000 kgf/cm^2, R_bearing: 2600 kgf/cm^2, N_shear: 5972.95 kgf, N_bearing: 5171.4 kgf,
    N_chord: 4671.57 kgf, N_chord_ult: 5928 kgf}
  absent: [R_tension, N_tension]
  checks: {shear: pass, bearing: pass, chord_bearing: pass, tension: undetermined, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: pass}
  utilization: {shear: 0.773487, bearing: 0.893375, chord_bearing: 0.788051}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: bolted-joint-03
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, d: 19.5 mm, d_hole: 20.52 mm, t_plate: 5.13 mm, a: 25.137 mm,
    N: 4750 kgf, N_2: 2410 kgf, theta: 68 deg, t_chord: 20 mm, N_t: 5400 kgf, F_thread: 2.93 cm^2,
    R_tension_given: 2370 kgf/cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_tension: 2370 kgf/cm^2, N_shear: 4479.71 kgf, N_tension: 6944.1 kgf,
    N_chord: 6078.42 kgf}
  absent: [R_bearing, N_bearing, N_chord_ult]
  checks: {shear: fail, bearing: undetermined, chord_bearing: undetermined, tension: pass, end_distance: fail,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 1.06034, tension: 0.777639}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-04
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, precision: high, n_bolts: 3, d: 20 mm, d_hole: 21 mm,
    t_plate: 5 mm, a: 32.13 mm, holes: punched, t_punched: 10.2 mm, N: 5010 kgf, N_t: 4110 kgf, F_thread: 3.45 cm^2,
    R_tension_given: 1670 kgf/cm^2, R_bearing_given: 4000 kgf/cm^2}
  expect: {R_bearing: 4000 kgf/cm^2, R_tension: 1670 kgf/cm^2, N_bearing: 12000 kgf, N_tension: 17284.5 kgf}
  absent: [R_shear, N_shear, N_chord, N_chord_ult]
  checks: {shear: undetermined, bearing: pass, chord_bearing: not_applicable, tension: pass,
    end_distance: not_applicable, edge_distance: not_applicable, pitch_range: not_applicable,
    stagger_pitch: not_applicable, hole_clearance: not_applicable, punching: fail}
  utilization: {bearing: 0.4175, tension: 0.237785}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-05
  origin: computed
  member: {kind: powerline.bolted_joint, bolt_class: low_alloy, n_planes: 2, d: 12 mm, d_hole: 12 mm, t_plate: 12.2 mm,
    a: 23.52 mm, holes: punched, N: 5280 kgf}
  expect: {R_shear: 2000 kgf/cm^2, R_bearing: 3200 kgf/cm^2, N_shear: 4523.89 kgf, N_bearing: 4684.8 kgf}
  absent: [R_tension, N_tension, N_chord, N_chord_ult]
  checks: {shear: fail, bearing: fail, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: fail}
  utilization: {shear: 1.16714, bearing: 1.12705}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-06
  origin: computed
  member: {kind: powerline.bolted_joint, d: 20 mm, d_hole: 21.02 mm, t_plate: 16 mm, a: 30.899 mm, holes: punched,
    t_punched: 16 mm, N: 6800 kgf, N_t: 1550 kgf, F_thread: 1.79 cm^2, R_tension_given: 2280 kgf/cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 2600 kgf/cm^2, R_tension: 2280 kgf/cm^2, N_shear: 4712.39 kgf,
    N_bearing: 8320 kgf, N_tension: 4081.2 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: fail, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: fail}
  utilization: {shear: 1.443, bearing: 0.817308, tension: 0.37979}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-07
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, bolt_class: low_alloy, d: 20 mm, d_hole: 21.53 mm,
    t_plate: 6 mm, a: 26.913 mm, holes: punched, t_punched: 12 mm, N: 6283.1853072 kgf, N_t: 2470 kgf,
    F_thread: 2.95 cm^2, R_tension_given: 2410 kgf/cm^2}
  expect: {R_shear: 2000 kgf/cm^2, R_bearing: 3500 kgf/cm^2, R_tension: 2410 kgf/cm^2, N_shear: 6283.19 kgf,
    N_bearing: 4200 kgf, N_tension: 7109.5 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: fail, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: fail}
  utilization: {shear: 1, bearing: 1.496, tension: 0.347422}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-08
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, n_planes: 2, d: 16 mm, d_hole: 17.5 mm, t_plate: 4.375 mm,
    a: 40.25 mm, N: 6970 kgf, N_t: 1450 kgf, F_thread: 2.08 cm^2, R_tension_given: 2270 kgf/cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 5000 kgf/cm^2, R_tension: 2270 kgf/cm^2, N_shear: 6031.86 kgf,
    N_bearing: 3500 kgf, N_tension: 4721.6 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: fail, bearing: fail, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 1.15553, bearing: 1.99143, tension: 0.307099}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-09
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, precision: high, d: 12 mm, d_hole: 12.6 mm, t_plate: 3.15 mm,
    a: 16.065 mm, holes: punched, t_punched: 12 mm, N: 1340 kgf, R_shear_given: 1530 kgf/cm^2}
  expect: {R_shear: 1530 kgf/cm^2, N_shear: 1730.39 kgf}
  absent: [R_bearing, R_tension, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: pass, edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable,
    hole_clearance: not_applicable, punching: fail}
  utilization: {shear: 0.774392}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-10
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, bolt_class: low_alloy, d: 24 mm, d_hole: 25 mm,
    t_plate: 6.25 mm, a: 51 mm, N: 4290 kgf, N_2: 1680 kgf, theta: 130 deg, t_chord: 8 mm}
  expect: {R_shear: 2000 kgf/cm^2, R_bearing: 5000 kgf/cm^2, N_shear: 9047.79 kgf, N_bearing: 7500 kgf,
    N_chord: 3458.48 kgf, N_chord_ult: 9600 kgf}
  absent: [R_tension, N_tension]
  checks: {shear: pass, bearing: pass, chord_bearing: pass, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.474149, bearing: 0.572, chord_bearing: 0.360259}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-11
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, precision: high, d: 20 mm, d_hole: 21 mm, t_plate: 20 mm,
    a: 48.3 mm, N: 6200 kgf, N_2: 3360 kgf, theta: 72 deg, t_chord: 6 mm, R_shear_given: 1210 kgf/cm^2,
    R_bearing_given: 3600 kgf/cm^2}
  expect: {R_shear: 1210 kgf/cm^2, R_bearing: 3600 kgf/cm^2, N_shear: 3801.33 kgf, N_bearing: 14400 kgf,
    N_chord: 7912.3 kgf, N_chord_ult: 4320 kgf}
  absent: [R_tension, N_tension]
  checks: {shear: fail, bearing: pass, chord_bearing: fail, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable,
    hole_clearance: not_applicable, punching: not_applicable}
  utilization: {shear: 1.63101, bearing: 0.430556, chord_bearing: 1.83155}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-12
  origin: computed
  member: {kind: powerline.bolted_joint, bolt_class: low_alloy, d: 19.5 mm, d_hole: 20.5 mm, t_plate: 7 mm,
    a: 31.365 mm, N: 2280 kgf, N_2: 3560 kgf, theta: 130 deg, t_chord: 8 mm, R_shear_given: 1380 kgf/cm^2}
  expect: {R_shear: 1380 kgf/cm^2, R_bearing: 3200 kgf/cm^2, N_shear: 4121.34 kgf, N_bearing: 4368 kgf,
    N_chord: 2727.13 kgf, N_chord_ult: 5928 kgf}
  absent: [R_tension, N_tension]
  checks: {shear: pass, bearing: pass, chord_bearing: pass, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.553218, bearing: 0.521978, chord_bearing: 0.460042}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-13
  origin: computed
  member: {kind: powerline.bolted_joint, d: 16 mm, d_hole: 17 mm, t_plate: 5 mm, a: 35 mm, N: 2400 kgf, N_2: 1248 kgf,
    theta: 0 deg, t_chord: 6 mm, holes: punched, t_punched: 12 mm, F_thread: 1.44 cm^2, R_tension_given: 1700 kgf/cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3800 kgf/cm^2, N_shear: 3015.93 kgf, N_bearing: 3040 kgf,
    N_chord: 3648 kgf, N_chord_ult: 3648 kgf, R_tension: 1700 kgf/cm^2, N_tension: 2448 kgf}
  checks: {shear: pass, bearing: pass, chord_bearing: pass, tension: not_applicable, end_distance: pass,
    edge_distance: not_applicable, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: pass}
  utilization: {shear: 0.795775, bearing: 0.789474, chord_bearing: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-14-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, n_bolts: 2, d: 19.5 mm, d_hole: 20.5 mm,
    t_plate: 5.125 mm, a: 41.82 mm, edge: 31.365 mm, pitch: 52.275 mm, holes: punched, N: 5300 kgf, N_t: 4640 kgf,
    F_thread: 1.66 cm^2}
  expect: {R_shear: 1300 kgf/cm^2, R_bearing: 3400 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 7764.84 kgf,
    N_bearing: 6795.75 kgf, N_tension: 5644 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: fail,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: pass, punching: pass}
  utilization: {shear: 0.682564, bearing: 0.779899, tension: 0.822112}
  warnings: [recalled_bearing, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-15-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, n_planes: 2, d: 12 mm, d_hole: 13 mm,
    t_plate: 20 mm, a: 19.5 mm, edge: 52 mm, edge_type: cut, N: 4660 kgf, N_2: 2470 kgf, theta: 110 deg,
    t_chord: 19.6 mm, R_shear_given: 1600 kgf/cm^2}
  expect: {R_shear: 1600 kgf/cm^2, N_shear: 3619.11 kgf, N_chord: 4465.77 kgf, N_chord_ult: 14347.2 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension]
  checks: {shear: fail, bearing: undetermined, chord_bearing: pass, tension: not_applicable, end_distance: fail,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 1.28761, chord_bearing: 0.311264}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-16-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, precision: high, n_bolts: 2, d: 19.5 mm,
    d_hole: 20.1 mm, t_plate: 4 mm, a: 40.2 mm, edge: 30.753 mm, edge_type: cut, pitch: 41.004 mm, N: 6090 kgf,
    N_t: 3940 kgf, F_thread: 1.74 cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3230 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 8959.43 kgf,
    N_bearing: 5038.8 kgf, N_tension: 5916 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: fail, chord_bearing: not_applicable, tension: pass, end_distance: fail,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: not_applicable}
  utilization: {shear: 0.679731, bearing: 1.20862, tension: 0.665991}
  warnings: [thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-17-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, bolt_class: c5_6, n_bolts: 3, d: 24 mm,
    d_hole: 24 mm, t_plate: 19.6 mm, a: 94.08 mm, edge: 36 mm, edge_type: cut, pitch: 188.16 mm, holes: punched,
    t_punched: 19.6 mm, N: 3370 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 5200 kgf/cm^2, N_shear: 20357.5 kgf, N_bearing: 73382.4 kgf,
    R_tension: 2100 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: pass, punching: fail}
  utilization: {shear: 0.165541, bearing: 0.0459238}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-18-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c6_6, n_bolts: 3, d: 24 mm, d_hole: 25.5 mm,
    t_plate: 6.375 mm, t_outer: 4 mm, a: 37.485 mm, edge: 38.25 mm, pitch: 76.5 mm, holes: punched, t_punched: 12 mm,
    N: 1240 kgf}
  expect: {R_shear: 1700 kgf/cm^2, N_shear: 23071.9 kgf, R_tension: 2400 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: fail, edge_distance: fail, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: fail}
  utilization: {shear: 0.0537451}
  warnings: [recalled_bearing, thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-19-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c5_6, precision: high, n_planes: 2,
    d: 19.5 mm, d_hole: 21.03 mm, t_plate: 4 mm, a: 25.762 mm, edge: 30.914 mm, holes: punched, t_punched: 10 mm,
    N: 10154.020155 kgf, N_t: 3760 kgf, F_thread: 3.38 cm^2}
  expect: {R_shear: 1700 kgf/cm^2, R_tension: 2100 kgf/cm^2, N_shear: 10154 kgf, N_tension: 7098 kgf}
  absent: [R_bearing, N_bearing, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: pass, end_distance: fail,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: fail}
  utilization: {shear: 1, tension: 0.529727}
  warnings: [thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-20-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, n_bolts: 2, d: 19.5 mm, d_hole: 20.5 mm,
    t_plate: 19.6 mm, a: 41.82 mm, edge: 83.64 mm, edge_type: cut, pitch: 62.73 mm, gauge: 26 mm, stagger: 55.615 mm,
    holes: punched, t_punched: 19.6 mm, N: 39748.8 kgf}
  expect: {R_shear: 1300 kgf/cm^2, R_bearing: 5200 kgf/cm^2, N_shear: 7764.84 kgf, N_bearing: 39748.8 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: fail, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: fail, pitch_range: pass, stagger_pitch: fail, hole_clearance: pass, punching: fail}
  utilization: {shear: 5.11908, bearing: 1}
  warnings: [recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-21-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C46_33, bolt_class: c8_8, n_bolts: 2, d: 16 mm,
    d_hole: 17.53 mm, t_plate: 7 mm, a: 56 mm, edge: 26.821 mm, pitch: 42.949 mm, gauge: 48 mm, stagger: 74.295 mm,
    holes: punched, N: 1060 kgf, N_t: 1840 kgf, F_thread: 0.99 cm^2}
  expect: {R_shear: 2500 kgf/cm^2, R_bearing: 3910 kgf/cm^2, R_tension: 4000 kgf/cm^2, N_shear: 10053.1 kgf,
    N_bearing: 8758.4 kgf, N_tension: 7920 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: pass, hole_clearance: fail, punching: pass}
  utilization: {shear: 0.10544, bearing: 0.121027, tension: 0.232323}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-22-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C46_33, n_bolts: 2, n_planes: 2, d: 20 mm,
    d_hole: 21 mm, t_plate: 10 mm, a: 31.5 mm, edge: 80 mm, pitch: 41.16 mm, holes: punched, N: 1190 kgf, N_t: 5180 kgf,
    F_thread: 1.59 cm^2}
  expect: {R_shear: 1300 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 16336.3 kgf, N_tension: 5406 kgf}
  absent: [R_bearing, N_bearing, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: pass, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: pass, punching: pass}
  utilization: {shear: 0.072844, tension: 0.958195}
  warnings: [recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-23-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c5_6, n_bolts: 2, d: 19.5 mm,
    d_hole: 20.1 mm, t_plate: 10 mm, t_outer: 5 mm, a: 39.396 mm, edge: 24.12 mm, edge_type: cut, pitch: 40.2 mm,
    gauge: 29 mm, stagger: 59.15 mm, holes: punched, t_punched: 10 mm, N: 3870 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 2890 kgf/cm^2, N_shear: 8959.43 kgf, N_bearing: 11271 kgf,
    R_tension: 2100 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: fail, pitch_range: pass, stagger_pitch: pass, hole_clearance: pass, punching: pass}
  utilization: {shear: 0.431947, bearing: 0.343359}
  warnings: [recalled_bearing, thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-24-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, n_bolts: 2, n_planes: 2, d: 24 mm, d_hole: 25.02 mm,
    t_plate: 12 mm, a: 31.275 mm, edge: 97.92 mm, edge_type: cut, pitch: 146.88 mm, gauge: 42 mm, stagger: 79.53 mm,
    N: 4120 kgf, R_shear_given: 1630 kgf/cm^2}
  expect: {R_shear: 1630 kgf/cm^2, N_shear: 29495.8 kgf, R_tension: 1700 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: fail, edge_distance: fail, pitch_range: fail, stagger_pitch: pass, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 0.139681}
  warnings: [recalled_bearing]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-25-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, bolt_class: c6_6, n_bolts: 3, d: 20 mm,
    d_hole: 21 mm, t_plate: 12 mm, a: 85.68 mm, edge: 25.2 mm, pitch: 42.84 mm, gauge: 41 mm, stagger: 73.95 mm,
    N: 5020 kgf, N_t: 6004.8 kgf, F_thread: 0.834 cm^2}
  expect: {R_shear: 1700 kgf/cm^2, R_tension: 2400 kgf/cm^2, N_shear: 16022.1 kgf, N_tension: 6004.8 kgf}
  absent: [R_bearing, N_bearing, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: pass, end_distance: fail,
    edge_distance: pass, pitch_range: fail, stagger_pitch: pass, hole_clearance: pass, punching: not_applicable}
  utilization: {shear: 0.313317, tension: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-26-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, n_bolts: 3, d: 20 mm, d_hole: 20.6 mm, t_plate: 10 mm,
    a: 31.518 mm, edge: 30.282 mm, edge_type: cut, pitch: 120 mm, holes: punched, t_punched: 10 mm, N: 4390 kgf}
  expect: {R_shear: 1300 kgf/cm^2, R_bearing: 2890 kgf/cm^2, N_shear: 12252.2 kgf, N_bearing: 17340 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: fail, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: pass, punching: pass}
  utilization: {shear: 0.358303, bearing: 0.253172}
  warnings: [recalled_bearing, recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-27-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C46_33, bolt_class: c8_8, d: 24 mm,
    d_hole: 25 mm, t_plate: 19.6 mm, a: 100 mm, edge: 38.25 mm, N: 3520 kgf}
  expect: {R_shear: 3000 kgf/cm^2, R_bearing: 5200 kgf/cm^2, N_shear: 13571.7 kgf, N_bearing: 24460.8 kgf,
    R_tension: 4000 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.259364, bearing: 0.143904}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-28-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, bolt_class: c6_6, n_bolts: 2,
    n_planes: 2, d: 12 mm, d_hole: 13.5 mm, t_plate: 19.6 mm, a: 27 mm, edge: 15.876 mm, pitch: 39.69 mm, N: 1570 kgf}
  expect: {R_shear: 1700 kgf/cm^2, N_shear: 7690.62 kgf, R_tension: 2400 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: pass, edge_distance: fail, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 0.204145}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-29-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c6_6, n_bolts: 2, d: 16 mm,
    d_hole: 17 mm, t_plate: 19.6 mm, t_outer: 6 mm, a: 34.68 mm, edge: 20.808 mm, pitch: 49.98 mm, N: 5680 kgf,
    N_t: 5990 kgf, F_thread: 2.95 cm^2}
  expect: {R_shear: 1700 kgf/cm^2, R_bearing: 4200 kgf/cm^2, R_tension: 2400 kgf/cm^2, N_shear: 6836.11 kgf,
    N_bearing: 26342.4 kgf, N_tension: 14160 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.830882, bearing: 0.215622, tension: 0.423023}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-30-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, bolt_class: c5_6, n_bolts: 2,
    n_planes: 2, d: 19.5 mm, d_hole: 21 mm, t_plate: 20 mm, a: 41.16 mm, edge: 84 mm, edge_type: cut, pitch: 171.36 mm,
    holes: punched, N: 17918.859098 kgf}
  expect: {R_shear: 1500 kgf/cm^2, N_shear: 17918.9 kgf, R_tension: 2100 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: fail, edge_distance: pass, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: fail}
  utilization: {shear: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-31-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, precision: high, n_bolts: 3, d: 12 mm,
    d_hole: 13 mm, t_plate: 12 mm, a: 29.9 mm, edge: 52 mm, pitch: 39 mm, holes: punched, N: 6940 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 6100 kgf/cm^2, N_shear: 5089.38 kgf, N_bearing: 26352 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: fail, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: fail}
  utilization: {shear: 1.36362, bearing: 0.263358}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-32-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, d: 20 mm, d_hole: 21 mm,
    t_plate: 19.6 mm, a: 26.25 mm, edge: 25.2 mm, N: 4070 kgf, N_t: 2780 kgf, F_thread: 0.992 cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3290 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 4712.39 kgf,
    N_bearing: 12896.8 kgf, N_tension: 1686.4 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: fail, end_distance: pass,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.863681, bearing: 0.315582, tension: 1.64848}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-33-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c6_6, precision: high,
    d: 24 mm, d_hole: 24 mm, t_plate: 12.2 mm, a: 36.72 mm, edge: 94.08 mm, holes: punched, N: 8595.3975002 kgf,
    N_2: 2370 kgf, theta: 47 deg, t_chord: 6 mm}
  expect: {R_shear: 1900 kgf/cm^2, R_bearing: 3995 kgf/cm^2, N_shear: 8595.4 kgf, N_bearing: 11697.4 kgf,
    N_chord: 10357.8 kgf, N_chord_ult: 6768 kgf, R_tension: 2400 kgf/cm^2}
  absent: [N_tension]
  checks: {shear: pass, bearing: pass, chord_bearing: fail, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: fail}
  utilization: {shear: 1, bearing: 0.734815, chord_bearing: 1.53041}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-34-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c6_6, d: 19.5 mm, d_hole: 20.52 mm,
    t_plate: 7 mm, a: 30.164 mm, edge: 24.624 mm, holes: punched, t_punched: 10 mm, N: 6150 kgf, N_2: 3530 kgf,
    theta: 110 deg, t_chord: 6 mm}
  expect: {R_shear: 1900 kgf/cm^2, R_bearing: 2660 kgf/cm^2, N_shear: 5674.31 kgf, N_bearing: 3630.9 kgf,
    N_chord: 5952.58 kgf, N_chord_ult: 4446 kgf, R_tension: 2400 kgf/cm^2}
  absent: [N_tension]
  checks: {shear: fail, bearing: fail, chord_bearing: fail, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: fail}
  utilization: {shear: 1.08383, bearing: 1.69379, chord_bearing: 1.33886}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-35-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c8_8, n_bolts: 2, n_planes: 2, d: 24 mm,
    d_hole: 25 mm, t_plate: 4 mm, t_outer: 4 mm, a: 37.5 mm, edge: 37.5 mm, pitch: 48 mm, N: 1880 kgf}
  expect: {R_shear: 2500 kgf/cm^2, N_shear: 45238.9 kgf, R_tension: 4000 kgf/cm^2}
  absent: [R_bearing, N_bearing, N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: undetermined, chord_bearing: not_applicable, tension: not_applicable,
    end_distance: fail, edge_distance: fail, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.0415571}
  warnings: [recalled_bearing, thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-36-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, n_bolts: 2, d: 20 mm, d_hole: 21.53 mm,
    t_plate: 19.6 mm, a: 43.06 mm, edge: 32.295 mm, pitch: 172.24 mm, N: 1460 kgf}
  expect: {R_shear: 1300 kgf/cm^2, R_bearing: 5200 kgf/cm^2, N_shear: 8168.14 kgf, N_bearing: 40768 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 0.178743, bearing: 0.0358124}
  warnings: [recalled_shear]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-37-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, n_planes: 2, d: 20 mm, d_hole: 21 mm, t_plate: 7 mm,
    a: 41.16 mm, edge: 32.13 mm, edge_type: cut, N: 3800 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3230 kgf/cm^2, N_shear: 9424.78 kgf, N_bearing: 4522 kgf,
    R_tension: 1700 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.403193, bearing: 0.840336}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-38-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c5_6, d: 20 mm,
    d_hole: 21.53 mm, t_plate: 5.3825 mm, a: 43.921 mm, edge: 32.295 mm, N: 1800 kgf, N_t: 2920 kgf,
    F_thread: 1.87 cm^2}
  expect: {R_shear: 1700 kgf/cm^2, R_bearing: 4700 kgf/cm^2, R_tension: 2100 kgf/cm^2, N_shear: 5340.71 kgf,
    N_bearing: 5059.55 kgf, N_tension: 3927 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: fail,
    edge_distance: pass, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: fail,
    punching: not_applicable}
  utilization: {shear: 0.337034, bearing: 0.355763, tension: 0.74357}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-39-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, d: 19.5 mm, d_hole: 19.5 mm, t_plate: 10 mm,
    t_outer: 5 mm, a: 24.863 mm, edge: 29.25 mm, edge_type: cut, N: 5190 kgf, N_2: 1060 kgf, theta: 91 deg,
    t_chord: 20 mm, N_t: 1400 kgf, F_thread: 1.92 cm^2}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 2660 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 4479.71 kgf,
    N_bearing: 5187 kgf, N_tension: 3264 kgf, N_chord: 5278.98 kgf, N_chord_ult: 14820 kgf}
  checks: {shear: fail, bearing: fail, chord_bearing: pass, tension: pass, end_distance: pass, edge_distance: pass,
    pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: pass, punching: not_applicable}
  utilization: {shear: 1.15856, bearing: 1.00058, chord_bearing: 0.356207, tension: 0.428922}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-40-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c5_6, precision: high,
    n_bolts: 3, d: 19.5 mm, d_hole: 20.5 mm, t_plate: 12.2 mm, a: 30.135 mm, edge: 30.75 mm, pitch: 143.472 mm,
    N: 1640 kgf, R_bearing_given: 4070 kgf/cm^2}
  expect: {R_shear: 1700 kgf/cm^2, R_bearing: 4070 kgf/cm^2, N_shear: 15231 kgf, N_bearing: 29047.6 kgf,
    R_tension: 2100 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: fail,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: not_applicable}
  utilization: {shear: 0.107675, bearing: 0.0564591}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-41-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, bolt_class: c6_6, precision: high, d: 24 mm,
    d_hole: 25 mm, t_plate: 12.2 mm, t_outer: 4 mm, a: 37.5 mm, edge: 32.64 mm, holes: punched, N: 9457.44 kgf,
    N_2: 3670 kgf, theta: 110 deg, t_chord: 6 mm}
  expect: {R_shear: 1900 kgf/cm^2, R_bearing: 3230 kgf/cm^2, N_shear: 8595.4 kgf, N_bearing: 9457.44 kgf,
    N_chord: 8897.74 kgf, N_chord_ult: 5472 kgf, R_tension: 2400 kgf/cm^2}
  absent: [N_tension]
  checks: {shear: fail, bearing: pass, chord_bearing: fail, tension: not_applicable, end_distance: fail,
    edge_distance: fail, pitch_range: not_applicable, stagger_pitch: not_applicable, hole_clearance: not_applicable,
    punching: fail}
  utilization: {shear: 1.10029, bearing: 1, chord_bearing: 1.62605}
  warnings: [thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-42-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c8_8, n_bolts: 2, d: 16 mm,
    d_hole: 17 mm, t_plate: 16 mm, a: 34.68 mm, edge: 24.99 mm, pitch: 42.5 mm, N: 6530 kgf}
  expect: {R_shear: 2500 kgf/cm^2, R_bearing: 4200 kgf/cm^2, N_shear: 10053.1 kgf, N_bearing: 21504 kgf,
    R_tension: 4000 kgf/cm^2}
  absent: [N_tension, N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: not_applicable, end_distance: pass,
    edge_distance: pass, pitch_range: pass, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.649551, bearing: 0.303664}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: bolted-joint-43-1975
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, n_bolts: 2, d: 19.5 mm, d_hole: 20.5 mm, t_plate: 5 mm,
    a: 40 mm, edge: 25.092 mm, edge_type: cut, pitch: 62.73 mm, N: 6120 kgf, N_t: 4420 kgf, F_thread: 3.5 cm^2,
    R_bearing_given: 3640 kgf/cm^2}
  expect: {R_shear: 1300 kgf/cm^2, R_bearing: 3640 kgf/cm^2, R_tension: 1700 kgf/cm^2, N_shear: 7764.84 kgf,
    N_bearing: 7098 kgf, N_tension: 11900 kgf}
  absent: [N_chord, N_chord_ult]
  checks: {shear: pass, bearing: pass, chord_bearing: not_applicable, tension: pass, end_distance: pass,
    edge_distance: fail, pitch_range: fail, stagger_pitch: not_applicable, hole_clearance: pass,
    punching: not_applicable}
  utilization: {shear: 0.788168, bearing: 0.862215, tension: 0.371429}
  warnings: [recalled_shear, thin_leg]
  verdict: fail
  tolerance: 0.00002

- name: bolted-joint-44-refuses-steel
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C44_29, d: 19.5 mm, d_hole: 20.5 mm, t_plate: 12.2 mm, a: 30.135 mm,
    N: 5570 kgf, N_t: 3300 kgf, F_thread: 2.67 cm^2, R_tension_given: 1750 kgf/cm^2}
  refuse: steel

- name: bolted-joint-45-refuses-bolt_class
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C46_33, bolt_class: c5_6, precision: high, d: 20 mm, d_hole: 21 mm,
    t_plate: 20 mm, a: 42 mm, holes: punched, t_punched: 20 mm, N: 5570 kgf, N_2: 3100 kgf, theta: 110 deg,
    t_chord: 8 mm, R_bearing_given: 4290 kgf/cm^2}
  refuse: bolt_class

- name: bolted-joint-46-refuses-steel
  origin: computed
  member: {kind: powerline.bolted_joint, steel: C52_40, d: 12 mm, d_hole: 13 mm, t_plate: 16 mm, a: 25.48 mm,
    N: 5490 kgf, N_2: 1340 kgf, theta: 62 deg, t_chord: 8 mm}
  refuse: steel

- name: bolted-joint-47-1975-refuses-d_hole
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C44_29, bolt_class: c8_8, precision: high,
    d: 20 mm, d_hole: 19.8 mm, t_plate: 10 mm, a: 25.245 mm, edge: 30.294 mm, holes: punched, N: 2560 kgf}
  refuse: d_hole

- name: bolted-joint-48-1975-refuses-bolt_class
  origin: computed
  member: {kind: powerline.bolted_joint, edition: amended_1975, steel: C52_40, bolt_class: low_alloy, d: 19.5 mm,
    d_hole: 21.03 mm, t_plate: 10.2 mm, a: 81.6 mm, edge: 32.176 mm, N: 5920 kgf, N_2: 2670 kgf, theta: 120 deg,
    t_chord: 20 mm, N_t: 2320 kgf, F_thread: 2.41 cm^2}
  refuse: bolt_class
