kind: shear_wall
title: {en: Shear wall, ru: Поперечная стена при горизонтальной нагрузке}
help:
  en: One storey of a wall that is loaded in its own plane. Without Q, only its section is worked out.
  ru: Один этаж стены, нагруженной в своей плоскости. Без Q вычисляются только характеристики сечения.
include: [tension, unused_strength, steel]
defaults: {cite: manual 7.12}

inputs:
  h:
    title: {en: Thickness, ru: Толщина стены}
    unit: mm
    example: 380 mm
    help: {en: "The least, less any ducts.", ru: "Наименьшая, за вычетом каналов."}
  l:
    title: {en: Length in plan, ru: Длина стены в плане}
    unit: m
    example: 6 m
    help: {en: "Between the axes of the flanges, if it has them.", ru: При наличии полок — между их осями.}
  height: {title: {en: Storey height, ru: Высота этажа}, symbol: H_st, unit: m, example: 2.8 m}
  shape:
    title: {en: Shape in plan, ru: Форма сечения}
    default: rectangle
    words:
      rectangle: {en: rectangle, ru: прямоугольное}
      tee: {en: tee, ru: тавровое}
      i_section: {en: I-section, ru: двутавровое}
  Q:
    title: {en: Design shear at mid-storey, ru: Поперечная сила в середине этажа}
    unit: kN
    range: ">= 0"
    optional: true
    example: 260 kN
  N:
    title: {en: Least vertical load, ru: Наименьшая вертикальная нагрузка}
    unit: kN
    range: ">= 0"
    example: 1200 kN
    help:
      en: The least design load that acts with Q, on the area A. More load raises the capacity.
      ru: Наименьшая расчётная нагрузка на площадь A, действующая вместе с Q. С её ростом несущая способность растёт.
  A_c:
    title: {en: Compressed area, ru: Площадь сжатой части сечения}
    unit: m^2
    optional: true
    favourable: true
    help:
      en: >-
        Give it when part of the section is in tension. Leaving it out is not on the safe side, since this kind takes
        no moment and cannot tell.
      ru: >-
        Задаётся, если часть сечения растянута. Без неё результат не в запас: момент здесь не вводится, и растяжение
        не обнаруживается.
  mu:
    title: {en: "Bars in the bed joints, %", ru: Процент продольного армирования швов}
    range: ">= 0"
    default: 0
    help:
      en: On the vertical section. A plain number, so that 0.1 is 0.1 %.
      ru: "По вертикальному сечению стены. Число в процентах: 0,1 означает 0,1 %."
  A_f:
    title: {en: Area of a flange, ru: Площадь полки}
    unit: m^2
    optional: true
    help: {en: Reduced to the masonry of the web., ru: Приведённая к кладке стенки.}
  y_f:
    title: {en: Axis of the flange to the centroid, ru: Расстояние от оси полки до центра тяжести}
    unit: m
    example: 2.2 m
  h_lintel:
    title: {en: Depth of the lintels, ru: Высота перемычки}
    unit: m
    optional: true
    help:
      en: Give it if the wall's strength relies on its masonry lintels.
      ru: Задаётся, если прочность стены обеспечена только с учётом каменных перемычек.
  l_lintel: {title: {en: Clear span of the lintels, ru: Пролёт перемычки в свету}, unit: m, example: 1 m}
