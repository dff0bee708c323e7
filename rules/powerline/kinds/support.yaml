kind: support
title: {en: Tower or pole, ru: Опора}
help:
  en: "A support as a whole: the wind on it, the fitter's load, its deflections and its steel grade."
  ru: "Опора в целом: ветровая нагрузка, вес монтёра, прогибы и марка стали."
include: [climate, design]
defaults: {cite: snip 1.10}

inputs:
  material:
    title: {en: Material, ru: Материал}
    example: steel
    words:
      steel: {en: steel, ru: сталь}
      concrete: {en: reinforced concrete, ru: железобетон}
      timber: {en: timber, ru: древесина}
  H: {title: {en: Height, ru: Высота опоры}, unit: m, example: 25 m}
  guyed: {title: {en: The support is guyed, ru: Опора на оттяжках}, type: flag, default: false, cite: snip 2.10}
  xi:
    title: {en: Dynamic factor, ru: Коэффициент динамичности}
    help:
      en: For the natural period of the support without its wires.
      ru: По периоду собственных колебаний опоры без проводов и тросов.
    optional: true
    cite: snip 2.15; loads figure 2
  M_wires_n:
    title: {en: Normative moment of the wind on the wires, ru: Нормативный момент от ветра на провода}
    help:
      en: At the ground. Needed for an unguyed concrete support.
      ru: На уровне земли. Требуется для железобетонной опоры без оттяжек.
    unit: kgf*m
    range: ">= 0"
    optional: true
    cite: snip 2.10
  insulators:
    title: {en: Insulators, ru: Изоляторы}
    default: suspension
    cite: snip 2.6
    words:
      suspension: {en: suspension, ru: подвесные}
      pin: {en: pin, ru: штыревые}
  f_top:
    title: {en: Deflection of the top along the line, ru: Прогиб верха вдоль линии}
    help:
      en: Under normative loads, without the rotation of the foundations.
      ru: От нормативных нагрузок, без учёта поворота фундаментов.
    unit: mm
    range: ">= 0"
    optional: true
  l_cantilever:
    title: {en: Overhang of the cross-arm, ru: Длина консоли траверсы}
    help: {en: 0 if there is none., ru: "0, если консолей нет."}
    unit: m
    range: ">= 0"
    example: 4.2 m
  f_cantilever:
    title: {en: Normative deflection of the overhang, ru: Прогиб консоли от нормативных нагрузок}
    unit: mm
    range: ">= 0"
    example: 55 mm
  l_arm:
    title: {en: Span of the cross-arm between posts, ru: Пролёт траверсы между стойками}
    help: {en: 0 for a support with a single shaft., ru: 0 для одностоечной опоры.}
    unit: m
    range: ">= 0"
    example: 0 m
  f_arm:
    title: {en: Normative deflection of that span, ru: Прогиб в пролёте от нормативных нагрузок}
    unit: mm
    range: ">= 0"
    optional: true
  steel_grade:
    title: {en: Steel grade, ru: Марка стали}
    example: VSt3ps
    cite: snip 3.1
    words:
      VSt3kp: {en: "VSt.3kp, rimmed", ru: ВСт.3кп}
      VSt3ps: {en: "VSt.3ps, semi-killed", ru: ВСт.3пс}
      VSt3sp: {en: "VSt.3, killed", ru: ВСт.3 спокойная}
      low_alloy: {en: low-alloy, ru: низколегированная}
  welded:
    title: {en: The support has any weld, ru: Есть сварные соединения}
    type: flag
    default: true
    cite: snip 3.1
  t_design:
    title: {en: Design air temperature, ru: Расчётная температура}
    help: {en: The mean of the coldest five days., ru: Средняя температура наиболее холодной пятидневки.}
    unit: degC
    range: any
    example: -28 degC
    cite: snip 3.1

results: [q_z, beta, W_z, W_static, M_static, W_n, M_n, n_wind, W_d, M_d, G_fitter_n, G_fitter_d, f_top_limit,
  f_cantilever_limit, f_arm_limit, grade_required]
needs: [W_d, M_d, G_fitter_d]
