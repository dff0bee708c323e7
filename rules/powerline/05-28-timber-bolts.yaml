kind: timber_joint
defaults: {when: joint == bolted, cite: snip 5.28}

rules:
  m_bolt:
    title: {en: Factor for the species in a bolted joint, ru: Коэффициент породы для болтового соединения}
    cases:
      - {when: species == larch, value: 1.2, cite: snip 5.30}
      - {otherwise: true, value: m_wood}
  R_bolt:
    title: {en: Design resistance in bearing under a bolt, ru: Расчётное сопротивление смятию под болтом}
    unit: kgf/cm^2
    value: 0.7 * m_long * m_wet * m_bolt * pine_resistances('item_3', regime)
  k_grain:
    title: {en: Factor for the angle to the grain, ru: Коэффициент угла смятия}
    cite: snip 5.29
    cases:
      - {when: angle == 0, value: 1}
      - {otherwise: true, value: k_alpha}
  T_plane:
    title: {en: Capacity of one shear plane, ru: Несущая способность одного среза болта}
    unit: kgf
    cite: snip 5.28 (30)
    cases:
      - {when: layout == symmetric, value: "k_grain * d * R_bolt * min(0.5 * c, 0.8 * a)"}
      - {when: layout == asymmetric, value: "k_grain * d * R_bolt * min(0.35 * c, 0.8 * a)"}

checks:
  bolt_size:
    title: {en: Diameter of the bolts, ru: Диаметр болтов}
    condition: d >= 16 mm
    cite: snip 5.37
  bolt_spacing:
    title: {en: Spacing of the bolts along the grain, ru: Шаг болтов вдоль волокон}
    when: joint == bolted and n_bolts >= 2
    condition: s_1 >= 10 * d
    cite: snip 5.32

warnings:
  bolt_bending:
    title: {en: Bending of the bolt, ru: Изгиб болта}
    when: joint == bolted
    subject: T_plane
    text:
      en: The chapter checks a bolt for bearing alone. The timber chapter's limit from the bending of the bolt, which
        can be lower, is absent.
      ru: Глава проверяет болт только по смятию древесины. Ограничение по изгибу болта из главы на деревянные
        конструкции, которое может быть ниже, в ней отсутствует.
  thick_bolt:
    title: {en: Thick bolt, ru: Болт большого диаметра}
    when: joint == bolted and given(d) and d > 24 mm
    subject: d
    text: {en: Bolts over 24 mm are not recommended., ru: Болты диаметром более 24 мм не рекомендуются.}
    cite: snip 5.37

manual:
  cover_plates:
    title: {en: Cover plates, ru: Стальные накладки}
    when: joint == bolted
    text:
      en: Any steel cover plates are checked on their net section and in bearing.
      ru: Стальные накладки, если они есть, проверены по ослабленному сечению и на смятие.
    cite: snip 5.31
  bolt_rows:
    title: {en: Rows of bolts, ru: Ряды болтов}
    when: joint == bolted and n_bolts >= 2
    text:
      en: The bolts stand in one row in logs, and in at most two in beams, spaced as figure 9 shows.
      ru: Болты стоят в один ряд в брёвнах и не более чем в два — в брусьях, с расстояниями по рис. 9.
    cite: snip 5.32
  drilled_holes:
    title: {en: Holes, ru: Отверстия}
    when: joint == bolted
    text: {en: "The holes are drilled, not burnt.", ru: "Отверстия просверлены, а не прожжены."}
    cite: snip 5.38
  fittings:
    title: {en: Steel fittings, ru: Стальные детали}
    when: joint != band
    text:
      en: Steel fittings are at least 5 mm thick, tie rods are at least 12 mm, and welds follow the steel chapter.
      ru: Толщина стальных деталей не менее 5 мм, диаметр тяжей не менее 12 мм; сварка — по главе СНиП на стальные
        конструкции.
    cite: snip 5.39, 5.40, 5.41
