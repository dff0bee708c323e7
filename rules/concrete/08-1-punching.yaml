# Whatever includes this gives h_0, R_bt, and the links: s_w and q_sw.
group: punching
title: {en: Punching, ru: Продавливание}
defaults:
  cite: sp63 8.1.46
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.
include: [worst_contour]

apply:
  outer:
    title: {en: beyond the links, ru: за границей поперечной арматуры}
    group: worst_contour
    with: {offset: l_sw + h_0 / 2, v_sw: 0 kN/m}

inputs:
  a_col:
    title: {en: Loaded area along x, ru: Размер площадки по оси x}
    unit: mm
    example: 400 mm
  b_col:
    title: {en: Loaded area along y, ru: Размер площадки по оси y}
    unit: mm
    example: 400 mm
  x_0:
    title: {en: To a free edge along x, ru: До края плиты по оси x}
    unit: mm
    optional: true
    help:
      en: From the centre of the loaded area. Leave it out if no edge is near.
      ru: От центра площадки. Вдали от края не задаётся.
  y_0:
    title: {en: To a free edge along y, ru: До края плиты по оси y}
    unit: mm
    optional: true
    help:
      en: From the centre of the loaded area. Leave it out if no edge is near.
      ru: От центра площадки. Вдали от края не задаётся.
  F:
    title: {en: Design punching force, ru: Продавливающая сила}
    unit: kN
    range: ">= 0"
    example: 400 kN
  M_x:
    title: {en: Moment along x, ru: Момент в направлении x}
    unit: kN*m
    range: any
    default: 0
    favourable: true
    help:
      en: All that the column transfers, not halved. It is positive where it loads the inner side of the contour more.
        The default assumes none.
      ru: Полный момент, передаваемый на плиту; положителен, если догружает сторону, дальнюю от края. По умолчанию
        момента нет.
  M_y:
    title: {en: Moment along y, ru: Момент в направлении y}
    unit: kN*m
    range: any
    default: 0
    favourable: true
    help:
      en: As the moment along x. The default assumes none.
      ru: Как момент в направлении x. По умолчанию момента нет.
  l_sw:
    title: {en: Width of the zone with links, ru: Ширина зоны поперечной арматуры}
    unit: mm
    range: ">= 0"
    default: 0
    help: {en: From the face of the column to the outermost row., ru: От грани колонны до крайнего ряда.}

rules:
  v_b:
    title: {en: Resistance of the concrete along the contour, ru: Погонное сопротивление бетона по контуру}
    unit: kN/m
    value: R_bt * h_0
    cite: sp63 8.1.47
  links_count:
    title: {en: The links are enough to count, ru: Поперечная арматура учитывается в расчёте}
    value: 0.8 * q_sw >= 0.25 * v_b
    cite: sp63 8.1.48
  u_outer:
    title: {en: Utilisation beyond the links, ru: Коэффициент использования за границей поперечной арматуры}
    when: links_count
    value: outer.u_punching
    cite: sp63 8.1.48
    basis: interpreted
    note:
      en: The code asks this for the force; the moments are kept too.
      ru: Нормы требуют этой проверки для силы; моменты также учтены.

checks:
  punching:
    title: {en: Punching, ru: Продавливание}
    require: u_punching <= 1
    cite: sp63 8.1.49, 8.1.50
  punching_outer:
    title: {en: Punching beyond the links, ru: Продавливание за границей поперечной арматуры}
    when: links_count
    require: u_outer <= 1
    cite: sp63 8.1.48
  link_layout:
    title: {en: Layout of the links, ru: Размещение поперечной арматуры}
    when: links_count
    condition: l_sw >= 1.5 * h_0 and s_w <= (min(a_col, b_col) + h_0) / 4
    cite: sp63 10.3.17

scope:
  over_edge_x:
    when: given(x_0) and x_0 < a_col / 2
    refuse: x_0
    because:
      en: "The loaded area overhangs the edge: x_0 is {x_0}, under half of its side."
      ru: "Площадка выходит за край плиты: x_0 = {x_0}, меньше половины её стороны."
  over_edge_y:
    when: given(y_0) and y_0 < b_col / 2
    refuse: y_0
    because:
      en: "The loaded area overhangs the edge: y_0 is {y_0}, under half of its side."
      ru: "Площадка выходит за край плиты: y_0 = {y_0}, меньше половины её стороны."

manual:
  openings:
    text:
      en: No opening lies within six slab thicknesses of the loaded area.
      ru: Ближе шести толщин плиты от площадки нет отверстий.
  link_rows:
    when: links_count
    text:
      en: Each link is anchored top and bottom, and the spacing of the rows exceeds neither h_0 / 3 nor 300 mm.
      ru: Поперечная арматура заанкерена по обоим концам, шаг её рядов не более h_0 / 3 и 300 мм.
    cite: sp63 10.3.17, 10.3.19

results: [contour, u, W_bx, W_by, F_b_ult, F_sw_ult, F_ult, u_force, u_moment, u_punching, u_outer]
