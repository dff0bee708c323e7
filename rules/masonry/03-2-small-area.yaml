# For kinds that have a cross-section. They supply `element` and the gross area `A`.
group: small_area
title: {en: Small sections, ru: Малые сечения}
include: [strength]

exceptions:
  - to: gamma_area
    name: small_pier
    title: {en: A column or pier of 0.3 m² or less, ru: "Столб или простенок площадью не более 0,3 м²"}
    when: element != wall and A <= 0.3 m^2
    value: 0.8
    cite: snip 3.11a
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
