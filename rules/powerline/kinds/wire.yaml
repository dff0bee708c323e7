kind: wire
title: {en: Conductor or earth wire, ru: Провод или грозозащитный трос}
help:
  en: The weight, ice, wind and pull that one wire puts on a support in one combination. It has no checks.
  ru: Нагрузки на опору от веса, гололёда, ветра и тяжения одного провода в одном сочетании. Проверок нет.
include: [climate]
defaults: {cite: snip 2.18}

inputs:
  role:
    title: {en: Role, ru: Назначение}
    default: conductor
    words:
      conductor: {en: conductor, ru: провод}
      earth_wire: {en: earth wire, ru: трос}
  d: {title: {en: Bare diameter, ru: Диаметр провода}, unit: mm, example: 19.1 mm, cite: snip 2.17}
  p_1: {title: {en: Weight per metre, ru: Погонный вес провода}, unit: kgf/m, example: 0.771 kgf/m, cite: snip 2.7}
  l_gab:
    title: {en: Clearance span, ru: Габаритный пролёт}
    help:
      en: For a standard intermediate support; used when spans is absent.
      ru: Для типовой промежуточной опоры, если не заданы смежные пролёты spans.
    unit: m
    example: 300 m
    cite: snip 1.9
  design_for:
    title: {en: The loads are for, ru: Объект расчёта}
    help:
      en: Where weight helps, as in uplift, less of it is counted.
      ru: Если вес разгружает конструкцию, как при вырывании, он принимается меньшим.
    default: support
    cite: snip 2.7, table 5
    words:
      support: {en: the support, ru: опора}
      uplift: {en: a foundation or its base in uplift, ru: вырываемый фундамент}
      anchor_bolts: {en: anchor bolts, ru: анкерные болты}
  arrangement:
    title: {en: Arrangement of the conductors, ru: Расположение проводов}
    default: horizontal
    words:
      horizontal: {en: horizontal, ru: горизонтальное}
      other: {en: not horizontal, ru: негоризонтальное}
  h_attach:
    title: {en: Height of the attachment, ru: Высота подвеса}
    help:
      en: That of the middle conductor, if they are not level.
      ru: При негоризонтальном расположении — для среднего провода.
    unit: m
    example: 17 m
  sag: {title: {en: Greatest sag, ru: Наибольшая стрела провеса}, unit: m, range: ">= 0", optional: true}
  h_top:
    title: {en: Height of the top conductor's attachment, ru: Высота подвеса верхнего провода}
    help:
      en: The default is unsafe where the top conductor hangs above 30 m.
      ru: Значение по умолчанию не идёт в запас, если верхний провод подвешен выше 30 м.
    unit: m
    default: h_attach
    favourable: true
  flat_terrain: {title: {en: The line crosses flat country, ru: Ровная местность}, type: flag, default: false}
  wind_angle:
    title: {en: Angle between the wind and the line, ru: Угол между ветром и линией}
    symbol: phi_w
    unit: deg
    range: "0..180"
    default: 90 deg
    cite: snip 2.17
  k_h_given:
    title: {en: "Height factor, if known", ru: Заданный коэффициент высоты}
    help:
      en: Replaces k_h, which comes from a recalled table.
      ru: Заменяет k_h, взятый из таблицы, приведённой по памяти.
    optional: true
    cite: snip 2.11
  T_n:
    title: {en: Normative horizontal pull on the support, ru: Нормативное тяжение на опору}
    help: {en: From the sag and tension calculation of the PUE., ru: По механическому расчёту провода согласно ПУЭ.}
    unit: kgf
    range: ">= 0"
    optional: true
    cite: snip 2.19

results: [h_wind, k_h, q, alpha, C_x, p_2, l_weight, l_wind, G_1n, G_2n, W_n, n_weight, n_wind, n_tension, G_d, W_d,
  T_d]
needs: [G_d, W_d, T_d]
