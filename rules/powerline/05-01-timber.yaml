group: timber
title: {en: Timber and its resistances, ru: Древесина и её расчётные сопротивления}
include: [line]
defaults: {cite: snip 5.12}

inputs:
  load_case:
    title: {en: Load case, ru: Расчётный случай}
    default: normal
    cite: snip 5.13, table 19
    words:
      normal: {en: "normal mode, no ice", ru: нормальный без гололёда}
      normal_iced: {en: normal mode with ice, ru: нормальный с гололёдом}
      emergency: {en: emergency mode, ru: аварийный}
      permanent: {en: permanent loads alone, ru: только постоянные нагрузки}
  species:
    title: {en: Species, ru: Порода}
    default: pine
    cite: snip 5.3
    words:
      pine: {en: pine, ru: сосна}
      larch: {en: larch, ru: лиственница}
      spruce: {en: spruce, ru: ель}
      fir: {en: fir, ru: пихта}
  treated:
    title: {en: The timber is factory-treated, ru: Заводская пропитка}
    help:
      en: True by default, except for larch. The default is unsafe for untreated timber.
      ru: По умолчанию есть у всех пород, кроме лиственницы. Для непропитанной древесины это не идёт в запас.
    type: flag
    default: species != larch
    favourable: true
    cite: snip 5.5
  m_moist:
    title: {en: Factor for moisture, ru: Коэффициент условий влажности}
    help: {en: Needed for untreated timber., ru: Требуется для непропитанной древесины.}
    range: "> 0 <= 1"
    optional: true
    cite: snip 5.12; timber table 6
  m_species:
    title: {en: Factor for the species, ru: Коэффициент породы}
    help:
      en: That of SNiP II-V.4-62 for bending and compression; needed for any species but pine.
      ru: По СНиП II-В.4-62 для изгиба и сжатия; требуется для всех пород, кроме сосны.
    optional: true
    cite: snip 5.21

rules:
  regime:
    title: {en: Column of table 19, ru: Графа табл. 19}
    cite: snip table 19
    words:
      no_ice: {en: "normal mode, no ice", ru: нормальный режим без гололёда}
      with_ice: {en: normal mode with ice, ru: нормальный режим с гололёдом}
      broken_wire: {en: emergency mode, ru: аварийный режим}
    cases:
      - {when: load_case == normal, value: no_ice}
      - {when: load_case == normal_iced, value: with_ice}
      - {when: load_case == emergency, value: broken_wire}
      - {when: load_case == permanent, value: no_ice, cite: snip 5.13}
  m_long:
    title: {en: Factor for permanent load, ru: Коэффициент для постоянной нагрузки}
    cite: snip 5.13
    cases:
      - {when: load_case == permanent, value: 0.8}
      - {otherwise: true, value: 1}
  m_wet:
    title: {en: Factor for untreated timber, ru: Коэффициент для непропитанной древесины}
    cases:
      - {when: treated, value: 1}
      - {otherwise: true, value: m_moist}
  m_wood:
    title: {en: Factor for the species, ru: Коэффициент перехода от сосны к данной породе}
    cite: snip 5.12, 5.21
    cases:
      - {when: species == pine, value: 1}
      - {otherwise: true, value: m_species}
  m_timber:
    title: {en: Factor on the resistances of treated pine, ru: Множитель к сопротивлениям пропитанной сосны}
    value: m_long * m_wet * m_wood
    cite: snip 5.12, 5.13

scope:
  high_voltage:
    title: {en: Greatest voltage, ru: Наибольшее напряжение линии}
    when: voltage > 220 kV
    refuse: voltage
    because:
      en: Timber supports are covered up to 220 kV, and voltage is {voltage}.
      ru: Деревянные опоры нормированы до 220 кВ, а задано напряжение (voltage) {voltage}.
    cite: snip 5.1

manual:
  treatment:
    title: {en: Treatment, ru: Пропитка}
    text:
      en: The timber is well treated; larch is untreated and felled in winter.
      ru: Древесина качественно пропитана; лиственница — непропитанная, зимней рубки.
    cite: snip 5.5
  quality:
    title: {en: Quality of the timber, ru: Качество древесины}
    text:
      en: Defects are within the limits for permanent structures, and the moisture content is at most 25 %.
      ru: Пороки не превышают норм для постоянных несущих конструкций; влажность не более 25 %.
    cite: snip 5.6, 5.7
  permanent_case:
    title: {en: Permanent loads alone, ru: Расчёт на постоянные нагрузки}
    when: load_case != permanent
    text:
      en: Where permanent loads give over 0.8 of the full force, the permanent load case is checked as well.
      ru: Если постоянные нагрузки дают более 0,8 полного усилия, проверен также случай permanent.
    cite: snip 5.13
