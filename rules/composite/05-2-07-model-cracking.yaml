# The plane at which the underside of the unit reaches the cracking strain, under no axial force.
group: model_cracking
title: {en: Cracking by the deformation model, ru: Образование трещин по деформационной модели}
defaults:
  cite: sp337 5.2.7; sp63 8.2.14
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
include: [model_forces, model_tables]

rules:
  N_load:
    title: {en: Axial force, ru: Продольная сила}
    unit: kN
    value: 0
  z_crack:
    title: {en: Underside of the unit above the centroid, ru: Координата низа сборного элемента}
    unit: mm
    value: y_soffit - y_c
  eps_added:
    title: {en: Strain added at the underside, ru: Приращение деформации у низа сборного элемента}
    value: -eps_bt2 - (initial.eps_0 + initial.kappa * z_crack)
  kappa_added:
    title: {en: Curvature that balances the section, ru: Приращение кривизны из условия равновесия}
    unit: 1/m
    where:
      reach: eps_far / (h_p - y_soffit)
    value: root(axial_force(eps_added - k * z_crack, k) == N_load for k from -reach to reach)
  plane:
    title: {en: Strain plane that this stage adds, ru: "Плоскость деформаций, добавляемых на этой стадии"}
    unit: {kappa: 1/m}
    value: record(eps_0 = eps_added - kappa_added * z_crack, kappa = kappa_added)
  M_load:
    title: {en: Moment of the stresses, ru: Момент внутренних напряжений}
    unit: kN*m
    value: inner_moment(plane.eps_0, plane.kappa)
  M_cracking:
    title: {en: Cracking moment, ru: Момент образования трещин}
    unit: kN*m
    when: verified
    value: M_load
