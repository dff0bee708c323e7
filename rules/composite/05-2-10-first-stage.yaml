# M_f and N_f are what the in-situ concrete would carry had it followed the unit through stage 1. With them as loads,
# the finished section is treated as if cast at once.
group: service
defaults: {cite: sp337 5.2.10}

apply:
  unit_at_load:
    title: {en: the cracked unit in stage 1, ru: сборный элемент с трещиной на первой стадии}
    group: cracked_unit
    with: {M_unit: M_1n}
  unit_at_cracking:
    title: {en: the unit just after cracking, ru: сборный элемент сразу после образования трещин}
    group: cracked_unit
    with: {M_unit: M_crc_1}
  unit_mean:
    title: {en: "the cracked unit, mean between cracks", ru: "сборный элемент, в среднем между трещинами"}
    group: cracked_unit
    with: {M_unit: M_1n, psi_crack: psi_s1}

rules:
  M_p:
    title:
      en: Moment of the prestress about the tension bars
      ru: Момент усилия обжатия относительно растянутой арматуры
    unit: kN*m
    value: N_p * (y_p - a)
    cite: sp337 5.2.10, (5.84)
    basis: interpreted
    note:
      en: The arm is measured from the tension bars, as equilibrium in (5.83) needs.
      ru: Плечо отсчитано от растянутой арматуры, как требует равновесие в (5.83).
  M_net_1:
    title:
      en: Moment on the unit, less that of the prestress
      ru: Момент в сборном элементе за вычетом момента от обжатия
    unit: kN*m
    value: net_moment(M_1n, N_p, unit.y_t - y_p)
  curvature_1_uncracked:
    title: {en: Curvature of the uncracked unit, ru: Кривизна сборного элемента без трещин}
    symbol: kappa_1_el
    unit: 1/m
    value: M_net_1 / (concrete.brief_modulus(E_b1) * unit.I_red)
    cite: sp337 5.2.10; sp63 8.2.23, 8.2.24
    basis: interpreted
    note: {en: Stage 1 is taken as a short-term action., ru: Нагрузка первой стадии принята непродолжительной.}
  curvature_1:
    title: {en: Curvature at the end of stage 1, ru: Кривизна к концу первой стадии}
    symbol: kappa_I
    unit: 1/m
    when: in_service
    cases:
      - when: cracking == stage_1
        value: max(unit_mean.strains.kappa, curvature_1_uncracked)
        cite: sp337 5.2.11; sp63 8.2.27
      - {otherwise: true, value: curvature_1_uncracked}
  sigma_b1:
    title: {en: Stress at the top of the unit, ru: Напряжение у верха сборного элемента}
    unit: MPa
    value: fibre_stress(N_p, M_net_1, unit.A_red, unit.I_red, h_p - unit.y_t)
    basis: interpreted
    note:
      en: The code names the most compressed fibre; compatibility needs the top one, with its sign.
      ru: В тексте названо наиболее обжатое волокно; по совместности деформаций нужно верхнее, со своим знаком.
  M_f:
    title: {en: Fictitious moment, ru: Фиктивный момент}
    unit: kN*m
    when: in_service
    value: 0.85 * E_b2 * I_2 * curvature_1
    cite: sp337 5.2.10, (5.88), (5.91)
    basis: reconstructed
    note:
      en: Damaged in the copy, and restored from compatibility of strain.
      ru: В копии повреждена, восстановлена из совместности деформаций.
  N_f:
    title: {en: Fictitious axial force, ru: Фиктивная продольная сила}
    unit: kN
    when: in_service
    basis: reconstructed
    note:
      en: Damaged in the copy, and restored from compatibility of strain.
      ru: В копии повреждена, восстановлена из совместности деформаций.
    cases:
      - when: cracking == stage_1
        value: 0.85 * E_b2 * A_2 * (unit_mean.x_m + y_2 - h_p) * curvature_1
        cite: sp337 5.2.11, (5.92)
      - otherwise: true
        value: 0.85 * E_b2 * A_2 * (y_2 - h_p) * curvature_1 + alpha_2 * A_2 * sigma_b1
        cite: sp337 5.2.10, (5.89)
  sigma_s1:
    title: {en: Stress in the bars at the end of stage 1, ru: Напряжение в арматуре к концу первой стадии}
    unit: MPa
    when: in_service and cracking == stage_1
    value: unit_at_load.sigma_bars
    cite: sp337 5.2.11
  sigma_s1_crc:
    title:
      en: Stress in the bars just after the unit cracks
      ru: Напряжение в арматуре сразу после образования трещин в сборном элементе
    unit: MPa
    value: max(0, unit_at_cracking.sigma_bars)
    cite: sp337 5.2.11
  psi_s1:
    title: {en: Factor for uneven strain in stage 1, ru: Коэффициент неравномерности деформаций на первой стадии}
    when: in_service and cracking == stage_1
    value: uneven_strain(sigma_s1, sigma_s1_crc)
    cite: sp337 5.2.11
  w_1:
    title: {en: Width of the cracks of stage 1, ru: Ширина начальных трещин}
    unit: mm
    value: crack_width(psi_s1, sigma_s1, bottom_steel.E)
    cite: sp337 5.2.11

results: [curvature_1, M_f, N_f, sigma_s1, psi_s1]
