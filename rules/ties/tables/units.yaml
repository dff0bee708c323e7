tables:
  facing_units:
    title: {en: Units of a facing leaf, ru: Камни лицевого слоя}
    cite: monograph 9.5.4, table 1
    rows:
      unit: {title: {en: Masonry unit, ru: Вид камня}, subject: unit}
    values:
      alpha_t:
        title: {en: Thermal expansion, ru: Коэффициент линейного расширения}
        unit: 1/degC
        basis: referenced
        note: {en: "From SP 15.13330.2020, table 6.17.", ru: По таблице 6.17 СП 15.13330.2020.}
      eps_sh:
        title: {en: Shrinkage strain, ru: Деформация усадки}
        cite: monograph 9.5.2; snip 3.26
        basis: referenced
        note: {en: "From SP 15.13330.2020, 6.30.", ru: По п. 6.30 СП 15.13330.2020.}
      group:
        title: {en: Group for the spacing of joints, ru: Группа для шага швов}
        words:
          ceramic: {en: ceramic, ru: керамические камни}
          silicate: {en: silicate or concrete, ru: силикатные или бетонные камни}
        cite: monograph table 1
    marks:
      "*":
        basis: interpreted
        note:
          en: The documents do not name this unit here; it takes the value of the most similar one.
          ru: Этот камень здесь в документах не назван; принято значение для наиболее близкого.
    irregular:
      en: The rows are materials and follow no trend.
      ru: Строки соответствуют материалам и не образуют ряда.
    cells: |
      unit                                       | alpha_t  | eps_sh  | group
      clay_brick or hollow_clay_brick            | 0.000005 | 0       | ceramic
      semidry_brick or ceramic_stone             | 0.000005 | 0       | ceramic
      natural_heavy_stone or natural_light_stone | 0.000008 | 0       | ceramic
      silicate_brick                             | 0.00001  | 0.0003  | silicate
      silicate_stone                             | 0.00001  | 0.0003  | silicate*
      heavy_stone or light_stone                 | 0.00001  | 0.0003  | silicate
      hollow_heavy_stone or hollow_light_stone   | 0.00001  | 0.0003  | silicate
      cellular_stone_a                           | 0.000008 | 0.0004  | silicate
      cellular_stone_b                           | 0.000008 | 0.0003* | silicate
