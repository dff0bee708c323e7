kind: slab
title: {en: Flat slab in punching, ru: Плоская плита при продавливании}
help:
  en: A slab of a precast and an in-situ layer, at a rectangular column or patch load.
  ru: Плита из сборного и монолитного слоёв у прямоугольной колонны или площадки нагрузки.
include:
  - materials
  - concrete.punching
  - group: transverse_bars
    with: {sheared: true}
  - group: topping
    with: {Delta: h_2}
