kind: facing
defaults: {cite: monograph 9.9}

rules:
  N_d:
    title: {en: Design force in the strip, ru: Расчётное усилие в полосе}
    unit: kN
    value: m_1 * N
  reinforcement:
    title: {en: Reinforcement of the leaf, ru: Армирование лицевого слоя}
    words:
      none: {en: none, ru: нет}
      nominal: {en: nominal, ru: конструктивное}
      design: {en: design, ru: расчётное}
    first:
      - {when: n_bars == 0, value: none}
      - {when: s_mesh <= 400 mm, value: design}
      - {otherwise: true, value: nominal}
  R_t:
    title: {en: Tensile strength through the units, ru: Сопротивление растяжению по перевязанному сечению}
    unit: MPa
    when: reinforcement != design
    cases:
      - {when: given(R_t_given), value: R_t_given}
      - {otherwise: true, value: masonry.unit_strength(unit_grade).R_t}
  A_nt:
    title: {en: Net section through the units, ru: Площадь сечения по кирпичу нетто}
    unit: m^2
    when: reinforcement != design
    value: k_nt * A
  A_bar:
    title: {en: Area of one bar, ru: Площадь сечения одного стержня}
    unit: mm^2
    when: n_bars > 0
    value: pi * d_bar^2 / 4
    cite: monograph 9.11
  n_strip:
    title: {en: Bars in a strip 1 m high, ru: Число стержней в полосе высотой 1 м}
    when: n_bars > 0
    value: n_bars * 1 m / s_mesh
    cite: monograph 9.11
  A_s:
    title: {en: Area of the bars in the strip, ru: Площадь продольной арматуры в полосе}
    unit: mm^2
    when: n_bars > 0
    value: n_strip * A_bar
  N_t:
    title: {en: Tensile capacity of the strip, ru: Несущая способность полосы на растяжение}
    unit: kN
    cases:
      - {when: reinforcement != design, value: R_t * A_nt, cite: monograph 9.9 (9.9.1)}
      - {when: reinforcement == design, value: gamma_cs * R_s * A_s, cite: monograph 9.9 (9.9.2)}

  A_s_req:
    title: {en: Area of bars that the strip needs, ru: Требуемая площадь арматуры в полосе}
    unit: mm^2
    value: N_d / (gamma_cs * R_s)
    cite: monograph 9.11
  A_bar_req:
    title: {en: Area that one bar needs, ru: Требуемая площадь одного стержня}
    unit: mm^2
    when: n_bars > 0
    value: A_s_req / n_strip
    cite: monograph 9.11
  L_lim:
    title: {en: Greatest design length that passes, ru: Наибольшая расчётная длина по прочности}
    unit: m
    when: fitted
    cite: monograph 9.7
    basis: reconstructed
    note:
      en: Formula (9.5.6) solved for L, within its range. 0 means that no length passes.
      ru: Формула (9.5.6), решённая относительно L в её области. 0 означает, что не подходит никакая длина.
    cases:
      - {when: sigma_0 == 0, value: 49 m}
      - otherwise: true
        value: clamp((N_t / (m_1 * A * sigma_0) - 0.67) / 0.0088, 0, 49)
        empirical: {N_t: MN, A: m^2, sigma_0: MPa}

  N_joints:  # the chapter leaves this failure out; it only raises a warning
    title: {en: Force that cracks the strip along its joints, ru: Несущая способность полосы по швам}
    unit: kN
    value: masonry.unit_classes(unit).f_t * masonry.joint_strength(tension_bonded, mortar_grade) * A
    cite: snip table 10
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

checks:
  tension:
    title: {en: Horizontal tension in the leaf, ru: Прочность лицевого слоя на растяжение}
    require: N_d <= N_t

warnings:
  W3:
    when: reinforcement != design and (not given(unit) or not given(mortar_grade) or mortar_grade == 0 or N_joints < N_d)
    subject: mortar_grade
    text:
      en: >-
        The chapter checks cracking through the units only. By SNiP table 10 the leaf may crack in steps along its
        joints under this force.
      ru: >-
        В главе проверяется только разрыв по кирпичу. По таблице 10 СНиП при этом усилии слой может растрескаться
        по штрабе, вдоль швов.
    cite: monograph 9.9; snip table 10

manual:
  mesh_details:
    when: n_bars > 0
    text:
      en: >-
        Prefer 3 mm bars, since those over 5 mm need thicker joints, and space 3 mm cross bars at 200 mm. The meshes
        that count occupy the bottom third of the height, about 1 m; higher up, one in ten courses is enough. Laps are
        allowed away from corners.
      ru: >-
        Стержни сеток лучше брать 3 мм, так как более 5 мм утолщают швы; поперечные — 3 мм с шагом 200 мм. Расчётные
        сетки стоят в нижней трети, около 1 м, выше — конструктивные через десять рядов. На прямых допустим нахлёст.
    cite: monograph 9.11
  corner_meshes:
    when: shape != straight
    text:
      en: Corners have welded L-shaped meshes in every second course, for their full height.
      ru: На углах по всей высоте через два ряда уложены сварные Г-образные сетки.
    cite: monograph 9.11

results: [N_d, reinforcement, R_t, A_nt, A_bar, A_s, N_t, A_s_req, A_bar_req, L_lim]
