group: bar

rules:
  B_tendon:
    cite: sp63_2018 6.1.6
    basis: referenced
    note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}
    first:
      - {when: steel == A600, value: 20}
      - {when: steel == A800, value: 25}
      - {when: steel == A1000, value: 30}
      - when: steel in [A240, A400, A500, B500]
        value: 20
        basis: interpreted
        note:
          en: The clause lists no class below A600; these take its value.
          ru: Классы ниже А600 в пункте не указаны; для них принято то же значение.
      - {otherwise: true, value: 35}
