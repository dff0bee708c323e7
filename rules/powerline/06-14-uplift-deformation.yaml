kind: footing
defaults: {when: pulled, cite: snip 6.14}

rules:
  pulled:
    title: {en: The footing is pulled, ru: Фундамент вырываемый}
    when: true
    value: loading == uplift
  pressed_down:
    title: {en: The footing is compressed, ru: Фундамент сжатый}
    when: true
    value: loading == compression
    cite: snip 6.9
  F_slab:
    title: {en: Area of the slab, ru: Площадь плиты}
    unit: m^2
    cases:
      - {when: plan == rectangular, value: a_1 * a_2}
      - {when: plan == round, value: pi * a_1^2 / 4}
  F_0:
    title: {en: Area of the slab that presses on the backfill, ru: Площадь верхней поверхности плиты}
    unit: m^2
    cases:
      - {when: F_stem < F_slab, value: F_slab - F_stem}
      - otherwise: true
        refuse: F_stem
        because:
          en: The stem F_stem leaves no slab to press on the backfill.
          ru: Сечение стойки F_stem не меньше площади плиты.
        basis: interpreted
        note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}
  h_body:
    title: {en: Height of the soil above the slab's edge, ru: Высота грунта над обрезом плиты}
    unit: m
    cite: snip 6.16
    basis: referenced
    note:
      en: Figure 10 is lost; the lifted soil starts at the slab's upper edge, as in SP 22.13330.2016, 7.10.
      ru: Рис. 10 утрачен; тело выпирания начинается от верхней кромки плиты, как в п. 7.10 СП 22.13330.2016.
    cases:
      - {when: t_slab < H, value: H - t_slab}
      - otherwise: true
        refuse: t_slab
        because:
          en: The slab t_slab reaches the ground, so no soil lies on it.
          ru: Плита толщиной t_slab доходит до поверхности, и грунта над ней нет.
        basis: interpreted
        note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}
  h_w:
    title: {en: Height of that soil under water, ru: Высота этого грунта ниже уровня воды}
    unit: m
    cases:
      - {when: given(z_water), value: "clamp(h_body - z_water, 0, h_body)"}
      - {otherwise: true, value: 0, title: {en: No water table is given, ru: Уровень воды не задан}}
  t_w:
    title: {en: Thickness of the slab under water, ru: Толщина плиты ниже уровня воды}
    unit: m
    when: pulled and given(z_water)
    value: clamp(H - z_water, 0, t_slab)
  G_eff:
    title: {en: "Weight of the footing, less buoyancy", ru: Вес фундамента с учётом взвешивания}
    unit: tf
    cases:
      - when: given(z_water)
        value: G_f - gamma_water * (F_slab * t_w + F_stem * h_w)
        basis: interpreted
        note: {en: The slab and the stem are taken as prisms., ru: Плита и стойка приняты призматическими.}
      - {otherwise: true, value: G_f}
  a_slab:
    title: {en: Size of the slab, ru: Расчётный размер плиты}
    unit: m
    cite: snip table 20
    first:
      - {when: plan == round, value: a_1}
      - {when: "max(a_1, a_2) <= 2 * min(a_1, a_2)", value: sqrt(a_1 * a_2)}
      - otherwise: true
        refuse: a_2
        because:
          en: Table 20 covers slabs whose sides a_1 and a_2 are in a ratio of at most 2.
          ru: Таблица 20 дана для плит с отношением сторон a_1 и a_2 не более 2.
  depth_ratio:
    title: {en: Depth over the size of the slab, ru: Относительное заглубление}
    symbol: k_H
    value: H / a_slab
    cite: snip table 20
  fill:
    title: {en: Columns of table 20, ru: Графы табл. 20}
    cite: snip table 20
    words:
      clays: {en: "clays, loams and sandy loams", ru: "глины, суглинки и супеси"}
      sands: {en: sands, ru: пески}
    cases:
      - {when: "soil in [sand, silty_sand]", value: sands}
      - {when: "soil in [clay, soft_clay, sandy_loam]", value: clays}
      - when: soil == unstable
        refuse: soil
        because:
          en: Table 20 has no column for an unstable soil.
          ru: В таблице 20 нет графы для неустойчивого грунта (soil).
  fill_row:
    title: {en: Rows of table 20, ru: Строки табл. 20}
    when: pulled and not special
    cite: snip table 20
    words:
      straight: {en: straight intermediate supports, ru: промежуточные прямые опоры}
      other: {en: anchor and angle supports, ru: анкерные и угловые опоры}
    cases:
      - {when: support_type == intermediate, value: straight}
      - {otherwise: true, value: other}
  R_table:
    title: {en: Tabulated pressure on the backfill, ru: Табличное давление на грунт засыпки}
    unit: kgf/cm^2
    cite: snip table 20
    first:
      - when: depth_ratio < 1
        refuse: depth_ratio
        because:
          en: Table 20 starts at a depth equal to the slab's size, and depth_ratio is {depth_ratio}.
          ru: Таблица 20 начинается с глубины, равной размеру плиты, а depth_ratio равно {depth_ratio}.
      - when: special and compaction == light
        refuse: compaction
        because:
          en: Table 20 does not allow light compaction for crossing supports.
          ru: Для переходных опор таблица 20 не допускает уплотнение (compaction) лишь до 1,55 тс/м³.
      - {when: given(R_table_given), value: R_table_given}
      - when: special
        gap: R_table_given
        because:
          en: "The rows of table 20 for crossing supports are lost: give R_table_given."
          ru: "Строки табл. 20 для переходных опор утрачены: задайте R_table_given."
      - when: fill == sands and h_w > 0
        gap: R_table_given
        because:
          en: "Table 20 covers sands with a saturation up to 0.8, and this one is under water: give R_table_given."
          ru: "Таблица 20 дана для песков со степенью влажности до 0,8, а засыпка обводнена: задайте R_table_given."
      - {otherwise: true, value: "fill_pressures(fill_row, depth_ratio, fill, compaction)"}
  k_soil:
    title: {en: Factor for a weak backfill, ru: Коэффициент для слабой засыпки}
    cite: snip table 20 note 1
    cases:
      - {when: "soil in [soft_clay, silty_sand]", value: 0.7}
      - {otherwise: true, value: 1}
  b_pair:
    title: {en: Distance to the other pulled footing, ru: Расстояние до соседнего вырываемого фундамента}
    unit: m
    when: pulled and neighbours == 1
    cite: snip 6.16, table 20 note 2
    first:
      - {when: "base_across >= max(a_1, 1.5 m)", value: base_across}
      - when: given(base_across)
        refuse: base_across
        because:
          en: base_across must be at least 1.5 m and the slab's side a_1, and is {base_across}.
          ru: Расстояние base_across должно быть не менее 1,5 м и стороны плиты a_1, а равно {base_across}.
      - otherwise: true
        refuse: base
        because:
          en: base stands in for the distance between the pulled footings, so it must be at least 1.5 m and the slab's
            side a_1.
          ru: База base принята за расстояние между вырываемыми фундаментами и должна быть не менее 1,5 м и стороны
            плиты a_1.
  k_base:
    title: {en: Factor for the base of the support, ru: "Коэффициент, учитывающий базу опоры"}
    cite: snip table 20 note 2
    cases:
      - {when: neighbours == 0, value: base_factors(base)}
      - when: neighbours == 1
        value: base_factors(min(base, b_pair))
        basis: interpreted
        note:
          en: The note speaks of one base; the smaller side of an oblong one is taken.
          ru: В примечании названа одна база; для прямоугольной принята меньшая сторона.
  k_mode:
    title: {en: Factor for the mode, ru: Коэффициент режима}
    cite: snip table 20 note 3
    cases:
      - {when: mode == emergency, value: 1.15}
      - {otherwise: true, value: 1}
  R_fill:
    title: {en: Normative pressure on the backfill, ru: Нормативное давление на грунт засыпки}
    unit: kgf/cm^2
    value: R_table * k_soil * k_base * k_mode
    cite: snip table 20
  N_n_ult:
    title: {en: Greatest normative uplift, ru: Предельное нормативное вырывающее усилие}
    unit: tf
    value: R_fill * F_0 + 0.9 * G_eff
    cite: snip 6.14 (32)

checks:
  uplift_deformation:
    title: {en: Deformation in uplift, ru: Деформации при вырывании}
    require: N_n <= N_n_ult
    cite: snip 6.14 (32)

scope:
  unstable_backfill:
    title: {en: Unstable backfill, ru: Неустойчивый грунт засыпки}
    when: pulled and given(soil) and soil == unstable
    refuse: soil
    because:
      en: An unstable soil needs its own study of the backfill.
      ru: Для неустойчивого грунта (soil) засыпка назначается по результатам исследований.
    cite: snip 6.4

warnings:
  doubtful_pressure:
    title: {en: Doubtful pressure on the backfill, ru: Сомнительное давление на засыпку}
    when: pulled and not given(R_table_given) and not special and fill_row == other and fill == sands and compaction ==
      dense and depth_ratio < 1.5
    subject: R_table
    text:
      en: R_table rests on a cell that reads 0.45 kgf/cm², where the pattern of table 20 suggests 0.4. It is legible,
        and is kept.
      ru: Давление R_table получено по ячейке 0,45 кгс/см², тогда как по закономерности табл. 20 ожидается 0,4. Значение
        читается ясно и сохранено.
    cite: snip table 20
