tables:
  top_deflections:
    title:
      en: Height over the allowed deflection of the top, for anchor supports under 60 m
      ru: Отношение высоты к допускаемому прогибу верха анкерных опор ниже 60 м
    cite: snip table 1
    rows: {support_type: {}}
    values:
      divisor: {title: {en: Divisor of the height, ru: Делитель высоты}}
    cells: |
      support_type                                   | divisor
      terminal or anchor_angle                       | 120
      anchor or anchor_unbalanced or crossing_anchor | 100

  arm_deflections:
    title:
      en: Length of a cross-arm over its allowed vertical deflection
      ru: Отношение длины траверсы к её допускаемому вертикальному прогибу
    cite: snip table 2
    rows: {support_type: {}}
    values:
      overhang: {title: {en: On the overhang, ru: На консоли}}
      between_posts: {title: {en: Between posts, ru: В пролёте}}
    cells: |
      support_type                                                   | overhang | between_posts
      anchor or anchor_unbalanced or anchor_angle or terminal        | 70       | 200
      intermediate_angle or crossing_intermediate or crossing_anchor | 70       | 200
      intermediate                                                   | 50       | 150
