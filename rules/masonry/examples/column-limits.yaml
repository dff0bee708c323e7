# Columns on and just past each threshold, and outside the scope.
# The values are worked out apart from the engine. The members exercise the rules, and are not designs.

- name: column-small-area-1
  origin: computed
  source: A section of 0.3 m^2, and just above
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 500 mm, h: 600 mm, height: 3.3 m, N: 310 kN}
  expect: {R: 1.2 MPa}
  verdict: pass
  tolerance: 0.00002

- name: column-small-area-2
  origin: computed
  source: A section of 0.3 m^2, and just above
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 501 mm, h: 600 mm, height: 3.3 m, N: 310 kN}
  expect: {R: 1.5 MPa}
  verdict: pass
  tolerance: 0.00002

- name: column-thin-wall-1
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 250 mm, height: 3.3 m, N: 310 kN,
    element: pier}
  expect: {e_v: 20 mm, e_lim: 100 mm}
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-2
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 251 mm, height: 3.3 m, N: 310 kN,
    element: pier, e_0: 9 mm}
  expect: {e_v: 0 mm, e_lim: 105.5 mm}
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-3
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 720 mm, h: 240 mm, height: 3.3 m, N: 310 kN}
  expect: {e_v: 0 mm}
  absent: [e_lim]
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-4
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 721 mm, h: 240 mm, height: 3.3 m, N: 310 kN}
  expect: {e_v: 20 mm, e_lim: 96 mm}
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-5
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 240 mm, height: 3.3 m, N: 310 kN,
    element: wall, wall_role: self_bearing, combination: special}
  expect: {e_v: 10 mm, e_lim: 102 mm}
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-6
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 150 mm, height: 2.1 m, N: 310 kN,
    element: wall}
  expect: {e_v: 20 mm, e_lim: 55 mm}
  verdict: fail
  tolerance: 0.00002

- name: column-thin-wall-7
  origin: computed
  source: Walls and columns about 250 mm thick
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 90 mm, wall_role: non_bearing, combination: special}
  expect: {e_v: 0 mm, e_lim: 242.25 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-creep-depth-1
  origin: computed
  source: Long-term load counts below 300 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 300 mm, height: 4.7 m,
    N: 140 kN}
  expect: {m_g: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-creep-depth-2
  origin: computed
  source: Long-term load counts below 300 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 299 mm, height: 4.7 m,
    N: 140 kN}
  expect: {m_g: 0.885619}
  verdict: pass
  tolerance: 0.00002

- name: column-creep-depth-3
  origin: computed
  source: Long-term load counts below 300 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: pier, b: 300 mm, h: 380 mm, height: 4.7 m,
    N: 140 kN}
  expect: {m_g: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-depth-4
  origin: computed
  source: Long-term load counts below 300 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: pier, b: 299 mm, h: 380 mm, height: 4.7 m,
    N: 140 kN}
  expect: {m_g: 0.885619}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-1
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 304.5 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 120 mm, element: wall}
  expect: {i_gyr: 87.1326 mm, m_g: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-2
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 303.5 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 120 mm, element: wall}
  expect: {i_gyr: 86.8055 mm, m_g: 0.890605}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-3
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 304.5 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 120 mm}
  expect: {i_gyr: 87.1326 mm, m_g: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-4
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 303.5 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 120 mm}
  expect: {i_gyr: 86.8055 mm, m_g: 0.890605}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-5
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 340 mm, h: 510 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 290 mm, h_f: 120 mm}
  expect: {i_gyr: 149.337 mm, m_g: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-creep-radius-6
  origin: computed
  source: Long-term load counts below a radius of 87 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 330 mm, h: 510 mm, height: 4.7 m, N: 310 kN,
    section: tee, b_w: 285 mm, h_f: 120 mm}
  expect: {i_gyr: 149.181 mm, m_g: 0.887254}
  verdict: fail
  tolerance: 0.00002

- name: column-edges-1
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: four, wall_length: 6 m}
  expect: {K_plate: 6.25, l_0: 2880 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-edges-2
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: four, wall_length: 6.02 m}
  expect: {l_0: 3000 mm}
  absent: [K_plate]
  verdict: pass
  tolerance: 0.00002

- name: column-edges-3
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: three, wall_length: 3 m}
  expect: {K_plate: 1.44, l_0: 3000 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-edges-4
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: three, wall_length: 3.01 m}
  expect: {l_0: 3000 mm}
  absent: [K_plate]
  verdict: pass
  tolerance: 0.00002

- name: column-edges-5
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: three, wall_length: 0.5 m}
  expect: {K_plate: 0.5, l_0: 848.528 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-edges-6
  origin: computed
  source: Where support on three or four edges begins
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 3 m,
    N: 140 kN, edges: four, wall_length: 2 m, supports: elastic_multi_span}
  expect: {l_0: 3750 mm}
  absent: [K_plate]
  verdict: pass
  tolerance: 0.00002

