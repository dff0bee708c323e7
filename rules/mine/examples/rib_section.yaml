# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.

- name: s3-example-3-tee-section
  origin: printed
  source: Example 3.3, crown of the monolithic lining; the printed y and e are slips
  member:
    {kind: mine.rib_section, b: 5.5 cm, h: 17 cm, a: 1 cm, R_u: 160 kgf/cm^2, R_a: 3400 kgf/cm^2, m_a: 0.8, frames: 4,
     p_ref: 1000 tf/m^2, b_f: 16 cm, h_f: 5 cm, F_a: 1.27 cm^2, F_ac: 2.54 cm^2, N: 700 tf, M: 92 tf*m}
  expect: {e_0: 13.1 cm, N_ult: 48.6 tf, p_ult: 70 tf/m^2}
  tolerance: 0.03

- name: s3-example-3-rectangular-section
  origin: printed
  source: Example 3.3, node 3 of the four-block lining
  member:
    {kind: mine.rib_section, b: 5.5 cm, h: 17 cm, a: 1 cm, R_u: 160 kgf/cm^2, R_a: 3400 kgf/cm^2, m_a: 0.8, frames: 4,
     p_ref: 1000 tf/m^2, F_a: 2.54 cm^2, F_ac: 1.27 cm^2, N: 1337 tf, M: 109 tf*m}
  expect: {e_0: 8.2 cm, e: 15.7 cm, N_ult: 36 tf, p_ult: 27 tf/m^2}
  checks: {strength: fail}
  tolerance: 0.008

- name: rib-far-face-crushes
  origin: computed
  source: A central force on a section with little steel at the far face
  member:
    {kind: mine.rib_section, b: 20 cm, h: 22 cm, a: 2.5 cm, F_a: 2 cm^2, F_ac: 8 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, N: 90 tf, M: 0 tf*m}
  expect: {e_0: 0 cm, y: 11 cm, e: 8.5 cm, x: 26.3941 cm, N_ult: 100.781 tf, N_far: 68.1412 tf}
  absent: [p_ult]
  checks: {strength: fail}
  utilization: {strength: 1.32079}
  verdict: fail
  tolerance: 0.00002

- name: rectangle
  origin: computed
  source: The force lies between the bars
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2}
  expect:
    {e_0: 4.08451 cm, y: 10.5 cm, e: 12.2845 cm, x: 17.0587 cm, N_ult: 87.4726 tf, N_far: 287.765 tf,
     p_ult: 43.1203 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.811683}
  verdict: pass
  tolerance: 0.00002

- name: tee
  origin: computed
  source: The compressed zone reaches the web
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2, b_f: 19 cm, h_f: 4.5 cm, m_a: 0.9}
  expect:
    {e_0: 4.08451 cm, y: 11.5116 cm, e: 13.2961 cm, x: 16.4896 cm, N_ult: 99.6951 tf, N_far: 400.393 tf,
     p_ult: 49.1455 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.712171}
  verdict: pass
  tolerance: 0.00002

- name: tee-far-face-governs
  origin: computed
  source: A nearly central force
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 0.57 cm^2, F_ac: 6.28 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: 0.1 tf*m, p_ref: 35 tf/m^2, b_f: 19 cm, h_f: 4.5 cm}
  expect:
    {e_0: 0.140845 cm, y: 11.5116 cm, e: 9.35243 cm, x: 23.9892 cm, N_ult: 195.214 tf, N_far: 121.37 tf,
     p_ult: 59.8303 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.584988}
  verdict: pass
  tolerance: 0.00002

- name: thin-flange
  origin: computed
  source: The flange ends above the compressed bars
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: 0.8 tf*m, p_ref: 35 tf/m^2, b_f: 19 cm, h_f: 2 cm}
  expect:
    {e_0: 1.12676 cm, y: 11.0556 cm, e: 9.88232 cm, x: 21.4752 cm, N_ult: 119.052 tf, N_far: 181.705 tf,
     p_ult: 58.6876 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.596378}
  verdict: pass
  tolerance: 0.00002

- name: force-outside-the-bars
  origin: computed
  source: Small eccentricity with the compressed face alone
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 6.28 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: 6.5 tf*m, p_ref: 35 tf/m^2}
  expect: {e_0: 9.15493 cm, y: 10.5 cm, e: 17.3549 cm, x: 17.1594 cm, N_ult: 61.9166 tf, p_ult: 30.5223 tf/m^2}
  absent: [N_far]
  checks: {strength: fail}
  utilization: {strength: 1.1467}
  verdict: fail
  tolerance: 0.00002

- name: force-on-the-compressed-bars
  origin: computed
  source: The far face has no lever arm
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 6.28 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 50 tf, M: 4.1 tf*m, p_ref: 35 tf/m^2}
  expect: {e_0: 8.2 cm, y: 10.5 cm, e: 16.4 cm, x: 17.8125 cm, N_ult: 65.5218 tf, p_ult: 45.8653 tf/m^2}
  absent: [N_far]
  checks: {strength: pass}
  utilization: {strength: 0.763105}
  verdict: pass
  tolerance: 0.00002

- name: force-just-inside-the-bars
  origin: computed
  source: The far face has a lever arm of 1 mm
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 6.28 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 50 tf, M: 4.05 tf*m, p_ref: 35 tf/m^2}
  expect:
    {e_0: 8.1 cm, y: 10.5 cm, e: 16.3 cm, x: 17.8853 cm, N_ult: 65.9238 tf, N_far: 16125.3 tf, p_ult: 46.1467 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.758452}
  verdict: pass
  tolerance: 0.00002

