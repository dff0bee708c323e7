group: transverse_bars
title: {en: Transverse bars, ru: Поперечная арматура}
defaults: {cite: sp337 5.1.23}

inputs:
  A_sw:
    title: {en: Area of transverse bars at one spacing, ru: Площадь поперечной арматуры на один шаг}
    unit: mm^2
    range: ">= 0"
    default: 0
    help:
      en: In a beam, the sum of the legs of a stirrup. In a slab, the links in a band h_0 wide, centred on the contour.
      ru: В балке все ветви одного хомута. В плите стержни в пределах h_0 / 2 по обе стороны контура.
  s_w:
    title: {en: Spacing of the transverse bars, ru: Шаг поперечной арматуры}
    unit: mm
    range: ">= 0"
    optional: true
  steel_w:
    title: {en: Class of the transverse bars, ru: Класс поперечной арматуры}
    words: [A240, A400, A500, B500]
    optional: true

rules:
  q_sw:
    title: {en: Force of the transverse bars for each unit of length, ru: Усилие в поперечной арматуре на единицу длины}
    unit: kN/m
    when: sheared
    cite: sp337 5.1.23, (5.43)
    cases:
      - {when: A_sw > 0, value: concrete.stirrup_strength(steel_w) * A_sw / s_w}
      - {otherwise: true, value: 0}

scope:
  no_spacing:
    when: given(A_sw) and A_sw > 0 and given(s_w) and s_w == 0
    refuse: s_w
    because:
      en: The transverse bars have an area but no spacing s_w.
      ru: Для поперечной арматуры задана площадь, но шаг s_w равен нулю.

results: [q_sw]
