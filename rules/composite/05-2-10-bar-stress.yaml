# The crack under the total moment M_state and the axial force N_state.
group: crack_stress
title: {en: Stress in the bars at a crack, ru: Напряжение в арматуре в сечении с трещиной}
defaults: {cite: sp337 5.2.10}

apply:
  at_load:
    title: {en: the section at a crack, ru: сечение с трещиной}
    group: cracked_section
  at_cracking:
    title: {en: just after cracking, ru: сразу после образования трещин}
    group: cracked_section
    with: {M_crack: M_crc_state + M_extra}

rules:
  N_tot:
    title: {en: Axial force on the section as if cast at once, ru: Продольная сила с учётом фиктивного усилия}
    unit: kN
    value: N_p + N_state + N_f
    cite: sp337 5.2.10, (5.85), (5.87)
  M_extra:
    title:
      en: Moment of the axial and fictitious forces about the tension bars
      ru: Момент продольных и фиктивных усилий относительно растянутой арматуры
    unit: kN*m
    value: M_p + N_state * (y_c - a) + M_f + N_f * (y_2 - a)
    cite: sp337 5.2.10, (5.84), (5.86)
  M_tot:
    title: {en: Whole moment about the tension bars, ru: Полный момент относительно растянутой арматуры}
    unit: kN*m
    value: M_state + M_extra
    cite: sp337 5.2.10, (5.84), (5.86)
  sigma_crack:
    title: {en: Stress in the tension bars, ru: Напряжение в растянутой арматуре}
    unit: MPa
    symbol: sigma_s
    value: at_load.sigma_bars
    cite: sp337 5.2.10, (5.83)
  M_crc_state:
    title: {en: Cracking moment under this axial force, ru: Момент образования трещин при этой продольной силе}
    unit: kN*m
    value: M_crc + (N_state - N_ser) * e_core
    cite: sp337 5.2.4, (5.79)
  sigma_s_crc:
    title: {en: Stress in the bars just after cracking, ru: Напряжение в арматуре сразу после образования трещин}
    unit: MPa
    cite: sp337 5.2.9; sp63 8.2.18
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}
    cases:
      - {when: cracking == stage_1, value: sigma_s1_crc, cite: sp337 5.2.11}
      - otherwise: true
        value: max(0, at_cracking.sigma_bars)
  psi_s:
    title: {en: Factor for uneven strain of the bars, ru: Коэффициент неравномерности деформаций арматуры}
    cite: sp337 5.2.9
    cases:
      - when: cracking == stage_2 and sigma_crack > 0 and (M_crc_state <= 0 or -N_state > N_crc)
        value: 1
        basis: interpreted
        note:
          en: The axial force alone cracks the section, so the safe value of SP 63 is taken.
          ru: Трещины образуются от одной продольной силы, поэтому принято значение в запас по СП 63.
      - otherwise: true
        value: uneven_strain(sigma_crack, sigma_s_crc)
  w_crack:
    title: {en: Crack width under brief action, ru: Ширина трещины при непродолжительном действии нагрузки}
    unit: mm
    cases:
      - when: cracking == stage_2
        value: max(0, crack_width(psi_s, sigma_crack, bottom_steel.E))
      - when: cracking == stage_1
        value: max(0, w_1 + crack_width(1, sigma_crack - sigma_s1, bottom_steel.E))
        cite: sp337 5.2.11, (5.90)
        basis: reconstructed
        note:
          en: The fraction is illegible. It is read as (sigma_s - sigma_s1) / (psi_s1 sigma_s1), and multiplied out.
          ru: Дробь неразборчива. Она прочитана как (sigma_s - sigma_s1) / (psi_s1 sigma_s1), скобки раскрыты.
  top_stretched:
    title: {en: The top bars are stretched more than the bottom ones, ru: Верхняя арматура растянута сильнее нижней}
    where:
      eps_top: at_load.strains.eps_s + at_load.strains.kappa * (top_steel.y - a)
    value: has_compression_bars and eps_top < min(0, at_load.strains.eps_s) - 1e-9
