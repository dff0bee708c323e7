# Loads here are unfactored. N_ser and N_ser_long are the axial forces, with compression positive.
group: service
title: {en: Service limit states, ru: Предельные состояния второй группы}
defaults: {cite: sp337 5.2.3}
include: [strength, cracking_section, crack_formation, concrete.crack_rules]

apply:
  unit:
    title: {en: the unit alone, ru: один сборный элемент}
    group: cracking_section
    with: {alpha_2: 0, reduced_rows: unit_reduced_rows}
  design:
    title: {en: under the design loads, ru: при расчётных нагрузках}
    group: crack_formation
    with: {M_1n: M_1, M_ser: M, N_ser: N_section}

inputs:
  M_1n:
    title: {en: Service moment of stage 1, ru: Нормативный момент первой стадии}
    unit: kN*m
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: On the unit alone. The default assumes that it is propped.
      ru: Действует на один сборный элемент. По умолчанию элемент опирается на временные стойки.
  M_2n:
    title: {en: Service moment added in stage 2, ru: "Нормативный момент, добавленный на второй стадии"}
    unit: kN*m
    range: ">= 0"
    optional: true
    help:
      en: Give it, even as 0, to check cracks and deflection.
      ru: Задаётся, хотя бы нулём, для проверки трещин и прогиба.
  M_2l:
    title: {en: Long-term part of the added moment, ru: Длительная часть добавленного момента}
    unit: kN*m
    range: ">= 0"
    default: M_2n
  crack_method:
    title: {en: Method for the cracking moment, ru: Метод расчёта момента образования трещин}
    default: formula
    favourable: true
    help:
      en: The deformation model is for beams only. The default formula overrates a member that is loaded in stage 1.
      ru: Деформационная модель только для балок. Формула, принятая по умолчанию, завышает момент для элемента,
        нагруженного на первой стадии.
    cite: sp337 5.2.4
    words:
      formula: {en: formula, ru: по формуле}
      deformation_model: {en: nonlinear deformation model, ru: по деформационной модели}
  bars_in_W:
    title: {en: Bars in the section modulus, ru: Арматура в моменте сопротивления}
    default: counted
    cite: sp337 5.2.5
    words:
      counted: {en: counted, ru: учитывается}
      ignored: {en: ignored, ru: не учитывается}

rules:
  in_service:
    title: {en: The service loads are given, ru: Нормативные нагрузки заданы}
    value: given(M_2n)
    cite: sp337 5.2.2
  in_tension:
    title: {en: The member is a tie, ru: Элемент растянут}
    value: member_type == tie
  cracking_matters:
    title: {en: The forces that crack the section are needed, ru: Нужны усилия образования трещин}
    value: in_service or (loaded and member_type != column)
    cite: sp337 5.1.5, 5.2.3
  M_ser:
    title: {en: Service moment of both stages, ru: Нормативный момент обеих стадий}
    unit: kN*m
    value: M_1n + M_2n
  M_ser_long:
    title: {en: Long-term part of the service moment, ru: Длительная часть нормативного момента обеих стадий}
    unit: kN*m
    value: M_1n + M_2l
  reduced_rows:
    title: {en: Bars reduced to precast concrete, ru: "Арматура, приведённая к сборному бетону"}
    unit: {A: mm^2, y: mm}
    value: list(record(A = bar.A_s * bar.E_s / E_b1, y = bar.y_s) for bar in bars)
    cite: sp337 5.2.5
  unit_reduced_rows:
    title: {en: "Bars of the unit, reduced to its concrete", ru: Приведённая арматура сборного элемента}
    unit: {A: mm^2, y: mm}
    value: list(reduced_rows[i] for i, bar in bars if bar.part == precast)
    cite: sp337 5.2.5
  N_crc:
    title:
      en: Force that cracks a section in central tension
      ru: Усилие образования трещин при центральном растяжении
    unit: kN
    value: A_red * R_bt_ser1
    cite: sp337 5.2.6, (5.82); sp63 8.2.13, (8.127)
  cracked:
    title: {en: The section is cracked in service, ru: При эксплуатации образуются трещины}
    value: in_service and cracking != uncracked
    cite: sp337 5.2.3, (5.78); sp63 8.2.4

checks:
  crack_formation:
    title: {en: No cracks form, ru: Отсутствие трещин}
    when: in_service and concrete.forbids_cracks(crack_requirement)
    cite: sp337 5.2.3, (5.78)
    cases:
      - {when: loaded, condition: cracking == uncracked and design.cracking == uncracked}
      - {otherwise: true, needs: M}

scope:
  in_situ_soffit_in_service:
    when: in_service and not precast_soffit
    refuse: layers
    because:
      en: Cracks are checked in the precast part, and the layers have none at the bottom face.
      ru: Трещины проверяются в сборной части, а в нижнем слое сборного бетона нет.
    cite: sp337 5.2.8
  long_moment_too_great:
    when: in_service and given(M_2l) and M_2l > M_2n
    refuse: M_2l
    because:
      en: The long-term part M_2l exceeds the whole M_2n.
      ru: Длительная часть M_2l больше полного момента M_2n.

warnings:
  service_unchecked:
    when: not in_service and (given(M_1n) or given(M_2l) or given(crack_requirement))
    subject: M_2n
    text: {en: Without M_2n neither cracks nor deflection are checked., ru: Без M_2n трещины и прогиб не проверяются.}

results: [A_red, y_t, I_red, W_red, e_x, M_crc_1, M_crc, cracking]
