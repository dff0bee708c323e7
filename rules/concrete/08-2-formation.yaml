defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

functions:
  core_distance(W, A):
    title: {en: From the centroid to the far core point, ru: Расстояние до ядровой точки}
    unit: mm
    value: W / A
    cite: sp63 8.2.11, (8.124)
  forbids_cracks(requirement):
    title: {en: Cracks are checked under the design loads, ru: Образование трещин проверяется при расчётных нагрузках}
    value: requirement == 'no_cracks'
    cite: sp63 8.2.3, 9.3.3
