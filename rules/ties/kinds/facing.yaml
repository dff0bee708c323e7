kind: facing
title: {en: Fragment of a facing leaf, ru: Фрагмент лицевого слоя}
help:
  en: >-
    A half-brick facing between movement joints, whose support restrains its temperature and moisture movement. The
    stress is greatest next to the support, so all forces and areas refer to the 1 m of height there.
  ru: >-
    Лицевой слой в полкирпича между деформационными швами, температурно-влажностные деформации которого стеснены опорой.
    Усилия и площади относятся к полосе высотой 1 м у опоры, где напряжения наибольшие.
include: [restraint]
defaults: {cite: monograph 9.9}

inputs:
  shape:
    title: {en: Shape in plan, ru: Форма в плане}
    example: l_shaped
    words:
      straight: {en: straight, ru: прямая}
      l_shaped: {en: L-shaped, ru: Г-образная}
      u_shaped: {en: U-shaped, ru: П-образная}
      z_shaped: {en: Z-shaped, ru: Z-образная}
  L_x2:
    title: {en: Third leg, ru: Длина третьей стены}
    unit: m
    default: L_x
    cite: monograph 9.5.4
    help: {en: The second outer leg of a U or Z., ru: Вторая крайняя сторона П- или Z-образного фрагмента.}
  storeys:
    title: {en: Storeys between horizontal joints, ru: Этажей между горизонтальными швами}
    symbol: n_st
    type: integer
    default: 1
    cite: monograph 9.8
    favourable: true
    help:
      en: The default, a joint at every floor, is not on the safe side.
      ru: По умолчанию шов есть в каждом этаже; это не в запас.
  bearing:
    title: {en: Where the leaf is supported, ru: Опирание лицевого слоя}
    default: every_floor
    cite: monograph 9.8
    help: {en: "On a slab, angle, bracket or beam.", ru: "На плиту, уголок, кронштейн или балку."}
    words:
      every_floor: {en: at every floor, ru: поэтажное}
      at_joints_only: {en: only at the horizontal joints, ru: только у горизонтальных швов}
  seat:
    title: {en: Seat of the leaf, ru: Опорный узел}
    default: bonded
    cite: monograph table 1 note 3
    words:
      bonded: {en: bedded in mortar, ru: на растворе}
      sliding: {en: detailed to slip, ru: скользящий}
  dt_5day:
    title: {en: Range of five-day temperatures, ru: Перепад температур пятидневок}
    unit: degC
    range: ">= 0"
    example: 60 degC
    help:
      en: The warmest five-day period less the coldest. Needed unless the meshes are counted.
      ru: Разность температур самой тёплой и самой холодной пятидневок. Не нужна при расчётном армировании.
  R_t_given:
    title: {en: Given tensile strength, ru: Заданное сопротивление растяжению}
    unit: MPa
    optional: true
    help: {en: Replaces the one that follows from the unit grade., ru: "Заменяет значение, получаемое по марке камня."}
  k_nt:
    title: {en: Share of the section in units, ru: Доля сечения по кирпичу}
    range: "> 0 <= 1"
    default: 0.5
    help:
      en: The rest of a vertical section passes through joints.
      ru: Остальная часть вертикального сечения проходит по швам.
    cite: monograph 9.11
  n_bars:
    title: {en: Bars in one mesh, ru: Число продольных стержней в сетке}
    type: integer
    range: ">= 0"
    default: 0
    help: {en: 0 for no mesh. Loose bars do not count., ru: "0, если сеток нет. Отдельные стержни не учитываются."}
  d_bar: {title: {en: Diameter of the mesh bars, ru: Диаметр продольных стержней}, unit: mm, example: 5 mm}
  s_mesh: {title: {en: Vertical spacing of the meshes, ru: Шаг сеток по высоте}, unit: mm, example: 310 mm}
  gamma_cs:
    title: {en: Working-condition factor of the mesh, ru: Коэффициент условий работы сеток}
    default: 0.75
    favourable: true
    help:
      en: The default is for class A-I, and is not on the safe side for cold-drawn wire, which takes 0.6.
      ru: По умолчанию принят для класса А-I; для холоднотянутой проволоки нужен 0,6, иначе результат не в запас.
    cite: monograph 9.9; snip table 13
