kind: guy
title: {en: Guy, ru: Оттяжка}
help:
  en: A guy of steel rope or strand. Check its anchor rod as anchor_bolt.
  ru: Оттяжка из стального каната или пряди. Её анкерная тяга проверяется как anchor_bolt.
include: [supports, modes]
defaults: {cite: snip 3.10}

inputs:
  P_break:
    title: {en: Breaking force of the rope as a whole, ru: Разрывное усилие каната в целом}
    unit: kgf
    example: 18300 kgf
  N: {title: {en: Design tension, ru: Расчётное усилие}, unit: kgf, range: ">= 0", example: 9500 kgf}

results: [m_work, N_ult]
