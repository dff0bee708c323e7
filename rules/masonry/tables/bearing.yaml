tables:
  # Row 1: solid brick, and solid concrete units of grade 50 or more. Row 2: hollow clay units. Row 3: all others.
  bearing_gain_limits:
    title: {en: Limit of the gain in bearing strength, ru: Предельный коэффициент повышения сопротивления при смятии}
    cite: snip table 21
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 7.4.", ru: "Сверено с СП 15.13330.2020, таблица 7.4."}
    rows:
      xi_row: {title: {en: Class of the masonry, ru: Позиция кладки}, subject: unit}
    columns:
      edge_scheme: {title: {en: "At an end, corner or pilaster", ru: "У торца, угла или на пилястре"}}
      load_case:
        title: {en: Load, ru: Нагрузка}
        words:
          local: {en: local, ru: местная}
          total: {en: local and main together, ru: местная и основная вместе}
    cells: |
      edge | false | false | true  | true
      load | local | total | local | total
      1    | 2     | 2     | 1     | 1.2
      2    | 1.5   | 2     | 1     | 1.2
      3    | 1.2   | 1.5   | 1     | 1
