# b and h are those of the bare masonry.
kind: column
title: {en: Jacket, ru: Обойма}
defaults: {cite: manual 5.38}

inputs:
  A_sw:
    title: {en: "Area of one strap, hoop or tie", ru: "Площадь планки, хомута или связи"}
    unit: cm^2
    range: ">= 0"
    example: 2.4 cm^2
  s_h:
    title: {en: Spacing of through ties along the wall, ru: Шаг сквозных связей по длине стены}
    unit: mm
    optional: true
    help: {en: For a concrete jacket on both faces of a wall., ru: Для железобетонной обоймы с двух сторон стены.}
    cite: manual 5.40
  t_jacket: {title: {en: Thickness of the concrete jacket, ru: Толщина железобетонной обоймы}, unit: mm, example: 60 mm}
  jacket_load:
    title: {en: Load on the jacket, ru: Передача нагрузки на обойму}
    default: none
    words:
      none: {en: not loaded directly, ru: не передаётся}
      one_end: {en: "loaded, but not seated below", ru: с одной стороны}
      both_ends: {en: loaded and seated, ru: с двух сторон}
  cracked:
    title: {en: The masonry has cracks, ru: Кладка с трещинами}
    type: flag
    default: false
    favourable: true
    help:
      en: The default is not on the safe side; cracked masonry in a jacket keeps 70 % of its strength.
      ru: Значение по умолчанию не в запас; кладка с трещинами сохраняет в обойме 70 % прочности.

rules:
  psi:
    title: {en: Factor on the capacity for eccentricity, ru: Коэффициент влияния эксцентриситета}
    when: jacketed
    value: 1 - 2 * e_tot / h
    cite: manual 5.38 (74)
  eta_j:
    title: {en: Factor on the confinement for eccentricity, ru: Коэффициент эффекта обоймы при эксцентриситете}
    when: jacketed
    value: 1 - 4 * e_tot / h
    cite: manual 5.38 (75)
  m_k:
    title: {en: Factor for the state of the masonry, ru: Коэффициент условий работы кладки в обойме}
    when: jacketed
    cases:
      - {when: cracked, value: 0.7}
      - {otherwise: true, value: 1}
  m_b:
    title: {en: Factor for the concrete of the jacket, ru: Коэффициент условий работы бетона обоймы}
    when: reinforcement == concrete_jacket
    cases:
      - {when: jacket_load == none, value: 0.35}
      - {when: jacket_load == one_end, value: 0.7}
      - {when: jacket_load == both_ends, value: 1}
  R_sw:
    title: {en: Strength of the transverse steel, ru: Расчётное сопротивление поперечной арматуры обоймы}
    unit: MPa
    when: jacketed
    value: jacket_steel(transverse, steel_class)
    cite: manual 5.39
  A_served:
    title: {en: Area of masonry that one strap or tie holds, ru: Площадь кладки на одну планку или связь}
    unit: m^2
    cases:
      - {when: given(s_h), value: s * s_h, cite: "manual 5.40, example 10"}
      - {otherwise: true, value: h * b * s / (2 * (h + b)), cite: manual 5.38 (76)}
  m_tie:
    title: {en: Factor for through ties, ru: Коэффициент условий работы связей}
    cases:
      - {when: given(s_h), value: 0.5}
      - {otherwise: true, value: 1}
    cite: manual 5.40
  p_j:
    title: {en: Gain from the first transverse steel, ru: Коэффициент при армировании в числителе}
    value: confinement(reinforcement).p
  q_j:
    title: {en: Fading of that gain, ru: Коэффициент при армировании в знаменателе}
    value: confinement(reinforcement).q
  R_conf:
    title: {en: Strength added by confinement, ru: Прирост сопротивления кладки от обоймы}
    unit: MPa
    value: m_tie * p_j * mu / (1 + q_j * mu) * R_sw / 100
    cite: manual 5.38, (71), (72), (73)
  A_s_jacket:
    title: {en: Angles or vertical bars of the jacket, ru: Площадь уголков или продольной арматуры обоймы}
    unit: cm^2
    value: if given(A_s) then A_s else 0
  N_jacket:
    title: {en: Force that the jacket itself carries, ru: "Усилие, воспринимаемое самой обоймой"}
    unit: kN
    cases:
      - {when: reinforcement == steel_jacket, value: R_sc * A_s_jacket, cite: manual (71)}
      - {when: reinforcement == concrete_jacket, value: m_b * R_b * A_b + R_sc * A_s_jacket, cite: manual (72)}
      - {when: reinforcement == mortar_jacket, value: 0, cite: manual (73)}
  lambda_jacket_b:
    title: {en: Slenderness with the jacket in the plane of b, ru: Гибкость с обоймой в плоскости b}
    value: l_0b / (b + 2 * t_jacket)
    cite: manual example 10

  # The transverse steel that N needs
  gain_req:
    title: {en: "Confinement needed, as a share of R_sw, %", ru: "Требуемый эффект обоймы в процентах от R_sw"}
    symbol: g
    value: max(0, 100 * ((N / (psi * phi) - N_jacket) / A - m_g * m_k * R) / (eta_j * m_tie * R_sw))
    cite: manual example 9
  mu_req:
    title: {en: "Transverse steel needed, %", ru: Требуемый процент поперечного армирования}
    when: jacketed and gain_req < p_j / q_j
    value: gain_req / (p_j - q_j * gain_req)
    cite: manual example 9
  A_sw_req:
    title: {en: "Area needed for one strap, hoop or tie", ru: "Требуемая площадь планки, хомута или связи"}
    unit: cm^2
    when: jacketed
    value: mu_req * A_served / 100
    cite: manual example 9

