kind: tie
title: {en: Flexible tie, ru: Гибкая связь}
help:
  en: One tie of a facing leaf, normally the one nearest a corner, under the leaf's temperature and moisture movement.
  ru: Одна связь лицевого слоя, обычно ближайшая к углу, при температурно-влажностных деформациях слоя.
include:
  - restraint
  - group: tie_bar
    with: {may_be_composite: "true"}
defaults: {cite: monograph 9.5.5}

inputs:
  shape:
    title: {en: Shape in plan, ru: Форма в плане}
    default: l_shaped
    favourable: true
    help:
      en: Of the fragment that holds the tie. The default is not on the safe side; a Z gives up to ten times the force.
      ru: Форма фрагмента со связью. Значение по умолчанию не в запас; в Z-образном усилие до десяти раз больше.
    words:
      straight: {en: straight, ru: прямая}
      l_shaped: {en: L-shaped, ru: Г-образная}
      u_shaped: {en: U-shaped, ru: П-образная}
      z_shaped: {en: Z-shaped, ru: Z-образная}
  corner:
    title: {en: Corner, ru: Угол}
    default: external
    favourable: true
    help:
      en: The default is not on the safe side; an internal corner gives up to ten times the force.
      ru: Значение по умолчанию не в запас; на внутреннем углу усилие до десяти раз больше.
    words:
      external: {en: external, ru: внешний}
      internal: {en: internal, ru: внутренний}
  s_v:
    title: {en: Vertical spacing of the corner ties, ru: Шаг связей по высоте}
    unit: mm
    default: 500 mm
    cite: monograph 9.11
  N_anchor:
    title: {en: Pull-out strength of the anchorage, ru: Несущая способность анкерного узла}
    unit: kN
    example: 3 kN
    help:
      en: The design value for the weaker end, from tests. The chapter gives none, and no tie passes without it.
      ru: Расчётное значение для более слабого конца, по испытаниям. В главе его нет, а без него проверка не завершается.
  m_2:
    title: {en: Factor for uneven sharing among ties, ru: Коэффициент неравномерности работы связей}
    default: 2
    help: {en: 2 when nothing better is known., ru: При отсутствии данных равен 2.}
    cite: monograph 9.10
