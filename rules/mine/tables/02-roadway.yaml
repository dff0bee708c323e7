tables:
  medium_stability:
    title: {en: Strength of rock of medium stability, ru: Прочность пород средней устойчивости}
    cite: vnimi table 2.1
    basis: interpreted
    note:
      en: The values are as printed. A depth on the boundary of two rows belongs to the earlier row.
      ru: Значения — как в таблице. Глубина на границе двух строк отнесена к предыдущей строке.
    rows:
      direction: {title: {en: Direction, ru: Направление}}
      H: {unit: m, title: {en: Depth, ru: Глубина}}
    values:
      low: {unit: kgf/cm^2, title: {en: From, ru: От}}
      high: {unit: kgf/cm^2, title: {en: To, ru: До}}
    cells: |
      direction     | H              | low  | high
      along_strike  | <= 300         | 400  | 500
      along_strike  | > 300 <= 600   | 500  | 700
      along_strike  | > 600 <= 800   | 600  | 800
      along_strike  | > 800 <= 1000  | 700  | 900*
      along_strike  | > 1000 <= 1200 | 800  | 1000
      across_strike | <= 300         | 200  | 400
      across_strike | > 300 <= 600   | 300  | 500
      across_strike | > 600 <= 800   | 400  | 700
      across_strike | > 800 <= 1000  | 500  | 800
      across_strike | > 1000 <= 1200 | 600* | 900
    marks:
      "*":
        basis: reconstructed
        note:
          en: The copy gives this limit twice, once as 800; the figure that fits the column is taken.
          ru: В копии граница дана дважды, один раз как 800; принято число, отвечающее ходу столбца.

  roadway_load:
    title: {en: Design load on a roadway lining, ru: Расчётная нагрузка на крепь выработки}
    cite: vnimi table 2.2
    basis: interpreted
    note:
      en: The values are as printed. Exactly 12 m^2 is put in the first band.
      ru: Значения — как в таблице. Сечение ровно 12 м² отнесено к первому диапазону.
    rows:
      area: {unit: m^2, title: {en: Cross-section, ru: Площадь сечения}}
      stability: {title: {en: Stability, ru: Устойчивость}}
    values:
      normal_lo: {unit: tf/m^2, title: {en: "Across the bedding, from", ru: "По нормали к напластованию, от"}}
      normal_hi: {unit: tf/m^2, title: {en: "Across the bedding, to", ru: "По нормали к напластованию, до"}}
      side_lo: {unit: tf/m^2, title: {en: "Side load, from", ru: "Боковая нагрузка, от"}}
      side_hi: {unit: tf/m^2, title: {en: "Side load, to", ru: "Боковая нагрузка, до"}}
    cells: |
      area       | stability | normal_lo | normal_hi | side_lo | side_hi
      6..12      | stable    | 5         | 20        | 5       | 10
      6..12      | medium    | 20        | 30        | 10      | 20
      6..12      | unstable  | 30        | 40        | 20      | 30
      > 12 <= 18 | stable    | 10        | 30        | 10      | 20
      > 12 <= 18 | medium    | 30        | 40        | 20      | 30
      > 12 <= 18 | unstable  | 40        | 60        | 30      | 50

  rock_movement:
    title:
      en: Intense movement of the rock at an advance of 30 m a month
      ru: Интенсивные смещения пород при подвигании забоя 30 м в месяц
    cite: vnimi table 2.3
    rows:
      area: {unit: m^2, title: {en: Cross-section, ru: Площадь сечения}}
      stability: {title: {en: Stability, ru: Устойчивость}}
    values:
      zone_lo:
        unit: m
        title: {en: "Length of the zone, from", ru: "Длина зоны, от"}
        basis: reconstructed
        note:
          en: The heads of the zone's columns are illegible, and are taken from the other columns.
          ru: Заголовки столбцов длины зоны не читаются и приняты по остальным столбцам.
      zone_hi:
        unit: m
        title: {en: "Length of the zone, to", ru: "Длина зоны, до"}
        basis: reconstructed
        note:
          en: The heads of the zone's columns are illegible, and are taken from the other columns.
          ru: Заголовки столбцов длины зоны не читаются и приняты по остальным столбцам.
      roof_lo: {unit: mm, title: {en: "Roof to floor, from", ru: "Кровля и почва, от"}}
      roof_hi: {unit: mm, title: {en: "Roof to floor, to", ru: "Кровля и почва, до"}}
      side_lo: {unit: mm, title: {en: "Wall to wall, from", ru: "Бока, от"}}
      side_hi: {unit: mm, title: {en: "Wall to wall, to", ru: "Бока, до"}}
    cells: |
      area       | stability | zone_lo | zone_hi | roof_lo | roof_hi | side_lo | side_hi
      6..12      | stable    | 5       | 10      | 0       | 50      | 0       | 30
      6..12      | unstable  | 15      | 20      | 100     | 150     | 70      | 100
      > 12 <= 18 | stable    | 10      | 15      | 50      | 100     | 30      | 70
      > 12 <= 18 | unstable  | 20      | 30      | 150     | 300     | 100     | 200
