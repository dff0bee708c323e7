kind: footing
defaults: {when: pulled, cite: snip 6.16}

rules:
  eta:
    title:
      en: Share of the soil's strength that the backfill keeps
      ru: Доля прочностных характеристик грунта, сохраняемая в засыпке
    cite: snip table 22
    cases:
      - when: soil == soft_clay or (soil != sand and h_w > 0)
        gap: psi_0_given
        because:
          en: "Table 22 covers neither soft clay nor, under water, any soil but sand: give psi_0_given and c_0_given."
          ru: "Таблица 22 не охватывает мягкопластичные глины, а ниже уровня воды — все грунты, кроме песка: задайте
            psi_0_given и c_0_given."
      - {otherwise: true, value: "fill_strengths(soil, compaction)"}
  psi_0:
    title: {en: Slope of the lifted body to the vertical, ru: Угол наклона граней тела выпирания к вертикали}
    unit: deg
    cite: snip table 22
    cases:
      - {when: given(psi_0_given), value: psi_0_given}
      - {otherwise: true, value: eta * phi_soil}
  c_0:
    title: {en: Design cohesion of the backfill, ru: Расчётное удельное сцепление грунта засыпки}
    unit: tf/m^2
    cite: snip table 22
    cases:
      - {when: given(c_0_given), value: c_0_given}
      - {otherwise: true, value: eta * c_soil}
  gamma:
    title: {en: Unit weight of the backfill, ru: Объёмный вес грунта засыпки}
    unit: tf/m^3
    cite: snip table 22
    cases:
      - {when: compaction == light, value: 1.55 tf/m^3}
      - {when: compaction == dense, value: 1.7 tf/m^3}
  gamma_loss:
    title: {en: Loss of its unit weight under water, ru: Снижение объёмного веса грунта в воде}
    unit: tf/m^3
    cases:
      - {when: "soil in [clay, soft_clay]", value: 0.8 tf/m^3}
      - {otherwise: true, value: 1 tf/m^3}
  slope:
    title: {en: Spread of the body per unit of height, ru: Уширение тела выпирания на единицу высоты}
    symbol: k_psi
    value: tan(psi_0)
  spread:
    title: {en: "Spread of the body beyond the slab, at the ground", ru: Уширение тела выпирания на уровне земли}
    symbol: Delta_a
    unit: m
    value: h_body * slope
  S_whole:
    title: {en: Side area of the whole body, ru: Боковая поверхность полного тела выпирания}
    unit: m^2
    basis: reconstructed
    note:
      en: Figure 10 is lost; the geometry follows the wording.
      ru: Рис. 10 утрачен; геометрия восстановлена по тексту.
    cases:
      - {when: plan == rectangular, value: (2 * (a_1 + a_2) + 4 * spread) * h_body / cos(psi_0)}
      - {when: plan == round, value: pi * (a_1 + spread) * h_body / cos(psi_0)}
  e_cut:
    title:
      en: Reach of the body past the midway to the neighbour
      ru: Заход тела выпирания за середину между фундаментами
    unit: m
    basis: interpreted
    note:
      en: The note asks that overlap be allowed for; we cut the body by a vertical plane midway.
      ru: Примечание требует учесть пересечение тел; нами принято отсечение вертикальной плоскостью посередине.
    first:
      - {when: neighbours == 0 or a_1 + 2 * spread <= b_pair, value: 0, basis: read}
      - {when: plan == rectangular, value: (a_1 + 2 * spread - b_pair) / 2}
      - otherwise: true
        gap: plan
        because:
          en: The lifted bodies overlap, and the pack has no rule for that with a round plan.
          ru: Тела выпирания пересекаются, а для круглой плиты (plan) правило их отсечения не задано.
  w_cut:
    title:
      en: Width of the body at the ground, along the cut
      ru: Ширина тела выпирания поверху вдоль плоскости отсечения
    unit: m
    when: pulled and e_cut > 0
    value: a_2 + 2 * spread
  V_cut:
    title: {en: Volume lost to the neighbour, ru: Отсекаемый объём}
    unit: m^3
    when: pulled and e_cut > 0
    value: e_cut^2 / slope * (w_cut / 2 - e_cut / 3)
    basis: interpreted
    note:
      en: The wedge beyond the vertical plane midway to the neighbour.
      ru: Клин за вертикальной плоскостью посередине между фундаментами.
  S_cut:
    title: {en: Side area lost to the neighbour, ru: Отсекаемая боковая поверхность}
    unit: m^2
    when: pulled and e_cut > 0
    value: w_cut * e_cut / sin(psi_0)
    basis: interpreted
    note: {en: The sloping faces of the wedge beyond that plane., ru: Наклонные грани клина за этой плоскостью.}
  V_body:
    title: {en: Volume of the lifted body, ru: Объём тела выпирания}
    unit: m^3
    cases:
      - {when: e_cut > 0, value: body_volume(h_body) - V_cut}
      - {otherwise: true, value: body_volume(h_body)}
  S_side:
    title: {en: Side area of the lifted body, ru: Боковая поверхность тела выпирания}
    unit: m^2
    cases:
      - {when: e_cut > 0, value: S_whole - S_cut}
      - {otherwise: true, value: S_whole}
  G_soil:
    title: {en: Weight of the lifted soil, ru: Вес грунта в теле выпирания}
    unit: tf
    basis: referenced
    note:
      en: The clause deducts the weight of the buried footing; its volume is meant, as in SP 22.13330.2016, 7.10.
      ru: В пункте вычитается вес заглублённой части фундамента; имеется в виду её объём, как в п. 7.10 СП
        22.13330.2016.
    cases:
      - {when: h_w > 0, value: gamma * (V_body - F_stem * h_body) - gamma_loss * (body_volume(h_w) - F_stem * h_w)}
      - {otherwise: true, value: gamma * (V_body - F_stem * h_body)}
  N_d_ult:
    title: {en: Greatest design uplift, ru: Предельное расчётное вырывающее усилие}
    unit: tf
    value: (G_soil + S_side * c_0 + 0.9 * G_eff) * m_work
    cite: snip 6.16 (33)
  Q_design:
    title: {en: Horizontal force to design for, ru: Расчётная горизонтальная сила}
    unit: tf
    when: given(Q_h)
    cite: snip 6.18
    cases:
      - {when: pressed_down and casting == precast, value: 1.2 * Q_h}
      - {otherwise: true, value: Q_h}
  G_transport:
    title: {en: "Self-weight in transport, with no load factor", ru: Нагрузка от собственного веса при перевозке}
    unit: tf
    when: casting == precast
    value: 1.25 * G_f
    cite: snip 7.10

