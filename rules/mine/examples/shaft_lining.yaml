# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.

- name: s4-example-1
  origin: printed
  source: Example 4.1
  member: {kind: mine.shaft_lining, type: concrete, R_1: 285 cm, R_u: 900 tf/m^2, p_0: 35 tf/m^2, p_2: 2 tf/m^2}
  expect: {p_eq: 56.5 tf/m^2, c_req: 1.095}
  warnings: [W1]
  tolerance: 0.006

- name: s4-example-1-thickness
  origin: printed
  source: Example 4.1; the thickness was read from a nomogram
  member: {kind: mine.shaft_lining, type: concrete, R_1: 285 cm, R_u: 900 tf/m^2, p_0: 35 tf/m^2, p_2: 2 tf/m^2}
  expect: {d_req: 27 cm}
  warnings: [W1]
  tolerance: 0.065

- name: s4-example-2
  origin: printed
  source: Example 4.2
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 285 cm, R_u: 900 tf/m^2, p_0: 35 tf/m^2, p_2: 2 tf/m^2, d: 30 cm}
  expect: {p_eq: 56.5 tf/m^2, c: 1.105, R_u_req: 775 tf/m^2, sigma: 620 tf/m^2}
  checks: {strength: pass}
  warnings: [W1]
  tolerance: 0.005

- name: s4-example-3
  origin: printed
  source: Example 4.3 with the loads of example 4.2; the capacity was read from a nomogram
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 285 cm, R_u: 900 tf/m^2, p_0: 35 tf/m^2, p_2: 2 tf/m^2, d: 30 cm}
  expect: {p_eq_ult: 61 tf/m^2, P_0_ult: 40.7 tf/m^2, P_2_ult: 30.5 tf/m^2}
  checks: {strength: pass}
  warnings: [W1]
  tolerance: 0.075

- name: s4-example-4
  origin: printed
  source: Example 4.4, up to the lost nomogram; alpha_w is worked back from the printed 94.3
  member:
    {kind: mine.shaft_lining, type: tubbing_concrete, R_1: 375 cm, d: 35 cm, R_u: 6000 tf/m^2, p_0: 50 tf/m^2,
     p_2: 5 tf/m^2, p_w: 70 tf/m^2, alpha_w: 0.95}
  expect: {p_0_red: 94.3 tf/m^2, ratio_0: 0.03, ratio_2: 0.001}
  checks: {strength: undetermined}
  warnings: []
  tolerance: 0.045

- name: s4-example-5-first-pass
  origin: printed
  source: Example 4.5, first pass
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 180 cm, t_in: 1 cm, R_u: 1400 tf/m^2, p_0: 50 tf/m^2,
     p_2: 5 tf/m^2, p_w: 70 tf/m^2, alpha_w: 1.5}
  expect: {ratio_0: 0.16, ratio_2: 0.0045, m_1: 0.0055, m_2_req: 0.145}
  warnings: [W5]
  tolerance: 0.012

- name: s4-example-5
  origin: printed
  source: Example 4.5, second pass
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 180 cm, t_in: 1 cm, R_u: 1400 tf/m^2, p_0: 50 tf/m^2,
     p_2: 5 tf/m^2, p_w: 70 tf/m^2, alpha_w: 1.65}
  expect: {p_0_red: 127 tf/m^2, ratio_0: 0.17, m_2_req: 0.155, d_req: 28 cm}
  warnings: [W5]
  tolerance: 0.022

- name: s4-example-6
  origin: printed
  source: Example 4.6; it has no loads, and those given here do not affect its figures
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 79 cm, t_in: 0.8 cm, d: 10.4 cm, t_out: 0.8 cm,
     R_u: 1400 tf/m^2, p_0: 150 tf/m^2, p_2: 20 tf/m^2}
  expect: {m_1: 0.01, m_2: 0.13, P_0_ult: 228.5 tf/m^2, P_2_ult: 87 tf/m^2}
  warnings: [W5]
  tolerance: 0.006

- name: lining-within-the-nomogram-margin
  origin: computed
  source: The lining of example 4.1 with 26 cm for the printed 27
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 285 cm, d: 26 cm, R_u: 900 tf/m^2, p_0: 35 tf/m^2, p_2: 2 tf/m^2}
  expect:
    {p_0_red: 35 tf/m^2, ratio_0: 0.0729167, ratio_2: 0.00277778, p_eq: 56.5 tf/m^2, c_req: 1.08911, d_req: 0.253965 m,
     c: 1.09123, sigma: 705.309 tf/m^2, R_u_req: 881.637 tf/m^2, p_eq_ult: 57.6768 tf/m^2, P_0_ult: 38.4512 tf/m^2,
     P_2_ult: 28.8384 tf/m^2, utilisation: 0.979596}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: pass}
  utilization: {strength: 0.979596}
  verdict: pass
  warnings: [W1, W1a]
  tolerance: 0.00002

