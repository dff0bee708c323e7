kind: facing
defaults: {cite: monograph 9.5.4}

rules:
  L:
    title: {en: Design length of the fragment, ru: Расчётная суммарная длина стен}
    unit: m
    when: fitted
    cases:
      - when: shape == straight and joints == 2
        value: L_x
        cite: monograph 9.5.4 (9.5.1)
        basis: interpreted
        note:
          en: The chapter lists no straight fragment; this is an L with one leg.
          ru: Прямой фрагмент в главе не приведён; он принят как Г-образный с одной стороной.
      - {when: shape == l_shaped and joints == 2, value: L_x + L_y, cite: monograph 9.5.4 (9.5.1)}
      - {when: shape == l_shaped and joints == 1, value: 2 * (L_x + L_y), cite: monograph 9.5.4 (9.5.4)}
      - {when: shape == l_shaped and joints == 0, value: 4 * (L_x + L_y), cite: monograph 9.5.4 (9.5.5)}
      - when: shape in [u_shaped, z_shaped] and joints == 2
        value: L_x + L_y + L_x2
        cite: monograph 9.5.4 (9.5.2)
        basis: reconstructed
        note:
          en: Three terms are legible; their subscripts are lost.
          ru: Читаются три слагаемых; их индексы утрачены.
      - when: shape == u_shaped and joints == 0
        value: 2 * (max(L_x, L_x2) + L_y)
        cite: monograph 9.5.4 (9.5.3)
        basis: interpreted
        note: {en: "Of two unequal legs, the longer is taken.", ru: Из двух неравных сторон принята большая.}
      - otherwise: true
        refuse: joints
        because:
          en: "The chapter gives no design length for this shape with joints = {joints}. Give N_fe from your own analysis."
          ru: "Для этой формы при числе швов {joints} расчётная длина в главе не дана. Задайте N_fe из отдельного расчёта."
  A:
    title: {en: Gross section of a strip 1 m high, ru: Площадь сечения брутто полосы высотой 1 м}
    unit: m^2
    value: t * 1 m
  sigma:
    title: {en: Horizontal tensile stress, ru: Горизонтальное растягивающее напряжение}
    unit: MPa
    first:
      - {when: not fitted, value: N_fe / A, cite: monograph 9.5.4 (9.5.8)}
      - title: {en: "Fitted for L up to 49 m", ru: "Формула получена для L до 49 м"}
        when: L <= 49 m
        value: (0.67 + 0.0088 * L) * sigma_0
        empirical: {L: m, sigma_0: MPa}
        cite: monograph 9.5.4 (9.5.6)
      - otherwise: true
        refuse: L
        because:
          en: "The stress was fitted for design lengths up to 49 m, and L is {L}."
          ru: "Формула напряжений получена для расчётной длины до 49 м, а L = {L}."
        cite: monograph figure 9.5.17
        basis: interpreted
        note: {en: The range is that of the figure's axis., ru: Область применения принята по оси графика.}
  N:
    title: {en: Horizontal force in the strip, ru: Горизонтальное усилие в полосе}
    unit: kN
    cases:
      - {when: fitted, value: sigma * A, cite: monograph 9.5.4 (9.5.8)}
      - {otherwise: true, value: N_fe, cite: monograph 9.9}

warnings:
  W7:
    when: fitted and shape != straight
    subject: shape
    text:
      en: The stress formula covers axial tension. Bending at corners can add as much again, and is not checked.
      ru: Формула напряжений учитывает осевое растяжение. Изгиб на углах может добавить столько же и не проверяется.
    cite: monograph 9.5.2

manual:
  overhang:
    text:
      en: >-
        The leaf overhangs its support by little; 20-40 mm is usual. At half the thickness, its own weight can use up
        its strength.
      ru: >-
        Свес слоя с опоры невелик, обычно 20–40 мм. При свесе в половину толщины прочность может быть исчерпана
        собственным весом.
    cite: monograph 9.6

results: [L, sigma, A, N]
