group: reinforced
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  R_sn:
    when: has_steel and steel_class != A_II
    cases:
      - {when: steel_class == Bp_I, value: 0.6 * bar_steel(steel_class).R_sn}
      - {otherwise: true, value: bar_steel(steel_class).R_sn}
    cite: sp15 6.24
  E_s:
    value: 200000 MPa
    cite: sp15 6.22
    basis: referenced
    note: {en: Checked against SP 63.13330.2018., ru: Сверено с СП 63.13330.2018.}