- name: column-level-1
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 0.5 m}
  expect: {m_g: 0.927586, phi_1: 0.89058, N_ult: 281.036 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-2
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 2 m}
  expect: {m_g: 0.806895, phi_1: 0.708214, N_ult: 194.409 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-3
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 3.5 m}
  expect: {m_g: 0.927586, phi_1: 0.89058, N_ult: 281.036 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-4
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 4.4 m}
  expect: {m_g: 1, phi_1: 1, N_ult: 340.2 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-5
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 4 m,
    N: 140 kN, z_section: 3.4 m, supports: elastic_multi_span}
  expect: {m_g: 1, phi_1: 0.905526, N_ult: 516.15 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-6
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 4 m,
    N: 140 kN, z_section: 4.3 m, supports: elastic_single_span}
  expect: {m_g: 1, phi_1: 1, N_ult: 570 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-7
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 380 mm, height: 4 m,
    N: 140 kN, z_section: 1 m, supports: elastic_single_span}
  expect: {m_g: 1, phi_1: 0.745263, N_ult: 424.8 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-8
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 510 mm, height: 4 m,
    N: 140 kN, z_section: 2.9 m, supports: free, N_min: 90 kN}
  expect: {m_g: 1, phi_1: 0.861314, N_ult: 658.905 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-9
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 510 mm, height: 4 m,
    N: 140 kN, z_section: 4.3 m, supports: free, N_min: 90 kN}
  expect: {m_g: 1, phi_1: 1, N_ult: 765 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-10
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 510 mm, height: 4 m,
    N: 140 kN, z_section: 1 m, supports: free, N_min: 90 kN}
  expect: {m_g: 1, phi_1: 0.747843, N_ult: 572.1 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-11
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 0.3 m, l_0: 4.1 m}
  expect: {m_g: 0.806895, phi_1: 0.704214, N_ult: 193.311 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-12
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, height: 4 m,
    N: 140 kN, z_section: 0.3 m, supports: precast_floors}
  expect: {m_g: 0.806895, phi_1: 0.728214, N_ult: 199.899 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-level-13
  origin: computed
  source: Relief near the supports
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 250 mm, N: 140 kN,
    z_section: 1 m, l_0: 3 m}
  refuse: height

- name: column-cracks-begin-1
  origin: computed
  source: The crack check begins past 0.7 y
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 3.3 m,
    N: 140 kN, e_0: 140 mm}
  checks: {crack_opening: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: column-cracks-begin-2
  origin: computed
  source: The crack check begins past 0.7 y
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 3.3 m,
    N: 140 kN, e_0: 141 mm}
  checks: {crack_opening: fail}
  utilization: {crack_opening: 2.16806}
  verdict: fail
  tolerance: 0.00002

- name: column-cracks-begin-3
  origin: computed
  source: The crack check begins past 0.7 y
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 3.3 m,
    N: 140 kN, e_0: 150 mm, combination: special}
  checks: {crack_opening: not_applicable}
  verdict: fail
  tolerance: 0.00002

- name: column-biaxial-cracks-1
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 680 mm, h: 510 mm, height: 3.3 m, N: 120 kN,
    e_0: 105 mm, e_0b: 140 mm}
  expect: {N_ult: 196.502 kN}
  absent: [N_crc]
  checks: {crack_opening: not_applicable, eccentricity: pass}
  utilization: {eccentricity: 0.457516}
  verdict: pass
  tolerance: 0.00002

- name: column-biaxial-cracks-2
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 680 mm, h: 510 mm, height: 3.3 m, N: 120 kN,
    e_0: 106 mm, e_0b: 140 mm}
  expect: {N_crc: 252.669 kN, N_ult: 195.35 kN}
  checks: {crack_opening: pass, eccentricity: pass}
  utilization: {eccentricity: 0.461874, crack_opening: 0.47493}
  verdict: pass
  tolerance: 0.00002

- name: column-biaxial-cracks-3
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 680 mm, h: 510 mm, height: 3.3 m, N: 120 kN,
    e_0: 105 mm, e_0b: 141 mm}
  expect: {N_crc: 255.713 kN, N_ult: 195.52 kN}
  checks: {crack_opening: pass, eccentricity: pass}
  utilization: {eccentricity: 0.460784, crack_opening: 0.469277}
  verdict: pass
  tolerance: 0.00002

- name: column-biaxial-cracks-4
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 680 mm, h: 510 mm, height: 3.3 m, N: 120 kN,
    e_0: 150 mm, e_0b: 141 mm}
  expect: {N_crc: 81.6314 kN, N_ult: 137.723 kN}
  checks: {crack_opening: fail, eccentricity: pass}
  utilization: {eccentricity: 0.653595, crack_opening: 1.47002}
  verdict: fail
  tolerance: 0.00002

