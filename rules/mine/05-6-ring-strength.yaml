# Section 5, item 13: the strength of the blocks. Between p_2_large and p_2_small both checks apply.
kind: block_ring
defaults:
  cite: vnimi section 5 item 13
  basis: reconstructed
  note:
    en: The fragments match N + 2M/d <= 0.8 R'_u d in compression, and 6M/d - N <= 1.75 R'_p d in tension.
    ru: Фрагменты отвечают условиям N + 2M/d <= 0,8 R'_u d при сжатии и 6M/d - N <= 1,75 R'_p d при растяжении.

rules:
  m:
    title: {en: Relative thickness, ru: Относительная толщина крепи}
    value: d / R
    basis: read
  R_ud:
    title: {en: Compressive strength in working conditions, ru: Сопротивление сжатию с учётом условий работы}
    symbol: R'_u
    unit: tf/m^2
    value: m_p * R_u
    basis: read
  R_pd:
    title: {en: Tensile strength in working conditions, ru: Сопротивление растяжению с учётом условий работы}
    symbol: R'_p
    unit: tf/m^2
    value: m_p * R_p
    basis: read

  p_2_small:
    title:
      en: Uneven load below which the eccentricity at node 3 is small
      ru: Неравномерная нагрузка, до которой эксцентриситет в узле 3 мал
    unit: tf/m^2
    cases:
      - {when: 0.3 * m < 0.445, value: p_0 * m / (0.445 - 0.3 * m)}
      - otherwise: true
        refuse: d
        because:
          en: "The formulas are for a thin ring, and have no meaning at a thickness of {m} times the radius."
          ru: "Формулы даны для тонкого кольца и теряют смысл при отношении толщины к радиусу {m}."
        basis: interpreted
        note: {en: The formula's denominator must be positive., ru: Знаменатель формулы должен быть положителен.}
    cite: vnimi (5.26), (5.29)
    basis: reconstructed
    note:
      en: Restored from the fragments, the forces at node 3 and the limit of 0.225 d.
      ru: Восстановлено по фрагментам, усилиям в узле 3 и границе 0,225 d.
  small_eccentricity:
    title: {en: Small eccentricity at node 3, ru: Малый эксцентриситет в узле 3}
    value: p_2 < p_2_small
    cite: vnimi (5.26), (5.29)
    basis: read
  p_0_max:
    title: {en: Greatest even load in compression, ru: Наибольшая равномерная нагрузка по сжатию}
    unit: tf/m^2
    when: small_eccentricity
    value: 0.8 * R_ud * m - p_2 * (0.2 + 0.3 * m) / m
    cite: vnimi (5.30)
  m_req_c:
    title: {en: Relative thickness needed in compression, ru: Требуемая относительная толщина по сжатию}
    when: small_eccentricity
    value: (p_0 + 0.3 * p_2 + sqrt(p_0 * (p_0 + 0.6 * p_2) + 0.64 * p_2 * R_ud)) / (1.6 * R_ud)
    cite: vnimi (5.31)
  R_u_req:
    title: {en: Compressive strength needed, ru: Требуемое сопротивление сжатию}
    unit: tf/m^2
    when: small_eccentricity
    value: 1.25 / m * (p_0 + p_2 * (0.2 + 0.3 * m) / m) / m_p
    cite: vnimi (5.32)

  p_2_large:
    title:
      en: Uneven load from which the eccentricity at node 1 is large
      ru: Неравномерная нагрузка, с которой эксцентриситет в узле 1 велик
    unit: tf/m^2
    value: p_0 * m / (0.445 + 0.3 * m)
    cite: vnimi (5.33), (5.36)
    basis: reconstructed
    note:
      en: Restored from the fragments, the forces at node 1 and the limit of 0.225 d.
      ru: Восстановлено по фрагментам, усилиям в узле 1 и границе 0,225 d.
  large_eccentricity:
    title: {en: Large eccentricity at node 1, ru: Большой эксцентриситет в узле 1}
    value: p_2 >= p_2_large
    cite: vnimi (5.33), (5.36)
    basis: read
  p_0_min:
    title: {en: Least even load that prevents cracking, ru: Наименьшая равномерная нагрузка по растяжению}
    unit: tf/m^2
    when: large_eccentricity
    value: p_2 * (0.6 + 0.3 * m) / m - 1.75 * R_pd * m
    cite: vnimi (5.37)
  m_req_t:
    title: {en: Relative thickness needed in tension, ru: Требуемая относительная толщина по растяжению}
    when: large_eccentricity
    value: (sqrt((p_0 - 0.3 * p_2)^2 + 4.2 * p_2 * R_pd) - p_0 + 0.3 * p_2) / (3.5 * R_pd)
    cite: vnimi (5.38)
  R_p_req:
    title: {en: Tensile strength needed, ru: Требуемое сопротивление растяжению}
    unit: tf/m^2
    when: large_eccentricity
    value: (p_2 * (0.6 + 0.3 * m) / m - p_0) / (1.75 * m) / m_p
    cite: vnimi (5.39)

checks:
  compression:
    title: {en: Compression at node 3, ru: Прочность на сжатие в узле 3}
    when: small_eccentricity
    require: p_0 <= p_0_max
    cite: vnimi section 5 item 13, (5.30)
  tension:
    title: {en: Tension at node 1, ru: Прочность на растяжение в узле 1}
    when: large_eccentricity
    require: max(0, p_0_min) <= p_0
    cite: vnimi section 5 item 13, (5.37)

scope:
  unchecked_crushing:
    when: not small_eccentricity and p_0_min <= p_0 and p_0 > P_1 - p_2 * (0.2 + 0.3 * m) / m
    refuse: R_p
    because:
      en: The blocks hold in tension but would crush by (5.30), which the document does not apply at this eccentricity.
      ru: Прочность на растяжение обеспечена, но по (5.30) блоки разрушаются от сжатия, которое здесь не проверяют.
    cite: vnimi (5.30), (5.37)
    basis: interpreted
    note:
      en: The document assumes a material that is far weaker in tension than in compression.
      ru: Документ предполагает материал, который на растяжение намного слабее, чем на сжатие.
