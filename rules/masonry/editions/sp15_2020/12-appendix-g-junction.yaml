kind: junction
title: {en: Junctions under SP 15, ru: Сопряжения стен по СП 15}
repeal: [slab_edges]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

inputs:
  free_length:
    help:
      en: Up to the walls that cross them. Without it, no relief is counted.
      ru: До пересекающих их стен. Если не задана, снижение не учитывается.

tables:
  long_term_characteristic:
    cite: sp15 table G.2
    cells: |
      unit                | summer or winter_additives | winter
      large_ceramic_stone | 650                        | 430

rules:
  relief:
    title: {en: Relief from the cross walls, ru: Коэффициент снижения разности деформаций}
    cite: sp15 appendix G
    first:
      - {when: not given(free_length), value: 1}
      - {when: free_length <= 7.5 m, value: 1.5}
      - {otherwise: true, value: 1.25}

manual:
  stone_height:
    when: unit_1 == large_ceramic_stone or unit_2 == large_ceramic_stone
    text: {en: The ceramic stones are at most 220 mm high., ru: Высота керамических камней не превышает 220 мм.}
    cite: sp15 table G.2
