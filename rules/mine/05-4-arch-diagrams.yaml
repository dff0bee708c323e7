# The diagrams of moment and thrust, drawn along the axis of the lining as in figures 3.4, 3.8 and 3.11.
# In a plot x runs outward and y upward from the crown. Each bar has an outline of its own.
kind: arch
defaults:
  cite: vnimi figure 3.4, figure 3.8, figure 3.11
  basis: interpreted
  note:
    en: The figures are lost; this serves the drawing only.
    ru: Рисунки утрачены; величина служит только для построения эпюр.

rules:
  axis:
    title: {en: Places of the nodes, ru: Координаты узлов}
    unit: {x: m, y: m}
    where:
      origin: record(x = 0 m, y = 0 m)
    value: join([origin], scan(bar_end(point, bar) for bar in segments with point = origin))
  ordinate_max:
    title: {en: Length of the greatest ordinate of a diagram, ru: Длина наибольшей ординаты эпюры}
    unit: m
    value: L / 8
  M_drawn:
    title: {en: Moment of the greatest ordinate, ru: "Момент, отвечающий наибольшей ординате"}
    unit: tf*m
    value: max(max(abs(node.M), abs(node.M_out)) for node in chain)
  N_drawn:
    title: {en: Axial force of the greatest ordinate, ru: "Продольная сила, отвечающая наибольшей ординате"}
    unit: tf
    value: max(abs(bar.N) for bar in bars)

functions:
  bar_end(point, bar):
    title: {en: Far end of a bar, ru: Конец стержня}
    value: {x: point.x + bar.l * sin(bar.alpha), y: point.y - bar.l * cos(bar.alpha)}
  inward(point, bar, share):
    title: {en: End of an ordinate drawn inward from a bar, ru: "Конец ординаты, отложенной внутрь от стержня"}
    value:
      x: point.x - share * ordinate_max * cos(bar.alpha)
      y: point.y - share * ordinate_max * sin(bar.alpha)
  outline(i, near, far):
    title: {en: Outline of a diagram on one bar, ru: Контур эпюры на одном стержне}
    value:
      - axis[i]
      - inward(axis[i], segments[i], near)
      - inward(axis[i + 1], segments[i], far)
      - axis[i + 1]

plots:
  moments:
    title: {en: Bending moments, ru: Эпюра изгибающих моментов}
    when: M_max > 0
    to_scale: true
    x: {title: {en: From the axis, ru: От оси выработки}, unit: m}
    y: {title: {en: From the crown, ru: От замка}, unit: m}
    series:
      - title: {en: "M on the face in tension; see M_max", ru: "M со стороны растянутой грани; см. M_max"}
        draw: area
        points: list(outline(i, chain[i].M_out / M_drawn, chain[i + 1].M / M_drawn) for i in range(count(segments)))
      - {title: {en: Axis of the lining, ru: Ось крепи}, draw: line, points: axis}
      - title: {en: Hinges, ru: Шарниры}
        draw: points
        when: crown == hinge or end == foot or any(bar.joint == hinge for bar in segments)
        points: >-
          join(list(point for i, point in axis if i == 0 and crown == hinge),
          list(axis[i + 1] for i, bar in segments if bar.joint == hinge or (end == foot and i == count(segments) - 1)))
  thrust:
    title: {en: Axial forces, ru: Эпюра продольных сил}
    when: N_drawn > 0
    to_scale: true
    x: {title: {en: From the axis, ru: От оси выработки}, unit: m}
    y: {title: {en: From the crown, ru: От замка}, unit: m}
    series:
      - title: {en: "N with compression outward; see N_max", ru: "N, сжатие отложено наружу; см. N_max"}
        draw: area
        points: list(outline(i, bar.N / N_drawn, bar.N / N_drawn) for i, bar in bars)
      - {title: {en: Axis of the lining, ru: Ось крепи}, draw: line, points: axis}
      - title: {en: Springs that act, ru: Работающие опоры}
        draw: points
        when: springs_active > 0
        points: list(axis[i + 1] for i, spring in active if spring)
