tables:
  elastic_characteristic:
    title: {en: Elastic characteristic of masonry, ru: Упругая характеристика кладки}
    cite: snip table 15
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 6.16.", ru: "Сверено с СП 15.13330.2020, таблица 6.16."}
    rows:
      row: {title: {en: Kind of masonry, ru: Вид кладки}, subject: unit}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      row    | 25..200 | 10   | 4   | 2   | 0
      row_1  | 1500    | 1000 | 750 | 750 | 500
      row_2  | 1500    | 1000 | 750 | 500 | 350
      row_3  | 1000    | 750  | 500 | 500 | 350
      row_4a | 750     | 750  | 500 | 500 | 350
      row_4b | 500     | 500  | 350 | 350 | 350
      row_5a | 750     | 500  | 350 | 350 | 200
      row_5b | 500     | 350  | 200 | 200 | 200
      row_6  | 1200    | 1000 | 750 | 500 | 350
      row_7  | 1000    | 750  | 500 | 350 | 200
      row_8  | 750     | 500  | 350 | 350 | 200
      row_9  | 500     | 500  | 350 | 350 | 200