- name: column-biaxial-cracks-5
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 680 mm, h: 510 mm, height: 3.3 m, N: 120 kN,
    e_0: 10 mm, e_0b: 250 mm, combination: special, wall_role: self_bearing}
  expect: {N_ult: 127.872 kN}
  absent: [N_crc]
  checks: {crack_opening: not_applicable, eccentricity: pass}
  utilization: {eccentricity: 0.773994}
  verdict: pass
  tolerance: 0.00002

- name: column-biaxial-cracks-6
  origin: computed
  source: Cracks under a load that is eccentric both ways
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 290 mm, h: 510 mm, height: 3.1 m, N: 120 kN,
    e_0b: 50 mm, z_section: 0.4 m}
  expect: {N_ult: 114.409 kN}
  absent: [N_crc]
  checks: {crack_opening: not_applicable, eccentricity: pass}
  utilization: {eccentricity: 0.4}
  verdict: fail
  tolerance: 0.00002

- name: column-shear-area-1
  origin: computed
  source: Shear acts on the compressed part once the load leaves the core
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 700 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    Q: 60 kN, N_min: 190 kN, e_0: 85 mm}
  expect: {Q_ult: 162.4 kN}
  checks: {shear: pass}
  utilization: {shear: 0.369458}
  verdict: pass
  tolerance: 0.00002

- name: column-shear-area-2
  origin: computed
  source: Shear acts on the compressed part once the load leaves the core
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 700 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    Q: 60 kN, N_min: 190 kN, e_0: 86 mm}
  expect: {Q_ult: 143.136 kN}
  checks: {shear: pass}
  utilization: {shear: 0.419182}
  verdict: pass
  tolerance: 0.00002

- name: column-shear-area-3
  origin: computed
  source: Shear acts on the compressed part once the load leaves the core
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 700 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    Q: 60 kN, N_min: 190 kN, e_0b: 119 mm}
  expect: {Q_ult: 162.4 kN}
  checks: {shear: pass}
  utilization: {shear: 0.369458}
  verdict: pass
  tolerance: 0.00002

- name: column-shear-area-4
  origin: computed
  source: Shear acts on the compressed part once the load leaves the core
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 700 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    Q: 60 kN, N_min: 190 kN, e_0b: 120 mm}
  expect: {Q_ult: 143.2 kN}
  checks: {shear: pass}
  utilization: {shear: 0.418994}
  verdict: pass
  tolerance: 0.00002

- name: column-out-of-plane-1
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 510 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm}
  absent: [N_ult_b]
  checks: {compression_out_of_plane: not_applicable}
  verdict: fail
  tolerance: 0.00002

- name: column-out-of-plane-2
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 509 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, l_0b: 2 m}
  expect: {N_ult_b: 311.508 kN}
  checks: {compression_out_of_plane: pass}
  utilization: {compression_out_of_plane: 0.995159}
  verdict: fail
  tolerance: 0.00002

- name: column-out-of-plane-3
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 1020 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, l_0b: 6.6 m}
  absent: [N_ult_b]
  checks: {compression_out_of_plane: not_applicable}
  verdict: pass
  tolerance: 0.00002

- name: column-out-of-plane-4
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 1020 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, l_0b: 6.7 m}
  expect: {N_ult_b: 740.214 kN}
  checks: {compression_out_of_plane: pass}
  utilization: {compression_out_of_plane: 0.418798}
  verdict: pass
  tolerance: 0.00002

- name: column-out-of-plane-5
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 380 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, element: wall}
  absent: [N_ult_b]
  checks: {compression_out_of_plane: not_applicable}
  verdict: fail
  tolerance: 0.00002

- name: column-out-of-plane-6
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 510 mm, h: 640 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, section: tee, b_w: 250 mm, h_f: 380 mm, toward: rib, l_0b: 2 m}
  expect: {N_ult_b: 308.605 kN}
  checks: {compression_out_of_plane: fail}
  utilization: {compression_out_of_plane: 1.00452}
  verdict: fail
  tolerance: 0.00002

- name: column-out-of-plane-7
  origin: computed
  source: When the plane of b is checked
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 30 mm, section: tee, b_w: 380 mm, h_f: 250 mm, toward: flange, l_0b: 7 m}
  expect: {N_ult_b: 304.569 kN}
  checks: {compression_out_of_plane: fail}
  utilization: {compression_out_of_plane: 1.01783}
  verdict: fail
  tolerance: 0.00002

- name: column-site-testing-1
  origin: computed
  source: Routine testing begins past 80 %
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 500 mm, height: 2 m,
    N: 600 kN}
  expect: {site_testing: not_required}
  verdict: pass
  tolerance: 0.00002

