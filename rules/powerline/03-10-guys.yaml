kind: guy
defaults: {cite: snip 3.10}

rules:
  m_work:
    title: {en: Working factor of the guy, ru: Коэффициент условий работы оттяжки}
    cite: snip 3.10, table 7 item 5
    cases:
      - {when: mode == normal, value: guy_factors(support_type).intact}
      - {when: mode == emergency, value: guy_factors(support_type).broken}
      - when: mode == erection
        value: guy_factors(support_type).intact
        basis: interpreted
        note:
          en: The table has no value for erection; that of the normal mode is taken.
          ru: Для монтажного режима значения нет; принято как для нормального.
  N_ult:
    title: {en: Design resistance of the rope, ru: Расчётное усилие каната}
    unit: kgf
    where:
      k_uniformity: 0.8
      m_material: 0.8
    value: k_uniformity * m_material * m_work * P_break

checks:
  tension: {title: {en: Tension, ru: Растяжение}, require: N <= N_ult}

manual:
  rope:
    text:
      en: The guy is a spiral rope or a high-strength strand, of galvanised wire of the highest grade.
      ru: Оттяжка выполнена из спирального каната или высокопрочной пряди, из оцинкованной проволоки высшей марки.
    cite: snip 3.5
