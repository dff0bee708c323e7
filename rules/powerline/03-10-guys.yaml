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
  k_uniformity:
    title: {en: Uniformity factor of the rope, ru: Коэффициент однородности каната}
    value: 0.8
  m_material:
    title: {en: Working factor of the material, ru: Коэффициент условий работы материала}
    value: 0.8
  N_ult:
    title: {en: Design resistance of the rope, ru: Расчётное усилие каната}
    unit: kgf
    value: k_uniformity * m_material * m_work * P_break

checks:
  tension: {title: {en: Tension, ru: Растяжение}, require: N <= N_ult}

manual:
  rope:
    title: {en: Rope of the guy, ru: Канат оттяжки}
    text:
      en: The guy is a spiral rope or a high-strength strand, of galvanised wire of the highest grade.
      ru: Оттяжка выполнена из спирального каната или высокопрочной пряди, из оцинкованной проволоки высшей марки.
    cite: snip 3.5
