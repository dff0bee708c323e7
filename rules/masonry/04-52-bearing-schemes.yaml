# Where a patch or plate lies on the masonry, and how much masonry around it counts.
group: bearing_schemes
title: {en: Position of the load, ru: Схема приложения местной нагрузки}
include: [local_bearing]
defaults:
  cite: snip 4.16
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  scheme:
    title: {en: Position of the load, ru: Схема загружения}
    example: wall_middle
    words:
      wall_middle: {en: "full thickness, away from the ends", ru: на всю толщину вдали от торца}
      wall_end: {en: "full thickness, at the end of the wall", ru: на всю толщину у торца}
      beam_row: {en: beam ends at one face, ru: концы балок у грани стены}
      corner: {en: at a corner of the section, ru: на углу сечения}
      interior: {en: clear of both faces, ru: внутри сечения}
      pilaster: {en: on the full width of a pilaster, ru: в пределах пилястры}
      pilaster_wall: {en: on a pilaster and into the wall, ru: на пилястре и части стены}
  l_c:
    title: {en: Depth across the wall, ru: Размер площадки поперёк стены}
    unit: mm
    default: full_thickness
    help:
      en: Of the patch or plate. Required, but for `wall_middle` and `wall_end`, where it is the wall's thickness.
      ru: Размер площадки или плиты. Обязателен, кроме схем `wall_middle` и `wall_end`, где равен толщине стены.
  c_1:
    title: {en: Distance to the face of the wall, ru: Расстояние до грани стены}
    unit: mm
    range: ">= 0"
    example: 100 mm
    help:
      en: For `interior`, from the patch to the nearer face. For `pilaster_wall`, the depth of the patch inside the wall.
      ru: Для `interior` — от площадки до ближней грани. Для `pilaster_wall` — глубина захода площадки в стену.

rules:
  full_thickness:
    title: {en: Depth of a patch over the full thickness, ru: Размер площадки на всю толщину стены}
    symbol: a_full
    unit: mm
    cases:
      - {when: "scheme in [wall_middle, wall_end]", value: h}
      - {otherwise: true, needs: l_c}
  edge_scheme:
    title: {en: "The load is at an end, corner or pilaster", ru: "Нагрузка у торца, угла или на пилястре"}
    value: scheme in [wall_end, corner, pilaster]
    cite: snip table 21
  edge_load:
    title: {en: The load is an edge load, ru: Нагрузка краевая}
    value: scheme not in [wall_middle, interior]
    cite: manual 4.14, 4.23
    basis: interpreted
    note:
      en: The manual does not list the schemes; all count but a patch in mid-wall or clear of the faces.
      ru: Схемы в Пособии не перечислены; краевыми приняты все, кроме середины стены и площадки внутри сечения.
  A:
    title: {en: Design area of the section, ru: Расчётная площадь сечения}
    unit: m^2
    overridable: true
    help:
      en: Give it where the masonry ends short of the usual area, or the section is complex. It serves for every load case.
      ru: Задаётся, если кладка короче расчётного участка или сечение сложное. Действует для всех загружений.
    cases:
      - {when: edge_scheme, value: A_c}
      - {when: scheme == wall_middle, value: (b_eff + 2 * h) * l_eff}
      - {when: scheme == beam_row, value: "beam_row_area(b_eff, l_eff)"}
      - {when: scheme == interior, value: (b_eff + 2 * h) * (l_eff + 2 * c_1)}
      - {when: scheme == pilaster_wall, value: A_c + 2 * h * c_1}
  N_ult:
    title: {en: Capacity in local bearing, ru: Несущая способность при смятии}
    unit: kN
    value: psi * d * R_c * A_c
    cite: snip 4.13 (17)

scope:
  seat_past_wall:
    when: not given(A) and scheme not in [pilaster, pilaster_wall] and l_c > h
    refuse: l_c
    because:
      en: "The seat is {l_c} deep, and overhangs a wall {h} thick."
      ru: "Площадка глубиной {l_c} выходит за стену толщиной {h}."
  margin_past_wall:
    when: not given(A) and scheme == interior and l_c <= h and l_c + 2 * c_1 > h
    refuse: c_1
    because:
      en: "c_1 runs to the nearer face, and cannot be {c_1} for a patch of {l_c} on a wall of {h}."
      ru: "c_1 отсчитывается до ближней грани и не может быть равно {c_1} при площадке {l_c} и стене {h}."
  depth_past_seat:
    when: not given(A) and scheme == pilaster_wall and c_1 > min(l_c, h)
    refuse: c_1
    because:
      en: "A patch of {l_c} cannot reach {c_1} into a wall of {h}."
      ru: "Площадка {l_c} не может заходить на {c_1} в стену толщиной {h}."

manual:
  design_area:
    when: not given(A)
    text:
      en: The masonry covers the whole design area, and is well bonded to the loaded part. If not, give A.
      ru: Кладка занимает всю расчётную площадь и надёжно связана с загруженным участком. Иначе задайте A.
  load_towards_wall:
    when: scheme == pilaster_wall
    text:
      en: >-
        The resultant is within the wall, or is shifted that way from the middle of the patch by over l_c / 6. If not,
        use the scheme `pilaster`.
      ru: >-
        Равнодействующая лежит в пределах стены или смещена к ней от центра площадки более чем на l_c / 6.
        Иначе примените схему `pilaster`.
