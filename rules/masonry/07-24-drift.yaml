# A frame with masonry infill.
kind: building
title: {en: Sway, ru: Горизонтальные перемещения}
defaults: {cite: manual 7.24}

inputs:
  f_top:
    title: {en: Sway of the top, ru: Перемещение верха здания}
    unit: mm
    range: ">= 0"
    optional: true
    help:
      en: "Of an infilled frame, without rotation of the foundation."
      ru: Для каркаса с заполнением без учёта поворота фундамента.
  f_total:
    title: {en: Sway with rotation of the foundation, ru: Перемещение с поворотом фундамента}
    unit: mm
    range: ">= 0"
    optional: true

checks:
  drift:
    title: {en: Sway of the top, ru: Перемещение верха здания}
    when: given(f_top)
    require: f_top <= height / 1000
  drift_total:
    title: {en: Sway with rotation of the foundation, ru: Перемещение верха с учётом поворота фундамента}
    when: given(f_total)
    require: f_total <= height / 750
