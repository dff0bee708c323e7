# Strength under N_load and M_load. At a fixed curvature the axial force never falls as the strain grows, and at a fixed
# axial force the moment never falls as the curvature grows. So each unknown is one bracketed root.
group: model_strength
title: {en: Strength by the deformation model, ru: Прочность по деформационной модели}
defaults:
  cite: sp337 5.1.7; sp63 8.1.24, 8.1.25, 8.1.27, 8.1.29
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
include: [model_forces, model_tables]

apply:
  sagging:
    title: {en: at the limit, ru: в предельном состоянии}
    group: model_limit
  hogging:
    title: {en: at the limit in the other direction, ru: в предельном состоянии при обратном изгибе}
    group: model_limit
    with: {bound: -kappa_far}

rules:
  N_load:
    title: {en: "Axial force, compression positive", ru: "Продольная сила, сжатие со знаком плюс"}
    unit: kN
    value: N_section
  M_load:
    title: {en: Moment about the centroid, ru: Момент относительно центра тяжести}
    unit: kN*m
    value: M_section
  start_holds:
    title: {en: The stage before is survived, ru: Предыдущая стадия пройдена}
    value: stage_1_holds
    cite: sp337 5.1.6
    basis: read
  N_limit:
    title:
      en: Axial force of this sign at which the whole section yields
      ru: Продольная сила того же знака при текучести всего сечения
    unit: kN
    value: abs(axial_force(sign(N_load) * eps_far, 0 1/m))
  kappa_far:
    title: {en: Curvature that exhausts an ordinary section, ru: "Кривизна, заведомо исчерпывающая обычное сечение"}
    unit: 1/m
    value: 0.06 / (z_top - z_bottom)
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
  kappa_start:
    title: {en: Curvature from which the search starts, ru: "Кривизна, с которой начинается поиск"}
    unit: 1/m
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
    cases:
      - {when: use_at(0 1/m) < 1, value: 0}
      - otherwise: true
        value: minimize(use_at(k) for k from -kappa_far to kappa_far at list(0 1/m)).k
  resists:
    title: {en: The section resists the axial force, ru: Сечение воспринимает продольную силу}
    value: start_holds and (N_load == 0 or abs(N_load) <= N_limit) and use_at(kappa_start) <= 1
  M_limit:
    title: {en: Greatest moment within the limiting strains, ru: Наибольший момент при деформациях не выше предельных}
    unit: kN*m
    when: resists
    value: sagging.M_limit
  M_start:
    title: {en: Moment at the starting curvature, ru: Момент при начальной кривизне поиска}
    unit: kN*m
    value: moment_at(kappa_start)
  within_limits:
    title: {en: The moment lies between the limiting ones, ru: Момент не выходит за предельные значения}
    value: resists and M_load <= M_limit and (M_load >= M_start or M_load >= hogging.M_limit)
  kappa_added:
    title: {en: Added curvature that balances the moment, ru: "Приращение кривизны, уравновешивающее момент"}
    unit: 1/m
    when: within_limits
    first:
      - when: abs(M_load - M_start) <= 1e-9 * R_b1 * A_b1 * h
        value: kappa_start
      - when: M_load > M_start
        value: root(moment_at(k) == min(M_load, M_limit) for k from kappa_start to sagging.kappa_limit)
      - otherwise: true
        value: root(moment_at(k) == max(M_load, hogging.M_limit) for k from hogging.kappa_limit to kappa_start)
  plane:
    title: {en: Strain plane that this stage adds, ru: "Плоскость деформаций, добавляемых на этой стадии"}
    unit: {kappa: 1/m}
    value: record(eps_0 = axial_strain(kappa_added), kappa = kappa_added)
  passes:
    title:
      en: A plane within the limiting strains balances the loads
      ru: Нагрузка уравновешена при деформациях не выше предельных
    value: within_limits and verified
  u_axial:
    title: {en: Axial force over its limit, ru: Отношение продольной силы к предельной}
    value: if N_load == 0 then 0 else abs(N_load) / N_limit
    basis: interpreted
    note:
      en: The code limits strains, and defines no utilisation.
      ru: Нормы ограничивают деформации и не определяют коэффициент использования.
  utilization:
    title: {en: Utilisation, ru: Коэффициент использования}
    symbol: u_model
    when: resists
    basis: interpreted
    note:
      en: The code limits strains, and defines no utilisation.
      ru: Нормы ограничивают деформации и не определяют коэффициент использования.
    cases:
      - when: M_load > 0 and M_limit > 0
        value: max(M_load / M_limit, u_axial)
      - when: M_load < 0 and hogging.M_limit < 0
        value: max(M_load / hogging.M_limit, u_axial)
      - {otherwise: true, value: u_axial}
  rated:
    title: {en: The utilisation decides the check, ru: Результат проверки определяется коэффициентом использования}
    value: passes or (resists and utilization > 1)

functions:
  concrete_use(strips, eps_0, kappa, eps_crush):
    title: {en: Greatest strain of one concrete over its limit, ru: Отношение наибольшей деформации бетона к предельной}
    value: >-
      max(eps_0 + kappa * strip.z + abs(kappa) * strip.t / 2 for strip in strips)
      / allowed_strain(eps_0, kappa, eps_crush)
    cite: sp337 5.1.7, (5.3), (5.4)
    basis: read
  use_at(kappa):
    title:
      en: Greatest ratio of strain to limit at a curvature
      ru: Наибольшее отношение деформации к предельной при заданной кривизне
    cite: sp337 5.1.7, (5.3), (5.4)
    basis: read
    where:
      eps_0: axial_strain(kappa)
    value: >-
      max(concrete_use(strips_1, initial.eps_0 + eps_0, initial.kappa + kappa, eps_cu1), if stage == 1 then 0
      else concrete_use(strips_2, eps_0, kappa, eps_cu2),
      max(-bar_strain(row, eps_0, kappa) / row.eps_ult for row in rows otherwise 0))
