# Whatever includes this gives the `curvature`, and says whether the member is checked `in_service`.
group: deflection
title: {en: Deflection, ru: Прогиб}
defaults:
  cite: sp63 8.2.21
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

inputs:
  l:
    title: {en: Span, ru: Пролёт}
    unit: mm
    optional: true
    help:
      en: Give it, with the service moments, to check the deflection.
      ru: Задаётся вместе с нормативными моментами для проверки прогиба.
  S_f:
    title: {en: Deflection coefficient, ru: Коэффициент схемы загружения}
    default: 5 / 48
    favourable: true
    help:
      en: A simple span has 5/48 under uniform load, and 1/12 under a force at mid-span. Loads near the supports give
        more than the default.
      ru: 5/48 для равномерной нагрузки на свободно опёртом пролёте, 1/12 для силы посередине. При нагрузках у опор
        значение больше принятого по умолчанию.
  f_ult:
    title: {en: Limit of the deflection, ru: Предельный прогиб}
    unit: mm
    default: l / 150
    favourable: true
    help:
      en: From SP 20.13330, which is often stricter than the default.
      ru: По СП 20.13330; часто он меньше значения по умолчанию.
    cite: sp63 5.5.5

rules:
  f:
    title: {en: Deflection, ru: Прогиб}
    unit: mm
    when: in_service and given(l)
    value: S_f * l^2 * curvature
    cite: sp63 8.2.21, 8.2.22
    basis: interpreted
    note:
      en: The whole span takes the stiffness of its most loaded section.
      ru: Жёсткость по всему пролёту принята по наиболее нагруженному сечению.

checks:
  deflection:
    title: {en: Deflection, ru: Прогиб}
    when: in_service and given(l)
    require: max(0, f) <= min(f_ult, l / 150)
    cite: sp63 5.5.5, 8.2.21

results: [f]
