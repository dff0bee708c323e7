# Distances s run from the axis of the support into the span.
group: span_loads
title: {en: Loads and stirrups near a support, ru: Нагрузки и хомуты у опоры}
defaults: {cite: sp337 5.1.23}
include: [transverse_bars]

inputs:
  q_load:
    title: {en: Uniform design load, ru: Равномерная расчётная нагрузка}
    unit: kN/m
    range: ">= 0"
    default: 0
    example: 50 kN/m
    help:
      en: On the top face. It lowers the shear away from the support, so give only what is sure to act with Q_max.
      ru: По верхней грани. Она снижает поперечную силу вдали от опоры, поэтому задаётся только заведомо действующая
        вместе с Q_max часть.
  point_loads:
    title: {en: Point loads, ru: Сосредоточенные силы}
    default: []
    fields:
      s:
        title: {en: Distance from the support, ru: Расстояние от опоры}
        unit: mm
        range: ">= 0"
      force:
        title: {en: Design force, ru: Расчётная сила}
        unit: kN
        range: ">= 0"
  stirrup_extent:
    title: {en: Extent of the stirrups, ru: Расположение хомутов по высоте}
    default: full
    favourable: true
    help:
      en: By default they run the whole depth, and so tie the two concretes together.
      ru: По умолчанию хомуты пересекают шов и доходят до верха сечения.
    words:
      full: {en: the whole depth, ru: на всю высоту}
      precast: {en: the precast unit only, ru: только в сборном элементе}

rules:
  load_points:
    title: {en: Positions of the point loads, ru: Положения сосредоточенных сил}
    unit: mm
    value: list(load.s for load in point_loads)
  s_max:
    title: {en: Distance to the greatest moment, ru: Расстояние до сечения с наибольшим моментом}
    unit: mm
    cite: sp337 5.1.26, 5.1.27
    basis: interpreted
    note:
      en: The joint is searched as far as the shear keeps its sign.
      ru: Шов проверяется на участке, где поперечная сила сохраняет знак.
    first:
      - {when: Q_max == 0, value: 0}
      - when: q_load > 0
        value: min(max(s, (Q_max - load_up_to(s)) / q_load) for s in join(list(0 mm), load_points))
      - when: sum(load.force for load in point_loads) >= Q_max
        value: min(s for s in load_points if load_up_to(s) >= Q_max)
      - otherwise: true
        refuse: q_load
        because:
          en: "The shear never falls to zero: give q_load, or point loads that add up to Q_max."
          ru: "Поперечная сила нигде не обращается в нуль: задайте q_load или сосредоточенные силы, в сумме не меньшие
            Q_max."

functions:
  load_up_to(s):
    title: {en: Point loads up to and at a section, ru: Сосредоточенные силы до сечения включительно}
    unit: kN
    value: sum(load.force for load in point_loads if load.s <= s)
  shear_at(s):
    title: {en: Shear at a section, ru: Поперечная сила в сечении}
    unit: kN
    value: Q_max - q_load * s - sum(load.force for load in point_loads if load.s < s)
  span_moment(s):
    title: {en: Moment gained between the support and a section, ru: Приращение момента от опоры до сечения}
    unit: kN*m
    value: Q_max * s - q_load * s^2 / 2 - sum(load.force * (s - load.s) for load in point_loads if load.s < s)
    cite: sp337 5.1.24, 5.1.26
  stirrup_share(depth, reach):
    title: {en: Share of the stirrups' moment that counts, ru: Учитываемая доля момента хомутов}
    cite: sp337 5.1.24, (5.56)
    basis: interpreted
    note:
      en: Stirrups that the inclined section may miss are left out.
      ru: Хомуты, которые наклонное сечение может не пересечь, не учитываются.
    first:
      - {when: "A_sw == 0 or not concrete.spacing_suffices(s_w, depth)", value: 0}
      - {when: stirrup_extent == full, value: 1}
      - {otherwise: true, value: reach * (2 - reach)}
  stirrup_moment(share, c):
    title:
      en: Moment of the stirrups in an inclined section
      ru: Момент, воспринимаемый хомутами в наклонном сечении
    unit: kN*m
    value: 0.5 * share * q_sw * c^2
    cite: sp337 5.1.26, (5.56)

manual:
  stirrup_ends:
    when: given(Q_max) and A_sw > 0
    text: {en: The stirrups are anchored at both ends., ru: Хомуты заанкерены по обоим концам.}
    cite: sp337 6.4; sp63 10.3.19
