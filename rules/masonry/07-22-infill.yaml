kind: infill
defaults: {cite: manual 7.23}

rules:
  beta:
    title: {en: Proportions of the panel, ru: Отношение длины панели к высоте}
    value: l / height
    basis: reconstructed
    note:
      en: The definition is illegible; restored from the friction that the diagonal thrust brings.
      ru: Определение не читается; восстановлено по трению от диагонального распора.
  alpha_f:
    title: {en: Factor for friction, ru: Коэффициент учёта трения}
    symbol: alpha
    cases:
      - title: {en: Solid brick, ru: Сплошной кирпич}
        when: unit in [clay_brick, semidry_brick, silicate_brick]
        value: 0.4
      - {title: {en: Hollow brick, ru: Пустотелый кирпич}, when: unit == hollow_clay_brick, value: 0}
      - otherwise: true
        value: 0
        basis: interpreted
        note:
          en: The manual names only brick; other units get no help from friction.
          ru: В Пособии назван только кирпич; для других камней трение не учтено.
  gamma:
    title: {en: Factor for an opening, ru: Коэффициент влияния проёма}
    first:
      - {title: {en: No opening, ru: Сплошное заполнение}, when: not (given(l_opening) or given(h_opening)), value: 1}
      - when: l_opening > 0.6 * l
        refuse: l_opening
        because:
          en: "The opening may take 0.6 of the panel's length, and is {l_opening} in {l}."
          ru: "Ширина проёма ограничена 0,6 длины панели, а задано {l_opening} при длине {l}."
      - when: h_opening > 0.65 * height
        refuse: h_opening
        because:
          en: "The opening may take 0.65 of the panel's height, and is {h_opening} in {height}."
          ru: "Высота проёма ограничена 0,65 высоты панели, а задано {h_opening} при высоте {height}."
      - when: h_opening > 2 * l_pier
        refuse: l_pier
        because:
          en: "The pier must be at least half as wide as the opening is high, and is {l_pier} beside {h_opening}."
          ru: "Ширина простенка должна быть не менее половины высоты проёма, а задано {l_pier} при высоте {h_opening}."
      - otherwise: true
        value: 0.5 * (1 - 1.54 * (1 - 0.25 * (1 - l_opening / l)) * h_opening / height)
        cite: manual 7.23 (95), figure 19
        basis: reconstructed
        note:
          en: Read through damage, with no example to confirm it.
          ru: Прочитана по повреждённому тексту; примера для проверки нет.
  R_sq:
    title: {en: Shear strength of the infill, ru: Расчётное сопротивление заполнения срезу}
    unit: MPa
    value: R_sq_bed
  Q_ult:
    title: {en: Shear capacity of the infill, ru: Несущая способность заполнения по поперечной силе}
    unit: kN
    cite: manual 7.23 (94)
    cases:
      - when: 0.8 <= beta <= 2
        value: 0.7 * R_sq * l * h * gamma / (1 - alpha_f / beta)
        basis: reconstructed
        note:
          en: The denominator is damaged; restored from the friction that the diagonal thrust brings.
          ru: Знаменатель повреждён; восстановлен по трению от диагонального распора.
      - otherwise: true
        refuse: beta
        because:
          en: "The formula holds for a panel 0.8 to 2 times as long as it is high, and beta is {beta}."
          ru: "Формула применима при отношении длины панели к высоте от 0,8 до 2, а оно равно {beta}."

checks:
  infill_counts:
    title: {en: The infill may stiffen the frame, ru: Заполнение допускается учитывать в жёсткости каркаса}
    condition: mortar_grade >= 50 and h >= 250 mm
    cite: manual 7.22
  shear:
    title: {en: Shear in the infill, ru: Прочность заполнения на срез}
    require: Q <= Q_ult
    cite: manual 7.23 (94)
  racking:
    title: {en: Racking of the panel, ru: Перекос панели}
    when: given(f_storey)
    require: f_storey <= height / 1500
    cite: manual 7.24

manual:
  stiffness_only:
    text:
      en: The infill counts only for the frame's stiffness. For the frame's strength it is just a load.
      ru: Заполнение учтено только в жёсткости каркаса. В расчёте каркаса на прочность оно служит лишь нагрузкой.
    cite: manual 7.22

results: [beta, alpha_f, gamma, R_sq, Q_ult]
