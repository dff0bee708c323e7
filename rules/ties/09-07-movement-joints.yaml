kind: facing
defaults: {cite: monograph 9.7}

rules:
  L_joint:
    title: {en: Length between the vertical joints, ru: Расстояние между вертикальными швами}
    unit: m
    when: joints == 2
    cases:
      - {when: shape == straight, value: L_x}
      - when: shape == l_shaped
        value: L_x + L_y
        basis: interpreted
        note:
          en: The spacing is measured round the corner. Limiting each leg alone would be less safe.
          ru: Расстояние измеряется с обходом угла. Ограничение каждой стороны в отдельности было бы менее надёжным.
      - {when: "shape in [u_shaped, z_shaped]", value: L_x + L_y + L_x2}
  L_table:
    title: {en: Tabulated spacing of the joints, ru: Табличное расстояние между швами}
    unit: m
    when: reinforcement != design and joints == 2 and shape in [straight, l_shaped] and given(dt_5day)
    value: joint_spacings(dt_5day, facing_units(unit).group, shape)
    cite: monograph table 1
    basis: interpreted
    note:
      en: The table is read linearly, its first row holds below 40 degC, and a leaf with no mesh is held to it too.
      ru: Принята линейная интерполяция, ниже 40 °C — первая строка; таблица применена и к слою без сеток.
  k_seat:
    title: {en: Factor for a sliding seat, ru: Коэффициент для скользящей опоры}
    cite: monograph table 1 note 3
    value: 1
    except:
      - {when: seat == sliding, value: 1.5}
  k_height:
    title: {en: Factor for a tall panel, ru: Коэффициент для редких горизонтальных швов}
    cite: monograph table 1 note 4
    value: 1
    except:
      - {when: storeys > 1 or H_joint > 3.5 m, value: 0.5}
  L_max:
    title: {en: Greatest spacing of the joints, ru: Наибольшее расстояние между швами}
    unit: m
    when: applies(L_table)
    value: k_seat * k_height * L_table
    cite: monograph table 1
  leg_at_joint:
    title: {en: Shortest leg that ends at a joint, ru: Наименьшее расстояние от угла до шва}
    symbol: L_j
    unit: mm
    first:
      - {when: shape != l_shaped, value: "min(L_x, L_x2)"}
      - {when: joints == 1, value: L_y}
      - {otherwise: true, value: "min(L_x, L_y)"}

checks:
  joint_spacing:
    title: {en: Spacing of the vertical joints, ru: Расстояние между вертикальными швами по таблице}
    when: reinforcement != design
    cite: monograph table 1
    first:
      - when: joints < 2
        gap: joints
        because:
          en: The table limits the length between two joints, and this fragment has fewer.
          ru: Таблица ограничивает длину между двумя швами, а у этого фрагмента их меньше.
      - when: shape in [u_shaped, z_shaped]
        gap: shape
        because:
          en: The table of joint spacings covers only straight and L-shaped fragments.
          ru: Таблица расстояний между швами дана только для прямых и Г-образных фрагментов.
      - {when: not given(dt_5day), needs: dt_5day}
      - {otherwise: true, require: L_joint <= L_max}
  joint_spacing_9m:
    title: {en: Joints at most 9 m apart, ru: Шаг вертикальных швов не более 9 м}
    level: recommendation
    cases:
      - {when: joints == 2, condition: L_joint <= 9 m}
      - otherwise: true
        gap: joints
        because:
          en: The length between two joints is not known, since this fragment has fewer.
          ru: Расстояние между двумя швами неизвестно, так как у этого фрагмента их меньше.
  corner_distance:
    title: {en: Distance from a joint to the corner, ru: Расстояние от шва до угла}
    when: shape != straight and joints > 0
    condition: leg_at_joint >= 250 mm
  plan_shape:
    title: {en: No Z shape in plan, ru: Отсутствие Z-образной формы в плане}
    level: recommendation
    condition: shape != z_shaped
    cite: monograph 9.5.5, 9.7
  horizontal_joints:
    title: {en: Spacing of the horizontal joints, ru: Расстояние между горизонтальными швами}
    cite: monograph 9.8
    cases:
      - when: storeys == 1
        condition: H_joint <= 6.5 m
        basis: interpreted
        note:
          en: The 6.5 m is stated for two storeys, and is applied to one as well.
          ru: Предел 6,5 м указан для двух этажей и применён также к одному.
      - {otherwise: true, condition: H_joint <= 6.5 m and storeys == 2 and bearing == at_joints_only}

warnings:
  W6:
    when: reinforcement == none and given(dt_5day) and dt_5day <= 80 degC and L_joint <= L_max
    subject: n_bars
    text:
      en: >-
        The table of joint spacings presumes nominal bed-joint meshes, and this leaf has none. Only the tension check
        can justify its spacing.
      ru: >-
        Таблица расстояний между швами предполагает конструктивное армирование сетками, а в этом слое его нет.
        Обосновать шаг швов может только проверка на растяжение.
    cite: monograph table 1 note 1

manual:
  joint_positions:
    text:
      en: >-
        The facing is divided into flat panels. The best places for joints are external and internal corners, openings,
        and where walls meet or change height. Settlement joints continue through the facing.
      ru: >-
        Швы делят план на плоские фрагменты и стоят по возможности на углах (и на внутренних), у пересечений стен,
        перепадов высот и проёмов. Осадочные швы также сохранены.
    cite: monograph 9.3.1, 9.7
  split_z:
    when: shape == z_shaped
    text:
      en: Cut a Z in its longest wall, where that meets the middle wall. A middle wall under 2 m is the worst case.
      ru: Z-образный фрагмент разрезают в самой длинной стене у средней. Хуже всего, если средняя стена короче 2 м.
  lintel_pads:
    when: joints > 0
    text:
      en: >-
        Where a joint reaches a lintel, the lintel can slip: it has flat pads on its top and its seat, and a soft filler
        against its end.
      ru: Перемычка у шва скользит по ровным прокладкам сверху и снизу, а у её торца уложен упругий материал.
  struts:
    when: storeys > 1
    text:
      en: A leaf two storeys high is strutted at the floor between.
      ru: Слой высотой в два этажа раскреплён распорками в уровне промежуточного перекрытия.
    cite: monograph 9.8
  inner_leaf_joints:
    text:
      en: An inner leaf of masonry has a horizontal joint under every floor.
      ru: Во внутреннем слое из кладки под каждым перекрытием устроен горизонтальный шов.
    cite: monograph 9.8

results: [L_joint, L_table, L_max]
