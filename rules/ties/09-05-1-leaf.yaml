# The facing leaf and its fragment in plan. The kind supplies `shape`.
group: leaf
title: {en: The facing leaf, ru: Лицевой слой}
defaults: {cite: monograph 9.5.4}

inputs:
  unit:
    title: {en: Masonry unit, ru: Вид камня}
    example: clay_brick
    help:
      en: Of the facing leaf. Large blocks, vibrated brickwork, weak natural stone and rubble are not covered.
      ru: Для лицевого слоя. Крупные блоки, виброкирпичная кладка, слабый природный камень и бут не рассматриваются.
    words:
      clay_brick: {en: "solid clay brick, plastic-pressed", ru: кирпич керамический полнотелый}
      hollow_clay_brick: {en: perforated clay brick, ru: кирпич керамический пустотелый}
      semidry_brick: {en: "solid clay brick, semi-dry pressed", ru: кирпич полусухого прессования}
      silicate_brick: {en: solid silicate brick, ru: кирпич силикатный}
      silicate_stone: {en: "hollow silicate stone, 138 mm", ru: камень силикатный пустотелый}
      ceramic_stone: {en: "slotted ceramic stone, 138 mm", ru: камень керамический}
      vibro_brick: {en: vibrated clay brickwork, ru: виброкирпичная кладка}
      heavy_block: {en: large block of heavy concrete, ru: крупный блок из тяжёлого бетона}
      light_block: {en: large block of lightweight concrete, ru: крупный блок из лёгкого бетона}
      cellular_block_a: {en: "large cellular block, autoclaved", ru: крупный блок ячеистый автоклавный}
      cellular_block_b: {en: "large cellular block, not autoclaved", ru: крупный блок ячеистый неавтоклавный}
      heavy_stone: {en: solid stone of heavy concrete, ru: камень из тяжёлого бетона сплошной}
      light_stone: {en: solid stone of lightweight concrete, ru: камень из лёгкого бетона сплошной}
      cellular_stone_a: {en: "small cellular block, autoclaved", ru: мелкий блок ячеистый автоклавный}
      cellular_stone_b: {en: "small cellular block, not autoclaved", ru: мелкий блок ячеистый неавтоклавный}
      hollow_heavy_stone: {en: hollow stone of heavy concrete, ru: камень из тяжёлого бетона пустотелый}
      hollow_light_stone: {en: hollow stone of lightweight concrete, ru: камень из лёгкого бетона пустотелый}
      natural_heavy_stone: {en: "sawn natural stone, 1800 kg/m^3 or more", ru: камень природный тяжёлый}
      natural_light_stone: {en: "sawn natural stone, under 1800 kg/m^3", ru: камень природный лёгкий}
      soft_stone_low: {en: "weak natural stone, courses up to 150 mm", ru: камень природный слабый с рядом до 150 мм}
      soft_stone_high: {en: "weak natural stone, courses of 200-300 mm", ru: камень природный слабый с рядом 200–300 мм}
      rubble: {en: ragged rubble, ru: бут рваный}
  unit_grade: {title: {en: Unit grade, ru: Марка камня}, example: 100}
  mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, range: ">= 0", example: 50}
  t: {title: {en: Thickness of the leaf, ru: Толщина лицевого слоя}, unit: mm, default: 120 mm, cite: monograph 9.5.1}
  joints:
    title: {en: Vertical joints at the ends, ru: Число вертикальных швов по краям}
    type: integer
    range: "0..2"
    default: 2
    favourable: true
    help:
      en: How many of the fragment's two ends are movement joints. The default, both, is not on the safe side.
      ru: Сколько из двух краёв фрагмента — деформационные швы. По умолчанию оба; это не в запас.
  L_x:
    title: {en: First leg, ru: Длина первой стены}
    unit: m
    example: 6 m
    help:
      en: >-
        From the corner to the joint or the end of the wall: the whole of a straight wall, one leg of an L, or an outer
        leg of a U or Z. In an L with one joint, the leg that has none.
      ru: >-
        От угла до шва или конца стены: весь прямой участок, одна сторона Г или крайняя сторона П и Z. В Г-образном
        фрагменте с одним швом — сторона без шва.
  L_y:
    title: {en: Second leg, ru: Длина второй стены}
    unit: m
    example: 3 m
    help:
      en: The other leg of an L, or the middle wall of a U or Z. In an L with one joint, the leg that ends at it.
      ru: Другая сторона Г или средняя стена П и Z. В Г-образном фрагменте с одним швом — сторона со швом.
  H_joint:
    title: {en: Spacing of the horizontal joints, ru: Шаг горизонтальных швов}
    unit: m
    example: 3 m
  N_fe:
    title: {en: Force from your own analysis, ru: Усилие из отдельного расчёта}
    unit: kN
    optional: true
    help:
      en: Replaces the fitted formulas. For a facing, it is the force on a strip 1 m high at the support.
      ru: Заменяет приближённые формулы. Для лицевого слоя это усилие в полосе высотой 1 м у опоры.
  R_s:
    title: {en: Design strength of the steel, ru: Расчётное сопротивление стали}
    unit: MPa
    default: 225 MPa
    help:
      en: Of the mesh bars or the tie. The default is class A-I.
      ru: Для стержней сетки или связи. По умолчанию класс А-I.
    cite: monograph 9.11, 9.12

rules:
  fitted:
    title: {en: The force comes from the fitted formulas, ru: Усилие определяется по приближённым формулам}
    value: not given(N_fe)
    cite: monograph 9.9, 9.10
  m_1:
    title: {en: Factor for the spacing of horizontal joints, ru: Коэффициент условий работы по шагу горизонтальных швов}
    cite: monograph 9.8
    cases:
      - {when: H_joint <= 3.5 m, value: 1}
      - {otherwise: true, value: 2}

scope:
  not_a_facing:
    when: >-
      given(unit) and unit in [vibro_brick, heavy_block, light_block, cellular_block_a, cellular_block_b,
      soft_stone_low, soft_stone_high, rubble]
    refuse: unit
    because:
      en: The chapter covers facings of brick and of small stones, and this unit is neither.
      ru: В главе рассмотрен лицевой слой из кирпича и мелких камней; этот камень к ним не относится.
    cite: monograph table 1

warnings:
  W5:
    when: fitted and unit == hollow_clay_brick
    subject: unit
    text:
      en: >-
        SP 15.13330.2020 gives hollow clay facing brick a thermal expansion of 0.0000065, where the chapter has
        0.000005. That would raise the force by 30 %.
      ru: >-
        По СП 15.13330.2020 коэффициент линейного расширения пустотелого лицевого керамического кирпича равен 0,0000065,
        а в главе принято 0,000005. С ним усилие выросло бы на 30 %.
    cite: monograph 9.11; sp15 table 6.17

manual:
  leaf_bending:
    text:
      en: >-
        Bending of the leaf across its plane, from tie to tie and to the supports, has its own check with the factor
        m_1. The chapter gives no formula, though this is often the critical check.
      ru: >-
        Лицевой слой проверен на изгиб из плоскости между связями и опорами с коэффициентом m_1. Эта проверка часто
        решающая, а формулы для неё в главе нет.
    cite: monograph 9.2, 9.8
