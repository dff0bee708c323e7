group: tension
title: {en: Ties, ru: Растянутые элементы}
include: [tie_section]
defaults:
  cite: sp337 5.1.19; sp63 8.1.19
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

apply:
  at_cracking:
    title: {en: under the forces that crack it, ru: при усилиях образования трещин}
    group: tie_section
    with: {N_t: k_crc * N}
  raised:
    title: {en: under 1.15 times the forces, ru: "при усилиях, увеличенных в 1,15 раза"}
    group: tie_section
    with: {N_t: k_light * N}

inputs:
  N:
    title: {en: Design tension of both stages, ru: Расчётная растягивающая сила обеих стадий}
    unit: kN
    example: 300 kN
  M:
    title: {en: Design moment of both stages, ru: Расчётный момент обеих стадий}
    unit: kN*m
    range: ">= 0"
    default: 0
    favourable: true
    example: 20 kN*m
    help:
      en: About the centroid of the outline; it stretches the bottom face. The default assumes none.
      ru: Относительно центра тяжести контура; растягивает нижнюю грань. По умолчанию момента нет.

rules:
  e_0:
    title: {en: Eccentricity from the centroid, ru: Эксцентриситет относительно центра тяжести}
    unit: mm
    value: M / N
  e:
    title: {en: From the force to the tension bars, ru: Расстояние от силы до растянутой арматуры}
    unit: mm
    value: abs(e_0 - (y_c - a))
  force_position:
    title: {en: Position of the force, ru: Положение силы}
    words:
      between: {en: between the two groups of bars, ru: между арматурой S и S'}
      outside: {en: beyond the tension bars, ru: за пределами арматуры S}
    cases:
      - {when: e_0 <= y_c - a, value: between}
      - {otherwise: true, value: outside}
  between_bars:
    title: {en: The bars alone are rated, ru: Рассчитывается только арматура}
    value: by_forces and force_position == between
  has_block:
    title: {en: The section is rated with a stress block, ru: Расчёт ведётся по прямоугольной эпюре}
    value: by_forces and force_position == outside
  N_ult:
    title: {en: Capacity in central tension, ru: Несущая способность при центральном растяжении}
    unit: kN
    value: T_s + concrete.tension_force(compression_rows)
    cite: sp337 5.1.19; sp63 8.1.18
  k_crc:
    title:
      en: Share of the design forces that cracks the section
      ru: Доля расчётных усилий, при которой образуются трещины
    value: 1 / max(N / N_crc, (M + N * e_core) / M_bt)
    cite: sp337 5.1.5, (5.79), (5.82)
    basis: interpreted
    note:
      en: The force and the moment are taken to grow together.
      ru: Принято, что сила и момент растут пропорционально.

checks:
  strength:
    title: {en: Strength in eccentric tension, ru: Прочность при внецентренном растяжении}
    first:
      - when: between_bars
        require:
          - M_design <= M_ult
          - max(0, M_design_c) <= M_ult_c
      - {when: has_block, require: M_design <= M_ult}
      - {when: model.rated, require: model.utilization <= 1, cite: "sp337 5.1.7, (5.3), (5.4)"}
      - {otherwise: true, condition: model.passes, cite: "sp337 5.1.7, (5.3), (5.4)"}
  light_reinforcement:
    title: {en: Margin of a lightly reinforced section, ru: Запас арматуры слабоармированного сечения}
    when: not at_cracking.strong
    condition: raised.strong
    cite: sp337 5.1.5
    basis: interpreted
    note:
      en: The margin of steel is checked as a margin on the forces.
      ru: Запас арматуры проверяется как запас по усилиям.

scope:
  no_top_bars:
    when: between_bars and not has_compression_bars
    refuse: bars
    because:
      en: The force acts above the tension bars, so the tie needs top bars too.
      ru: Сила приложена выше растянутой арматуры, поэтому нужна и верхняя арматура.

results: [e_0, e, force_position, M_design, M_design_c, M_ult_c, N_ult, N_crc, k_crc]
