kind: inner_support
title: {en: Joint at an inner support, ru: Шов у промежуточной опоры}
help:
  en: One side of an inner support of a continuous beam or slab. Do not turn the section over.
  ru: Участок неразрезной балки или плиты по одну сторону от промежуточной опоры; сечение не переворачивается.
include: [materials, span_joint]

rules:
  sheared:
    title: {en: The shear at the support is given, ru: Поперечная сила на опоре задана}
    value: Q_max >= 0
    cite: sp337 5.1.27
