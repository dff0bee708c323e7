# The documents sort masonry units anew in each table. This table gathers where each unit stands in all of them.
defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

tables:
  unit_classes:
    title: {en: Classes of masonry units, ru: Классификация кладочных изделий}
    cite: snip 3.11
    rows:
      unit: {title: {en: Masonry unit, ru: Вид камня}, subject: unit}
    values:
      table:
        title: {en: Table of compressive strength, ru: Таблица сопротивлений сжатию}
        cite: snip table 2, table 3, table 4, table 5, table 6, table 7, table 8
        words:
          table_2: {en: for brick and ceramic stones, ru: для кирпича и керамических камней}
          table_3: {en: for vibrated brickwork, ru: для виброкирпичной кладки}
          table_4: {en: for large solid blocks, ru: для крупных сплошных блоков}
          table_5: {en: for solid stones, ru: для сплошных камней}
          table_6: {en: for hollow concrete stones, ru: для пустотелых бетонных камней}
          table_6_2: {en: for large-format ceramic stones, ru: для крупноформатных керамических камней}
          table_6_3: {en: for small cellular blocks, ru: для мелких ячеистобетонных блоков}
          table_7a: {en: for weak stones in low courses, ru: для слабых камней при низких рядах}
          table_7b: {en: for weak stones in high courses, ru: для слабых камней при высоких рядах}
          table_8: {en: for ragged rubble, ru: для рваного бута}
      g: {title: {en: Factor for the material, ru: Коэффициент вида материала}, cite: snip 3.11c}
      alpha_row:
        title: {en: Row for the elastic characteristic, ru: Строка упругой характеристики}
        cite: snip table 15
        words:
          row_1: {en: row 1, ru: строка 1}
          row_2: {en: row 2, ru: строка 2}
          row_3: {en: row 3, ru: строка 3}
          row_4a: {en: row 4a, ru: строка 4а}
          row_4b: {en: row 4b, ru: строка 4б}
          row_5a: {en: row 5a, ru: строка 5а}
          row_5b: {en: row 5b, ru: строка 5б}
          row_6: {en: row 6, ru: строка 6}
          row_7: {en: row 7, ru: строка 7}
          row_8: {en: row 8, ru: строка 8}
          row_9: {en: row 9, ru: строка 9}
      omega: {title: {en: Gains from an uneven stress, ru: Учитывается неравномерность сжатия}, cite: snip table 19}
      eta: {title: {en: Group for long-term load, ru: Группа по длительной нагрузке}, cite: snip table 20}
      xi_row: {title: {en: Row for local bearing, ru: Строка для смятия}, cite: snip table 21}
      d: {title: {en: Gains from an uneven bearing pressure, ru: Учитывается неравномерность смятия}, cite: snip 4.13}
      n: {title: {en: Factor on friction in shear, ru: Коэффициент к трению при срезе}, cite: snip 4.20}
      f_t:
        title: {en: Factor on the strength of the joints, ru: Коэффициент к сопротивлению швов}
        cite: snip table 10
      nu:
        title: {en: Creep factor, ru: Коэффициент ползучести}
        cite: snip 3.23
        basis: recalled
        note:
          en: The figures are missing from the copy; table 14 of the manual roughly confirms three of them.
          ru: В копии значения отсутствуют; три из них приближённо подтверждает таблица 14 Пособия.
      mean_row:
        title: {en: Row for the mean strength, ru: Строка для предела прочности}
        cite: manual table 2
        basis: read
    marks:
      "*":
        basis: interpreted
        note:
          en: The documents do not name this unit here; it takes the class of the most similar one.
          ru: Этот камень здесь в нормах не назван; принят класс наиболее близкого.
    irregular:
      en: The rows are materials and follow no trend.
      ru: Строки соответствуют материалам и не образуют ряда.
    cells: |
      unit                | table    | g   | alpha_row | omega | eta | xi_row | d      | n   | f_t  | nu   | mean_row
      clay_brick          | table_2  | 1   | row_7     | true  | A   | 1      | true   | 1   | 1    | 2.2  | 1
      hollow_clay_brick   | table_2  | 1   | row_7     | true  | A   | 2      | true   | 0.5 | 1.25 | 2.2  | 1
      semidry_brick       | table_2  | 1   | row_9     | true  | A   | 1      | true   | 1   | 1    | 2.2  | 1
      silicate_brick      | table_2  | 1   | row_8     | true  | B   | 1      | true   | 1   | 0.7  | 3.0  | 1
      silicate_stone      | table_2  | 1   | row_7     | true  | B   | 3*     | false* | 0.5 | 0.7* | 3.0  | 1
      ceramic_stone       | table_2  | 1   | row_6     | true  | A   | 2      | false* | 0.5 | 1*   | 1.8  | 1
      vibro_brick         | table_3  | 1   | row_7     | true  | A   | 1      | true   | 1   | 1.25 | 2.2  | -
      heavy_block         | table_4  | 1.1 | row_1     | true  | A   | 1      | true   | 1   | 1    | 2.8  | 4
      light_block         | table_4  | 1   | row_3     | true  | B*  | 1      | true   | 1   | 1    | 3.0* | 4
      cellular_block_a    | table_4  | 0.8 | row_4a    | false | B   | 3      | false  | 1   | 1    | 3.5  | -
      cellular_block_b    | table_4  | 0.7 | row_4b    | false | B   | 3      | false  | 1   | 1    | 4.0  | -
      heavy_stone         | table_5  | 1.1 | row_2     | true  | A   | 1      | true   | 1   | 1    | 2.8  | 2
      light_stone         | table_5  | 1   | row_7     | true  | B   | 1      | true   | 1   | 1    | 3.0  | 2
      cellular_stone_a    | table_5  | 0.8 | row_5a    | false | B*  | 3      | false  | 1   | 1    | 3.5  | 2
      cellular_stone_b    | table_5  | 0.7 | row_5b    | false | B*  | 3      | false  | 1   | 1    | 4.0  | 2
      hollow_heavy_stone  | table_6  | 1.1 | row_2     | true  | A   | 3      | false  | 0.5 | 1.25 | 2.8  | 3
      hollow_light_stone  | table_6  | 1   | row_7     | true  | B   | 3      | false  | 0.5 | 1.25 | 3.0  | 3
      natural_heavy_stone | table_5  | 1.1 | row_2     | false | A   | 3      | false* | 1   | 1    | -    | 2
      natural_light_stone | table_5  | 1   | row_7     | false | A   | 3      | false* | 1   | 1    | -    | 2
      soft_stone_low      | table_7a | 1   | row_7     | false | A   | 3      | false* | 1   | 1    | -    | 1
      soft_stone_high     | table_7b | 1   | row_7     | false | A   | 3      | false* | 1   | 1    | -    | 2
      rubble              | table_8  | 1   | row_2     | false | A   | 3      | false* | 0.5 | 1    | -    | 5
