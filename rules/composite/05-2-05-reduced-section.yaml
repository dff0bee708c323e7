group: reduced_section
title: {en: Reduced section, ru: Приведённое сечение}
defaults: {cite: sp337 5.2.5}

rules:
  alpha_2:
    title: {en: Ratio of the moduli of the concretes, ru: Коэффициент приведения монолитного бетона}
    value: E_b2 / E_b1
    cite: sp337 5.2.5
  A_red:
    title: {en: Reduced area, ru: Площадь приведённого сечения}
    unit: mm^2
    value: A_b1 + alpha_2 * A_2 + sum(row.A for row in reduced_rows)
    cite: sp337 5.2.5, (5.81)
  y_t:
    title: {en: Height of the reduced centroid, ru: Высота центра тяжести приведённого сечения}
    unit: mm
    value: (A_b1 * y_b1 + alpha_2 * A_2 * y_2 + sum(row.A * row.y for row in reduced_rows)) / A_red
  I_red:
    title: {en: Reduced second moment, ru: Момент инерции приведённого сечения}
    unit: mm^4
    value: >-
      I_b1 + A_b1 * (y_b1 - y_t)^2 + alpha_2 * (I_2 + A_2 * (y_2 - y_t)^2)
      + sum(row.A * (row.y - y_t)^2 for row in reduced_rows)
    cite: sp337 5.2.5, (5.80)
