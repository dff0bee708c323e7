# Section 1, part 1, item 6: the load around the lining is p_0 + p_2 cos 2θ.
# v_w picks the formulas, but they take the table's v: only then is p_max equal to (p_r + p_w)(1 + 3 v_w).
# None of these values carries the factor n or the load factor.
kind: shaft
defaults: {cite: vnimi 1.1 item 6}

rules:
  mildly_uneven:
    title: {en: The load is only mildly uneven, ru: Неравномерность нагрузки невелика}
    value: v_w <= 0.33
  p_0:
    title: {en: Even part of the load, ru: Равномерная составляющая нагрузки}
    unit: tf/m^2
    when: rock_pressure or method == frozen
    cases:
      - {when: mildly_uneven, value: p_r + p_w, cite: "vnimi 1.1 item 6, (1.8)"}
      - {otherwise: true, value: p_2 + p_w, cite: "vnimi 1.1 item 6, (1.9)"}
  p_2:
    title: {en: Uneven part of the load, ru: Неравномерная составляющая нагрузки}
    unit: tf/m^2
    when: rock_pressure or method == frozen
    cases:
      - {when: mildly_uneven, value: 3 * v * p_r, cite: "vnimi 1.1 item 6, (1.8)"}
      - {otherwise: true, value: 0.5 * p_r * (1 + 3 * v), cite: "vnimi 1.1 item 6, (1.9)"}
  p_max:
    title: {en: Greatest load around the lining, ru: Наибольшая нагрузка по контуру крепи}
    unit: tf/m^2
    when: rock_pressure or method == frozen
    value: p_r * (1 + 3 * v) + p_w
    cite: vnimi 1.1 item 6, (1.8), (1.9)
  p_min:
    title: {en: Least load around the lining, ru: Наименьшая нагрузка по контуру крепи}
    unit: tf/m^2
    when: rock_pressure or method == frozen
    cases:
      - {when: mildly_uneven, value: p_r * (1 - 3 * v) + p_w, cite: "vnimi 1.1 item 6, (1.8)"}
      - {otherwise: true, value: p_w, cite: "vnimi 1.1 item 6, (1.9)"}
