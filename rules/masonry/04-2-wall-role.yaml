group: wall_role
title: {en: Role of a wall, ru: Тип стены по нагрузке}
defaults:
  cite: snip 4.9, 6.18
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  wall_role:
    title: {en: Role of the wall, ru: Тип стены по нагрузке}
    default: bearing
    help: {en: Give `non_bearing` for a partition., ru: Для перегородки задайте `non_bearing`.}
    words:
      bearing: {en: load-bearing, ru: несущая}
      self_bearing: {en: self-supporting, ru: самонесущая}
      non_bearing: {en: non-bearing, ru: ненесущая}
