group: climate

rules:
  q_0:
    title:
      en: Wind pressure at 10 m, once in 5 years
      ru: Скоростной напор на высоте 10 м повторяемостью раз в 5 лет
    unit: kgf/m^2
    cite: snip 2.11, 2.14
    first:
      - {when: given(q_0_given), value: q_0_given}
      - {when: voltage > 330 kV, value: "max(wind_pressures(wind_region), wind_pressures('III'))"}
      - {when: voltage >= 110 kV, value: "max(wind_pressures(wind_region), wind_pressures('II'))"}
      - {otherwise: true, value: wind_pressures(wind_region)}
  k_period:
    title: {en: Factor for the return period, ru: Коэффициент повторяемости}
    cite: snip 2.10, 2.11
    cases:
      - {when: voltage <= 35 kV, value: 1, title: {en: Once in 5 years, ru: Раз в 5 лет}}
      - {when: 35 kV < voltage <= 330 kV, value: 1.14, title: {en: Once in 10 years, ru: Раз в 10 лет}}
      - {when: voltage > 330 kV, value: 1.23, title: {en: Once in 15 years, ru: Раз в 15 лет}}
  shelter_counts:
    title: {en: Shelter from the wind is allowed for, ru: Учитывается защита от ветра}
    value: site == sheltered and not special
    cite: snip 2.14
  k_site:
    title: {en: Factor for the site, ru: Коэффициент условий местности}
    cite: snip 2.14
    value: 1
    except:
      - {when: shelter_counts, value: 0.7}
      - {when: site == exposed, value: 1.4}
  q_max:
    title: {en: Greatest normative wind pressure, ru: Максимальный нормативный скоростной напор}
    unit: kgf/m^2
    value: q_0 * k_period * k_site
    cite: snip 2.10, 2.11, 2.14
  q_ref:
    title:
      en: Wind pressure of this combination, up to 15 m
      ru: Скоростной напор в данном сочетании на высоте до 15 м
    unit: kgf/m^2
    cite: snip 2.12
    first:
      - {when: not windy, value: 0, cite: snip 2.3}
      - {when: mode == erection, value: 6.25 kgf/m^2, cite: snip 2.13}
      - {when: not iced, value: q_bare, cite: snip 2.11}
      - {when: C_ice >= 15 mm, value: "max(0.25 * q_bare, 14 kgf/m^2)"}
      - {otherwise: true, value: 0.25 * q_bare}

warnings:
  recalled_pressure:
    title: {en: Unchecked wind pressure, ru: Несверенный скоростной напор}
    when: windy and mode != erection and not given(q_0_given)
    subject: q_0
    text:
      en: The pressure of the wind region is recalled from SNiP II-A.11-62, with no copy to check it against. q_0_given
        replaces it.
      ru: Скоростной напор ветрового района приведён по памяти из СНиП II-А.11-62 и с текстом не сверен. Его заменяет
        q_0_given.
    cite: snip 2.11
  below_least_region:
    title: {en: Least wind region, ru: Наименьший ветровой район}
    when: given(q_0_given) and ((voltage > 330 kV and q_0_given < wind_pressures('III')) or (voltage >= 110 kV and
      q_0_given < wind_pressures('II')))
    subject: q_0_given
    text:
      en: "q_0_given is below the recalled pressure of the least region allowed: II from 110 kV, III above 330 kV."
      ru: "Напор q_0_given ниже приведённого по памяти для наименьшего допустимого района: II от 110 кВ, III выше 330
        кВ."
    cite: snip 2.14
  recalled_growth:
    title: {en: Unchecked growth with height, ru: Несверенное возрастание напора}
    when: windy and growth_recalled
    subject: k_h
    text:
      en: The growth of wind pressure above 15 m is recalled from SNiP II-A.11-62, with no copy to check it against.
        k_h_given replaces it.
      ru: Возрастание напора выше 15 м приведено по памяти из СНиП II-А.11-62 и с текстом не сверено. Его заменяет
        k_h_given.
    cite: snip 2.11
  erection_growth:
    title: {en: Growth of the erection pressure, ru: Возрастание монтажного напора}
    when: windy and mode == erection and growth_recalled
    subject: q_ref
    text:
      en: The erection pressure of 6.25 kgf/m² comes with no height. It is taken to grow with height like any other,
        which is the safe side.
      ru: Для монтажного напора 6,25 кгс/м² высота не указана. В запас принято, что он возрастает по высоте, как и
        прочие.
    cite: snip 2.11, 2.13

manual:
  local_wind:
    title: {en: Local wind, ru: Местные данные о ветре}
    when: windy and mode != erection
    text:
      en: The wind region is corrected by the records of nearby lines and a survey of the route.
      ru: Ветровой район уточнён по опыту эксплуатации линий в районе трассы и по её обследованию.
    cite: snip 2.14
  local_ice:
    title: {en: Local ice, ru: Местные данные о гололёде}
    when: windy and iced
    text:
      en: Local records show no stronger wind with ice, and no larger deposits, than are taken here.
      ru: По местным наблюдениям ветер при гололёде и размеры отложений не превышают принятых.
    cite: snip 2.12
