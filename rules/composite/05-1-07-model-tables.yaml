# The state of a section under the added strains `plane`. Each layer is cut where its diagram has a corner, so every row
# of its table is a trapezium of stress. The solver integrates by other means, so these sums test it.
group: model_tables
title: {en: Strains and stresses, ru: Деформации и напряжения}
defaults: {cite: "sp337 5.1.7, (5.1), (5.2)"}

rules:
  total_plane:
    title: {en: Total strains of the precast part, ru: Полные деформации сборной части}
    unit: {kappa: 1/m}
    value: record(eps_0 = initial.eps_0 + plane.eps_0, kappa = initial.kappa + plane.kappa)
    cite: sp337 5.1.6, (5.1)
  layer_table:
    title: {en: Layers of concrete 1 (precast) and 2 (in situ), ru: Слои бетона 1 (сборного) и 2 (монолитного)}
    unit: {y_low: mm, y_high: mm, b: mm, sigma_low: MPa, sigma_high: MPa, force: kN, moment: kN*m}
    value: >-
      join(list(piece for strip in strips_2 if stage == 2 for piece in pieces(2, strip, curve_2, plane)),
      list(piece for strip in strips_1 for piece in pieces(1, strip, curve_1, total_plane)))
  bar_table:
    title: {en: Strains and forces of the bars, ru: Деформации и усилия в арматуре}
    unit: {y_s: mm, A_s: mm^2, sigma: MPa, force: kN, moment: kN*m}
    value: list(bar_state(row, bar_strain(row, plane.eps_0, plane.kappa)) for row in rows)
  N_inner:
    title: {en: Sum of the inner forces, ru: Сумма внутренних усилий}
    unit: kN
    value: sum(layer.force for layer in layer_table) + sum(row.force for row in bar_table)
    cite: sp337 5.1.7; sp63 (8.28)
  M_inner:
    title:
      en: Sum of the inner moments about the centroid
      ru: Сумма моментов внутренних усилий относительно центра тяжести
    unit: kN*m
    value: sum(layer.moment for layer in layer_table) + sum(row.moment for row in bar_table)
    cite: sp337 5.1.7; sp63 (8.26)
  residual:
    title:
      en: Residual of equilibrium, over the crushing force of the concrete
      ru: Невязка равновесия, отнесённая к прочности бетона сечения
    symbol: delta_eq
    value: (abs(N_inner - N_load) + abs(M_inner - M_load) / h) / (R_b1 * A_b1 + R_b2 * A_2)
    cite: sp337 5.1.7
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
  eps_b1_max:
    title: {en: Greatest compressive strain of the precast concrete, ru: Наибольшая деформация сжатия сборного бетона}
    value: max(max(0, layer.eps_low, layer.eps_high) for layer in layer_table if layer.concrete == 1)
    cite: sp337 (5.3)
  eps_b2_max:
    title:
      en: Greatest compressive strain of the in-situ concrete
      ru: Наибольшая деформация сжатия монолитного бетона
    value: max(max(0, layer.eps_low, layer.eps_high) for layer in layer_table if layer.concrete == 2)
    cite: sp337 (5.4)
  eps_s_max:
    title: {en: Greatest tensile strain of the bars, ru: Наибольшая деформация удлинения арматуры}
    value: max(max(0, -row.eps) for row in bar_table)
    cite: sp337 (5.3), (5.4)
  strain_ratio:
    title: {en: Greatest ratio of a strain to its limit, ru: Наибольшее отношение деформации к предельной}
    symbol: u_eps
    value: >-
      max(eps_b1_max / allowed_strain(total_plane.eps_0, total_plane.kappa, eps_cu1), if stage == 1 then 0
      else eps_b2_max / allowed_strain(plane.eps_0, plane.kappa, eps_cu2),
      max(-row.eps / row.eps_ult for row in bar_table otherwise 0))
    cite: sp337 5.1.7, (5.3), (5.4)
    basis: reconstructed
    note: {en: The inequalities are restored from their key., ru: Неравенства восстановлены по экспликации.}
  verified:
    title:
      en: The plane balances the loads within the limiting strains
      ru: Равновесие выполнено при деформациях не выше предельных
    cite: sp337 5.1.7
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
  pieces(index, strip, curve, strains):
    title: {en: A layer cut at the corners of its diagram, ru: "Слой, разрезанный в точках перелома диаграммы"}
    where:
      corners: list((corner.eps - strains.eps_0) / strains.kappa for corner in curve if strains.kappa != 0)
      levels: >-
        sort(join(list(strip.z - strip.t / 2, strip.z + strip.t / 2),
        list(z for z in corners if abs(z - strip.z) < strip.t / 2)))
    value: reverse(trapezium(index, strip.b, curve, strains, levels[i - 1], levels[i]) for i in range(1, count(levels)))
  trapezium(index, width, curve, strains, low, high):
    title: {en: A piece with a linear stress, ru: Участок с линейной эпюрой напряжений}
    where:
      sigma_low: concrete.concrete_stress(curve, strains.eps_0 + strains.kappa * low)
      sigma_high: concrete.concrete_stress(curve, strains.eps_0 + strains.kappa * high)
    value:
      concrete: index
      y_low: y_c + low
      y_high: y_c + high
      b: width
      eps_low: strains.eps_0 + strains.kappa * low
      eps_high: strains.eps_0 + strains.kappa * high
      sigma_low: sigma_low
      sigma_high: sigma_high
      force: width * (high - low) * (sigma_low + sigma_high) / 2
      moment: width * (high - low) * (sigma_low * (2 * low + high) + sigma_high * (low + 2 * high)) / 6
  bar_state(row, eps):
    title: {en: State of a row of bars, ru: Состояние ряда арматуры}
    where:
      sigma: concrete.bar_stress(row, eps)
    value:
      y_s: y_c + row.z
      A_s: row.A_s
      eps: eps
      eps_ult: row.eps_ult
      sigma: sigma
      force: sigma * row.A_s
      moment: sigma * row.A_s * row.z
