# Section 5, items 4 to 6: the method of initial parameters, which carries the state of the chain from node to node.
#   U, V   displacements along x (down) and y (outward)
#   phi    rotation, from x towards y
#   T, B   resultants, along x and y, of all forces from the crown to this point
#   M      moment, positive with the inner face in tension
# A node reports phi and M as they arrive; phi_out and M_out are what leaves it, past a hinge or a couple.
kind: arch
defaults: {cite: "vnimi section 5 item 4, (5.1), (5.2)"}

rules:
  inner_hinges:
    title: {en: Segments that end in an inner hinge, ru: Участки с промежуточным шарниром на конце}
    value: list(i for i, segment in segments if segment.joint == hinge and i < count(segments) - 1)
    basis: interpreted
    note:
      en: A hinge turns freely and passes no moment; the document's hinges drop the moment and break equilibrium.
      ru: Шарнир свободно поворачивается и не передаёт момент; в документе момент отбрасывается вопреки равновесию.
  L:
    title: {en: Length of the chain, ru: Длина цепи стержней}
    unit: m
    value: sum(segment.l for segment in segments)
  P_ref:
    title: {en: Force that scales the equations, ru: Сила для приведения уравнений к безразмерному виду}
    unit: tf
    value: 1 / (L * sum(segment.l / (segment.E * segment.J) for segment in segments))
    basis: interpreted
    note:
      en: The unknowns and the equations are made pure numbers with L and this force; no result depends on it.
      ru: Неизвестные и уравнения сделаны безразмерными через L и эту силу; на результаты она не влияет.

functions:
  at_crown(X):
    title: {en: Initial parameters at the crown, ru: Начальные параметры в замке}
    where:
      rotation: if crown == hinge then X[2] else 0
      moment: if crown == rigid then X[2] * P_ref * L else 0
    value:
      U: X[0] * L
      V: 0 m
      phi: rotation
      M: moment
      N: 0 tf
      Q: 0 tf
      g: 0 m
      R: 0 tf
      T: T_0
      B: X[1] * P_ref
      phi_out: rotation
      M_out: moment
    cite: vnimi section 5 item 6, (5.6), (5.7)

  along_bar(start, bar):
    title: {en: State at the far end of a bar, ru: Параметры в конце стержня}
    where:
      Q: -start.T * sin(bar.alpha) + start.B * cos(bar.alpha)
      N: -(start.T * cos(bar.alpha) + start.B * sin(bar.alpha))
      EJ: bar.E * bar.J
      w: start.phi_out * bar.l + start.M_out * bar.l^2 / (2 * EJ) + Q * bar.l^3 / (6 * EJ)
      u: N * bar.l / (bar.E * bar.F)
    value:
      U: start.U + u * cos(bar.alpha) - w * sin(bar.alpha)
      V: start.V + u * sin(bar.alpha) + w * cos(bar.alpha)
      phi: start.phi_out + start.M_out * bar.l / EJ + Q * bar.l^2 / (2 * EJ)
      M: start.M_out + Q * bar.l
      N: N
      Q: Q
    cite: vnimi section 5 item 5, (5.5), (5.11)

  past_node(start, bar, in_contact, turn):
    title: {en: State past the node that ends a bar, ru: Параметры за узлом в конце стержня}
    where:
      far: along_bar(start, bar)
      g: -far.U * sin(bar.gamma) + far.V * cos(bar.gamma)
      R: if in_contact then -bar.K * g else 0
    value:
      U: far.U
      V: far.V
      phi: far.phi
      M: far.M
      N: far.N
      Q: far.Q
      g: g
      R: R
      T: start.T + bar.T - R * sin(bar.gamma)
      B: start.B + bar.B + R * cos(bar.gamma)
      phi_out: far.phi + turn
      M_out: far.M + bar.C
    cite: vnimi (5.1), table 3.1, table 3.2
    basis: reconstructed
    note:
      en: The springs and the signs are restored by recomputing the printed tables.
      ru: Учёт упругих опор и правило знаков восстановлены пересчётом напечатанных таблиц.

  hinge_turn(i, X):
    title: {en: Jump in rotation at the end of a segment, ru: Взаимный поворот в конце участка}
    value: sum(X[3 + j] for j, place in inner_hinges if place == i)
    basis: interpreted
    note: {en: Each inner hinge adds one unknown., ru: Каждый промежуточный шарнир добавляет одно неизвестное.}

  along_chain(X, springs):
    title: {en: States past each node in turn, ru: Параметры за каждым узлом по порядку}
    value: scan(past_node(state, bar, springs[i], hinge_turn(i, X)) for i, bar in segments with state = at_crown(X))

scope:
  couples:
    when: any(bar.C != 0 and (bar.joint == hinge or i == count(segments) - 1) for i, bar in segments)
    refuse: segments
    because:
      en: A couple C may act only at a rigid inner node, not at a hinge or at the last node.
      ru: Момент C можно приложить только в жёстком промежуточном узле, но не в шарнире и не в последнем узле.
    basis: interpreted
    note:
      en: The document has no couples; they are allowed so that its table 3.8 can be reproduced.
      ru: В документе узловых моментов нет; они допущены, чтобы можно было воспроизвести таблицу 3.8.
