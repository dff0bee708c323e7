# Printed examples hold the figures of the document. Computed ones were worked out apart from the engine.
# The computed ones come from a plane-frame stiffness solution. In the printed ones the two coordinate systems of the
# document are joined into one chain from the crown.

- name: s3-example-1-june
  origin: printed
  source: Example 3.1, loads of June 1962; tables 3.1 and 3.2
  member:
    kind: mine.arch
    end: invert
    E_all: 3470000 tf/m^2
    J_all: 0.00145 m^4
    F_all: 0.26 m^2
    T_0: 30 tf
    segments:
      - {l: 0.75 m, alpha: 76 deg, T: 39 tf, B: -22.5 tf, K: 22200 tf/m, gamma: -30 deg}
      - {l: 0.75 m, alpha: 44 deg, T: 17.5 tf, B: -10 tf, K: 22200 tf/m, gamma: -60 deg}
      - {l: 0.75 m, alpha: 15 deg, B: -12 tf, K: 23600 tf/m, gamma: -80 deg}
      - {l: 0.85 m, alpha: 0 deg, B: -13 tf, K: 86000 tf/m, gamma: -90 deg}
      - {l: 0.85 m, alpha: 0 deg, T: -7.2 tf, B: -12 tf, K: 12100 tf/m, gamma: -90 deg}
      - {l: 0.52 m, alpha: -59 deg, T: -19 tf, B: -9.2 tf, K: 9300 tf/m, gamma: -155 deg}
      - {l: 0.52 m, alpha: -70 deg, T: -23 tf, B: -5.3 tf, K: 9300 tf/m, gamma: -168 deg}
      - {l: 0.52 m, alpha: -83 deg, T: -11.6 tf}
  expect:
    {B_0: 71.351 tf, "nodes[0].U": 0.00193637 m, "nodes[8].U": -0.00248354 m, "nodes[0].M": 15.176 tf*m,
     "nodes[1].M": 6.29 tf*m, "nodes[2].M": -6.601 tf*m, "nodes[3].M": -7.025 tf*m, "nodes[4].M": -4.436 tf*m,
     "nodes[5].M": -12.896 tf*m, "nodes[6].M": 3.359 tf*m, "nodes[7].M": 13.129 tf*m, "nodes[8].M": 16.129 tf*m,
     "nodes[1].R": -15.958 tf, "nodes[2].R": -17.079 tf, "nodes[3].R": -8.314 tf, "nodes[6].R": 7.243 tf,
     "nodes[7].R": 4.215 tf}
  tolerance: 0.0005

- name: s3-example-1-october
  origin: printed
  source: Example 3.1, loads of October 1962; tables 3.1 and 3.3
  member:
    kind: mine.arch
    end: invert
    E_all: 3470000 tf/m^2
    J_all: 0.00145 m^4
    F_all: 0.26 m^2
    T_0: 53 tf
    segments:
      - {l: 0.75 m, alpha: 76 deg, T: 61 tf, B: -35.5 tf, K: 22200 tf/m, gamma: -30 deg}
      - {l: 0.75 m, alpha: 44 deg, T: 20 tf, B: -11.5 tf, K: 22200 tf/m, gamma: -60 deg}
      - {l: 0.75 m, alpha: 15 deg, B: -16 tf, K: 23600 tf/m, gamma: -80 deg}
      - {l: 0.85 m, alpha: 0 deg, B: -17 tf, K: 86000 tf/m, gamma: -90 deg}
      - {l: 0.85 m, alpha: 0 deg, T: -8.4 tf, B: -15 tf, K: 12100 tf/m, gamma: -90 deg}
      - {l: 0.52 m, alpha: -59 deg, T: -25.4 tf, B: -12.5 tf, K: 9300 tf/m, gamma: -155 deg}
      - {l: 0.52 m, alpha: -70 deg, T: -30 tf, B: -7 tf, K: 9300 tf/m, gamma: -168 deg}
      - {l: 0.52 m, alpha: -83 deg, T: -15.5 tf}
  expect:
    {B_0: 112.563 tf, "nodes[0].U": 0.00349146 m, "nodes[8].U": -0.00359514 m, "nodes[0].M": 28.732 tf*m,
     "nodes[1].M": 10.586 tf*m, "nodes[2].M": -13.19 tf*m, "nodes[3].M": -12.97 tf*m, "nodes[4].M": -7.436 tf*m,
     "nodes[5].M": -16.353 tf*m, "nodes[6].M": 5.952 tf*m, "nodes[7].M": 19.102 tf*m, "nodes[8].M": 23.263 tf*m,
     "nodes[1].R": -28.831 tf, "nodes[2].R": -30.779 tf, "nodes[3].R": -15.519 tf, "nodes[6].R": 10.561 tf,
     "nodes[7].R": 6.143 tf}
  tolerance: 0.007

- name: s3-example-2
  origin: printed
  source: Example 3.2; tables 3.4 and 3.5
  member:
    kind: mine.arch
    end: foot
    K_x: 33600 tf/m
    K_y: 33600 tf/m
    E_all: 2650000 tf/m^2
    J_all: 0.00041 m^4
    F_all: 0.17 m^2
    T_0: 3.2 tf
    segments:
      - {l: 0.45 m, alpha: 80 deg, T: 9.8 tf, B: -3.2 tf, K: 15500 tf/m, gamma: -18 deg}
      - {l: 0.45 m, alpha: 63 deg, T: 11.8 tf, B: -8.9 tf, K: 15500 tf/m, gamma: -35 deg}
      - {l: 0.45 m, alpha: 45 deg, T: 8.7 tf, B: -12.6 tf, K: 15500 tf/m, gamma: -55 deg}
      - {l: 0.45 m, alpha: 27 deg, T: 4 tf, B: -14 tf, K: 15600 tf/m, gamma: -73 deg}
      - {l: 0.43 m, alpha: 10 deg, B: -13.2 tf, K: 22000 tf/m, gamma: -85 deg}
      - {l: 0.4 m, alpha: 0 deg, B: -12 tf, K: 20800 tf/m, gamma: -90 deg, J: 0.00067 m^4, F: 0.2 m^2}
      - {l: 0.4 m, alpha: 0 deg, B: -10.5 tf, K: 19500 tf/m, gamma: -90 deg, J: 0.00067 m^4, F: 0.2 m^2}
      - {l: 0.35 m, alpha: 0 deg, B: -4.9 tf, K: 9100 tf/m, gamma: -90 deg, J: 0.00067 m^4, F: 0.2 m^2}
  expect:
    {B_0: 33.4206 tf, R_x: -19.358 tf, "nodes[0].U": -0.00175629 m, "nodes[8].U": 0.00057615 m,
     "nodes[8].V": -0.00065602 m, "nodes[8].phi": 0.00365658 rad, "nodes[0].M": -4.1702 tf*m, "nodes[6].M": 8.66 tf*m,
     "nodes[1].R": 8.167 tf, "nodes[2].R": 12.475 tf, "nodes[3].R": 10.516 tf, "nodes[5].R": -8.658 tf,
     "nodes[6].R": -12.889 tf, "nodes[7].R": -11.551 tf, "nodes[8].R": -5.242 tf}
  tolerance: 0.007

