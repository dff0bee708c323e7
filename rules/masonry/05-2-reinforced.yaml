# What columns and beams with steel share. The kind supplies b, h, `element`, `reinforcement`, mu, and the flags
# `has_steel` (R_s is used) and `jacketed`.
group: reinforced
title: {en: Reinforced masonry, ru: Армокаменные элементы}
include: [steel]

inputs:
  A_s:
    title: {en: Steel at the far face, ru: Площадь растянутой арматуры}
    unit: cm^2
    range: ">= 0"
    example: 4.02 cm^2
    help:
      en: >-
        At the stretched or less compressed face. Enter evenly spread steel half here and half in A_s1. In a jacket,
        all its angles or vertical bars, and none if absent.
      ru: >-
        У растянутой или менее сжатой грани. Равномерно распределённую арматуру задайте поровну здесь и в A_s1.
        В обойме — все уголки или продольные стержни; если не задано, их нет.
    cite: manual 5.23
  A_s1:
    title: {en: Steel at the near face, ru: Площадь сжатой арматуры}
    symbol: A'_s
    unit: cm^2
    range: ">= 0"
    default: 0
    cite: manual 5.23
  a_bar:
    title: {en: Far steel to its face, ru: Расстояние от растянутой арматуры до грани}
    symbol: a
    unit: mm
    example: 30 mm
    cite: manual 5.23
  a_bar1:
    title: {en: Near steel to its face, ru: Расстояние от сжатой арматуры до грани}
    symbol: a'
    unit: mm
    default: a_bar
    cite: manual 5.23
  cover:
    title: {en: Mortar cover, ru: Защитный слой раствора}
    symbol: a_cov
    unit: mm
    range: ">= 0"
    optional: true
    help:
      en: For bars placed on the faces of the masonry. Do not add it to b or h.
      ru: Для арматуры снаружи кладки. В размеры b и h не входит.
    cite: manual 5.20
  exposure:
    title: {en: Exposure, ru: Влажностный режим}
    default: normal
    favourable: true
    help:
      en: Tanks and foundations are wet. The default is not on the safe side, as it asks for the least cover.
      ru: Резервуары и фундаменты относят к мокрому режиму. Значение по умолчанию не в запас, защитный слой наименьший.
    words:
      normal: {en: room of normal humidity, ru: нормальный}
      outdoor: {en: outdoors, ru: на открытом воздухе}
      humid: {en: humid room, ru: влажный}
      wet: {en: wet room, ru: мокрый}
    cite: manual 5.7, 5.12

rules:
  with_bars:
    title: {en: Masonry with longitudinal bars, ru: Кладка с продольной арматурой}
    value: reinforcement == bars
    cite: manual 5.16
  with_inserts:
    title: {en: Masonry with concrete inserts, ru: Комплексное сечение}
    value: reinforcement == complex
    cite: manual 5.27
  has_bars:
    title: {en: Longitudinal steel works with the masonry, ru: Продольная арматура работает вместе с кладкой}
    value: with_bars or with_inserts
    cite: manual 5.1
  masonry_alone:
    title: {en: "No bars, inserts or jacket", ru: "Нет продольной арматуры, бетона и обоймы"}
    value: not (has_bars or jacketed)
    cite: manual 5.1
  R_sc:
    title: {en: Design compressive strength of the steel, ru: Расчётное сопротивление арматуры сжатию}
    unit: MPa
    when: has_bars or jacketed
    value: steel_factors(bars_compressed, steel_class) * R_s_base
    overridable: not jacketed
    help: &final
      en: A given value is final, and no factor is applied to it. Not used for a jacket.
      ru: Заданное значение окончательно, коэффициенты к нему не применяются. Для обойм не используется.
    cite: manual 5.18; snip table 13
  R_sn:
    title: {en: Characteristic strength of the steel, ru: Нормативное сопротивление арматуры}
    unit: MPa
    when: has_steel
    cases:
      - when: steel_class == Bp_I
        value: 0.6 * wire_steel(d_s).R_sn
        cite: snip 3.20; manual example 8
      - {otherwise: true, value: bar_steel(steel_class).R_sn}
    overridable: true
    help: *final
    cite: manual 5.6
  E_s:
    title: {en: Modulus of the steel, ru: Модуль упругости арматуры}
    unit: MPa
    when: has_steel
    cases:
      - {when: steel_class == Bp_I, value: 170000 MPa}
      - {otherwise: true, value: 210000 MPa}
    overridable: true
    help: *final
    cite: manual 5.6
    basis: recalled
    note: {en: "From SNiP 2.03.01-84, of which no copy was at hand.", ru: "По СНиП 2.03.01-84, копии которого не было."}
  h_0:
    title: {en: Effective depth, ru: Рабочая высота сечения}
    unit: mm
    when: has_bars
    value: h - a_bar
    cite: manual 5.23
  mu_bars:
    title: {en: "Ratio of longitudinal steel, %", ru: Процент продольного армирования}
    value: 100 * (A_s + A_s1) / (b * h)
    cite: manual 5.22 (36)
  least_grade:
    title: {en: Least grade of the unit, ru: Наименьшая марка камня}
    cases:
      - {when: is_brick, value: 75}
      - {otherwise: true, value: 35}
    cite: manual 5.2
  cover_min:
    title: {en: Least cover, ru: Наименьший защитный слой}
    symbol: a_cov_min
    unit: mm
    when: with_bars
    value: least_cover(element == wall, exposure)
    cite: manual 5.7

