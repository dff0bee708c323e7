group: curvature_term
title: {en: One term of the curvature with cracks, ru: Слагаемое кривизны на участке с трещинами}
defaults: {cite: sp337 5.2.14}
include:
  - group: cracked_section
    with: {N_crack: N_p, M_crack: M_term + M_p}

rules:
  kappa_term:
    title: {en: "Curvature, at least that without cracks", ru: "Кривизна, не меньшая, чем без трещин"}
    unit: 1/m
    value: max(strains.kappa, net_moment(M_term, N_p, y_t - y_p) / D_term)
    cite: sp337 5.2.14; sp63 8.2.27
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
