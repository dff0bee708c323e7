group: bending
title: {en: Bending, ru: Изгиб}
defaults: {cite: sp337 5.1.9}

apply:
  lighter:
    title: {en: with the tension bars divided by 1.15, ru: "при растянутой арматуре, уменьшенной в 1,15 раза"}
    group: limit_forces
    with: {tension_rows: lighter_rows}
  lighter_stages:
    title: {en: with the tension bars divided by 1.15, ru: "при растянутой арматуре, уменьшенной в 1,15 раза"}
    group: both_stages
    with: {model_rows: lighter_model_rows}

inputs:
  M:
    title: {en: Design moment of both stages, ru: Расчётный момент обеих стадий}
    unit: kN*m
    range: ">= 0"
    optional: true
    example: 150 kN*m
    help: {en: "The whole moment, that of stage 1 included.", ru: "Полный момент, включая момент первой стадии."}
  M_1:
    title: {en: Design moment of stage 1, ru: Расчётный момент первой стадии}
    unit: kN*m
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: On the unit alone, before the in-situ concrete hardens. The default assumes that it is propped.
      ru: Действует на сборный элемент до набора прочности монолитным бетоном. По умолчанию элемент опирается на
        временные стойки.
    cite: sp337 4.3
  over_reinforced:
    title: {en: Rule for a deep block, ru: Расчёт переармированного сечения}
    default: reduced_stress
    help:
      en: The cap is allowed only where detailing or service needs, and not strength, set the tension bars.
      ru: Граничная высота допускается, только если растянутая арматура назначена конструктивно или по второй группе
        предельных состояний.
    words:
      reduced_stress: {en: reduce the stress in the bars, ru: по сниженному напряжению в арматуре}
      capped: {en: cap the depth of the block, ru: по граничной высоте сжатой зоны}

rules:
  loaded:
    title: {en: The design moment is given, ru: Расчётный момент задан}
    value: given(M)
  has_block:
    title: {en: The section is rated with a stress block, ru: Расчёт ведётся по прямоугольной эпюре}
    value: by_forces
  depth_capped:
    title: {en: A deep block is held at its limiting depth, ru: Высота сжатой зоны ограничивается граничной}
    value: over_reinforced == capped
  M_ult:
    title: {en: Capacity in bending, ru: Несущая способность при изгибе}
    unit: kN*m
    when: loaded
    cases:
      - {when: by_forces, value: M_block, cite: "sp337 5.1.9, (5.6)"}
      - {when: by_model, value: model.M_limit, cite: sp337 5.1.7}
  u_bending:
    title: {en: Utilisation in bending, ru: Коэффициент использования при изгибе}
    when: loaded
    value: M / M_ult
    cite: sp337 (5.6)
  lightly_reinforced:
    title: {en: The section fails before it would crack, ru: Несущая способность ниже момента образования трещин}
    value: loaded and applies(M_ult) and M_ult < M_crc
    cite: sp337 5.1.5
  lighter_rows:
    title: {en: Tension bars without their margin, ru: Растянутая арматура без запаса}
    unit: {A_s: mm^2, depth: mm, R_s: MPa, R_sc: MPa}
    value: list(change(row, A_s = row.A_s / k_light) for row in tension_rows)
    cite: sp337 5.1.5
  lighter_model_rows:
    title: {en: "Bars, the tension rows without their margin", ru: Арматура без запаса в растянутых рядах}
    unit: {z: mm, A_s: mm^2, E_s: MPa, R_s: MPa, R_sc: MPa}
    value: list(if row.group == tension then change(row, A_s = row.A_s / k_light) else row for row in model_rows)
    cite: sp337 5.1.5
  M_ult_reduced:
    title: {en: Capacity without the margin of steel, ru: Несущая способность без запаса арматуры}
    unit: kN*m
    when: lightly_reinforced
    cite: sp337 5.1.5
    basis: interpreted
    note:
      en: The margin of steel is checked by rating the section without it.
      ru: Запас арматуры проверяется расчётом сечения без этого запаса.
    first:
      - {when: by_forces, value: lighter.M_block}
      - {when: lighter_stages.model.resists, value: lighter_stages.model.M_limit}
      - otherwise: true
        title: {en: The unit would fail in stage 1, ru: Сборный элемент разрушился бы на первой стадии}
        value: 0

checks:
  bending:
    title: {en: Bending, ru: Изгиб}
    when: loaded
    first:
      - {when: by_forces, require: M <= M_ult, cite: "sp337 5.1.9, (5.6)"}
      - {when: model.rated, require: M <= M_ult, cite: "sp337 5.1.7, (5.3), (5.4)"}
      - {otherwise: true, condition: model.passes, cite: "sp337 5.1.7, (5.3), (5.4)"}
  light_reinforcement:
    title: {en: Margin of a lightly reinforced section, ru: Запас арматуры слабоармированного сечения}
    when: lightly_reinforced
    require: M <= M_ult_reduced
    cite: sp337 5.1.5

manual:
  cap_allowed:
    when: by_forces and regime == capped
    text:
      en: Detailing or service needs, and not strength, set the tension bars.
      ru: Растянутая арматура назначена конструктивно или по второй группе предельных состояний, а не по прочности.
    cite: sp337 5.1.9; sp63 8.1.12

results: [u_bending, M_ult_reduced]
