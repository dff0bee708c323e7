group: section
defaults: {cite: sp337 5.1.4}

rules:
  bands:
    title: {en: Layers and their levels, ru: Слои и их отметки}
    unit: {y_low: mm, y_high: mm, b_1: mm, b_2: mm}
    where:
      depths: running_sum(layer.t for layer in stack)
    value: >-
      list(record(y_low = h - depths[i], y_high = h - depths[i] + layer.t, b_1 = layer.b_1, b_2 = layer.b_2) for i,
      layer in stack if layer.t > 1e-9 * h)
  parts_1:
    title: {en: Precast rectangles, ru: Прямоугольники сборного бетона}
    unit: {b: mm, t: mm, y: mm}
    value: list(rectangle(band, band.b_1) for band in bands if band.b_1 > 0)
  parts_2:
    title: {en: In-situ rectangles, ru: Прямоугольники монолитного бетона}
    unit: {b: mm, t: mm, y: mm}
    value: list(rectangle(band, band.b_2) for band in bands if band.b_2 > 0)
  A_b1:
    title: {en: Area of the precast concrete, ru: Площадь сборного бетона}
    unit: mm^2
    value: sum(part.b * part.t for part in parts_1)
  y_b1:
    title: {en: Height of the centroid of the precast concrete, ru: Высота центра тяжести сборного бетона}
    unit: mm
    value: sum(part.b * part.t * part.y for part in parts_1) / A_b1
  I_b1:
    title: {en: Second moment of the precast concrete, ru: Собственный момент инерции сборного бетона}
    unit: mm^4
    value: sum(part.b * part.t * (part.t^2 / 12 + (part.y - y_b1)^2) for part in parts_1)
  A_2:
    title: {en: Area of the in-situ concrete, ru: Площадь монолитного бетона}
    unit: mm^2
    value: sum(part.b * part.t for part in parts_2)
  y_2:
    title: {en: Height of the centroid of the in-situ concrete, ru: Высота центра тяжести монолитного бетона}
    unit: mm
    value: sum(part.b * part.t * part.y for part in parts_2) / A_2
  I_2:
    title: {en: Second moment of the in-situ concrete, ru: Собственный момент инерции монолитного бетона}
    unit: mm^4
    value: sum(part.b * part.t * (part.t^2 / 12 + (part.y - y_2)^2) for part in parts_2)
  y_c:
    title: {en: Height of the centroid of the outline, ru: Высота центра тяжести контура сечения}
    unit: mm
    value: (A_b1 * y_b1 + A_2 * y_2) / (A_b1 + A_2)
  h_p:
    title: {en: Height of the top of the precast unit, ru: Высота верха сборного элемента}
    unit: mm
    value: max(band.y_high for band in bands if band.b_1 > 0)
  y_soffit:
    title: {en: Height of the underside of the precast unit, ru: Высота низа сборного элемента}
    unit: mm
    value: min(band.y_low for band in bands if band.b_1 > 0)
  Delta:
    title: {en: In-situ concrete above the unit, ru: Толщина монолитного бетона над сборным элементом}
    unit: mm
    value: h - h_p
    cite: sp337 5.2.11, 6.5
  precast_soffit:
    title: {en: The bottom face has precast concrete, ru: У нижней грани есть сборный бетон}
    value: last(bands).b_1 > 0

functions:
  rectangle(band, width):
    title: {en: One concrete of a layer, ru: Один бетон в пределах слоя}
    unit: {b: mm, t: mm, y: mm}
    value: record(b = width, t = band.y_high - band.y_low, y = (band.y_low + band.y_high) / 2)

results: [y_c]
