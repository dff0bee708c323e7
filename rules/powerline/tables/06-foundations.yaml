tables:
  base_deformations:
    title: {en: Limits of the deformation of a base, ru: Предельные деформации основания}
    cite: snip 6.10, 6.11
    rows: {support_type: {}}
    values:
      settlement:
        title: {en: Difference of settlements over the base, ru: Разность осадок в долях базы}
        cite: snip 6.10
        basis: reconstructed
        note:
          en: The copy turns the letter b into 5. Clause 6.11 and SP 22.13330.2016 have the same three figures.
          ru: В копии буква b распознана как 5. В п. 6.11 и в СП 22.13330.2016 стоят те же три числа.
      tilt: {title: {en: Tilt, ru: Крен}, cite: snip 6.11}
    cells: |
      support_type                                                                  | settlement | tilt
      intermediate                                                                  | 0.003      | 0.003
      intermediate_angle or anchor or anchor_unbalanced or anchor_angle or terminal | 0.0025     | 0.0025
      crossing_intermediate or crossing_anchor                                      | 0.002      | 0.002

  # The second group's last printed row is "1.5 and more".
  fill_pressures:
    title:
      en: Normative pressure on the backfill, for a base of 2.5 m
      ru: Нормативное давление на грунт засыпки при базе 2,5 м
    cite: snip table 20
    basis: interpreted
    note:
      en: The values are as printed; interpolating between depths is our choice.
      ru: Значения — как в таблице; интерполяция по глубине принята нами.
    unit: kgf/cm^2
    rows:
      fill_row: {}
      depth_ratio: {match: interpolate, above: hold}
    columns:
      fill: {}
      compaction: {}
    marks:
      "*":
        irregular:
          en: Legible, though the pattern of the table suggests 0.4.
          ru: Читается ясно, хотя по закономерности таблицы ожидается 0,4.
    cells: |
      supports | fill        | clays | clays | sands | sands
      supports | depth_ratio | light | dense | light | dense
      straight | 1           | 0.4   | 0.5   | 0.4   | 0.5
      straight | 1.5         | 0.5   | 0.6   | 0.5   | 0.6
      straight | 2           | 0.6   | 0.7   | 0.6   | 0.7
      other    | 1           | 0.3   | 0.4   | 0.3   | 0.45*
      other    | 1.5         | 0.4   | 0.5   | 0.4   | 0.5
      other    | 2           | 0.4   | 0.5   | 0.4   | 0.5

  base_factors:
    title:
      en: Factor on the pressure, by the base of the support
      ru: Коэффициент к давлению в зависимости от базы опоры
    cite: snip table 20 note 2
    columns:
      base: {title: {en: Base, ru: База}, unit: m, match: interpolate, above: hold, subject: base}
    cells: |
      1.5 | 2.5 | 5
      0.8 | 1   | 1.2

  foundation_factors:
    title: {en: Working factors of foundations, ru: Коэффициенты условий работы фундаментов}
    cite: snip table 21
    rows: {support_type: {}}
    values:
      m: {title: {en: Working factor, ru: Коэффициент условий работы}}
    cells: |
      support_type                                                        | m
      intermediate                                                        | 1
      anchor                                                              | 0.85
      anchor_angle or intermediate_angle or terminal or anchor_unbalanced | 0.75
      crossing_intermediate or crossing_anchor                            | 0.6

  fill_strengths:
    title:
      en: Share of the friction angle and cohesion that a backfill keeps
      ru: Доля угла трения и сцепления, сохраняемая в засыпке
    cite: snip table 22
    rows: {soil: {}}
    columns: {compaction: {}}
    cells: |
      soil               | light | dense
      sand or silty_sand | 0.5   | 0.8
      clay or sandy_loam | 0.4   | 0.6
