kind: column
title: {en: Columns under SP 15, ru: Столбы по СП 15}
include: [declared_voids]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

repeal: [R_cap]

inputs:
  on_membrane:
    title: {en: Stands on a damp-proof course, ru: Опирается на гидроизоляцию}
    type: flag
    default: false
    favourable: true
    help:
      en: Or on a sheet flashing. The default is not on the safe side for the overturning of such a member.
      ru: Или на листовой отлив. Для такого элемента значение по умолчанию не в запас при расчёте на опрокидывание.
    cite: sp15 D.5

rules:
  p_mesh:
    title: {en: Factor on the meshes for voids, ru: Коэффициент эффективности сеток по пустотности}
    symbol: p
    when: mesh_counts
    first:
      - {when: void_ratio <= 20, value: 2}
      - {when: void_ratio <= 30, value: 1.5}
      - {otherwise: true, value: 1}
    cite: sp15 7.31
  R_sk:
    value: R + p_mesh * f_mortar * min(mu * R_s / 100, R / 2)
    cite: sp15 7.31, (7.23), (7.24)
    basis: interpreted
    note: &excess_steel
      en: Steel above the greatest counted ratio is ignored, not failed.
      ru: Арматура сверх наибольшего процента не учитывается, но допускается.
  R_skb:
    value: R + p_mesh * f_mortar * min(t_mesh * mu * R_s / 100, R / 2)
    cite: sp15 7.32, (7.27), (7.28)
    basis: interpreted
    note: *excess_steel

exceptions:
  - to: course
    name: brick_and_joint
    when: is_brick and not given(course_height)
    value: unit_height + 12 mm
    cite: sp15 9.82
    basis: interpreted
    note: {en: A bed joint of 12 mm is assumed., ru: Толщина шва принята равной 12 мм.}
  - to: mesh_role
    name: no_formula
    when: not (is_brick or unit == ceramic_stone) or course > 150 mm
    value: nominal
    cite: sp15 7.31
    basis: interpreted
    note:
      en: There is no formula for other units or for courses above 150 mm, so their meshes are not counted.
      ru: Для других камней и рядов выше 150 мм формулы нет, поэтому сетки не учитываются.
  - to: m_overturn
    name: membrane
    when: on_membrane
    value: 0.8
    cite: sp15 D.5
    basis: interpreted
    note:
      en: Written for wind on the piers of outer walls; used here for every free-standing member.
      ru: Правило дано для простенков наружных стен при ветре; принято для всех свободно стоящих элементов.

warnings:
  by_the_manual:
    when: not masonry_alone
    subject: reinforcement
    text:
      en: >-
        SP 15.13330.2020 has no method for bars, inserts or jackets. The checks follow the 1987 rules
        with the strengths of this edition, and are not checks to SP 15.
      ru: >-
        В СП 15.13330.2020 нет расчёта продольного армирования, комплексных сечений и обойм.
        Проверки выполнены по нормам 1987 года
        с сопротивлениями этой редакции и не являются проверками по СП 15.
    cite: sp15 9.81
  nominal_mesh:
    text:
      en: >-
        The meshes are not counted, and the member is checked as plain masonry. To count, they need brick or ceramic
        stones in courses up to 150 mm, a ratio of 0.1 % or more, a spacing of at most {s_max}, a load within the core
        and a stocky member.
      ru: >-
        Сетки не учтены, элемент проверен как неармированный. Для учёта нужны кирпич или керамические камни с рядом
        до 150 мм, армирование от 0,1 %, шаг не более {s_max}, сила в пределах ядра сечения и малая гибкость.
    cite: sp15 7.31, 7.32, 9.82

manual:
  mesh_laying:
    text:
      en: Meshes lap by 150 mm. A joint is at most 16 mm thick, and 4 mm thicker than the steel.
      ru: Нахлёст сеток 150 мм. Толщина шва не более 16 мм и на 4 мм больше толщины арматуры.
    cite: sp15 9.82, 9.83

results: [p_mesh]
