# A conductor of a 110 kV line on an intermediate support in hilly country, under ice and wind.
# The result is the three design loads that it puts on the support: G_d, W_d and T_d.
kind: powerline.wire
id: phase-A
voltage: 110 kV
wind_region: III
iced: true
ice: 13 mm                # observed once in 10 years; the pack rounds it
d: 19.1 mm
p_1: 0.771 kgf/m
h_attach: 17 m
spans:                    # dh is this attachment's level less the neighbour's
  - {l: 240 m, dh: 6 m, T: 2300 kgf}
  - {l: 280 m, dh: -4 m, T: 2300 kgf}
T_n: 120 kgf              # the unbalanced pull along the line
