# The bottom face is the stretched, or less compressed, one. Heights y run up from it, and depths down from the top.
group: section
title: {en: Cross-section, ru: Поперечное сечение}
defaults: {cite: sp337 5.1.3}
include: [materials, concrete.detailing, concrete.prestress]

inputs:
  shape:
    title: {en: Shape of the section, ru: Форма сечения}
    example: core
    help:
      en: The bottom face is the stretched one, so enter a hogging section upside down.
      ru: Нижняя грань считается растянутой, поэтому опорное сечение задаётся перевёрнутым.
    words:
      core: {en: rectangle with a precast rib, ru: прямоугольное со сборным ребром}
      channel: {en: rectangle with precast side walls, ru: прямоугольное со сборными стенками}
      tee_core: {en: tee with a precast rib, ru: тавровое со сборным ребром}
      tee_slab: {en: tee with an in-situ flange, ru: тавровое с монолитной полкой}
      tee_topped: {en: precast tee with a topping, ru: сборный тавр с монолитным слоем}
      trough: {en: rectangle with a precast top and walls, ru: прямоугольное со сборным лотком}
      layers: {en: stack of layers, ru: набор слоёв}
  h:
    title: {en: Overall depth, ru: Высота сечения}
    unit: mm
    example: 500 mm
  b:
    title: {en: Width of the section or its web, ru: Ширина сечения или ребра}
    unit: mm
    optional: true
    example: 300 mm
    help:
      en: Needed for every shape; for a stack of layers, only in shear.
      ru: Нужна для любой формы; для набора слоёв только при расчёте на поперечную силу.
  b_1:
    title: {en: Precast width, ru: Ширина сборной части}
    unit: mm
    range: ">= 0"
    default: b
    favourable: true
    help:
      en: The rib, or the two walls together. The default takes the whole width as precast.
      ru: Ребро или обе стенки вместе. По умолчанию вся ширина считается сборной.
  h_1:
    title: {en: Height of the precast rib, ru: Высота сборного ребра}
    unit: mm
    optional: true
    example: 400 mm
    help: {en: For core and tee_core., ru: Для форм core и tee_core.}
  h_ledge:
    title: {en: Thickness of the precast bottom flange, ru: Толщина нижней сборной полки}
    unit: mm
    range: ">= 0"
    default: 0
    help:
      en: A flange of the full width b, for core, tee_core, channel and trough.
      ru: Полка на всю ширину b, для форм core, tee_core, channel и trough.
  b_f:
    title: {en: Effective width of the flange, ru: Расчётная ширина полки}
    unit: mm
    optional: true
    help: {en: For the three tees., ru: Для трёх тавровых форм.}
  h_f:
    title: {en: Thickness of the flange, ru: Толщина полки}
    unit: mm
    optional: true
    help: {en: For tee_core and tee_slab., ru: Для форм tee_core и tee_slab.}
  h_f1:
    title: {en: Thickness of the precast top flange, ru: Толщина верхней сборной полки}
    unit: mm
    optional: true
    help: {en: For tee_topped and trough., ru: Для форм tee_topped и trough.}
  h_f2:
    title: {en: Thickness of the topping, ru: Толщина монолитного слоя}
    unit: mm
    optional: true
    help: {en: For tee_topped., ru: Для формы tee_topped.}
  layers:
    title: {en: Layers, ru: Слои}
    default: []
    help:
      en: For a stack of layers, from the top down. Their thicknesses add up to h.
      ru: Для набора слоёв, сверху вниз. Сумма толщин равна h.
    fields:
      t:
        title: {en: Thickness, ru: Толщина}
        unit: mm
      b_1:
        title: {en: Precast width, ru: Сборная ширина}
        unit: mm
        range: ">= 0"
        default: 0
      b_2:
        title: {en: In-situ width, ru: Монолитная ширина}
        unit: mm
        range: ">= 0"
        default: 0

rules:
  b_2:
    title: {en: In-situ width beside the precast part, ru: Ширина монолитной части рядом со сборной}
    unit: mm
    value: b - b_1
    cite: sp337 5.1.10, 5.1.11
  stack:
    title: {en: "Layers of the shape, from the top down", ru: Слои сечения сверху вниз}
    unit: {t: mm, b_1: mm, b_2: mm}
    basis: reconstructed
    note:
      en: The figure is lost; the shape follows from its key and the formulas.
      ru: Рисунок утрачен; форма сечения восстановлена по подписи и формулам.
    cases:
      - when: shape == core
        cite: sp337 5.1.10, figure 5.1
        value:
          - {t: h - h_1, b_1: 0 mm, b_2: b}
          - {t: h_1 - h_ledge, b_1: b_1, b_2: b_2}
          - {t: h_ledge, b_1: b, b_2: 0 mm}
      - when: shape == channel
        cite: sp337 5.1.11, figure 5.2
        value:
          - {t: h - h_ledge, b_1: b_1, b_2: b_2}
          - {t: h_ledge, b_1: b, b_2: 0 mm}
      - when: shape == tee_core and h_1 > h - h_f
        cite: sp337 5.1.12, figure 5.3
        value:
          - {t: h - h_1, b_1: 0 mm, b_2: b_f}
          - {t: h_1 + h_f - h, b_1: b_1, b_2: b_f - b_1}
          - {t: h - h_f - h_ledge, b_1: b_1, b_2: b_2}
          - {t: h_ledge, b_1: b, b_2: 0 mm}
      - when: shape == tee_core and h_1 <= h - h_f
        cite: sp337 5.1.12, figure 5.3
        value:
          - {t: h_f, b_1: 0 mm, b_2: b_f}
          - {t: h - h_f - h_1, b_1: 0 mm, b_2: b}
          - {t: h_1 - h_ledge, b_1: b_1, b_2: b_2}
          - {t: h_ledge, b_1: b, b_2: 0 mm}
      - when: shape == tee_slab
        cite: sp337 5.1.13, figure 5.4
        value:
          - {t: h_f, b_1: 0 mm, b_2: b_f}
          - {t: h - h_f, b_1: b, b_2: 0 mm}
      - when: shape == tee_topped
        cite: sp337 5.1.14, figure 5.5
        value:
          - {t: h_f2, b_1: 0 mm, b_2: b_f}
          - {t: h_f1, b_1: b_f, b_2: 0 mm}
          - {t: h - h_f1 - h_f2, b_1: b, b_2: 0 mm}
      - when: shape == trough
        cite: sp337 5.1.17, figure 5.6
        value:
          - {t: h_f1, b_1: b, b_2: 0 mm}
          - {t: h - h_f1 - h_ledge, b_1: b_1, b_2: b_2}
          - {t: h_ledge, b_1: b, b_2: 0 mm}
      - when: shape == 'layers' and given(layers)
        basis: read
        value: list(record(t = layer.t, b_1 = layer.b_1, b_2 = layer.b_2) for layer in layers)
      - {when: shape == 'layers' and not given(layers), needs: layers, basis: read}
  ribbed:
    title: {en: The precast part is a rib, ru: Сборная часть является ребром}
    value: shape in [core, tee_core]
  walled:
    title: {en: The precast part has side walls, ru: Сборная часть имеет боковые стенки}
    value: shape in [channel, trough]
  flanged:
    title: {en: The section may have flanges, ru: Сечение может иметь полки}
    value: shape in [tee_core, tee_slab, tee_topped, 'layers']
