group: beam_shear
title: {en: Moment on an inclined section, ru: Момент в наклонном сечении}
defaults:
  cite: sp337 5.1.24; sp63 8.1.35
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

inputs:
  l_s:
    title: {en: Length of the bars beyond the support, ru: Длина заведения арматуры за ось опоры}
    unit: mm
    optional: true
    help:
      en: "Give it if bond alone holds the bottom bars: ribbed bars straight, A240 hooked."
      ru: "Задаётся, если нижняя арматура заанкерена только сцеплением: прямыми концами, а для А240 крюками."

rules:
  bond_anchored:
    title: {en: Bond alone anchors the bars at the support, ru: Арматура на опоре заанкерена только сцеплением}
    value: sheared and given(l_s)
  N_s:
    title: {en: Force that the bars can anchor, ru: Усилие в арматуре с учётом анкеровки}
    unit: kN
    when: bond_anchored
    value: >-
      sum(anchored_force(bar.R_s * bar.A_s, l_s, concrete.anchorage_length(bar, R_bt1)) for bar in bars
      if bar.group == tension)
  x_s:
    title:
      en: Depth of the block that balances the anchored force
      ru: Высота сжатой зоны, уравновешивающей заанкеренное усилие
    unit: mm
    value: min(block_depth(N_s), x_R)
    basis: interpreted
    note:
      en: The compression bars are left out, and the block is no deeper than its limit.
      ru: Сжатая арматура не учтена, высота сжатой зоны не больше граничной.
  z_s:
    title: {en: Lever arm of the bars, ru: Плечо внутренней пары сил}
    unit: mm
    when: bond_anchored
    value: block_arm(x_s)
  k_sw:
    title: {en: Share of the stirrups' moment that counts, ru: Учитываемая доля момента хомутов}
    value: stirrup_share(h_0, r_unit)
  c_inclined:
    title: {en: Projection of the worst section in bending, ru: "Проекция сечения, наиболее опасного по моменту"}
    unit: mm
    value: maximize(span_moment(c) / inclined_resistance(c) for c from h_0 to 2 * h_0 at load_points).c
  M_inclined:
    title: {en: Moment at the end of the inclined section, ru: Момент в конце наклонного сечения}
    unit: kN*m
    value: max(0, span_moment(c_inclined))
  M_ult_inclined:
    title: {en: Moment that the inclined section resists, ru: "Момент, воспринимаемый наклонным сечением"}
    unit: kN*m
    value: inclined_resistance(c_inclined)
  u_inclined:
    title:
      en: Utilisation of the inclined section in bending
      ru: Коэффициент использования наклонного сечения по моменту
    when: bond_anchored
    value: M_inclined / M_ult_inclined

functions:
  inclined_resistance(c):
    title: {en: Moment that an inclined section resists, ru: "Момент, воспринимаемый наклонным сечением"}
    unit: kN*m
    value: concrete.inclined_capacity(N_s, z_s, stirrup_moment(k_sw, c))

checks:
  inclined_moment:
    title: {en: Inclined section in bending, ru: Наклонное сечение на действие момента}
    when: bond_anchored
    require: M_inclined <= M_ult_inclined

manual:
  end_anchorage:
    when: not bond_anchored
    text: {en: The bottom bars are fully anchored at the supports., ru: Нижняя арматура полностью заанкерена на опорах.}

results: [N_s, z_s, u_inclined]
