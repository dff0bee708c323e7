kind: block_foundation
title: {en: Overturning, ru: Опрокидывание}
defaults: {cite: snip 6.17}

inputs:
  holding:
    title: {en: Weights that hold the foundation, ru: Удерживающие нагрузки}
    fields:
      load:
        title: {en: Weight of, ru: Вид нагрузки}
        example: foundation
        words:
          wires: {en: the wires, ru: провода}
          support: {en: the support, ru: опора}
          foundation: {en: the foundation, ru: фундамент}
          sand: {en: sandy soil on the ledges, ru: песчаный грунт на обрезах}
          clay: {en: clayey soil on the ledges, ru: глинистый грунт на обрезах}
      G:
        title: {en: Normative weight in air, ru: Нормативный вес без взвешивания}
        unit: tf
        range: ">= 0"
        example: 60 tf
      arm:
        title: {en: Lever about the toe, ru: Плечо относительно края подошвы}
        unit: m
        range: ">= 0"
        example: 2.2 m
      V_sub:
        title: {en: Volume under water, ru: Объём ниже уровня воды}
        help:
          en: The default is unsafe below the water table.
          ru: Значение по умолчанию не идёт в запас ниже уровня воды.
        unit: m^3
        range: ">= 0"
        default: 0
        favourable: true
    rules:
      k_weight:
        title: {en: Factor on the weight, ru: Коэффициент к весу}
        cases:
          - {when: "load in [sand, clay]", value: 1}
          - {otherwise: true, value: 0.9}
      gamma_loss:
        title: {en: Loss of unit weight under water, ru: Снижение объёмного веса в воде}
        unit: tf/m^3
        cases:
          - {when: load == clay, value: 0.8 tf/m^3}
          - {otherwise: true, value: gamma_water}
      M:
        title: {en: Holding moment of this weight, ru: Удерживающий момент от данной нагрузки}
        unit: tf*m
        value: k_weight * (G - gamma_loss * V_sub) * arm

rules:
  pressed_down:
    title: {en: The base is compressed, ru: Основание сжато}
    value: true
    cite: snip 6.9
  M_hold:
    title: {en: Holding moment, ru: Удерживающий момент}
    unit: tf*m
    value: sum(weight.M for weight in holding) + M_side
  M_ult:
    title: {en: Greatest overturning moment, ru: Предельный опрокидывающий момент}
    unit: tf*m
    value: 0.80 * m_work * M_hold
    cite: snip 6.17 (34)

checks:
  overturning: {title: {en: Overturning, ru: Опрокидывание}, require: M_over <= M_ult, cite: snip 6.17 (34)}
