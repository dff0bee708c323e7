# The strength of a tie under the tension N_t at the eccentricity e_0.
group: tie_section
title: {en: Eccentric tension, ru: Внецентренное растяжение}
defaults:
  cite: sp337 5.1.19; sp63 8.1.19
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
include: [limit_forces, stage_two]

rules:
  N_t:
    title: {en: Tension for which the section is checked, ru: "Растягивающая сила, на которую проверяется сечение"}
    unit: kN
    value: N
  N_section:
    title: {en: "Axial force, compression positive", ru: "Продольная сила, сжатие со знаком плюс"}
    unit: kN
    value: -N_t
  M_section:
    title: {en: Moment about the centroid, ru: Момент относительно центра тяжести}
    unit: kN*m
    value: N_t * e_0
  M_design:
    title: {en: Moment of the force about the tension bars, ru: Момент силы относительно растянутой арматуры}
    unit: kN*m
    value: N_t * e
  M_design_c:
    title: {en: Moment of the force about the top bars, ru: Момент силы относительно верхней арматуры}
    unit: kN*m
    when: between_bars
    value: N_t * (h_0 - a_c - e)
  M_ult_c:
    title: {en: Moment that the bottom bars resist, ru: "Момент, воспринимаемый нижней арматурой"}
    unit: kN*m
    when: between_bars
    value: T_s * (h_0 - a_c)
  M_ult:
    title: {en: Moment that the section resists, ru: "Момент, воспринимаемый сечением"}
    unit: kN*m
    cases:
      - when: between_bars
        title: {en: Moment that the top bars resist, ru: "Момент, воспринимаемый верхней арматурой"}
        value: concrete.tension_force(compression_rows) * (h_0 - a_c)
      - {when: has_block, value: M_block}
      - {when: by_model, value: model.M_limit, cite: sp337 5.1.7}
  strong:
    title: {en: The section resists these forces, ru: Сечение воспринимает эти усилия}
    cases:
      - {when: between_bars, value: M_design <= M_ult and M_design_c <= M_ult_c}
      - {when: has_block, value: M_design <= M_ult}
      - {when: by_model, value: model.passes, cite: sp337 5.1.7}
