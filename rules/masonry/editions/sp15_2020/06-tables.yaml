defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

tables:
  unit_classes:
    cite: sp15 6.14
    cells: |
      unit                | table     | g   | alpha_row | omega | eta | xi_row | d      | n    | f_t  | nu  | mean_row
      large_ceramic_stone | table_6_2 | 1   | row_6     | false | A   | 3      | false  | 0.5  | -    | 1.8 | -
      silicate_block      | table_6   | 1   | row_7*    | true  | B*  | 3*     | false* | 0.5* | 0.7* | 3.0 | -
      cellular_stone_a    | table_6_3 | 0.8 | row_5a    | false | B*  | 3      | false  | 1    | 1    | 3.5 | 2
      cellular_stone_b    | table_6_3 | 0.7 | row_5b    | false | B*  | 3      | false  | 1    | 1    | 4.0 | 2

  large_ceramic_strength:
    title:
      en: Strength of masonry of large-format ceramic stones, courses of 200-250 mm
      ru: Сопротивление кладки из крупноформатных керамических камней при высоте ряда 200–250 мм
    cite: sp15 table 6.2
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 200 | 150 | 100 | 75  | 50
      300   | 4.1 | 3.8 | 3.5 | 3.2 | 3.0
      250   | 3.7 | 3.6 | 3.2 | 3.0 | 2.7
      200   | 3.5 | 3.2 | 2.9 | 2.7 | 2.4
      150   | 2.8 | 2.6 | 2.4 | 2.3 | 2.2
      125   | -   | 2.5 | 2.3 | 2.2 | 2.1
      100   | -   | 2.2 | 2.0 | 1.9 | 1.8
      75    | -   | -   | 1.6 | 1.5 | 1.4
      50    | -   | -   | -   | 1.1 | 1.0

  cellular_strength:
    title:
      en: Strength of masonry of small cellular blocks, courses of 150-300 mm
      ru: Сопротивление кладки из мелких ячеистобетонных блоков при высоте ряда 150–300 мм
    cite: sp15 table 6.3
    basis: referenced
    note:
      en: The grades 100, 75, 50, 35, 25 and 20 stand for the printed classes B7.5, B5, B3.5, B2.5, B2 and B1.5.
      ru: Марки 100, 75, 50, 35, 25 и 20 обозначают классы таблицы В7,5; В5; В3,5; В2,5; В2 и В1,5.
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 100 | 75  | 50  | 25   | 10   | 4    | 2    | 0
      100   | 2.3 | 2.2 | 2.0 | 1.8  | 1.7  | 1.5  | 1.3  | 1.0
      75    | 1.9 | 1.8 | 1.7 | 1.5  | 1.4  | 1.2  | 1.1  | 0.8
      50    | 1.5 | 1.4 | 1.3 | 1.2  | 1.0  | 0.9  | 0.8  | 0.6
      35    | -   | -   | 1.0 | 0.95 | 0.85 | 0.7  | 0.6  | 0.45
      25    | -   | -   | 0.8 | 0.75 | 0.65 | 0.55 | 0.5  | 0.35
      20    | -   | -   | 0.6 | 0.56 | 0.49 | 0.41 | 0.38 | 0.26

  brick_voids:
    title: {en: Factor for voids in clay brick, ru: Коэффициент пустотности керамического кирпича}
    cite: sp15 6.1, table 6.1 note 2
    basis: interpreted
    note:
      en: The note and the text under the table give different factors; the lesser is taken.
      ru: Примечание и текст под таблицей дают разные коэффициенты; принят меньший.
    rows:
      void_ratio: {title: {en: "Voids, %", ru: "Пустотность, %"}, subject: void_percent}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      voids      | >= 100 | 50..75 | 10..25 | <= 4
      <= 27      | 1      | 1      | 1      | 1
      > 27 <= 38 | 0.8    | 0.8    | 0.75   | 0.65
      > 38 <= 42 | 0.8    | 0.72   | 0.675  | 0.585
      > 42 <= 48 | 0.75   | 0.7    | 0.65   | 0.585

  stone_voids:
    title: {en: Factor for voids in concrete stones, ru: Коэффициент пустотности бетонных камней}
    cite: sp15 6.7
    rows:
      void_ratio: {title: {en: "Voids, %", ru: "Пустотность, %"}, subject: void_percent}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      voids      | >= 50 | 25  | <= 10
      <= 25      | 1     | 1   | 1
      > 25 <= 40 | 0.8   | 0.7 | 0.6

  lower_grade:
    title: {en: Unit grade one step lower, ru: Марка камня на ступень ниже}
    cite: sp15 5.1, table 6.12 note 4
    basis: interpreted
    note: {en: The steps are the grades of 5.1., ru: Ступенями приняты марки по п. 5.1.}
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    values:
      grade: {title: {en: Grade one step lower, ru: Марка на ступень ниже}}
    cells: |
      unit_grade   | grade
      >= 300       | 250
      >= 250 < 300 | 200
      >= 200 < 250 | 150
      >= 150 < 200 | 125
      >= 125 < 150 | 100
      >= 100 < 125 | 75
      >= 75 < 100  | 50
      >= 50 < 75   | 35
      >= 35 < 50   | 25
