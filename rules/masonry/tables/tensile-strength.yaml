tables:
  # The printed rows 1, 2a, 2b, 3, 4a, 4b, 5 and 6. Row 3 also gives the principal tensile strength.
  joint_strength:
    title:
      en: Strength in tension and shear, with failure through the joints
      ru: Сопротивление растяжению и срезу при разрушении по швам
    cite: snip table 10
    basis: referenced
    note: {en: "Checked against SP 15.13330.2020, table 6.11.", ru: "Сверено с СП 15.13330.2020, таблица 6.11."}
    unit: MPa
    rows:
      stress:
        title: {en: Stress and section, ru: Вид напряжения и сечения}
        words:
          tension_unbonded: {en: "axial tension, unbonded section", ru: "осевое растяжение, неперевязанное сечение"}
          tension_bonded: {en: "axial tension, bonded section", ru: "осевое растяжение, перевязанное сечение"}
          tension_rubble:
            en: axial tension, bonded section of rubble
            ru: осевое растяжение, перевязанное сечение бутовой кладки
          flexure_unbonded:
            en: tension in bending, unbonded section
            ru: растяжение при изгибе, неперевязанное сечение
          flexure_bonded: {en: "tension in bending, bonded section", ru: "растяжение при изгибе, перевязанное сечение"}
          flexure_rubble:
            en: tension in bending, bonded section of rubble
            ru: растяжение при изгибе, перевязанное сечение бутовой кладки
          shear_unbonded: {en: "shear, unbonded section", ru: "срез, неперевязанное сечение"}
          shear_rubble: {en: "shear, bonded section of rubble", ru: "срез, перевязанное сечение бутовой кладки"}
    columns:
      mortar_grade: {title: {en: Mortar grade, ru: Марка раствора}, subject: mortar_grade}
    cells: |
      stress           | >= 50 | 25   | 10   | 4    | 2
      tension_unbonded | 0.08  | 0.05 | 0.03 | 0.01 | 0.005
      tension_bonded   | 0.16  | 0.11 | 0.05 | 0.02 | 0.01
      tension_rubble   | 0.12  | 0.08 | 0.04 | 0.02 | 0.01
      flexure_unbonded | 0.12  | 0.08 | 0.04 | 0.02 | 0.01
      flexure_bonded   | 0.25  | 0.16 | 0.08 | 0.04 | 0.02
      flexure_rubble   | 0.18  | 0.12 | 0.06 | 0.03 | 0.015
      shear_unbonded   | 0.16  | 0.11 | 0.05 | 0.02 | 0.01
      shear_rubble     | 0.24  | 0.16 | 0.08 | 0.04 | 0.02

  unit_strength:
    title:
      en: Strength in tension and shear, with failure through the units
      ru: Сопротивление растяжению и срезу при разрушении по камню
    cite: snip table 11
    basis: referenced
    note:
      en: Checked against SP 15.13330.2020, table 6.12. A grade that is not listed takes the next one below.
      ru: Сверено с СП 15.13330.2020, таблица 6.12. Для промежуточной марки принята ближайшая меньшая.
    rows:
      unit_grade: {title: {en: Unit grade, ru: Марка камня}, subject: unit_grade}
    values:
      R_t: {title: {en: Axial tension, ru: Осевое растяжение}, unit: MPa}
      R_tb: {title: {en: Flexural and principal tension, ru: Растяжение при изгибе и главные напряжения}, unit: MPa}
      R_sq: {title: {en: Shear on the net area, ru: Срез по площади нетто}, unit: MPa}
    cells: |
      grade        | R_t  | R_tb | R_sq
      >= 200       | 0.25 | 0.4  | 1.0
      >= 150 < 200 | 0.2  | 0.3  | 0.8
      >= 100 < 150 | 0.18 | 0.25 | 0.65
      >= 75 < 100  | 0.13 | 0.2  | 0.55
      >= 50 < 75   | 0.1  | 0.16 | 0.4
      >= 35 < 50   | 0.08 | 0.12 | 0.3
      >= 25 < 35   | 0.06 | 0.1  | 0.2
      >= 15 < 25   | 0.05 | 0.07 | 0.14
      >= 10 < 15   | 0.03 | 0.05 | 0.09
