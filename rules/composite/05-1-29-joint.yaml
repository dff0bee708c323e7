kind: joint
title: {en: Forces on the joint, ru: Усилия в контактном шве}
defaults: {cite: sp337 5.1.28}

inputs:
  b_sh:
    title: {en: Width of the joint, ru: Ширина шва}
    unit: mm
    example: 300 mm
  l_sh:
    title: {en: Length of the joint, ru: Длина шва}
    unit: mm
    example: 1200 mm
  A_sj:
    title: {en: Area of the bars in the joint, ru: "Площадь арматуры, пересекающей шов"}
    unit: mm^2
    range: ">= 0"
    default: 0
  steel_j:
    title: {en: Class of the bars in the joint, ru: Класс арматуры шва}
    words: [A240, A400, A500, A600, A800, A1000, B500, Bp500, Bp1200, Bp1300, Bp1400, Bp1500, Bp1600, K1400, K1450,
      K1500, K1550, K1600, K1650, K1700, K1750, K1850, K1900]
    optional: true
  Q_j:
    title: {en: Shear force in the joint, ru: Сдвигающее усилие в шве}
    unit: kN
    range: ">= 0"
    default: 0
    example: 250 kN
  N_j:
    title: {en: Normal force on the joint, ru: Нормальное усилие в шве}
    unit: kN
    range: any
    default: 0
    help:
      en: Compression is positive. It raises the shear strength, so give only what is sure to act with Q_j.
      ru: Сжатие со знаком плюс. Оно повышает прочность на сдвиг, поэтому задаётся только заведомо действующая вместе с
        Q_j часть.
  gamma_jw:
    title: {en: Factor for compression of the joint, ru: Коэффициент влияния обжатия шва}
    range: ">= 0"
    default: 0.65
    help: {en: Another value needs tests., ru: Другое значение требует обоснования опытами.}

rules:
  T_sj:
    title:
      en: Tensile strength of the bars that cross the joint
      ru: Прочность на растяжение арматуры, пересекающей шов
    unit: kN
    value: if A_sj > 0 then concrete.bar_strengths(steel_j).R_s * A_sj else 0
    cite: sp337 5.1.28, (5.61)
  R_scj:
    title: {en: Compressive strength of the bars in the joint, ru: Расчётное сопротивление арматуры шва сжатию}
    unit: MPa
    cite: sp337 5.1.29
    cases:
      - {when: load_duration == short, value: concrete.bar_strengths(steel_j).R_sc_short}
      - {when: load_duration == long, value: concrete.bar_strengths(steel_j).R_sc_long}
  N_sh:
    title: {en: Strength of the joint in compression, ru: Предельное сжимающее усилие в шве}
    unit: kN
    cases:
      - {when: A_sj == 0, value: R_bj * A_bj, cite: "sp337 5.1.29, (5.70)"}
      - {when: A_sj > 0, value: R_bj * A_bj + R_scj * A_sj, cite: "sp337 5.1.29, (5.71)"}
  N_sh_t:
    title: {en: Strength of the joint in tension, ru: Предельное растягивающее усилие в шве}
    unit: kN
    cite: sp337 5.1.30, (5.73)
    first:
      - {when: A_sj > 0, value: T_sj, cite: "sp337 5.1.30, (5.74)"}
      - {when: surface == rough, value: 0.25 * R_btj * A_bj}
      - {otherwise: true, value: 0}
  Q_sh:
    title: {en: Shear strength of the joint, ru: Предельное сдвигающее усилие в шве}
    unit: kN
    basis: reconstructed
    note:
      en: The copy has lost the upper bound of (5.67); 0.6 makes the strength continuous.
      ru: Граница 0,6 неразборчива и принята из условия непрерывности формул.
    first:
      - {when: N_j <= 0, value: Q_sh_0, basis: read}
      - when: keyed or N_j > N_sh
        value: Q_sh_0
        basis: interpreted
        note:
          en: The formulas for compression cover neither keys nor a crushed joint.
          ru: Формулы для обжатия не охватывают шпоночный и раздавленный шов.
      - {when: N_j / N_sh <= 0.4, value: Q_sh_0 + gamma_jw * N_j, cite: "sp337 5.1.28, (5.66)"}
      - {when: N_j / N_sh <= 0.6, value: Q_sh_0 + 0.4 * gamma_jw * N_sh, cite: "sp337 5.1.28, (5.67)"}
      - {otherwise: true, value: Q_sh_0 + gamma_jw * (N_sh - N_j), cite: "sp337 5.1.28, (5.68)"}
  u_combined:
    title: {en: Utilisation under shear with tension, ru: Коэффициент использования при сдвиге с растяжением}
    when: Q_j > 0 and N_j < 0 and N_sh_t > 0
    value: Q_j / Q_sh + abs(N_j) / N_sh_t
    cite: sp337 5.1.31, (5.75)
    basis: reconstructed
    note:
      en: No exponents are visible in the copy, so the sum is taken as linear.
      ru: В копии видны две дроби без показателей степени.

checks:
  shear:
    title: {en: Shear, ru: Сдвиг}
    when: Q_j > 0
    require: Q_j <= Q_sh
    cite: sp337 5.1.25, (5.54)
  compression:
    title: {en: Compression, ru: Сжатие}
    when: N_j > 0
    require: N_j <= N_sh
    cite: sp337 5.1.29, (5.69)
  tension:
    title: {en: Tension, ru: Растяжение}
    when: N_j < 0
    require: abs(N_j) <= N_sh_t
    cite: sp337 5.1.30, (5.72)
  shear_tension:
    title: {en: Shear with tension, ru: Сдвиг с растяжением}
    when: Q_j > 0 and N_j < 0
    cite: sp337 5.1.31, (5.75)
    cases:
      - {when: N_sh_t > 0, require: u_combined <= 1}
      - {otherwise: true, condition: N_sh_t > 0}

warnings:
  no_forces:
    when: Q_j == 0 and N_j == 0
    subject: Q_j
    text:
      en: No force is given, so the strength of the joint is not checked.
      ru: Усилия не заданы, и прочность шва не проверена.

manual:
  tested_factor:
    when: given(gamma_jw) and gamma_jw != 0.65
    text: {en: Tests support the value of gamma_jw., ru: Значение gamma_jw обосновано опытами.}

results: [A_bj, Q_sh_b, Q_sh_s, Q_sh_n, Q_sh, N_sh, N_sh_t, u_combined]