- name: concrete-own-factors
  origin: computed
  source: A thick ring
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2, p_2: 7.5 tf/m^2,
     rho: 1.35, m_p: 0.85}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0428133, ratio_2: 0.00767263, p_eq: 56.85 tf/m^2, c_req: 1.06378, d_req: 0.207285 m,
     c: 1.12923, sigma: 526.911 tf/m^2, R_u_req: 619.895 tf/m^2, p_eq_ult: 105.465 tf/m^2, P_0_ult: 78.1225 tf/m^2,
     P_2_ult: 52.7327 tf/m^2, utilisation: 0.539039}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: pass}
  utilization: {strength: 0.539039}
  verdict: pass
  warnings: [W1]
  tolerance: 0.00002

- name: concrete-even-load
  origin: computed
  source: No uneven load
  member: {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0505435, ratio_2: 0, p_eq: 46.5 tf/m^2, c_req: 1.05473, d_req: 0.177871 m,
     c: 1.12923, sigma: 430.983 tf/m^2, R_u_req: 538.728 tf/m^2, p_eq_ult: 99.2616 tf/m^2, P_0_ult: 66.1744 tf/m^2,
     P_2_ult: 49.6308 tf/m^2, utilisation: 0.468459}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: pass}
  utilization: {strength: 0.468459}
  verdict: pass
  warnings: [W1]
  tolerance: 0.00002

- name: concrete-without-thickness
  origin: computed
  source: The thickness needed
  member: {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2, p_2: 7.5 tf/m^2}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0505435, ratio_2: 0.00815217, p_eq: 61.5 tf/m^2, c_req: 1.0744, d_req: 0.24179 m}
  absent: [m_2_req, c, sigma, R_u_req, p_eq_ult, m_1, m_2, m_3, P_0_ult, P_2_ult, utilisation]
  checks: {strength: undetermined}
  verdict: undetermined
  warnings: [W1]
  tolerance: 0.00002

- name: bore-at-zero-stress
  origin: computed
  source: p_2 is exactly half of p_0
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2,
     p_2: 15.5 tf/m^2}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0505435, ratio_2: 0.0168478, p_eq: 77.5 tf/m^2, c_req: 1.09664, d_req: 0.314073 m,
     c: 1.12923, sigma: 718.304 tf/m^2, R_u_req: 897.88 tf/m^2, p_eq_ult: 99.2616 tf/m^2, P_0_ult: 66.1744 tf/m^2,
     P_2_ult: 49.6308 tf/m^2, utilisation: 0.780765}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: pass}
  utilization: {strength: 0.780765}
  verdict: pass
  warnings: [W1]
  tolerance: 0.00002

- name: bore-in-tension
  origin: computed
  source: p_2 is just over half of p_0
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2,
     p_2: 15.6 tf/m^2}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0505435, ratio_2: 0.0169565, p_eq: 77.7 tf/m^2, c_req: 1.09692, d_req: 0.315005 m,
     c: 1.12923, sigma: 720.158 tf/m^2, R_u_req: 900.197 tf/m^2, p_eq_ult: 99.2616 tf/m^2, P_0_ult: 66.1744 tf/m^2,
     P_2_ult: 49.6308 tf/m^2, utilisation: 0.78278}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: pass}
  utilization: {strength: 0.78278}
  verdict: pass
  warnings: [W1, W4]
  tolerance: 0.00002

- name: uneven-load-at-its-limit
  origin: computed
  source: p_2 equals p_0
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2, p_2: 31 tf/m^2}
  expect:
    {p_0_red: 31 tf/m^2, ratio_0: 0.0505435, ratio_2: 0.0336957, p_eq: 108.5 tf/m^2, c_req: 1.14397, d_req: 0.467916 m,
     c: 1.12923, sigma: 1005.63 tf/m^2, R_u_req: 1257.03 tf/m^2, p_eq_ult: 99.2616 tf/m^2, P_0_ult: 66.1744 tf/m^2,
     P_2_ult: 49.6308 tf/m^2, utilisation: 1.09307}
  absent: [m_2_req, m_1, m_2, m_3]
  checks: {strength: fail}
  utilization: {strength: 1.09307}
  verdict: fail
  warnings: [W1, W4]
  tolerance: 0.00002

- name: uneven-load-too-great
  origin: computed
  source: p_2 is above p_0
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2,
     p_2: 31.1 tf/m^2}
  refuse: p_2

