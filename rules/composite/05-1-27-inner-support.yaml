# One inclined section rises from the support with the projection c_1. The other has its top end at l_0, and the
# projection c_2.
kind: inner_support
title: {en: Joint at an inner support, ru: Контактный шов у промежуточной опоры}
defaults: {cite: sp337 5.1.27}

inputs:
  h:
    title: {en: Overall depth, ru: Высота сечения}
    unit: mm
    example: 500 mm
  a_top:
    title: {en: From the top face to its bars, ru: От верхней грани до её арматуры}
    unit: mm
    example: 45 mm
  a_bottom:
    title: {en: From the bottom face to its bars, ru: От нижней грани до её арматуры}
    unit: mm
    example: 50 mm
  b_sh:
    title: {en: Width of the shear surface, ru: Ширина поверхности сдвига}
    unit: mm
    example: 800 mm
    help:
      en: The shortest surface, along the contact or through the in-situ concrete.
      ru: "Наименьшая поверхность: по контакту или через монолитный бетон."
  h_sh:
    title: {en: Depth of the shear surface, ru: Глубина поверхности сдвига}
    unit: mm
    example: 140 mm
    help:
      en: From the top face to the centroid of that surface.
      ru: От верхней грани до центра тяжести этой поверхности.
  M_sup:
    title: {en: Hogging moment at the support, ru: Опорный момент}
    unit: kN*m
    range: ">= 0"
    example: 150 kN*m
    help: {en: Its magnitude., ru: По абсолютной величине.}
  Q_max:
    title: {en: Design shear at the support, ru: Расчётная поперечная сила на опоре}
    unit: kN
    range: ">= 0"
    example: 170 kN

