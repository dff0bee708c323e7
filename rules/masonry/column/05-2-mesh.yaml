kind: column
title: {en: Meshes, ru: Сетчатое армирование}
defaults:
  cite: manual 5.11; snip 4.30
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  c_1: {title: {en: Side of a mesh cell, ru: Размер ячейки сетки}, unit: mm, example: 50 mm}
  c_2: {title: {en: Other side of a mesh cell, ru: Второй размер ячейки сетки}, unit: mm, default: c_1}

rules:
  A_st:
    title: {en: Area of one wire, ru: Площадь сечения стержня сетки}
    unit: cm^2
    value: pi * d_s^2 / 4
    cite: manual 5.13
    basis: read
  course:
    title: {en: Height of a course between meshes, ru: Высота ряда кладки с сетками}
    symbol: h_r
    unit: mm
    first:
      - {when: given(course_height), value: course_height}
      - {when: is_brick, value: 77 mm}
      - {otherwise: true, value: 150 mm}
    cite: manual table 9
    basis: read
  s_max:
    title: {en: Greatest spacing of meshes that count, ru: Наибольший шаг учитываемых сеток}
    unit: mm
    when: with_mesh
    first:
      - {when: course <= 80 mm, value: 5 * course}
      - {when: course <= 100 mm, value: 4 * course}
      - {otherwise: true, value: "min(3 * course, 450 mm)"}
    cite: manual 5.14; snip 6.76
    basis: interpreted
    note:
      en: The code counts courses of brick, thick brick and stone; 80 and 100 mm are taken to divide them.
      ru: В нормах заданы ряды кирпича, утолщённого кирпича и камня; границами приняты 80 и 100 мм.
  stocky:
    title: {en: The member is stocky enough for meshes, ru: Гибкость допускает учёт сеток}
    cases:
      - {when: rectangular, value: l_0 / h <= 15 and (element == wall or l_0b / b <= 15)}
      - {otherwise: true, value: l_0 / i_gyr <= 53 and (element == wall or l_0b / i_gyr_b <= 53)}
    cite: snip 4.31
    basis: recalled
    note: {en: The two limits are missing from the copy., ru: Оба предела в копии отсутствуют.}
  mesh_role:
    title: {en: Role of the meshes, ru: Назначение сеток}
    when: with_mesh
    words:
      structural: {en: counted in the strength, ru: расчётные}
      nominal: {en: not counted, ru: конструктивные}
    cases:
      - {when: mu >= 0.1 and s <= s_max and e_tot <= e_core and stocky, value: structural}
      - {otherwise: true, value: nominal}
    cite: manual 5.14; snip 4.30, 4.31
  mesh_counts:
    title: {en: Meshes strengthen the masonry, ru: Сетки учитываются в расчёте}
    value: with_mesh and mesh_role == structural

  f_mortar:
    title: {en: Factor for mortar that is still hardening, ru: Коэффициент для неотвердевшего раствора}
    cases:
      - {when: mortar_grade < 25, value: listed_strength(mortar_grade) / listed_strength(25)}
      - {otherwise: true, value: 1}
    cite: snip 4.30 (28)
  R_cap:
    title: {en: Greatest strength with meshes, ru: Наибольшее сопротивление кладки с сетками}
    unit: MPa
    first:
      - {when: "strength_table in [table_2, table_3]", value: 2 * R, cite: snip 4.30}
      - {when: strength_table == table_5, value: 1.5 * R, cite: manual 5.3, basis: read}
      - otherwise: true
        value: 1.5 * R
        cite: manual 5.3
        basis: interpreted
        note:
          en: The clause names solid stones; other stones and blocks take the same cap.
          ru: В пункте названы сплошные камни; тот же предел принят для остальных камней и блоков.
  t_mesh:
    title: {en: Share of the gain left under eccentricity, ru: Доля эффекта сеток при эксцентриситете}
    value: max(0, 1 - 2 * e_tot / y)
    cite: snip 4.31 (30)
  R_sk:
    title: {en: Strength with meshes under a central load, ru: Сопротивление кладки с сетками при центральном сжатии}
    unit: MPa
    when: mesh_counts
    value: min(R + f_mortar * min(2 * mu * R_s / 100, R), R_cap)
    cite: snip 4.30 (27)
    basis: interpreted
    note: &excess_steel
      en: Formula checked against SP 15.13330.2020. Steel above the greatest counted ratio is ignored, not failed.
      ru: Формула сверена с СП 15.13330.2020. Арматура сверх наибольшего процента не учитывается, но допускается.
  R_skb:
    title:
      en: Strength with meshes under an eccentric load
      ru: Сопротивление кладки с сетками при внецентренном сжатии
    unit: MPa
    when: mesh_counts
    value: min(R + f_mortar * min(2 * t_mesh * mu * R_s / 100, R), R_cap)
    cite: snip 4.31 (30), (31)
    basis: interpreted
    note: *excess_steel
  R_sku:
    title: {en: Mean strength with meshes, ru: Временное сопротивление кладки с сетками}
    unit: MPa
    when: mesh_counts
    value: R_u + 2 * R_sn * mu / 100
    cite: snip 3.20 (6)
  alpha_sk:
    title: {en: Elastic characteristic with meshes, ru: Упругая характеристика кладки с сетками}
    when: mesh_counts
    value: alpha * R_u / R_sku
    cite: snip 3.20 (4)

