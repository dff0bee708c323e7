# The state of a section under the added strains `plane`. The forces of the tables are integrated straight from the
# diagrams, apart from the closed forms that the solver uses, so the residual tests the solver.
group: model_state
title: {en: "Strains, stresses and equilibrium", ru: "Деформации, напряжения и равновесие"}
defaults: {cite: sp337 5.1.7}
include: [model_forces]

rules:
  total_plane:
    title: {en: Total strains of the precast part, ru: Полные деформации сборной части}
    unit: {kappa: 1/m}
    value: record(eps_0 = initial.eps_0 + plane.eps_0, kappa = initial.kappa + plane.kappa)
    cite: sp337 5.1.6, (5.1)
  layer_table:
    title: {en: Strains and forces of the layers, ru: Деформации и усилия в слоях бетона}
    unit: {y_low: mm, y_high: mm, b: mm, sigma_low: MPa, sigma_high: MPa, force: kN, moment: kN*m}
    cite: sp337 5.1.7, (5.1), (5.2)
    cases:
      - when: stage == 1
        value: list(layer_state(1, strip, curve_1, total_plane) for strip in strips_1)
      - when: stage == 2
        value: >-
          join(list(layer_state(2, strip, curve_2, plane) for strip in strips_2),
          list(layer_state(1, strip, curve_1, total_plane) for strip in strips_1))
  bar_table:
    title: {en: Strains and forces of the bars, ru: Деформации и усилия в арматуре}
    unit: {y_s: mm, A_s: mm^2, sigma: MPa, force: kN, moment: kN*m}
    value: list(bar_state(row) for row in rows)
    cite: sp337 5.1.7, (5.1), (5.2)
  N_inner:
    title: {en: Sum of the inner forces, ru: Сумма внутренних усилий}
    unit: kN
    value: sum(layer.force for layer in layer_table) + sum(row.force for row in bar_table)
    cite: sp337 5.1.7; sp63 (8.28)
  M_inner:
    title: {en: Sum of their moments, ru: Сумма моментов внутренних усилий}
    unit: kN*m
    value: sum(layer.moment for layer in layer_table) + sum(row.moment for row in bar_table)
    cite: sp337 5.1.7; sp63 (8.26)
  residual:
    title:
      en: Residual of equilibrium, over the crushing force of the concrete
      ru: Невязка равновесия, отнесённая к прочности бетона сечения
    value: (abs(N_inner - N_load) + abs(M_inner - M_load) / h) / (R_b1 * A_b1 + R_b2 * A_2)
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
  eps_b1_max:
    title: {en: Greatest compressive strain of the precast concrete, ru: Наибольшая деформация сжатия сборного бетона}
    value: peak_strain(strips_1, total_plane.eps_0, total_plane.kappa)
    cite: sp337 (5.3)
  eps_b2_max:
    title:
      en: Greatest compressive strain of the in-situ concrete
      ru: Наибольшая деформация сжатия монолитного бетона
    value: peak_strain(strips_2, plane.eps_0, plane.kappa)
    cite: sp337 (5.4)
  eps_s_max:
    title: {en: Greatest tensile strain of the bars, ru: Наибольшая деформация удлинения арматуры}
    value: max(0, max(-row.eps for row in bar_table))
    cite: sp337 (5.3), (5.4)
  strain_ratio:
    title: {en: Greatest ratio of a strain to its limit, ru: Наибольшее отношение деформации к предельной}
    value: strain_use(plane.eps_0, plane.kappa)
    cite: sp337 5.1.7, (5.3), (5.4)
  verified:
    title:
      en: The plane balances the loads within the limiting strains
      ru: Равновесие выполнено при деформациях не выше предельных
    basis: interpreted
    note:
      en: A solution is accepted to one part in a million.
      ru: Решение принимается с точностью до одной миллионной.
    cases:
      - when: residual <= 1e-6 and strain_ratio <= 1.000001
        value: true
      - otherwise: true
        refuse: method
        because:
          en: The deformation model found no plane that balances the loads within the limiting strains.
          ru: По деформационной модели не найдено равновесие при деформациях не выше предельных.

functions:
  layer_state(index, strip, curve, strains):
    title: {en: State of a layer, ru: Состояние слоя}
    unit: {y_low: mm, y_high: mm, b: mm, sigma_low: MPa, sigma_high: MPa, force: kN, moment: kN*m}
    cite: sp337 5.1.7, (5.1), (5.2)
    where:
      low: strip.z - strip.t / 2
      high: strip.z + strip.t / 2
      corners: list((corner.eps - strains.eps_0) / strains.kappa for corner in curve if strains.kappa != 0)
    value:
      concrete: index
      y_low: y_c + low
      y_high: y_c + high
      b: strip.b
      eps_low: strains.eps_0 + strains.kappa * low
      eps_high: strains.eps_0 + strains.kappa * high
      sigma_low: stress_at(curve, strains, low)
      sigma_high: stress_at(curve, strains, high)
      force: strip.b * integral(stress_at(curve, strains, z) for z from low to high at corners)
      moment: strip.b * integral(stress_at(curve, strains, z) * z for z from low to high at corners)
  stress_at(curve, strains, z):
    title: {en: Stress of concrete at a height, ru: Напряжение в бетоне на заданной высоте}
    unit: MPa
    value: concrete.concrete_stress(curve, strains.eps_0 + strains.kappa * z)
    cite: sp337 5.1.7, (5.1), (5.2)
  bar_state(row):
    title: {en: State of a row of bars, ru: Состояние ряда арматуры}
    unit: {y_s: mm, A_s: mm^2, sigma: MPa, force: kN, moment: kN*m}
    cite: sp337 5.1.7, (5.1), (5.2)
    where:
      eps: bar_strain(row, plane.eps_0, plane.kappa)
      sigma: concrete.bar_stress(row, eps)
    value:
      y_s: y_c + row.z
      A_s: row.A_s
      eps: eps
      eps_ult: row.eps_ult
      sigma: sigma
      force: sigma * row.A_s
      moment: sigma * row.A_s * row.z
