kind: beam
defaults: {cite: manual 5.24}

functions:
  zone_force(depth):
    title: {en: Force in the compressed masonry and concrete, ru: Усилие в сжатых кладке и бетоне}
    unit: kN
    value: R * masonry_area(depth) + R_b * concrete_area(depth)
    cite: manual 5.32, (65), (68)
  zone_for(force):
    title: {en: Depth of the zone that carries a force, ru: "Высота зоны, воспринимающей усилие"}
    unit: mm
    first:
      - {when: force <= 0, value: 0}
      - {when: force >= zone_force(h), value: h}
      - {otherwise: true, value: root(zone_force(depth) == force for depth from 0 mm to h)}
    cite: manual 5.32, (65), (68)

rules:
  has_steel: {title: {en: The masonry is reinforced, ru: Кладка армирована}, value: has_bars, cite: manual 5.1}
  jacketed: {title: {en: Masonry in a jacket, ru: Кладка в обойме}, value: false, cite: manual 5.1}
  mu:
    title: {en: "Steel ratio, %", ru: Процент армирования}
    when: has_bars
    value: mu_bars
    cite: manual 5.22 (36)
  A_b:
    title: {en: Area of the concrete, ru: Площадь бетона}
    unit: m^2
    when: with_inserts
    value: A_inserts
    cite: manual 5.30

  x_double:
    title: {en: Depth of the zone if the near steel counts, ru: Высота сжатой зоны с учётом сжатой арматуры}
    unit: mm
    cases:
      - {when: with_bars, value: (R_s * A_s - R_sc * A_s1) / (R * b), cite: manual 5.24 (44)}
      - {otherwise: true, value: zone_for(R_s * A_s - R_sc * A_s1), cite: manual 5.32 (65)}
  doubly_reinforced:
    title: {en: The near steel counts, ru: Сжатая арматура учитывается}
    first:
      - {when: A_s1 == 0, value: false, basis: read}
      - {when: with_bars, value: x_double >= 2 * a_bar1, cite: manual 5.24 (47)}
      - otherwise: true
        value: x_double > 0 and R * reduced_moment(x_double, 0 mm) / zone_force(x_double) >= a_bar1
        cite: manual 5.32 (66)
    basis: interpreted
    note:
      en: Where the compressed zone is too shallow for this condition, the near steel is left out.
      ru: Если сжатая зона для этого условия слишком мала, сжатая арматура не учитывается.
  x:
    title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
    unit: mm
    when: has_bars
    first:
      - {when: doubly_reinforced, value: x_double}
      - {when: with_bars, value: R_s * A_s / (1.25 * R * b), cite: manual 5.24 (46)}
      - {otherwise: true, value: zone_for(R_s * A_s), cite: manual 5.32 (68)}
  x_max:
    title: {en: Greatest depth of the compressed zone, ru: Наибольшая высота сжатой зоны}
    unit: mm
    value: 0.55 * h_0
    cite: manual 5.24 (47)
  x_used:
    title: {en: Depth of the zone that counts, ru: Учитываемая высота сжатой зоны}
    unit: mm
    value: min(x, x_max)
    basis: interpreted
    note: &over_reinforced
      en: An over-reinforced section takes the capacity at the limit of its compressed zone.
      ru: Для переармированного сечения принята несущая способность при предельной сжатой зоне.
  S_0:
    title: {en: First moment of the section about the far steel, ru: Статический момент сечения относительно арматуры}
    unit: m^3
    when: with_inserts
    value: -reduced_moment(h, h_0)
    cite: manual 5.31, 5.32
  S_c:
    title: {en: First moment of the compressed zone, ru: Статический момент сжатой зоны}
    unit: m^3
    when: with_inserts
    value: -reduced_moment(min(x, h_0), h_0)
    cite: manual 5.31, 5.32
  S_max:
    title: {en: Greatest first moment of the compressed zone, ru: Наибольший статический момент сжатой зоны}
    unit: m^3
    value: 0.8 * S_0
    cite: manual 5.32 (66)
  S_used:
    title: {en: First moment that counts, ru: Учитываемый статический момент}
    unit: m^3
    value: min(S_c, S_max)
    cite: manual 5.32
    basis: interpreted
    note: *over_reinforced
  z:
    title: {en: Lever arm, ru: Плечо внутренней пары сил}
    unit: mm
    when: has_bars
    value: h_0 - x / 2
    cite: manual 5.25, (49), 5.33, (70)

exceptions:
  - to: M_ult
    name: single_bars
    when: with_bars and not doubly_reinforced
    value: 1.25 * R * b * x_used * (h_0 - x_used / 2)
    cite: manual 5.24 (45)
  - to: M_ult
    name: double_bars
    when: with_bars and doubly_reinforced
    value: R * b * x_used * (h_0 - x_used / 2) + R_sc * A_s1 * (h_0 - a_bar1)
    cite: manual 5.24 (43)
  - to: M_ult
    name: single_complex
    when: with_inserts and not doubly_reinforced
    value: R * S_used
    cite: manual 5.32 (67)
  - to: M_ult
    name: double_complex
    when: with_inserts and doubly_reinforced
    value: R * S_used + R_sc * A_s1 * (h_0 - a_bar1)
    cite: manual 5.32 (64)
    basis: reconstructed
    note:
      en: The formula has R_s for steel that is compressed; R_sc is used.
      ru: В формуле для сжатой арматуры стоит R_s; принято R_sc.
  - {to: Q_ult, name: reinforced_shear, when: has_bars, value: R_tw * b * z, cite: "manual 5.25, (48), 5.33, (69)"}
  - {to: N_t_ult, name: steel_tie, when: has_bars, value: R_s * (A_s + A_s1), cite: manual 5.26 (50)}

checks:
  zone_depth:
    title: {en: Depth of the compressed zone, ru: Ограничение высоты сжатой зоны}
    when: has_bars and given(M)
    cases:
      - {when: with_bars, require: x <= x_max, cite: manual 5.24 (47)}
      - {otherwise: true, require: S_c < S_max, cite: manual 5.32 (66)}

manual:
  compression_bars:
    when: has_bars and given(M) and doubly_reinforced
    text:
      en: Counting compression steel in a beam is justified, as by a limited depth or a moment that reverses.
      ru: Учёт сжатой арматуры в балке обоснован, например ограниченной высотой или знакопеременным моментом.
    cite: manual 5.19
  stirrups:
    when: has_bars and given(Q) and Q > Q_ult
    text:
      en: The masonry cannot carry the shear, so stirrups or bent bars are designed as for reinforced concrete.
      ru: Кладка не воспринимает поперечную силу, поэтому хомуты или отгибы рассчитаны как для железобетона.
    cite: manual 5.25, 5.33
