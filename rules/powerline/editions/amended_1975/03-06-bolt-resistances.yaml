# Table 6 grew from one black bolt to every joint: four bolt classes, several bolts, and tension.
kind: bolted_joint
defaults: {cite: amend 3.6 table 6}

repeal: [one_black_bolt, joined_steels]

rules:
  joint_row:
    title: {en: Row of table 6, ru: Строка табл. 6}
    words:
      fitted_or_single: {en: "one bolt, or bolts of high precision", ru: один болт или болты повышенной точности}
      several_rough: {en: several rough or normal bolts, ru: несколько болтов грубой или нормальной точности}
    cases:
      - {when: n_bolts == 1 or precision == high, value: fitted_or_single}
      - {otherwise: true, value: several_rough}
  R_shear_code:
    value: bolt_shear(joint_row, bolt_class)
  R_tension_code:
    cite: amend 3.6 table 6
    value: bolt_tension(bolt_class)
  R_tension:
    when: true

functions:
  bearing_share(ratio):
    title:
      en: Share of the bearing resistance left at this spacing
      ru: Доля сопротивления смятию при данных расстояниях
    cite: amend table 6 note 3
    basis: interpreted
    note:
      en: The shares are as printed. A distance between two printed ones takes the lower share.
      ru: Доли — как в примечании. Для промежуточных расстояний принимается меньшая из соседних.
    first:
      - {when: ratio >= 2 and (n_bolts == 1 or pitch >= pitch_full), value: 1, cite: amend table 6 note 2, basis: read}
      - {when: steel != C52_40 and ratio >= 1.5 and (n_bolts == 1 or pitch >= 2 * d_hole), value: 0.85}
      - {when: steel != C52_40 and ratio >= 1.25 and n_bolts == 1, value: 0.7}
      - otherwise: true
        gap: a
        because:
          en: Table 6 has no bearing resistance for so small an end distance a or pitch.
          ru: В таблице 6 нет сопротивления смятию для столь малого обреза a или шага болтов.
        basis: read
  # The thickness no longer matters, but the rules that call this are those of 1963, and still pass it.
  bearing_resistance(ratio, thickness):
    value: bearing_share(ratio) * bolt_bearing(joint_row, steel)

tables:
  bolt_tension:
    title: {en: Resistance of bolts in tension, ru: Сопротивление болтов растяжению}
    basis: reconstructed
    note:
      en: The values are legible; the lost heading is restored from the classes of 3.2, in rising order.
      ru: Значения читаются; утраченный заголовок восстановлен по классам п. 3.2 в порядке возрастания.
    unit: kgf/cm^2
    columns: {bolt_class: {}}
    cells: |
      c4_6 | c5_6 | c6_6 | c8_8
      1700 | 2100 | 2400 | 4000

  bolt_shear:
    title: {en: Resistance of bolts in shear, ru: Сопротивление болтов срезу}
    basis: reconstructed
    note:
      en: The values are legible; the lost heading is restored from the classes of 3.2, in rising order.
      ru: Значения читаются; утраченный заголовок восстановлен по классам п. 3.2 в порядке возрастания.
    unit: kgf/cm^2
    rows: {joint_row: {}}
    columns: {bolt_class: {}}
    marks:
      "*":
        basis: recalled
        note:
          en: A damaged cell, completed from SNiP II-V.3-72.
          ru: Повреждённая ячейка, дополнена по памяти из СНиП II-В.3-72.
    cells: |
      joint_row        | c4_6  | c5_6 | c6_6 | c8_8
      fitted_or_single | 1500  | 1700 | 1900 | 3000
      several_rough    | 1300* | 1500 | 1700 | 2500

  bolt_bearing:
    title: {en: Full resistance of the joined parts in bearing, ru: Полное сопротивление смятию соединяемых элементов}
    basis: reconstructed
    note:
      en: The values are legible; the lost heading is restored from the classes of 3.1, in rising order.
      ru: Значения читаются; утраченный заголовок восстановлен по классам п. 3.1 в порядке возрастания.
    unit: kgf/cm^2
    rows: {joint_row: {}}
    columns: {steel: {}}
    marks:
      "*":
        basis: recalled
        note:
          en: A damaged cell, completed from SNiP II-V.3-72.
          ru: Повреждённая ячейка, дополнена по памяти из СНиП II-В.3-72.
    cells: |
      joint_row        | C38_23 | C44_29 | C46_33 | C52_40
      fitted_or_single | 3800   | 4700   | 5200   | 6100
      several_rough    | 3400*  | 4200   | 4600   | 5200

scope:
  bolt_steels:
    when: bolt_class == low_alloy
    because:
      en: "From 1975 bolt_class is a strength class: c4_6, c5_6, c6_6 or c8_8."
      ru: "С 1975 г. bolt_class — это класс прочности: c4_6, c5_6, c6_6 или c8_8."
    cite: amend 3.2

warnings:
  recalled_shear:
    title: {en: Unchecked resistance in shear, ru: Несверенное сопротивление срезу}
    when: joint_row == several_rough and bolt_class == c4_6 and not given(R_shear_given)
    subject: R_shear
    text:
      en: This cell of table 6 is damaged, and 1300 kgf/cm² is recalled from SNiP II-V.3-72. R_shear_given replaces it.
      ru: Ячейка табл. 6 повреждена; значение 1300 кгс/см² приведено по памяти из СНиП II-В.3-72. Его заменяет
        R_shear_given.
  recalled_bearing:
    title: {en: Unchecked resistance in bearing, ru: Несверенное сопротивление смятию}
    when: joint_row == several_rough and steel == C38_23 and not given(R_bearing_given)
    subject: R_bearing
    text:
      en: This cell of table 6 is damaged, and 3400 kgf/cm² is recalled from SNiP II-V.3-72. R_bearing_given replaces
        it.
      ru: Ячейка табл. 6 повреждена; значение 3400 кгс/см² приведено по памяти из СНиП II-В.3-72. Его заменяет
        R_bearing_given.

manual:
  bolt_standards:
    title: {en: Standards of the bolts, ru: Стандарты на болты}
    text:
      en: The bolts meet the product standard for their precision and class.
      ru: Болты отвечают стандартам для своей точности и класса прочности.
    cite: amend 3.2
  class_6_6:
    title: {en: Bolts of class 6.6, ru: Болты класса 6.6}
    when: bolt_class == c6_6
    text:
      en: Class 6.6 is of steel 35 with the extra tests, and the design temperature is -40 °C or above.
      ru: Болты класса 6.6 — из стали 35 с дополнительными испытаниями; расчётная температура не ниже −40 °C.
    cite: amend 3.2
  thick_parts:
    title: {en: Thick parts, ru: Толстый прокат}
    when: not given(R_bearing_given)
    text:
      en: The parts are no thicker than appendix 1 lists; thicker ones take R_bearing_given from the steel chapter.
      ru: Толщина элементов не больше указанной в приложении 1; иначе R_bearing_given задаётся по главе СНиП на стальные
        конструкции.
    cite: amend table 6 note 4
