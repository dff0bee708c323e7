group: strength
title: {en: Compressive strength, ru: Сопротивление сжатию}
include: [masonry]
defaults:
  cite: snip 3.11
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

functions:
  listed_strength(mortar):
    title: {en: Strength from the unit's table, ru: Сопротивление по таблице для данного камня}
    unit: MPa
    cite: manual 3.11
    basis: read
    first:
      - {when: strength_table == table_2, value: "brick_strength(unit_grade, mortar)"}
      - {when: strength_table == table_3, value: "vibrated_strength(unit_grade, mortar)"}
      - {when: strength_table == table_4, value: "block_strength(unit_grade, mortar)"}
      - {when: strength_table == table_5, value: "stone_strength(unit_grade, mortar)"}
      - {when: strength_table == table_6, value: "hollow_stone_strength(unit_grade, mortar)"}
      - {when: strength_table == table_7a, value: "soft_low_strength(unit_grade, mortar)"}
      - {when: strength_table == table_7b, value: "soft_high_strength(unit_grade, mortar)"}
      - {when: strength_table == table_8, value: "rubble_strength(unit_grade, mortar)"}

rules:
  strength_table:
    title: {en: Table that covers the unit, ru: Таблица сопротивлений для данного камня}
    value: unit_classes(unit).table
    cite: manual 3.11
    basis: read
  R_table:
    title: {en: Tabulated compressive strength, ru: Табличное сопротивление сжатию}
    unit: MPa
    when: not given(R)
    value: listed_strength(mortar_grade)
    cite: manual 3.11
    basis: read

  gamma_unit:
    title: {en: Factor for the material of the unit, ru: Коэффициент вида материала камня}
    value: unit_classes(unit).g
    cite: snip 3.11c
  gamma_area:  # the group small_area lowers it
    title: {en: Factor for a small section, ru: Коэффициент для малого сечения}
    value: 1
    cite: snip 3.11a
  gamma_age:
    title: {en: Factor for long hardening, ru: Коэффициент длительного твердения раствора}
    value: 1
    except:
      - {when: aged, value: 1.15}
    cite: manual 3.10
    basis: read
  gamma_binder:
    title: {en: Factor for the kind of mortar, ru: Коэффициент вида раствора}
    first:
      - {when: strength_table != table_2 or not (4 <= mortar_grade <= 50), value: 1}
      - {when: "mortar_type in [hard_cement, light, young_lime]", value: 0.85}
      - {when: mortar_type == plasticised_cement, value: 0.9}
      - {otherwise: true, value: 1}
    cite: snip table 2
  gamma_silicate:
    title: {en: Factor for hollow silicate stones, ru: Коэффициент для пустотелых силикатных камней}
    first:
      - {when: unit != silicate_stone or mortar_grade >= 25, value: 1}
      - {when: mortar_grade == 10, value: 0.9}
      - {when: mortar_grade == 4, value: 0.85}
      - {otherwise: true, value: 0.8}
    cite: snip table 2
  gamma_course:
    title: {en: Factor for tall blocks, ru: Коэффициент для высоких блоков}
    value: 1
    except:
      - {when: strength_table == table_4 and given(course_height) and course_height > 1000 mm, value: 1.1}
    cite: snip table 4
  gamma_voids:
    title: {en: Factor for horizontal voids, ru: Коэффициент для горизонтальных пустот}
    cases:
      - {when: horizontal_voids == none, value: 1}
      - {when: horizontal_voids == flat, value: 0.6}
      - {when: horizontal_voids == upright, value: 0.8}
    cite: manual 3.12
    basis: read
  gamma_c:
    title: {en: Factor for the working conditions, ru: Коэффициент условий работы кладки}
    when: not given(R)
    value: >-
      gamma_unit * gamma_area * gamma_age * gamma_binder * gamma_silicate * gamma_course * gamma_voids * gamma_other

  R:
    title: {en: Design compressive strength, ru: Расчётное сопротивление сжатию}
    unit: MPa
    value: gamma_c * R_table
    overridable: true
    help:
      en: A given value is final, and no factor is applied to it.
      ru: Заданное значение окончательно, коэффициенты к нему не применяются.

results: [R_table, gamma_c, R]
