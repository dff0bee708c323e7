# Section 1, part 1, items 1 and 2: the ground that is covered, and whether it stands unsupported.
kind: shaft
defaults: {cite: vnimi 1.1}

rules:
  ordinary_ground:
    title: {en: Sunk without freezing, ru: Проходка без замораживания}
    value: method != frozen
  eta:
    title: {en: Structural weakening factor, ru: Коэффициент структурного ослабления}
    when: ordinary_ground
    value: weakening_factor(weakening)
    cite: vnimi table 1.1
  R_c:
    title: {en: Strength of the rock mass, ru: Прочность пород в массиве}
    unit: tf/m^2
    when: ordinary_ground
    value: eta * sigma_c
    cite: vnimi 1.1 (1.1)
  B:
    title: {en: Stress concentration at the shaft wall, ru: Коэффициент концентрации напряжений на контуре ствола}
    when: ordinary_ground
    empirical: {z: m}
    cases:
      - {when: method == drill_blast, value: "6 - 0.15 * min(z, 20)"}
      - {when: method == bored, value: "6 - 0.2 * min(z, 20)"}
    cite: vnimi 1.1 item 1
  H_cr:
    title: {en: Critical depth, ru: Предельная глубина}
    unit: m
    when: ordinary_ground
    value: R_c / (B * gamma)
    cite: vnimi 1.1 item 1, (1.2)
  state:
    title: {en: State of the rock, ru: Состояние пород}
    when: ordinary_ground
    words:
      stable: {en: stable, ru: устойчивое}
      unstable: {en: unstable, ru: неустойчивое}
    cases:
      - {when: H > H_cr, value: unstable, cite: vnimi 1.1 item 3}
      - {otherwise: true, value: stable}
    cite: vnimi 1.1 item 2
  nominal_lining:
    title: {en: The lining is not designed for a load, ru: Крепь принимается без расчёта}
    value: ordinary_ground and scheme != submerged and state == stable
    cite: vnimi 1.1 item 2
  near_junction:
    title: {en: Near a junction, ru: Вблизи сопряжения}
    value: z < 20 m
    cite: vnimi table 1.3
    basis: interpreted
    note: {en: Exactly 20 m counts as far., ru: Расстояние ровно 20 м отнесено к протяжённому участку.}

checks:
  min_grade:
    title: {en: Least grade of concrete in stable rock, ru: Наименьшая марка бетона в устойчивых породах}
    when: nominal_lining
    condition: concrete_grade >= 150
    cite: vnimi 1.1 item 2

scope:
  depth:
    when: ordinary_ground and H > 700 m
    refuse: H
    because:
      en: "The method holds to a depth of 700 m, and H is {H}."
      ru: "Методика применима до глубины 700 м, а H = {H}."
  difficult_ground:
    when: ordinary_ground and weakening == severe
    refuse: weakening
    because:
      en: Severely weakened rock is difficult ground, for which the document gives no load.
      ru: Весьма ослабленные породы относятся к сложным условиям, для которых нагрузка не дана.
    cite: vnimi table 1.1
  weak_rock:
    when: ordinary_ground and R_c <= 50 kgf/cm^2
    refuse: R_c
    because:
      en: "Ordinary ground is stronger than 50 kgf/cm^2 (500 tf/m^2) in the mass, and R_c is {R_c}."
      ru: "В обычных условиях прочность массива выше 50 кгс/см² (500 тс/м²), а R_c = {R_c}."
    basis: interpreted
    note:
      en: The document gives the limit as 50-80 kgf/cm^2; the low end is taken.
      ru: В документе граница равна 50–80 кгс/см²; принято нижнее значение.
  junction_site:
    when: ordinary_ground and rock == swelling_clay and near_junction
    refuse: rock
    because:
      en: "Junctions are not sited in swelling rock, and z is {z}."
      ru: "В пучащих породах сопряжения не устраивают, а z = {z}."
    cite: vnimi 1.1 item 3

manual:
  quiet_ground:
    when: ordinary_ground
    text:
      en: The beds lie quietly and, thin beds apart, the rock is hard and does not soften, creep or flow.
      ru: Залегание спокойное; породы, кроме маломощных слоёв, твёрдые, не размокают, малопластичны и не текут.
  no_mining:
    text:
      en: The shaft is round, its lining is rigid, and it lies beyond the influence of mining.
      ru: Ствол круглый, крепь жёсткая, влияние очистных работ отсутствует.
    cite: vnimi section 1
  least_thickness:
    when: nominal_lining
    text:
      en: The lining has the least thickness given in the annex to SNiP II-M.4-65.
      ru: Толщина крепи не меньше наименьшей по приложению к СНиП II-М.4-65.
    cite: vnimi 1.1 item 2
  junction_shape:
    when: ordinary_ground and near_junction
    text: {en: The junction has smooth transitions only., ru: Все переходы в сопряжении плавные.}
    cite: vnimi 1.1 item 3
