# Common to every loaded patch. The kind supplies the stressed area b_eff x l_eff, the design area A, the fullness psi,
# the column of table 21 (`edge_scheme`), and whether the load lies at a face or end of the masonry (`edge_load`).
group: local_bearing
title: {en: Local bearing, ru: Смятие (местное сжатие)}
include: [stiffness]
defaults:
  cite: snip 4.14
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  N:
    title: {en: Local load, ru: Местная нагрузка}
    unit: kN
    example: 15 kN
    help: {en: The design reaction that the seat carries., ru: Расчётное опорное давление на площадку смятия.}
  h: {title: {en: Wall thickness, ru: Толщина стены}, unit: mm, example: 510 mm}
  b_c:
    title: {en: Width along the wall, ru: Размер площадки вдоль стены}
    unit: mm
    example: 250 mm
    help: {en: "Of the patch, the beam's seat or the plate.", ru: "Ширина площадки, опоры балки или плиты."}
  spacing:
    title: {en: Spacing of the beams, ru: Шаг балок}
    symbol: s_beam
    unit: m
    optional: true
    favourable: true
    help:
      en: Between the centres of beams in a row. Leaving it out assumes a lone beam, which is not on the safe side.
      ru: Расстояние между осями балок. Если не задано, балка считается одиночной; это не в запас.
  mesh:
    title: {en: Mesh under the seat, ru: Сетки под опорой}
    type: flag
    default: false
    help:
      en: The bed joints have mesh of 3 mm wire or more, with cells of 100 mm or less. Its strength is not counted.
      ru: В швах уложены сетки из стержней от 3 мм с ячейкой не более 100 мм. Прирост прочности не учитывается.
    cite: manual 4.14
    basis: read

functions:
  beam_row_area(b, l):
    title: {en: Design area under a beam end, ru: Расчётная площадь сечения под концом балки}
    unit: m^2
    cite: snip 4.16
    cases:
      - title: {en: Beams at most two wall thicknesses apart, ru: Шаг балок не более двойной толщины стены}
        when: given(spacing) and spacing <= 2 * h
        value: spacing * l
      - title: {en: A lone beam or beams far apart, ru: Одиночная балка или редко расположенные балки}
        otherwise: true
        value: (b + 2 * h) * l
  tabulated_limit(load_case):
    title: {en: Tabulated limit of the gain in strength, ru: Табличный предел повышения сопротивления}
    value: bearing_gain_limits(xi_row, edge_scheme, load_case)
    cite: snip table 21

rules:
  A_c:
    title: {en: Bearing area, ru: Площадь смятия}
    unit: m^2
    value: b_eff * l_eff
    cite: snip 4.13
  xi_row:
    title: {en: Class of the masonry in local bearing, ru: Позиция кладки в таблице для смятия}
    cite: snip table 21
    first:
      - {title: {en: Fresh or thawing masonry, ru: Свежая или оттаивающая кладка}, when: mortar_grade <= 2, value: 3}
      - title: {en: Solid concrete units under grade 50, ru: Сплошные бетонные камни и блоки марки ниже 50}
        when: unit in [heavy_block, light_block, heavy_stone, light_stone] and unit_grade < 50
        value: 3
      - {otherwise: true, value: unit_classes(unit).xi_row}
  xi_1:
    title: {en: Limit of the gain in strength, ru: Предельный коэффициент при смятии}
    value: tabulated_limit('local')
    overridable: true
    help:
      en: A given value serves for every load case. Give 1 where the masonry does not run on past both sides of the seat.
      ru: Заданное значение действует для всех загружений. Если кладки нет по обе стороны от опоры, задайте 1.
    cite: snip 4.14, table 21
  xi:
    title: {en: Gain in strength from the masonry around, ru: Коэффициент повышения сопротивления при смятии}
    value: min(xi_1, cbrt(A / A_c))
    cite: snip 4.14 (19)
  R_c:
    title: {en: Design bearing strength, ru: Расчётное сопротивление смятию}
    unit: MPa
    value: xi * R
    cite: snip 4.14 (18)
  d:
    title: {en: Factor for an uneven pressure, ru: Коэффициент неравномерности давления}
    when: applies(psi)
    cite: snip 4.13
    cases:
      - title: {en: Brick and solid concrete units, ru: "Кирпич, сплошные бетонные камни и блоки"}
        when: unit_classes(unit).d
        value: 1.5 - 0.5 * psi
      - {title: {en: Other units, ru: Прочие камни}, otherwise: true, value: 1}

checks:
  bearing:
    title: {en: Local bearing, ru: Прочность на смятие}
    require: N <= N_ult
    cite: manual 4.12; snip 4.13
  edge_mesh:
    title: {en: Mesh under a heavy edge load, ru: Сетки при большой краевой нагрузке}
    when: edge_load
    cite: manual 4.14
    basis: read
    cases:
      - {title: {en: The seat has mesh, ru: Сетки уложены}, when: mesh, condition: mesh}
      - {title: {en: The seat has no mesh, ru: Сеток нет}, otherwise: true, require: N <= 0.8 * N_ult}

warnings:
  high_gain:
    when: given(xi_1) and xi_1 > 2
    subject: xi_1
    text:
      en: "The given xi_1, {xi_1}, is above 2, the greatest that the table allows for any masonry."
      ru: "Заданное значение xi_1 = {xi_1} больше 2, наибольшего по таблице для любой кладки."
    cite: snip table 21

manual:
  fresh_seat:
    when: not (given(mortar_grade) and mortar_grade <= 2)
    text:
      en: If the seat is loaded while the masonry is fresh or thawing, check that stage too, with mortar 2 or 0.
      ru: Если опора загружается на свежей или оттаивающей кладке, проверьте и эту стадию при растворе 2 или 0.
    cite: manual 4.11
    basis: read
  small_support:
    when: not given(gamma_other) and not given(R)
    text:
      en: "The seat is not on a pillar or pier of 0.3 m² or less. If it is, give `gamma_other: 0.8`."
      ru: "Опора не лежит на столбе или простенке площадью до 0,3 м². Иначе задайте `gamma_other: 0.8`."
    cite: snip 3.11a
  complex_joint:
    text:
      en: A joint where members meet from several directions is strengthened with mesh or plates, or cast solid.
      ru: Узел с опиранием элементов в нескольких направлениях усилен сетками или плитами либо замоноличен.
    cite: manual 4.25
    basis: read
  seat_bed:
    text:
      en: >-
        The member or plate lies on at most 15 mm of mortar of grade 50 or more, never dry. The ten courses below
        are in chain bond; a pillar or pilaster may have four-course bond.
      ru: >-
        Элемент или плита уложены на слой раствора марки не ниже 50 толщиной до 15 мм, не насухо. Десять рядов ниже
        опоры имеют цепную перевязку; в столбах и пилястрах допустима четырёхрядная.
    cite: manual 4.28
    basis: read

results: [A_c, A, xi_1, xi, R_c, psi, d, N_ult]