- name: s3-example-3-monolithic
  origin: printed
  source: Example 3.3, tables 3.6 and 3.7, less the figures that a 6 mm gap in the printed solution disturbs
  member:
    kind: mine.arch
    end: foot
    K_x: 25000 tf/m
    K_y: 9600 tf/m
    E_all: 2500000 tf/m^2
    J_all: 0.000144 m^4
    F_all: 0.0584 m^2
    T_0: 190 tf
    segments:
      - {l: 0.38 m, alpha: 81 deg, T: 360 tf}
      - {l: 0.38 m, alpha: 64 deg, T: 310 tf}
      - {l: 0.38 m, alpha: 47 deg, T: 240 tf}
      - {l: 0.38 m, alpha: 31 deg, T: 160 tf, K: 11400 tf/m, gamma: 24 deg}
      - {l: 0.38 m, alpha: 19 deg, T: 90 tf, K: 13600 tf/m, gamma: 7 deg}
      - {l: 0.53 m, alpha: 8 deg, T: 30 tf, K: 17200 tf/m, gamma: 2 deg}
      - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
      - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
  expect:
    {B_0: 698.2 tf, R_x: -1435.381 tf, R_y: 212.447 tf, "nodes[8].U": 0.05741526 m, "nodes[8].V": -0.02212994 m,
     "nodes[8].phi": -0.04642534 rad, "nodes[0].M": 91.6405 tf*m, "nodes[1].M": 61.834 tf*m, "nodes[2].M": -9.707 tf*m,
     "nodes[3].M": -67.768 tf*m, "nodes[7].M": -8.534 tf*m, "nodes[5].R": -394.002 tf, "nodes[6].R": -348.577 tf,
     "nodes[7].R": -286.905 tf}
  tolerance: 0.013

- name: s3-example-3-four-blocks
  origin: printed
  source: Example 3.3, tables 3.6 and 3.8; the couple C stands for the moment that the printed run drops
  member:
    kind: mine.arch
    end: foot
    K_x: 25000 tf/m
    K_y: 9600 tf/m
    E_all: 2500000 tf/m^2
    J_all: 0.000144 m^4
    F_all: 0.0584 m^2
    T_0: 190 tf
    crown: hinge
    segments:
      - {l: 0.38 m, alpha: 81 deg, T: 360 tf}
      - {l: 0.38 m, alpha: 64 deg, T: 310 tf}
      - {l: 0.38 m, alpha: 47 deg, T: 240 tf, K: 5700 tf/m, gamma: 40 deg}
      - {l: 0.38 m, alpha: 31 deg, T: 160 tf, K: 11400 tf/m, gamma: 24 deg}
      - {l: 0.38 m, alpha: 19 deg, T: 90 tf, K: 13600 tf/m, gamma: 7 deg, C: 31.935 tf*m}
      - {l: 0.53 m, alpha: 8 deg, T: 30 tf, K: 17200 tf/m, gamma: 2 deg}
      - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
      - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
  expect:
    {B_0: 802.627 tf, R_x: -1477.044 tf, R_y: 216.657 tf, "nodes[0].U": 0.2579073 m, "nodes[8].U": 0.05908179 m,
     "nodes[8].V": -0.02256846 m, "nodes[0].phi": 0.21457019 rad, "nodes[8].phi": -0.04686642 rad,
     "nodes[1].M": -23.598 tf*m, "nodes[2].M": -77.744 tf*m, "nodes[3].M": -108.742 tf*m, "nodes[4].M": -47.193 tf*m,
     "nodes[6].M": 3.874 tf*m, "nodes[7].M": -11.177 tf*m, "nodes[3].R": 41.033 tf, "nodes[4].R": -263.801 tf,
     "nodes[5].R": -441.158 tf, "nodes[6].R": -313.231 tf, "nodes[7].R": -279.718 tf}
  tolerance: 0.001

- name: s5-monolithic-ring-as-chain
  origin: printed
  source: The loads of table 5.2 on a monolithic ring; lumping adds 4 %, and the printed signs are reversed
  member:
    kind: mine.arch
    end: horizontal_axis
    E_all: 2650000 tf/m^2
    J_all: 0.00066667 m^4
    F_all: 0.2 m^2
    T_0: 23.52 tf
    segments:
      - {l: 0.7804 m, alpha: 78.75 deg, T: 41.32 tf, B: -17.12 tf}
      - {l: 0.7804 m, alpha: 56.25 deg, T: 27.8 tf, B: -27.8 tf}
      - {l: 0.7804 m, alpha: 33.75 deg, T: 12.88 tf, B: -31.08 tf}
      - {l: 0.7804 m, alpha: 11.25 deg, B: -15.68 tf}
  expect: {B_0: 91.68 tf, "nodes[1].M": 9.44 tf*m, "nodes[3].M": -9.44 tf*m}
  tolerance: 0.04

