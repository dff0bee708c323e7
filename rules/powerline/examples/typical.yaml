# One or more typical members of each kind. The chapter prints no worked example, so all are worked out apart from the
# engine. Each lists only the checks that it is about.

- name: wire-110kv-iced
  origin: computed
  source: "1.9, 2.7, 2.8, 2.12, 2.17, Table 5"
  member: {kind: powerline.wire, voltage: 110 kV, support_type: intermediate, wind_region: III, iced: true, ice: 13 mm,
    d: 19.1 mm, p_1: 0.771 kgf/m, h_attach: 17 m, spans: [{l: 240 m, dh: 6 m, T: 2300 kgf}, {l: 280 m, dh: -4 m,
    T: 2300 kgf}], T_n: 2300 kgf}
  expect: {q_max: 51.3 kgf/m^2, C_ice: 15 mm, q: 14 kgf/m^2, p_2: 1.44623 kgf/m, l_weight: 271.114 m, l_wind: 260 m,
    alpha: 1, C_x: 1.2, G_1n: 209.029 kgf, G_2n: 392.094 kgf, W_n: 214.469 kgf, G_d: 1014.12 kgf, W_d: 300.256 kgf,
    n_tension: 1.4, T_d: 3220 kgf}
  tolerance: 0.00002

- name: wire-earth-wire-oblique-wind
  origin: computed
  source: "2.11, 2.14, 2.17, 2.18"
  member: {kind: powerline.wire, voltage: 220 kV, support_type: intermediate, wind_region: I, role: earth_wire,
    d: 11 mm, p_1: 0.623 kgf/m, h_attach: 36 m, sag: 9 m, l_gab: 400 m, wind_angle: 45 deg}
  expect: {q_0: 35 kgf/m^2, q_max: 39.9 kgf/m^2, h_wind: 30 m, k_h: 1.575, q: 62.8425 kgf/m^2, alpha: 0.731327,
    l_weight: 500 m, l_wind: 400 m, W_n: 171.587 kgf, W_d: 205.904 kgf, G_d: 342.65 kgf}
  tolerance: 0.00002

- name: support-steel-anchor-tower
  origin: computed
  source: "1.10, 2.6, 2.10, 2.15, 3.1"
  member: {kind: powerline.support, voltage: 220 kV, support_type: anchor_angle, wind_region: III, material: steel,
    H: 32 m, xi: 1.5, zones: [{z: 7 m, S: 12 m^2, C_x: 2.4}, {z: 26 m, S: 8 m^2, C_x: 2.3}], f_top: 240 mm,
    l_cantilever: 4.6 m, f_cantilever: 70 mm, steel_grade: VSt3ps, t_design: -28 degC}
  expect: {"q_z[0]": 51.3 kgf/m^2, "q_z[1]": 76.1805 kgf/m^2, "beta[0]": 1.3675, "beta[1]": 1.35805,
    "W_z[1]": 1903.61 kgf, W_static: 2879.16 kgf, W_n: 3924.01 kgf, W_d: 4708.81 kgf, M_n: 63636.6 kgf*m,
    M_d: 76363.9 kgf*m, G_fitter_n: 200 kgf, f_top_limit: 266.667 mm, f_cantilever_limit: 65.7143 mm,
    grade_required: VSt3ps}
  checks: {top_deflection: pass, cantilever_deflection: fail, grade: pass}
  tolerance: 0.00002

- name: angle-bolted-brace-original
  origin: computed
  source: "3.22, 3.27, Tables 7, 13, 17"
  member: {kind: powerline.angle_member, role: brace, lattice: herringbone, fastening: bolts, tower: bolted,
    N: 3200 kgf, l: 190 cm, F: 6.13 cm^2, r_min: 1.25 cm, J_adj: 54.2 cm^4, l_adj: 150 cm}
  expect: {i_ratio: 7.16772, mu: 0.716, l_0: 136.04 cm, lambda: 108.832, phi: 0.529344, m_work: 0.75, R: 2100 kgf/cm^2,
    N_ult: 5110.68 kgf, utilisation: 0.626139, lambda_limit: 194.954}
  checks: {capacity: pass, slenderness: pass}
  tolerance: 0.00002

