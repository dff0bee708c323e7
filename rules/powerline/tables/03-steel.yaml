tables:
  grade_order:
    title: {en: Grades in rising order of toughness, ru: Марки стали в порядке возрастания хладостойкости}
    cite: snip 3.1, 3.2
    basis: interpreted
    note:
      en: The clause names one grade for each case; a tougher one is accepted in its place.
      ru: Для каждого случая названа одна марка; взамен допускается более хладостойкая.
    columns: {grade: {}}
    cells: |
      VSt3kp | VSt3ps | VSt3sp | low_alloy
      1      | 2      | 3      | 4

  steel_resistances:
    title: {en: Design resistance of rolled steel, ru: Расчётные сопротивления прокатной стали}
    cite: snip 3.7
    basis: recalled
    note:
      en: From the steel chapter, of which no copy was at hand.
      ru: По памяти из главы СНиП на стальные конструкции; её текст недоступен.
    rows: {steel: {}}
    values:
      R: {title: {en: Design resistance, ru: Расчётное сопротивление}, unit: kgf/cm^2}
    cells: |
      steel  | R
      C38_23 | 2100
      C46_33 | 2900
      C52_40 | 3400

  buckling_factors:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    cite: snip 3.13
    basis: recalled
    note:
      en: From SNiP II-V.3-62, of which no copy was at hand. The unmarked cells agree with an older handbook's table.
      ru: По памяти из СНиП II-В.3-62. Неотмеченные ячейки совпадают с таблицей более раннего справочника.
    rows:
      slenderness: {title: {en: Slenderness, ru: Гибкость}, match: interpolate}
    columns: {steel: {}}
    marks:
      "*":
        basis: recalled
        note:
          en: From SNiP II-V.3-62; an older handbook differs by 0.01.
          ru: По памяти из СНиП II-В.3-62; в более раннем справочнике отличается на 0,01.
    cells: |
      slenderness | C38_23 | C46_33
      0           | 1      | 1
      10          | 0.99   | 0.98
      20          | 0.97*  | 0.95
      30          | 0.95*  | 0.92*
      40          | 0.92   | 0.89*
      50          | 0.89   | 0.84*
      60          | 0.86   | 0.78
      70          | 0.81   | 0.71
      80          | 0.75   | 0.63
      90          | 0.69   | 0.54
      100         | 0.60   | 0.46*
      110         | 0.52   | 0.39
      120         | 0.45   | 0.33
      130         | 0.40   | 0.29
      140         | 0.36   | 0.25
      150         | 0.32   | 0.23
      160         | 0.29   | 0.21
      170         | 0.26   | 0.19
      180         | 0.23   | 0.17
      190         | 0.21   | 0.15
      200         | 0.19   | 0.13

  bolt_shear:
    title: {en: Resistance of one black bolt in shear, ru: Сопротивление срезу одного чёрного болта}
    cite: snip table 6
    unit: kgf/cm^2
    columns: {bolt_class: {}}
    cells: |
      c4_6 | low_alloy
      1500 | 2000

  bolt_bearing:
    title: {en: Resistance in bearing under one black bolt, ru: Сопротивление смятию под одним чёрным болтом}
    cite: snip table 6
    basis: interpreted
    note:
      en: The values are as printed. An end distance between two printed ones takes the lower value.
      ru: Значения — как в таблице. Для промежуточного обреза принимается меньшее из соседних значений.
    unit: kgf/cm^2
    rows: {steel: {}}
    columns:
      end_ratio: {title: {en: End distance in hole diameters, ru: Обрез в диаметрах отверстия}}
    cells: |
      steel  | >= 2 | >= 1.5 < 2 | >= 1.25 < 1.5
      C38_23 | 3800 | 3200       | 2600
      C46_33 | 5000 | 4200       | 3500

  working_factors:
    title: {en: Working factors of lattice members, ru: Коэффициенты условий работы элементов}
    cite: snip table 7
    rows:
      item: {title: {en: Item, ru: Позиция}}
    values:
      m: {title: {en: Working factor, ru: Коэффициент условий работы}}
    marks:
      "*":
        irregular:
          en: The copy reads 0.8; the print probably had 0.9.
          ru: В копии читается 0,8; в издании, вероятно, 0,9.
    cells: |
      item     | m
      item_1   | 0.8*
      item_2a  | 0.8
      item_2b  | 0.8*
      item_3   | 0.75
      item_4   | 0.75
      unlisted | 1

  guy_factors:
    title: {en: Working factors of guys, ru: Коэффициенты условий работы оттяжек}
    cite: snip table 7 item 5
    note:
      en: A crossing support takes the row of its class, and an intermediate angle support that of angle supports.
      ru: Переходные опоры отнесены к своему типу, промежуточные угловые — к угловым.
    rows: {support_type: {}}
    values:
      intact: {title: {en: Normal mode, ru: Нормальный режим}}
      broken: {title: {en: Emergency mode, ru: Аварийный режим}}
    cells: |
      support_type                                   | intact | broken
      intermediate or crossing_intermediate          | 0.9    | 1
      anchor or anchor_unbalanced or crossing_anchor | 0.8    | 0.9
      anchor_angle or intermediate_angle or terminal | 0.8    | 0.9
