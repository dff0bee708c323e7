# One storey of a wall in a building of rigid scheme, as a pinned span.
kind: wall
title: {en: Forces in a storey, ru: Усилия в пределах этажа}
defaults:
  cite: manual 7.6; snip 6.10
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  P:
    title: {en: Reaction of the floor, ru: Опорное давление перекрытия}
    unit: kN
    range: ">= 0"
    optional: true
    help: {en: Of the floor over this storey., ru: От перекрытия над рассматриваемым этажом.}
  seat:
    title: {en: Depth of the floor's seat, ru: Глубина опирания перекрытия}
    symbol: a_seat
    unit: mm
    example: 120 mm
  N_above:
    title: {en: Load from the storeys above, ru: Нагрузка от верхних этажей}
    unit: kN
    range: ">= 0"
    default: 0
  e_above:
    title: {en: Offset of the wall above, ru: Смещение оси верхней стены}
    unit: mm
    range: any
    default: 0
    help: {en: Positive towards the floor., ru: Положительно в сторону перекрытия.}
  q: {title: {en: Wind on this strip, ru: Погонная ветровая нагрузка}, unit: kN/m, range: ">= 0", optional: true}
  top_storey: {title: {en: Top storey, ru: Верхний этаж}, type: flag, default: false}

rules:
  e_P:
    title: {en: Eccentricity of the floor's reaction, ru: Эксцентриситет опорного давления}
    unit: mm
    when: given(P)
    value: h / 2 - min(seat / 3, 70 mm)
  M_top:
    title: {en: Moment at the top of the storey, ru: Момент в верхнем сечении этажа}
    unit: kN*m
    when: given(P)
    value: P * e_P + N_above * e_above
  e_0:
    title: {en: Eccentricity at the top of the storey, ru: Эксцентриситет в верхнем сечении этажа}
    unit: mm
    when: given(P)
    value: M_top / (P + N_above)
    cite: manual 7.6 (85)
    basis: read
  M_wind:
    title: {en: Moment from the wind, ru: Момент от ветровой нагрузки}
    unit: kN*m
    when: given(q)
    cases:
      - title: {en: At the foot of the top storey, ru: Внизу верхнего этажа}
        when: top_storey
        value: q * height^2 / 8
      - {title: {en: At either floor, ru: В уровне перекрытий}, otherwise: true, value: q * height^2 / 12}

manual:
  storey_forces:
    when: given(P) or given(q)
    text:
      en: >-
        Check these forces as a `masonry.column`. The floor's moment falls linearly to nothing at the floor below, and
        a step within the storey adds its own. A pier carries all between the centres of its openings, with no relief
        through lintels.
      ru: >-
        Проверьте эти усилия как `masonry.column`. Момент от перекрытия линейно убывает до нуля к нижнему перекрытию;
        уступ в пределах этажа добавляет свой момент. Простенок несёт всю нагрузку между осями проёмов, без разгрузки
        через перемычки.
    cite: manual 7.6, figure 17
    basis: read

results: [e_P, M_top, e_0, M_wind]
needs: [e_0, M_wind]
