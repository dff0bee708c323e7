# S is the tension group of bars, and S' the compression group.
group: section
title: {en: Bars, ru: Арматура}
defaults: {cite: sp337 5.1.9}

inputs:
  bars:
    title: {en: Rows of bars, ru: Ряды арматуры}
    example:
      - {A_s: 942 mm^2, y_s: 45 mm, steel: A500}
      - {A_s: 402 mm^2, y_s: 455 mm, steel: A500, part: insitu}
    include: [concrete.bar]
    fields:
      A_s:
        title: {en: Area of the row, ru: Площадь ряда}
        unit: mm^2
      y_s:
        title: {en: Height above the bottom face, ru: Расстояние от нижней грани}
        unit: mm
      part:
        title: {en: Part that holds the row, ru: Часть сечения}
        default: precast
        favourable: true
        help:
          en: A row in the in-situ concrete works only in stage 2. By default the row works in both stages.
          ru: Арматура монолитной части не работает на первой стадии. По умолчанию ряд работает на обеих стадиях.
        cite: sp337 5.1.6
        words:
          precast: {en: precast, ru: сборная}
          insitu: {en: in situ, ru: монолитная}
      group:
        title: {en: Group of the row, ru: Группа арматуры}
        default: if y_s < h / 2 then 'tension' else 'compression'
        help:
          en: A row in neither group counts only in the deformation model and in the stiffness of the uncracked section.
          ru: Ряд вне групп учитывается только в деформационной модели и в жёсткости сечения без трещин.
        basis: interpreted
        note:
          en: Rows below mid-depth are taken as tension bars.
          ru: Ряды ниже середины высоты отнесены к растянутой арматуре.
        words:
          tension: {en: "tension bars, S", ru: "растянутая, S"}
          compression: {en: "compression bars, S'", ru: "сжатая, S'"}
          none: {en: neither, ru: вне групп}
      sigma_sp:
        title: {en: Prestress after all losses, ru: Преднапряжение после всех потерь}
        unit: MPa
        range: ">= 0"
        optional: true
        help: {en: Only in the precast tension rows of a beam., ru: Только для растянутой арматуры сборной части балки.}
      sigma_sp1:
        title: {en: Prestress after first losses, ru: Преднапряжение после первых потерь}
        unit: MPa
        range: ">= 0"
        optional: true
        help: {en: Needed for the transfer length., ru: Нужно для длины зоны передачи напряжений.}
    rules:
      prestress:
        title: {en: Prestress of the row, ru: Преднапряжение ряда}
        symbol: sigma_p
        unit: MPa
        value: if given(sigma_sp) then sigma_sp else 0
        cite: sp337 4.2
      tendon:
        title: {en: The row is prestressed, ru: Ряд напрягаемый}
        value: prestress > 0
        cite: sp337 4.2
      sigma_R:
        title: {en: Stress that sets the limiting depth, ru: Напряжение для граничной высоты сжатой зоны}
        unit: MPa
        value: R_s
        cite: sp337 5.1.8, (5.5)
        except:
          - when: prestressed and three_line
            value: max(R_s, tendon_yield_stress(R_s, prestress))
            basis: interpreted
            note:
              en: The stricter of this code's formula and that of SP 63 for prestressed members.
              ru: Принята более строгая из формул этого свода правил и СП 63 для преднапряжённых элементов.

