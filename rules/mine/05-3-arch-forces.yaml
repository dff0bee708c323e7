# Section 5, item 11: the displacements and forces of the solved chain.
kind: arch
defaults: {cite: "vnimi section 5 item 11, (5.1)"}

rules:
  nodes:
    title: {en: "Displacements, moments and spring forces at the nodes", ru: "Перемещения, моменты и реакции в узлах"}
    unit: {U: m, V: m, phi: rad, M: tf*m, R: tf}
    where:
      movement: max(abs(node.U) + abs(node.V) for node in chain)
    value: >-
      list(record(U = net(node.U, movement), V = net(node.V, movement), phi = net(node.phi, movement / L),
      M = net(node.M, P_total * L), R = node.R) for node in chain)
  bars:
    title: {en: Axial and shear forces in the bars, ru: Продольные и поперечные силы в стержнях}
    unit: {N: tf, Q: tf}
    value: list(record(N = node.N, Q = node.Q) for i, node in chain if i > 0)
    cite: vnimi section 5 item 11, (5.11)
  B_0:
    title: {en: Thrust at the crown, ru: Распор в замке}
    unit: tf
    value: chain[0].B
    cite: vnimi (5.6), (5.7)
  M_max:
    title: {en: Greatest moment at a node, ru: Наибольший момент в узлах}
    unit: tf*m
    value: max(abs(node.M) for node in nodes)
  N_max:
    title: {en: Greatest compression in a bar, ru: Наибольшая сжимающая сила в стержнях}
    unit: tf
    value: max(-bar.N for bar in bars)
    cite: vnimi (5.11)
  R_x:
    title: {en: Downward reaction at the foot, ru: Реакция пяты по оси x}
    unit: tf
    when: end == foot
    value: -K_x * last(nodes).U
    cite: vnimi table 3.7
  R_y:
    title: {en: Outward reaction at the foot, ru: Реакция пяты по оси y}
    unit: tf
    when: end == foot
    value: -K_y * last(nodes).V
    cite: vnimi table 3.7
  springs_active:
    title: {en: Number of springs that act, ru: Число работающих опор}
    symbol: n_act
    value: count(spring for spring in active if spring)
    cite: vnimi example 3.3

functions:
  net(x, size):
    title: {en: A value less the noise of rounding, ru: Значение без погрешности округления}
    value: if abs(x) > 1e-9 * size then x else 0
    basis: interpreted
    note:
      en: What is left of a zero at a hinge or on an axis of symmetry is given as zero.
      ru: Остаток от нуля в шарнире или на оси симметрии выводится как нуль.

manual:
  sections:
    text:
      en: The strength of the sections is checked separately; for the frames of a precast lining, as mine.rib_section.
      ru: Прочность сечений проверена отдельно; для рам сборной крепи — как mine.rib_section.
    cite: vnimi example 3.1, example 3.2, example 3.3
  symmetry:
    text:
      en: The lining, its loads and its springs are symmetric about the vertical axis.
      ru: Крепь, нагрузки и упругие опоры симметричны относительно вертикальной оси.
    cite: vnimi section 5 item 6
