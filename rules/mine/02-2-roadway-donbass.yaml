# Section 2, part 2: deep mines of the Donbass. The tables are not interpolated, and a depth or an area on the
# boundary of two rows belongs to the earlier one.
kind: roadway
defaults: {cite: "vnimi 2.2 item 2, table 2.2"}

rules:
  sigma_low:
    title: {en: Least strength of rock of medium stability, ru: Наименьшая прочность пород средней устойчивости}
    unit: tf/m^2
    value: medium_stability(direction, H).low
    cite: vnimi table 2.1
  sigma_high:
    title: {en: Greatest strength of rock of medium stability, ru: Наибольшая прочность пород средней устойчивости}
    unit: tf/m^2
    value: medium_stability(direction, H).high
    cite: vnimi table 2.1
  stability:
    title: {en: Stability of the rock, ru: Устойчивость пород}
    when: basin == donbass
    words:
      stable: {en: stable, ru: устойчивые}
      medium: {en: of medium stability, ru: средней устойчивости}
      unstable: {en: unstable, ru: неустойчивые}
    cases:
      - {when: sigma_c < sigma_low, value: unstable}
      - {when: sigma_c > sigma_high, value: stable}
      - {otherwise: true, value: medium}
    cite: vnimi 2.2 item 1, table 2.1

  p_normal_lo:
    title: {en: "Load across the bedding, from", ru: "Нагрузка по нормали к напластованию, от"}
    unit: tf/m^2
    when: basin == donbass
    value: roadway_load(area, stability).normal_lo
  p_normal_hi:
    title: {en: "Load across the bedding, to", ru: "Нагрузка по нормали к напластованию, до"}
    unit: tf/m^2
    when: basin == donbass
    value: roadway_load(area, stability).normal_hi
  p_side_lo:
    title: {en: "Side load, from", ru: "Боковая нагрузка, от"}
    unit: tf/m^2
    when: basin == donbass
    value: roadway_load(area, stability).side_lo
  p_side_hi:
    title: {en: "Side load, to", ru: "Боковая нагрузка, до"}
    unit: tf/m^2
    when: basin == donbass
    value: roadway_load(area, stability).side_hi

  movement_known:
    title: {en: The table of movements covers this rock, ru: Таблица смещений охватывает эти породы}
    value: basin == donbass and stability != medium
    cite: vnimi table 2.3
  zone_lo:
    title: {en: "Zone of intense movement behind the face, from", ru: "Зона интенсивных смещений за забоем, от"}
    symbol: l_min
    unit: m
    when: movement_known
    value: rock_movement(area, stability).zone_lo
    cite: vnimi 2.2 item 4, table 2.3
  zone_hi:
    title: {en: "Zone of intense movement behind the face, to", ru: "Зона интенсивных смещений за забоем, до"}
    symbol: l_max
    unit: m
    when: movement_known
    value: rock_movement(area, stability).zone_hi
    cite: vnimi 2.2 item 4, table 2.3
  u_roof_lo:
    title: {en: "Closure of roof and floor in that zone, from", ru: "Сближение кровли и почвы в этой зоне, от"}
    unit: mm
    when: movement_known
    value: rock_movement(area, stability).roof_lo
    cite: vnimi 2.2 item 4, table 2.3
  u_roof_hi:
    title: {en: "Closure of roof and floor in that zone, to", ru: "Сближение кровли и почвы в этой зоне, до"}
    unit: mm
    when: movement_known
    value: rock_movement(area, stability).roof_hi
    cite: vnimi 2.2 item 4, table 2.3
  u_side_lo:
    title: {en: "Closure of the walls in that zone, from", ru: "Сближение боков в этой зоне, от"}
    unit: mm
    when: movement_known
    value: rock_movement(area, stability).side_lo
    cite: vnimi 2.2 item 4, table 2.3
  u_side_hi:
    title: {en: "Closure of the walls in that zone, to", ru: "Сближение боков в этой зоне, до"}
    unit: mm
    when: movement_known
    value: rock_movement(area, stability).side_hi
    cite: vnimi 2.2 item 4, table 2.3

checks:
  resistance:
    title: {en: Resistance of the lining, ru: Отпор крепи}
    require: P <= p_capacity
    cite: vnimi 2.2 item 2
  lining_form:
    title: {en: Closed lining unless the rock is stable, ru: Замкнутая крепь в недостаточно устойчивых породах}
    when: basin == donbass and stability != stable
    condition: lining == closed
    cite: vnimi table 2.2
  concreting_lag:
    title: {en: Concrete is placed beyond the zone of intense movement, ru: Бетонирование за зоной интенсивных смещений}
    when: basin == donbass and given(x_concrete)
    cases:
      - when: movement_known
        require: zone_hi <= x_concrete
        basis: interpreted
        note: {en: The longest zone of the table's range is taken., ru: Принята наибольшая табличная длина зоны.}
      - otherwise: true
        gap: x_concrete
        because:
          en: Table 2.3 gives no zone of intense movement for rock of medium stability.
          ru: В таблице 2.3 нет зоны интенсивных смещений для пород средней устойчивости.
    cite: vnimi 2.2 item 4

scope:
  depth:
    when: basin == donbass and H > 1200 m
    refuse: H
    because:
      en: "The Donbass tables end at a depth of 1200 m, and H is {H}."
      ru: "Таблицы для Донбасса даны до глубины 1200 м, а H = {H}."
    cite: vnimi table 2.1
  section:
    when: basin == donbass and not (6 m^2 <= area <= 18 m^2)
    refuse: area
    because:
      en: "The Donbass tables cover sections of 6-18 m^2, and the area is {area}."
      ru: "Таблицы для Донбасса даны для сечений 6–18 м², а площадь равна {area}."

warnings:
  W10:
    when: basin == donbass
    subject: P
    text:
      en: >-
        These loads hold only with the protective measures of VNIMI's 1970 Donbass guidance. Without them the load can
        be far greater and destroy the lining.
      ru: >-
        Эти нагрузки верны только при соблюдении защитных мероприятий по указаниям ВНИМИ 1970 года для Донбасса. Без них
        нагрузка может оказаться намного больше и разрушить крепь.
    cite: vnimi 2.2 item 3

manual:
  protective_measures:
    when: basin == donbass
    text:
      en: The roadway is driven and maintained with the protective measures of VNIMI's 1970 Donbass guidance.
      ru: Выработку проводят и поддерживают с защитными мероприятиями по указаниям ВНИМИ 1970 года для Донбасса.
    cite: vnimi 2.2 item 3
  yielding:
    when: movement_known
    text:
      en: "A lining set near the face can yield by {u_roof_hi} from roof to floor and by {u_side_hi} from wall to wall."
      ru: "Податливость крепи, устанавливаемой у забоя, достигает {u_roof_hi} по высоте и {u_side_hi} по ширине."
    cite: vnimi 2.2 item 4, table 2.3
