group: curvature
title: {en: Curvature, ru: Кривизна}
defaults: {cite: sp337 5.2.13}

apply:
  first_load:
    title: {en: under the load of stage 1, ru: при нагрузке первой стадии}
    group: crack_stress
    with: {M_state: M_1n, N_state: N_ser}
  whole_brief:
    title: {en: "the whole load, acting briefly", ru: непродолжительное действие полной нагрузки}
    group: curvature_term
    with: {M_term: M_ser, psi_crack: whole_load.psi_s, D_term: D_short}
  long_brief:
    title: {en: "the long-term load, acting briefly", ru: непродолжительное действие длительной нагрузки}
    group: curvature_term
    with: {M_term: M_ser_long, psi_crack: long_load.psi_s, D_term: D_short}
  long_prolonged:
    title: {en: "the long-term load, acting long", ru: продолжительное действие длительной нагрузки}
    group: curvature_term
    with: {M_term: M_ser_long, psi_crack: long_load.psi_s, D_term: D_long, E_crack: E_crack_long}
  first_brief:
    title: {en: the load of stage 1 on the whole section, ru: нагрузка первой стадии на полном сечении}
    group: curvature_term
    with: {M_term: M_1n, psi_crack: first_load.psi_s, D_term: D_short}

inputs:
  curvature_method:
    title: {en: Method for the curvature, ru: Метод расчёта кривизны}
    default: formula
    cite: sp337 5.2.12, 5.2.15
    words:
      formula: {en: formulas, ru: по формулам}
      deformation_model: {en: nonlinear deformation model, ru: по деформационной модели}

rules:
  E_long1:
    title:
      en: Modulus of the precast concrete under prolonged load
      ru: Модуль деформации сборного бетона при продолжительной нагрузке
    unit: MPa
    value: concrete.prolonged_modulus(E_b1, concrete.creep(concrete_1, humidity))
  D_short:
    title: {en: Uncracked stiffness under brief load, ru: Жёсткость без трещин при непродолжительной нагрузке}
    unit: kN*m^2
    value: concrete.brief_modulus(E_b1) * I_red
  D_long:
    title: {en: Uncracked stiffness under prolonged load, ru: Жёсткость без трещин при продолжительной нагрузке}
    unit: kN*m^2
    value: E_long1 * I_red
  eps_b1_red_long:
    title:
      en: Corner of the bilinear diagram under prolonged load
      ru: Деформация в точке перелома диаграммы при продолжительной нагрузке
    value: concrete.long_strains(humidity).eps_b1_red
    cite: sp337 5.2.14
  E_crack_long:
    title: {en: Reduced modulus under prolonged load, ru: Приведённый модуль деформации при продолжительной нагрузке}
    unit: MPa
    value: concrete.reduced_modulus(R_b_ser1, eps_b1_red_long)
    cite: sp337 5.2.14
  curvature_uncracked:
    title: {en: Curvature without cracks, ru: Кривизна без трещин}
    unit: 1/m
    value: curvature_1 + (M_2n - M_2l) / D_short + M_2l / D_long
    cite: sp337 5.2.13, (5.93)
    basis: reconstructed
    note: {en: Restored from the description of its terms., ru: Восстановлена по описанию слагаемых.}
  curvature_shift:
    title: {en: Correction for stage 1, ru: Поправка на первую стадию}
    symbol: Delta_kappa
    unit: 1/m
    cite: sp337 5.2.14
    basis: interpreted
    note:
      en: The code leaves the share of stage 1 open. As in (5.93), it is the curvature of the unit itself.
      ru: Способ учёта первой стадии не указан; она учтена собственной кривизной сборного элемента, как в (5.93).
    cases:
      - {when: M_1n > 0 or prestressed, value: curvature_1 - first_brief.kappa_term}
      - {otherwise: true, value: 0}
  curvature:
    title: {en: Total curvature, ru: Полная кривизна}
    symbol: kappa_tot
    unit: 1/m
    when: in_service
    first:
      - {when: curvature_method == deformation_model, value: curvature_by_model, cite: sp337 5.2.15}
      - {when: not cracked, value: curvature_uncracked, cite: "sp337 5.2.12, 5.2.13"}
      - otherwise: true
        value: whole_brief.kappa_term - long_brief.kappa_term + long_prolonged.kappa_term + curvature_shift
        cite: sp337 5.2.12, 5.2.14, (5.94)
        basis: reconstructed
        note: {en: Restored from the description of its terms., ru: Восстановлена по описанию слагаемых.}
  x_m_long:
    title: {en: Depth of the compressed zone under prolonged load, ru: Высота сжатой зоны при продолжительной нагрузке}
    unit: mm
    when: cracked and curvature_method == formula
    value: long_prolonged.x_m
    cite: sp337 5.2.14

results: [curvature, x_m_long]
