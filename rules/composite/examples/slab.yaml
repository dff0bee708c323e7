# Expected values come from a separate program, written apart from the engine.
- name: slab-corner
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B40, concrete_2: B35, edition: sp63_2018, load_duration: long,
    h_1: 70.5 mm, h_2: 193 mm, a: 34.2 mm, loaded_layer: insitu, a_col: 700 mm, b_col: 357 mm, F: 966 kN, x_0: 1450 mm,
    y_0: 974 mm, M_x: 68.6 kN*m, M_y: 1.79 kN*m, A_sw: 160 mm^2, s_w: 109 mm, steel_w: A400, l_sw: 352 mm}
  expect: {R_b1: 19.8 MPa, R_b2: 17.55 MPa, R_bt1: 1.26 MPa, R_bt2: 1.17 MPa, q_sw: 411.009 kN/m, h_0: 229.3 mm,
    delta_1: 0.158308, delta_2: 0.841692, k_t: 0.939879, R_bt: 1.18425 MPa, contour: corner, u_force: 0.55902,
    u_moment: 0.42394, u_punching: 0.838531, u: 3181.8 mm, W_bx: 959020 mm^2, W_by: 468686 mm^2, F_b_ult: 864.011 kN,
    F_sw_ult: 864.011 kN, F_ult: 1728.02 kN, u_outer: 1.37322}
  checks: {concrete_class: pass, topping: pass, punching: pass, punching_outer: fail, link_layout: pass}
  utilization: {punching: 0.838531, punching_outer: 1.37322}
  tolerance: 0.00002

- name: slab-open-x
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B60, concrete_2: B40, h_1: 104 mm, h_2: 164 mm, a: 24.5 mm,
    loaded_layer: insitu, a_col: 564 mm, b_col: 276 mm, F: 532 kN, x_0: 447 mm, M_x: 68 kN*m, M_y: 26.6 kN*m}
  expect: {R_b1: 33 MPa, R_b2: 22 MPa, R_bt1: 1.8 MPa, R_bt2: 1.4 MPa, q_sw: 0 kN/m, h_0: 243.5 mm, delta_1: 0.326489,
    delta_2: 0.673511, k_t: 0.850331, R_bt: 1.5306 MPa, contour: open_x, u_force: 0.642693, u_moment: 0.133183,
    u_punching: 0.775876, u: 2221 mm, W_bx: 332726 mm^2, W_by: 486945 mm^2, F_b_ult: 827.767 kN, F_sw_ult: 0 kN,
    F_ult: 827.767 kN}
  checks: {concrete_class: pass, topping: pass, punching: pass, punching_outer: not_applicable,
    link_layout: not_applicable}
  utilization: {punching: 0.775876}
  tolerance: 0.00002

- name: slab-open-x-2
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B45, concrete_2: B50, gamma_b3: 0.85, h_1: 107 mm, h_2: 183 mm, a: 34.5 mm,
    loaded_layer: insitu, a_col: 303 mm, b_col: 501 mm, F: 436 kN, x_0: 154 mm, y_0: 1280 mm, M_x: -21.1 kN*m,
    A_sw: 63.5 mm^2, s_w: 153 mm, steel_w: A400, l_sw: 573 mm}
  expect: {R_b1: 25 MPa, R_b2: 23.375 MPa, R_bt1: 1.5 MPa, R_bt2: 1.6 MPa, q_sw: 116.209 kN/m, h_0: 255.5 mm,
    delta_1: 0.283757, delta_2: 0.716243, k_t: 1.04775, R_bt: 1.57162 MPa, contour: open_x, u_force: 0.669003,
    u_moment: 1.99218, u_punching: 1.00351, u: 1623 mm, W_bx: 102353 mm^2, W_by: 423136 mm^2, F_b_ult: 651.716 kN,
    F_sw_ult: 0 kN, F_ult: 651.716 kN}
  checks: {concrete_class: pass, topping: pass, punching: fail, punching_outer: not_applicable,
    link_layout: not_applicable}
  utilization: {punching: 1.00351}
  tolerance: 0.00002

