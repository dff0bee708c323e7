kind: column
title: {en: Column, ru: Колонна}
help:
  en: A member in eccentric compression, bent in one plane. Enter the other plane as a second member.
  ru: Внецентренно сжатый элемент с изгибом в одной плоскости. Другая плоскость задаётся вторым элементом.
include:
  - group: axial_member
    with:
      N_section: N
      M_section: M_design
      loaded: true
      has_block: by_forces
      depth_capped: false
      in_tension: false
      prestress_allowed: false
      has_axial_force: stable
      y_load: y_e
  - concrete.slenderness
