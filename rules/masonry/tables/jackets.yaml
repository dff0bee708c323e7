tables:
  confinement:
    title: {en: Coefficients of confinement by a jacket, ru: Коэффициенты эффекта обоймы}
    cite: manual (71), (72), (73)
    rows:
      reinforcement: {title: {en: Jacket, ru: Обойма}}
    values:
      p: {title: {en: In the numerator, ru: В числителе}}
      q: {title: {en: In the denominator, ru: В знаменателе}}
    cells: |
      reinforcement   | p   | q
      steel_jacket    | 2.5 | 2.5
      concrete_jacket | 3   | 1
      mortar_jacket   | 2.8 | 2

  # The rows after the first are longitudinal steel, by how the jacket is loaded.
  jacket_steel:
    title: {en: Design strength of jacket steel, ru: Расчётные сопротивления арматуры обойм}
    cite: manual table 10
    unit: MPa
    rows:
      use:
        title: {en: Steel and its loading, ru: Арматура и передача нагрузки}
        words:
          transverse: {en: transverse steel, ru: поперечная арматура}
    columns:
      steel: {title: {en: Class of steel, ru: Класс арматуры}, subject: steel}
    cells: |
      use        | A_I | A_II
      transverse | 150 | 190
      none       | 43  | 55
      one_end    | 130 | 160
      both_ends  | 190 | 240
