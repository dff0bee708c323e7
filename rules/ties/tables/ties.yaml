tables:
  tested_stiffness:  # in solid clay brick of grade 200 on mortar 75
    title: {en: Stiffness of the tested ties, ru: Жёсткость испытанных связей}
    cite: monograph 9.2
    rows:
      specimen: {title: {en: Tie, ru: Связь}}
    values:
      xi: {title: {en: Stiffness in tension, ru: Жёсткость при растяжении}, unit: kN/mm}
    irregular: {en: The rows are specimens and follow no trend., ru: Строки соответствуют образцам и не образуют ряда.}
    cells: |
      specimen    | xi
      loop_eye_6  | 2.3
      loop_ends_6 | 3.4
      z_6         | 2.0
      z_3         | 0.73
      welded_mesh | 1.6

  tie_spacings:
    title: {en: Greatest spacing of ties in foreign practice, ru: Наибольший шаг связей по зарубежному опыту}
    cite: monograph 9.1
    rows:
      link: {title: {en: Link, ru: Конструкция связи}}
      wall: {title: {en: Wall, ru: Тип стены}}
    values:
      s_h_max: {title: {en: Horizontal, ru: По горизонтали}, unit: mm}
      s_v_max: {title: {en: Vertical, ru: По вертикали}, unit: mm}
    marks:
      "*":
        basis: interpreted
        note:
          en: The figure is given for cavity walls, and is taken for a veneer too.
          ru: Значение дано для стен из двух слоёв кладки и принято также для облицовки.
    cells: |
      link       | wall   | s_h_max | s_v_max
      fixed      | cavity | 910     | 610
      fixed      | veneer | 810     | 460
      adjustable | cavity | 410     | 410
      adjustable | veneer | 410*    | 410*