- name: angle-bolted-brace-1975
  origin: computed
  source: "1975 text: 3.7, 3.20, 3.25"
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: herringbone, fastening: bolts,
    tower: bolted, N: 3200 kgf, l: 190 cm, F: 6.13 cm^2, r_min: 1.25 cm, J_adj: 54.2 cm^4, l_adj: 150 cm}
  expect: {i_ratio: 7.16772, mu: 0.716, l_0: 136.04 cm, lambda: 108.832, phi: 0.520176, m_work: 0.8, R: 2100 kgf/cm^2,
    N_ult: 5356.98 kgf, utilisation: 0.597351, lambda_limit: 196.106}
  checks: {capacity: pass, slenderness: pass}
  tolerance: 0.00002

- name: angle-chord-staggered
  origin: computed
  source: "3.22, 3.23, Tables 12, 16"
  member: {kind: powerline.angle_member, role: chord, lattice: herringbone, fastening: welded, tower: welded, N: 19 tf,
    l: 180 cm, F: 12.3 cm^2, r_min: 1.78 cm, r_x: 2.77 cm, J_adj: 3.8 cm^4, l_adj: 130 cm, centring: heel,
    force_ratio: 0.24}
  expect: {i_ratio: 7.40683, mu: 1.10407, l_0: 198.732 cm, lambda: 71.7445, phi: 0.799533, alpha: 1.012, N_d: 19228 kgf,
    N_ult: 20651.9 kgf, lambda_limit: 120}
  checks: {capacity: pass, slenderness: pass}
  tolerance: 0.00002

- name: angle-crossing-brace-1975
  origin: computed
  source: "1975 text: 3.20, 3.21, Tables 12, 13, 14"
  member: {kind: powerline.angle_member, edition: amended_1975, role: brace, lattice: cross_matched,
    fastening: one_bolt, tower: bolted, other_brace: idle, N: 1500 kgf, l: 140 cm, F: 3.89 cm^2, r_min: 0.99 cm,
    centring: bolt_line, gauge_ratio: 2.2, force_ratio: 0.35}
  expect: {l_cond: 182 cm, mu: 0.778081, lambda: 143.041, phi: 0.334923, m_work: 0.75, alpha: 1.055, N_ult: 2051.99 kgf,
    utilisation: 0.771202, lambda_limit: 189.152}
  checks: {capacity: pass, slenderness: pass}
  tolerance: 0.00002

- name: shaft-three-faces-laced
  origin: computed
  source: "3.14-3.16, (16), (19), Table 10"
  member: {kind: powerline.lattice_shaft, faces: 3, bracing: lacing, l: 18 m, b: 60 cm, F: 24.45 cm^2, l_branch: 70 cm,
    r_branch: 1.38 cm, F_p1: 2.01 cm^2, alpha_1: 42 deg, N: 32 tf}
  expect: {lambda: 75, k_1: 29.4, lambda_red: 77.3474, lambda_b: 50.7246, phi: 0.765915, N_ult: 39325.9 kgf,
    Q_fic: 293.4 kgf}
  checks: {stability: pass, branch_slenderness: pass}
  tolerance: 0.00002

- name: shaft-four-faces-battened-1975
  origin: computed
  source: "1975 text: 3.13-3.15, (13), (21), (22)"
  member: {kind: powerline.lattice_shaft, edition: amended_1975, bracing: battens, l: 14 m, b: 45 cm, F: 32.6 cm^2,
    l_branch: 50 cm, r_branch: 1.38 cm, a: 65 cm, J_branch: 37.6 cm^4, J_batten: 168.75 cm^4, N: 55 tf}
  expect: {lambda: 62.2222, lambda_b: 36.2319, k_3: 0.154256, lambda_red: 80.6046, phi: 0.711372, N_ult: 48700.5 kgf,
    Q_fic: 326 kgf, T_batten: 470.889 kgf, M_batten: 105.95 kgf*m}
  checks: {stability: fail, branch_slenderness: pass}
  tolerance: 0.00002

