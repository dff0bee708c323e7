# The plane that balances the moment M_load, under no axial force.
group: model_service
title: {en: Strains in service by the deformation model, ru: Деформации при эксплуатации по деформационной модели}
defaults:
  cite: sp337 5.1.6, 5.2.15; sp63 8.2.32
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
include: [model_forces, model_tables]

rules:
  N_load:
    title: {en: Axial force, ru: Продольная сила}
    unit: kN
    value: 0
  kappa_usual:
    title: {en: Bound of the usual curvatures, ru: Граница обычных значений кривизны}
    unit: 1/m
    value: 0.003 / (z_top - z_bottom)
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
  kappa_added:
    title: {en: Added curvature that balances the moment, ru: "Приращение кривизны, уравновешивающее момент"}
    unit: 1/m
    basis: interpreted
    note:
      en: The curvature is sought among the usual values, and failing that up to failure.
      ru: Кривизна ищется среди обычных значений, а при неудаче вплоть до разрушения.
    value: >-
      root(moment_at(k) == M_load for k from -kappa_usual to kappa_usual
      otherwise root(moment_at(k) == M_load for k from -20 * kappa_usual to 20 * kappa_usual))
  plane:
    title: {en: Strain plane that this stage adds, ru: "Плоскость деформаций, добавляемых на этой стадии"}
    unit: {kappa: 1/m}
    value: record(eps_0 = axial_strain(kappa_added), kappa = kappa_added)
  solution:
    title: {en: "Strain plane, verified", ru: Проверенная плоскость деформаций}
    unit: {kappa: 1/m}
    when: verified
    value: plane
