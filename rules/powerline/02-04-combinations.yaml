group: climate
title: {en: Climate and load combination, ru: Климатические условия и сочетание нагрузок}
include: [line, supports, modes]

inputs:
  wind_region:
    title: {en: Wind region, ru: Ветровой район}
    help: {en: From the map of SNiP II-A.11-62., ru: По карте СНиП II-А.11-62.}
    words: [I, II, III, IV, V, VI, VII]
    example: III
    cite: snip 2.10
  q_0_given:
    title: {en: "Wind pressure at 10 m, once in 5 years, if known", ru: Заданный скоростной напор на высоте 10 м}
    help:
      en: Replaces q_0, which comes from a recalled table. Allow for the least region that 2.14 sets.
      ru: Заменяет напор q_0 повторяемостью раз в 5 лет, взятый из таблицы, приведённой по памяти. Учтите наименьший
        район по п. 2.14.
    unit: kgf/m^2
    optional: true
    cite: snip 2.11
  site:
    title: {en: Site, ru: Условия местности}
    help:
      en: "Sheltered: buildings or forest at least 2/3 as tall as the support. Exposed: high banks, hills, passes, and
        within 3-5 km of a large lake. The default is unsafe for an exposed site."
      ru: "Защищённая: застройка или лес высотой не менее 2/3 высоты опоры. С усилением ветра: высокие берега,
        возвышенности, перевалы, полоса 3–5 км у больших озёр; для неё значение по умолчанию не идёт в запас."
    default: ordinary
    favourable: true
    cite: snip 2.14
    words:
      ordinary: {en: ordinary, ru: обычная}
      sheltered: {en: sheltered, ru: защищённая от ветра}
      exposed: {en: exposed, ru: с усилением ветра}
  windy: {title: {en: Wind acts in this combination, ru: Ветер в сочетании}, type: flag, default: true, cite: snip 2.3}
  iced: {title: {en: The wires carry ice, ru: Гололёд в сочетании}, type: flag, default: false, cite: snip 2.3}
  ice:
    title: {en: Observed thickness of the ice wall, ru: Толщина стенки гололёда по наблюдениям}
    symbol: b_obs
    help:
      en: Before rounding, for a return period of 5 years up to 35 kV, 10 years up to 330 kV and 15 years above.
      ru: До округления, при повторяемости раз в 5 лет до 35 кВ, в 10 лет до 330 кВ и в 15 лет выше 330 кВ.
    unit: mm
    range: ">= 0"
    optional: true
    cite: snip 2.8
  ice_melting:
    title: {en: Ice is melted without cutting supply, ru: Плавка гололёда без перерыва питания}
    type: flag
    default: false
    cite: snip 2.8

rules:
  psi:
    title: {en: Combination factor, ru: Коэффициент сочетаний}
    cite: snip 2.4
    first:
      - {when: mode != emergency, value: 1}
      - {when: anchor_class, value: 0.9}
      - {otherwise: true, value: 0.8}

scope:
  ice_in_erection:
    title: {en: Ice in erection, ru: Гололёд в монтажном режиме}
    when: mode == erection and iced
    refuse: iced
    because:
      en: "The chapter has no erection combination with ice: iced must be false."
      ru: "Монтажные сочетания с гололёдом главой не предусмотрены: iced должно быть false."
    cite: snip 2.13

results: [q_0, q_max, q_ref, C_ice, psi]
