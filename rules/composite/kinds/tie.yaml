kind: tie
title: {en: Tie, ru: Растянутый элемент}
help: {en: A member in central or eccentric tension., ru: Центрально или внецентренно растянутый элемент.}
include:
  - group: axial_member
    with:
      loaded: true
      depth_capped: true
      in_tension: true
      prestress_allowed: false
      has_axial_force: true
      y_load: y_c - e_0
  - tie_section
  - light_steel
