# Requirements on walls that only a person can confirm.
kind: wall

manual:
  thermal:
    when: form == wall and not partition
    text:
      en: An outer wall also meets the thermal code, for heat, air and moisture, in its climate.
      ru: Наружная стена отвечает также нормам теплотехники по теплопередаче, воздухопроницанию и влажностному режиму.
    cite: manual 7.30
  flues_and_sound:
    when: form == wall
    text:
      en: Flues run in local thickenings or in special blocks. Inner walls and partitions meet the code on noise.
      ru: Каналы размещены в местных утолщениях или специальных блоках. Внутренние стены отвечают нормам защиты от шума.
    cite: manual 7.32
  damp_rooms:
    when: exposure in [humid, wet]
    text:
      en: >-
        Light units are as a rule kept to dry and normal rooms. Outer walls of wet rooms are of solid plastic-pressed
        clay brick, or of solid concrete stones of 1800 kg/m³ or more with no fuel slag.
      ru: >-
        Лёгкие камни применяются, как правило, в сухих и нормальных помещениях. Наружные стены мокрых помещений
        выполнены из полнотелого керамического кирпича пластического прессования или из сплошных бетонных камней
        плотностью от 1800 кг/м³ без топливных шлаков.
    cite: manual 7.33
  cellular_frost:
    when: is_cellular
    text:
      en: >-
        Cellular concrete on cement has frost grade 35 or more, and may enclose humid rooms. Other cellular concrete has
        frost grade 25 or more, and encloses only dry or normal rooms.
      ru: >-
        Ячеистый бетон на цементе имеет морозостойкость от 35 и допускается для влажных помещений. Прочий ячеистый бетон
        имеет морозостойкость от 25 и допускается только для сухих и нормальных помещений.
    cite: manual 7.35
    basis: reconstructed
    note: {en: The copy reads 33; the nearest frost grade is 35., ru: В копии читается 33; ближайшая марка — 35.}
  northern_zone:
    when: form == wall and not partition
    text:
      en: >-
        In the northern zone, outer walls have no no-fines concrete, soil-cement or adobe, and in subzones 1 and 2 are
        plastered inside.
      ru: >-
        В Северной зоне в наружных стенах нет крупнопористого бетона, грунтобетона и сырца, а в подзонах 1 и 2 стены
        оштукатурены изнутри.
    cite: manual 7.36
  brick_bond:
    when: construction == solid and (is_brick or unit == ceramic_stone)
    text:
      en: Masonry that is built by freezing is in chain bond. A widened joint is at most 50 mm.
      ru: Кладка способом замораживания имеет цепную перевязку. Уширенный шов не превышает 50 мм.
    cite: manual 7.37, 7.40, figure 25, figure 28
  stone_bond:
    when: construction == solid and not is_brick and unit not in [ceramic_stone, rubble]
    text:
      en: >-
        Stones are bonded by header courses or by lengthwise halves. With whole slotted stones, every third course is of
        headers. No joint is widened past 40 mm.
      ru: >-
        Камни перевязаны тычковыми рядами или продольными половинками; целые щелевые камни — тычками через два ложковых
        ряда. Уширенный шов не превышает 40 мм.
    cite: manual 7.38, 7.39, 7.40, figure 26, figure 27
  vapour_barrier:
    when: is_lightweight and exposure == humid
    text: {en: The inner face has a vapour barrier., ru: Внутренняя поверхность стены защищена пароизоляцией.}
    cite: manual 7.43
  type_a:
    when: construction == light_a
    text:
      en: >-
        The leaves and diaphragms are half a brick thick, the inner leaf up to two bricks. The 160 mm cavity holds
        close-fitting slabs of insulation, with a gap of 20 mm or more outside them.
      ru: >-
        Слои и диафрагмы имеют толщину в полкирпича, внутренний слой — до двух кирпичей. В прослойке 160 мм плотно
        уложен плитный утеплитель с зазором снаружи от 20 мм.
    cite: manual 7.45, figure 29
  type_b:
    when: construction == light_b
    text:
      en: >-
        Half-brick leaves hold 270 or 400 mm of bound mineral fill. The building is low-rise; four storeys need
        expanded clay of 600 kg/m³ or less.
      ru: >-
        Между слоями в полкирпича — 270 или 400 мм связанной минеральной засыпки. Здание малоэтажное; для четырёх этажей
        нужен керамзит плотностью до 600 кг/м³.
    cite: manual 7.46, figure 30
  diaphragm_walls:
    when: construction in [light_a, light_b]
    text:
      en: >-
        At each floor, two header courses from each leaf carry the insulation. Check the wall's strength as one
        I-section, a `masonry.layered_wall` of type `diaphragm`.
      ru: >-
        В уровне каждого перекрытия утеплитель опирается на два тычковых ряда из каждого слоя. Прочность стены
        проверяется как для цельного двутавра: `masonry.layered_wall` типа `diaphragm`.
    cite: manual 7.47, 7.49
  type_v:
    when: construction == light_v
    text:
      en: Rigid insulation stands inside, on ledges or cramps, with an air gap of 20 mm or more behind it.
      ru: Жёсткий утеплитель установлен изнутри на выступах кладки или кляммерах с воздушной прослойкой от 20 мм.
    cite: manual 7.51, figure 31
  type_g:
    when: construction == light_g
    text:
      en: >-
        Light or cellular stones are bonded by brick courses to a half-brick facing, 420 or 520 mm in all. Check its
        strength as a `masonry.layered_wall` with rigid ties.
      ru: >-
        Лёгкие или ячеистые камни перевязаны прокладными рядами с облицовкой в полкирпича; толщина 420 или 520 мм.
        Прочность проверяется как `masonry.layered_wall` с жёсткими связями.
    cite: manual 7.52, figure 32
  lightweight_details:
    when: is_lightweight
    text:
      en: >-
        The outer joints are full and tooled, and the insulation is kept dry. Corners and junctions have meshes of
        3-4 mm Bp-I wire at each floor. The inner face is plastered, and checked for air tightness.
      ru: >-
        Наружные швы заполнены и расшиты, утеплитель защищён от влаги. В углах и примыканиях в уровне перекрытий уложены
        сетки из Вр-I диаметром 3–4 мм. Стена оштукатурена изнутри и проверена на воздухопроницание.
    cite: manual 7.53, 7.54, 7.55
  panel_sizes:
    when: construction == panel
    text:
      en: The panels suit the planning grid, the storey and the lifting gear, and their openings are of standard sizes.
      ru: Размеры панелей согласованы с планировочным шагом, высотой этажа и грузоподъёмностью, проёмы стандартные.
    cite: manual 7.59, 7.60, 7.61, 7.62, figure 33
  panel_materials:
    when: construction == panel
    text:
      en: >-
        The mortar is of Portland or slag cement with a plasticiser. Insulation weighs at most 400 kg/m³, and facings
        have frost grade 25 or more.
      ru: >-
        Раствор приготовлен на портландцементе или шлакопортландцементе с пластификатором. Плотность утеплителя
        до 400 кг/м³, морозостойкость облицовки от 25.
    cite: manual 7.63, 7.65, 7.66