checks:
  grades:
    title: {en: Grades for reinforced masonry, ru: Марки материалов армированной кладки}
    when: has_steel
    first:
      - {when: not given(unit_grade), needs: unit_grade}
      - {when: not given(mortar_grade), needs: mortar_grade}
      - {otherwise: true, condition: mortar_grade >= 50 and unit_grade >= least_grade}
    cite: manual 5.2
  cover:
    title: {en: Cover to the bars, ru: Толщина защитного слоя}
    when: with_bars and given(cover)
    condition: cover >= cover_min
    cite: manual 5.7
  steel_ratio:
    title: {en: Amount of steel, ru: Процент армирования}
    when: has_bars
    first:
      - {when: with_inserts, condition: A_s + A_s1 <= 0.015 * A_b, cite: manual 5.29}
      - {when: element == wall, condition: mu >= 0.05, cite: manual 5.8}
      - {otherwise: true, value: not_applicable}
    cite: manual 5.8, 5.17, 5.29

scope:
  far_bars_misplaced:
    when: has_bars and given(a_bar) and a_bar > h / 2
    refuse: a_bar
    because:
      en: "The far steel must lie in its own half of the section, and it is {a_bar} from its face."
      ru: "Растянутая арматура должна лежать в своей половине сечения, а до её грани {a_bar}."
    cite: manual 5.23
  near_bars_misplaced:
    when: has_bars and given(a_bar1) and a_bar1 > h / 2
    refuse: a_bar1
    because:
      en: "The near steel must lie in its own half of the section, and it is {a_bar1} from its face."
      ru: "Сжатая арматура должна лежать в своей половине сечения, а до её грани {a_bar1}."
    cite: manual 5.23

manual:
  steel_classes:
    when: has_steel
    text:
      en: The steel is A-I or Bp-I, or also A-II in anything but a mesh. The use of another class is justified.
      ru: Сетки выполнены из А-I или Вр-I; стержни, анкеры и связи — из А-I, А-II или Вр-I. Иная сталь обоснована.
    cite: manual 2.20, 5.5
  wall_bars:
    when: with_bars and element == wall
    text:
      en: >-
        Where bars, belts or posts stand over 8h apart, the masonry between has its own check. Both faces have steel if
        the load can reverse. Vertical bars on a face have links every 30 diameters or closer, and all bars are anchored
        at their ends.
      ru: >-
        Шаг стержней, поясов или стоек не более 8h, иначе проверены участки между ними. При знакопеременной нагрузке
        арматура двусторонняя. Наружные вертикальные стержни связаны хомутами не реже чем через 30 диаметров,
        концы стержней заанкерены.
    cite: manual 5.8, 5.9
  bars_in_joints:
    when: with_bars and element == wall
    text:
      en: Bars in bed joints are at most 12 mm thick, in joints of at most 25 mm.
      ru: Диаметр стержней в горизонтальных швах не более 12 мм, толщина шва не более 25 мм.
    cite: manual 5.10

tables:
  least_cover:
    title: {en: Least mortar cover, ru: Наименьший защитный слой раствора}
    cite: manual table 8
    unit: mm
    rows:
      in_wall: {title: {en: The member is a wall, ru: Элемент является стеной}}
    columns:
      exposure: {title: {en: Exposure, ru: Влажностный режим}}
    cells: |
      in_wall | normal | outdoor | humid or wet
      false   | 20     | 25      | 30
      true    | 10     | 15      | 20

results: [R_s, R_sc, R_sn, E_s, mu, h_0, cover_min]
