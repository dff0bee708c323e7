group: compression
title: {en: Eccentric compression, ru: Внецентренное сжатие}
defaults: {cite: sp337 5.1.15}

apply:
  upturned:
    title: {en: with the bottom face compressed, ru: при сжатой нижней грани}
    group: limit_forces
    with:
      no_closed_form: true
      thin_topping: false
      blocks: upturned_blocks
      tension_rows: upturned_tension_rows
      compression_rows: upturned_compression_rows
      h_0: h_0r
      a_c: a
  reversed:
    title: {en: with the force towards the bottom face, ru: при смещении силы к нижней грани}
    group: stage_two
    with: {M_section: -M_design_r}

inputs:
  N:
    title: {en: Design compression of both stages, ru: Расчётная сжимающая сила обеих стадий}
    unit: kN
    example: 900 kN
  M:
    title: {en: Design moment of both stages, ru: Расчётный момент обеих стадий}
    unit: kN*m
    range: ">= 0"
    default: 0
    favourable: true
    example: 60 kN*m
    help:
      en: About the centroid of the outline; it compresses the top face. The default assumes none.
      ru: Относительно центра тяжести контура; сжимает верхнюю грань. По умолчанию момента нет.
  N_l:
    title: {en: Long-term part of the force, ru: Длительная часть силы}
    unit: kN
    range: ">= 0"
    default: N
    cite: sp337 5.1.16
  M_l:
    title: {en: Long-term part of the moment, ru: Длительная часть момента}
    unit: kN*m
    range: any
    default: M
    cite: sp337 5.1.16

rules:
  e_st:
    title:
      en: Eccentricity from the reduced centroid
      ru: Эксцентриситет относительно центра тяжести приведённого сечения
    unit: mm
    value: M / N + y_c - y_t
    cite: sp337 5.1.15; sp63 8.1.7
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  e_0:
    title: {en: Eccentricity towards the top face, ru: Эксцентриситет в сторону верхней грани}
    unit: mm
    cite: sp337 5.1.15; sp63 8.1.7
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
    cases:
      - when: statics == indeterminate
        value: max(e_st, e_a)
      - when: statics == determinate
        value: max(e_st, 0) + e_a
  e_r:
    title: {en: Eccentricity towards the bottom face, ru: Эксцентриситет в сторону нижней грани}
    unit: mm
    basis: interpreted
    note:
      en: The accidental eccentricity may act either way.
      ru: Случайный эксцентриситет может быть направлен в любую сторону.
    first:
      - {when: statics == determinate, value: e_a - e_st}
      - when: e_st < e_a
        value: max(-e_st, e_a)
      - {otherwise: true, value: -e_st}
  I_c1:
    title:
      en: Second moment of the precast concrete about the centroid
      ru: Момент инерции сборного бетона относительно центра тяжести сечения
    unit: mm^4
    value: I_b1 + A_b1 * (y_b1 - y_c)^2
    cite: sp337 5.1.16
  I_c2:
    title:
      en: Second moment of the in-situ concrete about the centroid
      ru: Момент инерции монолитного бетона относительно центра тяжести сечения
    unit: mm^4
    value: I_2 + A_2 * (y_2 - y_c)^2
    cite: sp337 5.1.16
  i:
    title: {en: Radius of gyration of the outline, ru: Радиус инерции сечения}
    unit: mm
    value: sqrt((I_c1 + I_c2) / (A_b1 + A_2))
    cite: sp337 5.1.16
  M_whole:
    title:
      en: Moment of the whole load about the tension bars
      ru: Момент полной нагрузки относительно растянутой арматуры
    unit: kN*m
    value: M + N * (y_c - a)
    cite: sp337 5.1.16; sp63 8.1.15
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  M_long:
    title:
      en: Moment of the long-term load about the tension bars
      ru: Момент длительной нагрузки относительно растянутой арматуры
    unit: kN*m
    value: M_l + N_l * (y_c - a)
    cite: sp337 5.1.16; sp63 8.1.15
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  D:
    title: {en: Stiffness near failure, ru: Жёсткость в предельной стадии}
    unit: kN*m^2
    when: slender
    value: k_b * (E_b1 * I_c1 + E_b2 * I_c2) + k_s * sum(bar.E_s * bar.A_s * (bar.y_s - y_c)^2 for bar in bars)
    cite: sp337 5.1.16, (5.30)
    basis: reconstructed
    note: {en: Restored from its key and the formula of SP 63., ru: Восстановлена по экспликации и формуле СП 63.}
  y_e:
    title: {en: Height of the force, ru: Высота приложения силы}
    unit: mm
    value: y_t + eta * e_0
    cite: sp337 5.1.16
  y_r:
    title:
      en: Height of the force when it moves towards the bottom face
      ru: Высота приложения силы при смещении к нижней грани
    unit: mm
    when: stable
    value: if e_r > 0 then y_t - eta * e_r else y_t - e_r
    basis: interpreted
    note:
      en: Deflection is allowed for only where it takes the force nearer the bottom face.
      ru: Прогиб учитывается, только если он приближает силу к нижней грани.
  e:
    title: {en: From the force to the tension bars, ru: Расстояние от силы до растянутой арматуры}
    unit: mm
    value: y_e - a
    cite: sp337 5.1.9
  M_design:
    title: {en: Design moment, ru: Расчётный момент}
    unit: kN*m
    cases:
      - when: by_forces
        title: {en: Design moment about the tension bars, ru: Расчётный момент относительно растянутой арматуры}
        value: N * e
        cite: sp337 5.1.9, 5.1.18
      - when: by_model
        title: {en: Design moment about the centroid, ru: Расчётный момент относительно центра тяжести}
        value: N * (y_e - y_c)
        cite: sp337 5.1.7
  M_ult:
    title: {en: Moment that the section resists, ru: "Момент, воспринимаемый сечением"}
    unit: kN*m
    cases:
      - {when: by_forces, value: M_block, cite: "sp337 5.1.17, 5.1.18"}
      - {when: by_model, value: model.M_limit, cite: sp337 5.1.7}
  M_design_r:
    title: {en: Design moment that compresses the bottom face, ru: "Расчётный момент, сжимающий нижнюю грань"}
    unit: kN*m
    basis: interpreted
    note:
      en: The accidental eccentricity may act either way.
      ru: Случайный эксцентриситет может быть направлен в любую сторону.
    cases:
      - {when: by_forces, value: N * (h_0r - y_r)}
      - {when: by_model, value: N * (y_c - y_r)}
  h_0r:
    title: {en: Working depth from the bottom face, ru: Рабочая высота от нижней грани}
    unit: mm
    value: h - a_c
    cite: sp337 5.1.9
  upturned_blocks:
    title: {en: "Strength of the layers, from the bottom face", ru: Прочность слоёв от нижней грани}
    unit: {depth: mm, t: mm, strength: kN/m}
    value: reverse(block_layer(band, band.y_low) for band in bands)
    cite: sp337 5.1.9
  upturned_tension_rows:
    title: {en: The top bars as tension bars, ru: Верхняя арматура в роли растянутой}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: list(bar_row(bar, bar.y_s) for bar in bars if bar.group == compression)
    cite: sp337 5.1.9
  upturned_compression_rows:
    title: {en: The bottom bars as compression bars, ru: Нижняя арматура в роли сжатой}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: list(bar_row(bar, bar.y_s) for bar in bars if bar.group == tension)
    cite: sp337 5.1.9
  M_ult_r:
    title: {en: Moment resisted with the bottom face compressed, ru: "Момент, воспринимаемый при сжатой нижней грани"}
    unit: kN*m
    when: by_forces
    value: upturned.M_block
    cite: sp337 5.1.9, (5.6)

