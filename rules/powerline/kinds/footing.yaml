kind: footing
title: {en: Separate footing or anchor plate, ru: Отдельный фундамент или анкерная плита}
help:
  en: "A slab with a stem, or a plate on a rod, in backfill. The uplift is vertical and central: the chapter has no rule
    for an inclined plate."
  ru: "Плита со стойкой или на тяге в грунте засыпки. Вырывающая сила вертикальна и центральна: для наклонных плит
    правил в главе нет."
include: [foundation, soil_base, modes]
defaults: {cite: snip 6.16}

inputs:
  loading:
    title: {en: Loading, ru: Вид нагружения}
    default: uplift
    words:
      uplift: {en: uplift, ru: вырывание}
      compression: {en: compression, ru: сжатие}
  plan:
    title: {en: Plan of the slab, ru: Форма плиты}
    default: rectangular
    cite: snip table 20
    words:
      rectangular: {en: rectangular, ru: прямоугольная}
      round: {en: round, ru: круглая}
  a_1:
    title: {en: Side or diameter of the slab, ru: Сторона или диаметр плиты}
    help:
      en: The side that runs towards the neighbouring pulled footing.
      ru: Сторона в направлении соседнего вырываемого фундамента.
    unit: m
    example: 1.8 m
  a_2: {title: {en: Other side of the slab, ru: Вторая сторона плиты}, unit: m, default: a_1}
  H: {title: {en: Depth of the underside, ru: Глубина заложения}, unit: m, example: 2.7 m}
  t_slab:
    title: {en: Thickness at the slab's edge, ru: Толщина плиты у обреза}
    unit: m
    range: ">= 0"
    example: 0.1 m
  F_stem:
    title: {en: Mean section of the stem and any haunch, ru: Среднее сечение стойки}
    help: {en: 0 for a plate on a rod., ru: 0 для плиты на тяге.}
    unit: m^2
    range: ">= 0"
    example: 0.16 m^2
  G_f: {title: {en: Weight in air, ru: Вес фундамента}, unit: tf, range: ">= 0", example: 3.4 tf}
  soil:
    title: {en: Soil of the backfill, ru: Грунт засыпки}
    help:
      en: "Unstable: moist or saturated silty sand, sandy loam with B over 0.5, fluid-plastic and fluid soils, peat and
        silt."
      ru: "Неустойчивые: влажные и водонасыщенные пылеватые пески, супеси при B более 0,5, текучепластичные и текучие
        грунты, торф, ил."
    example: sand
    cite: snip 6.4, table 20
    words:
      sand: {en: sand, ru: песок}
      silty_sand: {en: silty sand of low moisture, ru: песок пылеватый маловлажный}
      sandy_loam: {en: "sandy loam, B up to 0.5", ru: "супесь при B до 0,5"}
      clay: {en: "clay or loam, B up to 0.5", ru: "глина или суглинок при B до 0,5"}
      soft_clay: {en: soft-plastic clay or loam, ru: глина или суглинок мягкопластичные}
      unstable: {en: unstable, ru: неустойчивый}
  compaction:
    title: {en: Compaction of the backfill, ru: Уплотнение засыпки}
    example: dense
    cite: snip table 22
    words:
      light: {en: to 1.55 tf/m³, ru: "до 1,55 тс/м³"}
      dense: {en: to 1.7 tf/m³, ru: "до 1,7 тс/м³"}
  phi_soil:
    title: {en: Design friction angle of the undisturbed soil, ru: Расчётный угол внутреннего трения}
    unit: deg
    range: ">= 0 < 90"
    example: 30 deg
    cite: snip table 22
  c_soil:
    title: {en: Design cohesion of the undisturbed soil, ru: Расчётное удельное сцепление}
    unit: tf/m^2
    range: ">= 0"
    example: 0.1 tf/m^2
    cite: snip table 22
  z_water:
    title: {en: Depth of the water table, ru: Глубина уровня воды}
    help:
      en: Negative for standing water. Leaving it out means a dry site, which is the most favourable case.
      ru: Отрицательна при затоплении. Если не задана, площадка считается сухой, а это самый благоприятный случай.
    unit: m
    range: any
    optional: true
    cite: snip 6.14
  neighbours:
    title: {en: Other footings pulled at the same time, ru: Число соседних вырываемых фундаментов}
    symbol: n_adj
    type: integer
    range: "0..1"
    default: 1
  base_across:
    title: {en: Distance between the two pulled footings, ru: Расстояние между вырываемыми фундаментами}
    symbol: B_x
    help:
      en: Measured at right angles to base. The default assumes a square support, and is unsafe for a narrower one.
      ru: Они стоят поперёк горизонтальной нагрузки, поэтому значение по умолчанию верно для квадратной базы и не идёт в
        запас для более узкой.
    unit: m
    default: base
    favourable: true
  N_n:
    title: {en: "Normative uplift, without gusts", ru: Нормативное вырывающее усилие}
    unit: tf
    range: ">= 0"
    example: 19 tf
    cite: snip 6.8, 6.14
  N_d: {title: {en: Design uplift, ru: Расчётное вырывающее усилие}, unit: tf, range: ">= 0", example: 26 tf}
  Q_h:
    title: {en: Horizontal force, ru: Горизонтальная сила}
    unit: tf
    range: ">= 0"
    optional: true
    cite: snip 6.18
  R_table_given:
    title: {en: "Pressure of table 20, if known", ru: Заданное табличное давление}
    help: {en: Before the factors of the table's notes., ru: Без коэффициентов из примечаний к табл. 20.}
    unit: kgf/cm^2
    optional: true
    cite: snip table 20
  psi_0_given:
    title: {en: "Slope of the lifted body, if known", ru: Заданный угол тела выпирания}
    unit: deg
    range: ">= 0 < 90"
    optional: true
    cite: snip table 22
  c_0_given:
    title: {en: "Cohesion of the backfill, if known", ru: Заданное сцепление засыпки}
    unit: tf/m^2
    range: ">= 0"
    optional: true
    cite: snip table 22

results: [F_0, G_eff, depth_ratio, R_table, k_base, R_fill, N_n_ult, psi_0, c_0, V_body, S_side, G_soil, m_work,
  N_d_ult, Q_design, G_transport]
