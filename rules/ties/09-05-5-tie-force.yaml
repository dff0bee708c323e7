# The fit has steel ties 250 mm from an external corner, a leaf of 120 mm and a rigid floor slab.
kind: tie
defaults: {cite: monograph 9.5.5}

rules:
  within_fit:
    title: {en: The fitted force covers this corner, ru: Приближённые формулы применимы к этому углу}
    when: fitted
    first:
      - when: shape != l_shaped
        refuse: shape
        because:
          en: >-
            The tie force is fitted only for an L. A Z gives up to ten times as much, and in a straight wall eccentric
            bearing and wind govern. Give N_fe from your own analysis.
          ru: >-
            Формулы усилия даны только для Г-образного фрагмента. В Z-образном оно до десяти раз больше, а в прямой стене
            решают внецентренное опирание и ветер. Задайте N_fe из отдельного расчёта.
      - when: corner == internal
        refuse: corner
        because:
          en: There is no formula for an internal corner, whose ties carry up to ten times as much. Give N_fe.
          ru: Для внутреннего угла формулы нет, а усилия в связях там до десяти раз больше. Задайте N_fe.
      - when: joints == 0
        refuse: joints
        because:
          en: There is no formula for the tie force in a fragment with no vertical joint. Give N_fe.
          ru: Для фрагмента без вертикальных швов формулы усилия в связи нет. Задайте N_fe.
      - when: t > 120 mm
        refuse: t
        because:
          en: "The tie force was fitted for a leaf of 120 mm and has no term for thickness, and t is {t}. Give N_fe."
          ru: "Формула усилия получена для слоя 120 мм и не учитывает толщину, а t = {t}. Задайте N_fe."
        basis: interpreted
        note: {en: The limit is the leaf that was modelled., ru: Предел принят по толщине слоя в расчётных моделях.}
      - when: s_v > 500 mm
        refuse: s_v
        because:
          en: "The chapter uses the tie force for ties at most 500 mm apart, and s_v is {s_v}. Give N_fe."
          ru: "В главе формула усилия применена при шаге связей не более 500 мм, а s_v = {s_v}. Задайте N_fe."
        basis: interpreted
        note: {en: The limit is the spacing of the worked example., ru: Предел принят по шагу связей в примере.}
      - {otherwise: true, value: true}
  L_1:
    title: {en: Design length along the first leg, ru: Расчётная длина по первой стене}
    unit: m
    when: fitted and within_fit
    empirical: {L_x: m, L_y: m}
    basis: reconstructed
    note: {en: The subscripts are restored from the example., ru: Индексы восстановлены по примеру.}
    cases:
      - {when: joints == 2, value: L_x + 0.25 * L_y / L_x, cite: monograph 9.5.5 (9.5.9)}
      - when: joints == 1
        value: 2 * L_x + 0.75 * L_y / L_x
        cite: monograph 9.5.5 (9.5.11)
        basis: reconstructed
        note:
          en: The subscripts are lost and follow (9.5.9); no example confirms them.
          ru: Индексы утрачены и приняты по (9.5.9); примера для проверки нет.
  L_2:
    title: {en: Design length along the second leg, ru: Расчётная длина по второй стене}
    unit: m
    when: fitted and within_fit
    empirical: {L_x: m, L_y: m}
    cite: monograph 9.5.5 (9.5.10)
    cases:
      - when: joints == 2
        value: L_y + 0.25 * L_x / L_y
        basis: reconstructed
        note: {en: The subscripts are restored from the example., ru: Индексы восстановлены по примеру.}
      - when: joints == 1
        value: L_y + 0.25 * L_x / L_y
        basis: interpreted
        note:
          en: Kept for one joint, since a tie's force depends almost only on the leg that it lies along.
          ru: Сохранена при одном шве, так как усилие в связи зависит почти только от стены, вдоль которой она лежит.
  L:
    title: {en: Design length of the fragment, ru: Расчётная суммарная длина стен}
    unit: m
    when: fitted
    value: max(L_1, L_2)
  N:
    title: {en: Tension in the corner tie, ru: Растягивающее усилие в угловой связи}
    unit: kN
    first:
      - {when: not fitted, value: N_fe, cite: monograph 9.10}
      - title: {en: Fitted for L up to 8.5 m, ru: "Формула для L до 8,5 м"}
        when: L <= 8.5 m
        value: 1.65 * (0.05 * L^2 + 0.15) * sigma_0
        empirical: {L: m, sigma_0: MPa}
        cite: monograph 9.5.5 (9.5.13)
        basis: reconstructed
        note:
          en: The exponent is restored from the example. At exactly 8.5 m this formula, the greater, is taken.
          ru: Показатель степени восстановлен по примеру. Ровно при 8,5 м принята эта формула, дающая больше.
      - title: {en: Fitted for L from 8.5 to 19 m, ru: "Формула для L от 8,5 до 19 м"}
        when: L <= 19 m
        value: 2.21 * (0.73 * ln(L - 8) + 3.3) * sigma_0
        empirical: {L: m, sigma_0: MPa}
        cite: monograph 9.5.5 (9.5.12)
        basis: reconstructed
        note:
          en: 2.21 and 8 are damaged; restored so that the two formulas meet at 8.5 m.
          ru: Числа 2,21 и 8 повреждены; восстановлены по сопряжению двух формул при 8,5 м.
      - otherwise: true
        refuse: L
        because:
          en: "The tie force was fitted for design lengths up to 19 m, and L is {L}."
          ru: "Формула усилия в связи получена для расчётной длины до 19 м, а L = {L}."
        cite: monograph figure 9.5.19
        basis: interpreted
        note: {en: The range is that of the figure's axis., ru: Область применения принята по оси графика.}

warnings:
  W1:
    when: fitted and s_v > 250 mm
    subject: s_v
    text:
      en: >-
        The tie force was fitted for ties 250 mm apart up the corner, though the chapter's example uses it at 500 mm.
        At a wider spacing than 250 mm the true force may be up to twice as great.
      ru: >-
        Формула усилия получена при шаге связей по высоте угла 250 мм, хотя в примере она применена при 500 мм.
        При шаге более 250 мм действительное усилие может быть до двух раз больше.
  W2:
    when: fitted and joints == 1
    subject: joints
    text:
      en: >-
        The design length for one joint is restored from a damaged formula, and no example confirms which leg is which.
        Try the legs both ways.
      ru: >-
        Расчётная длина при одном шве восстановлена по повреждённой формуле, и пример не подтверждает, какая сторона
        какая. Проверьте оба варианта, поменяв стороны местами.
    cite: monograph 9.5.5 (9.5.11)

results: [L_1, L_2, L, N]
