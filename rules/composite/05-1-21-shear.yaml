# The code's section of type 1 is that of type 2 with no in-situ concrete beside the rib, so one set of formulas serves.
group: beam_shear
title: {en: Shear, ru: Поперечная сила}
defaults: {cite: sp337 5.1.21}

apply:
  precast_scheme:
    title: {en: by the depth of the unit, ru: по рабочей высоте сборного элемента}
    group: shear_scheme
    with:
      d: h_01
      K_b: R_bt1 * b_w1 + R_bt2 * b_w2
      K_n: phi_n * R_bt1 * b_w1 + R_bt2 * b_w2
      r_sw: 1
  composite_scheme:
    title: {en: by the whole depth, ru: по рабочей высоте всего сечения}
    group: shear_scheme

inputs:
  Q_max:
    title: {en: Design shear at the support, ru: Расчётная поперечная сила на опоре}
    unit: kN
    range: ">= 0"
    optional: true
    help: {en: "At a free support, from both stages together.", ru: "На свободной опоре, от нагрузок обеих стадий."}
  s_1:
    title: {en: Section for the short method, ru: Сечение для упрощённого расчёта}
    unit: mm
    optional: true
    help: {en: Its distance from the support., ru: Расстояние от опоры.}

rules:
  sheared:
    title: {en: The shear at the support is given, ru: Поперечная сила на опоре задана}
    value: given(Q_max)
    cite: sp337 5.1.20
  two_schemes:
    title: {en: The scheme by the depth of the unit exists, ru: Возможен расчёт по рабочей высоте сборного элемента}
    value: h_01 > 0
    basis: interpreted
    note:
      en: Tension bars above the unit leave it no working depth, so only the whole depth counts.
      ru: Если растянутая арматура лежит выше сборного элемента, расчёт ведётся только по высоте всего сечения.
  r_unit:
    title: {en: Share of the working depth within the unit, ru: Доля рабочей высоты в пределах сборного элемента}
    value: max(0, h_01) / h_0
    cite: sp337 5.1.23
  b_w1:
    title: {en: Precast width of the web, ru: Ширина сборной части ребра}
    unit: mm
    value: if shape in [tee_slab, tee_topped] then b else b_1
  b_w2:
    title: {en: In-situ width of the web, ru: Ширина монолитной части ребра}
    unit: mm
    value: b - b_w1
  Q_strut:
    title: {en: Shear at the working depth from the support, ru: Поперечная сила на расстоянии рабочей высоты от опоры}
    unit: kN
    when: sheared
    value: shear_at(h_0)
    cite: sp337 5.1.22
  Q_com_1:
    title:
      en: Strength of the strut by the depth of the unit
      ru: Прочность полосы по рабочей высоте сборного элемента
    unit: kN
    cases:
      - {when: b_w2 == 0, value: 0.3 * R_b1 * b * h_01, cite: "sp337 5.1.22, (5.37)"}
      - otherwise: true
        value: 0.3 * (R_b1 * b_w1 + R_b2 * b_w2) * h_01
        cite: sp337 5.1.22, (5.39)
        basis: reconstructed
        note: {en: Restored from (5.37) and (5.48)., ru: Восстановлена по (5.37) и (5.48).}
  Q_com_2:
    title: {en: Strength of the strut by the whole depth, ru: Прочность полосы по рабочей высоте всего сечения}
    unit: kN
    value: 0.3 * R_b2 * b * h_0
    cite: sp337 5.1.22, (5.38)
  Q_b_com:
    title: {en: Strength of the strut, ru: Прочность наклонной полосы}
    unit: kN
    when: sheared
    value: max(Q_com_1, Q_com_2)
  phi_n:
    title: {en: Factor for prestress, ru: Коэффициент влияния обжатия}
    when: sheared
    cite: sp337 5.1.23
    cases:
      - when: prestressed
        value: >-
          min(concrete.compression_factor(gamma_sp_low * prestress_ratio),
          concrete.compression_factor(gamma_sp_high * prestress_ratio))
        basis: interpreted
        note:
          en: The prestress is taken with whichever of its two factors gives less.
          ru: Обжатие взято с тем из двух коэффициентов, который даёт меньшее значение.
      - {otherwise: true, value: 1}
  prestress_ratio:
    title: {en: Mean prestress over the strength, ru: Отношение среднего напряжения обжатия к сопротивлению бетона}
    symbol: n_p
    value: N_p / (R_b1 * A_b1)
    cite: sp337 5.1.23; sp63 8.1.34
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
  u_shear_precast:
    title: {en: Utilisation by the depth of the unit, ru: Коэффициент использования по высоте сборного элемента}
    when: sheared and two_schemes
    value: precast_scheme.u_worst
  u_shear_composite:
    title: {en: Utilisation by the whole depth, ru: Коэффициент использования по высоте всего сечения}
    when: sheared
    value: composite_scheme.u_worst
  shear_scheme:
    title: {en: The better scheme, ru: Более выгодная схема}
    when: sheared
    basis: interpreted
    note:
      en: The schemes are compared after the worst section of each is found.
      ru: Схемы сравниваются после поиска наиболее опасного сечения в каждой.
    words:
      precast: {en: by the depth of the unit, ru: по высоте сборного элемента}
      composite: {en: by the whole depth, ru: по высоте всего сечения}
    cases:
      - {when: two_schemes and u_shear_precast < u_shear_composite, value: precast}
      - {otherwise: true, value: composite}
  c_shear:
    title: {en: Projection of the worst inclined section, ru: Проекция наиболее опасного наклонного сечения}
    unit: mm
    value: if shear_scheme == precast then precast_scheme.c_worst else composite_scheme.c_worst
    cite: sp337 5.1.23
  Q_shear:
    title: {en: Shear at the end of the inclined section, ru: Поперечная сила в конце наклонного сечения}
    unit: kN
    when: sheared
    value: shear_at(c_shear)
    cite: sp337 5.1.23
  Q_b:
    title: {en: Shear that the concrete resists, ru: "Поперечная сила, воспринимаемая бетоном"}
    unit: kN
    value: if shear_scheme == precast then precast_scheme.Q_b else composite_scheme.Q_b
    cite: sp337 5.1.23, (5.41)
  Q_stirrups:
    title: {en: Shear that the stirrups resist, ru: "Поперечная сила, воспринимаемая хомутами"}
    unit: kN
    symbol: Q_sw
    value: if shear_scheme == precast then precast_scheme.Q_stirrups else composite_scheme.Q_stirrups
    cite: sp337 5.1.23, (5.42)
  Q_ult:
    title: {en: Capacity of the inclined section, ru: Несущая способность наклонного сечения}
    unit: kN
    value: Q_b + Q_stirrups
    cite: sp337 5.1.23, (5.40)
  u_shear:
    title: {en: Utilisation in shear, ru: Коэффициент использования по поперечной силе}
    value: Q_shear / Q_ult
    cite: sp337 5.1.23, (5.40)
  Q_ult_simplified:
    title: {en: Capacity by the short method, ru: Несущая способность по упрощённому расчёту}
    unit: kN
    when: sheared and given(s_1)
    value: if two_schemes then max(precast_scheme.Q_short, composite_scheme.Q_short) else composite_scheme.Q_short
    cite: sp337 5.1.21, 5.1.23

