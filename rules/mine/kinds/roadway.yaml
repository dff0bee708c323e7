kind: roadway
title: {en: Main horizontal roadway, ru: Горизонтальная капитальная выработка}
help:
  en: The load on the lining of a main roadway of a coal or shale mine, away from the influence of mining.
  ru: Нагрузка на крепь капитальной выработки угольной или сланцевой шахты вне зоны влияния очистных работ.
defaults: {cite: vnimi 2.1 item 4}

inputs:
  basin:
    title: {en: Coal basin, ru: Бассейн}
    example: donbass
    words:
      donbass: {en: deep mines of the Donbass, ru: глубокие шахты Донбасса}
      other: {en: any other, ru: прочие}
    help:
      en: The Donbass has tables of its own. Elsewhere the load is a general estimate.
      ru: Для Донбасса нагрузки даны в таблицах, для прочих бассейнов дана общая оценка.
  H: {title: {en: Depth, ru: Глубина}, unit: m, example: 700 m}
  sigma_c:
    title: {en: Uniaxial strength of a rock sample, ru: Прочность образца породы на сжатие}
    unit: tf/m^2
    example: 550 kgf/cm^2
  p_capacity:
    title: {en: Load that the lining can carry, ru: Несущая способность крепи}
    unit: tf/m^2
    optional: true
    example: 45 tf/m^2
    help:
      en: Without it the load is given, but the check of resistance is undetermined.
      ru: Без неё нагрузка вычисляется, но проверка отпора крепи остаётся неопределённой.

  direction:
    title: {en: Direction of the roadway, ru: Направление выработки}
    example: across_strike
    cite: vnimi table 2.1
    words:
      along_strike: {en: along the strike, ru: по простиранию}
      across_strike: {en: across the strike, ru: вкрест простирания}
    help:
      en: Donbass. In gently dipping beds every direction counts as along the strike.
      ru: Донбасс. При пологом падении любое направление считается направлением по простиранию.
  area:
    title: {en: Cross-section, ru: Площадь сечения}
    symbol: S_sec
    unit: m^2
    example: 10 m^2
    cite: vnimi table 2.2
  lining:
    title: {en: Form of the lining, ru: Форма крепи}
    optional: true
    example: closed
    cite: vnimi table 2.2
    words:
      closed: {en: closed and curved, ru: замкнутая криволинейная}
      open: {en: without an invert, ru: без обратного свода}
  x_concrete:
    title: {en: Distance behind the face at which concrete is placed, ru: Отставание бетонирования от забоя}
    unit: m
    range: ">= 0"
    optional: true
    cite: vnimi 2.2 item 4

  behaviour:
    title: {en: Behaviour of the rock, ru: Характер деформирования пород}
    default: elastic
    favourable: true
    words:
      elastic: {en: elastic, ru: упругие}
      viscoplastic: {en: viscoplastic, ru: вязкопластические}
      fluid: {en: viscous or flowing, ru: вязкие или текучие}
    help:
      en: Outside the Donbass. The default favours the lining. Creeping rock is elastic, with long-term E_r and nu_r.
      ru: Вне Донбасса. Умолчание не в запас. Ползучие породы считают упругими с длительными E_r и nu_r.
  gamma: {title: {en: Unit weight of the rock, ru: Объёмный вес пород}, unit: tf/m^3, example: 2.5 tf/m^3}
  K_c: {title: {en: Peak stress concentration, ru: Коэффициент концентрации напряжений}, example: 2}
  sigma_y:
    title: {en: Elastic limit of the rock mass, ru: Предел упругости массива}
    unit: tf/m^2
    example: 200 kgf/cm^2
  sigma_m:
    title: {en: Strength of the rock mass, ru: Предел прочности массива}
    unit: tf/m^2
    example: 350 kgf/cm^2
  r: {title: {en: Excavated radius, ru: Радиус выработки вчерне}, unit: m, example: 2.3 m}
  d: {title: {en: Thickness of the lining, ru: Толщина крепи}, unit: m, example: 0.3 m}
  x:
    title: {en: Distance from the face when lined, ru: Расстояние от забоя при креплении}
    unit: m
    range: ">= 0"
    example: 15 m
  alpha:
    title: {en: Decay of the support given by the face, ru: Показатель затухания влияния забоя}
    unit: 1/m
    range: ">= 0"
    default: 0.1 1/m
    cite: vnimi (2.3)
    help:
      en: The default means that 5 % of the closure is still to come 30 m behind the face.
      ru: По умолчанию в 30 м от забоя остаются нереализованными 5 % смещений.
  E_r: {title: {en: Modulus of the rock, ru: Модуль упругости пород}, unit: tf/m^2, example: 1500000 tf/m^2}
  nu_r: {title: {en: Poisson's ratio of the rock, ru: Коэффициент Пуассона пород}, range: "0..0.5", example: 0.25}
  E_l: {title: {en: Modulus of the lining, ru: Модуль упругости крепи}, unit: tf/m^2, example: 2650000 tf/m^2}
  nu_l: {title: {en: Poisson's ratio of the lining, ru: Коэффициент Пуассона крепи}, range: "0..0.5", example: 0.15}
  sigma_flow:
    title: {en: Stress at which the rock starts to flow, ru: Напряжение начала вязкого течения}
    unit: tf/m^2
    range: ">= 0"
    example: 100 kgf/cm^2

results:
  [stability, p_normal_lo, p_normal_hi, p_side_lo, p_side_hi, zone_lo, zone_hi, u_roof_lo, u_roof_hi, u_side_lo,
   u_side_hi, sigma_max, c, P_0, P_1, P]
needs: [P]
