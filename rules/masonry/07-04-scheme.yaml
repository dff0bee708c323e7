kind: building
defaults:
  cite: snip table 27
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

tables:
  cross_wall_spacing:
    title:
      en: Greatest spacing of rigid cross structures
      ru: Предельное расстояние между поперечными жёсткими конструкциями
    unit: m
    rows:
      floors: {title: {en: Floors, ru: Перекрытия}}
    columns:
      group: {title: {en: Group of masonry, ru: Группа кладки}}
    cells: |
      floors                     | I  | II | III | IV
      monolithic or precast_tied | 54 | 42 | 30  | -
      precast                    | 42 | 36 | 24  | -
      timber                     | 30 | 24 | 18  | 12

rules:
  k_wind:
    title: {en: Reduction for strong wind, ru: Снижение по ветровому давлению}
    basis: interpreted
    note:
      en: The table names three pressures; each reduction is held until the next.
      ru: В таблице названы три значения давления; каждое снижение принято до следующего значения.
    cases:
      - {when: w_0 < 70 kgf/m^2, value: 1}
      - {when: 70 kgf/m^2 <= w_0 < 85 kgf/m^2, value: 0.85}
      - {when: 85 kgf/m^2 <= w_0 < 100 kgf/m^2, value: 0.8}
      - {when: w_0 >= 100 kgf/m^2, value: 0.75}
  k_height:
    title: {en: Reduction for a tall building, ru: Снижение по высоте здания}
    cases:
      - {when: height < 22 m, value: 1}
      - {when: 22 m <= height <= 32 m, value: 0.9}
      - {when: 32 m < height <= 48 m, value: 0.8}
      - {when: height > 48 m, value: 0.75}
  k_width:
    title: {en: Reduction for a narrow building, ru: Снижение для узкого здания}
    value: min(1, width / (2 * storey_height))
  spacing_max:
    title: {en: Greatest spacing for the rigid scheme, ru: Предельное расстояние для жёсткой схемы}
    symbol: l_st_max
    unit: m
    when: given(spacing)
    value: k_wind * k_height * k_width * cross_wall_spacing(floors, group)
    cite: snip 6.7, table 27
    basis: interpreted
    note:
      en: The table does not say how its three reductions combine; they are multiplied.
      ru: Порядок совместного учёта трёх снижений не указан; они перемножены.
  scheme:
    title: {en: Structural scheme, ru: Конструктивная схема здания}
    when: given(spacing)
    words:
      rigid: {en: rigid, ru: жёсткая}
      elastic: {en: elastic, ru: упругая}
    cite: manual 7.4, 7.5
    basis: read
    first:
      - {when: light_roof, value: elastic, cite: manual 7.5}
      - {when: spacing <= spacing_max or wind_bracing, value: rigid, cite: manual 7.4}
      - {otherwise: true, value: elastic, cite: manual 7.5}

manual:
  rigid_cross_walls:
    when: given(spacing)
    text:
      en: A cross wall counts as rigid from 120 mm of masonry or plain concrete, or 60 mm of reinforced concrete.
      ru: Жёсткими считаются поперечные каменные и бетонные стены от 120 мм и железобетонные от 60 мм.
    cite: snip 6.7
  frame_model:
    when: given(spacing) and scheme == elastic
    text:
      en: >-
        Analyse each cross frame with the loads of its own bay. Walls and pillars are posts fixed at floor level, with
        E = 0.8 E_0, the `E_stiffness` of `masonry.material`. Floors are rigid struts pinned to them.
      ru: >-
        Каждая поперечная рама рассчитывается на нагрузки своего шага. Стены и столбы — стойки, заделанные в уровне пола,
        с E = 0,8 E_0 (`E_stiffness` в `masonry.material`). Перекрытия — жёсткие распорки, связанные с ними шарнирно.
    cite: manual 7.13, 7.14, 7.16
    basis: read
  pilaster_flanges:
    when: given(spacing) and scheme == elastic
    text:
      en: >-
        Under a spread load, a pilaster's flange is the whole pier or bay. Under point loads it reaches a third of the
        height and at most six thicknesses each way. A wall thinner than 0.1 of the pilaster's depth gives no flange.
      ru: >-
        При распределённой нагрузке полка пилястры — весь простенок или шаг. При сосредоточенной она равна трети высоты,
        но не более шести толщин в каждую сторону. Стена тоньше 0,1 высоты сечения пилястры не учитывается.
    cite: manual 7.15; snip 6.9
  two_stages:
    when: given(spacing) and scheme == elastic
    text:
      en: >-
        Until the floors are in, each post carries its loads as a cantilever. Later loads go to the frame, and the two
        stages are added.
      ru: Нагрузки до установки перекрытий действуют на свободные стойки, остальные — на раму. Усилия суммируются.
    cite: manual 7.17
    basis: read

results: [spacing_max, scheme]
