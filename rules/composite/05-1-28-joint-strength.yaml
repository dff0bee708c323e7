# A joint b_sh by l_sh, crossed by bars of the tensile strength T_sj.
group: joint_strength
title: {en: Shear strength of a joint, ru: Прочность шва на сдвиг}
defaults: {cite: sp337 5.1.28}

inputs:
  surface:
    title: {en: Contact face of the unit, ru: Поверхность контакта}
    optional: true
    example: rough
    help: {en: Needed to check the joint., ru: Нужна для проверки шва.}
    words:
      smooth: {en: smooth, ru: гладкая}
      rough: {en: rough, ru: шероховатая}
  n_key:
    title: {en: Number of transverse keys, ru: Число поперечных шпонок}
    type: integer
    range: ">= 0"
    default: 0
  b_key:
    title: {en: Width of a key, ru: Ширина шпонки}
    unit: mm
    range: ">= 0"
    default: 0
  h_key:
    title: {en: Depth of a key, ru: Высота шпонки}
    unit: mm
    range: ">= 0"
    default: 0
  l_key:
    title: {en: Length of a key, ru: Длина шпонки}
    unit: mm
    range: ">= 0"
    default: 0

rules:
  R_bj:
    title: {en: Compressive strength of the weaker concrete, ru: Сопротивление сжатию более слабого бетона}
    unit: MPa
    value: min(R_b1, R_b2)
    cite: sp337 5.1.28, 5.1.29
  R_btj:
    title: {en: Tensile strength of the weaker concrete, ru: Сопротивление растяжению более слабого бетона}
    unit: MPa
    value: min(R_bt1, R_bt2)
  gamma_sh:
    title: {en: Factor for the contact face, ru: Коэффициент вида поверхности шва}
    cite: sp337 5.1.28, (5.60)
    cases:
      - {when: surface == smooth, value: 0.5}
      - {when: surface == rough, value: 1}
  keyed:
    title: {en: The joint has keys, ru: Шов имеет шпонки}
    value: n_key > 0
  A_bj:
    title: {en: Area of the joint, ru: Площадь шва}
    unit: mm^2
    value: b_sh * l_sh
  Q_sh_b:
    title: {en: Shear that bond resists, ru: "Усилие, воспринимаемое сцеплением и зацеплением"}
    unit: kN
    value: bond_shear(A_bj)
    cite: sp337 5.1.28, (5.60)
  Q_sh_s:
    title: {en: Shear that the bars resist, ru: "Усилие, воспринимаемое арматурой шва"}
    unit: kN
    value: bar_shear(T_sj)
    cite: sp337 5.1.28, (5.61)
  Q_sh_n:
    title: {en: Shear that the keys resist, ru: "Усилие, воспринимаемое шпонками"}
    unit: kN
    value: if keyed then min(2 * R_btj * b_key * l_key, R_bj * b_key * h_key) * min(n_key, 3) else 0
    cite: sp337 5.1.28, (5.63), (5.64)
    basis: reconstructed
    note:
      en: Restored from the key; the factor 2 is a probable reading.
      ru: Восстановлены по экспликации; коэффициент 2 прочитан предположительно.
  Q_sh_0:
    title: {en: Shear strength without compression, ru: Предельное сдвигающее усилие без обжатия}
    unit: kN
    cases:
      - {when: keyed, value: keyed_shear(Q_sh_s), cite: "sp337 5.1.28, (5.65)"}
      - otherwise: true
        value: bonded_shear(Q_sh_b, Q_sh_s, A_bj)
        cite: sp337 5.1.28, (5.62)

functions:
  bond_shear(area):
    title: {en: Shear that bond resists, ru: "Усилие, воспринимаемое сцеплением и зацеплением"}
    unit: kN
    value: gamma_sh * R_btj * area
    cite: sp337 5.1.28, (5.60)
  bar_shear(strength):
    title: {en: Shear that the bars resist, ru: "Усилие, воспринимаемое арматурой шва"}
    unit: kN
    value: R_btj / (1 MPa) * strength
    cite: sp337 5.1.28, (5.61)
    basis: reconstructed
    note:
      en: Restored from its key; the ratio of steel times the joint's area is the area of the bars.
      ru: Восстановлена по экспликации; произведение коэффициента армирования на площадь шва равно площади арматуры.
  bonded_shear(bond, steel, area):
    title: {en: Shear strength of a joint without keys, ru: Прочность шва без шпонок}
    unit: kN
    value: min(bond + gamma_sh * steel, 2 * R_btj * area)
    cite: sp337 5.1.28, (5.62)
    basis: reconstructed
    note:
      en: Restored from its key; the upper bound is barely legible.
      ru: Восстановлена по экспликации; верхняя граница читается с трудом.
  keyed_shear(steel):
    title: {en: Shear strength of a joint with keys, ru: Прочность шва со шпонками}
    unit: kN
    value: max(Q_sh_n, steel) + 0.5 * min(Q_sh_n, steel)
    cite: sp337 5.1.28, (5.65)

scope:
  key_without_size:
    when: given(n_key) and keyed and min(b_key, h_key, l_key) == 0
    refuse: n_key
    because: {en: "Keys need all of b_key, h_key and l_key.", ru: "Для шпонок нужно задать b_key, h_key и l_key."}
    basis: interpreted
    note:
      en: By (5.65) even a key of no size would raise the bars' share.
      ru: По (5.65) даже шпонка нулевого размера увеличила бы вклад арматуры.

manual:
  keys_within_joint:
    when: sheared and keyed
    text:
      en: All the keys that are counted lie within the length l_sh.
      ru: Все учтённые шпонки расположены в пределах длины l_sh.
