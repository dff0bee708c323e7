# The kind supplies the flag `has_steel`. R_s is that of bars in tension unless an exception says otherwise.
group: steel
title: {en: Reinforcing steel, ru: Арматура}
defaults: {cite: manual 5.6}

inputs:
  steel:
    title: {en: Class of steel, ru: Класс арматуры}
    default: A_I
    words:
      A_I: {en: A-I, ru: А-I}
      A_II: {en: A-II, ru: А-II}
      Bp_I: {en: Bp-I, ru: Вр-I}
      A240: {en: A240 (SP 15 only), ru: А240}
      A400: {en: A400 (SP 15 only), ru: А400}
      B500: {en: B500 (SP 15 only), ru: В500}
  d_s:
    title: {en: Diameter of the bar or wire, ru: Диаметр арматуры}
    unit: mm
    example: 4 mm
    help:
      en: "Needed for Bp-I wire, and for a mesh given by its cells."
      ru: "Нужен для Вр-I и для сетки, заданной ячейками."

rules:
  steel_class:
    title: {en: Class by which the steel is tabulated, ru: Табличный класс арматуры}
    words: [A_I, A_II, Bp_I]
    cases:
      - {when: "steel in [A_I, A240]", value: A_I}
      - {when: "steel in [A_II, A400]", value: A_II}
      - {when: "steel in [Bp_I, B500]", value: Bp_I}
    cite: manual 5.5
  R_s_base:
    title: {en: Design strength of the steel in concrete, ru: Расчётное сопротивление арматуры в железобетоне}
    unit: MPa
    cases:
      - {when: steel_class == Bp_I, value: wire_steel(d_s).R_s}
      - {otherwise: true, value: bar_steel(steel_class).R_s}
  gamma_s:
    title: {en: Factor for steel in tension, ru: Коэффициент условий работы растянутой арматуры}
    value: steel_factors(bars_stretched, steel_class)
    cite: manual 5.6; snip table 13
  R_s:
    title: {en: Design tensile strength of the steel, ru: Расчётное сопротивление арматуры растяжению}
    unit: MPa
    when: has_steel
    value: gamma_s * R_s_base
    overridable: true
    help:
      en: A given value is final, and no factor is applied to it. Not used for a jacket.
      ru: Заданное значение окончательно, коэффициенты к нему не применяются. Для обойм не используется.

scope:
  later_steel:
    when: given(steel) and steel in [A240, A400, B500]
    refuse: steel
    because:
      en: "The 1987 rules know the classes A_I, A_II and Bp_I. Use one of them, or `edition: sp15_2020`."
      ru: "В нормах 1987 года есть классы A_I, A_II и Bp_I. Задайте один из них или `edition: sp15_2020`."
    cite: manual 5.5
  wire_diameter:
    when: has_steel and steel == Bp_I and given(d_s) and d_s not in [3 mm, 4 mm, 5 mm]
    refuse: d_s
    because:
      en: "Bp-I wire is 3, 4 or 5 mm thick, and d_s is {d_s}."
      ru: "Проволока Вр-I имеет диаметр 3, 4 или 5 мм, а задано {d_s}."
