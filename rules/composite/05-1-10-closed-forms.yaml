# The general method worked out for each shape. C_b stands for N + R_s A_s - R_sc A'_s, and M_sc for the bars' moment.
group: limit_forces
defaults:
  cite: sp337 5.1.9
  basis: reconstructed
  note:
    en: Damaged in the copy, and restored from equilibrium.
    ru: В копии повреждено, восстановлено из условий равновесия.

rules:
  strength_formula:
    title: {en: Formula for the moment, ru: Формула несущей способности}
    when: has_block
    words:
      f5_6: {en: "(5.6), the general method", ru: "(5.6), общий случай"}
      f5_11: {en: "(5.11)", ru: "(5.11)"}
      f5_13: {en: "(5.13)", ru: "(5.13)"}
      f5_15: {en: "(5.15)", ru: "(5.15)"}
      f5_19: {en: "(5.19)", ru: "(5.19)"}
      f5_22: {en: "(5.22)", ru: "(5.22)"}
      f5_26: {en: "(5.26)", ru: "(5.26)"}
      f5_28: {en: "(5.28)", ru: "(5.28)"}
      f5_32: {en: "(5.32)", ru: "(5.32)"}
      f5_34: {en: "(5.34)", ru: "(5.34)"}
      f8_9: {en: "(8.9) of SP 63", ru: "(8.9) СП 63"}
    first:
      - {when: "regime in [torn, bars_balance]", value: f8_9, cite: sp337 5.1.8, basis: read}
      - {when: no_closed_form, value: f5_6, basis: read}
      - {when: shape == core and C_b <= R_b2 * b * Delta, value: f5_11, cite: "sp337 5.1.10, (5.10)", basis: read}
      - {when: shape == core, value: f5_13, cite: "sp337 5.1.10, (5.10)", basis: read}
      - {when: shape == channel, value: f5_15, cite: sp337 5.1.11, basis: read}
      - when: shape == tee_core and C_b <= R_b2 * b_f * min(Delta, h_f)
        value: f5_11
        cite: sp337 5.1.12, (5.17)
      - when: shape == tee_core and Delta < h_f and C_b <= R_b2 * b_f * h_f + dR * (h_f - Delta) * b_1
        value: f5_13
        cite: sp337 5.1.12, (5.18)
      - when: shape == tee_core and C_b < block_force(Delta)
        value: f5_6
        basis: interpreted
        note:
          en: No closed form covers a block that ends between the flange and the rib.
          ru: Для границы сжатой зоны между полкой и ребром формулы нет.
      - {when: shape == tee_core, value: f5_19, cite: "sp337 5.1.12, (5.18)"}
      - {when: shape == tee_slab and C_b <= R_b2 * b_f * h_f, value: f5_11, cite: "sp337 5.1.13, (5.21)"}
      - {when: shape == tee_slab, value: f5_22, cite: "sp337 5.1.13, (5.21)"}
      - {when: shape == tee_topped and C_b <= R_b2 * b_f * h_f2, value: f5_11, cite: "sp337 5.1.14, (5.24)"}
      - when: shape == tee_topped and C_b <= R_b2 * b_f * h_f2 + R_b1 * b_f * h_f1
        value: f5_26
        cite: sp337 5.1.14, (5.25)
      - {when: shape == tee_topped, value: f5_28, cite: "sp337 5.1.14, (5.25)"}
      - {when: C_b <= R_b1 * b * h_f1, value: f5_32, cite: "sp337 5.1.17, (5.31)"}
      - {otherwise: true, value: f5_34, cite: "sp337 5.1.17, (5.31)"}
  no_closed_form:
    title: {en: Only the general method applies, ru: Применим только общий случай}
    value: >-
      shape == 'layers' or regime == topping_full or ((ribbed or walled) and h_ledge > 0
      and C_b > block_force(h - h_ledge))
    basis: interpreted
    note:
      en: The closed forms know neither free layers nor a block that enters the bottom flange.
      ru: Частные формулы не охватывают произвольные слои и сжатую зону, заходящую в нижнюю полку.
  b_top:
    title: {en: Width at the compressed face, ru: Ширина у сжатой грани}
    unit: mm
    value: if flanged then b_f else b
    cite: sp337 5.1.12, 5.1.13, 5.1.14
    basis: read
  dR:
    title: {en: Difference between the two strengths, ru: Разность сопротивлений двух бетонов}
    unit: MPa
    symbol: Delta_R
    value: R_b1 - R_b2
    cite: sp337 5.1.10
    basis: read
  x:
    title: {en: Depth of the compressed block, ru: Высота сжатой зоны}
    unit: mm
    when: has_block
    cases:
      - {when: strength_formula == f8_9, value: 0, cite: sp337 5.1.8, basis: read}
      - {when: strength_formula == f5_6, value: block_depth(C_b), cite: sp337 (5.7), basis: read}
      - {when: strength_formula == f5_11, value: C_b / (R_b2 * b_top), cite: sp337 (5.12), basis: read}
      - when: strength_formula == f5_13
        value: (C_b + dR * Delta * b_1) / (R_b1 * b_1 + R_b2 * (b_top - b_1))
        cite: sp337 (5.14)
      - {when: strength_formula == f5_15, value: C_b / (R_b1 * b_1 + R_b2 * b_2), cite: sp337 (5.16), basis: read}
      - when: strength_formula == f5_19
        value: (C_b + dR * Delta * b_1 - R_b2 * h_f * (b_f - b)) / (R_b1 * b_1 + R_b2 * b_2)
        cite: sp337 (5.20)
      - when: strength_formula == f5_22
        value: (C_b - R_b2 * b_f * h_f + R_b1 * b * h_f) / (R_b1 * b)
        cite: sp337 (5.23)
      - when: strength_formula == f5_26
        value: (C_b + dR * b_f * h_f2) / (R_b1 * b_f)
        cite: sp337 (5.27)
      - when: strength_formula == f5_28
        value: (C_b - R_b1 * (b_f * h_f1 - b * h_flange) - R_b2 * b_f * h_f2) / (R_b1 * b)
        cite: sp337 (5.29)
      - {when: strength_formula == f5_32, value: C_b / (R_b1 * b), cite: sp337 (5.33), basis: read}
      - when: strength_formula == f5_34
        value: (C_b - dR * b_2 * h_f1) / (R_b1 * b - dR * b_2)
        cite: sp337 (5.35)
  x_1:
    title: {en: Depth of the block within the unit, ru: Высота сжатой зоны в пределах сборного элемента}
    unit: mm
    value: x - Delta
    cite: sp337 5.1.10
    basis: read
  x_2:
    title: {en: Depth of the block below the precast top, ru: Высота сжатой зоны ниже сборной полки}
    unit: mm
    value: x - h_f1
    cite: sp337 5.1.17
    basis: read
  h_flange:
    title: {en: Thickness of the flange with its topping, ru: Толщина полки вместе с монолитным слоем}
    unit: mm
    value: h_f1 + h_f2
    cite: sp337 5.1.14
    basis: read
  M_block:
    title:
      en: Moment that the section resists, about the tension bars
      ru: Момент, воспринимаемый сечением, относительно растянутой арматуры
    unit: kN*m
    when: has_block
    cases:
      - {when: regime == torn, value: 0, cite: sp337 5.1.19, basis: read}
      - when: regime == bars_balance
        value: concrete.balanced_bars_moment(N_c, h_0 - a_c, block_arm(block_depth(N_c)))
        cite: sp337 5.1.8
        basis: interpreted
        note:
          en: The rule of SP 63 is extended to two concretes and to an axial force.
          ru: Правило СП 63 распространено на два бетона и на действие продольной силы.
      - {when: strength_formula == f5_6, value: block_moment(x) + M_sc, cite: sp337 (5.6), basis: read}
      - when: strength_formula == f5_11
        value: R_b2 * b_top * x * (h_0 - x / 2) + M_sc
        cite: sp337 (5.11)
        basis: read
      - when: strength_formula == f5_13
        value: R_b2 * b_top * x * (h_0 - x / 2) + dR * b_1 * x_1 * (h_01 - x_1 / 2) + M_sc
        cite: sp337 (5.13)
      - when: strength_formula == f5_15
        value: (R_b1 * b_1 + R_b2 * b_2) * x * (h_0 - x / 2) + M_sc
        cite: sp337 (5.15)
        basis: read
      - when: strength_formula == f5_19
        value: >-
          R_b2 * (b_f - b) * h_f * (h_0 - h_f / 2) + R_b2 * b * x * (h_0 - x / 2) + dR * b_1 * x_1 * (h_01 - x_1 / 2)
          + M_sc
        cite: sp337 (5.19)
      - when: strength_formula == f5_22
        value: R_b2 * b_f * h_f * (h_0 - h_f / 2) + R_b1 * b * x_1 * (h_01 - x_1 / 2) + M_sc
        cite: sp337 (5.22)
      - when: strength_formula == f5_26
        value: R_b2 * b_f * h_f2 * (h_0 - h_f2 / 2) + R_b1 * b_f * x_1 * (h_01 - x_1 / 2) + M_sc
        cite: sp337 (5.26)
      - when: strength_formula == f5_28
        value: >-
          R_b2 * b_f * h_f2 * (h_0 - h_f2 / 2) + R_b1 * b_f * h_f1 * (h_01 - h_f1 / 2)
          + R_b1 * b * (x - h_flange) * (h_01 - h_f1 - (x - h_flange) / 2) + M_sc
        cite: sp337 (5.28)
      - when: strength_formula == f5_32
        value: R_b1 * b * x * (h_0 - x / 2) + M_sc
        cite: sp337 (5.32)
        basis: read
      - when: strength_formula == f5_34
        value: R_b1 * b * x * (h_0 - x / 2) - dR * b_2 * x_2 * (h_0 - h_f1 - x_2 / 2) + M_sc
        cite: sp337 (5.34)
        basis: reconstructed
        note:
          en: The copy seems to add the two strengths; equilibrium and (5.35) need their difference.
          ru: В копии сопротивления, по-видимому, складываются; по равновесию и (5.35) нужна их разность.
