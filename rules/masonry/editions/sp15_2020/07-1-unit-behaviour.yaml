group: unit_behaviour
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

exceptions:
  - {to: omega_counts, name: hollow_clay, when: is_hollow_clay and void_ratio > 25, value: false, cite: sp15 table 7.2}
