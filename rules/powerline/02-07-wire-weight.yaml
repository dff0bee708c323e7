kind: wire

rules:
  G_1n:
    title: {en: Normative weight of the wire, ru: Нормативная нагрузка от веса провода}
    unit: kgf
    value: p_1 * l_weight
    cite: snip 2.7 (3)
  gamma_ice:
    title: {en: Unit weight of ice, ru: Объёмный вес гололёда}
    unit: kgf/m^3
    when: iced
    value: 900 kgf/m^3
    cite: snip 2.8
  p_2:
    title: {en: Weight of ice per metre, ru: Погонный вес гололёда}
    unit: kgf/m
    cite: snip 2.8
    cases:
      - when: iced
        value: pi * gamma_ice * C_ice * (d + C_ice)
        basis: reconstructed
        note:
          en: The clause describes a hollow cylinder of ice and prints no formula.
          ru: В пункте описан полый цилиндр гололёда, формула не приведена.
      - {otherwise: true, value: 0}
  G_2n:
    title: {en: Normative weight of ice, ru: Нормативная нагрузка от веса гололёда}
    unit: kgf
    value: p_2 * l_weight
    cite: snip 2.8 (6)
