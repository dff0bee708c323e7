# An elastic section whose concrete takes no tension, under the axial force N_crack and the moment M_crack about the
# tension bars. Compression is positive.
group: cracked_section
title: {en: Section with a crack, ru: Сечение с трещиной}
defaults:
  cite: sp337 5.2.14
  basis: reconstructed
  note:
    en: Damaged in the copy, and restored from equilibrium.
    ru: В копии повреждено, восстановлено из условий равновесия.

rules:
  N_crack:
    title: {en: Axial force on the section, ru: Продольная сила в сечении}
    unit: kN
    value: N_tot
    cite: sp337 5.2.10
    basis: read
  M_crack:
    title: {en: Moment about the tension bars, ru: Момент относительно растянутой арматуры}
    unit: kN*m
    value: M_tot
    cite: sp337 5.2.10
    basis: read
  psi_crack:
    title:
      en: Mean strain of the bars over that at the crack
      ru: Отношение средней деформации арматуры к деформации в трещине
    symbol: psi
    value: 1
    cite: sp337 5.2.10; sp63 8.2.16
    basis: read
  A_bottom:
    title: {en: Reduced area of the tension bars, ru: Приведённая площадь растянутой арматуры}
    unit: mm^2
    value: bottom_steel.A * bottom_steel.E / (psi_crack * E_crack)
    cite: sp337 5.2.14; sp63 8.2.30
    basis: read
  A_top:
    title: {en: Reduced area of the compression bars, ru: Приведённая площадь сжатой арматуры}
    unit: mm^2
    value: top_steel.A * top_steel.E / E_crack
    cite: sp337 5.2.14; sp63 8.2.30
    basis: read
  y_n:
    title: {en: Height of the neutral axis, ru: Высота нейтральной оси}
    unit: mm
    cases:
      - when: N_crack == 0
        value: root(static_moment(y) == 0 for y from 0 mm to h)
        cite: sp337 5.2.14, (5.96); sp63 8.2.28
      - otherwise: true
        value: >-
          root(N_crack * second_moment(y) == (M_crack - N_crack * (y - bottom_steel.y)) * static_moment(y)
          for y from 0 mm to y_top otherwise not_applicable)
        cite: sp337 5.2.14, (5.97); sp63 8.2.29
  M_neutral:
    title: {en: Moment about the neutral axis, ru: Момент относительно нейтральной оси}
    unit: kN*m
    value: M_crack - N_crack * (y_n - bottom_steel.y)
    cite: sp337 5.2.14, (5.97)
  top_compressed:
    title: {en: The section is compressed above and cracked below, ru: Сечение сжато сверху и имеет трещину снизу}
    value: applies(y_n) and M_neutral >= 0
    basis: read
  I_crack:
    title: {en: Reduced second moment with a crack, ru: Момент инерции приведённого сечения с трещиной}
    unit: mm^4
    value: second_moment(y_n)
    cite: sp337 5.2.14, (5.95)
    basis: read
  strains:
    title: {en: "Strain at the tension bars, and curvature", ru: Деформация на уровне растянутой арматуры и кривизна}
    unit: {kappa: 1/m}
    cases:
      - when: top_compressed
        cite: sp337 5.2.14, (5.95); sp63 8.2.25
        basis: read
        value:
          eps_s: M_neutral * (bottom_steel.y - y_n) / (E_crack * I_crack)
          kappa: M_neutral / (E_crack * I_crack)
      - otherwise: true
        cite: sp337 5.2.14, (5.97)
        value: {eps_s: eps_scale * cos(theta), kappa: eps_scale * sin(theta) / h}
  x_m:
    title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
    unit: mm
    cases:
      - {when: top_compressed, value: y_top - y_n, basis: read}
      - otherwise: true
        value: y_top - bottom_steel.y + strains.eps_s / strains.kappa
        cite: sp337 5.2.14, (5.97)

  # A section that is wholly compressed, wholly stretched or bent the other way may have no neutral axis. It is solved
  # for the direction theta of its strain plane, and then for the plane's size.
  theta:
    title:
      en: Angle whose tangent is the strain across the depth over that at the bars
      ru: Угол, тангенс которого равен отношению перепада деформаций к деформации арматуры
    unit: rad
    cite: sp337 5.2.14, (5.97)
    basis: reconstructed
    note:
      en: Solved for the direction of the strain plane, which also covers a section wholly compressed or stretched.
      ru: Решается относительно направления плоскости деформаций, что охватывает и полностью сжатое или растянутое
        сечение.
    where:
      load: atan2(M_crack / h, N_crack)
    value: >-
      root(unit_force(angle) * sin(load) == unit_moment(angle) / h * cos(load) for angle from load - pi / 2 to load + pi
      / 2)
  eps_scale:
    title: {en: Size of the strains, ru: Масштаб деформаций}
    value: >-
      (N_crack * cos(theta) + M_crack / h * sin(theta))
      / (E_crack * (unit_force(theta) * cos(theta) + unit_moment(theta) / h * sin(theta)))
    cite: sp337 5.2.14, (5.97)
  sigma_bars:
    title: {en: Stress in the tension bars, ru: Напряжение в растянутой арматуре}
    unit: MPa
    value: -strains.eps_s * bottom_steel.E / psi_crack
    cite: sp337 5.2.10, (5.83)
    basis: reconstructed
    note:
      en: With z from the same section, the formula is its stress in the tension bars.
      ru: При плече z из того же сечения формула даёт напряжение в его растянутой арматуре.

