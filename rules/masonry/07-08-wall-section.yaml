kind: shear_wall
title: {en: Section of the wall, ru: Сечение стены}
defaults: {cite: manual 7.11}

inputs:
  parts:
    title: {en: Rectangles of the plan, ru: Прямоугольники сечения}
    default: []
    help:
      en: In order along the wall. Without them, give A for any plan but a rectangle, and I for a flange.
      ru: По порядку вдоль стены. Без них для непрямоугольного сечения задайте A, а для проверки полки — I.
    fields:
      b: {title: {en: Size across the wall, ru: Размер поперёк стены}, unit: m, example: 0.38 m}
      t: {title: {en: Size along the wall, ru: Размер вдоль стены}, unit: m, example: 6 m}
      E_ratio: {title: {en: Its modulus over the web's, ru: Отношение модуля к модулю стенки}, default: 1}
    rules:
      b_red:
        title: {en: Reduced width, ru: Приведённая ширина}
        unit: m
        value: b * E_ratio
        cite: manual 7.11 (90)
        basis: reconstructed
        note: {en: The formula is lost; restored from its legend., ru: Формула утрачена; восстановлена по экспликации.}
      y_start:
        title: {en: Start of the part along the wall, ru: Координата начала участка}
        unit: m
        value: sum(part.t for i, part in parts if i < position)
      y_mid:
        title: {en: Centre of the part along the wall, ru: Координата центра участка}
        unit: m
        value: y_start + t / 2
      S_start:
        title: {en: First moment of the earlier parts, ru: Статический момент предыдущих участков}
        unit: m^3
        value: sum(part.b_red * part.t * (y_0 - part.y_mid) for i, part in parts if i < position)
        cite: manual 7.8 (88)
      shear_integral:
        title: {en: Integral of S²/b over the part, ru: Интеграл S²/b по участку}
        symbol: J_S
        unit: m^6
        value: integral((S_start + b_red * u * (y_0 - y_start - u / 2))^2 / b_red for u from 0 to t)
        cite: manual 7.8 (88)
        basis: reconstructed
        note: &lost
          en: The formula is lost; restored from its legend and example 11.
          ru: Формула утрачена; восстановлена по экспликации и примеру 11.

rules:
  A_parts:
    title: {en: Area of the parts, ru: Суммарная площадь участков}
    unit: m^2
    when: given(parts)
    value: sum(part.b_red * part.t for part in parts)
  y_0:
    title: {en: Centroid from the start of the plan, ru: Координата центра тяжести сечения}
    unit: m
    when: given(parts)
    value: sum(part.b_red * part.t * part.y_mid for part in parts) / A_parts
  I_parts:
    title: {en: Second moment of the parts, ru: Суммарный момент инерции участков}
    unit: m^4
    when: given(parts)
    value: sum(part.b_red * part.t * (part.t^2 / 12 + (part.y_mid - y_0)^2) for part in parts)
  A:
    title: {en: Area in plan, ru: Площадь сечения}
    unit: m^2
    overridable: true
    help: {en: With the flanges that are counted., ru: С учитываемыми полками.}
    first:
      - {when: given(parts), value: A_parts}
      - {when: shape == rectangle, value: h * l}
      - {otherwise: true, needs: A}
  I:
    title: {en: Second moment in plan, ru: Момент инерции сечения}
    unit: m^4
    when: given(parts) or given(A_f) or given(I)
    overridable: true
    cases:
      - {when: given(parts), value: I_parts}
      - {otherwise: true, needs: I}
  K_shear:
    title: {en: Shape factor for shear, ru: Коэффициент формы при сдвиге}
    when: given(parts)
    value: A_parts / I_parts^2 * sum(part.shear_integral for part in parts)
    cite: manual 7.8 (88)
    basis: reconstructed
    note: *lost

manual:
  flanges:
    when: given(parts) or given(A_f) or shape != rectangle
    text:
      en: >-
        Each flange is joined to the web by bond or by keys; flexible ties do not make a flange. Its outstand ends at
        the first opening, and is within six thicknesses and a third of the height of the wall.
      ru: >-
        Полками служат только перевязанные или соединённые шпонками стены, но не стены на гибких связях. Свес полки —
        не более трети высоты стены и шести толщин в каждую сторону, и не далее проёма.
    cite: manual 7.11, 7.12; snip 6.9
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

results: [A, y_0, I, K_shear]