- name: slab-closed
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B25, h_1: 106 mm, h_2: 51.8 mm, a: 34.2 mm,
    loaded_layer: insitu, a_col: 332 mm, b_col: 620 mm, F: 205 kN, M_x: 14.4 kN*m, M_y: 65 kN*m}
  expect: {R_b1: 17 MPa, R_b2: 14.5 MPa, R_bt1: 1.15 MPa, R_bt2: 1.05 MPa, q_sw: 0 kN/m, h_0: 123.6 mm,
    delta_1: 0.580906, delta_2: 0.419094, k_t: 0.963557, R_bt: 1.10809 MPa, contour: closed, u_force: 0.624077,
    u_moment: 0.582491, u_punching: 0.936116, u: 2398.4 mm, W_bx: 407975 mm^2, W_by: 523098 mm^2, F_b_ult: 328.485 kN,
    F_sw_ult: 0 kN, F_ult: 328.485 kN}
  checks: {concrete_class: pass, topping: pass, punching: pass, punching_outer: not_applicable,
    link_layout: not_applicable}
  utilization: {punching: 0.936116}
  tolerance: 0.00002

- name: slab-corner-2
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B55, concrete_2: B45, h_1: 76.3 mm, h_2: 169 mm, a: 39.4 mm,
    loaded_layer: insitu, a_col: 403 mm, b_col: 507 mm, F: 417 kN, x_0: 978 mm, y_0: 941 mm, M_x: 41.1 kN*m,
    M_y: 23.4 kN*m}
  expect: {R_b1: 30 MPa, R_b2: 25 MPa, R_bt1: 1.7 MPa, R_bt2: 1.5 MPa, q_sw: 0 kN/m, h_0: 205.9 mm, delta_1: 0.179213,
    delta_2: 0.820787, k_t: 0.903437, R_bt: 1.53584 MPa, contour: corner, u_force: 0.511129, u_moment: 0.189286,
    u_punching: 0.700414, u: 2579.9 mm, W_bx: 457562 mm^2, W_by: 466878 mm^2, F_b_ult: 815.842 kN, F_sw_ult: 0 kN,
    F_ult: 815.842 kN}
  checks: {concrete_class: pass, topping: pass, punching: pass, punching_outer: not_applicable,
    link_layout: not_applicable}
  utilization: {punching: 0.700414}
  tolerance: 0.00002

- name: slab-open-y
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B40, concrete_2: B40, h_1: 91 mm, h_2: 173 mm, a: 42.7 mm,
    loaded_layer: precast, a_col: 292 mm, b_col: 538 mm, F: 652 kN, x_0: 1200 mm, y_0: 453 mm, M_x: 47.3 kN*m,
    M_y: -7.02 kN*m, A_sw: 92.8 mm^2, s_w: 147 mm, steel_w: A240, l_sw: 617 mm}
  expect: {R_b1: 22 MPa, R_b2: 22 MPa, R_bt1: 1.4 MPa, R_bt2: 1.4 MPa, q_sw: 107.32 kN/m, h_0: 221.3 mm,
    delta_1: 0.411207, delta_2: 0.588793, k_t: 1, R_bt: 1.4 MPa, contour: open_y, u_force: 0.756364, u_moment: 0.471616,
    u_punching: 1.13455, u: 2178.6 mm, W_bx: 471312 mm^2, W_by: 319237 mm^2, F_b_ult: 674.974 kN, F_sw_ult: 187.045 kN,
    F_ult: 862.019 kN, u_outer: 0.895942}
  checks: {concrete_class: pass, topping: pass, punching: fail, punching_outer: pass, link_layout: fail}
  utilization: {punching: 1.13455, punching_outer: 0.895942}
  tolerance: 0.00002

- name: slab-closed-2
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B70, concrete_2: B70, h_1: 51 mm, h_2: 48.3 mm, a: 33.7 mm,
    loaded_layer: precast, a_col: 258 mm, b_col: 682 mm, F: 320 kN, y_0: 1090 mm}
  expect: {R_b1: 37 MPa, R_b2: 37 MPa, R_bt1: 1.9 MPa, R_bt2: 1.9 MPa, q_sw: 0 kN/m, h_0: 65.6 mm, delta_1: 0.777439,
    delta_2: 0.222561, k_t: 1, R_bt: 1.9 MPa, contour: closed, u_force: 1.19837, u_moment: 0, u_punching: 1.19837,
    u: 2142.4 mm, W_bx: 276829 mm^2, W_by: 428225 mm^2, F_b_ult: 267.029 kN, F_sw_ult: 0 kN, F_ult: 267.029 kN}
  checks: {concrete_class: pass, topping: fail, punching: fail, punching_outer: not_applicable,
    link_layout: not_applicable}
  utilization: {punching: 1.19837}
  tolerance: 0.00002