- name: column-site-testing-2
  origin: computed
  source: Routine testing begins past 80 %
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 500 mm, height: 2 m,
    N: 601 kN}
  expect: {site_testing: required}
  verdict: pass
  tolerance: 0.00002

- name: column-at-capacity-1
  origin: computed
  source: A load at the capacity, and just above
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 500 mm, height: 2 m,
    N: 750 kN}
  checks: {compression: pass}
  utilization: {compression: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-at-capacity-2
  origin: computed
  source: A load at the capacity, and just above
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 500 mm, height: 2 m,
    N: 751 kN}
  checks: {compression: fail}
  utilization: {compression: 1.00133}
  verdict: fail
  tolerance: 0.00002

- name: column-overturning-1
  origin: computed
  source: Overturning about its limit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 2 m,
    N: 20 kN, supports: free, N_min: 10 kN, e_0: 90 mm}
  checks: {overturning: pass}
  utilization: {overturning: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-overturning-2
  origin: computed
  source: Overturning about its limit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 2 m,
    N: 20 kN, supports: free, N_min: 10 kN, e_0: 91 mm}
  checks: {overturning: fail}
  utilization: {overturning: 1.01111}
  verdict: fail
  tolerance: 0.00002

- name: column-overturning-3
  origin: computed
  source: Overturning about its limit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 2 m,
    N: 20 kN, supports: free, N_min: 10 kN, e_0: 80 mm, on_membrane: true, edition: sp15_2020}
  checks: {overturning: pass}
  utilization: {overturning: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-overturning-4
  origin: computed
  source: Overturning about its limit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 400 mm, height: 2 m,
    N: 20 kN, supports: free}
  checks: {overturning: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: column-omega-cap
  origin: computed
  source: The cap on omega
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 1 m, h: 900 mm, height: 2 m,
    N: 140 kN, e_0: 420 mm}
  expect: {omega: 1.45}
  checks: {eccentricity: fail}
  utilization: {eccentricity: 1.03704}
  verdict: fail
  tolerance: 0.00002

- name: column-tee-central-1
  origin: computed
  source: A tee under a central load takes its nearer edge
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm}
  expect: {y: 211.488 mm, N_ult: 330.829 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-tee-central-2
  origin: computed
  source: A tee under a central load takes its nearer edge
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 1030 mm, h_f: 250 mm}
  expect: {y: 236.642 mm, N_ult: 656.426 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-1
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.1, s: 154 mm}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-2
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.099, s: 154 mm}
  expect: {mesh_role: nominal}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-3
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 385 mm}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-4
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 386 mm}
  expect: {mesh_role: nominal}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-5
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, e_0: 85 mm}
  expect: {mesh_role: structural}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-role-6
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, e_0: 86 mm}
  expect: {mesh_role: nominal}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-role-7
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, l_0: 7.5 m}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-8
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, l_0: 7.51 m}
  expect: {mesh_role: nominal}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-role-9
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, l_0b: 9 m}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-10
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, l_0b: 9.01 m}
  expect: {mesh_role: nominal}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-role-11
  origin: computed
  source: Where meshes stop counting
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, l_0b: 11 m, element: wall}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-tee-1
  origin: computed
  source: Where meshes stop counting in a tee
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, reinforcement: mesh, mu: 0.23, s: 154 mm, l_0: 7.46 m}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-tee-2
  origin: computed
  source: Where meshes stop counting in a tee
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, reinforcement: mesh, mu: 0.23, s: 154 mm, l_0: 7.5 m}
  expect: {mesh_role: nominal}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-role-tee-3
  origin: computed
  source: Where meshes stop counting in a tee
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, reinforcement: mesh, mu: 0.23, s: 154 mm, l_0b: 9.9 m}
  expect: {mesh_role: structural}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-role-tee-4
  origin: computed
  source: Where meshes stop counting in a tee
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, reinforcement: mesh, mu: 0.23, s: 154 mm, l_0b: 10.2 m}
  expect: {mesh_role: nominal}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-spacing-1
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, course_height: 80 mm}
  expect: {s_max: 400 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-spacing-2
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, course_height: 81 mm}
  expect: {s_max: 324 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-spacing-3
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, course_height: 100 mm}
  expect: {s_max: 400 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-spacing-4
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, course_height: 101 mm}
  expect: {s_max: 303 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-spacing-5
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, course_height: 190 mm}
  expect: {s_max: 450 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-spacing-6
  origin: computed
  source: Greatest spacing by the height of a course
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, unit: ceramic_stone}
  expect: {s_max: 450 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-cells-1
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 3 mm, c_1: 30 mm, c_2: 120 mm}
  checks: {mesh_detailing: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-cells-2
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 6 mm, c_1: 120 mm, c_2: 30 mm}
  checks: {mesh_detailing: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-cells-3
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 2.9 mm, c_1: 50 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-cells-4
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 6.1 mm, c_1: 50 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-cells-5
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 4 mm, c_1: 29.9 mm, c_2: 50 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-cells-6
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 4 mm, c_1: 120.1 mm, c_2: 50 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-cells-7
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 4 mm, c_1: 50 mm, c_2: 29.9 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-cells-8
  origin: computed
  source: Wire and cells about their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, s: 154 mm, d_s: 4 mm, c_1: 50 mm, c_2: 120.1 mm}
  checks: {mesh_detailing: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-strength-1
  origin: computed
  source: Caps on the strength with meshes
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.9, s: 154 mm, e_0: 20 mm}
  expect: {R_sk: 3 MPa, R_skb: 3 MPa}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-strength-2
  origin: computed
  source: Caps on the strength with meshes
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.9, s: 154 mm, e_0: 20 mm, unit: heavy_stone}
  expect: {R_sk: 3.3 MPa, R_skb: 3.3 MPa}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-strength-3
  origin: computed
  source: Caps on the strength with meshes
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.9, s: 154 mm, e_0: 20 mm, unit: hollow_heavy_stone}
  expect: {R_sk: 2.805 MPa, R_skb: 2.805 MPa}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-strength-4
  origin: computed
  source: Caps on the strength with meshes
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 25, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.15, s: 154 mm, e_0: 20 mm}
  expect: {R_sk: 1.80625 MPa, R_skb: 1.72684 MPa}
  verdict: fail
  tolerance: 0.00002

