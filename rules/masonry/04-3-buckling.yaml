# The factors of one plane of bending. The kind supplies the section (h, y, i_gyr, `rectangular`), its compressed part
# (h_c, i_gyr_c, `rectangular_zone`), the load (`eccentric`, e_tot, e_long) and the masonry (alpha_phi, eta_group,
# mu_eta, `omega_counts`).
group: buckling_plane
title: {en: Buckling and long-term load, ru: Продольный изгиб и длительная нагрузка}
defaults:
  cite: snip 4.7
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  lambda_h:
    title: {en: Slenderness, ru: Гибкость элемента}
    when: rectangular
    value: l_0 / h
    cite: snip 4.2 (12)
  lambda_i:
    title: {en: Slenderness by the radius of gyration, ru: Гибкость элемента по радиусу инерции}
    when: not rectangular
    value: l_0 / i_gyr
    cite: snip 4.2 (11)
  phi:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    cases:
      - {when: rectangular, value: "buckling(lambda_h, alpha_phi)"}
      - {otherwise: true, value: "buckling(lambda_i = lambda_i, alpha = alpha_phi)"}
    cite: snip 4.2

  lambda_hc:
    title: {en: Slenderness of the compressed part, ru: Гибкость сжатой части сечения}
    when: eccentric and rectangular_zone
    value: height_c / h_c
  lambda_ic:
    title: {en: Slenderness of the compressed part by its radius, ru: Гибкость сжатой части по радиусу инерции}
    when: eccentric and not rectangular_zone
    value: height_c / i_gyr_c
  phi_c:
    title: {en: Buckling factor of the compressed part, ru: Коэффициент продольного изгиба сжатой части}
    first:
      - {when: not eccentric, value: phi}
      - {when: rectangular_zone, value: "buckling(lambda_hc, alpha_phi)"}
      - {otherwise: true, value: "buckling(lambda_i = lambda_ic, alpha = alpha_phi)"}
  phi_1:
    title: {en: Mean buckling factor, ru: Средний коэффициент продольного изгиба}
    value: (phi + phi_c) / 2
    cite: snip 4.7 (15)

  thin_section:
    title: {en: Long-term load weakens the section, ru: Учитывается влияние длительной нагрузки}
    cases:
      - {when: rectangular, value: h < 300 mm}
      - {otherwise: true, value: i_gyr < 87 mm}
    cite: snip 4.1, 4.7
  eta:
    title: {en: Creep coefficient, ru: Коэффициент влияния ползучести}
    when: thin_section
    first:
      - {when: not eccentric and rectangular, value: "long_term_factor(lambda_h, eta_group, mu_eta)"}
      - {when: not eccentric, value: "long_term_factor(lambda_i = lambda_i, group = eta_group, mu = mu_eta)"}
      - when: rectangular_zone
        value: long_term_factor(lambda_hc, eta_group, mu_eta)
        cite: snip 4.7; manual example 4, example 5
        basis: read
      - otherwise: true
        value: long_term_factor(lambda_i = lambda_ic, group = eta_group, mu = mu_eta)
        cite: snip 4.7; manual example 4, example 5
        basis: read
  m_g:
    title: {en: Factor for long-term load, ru: Коэффициент длительного действия нагрузки}
    first:
      - {when: not thin_section, value: 1, cite: "snip 4.1, 4.7"}
      - {when: not eccentric, value: 1 - eta * N_g / N, cite: snip 4.1 (16)}
      - {otherwise: true, value: 1 - eta * N_g / N * (1 + 1.2 * e_long / h)}
    cite: snip 4.7 (16)

  omega:
    title: {en: Factor for an uneven stress, ru: Коэффициент неравномерности сжатия}
    first:
      - {when: not eccentric or not omega_counts, value: 1}
      - otherwise: true
        value: min(1 + e_tot / max(2 * y, h), 1.45)
        basis: recalled
        note:
          en: Examples 1-3 show the formula; its cap of 1.45 is missing from the copy.
          ru: Формула видна в примерах 1–3; её предел 1,45 в копии отсутствует.
    cite: snip table 19

results: [lambda_h, lambda_i, phi, lambda_hc, lambda_ic, phi_c, phi_1, eta, m_g, omega]
