group: steel_bars
title: {en: Strength and buckling of steel bars, ru: Прочность и устойчивость стальных стержней}
include: [steels]
defaults: {cite: snip 3.13}

inputs:
  R_given:
    title: {en: "Design resistance, if known", ru: Заданное расчётное сопротивление}
    help:
      en: Replaces R, which comes from a recalled table. Give it for thick sections, whose resistance is lower.
      ru: Заменяет R, взятое из таблицы, приведённой по памяти. Задаётся для толстого проката, сопротивление которого
        ниже.
    unit: kgf/cm^2
    optional: true
    cite: snip 3.7
  phi_given:
    title: {en: "Buckling factor, if known", ru: Заданный коэффициент продольного изгиба}
    help:
      en: Replaces phi, which comes from a recalled table. Needed for C44/29 and C52/40, and for a shaft under a moment.
      ru: Заменяет phi, взятый из таблицы, приведённой по памяти. Требуется для сталей С44/29 и С52/40 и для стойки с
        моментом.
    range: "> 0 <= 1"
    optional: true

rules:
  R:
    title: {en: Design resistance of the steel, ru: Расчётное сопротивление стали}
    unit: kgf/cm^2
    cite: snip 3.7
    cases:
      - {when: given(R_given), value: R_given}
      - {otherwise: true, value: steel_resistances(steel)}

functions:
  axial_buckling(slenderness):
    title: {en: Buckling factor under a central force, ru: Коэффициент продольного изгиба при центральном сжатии}
    first:
      - when: steel in [C44_29, C52_40]
        gap: phi_given
        because:
          en: "The pack has no buckling factors for this steel: give phi_given from the steel chapter."
          ru: "Коэффициентов продольного изгиба для этой стали нет: задайте phi_given по главе СНиП на стальные
            конструкции."
      - when: slenderness > 200
        gap: phi_given
        because:
          en: "The buckling factors end at a slenderness of 200: give phi_given."
          ru: "Коэффициенты продольного изгиба известны до гибкости 200: задайте phi_given."
      - {otherwise: true, value: "buckling_factors(slenderness, steel)"}

warnings:
  recalled_resistance:
    title: {en: Unchecked resistance, ru: Несверенное расчётное сопротивление}
    when: not given(R_given)
    subject: R
    text:
      en: R is recalled from the steel chapter, with no copy to check it against, and holds for thin sections. R_given
        replaces it.
      ru: Сопротивление R приведено по памяти из главы СНиП на стальные конструкции, с текстом не сверено и относится к
        тонкому прокату. Его заменяет R_given.
    cite: snip 3.7
  recalled_buckling:
    title: {en: Unchecked buckling factor, ru: Несверенный коэффициент продольного изгиба}
    when: buckles and not given(phi_given) and steel in [C38_23, C46_33]
    subject: phi
    text:
      en: The buckling factors are recalled from the steel chapter, with no copy to check them against. phi_given
        replaces them.
      ru: Коэффициенты продольного изгиба приведены по памяти из главы СНиП на стальные конструкции и с текстом не
        сверены. Их заменяет phi_given.
