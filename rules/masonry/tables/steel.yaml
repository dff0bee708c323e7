tables:
  bar_steel:
    title: {en: Strength of bar steel, ru: Сопротивления стержневой арматуры}
    cite: manual 5.6
    basis: recalled
    note: &from_concrete_code
      en: From SNiP 2.03.01-84, of which no copy was at hand; example 8 confirms the 4 mm wire.
      ru: По СНиП 2.03.01-84, копии которого не было; значения для проволоки 4 мм подтверждает пример 8.
    rows:
      steel: {title: {en: Class of steel, ru: Класс арматуры}, subject: steel}
    values:
      R_s: {title: {en: Design strength, ru: Расчётное сопротивление}, unit: MPa}
      R_sn: {title: {en: Characteristic strength, ru: Нормативное сопротивление}, unit: MPa}
    cells: |
      steel | R_s | R_sn
      A_I   | 225 | 235
      A_II  | 280 | 295

  wire_steel:
    title: {en: Strength of Bp-I wire, ru: Сопротивления проволоки Вр-I}
    cite: manual 5.6
    basis: recalled
    note: *from_concrete_code
    rows:
      d_s: {title: {en: Diameter, ru: Диаметр}, unit: mm, subject: d_s}
    values:
      R_s: {title: {en: Design strength, ru: Расчётное сопротивление}, unit: MPa}
      R_sn: {title: {en: Characteristic strength, ru: Нормативное сопротивление}, unit: MPa}
    cells: |
      d_s | R_s | R_sn
      3   | 375 | 410
      4   | 365 | 405
      5   | 360 | 395

  steel_factors:
    title: {en: Factors for steel in masonry, ru: Коэффициенты условий работы арматуры в кладке}
    cite: snip table 13
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 6.14.", ru: "Сверено с СП 15.13330.2020, таблица 6.14."}
    rows:
      use:
        title: {en: Use of the steel, ru: Вид армирования}
        words:
          meshes: {en: meshes, ru: сетки}
          bars_stretched: {en: bars in tension, ru: растянутая продольная арматура}
          bars_compressed: {en: bars in compression, ru: сжатая продольная арматура}
    columns:
      steel: {title: {en: Class of steel, ru: Класс арматуры}, subject: steel}
    marks:
      "*":
        basis: recalled
        note:
          en: No copy of the 1981 table was at hand; SP 15.13330.2020 has 0.8, 0.9 and 0.7.
          ru: Копии таблицы 1981 года не было; в СП 15.13330.2020 принято 0,8; 0,9 и 0,7.
    cells: |
      use              | A_I  | A_II | Bp_I
      meshes           | 0.75 | -    | 0.6
      bars_stretched   | 1*   | 1*   | 1*
      bars_compressed  | 0.85 | 0.7  | 0.6