- name: no-thickness-suffices
  origin: computed
  source: Twice the equivalent load equals the strength
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 280 tf/m^2, p_2: 20 tf/m^2}
  expect:
    {p_0_red: 280 tf/m^2, ratio_0: 0.456522, ratio_2: 0.0217391, p_eq: 460 tf/m^2, c: 1.12923, sigma: 4263.48 tf/m^2,
     R_u_req: 5329.35 tf/m^2, p_eq_ult: 99.2616 tf/m^2, P_0_ult: 66.1744 tf/m^2, P_2_ult: 49.6308 tf/m^2,
     utilisation: 4.63422}
  absent: [c_req, m_2_req, d_req, m_1, m_2, m_3]
  checks: {strength: fail}
  utilization: {strength: 4.63422}
  verdict: fail
  warnings: [W1]
  tolerance: 0.00002

- name: at-the-margin
  origin: computed
  source: The limiting equivalent load is 144 tf/m^2
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 2 m, d: 0.5 m, R_u: 1000 tf/m^2, p_0: 80 tf/m^2, p_2: 6.96 tf/m^2}
  expect: {utilisation: 0.93}
  checks: {strength: pass}
  utilization: {strength: 0.93}
  verdict: pass
  warnings: [W1]
  tolerance: 0.00002

- name: just-within-the-margin
  origin: computed
  source: The limiting equivalent load is 144 tf/m^2
  member: {kind: mine.shaft_lining, type: concrete, R_1: 2 m, d: 0.5 m, R_u: 1000 tf/m^2, p_0: 80 tf/m^2, p_2: 7 tf/m^2}
  expect: {utilisation: 0.930556}
  checks: {strength: pass}
  utilization: {strength: 0.930556}
  verdict: pass
  warnings: [W1, W1a]
  tolerance: 0.00002

- name: at-the-capacity
  origin: computed
  source: The limiting equivalent load is 144 tf/m^2
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 2 m, d: 0.5 m, R_u: 1000 tf/m^2, p_0: 80 tf/m^2, p_2: 12 tf/m^2}
  expect: {utilisation: 1}
  checks: {strength: pass}
  utilization: {strength: 1}
  verdict: pass
  warnings: [W1, W1a]
  tolerance: 0.00002

- name: just-over-the-capacity
  origin: computed
  source: The limiting equivalent load is 144 tf/m^2
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 2 m, d: 0.5 m, R_u: 1000 tf/m^2, p_0: 80 tf/m^2, p_2: 12.05 tf/m^2}
  expect: {utilisation: 1.00069}
  checks: {strength: fail}
  utilization: {strength: 1.00069}
  verdict: fail
  warnings: [W1]
  tolerance: 0.00002

- name: water-on-plain-concrete
  origin: computed
  source: Water belongs in p_0
  member:
    {kind: mine.shaft_lining, type: concrete, R_1: 3.25 m, d: 0.42 m, R_u: 1150 tf/m^2, p_0: 31 tf/m^2, p_2: 7.5 tf/m^2,
     p_w: 0.5 tf/m^2, alpha_w: 1.5}
  refuse: p_w

- name: inner-shell
  origin: computed
  source: Formula 84 with no outer shell
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 2.15 m, t_in: 18 mm, d: 0.37 m, R_u: 1400 tf/m^2,
     p_0: 64 tf/m^2, p_2: 9.5 tf/m^2, p_w: 43 tf/m^2, alpha_w: 1.55}
  expect:
    {p_0_red: 108.433 tf/m^2, ratio_0: 0.145223, ratio_2: 0.00848214, m_1: 0.00830258, m_3: 0, m_2_req: 0.123495,
     d_req: 0.267738 m, m_2: 0.170664, P_0_ult: 171.63 tf/m^2, P_2_ult: 54.2472 tf/m^2, utilisation: 0.806909}
  absent: [p_eq, c_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: pass}
  utilization: {strength: 0.806909}
  verdict: pass
  warnings: [W5]
  tolerance: 0.00002

- name: inner-shell-without-thickness
  origin: computed
  source: The thickness needed
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 2.15 m, t_in: 18 mm, R_u: 1400 tf/m^2, p_0: 64 tf/m^2,
     p_2: 9.5 tf/m^2, p_w: 43 tf/m^2, alpha_w: 1.55}
  expect:
    {p_0_red: 108.433 tf/m^2, ratio_0: 0.145223, ratio_2: 0.00848214, m_1: 0.00830258, m_3: 0, m_2_req: 0.123495,
     d_req: 0.267738 m}
  absent: [p_eq, c_req, c, sigma, R_u_req, p_eq_ult, m_2, P_0_ult, P_2_ult, utilisation]
  checks: {strength: undetermined}
  verdict: undetermined
  warnings: [W5]
  tolerance: 0.00002

