kind: column
title: {en: Column, ru: Колонна}
help:
  en: A member in eccentric compression, bent in one plane. Enter the other plane as a second member.
  ru: Внецентренно сжатый элемент с изгибом в одной плоскости. Другая плоскость задаётся вторым элементом.
defaults: {cite: sp337 5.1.18}
include:
  - strength
  - concrete.slenderness
  - compression
  - group: axial_member
    with: {N_section: N, M_section: M_design, has_block: by_forces, has_axial_force: stable, y_load: y_e}

rules:
  member_type:
    title: {en: Type of member, ru: Вид элемента}
    value: column
    words:
      beam: {en: beam, ru: изгибаемый}
      column: {en: column, ru: сжатый}
      tie: {en: tie, ru: растянутый}
  depth_capped:
    title: {en: A deep block is held at its limiting depth, ru: Высота сжатой зоны ограничивается граничной}
    value: false