rules:
  d_1:
    title: {en: Working depth at the support, ru: Рабочая высота на опоре}
    unit: mm
    value: h - a_top
  d_2:
    title: {en: Working depth in the span, ru: Рабочая высота в пролёте}
    unit: mm
    value: h - a_bottom
  z_1:
    title: {en: Lever arm at the support, ru: Плечо внутренней пары сил на опоре}
    unit: mm
    value: lever_arm(d_1)
  z_2:
    title: {en: Lever arm in the span, ru: Плечо внутренней пары сил в пролёте}
    unit: mm
    value: lever_arm(d_2)
  k_sw1:
    title: {en: Share of the stirrups' moment at the support, ru: Учитываемая доля момента хомутов у опоры}
    value: stirrup_share(d_1, 0)
    basis: interpreted
    note:
      en: Stirrups within the unit alone do not reach the stretched side here.
      ru: Хомуты, стоящие только в сборном элементе, здесь не доходят до растянутой зоны.
  k_sw2:
    title: {en: Share of the stirrups' moment in the span, ru: Учитываемая доля момента хомутов в пролёте}
    value: stirrup_share(d_2, max(0, 1 - h_sh / d_2))
    basis: interpreted
    note:
      en: Stirrups within the unit alone end at the shear surface.
      ru: Хомуты, стоящие только в сборном элементе, кончаются у поверхности сдвига.
  s_0:
    title: {en: Distance to the point of zero moment, ru: Расстояние до нулевой точки эпюры моментов}
    unit: mm
    cases:
      - when: span_moment(s_max) > M_sup
        value: root(span_moment(s) == M_sup for s from 0 mm to s_max)
      - otherwise: true
        refuse: M_sup
        because:
          en: With M_sup = {M_sup} the span has no sagging moment, which the rule needs.
          ru: При M_sup = {M_sup} в пролёте нет положительного момента, который предполагается расчётом.
  worst_joint:
    title: {en: Worst position of the two sections, ru: Наиболее опасное положение двух наклонных сечений}
    unit: {s: mm, c_a: mm, c_b: mm}
    basis: interpreted
    note:
      en: The code gives no ranges; each section keeps to its zone of moment, with a projection of one to two working
        depths.
      ru: Границы поиска не заданы; каждое сечение лежит в зоне момента своего знака, проекция от одной до двух рабочих
        высот.
    first:
      - when: s_0 < d_1
        refuse: M_sup
        because:
          en: The hogging zone, {s_0} long, is too short for an inclined section.
          ru: Зона отрицательных моментов длиной {s_0} слишком коротка для наклонного сечения.
      - when: s_max < s_0 + d_2
        refuse: M_sup
        because:
          en: From the zero moment at {s_0} to the greatest at {s_max} there is no room for an inclined section.
          ru: Между нулевым моментом ({s_0}) и наибольшим ({s_max}) не помещается наклонное сечение.
      - otherwise: true
        value: >-
          maximize(joint_force(s, c_a, c_b) / joint_resistance(joint_length(s, c_a, c_b)) for s from s_0 + d_2 to s_max
          at join(list(s_0 + 2 * d_2), load_points) for c_a from d_1 to min(2 * d_1, s_0)
          for c_b from d_2 to max(d_2, min(2 * d_2, s - s_0)))
  l_0:
    title: {en: From the support to the top of the span section, ru: Расстояние от опоры до вершины пролётного сечения}
    unit: mm
    value: worst_joint.s
  c_1:
    title: {en: Projection of the section at the support, ru: Проекция приопорного сечения}
    unit: mm
    value: worst_joint.c_a
  c_2:
    title: {en: Projection of the section in the span, ru: Проекция пролётного сечения}
    unit: mm
    value: worst_joint.c_b
  l_sh:
    title: {en: Length of the shear surface, ru: Длина поверхности сдвига}
    unit: mm
    value: joint_length(l_0, c_1, c_2)
    cite: sp337 5.1.27, (5.59)
  Q_j:
    title: {en: Shear force in the joint, ru: Сдвигающее усилие в шве}
    unit: kN
    value: joint_force(l_0, c_1, c_2)
    cite: sp337 5.1.27, (5.58)

functions:
  joint_force(s, c_a, c_b):
    title: {en: Shear force in the joint, ru: Сдвигающее усилие в шве}
    unit: kN
    value: >-
      max(0, M_sup - stirrup_moment(k_sw1, c_a)) / z_1 + max(0, span_moment(s) - M_sup - stirrup_moment(k_sw2, c_b))
      / z_2
    cite: sp337 5.1.27, (5.58)
    basis: interpreted
    note:
      en: A section whose stirrups take its whole moment does not relieve the other.
      ru: Сечение, момент в котором целиком воспринят хомутами, не разгружает другое.
  joint_length(s, c_a, c_b):
    title: {en: Length of the shear surface, ru: Длина поверхности сдвига}
    unit: mm
    value: s - c_a * (h - h_sh) / d_1 - c_b * h_sh / d_2
    cite: sp337 5.1.27, (5.59)
    basis: reconstructed
    note: {en: Restored from the description of its terms., ru: Восстановлена по описанию входящих величин.}

scope:
  bars_crossed:
    when: a_top + a_bottom >= h
    refuse: a_top
    because:
      en: a_top and a_bottom together leave no depth between the bars.
      ru: При таких a_top и a_bottom между верхней и нижней арматурой не остаётся расстояния.
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.

manual:
  top_bars:
    text:
      en: Top bars that carry the hogging moment are continuous over the support.
      ru: Надопорная арматура, воспринимающая отрицательный момент, непрерывна над опорой.
    cite: sp337 6.7
  rough_zone:
    when: keyed or (given(surface) and surface == rough)
    text:
      en: Unless the joint would pass as smooth, its keys or roughness continue beyond the zero moment by an anchorage
        length.
      ru: Шпонки или шероховатость заведены за нулевую точку моментов на длину анкеровки, если прочность гладкого шва не
        обеспечена.
    cite: sp337 6.8

results: [s_0, s_max, l_0, c_1, c_2]
