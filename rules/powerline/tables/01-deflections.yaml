tables:
  top_deflections:
    title:
      en: Allowed deflection of the top of anchor supports under 60 m, as a share of the height
      ru: Допускаемые прогибы верха анкерных опор ниже 60 м в долях высоты
    cite: snip table 1
    rows: {support_type: {}}
    values:
      share: {title: {en: Share of the height, ru: Доля высоты}}
    cells: |
      support_type                                   | share
      terminal or anchor_angle                       | 1/120
      anchor or anchor_unbalanced or crossing_anchor | 1/100

  arm_deflections:
    title:
      en: Allowed vertical deflection of cross-arms, as a share of their length
      ru: Допускаемые вертикальные прогибы траверс в долях длины
    cite: snip table 2
    rows: {support_type: {}}
    values:
      overhang: {title: {en: On the overhang, ru: На консоли}}
      between_posts: {title: {en: Between posts, ru: В пролёте}}
    cells: |
      support_type                                                   | overhang | between_posts
      anchor or anchor_unbalanced or anchor_angle or terminal        | 1/70     | 1/200
      intermediate_angle or crossing_intermediate or crossing_anchor | 1/70     | 1/200
      intermediate                                                   | 1/50     | 1/150