functions:
  body_volume(y):
    title:
      en: Volume of the body up to a height above the slab
      ru: Объём тела выпирания до заданной высоты над плитой
    unit: m^3
    basis: reconstructed
    note:
      en: Figure 10 is lost; the geometry follows the wording.
      ru: Рис. 10 утрачен; геометрия восстановлена по тексту.
    cases:
      - {when: plan == rectangular, value: y * (a_1 * a_2 + (a_1 + a_2) * y * slope + 4 * (y * slope)^2 / 3)}
      - {when: plan == round, value: pi * y * (a_1^2 / 4 + a_1 * y * slope / 2 + (y * slope)^2 / 3)}

checks:
  uplift_stability:
    title: {en: Stability in uplift, ru: Устойчивость при вырывании}
    require: N_d <= N_d_ult
    cite: snip 6.16 (33)

warnings:
  sloping_cohesion:
    title: {en: Cohesion on sloping faces, ru: Сцепление по наклонным граням}
    when: pulled and c_0 > 0
    subject: c_0
    text:
      en: Formula (33) counts the cohesion on the whole sloping surface. Only its vertical part resists uplift, which is
        up to about 15 % less.
      ru: В формуле (33) сцепление учтено по всей наклонной поверхности. Вырыванию сопротивляется лишь его вертикальная
        составляющая, которая может быть примерно на 15 % меньше.
    cite: snip 6.16 (33)

manual:
  horizontal_force:
    title: {en: Horizontal force, ru: Горизонтальная сила}
    when: given(Q_h) and Q_h > 0
    text:
      en: The footing carries {Q_design} with the soil on its sides, and with cross-beams if need be.
      ru: Фундамент воспринимает силу {Q_design} с учётом работы грунта по боковой поверхности, при необходимости — с
        ригелями.
    cite: snip 6.18
