# Braces may now be centred on the bolt line, and the table gains two rows for it.
kind: angle_member
title: {en: Eccentricity at nodes, ru: Эксцентриситет в узлах}
defaults: {cite: amend 3.21 table 14}

repeal: [bolt_line_centring]

inputs:
  gauge_ratio:
    title: {en: "Heel to bolt line, over heel to centroid", ru: Относительное расстояние до риски}
    help:
      en: Of the chord; needed for centring on the bolt line.
      ru: Для поясного уголка; требуется при центрировании на болтовую риску.
    optional: true

rules:
  alpha:
    cite: amend 3.21
    first:
      - {when: centring == centroid, value: 1}
      - {when: mode == emergency and torsion, value: 1}
      - {when: centring == heel, value: "eccentricity_factors(2, force_ratio)", cite: amend 3.21 table 14}
      - otherwise: true
        value: eccentricity_factors(gauge_ratio, force_ratio)
        cite: amend 3.21 table 14
        basis: interpreted
        note: {en: Interpolating between the rows is our choice., ru: Интерполяция между строками принята нами.}

tables:
  eccentricity_factors:
    title:
      en: Factor for braces centred on the heel or the bolt line
      ru: Коэффициент при центрировании раскосов на обушок или риску
    rows:
      gauge_ratio: {match: interpolate, below: hold}
    columns:
      force_ratio: {match: interpolate, below: hold}
    cells: |
      gauge_ratio | 0.15 | 0.3  | 0.4  | 0.5
      2           | 1    | 1.02 | 1.04 | 1.07
      2.2         | 1    | 1.04 | 1.07 | 1.12
      2.4         | 1    | 1.05 | 1.10 | 1.17
