kind: bolted_joint
defaults: {cite: snip 3.7 table 6}

rules:
  one_black_bolt:
    title: {en: The joint has one black bolt, ru: Одноболтовое соединение на чёрном болте}
    value: n_bolts == 1 and precision == rough
  end_ratio:
    title: {en: End distance in hole diameters, ru: Обрез в диаметрах отверстия}
    symbol: k_a
    value: a / d_hole
  R_shear_code:
    title: {en: Tabulated resistance in shear, ru: Табличное сопротивление срезу}
    unit: kgf/cm^2
    cases:
      - {when: one_black_bolt, value: bolt_shear(bolt_class)}
      - otherwise: true
        gap: R_shear_given
        because:
          en: "Table 6 is for one black bolt; other joints belong to SNiP II-V.3-62, which is not at hand: give
            R_shear_given."
          ru: "Таблица 6 дана для одного чёрного болта; прочие соединения — в недоступной главе СНиП II-В.3-62: задайте
            R_shear_given."
  R_tension_code:
    title: {en: Tabulated resistance in tension, ru: Табличное сопротивление растяжению}
    unit: kgf/cm^2
    cite: snip 3.7
    cases:
      - otherwise: true
        gap: R_tension_given
        because:
          en: "Bolts in tension belong to SNiP II-V.3-62, which is not at hand: give R_tension_given."
          ru: "Сопротивление болтов растяжению дано в недоступной главе СНиП II-В.3-62: задайте R_tension_given."
  R_shear:
    title: {en: Design resistance of the bolts in shear, ru: Расчётное сопротивление болтов срезу}
    unit: kgf/cm^2
    cases:
      - {when: given(R_shear_given), value: R_shear_given}
      - {otherwise: true, value: R_shear_code}
  R_bearing:
    title: {en: Design resistance in bearing, ru: Расчётное сопротивление смятию}
    unit: kgf/cm^2
    cases:
      - {when: given(R_bearing_given), value: R_bearing_given}
      - {otherwise: true, value: "bearing_resistance(end_ratio, t_plate)"}
  R_chord:
    title: {en: Design resistance of the chord in bearing, ru: Расчётное сопротивление пояса смятию}
    unit: kgf/cm^2
    when: given(N_2)
    cases:
      - {when: given(R_bearing_given), value: R_bearing_given}
      - otherwise: true
        value: bearing_resistance(2, t_chord)
        basis: interpreted
        note:
          en: The chord runs on past the bolt, so it takes the value for an end distance of two diameters.
          ru: Пояс продолжается за болтом, поэтому принято значение для обреза в два диаметра.
  R_tension:
    title: {en: Design resistance of the bolts in tension, ru: Расчётное сопротивление болтов растяжению}
    unit: kgf/cm^2
    when: N_t > 0 or given(R_tension_given)
    cite: snip 3.7
    cases:
      - {when: given(R_tension_given), value: R_tension_given}
      - {otherwise: true, value: R_tension_code}

functions:
  bearing_resistance(ratio, thickness):
    title: {en: Tabulated resistance in bearing, ru: Табличное сопротивление смятию}
    unit: kgf/cm^2
    first:
      - when: not one_black_bolt
        gap: R_bearing_given
        because:
          en: "Table 6 is for one black bolt; other joints belong to SNiP II-V.3-62, which is not at hand: give
            R_bearing_given."
          ru: "Таблица 6 дана для одного чёрного болта; прочие соединения — в недоступной главе СНиП II-В.3-62: задайте
            R_bearing_given."
      - when: steel == C46_33 and thickness >= 20 mm
        gap: R_bearing_given
        because:
          en: "Table 6 covers low-alloy steel under 20 mm thick: give R_bearing_given."
          ru: "Таблица 6 дана для низколегированной стали толщиной менее 20 мм: задайте R_bearing_given."
      - when: ratio < 1.25
        gap: a
        because:
          en: Table 6 has no resistance for an end distance a under 1.25 hole diameters.
          ru: В таблице 6 нет сопротивления для обреза a менее 1,25 диаметра отверстия.
      - {otherwise: true, value: "bolt_bearing(steel, ratio)"}

scope:
  bolt_steels:
    title: {en: Class of the bolts, ru: Класс болтов}
    when: bolt_class not in [c4_6, low_alloy]
    refuse: bolt_class
    because:
      en: In the 1963 text bolt_class is c4_6 (VSt.3) or low_alloy; the edition amended_1975 has the other classes.
      ru: В редакции 1963 г. bolt_class — это c4_6 (ВСт.3) или low_alloy; остальные классы есть в редакции amended_1975.
  joined_steels:
    title: {en: Steel of the joined parts, ru: Сталь соединяемых элементов}
    when: steel == C52_40
    refuse: steel
    because:
      en: Table 6 of 1963 does not cover parts of steel C52/40; the edition amended_1975 does.
      ru: Таблица 6 редакции 1963 г. не охватывает сталь (steel) С52/40; она есть в редакции amended_1975.