- name: arch-one-way-springs
  origin: computed
  source: The lining of example 3.3 with springs that cannot pull
  member:
    kind: mine.arch
    end: foot
    K_x: 25000 tf/m
    K_y: 9600 tf/m
    E_all: 2500000 tf/m^2
    J_all: 0.000144 m^4
    F_all: 0.0584 m^2
    T_0: 190 tf
    contact: one_way
    segments:
      - {l: 0.38 m, alpha: 81 deg, T: 360 tf}
      - {l: 0.38 m, alpha: 64 deg, T: 310 tf}
      - {l: 0.38 m, alpha: 47 deg, T: 240 tf, K: 5700 tf/m, gamma: 40 deg}
      - {l: 0.38 m, alpha: 31 deg, T: 160 tf, K: 11400 tf/m, gamma: 24 deg}
      - {l: 0.38 m, alpha: 19 deg, T: 90 tf, K: 13600 tf/m, gamma: 7 deg}
      - {l: 0.53 m, alpha: 8 deg, T: 30 tf, K: 17200 tf/m, gamma: 2 deg}
      - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
      - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
  expect:
    {"nodes[0].U": 0.181594 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 93.7492 tf*m, "nodes[0].R": 0 tf,
     "nodes[1].U": 0.164728 m, "nodes[1].V": 0.000793492 m, "nodes[1].phi": 0.0830118 rad, "nodes[1].M": 63.5363 tf*m,
     "nodes[1].R": 0 tf, "nodes[2].U": 0.128306 m, "nodes[2].V": 0.01606 m, "nodes[2].phi": 0.111719 rad,
     "nodes[2].M": -9.14363 tf*m, "nodes[2].R": 0 tf, "nodes[3].U": 0.0995856 m, "nodes[3].V": 0.0389555 m,
     "nodes[3].phi": 0.0704888 rad, "nodes[3].M": -68.9767 tf*m, "nodes[3].R": 0 tf, "nodes[4].U": 0.0896757 m,
     "nodes[4].V": 0.0488841 m, "nodes[4].phi": 0.00290906 rad, "nodes[4].M": -59.0692 tf*m, "nodes[4].R": -93.2912 tf,
     "nodes[5].U": 0.0884218 m, "nodes[5].V": 0.041137 m, "nodes[5].phi": -0.0292491 rad, "nodes[5].M": -1.8621 tf*m,
     "nodes[5].R": -408.74 tf, "nodes[6].U": 0.0854773 m, "nodes[6].V": 0.0242235 m, "nodes[6].phi": -0.0326163 rad,
     "nodes[6].M": -2.7121 tf*m, "nodes[6].R": -365.081 tf, "nodes[7].U": 0.0769545 m, "nodes[7].V": -0.000633048 m,
     "nodes[7].phi": -0.0558424 rad, "nodes[7].M": -24.2602 tf*m, "nodes[7].R": -239.504 tf, "nodes[8].U": 0.0575564 m,
     "nodes[8].V": -0.0416959 m, "nodes[8].phi": -0.077407 rad, "nodes[8].M": 0 tf*m, "nodes[8].R": 0 tf,
     "bars[0].N": -712.574 tf, "bars[0].Q": -79.5077 tf, "bars[1].N": -862.498 tf, "bars[1].Q": -191.263 tf,
     "bars[2].N": -1092.15 tf, "bars[2].Q": -157.455 tf, "bars[3].N": -1298.96 tf, "bars[3].Q": 26.0723 tf,
     "bars[4].N": -1424.57 tf, "bars[4].Q": 150.545 tf, "bars[5].N": -1451.66 tf, "bars[5].Q": -1.60376 tf,
     "bars[6].N": -1489.19 tf, "bars[6].Q": -34.755 tf, "bars[7].N": -1493.07 tf, "bars[7].Q": 37.9066 tf,
     B_0: 691.364 tf, N_max: 1493.07 tf, M_max: 93.7492 tf*m, springs_active: 4, R_x: -1438.91 tf, R_y: 400.28 tf}
  verdict: computed
  tolerance: 0.00002

- name: arch-true-hinges
  origin: computed
  source: The four-block lining of example 3.3 with a hinge that keeps equilibrium
  member:
    kind: mine.arch
    end: foot
    K_x: 25000 tf/m
    K_y: 9600 tf/m
    E_all: 2500000 tf/m^2
    J_all: 0.000144 m^4
    F_all: 0.0584 m^2
    T_0: 190 tf
    crown: hinge
    segments:
      - {l: 0.38 m, alpha: 81 deg, T: 360 tf}
      - {l: 0.38 m, alpha: 64 deg, T: 310 tf}
      - {l: 0.38 m, alpha: 47 deg, T: 240 tf, K: 5700 tf/m, gamma: 40 deg}
      - {l: 0.38 m, alpha: 31 deg, T: 160 tf, K: 11400 tf/m, gamma: 24 deg}
      - {l: 0.38 m, alpha: 19 deg, T: 90 tf, K: 13600 tf/m, gamma: 7 deg, joint: hinge}
      - {l: 0.53 m, alpha: 8 deg, T: 30 tf, K: 17200 tf/m, gamma: 2 deg}
      - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
      - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
  expect:
    {"nodes[0].U": 0.256975 m, "nodes[0].V": 0 m, "nodes[0].phi": 0.214671 rad, "nodes[0].M": 0 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.177642 m, "nodes[1].V": 0.0104064 m, "nodes[1].phi": 0.202112 rad,
     "nodes[1].M": -23.7968 tf*m, "nodes[1].R": 0 tf, "nodes[2].U": 0.115094 m, "nodes[2].V": 0.0381346 m,
     "nodes[2].phi": 0.148123 rad, "nodes[2].M": -78.4969 tf*m, "nodes[2].R": 0 tf, "nodes[3].U": 0.0849211 m,
     "nodes[3].V": 0.0621036 m, "nodes[3].phi": 0.0484501 rad, "nodes[3].M": -110.358 tf*m, "nodes[3].R": 39.9691 tf,
     "nodes[4].U": 0.0817618 m, "nodes[4].V": 0.0605479 m, "nodes[4].phi": -0.0363374 rad, "nodes[4].M": -50.2922 tf*m,
     "nodes[4].R": -251.458 tf, "nodes[5].U": 0.0848556 m, "nodes[5].V": 0.0398977 m, "nodes[5].phi": -0.0628805 rad,
     "nodes[5].M": 0 tf*m, "nodes[5].R": -397.922 tf, "nodes[6].U": 0.0817326 m, "nodes[6].V": 0.0232732 m,
     "nodes[6].phi": -0.0307742 rad, "nodes[6].M": -1.0852 tf*m, "nodes[6].R": -350.993 tf, "nodes[7].U": 0.0734485 m,
     "nodes[7].V": 0.00285241 m, "nodes[7].phi": -0.0394448 rad, "nodes[7].M": -8.98389 tf*m, "nodes[7].R": -292.59 tf,
     "nodes[8].U": 0.0586609 m, "nodes[8].V": -0.0225876 m, "nodes[8].phi": -0.0474305 rad, "nodes[8].M": 0 tf*m,
     "nodes[8].R": 216.841 tf, "bars[0].N": -819.18 tf, "bars[0].Q": -62.6231 tf, "bars[1].N": -959.508 tf,
     "bars[1].Q": -143.948 tf, "bars[2].N": -1171.09 tf, "bars[2].Q": -83.8444 tf, "bars[3].N": -1348.3 tf,
     "bars[3].Q": 158.067 tf, "bars[4].N": -1459.17 tf, "bars[4].Q": 132.348 tf, "bars[5].N": -1489.29 tf,
     "bars[5].Q": -2.04755 tf, "bars[6].N": -1524.24 tf, "bars[6].Q": -12.7398 tf, "bars[7].N": -1529.24 tf,
     "bars[7].Q": 14.0373 tf, B_0: 799.298 tf, N_max: 1529.24 tf, M_max: 110.358 tf*m, springs_active: 6,
     R_x: -1466.52 tf, R_y: 216.841 tf}
  verdict: computed
  tolerance: 0.00002

