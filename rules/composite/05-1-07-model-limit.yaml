# The state in which a strain reaches its limit, as the curvature moves from kappa_start towards `bound`.
group: model_limit
title: {en: Limiting state, ru: Предельное состояние}
defaults:
  cite: sp337 5.1.7; sp63 8.1.24, 8.1.25, 8.1.27, 8.1.29
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
include: [model_tables]

rules:
  bound:
    title: {en: Curvature that exhausts an ordinary section, ru: "Кривизна, заведомо исчерпывающая обычное сечение"}
    unit: 1/m
    value: kappa_far
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.
  kappa_limit:
    title:
      en: Added curvature at which a strain reaches its limit
      ru: Приращение кривизны при достижении предельной деформации
    unit: 1/m
    basis: interpreted
    note:
      en: A section with no stretched bar reaches no limit, and is taken far out on its diagram.
      ru: Сечение без растянутой арматуры не достигает предела и рассчитывается при очень большой кривизне.
    value: >-
      root(use_at(k) == 1 for k from min(kappa_start, bound) to max(kappa_start, bound)
      otherwise root(use_at(k) == 1 for k from min(bound, 100 * bound) to max(bound, 100 * bound)
      otherwise 100 * bound))
  plane:
    title: {en: Strain plane that this stage adds, ru: "Плоскость деформаций, добавляемых на этой стадии"}
    unit: {kappa: 1/m}
    value: record(eps_0 = axial_strain(kappa_limit), kappa = kappa_limit)
  M_load:
    title: {en: "Moment of the stresses, as the solver finds it", ru: Момент внутренних напряжений по решению уравнений}
    unit: kN*m
    value: inner_moment(plane.eps_0, plane.kappa)
  M_limit:
    title: {en: Limiting moment, ru: Предельный момент}
    unit: kN*m
    when: verified
    value: M_load
