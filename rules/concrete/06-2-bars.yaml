# The properties of one row of bars. Whatever includes it says whether the row is a `tendon`.
group: bar
title: {en: Bars, ru: Арматура}
defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

inputs:
  steel:
    title: {en: Class of the bars, ru: Класс арматуры}
    words: [A240, A400, A500, A600, A800, A1000, B500, Bp500, Bp1200, Bp1300, Bp1400, Bp1500, Bp1600, K1400, K1450,
      K1500, K1550, K1600, K1650, K1700, K1750, K1850, K1900]
    example: A500
    help:
      en: K1600 and K1700 exist only in the 2012 edition; K1450, K1550, K1650 and those above only in that of 2018.
      ru: К1600 и К1700 есть только в редакции 2012 года; К1450, К1550, К1650 и выше только в редакции 2018 года.
  d_s:
    title: {en: Diameter, ru: Диаметр}
    unit: mm
    optional: true
    help:
      en: Needed for crack widths, anchorage and the transfer length.
      ru: Нужен для расчёта ширины трещин, анкеровки и зоны передачи напряжений.

rules:
  R_s:
    title: {en: Design strength in tension, ru: Расчётное сопротивление растяжению}
    unit: MPa
    overridable: true
    value: bar_strengths(steel).R_s
    cite: sp63 table 6.14
  R_sc:
    title: {en: Design strength in compression, ru: Расчётное сопротивление сжатию}
    unit: MPa
    overridable: true
    cite: sp63 table 6.14
    cases:
      - {when: load_duration == short, value: bar_strengths(steel).R_sc_short}
      - {when: load_duration == long, value: bar_strengths(steel).R_sc_long}
  R_s_ser:
    title: {en: Service strength of the bars, ru: Сопротивление арматуры для второй группы предельных состояний}
    unit: MPa
    value: bar_strengths(steel).R_s_ser
    cite: sp63 table 6.13
  bar_type:
    title: {en: Type of the bars, ru: Вид арматуры}
    value: bar_types(steel).product
    cite: sp63 6.2.13
    words:
      plain_bar: {en: plain bar, ru: гладкая стержневая}
      ribbed_bar: {en: ribbed bar, ru: стержневая периодического профиля}
      wire: {en: wire, ru: проволочная}
      strand: {en: strand, ru: канатная}
  three_line:
    title: {en: The diagram has three lines, ru: Диаграмма арматуры трёхлинейная}
    value: bar_types(steel).three_line
    cite: sp63 6.2.13
  E_s:
    title: {en: Modulus of the bars, ru: Модуль упругости арматуры}
    unit: MPa
    cite: sp63 6.2.12
    value: 200000 MPa
    except:
      - {when: bar_type == strand, value: 195000 MPa}
  eps_s_ult:
    title: {en: Limiting tensile strain, ru: Предельная деформация удлинения арматуры}
    cite: sp63 8.1.30
    cases:
      - {when: three_line, value: 0.015}
      - {otherwise: true, value: 0.025}
  B_tendon:
    title: {en: Lowest class of concrete for this tendon, ru: Наименьший класс бетона для этой напрягаемой арматуры}
    when: tendon
    value: 20
    cite: sp63 6.1.6
    basis: recalled
    note: {en: No copy of the 2012 clause was compared., ru: С текстом пункта в редакции 2012 года не сверено.}

scope:
  class_of_other_edition:
    when: steel in [K1450, K1550, K1650, K1750, K1850, K1900]
    refuse: steel
    because:
      en: This edition of SP 63 has no steel of the class {steel}.
      ru: В этой редакции СП 63 нет арматуры класса {steel}.
    cite: sp63 table 6.14
