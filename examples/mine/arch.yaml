# Half of a four-block lining, with the shape of example 3.3 of the guidance, under a vertical load of 25 tf/m².
# It has hinges at the crown and in the wall, and the rock can only push on it.
kind: mine.arch
id: Four-block lining
crown: hinge
end: foot
K_x: 25000 tf/m
K_y: 9600 tf/m
contact: one_way
E_all: 2500000 tf/m^2
J_all: 0.000144 m^4
F_all: 0.0584 m^2
T_0: 4.75 tf
segments:
  - {l: 0.38 m, alpha: 81 deg, T: 9 tf}
  - {l: 0.38 m, alpha: 64 deg, T: 7.75 tf}
  - {l: 0.38 m, alpha: 47 deg, T: 6 tf, K: 5700 tf/m, gamma: 40 deg}
  - {l: 0.38 m, alpha: 31 deg, T: 4 tf, K: 11400 tf/m, gamma: 24 deg}
  - {l: 0.38 m, alpha: 19 deg, T: 2.25 tf, K: 13600 tf/m, gamma: 7 deg, joint: hinge}
  - {l: 0.53 m, alpha: 8 deg, T: 0.75 tf, K: 17200 tf/m, gamma: 2 deg}
  - {l: 0.62 m, alpha: -5 deg, K: 18800 tf/m, gamma: -10 deg}
  - {l: 0.64 m, alpha: -17 deg, K: 9600 tf/m, gamma: 0 deg}
