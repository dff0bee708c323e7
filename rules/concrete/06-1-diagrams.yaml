# A diagram is the list of its corners. It is straight between them and level beyond them. Compression is positive.
defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

functions:
  bilinear_curve(R, eps_corner):
    title: {en: Bilinear diagram of concrete, ru: Двухлинейная диаграмма бетона}
    unit: {sigma: MPa}
    cite: sp63 6.1.21, 6.1.23, 6.1.26
    value:
      - {eps: 0, sigma: 0 MPa}
      - {eps: eps_corner, sigma: R}
  trilinear_curve(R, E, eps_peak):
    title: {en: Trilinear diagram of concrete, ru: Трёхлинейная диаграмма бетона}
    unit: {sigma: MPa}
    cite: sp63 6.1.20, 6.1.23
    value:
      - {eps: 0, sigma: 0 MPa}
      - {eps: 0.6 * R / E, sigma: 0.6 * R}
      - {eps: eps_peak, sigma: R}
  uncracked_curve(R, R_t, E, eps_peak, eps_t_peak):
    title: {en: Trilinear diagram with tension, ru: Трёхлинейная диаграмма с ветвью растяжения}
    unit: {sigma: MPa}
    cite: sp63 6.1.20, 6.1.22, 6.1.24, 6.1.25
    value:
      - {eps: -eps_t_peak, sigma: -R_t}
      - {eps: -0.6 * R_t / E, sigma: -0.6 * R_t}
      - {eps: 0.6 * R / E, sigma: 0.6 * R}
      - {eps: eps_peak, sigma: R}
  concrete_stress(curve, eps):
    title: {en: Stress of concrete from its diagram, ru: Напряжение в бетоне по диаграмме}
    unit: MPa
    cite: sp63 8.1.20
    value: >-
      curve[0].sigma + sum(interpolate(eps, curve[i - 1].eps, 0, curve[i].eps, curve[i].sigma - curve[i - 1].sigma)
      for i in range(1, count(curve)))
