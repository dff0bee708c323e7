group: stage_two
title: {en: Stage 2, ru: Вторая стадия}
defaults: {cite: sp337 5.1.6}

apply:
  model:
    title: {en: the whole section in stage 2, ru: всё сечение на второй стадии}
    group: model_strength
    with: {initial: stage_1_plane}
