# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.

- name: s5-eight-blocks
  origin: printed
  source: Formulas 5.15, 5.19, 5.24 and 5.25
  member: {kind: mine.block_ring, R: 2 m, d: 0.32 m, p_0: 50 tf/m^2, p_2: 10 tf/m^2, R_u: 900 tf/m^2, R_p: 64 tf/m^2}
  expect:
    {B_0: 91.68 tf, T_4: -105.52 tf, M_1: -4 tf*m, N_1: -94 tf, M_3: 4 tf*m, N_3: -106 tf, M_mono: 9.44 tf*m,
     N_1_mono: -95.28 tf, N_3_mono: -104.72 tf}
  warnings: [W2]
  tolerance: 0.001

- name: block-ring-with-pads
  origin: computed
  source: Formulas 5.17-5.32 and the capacity diagram
  member:
    {kind: mine.block_ring, R: 2 m, d: 0.32 m, p_0: 50 tf/m^2, p_2: 10 tf/m^2, R_u: 900 tf/m^2, R_p: 64 tf/m^2,
     E: 2650000 tf/m^2, t_pad: 20 mm, E_pad: 26500 tf/m^2}
  expect:
    {m: 0.16, B_0: 91.68 tf, T_4: -105.52 tf, N_1: -94 tf, N_3: -106 tf, N_1_mono: -95.28 tf, N_3_mono: -104.72 tf,
     M_1: -4 tf*m, M_3: 4 tf*m, M_mono: 9.44 tf*m, e_1: 4.25532 cm, e_3: 3.77358 cm, "node_loads[0].T": 23.52 tf,
     "node_loads[0].B": 0 tf, "node_loads[1].T": 41.32 tf, "node_loads[1].B": -17.12 tf, "node_loads[2].T": 27.8 tf,
     "node_loads[2].B": -27.8 tf, "node_loads[3].T": 12.88 tf, "node_loads[3].B": -31.08 tf, "node_loads[4].T": 0 tf,
     "node_loads[4].B": -15.68 tf, U_0: 3.66944 mm, V_4: 2.6197 mm, U_R2: 0.545865 mm, p_2_small: 20.1511 tf/m^2,
     p_2_large: 16.2272 tf/m^2, p_0_max: 76.66 tf/m^2, R_u_req: 639.648 tf/m^2, m_req_c: 0.12072, P_1: 92.16 tf/m^2,
     P_2_max: 79.376 tf/m^2, P_2_min: 33.8021 tf/m^2, P_3: 3.53975 tf/m^2}
  absent: [p_0_min, m_req_t, R_p_req]
  checks: {compression: pass, tension: not_applicable}
  utilization: {compression: 0.652231}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: block-ring-cracks
  origin: computed
  source: Formulas 5.36-5.39
  member: {kind: mine.block_ring, R: 2 m, d: 0.25 m, p_0: 30 tf/m^2, p_2: 12 tf/m^2, R_u: 900 tf/m^2, R_p: 64 tf/m^2}
  expect:
    {m: 0.125, B_0: 50.856 tf, T_4: -67.464 tf, N_1: -52.8 tf, N_3: -67.2 tf, N_1_mono: -54.336 tf,
     N_3_mono: -65.664 tf, M_1: -4.8 tf*m, M_3: 4.8 tf*m, M_mono: 11.328 tf*m, e_1: 9.09091 cm, e_3: 7.14286 cm,
     "node_loads[0].T": 16.464 tf, "node_loads[0].B": 0 tf, "node_loads[1].T": 27.864 tf, "node_loads[1].B": -11.544 tf,
     "node_loads[2].T": 16.68 tf, "node_loads[2].B": -16.68 tf, "node_loads[3].T": 6.456 tf,
     "node_loads[3].B": -15.576 tf, "node_loads[4].T": 0 tf, "node_loads[4].B": -7.056 tf, p_2_small: 9.20245 tf/m^2,
     p_2_large: 7.77202 tf/m^2, p_0_min: 50 tf/m^2, R_p_req: 178.286 tf/m^2, m_req_t: 0.172148, P_1: 72 tf/m^2,
     P_2_max: 59.2868 tf/m^2, P_2_min: 31.4724 tf/m^2, P_3: 2.19608 tf/m^2}
  absent: [U_0, V_4, U_R2, p_0_max, m_req_c, R_u_req]
  checks: {compression: not_applicable, tension: fail}
  utilization: {tension: 1.66667}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: even-load
  origin: computed
  source: No uneven load and no pads
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, E: 3150000 tf/m^2}
  expect:
    {m: 0.174468, B_0: 99.6353 tf, T_4: -99.6353 tf, N_1: -101.05 tf, N_3: -101.05 tf, N_1_mono: -101.05 tf,
     N_3_mono: -101.05 tf, M_1: 0 tf*m, M_3: 0 tf*m, M_mono: 0 tf*m, e_1: 0 cm, e_3: 0 cm,
     "node_loads[0].T": 19.8058 tf, "node_loads[0].B": 0 tf, "node_loads[1].T": 36.5801 tf,
     "node_loads[1].B": -15.1575 tf, "node_loads[2].T": 28.0919 tf, "node_loads[2].B": -28.0919 tf,
     "node_loads[3].T": 15.1575 tf, "node_loads[3].B": -36.5801 tf, "node_loads[4].T": 0 tf,
     "node_loads[4].B": -19.8058 tf, U_0: 0.179356 mm, V_4: -0.179356 mm, U_R2: 0.18653 mm, p_2_small: 19.1059 tf/m^2,
     p_2_large: 15.0845 tf/m^2, p_0_max: 128.409 tf/m^2, R_u_req: 385.099 tf/m^2, m_req_c: 0.0584239,
     P_1: 128.409 tf/m^2, P_2_max: 112.606 tf/m^2, P_2_min: 43.3627 tf/m^2, P_3: 5.68336 tf/m^2}
  absent: [p_0_min, m_req_t, R_p_req]
  checks: {compression: pass, tension: not_applicable}
  utilization: {compression: 0.334869}
  verdict: pass
  warnings: [W3]
  tolerance: 0.00002

