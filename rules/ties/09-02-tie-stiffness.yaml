# No check uses the stiffness. It is for the user's own analysis.
kind: tie
title: {en: Stiffness of the ties, ru: Жёсткость связей}
defaults: {cite: monograph 9.2}

inputs:
  specimen:
    title: {en: Tested tie, ru: Испытанная связь}
    optional: true
    help: {en: Give it to look up a stiffness., ru: "Задаётся, чтобы получить жёсткость по испытаниям."}
    words:
      loop_eye_6: {en: "6 mm loop tie, anchored by its loop", ru: Ω-образная 6 мм за петлю}
      loop_ends_6: {en: "6 mm loop tie, anchored by its bent ends", ru: Ω-образная 6 мм за отгибы}
      z_6: {en: 6 mm Z tie, ru: Z-образная 6 мм}
      z_3: {en: 3 mm Z tie, ru: Z-образная 3 мм}
      welded_mesh: {en: welded mesh of 2.7 mm wire, ru: сварная сетка}
  N_u: {title: {en: Ultimate force in a pull-out test, ru: Предельное усилие по испытанию}, unit: kN, optional: true}
  e_u:
    title: {en: Ultimate slip in a pull-out test, ru: Предельное перемещение по испытанию}
    unit: mm
    optional: true

rules:
  xi:
    title: {en: Stiffness of one anchorage with 90 mm of tie, ru: Жёсткость анкерного узла со связью длиной 90 мм}
    unit: kN/mm
    when: (given(N_u) and given(e_u)) or given(specimen)
    cases:
      - {when: given(N_u) and given(e_u), value: N_u / e_u, cite: monograph 9.2 (9.2.1)}
      - {otherwise: true, value: tested_stiffness(specimen)}
  xi_wall:
    title:
      en: Stiffness between like leaves 180 mm apart
      ru: Жёсткость связи между одинаковыми слоями при зазоре 180 мм
    unit: kN/mm
    when: applies(xi)
    value: xi / 2

results: [xi, xi_wall]
