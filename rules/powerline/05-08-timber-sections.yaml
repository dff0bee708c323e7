kind: timber_member
defaults: {cite: snip 5.21}

rules:
  taper:
    title: {en: Taper of a log, ru: Сбег бревна}
    symbol: i_log
    unit: cm/m
    when: shape == log
    value: 0.8 cm/m
    cite: snip 5.8
  d_2:
    title: {en: Diameter at the butt, ru: Диаметр в комле}
    unit: cm
    when: shape == log
    value: d_1 + taper * l
    cite: snip 5.8
  d_x:
    title: {en: Diameter at the checked section, ru: Диаметр в расчётном сечении}
    unit: cm
    when: shape == log
    value: d_1 + taper * x
    cite: snip 5.8
  d_0:
    title: {en: Design diameter for the slenderness, ru: Расчётный диаметр для определения гибкости}
    unit: cm
    when: shape == log
    cite: snip 5.23
    basis: reconstructed
    note:
      en: The subscripts are damaged; the fixed end is given the greater weight.
      ru: Индексы повреждены; больший вес отнесён к заделанному концу.
    first:
      - {when: d_2 <= 1.3 * d_1, value: 0.5 * (d_1 + d_2), basis: read}
      - {when: ends == pinned, value: 0.2 * (2.8 * d_1 + 2.2 * d_2)}
      - {when: ends == fixed_butt, value: 0.33 * (d_1 + 2 * d_2)}
      - {otherwise: true, value: 0.25 * (3 * d_1 + d_2)}
  F_gross:
    title: {en: Gross area of the checked section, ru: Площадь расчётного сечения брутто}
    unit: cm^2
    cases:
      - {when: shape == log, value: pi * d_x^2 / 4}
      - {when: shape == sawn, value: b * h}
  F_lost:
    title: {en: Area cut away, ru: Площадь ослабления}
    unit: cm^2
    cite: snip 5.18
    first:
      - {when: given(F_cut), value: F_cut}
      - {when: notched, needs: F_cut}
      - {otherwise: true, value: 0}
  F:
    title: {en: Net area, ru: Площадь нетто}
    unit: cm^2
    cases:
      - {when: F_lost < F_gross, value: F_gross - F_lost}
      - otherwise: true
        refuse: F_cut
        because: {en: F_cut leaves nothing of the section., ru: Ослабление F_cut не меньше площади всего сечения.}
        basis: interpreted
        note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}
  W:
    title: {en: Section modulus, ru: Момент сопротивления}
    unit: cm^3
    first:
      - {when: F_lost > 0, value: W_net}
      - {when: shape == log, value: pi * d_x^3 / 32}
      - {otherwise: true, value: b * h^2 / 6}
  F_0:
    title: {en: Gross area for buckling, ru: Площадь брутто для расчёта на устойчивость}
    unit: cm^2
    cite: snip 5.23
    cases:
      - {when: shape == log, value: pi * d_0^2 / 4}
      - {when: shape == sawn, value: b * h}
  r:
    title: {en: Radius of gyration, ru: Радиус инерции}
    unit: cm
    cite: snip 5.23
    cases:
      - {when: shape == log, value: d_0 / 4}
      - {when: shape == sawn, value: "min(b, h) / sqrt(12)"}
  bending_item:
    title: {en: Item of table 19 for bending, ru: Позиция табл. 19 для изгиба}
    cite: snip table 19 item 1
    words:
      item_1a: {en: "1a, any section", ru: "1а, любое сечение"}
      item_1b: {en: "1b, both sides 14 cm or more", ru: "1б, обе стороны от 14 см"}
      item_1c: {en: "1c, a log with no notch", ru: "1в, бревно без врезок"}
    first:
      - {when: shape == log and not notched, value: item_1c}
      - {when: "shape == log and min(d_x, h) >= 14 cm", value: item_1b, cite: snip table 19 note 5}
      - {when: "shape == sawn and min(b, h) >= 14 cm", value: item_1b}
      - {otherwise: true, value: item_1a}
  R_b:
    title: {en: Design resistance in bending, ru: Расчётное сопротивление изгибу}
    unit: kgf/cm^2
    value: m_timber * pine_resistances(bending_item, regime)
    cite: snip 5.12, table 19 item 1
  R_t:
    title: {en: Design resistance in tension, ru: Расчётное сопротивление растяжению}
    unit: kgf/cm^2
    cite: snip 5.12, table 19 item 2
    cases:
      - {when: F_lost > 0, value: "m_timber * pine_resistances('item_2b', regime)"}
      - {otherwise: true, value: "m_timber * pine_resistances('item_2a', regime)"}
  R_c:
    title: {en: Design resistance in compression, ru: Расчётное сопротивление сжатию}
    unit: kgf/cm^2
    value: m_timber * pine_resistances('item_3', regime)
    cite: snip 5.12, table 19 item 3
  E:
    title: {en: Modulus of elasticity, ru: Модуль упругости}
    unit: kgf/cm^2
    cite: snip 5.14
    cases:
      - {when: treated, value: 100000 kgf/cm^2}
      - {otherwise: true, value: 85000 kgf/cm^2}

scope:
  deep_section:
    title: {en: Depth of the section, ru: Высота сечения}
    when: shape == sawn and given(h) and h > 50 cm
    refuse: h
    because:
      en: Table 19 covers sections up to 50 cm deep, and h is {h}.
      ru: Таблица 19 дана для сечений высотой до 50 см, а h равно {h}.
    cite: snip table 19 item 1
  section_off_member:
    title: {en: Place of the section, ru: Положение расчётного сечения}
    when: given(x) and given(l) and x > l
    refuse: x
    because:
      en: The checked section x lies beyond the end of the member.
      ru: Расчётное сечение x лежит за пределами элемента.
    cite: snip 5.8
    basis: interpreted
    note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}
