kind: shear_wall
title: {en: Shear in the plane of the wall, ru: Сдвиг в плоскости стены}
defaults:
  when: given(Q)
  cite: snip 6.12
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  # Principal tension
  nu:
    title: {en: Peak over mean shear stress, ru: Коэффициент неравномерности касательных напряжений}
    overridable: true
    help: {en: "Exactly, it is S l / I at the centroid.", ru: Точное значение равно S l / I в центре тяжести сечения.}
    when: true
    cases:
      - {when: shape == rectangle, value: 1.5}
      - {when: shape == tee, value: 1.35}
      - {when: shape == i_section, value: 1.15}
  R_tw:
    title: {en: Principal tensile strength, ru: Сопротивление главным растягивающим напряжениям}
    unit: MPa
    value: R_tw_joints
  sigma_0:
    title: {en: Mean compression, ru: Среднее напряжение обжатия}
    unit: MPa
    cases:
      - title: {en: Part of the section is in tension, ru: Часть сечения растянута}
        when: given(A_c)
        value: 0.9 * N / A_c
      - {title: {en: The whole section is compressed, ru: Всё сечение сжато}, otherwise: true, value: 0.9 * N / A}
  R_tq:
    title: {en: Shear strength of the compressed masonry, ru: Сопротивление скалыванию обжатой кладки}
    unit: MPa
    value: sqrt(R_tw * (R_tw + sigma_0))
    basis: recalled
    note:
      en: The formula is missing from the copy; it has the shape of that for reinforced masonry.
      ru: В копии формула отсутствует; её вид тот же, что и для армированной кладки.
  has_steel:
    title: {en: The bed joints have bars, ru: В швах есть продольная арматура}
    when: true
    value: given(Q) and mu > 0
    cite: snip 6.13
  R_stq:
    title: {en: Shear strength of the reinforced masonry, ru: Сопротивление скалыванию армированной кладки}
    unit: MPa
    when: has_steel
    value: sqrt(mu * R_s / 100 * (mu * R_s / 100 + sigma_0))
    cite: snip 6.13
  R_shear:
    title: {en: Shear strength that is counted, ru: Принятое сопротивление скалыванию}
    unit: MPa
    cases:
      - when: has_steel
        value: max(R_tq, R_stq)
        cite: snip 6.13
        basis: interpreted
        note:
          en: Light reinforcement is not taken to weaken the wall, so the larger strength counts.
          ru: Принято, что слабое армирование не снижает прочность стены, поэтому взято большее значение.
      - {otherwise: true, value: R_tq}
  Q_ult:
    title: {en: Shear capacity of the wall, ru: Несущая способность стены по поперечной силе}
    unit: kN
    cases:
      - when: given(A_c)
        value: R_shear * min(A_c, h * l) / nu
        basis: interpreted
        note:
          en: The compressed area is held to that of the web, since flanges carry no shear.
          ru: Сжатая площадь ограничена площадью стенки, так как полки поперечную силу не воспринимают.
      - {otherwise: true, value: R_shear * h * l / nu}

  # The junction with a flange
  R_sq:
    title: {en: Shear strength at the flange, ru: Сопротивление срезу в примыкании полки}
    unit: MPa
    when: given(Q) and given(A_f)
    value: R_sq_bonded
    overridable: true
    help:
      en: >-
        Leaving it out is not on the safe side: the table holds for the net area of the units, about half of the
        junction in chain bond. Give a reduced value.
      ru: >-
        Значение по умолчанию не в запас: таблица относится к площади камней нетто, а при цепной перевязке это около
        половины сечения. Задайте сниженное значение.
    cite: snip 6.11
  T_flange:
    title: {en: Shear between flange and web over a storey, ru: Сдвигающее усилие в примыкании полки на этаж}
    unit: kN
    when: given(Q) and given(A_f)
    value: Q * A_f * y_f * height / I
    cite: snip 6.11
  T_flange_ult:
    title: {en: Shear capacity at the flange, ru: Несущая способность примыкания на срез}
    unit: kN
    when: given(Q) and given(A_f)
    value: h * height * R_sq
    cite: snip 6.11

  # Lintels that couple the strips of the wall
  T_lintel:
    title: {en: Shear in a lintel, ru: Перерезывающая сила в перемычке}
    unit: kN
    when: given(Q) and given(h_lintel)
    value: Q * height * nu / l
    cite: snip 6.14
  T_lintel_ult:
    title: {en: Capacity of a lintel in shear and bending, ru: Несущая способность перемычки на скалывание и изгиб}
    unit: kN
    when: given(Q) and given(h_lintel)
    value: h * h_lintel * min(2 * R_tw / 3, R_tb_joints * h_lintel / (3 * l_lintel))
    cite: snip 6.15
  M_lintel:
    title: {en: Moment in a lintel, ru: Изгибающий момент в перемычке}
    unit: kN*m
    when: given(Q) and given(h_lintel)
    value: T_lintel * l_lintel / 2
    cite: snip 6.15

checks:
  principal_tension:
    title: {en: Principal tension, ru: Главные растягивающие напряжения}
    require: Q <= Q_ult
    cite: manual 7.12; snip 6.12
  flange_shear:
    title: {en: Shear at the flange, ru: Срез в примыкании полки}
    when: given(Q) and given(A_f)
    require: T_flange <= T_flange_ult
    cite: snip 6.11
  lintel:
    title: {en: Strength of the lintels, ru: Прочность перемычек}
    when: given(Q) and given(h_lintel)
    require: T_lintel <= T_lintel_ult
    cite: manual 7.12; snip 6.15

manual:
  whole_section_compressed:
    when: given(Q) and not given(A_c)
    text:
      en: The whole section stays in compression under the wind's moment. If it does not, give A_c.
      ru: При действии ветрового момента всё сечение остаётся сжатым. Иначе задайте A_c.
  flange_net_area:
    when: given(Q) and given(A_f) and not given(R_sq) and unit != rubble
    text:
      en: R_sq is tabulated for the net area of the units, and is applied here to the whole junction. Confirm or reduce it.
      ru: R_sq дано для площади камней нетто, а здесь отнесено ко всему примыканию. Подтвердите или снизьте его.
    cite: snip 6.11, table 11
  lintel_steel:
    when: given(Q) and given(h_lintel) and T_lintel > T_lintel_ult
    text:
      en: "The lintels must be reinforced for a shear of {T_lintel} and a moment of {M_lintel}."
      ru: "Перемычки необходимо армировать на поперечную силу {T_lintel} и момент {M_lintel}."
    cite: snip 6.15

results: [nu, R_tw, sigma_0, R_tq, R_stq, Q_ult, R_sq, T_flange, T_flange_ult, T_lintel, T_lintel_ult, M_lintel]
