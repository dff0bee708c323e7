# Section 5, item 13: the capacity diagram, in the greatest and the least load around the ring. No check uses it.
# Its side from point 2 to point 3 takes in loads that fail the check of tension, so the plot shades those that pass.
kind: block_ring
defaults: {cite: vnimi figure 5.6}

rules:
  P_1:
    title: {en: "Point 1 of the capacity diagram, an even load", ru: "Точка 1 паспорта, равномерная нагрузка"}
    unit: tf/m^2
    value: 0.8 * m * R_ud
  P_2_max:
    title: {en: "Point 2 of the capacity diagram, greatest load", ru: "Точка 2 паспорта, наибольшая нагрузка"}
    unit: tf/m^2
    value: R_ud * m * (0.245 + 0.22 * m - 0.26 * m^2) / (0.445 - 0.3 * m)
    cite: vnimi figure 5.6, (5.28), (5.29)
    basis: reconstructed
    note:
      en: The numerator is illegible, and is restored from (5.28) and (5.29).
      ru: Числитель не читается и восстановлен по формулам (5.28) и (5.29).
  P_2_min:
    title: {en: "Point 2 of the capacity diagram, least load", ru: "Точка 2 паспорта, наименьшая нагрузка"}
    unit: tf/m^2
    value: R_ud * m * (0.245 - 0.88 * m + 0.48 * m^2) / (0.445 - 0.3 * m)
  P_3:
    title: {en: "Point 3 of the capacity diagram, no even load", ru: "Точка 3 паспорта, без равномерной нагрузки"}
    unit: tf/m^2
    value: 1.75 * R_pd * m^2 / (0.6 + 0.3 * m)

functions:
  limit_point(ratio):
    title:
      en: Greatest load that passes, for a ratio of p_2 to p_0
      ru: Наибольшая допустимая нагрузка при данном отношении p_2 к p_0
    unit: {x: tf/m^2, y: tf/m^2}
    where:
      crushing: P_1 / (1 + ratio * (0.2 + 0.3 * m) / m)
      cracking: if ratio * p_0 < p_2_large then crushing else P_3 / (ratio - m / (0.6 + 0.3 * m))
      even: min(crushing, cracking)
    value: {x: even * (1 + ratio), y: even * (1 - ratio)}
    cite: vnimi (5.30), (5.37)
    basis: interpreted
    note: {en: The two checks are solved for p_0., ru: Оба условия прочности решены относительно p_0.}

plots:
  envelope:
    title: {en: Capacity envelope of the ring, ru: Паспорт несущей способности кольца}
    x: {title: {en: Greatest load, ru: Наибольшая нагрузка}, unit: tf/m^2}
    y: {title: {en: Least load, ru: Наименьшая нагрузка}, unit: tf/m^2}
    series:
      - title: {en: Loads that pass the checks, ru: Допустимые нагрузки}
        draw: area
        points: join([record(x = 0 tf/m^2, y = 0 tf/m^2)], list(limit_point(i / 200) for i in range(201)))
      - title: {en: The document's diagram, ru: Паспорт по документу}
        draw: line
        points: [{x: P_1, y: P_1}, {x: P_2_max, y: P_2_min}, {x: P_3, y: -P_3}]
      - title: {en: Load, ru: Нагрузка}
        draw: points
        points: [{x: p_0 + p_2, y: p_0 - p_2}]
