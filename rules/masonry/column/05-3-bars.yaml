# Columns with longitudinal bars. Those with concrete inserts follow the same steps, with the exceptions of the next file.
kind: column
defaults:
  cite: manual 5.23, appendix 7
  basis: reconstructed
  note:
    en: The appendix is lost; restored from 5.18 and from formulas (57)-(63) without their concrete.
    ru: Приложение утрачено; восстановлено по п. 5.18 и формулам (57)–(63) без бетона.

functions:
  axial_force(long_term):
    title: {en: Force that the whole section carries, ru: "Усилие, воспринимаемое всем сечением"}
    unit: kN
    cases:
      - {when: with_bars, value: 0.85 * long_term * R * A + R_sc * (A_s + A_s1), cite: "manual 5.18, 5.22, (34), (35)"}
      - {otherwise: true, value: 0.85 * long_term * (R * A_k + R_b * A_b) + R_sc * (A_s + A_s1), cite: manual 5.30 (51)}
    basis: read
  zone_moment(depth, A_near):
    title: {en: Moment of the compressed zone about the load, ru: Момент усилий сжатой зоны относительно силы}
    unit: kN*m
    cases:
      - {when: with_bars, value: 0.85 * m_g * omega * R * b * depth * (depth / 2 - u_N)}
      - otherwise: true
        value: m_g * (0.85 * omega_with(A_near) * R * masonry_moment(depth, u_N) + R_b * concrete_moment(depth, u_N))
        cite: manual 5.31, (61), (63)
        basis: read
  imbalance(depth, A_near):
    title: {en: Moment of all inner forces about the load, ru: Момент внутренних усилий относительно силы}
    unit: kN*m
    value: zone_moment(depth, A_near) + R_sc * A_near * (a_bar1 - u_N) - R_s * A_s * e

rules:
  N_axial:
    title: {en: Capacity under a central load, ru: Несущая способность при центральном сжатии}
    unit: kN
    value: phi * axial_force(m_g)
    cite: manual 5.22, 5.30
    basis: read
  unsymmetric:
    title: {en: The two faces are reinforced differently, ru: Армирование несимметрично}
    value: A_s != A_s1
    cite: manual 5.22
    basis: interpreted
    note:
      en: A load at mid-depth is then off the centre of resistance, so the limits for a small eccentricity also apply.
      ru: Сила в середине сечения тогда смещена от центра сопротивления; учтены и условия для малых эксцентриситетов.
  u_N:
    title: {en: Depth of the load below the near face, ru: Расстояние от сжатой грани до силы}
    unit: mm
    value: h / 2 - e_tot
    cite: manual 5.23, figure 13
    basis: read
  e:
    title: {en: Load to the far steel, ru: Расстояние от силы до растянутой арматуры}
    unit: mm
    when: has_bars and (eccentric or unsymmetric)
    value: h_0 - u_N
    cite: manual 5.23, figure 13
    basis: read
  A_s1_used:
    title: {en: Near steel that reaches its strength, ru: Учитываемая сжатая арматура}
    unit: cm^2
    cases:
      - title: {en: The zone would be shallower than 2a', ru: Сжатая зона оказалась бы меньше 2a'}
        when: A_s1 > 0 and imbalance(max(2 * a_bar1, u_N), A_s1) > 0
        value: 0
      - {otherwise: true, value: A_s1}
    cite: manual 5.24 (47)
    basis: interpreted
    note:
      en: As in a beam, the near steel is left out where the compressed zone is shallower than 2a'.
      ru: Как и в балке, сжатая арматура не учитывается при высоте сжатой зоны менее 2a'.
  x:
    title: {en: Depth of the compressed zone, ru: Высота сжатой зоны}
    unit: mm
    when: has_bars and eccentric
    value: root(imbalance(depth, A_s1_used) == 0 for depth from max(u_N, 0) to h otherwise not_applicable)
  S_0:
    title: {en: First moment of the section about the far steel, ru: Статический момент сечения относительно арматуры}
    unit: m^3
    when: has_bars and (eccentric or unsymmetric)
    value: b * h_0^2 / 2
    cite: manual 5.23, (41), (42)
    basis: read
  S_c:
    title: {en: First moment of the compressed zone, ru: Статический момент сжатой зоны}
    unit: m^3
    when: has_bars and eccentric
    value: b * x * (h_0 - x / 2)
    cite: manual 5.23, (37), (39)
    basis: read
  shallow_zone:
    title: {en: The far steel reaches its strength, ru: Растянутая арматура используется полностью}
    value: x < 0.55 * h_0
    cite: manual 5.23, (38), (40)
    basis: read
  eccentricity_case:
    title: {en: Case of compression, ru: Случай сжатия}
    when: has_bars
    words:
      central: {en: central, ru: центральное сжатие}
      small: {en: small eccentricity, ru: малый эксцентриситет}
      large: {en: large eccentricity, ru: большой эксцентриситет}
    first:
      - {when: not eccentric, value: central}
      - {when: applies(x) and shallow_zone, value: large}
      - {otherwise: true, value: small}
    cite: manual 5.23, 5.31
    basis: read

  N_large:
    title: {en: Capacity at a large eccentricity, ru: Несущая способность при большом эксцентриситете}
    unit: kN
    value: phi * (0.85 * m_g * omega * R * b * x + R_sc * A_s1_used - R_s * A_s)
  near_face_governs:
    title: {en: The near face may crush first, ru: Возможно разрушение со стороны сжатой грани}
    value: eccentricity_case == small or (eccentricity_case == central and unsymmetric and e > 0)
  N_near:
    title: {en: Capacity by the near face, ru: Несущая способность по сжатой грани}
    unit: kN
    value: phi * (0.85 * m_g * R * S_0 + R_sc * A_s1 * (h_0 - a_bar1)) / e
  near_face_reinforced:
    title: {en: The near face is reinforced, ru: Сжатая грань армирована}
    value: A_s1 > 0
  far_face_governs:
    title: {en: The far face may crush first, ru: Возможно разрушение со стороны дальней грани}
    cases:
      - {when: eccentricity_case == central, value: unsymmetric and u_N > a_bar1}
      - {when: eccentricity_case == small, value: near_face_reinforced and u_N > a_bar1}
      - {when: eccentricity_case == large, value: false}
  N_ult_far:
    title: {en: Capacity by the far face, ru: Несущая способность по дальней грани}
    unit: kN
    when: has_bars and far_face_governs
    value: phi * (0.85 * m_g * R * b * (h - a_bar1)^2 / 2 + R_sc * A_s * (h_0 - a_bar1)) / (u_N - a_bar1)
  N_reinforced:
    title: {en: Capacity of the reinforced section, ru: Несущая способность армированного сечения}
    unit: kN
    first:
      - {when: eccentricity_case == large, value: "min(N_large, N_axial)"}
      - {when: near_face_governs and far_face_governs, value: "min(N_near, N_ult_far, N_axial)"}
      - {when: near_face_governs, value: "min(N_near, N_axial)"}
      - {when: far_face_governs, value: "min(N_ult_far, N_axial)"}
      - {otherwise: true, value: N_axial, basis: read}
    cite: manual 5.22, 5.23, 5.30, 5.31
    basis: interpreted
    note:
      en: The capacity is never taken above that under a central load.
      ru: Несущая способность принимается не выше, чем при центральном сжатии.

