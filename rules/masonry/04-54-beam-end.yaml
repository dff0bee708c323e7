kind: beam_support
title: {en: Beam end, ru: Опирание конца балки}
defaults: {cite: manual 4.15}

rules:
  # A free end turns, and presses hardest at the face of the wall
  c:
    title: {en: Bed coefficient of the masonry, ru: Коэффициент постели кладки}
    unit: MPa/m
    when: end == free
    basis: reconstructed
    note: {en: The formula is damaged; restored from example 6., ru: Формула повреждена; восстановлена по примеру 6.}
    cases:
      - title: {en: Hardened masonry, ru: Затвердевшая кладка}
        when: mortar_grade > 2
        value: 50 * R_u / b_c
        cite: manual 4.15 (19)
      - title: {en: Fresh masonry, ru: Свежая кладка}
        otherwise: true
        value: 35 * R_u / b_c
        cite: manual 4.15 (20)
  tan_alpha:
    title: {en: Slope of the beam at the seat, ru: Тангенс угла поворота балки на опоре}
    when: end == free
    value: q_beam * span^3 / (24 * E_beam * I_beam)
    overridable: true
    help:
      en: Give it for a free end of any beam but a simple span under a uniform load.
      ru: Задаётся для свободного конца, если балка не однопролётная с равномерной нагрузкой.
    cite: manual 4.15 (21)
  a_0:
    title: {en: Useful length of the seat, ru: Полезная длина опоры}
    unit: mm
    when: end == free
    value: sqrt(2 * N / (c * b_c * tan_alpha))
    cite: manual 4.15 (13)
  diagram:
    title: {en: Shape of the pressure diagram, ru: Форма эпюры давления}
    when: end == free
    words:
      triangle: {en: triangle, ru: треугольник}
      trapezoid: {en: trapezoid, ru: трапеция}
    cite: manual 4.15, figure 2
    cases:
      - {when: a_1 >= a_0, value: triangle}
      - {otherwise: true, value: trapezoid}
  sigma_0:
    title: {en: Mean pressure, ru: Среднее напряжение под опорой}
    unit: MPa
    when: end == free
    cases:
      - {when: diagram == trapezoid, value: N / (a_1 * b_c), cite: manual 4.15 (16)}
      - {when: diagram == triangle, value: N / (a_0 * b_c), cite: manual 4.15 (18)}
  sigma_max:
    title: {en: Pressure at the face of the wall, ru: Наибольшее краевое напряжение}
    unit: MPa
    when: end == free
    cases:
      - {when: diagram == trapezoid, value: sigma_0 + c * a_1 * tan_alpha / 2, cite: manual 4.15 (14)}
      - {when: diagram == triangle, value: 2 * sigma_0, cite: manual 4.15 (17)}
  sigma_min:
    title: {en: Pressure at the end of the beam, ru: Наименьшее краевое напряжение}
    unit: MPa
    when: end == free
    cases:
      - {when: diagram == trapezoid, value: sigma_0 - c * a_1 * tan_alpha / 2, cite: manual 4.15 (15)}
      - {when: diagram == triangle, value: 0, cite: "manual 4.15, figure 2"}
  psi:
    title: {en: Fullness of the pressure diagram, ru: Коэффициент полноты эпюры давления}
    when: end == free
    cases:
      - {when: diagram == trapezoid, value: sigma_0 / sigma_max, cite: manual 4.15 (22)}
      - {when: diagram == triangle, value: 0.5, cite: manual 4.15 (23)}
  b_eff:
    title: {en: Width of the bearing area, ru: Ширина площади смятия}
    unit: mm
    value: b_c
  l_eff:
    title: {en: Depth of the bearing area, ru: Длина площади смятия}
    unit: mm
    first:
      - {when: end == built_in, value: a_1, cite: manual 4.17}
      - {when: diagram == trapezoid, value: a_1, cite: manual 4.15 (22)}
      - {otherwise: true, value: a_0, cite: manual 4.15 (23)}

  # A built-in end
  M:
    title: {en: Moment at the built-in end, ru: Момент в заделке}
    unit: kN*m
    when: end == built_in
    value: q_beam * span^2 / 12
    overridable: true
    range: ">= 0"
    help:
      en: Give it for any other load. For a cantilever, take it about the middle of the seat.
      ru: Задаётся при другой нагрузке. Для консоли берётся относительно середины заделки.
    cite: manual 4.17 (25)
    basis: reconstructed
    note:
      en: Only the divisor is legible; this is the fixed-end moment of a uniform load.
      ru: Читается только знаменатель; принят момент в заделке от равномерной нагрузки.
  e_0:
    title: {en: Eccentricity of the reaction, ru: Эксцентриситет опорной реакции}
    unit: mm
    when: end == built_in
    value: M / N
    cite: manual 4.17 (24)

  edge_scheme:
    title: {en: "The load is at an end, corner or pilaster", ru: "Нагрузка у торца, угла или на пилястре"}
    value: false
    cite: snip table 21
    basis: interpreted
    note:
      en: The masonry is taken to run on past both sides of the seat.
      ru: Принято, что кладка продолжается по обе стороны от опоры.
  edge_load:
    title: {en: The load is an edge load, ru: Нагрузка краевая}
    value: true
    cite: manual 4.14
  A:
    title: {en: Design area of the section, ru: Расчётная площадь сечения}
    unit: m^2
    value: beam_row_area(b_eff, l_eff)
    cite: snip 4.16
    basis: referenced
    note: &checked {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
  N_ult:
    title: {en: Capacity in local bearing, ru: Несущая способность при смятии}
    unit: kN
    cite: snip 4.13
    basis: referenced
    note: *checked
    cases:
      - {when: end == free, value: psi * d * R_c * A_c, cite: "snip 4.13 (17), 4.17"}
      - {when: end == built_in, value: R_c * a_1 * b_c / (6 * e_0 / a_1 + 1), cite: manual 4.17; snip 6.46}

checks:
  no_plate_needed:
    title: {en: The reaction needs no spreader plate, ru: Опирание без распределительной плиты допустимо}
    condition: N <= 100 kN
    cite: manual 4.14

scope:
  seat_past_wall:
    when: a_1 > h
    refuse: a_1
    because:
      en: "The seat is {a_1} long, and overhangs a wall {h} thick."
      ru: "Опора длиной {a_1} выходит за стену толщиной {h}."

manual:
  masonry_both_sides:
    when: not given(xi_1)
    text:
      en: >-
        There is masonry to the left and to the right of the seat. If one side lacks it (an end, a jamb, a pillar), give
        `xi_1: 1`.
      ru: "Кладка продолжается по обе стороны от опоры. У торца стены, у проёма или на столбе задайте `xi_1: 1`."
    cite: snip 4.16
    basis: referenced
    note: *checked
  other_seat_checks:
    text:
      en: Splitting, and any load from the masonry above, are checked as a `masonry.bearing`.
      ru: Раскалывание и сумма с нагрузкой от вышележащей кладки проверяются как `masonry.bearing`.
    cite: manual 4.12, 4.23
  temporary_props:
    when: given(mortar_grade) and mortar_grade <= 2 and N > N_ult
    text:
      en: If only the fresh masonry fails, prop the beam ends until it has hardened.
      ru: Если прочность недостаточна только для свежей кладки, до её твердения подоприте концы балок стойками.

results: [c, tan_alpha, a_0, diagram, sigma_0, sigma_max, sigma_min, M, e_0]