exceptions:
  - {to: R_sc, name: in_jacket, when: jacketed, value: "jacket_steel(jacket_load, steel_class)", cite: manual 5.39}
  - {to: omega, name: jacket_has_psi, when: jacketed, value: not_applicable}
  - to: lambda_h
    name: jacket_depth
    when: reinforcement == concrete_jacket and not either_plane
    value: l_0 / (h + 2 * t_jacket)
    cite: manual example 10
  - to: lambda_h
    name: jacket_either_side
    when: reinforcement == concrete_jacket and either_plane
    value: max(l_0 / (h + 2 * t_jacket), lambda_jacket_b)
    overrides: [either_side]
    cite: manual example 10
  - {to: phi_b, name: jacket_width, when: reinforcement == concrete_jacket, value: "buckling(lambda_jacket_b, alpha)"}
  - to: eta
    name: bare_masonry
    title: {en: Creep goes by the bare masonry, ru: Ползучесть учитывается по сечению без обоймы}
    when: reinforcement == concrete_jacket and not eccentric
    value: long_term_factor(if either_plane then max(l_0 / h, l_0b / b) else l_0 / h, eta_group, mu_eta)
  - to: N_ult
    name: jacket
    title: {en: Masonry in a jacket, ru: Кладка в обойме}
    when: jacketed
    value: psi * phi * ((m_g * m_k * R + eta_j * R_conf) * A + N_jacket)
    cite: manual 5.38, (71), (72), (73)
  - to: N_ult_b
    name: jacket_out_of_plane
    when: jacketed
    value: phi_b * ((m_g_b * m_k * R + R_conf) * A + N_jacket)
    cite: manual 5.38, (71), (72), (73)

checks:
  jacket_spacing:
    title: {en: "Spacing of straps, hoops or ties", ru: "Шаг планок, хомутов или связей"}
    when: jacketed
    first:
      - {when: reinforcement == steel_jacket, condition: "s <= min(b, h, 500 mm)", cite: manual 5.35}
      - {when: given(s_h), condition: "s <= 750 mm and s_h <= min(2 * h, 1000 mm)", cite: manual 5.40}
      - {otherwise: true, condition: s <= 150 mm, cite: "manual 5.36, 5.37, 5.38"}
  jacket_thickness:
    title: {en: Thickness of the jacket, ru: Толщина обоймы}
    when: reinforcement == concrete_jacket
    condition: 60 mm <= t_jacket <= 100 mm
    cite: manual 5.36
  jacket_shape:
    title: {en: A long section has through ties, ru: В вытянутом сечении есть сквозные связи}
    when: jacketed
    condition: given(s_h) or (element != wall and max(b, h) <= 2.5 * min(b, h))
    cite: manual 5.40, figure 16

scope:
  jacket_core:
    when: jacketed and e_tot > 0.17 * h
    refuse: e_0
    because:
      en: "The jacket formulas hold for a load within the core, 0.17 h, and the eccentricity is {e_tot}."
      ru: "Формулы для обойм верны, пока сила в ядре сечения (0,17h), а эксцентриситет равен {e_tot}."
    basis: interpreted
    note: {en: "The core is taken as 0.17 h, as for meshes.", ru: "Граница ядра принята равной 0,17h, как для сеток."}
  jacket_unit:
    when: jacketed and not is_brick
    refuse: unit
    because: {en: The jacket formulas are for brickwork., ru: Формулы для обойм относятся к кирпичной кладке.}
  jacket_wire:
    when: jacketed and steel_class == Bp_I
    refuse: steel
    because: {en: The strengths of jacket steel do not cover wire., ru: Для проволоки сопротивления в обоймах не даны.}
    cite: manual 5.39
  jacket_ties:
    when: jacketed and given(s_h) and reinforcement != concrete_jacket
    refuse: s_h
    because:
      en: Through ties are covered only in a concrete jacket.
      ru: Сквозные связи рассчитываются только для железобетонной обоймы.
    cite: manual 5.40

manual:
  steel_jacket_details:
    when: reinforcement == steel_jacket
    text:
      en: >-
        Mortar fills the space behind the angles, and a cement render of 25-30 mm on mesh protects the steel. Straps
        measure from 35 × 5 to 60 × 12 mm.
      ru: Уголки установлены на растворе и закрыты цементной штукатуркой 25–30 мм по сетке; планки от 35×5 до 60×12 мм.
    cite: manual 5.35, figure 15
  cast_jacket_details:
    when: reinforcement in [concrete_jacket, mortar_jacket]
    text:
      en: Bars are 5-12 mm and hoops 4-10 mm thick, in concrete of grade 150-200 or cement mortar of grade 50-100.
      ru: Стержни диаметром 5–12 мм, хомуты 4–10 мм; бетон марки 150–200 или цементный раствор марки 50–100.
    cite: manual 5.36, 5.37, figure 15

results: [psi, eta_j, m_k, m_b, R_sw, mu_req, A_sw_req]
