kind: angle_member
defaults: {cite: snip 3.23}

rules:
  alpha:
    title: {en: Factor for eccentricity at the nodes, ru: "Коэффициент, учитывающий эксцентриситет в узлах"}
    when: loaded
    first:
      - {when: centring == centroid, value: 1}
      - when: centring == bolt_line
        refuse: centring
        because:
          en: The 1963 text does not provide for centring on the bolt line; the edition amended_1975 does.
          ru: Центрирование (centring) на болтовую риску в редакции 1963 г. не предусмотрено; оно есть в редакции
            amended_1975.
      - {when: mode == emergency and torsion, value: 1}
      - {otherwise: true, value: eccentricity_factors(force_ratio), cite: snip 3.23 table 16}
  N_d:
    title:
      en: Design force, with the eccentricity at the nodes
      ru: Расчётное усилие с учётом эксцентриситета в узлах
    unit: kgf
    when: loaded
    value: alpha * N

scope:
  bolt_line_centring:
    title: {en: Centring on the bolt line, ru: Центрирование на болтовую риску}
    when: centring == bolt_line
    refuse: centring
    because:
      en: The 1963 text does not provide for centring on the bolt line; the edition amended_1975 does.
      ru: Центрирование (centring) на болтовую риску в редакции 1963 г. не предусмотрено; оно есть в редакции
        amended_1975.
