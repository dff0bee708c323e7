group: design
title: {en: General requirements, ru: Общие требования}

manual:
  special_sites:
    title: {en: Special sites, ru: Особые условия строительства}
    text:
      en: The line is not a traction contact line. Seismic, Far North, permafrost, collapsible, undermined and unstable
        sites also meet their own norms.
      ru: Линия не является контактной сетью. В сейсмических районах, на Крайнем Севере, на вечномёрзлых и просадочных
        грунтах, подрабатываемых и неустойчивых площадках учтены соответствующие нормы.
    cite: snip 1.1
  durability:
    title: {en: Service and durability, ru: Эксплуатация и долговечность}
    text:
      en: The design suits its service, uses standard parts economically, and is protected from corrosion, rot and fire.
      ru: Учтены условия эксплуатации, экономия материалов и унификация; предусмотрена защита от коррозии, гниения и
        возгорания.
    cite: snip 1.3
  transport:
    title: {en: Transport and erection, ru: Перевозка и монтаж}
    text:
      en: Strength, stability and crack limits also hold in transport and erection.
      ru: Прочность, устойчивость и трещиностойкость обеспечены также при перевозке и монтаже.
    cite: snip 1.4
  drawings:
    title: {en: Drawings, ru: Указания на чертежах}
    text:
      en: The drawings state the materials and, for a foundation, the backfill compaction or the leader diameter.
      ru: На чертежах указаны материалы, а для фундамента — степень уплотнения засыпки или диаметр лидера.
    cite: snip 1.5
  prototype:
    title: {en: Tests of prototypes, ru: Испытание опытных образцов}
    text:
      en: A design for mass production is tested on prototypes.
      ru: Конструкция массового применения проверена испытанием опытных образцов.
    cite: snip 1.6
