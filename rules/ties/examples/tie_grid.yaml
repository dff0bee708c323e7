- name: section-9.1-ties-per-square-metre
  origin: printed
  source: Section 9.1
  member: {kind: ties.tie_grid, tie_type: hooked, d_tie: 3 mm, s_h: 400 mm, s_v: 400 mm}
  expect: {n_req: 5.7 1/m^2}
  tolerance: 0.008

- name: grid-of-hooked-ties
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: hooked, d_tie: 6 mm, s_h: 50 cm, s_v: 50 cm, wall: veneer, l_hook: 50 mm,
    voids: 0.35}
  expect: {A_s: 28.274 mm^2, n_ties: 4 1/m^2, a_s_wall: 1.131 cm^2/m^2, n_req: 1.4147 1/m^2, s_h_max: 810 mm,
    s_v_max: 460 mm}
  checks: {tie_area: pass, tie_diameter: pass, tie_spacing: fail, hook_length: pass, unit_voids: fail,
    link_play: not_applicable, edge_distance: undetermined}

- name: tie-grid-hooked-at-the-limits
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: hooked, d_tie: 5 mm, s_h: 910 mm, s_v: 610 mm, a_edge: 200 mm, l_hook: 50 mm,
    voids: 0.25}
  expect: {A_s: 19.635 mm^2, n_ties: 1.80148 1/m^2, n_req: 2.03718 1/m^2, a_s_wall: 0.353719 cm^2/m^2, s_h_max: 910 mm,
    s_v_max: 610 mm}
  checks: {tie_area: fail, tie_diameter: pass, tie_spacing: pass, hook_length: pass, unit_voids: pass,
    link_play: not_applicable, edge_distance: pass}
  utilization: {tie_area: 1.13084}
  verdict: fail
  tolerance: 0.00002

- name: tie-grid-hooked-past-the-limits
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: hooked, d_tie: 4.9 mm, s_h: 911 mm, s_v: 450 mm, a_edge: 201 mm,
    l_hook: 49 mm, voids: 0.26}
  expect: {A_s: 18.8574 mm^2, n_ties: 2.43932 1/m^2, n_req: 2.12118 1/m^2, a_s_wall: 0.459993 cm^2/m^2, s_h_max: 910 mm,
    s_v_max: 610 mm}
  checks: {tie_area: pass, tie_diameter: fail, tie_spacing: fail, hook_length: fail, unit_voids: fail,
    link_play: not_applicable, edge_distance: fail}
  utilization: {tie_area: 0.869579}
  verdict: fail
  tolerance: 0.00002

- name: tie-grid-loop
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: loop, d_tie: 5 mm, s_h: 640 mm, s_v: 611 mm, a_edge: 200 mm, n_legs: 2}
  expect: {A_s: 39.2699 mm^2, n_ties: 2.55728 1/m^2, n_req: 1.01859 1/m^2, a_s_wall: 1.00424 cm^2/m^2, s_h_max: 910 mm,
    s_v_max: 610 mm}
  checks: {tie_area: pass, tie_diameter: pass, tie_spacing: fail, hook_length: not_applicable,
    unit_voids: not_applicable, link_play: not_applicable, edge_distance: pass}
  utilization: {tie_area: 0.39831}
  verdict: pass
  tolerance: 0.00002

- name: tie-grid-closed-on-a-veneer
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: closed, d_tie: 4 mm, s_h: 810 mm, s_v: 460 mm, a_edge: 200 mm, wall: veneer,
    n_legs: 2}
  expect: {A_s: 25.1327 mm^2, n_ties: 2.68384 1/m^2, n_req: 1.59155 1/m^2, a_s_wall: 0.674523 cm^2/m^2, s_h_max: 810 mm,
    s_v_max: 460 mm}
  checks: {tie_area: pass, tie_diameter: not_applicable, tie_spacing: pass, hook_length: not_applicable,
    unit_voids: not_applicable, link_play: not_applicable, edge_distance: pass}
  utilization: {tie_area: 0.593011}
  verdict: pass
  tolerance: 0.00002

- name: tie-grid-adjustable
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: welded_mesh, d_tie: 3 mm, s_h: 410 mm, s_v: 410 mm, a_edge: 200 mm,
    link: adjustable, play: 1.6 mm}
  expect: {A_s: 7.06858 mm^2, n_ties: 5.94884 1/m^2, n_req: 5.65884 1/m^2, a_s_wall: 0.420499 cm^2/m^2, s_h_max: 410 mm,
    s_v_max: 410 mm}
  checks: {tie_area: pass, tie_diameter: not_applicable, tie_spacing: pass, hook_length: not_applicable,
    unit_voids: not_applicable, link_play: pass, edge_distance: pass}
  utilization: {tie_area: 0.951251}
  verdict: pass
  tolerance: 0.00002

- name: tie-grid-adjustable-on-a-veneer
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: closed, d_tie: 5 mm, s_h: 390 mm, s_v: 460 mm, a_edge: 200 mm,
    link: adjustable, wall: veneer, play: 1.7 mm}
  expect: {A_s: 19.635 mm^2, n_ties: 5.57414 1/m^2, n_req: 2.03718 1/m^2, a_s_wall: 1.09448 cm^2/m^2, s_h_max: 410 mm,
    s_v_max: 410 mm}
  checks: {tie_area: pass, tie_diameter: not_applicable, tie_spacing: fail, hook_length: not_applicable,
    unit_voids: not_applicable, link_play: fail, edge_distance: pass}
  utilization: {tie_area: 0.365471}
  verdict: pass
  tolerance: 0.00002

- name: tie-grid-composite
  origin: computed
  source: Sections 9.1 and 9.2
  member: {kind: ties.tie_grid, tie_type: composite, d_tie: 4 mm, s_h: 530 mm, s_v: 460 mm}
  expect: {A_s: 12.5664 mm^2, n_ties: 4.10172 1/m^2, a_s_wall: 0.515438 cm^2/m^2, s_h_max: 910 mm, s_v_max: 610 mm}
  absent: [n_req]
  checks: {tie_area: not_applicable, tie_diameter: not_applicable, tie_spacing: pass, hook_length: not_applicable,
    unit_voids: not_applicable, link_play: not_applicable, edge_distance: undetermined}
  verdict: computed
  tolerance: 0.00002
