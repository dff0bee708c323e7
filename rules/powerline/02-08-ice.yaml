group: climate
defaults: {cite: snip 2.8}

rules:
  C_rounded:
    title: {en: "Ice wall, rounded", ru: Толщина стенки гололёда после округления}
    unit: mm
    when: iced
    basis: interpreted
    note:
      en: The clause does not say which way a half goes; it is rounded up.
      ru: Правило округления половины не указано; принято округление вверх.
    cases:
      - {when: ice > 22 mm, value: "round(ice, 1 mm)"}
      - {otherwise: true, value: "round(ice, 5 mm)"}
  C_min:
    title: {en: Least ice wall, ru: Наименьшая толщина стенки гололёда}
    unit: mm
    when: iced
    cases:
      - {when: voltage > 330 kV, value: 10 mm}
      - {otherwise: true, value: 5 mm}
  C_ice:
    title: {en: Normative ice wall, ru: Нормативная толщина стенки гололёда}
    unit: mm
    when: iced
    cases:
      - when: C_rounded > 15 mm and ice_melting
        value: max(C_rounded - 15 mm, 15 mm)
        basis: interpreted
        note:
          en: The allowance for melting is taken after rounding; the clause sets no order.
          ru: Снижение при плавке учтено после округления; порядок в пункте не задан.
      - {otherwise: true, value: "max(C_rounded, C_min)"}
