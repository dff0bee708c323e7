format: 1
title: {en: Plain and reinforced masonry, ru: Каменные и армокаменные конструкции}
imports: []
units: [m, m^2, m^3, m^4, kN, kN*m, MPa]
documents:
  manual:
    designation: {en: Manual to SNiP II-22-81, ru: Пособие к СНиП II-22-81}
    title:
      en: Manual for the design of plain and reinforced masonry (TsNIISK)
      ru: Пособие по проектированию каменных и армокаменных конструкций (ЦНИИСК)
    year: 1987
    status: superseded
    replaced_by: {en: SP 15.13330.2020, ru: СП 15.13330.2020}
  snip:
    designation: {en: SNiP II-22-81, ru: СНиП II-22-81}
    title: {en: Masonry and reinforced masonry structures, ru: Каменные и армокаменные конструкции}
    year: 1981
    status: superseded
    replaced_by: {en: SP 15.13330.2020, ru: СП 15.13330.2020}
  sp15:
    designation: {en: SP 15.13330.2020, ru: СП 15.13330.2020}
    title:
      en: Masonry and reinforced masonry structures, with Amendment 1
      ru: Каменные и армокаменные конструкции, с Изменением № 1
    year: 2020
    status: in_force
editions:
  manual_1987:
    title: {en: SNiP II-22-81 with its 1987 manual, ru: СНиП II-22-81 с Пособием 1987 года}
    documents: [manual, snip]
    notice:
      en: "A later code, SP 15.13330.2020, is in force. Choose it with `edition: sp15_2020` or `--edition sp15_2020`."
      ru: >-
        Действуют более поздние нормы, СП 15.13330.2020. Чтобы выбрать их, задайте `edition: sp15_2020` или `--edition
        sp15_2020`.
  sp15_2020:
    title: {en: SP 15.13330.2020 with Amendment 1, ru: СП 15.13330.2020 с Изменением № 1}
    documents: [sp15]