exceptions:
  - {to: gamma_s, name: in_mesh, when: with_mesh, value: "steel_factors(meshes, steel_class)", cite: snip table 13}
  - {to: alpha_phi, name: mesh_stiffness, when: mesh_counts, value: alpha_sk}
  - to: N_ult
    name: mesh_central
    title: {en: Central compression with meshes, ru: Центральное сжатие кладки с сетками}
    when: mesh_counts and not eccentric
    value: m_g * phi_1 * R_sk * A
    cite: snip 4.30 (26)
  - to: N_ult
    name: mesh_eccentric
    title: {en: Eccentric compression with meshes, ru: Внецентренное сжатие кладки с сетками}
    when: mesh_counts and eccentric
    value: m_g * phi_1 * R_skb * A_c * omega
    cite: snip 4.31 (29)
  - {to: N_ult_b, name: mesh_out_of_plane, when: mesh_counts, value: m_g_b * phi_b * R_sk * A, cite: snip 4.30 (26)}

checks:
  mesh_room:
    title: {en: No meshes in humid or wet rooms, ru: Сетки не применяются во влажных и мокрых помещениях}
    when: with_mesh
    condition: exposure not in [humid, wet]
    cite: manual 5.12
    basis: read
  mesh_detailing:
    title: {en: Wire and cells of the mesh, ru: Диаметр стержней и ячейки сетки}
    when: with_mesh and given(c_1)
    condition: 3 mm <= d_s <= 6 mm and 30 mm <= c_1 <= 120 mm and 30 mm <= c_2 <= 120 mm
    cite: snip 6.77

scope:
  mesh_steel:
    when: with_mesh and steel_class == A_II
    refuse: steel
    because:
      en: Meshes are made of plain bars or wire, not of ribbed bars.
      ru: Сетки выполняют из гладкой стали или проволоки, а не из стержней периодического профиля.
    cite: manual 5.5
    basis: read

warnings:
  nominal_mesh:
    when: with_mesh and not mesh_counts
    subject: mesh_role
    text:
      en: >-
        The meshes are not counted, and the member is checked as plain masonry. To count, they need a ratio of 0.1 %
        or more, a spacing of at most {s_max}, a load within the core and a stocky member.
      ru: >-
        Сетки не учтены, элемент проверен как неармированный. Для учёта нужны армирование от 0,1 %, шаг не более
        {s_max}, сила в пределах ядра сечения и малая гибкость.
    cite: manual 5.14; snip 4.31

manual:
  mesh_laying:
    when: with_mesh
    text:
      en: >-
        The ends of the wires project for inspection, and the joint is 4 mm thicker than the steel. Meshes that are
        not counted are at most 1 m apart.
      ru: >-
        Концы стержней выпущены для контроля, шов на 4 мм толще арматуры. Шаг конструктивных сеток не более 1 м.
    cite: manual 5.11, figure 11, 5.14; snip 6.77

results: [mesh_role, s_max, R_sk, R_skb, R_sku, alpha_sk]
