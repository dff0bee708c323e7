group: unit_behaviour
title: {en: Behaviour of the masonry in compression, ru: Работа кладки при сжатии}
include: [masonry]
defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  omega_counts:
    title: {en: The masonry gains from an uneven stress, ru: Для кладки учитывается неравномерность сжатия}
    value: unit_classes(unit).omega
    cite: snip table 19
  eta_group:
    title: {en: Group of the masonry for creep, ru: Группа кладки по ползучести}
    value: unit_classes(unit).eta
    cite: snip table 20
