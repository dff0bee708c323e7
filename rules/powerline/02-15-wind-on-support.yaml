kind: support
title: {en: Wind on the support, ru: Ветровая нагрузка на опору}
defaults: {when: given(zones), cite: snip 2.10 (7)}

inputs:
  zones:
    title: {en: "Zones of the support, by height", ru: Участки опоры по высоте}
    help: {en: Leave out if the wind load is not wanted., ru: "Не задаются, если ветровая нагрузка не требуется."}
    optional: true
    fields:
      z:
        title: {en: Height of the zone's centre above the ground, ru: Высота центра участка}
        unit: m
        example: 7 m
        cite: snip 2.16
      S: {title: {en: Projected area, ru: Площадь проекции}, unit: m^2, example: 12 m^2}
      C_x:
        title: {en: Drag factor, ru: Коэффициент лобового сопротивления}
        example: 2.4
        cite: snip 2.10; loads table 11
      k_h_given:
        title: {en: "Height factor, if known", ru: Заданный коэффициент высоты}
        optional: true
        cite: snip 2.11
    rules:
      k_h:
        title: {en: Growth of the pressure with height, ru: Коэффициент возрастания напора по высоте}
        cite: snip 2.11, 2.16
        cases:
          - {when: given(k_h_given), value: k_h_given}
          - {otherwise: true, value: wind_growth(z)}
      q:
        title: {en: Wind pressure on the zone, ru: Скоростной напор на участке}
        unit: kgf/m^2
        value: q_ref * k_h
        cite: snip 2.11
      W_0:
        title: {en: "Wind on the zone, without gusts", ru: Ветровая нагрузка на участок без учёта порывов}
        unit: kgf
        value: C_x * q * S
      m_gust:
        title: {en: Pulsation factor, ru: Коэффициент пульсации}
        when: gusts_count
        cite: snip 2.15 table 3
        cases:
          - {when: z <= 200 m, value: pulsation(z)}
          - {when: 200 m < z <= 300 m, value: 0.18}
          - when: z > 300 m
            refuse: zones
            because:
              en: Table 3 ends at 300 m, and one of the zones is at {z}.
              ru: Таблица 3 ограничена высотой 300 м, а один из участков zones расположен на высоте {z}.
      k_gust:
        title: {en: Gust factor, ru: Коэффициент динамического воздействия порывов}
        symbol: beta
        cases:
          - {when: gusts_count, value: 1 + a_gust * xi * m_gust, cite: snip 2.15 (8)}
          - {otherwise: true, value: 1, cite: snip 2.10}
      W:
        title: {en: Normative wind on the zone, ru: Нормативная ветровая нагрузка на участок}
        unit: kgf
        cases:
          - {when: windy, value: W_0 * k_gust}
          - {otherwise: true, value: 0}

rules:
  q_bare:
    title: {en: Wind pressure without ice, ru: Скоростной напор без гололёда}
    unit: kgf/m^2
    when: true
    value: q_max
    cite: snip 2.10
  growth_recalled:
    title: {en: The recalled growth with height is used, ru: "Использовано возрастание напора, приведённое по памяти"}
    when: true
    value: given(zones) and any(zone.z > 15 m and not given(zone.k_h_given) for zone in zones)
    cite: snip 2.11
  W_static:
    title:
      en: Normative wind without gusts, for the deformation of the base
      ru: Нормативная ветровая нагрузка без порывов, для расчёта основания по деформациям
    unit: kgf
    value: sum(zone.W_0 for zone in zones)
    cite: snip 2.10, 6.8
  M_static:
    title: {en: Its moment at the ground, ru: Момент нормативной ветровой нагрузки без порывов}
    unit: kgf*m
    value: sum(zone.W_0 * zone.z for zone in zones)
    cite: snip 2.10, 6.8
  gusts_count:
    title: {en: Gusts are allowed for, ru: Учитываются порывы ветра}
    cite: snip 2.10
    first:
      - {when: material == timber, value: false}
      - {when: material == concrete and not guyed, value: M_static > 0.2 * (M_static + M_wires_n)}
      - {otherwise: true, value: true}
  a_gust:
    title: {en: Factor a of the gust formula, ru: Коэффициент a при учёте порывов}
    symbol: a
    cite: snip 2.15 (8)
    when: true
    cases:
      - {when: special and H > 40 m, value: 1}
      - {otherwise: true, value: 0.7}
  q_z:
    title: {en: "Wind pressure, by zone", ru: Скоростной напор по участкам}
    unit: kgf/m^2
    value: list(zone.q for zone in zones)
    cite: snip 2.11
  beta:
    title: {en: "Gust factor, by zone", ru: Коэффициент воздействия порывов по участкам}
    value: list(zone.k_gust for zone in zones)
    cite: snip 2.15
  W_z:
    title: {en: "Normative wind, by zone", ru: Нормативная ветровая нагрузка по участкам}
    unit: kgf
    value: list(zone.W for zone in zones)
  W_n:
    title: {en: Normative wind on the support, ru: Нормативная ветровая нагрузка на опору}
    unit: kgf
    value: sum(zone.W for zone in zones)
  M_n:
    title: {en: Normative moment of the wind at the ground, ru: Нормативный момент от ветра на уровне земли}
    unit: kgf*m
    value: sum(zone.W * zone.z for zone in zones)
