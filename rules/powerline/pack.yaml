format: 1
title: {en: Supports and foundations of overhead power lines, ru: Опоры и фундаменты воздушных линий электропередачи}
units: [m, m^2, m^3, cm^4, kgf, kgf*m, kgf/m, kgf/cm^2, tf/m^3, cm/kgf, kV, degC]

documents:
  snip:
    designation: {en: SNiP II-I.9-62, ru: СНиП II-И.9-62}
    title:
      en: Power lines above 1 kV. Design standards
      ru: Линии электропередачи напряжением выше 1 кВ. Нормы проектирования
    year: 1963
    status: superseded
    replaced_by:
      en: SP 16.13330, SP 22.13330, SP 24.13330, SP 63.13330, SP 64.13330 and the PUE
      ru: СП 16.13330, СП 22.13330, СП 24.13330, СП 63.13330, СП 64.13330 и ПУЭ
  amend:
    designation: {en: SNiP II-I.9-62 (1975 amendment), ru: СНиП II-И.9-62 (изменение 1975 г.)}
    title:
      en: New section 3 and appendix 1, by Gosstroy decree 52 of 10 April 1975
      ru: Новая редакция раздела 3 и приложение 1, постановление Госстроя СССР от 10 апреля 1975 г. № 52
    year: 1975
    status: superseded
    replaced_by: {en: SP 16.13330, ru: СП 16.13330}
  loads:
    designation: {en: SNiP II-A.11-62, ru: СНиП II-А.11-62}
    title: {en: Loads and actions. Design standards, ru: Нагрузки и воздействия. Нормы проектирования}
    year: 1962
    status: superseded
    replaced_by: {en: SP 20.13330, ru: СП 20.13330}
  timber:
    designation: {en: SNiP II-V.4-62, ru: СНиП II-В.4-62}
    title: {en: Timber structures. Design standards, ru: Деревянные конструкции. Нормы проектирования}
    year: 1962
    status: superseded
    replaced_by: {en: SP 64.13330, ru: СП 64.13330}

editions:
  original:
    title: {en: The chapter as of 1 October 1963, ru: Редакция на 1 октября 1963 г.}
    documents: [snip, loads, timber]
    notice:
      en: "SNiP II-I.9-62 is no longer in force and serves to assess lines built to it. For steelwork designed from 1
        July 1975 use `edition: amended_1975`."
      ru: "СНиП II-И.9-62 не действует и служит для оценки построенных по нему линий. Для стальных конструкций,
        запроектированных с 1 июля 1975 г., задайте `edition: amended_1975`."
  amended_1975:
    title: {en: The chapter as of 1 July 1975, ru: Редакция на 1 июля 1975 г.}
    documents: [snip, amend, loads]
    notice:
      en: SNiP II-I.9-62 is no longer in force and serves to assess lines built to it. Section 6 lapsed on 1 October
        1975, and sections 4 and 7 on 1 January 1977.
      ru: СНиП II-И.9-62 не действует и служит для оценки построенных по нему линий. Раздел 6 утратил силу 1 октября
        1975 г., разделы 4 и 7 — 1 января 1977 г.
