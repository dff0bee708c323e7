kind: material
defaults:
  cite: snip 3.22
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  moduli_wanted:
    title: {en: Design properties are asked for, ru: Нужны расчётные характеристики}
    value: given(unit_grade) or given(R) or given(sigma) or not (given(R_1) or given(mortar_age) or given(density_row))
  E_strength:
    title: {en: Modulus for forces in strength checks, ru: Модуль деформаций для расчёта по прочности}
    unit: MPa
    when: moduli_wanted
    value: 0.5 * E_init
  E_stiffness:
    title: {en: Modulus for deflections and frames, ru: Модуль деформаций для расчёта перемещений и рам}
    unit: MPa
    when: moduli_wanted
    value: 0.8 * E_init
  G:
    title: {en: Shear modulus, ru: Модуль сдвига}
    unit: MPa
    when: moduli_wanted
    value: 0.4 * E_init
    cite: snip 3.27
  stress_level:
    title: {en: Stress over the mean strength, ru: Отношение напряжения к временному сопротивлению}
    symbol: k_sigma
    when: given(sigma)
    cases:
      - {when: sigma <= R_u, value: sigma / R_u}
      - otherwise: true
        refuse: sigma
        because:
          en: "The stress, {sigma}, is above the mean strength, {R_u}."
          ru: "Напряжение {sigma} выше временного сопротивления {R_u}."
    cite: manual 3.19
    basis: read
  eps:
    title: {en: Short-term strain, ru: Относительная деформация при кратковременной нагрузке}
    symbol: epsilon
    when: given(sigma)
    value: -1.1 / alpha * ln(1 - stress_level / 1.1)
    cite: manual 3.19 (8)
    basis: read
  E_tan:
    title: {en: Tangent modulus, ru: Касательный модуль деформаций}
    unit: MPa
    when: given(sigma)
    value: E_init * (1 - stress_level / 1.1)
    cite: manual 3.23 (12)
    basis: read
  nu:
    title: {en: Creep factor, ru: Коэффициент ползучести}
    when: unit not in [natural_heavy_stone, natural_light_stone, soft_stone_low, soft_stone_high, rubble]
    value: unit_classes(unit).nu
    cite: manual 3.24; snip 3.23
  eps_long:
    title: {en: Strain with creep, ru: Относительная деформация с учётом ползучести}
    symbol: epsilon_long
    when: given(sigma) and stress_level <= 0.5
    value: nu * sigma / E_init
    cite: manual 3.20, 3.24; snip 3.23
