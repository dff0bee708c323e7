format: 1
title: {en: "Reinforced concrete: materials and general rules", ru: "Железобетон: материалы и общие правила"}
units: [mm, mm^2, mm^3, mm^4, kN, kN*m, kN/m, kN*m^2, MPa, 1/m]
documents:
  sp63:
    designation: {en: SP 63.13330.2012, ru: СП 63.13330.2012}
    title:
      en: Concrete and reinforced concrete structures. General provisions
      ru: Бетонные и железобетонные конструкции. Основные положения
    year: 2012
    status: superseded
    replaced_by: {en: SP 63.13330.2018, ru: СП 63.13330.2018}
  sp63_2018:
    designation: {en: SP 63.13330.2018, ru: СП 63.13330.2018}
    title:
      en: Concrete and reinforced concrete structures. General provisions
      ru: Бетонные и железобетонные конструкции. Основные положения
    year: 2018
    status: in_force
editions:
  sp63_2012:
    title: {en: The 2012 edition, ru: Редакция 2012 года}
    documents: [sp63]
  sp63_2018:
    title: {en: The 2018 edition with Amendments 1 and 2, ru: Редакция 2018 года с изменениями № 1 и 2}
    documents: [sp63_2018]