functions:
  static_moment(y):
    title:
      en: Static moment of the reduced section about a level
      ru: Статический момент приведённого сечения относительно уровня
    unit: mm^3
    cite: sp337 5.2.14, (5.96)
    where:
      S_b: sum(layer.b * (max(0, layer.y_high - y)^2 - max(0, layer.y_low - y)^2) / 2 for layer in elastic_layers)
    value: S_b + A_top * (top_steel.y - y) - A_bottom * (y - bottom_steel.y)
  second_moment(y):
    title:
      en: Second moment of the reduced section about a level
      ru: Момент инерции приведённого сечения относительно уровня
    unit: mm^4
    cite: sp337 5.2.14, (5.95)
    basis: read
    where:
      I_b: sum(layer.b * (max(0, layer.y_high - y)^3 - max(0, layer.y_low - y)^3) / 3 for layer in elastic_layers)
    value: I_b + A_bottom * (y - bottom_steel.y)^2 + A_top * (top_steel.y - y)^2
  unit_strain(angle, y):
    title: {en: Strain of the unit plane at a height, ru: Деформация единичной плоскости на заданной высоте}
    value: cos(angle) + sin(angle) * (y - bottom_steel.y) / h
    cite: sp337 5.2.14, (5.97)
  layer_strains(angle, layer):
    title: {en: Strains of a layer in the unit plane, ru: Деформации слоя в единичной плоскости}
    unit: {A: mm^2, arm: mm, t: mm}
    cite: sp337 5.2.14, (5.97)
    where:
      t: layer.y_high - layer.y_low
      y: layer.y_low + t / 2
    value:
      A: layer.b * t
      arm: y - bottom_steel.y
      t: t
      middle: unit_strain(angle, y)
      half: abs(sin(angle)) * t / (2 * h)
  unit_force(angle):
    title:
      en: Axial force of the unit plane, over the modulus
      ru: Продольная сила единичной плоскости, делённая на модуль
    unit: mm^2
    cite: sp337 5.2.14, (5.97)
    where:
      parts: list(layer_strains(angle, layer) for layer in elastic_layers)
    value: >-
      sum(part.A * concrete.ramp_mean(part.middle, part.half) for part in parts)
      + A_top * unit_strain(angle, top_steel.y) + A_bottom * cos(angle)
  unit_moment(angle):
    title: {en: "Moment of the unit plane, over the modulus", ru: "Момент единичной плоскости, делённый на модуль"}
    unit: mm^3
    cite: sp337 5.2.14, (5.97)
    where:
      parts: list(layer_strains(angle, layer) for layer in elastic_layers)
      of_forces: sum(part.A * part.arm * concrete.ramp_mean(part.middle, part.half) for part in parts)
      of_slopes: sum(part.A * part.t / 2 * concrete.ramp_moment(part.middle, part.half) for part in parts)
    value: >-
      of_forces + sign(sin(angle)) * of_slopes + A_top * unit_strain(angle, top_steel.y) * (top_steel.y
      - bottom_steel.y)
