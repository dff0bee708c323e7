kind: bearing
defaults:
  cite: sp15 7.14
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  seat_length:
    title: {en: Depth of a beam's seat on the masonry itself, ru: Глубина опирания балки непосредственно на кладку}
    unit: mm
    when: scheme == beam_row
    value: l_c