- name: table-3-2-in-full
  origin: computed
  source: The lining of table 3.2 by the stiffness method
  member:
    kind: mine.arch
    end: invert
    E_all: 3470000 tf/m^2
    J_all: 0.00145 m^4
    F_all: 0.26 m^2
    T_0: 30 tf
    segments:
      - {l: 0.75 m, alpha: 76 deg, T: 39 tf, B: -22.5 tf, K: 22200 tf/m, gamma: -30 deg}
      - {l: 0.75 m, alpha: 44 deg, T: 17.5 tf, B: -10 tf, K: 22200 tf/m, gamma: -60 deg}
      - {l: 0.75 m, alpha: 15 deg, B: -12 tf, K: 23600 tf/m, gamma: -80 deg}
      - {l: 0.85 m, alpha: 0 deg, B: -13 tf, K: 86000 tf/m, gamma: -90 deg}
      - {l: 0.85 m, alpha: 0 deg, T: -7.2 tf, B: -12 tf, K: 12100 tf/m, gamma: -90 deg}
      - {l: 0.52 m, alpha: -59 deg, T: -19 tf, B: -9.2 tf, K: 9300 tf/m, gamma: -155 deg}
      - {l: 0.52 m, alpha: -70 deg, T: -23 tf, B: -5.3 tf, K: 9300 tf/m, gamma: -168 deg}
      - {l: 0.52 m, alpha: -83 deg, T: -11.6 tf}
  expect:
    {"nodes[0].U": 0.00193638 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 15.1763 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.00125852 m, "nodes[1].V": 0.000103478 m, "nodes[1].phi": 0.00159994 rad,
     "nodes[1].M": 6.29069 tf*m, "nodes[1].R": -15.959 tf, "nodes[2].U": 0.000306758 m, "nodes[2].V": 0.0010074 m,
     "nodes[2].phi": 0.00157677 rad, "nodes[2].M": -6.60162 tf*m, "nodes[2].R": -17.0798 tf,
     "nodes[3].U": 0.0000453831 m, "nodes[3].V": 0.00177144 m, "nodes[3].phi": 0.000561098 rad,
     "nodes[3].M": -7.02598 tf*m, "nodes[3].R": -8.31431 tf, "nodes[4].U": -0.00000694431 m, "nodes[4].V": 0.0018059 m,
     "nodes[4].phi": -0.000407102 rad, "nodes[4].M": -4.43637 tf*m, "nodes[4].R": 0.59721 tf,
     "nodes[5].U": -0.0000598344 m, "nodes[5].V": 0.000938865 m, "nodes[5].phi": -0.0018712 rad,
     "nodes[5].M": -12.8968 tf*m, "nodes[5].R": 0.723996 tf, "nodes[6].U": -0.0010793 m, "nodes[6].V": 0.000356164 m,
     "nodes[6].phi": -0.00236403 rad, "nodes[6].M": 3.35944 tf*m, "nodes[6].R": 7.24399 tf, "nodes[7].U": -0.00207666 m,
     "nodes[7].V": 0.0000219688 m, "nodes[7].phi": -0.00151196 rad, "nodes[7].M": 13.1299 tf*m,
     "nodes[7].R": 4.21522 tf, "nodes[8].U": -0.00248355 m, "nodes[8].V": 0 m, "nodes[8].phi": 0 rad,
     "nodes[8].M": 16.1294 tf*m, "nodes[8].R": 0 tf, "bars[0].N": -76.4894 tf, "bars[0].Q": -11.8475 tf,
     "bars[1].N": -68.2286 tf, "bars[1].Q": -17.1897 tf, "bars[2].N": -65.8255 tf, "bars[2].Q": -0.565807 tf,
     "bars[3].N": -55.541 tf, "bars[3].Q": 3.04659 tf, "bars[4].N": -56.1382 tf, "bars[4].Q": -9.95341 tf,
     "bars[5].N": -44.3956 tf, "bars[5].Q": 31.2619 tf, "bars[6].N": -46.9781 tf, "bars[6].Q": 18.7893 tf,
     "bars[7].N": -48.2041 tf, "bars[7].Q": 5.76839 tf, B_0: 71.3511 tf, N_max: 76.4894 tf, M_max: 16.1294 tf*m,
     springs_active: 7}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: couple-at-a-node
  origin: computed
  source: The lining of table 3.8 by the stiffness method
  member:
    kind: mine.arch
    end: foot
    K_x: 25000 tf/m
    K_y: 9600 tf/m
    E_all: 2500000 tf/m^2
    J_all: 0.000144 m^4
    F_all: 0.0584 m^2
    T_0: 190 tf
    crown: hinge
    segments:
      - {l: 0.38 m, alpha: 81 deg, T: 360 tf}
      - {l: 0.38 m, alpha: 64 deg, T: 310 tf}
      - {l: 0.38 m, alpha: 47 deg, T: 240 tf, K: 5700 tf/m, gamma: 40 deg}
      - {l: 0.38 m, alpha: 31 deg, T: 160 tf, K: 11400 tf/m, gamma: 24 deg}
      - {l: 0.38 m, alpha: 19 deg, T: 90 tf, K: 13600 tf/m, gamma: 7 deg, C: 31.935 tf*m}
      - {l: 0.53 m, alpha: 8 deg, T: 30 tf, K: 17200 tf/m, gamma: 2 deg}
      - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
      - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
  expect:
    {"nodes[0].U": 0.257965 m, "nodes[0].V": 0 m, "nodes[0].phi": 0.214577 rad, "nodes[0].M": 0 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.178653 m, "nodes[1].V": 0.0103945 m, "nodes[1].phi": 0.202122 rad,
     "nodes[1].M": -23.5995 tf*m, "nodes[1].R": 0 tf, "nodes[2].U": 0.116029 m, "nodes[2].V": 0.0381509 m,
     "nodes[2].phi": 0.148633 rad, "nodes[2].M": -77.747 tf*m, "nodes[2].R": 0 tf, "nodes[3].U": 0.0855579 m,
     "nodes[3].V": 0.0623893 m, "nodes[3].phi": 0.0502055 rad, "nodes[3].M": -108.748 tf*m, "nodes[3].R": 41.0545 tf,
     "nodes[4].U": 0.0818341 m, "nodes[4].V": 0.0617653 m, "nodes[4].phi": -0.0320975 rad, "nodes[4].M": -47.1946 tf*m,
     "nodes[4].R": -263.802 tf, "nodes[5].U": 0.0842641 m, "nodes[5].V": 0.0430287 m, "nodes[5].phi": -0.0570047 rad,
     "nodes[5].M": 0.0019696 tf*m, "nodes[5].R": -441.167 tf, "nodes[6].U": 0.0818798 m, "nodes[6].V": 0.0210814 m,
     "nodes[6].phi": -0.0306424 rad, "nodes[6].M": 3.87597 tf*m, "nodes[6].R": -313.228 tf, "nodes[7].U": 0.0736833 m,
     "nodes[7].V": 0.00211559 m, "nodes[7].phi": -0.0369301 rad, "nodes[7].M": -11.1778 tf*m, "nodes[7].R": -279.714 tf,
     "nodes[8].U": 0.0590813 m, "nodes[8].V": -0.0225683 m, "nodes[8].phi": -0.0468659 rad, "nodes[8].M": 0 tf*m,
     "nodes[8].R": 216.656 tf, "bars[0].N": -822.456 tf, "bars[0].Q": -62.1041 tf, "bars[1].N": -962.49 tf,
     "bars[1].Q": -142.493 tf, "bars[2].N": -1173.51 tf, "bars[2].Q": -81.5818 tf, "bars[3].N": -1349.84 tf,
     "bars[3].Q": 161.983 tf, "bars[4].N": -1460.94 tf, "bars[4].Q": 124.201 tf, "bars[5].N": -1491.82 tf,
     "bars[5].Q": -52.9453 tf, "bars[6].N": -1533.56 tf, "bars[6].Q": -24.2802 tf, "bars[7].N": -1539.18 tf,
     "bars[7].Q": 17.4652 tf, B_0: 802.615 tf, N_max: 1539.18 tf, M_max: 108.748 tf*m, springs_active: 6,
     R_x: -1477.03 tf, R_y: 216.656 tf}
  verdict: computed
  tolerance: 0.00002

