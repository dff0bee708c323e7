group: splitting
title: {en: Splitting beside an edge load, ru: Растяжение кладки у краевой нагрузки}
include: [bearing_schemes, tension]
defaults: {cite: manual 4.23}

inputs:
  l_element:
    title: {en: Length of the loaded masonry, ru: Длина элемента}
    unit: mm
    optional: true
    favourable: true
    help:
      en: >-
        From the loaded edge inwards, the seat included. Required at a wall's end, a corner or a pilaster. For `beam_row`
        and `pilaster_wall`, leaving it out skips the splitting check, which is not on the safe side.
      ru: >-
        От загруженного края вглубь, включая площадку. Обязательна у торца, угла и на пилястре. Для `beam_row`
        и `pilaster_wall` без неё раскалывание не проверяется; это не в запас.

rules:
  a_split:
    title: {en: Loaded length from the edge, ru: Длина загруженного участка от края}
    unit: mm
    cite: manual 4.23, figure 5
    cases:
      - {when: scheme == wall_end, value: b_eff}
      - otherwise: true
        value: l_eff
        basis: interpreted
        note:
          en: The manual draws only a wall's end; for other schemes the length is taken across the wall.
          ru: В Пособии показан только торец стены; для других схем длина принята поперёк стены.
  nu_split:
    title: {en: Loaded share of the length, ru: Относительная длина загруженного участка}
    symbol: nu
    when: given(l_element) and edge_load
    value: max(0.2, a_split / l_element)
  splits:
    title: {en: The horizontal tension counts, ru: Горизонтальное растяжение учитывается}
    value: given(l_element) and edge_load and nu_split < 0.8
  h_split:
    title: {en: Depth of the tension zone, ru: Высота растянутой зоны}
    unit: mm
    when: splits
    value: a_split * (1.75 * nu_split^2 - 2.75 * nu_split + 1.25)
    cite: manual 4.23 (29)
  sigma_t:
    title: {en: Greatest splitting stress, ru: Наибольшее растягивающее напряжение}
    unit: MPa
    when: splits
    value: 0.4 * (N / A_c) / (9.6 * nu_split^2 - 1.7 * nu_split + 1)
    cite: manual 4.23 (30)
  sigma_t_lim:
    title: {en: Limit of the splitting stress, ru: Предельное растягивающее напряжение}
    unit: MPa
    when: splits
    value: 0.8 * 2.25 * R_tb_bonded
    cite: manual 4.23 (31)
  T_split:
    title: {en: Splitting force, ru: Горизонтальное растягивающее усилие}
    unit: kN
    when: splits
    value: sigma_t * (A_c / a_split) * h_split / 2

checks:
  splitting:
    title: {en: Splitting, ru: Прочность на раскалывание}
    when: splits or (edge_scheme and not given(l_element))
    cite: manual 4.23 (31)
    cases:
      - {when: given(l_element), require: sigma_t <= sigma_t_lim}
      - {otherwise: true, needs: l_element}

manual:
  splitting_mesh:
    when: splits and sigma_t > sigma_t_lim
    text:
      en: >-
        Mesh in the bed joints of the top {h_split} must carry {T_split}. It runs under the whole patch and as far
        again beyond it.
      ru: >-
        Усилие {T_split} должны воспринять сетки в швах на высоте {h_split}. Они проходят под всей площадкой
        и на такую же длину за неё.
  restrained_beam:
    when: edge_load
    text:
      en: If the support cannot move along the beam, it is also designed for the forces of temperature and moisture.
      ru: Если смещение опоры вдоль балки ограничено, учтены усилия от температурно-влажностных деформаций.

results: [nu_split, sigma_t, sigma_t_lim, h_split, T_split]
