defaults:
  basis: referenced
  note:
    en: From a program that follows the 2012 edition with Amendment 1.
    ru: По программе, реализующей редакцию 2012 года с изменением № 1.

tables:
  bar_strengths:
    title: {en: Strengths of bars, ru: Сопротивления арматуры}
    cite: sp63 table 6.13, table 6.14
    rows: {steel: {}}
    values:
      R_s_ser:
        title: {en: In service, ru: Для второй группы предельных состояний}
        unit: MPa
      R_s:
        title: {en: In tension, ru: Растяжению}
        unit: MPa
      R_sc_long:
        title: {en: In compression under long-term load, ru: Сжатию при длительной нагрузке}
        unit: MPa
      R_sc_short:
        title: {en: In compression under short-term load, ru: Сжатию при кратковременной нагрузке}
        unit: MPa
    cells: |
      steel  | R_s_ser | R_s  | R_sc_long | R_sc_short
      A240   | 240     | 210  | 210       | 210
      A400   | 400     | 350  | 350       | 350
      A500   | 500     | 435  | 435       | 400
      A600   | 600     | 520  | 470       | 400
      A800   | 800     | 695  | 500       | 400
      A1000  | 1000    | 870  | 500       | 400
      B500   | 500     | 435  | 415       | 380
      Bp500  | 500     | 415  | 390       | 360
      Bp1200 | 1200    | 1050 | 500       | 400
      Bp1300 | 1300    | 1130 | 500       | 400
      Bp1400 | 1400    | 1215 | 500       | 400
      Bp1500 | 1500    | 1300 | 500       | 400
      Bp1600 | 1600    | 1390 | 500       | 400
      K1400  | 1400    | 1215 | 500       | 400
      K1500  | 1500    | 1300 | 500       | 400
      K1600  | 1600    | 1390 | 500       | 400
      K1700  | 1700    | 1475 | 500       | 400

  stirrup_strength:
    title: {en: Design strength of stirrups, ru: Расчётное сопротивление поперечной арматуры}
    cite: sp63 table 6.15
    basis: referenced
    note:
      en: Checked against the 2018 text of SP 63 and programs that follow it.
      ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.
    rows: {steel: {}}
    values:
      R_sw:
        title: {en: Design strength, ru: Расчётное сопротивление}
        unit: MPa
    cells: |
      steel | R_sw
      A240  | 170
      A400  | 280
      A500  | 300
      B500  | 300

  bar_types:
    title: {en: Type and diagram of bars, ru: Вид арматуры и её диаграмма}
    cite: sp63 6.2.13
    basis: referenced
    note:
      en: The text gives no diagram for Bp500, Bp1600 and some strand; each takes that of its nearest kin.
      ru: Для Вр500, Вр1600 и части канатов диаграмма не указана и принята по ближайшему классу.
    rows: {steel: {}}
    values:
      product:
        title: {en: Type, ru: Вид}
        words:
          plain_bar: {en: plain bar, ru: гладкая стержневая}
          ribbed_bar: {en: ribbed bar, ru: стержневая периодического профиля}
          wire: {en: wire, ru: проволочная}
          strand: {en: strand, ru: канатная}
      three_line:
        title: {en: Has a three-line diagram, ru: Диаграмма трёхлинейная}
    cells: |
      steel                                          | product    | three_line
      A240                                           | plain_bar  | false
      A400 or A500                                   | ribbed_bar | false
      A600 or A800 or A1000                          | ribbed_bar | true
      B500 or Bp500                                  | wire       | false
      Bp1200 or Bp1300 or Bp1400 or Bp1500 or Bp1600 | wire       | true
      K1400 or K1500 or K1600 or K1700               | strand     | true

  crack_limits:
    title: {en: Crack widths that keep the bars safe, ru: "Ширина трещин, допустимая по сохранности арматуры"}
    cite: sp63 8.2.6
    basis: referenced
    note:
      en: From the 2018 text; Bp500 is put with B500, and K1600 and K1700 with other strand.
      ru: По тексту 2018 года; Вр500 отнесён к В500, а К1600 и К1700 к прочим канатам.
    rows: {steel: {}, d_s: {unit: mm}}
    values:
      prolonged:
        title: {en: Prolonged opening, ru: Продолжительное раскрытие}
        unit: mm
      brief:
        title: {en: Brief opening, ru: Непродолжительное раскрытие}
        unit: mm
    cells: |
      steel                                         | d_s   | prolonged | brief
      A240 or A400 or A500 or A600 or B500 or Bp500 | < 12  | 0.3       | 0.4
      A240 or A400 or A500 or A600 or B500 or Bp500 | >= 12 | 0.3       | 0.4
      A800 or A1000 or Bp1200 or Bp1300 or Bp1400   | < 12  | 0.2       | 0.3
      A800 or A1000 or Bp1200 or Bp1300 or Bp1400   | >= 12 | 0.2       | 0.3
      Bp1500 or Bp1600                              | < 12  | 0.1       | 0.2
      Bp1500 or Bp1600                              | >= 12 | 0.1       | 0.2
      K1400 or K1500 or K1600 or K1700              | < 12  | 0.1       | 0.2
      K1400 or K1500 or K1600 or K1700              | >= 12 | 0.2       | 0.3
