group: declared_voids
title: {en: Voids of hollow units, ru: Пустотность камней}
include: [masonry]

scope:
  voids_unknown:
    when: is_hollow and not given(void_percent)
    refuse: void_percent
    because:
      en: The rules for a hollow unit depend on its voids. Give void_percent.
      ru: Расчёт кладки из пустотелых камней зависит от пустотности. Задайте void_percent.
    cite: sp15 6.1, 6.14
    basis: referenced
    note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}
