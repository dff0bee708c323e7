# Section 5, item 12: forces and displacements of the eight-block ring, with the signs as printed.
# The terms in p_2 drop the moment that reaches a hinge, and so are not in equilibrium: see warning W2.
kind: block_ring
defaults: {cite: vnimi section 5 item 12}

rules:
  strip:
    title: {en: Length of the strip of lining, ru: Длина расчётной полосы крепи}
    symbol: b
    unit: m
    value: 1 m
  node_loads:
    title: {en: "Node forces, downward and outward", ru: "Узловые нагрузки, вниз и наружу"}
    unit: {T: tf, B: tf}
    value: list(node_load(i) for i in range(5))
    cite: vnimi (5.12), table 5.2
  B_0:
    title: {en: Thrust at the crown, ru: Распор в замке}
    unit: tf
    value: (0.986 * p_0 - 0.346 * p_2) * R * strip
    cite: vnimi (5.15), table 5.1
  T_4:
    title: {en: Axial force at the horizontal axis, ru: Продольная сила на горизонтальной оси}
    unit: tf
    value: -(0.986 * p_0 + 0.346 * p_2) * R * strip
    cite: vnimi (5.19)

  l:
    title: {en: Chord of half a block, ru: Хорда половины блока}
    unit: m
    value: 2 * R * sin(11.25 deg)
    cite: vnimi (5.17)
    basis: reconstructed
    note:
      en: The figure that defines it is lost; the printed matrices fit a chord of 22.5°.
      ru: Рисунок с обозначениями утрачен; напечатанные матрицы отвечают хорде дуги 22,5°.
  delta:
    title: {en: Half the thickness of a pad, ru: Половина толщины прокладки}
    unit: m
    value: t_pad / 2
    cite: vnimi section 5 item 5
  k:
    title: {en: Modulus of the blocks over that of the pads, ru: Отношение модулей упругости блока и прокладки}
    cases:
      - {when: t_pad > 0, value: E / E_pad}
      - {otherwise: true, value: 0, title: {en: There are no pads, ru: Прокладок нет}}
    cite: vnimi (5.17)
    basis: reconstructed
    note:
      en: Its meaning is restored by integrating over the pad and the block.
      ru: Смысл обозначения восстановлен интегрированием по прокладке и блоку.
  F:
    title: {en: Area of the strip's section, ru: Площадь сечения полосы}
    unit: m^2
    value: strip * d
  J:
    title: {en: Second moment of the strip's section, ru: Момент инерции сечения полосы}
    unit: m^4
    value: strip * d^3 / 12
    cite: vnimi (5.17)
  f_N:
    title: {en: Axial flexibility of half a block with its pad, ru: Осевая податливость половины блока с прокладкой}
    unit: m/tf
    value: (l + k * delta) / (E * F)
    cite: vnimi (5.17)
  f_M:
    title: {en: Flexibility under the uneven load, ru: Податливость при неравномерной нагрузке}
    unit: m/tf
    value: 0.28 * f_N + (2.35 * l^3 + 2.65 * k * l * delta^2 - 0.37 * k * delta^3 - 0.64 * delta * l^2) / (E * J)
    cite: vnimi (5.17)
  U_0:
    title: {en: Settlement of the crown, ru: Опускание замка}
    unit: mm
    when: given(E)
    value: (2.5 * p_0 * f_N + p_2 * f_M) * R * strip
    cite: vnimi (5.17)
  V_4:
    title: {en: Outward movement at the horizontal axis, ru: Перемещение наружу на горизонтальной оси}
    unit: mm
    when: given(E)
    value: (-2.5 * p_0 * f_N + p_2 * f_M) * R * strip
    cite: vnimi (5.18)
  U_R2:
    title: {en: Inward movement of node 2, ru: Радиальное перемещение узла 2}
    unit: mm
    when: given(E)
    value: 2.6 * p_0 * f_N * R * strip
    cite: vnimi (5.23)

  M_1:
    title: {en: Moment at node 1, ru: Момент в узле 1}
    unit: tf*m
    value: -0.1 * p_2 * R^2 * strip
    cite: vnimi (5.24)
  N_1:
    title: {en: Axial force at node 1, ru: Продольная сила в узле 1}
    unit: tf
    value: (-p_0 + 0.3 * p_2) * R * strip
    cite: vnimi (5.24)
  e_1:
    title: {en: Eccentricity at node 1, ru: Эксцентриситет в узле 1}
    unit: cm
    value: abs(M_1 / N_1)
    cite: vnimi (5.24), (5.33)
  M_3:
    title: {en: Moment at node 3, ru: Момент в узле 3}
    unit: tf*m
    value: 0.1 * p_2 * R^2 * strip
    cite: vnimi (5.25)
  N_3:
    title: {en: Axial force at node 3, ru: Продольная сила в узле 3}
    unit: tf
    value: (-p_0 - 0.3 * p_2) * R * strip
    cite: vnimi (5.25)
  e_3:
    title: {en: Eccentricity at node 3, ru: Эксцентриситет в узле 3}
    unit: cm
    value: abs(M_3 / N_3)
    cite: vnimi (5.25), (5.26)

  # For comparison only. The greatest moment of a monolithic ring is p_2 R² / 3, at nodes 0 and 4.
  M_mono:
    title: {en: Moment at nodes 1 and 3 of a monolithic ring, ru: Момент в узлах 1 и 3 монолитного кольца}
    unit: tf*m
    value: 0.236 * p_2 * R^2 * strip
    cite: vnimi (5.24), (5.25)
  N_1_mono:
    title: {en: Axial force at node 1 of a monolithic ring, ru: Продольная сила в узле 1 монолитного кольца}
    unit: tf
    value: (-p_0 + 0.236 * p_2) * R * strip
    cite: vnimi (5.24), (5.25)
  N_3_mono:
    title: {en: Axial force at node 3 of a monolithic ring, ru: Продольная сила в узле 3 монолитного кольца}
    unit: tf
    value: (-p_0 - 0.236 * p_2) * R * strip
    cite: vnimi (5.24), (5.25)

functions:
  node_load(node):
    title: {en: Forces at a node, ru: Нагрузки в узле}
    unit: {T: tf, B: tf}
    value:
      T: (ring_loads(node).T_even * p_0 + ring_loads(node).T_uneven * p_2) * R * strip
      B: (ring_loads(node).B_even * p_0 + ring_loads(node).B_uneven * p_2) * R * strip
    cite: vnimi table 5.2

scope:
  eight_blocks:
    when: blocks != 8
    refuse: blocks
    because:
      en: "The formulas are for eight blocks, not {blocks}. Analyse another ring as mine.arch."
      ru: "Формулы даны для восьми блоков, а задано {blocks}. Другое кольцо рассчитывайте как mine.arch."
    cite: vnimi section 5 item 12, table 5.2
  uneven_load:
    when: p_2 > p_0
    refuse: p_2
    because:
      en: "With p_2 of {p_2} above p_0 of {p_0}, the rock would pull on part of the ring."
      ru: "При p_2 = {p_2} больше p_0 = {p_0} породы тянули бы часть кольца наружу."
    cite: vnimi (5.12)
    basis: interpreted
    note: {en: The document's loads never have p_2 above p_0., ru: В нагрузках по документу p_2 не превышает p_0.}

warnings:
  W2:
    when: p_2 > 0
    subject: p_2
    text:
      en: >-
        A ring of eight hinged blocks is a mechanism under uneven load: it cannot stand unless the rock holds its shape.
        The document's formulas leave the rock out and drop a moment of 0.346 p_2 R^2 at a hinge, 3.5 times the moment
        that the blocks are checked for. A pass does not show that the ring is stable, and the displacements are not
        reliable. Confirm the rock's support, and analyse the ring as mine.arch with hinges and springs.
      ru: >-
        При неравномерной нагрузке кольцо из восьми шарнирно соединённых блоков — механизм: оно не устоит, если его
        форму не удерживают породы. Формулы документа не учитывают отпор пород и отбрасывают в шарнире момент
        0,346 p_2 R², в 3,5 раза больший того, на который проверяются блоки. Выполнение проверок не доказывает
        устойчивости кольца, а перемещения недостоверны. Убедитесь в отпоре пород и рассчитайте кольцо как mine.arch с
        шарнирами и упругими опорами.
  W3:
    when: p_2 == 0
    subject: p_2
    text:
      en: >-
        This verdict holds for a perfectly even load only. Under any uneven load a ring of eight hinged blocks is a
        mechanism unless the rock holds its shape.
      ru: >-
        Этот вывод верен только для строго равномерной нагрузки. При любой неравномерной нагрузке кольцо из восьми
        шарнирно соединённых блоков — механизм, если его форму не удерживают породы.

manual:
  rock_support:
    when: p_2 > 0
    text: {en: The rock holds the shape of the ring., ru: Отпор пород удерживает форму кольца.}
    basis: interpreted
    note:
      en: The document does not say so, but without it the hinged ring is a mechanism.
      ru: В документе этого нет, но без отпора шарнирное кольцо геометрически изменяемо.
