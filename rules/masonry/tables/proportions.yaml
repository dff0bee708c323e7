defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

tables:
  solid_groups:
    title: {en: Group of solid masonry of regular units, ru: Группа сплошной кладки из камней правильной формы}
    cite: snip table 26
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}}
    marks:
      "*":
        basis: interpreted
        note:
          en: The copy puts these grades in both group III and group IV; III is taken.
          ru: В копии эти марки отнесены и к группе III, и к группе IV; принята группа III.
    cells: |
      grade      | >= 10 | 4
      >= 50      | I     | II
      >= 25 < 50 | II    | III
      >= 7 < 25  | III*  | III*

  other_groups:
    title: {en: Group of rubble and of lightweight walls, ru: Группа бутовой и облегчённой кладки}
    cite: snip table 26
    rows:
      kind_of_masonry:
        title: {en: Kind of masonry, ru: Вид кладки}
        words:
          ragged_rubble: {en: ragged rubble, ru: из рваного бута}
          with_diaphragms: {en: "lightweight, with diaphragms", ru: облегчённая с диафрагмами}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}}
    cells: |
      masonry         | >= 50 | 25  | 10  | 4
      ragged_rubble   | II    | III | III | IV
      with_diaphragms | I     | II  | -   | -

  height_ratios:
    title: {en: Limit of height over thickness, ru: Предельное отношение высоты стены к толщине}
    cite: snip table 28
    rows:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}}
    columns:
      group: {title: {en: Group of masonry, ru: Группа кладки}}
    dash: mortar_grade
    cells: |
      mortar | I  | II | III | IV
      >= 50  | 25 | 22 | -   | -
      25     | 22 | 20 | 17  | -
      10     | 20 | 17 | 15  | 14
      4      | -  | 15 | 14  | 13

  pillar_factors:
    title: {en: Factor on the height ratio of a pillar, ru: Коэффициент к предельному отношению для столбов}
    cite: snip table 30
    rows:
      side: {title: {en: Smaller side, ru: Меньший размер сечения}, unit: mm}
    values:
      regular_units: {title: {en: Regular units, ru: Камни правильной формы}}
      rubble_work: {title: {en: Rubble, ru: Бутовая кладка}}
    cells: |
      side         | regular_units | rubble_work
      >= 900       | 0.75          | 0.6
      >= 700 < 900 | 0.7           | 0.55
      >= 500 < 700 | 0.65          | 0.5
      < 500        | 0.6           | 0.45
