kind: bolted_joint
defaults: {cite: snip 3.25}

rules:
  N_shear:
    title: {en: Capacity in shear, ru: Несущая способность на срез}
    unit: kgf
    value: n_bolts * n_planes * R_shear * pi * d^2 / 4
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.
  N_bearing:
    title: {en: Capacity in bearing, ru: Несущая способность на смятие}
    unit: kgf
    value: n_bolts * d * t_plate * R_bearing
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.
  N_tension:
    title: {en: Capacity in tension, ru: Несущая способность на растяжение}
    unit: kgf
    when: N_t > 0 or given(F_thread)
    value: n_bolts * F_thread * R_tension
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.
  N_chord:
    title: {en: Resultant of the two braces on the bolt, ru: Равнодействующая усилий двух раскосов}
    unit: kgf
    when: given(N_2)
    value: sqrt(N^2 + N_2^2 + 2 * N * N_2 * cos(theta))
  N_chord_ult:
    title: {en: Capacity of the chord in bearing, ru: Несущая способность пояса на смятие}
    unit: kgf
    when: given(N_2)
    value: d * t_chord * R_chord
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.

checks:
  shear: {title: {en: Shear of the bolts, ru: Срез болтов}, require: N <= N_shear}
  bearing: {title: {en: Bearing on the joined parts, ru: Смятие соединяемых элементов}, require: N <= N_bearing}
  chord_bearing:
    title: {en: Bearing on the chord under two braces, ru: Смятие пояса от двух раскосов}
    when: given(N_2)
    require: N_chord <= N_chord_ult
  tension: {title: {en: Tension in the bolts, ru: Растяжение болтов}, when: N_t > 0, require: N_t <= N_tension}

manual:
  opposite_sides:
    title: {en: Two braces on one bolt, ru: Два раскоса на одном болте}
    when: given(N_2)
    text:
      en: The two braces lie on opposite sides of the chord's leg.
      ru: Два раскоса расположены по разные стороны полки поясного уголка.
    cite: snip 3.7
