kind: timber_joint
defaults: {when: joint == bearing, cite: snip 5.34}

rules:
  S_wire:
    title: {en: Area of the wire, ru: Площадь сечения проволоки}
    unit: cm^2
    when: joint == band
    value: pi * d_wire^2 / 4
    cite: snip 5.33
  N_turn:
    title: {en: Capacity of one turn, ru: Несущая способность одного витка}
    unit: kgf
    when: joint == band
    value: 2 * 0.6 * S_wire * R_wire
    cite: snip 5.33 (31)
    basis: reconstructed
    note:
      en: 0.6 is the printed factor for uneven turns; the two legs of a turn rest on statics alone.
      ru: 0,6 — коэффициент неравномерности из текста; две ветви витка приняты только по статике.
  n_required:
    title: {en: Turns required, ru: Требуемое число витков}
    when: joint == band
    value: N / N_turn
    cite: snip 5.33 (31)
  R_0:
    title: {en: Design resistance in bearing along the grain, ru: Расчётное сопротивление смятию вдоль волокон}
    unit: kgf/cm^2
    value: m_timber * pine_resistances('item_3', regime)
    cite: snip table 19 item 3
  R_90:
    title: {en: Design resistance in bearing across the grain, ru: Расчётное сопротивление смятию поперёк волокон}
    unit: kgf/cm^2
    cite: snip table 19 item 5
    cases:
      - {when: seat == full_surface, value: "m_timber * pine_resistances('item_4', regime)", cite: snip table 19 item 4}
      - {when: seat == support, value: "m_timber * pine_resistances('item_5a', regime)"}
      - {when: seat == notch, value: "m_timber * pine_resistances('item_5b', regime)"}
      - {when: seat == washer, value: "m_timber * pine_resistances('item_5c', regime)"}
      - when: seat == local
        value: m_timber * pine_resistances('item_4', regime) * (1 + 8 cm / (l_seat + 1.2 cm))
        cite: snip table 19 note 1, (25)
        basis: reconstructed
        note:
          en: Restored from fragments and the timber chapter's formula, as recalled.
          ru: Восстановлено по фрагментам и формуле главы на деревянные конструкции, приведённой по памяти.
  R_alpha:
    title:
      en: Design resistance in bearing at an angle to the grain
      ru: Расчётное сопротивление смятию под углом к волокнам
    unit: kgf/cm^2
    cite: snip table 19 item 5
    first:
      - {when: seat == washer and angle >= 60 deg, value: R_90}
      - when: seat == washer
        refuse: angle
        because:
          en: The resistance under a washer is given for an angle of 60° to 90°, and angle is {angle}.
          ru: Сопротивление под шайбой дано для углов от 60° до 90°, а angle равен {angle}.
        basis: interpreted
        note:
          en: The table is silent on smaller angles, and its value is not carried over to them.
          ru: Для меньших углов таблица значения не даёт, и на них оно не распространено.
      - otherwise: true
        value: R_0 / (1 + (R_0 / R_90 - 1) * sin(angle)^3)
        cite: snip table 19 note 2, (26)
        basis: reconstructed
        note:
          en: Restored from fragments and the timber chapter's formula, as recalled.
          ru: Восстановлено по фрагментам и формуле главы на деревянные конструкции, приведённой по памяти.
  m_shear:
    title: {en: Factor on the shear resistances of treated pine, ru: Множитель к сопротивлениям сосны скалыванию}
    value: m_long * m_wet * min(m_wood, 1)
    cite: snip 5.12, 5.13
    basis: referenced
    note:
      en: In SP 64.13330.2017, table 5, larch is no stronger than pine in shear.
      ru: По табл. 5 СП 64.13330.2017 лиственница при скалывании не прочнее сосны.
  R_shear:
    title:
      en: Design resistance in shear at an angle to the grain
      ru: Расчётное сопротивление скалыванию под углом к волокнам
    unit: kgf/cm^2
    where:
      R_along: m_shear * pine_resistances('item_6', regime)
      R_across: m_shear * pine_resistances('item_7', regime)
    value: R_along / (1 + (R_along / R_across - 1) * sin(shear_angle)^3)
    cite: snip table 19 note 3, (27)
    basis: reconstructed
    note:
      en: Restored from fragments and the timber chapter's formula, as recalled.
      ru: Восстановлено по фрагментам и формуле главы на деревянные конструкции, приведённой по памяти.
  N_ult:
    title: {en: Capacity of the joint, ru: Несущая способность соединения}
    unit: kgf
    when: true
    cases:
      - {when: joint == bolted, value: n_bolts * n_planes * T_plane, cite: snip 5.28}
      - {when: joint == band, value: n_turns * N_turn, cite: snip 5.33 (31)}
      - {when: joint == bearing, value: R_alpha * F_seat}

checks:
  capacity:
    title: {en: Capacity of the joint, ru: Несущая способность соединения}
    when: true
    require: N <= N_ult
    cite: snip 5.28, 5.33, 5.34
  wire_size:
    title: {en: Diameter of the wire, ru: Диаметр проволоки}
    when: joint == band
    cite: snip 5.10
    cases:
      - {when: galvanised, condition: d_wire >= 4 mm}
      - {otherwise: true, condition: d_wire >= 5 mm}
  shear: {title: {en: Shear, ru: Скалывание}, require: tau <= R_shear}

scope:
  grain_angle:
    title: {en: Angle to the grain, ru: Угол к волокнам}
    when: given(angle) and (angle < 0 or angle > 90 deg)
    refuse: angle
    because:
      en: The angle to the grain lies between 0° and 90°, and angle is {angle}.
      ru: Угол к волокнам должен быть от 0° до 90°, а angle равен {angle}.
    cite: snip 5.29

warnings:
  legs_of_a_turn:
    title: {en: Doubtful formula for a band, ru: Сомнительная формула для бандажа}
    when: joint == band
    subject: N_ult
    text:
      en: Formula (31) is damaged, and its factor 2 is not seen in the copy. Without it a band needs twice the turns, so
        one used to over half its capacity would fail.
      ru: Формула (31) повреждена, и множитель 2 в копии не виден. Без него витков нужно вдвое больше, и бандаж,
        использованный более чем наполовину, не прошёл бы.
    cite: snip 5.33 (31)

manual:
  varnish:
    title: {en: Ungalvanised wire, ru: Неоцинкованная проволока}
    when: joint == band and not galvanised
    text:
      en: Ungalvanised wire is soft steel of 5-6 mm, under asphalt varnish.
      ru: Неоцинкованная проволока — мягкая, диаметром 5–6 мм, покрыта асфальтовым лаком.
    cite: snip 5.10
  unloaded_lengths:
    title: {en: Unloaded lengths, ru: Незагруженные участки}
    when: joint == bearing and seat == local
    text:
      en: The unloaded length on each side is at least the seat's length and the member's thickness.
      ru: Длина незагруженных участков не менее длины площадки смятия и толщины элемента.
    cite: snip table 19 note 1
  notches_and_keys:
    title: {en: Notches and keys, ru: Врубки и шпонки}
    when: joint == bearing and seat == notch
    text:
      en: A notch is an exception, made in the factory. Keys and dowels are of hardwood with at most 15 % moisture.
      ru: Врубки допускаются как исключение и выполняются на заводе. Шпонки и нагели — из твёрдых лиственных пород
        влажностью не более 15 %.
    cite: snip 5.4, 5.7, 5.36
