kind: pile_foundation
title: {en: Pile foundation, ru: Свайный фундамент}
help:
  en: One to three friction piles under one leg of a normal support, pressed into leader holes.
  ru: От одной до трёх висячих свай под поясом нормальной опоры, вдавленных в лидерные скважины.
include: [foundation]
defaults: {cite: snip 6.23}

inputs:
  loading:
    title: {en: Loading, ru: Вид нагружения}
    example: uplift
    words:
      uplift: {en: uplift, ru: вырывание}
      compression: {en: compression, ru: сжатие}
  N:
    title: {en: Design force on the whole leg, ru: Расчётное усилие от пояса опоры}
    unit: tf
    range: ">= 0"
    example: 18 tf
    cite: snip 6.22
  pile_type:
    title: {en: Type of pile, ru: Тип сваи}
    default: pressed
    cite: snip 6.20
    words:
      pressed: {en: pressed, ru: вдавливаемая}
      vibrated: {en: vibrated, ru: вибропогружаемая}
      driven: {en: driven, ru: забивная}
      open_tube: {en: open-ended tube, ru: полая с открытым концом}
      bulb: {en: with a bulb, ru: с уширением}
  shape:
    title: {en: Section, ru: Сечение сваи}
    help: {en: The default is unsafe for a round pile., ru: Значение по умолчанию не идёт в запас для круглой сваи.}
    default: square
    favourable: true
    words:
      square: {en: square, ru: квадратное}
      round: {en: round, ru: круглое}
  d: {title: {en: Side or diameter, ru: Сторона или диаметр сваи}, unit: m, example: 0.3 m}
  depth: {title: {en: Depth of the point, ru: Глубина погружения}, symbol: H_p, unit: m, example: 6 m, cite: snip 6.25}
  h_tip: {title: {en: Height of the pointed tip, ru: Высота острия}, unit: m, range: ">= 0", example: 0.3 m}
  n_piles: {title: {en: Number of piles, ru: Число свай}, type: integer, default: 1, cite: snip 6.20}
  spacing:
    title: {en: Distance between their axes, ru: Расстояние между осями свай}
    symbol: s_p
    unit: m
    optional: true
  leader:
    title: {en: Leader hole, ru: Лидер}
    help:
      en: "Narrow: at least 150 mm under the pile's size. Wide: the second column of table 23, whose size is lost."
      ru: "Узкий: не менее чем на 150 мм меньше размера сваи. Широкий: вторая графа табл. 23, диаметр для которой
        утрачен."
    example: narrow
    cite: snip table 23
    words:
      narrow: {en: narrow, ru: узкий}
      wide: {en: wide, ru: широкий}
  R_tip:
    title: {en: Normative resistance under the tip, ru: Нормативное сопротивление под остриём}
    help:
      en: For compression. From table 1 of SNiP II-B.5-62, or from load tests in loose or saturated silty sand.
      ru: Для сжатия. По табл. 1 СНиП II-Б.5-62, а в рыхлых и водонасыщенных пылеватых песках — по испытаниям.
    unit: tf/m^2
    range: ">= 0"
    optional: true
  G_f:
    title: {en: Weight in air of one pile and its share of the cap, ru: Вес сваи с частью ростверка}
    unit: tf
    range: ">= 0"
    example: 1.9 tf
  z_water:
    title: {en: Depth of the water table, ru: Глубина уровня воды}
    help:
      en: Negative for standing water. Leaving it out means a dry site, which is the most favourable case.
      ru: Отрицательна при затоплении. Если не задана, площадка считается сухой, а это самый благоприятный случай.
    unit: m
    range: any
    optional: true
  timber_support:
    title: {en: The support is of timber, ru: Опора деревянная}
    type: flag
    default: false
    cite: snip 6.25

results: [l_side, f_side, friction, m_work, m_k, G_eff, P_ult, N_pile, z_leader]
