# Section 2, part 1: a general estimate of the load, for any basin.
kind: roadway
defaults: {cite: vnimi 2.1 item 4}

rules:
  P:
    title: {en: Design load on the lining, ru: Расчётная нагрузка на крепь}
    unit: tf/m^2
    cases:
      - {when: basin == other, value: P_0 + P_1, cite: "vnimi 2.1 item 4, (2.1)"}
      - when: basin == donbass
        value: p_normal_hi
        cite: vnimi 2.2 item 2, table 2.2
        basis: interpreted
        note:
          en: The top of the table's range for the load across the bedding is taken.
          ru: Принята верхняя граница табличной нагрузки по нормали к напластованию.
  elastic_rock:
    title: {en: The estimate for elastic rock applies, ru: Применяется оценка для упругого массива}
    value: basin == other and behaviour == elastic
  c:
    title: {en: Ratio of the lining's outer and inner radii, ru: Отношение наружного радиуса крепи к внутреннему}
    when: elastic_rock
    cases:
      - {when: d < r, value: r / (r - d)}
      - otherwise: true
        refuse: d
        because:
          en: "A lining {d} thick fills an excavation of radius {r}."
          ru: "Крепь толщиной {d} заполняет всю выработку радиусом {r}."
        basis: interpreted
        note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}
    cite: vnimi (2.2)
  stiffness_ratio:
    title: {en: Stiffness of the rock over that of the lining, ru: Отношение жёсткости массива к жёсткости крепи}
    symbol: xi
    value: E_r / (E_l * (1 + nu_r)) * ((c^2 + 1) / (c^2 - 1) - nu_l)
    cite: vnimi (2.2)
    basis: reconstructed
    note:
      en: The copy seems to add nu_l; for pressure on the outside of a ring it is subtracted, which raises the load.
      ru: В копии nu_l, видимо, прибавлен; при наружном давлении на кольцо он вычитается, что увеличивает нагрузку.
  P_1:
    title: {en: Load from deformation of the rock, ru: Нагрузка от деформирования пород}
    unit: tf/m^2
    when: basin == other
    first:
      - when: behaviour == elastic
        value: gamma * H * exp(-alpha * x) / (1 + stiffness_ratio)
        cite: vnimi 2.1 item 4, (2.2), (2.3)
        basis: reconstructed
        note:
          en: Restored from the fragments and a thick ring in elastic rock; no worked example confirms it.
          ru: Восстановлено по фрагментам и решению для толстого кольца в упругом массиве; примера для проверки нет.
      - {when: behaviour == fluid, value: gamma * H, cite: "vnimi 2.1 item 4, (2.4)"}
      - {when: sigma_flow < gamma * H, value: gamma * H - sigma_flow}
      - otherwise: true
        refuse: sigma_flow
        because:
          en: "The overburden pressure does not exceed {sigma_flow}, so the rock does not flow. Treat it as elastic."
          ru: "Давление толщи не превышает sigma_flow = {sigma_flow}, и породы не текут. Считайте их упругими."
        basis: interpreted
        note:
          en: The formula would give no load, but rock that does not flow still loads the lining.
          ru: Формула дала бы нулевую нагрузку, но и без течения породы нагружают крепь.
  sigma_max:
    title: {en: Greatest stress around the roadway, ru: Наибольшее напряжение у контура выработки}
    unit: tf/m^2
    when: elastic_rock
    value: K_c * gamma * H
    cite: vnimi (2.5)
  P_0:
    title: {en: Load from loosened rock, ru: Нагрузка от отслоившихся пород}
    unit: tf/m^2
    when: basin == other
    first:
      - {when: behaviour != elastic, value: 0, cite: "vnimi 2.1 item 4, (2.4)"}
      - when: sigma_max >= sigma_c
        refuse: sigma_max
        because:
          en: "The stress of {sigma_max} reaches the strength of a sample, {sigma_c}. The document has no such case."
          ru: "Напряжение {sigma_max} достигает прочности образца {sigma_c}. Такой случай в документе не рассмотрен."
      - when: sigma_max <= sigma_y
        title: {en: The rock stays elastic, ru: Массив остаётся упругим}
        value: 0
        cite: vnimi 2.1 item 4, (2.5), (2.6)
      - when: sigma_max <= sigma_m
        title: {en: Stray blocks of 1-2 m come loose, ru: Отслаиваются отдельные блоки размером 1–2 м}
        value: 10 tf/m^2
        cite: vnimi 2.1 item 4, (2.7)
      - otherwise: true
        title: {en: The rock is broken to a depth of 1-2 spans, ru: Породы разрушены на глубину 1–2 пролётов}
        value: 40 tf/m^2

scope:
  order_of_strengths:
    when: elastic_rock and given(sigma_m) and sigma_m < sigma_max <= sigma_y
    refuse: sigma_y
    because:
      en: "The elastic limit of the mass, {sigma_y}, is above its strength, {sigma_m}, with the stress between them."
      ru: "Предел упругости массива {sigma_y} выше предела прочности {sigma_m}, а напряжение лежит между ними."
    cite: vnimi (2.7)
    basis: interpreted
    note:
      en: Such rock would be elastic and broken at once.
      ru: Такой массив оказался бы одновременно упругим и разрушенным.

warnings:
  W9:
    when: basin == other
    subject: P
    text:
      en: >-
        This load is a rough estimate for feasibility studies and trial roadways. No worked example confirms it, and it
        does not replace a forecast for the site.
      ru: >-
        Эта нагрузка — ориентировочная оценка для технико-экономических обоснований и опытных выработок. Она не
        подтверждена примером расчёта и не заменяет прогноза для конкретного объекта.
    cite: vnimi 2.1 item 6

manual:
  balanced_load:
    text:
      en: The diagram of loads on the lining is in equilibrium, in force and in moment.
      ru: Эпюра нагрузок на крепь уравновешена по силам и моментам.
    cite: vnimi 2.1 item 2
  layout:
    text:
      en: Pillars between parallel roadways are at least 2-3 spans wide. Junctions are near square and are strengthened.
      ru: Целики между параллельными выработками не уже 2–3 пролётов. Углы сопряжений близки к прямым, крепь усилена.
    cite: vnimi 2.1 item 3
  hard_conditions:
    text:
      en: At great depth or in weak rock, the design rests on a research institute's advice and on measurements.
      ru: На больших глубинах и в слабых породах проект обоснован заключением института и данными измерений.
    cite: vnimi 2.1 item 3
  round_concrete:
    when: elastic_rock
    text:
      en: The roadway is round, and has a continuous concrete lining.
      ru: Выработка круглая и закреплена сплошной бетонной крепью.
    cite: vnimi (2.2)
  site_forecast:
    text:
      en: A forecast of rock pressure has been obtained for this site.
      ru: Для данного объекта получен прогноз проявлений горного давления.
    cite: vnimi 2.1 item 6