- name: both-checks
  origin: computed
  source: Between the two limits
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 16.5 tf/m^2,
     m_p: 0.85, E: 3150000 tf/m^2, t_pad: 140 mm, E_pad: 9500 tf/m^2}
  expect:
    {m: 0.174468, B_0: 86.2191 tf, T_4: -113.051 tf, N_1: -89.4175 tf, N_3: -112.683 tf, N_1_mono: -91.8991 tf,
     N_3_mono: -110.201 tf, M_1: -9.11213 tf*m, M_3: 9.11213 tf*m, M_mono: 21.5046 tf*m, e_1: 10.1905 cm,
     e_3: 8.08655 cm, "node_loads[0].T": 27.4057 tf, "node_loads[0].B": 0 tf, "node_loads[1].T": 46.5065 tf,
     "node_loads[1].B": -19.2676 tf, "node_loads[2].T": 28.0919 tf, "node_loads[2].B": -28.0919 tf,
     "node_loads[3].T": 11.0473 tf, "node_loads[3].B": -26.6537 tf, "node_loads[4].T": 0 tf,
     "node_loads[4].B": -12.2059 tf, U_0: 17.0954 mm, V_4: 7.65642 mm, U_R2: 4.90825 mm, p_2_small: 19.1059 tf/m^2,
     p_2_large: 15.0845 tf/m^2, p_0_max: 112.569 tf/m^2, R_u_req: 563.601 tf/m^2, m_req_c: 0.102421,
     p_0_min: 39.1156 tf/m^2, R_p_req: 72.0323 tf/m^2, m_req_t: 0.166217, P_1: 136.434 tf/m^2, P_2_max: 119.643 tf/m^2,
     P_2_min: 46.0729 tf/m^2, P_3: 6.03857 tf/m^2}
  checks: {compression: pass, tension: pass}
  utilization: {compression: 0.381987, tension: 0.909664}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: slightly-uneven
  origin: computed
  source: Any uneven load brings the warning
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 131 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 0.4 tf/m^2}
  expect: {p_0_max: 127.83 tf/m^2}
  checks: {compression: fail, tension: not_applicable}
  utilization: {compression: 1.0248}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: crushed-by-the-uneven-load
  origin: computed
  source: The limit of the even load is negative
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 400 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 95 tf/m^2}
  expect: {p_0_max: -8.99393 tf/m^2}
  checks: {compression: fail, tension: not_applicable}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: tension-needs-no-even-load
  origin: computed
  source: The least even load is negative
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 9 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 4.7 tf/m^2}
  expect: {p_0_min: -3.6768 tf/m^2, R_p_req: 35.1002 tf/m^2, m_req_t: 0.12416}
  checks: {compression: not_applicable, tension: pass}
  utilization: {tension: 0}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: at-the-small-limit
  origin: computed
  source: p_2 equals p_2_small
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 40 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 15 tf/m^2}
  expect: {p_2_small: 15 tf/m^2, p_2_large: 12.2449 tf/m^2}
  checks: {compression: not_applicable, tension: fail}
  utilization: {tension: 1.15575}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: below-the-small-limit
  origin: computed
  source: p_2 is just under p_2_small
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 40 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 14.99 tf/m^2}
  expect: {p_2_small: 15 tf/m^2, p_2_large: 12.2449 tf/m^2}
  checks: {compression: pass, tension: fail}
  utilization: {compression: 0.465569, tension: 1.15467}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: at-the-large-limit
  origin: computed
  source: p_2 equals p_2_large
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 49 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 15 tf/m^2}
  expect: {p_2_small: 18.375 tf/m^2, p_2_large: 15 tf/m^2}
  checks: {compression: pass, tension: pass}
  utilization: {compression: 0.570431, tension: 0.943469}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: below-the-large-limit
  origin: computed
  source: p_2 is just under p_2_large
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 49 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 14.99 tf/m^2}
  expect: {p_2_small: 18.375 tf/m^2, p_2_large: 15 tf/m^2}
  checks: {compression: pass, tension: not_applicable}
  utilization: {compression: 0.570322}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: at-the-capacity-in-compression
  origin: computed
  source: p_0 equals p_0_max
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 110.4 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2}
  expect: {p_0_max: 110.4 tf/m^2}
  checks: {compression: pass, tension: not_applicable}
  utilization: {compression: 1}
  verdict: pass
  warnings: [W3]
  tolerance: 0.00002

