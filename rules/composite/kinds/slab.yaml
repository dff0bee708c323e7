kind: slab
title: {en: Flat slab in punching, ru: Плоская плита при продавливании}
help:
  en: A slab of a precast and an in-situ layer, at a rectangular column or patch load.
  ru: Плита из сборного и монолитного слоёв у прямоугольной колонны или площадки нагрузки.
include:
  - materials
  - concrete.punching
  - transverse_bars
  - group: topping
    with: {Delta: h_2}

rules:
  sheared:
    title: {en: The punching force is given, ru: Продавливающая сила задана}
    value: F >= 0
    cite: sp337 5.1.33
