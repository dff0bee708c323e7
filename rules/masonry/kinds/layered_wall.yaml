kind: layered_wall
title: {en: Wall of several leaves, ru: Многослойная стена}
help:
  en: >-
    A wall of two or more load-bearing leaves in compression, listed from the inner face outwards; the first is the main
    leaf. Leave out loose fill, concrete fill under grade 10 and, in a wall of two leaves, insulation of grade 15 or less.
  ru: >-
    Сжатая стена из двух и более несущих слоёв, перечисленных от внутренней грани наружу; первый слой основной.
    Не включайте засыпку, бетонное заполнение марки ниже 10 и, в двухслойной стене, утеплитель марки 15 и ниже.

include: [general, height, eccentricity, buckling_plane, service]

defaults:
  cite: manual 4.30; snip 4.23
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  wall_type:
    title: {en: Type of wall, ru: Тип многослойной стены}
    example: faced
    help:
      en: For diaphragms, enter the cross webs as a middle layer whose b is their total width.
      ru: Диафрагмы задайте средним слоем, у которого b равна их суммарной ширине.
    words:
      faced: {en: main leaf with a bonded facing, ru: с облицовкой}
      bonded: {en: concrete stones bonded to brickwork, ru: из бетонных камней и кирпича с перевязкой}
      diaphragm: {en: leaves joined by diaphragms, ru: с диафрагмами}
      flexible: {en: two leaves on flexible ties, ru: с гибкими связями}
  element:
    title: {en: Element, ru: Вид элемента}
    default: wall
    favourable: true
    help:
      en: The default, a strip of a long wall, is not on the safe side for a pier of 0.3 m² or less.
      ru: Полоса длинной стены по умолчанию не в запас для простенка площадью 0,3 м² и менее.
    words:
      wall: {en: strip of a wall, ru: стена}
      pier: {en: pier, ru: простенок}
  b: {title: {en: Length of the strip or pier, ru: Ширина участка стены}, unit: mm, example: 1000 mm}
  x_N:
    title: {en: Load to the inner face, ru: Расстояние от силы до внутренней грани}
    unit: mm
    range: any
    default: x_g
    favourable: true
    help:
      en: "The default, at the centroid, is not on the safe side: a floor resting on one side never gives it."
      ru: "Сила в центре тяжести по умолчанию не в запас: при одностороннем опирании перекрытия так не бывает."
  layers:
    title: {en: Layers, ru: Слои}
    count: ">= 2"
    example:
      - {h: 380 mm, unit: silicate_brick, unit_grade: 100, mortar_grade: 50}
      - {h: 120 mm, unit: clay_brick, unit_grade: 125, mortar_grade: 50}
    include:
      - stiffness
      - {group: small_area, with: {A: member.A_gross}}
      - tension
      - unit_behaviour
      - unit_use
    fields:
      h: {title: {en: Thickness of the layer, ru: Толщина слоя}, unit: mm, example: 250 mm}
      b: {title: {en: Width of the layer, ru: Ширина слоя}, unit: mm, default: member.b}
    rules:
      is_concrete_stone:
        title: {en: The layer is of concrete stones, ru: Слой из бетонных камней}
        value: >-
          unit in [heavy_stone, light_stone, cellular_stone_a, cellular_stone_b, hollow_heavy_stone, hollow_light_stone]
        cite: snip table 22
      m:
        title: {en: Share of the layer's strength that is used, ru: Коэффициент использования прочности слоя}
        range: "> 0 <= 1"
        first:
          - {when: "wall_type in [diaphragm, flexible]", value: 1}
          - when: count(layer for layer in layers) != 2
            refuse: m
            because:
              en: The tables are for two layers. Give m for each layer.
              ru: Таблицы составлены для двух слоёв. Задайте m для каждого слоя.
          - {when: wall_type == faced and position == 0, value: "use_of_backing(layers[1].unit, unit)"}
          - {when: wall_type == faced, value: "use_of_facing(unit, layers[0].unit)"}
          - {when: not is_concrete_stone, value: "use_of_brick(layers[1 - position].unit, unit)"}
          - {when: unit_grade >= 25, value: "use_of_stone(unit, layers[1 - position].unit)"}
          - otherwise: true
            refuse: m
            because:
              en: "The table starts at stones of grade 25, and this is {unit_grade}. Give m, or leave the layer out."
              ru: "Таблица составлена для камней марки от 25, а задана {unit_grade}. Задайте m или исключите слой."
        overridable: true
        help:
          en: Needed for a pair of leaves that the tables lack, such as a facing of concrete slabs.
          ru: Нужен для сочетаний слоёв, которых нет в таблицах, например для облицовки бетонными плитами.
      b_red:
        title: {en: Width reduced to the main leaf, ru: Приведённая ширина слоя}
        unit: mm
        when: wall_type != flexible
        value: b * m * R / (layers[0].m * layers[0].R)
        cite: snip 4.23 (24)
      x_in:
        title: {en: Inner face of the wall to the layer, ru: Расстояние от внутренней грани стены до слоя}
        unit: mm
        value: sum(layer.h for j, layer in layers if j < position)
      u_top:
        title: {en: Compressed edge to the layer, ru: Расстояние от сжатого края до слоя}
        unit: mm
        value: if toward == inner then x_in else member.h - x_in - h
      t_c:
        title: {en: Compressed thickness of the layer, ru: Сжатая толщина слоя}
        unit: mm
        value: clamp(h_c - u_top, 0, h)
    results: [R_table, gamma_c, R, k, R_u, alpha, E_init, m, b_red]

results: [h, A_red, x_g, toward, model, h_conv, alpha, y, h_c, A_c, e_lim, N_ult, N_crc]
