# Six members of 1960s supports that the amendment of 1975 treats differently. They name no edition, so run them twice:
#
#   normtrace check examples/powerline/amendment.yaml
#   normtrace check examples/powerline/amendment.yaml --edition amended_1975
members:
  # Passes, then fails: the rope's resistance falls from 0.64 to 1/1.6 of its breaking force.
  - id: guy
    kind: powerline.guy
    support_type: intermediate
    P_break: 18.3 tf
    N: 10.4 tf

  # Passes, then fails: the new steel chapter has lower buckling factors.
  - id: chord
    kind: powerline.angle_member
    role: chord
    lattice: cross_matched
    N: 19 tf
    l: 140 cm
    F: 12.3 cm^2
    r_min: 1.78 cm

  # Fails, then passes: a brace on two bolts gets the working factor of a welded one, 0.8 for 0.75.
  - id: brace
    kind: powerline.angle_member
    role: brace
    lattice: herringbone
    fastening: bolts
    tower: bolted
    N: 5250 kgf
    l: 190 cm
    F: 6.13 cm^2
    r_min: 1.25 cm
    J_adj: 54.2 cm^4
    l_adj: 150 cm

  # Passes, then fails: a hole 1.5 mm larger than an M20 bolt is no longer allowed.
  - id: joint
    kind: powerline.bolted_joint
    d: 20 mm
    d_hole: 21.5 mm
    t_plate: 6 mm
    a: 33 mm
    edge: 28 mm
    N: 3500 kgf

  # Passes, then fails: VSt.3 may not be used below -40 °C.
  - id: anchor-rod
    kind: powerline.anchor_bolt
    use: guy_rod
    n_bolts: 2
    F_thread: 5.6 cm^2
    N: 17 tf
    t_design: -45 degC

  # Passes, then gets no verdict: the timber section had been repealed by 1975.
  - id: cross-arm
    kind: powerline.timber_member
    voltage: 35 kV
    role: crossarm
    d_1: 18 cm
    l: 6.5 m
    x: 1.6 m
    M: 850 kgf*m
