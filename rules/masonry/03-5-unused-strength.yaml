# Lets one description of a masonry serve every kind, even those whose rules need neither value.
group: unused_strength
title: {en: Values that this kind does not use, ru: Неиспользуемые характеристики кладки}
inputs:
  R:
    title: {en: Design compressive strength, ru: Расчётное сопротивление сжатию}
    unit: MPa
    optional: true
    help: &unused {en: "Accepted, but not used by this kind.", ru: "Допускается, но в этом расчёте не используется."}
  alpha:
    title: {en: Elastic characteristic, ru: Упругая характеристика кладки}
    optional: true
    help: *unused

warnings:
  strength_unused:
    when: given(R)
    subject: R
    text:
      en: "R = {R} has no effect here: this kind goes by the unit and the grades."
      ru: "R = {R} здесь не учитывается: расчёт ведётся по виду камня и маркам."
    cite: manual 3.11
  stiffness_unused:
    when: given(alpha)
    subject: alpha
    text:
      en: "alpha = {alpha} has no effect here: this kind goes by the unit and the grades."
      ru: "alpha = {alpha} здесь не учитывается: расчёт ведётся по виду камня и маркам."
    cite: manual 3.23