- name: ring-with-three-kinds-of-hinge
  origin: computed
  source: Hinges at the crown, at two inner nodes and in the invert
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    crown: hinge
    end: invert
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg, joint: hinge}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 4 deg}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf, K: 19000 tf/m, gamma: -48 deg, joint: hinge}
      - {l: 1.25 m, alpha: -73 deg, T: -8 tf, K: 11000 tf/m, gamma: -90 deg, joint: hinge}
  expect:
    {"nodes[0].U": 0.0174741 m, "nodes[0].V": 0 m, "nodes[0].phi": 0.0134601 rad, "nodes[0].M": 0 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.00281011 m, "nodes[1].V": 0.0049576 m, "nodes[1].phi": 0.0134601 rad,
     "nodes[1].M": 0 tf*m, "nodes[1].R": -11.7292 tf, "nodes[2].U": 0.00401425 m, "nodes[2].V": 0.00243697 m,
     "nodes[2].phi": -0.00213538 rad, "nodes[2].M": 0.0469658 tf*m, "nodes[2].R": -36.5672 tf,
     "nodes[3].U": 0.00299765 m, "nodes[3].V": 0.000445894 m, "nodes[3].phi": -0.00212149 rad, "nodes[3].M": 0 tf*m,
     "nodes[3].R": -47.995 tf, "nodes[4].U": 0.00101149 m, "nodes[4].V": 0 m, "nodes[4].phi": -0.0016238 rad,
     "nodes[4].M": 0 tf*m, "nodes[4].R": -11.1264 tf, "bars[0].N": -39.9302 tf, "bars[0].Q": 0 tf,
     "bars[1].N": -48.9947 tf, "bars[1].Q": 0.0361275 tf, "bars[2].N": -59.9989 tf, "bars[2].Q": -0.0447293 tf,
     "bars[3].N": -65.418 tf, "bars[3].Q": 0 tf, B_0: 37.7547 tf, N_max: 65.418 tf, M_max: 0.0469658 tf*m,
     springs_active: 4}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: ring-in-one-way-contact
  origin: computed
  source: The crown leaves the rock
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    contact: one_way
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 4 deg}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf, K: 19000 tf/m, gamma: -48 deg}
      - {l: 1.25 m, alpha: -73 deg, T: -8 tf, K: 11000 tf/m, gamma: -90 deg}
  expect:
    {"nodes[0].U": 0.00463382 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 5.29179 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.00343468 m, "nodes[1].V": 0.000354942 m, "nodes[1].phi": 0.00154545 rad,
     "nodes[1].M": -0.519709 tf*m, "nodes[1].R": 0 tf, "nodes[2].U": 0.00281359 m, "nodes[2].V": 0.00133007 m,
     "nodes[2].phi": -0.000240859 rad, "nodes[2].M": -4.35966 tf*m, "nodes[2].R": -19.2195 tf,
     "nodes[3].U": 0.0022492 m, "nodes[3].V": 0.000290308 m, "nodes[3].phi": -0.00159896 rad,
     "nodes[3].M": -0.233307 tf*m, "nodes[3].R": -35.4489 tf, "nodes[4].U": 0.00090882 m, "nodes[4].V": 0 m,
     "nodes[4].phi": 0 rad, "nodes[4].M": 4.77563 tf*m, "nodes[4].R": -9.99702 tf, "bars[0].N": -25.2538 tf,
     "bars[0].Q": -5.05347 tf, "bars[1].N": -36.9368 tf, "bars[1].Q": -2.95381 tf, "bars[2].N": -46.7872 tf,
     "bars[2].Q": 3.92986 tf, "bars[3].N": -48.4485 tf, "bars[3].Q": 4.00715 tf, B_0: 22.2327 tf, N_max: 48.4485 tf,
     M_max: 5.29179 tf*m, springs_active: 3}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: quarter-ring
  origin: computed
  source: Two axes of symmetry
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: horizontal_axis
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg}
      - {l: 1.3 m, alpha: 22 deg, B: -5.5 tf, K: 8500 tf/m}
  expect:
    {"nodes[0].U": 0.00136326 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 5.0344 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.000350346 m, "nodes[1].V": 0.000295469 m, "nodes[1].phi": 0.00111895 rad,
     "nodes[1].M": -1.57927 tf*m, "nodes[1].R": 1.31835 tf, "nodes[2].U": 0 m, "nodes[2].V": 0.000929628 m,
     "nodes[2].phi": 0 rad, "nodes[2].M": -1.4772 tf*m, "nodes[2].R": -7.90184 tf, "bars[0].N": -23.228 tf,
     "bars[0].Q": -5.75102 tf, "bars[1].N": -35.5814 tf, "bars[1].Q": 0.0785135 tf, B_0: 20.0902 tf, N_max: 35.5814 tf,
     M_max: 5.0344 tf*m, springs_active: 2}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: quarter-ring-hinged
  origin: computed
  source: A hinge on the horizontal axis
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: horizontal_axis
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg}
      - {l: 1.3 m, alpha: 22 deg, B: -5.5 tf, K: 8500 tf/m, joint: hinge}
  expect:
    {"nodes[0].U": 0.00136897 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 4.83031 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.000404193 m, "nodes[1].V": 0.00027774 m, "nodes[1].phi": 0.00105127 rad,
     "nodes[1].M": -1.58417 tf*m, "nodes[1].R": 2.0652 tf, "nodes[2].U": 0 m, "nodes[2].V": 0.00104631 m,
     "nodes[2].phi": 0.000471315 rad, "nodes[2].M": 0 tf*m, "nodes[2].R": -8.89367 tf, "bars[0].N": -23.7311 tf,
     "bars[0].Q": -5.57781 tf, "bars[1].N": -35.4073 tf, "bars[1].Q": 1.21859 tf, B_0: 20.6222 tf, N_max: 35.4073 tf,
     M_max: 4.83031 tf*m, springs_active: 2}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: pad-in-a-tied-joint
  origin: computed
  source: A pad as a short soft bar; the foot may slide
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: foot
    K_x: 31000 tf/m
    K_y: 0 tf/m
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg}
      - {l: 20 mm, alpha: 50 deg, E: 26500 tf/m^2}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 4 deg}
      - {l: 0.9 m, alpha: 3 deg, J: 0.00041 m^4, F: 0.17 m^2, joint: hinge}
  expect:
    {"nodes[0].U": 0.00280721 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 6.66815 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.00137885 m, "nodes[1].V": 0.000446291 m, "nodes[1].phi": 0.00174267 rad,
     "nodes[1].M": -1.28708 tf*m, "nodes[1].R": 11.365 tf, "nodes[2].U": 0.00129499 m, "nodes[2].V": 0.000376971 m,
     "nodes[2].phi": 0.000192627 rad, "nodes[2].M": -1.46503 tf*m, "nodes[2].R": 0 tf, "nodes[3].U": 0.00121083 m,
     "nodes[3].V": 0.000380462 m, "nodes[3].phi": 0.000249376 rad, "nodes[3].M": 1.62005 tf*m,
     "nodes[3].R": -5.01623 tf, "nodes[4].U": 0.00110949 m, "nodes[4].V": 0.00100304 m, "nodes[4].phi": 0.000920357 rad,
     "nodes[4].M": 0 tf*m, "nodes[4].R": 0 tf, "bars[0].N": -19.8401 tf, "bars[0].Q": -6.91759 tf,
     "bars[1].N": -28.3579 tf, "bars[1].Q": -8.89783 tf, "bars[2].N": -29.6262 tf, "bars[2].Q": 2.37314 tf,
     "bars[3].N": -34.347 tf, "bars[3].Q": -1.80005 tf, B_0: 16.507 tf, N_max: 34.347 tf, M_max: 6.66815 tf*m,
     springs_active: 2, R_x: -34.3942 tf, R_y: 0 tf}
  verdict: computed
  tolerance: 0.00002

