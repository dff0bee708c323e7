kind: support
defaults: {cite: snip 1.10 table 2}

rules:
  f_top_limit:
    title: {en: Allowed deflection of the top, ru: Допускаемый прогиб верха опоры}
    unit: mm
    when: material != timber and (H >= 60 m or (anchor_class and voltage >= 35 kV))
    cite: snip 1.10 table 1
    cases:
      - when: H >= 60 m
        value: H / 140
        basis: interpreted
        note:
          en: The row for crossings is used for any support this tall; 60 m is in two rows and takes the stricter.
          ru: Строка для переходных опор принята для любой опоры такой высоты; для 60 м взята более строгая из двух
            строк.
      - {otherwise: true, value: H / top_deflections(support_type)}
  arms_limited:
    title: {en: The deflection of the cross-arms is limited, ru: Прогибы траверс нормируются}
    value: material != timber and mode == normal
  f_cantilever_limit:
    title: {en: Allowed deflection of the overhang, ru: Допускаемый прогиб консоли траверсы}
    unit: mm
    when: arms_limited and l_cantilever > 0
    value: l_cantilever / arm_deflections(support_type).overhang
  f_arm_limit:
    title: {en: Allowed deflection of the cross-arm between posts, ru: Допускаемый прогиб траверсы в пролёте}
    unit: mm
    when: arms_limited and l_arm > 0
    value: l_arm / arm_deflections(support_type).between_posts

checks:
  top_deflection:
    title: {en: Deflection of the top, ru: Прогиб верха опоры}
    when: applies(f_top_limit)
    require: f_top <= f_top_limit
    cite: snip 1.10 table 1
  cantilever_deflection:
    title: {en: Deflection of the overhang, ru: Прогиб консоли траверсы}
    when: arms_limited and l_cantilever > 0
    require: f_cantilever <= f_cantilever_limit
  arm_deflection:
    title: {en: Deflection of the cross-arm between posts, ru: Прогиб траверсы в пролёте}
    when: arms_limited and l_arm > 0
    require: f_arm <= f_arm_limit
