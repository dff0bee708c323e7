# The kind supplies h, y, e_0, `combination` and the flag `wall_like`.
group: eccentricity
title: {en: Eccentricity, ru: Эксцентриситет}
include: [wall_role]
defaults:
  cite: snip 4.10
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  N:
    title: {en: Design axial force, ru: Расчётная продольная сила}
    unit: kN
    range: any
    example: 300 kN
    help: {en: Compression is positive., ru: Сжатие положительно.}
    cite: snip 4.1
  N_g:
    title: {en: Long-term part of the force, ru: Длительная часть продольной силы}
    unit: kN
    range: ">= 0"
    default: N
    cite: snip 4.1

rules:
  thin_wall:
    title: {en: A wall up to 250 mm thick, ru: Стена толщиной до 250 мм}
    value: wall_like and h <= 250 mm
    cite: snip 4.9
  e_v:
    title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    unit: mm
    first:
      - {when: not thin_wall, value: 0}
      - {when: wall_role == bearing, value: 20 mm}
      - {when: wall_role == self_bearing, value: 10 mm}
      - {otherwise: true, value: 0}
    cite: snip 4.9
  e_tot:
    title: {en: Design eccentricity, ru: Расчётный эксцентриситет}
    unit: mm
    value: e_0 + e_v
    cite: snip 4.9
  k_e:
    title: {en: Greatest eccentricity as a share of y, ru: Наибольший эксцентриситет в долях y}
    cases:
      - {when: not thin_wall and combination == basic, value: 0.9}
      - {when: not thin_wall and combination == special, value: 0.95}
      - {when: thin_wall and combination == basic, value: 0.8}
      - {when: thin_wall and combination == special, value: 0.85}
  e_max:
    title: {en: Greatest eccentricity in plain masonry, ru: Наибольший эксцентриситет для неармированной кладки}
    unit: mm
    cases:
      - title: {en: The load stays 20 mm from the edge, ru: Сила не ближе 20 мм к краю сечения}
        when: wall_role == bearing
        value: min(k_e * y, y - 20 mm)
      - {otherwise: true, value: k_e * y}

scope:
  no_compression:
    when: N <= 0
    refuse: N
    because:
      en: "These rules are for compression, and N is {N}. For tension, use masonry.beam."
      ru: "Расчёт относится к сжатию, а N равна {N}. Для растяжения есть masonry.beam."
    cite: snip 4.1

results: [e_0, e_v, e_tot]