- name: three-pinned-arch
  origin: computed
  source: One bar, which statics alone solves
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    crown: hinge
    end: foot
    K_x: 31000 tf/m
    K_y: 12000 tf/m
    T_0: 13 tf
    segments:
      - {l: 2.4 m, alpha: 52 deg}
  expect:
    {"nodes[0].U": 0.00234943 m, "nodes[0].V": 0 m, "nodes[0].phi": 0.000989417 rad, "nodes[0].M": 0 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": 0.000419355 m, "nodes[1].V": 0.0013866 m, "nodes[1].phi": 0.000989417 rad,
     "nodes[1].M": 0 tf*m, "nodes[1].R": 0 tf, "bars[0].N": -21.1155 tf, "bars[0].Q": 0 tf, B_0: 16.6392 tf,
     N_max: 21.1155 tf, M_max: 0 tf*m, springs_active: 0, R_x: -13 tf, R_y: -16.6392 tf}
  verdict: computed
  tolerance: 0.00002

- name: no-load
  origin: computed
  source: Nothing moves
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: foot
    K_x: 31000 tf/m
    K_y: 12000 tf/m
    segments:
      - {l: 1.15 m, alpha: 71 deg}
      - {l: 1.3 m, alpha: 28 deg}
  expect:
    {"nodes[0].U": 0 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": 0 tf*m, "nodes[0].R": 0 tf,
     "nodes[1].U": 0 m, "nodes[1].V": 0 m, "nodes[1].phi": 0 rad, "nodes[1].M": 0 tf*m, "nodes[1].R": 0 tf,
     "nodes[2].U": 0 m, "nodes[2].V": 0 m, "nodes[2].phi": 0 rad, "nodes[2].M": 0 tf*m, "nodes[2].R": 0 tf,
     "bars[0].N": 0 tf, "bars[0].Q": 0 tf, "bars[1].N": 0 tf, "bars[1].Q": 0 tf, B_0: 0 tf, N_max: 0 tf, M_max: 0 tf*m,
     springs_active: 0, R_x: 0 tf, R_y: 0 tf}
  verdict: computed
  tolerance: 0.00002

