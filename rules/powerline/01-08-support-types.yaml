group: supports
title: {en: Type of support, ru: Тип опоры}
defaults: {cite: snip 1.8}

inputs:
  support_type:
    title: {en: Type of support, ru: Тип опоры}
    help:
      en: The two crossing types are the special supports of the chapter; the rest are normal ones.
      ru: Переходные опоры относятся к специальным, остальные — к нормальным.
    example: intermediate
    words:
      intermediate: {en: straight intermediate, ru: промежуточная прямая}
      intermediate_angle: {en: intermediate angle, ru: промежуточная угловая}
      anchor: {en: "straight anchor, equal tensions", ru: анкерная без разности тяжений}
      anchor_unbalanced: {en: "straight anchor, unequal tensions", ru: анкерная с разностью тяжений}
      anchor_angle: {en: anchor angle, ru: анкерно-угловая}
      terminal: {en: terminal, ru: концевая}
      crossing_intermediate: {en: "intermediate, of a special crossing", ru: переходная промежуточная}
      crossing_anchor: {en: "anchor, of a special crossing", ru: переходная анкерная}

rules:
  anchor_class:
    title: {en: The support takes the full tension of the wires, ru: Опора анкерного типа}
    value: support_type not in [intermediate, intermediate_angle, crossing_intermediate]
  special:
    title: {en: The support is a special one, ru: Опора специальная}
    value: support_type in [crossing_intermediate, crossing_anchor]
