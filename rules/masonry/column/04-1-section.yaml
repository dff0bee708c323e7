kind: column
title: {en: Section and eccentricity, ru: Сечение и эксцентриситет}
defaults:
  cite: snip 4.7
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  rectangular:
    title: {en: The section is a rectangle, ru: Сечение прямоугольное}
    value: section == rectangle
  wall_like:
    title: {en: The member counts as a wall or pier, ru: Элемент считается стеной или простенком}
    value: element != column or b > 3 * h
    cite: manual 7.25
    basis: read
  h_w:
    title: {en: Depth of the rib, ru: Высота ребра}
    unit: mm
    value: h - h_f
  A:
    title: {en: Area of the section, ru: Площадь сечения}
    unit: m^2
    cases:
      - {when: rectangular, value: b * h}
      - {otherwise: true, value: b * h_f + b_w * h_w}
  y_f:
    title: {en: Centroid to the face of the flange, ru: Расстояние от центра тяжести до грани полки}
    unit: mm
    value: (b * h_f^2 / 2 + b_w * h_w * (h_f + h_w / 2)) / A
  near_side:
    title: {en: More compressed side of the tee, ru: Наиболее сжатая сторона тавра}
    words:
      rib: {en: the rib, ru: ребро}
      flange: {en: the flange, ru: полка}
    first:
      - {when: given(toward) or e_tot > 0, value: toward}
      - when: y_f <= h / 2
        value: flange
        basis: interpreted
        note: &nearer_edge
          en: Under a central load, the edge nearer to the centroid is taken.
          ru: При центральном сжатии принят край, ближайший к центру тяжести.
      - {otherwise: true, value: rib, basis: interpreted, note: *nearer_edge}
  y:
    title: {en: Centroid to the more compressed edge, ru: Расстояние от центра тяжести до наиболее сжатого края}
    unit: mm
    first:
      - {when: rectangular, value: h / 2}
      - {when: near_side == flange, value: y_f}
      - {otherwise: true, value: h - y_f}
  I:
    title: {en: Second moment of area, ru: Момент инерции сечения}
    unit: m^4
    cases:
      - {when: rectangular, value: b * h^3 / 12}
      - {otherwise: true, value: (b * h_f^3 + b_w * (h^3 - h_f^3)) / 3 - A * y_f^2}
  i_gyr:
    title: {en: Radius of gyration, ru: Радиус инерции сечения}
    symbol: i
    unit: mm
    value: sqrt(I / A)
  i_gyr_b:
    title: {en: Radius of gyration of the tee in the plane of b, ru: Радиус инерции тавра в плоскости b}
    symbol: i_b
    unit: mm
    value: sqrt((h_f * b^3 + h_w * b_w^3) / (12 * A))
  e_core:
    title: {en: Eccentricity at the edge of the core, ru: Эксцентриситет на границе ядра сечения}
    unit: mm
    cases:
      - {when: rectangular, value: 0.17 * h}
      - {otherwise: true, value: I / (A * (h - y))}
    cite: snip 4.20, 4.31

  # The load
  e_0:
    title: {en: Eccentricity of the force, ru: Эксцентриситет продольной силы}
    unit: mm
    range: ">= 0"
    value: M / N
    overridable: true
    help:
      en: >-
        About the centroid, without the accidental part; or give M. With neither, the load is central, which is not on
        the safe side.
      ru: >-
        Относительно центра тяжести, без случайного; вместо него можно задать M. Без них сжатие считается
        центральным, что не в запас.
  e_long:
    title: {en: Design eccentricity of the long-term force, ru: Расчётный эксцентриситет длительной силы}
    unit: mm
    value: e_0g + e_v
    cite: snip 4.9
  biaxial:
    title: {en: The load is eccentric along b, ru: Есть эксцентриситет вдоль b}
    value: e_0b > 0
    cite: snip 4.12
  eccentric:
    title: {en: The load is eccentric, ru: Сжатие внецентренное}
    value: e_tot > 0 or biaxial

  # The compressed part: the slice at the loaded edge whose centroid lies under the load
  e_edge:
    title: {en: Load to the compressed edge, ru: Расстояние от силы до сжатого края}
    unit: mm
    cases:
      - {when: e_tot < y, value: y - e_tot}
      - otherwise: true
        refuse: e_0
        because:
          en: "The load lies on or outside the edge: its eccentricity is {e_tot}, and the edge is at {y}."
          ru: "Сила приложена на краю сечения или за ним: эксцентриситет {e_tot}, а до края {y}."
  b_1:
    title: {en: Width of the part at the compressed edge, ru: Ширина части тавра у сжатого края}
    unit: mm
    value: if near_side == flange then b else b_w
  t_1:
    title: {en: Depth of the part at the compressed edge, ru: Высота части тавра у сжатого края}
    unit: mm
    value: if near_side == flange then h_f else h_w
  b_2:
    title: {en: Width of the other part, ru: Ширина остальной части тавра}
    unit: mm
    value: if near_side == flange then b_w else b
  rectangular_zone:
    title: {en: The compressed part is a rectangle, ru: Сжатая часть прямоугольная}
    value: rectangular or 2 * e_edge <= t_1
  h_c:
    title: {en: Depth of the compressed part, ru: Высота сжатой части сечения}
    unit: mm
    when: not has_bars
    first:
      - {when: not eccentric, value: h}
      - {when: rectangular_zone, value: 2 * e_edge}
      - otherwise: true
        value: e_edge + sqrt(b_1 * t_1 / b_2 * (2 * e_edge - t_1) + (e_edge - t_1)^2)
        cite: manual appendix 6
        basis: reconstructed
        note: &from_statics
          en: The appendix is lost; restored from statics, and checked on examples 1 and 2.
          ru: Приложение утрачено; формула выведена из статики и проверена по примерам 1 и 2.
  b_c:
    title: {en: Width of the compressed part, ru: Ширина сжатой части сечения}
    unit: mm
    cases:
      - {when: e_0b < b / 2, value: b - 2 * e_0b}
      - otherwise: true
        refuse: e_0b
        because:
          en: "The load lies on or outside the edge: e_0b is {e_0b}, and b is {b}."
          ru: "Сила приложена на краю сечения или за ним: e_0b равен {e_0b} при ширине {b}."
    cite: snip 4.12
  A_c:
    title: {en: Area of the compressed part, ru: Площадь сжатой части сечения}
    unit: m^2
    when: masonry_alone
    first:
      - {when: not eccentric, value: A}
      - {when: biaxial, value: b_c * h_c, cite: snip 4.12}
      - {when: rectangular, value: b * h_c, cite: snip 4.7 (14)}
      - {when: rectangular_zone, value: b_1 * h_c}
      - otherwise: true
        value: b_1 * t_1 + b_2 * (h_c - t_1)
        cite: manual appendix 6
        basis: reconstructed
        note: *from_statics
  i_gyr_c:
    title: {en: Radius of gyration of the compressed part, ru: Радиус инерции сжатой части}
    symbol: i_c
    unit: mm
    when: eccentric and masonry_alone
    cases:
      - {when: rectangular_zone, value: h_c / sqrt(12)}
      - otherwise: true
        value: sqrt((b_1 * t_1^3 + b_2 * (h_c^3 - t_1^3)) / (3 * A_c) - e_edge^2)
        cite: manual appendix 5
        basis: reconstructed
        note:
          en: The charts of the appendix are lost; the exact geometry replaces them.
          ru: Графики приложения утрачены; вместо них взята точная геометрия.

scope:
  no_rib:
    when: not rectangular and h_f >= h
    refuse: h_f
    because:
      en: "The flange, {h_f} thick, leaves no rib in a section {h} deep."
      ru: "Полка толщиной {h_f} не оставляет ребра при высоте сечения {h}."
  biaxial_tee:
    when: biaxial and not rectangular
    refuse: e_0b
    because:
      en: An eccentricity in both planes is covered only for a rectangle.
      ru: Косое внецентренное сжатие рассчитывается только для прямоугольного сечения.
    cite: snip 4.12
  moment_and_eccentricity:
    when: given(M) and given(e_0) and M != N * e_0
    refuse: M
    because:
      en: "The moment {M} and the eccentricity {e_0} disagree. Give only one of them."
      ru: "Момент {M} и эксцентриситет {e_0} не согласуются. Задайте только одно из двух."