- name: contact-settles-in-four-rounds
  origin: computed
  source: Stiff rock
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: horizontal_axis
    contact: one_way
    T_0: 1.01 tf
    segments:
      - {l: 1.22 m, alpha: 77 deg, K: 101000 tf/m, gamma: 60 deg, J: 0.0028 m^4}
      - {l: 1.22 m, alpha: 42 deg, T: 3.9 tf, B: -4 tf, K: 101000 tf/m, gamma: 30 deg, J: 0.0028 m^4}
      - {l: 1.4 m, alpha: 16 deg, K: 116000 tf/m, J: 0.0028 m^4, joint: hinge}
  expect:
    {"nodes[0].U": -0.0000903887 m, "nodes[0].V": 0 m, "nodes[0].phi": 0 rad, "nodes[0].M": -0.727166 tf*m,
     "nodes[0].R": 0 tf, "nodes[1].U": -0.0000239463 m, "nodes[1].V": -0.000026506 m, "nodes[1].phi": -0.000114077 rad,
     "nodes[1].M": -0.660458 tf*m, "nodes[1].R": -0.755999 tf, "nodes[2].U": 0.0000509425 m,
     "nodes[2].V": -0.000123694 m, "nodes[2].phi": -0.0000183739 rad, "nodes[2].M": 1.82458 tf*m, "nodes[2].R": 0 tf,
     "nodes[3].U": 0 m, "nodes[3].V": 0.00000206777 m, "nodes[3].phi": 0.000153757 rad, "nodes[3].M": 0 tf*m,
     "nodes[3].R": -0.239861 tf, "bars[0].N": -4.72671 tf, "bars[0].Q": 0.0546788 tf, "bars[1].N": -4.07414 tf,
     "bars[1].Q": 2.03692 tf, "bars[2].N": -5.41526 tf, "bars[2].Q": -1.30327 tf, B_0: 4.61786 tf, N_max: 5.41526 tf,
     M_max: 1.82458 tf*m, springs_active: 2}
  absent: [R_x, R_y]
  verdict: computed
  tolerance: 0.00002

- name: ring-with-nothing-to-hold-it-up
  origin: computed
  source: A closed ring with no springs
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf}
      - {l: 1.25 m, alpha: -73 deg, T: -8 tf}
  refuse: segments

- name: ring-held-only-sideways
  origin: computed
  source: The load is balanced, but no spring acts vertically
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 180 deg}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf}
      - {l: 1.25 m, alpha: -73 deg, T: -43 tf}
  refuse: segments

- name: too-many-hinges
  origin: computed
  source: Five hinges and no rock
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    crown: hinge
    end: foot
    K_x: 31000 tf/m
    K_y: 12000 tf/m
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, joint: hinge}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf}
      - {l: 0.9 m, alpha: 3 deg}
  refuse: segments

- name: eight-blocks-without-rock
  origin: computed
  source: The ring of section 5 is a mechanism
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    crown: hinge
    end: horizontal_axis
    T_0: 23.52 tf
    segments:
      - {l: 0.7804 m, alpha: 78.75 deg, T: 41.32 tf, B: -17.12 tf}
      - {l: 0.7804 m, alpha: 56.25 deg, T: 27.8 tf, B: -27.8 tf, joint: hinge}
      - {l: 0.7804 m, alpha: 33.75 deg, T: 12.88 tf, B: -31.08 tf}
      - {l: 0.7804 m, alpha: 11.25 deg, B: -15.68 tf, joint: hinge}
  refuse: segments

- name: mechanism-once-the-rock-lets-go
  origin: computed
  source: The only spring that holds a hinge would pull
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    crown: hinge
    end: foot
    contact: one_way
    K_x: 31000 tf/m
    K_y: 12000 tf/m
    T_0: 2 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg, joint: hinge}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf}
      - {l: 0.9 m, alpha: 3 deg}
  refuse: segments

