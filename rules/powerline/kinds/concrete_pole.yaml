kind: concrete_pole
title: {en: Reinforced concrete post or part, ru: Железобетонная стойка или элемент опоры}
help:
  en: A post, cross-arm or other precast part. The capacity and crack width of its section are inputs, from the concrete
    norms.
  ru: Стойка, траверса или иной сборный элемент. Несущая способность сечения и ширина трещин задаются по нормам на
    железобетон.
include: [line, modes]
defaults: {cite: snip 4.17}

inputs:
  part:
    title: {en: Part, ru: Элемент}
    default: main
    cite: snip 4.2
    words:
      main: {en: post or cross-arm, ru: основной}
      secondary: {en: any other part, ru: прочий}
  section:
    title: {en: Section, ru: Сечение}
    default: spun_tube
    words:
      spun_tube: {en: spun tube, ru: центрифугированная труба}
      other: {en: other, ru: иное}
  free_standing:
    title: {en: An unguyed post set in the ground, ru: Свободно стоящая стойка}
    help: {en: False for a guyed post or a cross-arm., ru: Для стойки на оттяжках и траверсы — false.}
    type: flag
    default: true
    cite: snip 4.9
  embedded:
    title: {en: The part stands in the ground, ru: Заглублена в грунт}
    type: flag
    default: free_standing
    cite: snip 4.18
  H: {title: {en: Height of the support, ru: Высота опоры}, unit: m, example: 9.5 m, cite: snip 4.11}
  h_embed: {title: {en: Buried length, ru: Глубина заделки}, unit: m, optional: true, cite: snip 4.10}
  M_1:
    title: {en: First-order design moment, ru: Расчётный момент по недеформированной схеме}
    help:
      en: At the ground for a free-standing post; otherwise the moment from the analysis.
      ru: Для свободно стоящей стойки — на уровне земли; иначе — момент из статического расчёта.
    unit: kgf*m
    range: ">= 0"
    example: 4200 kgf*m
    cite: snip 4.9
  M_hn:
    title:
      en: Moment of the normative horizontal loads at the ground
      ru: Момент от нормативных горизонтальных нагрузок
    unit: kgf*m
    optional: true
    cite: snip 4.10
  weights:
    title: {en: Design vertical loads, ru: Расчётные вертикальные нагрузки}
    help:
      en: Needed for a free-standing support of 10 m or more.
      ru: Требуются для свободно стоящей опоры высотой 10 м и более.
    optional: true
    cite: snip 4.9
    fields:
      G: {title: {en: Load, ru: Нагрузка}, unit: kgf, range: ">= 0", cite: snip 4.9}
      z: {title: {en: Its height, ru: Высота приложения}, unit: m, range: ">= 0", cite: snip 4.9}
      f:
        title: {en: Bending deflection there under all the design loads, ru: Прогиб от изгиба при расчётных нагрузках}
        unit: m
        range: ">= 0"
        cite: snip 4.9
  theta_n:
    title: {en: Rotation in the ground under M_hn, ru: Угол поворота в грунте}
    help:
      en: Without it the moment uses 0.01 rad, and the rotation is not checked.
      ru: Если не задан, момент определяется при угле 0,01 рад, а поворот остаётся непроверенным.
    unit: rad
    range: ">= 0"
    example: 0.008 rad
    cite: snip 4.10
  n_beams:
    title: {en: Buried cross-beams, ru: Число ригелей}
    type: integer
    range: ">= 0"
    default: 0
    cite: snip 4.10
  M_perm_n:
    title: {en: "Normative permanent moment, with the sway", ru: Нормативный момент от постоянных нагрузок}
    unit: kgf*m
    range: ">= 0"
    example: 300 kgf*m
    cite: snip 4.14
  M_short_n:
    title: {en: "Normative short-term moment, with the sway", ru: Нормативный момент от кратковременных нагрузок}
    unit: kgf*m
    range: ">= 0"
    example: 3400 kgf*m
    cite: snip 4.16
  M_ult:
    title: {en: Capacity of the section, ru: Несущая способность сечения}
    unit: kgf*m
    example: 5500 kgf*m
    cite: snip 4.8
  M_crc:
    title: {en: Cracking moment, ru: Момент образования трещин}
    unit: kgf*m
    example: 1900 kgf*m
    cite: snip 4.14
  a_crc:
    title: {en: Crack width under M_service, ru: Ширина раскрытия трещин}
    unit: mm
    range: ">= 0"
    example: 0.15 mm
    cite: snip 4.15
  crack_design:
    title: {en: Crack requirement, ru: Требование трещиностойкости}
    help:
      en: By the category that the concrete chapter assigns.
      ru: По категории, установленной главой СНиП на железобетон.
    default: crack_width
    cite: snip 4.13
    words:
      no_cracks: {en: no cracks in service, ru: по образованию трещин}
      crack_width: {en: limited crack width, ru: по раскрытию трещин}
  reinforcement:
    title: {en: Main reinforcement, ru: Продольная арматура}
    default: bars
    cite: snip 4.6
    words:
      bars: {en: bars, ru: стержневая}
      high_strength_wire: {en: high-strength wire or strand, ru: высокопрочная проволока}
  concrete_grade: {title: {en: Concrete grade, ru: Марка бетона}, example: 400, cite: snip 4.2}
  frost_grade: {title: {en: Frost grade, ru: Марка по морозостойкости}, example: 100, cite: snip 4.3}
  c_outer:
    title: {en: Outer cover of the main bars, ru: Наружный защитный слой}
    unit: mm
    range: ">= 0"
    example: 18 mm
  c_inner:
    title: {en: Inner cover of the main bars, ru: Внутренний защитный слой}
    unit: mm
    range: ">= 0"
    example: 16 mm
  c_spiral:
    title: {en: Cover of the spiral, ru: Защитный слой спирали}
    unit: mm
    range: ">= 0"
    example: 15 mm
  c_rings:
    title: {en: Cover of the assembly rings, ru: Защитный слой монтажных колец}
    unit: mm
    range: ">= 0"
    example: 6 mm
  s_bars:
    title: {en: Mean clear spacing of the bars, ru: Среднее расстояние между стержнями в свету}
    unit: mm
    example: 45 mm
    cite: snip 4.22
  d_hoop:
    title: {en: Diameter of the end hoops, ru: Диаметр концевых хомутов}
    unit: mm
    range: ">= 0"
    example: 8 mm
    cite: snip 4.20
  s_hoop: {title: {en: Pitch of the end hoops, ru: Шаг концевых хомутов}, unit: mm, example: 50 mm, cite: snip 4.20}
  n_hoops:
    title: {en: Number of end hoops, ru: Число концевых хомутов}
    type: integer
    range: ">= 0"
    example: 4
    cite: snip 4.20
  coated:
    title: {en: The buried part is waterproofed, ru: Есть гидроизоляция}
    help:
      en: The default is unsafe for a bare post.
      ru: Значение по умолчанию не идёт в запас для стойки без гидроизоляции.
    type: flag
    default: true
    favourable: true
    cite: snip 4.18
  aggressive:
    title: {en: The groundwater is aggressive, ru: Агрессивные грунтовые воды}
    help:
      en: The default is unsafe for a bare post in aggressive water.
      ru: Значение по умолчанию не идёт в запас для стойки без гидроизоляции в агрессивной воде.
    type: flag
    default: false
    favourable: true
    cite: snip 4.18
  h_coat:
    title: {en: Height of the coat above the ground, ru: Высота гидроизоляции над землёй}
    unit: m
    range: ">= 0"
    example: 0.6 m
    cite: snip 4.18

results: [M_d, theta, M_service, c_outer_min]
