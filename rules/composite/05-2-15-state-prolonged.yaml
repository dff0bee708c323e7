group: prolonged_state
title: {en: Stage 2 under prolonged load, ru: Вторая стадия при продолжительной нагрузке}
defaults: {cite: sp337 5.2.15}
include:
  - group: model_service
    with:
      initial: service_plane_1
      curve_1: prolonged_curve_1
      curve_2: prolonged_curve_2
      model_rows: service_rows
      eps_s_crc: eps_crc
      eps_b0: eps_b0_long
      eps_cu1: long_crushing_strain(B_p)
      eps_cu2: long_crushing_strain(B_m)