- name: column-mesh-strength-5
  origin: computed
  source: Caps on the strength with meshes
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 10, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.9, s: 154 mm, e_0: 20 mm}
  expect: {R_sk: 1.76923 MPa, R_skb: 1.76923 MPa}
  verdict: fail
  tolerance: 0.00002

- name: column-grades-1
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, unit_grade: 75, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm}
  checks: {grades: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-grades-2
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, unit_grade: 50, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm}
  checks: {grades: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-grades-3
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, unit_grade: 35, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, unit: light_stone}
  checks: {grades: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-grades-4
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, unit_grade: 25, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, unit: light_stone}
  checks: {grades: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-grades-5
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 25, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm}
  checks: {grades: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-grades-6
  origin: computed
  source: Least grades for reinforced masonry
  member: {kind: masonry.column, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN, reinforcement: mesh,
    mu: 0.23, s: 600 mm, R: 1.4 MPa}
  checks: {grades: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: column-mesh-sp15-1
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm, void_percent: 20}
  expect: {p_mesh: 2, R_sk: 2.0745 MPa, R_skb: 1.90403 MPa, omega: 1.05882}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-2
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm,
    void_percent: 20.1}
  expect: {p_mesh: 1.5, R_sk: 1.89338 MPa, R_skb: 1.76552 MPa, omega: 1.05882}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-3
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm, void_percent: 25}
  expect: {p_mesh: 1.5, R_sk: 1.89338 MPa, R_skb: 1.76552 MPa, omega: 1.05882}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-4
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm,
    void_percent: 25.1}
  expect: {p_mesh: 1.5, R_sk: 1.89338 MPa, R_skb: 1.76552 MPa, omega: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-5
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm, void_percent: 30}
  expect: {p_mesh: 1.5, R_sk: 1.62338 MPa, R_skb: 1.49552 MPa, omega: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-6
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.9, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm,
    void_percent: 30.1}
  expect: {p_mesh: 1, R_sk: 1.62 MPa, R_skb: 1.62 MPa, omega: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-7
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm, void_percent: 20,
    course_height: 150 mm}
  expect: {p_mesh: 2, R_sk: 2.0745 MPa, R_skb: 1.90403 MPa, omega: 1.05882}
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-8
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: hollow_clay_brick, e_0: 30 mm, void_percent: 20,
    course_height: 151 mm}
  expect: {omega: 1.05882}
  absent: [p_mesh, R_sk, R_skb]
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-9
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: silicate_stone, e_0: 30 mm, void_percent: 20}
  expect: {omega: 1.05882}
  absent: [p_mesh, R_sk, R_skb]
  verdict: pass
  tolerance: 0.00002

- name: column-mesh-sp15-10
  origin: computed
  source: Meshes by the voids of the unit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, edition: sp15_2020, unit: ceramic_stone, e_0: 30 mm, void_percent: 20}
  expect: {p_mesh: 2, R_sk: 2.0745 MPa, R_skb: 1.90403 MPa, omega: 1.05882}
  verdict: pass
  tolerance: 0.00002

