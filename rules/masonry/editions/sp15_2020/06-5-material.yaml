kind: material
include: [declared_voids]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  poisson:
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    value: 0.2
    cite: sp15 6.31

results: [poisson]
