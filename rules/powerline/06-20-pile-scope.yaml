kind: pile_foundation
defaults: {cite: snip 6.20}

scope:
  many_piles:
    title: {en: Number of piles, ru: Число свай}
    when: n_piles > 3
    refuse: n_piles
    because:
      en: The rules cover up to 3 piles under a leg, and n_piles is {n_piles}.
      ru: Правила даны не более чем для трёх свай под поясом, а n_piles равно {n_piles}.
    cite: snip 6.20, 6.21
  crossing_support:
    title: {en: Piles of crossing supports, ru: Сваи переходных опор}
    when: given(support_type) and special
    refuse: support_type
    because:
      en: Piles under a crossing support_type belong to the pile chapter, SNiP II-B.5.
      ru: Сваи под переходные опоры (support_type) проектируются по главе СНиП II-Б.5.
    cite: snip 6.21
  other_piles:
    title: {en: Type of pile, ru: Тип сваи}
    when: pile_type in [driven, open_tube, bulb]
    refuse: pile_type
    because:
      en: "The rules do not cover this pile_type: driven piles, open tubes and piles with a bulb are excluded."
      ru: "Правила не распространяются на такие сваи (pile_type): забивные, полые с открытым концом и с уширением."
  vibrated_in_wide_leader:
    title: {en: Leader of a vibrated pile, ru: Лидер при вибропогружении}
    when: pile_type == vibrated and leader == wide
    refuse: leader
    because:
      en: A vibrated pile needs a leader at least 150 mm narrower than itself.
      ru: При вибропогружении лидер (leader) должен быть уже сваи не менее чем на 150 мм.
    cite: snip table 23 note 2
  vibrated_in_clay:
    title: {en: Vibration in clay, ru: Вибропогружение в глинистый грунт}
    when: pile_type == vibrated and any(layer.l_i > 0 and layer.soil == clay for layer in layers)
    refuse: pile_type
    because:
      en: A vibrated pile_type is covered in sandy soils only, and the shaft passes through clay.
      ru: Вибропогружение (pile_type) нормировано только для песчаных грунтов, а ствол проходит глинистый слой.
    cite: snip table 23 note 2
    checks: [capacity]
  incomplete_log:
    title: {en: Completeness of the soil log, ru: Полнота геологического разреза}
    when: sum(layer.l_i for layer in layers) != l_shaft or layers_overlap
    refuse: layers
    because:
      en: The layers must cover the shaft once, from the ground to {l_shaft}, with no gap or overlap.
      ru: Слои layers должны без пропусков и наложений охватывать ствол от поверхности до глубины {l_shaft}.
    cite: snip 6.23
    checks: [capacity]

rules:
  layers_overlap:
    title: {en: Two layers share a stretch of the shaft, ru: Два слоя перекрываются в пределах ствола}
    value: any(min(one.bottom, two.bottom, l_shaft) > max(one.top, two.top) for i, one in layers for j, two in layers if
      i < j)
    cite: snip 6.23
