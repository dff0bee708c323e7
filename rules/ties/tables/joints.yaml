tables:
  joint_spacings:
    title:
      en: Greatest spacing of vertical movement joints
      ru: Максимальное расстояние между вертикальными деформационными швами
    cite: monograph table 1
    unit: m
    rows:
      dt_5day:
        title: {en: Range of five-day temperatures, ru: Перепад температур пятидневок}
        match: interpolate
        unit: degC
        below: hold
    columns:
      group: {title: {en: Units, ru: Материал кладки}}
      shape: {title: {en: Shape in plan, ru: Форма участка}}
    marks:
      "*":
        basis: reconstructed
        note:
          en: The cell is missing. The other three of its row are the means of their columns, and so is this.
          ru: Значение утрачено. Три других в этой строке равны средним по своим столбцам; так принято и оно.
    irregular: {en: The columns are unrelated cases., ru: Столбцы относятся к разным случаям.}
    cells: |
      units | ceramic  | ceramic  | silicate | silicate
      shape | straight | l_shaped | straight | l_shaped
      40    | 18       | 9        | 9        | 7
      60    | 14       | 7        | 8        | 6*
      80    | 10       | 5        | 7        | 5
