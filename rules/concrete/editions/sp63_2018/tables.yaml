defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

tables:
  bar_strengths:
    title: {en: Strengths of bars, ru: Сопротивления арматуры}
    cite: sp63_2018 table 6.13, table 6.14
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
      A400   | 390     | 340  | 340       | 340
      A500   | 500     | 435  | 435       | 400
      A600   | 600     | 520  | 470       | 400
      A800   | 800     | 695  | 500       | 400
      A1000  | 1000    | 870  | 500       | 400
      B500   | 500     | 415  | 415       | 380
      Bp500  | 500     | 415  | 390       | 360
      Bp1200 | 1200    | 1000 | 500       | 400
      Bp1300 | 1300    | 1100 | 500       | 400
      Bp1400 | 1400    | 1170 | 500       | 400
      Bp1500 | 1500    | 1250 | 500       | 400
      Bp1600 | 1600    | 1340 | 500       | 400
      K1400  | 1400    | 1170 | 500       | 400
      K1450  | 1450    | 1200 | 500       | 400
      K1500  | 1500    | 1250 | 500       | 400
      K1550  | 1550    | 1350 | 500       | 400
      K1650  | 1650    | 1435 | 500       | 400
      K1750  | 1740    | 1515 | 500       | 400
      K1850  | 1840    | 1600 | 500       | 400
      K1900  | 1920    | 1670 | 500       | 400

  bar_types:
    cite: sp63_2018 6.2.13
    basis: referenced
    note:
      en: The text gives no diagram for Bp500, Bp1600 and some strand; each takes that of its nearest kin.
      ru: Для Вр500, Вр1600 и части канатов диаграмма не указана и принята по ближайшему классу.
    cells: |
      steel                                              | product | three_line
      K1450 or K1550 or K1650 or K1750 or K1850 or K1900 | strand  | true

  crack_limits:
    cite: sp63_2018 8.2.6
    basis: referenced
    note:
      en: The text gives K1750 to K1900 a limit for thin strand alone; it serves here for every diameter.
      ru: К1750–К1900 указаны только для диаметров менее 12 мм; тот же предел принят при любом диаметре.
    cells: |
      steel                   | d_s   | prolonged | brief
      K1450 or K1550 or K1650 | < 12  | 0.1       | 0.2
      K1450 or K1550 or K1650 | >= 12 | 0.2       | 0.3
      K1750 or K1850 or K1900 | < 12  | 0.1       | 0.2
      K1750 or K1850 or K1900 | >= 12 | 0.1       | 0.2