- name: contact-never-settles
  origin: computed
  source: The pattern of contact runs in a cycle
  member:
    kind: mine.arch
    end: foot
    K_x: 3000 tf/m
    K_y: 2000 tf/m
    contact: one_way
    E_all: 2500000 tf/m^2
    J_all: 0.0004 m^4
    F_all: 0.17 m^2
    segments:
      - {l: 0.8 m, alpha: 78 deg, T: -1 tf, B: -5 tf, K: 300000 tf/m, gamma: -110 deg}
      - {l: 0.8 m, alpha: 55 deg, T: 9 tf, B: -8 tf, K: 300000 tf/m, gamma: 130 deg}
      - {l: 0.8 m, alpha: 30 deg, T: -3 tf, B: 3 tf, K: 20000 tf/m, gamma: -140 deg}
      - {l: 0.8 m, alpha: 10 deg, T: -5 tf, B: 9 tf, K: 90000 tf/m, gamma: 90 deg}
  refuse: contact

- name: couple-at-a-hinge
  origin: computed
  source: A couple needs a rigid inner node
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg, joint: hinge, C: 2 tf*m}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 4 deg}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf, K: 19000 tf/m, gamma: -48 deg}
      - {l: 1.25 m, alpha: -73 deg, T: -8 tf, K: 11000 tf/m, gamma: -90 deg}
  refuse: segments

- name: couple-at-the-last-node
  origin: computed
  source: A couple needs a rigid inner node
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    T_0: 13 tf
    segments:
      - {l: 1.15 m, alpha: 71 deg, T: 21 tf, B: -7.5 tf, K: 14000 tf/m, gamma: 52 deg}
      - {l: 1.3 m, alpha: 28 deg, T: 9 tf, B: -11 tf, K: 17000 tf/m, gamma: 4 deg}
      - {l: 1.05 m, alpha: -24 deg, B: -6 tf, K: 19000 tf/m, gamma: -48 deg}
      - {l: 1.25 m, alpha: -73 deg, T: -8 tf, K: 11000 tf/m, gamma: -90 deg, C: -2 tf*m}
  refuse: segments

- name: mechanism-that-rounding-would-hide
  origin: computed
  source: Springs along the axes hold the chain only by rounding
  member:
    kind: mine.arch
    end: invert
    E_all: 2800000 tf/m^2
    J_all: 0.00236 m^4
    F_all: 0.096 m^2
    T_0: 8.88 tf
    crown: hinge
    segments:
      - {l: 2.05 m, alpha: 45 deg, gamma: 90 deg, joint: hinge}
      - {l: 1.56 m, alpha: -3 deg, B: -17.4 tf, gamma: 180 deg}
      - {l: 1.85 m, alpha: -58 deg, B: -0.0 tf, K: 79878 tf/m, gamma: 180 deg, T: -8.88 tf}
  refuse: segments

- name: springs-too-stiff
  origin: computed
  source: Rock 60 times as stiff as in the examples defeats the method of initial parameters
  member:
    kind: mine.arch
    E_all: 2650000 tf/m^2
    J_all: 0.00067 m^4
    F_all: 0.2 m^2
    end: invert
    T_0: 13 tf
    segments:
      - {l: 0.2625 m, alpha: 86.25 deg, K: 787500 tf/m, gamma: 82.5 deg}
      - {l: 0.2625 m, alpha: 78.75 deg, K: 787500 tf/m, gamma: 75 deg}
      - {l: 0.2625 m, alpha: 71.25 deg, K: 787500 tf/m, gamma: 67.5 deg}
      - {l: 0.2625 m, alpha: 63.75 deg, K: 787500 tf/m, gamma: 60 deg}
      - {l: 0.2625 m, alpha: 56.25 deg, K: 787500 tf/m, gamma: 52.5 deg}
      - {l: 0.2625 m, alpha: 48.75 deg, K: 787500 tf/m, gamma: 45 deg}
      - {l: 0.2625 m, alpha: 41.25 deg, K: 787500 tf/m, gamma: 37.5 deg}
      - {l: 0.2625 m, alpha: 33.75 deg, K: 787500 tf/m, gamma: 30 deg}
      - {l: 0.2625 m, alpha: 26.25 deg, K: 787500 tf/m, gamma: 22.5 deg}
      - {l: 0.2625 m, alpha: 18.75 deg, K: 787500 tf/m, gamma: 15 deg}
      - {l: 0.2625 m, alpha: 11.25 deg, K: 787500 tf/m, gamma: 7.5 deg}
      - {l: 0.2625 m, alpha: 3.75 deg, K: 787500 tf/m, gamma: 0 deg}
      - {l: 0.2625 m, alpha: -3.75 deg, K: 787500 tf/m, gamma: -7.5 deg}
      - {l: 0.2625 m, alpha: -11.25 deg, K: 787500 tf/m, gamma: -15 deg}
      - {l: 0.2625 m, alpha: -18.75 deg, K: 787500 tf/m, gamma: -22.5 deg}
      - {l: 0.2625 m, alpha: -26.25 deg, K: 787500 tf/m, gamma: -30 deg}
      - {l: 0.2625 m, alpha: -33.75 deg, K: 787500 tf/m, gamma: -37.5 deg}
      - {l: 0.2625 m, alpha: -41.25 deg, K: 787500 tf/m, gamma: -45 deg}
      - {l: 0.2625 m, alpha: -48.75 deg, K: 787500 tf/m, gamma: -52.5 deg}
      - {l: 0.2625 m, alpha: -56.25 deg, K: 787500 tf/m, gamma: -60 deg}
      - {l: 0.2625 m, alpha: -63.75 deg, K: 787500 tf/m, gamma: -67.5 deg}
      - {l: 0.2625 m, alpha: -71.25 deg, K: 787500 tf/m, gamma: -75 deg}
      - {l: 0.2625 m, alpha: -78.75 deg, K: 787500 tf/m, gamma: -82.5 deg}
      - {l: 0.2625 m, alpha: -86.25 deg, K: 787500 tf/m, gamma: -90 deg}
  refuse: segments
