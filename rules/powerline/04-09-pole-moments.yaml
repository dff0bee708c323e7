kind: concrete_pole
defaults: {cite: "snip 4.9, 4.10"}

rules:
  theta_0:
    title:
      en: Rotation in the ground under the normative horizontal loads
      ru: Угол поворота в грунте от нормативных горизонтальных нагрузок
    unit: rad
    when: free_standing
    cite: snip 4.10
    cases:
      - {when: given(theta_n), value: theta_n}
      - {otherwise: true, value: 0.01 rad, title: {en: As for a standard design, ru: Как для типовой опоры}}
  z_pivot:
    title: {en: Depth of the centre of rotation, ru: Глубина центра поворота}
    unit: m
    value: 2 * h_embed / 3
    cite: snip 4.10
  M_bow:
    title: {en: Moment of the weights on the bending deflection, ru: Момент вертикальных нагрузок на прогибах от изгиба}
    unit: kgf*m
    when: free_standing and given(weights)
    value: sum(weight.G * weight.f for weight in weights)
    cite: snip 4.9
  k_rotation:
    title:
      en: Share of the design moment that is due to rotation in the ground
      ru: Доля расчётного момента от поворота в грунте
    when: free_standing and given(weights)
    value: theta_0 * sum(weight.G * (weight.z + z_pivot) for weight in weights) / M_hn
    basis: reconstructed
    note:
      en: "Derived from the wording: the rotation is proportional to the moment at the ground."
      ru: "Выведено из текста: угол поворота пропорционален моменту на уровне земли."
  M_d:
    title: {en: Design moment, ru: Расчётный момент}
    unit: kgf*m
    first:
      - {when: not free_standing, value: M_1, cite: snip 4.9}
      - when: given(weights) and k_rotation >= 1
        refuse: weights
        because:
          en: The moment of the weights grows faster than the ground resists it, so the post has no equilibrium.
          ru: Момент от вертикальных нагрузок weights растёт быстрее отпора грунта, и стойка не имеет положения
            равновесия.
      - when: given(weights)
        value: (M_1 + M_bow) / (1 - k_rotation)
        basis: reconstructed
        note:
          en: The equilibrium of the deformed post, solved for the moment.
          ru: Уравнение равновесия по деформированной схеме, решённое относительно момента.
      - {when: H < 10 m, value: 1.1 * M_1, cite: snip 4.11}
      - {otherwise: true, needs: weights}
  theta:
    title: {en: Rotation in the ground under the design moment, ru: Угол поворота в грунте от расчётного момента}
    unit: rad
    when: free_standing and given(M_hn)
    value: theta_0 * M_d / M_hn
    cite: snip 4.10
  theta_limit:
    title: {en: Allowed rotation in the ground, ru: Допускаемый угол поворота в грунте}
    unit: rad
    when: free_standing
    cite: snip 4.10
    cases:
      - {when: n_beams >= 1, value: 0.02 rad}
      - {otherwise: true, value: 0.01 rad}
  M_service:
    title: {en: Moment for the crack checks, ru: Момент для расчёта по трещинам}
    unit: kgf*m
    when: mode != emergency
    cite: snip 4.16
    cases:
      - {when: mode == normal, value: M_perm_n + 0.9 * M_short_n}
      - {when: mode == erection, value: M_perm_n + M_short_n}

checks:
  strength: {title: {en: Strength in bending, ru: Прочность при изгибе}, require: M_d <= M_ult, cite: "snip 4.8, 4.9"}
  rotation:
    title: {en: Rotation in the ground, ru: Поворот в грунте}
    when: free_standing
    require: theta_n <= theta_limit
    cite: snip 4.10
  crack_formation:
    title: {en: Formation of cracks, ru: Образование трещин}
    when: mode != emergency
    cite: snip 4.14, 4.16
    cases:
      - {when: crack_design == no_cracks, require: M_service <= M_crc, cite: "snip 4.13, 4.16"}
      - {when: crack_design == crack_width, require: M_perm_n <= M_crc, cite: snip 4.14}
  crack_opening:
    title: {en: Width of cracks, ru: Раскрытие трещин}
    when: mode != emergency and crack_design == crack_width
    require: a_crc <= 0.2 mm
    cite: snip 4.15

manual:
  site_specific:
    title: {en: Large rotation, ru: Увеличенный угол поворота}
    when: free_standing and given(theta_n) and theta_n > 0.01 rad
    text:
      en: A rotation over 0.01 rad is used only in a design for one particular line.
      ru: Угол поворота более 0,01 рад принят только при проектировании для условий конкретной линии.
    cite: snip 4.10
  guyed_posts:
    title: {en: Movement of the anchors, ru: Перемещения анкеров}
    when: embedded and not free_standing
    text:
      en: The forces in a guyed support allow for the movement of its anchors and posts in the soil.
      ru: Усилия в опоре на оттяжках определены с учётом перемещений анкерных плит и стоек в грунте.
    cite: snip 4.12
