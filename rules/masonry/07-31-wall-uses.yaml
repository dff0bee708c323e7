# Where each kind of wall may be used, and of what grades.
kind: wall

rules:
  is_lightweight:
    title: {en: The wall is of lightweight construction, ru: Стена облегчённой кладки}
    value: construction in [light_a, light_b, light_v, light_g]
    cite: manual 7.45
  storeys_by_unit:
    title: {en: Most storeys in cellular concrete, ru: Предельная этажность для ячеистого бетона}
    symbol: n_unit
    when: is_cellular and wall_role != non_bearing
    cite: manual 7.31
    cases:
      - {when: wall_role == bearing, value: 5}
      - {when: wall_role == self_bearing, value: 9}
  storeys_by_type:
    title: {en: Most storeys for this type of wall, ru: Предельная этажность для типа кладки}
    symbol: n_type
    when: construction in [light_b, light_g]
    cite: manual 7.46, 7.52
    cases:
      - {when: construction == light_b, value: 4, cite: manual 7.46}
      - {when: construction == light_g, value: 5, cite: manual 7.52}
  storeys_max:
    title: {en: Most storeys, ru: Предельная этажность}
    symbol: n_max
    when: applies(storeys_by_unit) or applies(storeys_by_type)
    cite: manual 7.31, 7.46, 7.52
    first:
      - {when: not applies(storeys_by_type), value: storeys_by_unit}
      - {when: not applies(storeys_by_unit), value: storeys_by_type}
      - {otherwise: true, value: "min(storeys_by_unit, storeys_by_type)"}
  mortar_grade_min:
    title: {en: Least mortar grade, ru: Наименьшая марка раствора}
    cite: manual 7.21, 7.48, 7.64
    first:
      - {when: "construction in [light_a, light_b]", value: 50, cite: manual 7.48}
      - {when: construction == panel, value: 50, cite: manual 7.64}
      - {when: given(storeys) and storeys >= 5, value: 50, cite: manual 7.21}
      - {otherwise: true, value: not_applicable}
  unit_grade_min:
    title: {en: Least unit grade, ru: Наименьшая марка камня}
    cite: manual 7.34, 7.52, 7.64
    first:
      - {when: construction == panel, value: 75, cite: manual 7.64}
      - {when: construction == light_g, value: 25, cite: manual 7.52}
      - {when: is_cellular, value: 25, cite: manual 7.34}
      - {otherwise: true, value: not_applicable}

checks:
  storey_limit:
    title: {en: Number of storeys, ru: Этажность}
    when: applies(storeys_max)
    condition: storeys <= storeys_max
    cite: manual 7.31, 7.46, 7.52
  wall_grades:
    title: {en: Grades of unit and mortar, ru: Марки камня и раствора}
    when: applies(mortar_grade_min) or applies(unit_grade_min)
    cite: manual 7.21, 7.34, 7.48, 7.52, 7.64
    first:
      - {when: not applies(unit_grade_min), condition: mortar_grade >= mortar_grade_min}
      - {when: not applies(mortar_grade_min), condition: unit_grade >= unit_grade_min}
      - {otherwise: true, condition: mortar_grade >= mortar_grade_min and unit_grade >= unit_grade_min}
  wall_exposure:
    title: {en: Humidity of the rooms, ru: Влажностный режим помещений}
    when: is_cellular or is_lightweight
    condition: exposure != wet
    cite: manual 7.35, 7.43
  wall_life:
    title: {en: Service life in cellular concrete, ru: Срок службы стен из ячеистого бетона}
    when: is_cellular
    condition: service_life <= 50 year
    cite: manual 7.34
  diaphragms:
    title: {en: Spacing of the diaphragms, ru: Шаг диафрагм}
    when: construction in [light_a, light_b]
    condition: diaphragm_spacing <= 1.2 m
    cite: manual 7.45, 7.46
