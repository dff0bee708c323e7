kind: column
title: {en: "Column, pier or wall in compression", ru: "Сжатый столб, простенок или участок стены"}
help:
  en: >-
    A rectangular or tee section under a central or eccentric force: plain, with meshes, with bars, with concrete
    inserts, or in a jacket. The depth h lies in the plane of bending.
  ru: >-
    Прямоугольное или тавровое сечение при центральном или внецентренном сжатии: неармированное, с сетками,
    с продольной арматурой, комплексное или в обойме. Высота сечения h лежит в плоскости изгиба.

include:
  - general
  - unit_use
  - stiffness
  - small_area
  - tension
  - unit_behaviour
  - height
  - eccentricity
  - buckling_plane
  - service
  - column_compression
  - column_joints
  - reinforced
  - inserts
  - cracks_and_strains

inputs:
  element:
    title: {en: Element, ru: Вид элемента}
    default: column
    help:
      en: >-
        Choose `wall` for a length cut from a longer one. A column over three times as wide as it is deep is taken as a
        pier.
      ru: Стена — полоса, выделенная из длинной стены. Столб при b > 3h считается простенком.
    words:
      column: {en: column, ru: столб}
      pier: {en: pier, ru: простенок}
      wall: {en: strip of a wall, ru: стена}
    cite: snip 3.11
    basis: referenced
    note: &checked {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
  section:
    title: {en: Shape of the section, ru: Форма сечения}
    default: rectangle
    words:
      rectangle: {en: rectangle, ru: прямоугольник}
      tee: {en: tee, ru: тавр}
    cite: snip 4.7
    basis: referenced
    note: *checked
  b:
    title: {en: Width of the section, ru: Ширина сечения}
    unit: mm
    example: 510 mm
    help: {en: "In a tee, the width of the flange.", ru: У тавра — ширина полки.}
  h:
    title: {en: Depth of the section, ru: Высота сечения}
    unit: mm
    example: 640 mm
    help: {en: "Overall, in the plane of bending.", ru: "Полная, в плоскости изгиба."}
  b_w: {title: {en: Width of the rib, ru: Ширина ребра}, unit: mm, example: 380 mm}
  h_f: {title: {en: Thickness of the flange, ru: Толщина полки}, unit: mm, example: 380 mm}
  toward:
    title: {en: Side of the load in a tee, ru: Направление эксцентриситета в тавре}
    example: rib
    words:
      rib: {en: towards the rib, ru: в сторону ребра}
      flange: {en: towards the flange, ru: в сторону полки}
  M:
    title: {en: Design moment, ru: Расчётный момент}
    unit: kN*m
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: >-
        About the centroid; or give e_0. The default, a central load, is not on the safe side: a floor resting on one
        side never gives it.
      ru: >-
        Относительно центра тяжести; вместо него можно задать e_0. Центральное сжатие по умолчанию не в запас:
        при одностороннем опирании перекрытия его не бывает.
    cite: snip 4.7
    basis: referenced
    note: *checked
  e_0g:
    title: {en: Eccentricity of the long-term force, ru: Эксцентриситет длительной силы}
    unit: mm
    range: ">= 0"
    default: e_0
    help: {en: Without the accidental part., ru: Без случайного эксцентриситета.}
    cite: snip 4.7
    basis: referenced
    note: *checked
  e_0b:
    title: {en: Eccentricity along b, ru: Эксцентриситет вдоль b}
    unit: mm
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: >-
        For a plain rectangle. The default is not on the safe side if b is the thickness of a wall and is 250 mm or
        less: then give the accidental eccentricity here.
      ru: >-
        Для неармированного прямоугольника. Значение по умолчанию не в запас, если b — толщина стены не более
        250 мм: тогда задайте здесь случайный эксцентриситет.
    cite: manual 4.10
  l_0b:
    title: {en: Effective height in the plane of b, ru: Расчётная высота в плоскости b}
    unit: m
    default: l_0
    help: {en: "For a narrow pier, the height of the opening.", ru: Для узкого простенка — высота проёма.}
    cite: snip 4.5
    basis: referenced
    note: *checked
  z_section:
    title: {en: Level of the section, ru: Отметка сечения над нижней опорой}
    symbol: z
    unit: m
    range: ">= 0"
    optional: true
    help:
      en: Above the lower support. Near a support, buckling and long-term load count for less.
      ru: Вблизи опор влияние продольного изгиба и длительной нагрузки снижается.
    cite: snip 4.4
    basis: referenced
    note: *checked
  Q:
    title: {en: Design shear along a bed joint, ru: Расчётная поперечная сила}
    unit: kN
    range: ">= 0"
    optional: true
    help: {en: In the plane of h. It needs N_min., ru: Действует по горизонтальному шву в плоскости h. Требует N_min.}
    cite: manual 4.29
  N_min:
    title: {en: Least vertical force, ru: Наименьшая вертикальная сила}
    unit: kN
    range: ">= 0"
    optional: true
    help:
      en: With a load factor of 0.9. Needed for shear and for overturning.
      ru: С коэффициентом надёжности по нагрузке 0,9. Нужна для расчёта на срез и на опрокидывание.
    cite: manual 4.34
  reinforcement:
    title: {en: Reinforcement, ru: Армирование или усиление}
    default: none
    words:
      none: {en: none, ru: нет}
      mesh: {en: meshes in the bed joints, ru: сетчатое}
      bars: {en: longitudinal bars, ru: продольное}
      complex: {en: reinforced concrete inserts, ru: комплексное сечение}
      steel_jacket: {en: steel jacket, ru: стальная обойма}
      concrete_jacket: {en: concrete jacket, ru: железобетонная обойма}
      mortar_jacket: {en: reinforced mortar jacket, ru: растворная обойма}
    cite: manual 5.1
  s:
    title: {en: "Spacing of meshes, straps, hoops or ties", ru: "Шаг сеток, планок, хомутов или связей"}
    unit: mm
    example: 154 mm
    help: {en: Vertical. Needed even when mu is given., ru: "По высоте. Нужен, даже если задан mu."}
  N_n:
    title: {en: Characteristic axial force, ru: Нормативная продольная сила}
    unit: kN
    range: ">= 0"
    default: 0
    help:
      en: With a coating, only the part that comes after it.
      ru: При наличии покрытия — только часть, приложенная после его нанесения.
    cite: manual 6.2

plots:
  section:
    title: {en: Cross-section, ru: Поперечное сечение}
    x: {title: {en: Along b, ru: Вдоль b}, unit: mm}
    y: {title: {en: "Along h, from the centroid", ru: Вдоль h от центра тяжести}, unit: mm}
    to_scale: true
    series:
      - title: {en: Masonry, ru: Кладка}
        draw: area
        points: outline(h)
      - title: {en: Compressed zone, ru: Сжатая зона}
        draw: area
        points: zone_outline
      - title: {en: Concrete, ru: Бетон}
        draw: area
        when: with_inserts
        points: list(box(-b_b1 / 2, b_b1 / 2, y - t_b1, y), box(-b_b / 2, b_b / 2, y - h, y - h + t_b))
      - title: {en: Centroids of the bars, ru: Центры тяжести арматуры}
        draw: points
        when: has_bars and given(a_bar)
        points: >-
          list(record(x = 0 mm, y = y - face.depth)
          for face in list(record(area = A_s, depth = h_0), record(area = A_s1, depth = a_bar1)) if face.area > 0)
      - title: {en: Load, ru: Точка приложения силы}
        draw: points
        points: list(record(x = e_0b, y = e_tot))

results:
  [A, I, y, i_gyr, h_c, A_c, i_gyr_c, e_lim, N_ult, N_ult_h, phi_b, phi_1_b, omega_b, m_g_b, N_ult_b, R_tb, N_crc, R_sq,
   Q_ult, e_overturn, site_testing]
