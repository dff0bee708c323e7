kind: anchor_bolt
defaults: {cite: snip 3.7}

rules:
  R_code:
    title: {en: Tabulated resistance in tension, ru: Табличное расчётное сопротивление растяжению}
    unit: kgf/cm^2
    basis: recalled
    note:
      en: From SNiP II-V.3-62, of which no copy was at hand.
      ru: По памяти из СНиП II-В.3-62; текст главы недоступен.
    first:
      - when: bolt_steel != VSt3
        gap: R_given
        because:
          en: "The resistance of this steel is in SNiP II-V.3-62, which is not at hand: give R_given."
          ru: "Сопротивление этой стали дано в недоступной главе СНиП II-В.3-62: задайте R_given."
      - {when: use == foundation, value: 1400 kgf/cm^2, title: {en: Anchor bolt, ru: Анкерный болт}}
      - otherwise: true
        value: 1700 kgf/cm^2
        title: {en: As a black bolt in tension, ru: Как для чёрного болта при растяжении}
        cite: snip 3.11
  R:
    title: {en: Design resistance in tension, ru: Расчётное сопротивление растяжению}
    unit: kgf/cm^2
    cases:
      - {when: given(R_given), value: R_given}
      - {otherwise: true, value: R_code}
  N_ult:
    title: {en: Capacity in tension, ru: Несущая способность при растяжении}
    unit: kgf
    value: n_bolts * F_thread * R
    cite: snip 3.25
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.

checks:
  tension: {title: {en: Tension, ru: Растяжение}, require: N <= N_ult, cite: snip 3.25}
  grade: {title: {en: Steel grade, ru: Марка стали}, condition: bolt_steel != St5, cite: snip 3.4}

warnings:
  recalled_resistance:
    title: {en: Unchecked resistance, ru: Несверенное расчётное сопротивление}
    when: bolt_steel == VSt3 and not given(R_given)
    subject: R
    text:
      en: R is recalled from SNiP II-V.3-62, with no copy to check it against. R_given replaces it.
      ru: Сопротивление R приведено по памяти из СНиП II-В.3-62 и с текстом не сверено. Его заменяет R_given.
