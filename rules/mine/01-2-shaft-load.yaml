# Section 1, part 1, items 3 and 4: the load from the rock.
kind: shaft
defaults: {cite: "vnimi 1.1 item 3, (1.3)"}

rules:
  rock_pressure:
    title: {en: Unstable rock loads the lining, ru: Крепь нагружена давлением неустойчивых пород}
    value: ordinary_ground and scheme != submerged and state == unstable
    cite: vnimi 1.1 item 3
  under_mud:
    title: {en: The lining is placed under drilling mud, ru: Крепь возводится в промывочном растворе}
    value: ordinary_ground and scheme == submerged
    cite: vnimi 1.1 item 4
  p_n:
    title: {en: Characteristic mean load, ru: Нормативная средняя нагрузка}
    unit: tf/m^2
    when: rock_pressure or under_mud
    cases:
      - {when: rock_pressure, value: "mean_load(H, scheme, dip)", cite: "vnimi 1.1 item 3, table 1.2"}
      - when: under_mud
        title: {en: Load when the mud is pumped out, ru: Нагрузка при откачке промывочного раствора}
        value: gamma_mud * h_mud / (1 + R_1 * E_r / (d * E_l * (1 + nu_r)))
        cite: vnimi 1.1 item 4, (1.4)
        basis: reconstructed
        note:
          en: The fragments fit a thin ring that is bonded to elastic rock and unloaded from inside.
          ru: Фрагменты формулы отвечают тонкому кольцу в упругом массиве при разгрузке изнутри.
  v:
    title: {en: Unevenness factor, ru: Коэффициент неравномерности}
    when: rock_pressure or method == frozen
    value: unevenness(dip, scheme, near_junction)
    cite: vnimi 1.1 item 3, table 1.3
  n:
    title: {en: Factor for the place in the shaft, ru: Коэффициент положения участка ствола}
    when: rock_pressure
    first:
      - when: near_junction
        value: 1
        basis: interpreted
        note:
          en: The value for the vault of a junction is taken everywhere within 20 m of it.
          ru: Значение для свода сопряжения принято на всём участке ближе 20 м.
      - {when: rock == swelling_clay, value: 1.34}
      - {otherwise: true, value: 0.67}
  k_R:
    title: {en: Factor for the radius of the shaft, ru: Коэффициент влияния радиуса ствола}
    empirical: {R_1: m}
    value: 1 + 0.1 * (R_1 - 3)
  p_r:
    title: {en: Mean rock load for this radius, ru: Средняя нагрузка от пород с учётом радиуса}
    unit: tf/m^2
    when: rock_pressure
    value: p_n * k_R
  rho:
    title: {en: Load factor for rock pressure, ru: Коэффициент перегрузки от горного давления}
    value: 1.5
  P_design:
    title: {en: Greatest design load, ru: Расчётная максимальная нагрузка}
    unit: tf/m^2
    when: rock_pressure or method == frozen
    value: rho * n * p_max
    cite: vnimi 1.1 item 3, (1.3), 1.1 item 5

scope:
  mud_without_boring:
    when: under_mud and method != bored
    refuse: scheme
    because:
      en: A lining is placed under drilling mud only in a bored shaft.
      ru: Подводное крепление применяется только при проходке бурением.
    cite: vnimi 1.1 item 4

warnings:
  W6_load:
    when: rock_pressure and scheme == combined and H <= 400 m and dip > 30 deg
    subject: p_n
    text:
      en: "Table 1.2: The mean load of 9 tf/m^2 is missing from the source and is recalled."
      ru: "Таблица 1.2: средняя нагрузка 9 тс/м² в источнике отсутствует и приведена по памяти."
    cite: vnimi table 1.2
  W6_unevenness:
    when: rock_pressure and scheme == sequential and not near_junction and 10 deg < dip <= 30 deg
    subject: v
    text:
      en: "Table 1.3: The source reads v = 0.8 where 0.6 is used; 0.8 would raise the greatest rock load by 21 %."
      ru: "Таблица 1.3: в источнике v = 0,8, а принято 0,6; при 0,8 наибольшая нагрузка от пород выросла бы на 21 %."
    cite: vnimi table 1.3
  W8:
    when: rock_pressure and rock == swelling_clay and not near_junction
    subject: n
    text:
      en: p_0 and p_2 do not include the factor 1.34 for swelling clay. Multiply both by it before checking a lining.
      ru: В p_0 и p_2 не входит коэффициент 1,34 для пучащих глин. Умножьте на него обе величины до проверки крепи.

manual:
  below_overburden:
    when: rock_pressure and H <= 400 m
    text: {en: This length lies below the overburden., ru: Участок расположен ниже наносов.}
    cite: vnimi table 1.2
