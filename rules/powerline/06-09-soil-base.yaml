group: soil_base
title: {en: Deformation of a base in compression, ru: Деформации сжатого основания}
defaults: {when: pressed_down, cite: snip 6.10}

inputs:
  base:
    title: {en: Base of the support, ru: База опоры}
    symbol: B_0
    help:
      en: Between its footings along the horizontal load; if guyed, from the compressed footing to the anchor.
      ru: Между фундаментами в направлении горизонтальной нагрузки; при оттяжках — от сжатого фундамента до анкера.
    unit: m
    example: 5.2 m
  p_mean:
    title: {en: Mean pressure under the foundation, ru: Среднее давление по подошве}
    help: {en: "From normative loads, without gusts.", ru: От нормативных нагрузок без учёта порывов ветра.}
    unit: kgf/cm^2
    range: ">= 0"
    example: 0.9 kgf/cm^2
    cite: snip 6.8, 6.9
  R_n:
    title: {en: Normative pressure on the soil, ru: Нормативное давление на основание}
    help: {en: By the soil chapter., ru: По главе СНиП на основания.}
    unit: kgf/cm^2
    example: 2 kgf/cm^2
    cite: snip 6.9
  s_diff:
    title: {en: Settlement relative to the other blocks, ru: Разность осадок}
    unit: cm
    range: ">= 0"
    example: 0.8 cm
  s_mean: {title: {en: Mean settlement, ru: Средняя осадка}, unit: cm, range: ">= 0", optional: true}
  tilt: {title: {en: Tilt, ru: Крен}, symbol: i_t, range: ">= 0", example: 0.002, cite: snip 6.11}

rules:
  s_limit:
    title: {en: Allowed difference of settlements, ru: Предельная разность осадок}
    unit: cm
    value: base * base_deformations(support_type).settlement
  tilt_limit:
    title: {en: Allowed tilt, ru: Предельный крен}
    symbol: i_t_max
    value: base_deformations(support_type).tilt
    cite: snip 6.11

checks:
  base_pressure:
    title: {en: Pressure on the base, ru: Давление на основание}
    require: p_mean <= R_n
    cite: snip 6.9
  settlement:
    title: {en: Difference of settlements, ru: Разность осадок}
    require: s_diff <= s_limit
  mean_settlement:
    title: {en: Mean settlement, ru: Средняя осадка}
    when: pressed_down and special
    require: s_mean <= 20 cm
  tilting: {title: {en: Tilt, ru: Крен}, require: tilt <= tilt_limit, cite: snip 6.11}

warnings:
  doubtful_settlement:
    title: {en: Doubtful limit of settlement, ru: Сомнительная предельная осадка}
    when: pressed_down and given(s_diff) and s_diff > 0
    subject: s_limit
    text:
      en: The settlement limits are damaged. The copy's 0.0035, 0.0025 and 0.0025 are taken as 0.003b, 0.0025b and
        0.002b, like the limits of tilt.
      ru: Предельные осадки повреждены. Числа копии 0,0035, 0,0025 и 0,0025 прочитаны как 0,003b, 0,0025b и 0,002b, по
        аналогии с предельными кренами.

manual:
  hinged_posts:
    title: {en: Hinged posts, ru: Шарнирные стойки}
    when: pressed_down
    text:
      en: Under the hinged post of a guyed support, the base and the concrete take the eccentricity from the post's
        rotation at design load.
      ru: Под шарнирной стойкой опоры на оттяжках основание и конструкция рассчитаны с эксцентриситетом от поворота
        стойки при расчётных нагрузках.
    cite: snip 6.12, 7.8
  bearing_capacity:
    title: {en: Bearing capacity, ru: Несущая способность основания}
    when: pressed_down
    text:
      en: The bearing capacity of the base is checked where the soil chapter asks for it.
      ru: Несущая способность основания проверена в случаях, предусмотренных главой СНиП на основания.
    cite: snip 6.13

results: [s_limit, tilt_limit]
