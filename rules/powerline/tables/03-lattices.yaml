tables:
  lacing_factors:
    title: {en: Factor for the slope of the diagonals, ru: "Коэффициент, зависящий от наклона раскосов"}
    cite: snip table 8
    basis: interpreted
    note:
      en: The values are as printed, the middle angle as in 1975; interpolation is our choice.
      ru: Значения — как в таблице, средний угол — по редакции 1975 г.; интерполяция принята нами.
    columns:
      slope: {title: {en: Angle to the chord, ru: Угол между раскосом и ветвью}, unit: deg, match: interpolate}
    cells: |
      30 | 40 | 45 | 60
      45 | 31 | 27 | 27

  taper_factors:
    title: {en: Length factor of a tapered shaft, ru: Коэффициент расчётной длины пирамидальной стойки}
    cite: snip table 9
    note:
      en: The copy of 1975 shows only the columns from 0.8 down.
      ru: В копии 1975 г. видны только графы от 0,8 и менее.
    columns:
      taper:
        title: {en: Top width over base width, ru: Отношение ширины грани вверху и внизу}
        match: interpolate
        subject: b_top
    cells: |
      1 | 0.9  | 0.8  | 0.7 | 0.6 | 0.5  | 0.4  | 0.3  | 0.2
      2 | 2.08 | 2.15 | 2.2 | 2.3 | 2.42 | 2.56 | 2.73 | 3

  notional_shear:
    title:
      en: Notional shear of a whole shaft, per unit of its area
      ru: Условная поперечная сила на единицу площади всего стержня
    cite: snip 3.16
    basis: referenced
    note:
      en: From SNiP II-V.3-62, as a textbook gives it (shkola-klassika.ru, on the stability of truss members).
      ru: По СНиП II-В.3-62 в изложении учебника (shkola-klassika.ru, глава об устойчивости элементов ферм).
    unit: kgf/cm^2
    columns: {steel: {}}
    cells: |
      C38_23 | C46_33 or C52_40
      20     | 40

  three_face_shear:
    title:
      en: Notional shear in one of three faces, per unit of the shaft's area
      ru: Условная поперечная сила на грань трёхгранного стержня на единицу его площади
    cite: snip table 10
    unit: kgf/cm^2
    columns: {steel: {}}
    cells: |
      C38_23 | C46_33 or C52_40
      12     | 24

  chord_length_factors:
    title:
      en: Length factor of a chord between staggered nodes
      ru: Коэффициент расчётной длины пояса при несовмещённых узлах
    cite: snip table 12
    basis: interpreted
    note:
      en: The values are as printed; holding the end values beyond the table is our choice.
      ru: Значения — как в таблице; за её пределами нами приняты крайние значения.
    columns:
      i_ratio:
        title: {en: Stiffness ratio, ru: Отношение погонных жёсткостей}
        match: interpolate
        below: hold
        above: hold
    cells: |
      10   | 5    | 2.5  | 1.25 | 1
      1.13 | 1.08 | 1.03 | 1    | 0.98

  fixed_brace_factors:
    title:
      en: Length factor of a brace that is welded, or on two or more fasteners
      ru: Коэффициент расчётной длины раскоса на сварке либо на двух и более болтах или заклёпках
    cite: snip table 13
    rows:
      i_ratio:
        title: {en: Stiffness ratio, ru: Отношение погонных жёсткостей}
        match: interpolate
        below: hold
        above: hold
    columns:
      slenderness:
        title: {en: Conditional length over least radius, ru: Отношение условной длины к наименьшему радиусу инерции}
        match: interpolate
        below: hold
        above: hold
    marks:
      "*":
        basis: reconstructed
        note:
          en: The two printings differ; the value that fits its row is taken.
          ru: Две редакции расходятся; принято значение, согласующееся со строкой.
      "**":
        irregular:
          en: Both printings read 0.8, perhaps a clipped 0.81.
          ru: В обеих редакциях читается 0,8, возможно, усечённое 0,81.
    cells: |
      i_ratio | 80   | 100   | 120   | 140  | 160  | 180  | 200
      2       | 0.98 | 0.89* | 0.8** | 0.77 | 0.74 | 0.72 | 0.7
      6       | 0.92 | 0.84* | 0.78  | 0.74 | 0.7  | 0.7  | 0.7

  pinned_brace_factors:
    title:
      en: Length factor of a brace on one bolt or rivet
      ru: Коэффициент расчётной длины раскоса на одном болте или заклёпке
    cite: snip table 14
    columns:
      slenderness:
        title: {en: Conditional length over least radius, ru: Отношение условной длины к наименьшему радиусу инерции}
        match: interpolate
        below: hold
        above: hold
    cells: |
      80 | 100  | 120  | 140  | 160 | 180  | 200
      1  | 0.94 | 0.88 | 0.83 | 0.8 | 0.78 | 0.77

  # Row a: matched nodes, or a stiffness ratio of 3 and more. Row b: staggered nodes and a ratio of 1.
  # The first two columns multiply the length to the crossing, and the last the whole length.
  crossing_factors:
    title:
      en: Conditional length of a compressed crossing brace
      ru: Условная длина сжатого раскоса перекрёстной решётки
    cite: snip table 15
    basis: referenced
    note:
      en: The values are legible; the column headings are those of the same table in SP 16.13330.2017 (table 28).
      ru: Значения читаются; заголовки граф взяты из такой же табл. 28 СП 16.13330.2017.
    rows:
      node:
        title: {en: Crossing, ru: Узел пересечения}
        words:
          continuous: {en: both braces run through, ru: оба раскоса не прерываются}
          interrupted_a: {en: "one brace is cut, case a", ru: "раскос прерывается, случай а"}
          interrupted_b: {en: "one brace is cut, case b", ru: "раскос прерывается, случай б"}
    columns: {other_brace: {}}
    cells: |
      node          | tension | idle | compression
      continuous    | 1       | 1.3  | 0.8
      interrupted_a | 1.3     | 1.6  | 1
      interrupted_b | 1.6     | 1.8  | 1

  eccentricity_factors:
    title: {en: Factor for braces centred on the heel, ru: Коэффициент при центрировании раскосов на обушок}
    cite: snip table 16
    columns:
      force_ratio: {match: interpolate, below: hold}
    cells: |
      0.15 | 0.3  | 0.4  | 0.5
      1    | 1.02 | 1.04 | 1.07
