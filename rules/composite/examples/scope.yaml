# Members that the pack refuses, and those that it only just accepts.
- name: too-hot
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    t_max: 50.5 degC}
  refuse: t_max

- name: too-cold
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    t_min: -70.5 degC}
  refuse: t_min

- name: aggressive
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    environment: aggressive}
  refuse: environment

- name: bridge
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    structure: bridge}
  refuse: structure

- name: strand-of-2018
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1650}], M: 90 kN*m}
  refuse: steel

- name: strand-of-2012
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    edition: sp63_2018, A_sj: 310 mm^2, steel_j: K1700, Q_j: 10 kN}
  refuse: steel_j

- name: rib-too-wide
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 271 mm}
  refuse: b_1

- name: walls-meet
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: channel, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m}
  refuse: b_1

- name: rib-too-high
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 531 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 130 mm}
  refuse: h_1

- name: all-precast
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 530 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m}
  refuse: h_1

- name: flange-too-narrow
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_1: 130 mm, b_f: 269 mm, h_f: 140 mm}
  refuse: b_f

- name: flange-too-thick
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_1: 130 mm, b_f: 470 mm, h_f: 530 mm}
  refuse: h_f

- name: topped-flange-too-thick
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_f: 470 mm, h_f1: 476 mm, h_f2: 55 mm}
  refuse: h_f1

- name: trough-top-too-thick
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: trough, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 110 mm, h_f1: 530 mm}
  refuse: h_f1

- name: ledge-too-thick
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, h_ledge: 421 mm}
  refuse: h_ledge

- name: ledge-fills-channel
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: channel, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 110 mm, h_ledge: 530 mm}
  refuse: h_ledge

- name: layers-missing
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m}
  refuse: layers

- name: layers-off-depth
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 531 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 110 mm, b_2: 470 mm}, {t: 420 mm,
    b_1: 270 mm}], M: 90 kN*m}
  refuse: layers

- name: layer-without-width
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 100 mm, b_2: 470 mm}, {t: 10 mm},
    {t: 420 mm, b_1: 270 mm}], M: 90 kN*m}
  refuse: layers

- name: one-concrete
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 530 mm, b_1: 270 mm}], M: 90 kN*m}
  refuse: layers

- name: in-situ-soffit-in-shear
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 110 mm, b_2: 470 mm}, {t: 390 mm,
    b_1: 270 mm}, {t: 30 mm, b_2: 270 mm}], M: 90 kN*m, Q_max: 90 kN}
  refuse: layers

- name: in-situ-soffit-in-service
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 110 mm, b_2: 470 mm}, {t: 390 mm,
    b_1: 270 mm}, {t: 30 mm, b_2: 270 mm}], M: 90 kN*m, M_2n: 20 kN*m}
  refuse: layers

- name: no-tension-bars
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 400 mm, steel: A500}], M: 90 kN*m}
  refuse: bars

- name: bar-outside
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 310 mm^2, y_s: 530 mm, steel: A500}], M: 90 kN*m}
  refuse: bars

- name: groups-crossed
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 310 mm^2, y_s: 47 mm, steel: A500, group: compression}],
    M: 90 kN*m}
  refuse: bars

- name: prestress-in-situ
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, part: insitu, sigma_sp: 200 MPa}], M: 90 kN*m}
  refuse: sigma_sp

- name: prestress-at-top
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}, {A_s: 310 mm^2, y_s: 390 mm, steel: A500, sigma_sp1: 200 MPa}],
    M: 90 kN*m}
  refuse: sigma_sp

- name: prestressed-column
  origin: computed
  source: The scope of the pack
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, sigma_sp: 200 MPa}, {A_s: 628 mm^2, y_s: 390 mm, steel: A500}],
    N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm}
  refuse: sigma_sp

- name: prestress-too-high
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, sigma_sp: 800 MPa}], M: 90 kN*m}
  refuse: sigma_sp

- name: losses-reversed
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: A800, d_s: 14 mm, sigma_sp: 400 MPa, sigma_sp1: 399 MPa}],
    l_anchor: 900 mm, concrete_transfer: B25}
  refuse: sigma_sp1

- name: stage-1-unstated
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, M_1n: 1 kN*m, M_2n: 20 kN*m}
  refuse: M_1

- name: long-moment-too-great
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M_2n: 83 kN*m, M_2l: 83.1 kN*m, l: 6300 mm}
  refuse: M_2l

- name: long-force-too-great
  origin: computed
  source: The scope of the pack
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, M_2n: 50 kN*m, N_2n: 700 kN, N_2l: 701 kN}
  refuse: N_2l

- name: column-cracking-by-model
  origin: computed
  source: The scope of the pack
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, crack_method: deformation_model}
  refuse: crack_method

- name: column-without-top-bars
  origin: computed
  source: The scope of the pack
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm}
  refuse: bars

- name: tie-without-top-bars
  origin: computed
  source: The scope of the pack
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500}], N: 310 kN, M: 23 kN*m}
  refuse: bars

