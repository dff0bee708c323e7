group: steels
title: {en: Steel, ru: Сталь}
defaults: {cite: "snip 3.1, 3.2"}

inputs:
  steel:
    title: {en: Strength class of the steel, ru: Класс стали}
    help:
      en: The 1963 text names grades. St.3 is C38_23; 14G2, 15GS, 10G2S, 10G2SD and 15KhSND are C46_33; 10KhSND is
        C52_40.
      ru: "В редакции 1963 г. названы марки: Ст.3 — это C38_23; 14Г2, 15ГС, 10Г2С, 10Г2СД и 15ХСНД — C46_33; 10ХСНД —
        C52_40."
    default: C38_23
    words:
      C38_23: {en: C38/23, ru: С38/23}
      C44_29: {en: C44/29, ru: С44/29}
      C46_33: {en: C46/33, ru: С46/33}
      C52_40: {en: C52/40, ru: С52/40}

scope:
  later_steel:
    title: {en: Class of the steel, ru: Класс стали}
    when: steel == C44_29
    refuse: steel
    because:
      en: The 1963 text has no steel of class C44/29; the edition amended_1975 has.
      ru: В редакции 1963 г. нет стали (steel) класса С44/29; она есть в редакции amended_1975.
