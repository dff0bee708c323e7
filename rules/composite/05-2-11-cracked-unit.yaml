group: cracked_unit
title: {en: The unit with a crack, ru: Сборный элемент с трещиной}
defaults: {cite: sp337 5.2.11}
include:
  - group: cracked_section
    with:
      elastic_layers: unit_layers
      bottom_steel: unit_bottom_steel
      top_steel: unit_top_steel
      y_top: h_p
      N_crack: N_p
      M_crack: M_unit + N_p * (y_p - unit_bottom_steel.y)
