# The stress in a fully restrained leaf. It is the last factor of all three fitted formulas.
group: restraint
title: {en: Restrained movement of the leaf, ru: Стеснённые деформации лицевого слоя}
include: [leaf]
defaults: {when: fitted, cite: monograph 9.11}

# The strength and stiffness of the masonry pack, with its rarer inputs fixed.
apply:
  masonry:
    title: {en: of the facing masonry, ru: для кладки лицевого слоя}
    group: masonry.stiffness
    with: {gamma_age: 1, gamma_binder: 1, gamma_course: 1, gamma_other: 1, gamma_light: 1, horizontal_voids: "'none'"}

inputs:
  dt:
    title: {en: Change of temperature, ru: Расчётный перепад температур}
    unit: degC
    range: any
    example: 50.7 degC
    help:
      en: >-
        How much warmer the leaf gets than it was when built; negative if it cools. Unless eps_sh is 0, try both summer
        and winter.
      ru: >-
        Расчётная температура слоя минус температура его возведения; нагрев положителен. Если eps_sh не равно 0,
        проверьте и лето, и зиму.
  eps_sh:
    title: {en: Moisture strain, ru: Влажностная деформация}
    range: any
    default: facing_units(unit).eps_sh
    help:
      en: Since laying; shrinkage is positive and swelling negative. For cellular concrete on ash, give 0.0006.
      ru: С момента возведения; усадка положительна, набухание отрицательно. Для ячеистого бетона на золе задайте 0,0006.
    cite: monograph 9.5.2
    basis: referenced
    note: {en: "From SP 15.13330.2020, 6.30.", ru: По п. 6.30 СП 15.13330.2020.}
  E_0_given:
    title: {en: Given initial modulus, ru: Заданный модуль упругости}
    unit: MPa
    optional: true
    help: {en: Replaces the one that follows from the grades., ru: "Заменяет значение, получаемое по маркам."}
  eta_given:
    title: {en: Given creep factor, ru: Заданный коэффициент ползучести}
    optional: true
    help: {en: Required for natural stone., ru: Обязателен для природного камня.}

rules:
  by_grades:
    title: {en: The modulus follows from the grades, ru: Модуль упругости определяется по маркам}
    when: true
    value: fitted and not given(E_0_given)
    cite: monograph 9.11
  R:
    title: {en: Design compressive strength, ru: Расчётное сопротивление сжатию}
    unit: MPa
    when: by_grades
    cite: monograph 9.11
    cases:
      - when: mortar_grade >= 4
        value: masonry.gamma_unit * masonry.gamma_silicate * masonry.R_table
        basis: interpreted
        note:
          en: R only sets a stiffness here, so it takes no other factor; a lower R would lower the force.
          ru: Здесь R задаёт только жёсткость, поэтому прочие коэффициенты не учтены; меньшее R занизило бы усилие.
      - otherwise: true
        refuse: mortar_grade
        because:
          en: >-
            Mortar {mortar_grade} is fresh or thawing, and its low stiffness would understate the force. Give the final
            grade.
          ru: >-
            Марка {mortar_grade} относится к свежей или оттаивающей кладке и занизила бы усилие. Задайте проектную
            марку.
        basis: interpreted
        note: {en: The chapter treats only hardened masonry., ru: В главе рассмотрена только затвердевшая кладка.}
  R_u:
    title: {en: Mean compressive strength, ru: Временное сопротивление сжатию}
    unit: MPa
    when: by_grades
    value: masonry.k * R
    cite: monograph 9.11; snip (3)
  alpha:
    title: {en: Elastic characteristic, ru: Упругая характеристика кладки}
    when: by_grades and applies(R)
    value: masonry.elastic_characteristic(masonry.unit_classes(unit).alpha_row, mortar_grade)
    cite: monograph 9.11
  E_0:
    title: {en: Initial modulus of elasticity, ru: Модуль упругости кладки}
    unit: MPa
    cite: monograph 9.11
    cases:
      - {when: by_grades, value: alpha * R_u, cite: monograph 9.11 (6.2.13)}
      - {otherwise: true, value: E_0_given}
  eta:
    title: {en: Creep factor, ru: Коэффициент ползучести}
    cite: monograph 9.5.4
    first:
      - {when: given(eta_given), value: eta_given}
      - {when: "unit in [natural_heavy_stone, natural_light_stone]", needs: eta_given}
      - {otherwise: true, value: masonry.unit_classes(unit).nu}
  E_k:
    title: {en: Long-term modulus, ru: Модуль деформаций кладки}
    unit: MPa
    value: E_0 / eta
    cite: monograph 9.5.4 (9.5.7)
    basis: reconstructed
    note: {en: The formula is damaged; restored from the example., ru: Формула повреждена; восстановлена по примеру.}
  alpha_t:
    title: {en: Thermal expansion, ru: Коэффициент линейного расширения}
    unit: 1/degC
    value: facing_units(unit).alpha_t
    cite: monograph 9.5.4
  T_sh:
    title: {en: Cooling equal to the shrinkage, ru: "Температура, эквивалентная усадке"}
    unit: degC
    value: eps_sh / alpha_t
    cite: monograph 9.5.2
  dt_d:
    title: {en: Design change of temperature, ru: Перепад температур с учётом усадки}
    unit: degC
    value: max(abs(dt), abs(dt - T_sh))
    cite: monograph 9.5.2
    basis: interpreted
    note:
      en: Shrinkage acts as cooling, and the worse of with and without it counts. Either sign can give tension.
      ru: Усадка действует как охлаждение; принят худший вариант, с ней или без неё. Растяжение возможно при любом знаке.
  sigma_0:
    title: {en: Stress under full restraint, ru: Напряжение при полном стеснении}
    unit: MPa
    value: E_k * alpha_t * dt_d
    cite: monograph 9.5.4, 9.5.5

results: [R, R_u, alpha, E_0, eta, E_k, alpha_t, T_sh, dt_d, sigma_0, m_1]