- name: top-bars-stretched-more
  origin: computed
  source: The scope of the pack
  member: {kind: composite.tie, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 310 kN, M: 23 kN*m, M_2n: 3 kN*m, N_2n: 290 kN}
  refuse: bars

- name: cracked-unit-without-bars
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm, part: insitu}], M_1n: 30 kN*m, M_2n: 20 kN*m}
  refuse: bars

- name: service-strain-past-limit
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 840 mm^2, y_s: 47 mm, steel: A800, d_s: 22 mm}], M_2n: 292 kN*m, M_2l: 51 kN*m, l: 6300 mm,
    curvature_method: deformation_model}
  refuse: method

- name: shear-never-zero
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, A_sw: 101 mm^2, s_w: 150 mm,
    steel_w: A400, surface: rough, point_loads: [{s: 900 mm, force: 162 kN}]}
  refuse: q_load

- name: surface-missing
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400}
  refuse: surface

- name: ribbed-joint-width
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, b_1: 130 mm, h_sh: 210 mm}
  refuse: b_sh

- name: ribbed-joint-depth
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, b_1: 130 mm, b_sh: 270 mm}
  refuse: h_sh

- name: rib-in-flange
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, b_f: 640 mm, h_f: 111 mm}
  refuse: b_sh

- name: joint-outside
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, h_sh: 530 mm}
  refuse: h_sh

- name: joint-at-the-bars
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 150 mm, steel_w: A400, surface: rough, h_sh: 483 mm}
  refuse: h_sh

- name: no-spacing
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], Q_max: 163 kN, q_load: 47 kN/m, A_sw: 101 mm^2,
    s_w: 0 mm, steel_w: A400, surface: rough}
  refuse: s_w

- name: key-without-size
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    n_key: 1, b_key: 200 mm, l_key: 100 mm}
  refuse: n_key

- name: no-sagging
  origin: computed
  source: The scope of the pack
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 45 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 340 kN*m, Q_max: 193 kN, q_load: 55 kN/m, surface: rough}
  refuse: M_sup

- name: short-hogging-zone
  origin: computed
  source: The scope of the pack
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 45 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 83 kN*m, Q_max: 193 kN, q_load: 55 kN/m, surface: rough}
  refuse: M_sup

- name: short-sagging-zone
  origin: computed
  source: The scope of the pack
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 45 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 334 kN*m, Q_max: 193 kN, q_load: 55 kN/m, surface: rough}
  refuse: M_sup

- name: covers-meet
  origin: computed
  source: The scope of the pack
  member: {kind: composite.inner_support, concrete_1: B30, concrete_2: B20, h: 510 mm, a_top: 457 mm, a_bottom: 53 mm,
    b_sh: 430 mm, h_sh: 140 mm, M_sup: 170 kN*m, Q_max: 193 kN, q_load: 55 kN/m, surface: rough}
  refuse: a_top

- name: over-edge-x
  origin: computed
  source: The scope of the pack
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm, x_0: 179 mm}
  refuse: x_0

- name: over-edge-y
  origin: computed
  source: The scope of the pack
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 35 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm, y_0: 234 mm}
  refuse: y_0

- name: bars-in-loaded-layer
  origin: computed
  source: The scope of the pack
  member: {kind: composite.slab, concrete_1: B30, concrete_2: B30, h_1: 85 mm, h_2: 150 mm, a: 86 mm,
    loaded_layer: insitu, a_col: 360 mm, b_col: 470 mm, F: 530 kN, M_x: 23 kN*m, M_y: -11 kN*m, A_sw: 57 mm^2,
    s_w: 90 mm, steel_w: A500, l_sw: 300 mm}
  refuse: a

- name: extremes-of-temperature
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    t_max: 50 degC, t_min: -70 degC, Q_j: 10 kN}
  verdict: pass
  tolerance: 0.00002

