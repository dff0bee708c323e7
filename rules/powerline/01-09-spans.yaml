kind: wire
title: {en: Spans, ru: Пролёты}
defaults: {cite: snip 1.9}

inputs:
  spans:
    title: {en: Adjoining spans, ru: Смежные пролёты}
    help:
      en: Leave out for a standard design, and give l_gab.
      ru: Для типовой опоры вместо пролётов задаётся l_gab.
    optional: true
    count: "1..2"
    fields:
      l: {title: {en: Span, ru: Длина пролёта}, unit: m, example: 240 m}
      dh:
        title: {en: Level of this attachment above the neighbour's, ru: Превышение точки подвеса над смежной}
        unit: m
        range: any
        default: 0
      T:
        title: {en: Normative tension in the span, ru: Нормативное тяжение в пролёте}
        help: {en: Needed where dh is not 0., ru: "Требуется, если dh не равно нулю."}
        unit: kgf
        optional: true
    rules:
      l_share:
        title: {en: Length of the span that hangs on this support, ru: "Часть пролёта, вес которой передаётся на опору"}
        unit: m
        cite: snip 1.9 (1)
        basis: reconstructed
        note:
          en: Restored from the legend and the statics of a parabola.
          ru: Восстановлено по экспликации и статике параболической нити.
        cases:
          - {when: dh == 0, value: l / 2}
          - {otherwise: true, value: l / 2 + T * dh / ((p_1 + p_2) * l)}

rules:
  l_standard:
    title: {en: Clearance span of a standard design, ru: Габаритный пролёт типовой опоры}
    unit: m
    when: not given(spans)
    cite: snip 2.7, 2.17
    first:
      - {when: not given(l_gab), needs: spans}
      - {when: "support_type in [intermediate, intermediate_angle]", value: l_gab}
      - otherwise: true
        refuse: l_gab
        because:
          en: "l_gab stands in for the real spans only on normal intermediate supports: give spans."
          ru: "Габаритный пролёт l_gab заменяет действительные только для массовых промежуточных опор: задайте spans."
  l_weight:
    title: {en: Weight span, ru: Весовой пролёт}
    unit: m
    first:
      - {when: given(spans), value: sum(span.l_share for span in spans), cite: snip 1.9 (1)}
      - {when: design_for == support, value: 1.25 * l_standard, cite: snip 2.7 (4)}
      - {otherwise: true, value: 0.75 * l_standard, cite: snip 2.7 (5)}
  l_wind:
    title: {en: Wind span, ru: Ветровой пролёт}
    unit: m
    cases:
      - {when: given(spans), value: sum(span.l for span in spans) / 2, cite: snip 1.9 (2)}
      - {otherwise: true, value: l_standard, cite: snip 2.17 (10)}
