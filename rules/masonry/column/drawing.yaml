# Outlines for the drawing of the section. The origin is the centroid, and the compressed edge is at the top.
kind: column
defaults:
  cite: snip 4.7
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

functions:
  box(left, right, bottom, top):
    title: {en: Outline of a rectangle, ru: Контур прямоугольника}
    unit: {x: mm, y: mm}
    value: [{x: left, y: top}, {x: right, y: top}, {x: right, y: bottom}, {x: left, y: bottom}]
  outline(depth):
    title: {en: Outline of the section to a given depth, ru: Контур сечения до заданной глубины}
    unit: {x: mm, y: mm}
    first:
      - {when: rectangular, value: "box(-b / 2, b / 2, y - depth, y)"}
      - {when: depth <= t_1, value: "box(-b_1 / 2, b_1 / 2, y - depth, y)"}
      - otherwise: true
        value:
          - {x: -b_1 / 2, y: y}
          - {x: b_1 / 2, y: y}
          - {x: b_1 / 2, y: y - t_1}
          - {x: b_2 / 2, y: y - t_1}
          - {x: b_2 / 2, y: y - depth}
          - {x: -b_2 / 2, y: y - depth}
          - {x: -b_2 / 2, y: y - t_1}
          - {x: -b_1 / 2, y: y - t_1}

rules:
  zone_outline:
    title: {en: Outline of the compressed zone, ru: Контур сжатой зоны}
    unit: {x: mm, y: mm}
    first:
      - {when: biaxial, value: "box(b / 2 - b_c, b / 2, y - h_c, y)"}
      - {when: not has_bars, value: outline(h_c)}
      - {when: applies(x), value: outline(x)}
      - {otherwise: true, value: outline(h)}
