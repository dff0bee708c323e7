group: steel
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

repeal: [later_steel]

rules:
  R_s_base: {value: bar_steel(steel_class).R_s, cite: sp15 6.22}

tables:
  # The classes stand for their successors A240, A400 and B500.
  bar_steel:
    title: {en: Strength of reinforcing steel, ru: Сопротивления арматуры}
    cite: sp15 6.22
    note:
      en: Checked against SP 63.13330.2018, tables 6.13 and 6.14.
      ru: Сверено с СП 63.13330.2018, таблицы 6.13 и 6.14.
    basis: referenced
    rows:
      steel: {title: {en: Class of steel, ru: Класс арматуры}, subject: steel}
    values:
      R_s: {title: {en: Design strength, ru: Расчётное сопротивление}, unit: MPa}
      R_sn: {title: {en: Characteristic strength, ru: Нормативное сопротивление}, unit: MPa}
    marks:
      "*":
        basis: recalled
        note:
          en: Table 6.14 holds A400 to the strength of A300, which SP 63.13330.2018 no longer lists.
          ru: Таблица 6.14 ограничивает А400 сопротивлением А300, которого в СП 63.13330.2018 уже нет.
    cells: |
      steel | R_s  | R_sn
      A_I   | 210  | 240
      A_II  | 270* | -
      Bp_I  | 415  | 500
  steel_factors:
    cite: sp15 table 6.14
    cells: |
      use            | A_I | A_II | Bp_I
      bars_stretched | 0.8 | 0.9  | 0.7
