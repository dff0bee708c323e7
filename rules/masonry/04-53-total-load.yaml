kind: bearing
title: {en: Load from above, ru: Основная нагрузка}
defaults:
  when: given(N_main)
  cite: snip 4.15
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  N_main:
    title: {en: Load from the masonry above, ru: Основная нагрузка}
    unit: kN
    range: ">= 0"
    optional: true
    favourable: true
    help:
      en: The part that reaches the same patch. Leaving it out assumes none, which is not on the safe side.
      ru: Часть нагрузки от вышележащей кладки, приходящаяся на площадку. Если не задана, не учитывается; это не в запас.

rules:
  A_corner:
    title: {en: Design area at a corner under the total load, ru: Расчётная площадь у угла при суммарной нагрузке}
    unit: m^2
    when: true
    value: (b_c + l_c) * min(b_c + l_c, h)
    cite: snip 4.16
  A_total:
    title: {en: Design area under the total load, ru: Расчётная площадь при суммарной нагрузке}
    unit: m^2
    cite: snip 4.16
    first:
      - {when: given(A), value: A}
      - {when: scheme == wall_end, value: (b_c + h) * l_c}
      - {when: scheme == corner, value: A_corner}
      - when: scheme == interior
        value: max(A, A_corner)
        basis: interpreted
        note:
          en: A patch near an edge gets at least a corner's area. How near is not said, so the larger is always taken.
          ru: Для площадки у края берётся площадь не менее угловой. Близость не оговорена, поэтому принята большая.
      - {when: scheme == pilaster, value: b_c * (l_c + b_c)}
      - {otherwise: true, value: A}
  xi_1_total:
    title: {en: Limit of the gain under the total load, ru: Предельный коэффициент при суммарной нагрузке}
    cite: snip 4.15, table 21
    cases:
      - {when: given(xi_1), value: xi_1}
      - {otherwise: true, value: tabulated_limit('total')}
  xi_total:
    title: {en: Gain in strength under the total load, ru: Коэффициент повышения сопротивления при суммарной нагрузке}
    value: min(xi_1_total, cbrt(A_total / A_c))
    cite: snip 4.14 (19)
  N_ult_total:
    title: {en: Bearing capacity under the total load, ru: Несущая способность при смятии суммарной нагрузкой}
    unit: kN
    value: psi * d * xi_total * R * A_c
    cite: snip 4.13 (17), 4.15

checks:
  bearing_total:
    title: {en: Bearing under the local and main loads, ru: Смятие от суммы местной и основной нагрузок}
    require: N + N_main <= N_ult_total

results: [A_total, xi_total, N_ult_total]
