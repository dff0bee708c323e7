group: stage_two
title: {en: Stage 2, ru: Вторая стадия}

apply:
  model:
    title: {en: the whole section in stage 2, ru: всё сечение на второй стадии}
    group: model_strength
    with:
      stage: 2
      initial: stage_1_plane
      start_holds: stage_1_holds
      model_rows: model_rows
      N_load: N_section
      M_load: M_section
