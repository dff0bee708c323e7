kind: slab
title: {en: Punching, ru: Продавливание}
defaults: {cite: sp337 5.1.33}

inputs:
  h_1:
    title: {en: Precast thickness, ru: Толщина сборной части}
    unit: mm
    example: 80 mm
  h_2:
    title: {en: In-situ thickness, ru: Толщина монолитной части}
    unit: mm
    example: 160 mm
  a:
    title: {en: From the stretched face to the bars, ru: От растянутой грани до арматуры}
    unit: mm
    example: 35 mm
    help: {en: The mean of the two directions., ru: Среднее для двух направлений.}
  loaded_layer:
    title: {en: Layer that the loaded area presses on, ru: Слой под площадкой нагрузки}
    example: precast
    words:
      insitu: {en: in situ, ru: монолитный}
      precast: {en: precast, ru: сборный}

rules:
  h_0:
    title: {en: Working depth, ru: Рабочая высота сечения}
    unit: mm
    value: h_1 + h_2 - a
  delta_1:
    title: {en: Precast share of the working depth, ru: Доля сборного бетона в рабочей высоте}
    basis: reconstructed
    note:
      en: Restored from the text and the keys of the lost figures.
      ru: Восстановлено по тексту и подписям утраченных рисунков.
    cases:
      - {when: loaded_layer == insitu, value: (h_1 - a) / h_0, cite: "sp337 5.1.33, figure 5.14"}
      - {when: loaded_layer == precast, value: h_1 / h_0, cite: "sp337 5.1.33, figure 5.15"}
  delta_2:
    title: {en: In-situ share of the working depth, ru: Доля монолитного бетона в рабочей высоте}
    basis: reconstructed
    note:
      en: Restored from the text and the keys of the lost figures.
      ru: Восстановлено по тексту и подписям утраченных рисунков.
    cases:
      - {when: loaded_layer == insitu, value: h_2 / h_0, cite: "sp337 5.1.33, figure 5.14"}
      - {when: loaded_layer == precast, value: (h_2 - a) / h_0, cite: "sp337 5.1.33, figure 5.15"}
  k_t:
    title: {en: Factor for the two concretes, ru: Коэффициент совместной работы двух бетонов}
    value: delta_1 + delta_2 * R_bt2 / R_bt1
    cite: sp337 5.1.33, (5.77)
    basis: reconstructed
    note: {en: Restored from its key as a mean by depth., ru: Восстановлена по экспликации как среднее по высоте.}
  R_bt:
    title: {en: Equivalent tensile strength, ru: Приведённое сопротивление бетона растяжению}
    unit: MPa
    value: k_t * R_bt1
    cite: sp337 5.1.33, (5.76)

scope:
  bars_in_loaded_layer:
    when: a > (if loaded_layer == insitu then h_1 else h_2)
    refuse: a
    because:
      en: With a = {a} the bars lie in the loaded layer, which the formulas do not cover.
      ru: При a = {a} арматура лежит в нагруженном слое, что формулами не предусмотрено.

results: [h_0, delta_1, delta_2, k_t, R_bt]
