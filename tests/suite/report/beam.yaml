title: {en: Beam, ru: Балка}
defaults: {cite: code 2.1}
inputs:
  b: {title: {en: Width, ru: Ширина}, unit: mm}
  h: {title: {en: Depth, ru: Высота}, unit: mm}
  M: {title: {en: Moment, ru: Момент}, unit: kN*m}
  Q: {title: {en: Shear force, ru: Поперечная сила}, unit: kN, optional: true}
  grade: {title: {en: Grade, ru: Марка}}
  room:
    title: {en: Room, ru: Помещение}
    default: dry
    favourable: true
    words: {dry: {en: dry, ru: сухое}, wet: {en: wet, ru: мокрое}}
  bars:
    title: {en: Bars, ru: Стержни}
    fields:
      A_s: {title: {en: Area, ru: Площадь}, unit: mm^2}
      R_s: {title: {en: Strength of a bar, ru: Сопротивление стержня}, unit: MPa, default: 350 MPa}
    rules:
      T: {title: {en: Force in a bar, ru: Усилие в стержне}, unit: kN, value: R_s * A_s}
tables:
  strengths:
    title: {en: Strengths, ru: Сопротивления}
    cite: code table 3
    unit: MPa
    rows: {grade: {match: interpolate, title: {en: Grade, ru: Марка}}}
    values: {R: {unit: MPa}}
    cells: |
      grade | R
      10    | 6.5
      20    | 11.5
      30    | 17
rules:
  is_wet: {title: {en: The room is wet, ru: Помещение мокрое}, value: room == wet}
  is_deep:
    title: {en: The beam is deep, ru: Балка высокая}
    value: h > 400 mm
    basis: interpreted
    note: {en: The code does not say what deep means., ru: "Нормы не поясняют, какая балка высокая."}
  gamma_b:
    title: {en: Working factor, ru: Коэффициент условий работы}
    cite: code 7.31
    first:
      - {when: is_wet, value: 0.7777}
      - {when: is_deep, value: 0.625}
      - {otherwise: true, value: 1}
  R_b: {title: {en: Strength, ru: Сопротивление}, unit: MPa, overridable: true, value: gamma_b * strengths(grade)}
  width: {title: {en: Another name for the width, ru: Другое имя ширины}, unit: mm, value: b}
  T_all: {title: {en: Force in all bars, ru: Усилие во всех стержнях}, unit: kN, value: sum(bar.T for bar in bars)}
  x:
    title: {en: Depth of the block, ru: Высота сжатой зоны}
    unit: mm
    value: root(R_b * width * z == T_all for z from 0 to h)
  M_ult:
    title: {en: Capacity, ru: Несущая способность}
    unit: kN*m
    value: T_all * (sqrt(h^2 - (30 mm)^2) - x / 2)
    cite: code 2.4 (5)
    basis: reconstructed
    note: {en: The formula is damaged., ru: Формула повреждена.}
checks:
  bending: {title: {en: Bending, ru: Изгиб}, require: M <= M_ult}
  shear: {title: {en: Shear, ru: Срез}, when: given(Q), require: Q <= R_b * b * h}
warnings:
  narrow: {when: b < 250 mm, subject: b, text: {en: The beam is narrow., ru: Балка узкая.}}
manual:
  cover: {text: {en: The bars are covered., ru: Защитный слой обеспечен.}}
plots:
  section:
    title: {en: Section, ru: Сечение}
    to_scale: true
    x: {unit: mm}
    y: {unit: mm}
    series:
      - {title: {en: Outline, ru: Контур}, draw: area, points: [{x: 0, y: 0}, {x: b, y: 0}, {x: b, y: h}, {x: 0, y: h}]}
results: [M_ult]
