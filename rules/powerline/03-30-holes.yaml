kind: bolted_joint

rules:
  t_punch_max:
    title: {en: Thickest part that may be punched, ru: Наибольшая толщина при проколе отверстий}
    unit: mm
    when: holes == punched
    cite: snip 3.31
    cases:
      - {when: steel == C38_23, value: 12 mm}
      - {otherwise: true, value: 10 mm}
  clearance_max:
    title: {en: Greatest clearance of the hole, ru: Наибольшая разность диаметров отверстия и болта}
    symbol: Delta_max
    unit: mm
    when: precision == rough
    cite: snip 3.34
    cases:
      - {when: d >= 20 mm, value: 1.5 mm}
      - {otherwise: true, value: 1 mm}

checks:
  end_distance:
    title: {en: End distance, ru: Расстояние до края вдоль усилия}
    when: n_bolts == 1
    condition: a >= 1.25 * d_hole
    cite: snip 3.30
  punching:
    title: {en: Punching of the holes, ru: Прокол отверстий}
    when: holes == punched
    condition: t_punched <= t_punch_max
    cite: snip 3.31
  hole_clearance:
    title: {en: Clearance of the hole, ru: Разность диаметров отверстия и болта}
    when: precision == rough
    condition: d_hole - d <= clearance_max
    cite: snip 3.34

scope:
  small_hole:
    title: {en: Size of the hole, ru: Диаметр отверстия}
    when: given(d) and given(d_hole) and d_hole < d
    refuse: d_hole
    because: {en: The hole d_hole is smaller than the bolt., ru: Диаметр отверстия d_hole меньше диаметра болта.}
    cite: snip 3.34
    basis: interpreted
    note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}

manual:
  bolt_layout:
    title: {en: Layout of the bolts, ru: Размещение болтов}
    when: n_bolts > 1
    text:
      en: The pitch of the bolts and their distances from the edges follow the steel chapter.
      ru: Шаг болтов и расстояния до краёв приняты по главе СНиП на стальные конструкции.
    cite: snip 3.29
  punch_and_die:
    title: {en: Punch and die, ru: Штемпель и матрица}
    when: holes == punched
    text:
      en: The punch has the size of the hole and the die is 1.2 mm larger, both ground, aligned and worn by at most 0.3
        mm. The holes are round, untorn and deburred.
      ru: Диаметр штемпеля равен диаметру отверстия, матрицы — на 1,2 мм больше; они шлифованы, соосны, износ не более
        0,3 мм. Отверстия круглые, без надрывов и заусенцев.
    cite: snip 3.33
  plain_shank:
    title: {en: Shanks and holes, ru: Стержни болтов и отверстия}
    text:
      en: No bolt in shear has a stepped shank, and the design states the size and tolerance of the holes.
      ru: Болты, работающие на срез, не имеют ступенчатого стержня; диаметр отверстий и допуск на него оговорены в
        проекте.
    cite: snip 3.34
