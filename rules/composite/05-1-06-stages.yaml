group: strength
title: {en: Strength of the normal section, ru: Прочность нормального сечения}
defaults: {cite: sp337 5.1.6}
include: [section, limit_forces, stage_one, stage_two]

inputs:
  method:
    title: {en: Method for the normal section, ru: Метод расчёта нормального сечения}
    default: limit_forces
    cite: sp337 5.1.3
    words:
      limit_forces: {en: limit forces, ru: по предельным усилиям}
      deformation_model: {en: nonlinear deformation model, ru: по деформационной модели}
  diagram:
    title: {en: Diagram of the concretes, ru: Диаграмма бетона}
    default: bilinear
    cite: sp337 5.1.7
    words:
      bilinear: {en: bilinear, ru: двухлинейная}
      trilinear: {en: trilinear, ru: трёхлинейная}

rules:
  by_forces:
    title: {en: The section is rated by limit forces, ru: Сечение рассчитывается по предельным усилиям}
    value: loaded and method == limit_forces
    cite: sp337 5.1.3
  by_model:
    title: {en: The section is rated by the deformation model, ru: Сечение рассчитывается по деформационной модели}
    value: loaded and method == deformation_model
    cite: sp337 5.1.3
  curve_1:
    title: {en: Design diagram of the precast concrete, ru: Расчётная диаграмма сборного бетона}
    unit: {sigma: MPa}
    cases:
      - when: diagram == bilinear
        value: concrete.bilinear_curve(R_b1, eps_b1_red)
      - when: diagram == trilinear
        value: concrete.trilinear_curve(R_b1, E_b1, eps_b0)
  curve_2:
    title: {en: Design diagram of the in-situ concrete, ru: Расчётная диаграмма монолитного бетона}
    unit: {sigma: MPa}
    cases:
      - when: diagram == bilinear
        value: concrete.bilinear_curve(R_b2, eps_b1_red)
      - when: diagram == trilinear
        value: concrete.trilinear_curve(R_b2, E_b2, eps_b0)
  model_rows:
    title: {en: Bars with their design diagrams, ru: Арматура и параметры её расчётных диаграмм}
    unit: {z: mm, A_s: mm^2, E_s: MPa, R_s: MPa, R_sc: MPa}
    value: list(model_row(bar, bar.R_s, bar.R_sc, gamma_sp_low * bar.prestress) for bar in bars)
  strips_1:
    title: {en: Precast strips about the centroid, ru: Слои сборного бетона относительно центра тяжести}
    unit: {b: mm, t: mm, z: mm}
    value: list(record(b = part.b, t = part.t, z = part.y - y_c) for part in parts_1)
  strips_2:
    title: {en: In-situ strips about the centroid, ru: Слои монолитного бетона относительно центра тяжести}
    unit: {b: mm, t: mm, z: mm}
    value: list(record(b = part.b, t = part.t, z = part.y - y_c) for part in parts_2)
  no_strain:
    title: {en: Unstrained section, ru: Недеформированное сечение}
    unit: {kappa: 1/m}
    value: record(eps_0 = 0, kappa = 0 1/m)
  eps_s_crc:
    title:
      en: Strain of the bars at cracking, which strength ignores
      ru: Деформация арматуры при образовании трещин, не учитываемая по прочности
    value: 0
  M_ult_1:
    title: {en: Capacity of the unit alone, ru: Несущая способность сборного элемента}
    unit: kN*m
    when: stage_1_matters
    value: unit_model.M_limit
  kappa_1:
    title: {en: Curvature in stage 1, ru: Кривизна на первой стадии}
    unit: 1/m
    when: stage_1_matters and stage_1_holds
    value: stage_1_plane.kappa
  stage_1_loaded:
    title: {en: The unit is loaded in stage 1, ru: Сборный элемент нагружен на первой стадии}
    value: M_1 != 0 or N_first != 0
    cite: sp337 4.3
  stage_1_matters:
    title: {en: The state of the unit in stage 1 is reported, ru: Определяется состояние элемента на первой стадии}
    value: stage_1_loaded or by_model or (loaded and prestressed)
  kappa:
    title: {en: Total curvature of the precast part, ru: Полная кривизна сборной части}
    unit: 1/m
    when: by_model and model.passes
    value: model.total_plane.kappa
  eps_b1:
    title: {en: Greatest compressive strain of the precast concrete, ru: Наибольшая деформация сжатия сборного бетона}
    when: by_model and model.passes
    value: model.eps_b1_max
    cite: sp337 5.1.7, (5.3)
  eps_b2:
    title:
      en: Greatest compressive strain of the in-situ concrete
      ru: Наибольшая деформация сжатия монолитного бетона
    when: by_model and model.passes
    value: model.eps_b2_max
    cite: sp337 5.1.7, (5.4)
  eps_s:
    title: {en: Greatest tensile strain of the bars, ru: Наибольшая деформация удлинения арматуры}
    when: by_model and model.passes
    value: model.eps_s_max
    cite: sp337 5.1.7, (5.3), (5.4)

