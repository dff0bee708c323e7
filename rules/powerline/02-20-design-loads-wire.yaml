kind: wire
defaults: {cite: snip 2.20 table 5}

rules:
  n_weight:
    title: {en: Load factor for self-weight, ru: Коэффициент перегрузки для собственного веса}
    first:
      - {when: mode == erection, value: 1.1, cite: snip 2.21}
      - {when: design_for == anchor_bolts, value: 0.9}
      - {otherwise: true, value: 1.1}
  n_ice:
    title: {en: Load factor for ice, ru: Коэффициент перегрузки для веса гололёда}
    value: 2.0
  n_wind:
    title: {en: Load factor for wind on the wire, ru: Коэффициент перегрузки для ветра на провод}
    first:
      - {when: mode == erection, value: 1.1, cite: snip 2.21}
      - {when: iced, value: 1.4}
      - {otherwise: true, value: 1.2}
  n_tension:
    title: {en: Load factor for tension, ru: Коэффициент перегрузки для тяжения}
    first:
      - {when: mode == erection, value: 1.1, cite: snip 2.21}
      - {when: mode == emergency and not anchor_class, value: 1.3}
      - {when: iced and C_ice > 10 mm, value: 1.4}
      - {otherwise: true, value: 1.3}
  G_d:
    title: {en: Design vertical load, ru: Расчётная вертикальная нагрузка}
    unit: kgf
    cite: snip 2.4, 2.20
    cases:
      - {when: iced, value: n_weight * G_1n + n_ice * psi * G_2n}
      - {otherwise: true, value: n_weight * G_1n}
  W_d:
    title: {en: Design wind on the wire, ru: Расчётная ветровая нагрузка на провод}
    unit: kgf
    value: n_wind * psi * W_n
    cite: snip 2.4, 2.20
  T_d:
    title: {en: Design pull on the support, ru: Расчётная нагрузка от тяжения}
    unit: kgf
    when: given(T_n)
    value: n_tension * psi * T_n
    cite: snip 2.4, 2.20
