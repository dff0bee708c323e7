kind: joint
title: {en: Contact joint, ru: Контактный шов}
help:
  en: A joint between precast and in-situ concrete whose forces are known.
  ru: Шов между сборным и монолитным бетоном, усилия в котором известны.
include:
  - materials
  - joint_strength
needs: [Q_sh]

rules:
  sheared:
    title: {en: The joint carries shear, ru: Шов работает на сдвиг}
    value: Q_j > 0
    cite: sp337 5.1.25
