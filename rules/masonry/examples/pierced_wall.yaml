- name: example-12
  origin: printed
  source: Example 12 (p = 5.44 kN/m times the k of each zone in figure 24)
  member: {kind: masonry.pierced_wall, height: 38 m, strips: [{l: 5.17 m, A: 3.72 m^2, I: 9.84 m^4, K_shear: 1.6,
    y: 3.25 m}, {l: 2.04 m, A: 2.37 m^2, I: 0.437 m^4, y: 1.16 m}, {l: 4.8 m, A: 2.7 m^2, I: 5.65 m^4, K_shear: 1.2,
    y: 2.57 m}], zones: [{p: 5.821 kN/m, a: 5.2 m, z: 35.6 m}, {p: 5.712 kN/m, a: 5.6 m, z: 30 m}, {p: 5.114 kN/m,
    a: 5.6 m, z: 24.4 m}, {p: 4.515 kN/m, a: 5.6 m, z: 18.8 m}, {p: 3.917 kN/m, a: 5.6 m, z: 13.2 m}, {p: 3.536 kN/m,
    a: 5.6 m, z: 7.6 m}, {p: 3.536 kN/m, a: 4.8 m, z: 2 m}]}
  expect: {M: 3710 kN*m, "strips[0].share": 0.614, "strips[2].share": 0.358, "strips[0].M": 2280 kN*m,
    "strips[2].M": 1330 kN*m, "strips[0].sigma": 0.75 MPa, "strips[2].sigma": 0.6 MPa}
  tolerance: 0.01

- name: pierced-wall-three-strips
  origin: computed
  source: Manual 7.10
  member: {kind: masonry.pierced_wall, height: 31 m, zones: [{p: 5.3 kN/m, a: 10 m, z: 26 m}, {p: 4.1 kN/m, a: 9.7 m,
    z: 16.15 m}], strips: [{l: 5.3 m, A: 3.1 m^2, I: 8.7 m^4, K_shear: 1.55, y: 3.1 m}, {l: 3.1 m, I: 0.94 m^4,
    E_ratio: 0.7, y: 1.55 m}, {delta: 11.3 1/m^2}]}
  expect: {Q: 92.77 kN, M: 2020.29 kN*m, sigma_peak: 0.396734 MPa, "strips[0].delta": 8.28774 1/m^2,
    "strips[0].share": 0.551118, "strips[0].Q": 51.1272 kN, "strips[0].M": 1113.41 kN*m,
    "strips[0].sigma": 0.396734 MPa, "strips[1].delta": 102.234 1/m^2, "strips[1].share": 0.0446771,
    "strips[1].Q": 4.14469 kN, "strips[1].M": 90.2605 kN*m, "strips[1].sigma": 0.148834 MPa,
    "strips[2].delta": 11.3 1/m^2, "strips[2].share": 0.404205, "strips[2].Q": 37.4981 kN, "strips[2].M": 816.61 kN*m}
  absent: ["strips[2].sigma"]
  verdict: computed
  warnings: []
  tolerance: 0.00002

- name: pierced-wall-no-stress-wanted
  origin: computed
  source: Manual 7.10
  member: {kind: masonry.pierced_wall, height: 31 m, zones: [{p: 4.7 kN/m, a: 10.1 m, z: 5.05 m}],
    strips: [{I: 8.7 m^4}, {I: 2.3 m^4}]}
  expect: {Q: 47.47 kN, M: 239.724 kN*m, "strips[0].delta": 7.73218 1/m^2, "strips[0].share": 0.790909,
    "strips[0].Q": 37.5445 kN, "strips[0].M": 189.599 kN*m, "strips[1].delta": 29.2478 1/m^2,
    "strips[1].share": 0.209091, "strips[1].Q": 9.92555 kN, "strips[1].M": 50.124 kN*m}
  absent: [sigma_peak, "strips[0].sigma", "strips[1].sigma"]
  verdict: computed
  warnings: [tall_zone]
  tolerance: 0.00002

- name: sheltered-zone
  origin: computed
  source: Manual 7.10
  member: {kind: masonry.pierced_wall, height: 11 m, strips: [{I: 3 m^4}, {I: 1 m^4}],
    zones: [{p: 4.2 kN/m, a: 6 m, z: 8 m}, {p: 0 kN/m, a: 5 m, z: 2.5 m}]}
  expect: {Q: 25.2 kN, M: 201.6 kN*m, "strips[0].share": 0.75}
  tolerance: 0.00002