- name: zone-within-the-flange
  origin: computed
  source: Large eccentricity
  member:
    {kind: mine.rib_section, b: 5.5 cm, h: 17 cm, a: 1 cm, R_u: 160 kgf/cm^2, R_a: 3400 kgf/cm^2, m_a: 0.8, frames: 4,
     p_ref: 1000 tf/m^2, b_f: 16 cm, h_f: 5 cm, F_a: 1.27 cm^2, F_ac: 2.54 cm^2, N: 700 tf, M: 92 tf*m}
  expect: {e_0: 13.1429 cm, y: 10.6575 cm, e: 22.8004 cm, x: 3.52417 cm, N_ult: 49.9051 tf, p_ult: 71.293 tf/m^2}
  absent: [N_far]
  checks: {strength: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: zone-at-the-limit
  origin: computed
  source: x is exactly 0.55 h_0
  member:
    {kind: mine.rib_section, b: 10 cm, h: 22 cm, a: 2 cm, F_a: 0 cm^2, F_ac: 0 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, N: 11 tf, M: 0.61 tf*m}
  expect: {e_0: 5.54545 cm, y: 11 cm, e: 14.5455 cm, x: 11 cm, N_ult: 17.6 tf, N_far: 74.1053 tf}
  absent: [p_ult]
  checks: {strength: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: zone-past-the-limit
  origin: computed
  source: x is just over 0.55 h_0
  member:
    {kind: mine.rib_section, b: 10 cm, h: 22 cm, a: 2 cm, F_a: 0 cm^2, F_ac: 0 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, N: 11 tf, M: 0.605 tf*m}
  expect: {e_0: 5.5 cm, y: 11 cm, e: 14.5 cm, x: 11.0345 cm, N_ult: 17.6552 tf, N_far: 73.1429 tf}
  absent: [p_ult]
  checks: {strength: pass}
  utilization: {strength: 0.623047}
  verdict: pass
  tolerance: 0.00002

- name: shallow-zone-far-face-holds
  origin: computed
  source: Large eccentricity with the force between the bars
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 0.57 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 100 tf, M: 4.5 tf*m, p_ref: 35 tf/m^2, b_f: 45 cm, h_f: 8 cm}
  expect:
    {e_0: 4.5 cm, y: 13.919 cm, e: 16.119 cm, x: 6.79285 cm, N_ult: 160.516 tf, N_far: 3763.4 tf, p_ult: 56.1806 tf/m^2}
  checks: {strength: undetermined}
  verdict: undetermined
  tolerance: 0.00002

- name: shallow-zone-far-face-crushes
  origin: computed
  source: The far face fails whatever x is
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 0.57 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 900 tf, M: 31 tf*m, p_ref: 35 tf/m^2, b_f: 45 cm, h_f: 8 cm}
  expect:
    {e_0: 3.44444 cm, y: 13.919 cm, e: 15.0635 cm, x: 7.31359 cm, N_ult: 171.764 tf, N_far: 791.139 tf,
     p_ult: 6.67971 tf/m^2}
  checks: {strength: fail}
  utilization: {strength: 5.23975}
  verdict: fail
  tolerance: 0.00002

- name: small-force
  origin: computed
  source: A force under 1 tf is still compression
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 0.5 tf, M: 0.01 tf*m, p_ref: 35 tf/m^2}
  expect: {e_0: 2 cm}
  checks: {strength: pass}
  utilization: {strength: 0.00474614}
  verdict: pass
  tolerance: 0.00002

- name: no-force
  origin: computed
  source: Only compression is covered
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 0 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2}
  refuse: N

- name: tension
  origin: computed
  source: Only compression is covered
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: -20 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2}
  refuse: N

- name: bars-at-mid-depth
  origin: computed
  source: The two layers coincide
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 10.5 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2}
  refuse: a

- name: bars-near-mid-depth
  origin: computed
  source: The two layers are still apart
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 10.4 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2}
  expect: {N_ult: 60.1694 tf}
  checks: {strength: fail}
  utilization: {strength: 1.18}
  verdict: fail
  tolerance: 0.00002

- name: flange-too-narrow
  origin: computed
  source: The flange is narrower than the web
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2, b_f: 11.4 cm, h_f: 4 cm}
  refuse: b_f

- name: flange-too-thick
  origin: computed
  source: The flange is thicker than the section
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2, b_f: 19 cm, h_f: 21.1 cm}
  refuse: h_f

- name: flange-of-full-depth
  origin: computed
  source: A rectangle as wide as the flange
  member:
    {kind: mine.rib_section, b: 11.5 cm, h: 21 cm, a: 2.3 cm, F_a: 3.08 cm^2, F_ac: 2.26 cm^2, R_u: 160 kgf/cm^2,
     R_a: 3400 kgf/cm^2, frames: 3, N: 71 tf, M: -2.9 tf*m, p_ref: 35 tf/m^2, b_f: 19 cm, h_f: 21 cm}
  expect:
    {e_0: 4.08451 cm, y: 10.5 cm, e: 12.2845 cm, x: 14.7516 cm, N_ult: 127.843 tf, N_far: 410.12 tf,
     p_ult: 63.0214 tf/m^2}
  checks: {strength: pass}
  utilization: {strength: 0.555367}
  verdict: pass
  tolerance: 0.00002
