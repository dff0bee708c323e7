# Whether M_1n in stage 1, and M_ser with N_ser in all, crack the section.
group: crack_formation
title: {en: Formation of cracks, ru: Образование трещин}
defaults: {cite: sp337 5.2.4}

apply:
  uncracked_unit:
    title: {en: the uncracked unit in stage 1, ru: сборный элемент без трещин на первой стадии}
    group: model_service
    with: {stage: 1, initial: no_strain, curve_1: uncracked_curve_1, model_rows: service_rows, M_load: M_1n}
  unit_cracking:
    title: {en: the unit as it cracks, ru: сборный элемент при образовании трещин}
    group: model_cracking
    with: {stage: 1, initial: no_strain, curve_1: uncracked_curve_1, model_rows: service_rows}
  section_cracking:
    title: {en: the whole section as it cracks, ru: всё сечение при образовании трещин}
    group: model_cracking
    with:
      initial: uncracked_unit.solution
      curve_1: uncracked_curve_1
      curve_2: uncracked_curve_2
      model_rows: service_rows

rules:
  M_crc_1:
    title: {en: Cracking moment of the unit alone, ru: Момент образования трещин в сборном элементе}
    unit: kN*m
    when: in_service or crack_method == deformation_model
    cases:
      - {when: crack_method == formula, value: unit.M_crc_0, cite: "sp337 5.2.4, (5.79)"}
      - {when: crack_method == deformation_model, value: unit_cracking.M_cracking, cite: sp337 5.2.7}
  M_crc:
    title: {en: Cracking moment, ru: Момент образования трещин}
    unit: kN*m
    when: in_service or (loaded and member_type == beam)
    cases:
      - when: crack_method == deformation_model and M_1n <= M_crc_1
        value: section_cracking.M_cracking
        cite: sp337 5.2.7
      - {otherwise: true, value: M_crc_0 + N_ser * e_core, cite: "sp337 5.2.4, (5.79)"}
  cracking:
    title: {en: When the section cracks, ru: Стадия образования трещин}
    when: in_service
    cite: sp337 5.2.3, (5.78)
    words:
      uncracked: {en: it does not crack, ru: трещины не образуются}
      stage_1: {en: in stage 1, ru: на первой стадии}
      stage_2: {en: in stage 2, ru: на второй стадии}
    first:
      - {when: M_1n > M_crc_1, value: stage_1, cite: "sp337 5.2.11, (5.78)"}
      - {when: M_ser > M_crc, value: stage_2}
      - {when: in_tension and -N_ser > N_crc, value: stage_2, cite: "sp337 5.2.6; sp63 (8.117)"}
      - {otherwise: true, value: uncracked}
