group: unit_use
title: {en: Where and how units may be used, ru: Условия применения камней}
include: [masonry]

manual:
  clay_voids:
    when: unit in [hollow_clay_brick, ceramic_stone]
    text:
      en: A unit weighs at most 4.3 kg; its slots are at most 12 mm wide, and its round voids under 16 mm.
      ru: Масса камня не более 4,3 кг, ширина щелей не более 12 мм, диаметр круглых пустот менее 16 мм.
    cite: manual 2.5
  cellular_damp:
    when: is_cellular
    text:
      en: >-
        Cellular concrete has a vapour barrier in humid rooms, and is kept out of wet rooms, basements and plinths.
        Large blocks are also kept out of moderately or strongly aggressive surroundings.
      ru: >-
        Во влажных помещениях ячеистый бетон защищён пароизоляцией; в мокрых помещениях, подвалах и цоколях его нет.
        Крупных блоков нет также в средне- и сильноагрессивной среде.
    cite: manual 2.9, 2.10
  stone_mass:
    when: unit in [natural_heavy_stone, natural_light_stone, soft_stone_low, soft_stone_high]
    text: {en: A natural stone weighs at most 40 kg., ru: Масса природного камня не более 40 кг.}
    cite: manual 2.11
  vibration:
    when: unit == vibro_brick
    text:
      en: Brick panels and blocks are compacted by vibration.
      ru: Кирпичные панели и блоки уплотнены вибрированием.
    cite: manual 2.12
  basement_blocks:
    when: unit in [heavy_block, light_block]
    text:
      en: Basement blocks have a dry density of at least 1800 kg/m³, and those in foundations are solid.
      ru: Блоки стен подвала имеют плотность в сухом состоянии не менее 1800 кг/м³, блоки фундаментов сплошные.
    cite: manual 2.13
  bond:
    when: is_brick
    text:
      en: >-
        The brickwork is bonded at least every sixth course. Winter work, seismic regions, large eccentricities and
        heavy local loads call for chain bond.
      ru: >-
        Перевязка выполнена не реже чем в каждом шестом ряду. Для зимней кладки, сейсмических районов, больших
        эксцентриситетов и больших местных нагрузок принята цепная перевязка.
    cite: manual 3.6