- name: joint-one-bolt-original
  origin: computed
  source: "3.25, 3.30, 3.31, 3.34, Table 6"
  member: {kind: powerline.bolted_joint, d: 16 mm, d_hole: 17 mm, t_plate: 4 mm, a: 26 mm, edge: 22 mm, holes: punched,
    N: 2060 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3200 kgf/cm^2, N_shear: 3015.93 kgf, N_bearing: 2048 kgf}
  checks: {shear: pass, bearing: fail, tension: not_applicable, end_distance: pass, edge_distance: not_applicable,
    pitch_range: not_applicable, hole_clearance: pass, punching: pass}
  tolerance: 0.00002

- name: joint-one-bolt-1975
  origin: computed
  source: "1975 text: Tables 6, 16"
  member: {kind: powerline.bolted_joint, edition: amended_1975, d: 16 mm, d_hole: 17 mm, t_plate: 4 mm, a: 26 mm,
    edge: 22 mm, holes: punched, N: 2060 kgf}
  expect: {R_shear: 1500 kgf/cm^2, R_bearing: 3230 kgf/cm^2, N_shear: 3015.93 kgf, N_bearing: 2067.2 kgf}
  checks: {shear: pass, bearing: pass, end_distance: pass, edge_distance: pass, pitch_range: not_applicable,
    hole_clearance: pass, punching: pass}
  tolerance: 0.00002

- name: guy-intermediate
  origin: computed
  source: "3.10, Table 7"
  member: {kind: powerline.guy, support_type: intermediate, P_break: 18.3 tf, N: 10 tf}
  expect: {m_work: 0.9, N_ult: 10540.8 kgf}
  checks: {tension: pass}
  tolerance: 0.00002

- name: anchor-u-rod-1975
  origin: computed
  source: "1975 text: 3.3, 3.10, Table 6"
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, n_bolts: 2, F_thread: 5.6 cm^2, N: 17 tf,
    t_design: -45 degC}
  expect: {R: 1680 kgf/cm^2, N_ult: 18816 kgf}
  checks: {tension: pass, grade: fail}
  tolerance: 0.00002

- name: concrete-pole-110kv
  origin: computed
  source: "4.2-4.22"
  member: {kind: powerline.concrete_pole, voltage: 110 kV, H: 19.5 m, h_embed: 3 m, M_1: 16.5 tf*m, M_hn: 13 tf*m,
    weights: [{G: 1500 kgf, z: 16 m, f: 0.42 m}, {G: 4200 kgf, z: 8.5 m, f: 0.12 m}], M_ult: 21 tf*m,
    M_perm_n: 1.2 tf*m, M_short_n: 13 tf*m, M_crc: 7 tf*m, a_crc: 0.16 mm, concrete_grade: 400, frost_grade: 100,
    c_outer: 18 mm, c_inner: 15 mm, c_spiral: 13 mm, c_rings: 6 mm, s_bars: 45 mm, d_hoop: 8 mm, s_hoop: 50 mm,
    n_hoops: 4, h_coat: 0.6 m}
  expect: {M_d: 18654.2 kgf*m, theta: 0.0143494 rad, M_service: 12900 kgf*m, c_outer_min: 15 mm}
  checks: {strength: pass, rotation: undetermined, crack_formation: pass, crack_opening: pass, wire_use: not_applicable,
    concrete: pass, frost: pass, cover_outer: pass, cover_inner: pass, cover_spiral: fail, cover_rings: pass,
    bar_spacing: pass, end_hoops: pass, coating: pass}
  tolerance: 0.00002

