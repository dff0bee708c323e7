# Table 23 in three parts, as its rows are read in three ways: by name, by interpolation, and by band.
tables:
  sand_friction:
    title:
      en: Side resistance of pressed piles in sands and sandy loams
      ru: Сопротивление по боковой поверхности вдавливаемых свай в песках и супесях
    cite: snip table 23
    basis: reconstructed
    note:
      en: The leader sizes in the heading are lost; the narrower hole is given the greater values. Interpolation is our
        choice.
      ru: Диаметры лидера в заголовке утрачены; большие значения отнесены к узкому лидеру. Интерполяция принята нами.
    unit: tf/m^2
    rows: {soil: {}, leader: {}}
    columns:
      H_i: {title: {en: Mean depth, ru: Средняя глубина}, unit: m, match: interpolate, below: hold, above: hold}
    marks:
      "*":
        basis: reconstructed
        note:
          en: A damaged cell, restored from its neighbours.
          ru: Повреждённая ячейка, восстановлена по соседним.
      "**":
        irregular:
          en: Kept as read; it jumps from the run of its row.
          ru: Оставлено как прочитано; нарушает ход строки.
    cells: |
      soil        | leader | 1   | 2    | 3   | 4   | 5   | 6
      coarse_sand | narrow | 3.2 | 3.8  | 4.3 | 5.0 | 5.4 | 5.5
      coarse_sand | wide   | 2.6 | 3.1  | 3.6 | 4.1 | 4.5 | 4.6
      fine_sand   | narrow | 2.1 | 2.7  | 3.1 | 3.4 | 3.6 | 4.5**
      fine_sand   | wide   | 1.7 | 2.2  | 2.6 | 2.8 | 3.0 | 3.8**
      dry_silt    | narrow | 1.3 | 1.8* | 2.2 | 2.4 | 2.6 | 4.0**
      dry_silt    | wide   | 1.2 | 1.5  | 1.9 | 2.0 | 2.2 | 3.6**

  clay_friction:
    title:
      en: Side resistance of pressed piles in clays, B up to 0.6
      ru: Сопротивление по боковой поверхности вдавливаемых свай в глинистых грунтах при B до 0,6
    cite: snip table 23
    basis: reconstructed
    note:
      en: The leader sizes in the heading are lost; the narrower hole is given the greater values. Interpolation is our
        choice.
      ru: Диаметры лидера в заголовке утрачены; большие значения отнесены к узкому лидеру. Интерполяция принята нами.
    unit: tf/m^2
    rows:
      B: {match: interpolate, below: hold}
      leader: {}
    columns:
      H_i: {title: {en: Mean depth, ru: Средняя глубина}, unit: m, match: interpolate, below: hold, above: hold}
    marks:
      "*":
        basis: reconstructed
        note:
          en: The copy has an impossible 3.8; restored from its neighbours.
          ru: В копии невозможное значение 3,8; восстановлено по соседним ячейкам.
    cells: |
      B   | leader | 1   | 2   | 3   | 4    | 5   | 6
      0.2 | narrow | 4.0 | 4.6 | 5.6 | 6.1  | 6.4 | 6.6
      0.2 | wide   | 3.5 | 3.9 | 4.7 | 5.2  | 5.4 | 5.5
      0.3 | narrow | 3.1 | 4.1 | 4.8 | 5.2  | 5.5 | 5.7
      0.3 | wide   | 2.6 | 3.4 | 4.1 | 4.4  | 4.6 | 4.7
      0.4 | narrow | 2.1 | 2.9 | 3.6 | 3.9  | 4.2 | 4.4
      0.4 | wide   | 1.9 | 2.4 | 3.0 | 3.3* | 3.5 | 3.6
      0.5 | narrow | 1.8 | 2.6 | 3.0 | 3.3  | 3.6 | 3.8
      0.5 | wide   | 1.6 | 2.1 | 2.5 | 2.9  | 3.2 | 3.3
      0.6 | narrow | 1.3 | 1.8 | 2.1 | 2.4  | 3.0 | 3.2
      0.6 | wide   | 1.1 | 1.6 | 1.8 | 2.0  | 2.3 | 2.6

  soft_clay_friction:
    title:
      en: Side resistance of pressed piles in clays, B over 0.6
      ru: Сопротивление по боковой поверхности вдавливаемых свай в глинистых грунтах при B более 0,6
    cite: snip table 23
    basis: reconstructed
    note:
      en: The leader sizes in the heading are lost; the narrower hole is given the greater values. The last band starts
        at 0.75, where the copy has 0.7.
      ru: Диаметры лидера в заголовке утрачены; большие значения отнесены к узкому лидеру. Последний интервал начат с
        0,75 (в копии 0,7).
    unit: tf/m^2
    rows: {B: {}, leader: {}}
    columns:
      H_i: {title: {en: Mean depth, ru: Средняя глубина}, unit: m, match: interpolate, below: hold, above: hold}
    marks:
      "*":
        basis: reconstructed
        note:
          en: A damaged cell, restored from its neighbours.
          ru: Повреждённая ячейка, восстановлена по соседним.
      "**":
        irregular: {en: Kept as read; it breaks the run of its row., ru: Оставлено как прочитано; нарушает ход строки.}
    cells: |
      B             | leader | 1      | 2      | 3    | 4    | 5    | 6
      > 0.6 <= 0.75 | narrow | 0.66** | 1.0    | 1.3  | 1.3  | 1.3  | 1.3
      > 0.6 <= 0.75 | wide   | 0.6    | 0.65*  | 1.0  | 1.0  | 1.0  | 1.0
      > 0.75 <= 1   | narrow | 0.5    | 0.5    | 1.0  | 1.0  | 1.0  | 1.0
      > 0.75 <= 1   | wide   | 0.45   | 0.38** | 0.75 | 0.75 | 0.75 | 0.75
