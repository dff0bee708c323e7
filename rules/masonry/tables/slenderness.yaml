tables:
  buckling:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    cite: snip table 18
    basis: referenced
    note:
      en: Checked against SP 15.13330.2020, table 7.1. The first row serves stockier members, and 1500 stiffer masonry.
      ru: Сверено с СП 15.13330.2020, таблица 7.1. При меньшей гибкости принята первая строка, при α > 1500 — 1500.
    rows:
      lambda_h: {title: {en: Slenderness by depth, ru: Гибкость по высоте сечения}, match: interpolate, below: hold}
      lambda_i:
        title: {en: Slenderness by radius of gyration, ru: Гибкость по радиусу инерции}
        match: interpolate
        below: hold
        instead_of: lambda_h
    columns:
      alpha:
        title: {en: Elastic characteristic, ru: Упругая характеристика}
        match: interpolate
        above: hold
        subject: alpha
    dash: lambda_h
    cells: |
      lambda_h | lambda_i | 1500 | 1000 | 750  | 500  | 350  | 200  | 100
      4        | 14       | 1    | 1    | 1    | 0.98 | 0.94 | 0.9  | 0.82
      6        | 21       | 0.98 | 0.96 | 0.95 | 0.91 | 0.88 | 0.81 | 0.68
      8        | 28       | 0.95 | 0.92 | 0.9  | 0.85 | 0.8  | 0.7  | 0.54
      10       | 35       | 0.92 | 0.88 | 0.84 | 0.79 | 0.72 | 0.6  | 0.43
      12       | 42       | 0.88 | 0.84 | 0.79 | 0.72 | 0.64 | 0.51 | 0.34
      14       | 49       | 0.85 | 0.79 | 0.73 | 0.66 | 0.57 | 0.43 | 0.28
      16       | 56       | 0.81 | 0.74 | 0.68 | 0.59 | 0.5  | 0.37 | 0.23
      18       | 63       | 0.77 | 0.7  | 0.63 | 0.53 | 0.45 | 0.32 | -
      22       | 76       | 0.69 | 0.61 | 0.53 | 0.43 | 0.35 | 0.24 | -
      26       | 90       | 0.61 | 0.52 | 0.45 | 0.36 | 0.29 | 0.2  | -
      30       | 104      | 0.53 | 0.45 | 0.39 | 0.32 | 0.25 | 0.17 | -
      34       | 118      | 0.44 | 0.38 | 0.32 | 0.26 | 0.21 | 0.14 | -
      38       | 132      | 0.36 | 0.31 | 0.26 | 0.21 | 0.17 | 0.12 | -
      42       | 146      | 0.29 | 0.25 | 0.21 | 0.17 | 0.14 | 0.09 | -
      46       | 160      | 0.21 | 0.18 | 0.16 | 0.13 | 0.1  | 0.07 | -
      50       | 173      | 0.17 | 0.15 | 0.13 | 0.1  | 0.08 | 0.05 | -
      54       | 187      | 0.13 | 0.12 | 0.1  | 0.08 | 0.06 | 0.04 | -

  # Group A is clay units, heavy concrete and natural stone; group B is silicate units, light and cellular concrete.
  long_term_factor:
    title: {en: Factor for long-term load, ru: Коэффициент влияния длительной нагрузки}
    cite: snip table 20
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 7.3.", ru: "Сверено с СП 15.13330.2020, таблица 7.3."}
    rows:
      lambda_h:
        title: {en: Slenderness by depth, ru: Гибкость по высоте сечения}
        match: interpolate
        below: hold
        subject: eta
      lambda_i:
        title: {en: Slenderness by radius of gyration, ru: Гибкость по радиусу инерции}
        match: interpolate
        below: hold
        subject: eta
        instead_of: lambda_h
    columns:
      group: {title: {en: Group of masonry, ru: Группа кладки}}
      mu:
        title: {en: "Longitudinal steel, %", ru: "Продольное армирование, %"}
        match: interpolate
        below: hold
        above: hold
    cells: |
      group    | group    | A    | A    | B    | B
      lambda_h | lambda_i | 0.1  | 0.3  | 0.1  | 0.3
      10       | 35       | 0    | 0    | 0    | 0
      12       | 42       | 0.04 | 0.03 | 0.05 | 0.03
      14       | 49       | 0.08 | 0.07 | 0.09 | 0.08
      16       | 56       | 0.12 | 0.09 | 0.14 | 0.11
      18       | 63       | 0.15 | 0.13 | 0.19 | 0.15
      20       | 70       | 0.20 | 0.16 | 0.24 | 0.19
      22       | 76       | 0.24 | 0.20 | 0.29 | 0.22
      24       | 83       | 0.27 | 0.23 | 0.33 | 0.26
      26       | 90       | 0.31 | 0.26 | 0.38 | 0.30
