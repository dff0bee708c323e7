kind: concrete_pole
defaults: {when: section == spun_tube, cite: snip 4.17}

rules:
  c_outer_min:
    title: {en: Least outer cover of the main bars, ru: Наименьший наружный защитный слой продольной арматуры}
    unit: mm
    first:
      - when: embedded and not coated
        gap: coated
        because:
          en: A buried post that is not coated takes the cover of a precast foundation by SNiP II-V.1-62, which is not
            at hand.
          ru: Для заглублённой стойки без гидроизоляции (coated) защитный слой принимается как для сборных фундаментов
            по недоступной главе СНиП II-В.1-62.
        cite: snip 4.18
      - {when: crack_design == no_cracks and not embedded, value: 10 mm}
      - {otherwise: true, value: 15 mm}

checks:
  cover_outer:
    title: {en: Outer cover of the main bars, ru: Наружный защитный слой}
    condition: c_outer >= c_outer_min
  cover_inner:
    title: {en: Inner cover of the main bars, ru: Внутренний защитный слой}
    condition: c_inner >= 15 mm
  cover_rings:
    title: {en: Cover of the assembly rings, ru: Защитный слой монтажных колец}
    condition: c_rings >= 5 mm
  cover_spiral:
    title: {en: Cover of the spiral, ru: Защитный слой спирали}
    cases:
      - {when: crack_design == no_cracks, condition: c_spiral >= 10 mm}
      - {when: crack_design == crack_width, condition: c_spiral >= 15 mm}
  coating:
    title: {en: Waterproofing of the buried part, ru: Гидроизоляция подземной части}
    when: embedded
    cite: snip 4.18
    cases:
      - {when: coated, condition: h_coat >= 0.6 m}
      - {otherwise: true, condition: not aggressive}
  end_hoops:
    title: {en: Closed hoops at the ends, ru: Замкнутые хомуты у концов}
    when: part == main
    condition: d_hoop >= 8 mm and s_hoop <= 50 mm and n_hoops >= 2
    cite: snip 4.20
  bar_spacing:
    title: {en: Clear spacing of the bars, ru: Расстояние между стержнями в свету}
    condition: s_bars >= 30 mm
    cite: snip 4.22

manual:
  other_sections:
    title: {en: Other sections, ru: Некольцевые сечения}
    when: section == other
    text:
      en: The covers and the spacing of the bars follow the concrete chapter.
      ru: Защитные слои и расстояния между стержнями приняты по главе СНиП на железобетон.
    cite: snip 4.17, 4.24
  bar_ends:
    title: {en: Ends of the bars, ru: Концы арматуры}
    when: part == main
    text:
      en: From 35 kV, unstressed bars end within 10 mm of the end face. Tendon ends are covered by 5 mm of mortar or a
        cap.
      ru: Для линий от 35 кВ ненапрягаемые стержни не доходят до торца не более чем на 10 мм. Концы напрягаемой арматуры
        закрыты слоем раствора от 5 мм или крышкой.
    cite: snip 4.19
  hoop_count:
    title: {en: Number of hoops, ru: Число хомутов}
    when: part == main
    text:
      en: The number of end hoops, 2 to 6, suits the prestress.
      ru: Число концевых хомутов (от 2 до 6) отвечает предварительному обжатию бетона.
    cite: snip 4.20
  tube_bars:
    title: {en: Bars of a tube, ru: Армирование трубы}
    when: section == spun_tube
    text:
      en: The bars leave room for concreting, and stop in threes at 120°, turned by about 60° each time. The pitch of
        the spiral is preferably 30 mm or more.
      ru: Стержни не мешают укладке бетона и обрываются по три через 120° со смещением около 60° в соседних сечениях.
        Шаг спирали, по возможности, не менее 30 мм.
    cite: snip 4.21, 4.22, 4.23
