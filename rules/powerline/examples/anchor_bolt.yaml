# Members on and beside the thresholds of the rules, and across their tables. The values are worked out apart from the
# engine. The sizes are chosen to test the rules, not as designs to follow.

- name: anchor-bolt-01
  origin: computed
  member: {kind: powerline.anchor_bolt, use: guy_rod, bolt_steel: steel_09G2S, n_bolts: 4, F_thread: 3.93 cm^2,
    N: 9.55 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: pass}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: anchor-bolt-02
  origin: computed
  member: {kind: powerline.anchor_bolt, n_bolts: 2, F_thread: 8.91 cm^2, N: 16.6 tf}
  expect: {R: 1400 kgf/cm^2, N_ult: 24948 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.665384}
  warnings: [recalled_resistance]
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-03
  origin: computed
  member: {kind: powerline.anchor_bolt, bolt_steel: steel_09G2S, n_bolts: 4, F_thread: 10.9 cm^2, N: 7.21 tf,
    R_given: 1650 kgf/cm^2}
  expect: {R: 1650 kgf/cm^2, N_ult: 71940 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.100222}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-04
  origin: computed
  member: {kind: powerline.anchor_bolt, bolt_steel: steel_09G2S, F_thread: 5.4 cm^2, N: 16 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: pass}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: anchor-bolt-05
  origin: computed
  member: {kind: powerline.anchor_bolt, use: guy_rod, bolt_steel: St5, F_thread: 9.44 cm^2, N: 11.9 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: fail}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-06
  origin: computed
  member: {kind: powerline.anchor_bolt, bolt_steel: St5, n_bolts: 2, F_thread: 10.9 cm^2, N: 13.4 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: fail}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-07
  origin: computed
  member: {kind: powerline.anchor_bolt, use: guy_rod, n_bolts: 2, F_thread: 6.45 cm^2, N: 28.2 tf}
  expect: {R: 1700 kgf/cm^2, N_ult: 21930 kgf}
  checks: {tension: fail, grade: pass}
  utilization: {tension: 1.28591}
  warnings: [recalled_resistance]
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-08
  origin: computed
  member: {kind: powerline.anchor_bolt, bolt_steel: steel_10G2S1, F_thread: 9.67 cm^2, N: 10.4 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: pass}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: anchor-bolt-09
  origin: computed
  member: {kind: powerline.anchor_bolt, use: guy_rod, bolt_steel: steel_10G2S1, n_bolts: 2, F_thread: 13.4 cm^2,
    N: 28.1 tf}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: pass}
  warnings: []
  verdict: undetermined
  tolerance: 0.00002

- name: anchor-bolt-10-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, F_thread: 9.48 cm^2, N: 21.4 tf, t_design: -25 degC}
  expect: {R: 1400 kgf/cm^2, N_ult: 13272 kgf}
  checks: {tension: fail, grade: pass}
  utilization: {tension: 1.61242}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-11-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, bolt_steel: steel_09G2S, n_bolts: 4, F_thread: 13.1 cm^2,
    N: 31 tf, t_design: -65 degC}
  expect: {R: 1700 kgf/cm^2, N_ult: 89080 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.348002}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-12-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, n_bolts: 2, F_thread: 13.3 cm^2,
    N: 44.688 tf, t_design: -64 degC}
  expect: {R: 1680 kgf/cm^2, N_ult: 44688 kgf}
  checks: {tension: pass, grade: fail}
  utilization: {tension: 1}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-13-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, bolt_steel: steel_10G2S1, n_bolts: 2,
    F_thread: 13.9 cm^2, N: 7.46 tf, t_design: -40 degC}
  expect: {R: 1900 kgf/cm^2, N_ult: 52820 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.141234}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-14-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, bolt_steel: steel_09G2S, n_bolts: 2,
    F_thread: 11.5 cm^2, N: 38.3 tf, t_design: -64 degC}
  expect: {R: 2040 kgf/cm^2, N_ult: 46920 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.816283}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-15-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, bolt_steel: steel_10G2S1, n_bolts: 2,
    F_thread: 5.69 cm^2, N: 33.2 tf}
  expect: {R: 2280 kgf/cm^2, N_ult: 25946.4 kgf}
  checks: {tension: fail, grade: undetermined}
  utilization: {tension: 1.27956}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-16-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, n_bolts: 2, F_thread: 8.76 cm^2,
    N: 5.77 tf, R_given: 1560 kgf/cm^2, t_design: -40 degC}
  expect: {R: 1560 kgf/cm^2, N_ult: 27331.2 kgf}
  checks: {tension: pass, grade: pass}
  utilization: {tension: 0.211114}
  warnings: []
  verdict: pass
  tolerance: 0.00002

- name: anchor-bolt-17-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, bolt_steel: St5, n_bolts: 2,
    F_thread: 6.5 cm^2, N: 13.3 tf, t_design: -40 degC}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: fail}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-18-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, bolt_steel: St5, F_thread: 9.43 cm^2, N: 9.61 tf,
    t_design: -40 degC}
  absent: [R, N_ult]
  checks: {tension: undetermined, grade: fail}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-19-1975
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, n_bolts: 2, F_thread: 8.7 cm^2, N: 39.7 tf,
    t_design: -41 degC}
  expect: {R: 1400 kgf/cm^2, N_ult: 24360 kgf}
  checks: {tension: fail, grade: fail}
  utilization: {tension: 1.62972}
  warnings: []
  verdict: fail
  tolerance: 0.00002

- name: anchor-bolt-20-1975-refuses-t_design
  origin: computed
  member: {kind: powerline.anchor_bolt, edition: amended_1975, use: guy_rod, bolt_steel: steel_09G2S,
    F_thread: 6.34 cm^2, N: 37.5 tf, R_given: 1970 kgf/cm^2, t_design: -66 degC}
  refuse: t_design
