format: 1
title: {en: Precast-monolithic concrete, ru: Сборно-монолитный железобетон}
imports: [concrete]
units: [mm, mm^2, mm^3, mm^4, kN, kN*m, kN/m, kN*m^2, MPa, 1/m]
documents:
  sp337:
    designation: {en: SP 337.1325800.2017, ru: СП 337.1325800.2017}
    title:
      en: Precast-monolithic reinforced concrete structures. Design rules
      ru: Конструкции железобетонные сборно-монолитные. Правила проектирования
    year: 2017
    status: in_force
editions:
  sp63_2012:
    title: {en: "With SP 63.13330.2012, which SP 337 cites", ru: "С СП 63.13330.2012, на который ссылается СП 337"}
    documents: [sp337, sp63]
    notice:
      en: "SP 337 cites SP 63.13330.2012, which has been replaced. For the later bar strengths use `edition:
        sp63_2018`."
      ru: "СП 337 ссылается на заменённый СП 63.13330.2012. Для новых сопротивлений арматуры укажите `edition:
        sp63_2018`."
  sp63_2018:
    title: {en: With SP 63.13330.2018, ru: С СП 63.13330.2018}
    documents: [sp337, sp63_2018]
