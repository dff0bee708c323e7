# The joint of a beam, crossed by its stirrups. Whatever includes this finds the worst l_sh and Q_j.
group: span_joint
title: {en: Joint of a beam in shear, ru: Сдвиг по шву балки}
defaults: {cite: sp337 5.1.25}
include: [span_loads, joint_strength]

rules:
  q_sj:
    title:
      en: Strength of the stirrups that cross the joint, for each unit of length
      ru: Прочность хомутов, пересекающих шов, на единицу длины
    unit: kN/m
    cite: sp337 5.1.28, (5.61)
    cases:
      - when: A_sw > 0 and stirrup_extent == full
        value: concrete.bar_strengths(steel_w).R_s * A_sw / s_w
      - {otherwise: true, value: 0}
  T_sj:
    title:
      en: Tensile strength of the bars that cross the joint
      ru: Прочность на растяжение арматуры, пересекающей шов
    unit: kN
    value: q_sj * l_sh
    cite: sp337 5.1.28, (5.61)
  Q_sh:
    title: {en: Shear strength of the joint, ru: Предельное сдвигающее усилие в шве}
    unit: kN
    value: Q_sh_0
    cite: sp337 5.1.28
  u_joint:
    title: {en: Utilisation of the joint, ru: Коэффициент использования шва}
    value: Q_j / Q_sh
    cite: sp337 5.1.25, (5.54)

functions:
  lever_arm(depth):
    title: {en: Lever arm of the inner forces, ru: Плечо внутренней пары сил}
    unit: mm
    value: 0.9 * depth
    cite: sp337 5.1.26, 5.1.27
    basis: reconstructed
    note:
      en: The factor is damaged in the copy, and is that of SP 63.
      ru: Коэффициент в копии повреждён и принят по СП 63.
  joint_resistance(length):
    title: {en: Shear strength of a length of joint, ru: Предельное сдвигающее усилие на участке шва}
    unit: kN
    cite: sp337 5.1.28
    first:
      - when: length <= 0
        refuse: h_sh
        because:
          en: At h_sh = {h_sh} the inclined section leaves no shear surface.
          ru: При h_sh = {h_sh} наклонное сечение не оставляет поверхности сдвига.
      - {when: keyed, value: keyed_shear(bar_shear(q_sj * length))}
      - otherwise: true
        value: bonded_shear(bond_shear(b_sh * length), bar_shear(q_sj * length), b_sh * length)

checks:
  joint_shear:
    title: {en: Shear in the contact joint, ru: Сдвиг по контактному шву}
    when: sheared
    cite: sp337 5.1.25, (5.54)
    cases:
      - {when: given(surface), require: Q_j <= Q_sh}
      - {otherwise: true, needs: surface}

scope:
  joint_below_section:
    when: sheared and given(h_sh) and h_sh >= h
    refuse: h_sh
    because:
      en: The shear surface, at h_sh = {h_sh}, lies outside the section.
      ru: Поверхность сдвига при h_sh = {h_sh} лежит вне сечения.
    cite: sp337 5.1.32
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.
    checks: [joint_shear]

results: [l_sh, Q_j, Q_sh, u_joint]