checks:
  strut:
    title: {en: Strut between inclined cracks, ru: Полоса между наклонными трещинами}
    when: sheared
    require: max(0, Q_strut) <= Q_b_com
    cite: sp337 5.1.22, (5.36)
  shear:
    title: {en: Inclined section in shear, ru: Наклонное сечение на действие поперечной силы}
    when: sheared
    require: Q_shear <= Q_ult
    cite: sp337 5.1.23, (5.40)
  shear_simplified:
    title: {en: Shear by the short method, ru: Поперечная сила по упрощённому расчёту}
    when: sheared and given(s_1)
    require: max(0, shear_at(s_1)) <= Q_ult_simplified
    cite: sp337 5.1.23; sp63 8.1.33, (8.60)
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

scope:
  in_situ_soffit_in_shear:
    when: sheared and not precast_soffit
    refuse: layers
    because:
      en: The rules for shear need precast concrete at the bottom face, and the layers have none.
      ru: Для расчёта на поперечную силу у нижней грани нужен сборный бетон, а в нижнем слое его нет.
    checks: [strut, shear, shear_simplified, inclined_moment, joint_shear]

warnings:
  load_near_support:
    when: sheared and any(load.s < h_0 for load in point_loads) and Q_max - q_load * h_0 > Q_b_com
    subject: point_loads
    text:
      en: A point load nearer than h_0 escapes the strut check, and with it the shear would exceed {Q_b_com}.
      ru: Сила, приложенная ближе h_0 от опоры, не входит в проверку полосы, а с ней поперечная сила превысила бы
        {Q_b_com}.
    cite: sp337 5.1.22

results: [h_01, Q_strut, Q_b_com, phi_n, u_shear_precast, u_shear_composite, shear_scheme, c_shear, Q_shear, Q_b,
  Q_stirrups, Q_ult, u_shear, Q_ult_simplified]