- name: at-the-capacity-in-tension
  origin: computed
  source: p_0 equals p_0_min
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_0: 24.73 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 10 tf/m^2}
  expect: {p_0_min: 24.73 tf/m^2}
  checks: {compression: not_applicable, tension: pass}
  utilization: {tension: 1}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: uneven-equals-even
  origin: computed
  source: p_2 equals p_0
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 43 tf/m^2}
  expect: {p_0_min: 139.528 tf/m^2}
  checks: {compression: not_applicable, tension: fail}
  utilization: {tension: 3.24483}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002

- name: uneven-above-even
  origin: computed
  source: p_2 is above p_0
  member:
    {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_2: 43.1 tf/m^2}
  refuse: p_2

- name: six-blocks
  origin: computed
  source: The formulas are for eight
  member: {kind: mine.block_ring, R: 2.35 m, d: 0.41 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, blocks: 6}
  refuse: blocks

- name: not-a-thin-ring
  origin: computed
  source: Formula 5.29 has no meaning
  member: {kind: mine.block_ring, R: 0.3 m, d: 0.445 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2}
  refuse: d

- name: thickest-ring
  origin: computed
  source: Formula 5.29 still has a value
  member: {kind: mine.block_ring, R: 0.3 m, d: 0.444 m, p_0: 43 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2}
  expect: {p_2_small: 63640 tf/m^2}
  checks: {compression: pass, tension: not_applicable}
  utilization: {compression: 0.0394756}
  verdict: pass
  warnings: [W3]
  tolerance: 0.00002

- name: strong-in-tension-at-the-crushing-load
  origin: computed
  source: p_0 just meets formula 5.30, which is not applied
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_2: 30 tf/m^2, R_u: 1150 tf/m^2, R_p: 400 tf/m^2, p_0: 61.4 tf/m^2}
  expect: {p_0_min: 45 tf/m^2}
  checks: {compression: not_applicable, tension: pass}
  utilization: {tension: 0.732899}
  verdict: pass
  warnings: [W2]
  tolerance: 0.00002

- name: strong-in-tension-but-crushed
  origin: computed
  source: Tension just holds, and formula 5.30 is not met
  member:
    {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_2: 30 tf/m^2, R_u: 1150 tf/m^2, R_p: 375 tf/m^2, p_0: 61.5 tf/m^2,
     m_p: 0.8}
  refuse: R_p

- name: cracked-and-crushed
  origin: computed
  source: A failure in tension stands
  member: {kind: mine.block_ring, R: 2 m, d: 0.3 m, p_2: 30 tf/m^2, R_u: 1150 tf/m^2, R_p: 87 tf/m^2, p_0: 70 tf/m^2}
  expect: {p_0_min: 110.73 tf/m^2}
  checks: {compression: not_applicable, tension: fail}
  utilization: {tension: 1.58186}
  verdict: fail
  warnings: [W2]
  tolerance: 0.00002
