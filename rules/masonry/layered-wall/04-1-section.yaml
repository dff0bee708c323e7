kind: layered_wall
defaults:
  cite: manual 4.30; snip 4.23
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

functions:
  strip_moment(width, top, thickness, depth):
    title: {en: First moment of a layer's compressed part about the load, ru: Статический момент сжатой части слоя}
    unit: m^3
    where: {part: "clamp(depth - top, 0, thickness)"}
    value: width * part * (top + part / 2 - e_edge)

rules:
  h:
    title: {en: Thickness of all the layers, ru: Суммарная толщина слоёв}
    unit: mm
    value: sum(layer.h for layer in layers)
  A_gross:
    title: {en: Area of all the layers, ru: Площадь всех слоёв}
    unit: m^2
    value: sum(layer.b * layer.h for layer in layers)
  A_red:
    title: {en: Area of the reduced section, ru: Площадь приведённого сечения}
    unit: m^2
    when: wall_type != flexible
    value: sum(layer.b_red * layer.h for layer in layers)
  x_g:
    title: {en: Centroid to the inner face, ru: Расстояние от центра тяжести до внутренней грани}
    unit: mm
    value: sum(layer.b_red * layer.h * (layer.x_in + layer.h / 2) for layer in layers) / A_red
  m_0:
    title: {en: Share of the main leaf's strength that is used, ru: Коэффициент использования основного слоя}
    value: layers[0].m
  model:
    title: {en: How the wall is modelled, ru: Расчётная модель стены}
    words:
      reduced: {en: a section reduced to the main leaf, ru: приведённое сечение}
      single: {en: one material throughout, ru: однослойное сечение}
      separate: {en: the inner leaf alone, ru: только внутренний слой}
    first:
      - {when: wall_type == flexible, value: separate, cite: snip 4.24}
      - title: {en: A faced wall loaded well towards the inside, ru: Стена с облицовкой при эксцентриситете внутрь}
        when: wall_type == faced and x_g - x_N > x_g * (1 - m_0) / (1 + m_0) and x_g - x_N >= 0.1 * x_g
        value: single
        cite: manual 4.33; snip 4.29
      - {otherwise: true, value: reduced}

  # The section that is checked
  rectangular:
    title: {en: The section is a rectangle of one masonry, ru: Сечение прямоугольное из одной кладки}
    value: model != reduced
  wall_like: {title: {en: The member is a wall or pier, ru: Элемент является стеной или простенком}, value: true}
  h_w:
    title: {en: Depth of the section that is checked, ru: Высота расчётного сечения}
    unit: mm
    value: if model == separate then layers[0].h else h
  b_w:
    title: {en: Width of the rectangle that is checked, ru: Ширина расчётного прямоугольника}
    unit: mm
    first:
      - {when: model == separate, value: "layers[0].b"}
      - {when: "all(layer.b == layers[0].b for layer in layers)", value: "layers[0].b"}
      - otherwise: true
        value: min(layer.b for layer in layers)
        basis: interpreted
        note:
          en: Layers of unequal width count as one rectangle only over the narrowest.
          ru: Слои разной ширины приняты одним прямоугольником только по наименьшей ширине.
  x_axis:
    title: {en: Its axis to the inner face, ru: Расстояние от его оси до внутренней грани}
    unit: mm
    value: if rectangular then h_w / 2 else x_g
  A:
    title: {en: Area of the section that is checked, ru: Площадь расчётного сечения}
    unit: m^2
    value: if rectangular then b_w * h_w else A_red
  I:
    title: {en: Second moment of area, ru: Момент инерции расчётного сечения}
    unit: m^4
    cases:
      - {when: rectangular, value: b_w * h_w^3 / 12}
      - otherwise: true
        value: sum(layer.b_red * layer.h * (layer.h^2 / 12 + (layer.x_in + layer.h / 2 - x_g)^2) for layer in layers)
  i_gyr:
    title: {en: Radius of gyration, ru: Радиус инерции сечения}
    symbol: i
    unit: mm
    value: sqrt(I / A)

  # The load
  e_0:
    title: {en: Eccentricity of the force, ru: Эксцентриситет продольной силы}
    unit: mm
    value: abs(x_N - x_axis)
  toward:
    title: {en: Side of the load, ru: Направление эксцентриситета}
    words:
      inner: {en: towards the inner face, ru: к внутренней грани}
      outer: {en: towards the outer face, ru: к наружной грани}
    value: if x_N > x_axis then outer else inner
  y:
    title: {en: Centroid to the more compressed edge, ru: Расстояние от центра тяжести до наиболее сжатого края}
    unit: mm
    value: if toward == inner then x_axis else h_w - x_axis
  eccentric:
    title: {en: The load is eccentric, ru: Сжатие внецентренное}
    value: e_tot > 0
  e_long:
    title: {en: Design eccentricity of the long-term force, ru: Расчётный эксцентриситет длительной силы}
    unit: mm
    value: e_tot
  near_layer:
    title: {en: Index of the layer at the compressed edge, ru: Номер слоя у сжатого края}
    value: if toward == inner then 0 else count(layer for layer in layers) - 1
  far_layer:
    title: {en: Index of the layer at the other edge, ru: Номер слоя у противоположного края}
    value: count(layer for layer in layers) - 1 - near_layer

  # The compressed part: the slice at the loaded edge whose centroid lies under the load
  e_edge:
    title: {en: Load to the compressed edge, ru: Расстояние от силы до сжатого края}
    unit: mm
    cases:
      - {when: e_tot < y, value: y - e_tot}
      - otherwise: true
        refuse: x_N
        because:
          en: "The load lies on or outside the edge: its eccentricity is {e_tot}, and the edge is at {y}."
          ru: "Сила приложена на краю сечения или за ним: эксцентриситет {e_tot}, а до края {y}."
    cite: snip 4.7
  rectangular_zone:
    title: {en: The compressed part is a rectangle, ru: Сжатая часть прямоугольная}
    value: rectangular or 2 * e_edge <= layers[near_layer].h
    cite: snip 4.7
  h_c:
    title: {en: Depth of the compressed part, ru: Высота сжатой части сечения}
    unit: mm
    first:
      - {when: not eccentric, value: h_w}
      - {when: rectangular_zone, value: 2 * e_edge}
      - otherwise: true
        value: >-
          root(sum(strip_moment(layer.b_red, layer.u_top, layer.h, depth) for layer in layers) == 0
          for depth from e_edge to h)
    cite: snip 4.7
  A_c:
    title: {en: Area of the compressed part, ru: Площадь сжатой части сечения}
    unit: m^2
    cases:
      - {when: rectangular, value: b_w * h_c}
      - {otherwise: true, value: sum(layer.b_red * layer.t_c for layer in layers)}
    cite: snip 4.7
  I_c:
    title: {en: Second moment of the compressed part, ru: Момент инерции сжатой части}
    unit: m^4
    value: >-
      sum(layer.b_red * layer.t_c * (layer.t_c^2 / 12 + (layer.u_top + layer.t_c / 2 - e_edge)^2) for layer in layers)
    cite: snip 4.7
  i_gyr_c:
    title: {en: Radius of gyration of the compressed part, ru: Радиус инерции сжатой части}
    symbol: i_c
    unit: mm
    value: sqrt(I_c / A_c)
    cite: snip 4.7
