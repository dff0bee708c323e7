group: column_joints
title: {en: "Opening, sliding and overturning", ru: "Раскрытие швов, срез и опрокидывание"}
defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  # Opening of the bed joints
  opens_along_h:
    title: {en: The eccentricity along h is large, ru: Эксцентриситет вдоль h большой}
    cases:
      - {when: biaxial, value: e_tot > 0.7 * (y - e_tot), cite: snip 4.12}
      - {otherwise: true, value: e_tot > 0.7 * y, cite: snip 4.8}
    cite: snip 4.8
  opens_along_b:
    title: {en: The eccentricity along b is large, ru: Эксцентриситет вдоль b большой}
    value: biaxial and e_0b > 0.7 * (b / 2 - e_0b)
    cite: snip 4.12
  joints_open:
    title: {en: The joints need a crack check, ru: Нужен расчёт по раскрытию швов}
    value: eccentric and masonry_alone and (opens_along_h or opens_along_b) and combination == basic
    cite: manual 4.5, 6.1
    basis: read
  cracks_matter:
    title: {en: Cracks are checked, ru: Выполняется расчёт по раскрытию трещин}
    value: joints_open or bar_cracks
    cite: manual 6.1
    basis: read
  R_tb:
    title: {en: Flexural tensile strength of a bed joint, ru: Сопротивление растяжению при изгибе по шву}
    unit: MPa
    when: joints_open
    value: R_tb_bed
    cite: snip 5.3
  N_crc_h:
    title: {en: Force that opens the joints along h, ru: Усилие раскрытия швов в плоскости h}
    unit: kN
    value: gamma_r * R_tb * A / (A * (h - y) * e_tot / I - 1)
    cite: snip 5.3 (33)
  N_crc_b:
    title: {en: Force that opens the joints along b, ru: Усилие раскрытия швов в плоскости b}
    unit: kN
    value: gamma_r * R_tb * A / (6 * e_0b / b - 1)
    cite: snip 4.12, 5.3 (33)
  N_crc:
    title: {en: Capacity by the opening of cracks, ru: Предельное усилие по раскрытию трещин}
    unit: kN
    when: joints_open
    first:
      - {when: not opens_along_b, value: N_crc_h}
      - {when: not opens_along_h, value: N_crc_b}
      - {otherwise: true, value: "min(N_crc_h, N_crc_b)"}
    cite: snip 5.3

  # Sliding on a bed joint
  R_sq:
    title: {en: Shear strength of a bed joint, ru: Расчётное сопротивление срезу}
    unit: MPa
    when: given(Q) and masonry_alone
    value: R_sq_bed
    cite: snip 4.20
  A_q:
    title: {en: Area that carries the shear, ru: Расчётная площадь среза}
    unit: m^2
    cases:
      - {when: e_tot > e_core or e_0b > 0.17 * b, value: A_c}
      - {otherwise: true, value: A}
    cite: snip 4.20
  n_voids:
    title: {en: Factor on friction for the unit, ru: Коэффициент к трению по виду камня}
    symbol: n
    value: unit_classes(unit).n
    cite: snip 4.20
  friction:
    title: {en: Coefficient of friction in a joint, ru: Коэффициент трения по шву}
    symbol: mu_f
    value: 0.7
    cite: snip 4.20
  Q_ult:
    title: {en: Capacity in shear along a bed joint, ru: Несущая способность при срезе по шву}
    unit: kN
    when: given(Q) and masonry_alone
    value: R_sq * A_q + 0.8 * n_voids * friction * N_min
    cite: snip 4.20 (23)
    basis: recalled
    note:
      en: The terms agree with SP 15.13330.2020; the formula itself and its 0.8 are missing from the copy.
      ru: Обозначения сверены с СП 15.13330.2020; сама формула и множитель 0,8 в копии отсутствуют.

  # Overturning
  e_overturn:
    title: {en: Eccentricity under the least vertical force, ru: Эксцентриситет при наименьшей вертикальной силе}
    unit: mm
    when: supports == free and masonry_alone
    value: N * e_0 / N_min
    cite: manual 4.34 (32)
    basis: read
  m_overturn:
    title: {en: Factor against overturning, ru: Коэффициент устойчивости положения}
    symbol: m_y
    value: 0.9
    cite: manual 4.34
    basis: read

checks:
  crack_opening:
    title: {en: Opening of cracks, ru: Раскрытие трещин}
    when: joints_open
    require: N <= N_crc
    cite: manual 4.5, 6.2; snip 5.3
  shear:
    title: {en: Shear along a bed joint, ru: Срез по горизонтальному шву}
    when: given(Q)
    cases:
      - {when: masonry_alone, require: Q <= Q_ult}
      - otherwise: true
        gap: Q
        because:
          en: "The documents have no rule for shear in a column with bars, inserts or a jacket."
          ru: "В нормах нет расчёта на срез для столба с продольной арматурой, комплексного или в обойме."
    cite: manual 4.29; snip 4.20
  overturning:
    title: {en: Overturning, ru: Устойчивость положения}
    when: supports == free
    cases:
      - {when: masonry_alone, require: e_overturn <= m_overturn * y}
      - otherwise: true
        gap: supports
        because:
          en: "The documents have no rule for overturning of a column with bars, inserts or a jacket."
          ru: "В нормах нет расчёта на опрокидывание для столба с продольной арматурой, комплексного или в обойме."
    cite: manual 4.34 (32)
    basis: read
