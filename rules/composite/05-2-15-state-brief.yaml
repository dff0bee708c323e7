group: brief_state
title: {en: Stage 2 under brief load, ru: Вторая стадия при непродолжительной нагрузке}
include:
  - group: model_service
    with:
      stage: 2
      initial: service_plane_1
      curve_1: brief_curve_1
      curve_2: brief_curve_2
      model_rows: service_rows
      eps_s_crc: eps_crc
