kind: material
title: {en: Properties of a masonry, ru: Характеристики кладки}
help:
  en: "Strengths, moduli, strains, mortar growth and density, each when its inputs are given. There are no checks."
  ru: "Сопротивления, модули, деформации, набор прочности раствора и плотность — по заданным данным. Проверок нет."
include: [stiffness]

inputs:
  sigma: {title: {en: Compressive stress, ru: Сжимающее напряжение}, unit: MPa, range: ">= 0", optional: true}
  R_1: {title: {en: Tested strength of the unit, ru: Предел прочности камня}, unit: MPa, optional: true}
  R_2:
    title: {en: Tested strength of the mortar, ru: Предел прочности раствора}
    unit: MPa
    range: ">= 0"
    optional: true
  R_1b:
    title: {en: Bending strength of the brick, ru: Прочность кирпича при изгибе}
    unit: MPa
    optional: true
    help: {en: Only where it is below that of the standard., ru: "Только если она ниже, чем требует стандарт."}
  mortar_age: {title: {en: Age of the mortar, ru: Возраст раствора}, symbol: t_age, unit: day, optional: true}
  curing_temperature:
    title: {en: Curing temperature, ru: Температура твердения}
    symbol: T_cur
    unit: degC
    range: any
    optional: true
    help: {en: At an air humidity of 50-60 %., ru: При влажности воздуха 50–60 %.}
  cement:
    title: {en: Cement, ru: Вид цемента}
    default: portland
    words:
      portland: {en: Portland, ru: портландцемент}
      slag: {en: slag or pozzolanic, ru: шлаковый или пуццолановый}
    cite: manual 2.22
  density_row:
    title: {en: Kind of masonry for its density, ru: Вид кладки для плотности}
    optional: true
    help:
      en: >-
        The number is the density of the unit or its concrete. Light and cellular blocks weigh as their moist
        concrete.
      ru: Число — плотность камня или его бетона. Кладка из лёгких и ячеистых блоков весит как их влажный бетон.
    words:
      solid_brick: {en: solid brick, ru: полнотелый кирпич}
      hollow_brick_1450: {en: "hollow brick, 1450", ru: пустотелый кирпич 1450}
      hollow_brick_1300: {en: "hollow brick, 1300", ru: пустотелый кирпич 1300}
      ceramic_stone_1450: {en: "ceramic stone, 1450", ru: керамический камень 1450}
      ceramic_stone_1300: {en: "ceramic stone, 1300", ru: керамический камень 1300}
      slotted_stone_1400: {en: "slotted concrete stone, 1400", ru: щелевой бетонный камень 1400}
      slotted_stone_1600: {en: "slotted concrete stone, 1600", ru: щелевой бетонный камень 1600}
      filled_stone_1400: {en: "concrete stone with filled voids, 1400", ru: бетонный камень с засыпкой 1400}
      filled_stone_1600: {en: "concrete stone with filled voids, 1600", ru: бетонный камень с засыпкой 1600}
      limestone_rubble: {en: limestone rubble, ru: бут из известняка}
      heavy_block: {en: blocks of heavy concrete, ru: блоки из тяжёлого бетона}

results: [E_strength, E_stiffness, G, nu, eps, E_tan, eps_long, A_constr, gamma_mortar, R_u_mean, mortar_percent, density]
needs: [E_strength, eps, eps_long, A_constr, R_u_mean, mortar_percent, density]
