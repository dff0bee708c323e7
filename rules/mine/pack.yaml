format: 1
title: {en: Linings of mine shafts and main roadways, ru: Крепь шахтных стволов и капитальных выработок}
units: [m, m^2, m^4, tf, tf*m, tf/m, tf/m^2, tf/m^3, tf*m^2, 1/tf/m, m/day]
documents:
  vnimi:
    designation: {en: VNIMI guidance, ru: Указания ВНИМИ}
    title:
      en: Guidance on the loads on, and the design of, linings of mine shafts and main roadways
      ru: Методические указания по определению нагрузок на крепь стволов и капитальных выработок и её расчёту
    status: advisory
  vnimi_manual:
    designation: {en: VNIMI manual of 1972, ru: Руководство ВНИМИ 1972 года}
    title:
      en: Manual for the design of linings of main mine workings
      ru: Методическое руководство по расчёту крепи капитальных горных выработок
    year: 1972
    status: advisory
editions:
  vnimi:
    title: {en: The VNIMI guidance, ru: Методические указания ВНИМИ}
    documents: [vnimi, vnimi_manual]