- name: timber-post-broken-wire
  origin: computed
  source: "5.16-5.27, Table 19"
  member: {kind: powerline.timber_member, voltage: 110 kV, load_case: emergency, role: post, d_1: 20 cm, l: 11 m,
    ends: fixed_butt, N: 450 kgf, M: 3300 kgf*m, T_wire: 400 kgf, frame: portal_braced, h_1: 11 m, h_2: 8.5 m,
    n_stubs: 1}
  expect: {d_2: 28.8 cm, d_0: 25.608 cm, R_b: 250 kgf/cm^2, R_c: 205 kgf/cm^2, T_post: 300 kgf, K_1: 0.210177 cm/kgf,
    K_2: 0.108375 cm/kgf, K: 0.318552 cm/kgf, f_top: 95.5655 cm, M_total: 3730.04 kgf*m, utilisation: 0.639574,
    lambda: 343.643, phi: 0.0262511, N_buckling: 2771.68 kgf}
  checks: {strength: pass, buckling: pass, slenderness: undetermined, weakening: not_applicable, top_diameter: pass}
  tolerance: 0.00002

- name: timber-bolted-splice
  origin: computed
  source: "5.28, 5.32, 5.37"
  member: {kind: powerline.timber_joint, voltage: 35 kV, joint: bolted, layout: symmetric, c: 18 cm, a: 10 cm, d: 20 mm,
    n_bolts: 2, s_1: 22 cm, N: 5200 kgf}
  expect: {R_bolt: 91 kgf/cm^2, T_plane: 1456 kgf, N_ult: 5824 kgf}
  checks: {capacity: pass, bolt_size: pass, bolt_spacing: pass, wire_size: not_applicable}
  tolerance: 0.00002

- name: timber-wire-band
  origin: computed
  source: "5.10, 5.33"
  member: {kind: powerline.timber_joint, voltage: 35 kV, joint: band, d_wire: 4 mm, R_wire: 2100 kgf/cm^2, n_turns: 12,
    N: 3400 kgf}
  expect: {S_wire: 0.125664 cm^2, n_required: 10.7366, N_ult: 3800.07 kgf}
  checks: {capacity: pass, bolt_size: not_applicable, wire_size: pass}
  tolerance: 0.00002

- name: footing-uplift-sand
  origin: computed
  source: "6.14, 6.16, Tables 20-22"
  member: {kind: powerline.footing, voltage: 220 kV, support_type: intermediate, base: 5.2 m, a_1: 1.8 m, H: 2.7 m,
    t_slab: 0.1 m, F_stem: 0.16 m^2, G_f: 3.4 tf, soil: sand, compaction: dense, phi_soil: 30 deg, c_soil: 0.1 tf/m^2,
    N_n: 19 tf, N_d: 26 tf, concrete_grade: 200, frost_grade: 100, c_cover: 30 mm, a_crc: 0.15 mm}
  expect: {depth_ratio: 1.5, R_table: 0.6 kgf/cm^2, k_base: 1.2, R_fill: 0.72 kgf/cm^2, F_0: 3.08 m^2,
    N_n_ult: 25.236 tf, psi_0: 24 deg, c_0: 0.08 tf/m^2, V_body: 23.9045 m^3, S_side: 33.6699 m^2, G_soil: 39.9305 tf,
    N_d_ult: 45.6841 tf, G_transport: 4.25 tf}
  checks: {concrete: pass, frost: pass, cover: pass, crack_opening: pass, base_pressure: not_applicable,
    settlement: not_applicable, uplift_deformation: pass, uplift_stability: pass}
  tolerance: 0.00002

- name: footing-uplift-overlapping-bodies
  origin: computed
  source: "6.14, 6.16 and its note"
  member: {kind: powerline.footing, voltage: 110 kV, support_type: anchor, base: 2.8 m, a_1: 2 m, H: 2.6 m,
    t_slab: 0.1 m, F_stem: 0.16 m^2, G_f: 3.8 tf, soil: sand, compaction: light, phi_soil: 34 deg, c_soil: 0.2 tf/m^2,
    z_water: 1.8 m, R_table_given: 0.3 kgf/cm^2, N_n: 14 tf, N_d: 25 tf}
  expect: {k_base: 1.024, G_eff: 3.288 tf, N_n_ult: 14.7557 tf, psi_0: 17 deg, V_body: 18.8773 m^3, S_side: 24.5093 m^2,
    G_soil: 25.3099 tf, m_work: 0.85, N_d_ult: 26.112 tf}
  checks: {uplift_deformation: pass, uplift_stability: pass}
  tolerance: 0.00002

