kind: junction
title: {en: Junction of two walls, ru: Сопряжение стен}
help:
  en: Two bonded walls of brick or ceramic stone, 15 m high or more, that differ in load or material.
  ru: Две перевязанные стены из кирпича или керамических камней высотой от 15 м, разные по нагрузке или материалу.
defaults: {cite: manual 7.19}

inputs:
  unit_1:
    title: {en: Unit of the first wall, ru: Камень первой стены}
    example: silicate_brick
    help: &covered
      en: The method covers clay and silicate brick and ceramic stones. Other units are refused.
      ru: Метод дан для керамического и силикатного кирпича и керамических камней. Другие камни вне его области.
    words: &units
      clay_brick: {en: "solid clay brick, plastic-pressed", ru: кирпич керамический полнотелый}
      hollow_clay_brick: {en: perforated clay brick, ru: кирпич керамический пустотелый}
      semidry_brick: {en: "solid clay brick, semi-dry pressed", ru: кирпич полусухого прессования}
      silicate_brick: {en: solid silicate brick, ru: кирпич силикатный}
      silicate_stone: {en: "hollow silicate stone, 138 mm", ru: камень силикатный пустотелый}
      ceramic_stone: {en: "slotted ceramic stone, 138 mm", ru: камень керамический}
      vibro_brick: {en: vibrated clay brickwork, ru: виброкирпичная кладка}
      heavy_block: {en: large block of heavy concrete, ru: крупный блок из тяжёлого бетона}
      light_block: {en: large block of lightweight concrete, ru: крупный блок из лёгкого бетона}
      cellular_block_a: {en: "large cellular block, autoclaved", ru: крупный блок ячеистый автоклавный}
      cellular_block_b: {en: "large cellular block, not autoclaved", ru: крупный блок ячеистый неавтоклавный}
      heavy_stone: {en: solid stone of heavy concrete, ru: камень из тяжёлого бетона сплошной}
      light_stone: {en: solid stone of lightweight concrete, ru: камень из лёгкого бетона сплошной}
      cellular_stone_a: {en: "small cellular block, autoclaved", ru: мелкий блок ячеистый автоклавный}
      cellular_stone_b: {en: "small cellular block, not autoclaved", ru: мелкий блок ячеистый неавтоклавный}
      hollow_heavy_stone: {en: hollow stone of heavy concrete, ru: камень из тяжёлого бетона пустотелый}
      hollow_light_stone: {en: hollow stone of lightweight concrete, ru: камень из лёгкого бетона пустотелый}
      natural_heavy_stone: {en: "sawn natural stone, 1800 kg/m^3 or more", ru: камень природный тяжёлый}
      natural_light_stone: {en: "sawn natural stone, under 1800 kg/m^3", ru: камень природный лёгкий}
      soft_stone_low: {en: "weak natural stone, courses up to 150 mm", ru: камень природный слабый с рядом до 150 мм}
      soft_stone_high: {en: "weak natural stone, courses of 200-300 mm", ru: камень природный слабый с рядом 200–300 мм}
      rubble: {en: ragged rubble, ru: бут рваный}
      large_ceramic_stone: {en: large-format ceramic stone (SP 15 only), ru: камень керамический крупноформатный}
      silicate_block: {en: hollow silicate block (SP 15 only), ru: блок силикатный пустотелый}
  unit_2:
    title: {en: Unit of the second wall, ru: Камень второй стены}
    example: clay_brick
    help: *covered
    words: *units
  mortar_grade:
    title: {en: Mortar grade, ru: Марка раствора}
    range: ">= 0"
    example: 50
    help: {en: The lowest in either wall., ru: Наименьшая в обеих стенах.}
  season:
    title: {en: Season of laying, ru: Условия возведения}
    default: summer
    favourable: true
    help:
      en: The default is not on the safe side; masonry built by freezing shortens half as much again.
      ru: Значение по умолчанию не в запас; кладка способом замораживания деформируется в полтора раза больше.
    words:
      summer: {en: summer, ru: летняя кладка}
      winter: {en: "winter, by freezing", ru: зимняя способом замораживания}
      winter_additives: {en: "winter, with antifreeze", ru: зимняя с противоморозными добавками}
  storeys:
    title: {en: Storeys, ru: Этажи}
    help:
      en: From the foundation to the level studied. Stresses are at mid-storey, under the design long-term loads.
      ru: От фундамента до рассматриваемого уровня. Напряжения — в середине этажа от расчётных длительных нагрузок.
    example:
      - {height: 3 m, sigma_1: 0.4 MPa, sigma_2: 0.5 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}
      - {height: 3 m, sigma_1: 0.32 MPa, sigma_2: 0.4 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}
      - {height: 3 m, sigma_1: 0.24 MPa, sigma_2: 0.3 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}
      - {height: 3 m, sigma_1: 0.16 MPa, sigma_2: 0.2 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}
      - {height: 3 m, sigma_1: 0.08 MPa, sigma_2: 0.1 MPa, R_1: 1.8 MPa, R_2: 1.5 MPa}
    fields:
      height: {title: {en: Storey height, ru: Высота этажа}, unit: m, example: 3 m}
      sigma_1:
        title: {en: Stress in the first wall, ru: Напряжение в первой стене}
        unit: MPa
        range: ">= 0"
        example: 0.3 MPa
      sigma_2:
        title: {en: Stress in the second wall, ru: Напряжение во второй стене}
        unit: MPa
        range: ">= 0"
        example: 0.4 MPa
      R_1:
        title: {en: Summer strength of the first wall, ru: Сопротивление летней кладки первой стены}
        unit: MPa
        example: 1.8 MPa
      R_2:
        title: {en: Summer strength of the second wall, ru: Сопротивление летней кладки второй стены}
        unit: MPa
        example: 1.5 MPa
  slab_edges:
    title: {en: Long edges of the slabs built in, ru: Продольные края плит заведены в стены}
    type: flag
    default: false
    cite: manual 7.20
    help: {en: They reach 80-100 mm into the walls., ru: Края плит перекрытий заходят в стены на 80–100 мм.}
  free_length:
    title: {en: Free length of the bearing walls, ru: Свободная длина несущих стен}
    symbol: l_free
    unit: m
    optional: true
    help:
      en: Up to the walls that cross them. Required with `slab_edges`.
      ru: До пересекающих их стен. Обязательна при `slab_edges`.
