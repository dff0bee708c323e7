group: service
defaults: {cite: sp337 5.2.9}

apply:
  whole_load:
    title: {en: under the whole load, ru: при полной нагрузке}
    group: crack_stress
    with: {M_state: M_ser, N_state: N_ser}
  long_load:
    title: {en: under the long-term load, ru: при длительной нагрузке}
    group: crack_stress
    with: {M_state: M_ser_long, N_state: N_ser_long}

rules:
  crack_rows:
    title: {en: Bars that set the spacing of the cracks, ru: "Арматура, определяющая расстояние между трещинами"}
    unit: {A_s: mm^2, y_s: mm, d_s: mm}
    value: >-
      list(record(A_s = bar.A_s, y_s = bar.y_s, d_s = bar.d_s) for bar in bars if bar.group == tension
      and (bar.part == precast or cracking != stage_1))
    cite: sp337 5.2.9, 5.2.11
  y_crack:
    title: {en: Depth in tension before cracking, ru: Высота растянутой зоны до образования трещин}
    unit: mm
    value: if cracking == stage_1 then unit.y_w else y_w
    cite: sp337 5.2.9, 5.2.11
  h_crack:
    title: {en: Depth of the section that cracks, ru: "Высота сечения, в котором образуются трещины"}
    unit: mm
    value: if cracking == stage_1 then h_p else h
    cite: sp337 5.2.9, 5.2.11
  sigma_s_total:
    title: {en: Stress in the bars under the whole load, ru: Напряжение в арматуре от полной нагрузки}
    unit: MPa
    when: cracked
    value: whole_load.sigma_crack
    cite: sp337 5.2.10, (5.83)
  sigma_s_long:
    title: {en: Stress in the bars under the long-term load, ru: Напряжение в арматуре от длительной нагрузки}
    unit: MPa
    when: cracked
    value: long_load.sigma_crack
    cite: sp337 5.2.10, (5.83)
  psi_s_total:
    title:
      en: Factor for uneven strain under the whole load
      ru: Коэффициент неравномерности деформаций при полной нагрузке
    when: cracked
    value: whole_load.psi_s
  psi_s_long:
    title:
      en: Factor for uneven strain under the long-term load
      ru: Коэффициент неравномерности деформаций при длительной нагрузке
    when: cracked
    value: long_load.psi_s
  a_crc_long:
    title: {en: Prolonged crack width, ru: Ширина продолжительного раскрытия трещин}
    unit: mm
    when: cracked
    value: phi_1 * long_load.w_crack
    cite: sp337 5.2.9; sp63 8.2.7
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  a_crc_short:
    title: {en: Brief crack width, ru: Ширина непродолжительного раскрытия трещин}
    unit: mm
    when: cracked
    value: brief_width(whole_load.w_crack, long_load.w_crack)
  widths_limited:
    title: {en: The widths of the cracks are limited, ru: Ширина трещин ограничивается}
    value: cracked and crack_requirement != no_cracks

functions:
  area_below(level):
    title: {en: "Area of the concrete that cracks, below a level", ru: Площадь бетона ниже заданного уровня}
    unit: mm^2
    value: >-
      sum((band.b_1 + (if cracking == stage_1 then 0 else band.b_2)) * max(0, min(level, band.y_high) - band.y_low)
      for band in bands)
    cite: sp337 5.2.9, 5.2.11

checks:
  crack_width_long:
    title: {en: Prolonged crack width, ru: Продолжительное раскрытие трещин}
    when: widths_limited
    require: a_crc_long <= a_crc_ult_long
    cite: sp337 5.2.9; sp63 8.2.6
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  crack_width_short:
    title: {en: Brief crack width, ru: Непродолжительное раскрытие трещин}
    when: widths_limited
    require: a_crc_short <= a_crc_ult_short
    cite: sp337 5.2.9; sp63 8.2.6
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  service_stress:
    title: {en: Stress in the bars in service, ru: Напряжение в арматуре при эксплуатации}
    when: cracked
    require: max(0, sigma_s_total, sigma_s_long) <= sigma_s_limit
    cite: sp337 5.2.10; sp63 8.2.16
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

scope:
  top_bars_govern:
    when: cracked and (whole_load.top_stretched or long_load.top_stretched)
    refuse: bars
    because:
      en: In service the top bars are stretched more than the bottom ones. Enter the member the other way up.
      ru: При эксплуатации верхняя арматура растянута сильнее нижней. Задайте сечение перевёрнутым.
    checks: [crack_width_long, crack_width_short, service_stress]
    basis: interpreted
    note:
      en: The formulas give the crack at the bottom bars only.
      ru: Формулы дают ширину трещины только у нижней арматуры.

results: [sigma_s_total, sigma_s_long, sigma_s_limit, psi_s_total, psi_s_long, l_crc, a_crc_long, a_crc_short]
