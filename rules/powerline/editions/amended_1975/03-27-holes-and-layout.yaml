# The new table 16 sets the layout of the bolts. The rules for punch and die are dropped, and all holes clear by 1 mm.
kind: bolted_joint
title: {en: Holes and layout of bolts, ru: Отверстия и размещение болтов}
defaults: {cite: amend 3.29 table 16}

repeal: [bolt_layout, punch_and_die]

inputs:
  t_outer:
    title: {en: Thinnest outer part, ru: Толщина наиболее тонкого наружного элемента}
    unit: mm
    default: t_plate
  pitch: {title: {en: Distance between the holes, ru: Шаг болтов}, unit: mm, optional: true}
  edge:
    title: {en: "From the hole's centre to the edge, across the force", ru: Расстояние до края поперёк усилия}
    unit: mm
    example: 25 mm
  edge_type:
    title: {en: Kind of edge, ru: Кромка}
    help: {en: The default is unsafe for a cut edge., ru: Значение по умолчанию не идёт в запас для обрезной кромки.}
    default: rolled
    favourable: true
    words:
      rolled: {en: rolled, ru: прокатная}
      cut: {en: cut, ru: обрезная}
  gauge: {title: {en: Distance between staggered rows, ru: Расстояние между рядами}, unit: mm, optional: true}
  stagger:
    title: {en: "Distance between staggered bolts, along the force", ru: Шаг при шахматном размещении}
    unit: mm
    optional: true

rules:
  clearance_max:
    value: 1 mm
    cite: amend 3.28
  pitch_full:
    title: {en: Least pitch for the full bearing resistance, ru: Наименьший шаг при полном сопротивлении смятию}
    unit: mm
    cases:
      - {when: steel == C52_40, value: 3 * d_hole}
      - {otherwise: true, value: 2.5 * d_hole}
  pitch_min:
    title: {en: Least pitch, ru: Наименьший шаг болтов}
    unit: mm
    cases:
      - {when: steel == C52_40, value: pitch_full}
      - {otherwise: true, value: 2 * d_hole, cite: amend table 16 note 1}
  pitch_max:
    title: {en: Greatest pitch, ru: Наибольший шаг болтов}
    unit: mm
    value: min(8 * d_hole, 12 * t_outer)
    basis: interpreted
    note: {en: The table gives two limits; the smaller is taken., ru: В таблице даны два предела; принят меньший.}
  a_min:
    title: {en: Least end distance, ru: Наименьший обрез вдоль усилия}
    unit: mm
    first:
      - {when: steel == C52_40, value: 2 * d_hole}
      - {when: n_bolts > 1, value: 1.5 * d_hole, cite: amend table 16 note 1}
      - {otherwise: true, value: 1.25 * d_hole, cite: amend table 16 note 1}
  edge_min:
    title: {en: Least edge distance, ru: Наименьшее расстояние до края поперёк усилия}
    unit: mm
    cases:
      - {when: edge_type == cut, value: 1.5 * d_hole}
      - {when: edge_type == rolled, value: 1.2 * d_hole}
  edge_max:
    title: {en: Greatest distance to an end or edge, ru: Наибольшее расстояние до края}
    unit: mm
    value: min(4 * d_hole, 8 * t_outer)
    basis: interpreted
    note: {en: The table gives two limits; the smaller is taken., ru: В таблице даны два предела; принят меньший.}

checks:
  end_distance:
    when: true
    condition: a_min <= a <= edge_max
  edge_distance:
    title: {en: Edge distance, ru: Расстояние до края поперёк усилия}
    condition: edge_min <= edge <= edge_max
  pitch_range:
    title: {en: Pitch of the bolts, ru: Шаг болтов}
    when: n_bolts > 1
    condition: pitch_min <= pitch <= pitch_max
  stagger_pitch:
    title: {en: Pitch of staggered bolts, ru: Шаг при шахматном размещении}
    when: given(stagger)
    condition: stagger >= gauge + 1.5 * d_hole
    cite: amend 3.29
  punching:
    condition: t_punched <= t_punch_max and a >= 1.5 * d_hole
    cite: amend 3.27, table 16 note 2

warnings:
  thin_leg:
    title: {en: Thin leg, ru: Тонкая полка}
    when: edge_max < 2 * d_hole
    subject: t_outer
    text:
      en: So thin a part allows an end distance of at most {edge_max}, short of the two diameters that the full bearing
        resistance needs.
      ru: При такой толщине обрез не может превышать {edge_max}, что меньше двух диаметров, нужных для полного
        сопротивления смятию.

manual:
  short_end:
    title: {en: Short end distance, ru: Укороченный обрез}
    when: end_ratio < 1.5
    text:
      en: The design states that the holes are drilled, and that the end distance has no minus tolerance.
      ru: В проекте оговорено, что отверстия сверлятся, а обрез выполняется без минусового допуска.
    cite: amend table 16 note 2
  staggered_section:
    title: {en: Net area with staggered holes, ru: Площадь нетто при шахматном размещении}
    when: given(stagger)
    text:
      en: The bar's net area deducts the holes of one cross-section, not of a zigzag.
      ru: Площадь элемента нетто определена по отверстиям одного поперечного сечения, а не по зигзагу.
    cite: amend 3.29