- name: column-least-steel-1
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm}
  checks: {steel_ratio: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-least-steel-2
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 1.98 cm^2, a_bar: 30 mm}
  checks: {steel_ratio: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-least-steel-3
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 4 cm^2, a_bar: 30 mm, e_0: 40 mm}
  checks: {steel_ratio: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-least-steel-4
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 3.98 cm^2, a_bar: 30 mm, e_0: 40 mm}
  checks: {steel_ratio: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-least-steel-5
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, a_bar: 30 mm, e_0: 40 mm}
  checks: {steel_ratio: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-least-steel-6
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 1.99 cm^2, a_bar: 30 mm, e_0: 40 mm}
  checks: {steel_ratio: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-least-steel-7
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, a_bar: 30 mm, element: wall}
  checks: {steel_ratio: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-least-steel-8
  origin: computed
  source: Least ratios of bars
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 1.99 cm^2, a_bar: 30 mm, element: wall}
  checks: {steel_ratio: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-bars-at-mid-depth-1
  origin: computed
  source: Bars at mid-depth under a central load
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 5 cm^2, a_bar: 250 mm, a_bar1: 30 mm}
  expect: {N_ult: 521.719 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-bars-at-mid-depth-2
  origin: computed
  source: Bars at mid-depth under a central load
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 5 cm^2, a_bar: 30 mm, a_bar1: 250 mm}
  expect: {N_ult: 576.11 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-bars-case-1
  origin: computed
  source: About the boundary between the two cases
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 6.03 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, e_0: 295 mm}
  expect: {x: 259.355 mm, eccentricity_case: small, N_ult: 238.36 kN}
  verdict: fail
  tolerance: 0.00002

- name: column-bars-case-2
  origin: computed
  source: About the boundary between the two cases
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 6.03 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, e_0: 298 mm}
  expect: {x: 257.461 mm, eccentricity_case: large, N_ult: 268.625 kN}
  verdict: fail
  tolerance: 0.00002

- name: column-bars-case-3
  origin: computed
  source: About the boundary between the two cases
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 6.03 cm^2, A_s1: 5 cm^2, a_bar: 30 mm, e_0: 1500 mm}
  expect: {x: 120.425 mm, eccentricity_case: large, N_ult: 40.2277 kN}
  verdict: fail
  tolerance: 0.00002

- name: column-bars-case-4
  origin: computed
  source: About the boundary between the two cases
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 24 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, e_0: 20 mm}
  expect: {eccentricity_case: small, N_ult: 511.482 kN}
  absent: [x]
  verdict: fail
  tolerance: 0.00002

- name: column-insert-steel-1
  origin: computed
  source: Greatest steel in the concrete
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 10 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa}
  checks: {steel_ratio: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-insert-steel-2
  origin: computed
  source: Greatest steel in the concrete
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 10.05 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa}
  checks: {steel_ratio: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-insert-cover-1
  origin: computed
  source: Moments about the face once the bars lie deeper than 50 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, a_bar: 50 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa, E_b: 21000 MPa,
    e_0: 25 mm}
  expect: {N_ult: 440.187 kN}
  absent: [N_ult_far]
  verdict: pass
  tolerance: 0.00002

- name: column-insert-cover-2
  origin: computed
  source: Moments about the face once the bars lie deeper than 50 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, a_bar: 50.2 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa, E_b: 21000 MPa,
    e_0: 25 mm}
  expect: {N_ult: 522.221 kN}
  absent: [N_ult_far]
  verdict: pass
  tolerance: 0.00002

- name: column-insert-cover-3
  origin: computed
  source: Moments about the face once the bars lie deeper than 50 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, e_0: 25 mm, t_b1: 130 mm, a_bar1: 50 mm}
  expect: {N_ult_far: 1620.49 kN, N_ult: 1403.28 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-insert-cover-4
  origin: computed
  source: Moments about the face once the bars lie deeper than 50 mm
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa, E_b: 21000 MPa,
    e_0: 25 mm, t_b1: 130 mm, a_bar1: 50.2 mm}
  expect: {N_ult_far: 1582.63 kN, N_ult: 1328.38 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-insert-symmetry-1
  origin: computed
  source: Equal and unequal inserts under a central load
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 6 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, t_b1: 100 mm}
  expect: {N_ult: 1246.08 kN}
  absent: [N_ult_far]
  verdict: pass
  tolerance: 0.00002