- name: inner-shell-light-load
  origin: computed
  source: The least thickness is enough; a little water
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 2.15 m, t_in: 18 mm, d: 0.37 m, R_u: 1400 tf/m^2,
     p_0: 21 tf/m^2, p_2: 9.5 tf/m^2, p_w: 0.6 tf/m^2, alpha_w: 1.55}
  expect:
    {p_0_red: 21.62 tf/m^2, ratio_0: 0.0289554, ratio_2: 0.00848214, m_1: 0.00830258, m_3: 0, m_2_req: 0.08,
     d_req: 0.17344 m, m_2: 0.170664, P_0_ult: 171.63 tf/m^2, P_2_ult: 54.2472 tf/m^2, utilisation: 0.301093}
  absent: [p_eq, c_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: pass}
  utilization: {strength: 0.301093}
  verdict: pass
  warnings: [W5]
  tolerance: 0.00002

- name: inner-shell-heavy-load
  origin: computed
  source: No thickness in range is enough
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 2.15 m, t_in: 18 mm, d: 0.37 m, R_u: 1400 tf/m^2,
     p_0: 190 tf/m^2, p_2: 9.5 tf/m^2, p_w: 43 tf/m^2, alpha_w: 1.55}
  expect:
    {p_0_red: 234.433 tf/m^2, ratio_0: 0.313973, ratio_2: 0.00848214, m_1: 0.00830258, m_3: 0, m_2: 0.170664,
     P_0_ult: 171.63 tf/m^2, P_2_ult: 54.2472 tf/m^2, utilisation: 1.54105}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: fail}
  utilization: {strength: 1.54105}
  verdict: fail
  warnings: [W5]
  tolerance: 0.00002

- name: thickest-layer-just-enough
  origin: computed
  source: The load equals the capacity at m_2 = 0.25
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 1.98 m, t_in: 20 mm, R_u: 1250 tf/m^2, rho: 1,
     p_0: 323.45 tf/m^2, d: 0.5 m}
  expect:
    {p_0_red: 323.45 tf/m^2, ratio_0: 0.32345, ratio_2: 0, m_1: 0.01, m_3: 0, m_2_req: 0.25, d_req: 0.5 m, m_2: 0.25,
     P_0_ult: 323.45 tf/m^2, P_2_ult: 54.05 tf/m^2, utilisation: 1}
  absent: [p_eq, c_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: pass}
  utilization: {strength: 1}
  verdict: pass
  warnings: [W5]
  tolerance: 0.00002

- name: thickest-layer-just-short
  origin: computed
  source: The load is just above it
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 1.98 m, t_in: 20 mm, R_u: 1250 tf/m^2, rho: 1, p_0: 324 tf/m^2,
     d: 0.5 m}
  expect:
    {p_0_red: 324 tf/m^2, ratio_0: 0.324, ratio_2: 0, m_1: 0.01, m_3: 0, m_2: 0.25, P_0_ult: 323.45 tf/m^2,
     P_2_ult: 54.05 tf/m^2, utilisation: 1.0017}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: fail}
  utilization: {strength: 1.0017}
  verdict: fail
  warnings: [W5]
  tolerance: 0.00002

- name: thinnest-layer-just-short
  origin: computed
  source: The load is just above the capacity at m_2 = 0.08
  member:
    {kind: mine.shaft_lining, type: steel_concrete, R_1: 1.98 m, t_in: 20 mm, R_u: 1250 tf/m^2, rho: 1, p_0: 169 tf/m^2,
     d: 0.16 m}
  expect:
    {p_0_red: 169 tf/m^2, ratio_0: 0.169, ratio_2: 0, m_1: 0.01, m_3: 0, m_2_req: 0.080461, d_req: 0.160922 m,
     m_2: 0.08, P_0_ult: 168.58 tf/m^2, P_2_ult: 24.13 tf/m^2, utilisation: 1.00249}
  absent: [p_eq, c_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: fail}
  utilization: {strength: 1.00249}
  verdict: fail
  warnings: [W5]
  tolerance: 0.00002

- name: two-shells
  origin: computed
  source: Formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.23 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  expect:
    {p_0_red: 165 tf/m^2, ratio_0: 0.220982, ratio_2: 0.0241071, m_1: 0.00841346, m_2: 0.138221, m_3: 0.0100317,
     P_0_ult: 218.278 tf/m^2, P_2_ult: 96.2471 tf/m^2, utilisation: 1.03644}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: fail}
  utilization: {strength: 1.03644}
  verdict: fail
  warnings: [W5]
  tolerance: 0.00002

