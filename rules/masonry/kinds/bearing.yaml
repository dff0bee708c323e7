kind: bearing
title: {en: Loaded patch, ru: Площадка смятия}
help:
  en: >-
    A patch of masonry under a local load whose pressure shape is known. On a pillar or pier of 0.3 m² or less, give
    `gamma_other: 0.8`; leaving it out is not on the safe side.
  ru: >-
    Участок кладки под местной нагрузкой с известной эпюрой давления. На столбе или простенке площадью до 0,3 м² задайте
    `gamma_other: 0.8`; без этого результат не в запас.
include: [bearing_schemes, splitting]
defaults:
  cite: snip 4.13
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  pressure:
    title: {en: Shape of the pressure, ru: Эпюра давления}
    default: if scheme == beam_row then 'triangular' else 'uniform'
    favourable: true
    help:
      en: >-
        Triangular under a row of beams, whose ends turn. Elsewhere the default is uniform, which is not on the safe
        side; a triangular pressure leaves 50-63 % of the capacity.
      ru: >-
        Под концами балок, которые поворачиваются, принята треугольная. В остальных схемах по умолчанию равномерная,
        это не в запас: при треугольной остаётся 50–63 % несущей способности.
    words:
      uniform: {en: uniform, ru: равномерная}
      triangular: {en: triangular, ru: треугольная}
    cite: manual 4.15
    basis: read

rules:
  b_eff: {title: {en: Width of the bearing area, ru: Ширина площади смятия}, unit: mm, value: b_c}
  l_eff: {title: {en: Depth of the bearing area, ru: Длина площади смятия}, unit: mm, value: l_c}
  psi:
    title: {en: Fullness of the pressure diagram, ru: Коэффициент полноты эпюры давления}
    overridable: true
    range: "> 0 <= 1"
    help:
      en: Mean over peak pressure. For a pressure that varies in two directions, give the product of the two.
      ru: Отношение среднего давления к наибольшему. При неравномерности в двух направлениях задайте произведение.
    cases:
      - {when: pressure == uniform, value: 1}
      - {when: pressure == triangular, value: 0.5}
