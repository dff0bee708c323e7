kind: building
title: {en: Wind shared between walls, ru: Распределение ветровой нагрузки между стенами}
defaults: {when: given(walls), cite: manual 7.8}

inputs:
  w:
    title: {en: Design wind pressure, ru: Расчётная ветровая нагрузка}
    unit: kPa
    example: 0.54 kPa
    help: {en: "At the level studied, on both faces together.", ru: "На рассматриваемом уровне, напор и отсос вместе."}
  walls:
    title: {en: Walls parallel to the wind, ru: Стены вдоль ветра}
    default: []
    help:
      en: To let the stiff walls take all the wind, list only them.
      ru: Чтобы передать весь ветер на диафрагмы, перечислите только их.
    include: [flexibility]
    fields:
      count: {title: {en: Number of such walls, ru: Число таких стен}, symbol: n_w, type: integer, default: 1}
      minor:
        title: {en: Minor wall, ru: Второстепенная стена}
        type: flag
        default: false
        help: {en: It takes wind by its stiffness alone., ru: Воспринимает ветер только по своей жёсткости.}
      L_sum:
        title: {en: Distances to the neighbouring walls, ru: Сумма расстояний до соседних стен}
        unit: m
        example: 12 m
        help: {en: "To the main walls on either side, added.", ru: До основных стен справа и слева.}
    rules:
      F:
        title: {en: Share by stiffness, ru: Доля по жёсткости}
        value: 1 / (delta * total_stiffness)
        cite: manual 7.8 (86)
        basis: reconstructed
        note: &damaged
          en: The formula is damaged; restored from example 11.
          ru: Формула повреждена; восстановлена по примеру 11.
      C:
        title: {en: Share of the wind, ru: Доля ветровой нагрузки}
        cite: manual 7.8 (86)
        basis: reconstructed
        note: *damaged
        cases:
          - {when: minor, value: F}
          - {otherwise: true, value: nu_1 * F + nu_2 * L_sum / (2 * length)}
      Q:
        title: {en: Wind on one wall over a storey, ru: Ветровая нагрузка на стену с одного этажа}
        unit: kN
        value: C * Q_storey
    results: [delta, F, C, Q]

rules:
  nu_1:
    title: {en: Part of the wind shared by stiffness, ru: "Часть нагрузки, распределяемая по жёсткости"}
    overridable: true
    range: "0..1"
    help:
      en: The manual has no value for `precast` floors; give one.
      ru: Для перекрытий `precast` значение в Пособии отсутствует; его нужно задать.
    cases:
      - {when: floors == monolithic, value: 0.9}
      - {when: floors == precast_tied, value: 0.65}
      - {when: floors == timber, value: 0.1}
      - when: floors == precast
        gap: floors
        because:
          en: The manual does not say how untied precast floors share the wind. Give nu_1.
          ru: Для незамоноличенных сборных перекрытий распределение ветра в Пособии не дано. Задайте nu_1.
  nu_2:
    title: {en: Part of the wind shared by area, ru: "Часть нагрузки, распределяемая по грузовой площади"}
    value: 1 - nu_1
  total_stiffness:
    title: {en: Stiffness of all the walls, ru: Суммарная жёсткость стен}
    symbol: K_tot
    unit: m^2
    value: sum(wall.count / wall.delta for wall in walls)
    cite: manual 7.8 (86)
  Q_storey:
    title: {en: Wind on one storey, ru: Ветровая нагрузка на этаж}
    unit: kN
    when: given(w) or given(walls)
    value: w * length * storey_height
  C_total:  # 1 if the distances are consistent, and a little more with minor walls
    title: {en: Sum of the shares, ru: Сумма долей ветровой нагрузки}
    value: sum(wall.count * wall.C for wall in walls)
    cite: manual example 11

manual:
  wall_cantilevers:
    when: given(walls)
    text:
      en: Check each wall as a cantilever under its share, as a `masonry.shear_wall` and a `masonry.column`.
      ru: Проверьте каждую стену как консоль на её долю нагрузки — как `masonry.shear_wall` и `masonry.column`.
    cite: manual 7.9

results: [nu_1, nu_2, Q_storey, C_total]