- name: column-insert-symmetry-2
  origin: computed
  source: Equal and unequal inserts under a central load
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 6 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, t_b1: 100 mm, b_b1: 300 mm}
  expect: {N_ult_far: 1225.68 kN, N_ult: 817.68 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-insert-symmetry-3
  origin: computed
  source: Equal and unequal inserts under a central load
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 6 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, t_b1: 160 mm, b_b1: 500 mm}
  expect: {N_ult_far: 1295.04 kN, N_ult: 1197.12 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-steel-jacket-1
  origin: computed
  source: Spacing and shape of a steel jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 1275 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 500 mm}
  checks: {jacket_spacing: pass, jacket_shape: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-steel-jacket-2
  origin: computed
  source: Spacing and shape of a steel jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 1276 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 501 mm}
  checks: {jacket_spacing: fail, jacket_shape: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-steel-jacket-3
  origin: computed
  source: Spacing and shape of a steel jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 380 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 380 mm, e_0: 86.7 mm}
  checks: {jacket_spacing: pass, jacket_shape: pass}
  verdict: fail
  tolerance: 0.00002

- name: column-steel-jacket-4
  origin: computed
  source: Spacing and shape of a steel jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 380 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 381 mm, element: wall}
  checks: {jacket_spacing: fail, jacket_shape: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-concrete-jacket-1
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 150 mm, t_jacket: 100 mm, A_b: 1100 cm^2, R_b: 8.5 MPa}
  checks: {jacket_spacing: pass, jacket_thickness: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-concrete-jacket-2
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 151 mm, t_jacket: 59.9 mm, A_b: 1100 cm^2, R_b: 8.5 MPa}
  checks: {jacket_spacing: fail, jacket_thickness: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-concrete-jacket-3
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 750 mm, t_jacket: 100.1 mm, A_b: 1100 cm^2, R_b: 8.5 MPa,
    s_h: 1000 mm}
  checks: {jacket_spacing: pass, jacket_thickness: fail}
  verdict: fail
  tolerance: 0.00002

- name: column-concrete-jacket-4
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 751 mm, t_jacket: 60 mm, A_b: 1100 cm^2, R_b: 8.5 MPa,
    s_h: 500 mm}
  checks: {jacket_spacing: fail, jacket_thickness: pass}
  verdict: fail
  tolerance: 0.00002

- name: column-concrete-jacket-5
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 150 mm, t_jacket: 60 mm, A_b: 1100 cm^2, R_b: 8.5 MPa,
    s_h: 1001 mm}
  checks: {jacket_spacing: fail, jacket_thickness: pass}
  verdict: fail
  tolerance: 0.00002

- name: column-concrete-jacket-6
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 380 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 150 mm, t_jacket: 60 mm, A_b: 1100 cm^2, R_b: 8.5 MPa,
    s_h: 760 mm}
  checks: {jacket_spacing: pass, jacket_thickness: pass}
  verdict: pass
  tolerance: 0.00002

- name: column-concrete-jacket-7
  origin: computed
  source: Spacing and thickness of a concrete jacket
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 380 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 150 mm, t_jacket: 60 mm, A_b: 1100 cm^2, R_b: 8.5 MPa,
    s_h: 761 mm}
  checks: {jacket_spacing: fail, jacket_thickness: pass}
  verdict: fail
  tolerance: 0.00002

- name: column-jacket-too-weak
  origin: computed
  source: No amount of straps is enough
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 2500 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 350 mm}
  absent: [mu_req, A_sw_req]
  checks: {compression: fail}
  utilization: {compression: 2.92242}
  verdict: fail
  tolerance: 0.00002

- name: column-refused-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 0 kN}
  refuse: N

- name: column-refused-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: -40 kN}
  refuse: N

- name: column-refused-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 255 mm}
  refuse: e_0

- name: column-refused-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0b: 385 mm}
  refuse: e_0b

- name: column-refused-5
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 110, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN}
  refuse: unit_grade

- name: column-refused-6
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 60, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN}
  refuse: mortar_grade

- name: column-refused-7
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 28 m, N: 310 kN}
  refuse: lambda_h

- name: column-refused-8
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 9 m, N: 310 kN,
    e_0: 180 mm}
  refuse: lambda_hc

- name: column-refused-9
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 120 mm, height: 3.3 m, N: 310 kN,
    element: wall, wall_role: non_bearing}
  refuse: eta

- name: column-refused-10
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    e_0: 190 mm, finish: decorative, service_life: 25 year}
  refuse: service_life

- name: column-refused-11
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    floor_thickness: 3.3 m}
  refuse: floor_thickness

- name: column-refused-12
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    M: 12 kN*m, e_0: 20 mm}
  refuse: M

- name: column-refused-13
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    unit: silicate_block}
  refuse: unit

- name: column-refused-14
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    frame_driven: true, M_n: 2 kN*m, service_life: 75 year}
  refuse: service_life

- name: column-refused-tee-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 510 mm}
  refuse: h_f

- name: column-refused-tee-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, e_0b: 20 mm}
  refuse: e_0b

- name: column-refused-tee-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 27 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm}
  refuse: lambda_i

