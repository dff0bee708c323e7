kind: shaft_lining
title: {en: Shaft lining, ru: Крепь ствола}
help:
  en: A ring of one to three layers under the load p_0 + p_2 cos 2θ, which mine.shaft gives.
  ru: Кольцо из одного, двух или трёх слоёв под нагрузкой p_0 + p_2 cos 2θ, которую даёт mine.shaft.
defaults: {cite: vnimi section 4}

inputs:
  type:
    title: {en: Layers from the inside out, ru: Тип крепи}
    example: concrete
    words:
      concrete: {en: concrete, ru: бетонная}
      steel_concrete: {en: steel shell and concrete, ru: сталебетонная двухслойная}
      steel_concrete_steel: {en: concrete between steel shells, ru: сталебетонная трёхслойная}
      tubbing_concrete: {en: cast-iron tubbings and concrete, ru: чугунные тюбинги с бетоном}
  R_1: {title: {en: Clear radius, ru: Радиус в свету}, unit: m, example: 2.85 m}
  d:
    title: {en: Thickness of the concrete, ru: Толщина бетона}
    unit: m
    optional: true
    example: 0.3 m
    help:
      en: Without it the thickness needed is given where there is a formula, and the strength is undetermined.
      ru: Без неё вычисляется требуемая толщина, если для неё есть формула, а прочность остаётся неопределённой.
  t_in: {title: {en: Inner steel shell, ru: Толщина внутренней оболочки}, unit: mm, example: 16 mm}
  t_out: {title: {en: Outer steel shell, ru: Толщина наружной оболочки}, unit: mm, range: ">= 0", example: 12 mm}
  R_u:
    title: {en: Design strength in flexural compression, ru: Расчётное сопротивление сжатию при изгибе}
    unit: tf/m^2
    example: 900 tf/m^2
    help:
      en: "Of the concrete: 900 tf/m^2 for M200 and 1400 for M300. For tubbings, of the cast iron: 6000."
      ru: "Для бетона: 900 тс/м² при М200 и 1400 при М300. Для тюбингов — для чугуна: 6000."
  p_0:
    title: {en: Even part of the rock load, ru: Равномерная составляющая нагрузки}
    unit: tf/m^2
    range: ">= 0"
    example: 35 tf/m^2
    help: {en: Without the load factor., ru: Без коэффициента перегрузки.}
  p_2:
    title: {en: Uneven part of the rock load, ru: Неравномерная составляющая нагрузки}
    unit: tf/m^2
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: Without the load factor. The default, an even load, favours the lining.
      ru: Без коэффициента перегрузки. Умолчание (равномерная нагрузка) не в запас.
  p_w:
    title: {en: Pressure of water on a tight inner shell, ru: Давление воды на внутреннюю оболочку}
    unit: tf/m^2
    range: ">= 0"
    default: 0
    favourable: true
    help:
      en: Of water that seeps through the concrete to a steel shell or tubbings. The default favours the lining.
      ru: Вода фильтруется через бетон к стальной оболочке или тюбингам. Умолчание не в запас.
  alpha_w:
    title: {en: Factor for that water pressure, ru: Коэффициент приведения давления воды}
    example: 1.65
    help:
      en: >-
        Needed if p_w is above 0. It comes from lost nomograms. Example 4.5 takes 1.5 as a first guess and then 1.65 for
        a steel shell; example 4.4 has 0.95 for tubbings.
      ru: >-
        Нужен, если p_w больше нуля. Определялся по утраченным номограммам. В примере 4.5 для стальной оболочки принято
        сначала 1,5, затем 1,65; в примере 4.4 для тюбингов — 0,95.
  rho: {title: {en: Load factor, ru: Коэффициент перегрузки}, default: 1.5, cite: vnimi example 4.1}
  m_p: {title: {en: Working-conditions factor, ru: Коэффициент условий работы}, default: 0.8, cite: vnimi example 4.1}

results:
  [p_0_red, ratio_0, ratio_2, p_eq, c_req, m_2_req, d_req, c, sigma, R_u_req, p_eq_ult, m_1, m_2, m_3, P_0_ult, P_2_ult,
   utilisation]
