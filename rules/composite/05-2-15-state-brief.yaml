group: brief_state
title: {en: Stage 2 under brief load, ru: Вторая стадия при непродолжительной нагрузке}
defaults: {cite: sp337 5.2.15}
include:
  - group: model_service
    with:
      initial: service_plane_1
      curve_1: brief_curve_1
      curve_2: brief_curve_2
      model_rows: service_rows
      eps_s_crc: eps_crc