- name: column-refused-tee-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    section: tee, b_w: 380 mm, h_f: 250 mm, reinforcement: mortar_jacket, A_sw: 0.5 cm^2, s: 120 mm}
  refuse: section

- name: column-refused-mesh-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, e_0b: 20 mm}
  refuse: e_0b

- name: column-refused-mesh-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, steel: A_II}
  refuse: steel

- name: column-refused-mesh-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, steel: Bp_I, d_s: 6 mm}
  refuse: d_s

- name: column-refused-mesh-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: mesh, mu: 0.23, s: 154 mm, steel: A240}
  refuse: steel

- name: column-refused-bars-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 0 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, e_0: 40 mm}
  refuse: A_s

- name: column-refused-bars-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 251 mm}
  refuse: a_bar

- name: column-refused-bars-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, a_bar1: 251 mm}
  refuse: a_bar1

- name: column-refused-bars-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 250 mm, height: 6 m, N: 310 kN,
    reinforcement: bars, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, e_0: 900 mm}
  refuse: e_0g

- name: column-refused-inserts-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, t_b1: 400 mm}
  refuse: t_b

- name: column-refused-inserts-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, b_b: 801 mm}
  refuse: b_b

- name: column-refused-inserts-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, b_b1: 801 mm}
  refuse: b_b1

- name: column-refused-jacket-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 350 mm, e_0: 86.8 mm}
  refuse: e_0

- name: column-refused-jacket-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 350 mm, unit: ceramic_stone}
  refuse: unit

- name: column-refused-jacket-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 350 mm, steel: Bp_I}
  refuse: steel

- name: column-refused-jacket-4
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: steel_jacket, A_sw: 2.4 cm^2, s: 350 mm, s_h: 500 mm}
  refuse: s_h

- name: column-refused-sp15-1
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    edition: sp15_2020, unit: hollow_clay_brick, R: 1.4 MPa}
  refuse: void_percent

- name: column-refused-sp15-2
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    edition: sp15_2020, unit: large_ceramic_stone, void_percent: 50, e_0: 190 mm}
  refuse: unit

- name: column-refused-sp15-3
  origin: computed
  source: Outside the scope
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    edition: sp15_2020, unit: large_ceramic_stone, void_percent: 50, Q: 9 kN, N_min: 90 kN}
  refuse: unit

- name: column-moment-and-eccentricity
  origin: computed
  source: A moment and an eccentricity that agree
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    M: 6.2 kN*m, e_0: 20 mm}
  expect: {e_0: 20 mm}
  verdict: pass
  tolerance: 0.00002

- name: column-eccentricity-limit-1
  origin: computed
  source: Eccentricities exactly at their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 1 m, N: 20 kN,
    e_0: 225 mm}
  checks: {eccentricity: pass}
  utilization: {eccentricity: 1}
  verdict: pass
  tolerance: 0.00002

- name: column-eccentricity-limit-2
  origin: computed
  source: Eccentricities exactly at their limits
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 600 mm, h: 500 mm, height: 1 m, N: 20 kN,
    e_0: 225 mm, e_0b: 270 mm}
  checks: {eccentricity: pass}
  utilization: {eccentricity: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-crack-limit
  origin: computed
  source: A force exactly at the crack limit
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, element: wall, b: 700 mm, h: 400 mm, height: 3.3 m,
    N: 72 kN, e_0: 160 mm, service_life: 25 year}
  expect: {N_crc: 72 kN}
  checks: {crack_opening: pass}
  utilization: {crack_opening: 1}
  verdict: fail
  tolerance: 0.00002

- name: column-full-width-inserts
  origin: computed
  source: Inserts as wide as the section
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 800 mm, h: 500 mm, height: 3.3 m, N: 310 kN,
    reinforcement: complex, A_s: 2 cm^2, A_s1: 2 cm^2, a_bar: 30 mm, t_b: 100 mm, R_b: 7.5 MPa, R_bn: 9.5 MPa,
    E_b: 21000 MPa, t_b1: 100 mm, b_b: 800 mm, b_b1: 800 mm}
  expect: {N_ult: 1374.94 kN}
  verdict: pass
  tolerance: 0.00002

- name: column-jacket-without-concrete
  origin: computed
  source: An input is missing
  member: {kind: masonry.column, unit_grade: 100, mortar_grade: 50, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN,
    reinforcement: concrete_jacket, A_sw: 2.4 cm^2, s: 150 mm, t_jacket: 60 mm, R_b: 8.5 MPa}
  refuse: A_b

- name: column-grades-unknown
  origin: computed
  source: An input is missing
  member: {kind: masonry.column, unit_grade: 100, b: 770 mm, h: 510 mm, height: 3.3 m, N: 310 kN, reinforcement: mesh,
    mu: 0.23, s: 154 mm, R: 1.4 MPa, alpha: 900}
  refuse: mortar_grade
