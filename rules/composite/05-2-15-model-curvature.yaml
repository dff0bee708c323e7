# Each term of (5.93) and (5.94) is a two-stage state of the deformation model, with service strengths.
group: curvature
defaults:
  cite: sp337 5.2.15; sp63 8.2.32
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

apply:
  cracked_first:
    title: {en: the cracked unit in stage 1, ru: сборный элемент с трещинами на первой стадии}
    group: model_service
    with:
      stage: 1
      initial: no_strain
      curve_1: cracked_curve_1
      model_rows: service_rows
      eps_s_crc: eps_crc
      M_load: M_1n
  brief_high:
    title: {en: "brief action, the greater load", ru: непродолжительное действие большей нагрузки}
    group: brief_state
    with: {M_load: M_brief_high}
  brief_low:
    title: {en: "brief action, the lesser load", ru: непродолжительное действие меньшей нагрузки}
    group: brief_state
    with: {M_load: M_ser_long}
  prolonged:
    title: {en: prolonged action of the long-term load, ru: продолжительное действие длительной нагрузки}
    group: prolonged_state
    with: {M_load: M_ser_long}
  prolonged_first:
    title: {en: prolonged action of the load of stage 1, ru: продолжительное действие нагрузки первой стадии}
    group: prolonged_state
    with: {M_load: M_1n}

rules:
  E_long2:
    title:
      en: Modulus of the in-situ concrete under prolonged load
      ru: Модуль деформации монолитного бетона при продолжительной нагрузке
    unit: MPa
    value: concrete.prolonged_modulus(E_b2, concrete.creep(concrete_2, humidity))
  eps_b0_long:
    title:
      en: Strain at the peak stress under prolonged load
      ru: Деформация при наибольшем напряжении и продолжительной нагрузке
    value: concrete.long_strains(humidity).eps_b0
  eps_bt0_long:
    title:
      en: Strain at the peak tension under prolonged load
      ru: Деформация при наибольшем растяжении и продолжительной нагрузке
    value: concrete.long_strains(humidity).eps_bt0
  cracked_curve_1:
    title: {en: Diagram of the cracked precast concrete, ru: Диаграмма сборного бетона при трещинах}
    unit: {sigma: MPa}
    value: concrete.bilinear_curve(R_b_ser1, eps_b1_red)
  brief_curve_1:
    title: {en: Precast diagram under brief load, ru: Диаграмма сборного бетона при непродолжительной нагрузке}
    unit: {sigma: MPa}
    value: if cracked then cracked_curve_1 else uncracked_curve_1
  brief_curve_2:
    title: {en: In-situ diagram under brief load, ru: Диаграмма монолитного бетона при непродолжительной нагрузке}
    unit: {sigma: MPa}
    value: if cracked then concrete.bilinear_curve(R_b_ser2, eps_b1_red) else uncracked_curve_2
  prolonged_curve_1:
    title: {en: Precast diagram under prolonged load, ru: Диаграмма сборного бетона при продолжительной нагрузке}
    unit: {sigma: MPa}
    value: prolonged_curve(R_b_ser1, R_bt_ser1, E_long1)
  prolonged_curve_2:
    title: {en: In-situ diagram under prolonged load, ru: Диаграмма монолитного бетона при продолжительной нагрузке}
    unit: {sigma: MPa}
    value: prolonged_curve(R_b_ser2, R_bt_ser2, E_long2)
  eps_crc:
    title: {en: Strain of the bars just after cracking, ru: Деформация арматуры сразу после образования трещин}
    value: if cracked then whole_load.sigma_s_crc / bottom_steel.E else 0
    basis: interpreted
    note:
      en: Taken from the elastic section with a crack, as for the crack width.
      ru: Принята по упругому расчёту сечения с трещиной, как для ширины раскрытия.
  service_plane_1:
    title: {en: Strains at the end of stage 1, ru: Деформации к концу первой стадии}
    unit: {kappa: 1/m}
    cite: sp337 5.1.6, 5.2.15
    basis: read
    first:
      - {when: M_1n == 0 and not prestressed, value: no_strain}
      - {when: cracking == stage_1, value: cracked_first.solution}
      - {otherwise: true, value: uncracked_unit.solution}
  M_brief_high:
    title: {en: The greater moment of brief action, ru: Больший момент непродолжительного действия}
    unit: kN*m
    cases:
      - {when: cracked, value: M_ser, cite: "sp337 5.2.15, (5.94)"}
      - {otherwise: true, value: M_1n + M_2n - M_2l, cite: "sp337 5.2.15, (5.93)"}
  curvature_by_model:
    title: {en: Total curvature by the deformation model, ru: Полная кривизна по деформационной модели}
    unit: 1/m
    cases:
      - when: cracked
        value: >-
          max(service_plane_1.kappa + brief_high.solution.kappa - brief_low.solution.kappa + prolonged.solution.kappa,
          curvature_uncracked)
        cite: sp337 5.2.15, (5.94)
        basis: interpreted
        note:
          en: Each term is the curvature of stage 1 plus that added in stage 2. The sum is at least (5.93).
          ru: Каждое слагаемое равно кривизне первой стадии с приращением на второй. Сумма принята не меньше, чем по
            (5.93).
      - otherwise: true
        value: >-
          service_plane_1.kappa + brief_high.solution.kappa + prolonged.solution.kappa - prolonged_first.solution.kappa
        cite: sp337 5.2.15, (5.93)
        basis: interpreted
        note:
          en: As in (5.93), only the load that stage 2 adds is taken to creep.
          ru: Как и в (5.93), ползучесть учтена только для нагрузки второй стадии.

functions:
  prolonged_curve(R, R_t, E):
    title: {en: Diagram of a concrete under prolonged load, ru: Диаграмма бетона при продолжительной нагрузке}
    unit: {sigma: MPa}
    cases:
      - when: cracked
        value: concrete.bilinear_curve(R, eps_b1_red_long)
      - otherwise: true
        value: concrete.uncracked_curve(R, R_t, E, eps_b0_long, eps_bt0_long)
