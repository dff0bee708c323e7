tables:
  mortar_growth:
    title: {en: "Strength of mortar as a share of its grade, %", ru: Прочность раствора в процентах от марки}
    cite: manual table 1
    basis: reconstructed
    note:
      en: >-
        The temperatures of the heading are restored from the cells, note 2 and example 7; those above 20 °C are
        recalled.
      ru: Температуры в заголовке восстановлены по ячейкам, примечанию 2 и примеру 7; выше 20 °C — по памяти.
    rows:
      mortar_age: {title: {en: Age, ru: Возраст}, unit: day, match: interpolate}
    columns:
      curing_temperature: {title: {en: Temperature, ru: Температура твердения}, unit: degC, match: interpolate}
    marks:
      "*":
        basis: reconstructed
        note: {en: Damaged; restored from the neighbouring cells., ru: Ячейка повреждена; восстановлена по соседним.}
      "**":
        irregular:
          en: Printed so; the run of the row suggests about 41.
          ru: Так напечатано; по ходу строки ожидается около 41.
    cells: |
      days | 0   | 5  | 10 | 15 | 20  | 25   | 30  | 35  | 40  | 45  | 50
      1    | 1   | 4  | 6  | 10 | 13  | 18   | 23  | 27  | 32  | 38  | 43
      2    | 3   | 8  | 12 | 18 | 23  | 30   | 38  | 45  | 54  | 63  | 76
      3    | 5   | 11 | 18 | 24 | 33  | 47** | 49  | 58  | 66  | 75* | 85*
      5    | 10  | 19 | 28 | 37 | 45  | 54   | 61  | 70  | 78  | 85  | 95
      7    | 15* | 25 | 37 | 47 | 55  | 64   | 72  | 79  | 87  | 94* | 99
      10   | 23  | 35 | 48 | 58 | 68  | 75   | 82  | 89  | 95  | 100 | -
      14   | 31  | 45 | 60 | 71 | 80  | 85   | 92  | 96* | 100 | -   | -
      21   | 42  | 58 | 74 | 85 | 92  | 96   | 100 | 103 | -   | -   | -
      28   | 52  | 68 | 83 | 96 | 100 | 104  | -   | -   | -   | -   | -

  slag_cement:
    title: {en: Factor for slag and pozzolanic cement, ru: Коэффициент для шлакового и пуццоланового цемента}
    cite: manual table 1
    columns:
      curing_temperature:
        title: {en: Temperature, ru: Температура твердения}
        unit: degC
        match: interpolate
        above: hold
    cells: |
      0   | 5   | 9   | 15
      0.3 | 0.7 | 0.9 | 1

  # Rows: 1 brick; 2 solid stones; 3 hollow stones; 4 solid large blocks; 5 ragged rubble.
  mean_strength:
    title: {en: Coefficients for the mean strength, ru: Коэффициенты формулы предела прочности кладки}
    cite: manual table 2
    rows:
      row: {title: {en: Kind of masonry, ru: Вид кладки}, subject: unit}
    values:
      a: {title: {en: Coefficient a, ru: Коэффициент a}}
      b: {title: {en: Coefficient b, ru: Коэффициент b}}
      m: {title: {en: Coefficient m, ru: Коэффициент m}}
      n: {title: {en: Coefficient n, ru: Коэффициент n}}
    marks:
      "*":
        basis: reconstructed
        note:
          en: The copy has "1S"; 1.5 agrees with the strengths of hollow stones.
          ru: В копии стоит «1S»; значение 1,5 согласуется с сопротивлениями кладки из пустотелых камней.
    irregular:
      en: The rows are materials and follow no trend.
      ru: Строки соответствуют материалам и не образуют ряда.
    cells: |
      row | a    | b    | m    | n
      1   | 0.2  | 0.3  | 1.25 | 3
      2   | 0.15 | 0.3  | 1.1  | 2.5
      3   | 0.15 | 0.3  | 1.5* | 2.5
      4   | 0.09 | 0.3  | -    | -
      5   | 0.2  | 0.25 | 2.5  | 8

  densities:
    title: {en: Density of masonry, ru: Плотность кладки}
    cite: manual table 5
    rows:
      density_row: {title: {en: Kind of masonry, ru: Вид кладки}}
    values:
      density: {title: {en: Density, ru: Плотность}, unit: kg/m^3}
    cells: |
      density_row        | density
      solid_brick        | 1800
      hollow_brick_1450  | 1550
      hollow_brick_1300  | 1400
      ceramic_stone_1450 | 1500
      ceramic_stone_1300 | 1380
      slotted_stone_1400 | 1100
      slotted_stone_1600 | 1230
      filled_stone_1400  | 1300
      filled_stone_1600  | 1420
      limestone_rubble   | 2100
      heavy_block        | 2400
