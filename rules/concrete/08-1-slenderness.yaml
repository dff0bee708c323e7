# Whatever includes this gives N, h, e_0, the radius of gyration i, the moments M_whole and M_long, and the stiffness D.
group: slenderness
title: {en: Accidental eccentricity and slenderness, ru: Случайный эксцентриситет и гибкость}
defaults:
  cite: sp63 8.1.15
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

inputs:
  l:
    title: {en: Length between restraints, ru: Длина между закреплениями}
    unit: mm
    example: 4200 mm
  l_0:
    title: {en: Effective length, ru: Расчётная длина}
    unit: mm
    optional: true
    example: 4200 mm
    help:
      en: Needed unless the moment already allows for deflection.
      ru: Не нужна, только если момент уже учитывает прогиб.
  statics:
    title: {en: Statics of the structure, ru: Статическая схема}
    default: indeterminate
    favourable: true
    help:
      en: In a determinate structure the accidental eccentricity is added, which is worse than the default.
      ru: В статически определимой конструкции случайный эксцентриситет прибавляется, что невыгоднее значения по
        умолчанию.
    cite: sp63 8.1.7
    words:
      indeterminate: {en: statically indeterminate, ru: статически неопределимая}
      determinate: {en: statically determinate, ru: статически определимая}
  analysis:
    title: {en: Analysis that gave the moment, ru: Способ определения момента}
    default: first_order
    cite: sp63 8.1.2
    words:
      first_order: {en: first order, ru: по недеформированной схеме}
      second_order: {en: second order, ru: по деформированной схеме}

rules:
  e_a:
    title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    unit: mm
    value: max(l / 600, h / 30, 10 mm)
    cite: sp63 8.1.7
  slenderness:
    title: {en: Slenderness, ru: Гибкость}
    symbol: lambda
    when: analysis == first_order or given(l_0)
    value: l_0 / i
    cite: sp63 8.1.2
  slender:
    title: {en: Deflection must be allowed for, ru: Нужен учёт прогиба}
    value: analysis == first_order and slenderness > 14
    cite: sp63 8.1.2
  phi_l:
    title: {en: Factor for long-term load, ru: Коэффициент влияния длительности нагрузки}
    when: slender
    value: clamp(1 + M_long / M_whole, 1, 2)
    basis: interpreted
    note:
      en: The code gives only the upper bound; the factor is also kept at 1 or more.
      ru: В нормах дана только верхняя граница; коэффициент также принят не менее 1.
  delta_e:
    title: {en: Relative eccentricity, ru: Относительный эксцентриситет}
    when: slender
    value: clamp(e_0 / h, 0.15, 1.5)
  k_b:
    title: {en: Factor on the stiffness of the concrete, ru: Коэффициент к жёсткости бетона}
    value: 0.15 / (phi_l * (0.3 + delta_e))
  k_s:
    title: {en: Factor on the stiffness of the bars, ru: Коэффициент к жёсткости арматуры}
    value: 0.7
  N_cr:
    title: {en: Critical force, ru: Условная критическая сила}
    unit: kN
    value: pi^2 * D / l_0^2
  stable:
    title: {en: The force is below the critical one, ru: Сила меньше критической}
    value: not slender or N < N_cr
  eta:
    title: {en: Factor for deflection, ru: Коэффициент влияния прогиба}
    when: stable
    cases:
      - {when: slender, value: 1 / (1 - N / N_cr)}
      - {otherwise: true, value: 1, cite: sp63 8.1.2}

checks:
  stability:
    title: {en: Stability, ru: Устойчивость}
    when: slender
    require: N < N_cr
  slenderness_limit:
    title: {en: Greatest slenderness of a column, ru: Предельная гибкость колонны}
    when: given(l_0)
    require: slenderness <= 120
    cite: sp63 10.2.2

manual:
  effective_length:
    when: given(l_0)
    text: {en: The effective length suits the end restraints., ru: Расчётная длина соответствует закреплению концов.}
    cite: sp63 8.1.17

results: [e_a, slenderness, phi_l, delta_e, N_cr, eta]
