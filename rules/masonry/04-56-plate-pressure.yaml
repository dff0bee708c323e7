# Table 6: the pressure under a plate, across the wall (rows 1-4) and along it (rows 6-8). Rows 5 and 9 are lost.
kind: bearing_plate
defaults: {cite: "manual 4.20, table 6"}

functions:
  pressure_under_load(x):
    title: {en: Pressure under a point load, ru: Напряжение под сосредоточенной силой}
    unit: MPa
    value: N / (2 * x * b_c) * (1 + 0.41 * x^2 / H_0^2)

rules:
  # Across the wall: a point load
  a_near:
    title: {en: Load to the nearer edge of the plate, ru: Расстояние от силы до ближнего края плиты}
    unit: mm
    cases:
      - {when: a_1 < l_c, value: "min(a_1, l_c - a_1)"}
      - otherwise: true
        refuse: a_1
        because:
          en: "The load acts {a_1} from the edge, which is off a plate of {l_c}."
          ru: "Сила приложена в {a_1} от края, то есть вне плиты длиной {l_c}."
  a_far:
    title: {en: Load to the farther edge of the plate, ru: Расстояние от силы до дальнего края плиты}
    unit: mm
    value: l_c - a_near
  row_l:
    title: {en: Loading scheme across the wall, ru: Расчётная схема поперёк стены}
    first:
      - {title: {en: Both edges beyond the load's reach, ru: Оба края вне зоны влияния}, when: a_near >= s, value: 1}
      - {title: {en: A central load, ru: Сила посередине плиты}, when: a_near == a_far, value: 2}
      - {title: {en: Within the middle third, ru: Сила в средней трети плиты}, when: a_far < 2 * a_near, value: 3}
      - {title: {en: Near one edge, ru: Сила вблизи края плиты}, otherwise: true, value: 4}
  sigma_0:
    title: {en: Pressure under the load, ru: Напряжение под силой}
    unit: MPa
    cases:
      - {when: row_l == 1, value: 0.64 * N / (H_0 * b_c)}
      - {when: row_l == 2, value: pressure_under_load(a_near)}
      - when: row_l == 3
        value: pressure_under_load(l_c^4 / (8 * (a_near^3 + a_far^3)))
        basis: recalled
        note:
          en: The length is illegible. This one meets row 2 at mid-length and row 4 at the third point.
          ru: Расчётная длина не читается. Принятая совпадает со схемой 2 в середине и со схемой 4 в трети плиты.
      - when: row_l == 4
        value: pressure_under_load(1.125 * a_near)
        basis: referenced
        note: {en: "1.125 is from SP 15.13330.2020, table Zh.1.", ru: "1,125 принято по таблице Ж.1 СП 15.13330.2020."}
  sigma_1:
    title: {en: Pressure at the nearer edge, ru: Напряжение у ближнего края}
    unit: MPa
    basis: reconstructed
    note: &balance
      en: Restored from the balance of forces and moments.
      ru: Восстановлено из равновесия сил и моментов.
    cases:
      - {when: row_l == 1, value: 0}
      - {when: row_l == 2, value: N / (2 * a_near * b_c) * (1 - 0.41 * a_near^2 / H_0^2), basis: read}
      - {when: row_l == 3, value: 2 * N * a_far / (l_c * a_near * b_c) - sigma_0 * l_c / (2 * a_near)}
      - {when: row_l == 4, value: 2 * N / (a_near * b_c) - sigma_0 * l_eff / a_near}
  sigma_2_balance:
    title: {en: Far-edge pressure that balance requires, ru: Напряжение у дальнего края из условий равновесия}
    unit: MPa
    value: 2 * N * a_near / (l_c * a_far * b_c) - sigma_0 * l_c / (2 * a_far)
    basis: reconstructed
    note: *balance
  sigma_2:
    title: {en: Pressure at the farther edge, ru: Напряжение у дальнего края}
    unit: MPa
    basis: reconstructed
    note: *balance
    first:
      - {when: "row_l in [1, 4]", value: 0}
      - {when: row_l == 2, value: sigma_1, basis: read}
      - {when: sigma_2_balance >= 0, value: sigma_2_balance}
      - otherwise: true
        refuse: a_1
        because:
          en: "With the load at {a_1}, the far edge of the plate lifts, and no surviving row of table 6 covers that."
          ru: "При силе в {a_1} от края дальний край плиты отрывается; в сохранившихся схемах таблицы 6 этого нет."
  l_eff:
    title: {en: Stressed length across the wall, ru: Длина эпюры давления поперёк стены}
    unit: mm
    basis: reconstructed
    note:
      en: Restored from balance. Only the stressed part of the plate is counted as the bearing area.
      ru: Восстановлено из равновесия. В площадь смятия включена только напряжённая часть плиты.
    cases:
      - {when: row_l == 1, value: 2 * s}
      - {when: "row_l in [2, 3]", value: l_c, basis: read}
      - {when: row_l == 4, value: sqrt(4 * N * a_near / (sigma_0 * b_c))}
  psi_1:
    title: {en: Fullness of the diagram across the wall, ru: Коэффициент полноты эпюры поперёк стены}
    value: N / (max(sigma_0, sigma_1, sigma_2) * b_c * l_eff)
    cite: manual 4.16

  # Along the wall: a load spread over b_load
  row_b:
    title: {en: Loading scheme along the wall, ru: Расчётная схема вдоль стены}
    first:
      - title: {en: A long plate and a narrow load, ru: "Длинная плита, узкая нагрузка"}
        when: b_c >= b_load + 2 * s and b_load <= 2 * s
        value: 6
      - title: {en: A long plate and a wide load, ru: "Длинная плита, широкая нагрузка"}
        when: b_c >= b_load + 2 * s
        value: 7
      - title: {en: A short plate and a narrow load, ru: "Короткая плита, узкая нагрузка"}
        when: b_load <= 2 * s
        value: 8
      - otherwise: true
        gap: b_load
        because:
          en: "Row 9 of table 6, for a short plate under a wide load, is lost. b_load is {b_load}, over twice {s}."
          ru: "Схема 9 таблицы 6 (короткая плита, широкая нагрузка) утрачена. b_load = {b_load}, более удвоенного {s}."
  beta:
    title: {en: Plate over the spread of the load, ru: Отношение ширины плиты к зоне распределения}
    when: row_b == 8
    value: b_c / (pi * H_0 + b_load)
  sigma_0b:
    title: {en: Pressure under the middle of the load, ru: Напряжение под серединой нагрузки}
    unit: MPa
    cases:
      - when: row_b == 6
        value: 2 * N / ((pi * H_0 + b_load) * l_c)
        basis: reconstructed
        note:
          en: The formula is lost; this triangle joins rows 7 and 8.
          ru: Формула утрачена; принят треугольник, сопрягающий схемы 7 и 8.
      - {when: row_b == 7, value: N / (b_load * l_c)}
      - {when: row_b == 8, value: N / (b_c * l_c) * (1 + beta^2)}
  sigma_1b:
    title: {en: Pressure at the sides of the plate, ru: Напряжение у боковых краёв плиты}
    unit: MPa
    cases:
      - {when: row_b == 8, value: N / (b_c * l_c) * (1 - beta^2)}
      - {otherwise: true, value: 0}
  b_eff:
    title: {en: Stressed length along the wall, ru: Длина эпюры давления вдоль стены}
    unit: mm
    cases:
      - {when: row_b == 8, value: b_c}
      - otherwise: true
        value: b_load + 2 * s
        basis: interpreted
        note:
          en: Only the stressed part of the plate is counted as the bearing area.
          ru: В площадь смятия включена только напряжённая часть плиты.
  psi_2:
    title: {en: Fullness of the diagram along the wall, ru: Коэффициент полноты эпюры вдоль стены}
    value: N / (sigma_0b * l_c * b_eff)
    cite: manual 4.16

results: [row_l, sigma_0, sigma_1, sigma_2, l_eff, psi_1, row_b, beta, sigma_0b, sigma_1b, b_eff, psi_2]
