kind: pile_foundation
title: {en: Piles, ru: Сваи}
defaults: {cite: snip 6.23}

inputs:
  layers:
    title: {en: Soil layers, ru: Слои грунта}
    help:
      en: They must cover the shaft. Enter a thick layer in slices of at most 2 m.
      ru: Должны охватывать весь ствол. Мощный слой задаётся частями не толще 2 м.
    example:
      - {soil: clay, B: 0.3, top: 0 m, bottom: 2 m}
      - {soil: clay, B: 0.3, top: 2 m, bottom: 4 m}
      - {soil: coarse_sand, top: 4 m, bottom: 8 m}
    fields:
      soil:
        title: {en: Soil, ru: Грунт}
        help:
          en: "Untested: loose or saturated silty sand, saturated sandy loam and collapsible soil."
          ru: "Требуют испытаний: рыхлые и водонасыщенные пылеватые пески, водонасыщенные супеси, просадочные грунты."
        cite: snip table 23
        words:
          coarse_sand: {en: coarse or medium sand, ru: песок крупный или средней крупности}
          fine_sand: {en: fine sand, ru: песок мелкий}
          dry_silt: {en: dry sandy loam or silty sand, ru: сухая супесь или пылеватый песок}
          clay: {en: clay or loam, ru: глина или суглинок}
          untested: {en: a soil that needs load tests, ru: "грунт, требующий испытаний свай"}
      B:
        title: {en: Consistency index of a clay, ru: Показатель консистенции}
        range: any
        optional: true
        cite: snip table 23
      top: {title: {en: Depth of the top, ru: Глубина кровли}, symbol: z_1, unit: m, range: ">= 0"}
      bottom: {title: {en: Depth of the bottom, ru: Глубина подошвы}, symbol: z_2, unit: m}
    rules:
      l_i:
        title: {en: Length of the shaft in the layer, ru: Длина ствола в слое}
        unit: m
        value: max(0, min(bottom, l_shaft) - top)
      H_i:
        title: {en: Mean depth of that length, ru: Средняя глубина слоя}
        unit: m
        when: l_i > 0
        value: top + l_i / 2
        cite: snip table 23
      f_i:
        title: {en: Normative side resistance, ru: Нормативное сопротивление по боковой поверхности}
        unit: tf/m^2
        cite: snip table 23
        first:
          - {when: l_i == 0, value: 0, title: {en: The shaft does not reach the layer, ru: Ствол не достигает слоя}}
          - when: soil == untested or (soil == clay and B > 1)
            refuse: layers
            because:
              en: One of the layers on the shaft is outside table 23, so the pile needs load tests.
              ru: Один из слоёв layers вдоль ствола не охвачен табл. 23; нужны испытания свай.
            cite: snip 6.20, table 23 note 1
          - {when: soil != clay, value: "sand_friction(soil, leader, H_i)"}
          - {when: B <= 0.6, value: "clay_friction(B, leader, H_i)"}
          - {otherwise: true, value: "soft_clay_friction(B, leader, H_i)"}
      doubtful:
        title: {en: The resistance rests on a doubtful cell, ru: Сопротивление получено по сомнительной ячейке}
        cite: snip table 23
        first:
          - {when: l_i == 0, value: false}
          - {when: soil == fine_sand, value: H_i > 5 m}
          - {when: soil == dry_silt, value: H_i > 5 m or (leader == narrow and 1 m < H_i < 3 m)}
          - {when: soil != clay, value: false}
          - {when: B <= 0.6, value: leader == wide and 0.3 < B < 0.5 and 3 m < H_i < 5 m}
          - {when: leader == wide, value: 1 m < H_i < 3 m}
          - {otherwise: true, value: B <= 0.75 and H_i < 2 m}

