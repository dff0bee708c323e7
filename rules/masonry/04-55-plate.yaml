kind: bearing_plate
title: {en: Spreader plate, ru: Распределительная плита}

rules:
  pad_shift:
    title: {en: Edge of the plate to the start of the seat, ru: Расстояние от края плиты до начала опоры}
    symbol: a_shift
    unit: mm
    cite: manual 4.18, figure 3
    cases:
      - {title: {en: On a locating pad, ru: С фиксирующей прокладкой}, when: given(pad_offset), value: pad_offset}
      - {title: {en: With no pad, ru: Без прокладки}, otherwise: true, value: 0}
  a_1:
    title: {en: Load to the span-side edge of the plate, ru: Расстояние от силы до внутреннего края плиты}
    unit: mm
    value: pad_shift + min(l_1 / 3, 70 mm)
    overridable: true
    help: {en: Give it in place of l_1 if it is known., ru: "Задаётся вместо l_1, если известно."}
    cite: manual 4.18, figure 3
  E_p:
    title: {en: Modulus of the plate, ru: Модуль упругости плиты}
    unit: MPa
    value: 0.85 * E_b
    overridable: true
    help: {en: Give it in place of E_b for a steel plate., ru: Для стальной плиты задаётся вместо E_b.}
    cite: manual 4.19
  E:
    title: {en: Modulus of the masonry under the plate, ru: Модуль деформаций кладки под плитой}
    unit: MPa
    value: 0.5 * E_init
    cite: manual 4.19
  H_0:  # I_p / d = t_plate^3 / 12, in either direction
    title: {en: Height of masonry as stiff as the plate, ru: Эквивалентная по жёсткости высота пояса кладки}
    unit: mm
    value: 2 * cbrt(E_p * t_plate^3 / (12 * E))
    cite: manual 4.19 (26)
  s:
    title: {en: Radius of influence of the load, ru: Радиус влияния местной нагрузки}
    unit: mm
    value: pi * H_0 / 2
    cite: manual 4.20 (27)

  psi:
    title: {en: Fullness of the pressure diagram, ru: Коэффициент полноты эпюры давления}
    value: psi_1 * psi_2
    cite: manual 4.16
  sigma_max:
    title: {en: Peak pressure under the plate, ru: Наибольшее напряжение под плитой}
    unit: MPa
    value: N / (psi * A_c)
    cite: manual 4.16, 4.22
  sigma_edge:
    title: {en: Pressure beside the unloaded masonry, ru: Напряжение у края плиты рядом с незагруженной кладкой}
    unit: MPa
    cite: manual 4.22, figure 4
    first:
      - {when: a_1 <= l_c / 2, value: "max(sigma_1b, sigma_2)"}
      - {otherwise: true, value: "max(sigma_1b, sigma_1)"}
  t_plate_min:
    title: {en: Least thickness of a concrete plate, ru: Наименьшая толщина железобетонной плиты}
    unit: mm
    cite: manual 4.14
    cases:
      - {when: N > 100 kN, value: 220 mm}
      - {otherwise: true, value: 140 mm}

checks:
  plate_stress:
    title: {en: Peak pressure under the plate, ru: Наибольшее напряжение под плитой}
    require: sigma_max <= 0.8 * xi * R_u
    cite: manual 4.22 (28)
  plate_edge:
    title: {en: Pressure at the edge of the plate, ru: Напряжение у края плиты}
    require: sigma_edge <= R
    cite: manual 4.22
  plate_thickness:
    title: {en: Thickness of the plate, ru: Толщина плиты}
    when: given(E_b)
    condition: t_plate >= t_plate_min
    cite: manual 4.14
  pad_position:
    title: {en: Position of the locating pad, ru: Положение фиксирующей прокладки}
    when: given(pad_offset)
    condition: pad_offset >= 100 mm
    cite: manual 4.27

manual:
  plate_meshes:
    when: given(E_b)
    text:
      en: >-
        The thickness of the plate is a multiple of the course height. Its two meshes give 0.5 % of steel or more each
        way.
      ru: Толщина плиты кратна высоте ряда; в ней две сетки, не менее 0,5 % арматуры в каждом направлении.
    cite: manual 4.14
  plate_design:
    text:
      en: >-
        The plate itself is designed for bearing, bending and shear, with the load spread over the width of the seat
        and twice its distance from the edge of the plate or pad.
      ru: >-
        Сама плита рассчитана на местное сжатие, изгиб и скалывание; нагрузка распределяется по ширине опоры
        и на удвоенное расстояние от силы до края плиты или прокладки.
    cite: manual 4.18
  one_load:
    text:
      en: >-
        The plate carries this load alone. For several loads, add their pressure diagrams; design a continuous belt
        as a beam on an elastic bed.
      ru: >-
        На плиту действует только эта нагрузка. При нескольких нагрузках их эпюры складываются; неразрезной пояс
        рассчитывается как балка на упругом основании.
    cite: manual 4.21, 4.24
  plate_length:
    when: not given(pad_offset)
    text:
      en: >-
        With no pad, the plate is longer than the seat, and `plate_edge` also passes with the load at the very end
        of the beam. Run the member again with a_1 equal to the length of the seat.
      ru: >-
        Без прокладки плита длиннее опорного конца балки, а проверка `plate_edge` выполняется и при силе на торце
        балки. Повторите расчёт, задав a_1 равным длине опоры.
    cite: manual 4.22, figure 4
  plate_on_pilaster:
    when: scheme in [pilaster, pilaster_wall]
    text:
      en: The plate is tied into the wall and built over at once. It is not set into a chase.
      ru: Плита связана с основной стеной и сразу перекрыта кладкой. Установка в борозду не допускается.
    cite: manual 4.26
  pad_anchors:
    when: given(pad_offset)
    text: {en: The locating pad is anchored to the plate., ru: Фиксирующая прокладка закреплена на плите анкерами.}
    cite: manual 4.27

results: [E_p, E, H_0, s, a_1, sigma_max, sigma_edge]
