# Design compressive strengths of masonry. Mortar 2 is the printed column "0.2 MPa".
defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

tables:
  brick_strength:
    title:
      en: Strength of masonry of brick and slotted ceramic stones, courses of 50-150 mm
      ru: Сопротивление кладки из кирпича и керамических камней при высоте ряда 50–150 мм
    cite: snip table 2
    note: {en: "Checked against SP 15.13330.2020, table 6.1.", ru: "Сверено с СП 15.13330.2020, таблица 6.1."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 200 | 150 | 100 | 75  | 50  | 25  | 10  | 4    | 2   | 0
      300   | 3.9 | 3.6 | 3.3 | 3.0 | 2.8 | 2.5 | 2.2 | 1.8  | 1.7 | 1.5
      250   | 3.6 | 3.3 | 3.0 | 2.8 | 2.5 | 2.2 | 1.9 | 1.6  | 1.5 | 1.3
      200   | 3.2 | 3.0 | 2.7 | 2.5 | 2.2 | 1.8 | 1.6 | 1.4  | 1.3 | 1.0
      150   | 2.6 | 2.4 | 2.2 | 2.0 | 1.8 | 1.5 | 1.3 | 1.2  | 1.0 | 0.8
      125   | -   | 2.2 | 2.0 | 1.9 | 1.7 | 1.4 | 1.2 | 1.1  | 0.9 | 0.7
      100   | -   | 2.0 | 1.8 | 1.7 | 1.5 | 1.3 | 1.0 | 0.9  | 0.8 | 0.6
      75    | -   | -   | 1.5 | 1.4 | 1.3 | 1.1 | 0.9 | 0.7  | 0.6 | 0.5
      50    | -   | -   | -   | 1.1 | 1.0 | 0.9 | 0.7 | 0.6  | 0.5 | 0.35
      35    | -   | -   | -   | 0.9 | 0.8 | 0.7 | 0.6 | 0.45 | 0.4 | 0.25

  vibrated_strength:
    title:
      en: Strength of vibrated brickwork
      ru: Сопротивление кладки из кирпича с вибрированием
    cite: snip table 3
    note: {en: "Checked against SP 15.13330.2020, table 6.7.", ru: "Сверено с СП 15.13330.2020, таблица 6.7."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 200 | 150 | 100 | 75  | 50
      300   | 5.6 | 5.3 | 4.8 | 4.5 | 4.2
      250   | 5.2 | 4.9 | 4.4 | 4.1 | 3.7
      200   | 4.8 | 4.5 | 4.0 | 3.6 | 3.3
      150   | 4.0 | 3.7 | 3.3 | 3.1 | 2.7
      125   | 3.6 | 3.3 | 3.0 | 2.9 | 2.5
      100   | 3.1 | 2.9 | 2.7 | 2.6 | 2.3
      75    | -   | 2.5 | 2.3 | 2.2 | 2.0

  block_strength:
    title:
      en: Strength of masonry of large solid blocks, courses of 500-1000 mm
      ru: Сопротивление кладки из крупных сплошных блоков при высоте ряда 500–1000 мм
    cite: snip table 4
    note: {en: "Checked against SP 15.13330.2020, table 6.4.", ru: "Сверено с СП 15.13330.2020, таблица 6.4."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 200  | 150  | 100  | 75   | 50   | 25   | 10   | 0
      1000  | 17.9 | 17.5 | 17.1 | 16.8 | 16.5 | 15.8 | 14.5 | 11.3
      800   | 15.2 | 14.8 | 14.4 | 14.1 | 13.8 | 13.3 | 12.3 | 9.4
      600   | 12.8 | 12.4 | 12.0 | 11.7 | 11.4 | 10.9 | 9.9  | 7.3
      500   | 11.1 | 10.7 | 10.3 | 10.1 | 9.8  | 9.3  | 8.7  | 6.3
      400   | 9.3  | 9.0  | 8.7  | 8.4  | 8.2  | 7.7  | 7.4  | 5.3
      300   | 7.5  | 7.2  | 6.9  | 6.7  | 6.5  | 6.2  | 5.7  | 4.4
      250   | 6.7  | 6.4  | 6.1  | 5.9  | 5.7  | 5.4  | 4.9  | 3.8
      200   | 5.4  | 5.2  | 5.0  | 4.9  | 4.7  | 4.3  | 4.0  | 3.0
      150   | 4.6  | 4.4  | 4.2  | 4.1  | 3.9  | 3.7  | 3.4  | 2.4
      100   | -    | 3.3  | 3.1  | 2.9  | 2.7  | 2.6  | 2.4  | 1.7
      75    | -    | -    | 2.3  | 2.2  | 2.1  | 2.0  | 1.8  | 1.3
      50    | -    | -    | 1.7  | 1.6  | 1.5  | 1.4  | 1.2  | 0.85
      35    | -    | -    | -    | -    | 1.1  | 1.0  | 0.9  | 0.6
      25    | -    | -    | -    | -    | 0.9  | 0.8  | 0.7  | 0.5

  stone_strength:
    title:
      en: Strength of masonry of solid stones, courses of 200-300 mm
      ru: Сопротивление кладки из сплошных камней при высоте ряда 200–300 мм
    cite: snip table 5
    note: {en: "Checked against SP 15.13330.2020, table 6.5.", ru: "Сверено с СП 15.13330.2020, таблица 6.5."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    marks:
      "*":
        irregular:
          en: The copy has 5.8, where the neighbouring cells suggest about 5.2. Doubtful.
          ru: В копии стоит 5,8, хотя по соседним ячейкам ожидается около 5,2. Значение сомнительно.
    cells: |
      grade | 200  | 150  | 100  | 75   | 50   | 25   | 10   | 4    | 2    | 0
      1000  | 13.0 | 12.5 | 12.0 | 11.5 | 11.0 | 10.5 | 9.5  | 8.5  | 8.3  | 8.0
      800   | 11.0 | 10.5 | 10.0 | 9.5  | 9.0  | 8.5  | 8.0  | 7.0  | 6.8  | 6.5
      600   | 9.0  | 8.5  | 8.0  | 7.8  | 7.5  | 7.0  | 6.0  | 5.5  | 5.3  | 5.0
      500   | 7.8  | 7.3  | 6.9  | 6.7  | 6.4  | 6.0  | 5.3  | 4.8  | 4.6  | 4.3
      400   | 6.5  | 6.0  | 5.8  | 5.5  | 5.3  | 5.0  | 4.5  | 4.0  | 3.8  | 3.5
      300   | 5.8* | 4.9  | 4.7  | 4.5  | 4.3  | 4.0  | 3.7  | 3.3  | 3.1  | 2.8
      200   | 4.0  | 3.8  | 3.6  | 3.5  | 3.3  | 3.0  | 2.8  | 2.5  | 2.3  | 2.0
      150   | 3.3  | 3.1  | 2.9  | 2.8  | 2.6  | 2.4  | 2.2  | 2.0  | 1.8  | 1.5
      100   | 2.5  | 2.4  | 2.3  | 2.2  | 2.0  | 1.8  | 1.7  | 1.5  | 1.3  | 1.0
      75    | -    | -    | 1.9  | 1.8  | 1.7  | 1.5  | 1.4  | 1.2  | 1.1  | 0.8
      50    | -    | -    | 1.5  | 1.4  | 1.3  | 1.2  | 1.0  | 0.9  | 0.8  | 0.6
      35    | -    | -    | -    | -    | 1.0  | 0.95 | 0.85 | 0.7  | 0.6  | 0.45
      25    | -    | -    | -    | -    | 0.8  | 0.75 | 0.65 | 0.55 | 0.5  | 0.35
      15    | -    | -    | -    | -    | -    | 0.5  | 0.45 | 0.38 | 0.35 | 0.25

  hollow_stone_strength:
    title:
      en: Strength of masonry of hollow concrete stones, courses of 200-300 mm
      ru: Сопротивление кладки из пустотелых бетонных камней при высоте ряда 200–300 мм
    cite: snip table 6
    note: {en: "Checked against SP 15.13330.2020, table 6.6.", ru: "Сверено с СП 15.13330.2020, таблица 6.6."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    marks:
      "*":
        basis: referenced
        note:
          en: From SP 15.13330.2020, table 6.6; this row may be later than 1981.
          ru: По СП 15.13330.2020, таблица 6.6; строка могла появиться после 1981 года.
    cells: |
      grade | 100  | 75   | 50   | 25    | 10   | 4     | 2    | 0
      300   | 4.6* | 4.4* | 4.2* | 3.9*  | 3.6* | 3.2*  | 3.0* | 2.7*
      200   | 3.4* | 3.3* | 3.0* | 2.9*  | 2.6* | 2.4*  | 2.1* | 1.7*
      150   | 2.7  | 2.6  | 2.4  | 2.2   | 2.0  | 1.8   | 1.7  | 1.3
      125   | 2.4  | 2.3  | 2.1  | 1.9   | 1.7  | 1.6   | 1.4  | 1.1
      100   | 2.0  | 1.8  | 1.7  | 1.6   | 1.4  | 1.3   | 1.1  | 0.9
      75    | 1.6  | 1.5  | 1.4  | 1.3   | 1.1  | 1.0   | 0.9  | 0.7
      50    | 1.2  | 1.15 | 1.1  | 1.0   | 0.9  | 0.8   | 0.7  | 0.5
      35    | -    | 1.0  | 0.9  | 0.8   | 0.7  | 0.6   | 0.55 | 0.4
      25    | -    | -    | 0.7  | 0.65  | 0.55 | 0.5   | 0.45 | 0.3
      15    | -    | -    | -    | 0.45* | 0.4* | 0.35* | 0.3* | 0.2*

  soft_low_strength:
    title:
      en: Strength of masonry of weak natural stones, courses up to 150 mm
      ru: Сопротивление кладки из природных камней низкой прочности при высоте ряда до 150 мм
    cite: snip table 7
    note: {en: "Checked against SP 15.13330.2020, table 6.8.", ru: "Сверено с СП 15.13330.2020, таблица 6.8."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 25   | 10   | 4    | 2    | 0
      25    | 0.6  | 0.45 | 0.35 | 0.3  | 0.2
      15    | 0.4  | 0.35 | 0.25 | 0.2  | 0.13
      10    | 0.3  | 0.25 | 0.2  | 0.18 | 0.1
      7     | 0.25 | 0.2  | 0.18 | 0.15 | 0.07

  soft_high_strength:
    title:
      en: Strength of masonry of weak natural stones, courses of 200-300 mm
      ru: Сопротивление кладки из природных камней низкой прочности при высоте ряда 200–300 мм
    cite: snip table 7
    note: {en: "Checked against SP 15.13330.2020, table 6.8.", ru: "Сверено с СП 15.13330.2020, таблица 6.8."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 25   | 10   | 4    | 2    | 0
      10    | 0.38 | 0.33 | 0.28 | 0.25 | 0.2
      7     | 0.28 | 0.25 | 0.23 | 0.2  | 0.12
      4     | -    | 0.15 | 0.14 | 0.12 | 0.08

  rubble_strength:
    title:
      en: Strength of masonry of ragged rubble at three months
      ru: Сопротивление кладки из рваного бута в возрасте трёх месяцев
    cite: snip table 8
    note: {en: "Checked against SP 15.13330.2020, table 6.9.", ru: "Сверено с СП 15.13330.2020, таблица 6.9."}
    unit: MPa
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      grade | 100  | 75   | 50   | 25   | 10   | 4    | 2    | 0
      1000  | 2.5  | 2.2  | 1.8  | 1.2  | 0.8  | 0.5  | 0.4  | 0.33
      800   | 2.2  | 2.0  | 1.6  | 1.0  | 0.7  | 0.45 | 0.33 | 0.28
      600   | 2.0  | 1.7  | 1.4  | 0.9  | 0.65 | 0.4  | 0.3  | 0.22
      500   | 1.8  | 1.5  | 1.3  | 0.85 | 0.6  | 0.38 | 0.27 | 0.18
      400   | 1.5  | 1.3  | 1.1  | 0.8  | 0.55 | 0.33 | 0.23 | 0.15
      300   | 1.3  | 1.15 | 0.95 | 0.7  | 0.5  | 0.3  | 0.2  | 0.12
      200   | 1.1  | 1.0  | 0.8  | 0.6  | 0.45 | 0.28 | 0.18 | 0.08
      150   | 0.9  | 0.8  | 0.7  | 0.55 | 0.4  | 0.25 | 0.17 | 0.07
      100   | 0.75 | 0.7  | 0.6  | 0.5  | 0.35 | 0.23 | 0.15 | 0.05
      50    | -    | -    | 0.45 | 0.35 | 0.25 | 0.2  | 0.13 | 0.03
      35    | -    | -    | 0.36 | 0.29 | 0.22 | 0.18 | 0.12 | 0.02
      25    | -    | -    | 0.3  | 0.25 | 0.2  | 0.15 | 0.1  | 0.02