- name: block-terminal-tower
  origin: computed
  source: "6.9-6.11, 6.17, 7.1"
  member: {kind: powerline.block_foundation, voltage: 110 kV, support_type: terminal, M_over: 95 tf*m,
    holding: [{load: wires, G: 1.5 tf, arm: 2.2 m}, {load: support, G: 7 tf, arm: 2.2 m}, {load: foundation, G: 48 tf,
    arm: 2.2 m, V_sub: 8 m^3}, {load: clay, G: 30 tf, arm: 2.2 m}], M_side: 12 tf*m, p_mean: 0.9 kgf/cm^2,
    R_n: 2 kgf/cm^2, tilt: 0.002, concrete_grade: 150, frost_grade: 100}
  expect: {M_hold: 174.03 tf*m, m_work: 0.75, M_ult: 104.418 tf*m, tilt_limit: 0.0025}
  checks: {overturning: pass, base_pressure: pass, mean_settlement: not_applicable, tilting: pass, concrete: pass,
    frost: pass}
  tolerance: 0.00002

- name: pile-pair-in-uplift
  origin: computed
  source: "6.22-6.26, Table 23"
  member: {kind: powerline.pile_foundation, voltage: 220 kV, support_type: intermediate, loading: uplift, N: 26 tf,
    d: 0.3 m, depth: 6 m, h_tip: 0.3 m, n_piles: 2, spacing: 1.3 m, leader: narrow, layers: [{soil: clay, B: 0.45,
    top: 0 m, bottom: 2.5 m}, {soil: fine_sand, top: 2.5 m, bottom: 9 m}], G_f: 1.9 tf, z_water: 3 m}
  expect: {"l_side[1]": 3.2 m, "f_side[0]": 2.15 tf/m^2, "f_side[1]": 3.42 tf/m^2, friction: 19.5828 tf, m_k: 0.9,
    G_eff: 1.63 tf, P_ult: 16.4478 tf, N_pile: 15.6 tf, z_leader: 5.3 m}
  checks: {capacity: pass, embedment: pass, pile_spacing: pass}
  tolerance: 0.00002

- name: timber-repealed-by-1975
  origin: computed
  source: "The repeal of section 5 in 1972"
  member: {kind: powerline.timber_member, edition: amended_1975, voltage: 35 kV, role: crossarm, d_1: 18 cm, l: 6.5 m,
    M: 600 kgf*m}
  refuse: edition

- name: timber-brace-bent-and-compressed
  origin: computed
  source: "5.21, Table 19"
  member: {kind: powerline.timber_member, voltage: 35 kV, role: brace, d_1: 18 cm, l: 7 m, x: 3.5 m, N: 5 tf,
    M: 500 kgf*m}
  expect: {d_0: 20.464 cm, lambda: 136.826, phi: 0.165587, N_buckling: 7080.13 kgf, xi: 0.293798, utilisation: 1.31715}
  checks: {strength: fail, buckling: pass, slenderness: pass}
  tolerance: 0.00002

- name: footing-oblong-base
  origin: computed
  source: "6.14, 6.16 and its note"
  member: {kind: powerline.footing, voltage: 220 kV, support_type: intermediate, base: 5.2 m, base_across: 2.5 m,
    a_1: 1.8 m, H: 2.7 m, t_slab: 0.1 m, F_stem: 0.16 m^2, G_f: 3.4 tf, soil: sand, compaction: dense, phi_soil: 30 deg,
    c_soil: 0.1 tf/m^2, N_n: 23 tf, N_d: 42 tf}
  expect: {k_base: 1, N_n_ult: 21.54 tf, V_body: 21.2847 m^3, S_side: 25.499 m^2, G_soil: 35.4768 tf,
    N_d_ult: 40.5767 tf}
  checks: {uplift_deformation: fail, uplift_stability: fail}
  tolerance: 0.00002
