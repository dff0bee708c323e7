kind: beam
title: {en: Member in bending or tension, ru: Изгибаемый или растянутый элемент}
help:
  en: >-
    A rectangular beam, lintel, wall strip that spans sideways, or tank ring: plain, with bars, or with concrete
    inserts. The depth h lies in the plane of bending. Each check applies when its force is given.
  ru: >-
    Прямоугольная балка, перемычка, полоса стены с горизонтальным пролётом или кольцо резервуара: неармированные,
    с продольной арматурой или комплексные. Высота h лежит в плоскости изгиба. Проверка выполняется, если задано усилие.

include:
  - general
  - unit_use
  - stiffness
  - tension
  - beam_strength
  - reinforced
  - inserts
  - cracks_and_strains

inputs:
  element:
    title: {en: Element, ru: Вид элемента}
    default: beam
    help: {en: It sets the least cover and the least steel., ru: Определяет защитный слой и наименьшее армирование.}
    words:
      beam: {en: beam, ru: балка}
      wall: {en: strip of a wall, ru: стена}
    cite: manual 5.7, 5.8
  b: {title: {en: Width of the section, ru: Ширина сечения}, unit: mm, example: 1000 mm}
  h:
    title: {en: Depth of the section, ru: Высота сечения}
    unit: mm
    example: 250 mm
    help: {en: In the plane of bending., ru: В плоскости изгиба.}
  M: {title: {en: Design moment, ru: Расчётный момент}, unit: kN*m, range: ">= 0", optional: true, example: 1.5 kN*m}
  Q: {title: {en: Design shear, ru: Расчётная поперечная сила}, unit: kN, range: ">= 0", optional: true}
  N_t: {title: {en: Design tension, ru: Расчётная растягивающая сила}, unit: kN, range: ">= 0", optional: true}
  A_net:
    title: {en: Area of the units in a shear plane, ru: Площадь камней в плоскости среза}
    unit: m^2
    optional: true
    help:
      en: The units alone, in a bonded section. With Q, it calls for the check of direct shear.
      ru: Только камни, в перевязанном сечении. Вместе с Q вызывает проверку на срез.
  plane:
    title: {en: Section in tension, ru: Растянутое сечение}
    default: bonded
    favourable: true
    help:
      en: >-
        The default, a horizontal span, is not on the safe side. A wall that spans vertically is unbonded: plain
        masonry may not work so, and the limits on the stress in bars are 1.7 times lower.
      ru: >-
        Горизонтальный пролёт по умолчанию не в запас. При вертикальном пролёте сечение неперевязанное:
        неармированная кладка так работать не может, а предельные напряжения арматуры ниже в 1,7 раза.
    words:
      bonded: {en: bonded (across the perpends), ru: перевязанное}
      unbonded: {en: unbonded (along a bed joint), ru: неперевязанное}
    cite: manual 3.16
  bond_ratio:
    title: {en: Lap of the units over the height of a course, ru: Отношение глубины перевязки к высоте ряда}
    default: 1
    favourable: true
    help:
      en: The default, full bond, is not on the safe side for a shorter lap.
      ru: Полная перевязка по умолчанию не в запас при меньшей её глубине.
    cite: manual 3.16
  reinforcement:
    title: {en: Reinforcement, ru: Армирование}
    default: none
    words:
      none: {en: none, ru: нет}
      bars: {en: longitudinal bars, ru: продольное}
      complex: {en: reinforced concrete inserts, ru: комплексное сечение}
    cite: manual 5.1
  N_tn:
    title: {en: Characteristic tension, ru: Нормативная растягивающая сила}
    unit: kN
    range: ">= 0"
    default: 0
    help:
      en: With a coating, only the part that comes after it.
      ru: При наличии покрытия — только часть, приложенная после его нанесения.
    cite: manual 6.2

results: [R_t, R_tb, R_tw, W, x, z, S_c, S_0, M_ult, Q_ult, N_t_ult, Q_cut_ult, M_crc, N_t_crc]
needs: [R_graded, M_unloaded]
