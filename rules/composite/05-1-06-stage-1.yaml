group: stage_one
title: {en: Stage 1, ru: Первая стадия}
defaults: {cite: sp337 5.1.6}

apply:
  unit_model:
    title: {en: the unit in stage 1, ru: сборный элемент на первой стадии}
    group: model_strength
    with: {stage: 1, initial: no_strain, start_holds: true, N_load: N_first, M_load: M_1}

rules:
  stage_1_holds:
    title: {en: The unit survives stage 1, ru: Сборный элемент выдерживает первую стадию}
    value: not (stage_1_loaded or prestressed) or unit_model.passes
  stage_1_plane:
    title: {en: Strains at the end of stage 1, ru: Деформации к концу первой стадии}
    unit: {kappa: 1/m}
    cases:
      - {when: stage_1_loaded or prestressed, value: unit_model.plane}
      - {otherwise: true, value: no_strain}
