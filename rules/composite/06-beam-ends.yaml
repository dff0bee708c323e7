group: beam_ends
title: {en: Ends of a beam, ru: Концы балки}
defaults: {cite: sp337 6.9}

inputs:
  l_anchor:
    title: {en: Embedment past the support, ru: Длина анкеровки элемента за осью опоры}
    unit: mm
    range: ">= 0"
    optional: true
    help:
      en: For a prestressed unit at a support that anchors it.
      ru: Для преднапряжённого элемента, заанкеренного на опоре.
  concrete_transfer:
    title: {en: Class at transfer, ru: Передаточная прочность бетона}
    words: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    optional: true
    help:
      en: The strength when the prestress is released, stated as a class.
      ru: Прочность при отпуске натяжения, выраженная классом.
  l_plug:
    title: {en: From the end to the void stopper, ru: От торца до заглушки пустоты}
    unit: mm
    range: ">= 0"
    optional: true
    help: {en: For a hollow-core slab., ru: Для многопустотной плиты.}

rules:
  B_prestress:
    title: {en: Lowest class for the tendons, ru: Наименьший класс бетона при этой напрягаемой арматуре}
    value: max(bar.B_tendon for bar in bars if bar.tendon)
    cite: sp337 4.8
  transfer_suffices:
    title:
      en: The strength at transfer, if given, is high enough
      ru: Передаточная прочность, если она задана, достаточна
    value: not given(concrete_transfer) or transfer_class_suffices(concrete.class_number(concrete_transfer), B_p)
    cite: sp337 4.8
  R_bt_transfer:
    title: {en: Tensile strength at transfer, ru: Сопротивление бетона растяжению при обжатии}
    unit: MPa
    value: concrete.design_strengths(concrete_transfer).R_bt
    cite: sp337 6.9; sp63 9.1.12
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  l_p:
    title: {en: Transfer length, ru: Длина зоны передачи напряжений}
    unit: mm
    when: prestressed and given(l_anchor)
    value: max(concrete.transfer_length(bar, R_bt_transfer) for bar in bars if bar.tendon)

exceptions:
  - to_check: concrete_class
    name: prestressed_classes
    when: prestressed
    condition: B_p >= B_prestress and B_m >= B_min and transfer_suffices
    cite: sp337 4.8

checks:
  transfer_length:
    title: {en: Embedment of a prestressed unit, ru: Анкеровка преднапряжённого элемента}
    when: prestressed and given(l_anchor)
    require: l_p <= l_anchor
  void_plug:
    title: {en: Position of the void stoppers, ru: Положение заглушек пустот}
    when: given(l_plug)
    condition: l_plug >= 100 mm
    cite: sp337 6.10

scope:
  losses_reversed:
    when: given(l_anchor) and any(bar.sigma_sp1 < bar.prestress for bar in bars if given(bar.sigma_sp1))
    refuse: sigma_sp1
    because:
      en: The prestress after first losses, sigma_sp1, is below that after all losses.
      ru: Преднапряжение после первых потерь sigma_sp1 меньше, чем после всех потерь.
    checks: [transfer_length]
    basis: interpreted
    note:
      en: Too low a value would shorten the transfer length.
      ru: Заниженное значение сократило бы зону передачи напряжений.

manual:
  embedded_tendons:
    when: prestressed
    text:
      en: Prestressed units are bonded to the in-situ concrete, anchored at their ends and tied together across the
        span.
      ru: Обеспечены сцепление преднапряжённых элементов с монолитным бетоном, анкеровка их концов и поперечная связь
        между ними.
    cite: sp337 6.3
  anchoring_details:
    when: given(l_anchor)
    text:
      en: Projecting bars, keys or nibs anchor the unit at the support.
      ru: Элемент заанкерен на опоре выпусками арматуры, шпонками или приливами.

results: [l_p]
