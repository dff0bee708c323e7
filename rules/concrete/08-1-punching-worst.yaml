group: worst_contour
title: {en: The worst contour, ru: Наиболее опасный контур}
defaults:
  cite: sp63 8.1.46
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.
include: [punching_contour]

apply:
  all_round:
    title: {en: closed contour, ru: замкнутый контур}
    group: punching_contour
    with: {contour: "'closed'"}
  edge_x:
    title: {en: contour open along x, ru: "контур, незамкнутый по оси x"}
    group: punching_contour
    with: {contour: "'open_x'"}
  edge_y:
    title: {en: contour open along y, ru: "контур, незамкнутый по оси y"}
    group: punching_contour
    with: {contour: "'open_y'"}
  both_edges:
    title: {en: corner contour, ru: угловой контур}
    group: punching_contour
    with: {contour: "'corner'"}

rules:
  offset:
    title: {en: From the loaded area to the contour, ru: Расстояние от площадки до контура}
    symbol: a_u
    unit: mm
    value: h_0 / 2
  v_sw:
    title: {en: Resistance of the links along the contour, ru: Погонное сопротивление поперечной арматуры по контуру}
    unit: kN/m
    cite: sp63 8.1.48
    cases:
      - when: links_count
        value: min(0.8 * q_sw, v_b)
      - {otherwise: true, value: 0}
  contour:
    title: {en: Governing contour, ru: Расчётный контур}
    words:
      closed: {en: closed, ru: замкнутый}
      open_x: {en: open along x, ru: незамкнутый по оси x}
      open_y: {en: open along y, ru: незамкнутый по оси y}
      corner: {en: open along both axes, ru: угловой}
    first:
      - {when: not given(x_0) and not given(y_0), value: closed}
      - when: all_round.possible and all_round.u_trial >= max(edge_x.u_trial, edge_y.u_trial, both_edges.u_trial)
        value: closed
      - when: edge_x.possible and edge_x.u_trial >= max(edge_y.u_trial, both_edges.u_trial)
        value: open_x
      - {when: edge_y.possible and edge_y.u_trial >= both_edges.u_trial, value: open_y}
      - {otherwise: true, value: corner}