- name: links-least
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 21.5625 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm}
  expect: {delta_1: 0.25, contour: closed, u_punching: 0.869212, u: 2460 mm, F_sw_ult: 141.45 kN, u_outer: 0.512056}
  checks: {topping: pass, punching_outer: pass, link_layout: pass}
  utilization: {punching_outer: 0.512056}
  tolerance: 0.00002

- name: links-too-few
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 21.5 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm}
  expect: {delta_1: 0.25, contour: closed, u_punching: 1.08651, u: 2460 mm, F_sw_ult: 0 kN}
  checks: {topping: pass, punching_outer: not_applicable, link_layout: not_applicable}
  tolerance: 0.00002

- name: links-too-short
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 299 mm}
  expect: {delta_1: 0.25, contour: closed, u_punching: 0.654184, u: 2460 mm, F_sw_ult: 373.92 kN, u_outer: 0.512964}
  checks: {topping: pass, punching_outer: pass, link_layout: fail}
  utilization: {punching_outer: 0.512964}
  tolerance: 0.00002

- name: links-widest
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 140 mm, steel_w: A500, l_sw: 300 mm}
  expect: {delta_1: 0.25, contour: closed, u_punching: 0.762549, u: 2460 mm, F_sw_ult: 240.377 kN, u_outer: 0.512056}
  checks: {topping: pass, punching_outer: pass, link_layout: pass}
  utilization: {punching_outer: 0.512056}
  tolerance: 0.00002

- name: links-too-wide
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 140.5 mm, steel_w: A500, l_sw: 300 mm}
  expect: {delta_1: 0.25, contour: closed, u_punching: 0.763359, u: 2460 mm, F_sw_ult: 239.522 kN, u_outer: 0.512056}
  checks: {topping: pass, punching_outer: pass, link_layout: fail}
  utilization: {punching_outer: 0.512056}
  tolerance: 0.00002

- name: flush-with-edges
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm, x_0: 180 mm, y_0: 235 mm}
  expect: {delta_1: 0.25, contour: corner, u_punching: 2.02054, u: 1030 mm, F_sw_ult: 156.56 kN, u_outer: 2.12057}
  checks: {topping: pass, punching_outer: fail, link_layout: pass}
  utilization: {punching_outer: 2.12057}
  tolerance: 0.00002

- name: contour-touches-edge
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 0 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm, x_0: 280 mm, y_0: 335 mm}
  expect: {delta_1: 0.25, contour: corner, u_punching: 1.69199, u: 1230 mm, F_sw_ult: 186.96 kN, u_outer: 1.88881}
  checks: {topping: pass, punching_outer: fail, link_layout: pass}
  utilization: {punching_outer: 1.88881}
  tolerance: 0.00002

- name: bars-at-the-joint
  origin: computed
  source: 5.1.33; SP 63, 8.1.46-8.1.52, 10.3.17
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 35 mm, h_2: 50 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm}
  expect: {delta_1: 0, contour: closed, u_punching: 3.00689, u: 1860 mm, F_sw_ult: 106.95 kN, u_outer: 2.36138}
  checks: {topping: pass, punching_outer: fail, link_layout: pass}
  utilization: {punching_outer: 2.36138}
  tolerance: 0.00002

- name: edge-along-y-alone
  origin: computed
  source: "5.1.33"
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm, y_0: 310 mm}
  expect: {R_b1: 17 MPa, R_b2: 17 MPa, R_bt1: 1.15 MPa, R_bt2: 1.15 MPa, q_sw: 190 kN/m, h_0: 200 mm, delta_1: 0.25,
    delta_2: 0.75, k_t: 1, R_bt: 1.15 MPa, contour: open_y, u_force: 0.749965, u_moment: 0.895887, u_punching: 1.12495,
    u: 1850 mm, W_bx: 413467 mm^2, W_by: 203121 mm^2, F_b_ult: 425.5 kN, F_sw_ult: 281.2 kN, F_ult: 706.7 kN,
    u_outer: 1.13329}
  checks: {concrete_class: pass, topping: pass, punching: fail, punching_outer: fail, link_layout: pass}
  utilization: {punching: 1.12495, punching_outer: 1.13329}
  tolerance: 0.00002
