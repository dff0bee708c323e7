# Section 5, items 7 to 11: the closing equations and their solution.
# The unknowns X are pure numbers: U / L and B / P_ref at the crown, the moment or the rotation there, and then the jump
# in rotation at each inner hinge. `springs` says for each segment whether the spring of its node acts.
kind: arch
defaults: {cite: "vnimi section 5 item 11, (5.1)"}

functions:
  end_misfits(tip):
    title: {en: Misfits of the conditions at the last node, ru: Невязки условий в последнем узле}
    where:
      bending: if last(segments).joint == hinge then tip.M / (P_ref * L) else tip.phi
    cases:
      - when: end == invert
        title: {en: Symmetry about the vertical axis, ru: Симметрия относительно вертикальной оси}
        value: [tip.V / L, tip.T / P_ref, bending]
        cite: vnimi section 5 item 7, (5.8), (5.9)
      - when: end == horizontal_axis
        title: {en: Symmetry about the horizontal axis, ru: Симметрия относительно горизонтальной оси}
        value: [tip.U / L, tip.B / P_ref, bending]
        cite: vnimi section 5 item 8, (5.10)
      - when: end == foot
        title: {en: Equilibrium of a pinned foot on springs, ru: Равновесие шарнирной пяты на упругих опорах}
        value: [(tip.T - K_x * tip.U) / P_ref, (tip.B - K_y * tip.V) / P_ref, tip.M / (P_ref * L)]
        cite: vnimi table 3.4, table 3.5
        basis: reconstructed
        note:
          en: The conditions at a foot are restored by recomputing the printed tables.
          ru: Условия в пяте восстановлены пересчётом напечатанных таблиц.
    cite: vnimi section 5 item 7

  misfits(states):
    title: {en: Misfits at the last node and at the hinges, ru: Невязки в последнем узле и в шарнирах}
    value: join(end_misfits(last(states)), list(states[i].M / (P_ref * L) for i in inner_hinges))
    cite: vnimi section 5 item 9, section 5 item 10

  unknowns(springs):
    title: {en: Solution of the closing equations, ru: Решение системы уравнений}
    value: solve(misfits(along_chain(X, springs)) for X of 3 + count(inner_hinges) otherwise not_applicable)

  stands(springs):
    title: {en: The chain is not a mechanism, ru: Цепь геометрически неизменяема}
    where:
      X_trial: >-
        solve(list(r - sqrt(2 + i) for i, r in misfits(along_chain(X, springs))) for X of 3 + count(inner_hinges)
        otherwise not_applicable)
    value: applies(X_trial) and max(abs(x) for x in X_trial) < 1e9
    basis: interpreted
    note:
      en: Arbitrary misfits are imposed; a mechanism cannot take them up, even where its own load is balanced.
      ru: Задаются произвольные невязки; механизм не может их воспринять, даже если его нагрузка уравновешена.

  solved(springs):
    title: {en: States of the solved chain, ru: Параметры цепи по найденному решению}
    where:
      X: unknowns(springs)
      states: along_chain(X, springs)
      misfit: max(abs(r) for r in misfits(states))
    first:
      - when: not stands(springs)
        refuse: segments
        because:
          en: >-
            The equations have no single solution. The lining is a mechanism, with too many hinges or too few springs in
            contact with the rock; or else its springs are far too stiff for the method of initial parameters.
          ru: >-
            Система уравнений не имеет единственного решения. Крепь геометрически изменяема: много шарниров или мало
            опор в контакте с породой; либо её опоры чрезмерно жёстки для метода начальных параметров.
      - when: not applies(X) or misfit * P_ref > 1e-6 * P_total
        refuse: segments
        because:
          en: >-
            Rounding spoils the solution. The lining is close to a mechanism, or its springs are too stiff for the
            method of initial parameters over a chain of this length.
          ru: >-
            Погрешность округления искажает решение. Крепь близка к механизму либо её опоры слишком жёстки для метода
            начальных параметров при такой длине цепи.
        basis: interpreted
        note:
          en: A solution counts only if it closes to a millionth of the load.
          ru: Решение принимается, только если невязки не превышают миллионной доли нагрузки.
      - {otherwise: true, value: states}

  pressed(springs):
    title: {en: Springs that the lining presses into the rock, ru: "Опоры, которые крепь вдавливает в породу"}
    value: list(segments[i].K > 0 and node.g > 1e-9 m for i, node in solved(springs))
    cite: vnimi example 3.3
    basis: interpreted
    note:
      en: A movement of under a nanometre is rounding, and counts as none.
      ru: Перемещение меньше нанометра считается погрешностью округления.

rules:
  P_total:
    title: {en: Sum of the sizes of all loads, ru: Сумма абсолютных величин нагрузок}
    unit: tf
    value: abs(T_0) + sum(abs(segment.T) + abs(segment.B) + abs(segment.C) / L for segment in segments)
  all_springs:
    title: {en: Nodes that have a spring, ru: Узлы с упругими опорами}
    value: list(segment.K > 0 for segment in segments)
    cite: vnimi table 3.1
  settled:
    title: {en: Springs left in contact when the pattern repeats, ru: "Опоры, оставшиеся в контакте после итераций"}
    when: contact == one_way
    value: iterate(pressed(springs) with springs = all_springs at most 50 times otherwise not_applicable)
    cite: vnimi example 3.3
    basis: interpreted
    note:
      en: The printed runs drop springs by hand; here the chain is solved again until the same springs are pressed.
      ru: В примерах опоры отключены вручную; здесь расчёт повторяется, пока набор сжатых опор не перестанет меняться.
  active:
    title: {en: Springs that act, ru: Работающие опоры}
    first:
      - {when: contact == bonded, value: all_springs}
      - {when: applies(settled), value: settled}
      - otherwise: true
        refuse: contact
        because:
          en: The pattern of contact with the rock has not settled after 50 rounds.
          ru: Зона контакта с породой не установилась за 50 итераций.
    cite: vnimi example 3.1, example 3.3
  chain:
    title: {en: State of the chain at each node, ru: Параметры цепи в каждом узле}
    unit: {U: m, V: m, phi: rad, M: tf*m, N: tf, Q: tf, g: m, R: tf, T: tf, B: tf, phi_out: rad, M_out: tf*m}
    value: join([at_crown(unknowns(active))], solved(active))
