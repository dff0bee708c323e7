kind: tie
title: {en: Tie, ru: Растянутый элемент}
help: {en: A member in central or eccentric tension., ru: Центрально или внецентренно растянутый элемент.}
defaults: {cite: sp337 5.1.19}
include:
  - strength
  - light_steel
  - tension
  - group: axial_member
    with: {has_axial_force: true, y_load: y_c - e_0}

rules:
  member_type:
    title: {en: Type of member, ru: Вид элемента}
    value: tie
    words:
      beam: {en: beam, ru: изгибаемый}
      column: {en: column, ru: сжатый}
      tie: {en: tie, ru: растянутый}
  depth_capped:
    title: {en: A deep block is held at its limiting depth, ru: Высота сжатой зоны ограничивается граничной}
    value: true
    cite: sp337 5.1.19; sp63 8.1.19
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
