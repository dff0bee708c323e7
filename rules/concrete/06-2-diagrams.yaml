defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

functions:
  bar_stress(row, eps):
    title: {en: Stress of a bar from its diagram, ru: Напряжение в арматуре по диаграмме}
    unit: MPa
    cases:
      - when: not row.three_line
        value: clamp(row.E_s * eps, -row.R_s, row.R_sc)
        cite: sp63 6.2.14
      - when: row.three_line and eps < 0
        value: -three_line_stress(-eps, row.R_s, row.E_s)
        cite: sp63 6.2.15
      - otherwise: true
        value: three_line_stress(eps, row.R_sc, row.E_s)
        cite: sp63 6.2.13, 6.2.15
    cite: sp63 6.2.13
  three_line_stress(eps, R, E):
    title: {en: Three-line diagram of a bar, ru: Трёхлинейная диаграмма арматуры}
    unit: MPa
    cite: sp63 6.2.11, 6.2.15
    where:
      eps_s1: 0.9 * R / E
      eps_s0: R / E + 0.002
    value: min(E * eps, R * (0.9 + 0.1 * (eps - eps_s1) / (eps_s0 - eps_s1)), 1.1 * R)
