kind: bolted_joint
title: {en: Bolted joint of a steel bar, ru: Болтовое соединение стального элемента}
help:
  en: The bolted end of a bar, or two braces on one bolt.
  ru: Крепление конца стержня болтами или двух раскосов одним болтом.
include: [steels]
defaults: {cite: snip 3.25}

inputs:
  bolt_class:
    title: {en: Class of the bolts, ru: Класс болтов}
    help:
      en: In the 1963 text c4_6 stands for bolts of VSt.3.
      ru: В редакции 1963 г. c4_6 означает болты из стали ВСт.3.
    default: c4_6
    cite: snip table 6
    words:
      c4_6: {en: class 4.6, ru: класс 4.6}
      c5_6: {en: class 5.6, ru: класс 5.6}
      c6_6: {en: class 6.6, ru: класс 6.6}
      c8_8: {en: class 8.8, ru: класс 8.8}
      low_alloy: {en: low-alloy steel, ru: из низколегированной стали}
  precision:
    title: {en: Precision of the bolts, ru: Точность болтов}
    help:
      en: High precision needs holes drilled assembled or by a jig, or reamed.
      ru: Для повышенной точности отверстия сверлят в собранных элементах или по кондукторам либо рассверливают.
    default: rough
    cite: snip table 6
    words:
      rough: {en: "black, rough or normal", ru: грубая или нормальная}
      high: {en: high, ru: повышенная}
  n_bolts: {title: {en: Number of bolts, ru: Число болтов}, type: integer, default: 1}
  n_planes: {title: {en: Shear planes of a bolt, ru: Число срезов болта}, type: integer, default: 1}
  d: {title: {en: Diameter of a bolt, ru: Диаметр болта}, unit: mm, example: 16 mm}
  d_hole: {title: {en: Diameter of a hole, ru: Диаметр отверстия}, unit: mm, example: 17 mm}
  t_plate:
    title: {en: Least thickness bearing one way, ru: "Толщина, сминаемая в одну сторону"}
    unit: mm
    example: 5 mm
  a:
    title: {en: "From the hole's centre to the end, along the force", ru: Обрез вдоль усилия}
    unit: mm
    example: 35 mm
    cite: snip table 6
  holes:
    title: {en: Holes, ru: Отверстия}
    help:
      en: Reamed holes count as drilled. The default is unsafe for holes punched to full size.
      ru: Рассверлённые отверстия — как сверлёные. Значение по умолчанию не идёт в запас при проколе на полный диаметр.
    default: drilled
    favourable: true
    cite: snip 3.31
    words:
      drilled: {en: drilled, ru: сверлёные}
      punched: {en: punched to full size, ru: проколотые}
  t_punched:
    title: {en: Thickest punched part, ru: Наибольшая прокалываемая толщина}
    help:
      en: The default is unsafe if a thicker part, such as the chord, is punched too.
      ru: Значение по умолчанию не идёт в запас, если прокалывается и более толстый элемент, например пояс.
    unit: mm
    default: t_plate
    favourable: true
    cite: snip 3.31
  N: {title: {en: Design shear force, ru: Расчётная сдвигающая сила}, unit: kgf, range: ">= 0", example: 2400 kgf}
  N_2:
    title: {en: Force of a second brace on the same bolt, ru: Усилие второго раскоса}
    unit: kgf
    range: ">= 0"
    optional: true
  theta:
    title: {en: Angle between the two forces on the bolt, ru: Угол между усилиями раскосов}
    unit: deg
    range: "0..180"
    optional: true
  t_chord: {title: {en: Thickness of the chord, ru: Толщина полки пояса}, unit: mm, optional: true}
  N_t:
    title: {en: Design tension on the joint, ru: Расчётная растягивающая сила}
    unit: kgf
    range: ">= 0"
    default: 0
  F_thread: {title: {en: Net area of one bolt, ru: Площадь болта нетто}, unit: cm^2, optional: true}
  R_shear_given:
    title: {en: "Resistance in shear, if known", ru: Заданное сопротивление срезу}
    unit: kgf/cm^2
    optional: true
    cite: snip 3.7
  R_bearing_given:
    title: {en: "Resistance in bearing, if known", ru: Заданное сопротивление смятию}
    unit: kgf/cm^2
    optional: true
    cite: snip 3.7
  R_tension_given:
    title: {en: "Resistance in tension, if known", ru: Заданное сопротивление растяжению}
    unit: kgf/cm^2
    optional: true
    cite: snip 3.7

results: [R_shear, R_bearing, R_tension, N_shear, N_bearing, N_tension, N_chord, N_chord_ult]
