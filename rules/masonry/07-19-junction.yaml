kind: junction
defaults: {cite: manual 7.19}

tables:
  shortening_limits:
    title: {en: Limit of the difference in shortening, ru: Предельная разность деформаций стен}
    cite: manual table 13
    unit: mm
    columns:
      height: {title: {en: Height of the wall, ru: Высота стены}, match: interpolate, unit: m, above: hold}
    cells: |
      15 | 18 | 21 | 24 | 27 | 36
      7  | 8  | 9  | 10 | 12 | 15
  long_term_characteristic:
    title: {en: Characteristic of the total strain, ru: Характеристика полных деформаций кладки}
    cite: manual table 14
    rows:
      unit: {title: {en: Masonry unit, ru: Вид камня}}
    columns:
      season: {title: {en: Season of laying, ru: Условия возведения}}
    dash: unit
    irregular:
      en: The rows are materials and follow no trend.
      ru: Строки соответствуют материалам и не образуют ряда.
    cells: |
      unit                            | summer or winter_additives | winter
      clay_brick or hollow_clay_brick | 450                        | 300
      silicate_brick or semidry_brick | 250                        | 170
      ceramic_stone                   | 650                        | 430

functions:
  shrinkage(unit):
    title: {en: Shrinkage strain of the masonry, ru: Относительная деформация усадки кладки}
    cite: snip 3.26
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
    cases:
      - {when: unit == silicate_brick, value: 0.0003}
      - {otherwise: true, value: 0}

rules:
  height:
    title: {en: Height of the walls, ru: Высота стен}
    symbol: H_w
    unit: m
    value: sum(storey.height for storey in storeys)
  alpha_1:
    title: {en: Strain characteristic of the first wall, ru: Характеристика деформаций первой стены}
    value: long_term_characteristic(unit_1, season)
  alpha_2:
    title: {en: Strain characteristic of the second wall, ru: Характеристика деформаций второй стены}
    value: long_term_characteristic(unit_2, season)
  delta_sh1:
    title: {en: Shrinkage of the first wall, ru: Усадка первой стены}
    unit: mm
    when: applies(alpha_1)
    value: shrinkage(unit_1) * height
  delta_sh2:
    title: {en: Shrinkage of the second wall, ru: Усадка второй стены}
    unit: mm
    when: applies(alpha_2)
    value: shrinkage(unit_2) * height
  delta_1:  # the modulus (93) is alpha R_u, and R_u = 2 R
    title: {en: Free shortening of the first wall, ru: Свободная деформация первой стены}
    unit: mm
    value: sum(storey.sigma_1 * storey.height / (alpha_1 * 2 * storey.R_1) for storey in storeys) + delta_sh1
    cite: manual 7.19 (92), (93)
  delta_2:
    title: {en: Free shortening of the second wall, ru: Свободная деформация второй стены}
    unit: mm
    value: sum(storey.sigma_2 * storey.height / (alpha_2 * 2 * storey.R_2) for storey in storeys) + delta_sh2
    cite: manual 7.19 (92), (93)
  relief:
    title: {en: Relief from the floor slabs, ru: Коэффициент снижения разности деформаций}
    symbol: k_rel
    cite: manual 7.20
    first:
      - {when: not slab_edges, value: 1}
      - {when: free_length <= 7.5 m, value: 1.5}
      - {otherwise: true, value: 1.25}
  delta:
    title: {en: Difference in shortening, ru: Разность деформаций стен}
    unit: mm
    value: abs(delta_1 - delta_2) / relief
    cite: manual 7.19 (91), 7.20
  delta_u:
    title: {en: Limit of the difference, ru: Предельная разность деформаций}
    unit: mm
    value: shortening_limits(height)
    basis: interpreted
    note:
      en: The table is read linearly between its heights.
      ru: Между табличными высотами принята линейная интерполяция.

checks:
  shortening:
    title: {en: Cracking at the junction, ru: Раскрытие трещин в сопряжении стен}
    require: delta <= delta_u
    cite: manual 7.19 (91)

scope:
  weak_mortar:
    when: mortar_grade < 25
    refuse: mortar_grade
    because:
      en: "The strain characteristics hold for mortar of grade 25 or more, not {mortar_grade}."
      ru: "Характеристики деформаций даны для раствора марки 25 и выше, а задана марка {mortar_grade}."
    cite: manual 7.19, table 14

manual:
  belts:
    when: count(storeys) > 5
    text:
      en: >-
        Reinforced belts start at the fifth storey and repeat every three storeys, as far as the one below the top. An
        outer wall may have meshes below its lintel seats instead.
      ru: >-
        Армокаменные пояса уложены с пятого этажа через три этажа до предпоследнего. В наружных стенах их заменяют
        сетки под опорами перемычек.
    cite: manual 7.21
  junction_meshes:
    text:
      en: >-
        Under floors with no belt, the junction has a mesh of 8 mm and 4 mm bars at 100 x 100 mm. It reaches 500 mm
        past the first slab and keeps clear of flues.
      ru: >-
        Под перекрытиями без поясов в сопряжении уложены сетки из стержней 8 и 4 мм с ячейкой 100 × 100 мм. Они заходят
        на 500 мм за грань первой плиты и не пересекают каналы.
    cite: manual 7.21
  multi_storey_mortar:
    when: count(storeys) >= 5 and mortar_grade < 50
    text:
      en: Walls of five storeys or more need mortar of grade 50 or more. `masonry.wall` checks this.
      ru: Для стен от пяти этажей нужен раствор марки не ниже 50. Это проверяет `masonry.wall`.
    cite: manual 7.21

results: [height, alpha_1, alpha_2, delta_sh1, delta_sh2, delta_1, delta_2, relief, delta, delta_u]
