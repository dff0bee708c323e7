kind: pierced_wall
title: {en: Strips between openings, ru: Полосы между проёмами}
defaults: {cite: manual 7.10}

inputs:
  strips:
    title: {en: Strips between the openings, ru: Вертикальные полосы между проёмами}
    include: [flexibility]
    fields:
      y:
        title: {en: Centroid to the edge, ru: Расстояние от центра тяжести до края}
        unit: m
        optional: true
        help: {en: To the edge whose stress is wanted., ru: "До края, напряжение на котором нужно найти."}
    rules:
      share:
        title: {en: Share of the wind, ru: Доля ветровой нагрузки}
        symbol: k_w
        value: 1 / (delta * total_stiffness)
        cite: manual 7.10 (89)
        basis: reconstructed
        note: {en: The formula is lost; restored from example 12., ru: Формула утрачена; восстановлена по примеру 12.}
      Q: {title: {en: Shear in the strip, ru: Поперечная сила в полосе}, unit: kN, value: share * member.Q}
      M: {title: {en: Moment in the strip, ru: Изгибающий момент в полосе}, unit: kN*m, value: share * member.M}
      sigma:
        title: {en: Edge stress from the wind, ru: Краевое напряжение от ветра}
        unit: MPa
        when: given(y)
        value: M * y / I
        cite: manual example 12
    results: [delta, share, Q, M, sigma]
  zones:
    title: {en: Zones of wind above the section, ru: Зоны ветровой нагрузки выше сечения}
    fields:
      p:
        title: {en: Wind per unit height, ru: Нагрузка на единицу высоты}
        unit: kN/m
        range: ">= 0"
        example: 4.5 kN/m
      a: {title: {en: Height of the zone, ru: Высота зоны}, unit: m, example: 5.6 m}
      z:
        title: {en: Level of its resultant above the section, ru: Плечо равнодействующей}
        unit: m
        range: ">= 0"
        example: 2.8 m

rules:
  total_stiffness:
    title: {en: Stiffness of all the strips, ru: Суммарная жёсткость полос}
    symbol: K_tot
    unit: m^2
    value: sum(1 / strip.delta for strip in strips)
    cite: manual 7.10 (89)
  Q:
    title: {en: Shear in the wall, ru: Поперечная сила в стене}
    unit: kN
    value: sum(zone.p * zone.a for zone in zones)
    cite: manual 7.9, example 12
  M:
    title: {en: Moment in the wall, ru: Изгибающий момент в стене}
    unit: kN*m
    value: sum(zone.p * zone.a * zone.z for zone in zones)
    cite: manual 7.9, example 12
  sigma_peak:
    title: {en: Greatest edge stress from the wind, ru: Наибольшее краевое напряжение от ветра}
    unit: MPa
    when: any(given(strip.y) for strip in strips)
    value: max(strip.sigma for strip in strips if given(strip.y))
    cite: manual example 12

warnings:
  tall_zone:
    when: any(zone.a > 10 m for zone in zones)
    subject: zones
    text:
      en: A zone of uniform wind should be at most 10 m high. Divide the taller ones.
      ru: Высота зоны с постоянной ветровой нагрузкой не должна превышать 10 м. Разбейте более высокие зоны.
    cite: manual example 12

manual:
  strips_checked:
    text:
      en: >-
        The lintels act as pinned struts. Check each strip under its forces as a `masonry.shear_wall` and a
        `masonry.column`.
      ru: >-
        Перемычки работают как шарнирные распорки. Проверьте каждую полосу на её усилия как `masonry.shear_wall`
        и `masonry.column`.
    cite: manual 7.9, 7.10
  openings_in_line:
    text:
      en: >-
        The openings stand one above another. Scattered openings need no division into strips when no lintel is
        shallower than 0.75 of its span and no section loses over 30 % of its area; the net sections are then checked.
      ru: >-
        Проёмы расположены друг над другом. Стену с отдельными проёмами можно считать сплошной и проверять по сечениям
        нетто, если высота перемычек не менее 0,75 пролёта, а в любом сечении остаётся 70 % площади.

results: [Q, M, sigma_peak]
needs: [total_stiffness, Q, M, sigma_peak]
