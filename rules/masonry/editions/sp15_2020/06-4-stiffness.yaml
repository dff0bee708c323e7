group: stiffness
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  k:
    first:
      - {when: is_cellular, value: 2.2}
      - {when: void_ratio > 57, value: 2.3}
      - {otherwise: true, value: 2}
    cite: sp15 table 6.15

exceptions:
  - to: alpha
    name: large_ceramic_stiffness
    when: unit == large_ceramic_stone
    value: 0.7 * base
    cite: sp15 table 6.16 note 6
