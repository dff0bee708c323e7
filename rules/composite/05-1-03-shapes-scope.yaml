group: section
defaults:
  cite: sp337 3.1, 5.1.3
  basis: interpreted
  note:
    en: The sizes must describe a section that has both concretes.
    ru: Размеры должны описывать сечение из двух бетонов.

scope:
  precast_too_wide:
    when: (ribbed or walled or shape == 'layers') and given(b_1) and given(b) and b_1 > b
    refuse: b_1
    because: {en: The precast width b_1 exceeds b., ru: Ширина сборной части b_1 больше b.}
  nothing_between_walls:
    when: walled and b_1 == b
    refuse: b_1
    because:
      en: "The walls leave no room for in-situ concrete: give b_1 less than b."
      ru: "Между стенками нет монолитного бетона: задайте b_1 меньше b."
  rib_too_high:
    when: ribbed and (h_1 > h or (h_1 == h and shape == core and b_1 == b))
    refuse: h_1
    because:
      en: The rib, h_1 = {h_1} high, exceeds the section or leaves no in-situ concrete.
      ru: Ребро высотой h_1 = {h_1} выходит за сечение или не оставляет монолитного бетона.
  flange_too_narrow:
    when: shape in [tee_core, tee_slab, tee_topped] and b_f < b
    refuse: b_f
    because: {en: "The flange, b_f = {b_f}, is narrower than the web.", ru: "Полка шириной b_f = {b_f} уже ребра."}
  flange_too_thick:
    when: shape in [tee_core, tee_slab] and h_f >= h
    refuse: h_f
    because: {en: "The flange, h_f = {h_f}, leaves no web.", ru: "Полка толщиной h_f = {h_f} не оставляет ребра."}
  precast_flange_too_thick:
    when: (shape == tee_topped and h_f1 + h_f2 > h) or (shape == trough and h_f1 >= h)
    refuse: h_f1
    because:
      en: The precast flange, h_f1 = {h_f1}, does not fit in the section.
      ru: Сборная полка толщиной h_f1 = {h_f1} не помещается в сечении.
  ledge_too_thick:
    when: (ribbed or walled) and h_ledge > 0 and (any(layer.t < 0 for layer in stack) or A_2 <= 0)
    refuse: h_ledge
    because:
      en: The bottom flange, h_ledge = {h_ledge}, does not fit in the section.
      ru: Нижняя полка толщиной h_ledge = {h_ledge} не помещается в сечении.
  layers_off_depth:
    when: shape == 'layers' and sum(layer.t for layer in stack) != h
    refuse: layers
    because: {en: "The thicknesses of the layers do not add up to h = {h}.", ru: "Сумма толщин слоёв не равна h = {h}."}
  layer_without_width:
    when: shape == 'layers' and any(layer.b_1 + layer.b_2 == 0 for layer in stack)
    refuse: layers
    because: {en: One of the layers has no width., ru: У одного из слоёв нет ширины.}
  one_concrete:
    when: A_b1 == 0 or A_2 == 0
    refuse: layers
    because:
      en: The layers of the section must hold both precast and in-situ concrete.
      ru: В слоях сечения должны быть и сборный, и монолитный бетон.
