kind: building
title: {en: Building, ru: Здание}
help:
  en: >-
    Give `spacing` for the structural scheme, `walls` to share the wind of one direction between them, and `f_top` or
    `f_total` to check the sway of an infilled frame.
  ru: >-
    Задайте `spacing`, чтобы определить конструктивную схему, `walls` — чтобы распределить ветер одного направления
    между стенами, `f_top` или `f_total` — чтобы проверить перемещения каркаса с заполнением.
defaults: {cite: manual 7.5}

inputs:
  floors:
    title: {en: Floors, ru: Перекрытия}
    example: precast_tied
    words:
      monolithic: {en: cast in place, ru: монолитные}
      precast_tied: {en: "precast, grouted and tied to carry tension", ru: сборные замоноличенные}
      precast: {en: "planks, or beams with infill, only grouted", ru: сборные настилы или балки}
      timber: {en: timber, ru: деревянные}
  height: {title: {en: Height of the building, ru: Высота здания}, symbol: H_bld, unit: m, example: 15 m}
  width: {title: {en: Width of the building, ru: Ширина здания}, symbol: B_bld, unit: m, example: 12 m}
  length: {title: {en: Length across the wind, ru: Длина здания поперёк ветра}, symbol: L_bld, unit: m, example: 48 m}
  storey_height: {title: {en: Storey height, ru: Высота этажа}, symbol: H_st, unit: m, example: 3 m}
  spacing:
    title: {en: Spacing of the rigid cross structures, ru: Шаг поперечных жёстких конструкций}
    symbol: l_st
    unit: m
    optional: true
    example: 18 m
    help: {en: Between rigid cross walls or frames., ru: Между жёсткими поперечными стенами или рамами.}
  group:
    title: {en: Group of masonry, ru: Группа кладки}
    words: [I, II, III, IV]
    example: I
    help:
      en: Needed with `spacing`. `masonry.wall` works it out.
      ru: Нужна вместе с `spacing`. Её определяет `masonry.wall`.
  w_0:
    title: {en: Basic wind pressure of the region, ru: Скоростной напор ветра}
    unit: kgf/m^2
    example: 38 kgf/m^2
    help: {en: Needed with `spacing`., ru: Нужен вместе с `spacing`.}
  light_roof:
    title: {en: Light roof, ru: Лёгкое покрытие}
    type: flag
    default: false
    favourable: true
    help:
      en: Light sheeting on trusses or purlins. The default, a stiff roof, is not on the safe side.
      ru: Лёгкие листы по фермам или прогонам. По умолчанию покрытие жёсткое; это не в запас.
  wind_bracing:
    title: {en: Wind bracing, ru: Ветровые связи}
    type: flag
    default: false
    help:
      en: Wind girders or belts designed for the load.
      ru: "Ветровые фермы или пояса, рассчитанные на эту нагрузку."

needs: [spacing_max, scheme, nu_1, Q_storey, C_total]
