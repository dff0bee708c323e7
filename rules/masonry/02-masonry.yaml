group: masonry
title: {en: Units and mortar, ru: Камень и раствор}

inputs:
  unit:
    title: {en: Masonry unit, ru: Вид камня}
    default: clay_brick
    favourable: true
    help:
      en: The default, solid clay brick, is not on the safe side for most other units.
      ru: По умолчанию принят полнотелый керамический кирпич; для большинства других камней это не в запас.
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
      large_ceramic_stone: {en: large-format ceramic stone (SP 15 only), ru: камень керамический крупноформатный}
      silicate_block: {en: hollow silicate block (SP 15 only), ru: блок силикатный пустотелый}
    cite: manual 2.1
  unit_grade:
    title: {en: Unit grade, ru: Марка камня}
    example: 100
    help:
      en: A row of the unit's strength table, such as 75, 100, 125 or 150. Grades are not interpolated.
      ru: Строка таблицы сопротивлений для этого камня, например 75, 100, 125 или 150. Марки не интерполируются.
    cite: manual 3.11
  mortar_grade:
    title: {en: Mortar grade, ru: Марка раствора}
    range: ">= 0"
    example: 50
    help:
      en: 200, 150, 100, 75, 50, 25, 10 or 4. For fresh or thawing masonry, 2 (a strength of 0.2 MPa) or 0.
      ru: 200, 150, 100, 75, 50, 25, 10 или 4. Для свежей или оттаивающей кладки 2 (прочность 0,2 МПа) или 0.
    cite: manual 3.11
  mortar_type:
    title: {en: Kind of mortar, ru: Вид раствора}
    default: mixed
    favourable: true
    help:
      en: The default is not on the safe side; on plain cement mortar of grade 50 or less, brickwork is 15 % weaker.
      ru: Значение по умолчанию не в запас; на жёстком цементном растворе марки 50 и ниже кладка слабее на 15 %.
    words:
      mixed: {en: "heavy, with lime or clay", ru: тяжёлый с известью или глиной}
      hard_cement: {en: "cement, without lime or clay", ru: жёсткий цементный}
      light: {en: "light, under 1500 kg/m^3", ru: лёгкий}
      young_lime: {en: "lime, under three months old", ru: известковый моложе трёх месяцев}
      plasticised_cement: {en: "cement, with an organic plasticiser", ru: цементный с пластификатором}
    cite: manual 3.11
  course_height:
    title: {en: Height of a course, ru: Высота ряда кладки}
    unit: mm
    optional: true
    help:
      en: Matters for large blocks over 1000 mm, and for meshes (if absent, 77 mm for brick and otherwise 150 mm).
      ru: Нужна для крупных блоков выше 1000 мм и для сеток (если не задана, 77 мм для кирпича, иначе 150 мм).
    cite: manual 3.11
  horizontal_voids:
    title: {en: Horizontal voids, ru: Горизонтальные пустоты}
    default: none
    favourable: true
    help:
      en: For clay units made with horizontal voids, how the voids lie as laid. The default is not on the safe side.
      ru: Положение пустот в кладке из керамики с горизонтальными пустотами. Значение по умолчанию не в запас.
    words:
      none: {en: none, ru: нет}
      flat: {en: lying flat, ru: лежат горизонтально}
      upright: {en: standing upright, ru: поставлены вертикально}
    cite: manual 3.12
  aged:
    title: {en: Mortar over a year old, ru: Раствор старше года}
    type: flag
    default: false
    cite: manual 3.10
  gamma_other:
    title: {en: Other factors on the strength, ru: Прочие коэффициенты условий работы}
    default: 1
    favourable: true
    cite: snip 3.11; manual 3.13, (5)
    help:
      en: >-
        The product of the rarer factors on R, such as 0.6 for a round section, 0.85 for silicate brick with potash,
        or the fatigue factor; the page on this pack lists them. The default is not on the safe side where one applies:
        a seat or plate on a pillar or pier of 0.3 m² or less needs 0.8.
      ru: >-
        Произведение редких коэффициентов к R, например 0,6 для круглого сечения, 0,85 для силикатного кирпича
        с поташом или коэффициент усталости; перечень дан в описании пакета. Если они нужны, значение по умолчанию
        не в запас: так, для смятия на столбе или простенке площадью до 0,3 м² нужен коэффициент 0,8.

rules:
  is_brick:
    title: {en: The unit is a brick, ru: Кладка из кирпича}
    value: unit in [clay_brick, hollow_clay_brick, semidry_brick, silicate_brick, vibro_brick]
    cite: manual 2.1
  is_cellular:
    title: {en: The unit is of cellular concrete, ru: Кладка из ячеистого бетона}
    value: unit in [cellular_block_a, cellular_block_b, cellular_stone_a, cellular_stone_b]
    cite: manual 2.1

scope:
  later_unit:
    when: unit in [large_ceramic_stone, silicate_block]
    refuse: unit
    because:
      en: "The 1987 rules do not cover this unit. Use `edition: sp15_2020`."
      ru: "Нормы 1987 года не распространяются на этот камень. Задайте `edition: sp15_2020`."
    cite: manual 2.1
  unlisted_mortar:
    when: given(mortar_grade) and mortar_grade not in [200, 150, 100, 75, 50, 25, 10, 4, 2, 0]
    refuse: mortar_grade
    because:
      en: "The tables have mortars 200, 150, 100, 75, 50, 25, 10, 4, 2 and 0, but not {mortar_grade}."
      ru: "В таблицах есть растворы 200, 150, 100, 75, 50, 25, 10, 4, 2 и 0, но нет {mortar_grade}."
    cite: snip table 2
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
