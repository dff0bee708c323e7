kind: angle_member
defaults: {cite: snip 3.27 table 17}

rules:
  main_bar:
    title:
      en: The bar is a chord, or passes on a support reaction
      ru: Пояс или элемент, передающий опорную реакцию
    value: role == chord or duty == reaction
  slenderness_limited:
    title: {en: The slenderness is limited, ru: Гибкость ограничена}
    value: compressed or duty != prestressed
    cite: snip 3.28 table 18
  lambda_chord:
    title: {en: Limit for a compressed chord, ru: Предельная гибкость сжатого пояса}
    value: 120
  lambda_max:
    title: {en: Highest limit of any compressed bar, ru: Наибольшая из предельных гибкостей сжатых элементов}
    value: 200
  lambda_limit:
    title: {en: Slenderness limit, ru: Предельная гибкость}
    when: slenderness_limited
    first:
      - {when: given(lambda_limit_given), value: lambda_limit_given}
      - {when: not loaded, value: 200}
      - {when: not compressed and main_bar, value: 250, cite: snip 3.28 table 18}
      - {when: not compressed, value: 350, cite: snip 3.28 table 18}
      - {when: role == chord, value: lambda_chord}
      - {when: duty == reaction, value: 120}
      - {when: tower == welded, value: "interpolate(utilisation, 0.5, 180, 1, 150)", cite: snip 3.27 table 17 note 2}
      - {otherwise: true, value: "interpolate(utilisation, 0.5, 200, 1, 180)", cite: snip 3.27 table 17 note 2}

checks:
  slenderness:
    title: {en: Slenderness, ru: Гибкость}
    when: slenderness_limited
    cite: snip 3.27, 3.28
    cases:
      # Past 200 there is no buckling factor, and so no utilisation to read the limit by; the bar fails whatever it is.
      - when: compressed and lambda > lambda_max and not given(lambda_limit_given) and not main_bar
        require: lambda <= lambda_max
        cite: snip 3.27 table 17
      - when: compressed and lambda > lambda_max and given(lambda_limit_given)
        require: [lambda <= lambda_limit, lambda <= lambda_max]
        basis: interpreted
        note:
          en: A given limit does not lift the highest one of the table.
          ru: Заданный предел не отменяет наибольшего табличного.
      - {otherwise: true, require: lambda <= lambda_limit}