- name: two-shells-near-capacity
  origin: computed
  source: The margin of the lost nomogram concerns plain concrete only
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.23 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 146 tf/m^2, p_2: 28 tf/m^2}
  expect:
    {p_0_red: 146 tf/m^2, ratio_0: 0.195536, ratio_2: 0.025, m_1: 0.00841346, m_2: 0.138221, m_3: 0.0100317,
     P_0_ult: 218.278 tf/m^2, P_2_ult: 96.2471 tf/m^2, utilisation: 0.959788}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: pass}
  utilization: {strength: 0.959788}
  verdict: pass
  warnings: [W5]
  tolerance: 0.00002

- name: two-shells-without-thickness
  origin: computed
  source: No formula gives the thickness
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, t_out: 19 mm, R_u: 1400 tf/m^2,
     p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  expect: {p_0_red: 165 tf/m^2, ratio_0: 0.220982, ratio_2: 0.0241071, m_1: 0.00841346}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult, m_2, m_3, P_0_ult, P_2_ult, utilisation]
  checks: {strength: undetermined}
  verdict: undetermined
  warnings: [W5]
  tolerance: 0.00002

- name: two-shells-lower-edges
  origin: computed
  source: m_1 is 0.004 and m_2 is 0.08
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.992 m, t_in: 8 mm, d: 0.16 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 90 tf/m^2}
  expect:
    {p_0_red: 165 tf/m^2, ratio_0: 0.220982, ratio_2: 0.0803571, m_1: 0.004, m_2: 0.08, m_3: 0.0087963,
     P_0_ult: 128.893 tf/m^2, P_2_ult: 70.1638 tf/m^2, utilisation: 2.56284}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: fail}
  utilization: {strength: 2.56284}
  verdict: fail
  warnings: [W5]
  tolerance: 0.00002

- name: two-shells-upper-edges
  origin: computed
  source: m_1 and m_3 are 0.015 and m_2 is 0.25
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.97 m, t_in: 30 mm, d: 0.5 m, t_out: 37.5 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  expect:
    {p_0_red: 165 tf/m^2, ratio_0: 0.220982, ratio_2: 0.0241071, m_1: 0.015, m_2: 0.25, m_3: 0.015,
     P_0_ult: 354.2 tf/m^2, P_2_ult: 279.3 tf/m^2, utilisation: 0.562509}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult]
  checks: {strength: pass}
  utilization: {strength: 0.562509}
  verdict: pass
  warnings: [W5]
  tolerance: 0.00002

- name: inner-shell-too-thin
  origin: computed
  source: Just outside the range of formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.992 m, t_in: 7.98 mm, d: 0.23 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  refuse: m_1

- name: inner-shell-too-thick
  origin: computed
  source: Just outside the range of formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.97 m, t_in: 30.1 mm, d: 0.23 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  refuse: m_1

- name: concrete-too-thin
  origin: computed
  source: Just outside the range of formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.133 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  refuse: m_2

- name: concrete-too-thick
  origin: computed
  source: Just outside the range of formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.417 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  refuse: m_2

- name: outer-shell-too-thick
  origin: computed
  source: Just outside the range of formula 84
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.23 m, t_out: 28.5 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2}
  refuse: m_3

- name: water-between-shells
  origin: computed
  source: Water belongs in p_0
  member:
    {kind: mine.shaft_lining, type: steel_concrete_steel, R_1: 1.65 m, t_in: 14 mm, d: 0.23 m, t_out: 19 mm,
     R_u: 1400 tf/m^2, p_0: 165 tf/m^2, p_2: 27 tf/m^2, p_w: 20 tf/m^2, alpha_w: 1.5}
  refuse: p_w

- name: tubbings
  origin: computed
  source: Only the loads that enter the lost nomogram
  member:
    {kind: mine.shaft_lining, type: tubbing_concrete, R_1: 375 cm, d: 35 cm, R_u: 6000 tf/m^2, p_0: 50 tf/m^2,
     p_2: 5 tf/m^2, p_w: 55 tf/m^2, alpha_w: 0.95}
  expect: {p_0_red: 84.8333 tf/m^2, ratio_0: 0.0265104, ratio_2: 0.00104167}
  absent: [p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult, m_1, m_2, m_3, P_0_ult, P_2_ult, utilisation]
  checks: {strength: undetermined}
  verdict: undetermined
  warnings: []
  tolerance: 0.00002
