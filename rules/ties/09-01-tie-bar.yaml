group: tie_bar
title: {en: The tie, ru: Гибкая связь}
defaults: {cite: monograph 9.1}

inputs:
  d_tie: {title: {en: Diameter of the tie, ru: Диаметр связи}, unit: mm, example: 6 mm}
  n_legs:
    title: {en: Bars in one tie, ru: Число стержней в связи}
    type: integer
    default: 1
    help: {en: Those that cross the cavity., ru: "Считаются стержни, пересекающие зазор."}

rules:
  A_s:
    title: {en: Area of one tie, ru: Площадь сечения одной связи}
    unit: mm^2
    value: n_legs * pi * d_tie^2 / 4

manual:
  corrosion:
    text:
      en: "The ties resist corrosion: they are stainless, hot-dip galvanised, epoxy-coated or composite."
      ru: "Связи стойки к коррозии: они нержавеющие, горячеоцинкованные, с эпоксидным покрытием или композитные."
  composite_anchorage:
    when: may_be_composite
    text:
      en: >-
        Pull-out tests back any composite tie, especially where the masonry is weak. Basalt lasts better in mortar than
        glass fibre. A composite mesh is laid under tension.
      ru: >-
        Анкеровка композитных связей подтверждена испытаниями, особенно в слабой кладке. Стекловолокно разрушается
        в растворе, базальт надёжнее. Композитные сетки ставятся с натяжением.
    cite: monograph 9.1, 9.2