functions:
  model_row(bar, R_s, R_sc, prestress):
    title: {en: A row of bars in the deformation model, ru: Ряд арматуры в деформационной модели}
    unit: {z: mm, A_s: mm^2, E_s: MPa, R_s: MPa, R_sc: MPa}
    value:
      part: bar.part
      group: bar.group
      z: bar.y_s - y_c
      A_s: bar.A_s
      E_s: bar.E_s
      R_s: R_s
      R_sc: R_sc
      three_line: bar.three_line
      eps_sp: prestress / bar.E_s
      eps_ult: bar.eps_s_ult

checks:
  stage_1:
    title: {en: Strength of the unit in stage 1, ru: Прочность сборного элемента на первой стадии}
    when: stage_1_loaded
    cite: sp337 4.3, 5.1.6
    basis: interpreted
    note:
      en: Stage 1 is checked by the deformation model, whatever the method for stage 2.
      ru: Первая стадия проверяется по деформационной модели при любом методе для второй.
    cases:
      - {when: unit_model.rated, require: unit_model.utilization <= 1}
      - {otherwise: true, condition: unit_model.passes}

scope:
  stage_1_unstated:
    when: loaded and given(M_1n) and M_1n > 0 and not given(M_1)
    refuse: M_1
    because:
      en: The unit carries M_1n in stage 1, so its design moment M_1 must be given too.
      ru: На первой стадии действует M_1n, поэтому нужно задать и расчётный момент M_1.
    cite: sp337 4.3
    basis: interpreted
    note:
      en: Otherwise stage 1 would go unchecked.
      ru: Иначе первая стадия осталась бы без проверки.

manual:
  rest_of_stage_1:
    text:
      en: The unit alone also resists shear and buckling, and meets the service limits, until the in-situ concrete
        hardens.
      ru: До набора прочности монолитным бетоном сборный элемент проверен также на поперечную силу, устойчивость и по
        второй группе предельных состояний.
    cite: sp337 4.3
  handling:
    text:
      en: Lifting, transport and erection are checked with the dynamic factor on the unit's weight.
      ru: Подъём, перевозка и монтаж проверены с коэффициентом динамичности к весу элемента.
    cite: sp337 4.7
  limit_forces_allowed:
    when: by_forces
    text:
      en: The section is a rectangle, tee or I, loaded in its plane of symmetry, with its bars near the top and bottom
        faces.
      ru: Сечение прямоугольное, тавровое или двутавровое, нагружено в плоскости симметрии, арматура расположена у
        верхней и нижней граней.
    cite: sp337 5.1.3

results: [xi_R, x, xi, sigma_s, strength_formula, M_ult, M_ult_1, kappa_1, kappa, eps_b1, eps_b2, eps_s]