rules:
  l_shaft:
    title: {en: "Length of the shaft in the soil, less the tip", ru: Длина ствола в грунте без острия}
    unit: m
    value: depth - h_tip
  F:
    title: {en: Area of the pile, ru: Площадь сечения сваи}
    unit: m^2
    cases:
      - {when: shape == square, value: d^2}
      - {when: shape == round, value: pi * d^2 / 4}
  u:
    title: {en: Perimeter of the pile, ru: Периметр сваи}
    unit: m
    cases:
      - {when: shape == square, value: 4 * d}
      - {when: shape == round, value: pi * d}
  l_side:
    title: {en: "Length of the shaft, by layer", ru: Длина ствола по слоям}
    unit: m
    value: list(layer.l_i for layer in layers)
  f_side:
    title: {en: "Side resistance, by layer", ru: Сопротивление по боковой поверхности по слоям}
    unit: tf/m^2
    value: list(layer.f_i for layer in layers)
  friction:
    title: {en: Normative resistance of the shaft, ru: Нормативное сопротивление боковой поверхности сваи}
    symbol: P_f
    unit: tf
    value: u * sum(layer.f_i * layer.l_i for layer in layers)
  k_uniformity:
    title: {en: Uniformity factor of the soil, ru: Коэффициент однородности грунта}
    value: 0.85
  m_k:
    title: {en: Working factor of a pile in a group, ru: Коэффициент условий работы сваи в кусте}
    when: n_piles <= 3
    first:
      - {when: n_piles == 1 or spacing >= 6 * d, value: 1}
      - when: depth <= 4 m
        gap: depth
        because:
          en: The factor for piles closer than 6 diameters is given only for a depth over 4 m.
          ru: Коэффициент для свай, стоящих ближе 6 диаметров, дан только при глубине (depth) более 4 м.
      - {when: n_piles == 2, value: 0.9}
      - {otherwise: true, value: 0.8}
  G_eff:
    title: {en: Weight of the pile and its share of the cap, ru: Вес сваи с частью ростверка}
    unit: tf
    cases:
      - when: loading == uplift and given(z_water)
        value: G_f - gamma_water * F * max(0, depth - z_water)
        title: {en: Less buoyancy, ru: С учётом взвешивания}
      - {otherwise: true, value: G_f}
  P_ult:
    title: {en: Design resistance of one pile, ru: Расчётное сопротивление одной сваи}
    unit: tf
    cases:
      - when: loading == compression
        value: k_uniformity * m_work * m_k * (0.5 * R_tip * F + friction) - 1.1 * G_eff
        cite: snip 6.23 (36)
      - {when: loading == uplift, value: k_uniformity * m_work * m_k * friction + 0.9 * G_eff, cite: snip 6.23 (37)}
  N_pile:
    title: {en: Design force on one pile, ru: Расчётное усилие на одну сваю}
    unit: tf
    when: n_piles <= 3
    cases:
      - {when: n_piles == 1, value: N, cite: snip 6.22}
      - {when: n_piles == 2, value: 0.6 * N, cite: snip 6.24}
      - when: n_piles == 3
        value: N / 3
        cite: snip 6.24
        basis: interpreted
        note:
          en: The chapter gives no share for three piles; they share equally.
          ru: Для трёх свай доля не указана; нагрузка разделена поровну.
  z_leader:
    title: {en: Depth of the leader hole, ru: Глубина лидера}
    unit: m
    value: depth - 0.7 m
    cite: snip 6.26

checks:
  capacity:
    title: {en: Resistance of a pile in the soil, ru: Несущая способность сваи по грунту}
    require: N_pile <= P_ult
    cite: snip 6.22 (35)
  pile_spacing:
    title: {en: Spacing of the piles, ru: Расстояние между сваями}
    when: n_piles > 1
    condition: spacing >= 4 * d
  embedment:
    title: {en: Depth of the piles, ru: Глубина погружения}
    cite: snip 6.25
    cases:
      - {when: timber_support, condition: depth >= 3 m}
      - {otherwise: true, condition: depth >= 4 m}

warnings:
  doubtful_friction:
    title: {en: Doubtful side resistance, ru: Сомнительное сопротивление по боковой поверхности}
    when: any(layer.doubtful for layer in layers)
    subject: f_side
    text:
      en: A layer's resistance rests on a cell of table 23 that is restored, or that breaks the run of its row and is
        kept as read.
      ru: Сопротивление одного из слоёв получено по ячейке табл. 23, которая восстановлена либо нарушает ход строки и
        оставлена как прочитана.
    cite: snip table 23
  thick_layer:
    title: {en: Thick layer, ru: Мощный слой}
    when: any(layer.l_i > 2 m for layer in layers)
    subject: layers
    text:
      en: One value at mid-depth can overstate the friction of a layer over 2 m thick by about 20 %. The
        chapter sets no limit; SP 24.13330 slices at 2 m.
      ru: Слой толще 2 м при отсчёте по его середине может дать трение на пятую часть больше, чем тот же грунт по
        частям. В главе ограничения нет; в СП 24.13330 толщина слоя — до 2 м.
    cite: snip table 23
  shallow_layer:
    title: {en: Shallow layer, ru: Слой у поверхности}
    when: any(layer.l_i > 0 and layer.H_i < 1 m for layer in layers)
    subject: layers
    text:
      en: Table 23 starts at a depth of 1 m. A shallower layer takes that value, which errs upward.
      ru: Таблица 23 начинается с глубины 1 м. Для слоя выше принято это значение, что несколько завышает трение.
    cite: snip table 23

manual:
  pile_sharing:
    title: {en: Shares of the piles, ru: Распределение нагрузки между сваями}
    when: n_piles > 1
    text:
      en: The concrete of the piles is designed for their real shares of the load.
      ru: Конструкция свай рассчитана с учётом распределения нагрузки между ними.
    cite: snip 7.9
  pile_transport:
    title: {en: Transport of piles, ru: Перевозка свай}
    when: casting == precast
    text:
      en: In transport a pile carries 1.25 times its own weight, with no load factor.
      ru: При перевозке свая рассчитана на собственный вес с коэффициентом динамичности 1,25, без коэффициента
        перегрузки.
    cite: snip 7.10