checks:
  strength:
    title: {en: Strength in eccentric compression, ru: Прочность при внецентренном сжатии}
    cite: sp337 5.1.17, 5.1.18
    first:
      - {when: not stable, condition: stable, cite: sp337 5.1.16}
      - when: by_forces and regime == crushed
        require: N <= block_force(h) + C_s - reduced_force(h)
        cite: sp337 5.1.9, (5.7)
      - {when: by_forces, require: M_design <= M_ult}
      - {when: model.rated, require: model.utilization <= 1, cite: "sp337 5.1.7, (5.3), (5.4)"}
      - {otherwise: true, condition: model.passes, cite: "sp337 5.1.7, (5.3), (5.4)"}
  strength_reversed:
    title: {en: Strength with the force towards the bottom face, ru: Прочность при смещении силы к нижней грани}
    basis: interpreted
    note:
      en: Formula (5.6) looks only at crushing of the top face, and would miss the failure of a weaker bottom face.
      ru: Формула (5.6) предполагает разрушение у верхней грани и не выявляет разрушения более слабой нижней.
    first:
      - {when: not stable, condition: stable}
      - {when: by_forces and upturned.regime == crushed, condition: upturned.regime != crushed}
      - when: by_forces
        require: max(0, M_design_r) <= M_ult_r
      - {when: reversed.model.rated, require: reversed.model.utilization <= 1}
      - {otherwise: true, condition: reversed.model.passes}

scope:
  no_compression_bars:
    when: not has_compression_bars
    refuse: bars
    because:
      en: A column needs bars at both faces, and none is in the compression group.
      ru: В колонне нужна арматура у обеих граней, а сжатая арматура не задана.
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.

manual:
  other_plane:
    text: {en: The column is also checked in the other plane., ru: Колонна проверена также в другой плоскости.}

results: [y_t, e_0, e_r, e, D, M_design, M_design_r, M_ult_r]
