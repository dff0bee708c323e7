kind: block_foundation
title: {en: Massive foundation, ru: Массивный фундамент}
help:
  en: A block that resists overturning by its weight and that of the soil on its ledges.
  ru: Массив, сопротивляющийся опрокидыванию своим весом и весом грунта на обрезах.
include:
  - group: foundation
    omit: [casting]
  - soil_base
defaults: {cite: snip 6.17}

inputs:
  casting:
    title: {en: Casting, ru: Способ изготовления}
    help:
      en: The default is unsafe for a precast block, which needs a higher grade.
      ru: Значение по умолчанию не идёт в запас для сборного массива, которому нужна более высокая марка бетона.
    default: in_situ
    favourable: true
    cite: snip 7.1
    words:
      precast: {en: precast, ru: сборный}
      in_situ: {en: in situ, ru: монолитный}
  M_over:
    title: {en: Design overturning moment about the toe, ru: Расчётный опрокидывающий момент}
    unit: tf*m
    range: ">= 0"
    example: 85 tf*m
  M_side:
    title:
      en: Moment of the soil's resistance to turning and sliding
      ru: Момент от сопротивления грунта повороту и сдвигу
    unit: tf*m
    range: ">= 0"
    default: 0

results: [M_hold, m_work, M_ult]
