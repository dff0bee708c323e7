group: masonry
title: {en: Masonry under SP 15, ru: Кладка по СП 15}
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

repeal: [later_unit]

inputs:
  void_percent:
    title: {en: "Voids in the unit, %", ru: "Пустотность камня, %"}
    range: ">= 0 < 100"
    example: 25
    help:
      en: A plain number. Needed for a hollow unit, even when R is given; ignored for a solid one.
      ru: Числом. Нужна для пустотелого камня, даже если задано R; для полнотелого не используется.
    cite: sp15 6.1
  grade_test:
    title: {en: How the grade was tested, ru: Способ определения марки}
    default: unknown
    help:
      en: How the specimens were faced. Clay units lose a tenth of R if they were ground, or if it is not known.
      ru: Как выравнивали образцы. При шлифовании или без сведений R керамической кладки снижается на 10 %.
    words:
      mortar_capped: {en: "capped with mortar, or converted from felt", ru: выравнивание раствором}
      ground: {en: ground, ru: шлифование образцов}
      factory_ground: {en: the units are delivered ground, ru: заводское шлифование}
      unknown: {en: not known, ru: нет сведений}
    cite: sp15 table 6.1 note 1
  unit_height:
    title: {en: Thickness of a brick, ru: Толщина кирпича}
    unit: mm
    default: 65 mm
    cite: sp15 table 6.1 note 3
  damp_base:
    title: {en: Plinth or basement exposed to water, ru: Увлажняемый цоколь или подвал}
    type: flag
    default: false
    favourable: true
    help:
      en: Rain, melt or ground water may reach it. The default is not on the safe side for such a wall.
      ru: Возможно увлажнение дождевыми, талыми или грунтовыми водами. Для такой стены значение по умолчанию не в запас.
    cite: sp15 6.14

rules:
  is_hollow_clay:
    title: {en: The unit is of hollow clay, ru: Камень керамический пустотелый}
    value: unit in [hollow_clay_brick, ceramic_stone, large_ceramic_stone]
    cite: sp15 6.1
  is_hollow:
    title: {en: The unit is hollow, ru: Камень пустотелый}
    value: is_hollow_clay or unit in [silicate_stone, silicate_block, hollow_heavy_stone, hollow_light_stone]
    cite: sp15 6.1, 6.2, 6.7
  void_ratio:
    title: {en: "Voids that count, %", ru: "Учитываемая пустотность, %"}
    symbol: v
    value: if is_hollow then void_percent else 0
    cite: sp15 6.1
  unproved:
    title: {en: The grade may be overstated by its test, ru: Марка может быть завышена способом испытания}
    value: unit in [clay_brick, hollow_clay_brick, ceramic_stone, vibro_brick] and grade_test in [ground, unknown]
    cite: sp15 table 6.1 note 1, table 6.7 note 1
