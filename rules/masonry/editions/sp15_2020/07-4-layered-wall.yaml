kind: layered_wall
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  rigidly_faced:
    title: {en: The wall counts as a faced wall, ru: Стена рассчитывается как стена с облицовкой}
    value: wall_type in [faced, bonded]
    cite: sp15 7.21
  toward_facing: {value: rigidly_faced and toward == outer, cite: sp15 7.28}
  toward_main_leaf:
    title: {en: The load leans towards the main leaf, ru: Эксцентриситет направлен в сторону основного слоя}
    value: rigidly_faced and x_N < x_g
    cite: sp15 7.26
  e_in:
    title: {en: Eccentricity towards the main leaf, ru: Эксцентриситет в сторону основного слоя}
    unit: mm
    when: toward_main_leaf
    value: x_g - x_N + e_v
    cite: sp15 7.26
  e_in_lim:
    title: {en: Greatest eccentricity towards the main leaf, ru: Предельный эксцентриситет в сторону основного слоя}
    unit: mm
    when: toward_main_leaf
    value: 0.5 * x_g
    cite: sp15 7.26

exceptions:
  - to: alpha
    name: lesser_stiffness
    when: rigidly_faced and model == reduced
    value: min(base, alpha_mean)
    cite: sp15 7.23, 7.24
    basis: interpreted
    note:
      en: One clause takes the main leaf's value and the other the mean; the lesser is used.
      ru: Один пункт требует значения основного слоя, другой — приведённого; принято меньшее.

checks:
  eccentricity_inward:
    title: {en: Eccentricity towards the main leaf, ru: Ограничение эксцентриситета в сторону основного слоя}
    when: toward_main_leaf
    require: e_in <= e_in_lim
    cite: sp15 7.26

scope:
  voids_unknown:
    when: any(layer.is_hollow and not given(layer.void_percent) for layer in layers)
    refuse: void_percent
    because:
      en: The rules for a hollow unit depend on its voids. Give void_percent for each such layer.
      ru: Расчёт кладки из пустотелых камней зависит от пустотности. Задайте void_percent для каждого такого слоя.
    cite: sp15 6.1, 6.14

warnings:
  by_the_manual:
    when: not rigidly_faced
    subject: wall_type
    text:
      en: >-
        SP 15.13330.2020 has no method for diaphragms or flexible ties. The checks follow the 1987 rules
        with the strengths of this edition, and are not checks to SP 15.
      ru: >-
        В СП 15.13330.2020 нет расчёта стен с диафрагмами и гибкими связями. Проверки выполнены по нормам 1987 года
        с сопротивлениями этой редакции и не являются проверками по СП 15.
    cite: sp15 7.22, 7.29

results: [e_in, e_in_lim]