rules:
  tension_rows:
    title: {en: Tension bars, ru: Растянутая арматура}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: list(bar_row(bar, h - bar.y_s) for bar in bars if bar.group == tension)
  compression_rows:
    title: {en: Compression bars, ru: Сжатая арматура}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: list(bar_row(bar, h - bar.y_s) for bar in bars if bar.group == compression)
  has_compression_bars:
    title: {en: There are compression bars, ru: Есть сжатая арматура}
    value: any(bar.group == compression for bar in bars)
  a:
    title:
      en: Height of the centroid of the tension bars
      ru: Расстояние от нижней грани до центра тяжести растянутой арматуры
    unit: mm
    value: >-
      sum(bar.A_s * bar.y_s for bar in bars if bar.group == tension)
      / sum(bar.A_s for bar in bars if bar.group == tension)
  a_c:
    title:
      en: Depth of the centroid of the compression bars
      ru: Расстояние от верхней грани до центра тяжести сжатой арматуры
    unit: mm
    symbol: a'
    value: sum(row.A_s * row.depth for row in compression_rows) / sum(row.A_s for row in compression_rows)
  h_0:
    title: {en: Working depth, ru: Рабочая высота сечения}
    unit: mm
    value: h - a
  h_01:
    title: {en: Working depth of the precast unit, ru: Рабочая высота сборного элемента}
    unit: mm
    value: h_p - a
    cite: sp337 5.1.10, 5.1.21
  prestressed:
    title: {en: The unit is prestressed, ru: Сборный элемент преднапряжён}
    value: any(bar.tendon for bar in bars)
    cite: sp337 4.2
  N_p:
    title: {en: Prestressing force, ru: Усилие предварительного обжатия}
    unit: kN
    value: sum(bar.prestress * bar.A_s for bar in bars)
    cite: sp337 5.2.10
  y_p:
    title: {en: Height of the prestressing force, ru: Высота приложения усилия обжатия}
    unit: mm
    value: if prestressed then sum(bar.prestress * bar.A_s * bar.y_s for bar in bars) / N_p else a
    cite: sp337 5.2.10

functions:
  bar_row(bar, depth):
    title: {en: A row at its depth below the compressed face, ru: Ряд арматуры и его расстояние от сжатой грани}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: record(A_s = bar.A_s, depth = depth, R_s = bar.R_s, R_sc = bar.R_sc, eps_el = bar.sigma_R / bar.E_s)

scope:
  no_tension_bars:
    when: not any(bar.group == tension for bar in bars)
    refuse: bars
    because: {en: None of the bars is in the tension group., ru: Ни один ряд арматуры не отнесён к растянутой.}
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.
  bar_outside:
    when: any(bar.y_s >= h for bar in bars)
    refuse: bars
    because:
      en: A row of bars has y_s at or above the top face.
      ru: Ряд арматуры имеет y_s на уровне верхней грани или выше.
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.
  groups_crossed:
    when: has_compression_bars and a_c >= h_0
    refuse: bars
    because:
      en: The compression bars do not lie above the tension bars.
      ru: Сжатая арматура расположена не выше растянутой.
    basis: interpreted
    note:
      en: The formulas do not cover such a layout.
      ru: Такое расположение формулами не предусмотрено.
  misplaced_prestress:
    when: >-
      any(not (member_type == beam and bar.part == precast and bar.group == tension) for bar in bars if bar.tendon
      or (given(bar.sigma_sp1) and bar.sigma_sp1 > 0))
    refuse: sigma_sp
    because:
      en: Only the precast tension bars of a beam may have sigma_sp or sigma_sp1.
      ru: Задавать sigma_sp и sigma_sp1 можно только для растянутой арматуры сборной части балки.
    cite: sp337 4.2
    basis: interpreted
    note: {en: The pack has no rules for other prestress., ru: Другие случаи преднапряжения в пакете не рассмотрены.}
  prestress_too_high:
    when: any(bar.prestress >= bar.R_s_ser for bar in bars if bar.tendon)
    refuse: sigma_sp
    because:
      en: The prestress sigma_sp of a row reaches the service strength of its steel.
      ru: Преднапряжение sigma_sp одного из рядов достигает нормативного сопротивления арматуры.
    cite: sp337 4.2
    basis: interpreted
    note:
      en: A tendon is taken to be elastic under its prestress.
      ru: Напрягаемая арматура при обжатии считается упругой.

warnings:
  bar_above_unit:
    when: any(bar.y_s > h_p and bar.part == precast for bar in bars)
    subject: bars
    text:
      en: "A row above the precast unit counts as precast, and so works in stage 1. Mark it `part: insitu` unless it
        does."
      ru: "Ряд выше сборного элемента отнесён к сборной части и работает на первой стадии. Если это не так, укажите
        `part: insitu`."
    cite: sp337 5.1.6

results: [h_0, N_p]
