- name: infill-with-door
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, unit_grade: 100, mortar_grade: 50, l: 5.6 m, height: 3.3 m, h: 250 mm,
    l_opening: 1.2 m, h_opening: 2.1 m, Q: 20 kN, f_storey: 2.5 mm}
  expect: {beta: 1.697, gamma: 0.10625, R_sq: 0.16 MPa, Q_ult: 21.798 kN}
  checks: {shear: pass, infill_counts: pass, racking: fail}

- name: infill-solid
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, f_storey: 2.2 mm}
  expect: {beta: 1.60606, alpha_f: 0.4, gamma: 1, R_sq: 0.16 MPa, Q_ult: 197.618 kN}
  checks: {shear: pass, infill_counts: pass, racking: pass}
  utilization: {shear: 0.268194, racking: 1}
  verdict: pass
  tolerance: 0.00002

- name: infill-shortest
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 2.64 m, height: 3.3 m, h: 249 mm, Q: 53 kN, unit: silicate_brick}
  expect: {beta: 0.8, alpha_f: 0.4, gamma: 1, R_sq: 0.112 MPa, Q_ult: 103.074 kN}
  checks: {shear: pass, infill_counts: fail, racking: not_applicable}
  utilization: {shear: 0.514193}
  verdict: fail
  tolerance: 0.00002

- name: infill-longest
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 25, l: 6.6 m, height: 3.3 m, h: 250 mm, Q: 53 kN,
    unit: hollow_clay_brick}
  expect: {beta: 2, alpha_f: 0, gamma: 1, R_sq: 0.1375 MPa, Q_ult: 158.812 kN}
  checks: {shear: pass, infill_counts: fail, racking: not_applicable}
  utilization: {shear: 0.333727}
  verdict: fail
  tolerance: 0.00002

- name: infill-of-stones
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 380 mm, Q: 53 kN, unit: ceramic_stone,
    l_opening: 1.37 m, h_opening: 1.45 m}
  expect: {beta: 1.60606, alpha_f: 0, gamma: 0.224386, R_sq: 0.16 MPa, Q_ult: 50.6143 kN}
  checks: {shear: fail, infill_counts: pass, racking: not_applicable}
  utilization: {shear: 1.04713}
  verdict: fail
  tolerance: 0.00002

- name: infill-widest-opening
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 3.18 m,
    h_opening: 2.12 m, unit: semidry_brick}
  expect: {beta: 1.60606, alpha_f: 0.4, gamma: 0.0548, R_sq: 0.16 MPa, Q_ult: 10.8295 kN}
  checks: {shear: fail, infill_counts: pass, racking: not_applicable}
  utilization: {shear: 4.89405}
  verdict: fail
  tolerance: 0.00002

- name: infill-highest-opening
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 0.9 m,
    h_opening: 2.145 m, l_pier: 1.3 m}
  expect: {beta: 1.60606, alpha_f: 0.4, gamma: 0.103377, R_sq: 0.16 MPa, Q_ult: 20.4292 kN}
  checks: {shear: fail, infill_counts: pass, racking: not_applicable}
  utilization: {shear: 2.59432}
  verdict: fail
  tolerance: 0.00002

- name: infill-too-short
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 2.63 m, height: 3.3 m, h: 250 mm, Q: 53 kN}
  refuse: beta
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-too-long
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 6.61 m, height: 3.3 m, h: 250 mm, Q: 53 kN}
  refuse: beta
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-opening-too-wide
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 3.19 m,
    h_opening: 1 m}
  refuse: l_opening
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-opening-too-high
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 0.9 m,
    h_opening: 2.15 m}
  refuse: h_opening
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-pier-too-narrow
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 3.18 m,
    h_opening: 2.13 m}
  refuse: l_pier
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-opening-with-no-height
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, l_opening: 1 m}
  refuse: h_opening
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-sp15-large-stones
  origin: computed
  source: Manual 7.22-7.24
  member: {kind: masonry.infill, mortar_grade: 50, l: 5.3 m, height: 3.3 m, h: 250 mm, Q: 53 kN, edition: sp15_2020,
    unit: large_ceramic_stone}
  refuse: unit
  checks: {shear: undetermined, infill_counts: pass, racking: not_applicable}

- name: infill-given-strength
  origin: computed
  source: Manual 7.23
  member: {kind: masonry.infill, mortar_grade: 50, R: 9 MPa, alpha: 1500, l: 5.3 m, height: 3.3 m, h: 250 mm,
    Q: 53 kN}
  expect: {Q_ult: 197.618 kN}
  verdict: pass
  warnings: [strength_unused, stiffness_unused]
  tolerance: 0.00002
