# The cross-section to scale, symmetric about x = 0. Bars are spread evenly, since the inputs do not place them across.
group: drawing
title: {en: Drawing of the section, ru: Чертёж сечения}
defaults:
  cite: sp337 5.1.3
  basis: interpreted
  note: {en: Serves the drawing alone., ru: Служит только для чертежа.}

rules:
  zone_shown:
    title: {en: The compressed zone is known, ru: Сжатая зона известна}
    value: (has_block and x > 0) or (by_model and applies(kappa))
  zone_outlines:
    title: {en: Outlines of the compressed zone, ru: Контуры сжатой зоны}
    cases:
      - when: by_forces
        value: >-
          list(box(0 mm, band.b_1 + band.b_2, max(band.y_low, h - x), band.y_high) for band in bands if band.y_high > h
          - x)
      - otherwise: true
        value: join(compressed_outlines(not walled, model.total_plane), compressed_outlines(walled, model.plane))
  bar_points:
    title: {en: Centres of the bars, ru: Центры стержней}
    value: >-
      list(record(x = bar_spread(bar) * (2 * i + 1 - bar_number(bar)) / (2 * bar_number(bar)), y = bar.y_s)
      for bar in bars for i in range(bar_number(bar)))

functions:
  box(middle, width, low, high):
    title: {en: Corners of a rectangle, ru: Вершины прямоугольника}
    value:
      - {x: middle - width / 2, y: low}
      - {x: middle + width / 2, y: low}
      - {x: middle + width / 2, y: high}
      - {x: middle - width / 2, y: high}
  band_boxes(band, inner, low, high):
    title:
      en: Rectangles of the inner or the outer concrete of a layer
      ru: Прямоугольники внутреннего или наружного бетона слоя
    where:
      b_in: if walled then band.b_2 else band.b_1
      b_out: band.b_1 + band.b_2 - b_in
      width: if inner then b_in else if b_in > 0 then b_out / 2 else b_out
      middles: if inner or b_in == 0 then list(0 mm) else list(-(b_in + width) / 2, (b_in + width) / 2)
    value: list(box(middle, width, low, high) for middle in middles if width > 0 and high > low)
  outlines(inner, low, high):
    title: {en: Outlines of one concrete between two levels, ru: Контуры одного бетона между двумя уровнями}
    value: >-
      list(corners for band in bands for corners in band_boxes(band, inner, max(low, band.y_low),
      min(high, band.y_high)))
  compressed_outlines(inner, strains):
    title: {en: Outlines of the compressed part of one concrete, ru: Контуры сжатой части одного бетона}
    cases:
      - when: strains.kappa > 0
        value: outlines(inner, y_c - strains.eps_0 / strains.kappa, h)
      - when: strains.kappa < 0
        value: outlines(inner, 0 mm, y_c - strains.eps_0 / strains.kappa)
      - otherwise: true
        value: outlines(inner, 0 mm, if strains.eps_0 > 0 then h else 0 mm)
  bar_number(bar):
    title: {en: Number of bars drawn in a row, ru: Число стержней ряда на чертеже}
    value: if given(bar.d_s) then clamp(round(4 * bar.A_s / (pi * bar.d_s^2)), 1, 20) else 2
  bar_spread(bar):
    title: {en: Width over which a row is drawn, ru: Ширина ряда на чертеже}
    unit: mm
    value: min(band.b_1 + band.b_2 for band in bands if band.y_low <= bar.y_s <= band.y_high)

plots:
  cross_section:
    title: {en: Cross-section, ru: Поперечное сечение}
    x:
      title: {en: Width, ru: Ширина}
      unit: mm
    y:
      title: {en: Height, ru: Высота}
      unit: mm
    to_scale: true
    series:
      - title: {en: Precast concrete, ru: Сборный бетон}
        draw: area
        points: outlines(not walled, 0 mm, h)
      - title: {en: In-situ concrete, ru: Монолитный бетон}
        draw: area
        points: outlines(walled, 0 mm, h)
      - title: {en: Compressed zone, ru: Сжатая зона}
        draw: area
        when: zone_shown
        points: zone_outlines
      - title: {en: Bars, ru: Арматура}
        draw: points
        points: bar_points
      - title: {en: Axial force, ru: Продольная сила}
        draw: points
        when: has_axial_force
        points: list(record(x = 0 mm, y = y_load))
