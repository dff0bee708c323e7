# Strength under N_load and M_load. At a fixed curvature the axial force never falls as the strain grows, and at a fixed
# axial force the moment never falls as the curvature grows. So each unknown is one bracketed root.
group: model_strength
title: {en: Strength by the deformation model, ru: Прочность по деформационной модели}
defaults: {cite: "sp337 5.1.7; sp63 8.1.24, 8.1.25, 8.1.27, 8.1.29"}
include: [model_state]

rules:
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
  kappa_limit:
    title:
      en: Added curvature at which a strain reaches its limit
      ru: Приращение кривизны при достижении предельной деформации
    unit: 1/m
    when: resists
    value: last_curvature(kappa_far)
  M_limit:
    title: {en: Greatest moment within the limiting strains, ru: Наибольший момент при деформациях не выше предельных}
    unit: kN*m
    when: resists
    value: moment_at(kappa_limit)
  M_start:
    title: {en: Moment at the starting curvature, ru: Момент при начальной кривизне поиска}
    unit: kN*m
    value: moment_at(kappa_start)
  kappa_least:
    title: {en: The same curvature in the other direction, ru: То же приращение кривизны в обратную сторону}
    unit: 1/m
    value: last_curvature(-kappa_far)
  M_least:
    title: {en: Least moment within the limiting strains, ru: Наименьший момент при деформациях не выше предельных}
    unit: kN*m
    value: moment_at(kappa_least)
  within_limits:
    title: {en: The moment lies between the limiting ones, ru: Момент не выходит за предельные значения}
    value: resists and M_load <= M_limit and (M_load >= M_start or M_load >= M_least)
  plane:
    title: {en: Strain plane that this stage adds, ru: "Плоскость деформаций, добавляемых на этой стадии"}
    unit: {kappa: 1/m}
    when: within_limits
    first:
      - when: abs(M_load - M_start) <= 1e-9 * R_b1 * A_b1 * h
        value: balanced_plane(kappa_start)
      - when: M_load > M_start
        value: balanced_plane(root(moment_at(k) == min(M_load, M_limit) for k from kappa_start to kappa_limit))
      - otherwise: true
        value: balanced_plane(root(moment_at(k) == max(M_load, M_least) for k from kappa_least to kappa_start))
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
    when: resists
    basis: interpreted
    note:
      en: The code limits strains, and defines no utilisation.
      ru: Нормы ограничивают деформации и не определяют коэффициент использования.
    cases:
      - when: M_load > 0 and M_limit > 0
        value: max(M_load / M_limit, u_axial)
      - when: M_load < 0 and M_least < 0
        value: max(M_load / M_least, u_axial)
      - {otherwise: true, value: u_axial}
  rated:
    title: {en: The utilisation decides the check, ru: Результат проверки определяется коэффициентом использования}
    value: passes or (resists and utilization > 1)

functions:
  use_at(kappa):
    title:
      en: Greatest ratio of strain to limit at a curvature
      ru: Наибольшее отношение деформации к предельной при заданной кривизне
    value: strain_use(axial_strain(kappa), kappa)
  last_curvature(bound):
    title: {en: Curvature at which a strain reaches its limit, ru: Кривизна при достижении предельной деформации}
    unit: 1/m
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
    first:
      - when: use_at(bound) >= 1
        value: limit_between(kappa_start, bound)
      - when: use_at(100 * bound) >= 1
        value: limit_between(bound, 100 * bound)
      - otherwise: true
        title:
          en: No bar is stretched, and the section only opens
          ru: Растянутой арматуры нет, и сечение только раскрывается
        value: 100 * bound
  limit_between(one, other):
    title: {en: The limiting curvature between two bounds, ru: Предельная кривизна между двумя границами}
    unit: 1/m
    value: root(use_at(k) == 1 for k from min(one, other) to max(one, other))
