kind: support
defaults: {cite: "snip 2.4, 2.20"}

rules:
  n_wind:
    title: {en: Load factor for wind on the support, ru: Коэффициент перегрузки для ветра на опору}
    cite: snip 2.20 table 5
    first:
      - {when: mode == erection, value: 1.1, cite: snip 2.21}
      - {when: iced, value: 1.0, note: {en: The copy has 10 for 1.0., ru: "В копии вместо 1,0 стоит 10."}}
      - {otherwise: true, value: 1.2}
  W_d:
    title: {en: Design wind on the support, ru: Расчётная ветровая нагрузка на опору}
    unit: kgf
    when: given(zones)
    value: n_wind * psi * W_n
  M_d:
    title: {en: Design moment of the wind at the ground, ru: Расчётный момент от ветра на уровне земли}
    unit: kgf*m
    when: given(zones)
    value: n_wind * psi * M_n
