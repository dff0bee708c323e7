# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: guy-01
  origin: computed
  member: {kind: powerline.guy, support_type: anchor_angle, mode: emergency, P_break: 24.5 tf, N: 9.74 tf}
  expect: {m_work: 0.9, N_ult: 14112 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.690193}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-02
  origin: computed
  member: {kind: powerline.guy, support_type: crossing_anchor, mode: erection, P_break: 22.8 tf, N: 11.6736 tf}
  expect: {m_work: 0.8, N_ult: 11673.6 kgf}
  checks: {tension: pass}
  utilization: {tension: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-03
  origin: computed
  member: {kind: powerline.guy, support_type: anchor_unbalanced, mode: emergency, P_break: 13.7 tf, N: 4.62 tf}
  expect: {m_work: 0.9, N_ult: 7891.2 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.585462}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-04
  origin: computed
  member: {kind: powerline.guy, support_type: anchor_unbalanced, mode: erection, P_break: 13.9 tf, N: 6.66 tf}
  expect: {m_work: 0.8, N_ult: 7116.8 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.935814}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-05
  origin: computed
  member: {kind: powerline.guy, support_type: crossing_intermediate, P_break: 20.1 tf, N: 9.11 tf}
  expect: {m_work: 0.9, N_ult: 11577.6 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.786864}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-06
  origin: computed
  member: {kind: powerline.guy, support_type: crossing_intermediate, mode: emergency, P_break: 18.4 tf, N: 11.776 tf}
  expect: {m_work: 1, N_ult: 11776 kgf}
  checks: {tension: pass}
  utilization: {tension: 1}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-07
  origin: computed
  member: {kind: powerline.guy, support_type: intermediate, P_break: 13.2 tf, N: 5.59 tf}
  expect: {m_work: 0.9, N_ult: 7603.2 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.735217}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-08
  origin: computed
  member: {kind: powerline.guy, support_type: anchor_angle, P_break: 21.7 tf, N: 4.12 tf}
  expect: {m_work: 0.8, N_ult: 11110.4 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.370824}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-09
  origin: computed
  member: {kind: powerline.guy, support_type: intermediate_angle, mode: emergency, P_break: 13 tf, N: 5.18 tf}
  expect: {m_work: 0.9, N_ult: 7488 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.691774}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-10
  origin: computed
  member: {kind: powerline.guy, support_type: terminal, mode: emergency, P_break: 28.2 tf, N: 8.33 tf}
  expect: {m_work: 0.9, N_ult: 16243.2 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.51283}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-11
  origin: computed
  member: {kind: powerline.guy, support_type: crossing_anchor, mode: emergency, P_break: 11.6 tf, N: 7.48 tf}
  expect: {m_work: 0.9, N_ult: 6681.6 kgf}
  checks: {tension: fail}
  utilization: {tension: 1.11949}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: guy-12
  origin: computed
  member: {kind: powerline.guy, support_type: anchor, mode: emergency, P_break: 18.2 tf, N: 10.8 tf}
  expect: {m_work: 0.9, N_ult: 10483.2 kgf}
  checks: {tension: fail}
  utilization: {tension: 1.03022}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: guy-13-1975
  origin: computed
  member: {kind: powerline.guy, edition: amended_1975, support_type: intermediate_angle, P_break: 15.1 tf, N: 10.7 tf}
  expect: {m_work: 0.8, N_ult: 7550 kgf}
  checks: {tension: fail}
  utilization: {tension: 1.41722}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: guy-14-1975
  origin: computed
  member: {kind: powerline.guy, edition: amended_1975, support_type: intermediate, mode: emergency, P_break: 16.8 tf,
    N: 10.2 tf}
  expect: {m_work: 1, N_ult: 10500 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.971429}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-15-1975
  origin: computed
  member: {kind: powerline.guy, edition: amended_1975, support_type: anchor, mode: erection, P_break: 23.1 tf,
    N: 6.34 tf}
  expect: {m_work: 0.8, N_ult: 11550 kgf}
  checks: {tension: pass}
  utilization: {tension: 0.548918}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: guy-16-1975
  origin: computed
  member: {kind: powerline.guy, edition: amended_1975, support_type: terminal, mode: erection, P_break: 12.3 tf,
    N: 10 tf}
  expect: {m_work: 0.8, N_ult: 6150 kgf}
  checks: {tension: fail}
  utilization: {tension: 1.62602}
  warnings: []
  verdict: fail
  tolerance: 0.00002