- name: rib-to-the-top
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 530 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 130 mm}
  expect: {y_c: 265 mm, M_ult: 207.332 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: rib-of-full-width
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, b_1: 270 mm}
  expect: {y_c: 265 mm, M_ult: 201.161 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: flange-as-wide-as-web
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_1: 130 mm, b_f: 270 mm, h_f: 140 mm, M: 90 kN*m}
  expect: {y_c: 265 mm, M_ult: 200.638 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: ledge-as-high-as-rib
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], M: 90 kN*m, h_ledge: 420 mm, b_1: 130 mm}
  expect: {y_c: 265 mm, M_ult: 201.161 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: tee-rib-to-the-top
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_core, h: 530 mm, b: 270 mm, h_1: 530 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_f: 470 mm, h_f: 140 mm, M: 90 kN*m}
  expect: {y_c: 296.911 mm, M_ult: 221.674 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: topped-without-web
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: tee_topped, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], b_f: 470 mm, h_f1: 475 mm, h_f2: 55 mm, M: 90 kN*m}
  expect: {y_c: 265 mm, M_ult: 217.951 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: in-situ-soffit-in-bending
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}], layers: [{t: 110 mm, b_2: 470 mm}, {t: 390 mm,
    b_1: 270 mm}, {t: 30 mm, b_2: 270 mm}], M: 90 kN*m, M_1: 20 kN*m}
  expect: {y_c: 292.983 mm, M_ult_1: 157.518 kN*m, M_ult: 216.771 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: whole-load-long-term
  origin: computed
  source: The scope of the pack
  member: {kind: composite.column, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, d_s: 22 mm}, {A_s: 628 mm^2, y_s: 487 mm, steel: A500,
    part: insitu}], N: 930 kN, M: 71 kN*m, l: 3700 mm, l_0: 4300 mm, M_1n: 0 kN*m, M_2n: 50 kN*m, M_2l: 50 kN*m,
    N_2n: 700 kN, N_2l: 700 kN, crack_method: formula}
  expect: {y_c: 265 mm, M_ult: 469.043 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: zeros-given
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 1140 mm^2, y_s: 47 mm, steel: A500, sigma_sp: 0 MPa}, {A_s: 57 mm^2, y_s: 390 mm, steel: A500,
    sigma_sp: 0 MPa, sigma_sp1: 0 MPa}], M: 90 kN*m, A_sw: 0 mm^2, s_w: 0 mm, n_key: 0}
  expect: {y_c: 265 mm, M_ult: 201.187 kN*m}
  verdict: pass
  tolerance: 0.00002

- name: long-strain-past-limit
  origin: computed
  source: 5.2.15; SP 63, table 6.10
  member: {kind: composite.beam, concrete_1: B80, concrete_2: B70, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 9100 mm^2, y_s: 77 mm, steel: A800, d_s: 36 mm}], M_2n: 1086 kN*m, l: 6300 mm,
    curvature_method: deformation_model}
  refuse: method

- name: strand-of-2018-in-shear-alone
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1650}], Q_max: 40 kN, q_load: 20 kN/m, surface: rough, l_end: 150 mm}
  refuse: steel

- name: strand-of-2012-with-own-strengths
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm,
    edition: sp63_2018, h_1: 420 mm, bars: [{A_s: 310 mm^2, y_s: 47 mm, steel: K1600, R_s: 1300 MPa, R_sc: 400 MPa}],
    M: 90 kN*m}
  refuse: steel

- name: always-too-hot
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    t_min: 60 degC}
  refuse: t_max

- name: always-too-cold
  origin: computed
  source: The scope of the pack
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    t_max: -75 degC}
  refuse: t_min

- name: no-cracks-without-design-moment
  origin: computed
  source: The scope of the pack
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 940 mm^2, y_s: 47 mm, steel: A500, d_s: 20 mm}], M_2n: 90 kN*m, crack_requirement: no_cracks}
  refuse: M

- name: compression-not-credited
  origin: computed
  source: 5.1.28
  member: {kind: composite.joint, concrete_1: B30, concrete_2: B20, b_sh: 270 mm, l_sh: 930 mm, surface: rough,
    Q_j: 100 kN, N_j: 200 kN, gamma_jw: 0}
  expect: {Q_sh: 225.99 kN, Q_sh_n: 0 kN}
  tolerance: 0.00002

- name: bars-laid-on-a-plank
  origin: computed
  source: 5.1.21 to 5.1.23
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 50 mm,
    bars: [{A_s: 940 mm^2, y_s: 63 mm, steel: A500, part: insitu}], Q_max: 61 kN, q_load: 23 kN/m, s_1: 710 mm,
    A_sw: 101 mm^2, s_w: 150 mm, steel_w: A400, stirrup_extent: precast}
  expect: {shear_scheme: composite, u_shear: 0.508792, Q_b_com: 435.01 kN, Q_ult_simplified: 93.3022 kN}
  absent: [u_shear_precast]
  checks: {strut: pass, shear: pass, shear_simplified: pass}
  tolerance: 0.00002

- name: web-wholly-in-situ
  origin: computed
  source: 5.1.21 to 5.1.23
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: layers, h: 530 mm, b: 270 mm, b_1: 0 mm,
    layers: [{t: 440 mm, b_2: 270 mm}, {t: 90 mm, b_1: 610 mm}], bars: [{A_s: 940 mm^2, y_s: 47 mm, steel: A500}],
    Q_max: 61 kN, q_load: 23 kN/m}
  expect: {u_shear_precast: 11.1079, u_shear: 0.475642}
  tolerance: 0.00002

- name: propped-unit-by-model
  origin: computed
  source: 5.1.6
  member: {kind: composite.beam, concrete_1: B30, concrete_2: B20, shape: core, h: 530 mm, b: 270 mm, h_1: 420 mm,
    bars: [{A_s: 940 mm^2, y_s: 47 mm, steel: A500}], M: 90 kN*m, method: deformation_model}
  expect: {M_ult_1: 133.855 kN*m}
  checks: {stage_1: not_applicable}
  tolerance: 0.00002
