kind: wall
title: {en: Storey of a wall or pillar, ru: Стена или столб в пределах этажа}
help:
  en: >-
    The proportions and the permitted use of one storey of a wall, partition or pillar, and the moments in it. Its
    strength is not checked here: take the forces on to a `masonry.column`.
  ru: >-
    Допустимые размеры и область применения стены, перегородки или столба в пределах этажа, а также моменты в них.
    Прочность здесь не проверяется: перенесите усилия в `masonry.column`.
include: [masonry, unused_strength, wall_role, general, unit_use]
defaults:
  cite: snip 6.17, 6.18
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  h: {title: {en: Thickness, ru: Толщина}, unit: mm, example: 380 mm}
  height: {title: {en: Storey height, ru: Высота этажа}, symbol: H_st, unit: m, example: 3.3 m}
  wall_length:
    title: {en: Free length, ru: Свободная длина стены}
    symbol: l_w
    unit: m
    optional: true
    help:
      en: Between cross walls, or columns, that are tied to it. Leave it out if there are none.
      ru: Между связанными с ней поперечными стенами или колоннами. Не задаётся, если их нет.
  b:
    title: {en: Width of an isolated piece, ru: Ширина отдельного участка}
    unit: mm
    optional: true
    help:
      en: >-
        Up to three thicknesses, it is a pillar. Enter a bearing pier that is narrower than the wall is thick as a
        pillar of the opening's height.
      ru: >-
        При ширине до трёх толщин это столб. Несущий простенок уже толщины стены задаётся как столб высотой в проём.
  i_gyr:
    title: {en: Least radius of gyration, ru: Наименьший радиус инерции}
    unit: mm
    optional: true
    help: {en: For a pilastered or complex section., ru: Для стены с пилястрами или сложного сечения.}
  round:
    title: {en: Round or polygonal, ru: Круглое или многоугольное сечение}
    type: flag
    default: false
    help: {en: A pillar of diameter h., ru: Столб диаметром h.}
  partition: {title: {en: Partition, ru: Перегородка}, type: flag, default: false}
  top_free:
    title: {en: Free at the top, ru: Верх не закреплён}
    type: flag
    default: false
    cite: snip 6.20
    favourable: true
    help:
      en: The default, a wall held at its top, is not on the safe side.
      ru: По умолчанию верх стены закреплён; это не в запас.
  net_ratio:
    title: {en: Net over gross area, ru: Отношение площади нетто к брутто}
    symbol: k_net
    range: "> 0 <= 1"
    default: 1
    favourable: true
    help:
      en: Of the horizontal section. The default, no openings, is not on the safe side.
      ru: Для горизонтального сечения. По умолчанию проёмов нет; это не в запас.
  mu:
    title: {en: "Bars in the bed joints, %", ru: Процент продольного армирования швов}
    range: ">= 0"
    default: 0
    cite: snip 6.19
    help: {en: "A plain number, so that 0.05 is 0.05 %.", ru: "Число в процентах: 0,05 означает 0,05 %."}
  construction:
    title: {en: Construction, ru: Конструкция стены}
    default: solid
    cite: manual 7.29
    basis: read
    words:
      solid: {en: solid, ru: сплошная}
      light_a: {en: "type A, diaphragms and slab insulation", ru: облегчённая типа А}
      light_b: {en: "type B, diaphragms and mineral fill", ru: облегчённая типа Б}
      light_v: {en: "type V, insulation inside", ru: облегчённая типа В}
      light_g: {en: "type G, light stones with a brick facing", ru: облегчённая типа Г}
      panel: {en: brick panel, ru: кирпичная панель}
  diaphragm_spacing:
    title: {en: Spacing of the diaphragms, ru: Шаг диафрагм}
    unit: m
    optional: true
    help: {en: Required for types A and B., ru: Обязателен для типов А и Б.}
  storeys:
    title: {en: Storeys in the building, ru: Число этажей}
    symbol: n_st
    type: integer
    optional: true
    favourable: true
    help:
      en: Leaving it out is not on the safe side, since five storeys or more need mortar of grade 50.
      ru: Если не задано, результат не в запас, так как от пяти этажей нужен раствор марки 50.
  service_life:
    title: {en: Service life, ru: Срок службы}
    unit: year
    default: 100 year
    cite: manual 7.34
    basis: read
    help: {en: "100, 50 or 25 years.", ru: "100, 50 или 25 лет."}
  exposure:
    title: {en: Exposure, ru: Влажностный режим}
    default: normal
    cite: manual 7.33
    basis: read
    favourable: true
    help:
      en: The default, a dry or normal room, is not on the safe side.
      ru: По умолчанию помещение сухое или нормальное; это не в запас.
    words:
      normal: {en: room of normal humidity, ru: нормальный}
      outdoor: {en: outdoors, ru: на открытом воздухе}
      humid: {en: humid room, ru: влажный}
      wet: {en: wet room, ru: мокрый}
