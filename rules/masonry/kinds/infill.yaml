kind: infill
title: {en: Infill of a frame, ru: Заполнение каркаса}
help:
  en: A masonry panel that is counted on to stiffen a steel or concrete frame against wind.
  ru: Панель из кладки, учитываемая в жёсткости стального или железобетонного каркаса при ветровой нагрузке.
include: [tension, unused_strength]
defaults: {cite: manual 7.23}

inputs:
  l: {title: {en: Length of the panel, ru: Длина панели}, unit: m, example: 5.6 m}
  height: {title: {en: Height of the panel, ru: Высота панели}, symbol: H_p, unit: m, example: 3.3 m}
  h: {title: {en: Thickness of the panel, ru: Толщина заполнения}, unit: mm, example: 250 mm}
  Q: {title: {en: Design shear, ru: Расчётная поперечная сила}, unit: kN, range: ">= 0", example: 120 kN}
  l_opening: {title: {en: Width of the opening, ru: Ширина проёма}, unit: m, optional: true}
  h_opening: {title: {en: Height of the opening, ru: Высота проёма}, unit: m, optional: true}
  l_pier:
    title: {en: Width of the narrower pier, ru: Ширина меньшего простенка}
    unit: m
    default: (l - l_opening) / 2
    favourable: true
    help:
      en: The default, a central opening, is not on the safe side.
      ru: По умолчанию проём расположен посередине; это не в запас.
  f_storey:
    title: {en: Sway across the panel from shear, ru: Сдвиг панели в пределах этажа}
    unit: mm
    range: ">= 0"
    optional: true