exceptions:
  - to: N_ult
    name: with_steel
    when: has_bars
    value: N_reinforced
    cite: "manual 5.22, 5.23, 5.30, 5.31"
    basis: read
  - to: N_ult_b
    name: with_steel_out_of_plane
    when: has_bars
    value: phi_b * axial_force(m_g_b)
    cite: manual 5.22, 5.30
    basis: read
  - {to: eta, name: whole_section, when: has_bars and eccentric, value: "long_term_factor(lambda_h, eta_group, mu_eta)"}
  - to_check: steel_ratio
    name: least_central_steel
    when: with_bars and element != wall and not eccentric
    condition: mu >= 0.1
    cite: manual 5.17
    basis: read
  - to_check: steel_ratio
    name: least_eccentric_steel
    when: with_bars and element != wall and eccentric
    condition: 100 * A_s / A >= 0.05 and (A_s1 == 0 or 100 * A_s1 / A >= 0.1)
    cite: manual 5.17
    basis: read

scope:
  no_far_steel:
    when: has_bars and eccentric and A_s == 0
    refuse: A_s
    because:
      en: An eccentric load on a reinforced section needs steel at the far face.
      ru: При внецентренном сжатии армированного сечения нужна арматура у растянутой грани.
    cite: manual 5.23
    basis: read
  creep_takes_all:
    when: has_bars and m_g <= 0
    refuse: e_0g
    because:
      en: "The long-term eccentricity is too great for so thin a section: the factor m_g comes out as {m_g}."
      ru: "Эксцентриситет длительной силы слишком велик для такого тонкого сечения: m_g получается равным {m_g}."
    cite: snip 4.7 (16)
    basis: interpreted
    note: {en: The formulas presume a positive factor., ru: Формулы предполагают положительный коэффициент.}

results: [eccentricity_case, e, x, S_c, S_0, N_ult_far]
