kind: post
title: {en: Post, ru: Стойка}
defaults: {cite: code 2.1}

inputs:
  b: {title: {en: Side, ru: Сторона}, unit: mm, example: 200 mm}
  grade: {title: {en: Grade, ru: Марка}, example: 15}
  N: {title: {en: Force, ru: Сила}, unit: kN, example: 300 kN, help: {en: At the foot., ru: У основания.}}
  gamma: {title: {en: Service factor, ru: Коэффициент условий работы}, default: 1, favourable: true}
  Q: {title: {en: Shear force, ru: Поперечная сила}, unit: kN, optional: true}
  jacket:
    title: {en: Jacket, ru: Обойма}
    default: none
    words: {none: {en: none, ru: нет}, steel: {en: steel, ru: стальная}}
  plates:
    title: {en: Plates, ru: Листы}
    fields:
      t: {title: {en: Thickness, ru: Толщина}, unit: mm}
  R_s: {title: {en: Strength of the steel, ru: Сопротивление стали}, unit: MPa, optional: true}

tables:
  strength:
    title: {en: Design strength, ru: Расчётное сопротивление}
    cite: code table 1
    unit: MPa
    rows: {grade: {match: interpolate}}
    cells: |
      grade | value
      10    | 8
      20    | 12
      30    | 17

rules:
  R: {title: {en: Strength, ru: Сопротивление}, unit: MPa, value: gamma * strength(grade)}
  N_jacket:
    title: {en: Share of the jacket, ru: Доля обоймы}
    unit: kN
    cite: code 2.2
    cases:
      - {when: jacket == none, value: 0}
      - when: jacket == steel
        value: (if given(R_s) then R_s else 200 MPa) * b * sum(plate.t for plate in plates)
  N_ult: {title: {en: Capacity, ru: Несущая способность}, unit: kN, value: R * b^2 + N_jacket}

checks:
  compression: {title: {en: Compression, ru: Сжатие}, require: N <= N_ult}
  shear: {title: {en: Shear, ru: Срез}, cite: code 2.3, when: given(Q), require: Q <= 0.1 * N_ult}

results: [R, N_ult]

plots:
  section:
    title: {en: Section, ru: Сечение}
    to_scale: true
    x: {unit: mm}
    y: {unit: mm}
    series:
      - {draw: area, points: [{x: 0, y: 0}, {x: b, y: 0}, {x: b, y: b}, {x: 0, y: b}]}
