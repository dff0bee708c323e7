# Floors load the inner leaf alone. The outer leaf only helps it against buckling.
kind: layered_wall
defaults:
  cite: snip 4.24
  basis: recalled
  note:
    en: SP 15.13330.2020 has dropped this rule, and no copy of the 1981 text was at hand.
    ru: В СП 15.13330.2020 этого правила нет, а копии текста 1981 года не было.

rules:
  h_conv:
    title: {en: Conventional thickness, ru: Условная толщина стены}
    unit: mm
    when: wall_type == flexible
    value: 0.7 * h
  R_outer:  # no check uses it, but grades that its table lacks are outside the scope
    title: {en: Compressive strength of the outer leaf, ru: Расчётное сопротивление наружного слоя}
    unit: MPa
    when: >-
      wall_type == flexible
      and any(given(layer.unit_grade) and given(layer.mortar_grade) for j, layer in layers if j == 1)
    value: layers[1].R
    cite: manual 3.11
    basis: read
  h_conv_c:
    title: {en: Compressed part of the conventional thickness, ru: Сжатая часть условной толщины}
    unit: mm
    cases:
      - {when: 2 * e_tot < h_conv, value: h_conv - 2 * e_tot}
      - otherwise: true
        refuse: x_N
        because:
          en: "An eccentricity of {e_tot} leaves nothing of the conventional thickness, {h_conv}."
          ru: "При эксцентриситете {e_tot} от условной толщины {h_conv} ничего не остаётся."
    basis: interpreted
    note:
      en: The compressed part is measured on the conventional thickness, as the whole section is.
      ru: Сжатая часть, как и всё сечение, определяется по условной толщине.

exceptions:
  - {to: x_g, name: inner_leaf_axis, when: wall_type == flexible, value: "layers[0].h / 2"}
  - {to: alpha, name: both_leaves, when: wall_type == flexible, value: alpha_mean, cite: snip 4.24 (25)}
  - {to: thin_wall, name: thin_inner_leaf, when: wall_type == flexible, value: h_w <= 250 mm}
  - to: e_v
    name: inner_leaf_accident
    when: wall_type == flexible and thin_wall and wall_role == bearing
    value: 10 mm
    cite: snip 4.9
    basis: referenced
    note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}
  - {to: lambda_h, name: conventional_slenderness, when: wall_type == flexible, value: l_0 / h_conv}
  - {to: lambda_hc, name: conventional_zone, when: wall_type == flexible, value: height_c / h_conv_c}
  - {to: thin_section, name: conventional_section, when: wall_type == flexible, value: h_conv < 300 mm}
  - to: m_g
    name: conventional_creep
    when: wall_type == flexible and thin_section and eccentric
    value: 1 - eta * N_g / N * (1 + 1.2 * e_long / h_conv)
  - to: omega
    name: inner_leaf_stress
    when: wall_type == flexible and omega_counts
    value: "min(1 + e_tot / h_w, 1.45)"

scope:
  two_leaves:
    when: wall_type == flexible and count(layer for layer in layers) != 2
    refuse: layers
    because:
      en: A wall on flexible ties is covered only with two leaves. Leave out the insulation.
      ru: Стена с гибкими связями рассчитывается только при двух слоях. Утеплитель не включайте.

needs: [R_outer]
