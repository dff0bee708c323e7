format: 1
title: {en: Facing leaves on flexible ties, ru: Лицевой слой на гибких связях}
imports: [masonry]
units: [m, mm^2, kN, MPa]
documents:
  monograph:
    designation: {en: Monograph on lightweight walls, ru: Монография об облегчённых стенах}
    title:
      en: Chapter 9, on multi-leaf walls with flexible ties, of a monograph on lightweight masonry walls
      ru: Глава 9 монографии о стенах из облегчённой кладки, о многослойных стенах с гибкими связями
    status: advisory
editions:
  chapter_9:
    title: {en: Chapter 9 with the tables of SNiP II-22-81, ru: Глава 9 с таблицами СНиП II-22-81}
    documents: [monograph, snip, manual]
    notice:
      en: >-
        The method comes from a monograph, not a code. It is not checked against SP 327.1325800.2017, which covers these
        walls.
      ru: Метод взят из монографии, а не из норм. Он не сверен с СП 327.1325800.2017, который действует для таких стен.
