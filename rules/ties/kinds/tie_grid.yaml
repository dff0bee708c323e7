kind: tie_grid
title: {en: Pattern of ties, ru: Расстановка связей}
help:
  en: The size and spacing of the ties over a wall, by Russian requirements and by foreign practice.
  ru: Сечение и шаг связей по полю стены по отечественным требованиям и зарубежному опыту.
include:
  - group: tie_bar
    with: {may_be_composite: tie_type == composite}
defaults: {cite: monograph 9.1}

inputs:
  tie_type:
    title: {en: Type of tie, ru: Тип связи}
    example: hooked
    words:
      hooked: {en: steel bar with bent ends, ru: стержень с отгибами}
      loop: {en: steel loop, ru: Ω-образная петля}
      closed: {en: closed steel frame, ru: замкнутая рамка}
      welded_mesh: {en: welded mesh, ru: сварная сетка}
      composite: {en: non-metallic, ru: композитная}
  s_h: {title: {en: Horizontal spacing, ru: Шаг связей по горизонтали}, unit: mm, example: 500 mm}
  s_v: {title: {en: Vertical spacing, ru: Шаг связей по высоте}, unit: mm, example: 500 mm}
  wall:
    title: {en: Wall, ru: Тип стены}
    default: cavity
    favourable: true
    help:
      en: The default is not on the safe side, since it allows the widest spacing.
      ru: Значение по умолчанию не в запас, так как допускает наибольший шаг.
    words:
      cavity: {en: two masonry leaves, ru: два слоя кладки}
      veneer: {en: a facing on concrete or on a frame, ru: облицовка по бетону или каркасу}
  link:
    title: {en: Link, ru: Конструкция связи}
    default: fixed
    favourable: true
    help:
      en: The default is not on the safe side, since adjustable ties stand closer.
      ru: Значение по умолчанию не в запас, так как регулируемые связи ставятся чаще.
    words:
      fixed: {en: one piece, ru: цельная}
      adjustable: {en: "adjustable, in two pieces", ru: регулируемая}
  l_hook: {title: {en: Shorter bent end, ru: Длина меньшего отгиба}, unit: mm, optional: true}
  voids:
    title: {en: Void share of the units, ru: Доля пустот в камне}
    symbol: p_v
    range: "0..1"
    optional: true
    help:
      en: From 0 to 1; 0 if the voids are filled with mortar.
      ru: "От 0 до 1; 0, если пустоты заполнены раствором."
  play: {title: {en: Play between the two pieces, ru: Люфт между звеньями}, unit: mm, range: ">= 0", optional: true}
  a_edge:
    title: {en: Extra ties to the edge, ru: Отступ дополнительных связей от края}
    unit: mm
    optional: true
    help: {en: "From openings, corners and movement joints.", ru: "От проёмов, углов и деформационных швов."}
