# Columns with concrete inserts: where they differ from those with bars.
kind: column
defaults: {cite: manual 5.31}

functions:
  omega_with(A_near):
    title: {en: Factor for an uneven stress in a complex section, ru: Коэффициент неравномерности в комплексном сечении}
    cases:
      - {when: A_near > 0, value: 1, cite: "manual (60), (61)"}
      - {otherwise: true, value: omega, cite: "manual (62), (63)"}
  reduced_modulus(I_whole, I_concrete):
    title: {en: Modulus weighted by the second moments, ru: "Модуль упругости, взвешенный по моментам инерции"}
    unit: MPa
    value: (E_init * (I_whole - I_concrete) + E_b * I_concrete) / I_whole
    cite: manual 5.30 (53)

rules:
  I_b:
    title: {en: Second moment of the concrete, ru: Момент инерции бетона}
    unit: m^4
    value: b_b * t_b * (t_b^2 / 12 + (h - t_b)^2 / 4) + b_b1 * t_b1 * (t_b1^2 / 12 + (h - t_b1)^2 / 4)
    cite: manual 5.30
    basis: interpreted
    note:
      en: Second moments and the eccentricity are taken about the centre of the outline.
      ru: Моменты инерции и эксцентриситет отсчитываются от центра контура сечения.
  I_bb:
    title: {en: Second moment of the concrete in the plane of b, ru: Момент инерции бетона в плоскости b}
    unit: m^4
    value: (t_b * b_b^3 + t_b1 * b_b1^3) / 12
    cite: manual 5.30
  R_red:
    title: {en: Reduced mean strength, ru: Приведённое временное сопротивление}
    unit: MPa
    when: with_inserts
    value: (R_u * A_k + R_bn * A_b) / (A_k + A_b)
    cite: manual 5.30 (54)
  E_red:
    title: {en: Reduced modulus, ru: Приведённый модуль упругости}
    unit: MPa
    when: with_inserts
    value: reduced_modulus(I, I_b)
    cite: manual 5.30 (53)
  alpha_cs:
    title: {en: Elastic characteristic of the complex section, ru: Упругая характеристика комплексного сечения}
    when: with_inserts
    value: E_red / R_red
    cite: manual 5.30 (52)
  far_axis:
    title: {en: Axis of moments for the far face, ru: Ось моментов для проверки дальней грани}
    symbol: r
    unit: mm
    cases:
      - {when: eccentric and a_bar1 > 50 mm, value: 0}
      - {otherwise: true, value: a_bar1}

exceptions:
  - {to: alpha_phi, name: complex_stiffness, when: with_inserts, value: alpha_cs, cite: manual 5.30}
  - to: alpha_phi_b
    name: complex_stiffness_b
    when: with_inserts
    value: reduced_modulus(h * b^3 / 12, I_bb) / R_red
    cite: manual 5.30 (52)
  - to: phi
    name: complex_either_plane
    title: {en: Each plane has its own stiffness, ru: В каждой плоскости своя упругая характеристика}
    when: with_inserts and either_plane
    value: min(buckling(l_0 / h, alpha_cs), along_b.phi)
    cite: manual 5.30
  - to: unsymmetric
    name: unequal_inserts
    when: with_inserts
    value: base or t_b != t_b1 or b_b * t_b != b_b1 * t_b1
    cite: manual 5.30
    basis: interpreted
    note:
      en: Unequal inserts put a central load off the centre of resistance, as unequal steel does.
      ru: Неодинаковый бетон у граней, как и неодинаковая арматура, смещает центр сопротивления.
  - {to: S_0, name: complex_S_0, when: with_inserts, value: "-reduced_moment(h, h_0)"}
  - {to: S_c, name: complex_S_c, when: with_inserts, value: "-reduced_moment(x, h_0)"}
  - to: shallow_zone
    name: complex_case
    when: with_inserts
    value: x < h_0 and S_c < 0.8 * S_0
    cite: "manual (55), (56)"
  - to: N_large
    name: complex_large
    when: with_inserts
    value: >-
      phi * (m_g * (0.85 * omega_with(A_s1_used) * R * masonry_area(x) + R_b * concrete_area(x))
      + R_sc * A_s1_used - R_s * A_s)
    cite: manual 5.31, (60), (62)
    basis: reconstructed
    note:
      en: Formula (60) subtracts the near steel; equilibrium and (61) add it.
      ru: В формуле (60) сжатая арматура вычитается; по равновесию и формуле (61) она прибавляется.
  - to: N_near
    name: complex_near
    when: with_inserts
    value: phi * (0.85 * m_g * R * S_0 + R_sc * A_s1 * (h_0 - a_bar1)) / e
    cite: manual 5.31, (57), (59)
  - to: N_near
    name: complex_near_deep_bars
    title:
      en: "Bars deeper than 50 mm: moments about the face"
      ru: "Арматура глубже 50 мм: моменты относительно грани"
    when: with_inserts and eccentric and A_s1 == 0 and a_bar > 50 mm
    value: phi * 0.85 * m_g * R * abs(reduced_moment(h, h)) / (h - u_N)
    overrides: [complex_near]
    cite: manual 5.31 (59)
  - to: near_face_reinforced
    name: near_concrete
    when: with_inserts
    value: A_s1 > 0 or t_b1 > 0
    basis: interpreted
    note:
      en: Concrete at the near face calls for the check of the far face, as steel there does.
      ru: Бетон у сжатой грани, как и арматура, требует проверки дальней грани.
  - to: N_ult_far
    name: complex_far
    when: with_inserts
    value: phi * (0.85 * m_g * R * reduced_moment(h, far_axis) + R_sc * A_s * (h_0 - far_axis)) / (u_N - far_axis)
    cite: manual 5.31 (58)
    basis: reconstructed
    note:
      en: The formula has R_s for steel that is compressed; R_sc is used.
      ru: В формуле для сжатой арматуры стоит R_s; принято R_sc.

results: [R_red, E_red, alpha_cs]
