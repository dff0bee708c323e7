kind: joint
title: {en: Contact joint, ru: Контактный шов}
help:
  en: A joint between precast and in-situ concrete whose forces are known.
  ru: Шов между сборным и монолитным бетоном, усилия в котором известны.
include:
  - materials
  - group: joint_strength
    with: {sheared: Q_j > 0}
needs: [Q_sh]
