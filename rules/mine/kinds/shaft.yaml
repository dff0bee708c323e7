kind: shaft
title: {en: Length of a vertical shaft, ru: Участок вертикального ствола}
help:
  en: The load on the rigid lining of a round shaft, away from the influence of mining.
  ru: Нагрузка на жёсткую крепь ствола круглого сечения вне зоны влияния очистных работ.
defaults: {cite: vnimi 1.1}

inputs:
  H: {title: {en: Depth, ru: Глубина}, unit: m, example: 550 m}
  R_1: {title: {en: Clear radius, ru: Радиус в свету}, unit: m, example: 3.5 m}
  method:
    title: {en: Method of sinking, ru: Способ проходки}
    default: drill_blast
    words:
      drill_blast: {en: drilling and blasting, ru: буровзрывной}
      bored: {en: boring, ru: бурение}
      frozen: {en: ground freezing, ru: замораживание}
  scheme:
    title: {en: Scheme of sinking and lining, ru: Схема проходки}
    example: sequential
    words:
      sequential: {en: in turn or in parallel, ru: последовательная или параллельная}
      combined: {en: combined, ru: совмещённая}
      submerged: {en: lining placed under drilling mud, ru: подводное крепление}
    help:
      en: The combined scheme uses travelling formwork and quick-setting concrete.
      ru: При совмещённой схеме применяют передвижную опалубку и быстротвердеющий бетон.
  rock:
    title: {en: Rock, ru: Порода}
    default: ordinary
    favourable: true
    words:
      ordinary: {en: ordinary, ru: обычная}
      swelling_clay: {en: swelling clay, ru: пучащая глинистая}
      wet_sandstone: {en: water-bearing sandstone, ru: обводнённый песчаник}
    help:
      en: The default favours the lining. Water-bearing sandstone counts as ordinary rock unless it is frozen.
      ru: Умолчание не в запас. Обводнённый песчаник учитывается особо только при замораживании.
  weakening:
    title: {en: Weakening of the rock mass, ru: Ослабление массива}
    example: moderate
    cite: vnimi table 1.1
    words:
      none: {en: none, ru: неослабленный}
      moderate: {en: moderate, ru: умеренное}
      substantial: {en: substantial, ru: существенное}
      severe: {en: severe, ru: весьма сильное}
    help:
      en: >-
        None: beds over 1 m thick, solid or with one joint set spaced wider than the shaft's radius.
        Moderate: beds of 0.5-1 m, with one or two sets whose joints are at least half a radius apart.
        Substantial: thinner beds, which may have three or more such sets.
        Severe: overburden, fault zones, three or more sets closer than half the radius, and ground from 10 m above to
        4 m below old workings.
      ru: >-
        Неослабленный: слои мощнее 1 м, монолитные или с одной системой трещин при шаге больше радиуса ствола.
        Умеренное: слои 0,5–1 м, до двух систем трещин с шагом от половины радиуса.
        Существенное: слои тоньше 0,5 м, в том числе с тремя и более системами с шагом от половины радиуса.
        Весьма сильное: наносы, зоны нарушений, три и более системы с шагом меньше половины радиуса, толща от 10 м над
        старыми работами до 4 м под ними.
  sigma_c:
    title: {en: Uniaxial strength of a rock sample, ru: Прочность образца породы на сжатие}
    unit: tf/m^2
    example: 400 kgf/cm^2
  gamma: {title: {en: Unit weight of the rock, ru: Объёмный вес породы}, unit: tf/m^3, example: 2.5 tf/m^3}
  dip: {title: {en: Dip of the beds, ru: Угол падения}, symbol: alpha_dip, unit: deg, range: "0..90", example: 8 deg}
  z:
    title: {en: Distance from the nearest junction, ru: Расстояние до сопряжения}
    unit: m
    range: ">= 0"
    default: 20 m
    favourable: true
    help:
      en: The default favours the lining, since a junction 20 m or more away has no effect.
      ru: "Умолчание не в запас: на расстоянии 20 м и более сопряжение не учитывается."
  concrete_grade:
    title: {en: Grade of the concrete, ru: Марка бетона}
    optional: true
    help:
      en: 150, 200 and so on. It is checked in stable rock.
      ru: 150, 200 и т. д. Проверяется в устойчивых породах.

  p_water:
    title: {en: Known residual water pressure, ru: Заданное остаточное давление воды}
    unit: tf/m^2
    range: ">= 0"
    optional: true
    cite: vnimi 1.1 item 5
    help:
      en: From a hydrogeological study. Without it and without H_w the shaft is taken as dry, which favours the lining.
      ru: По гидрогеологическому расчёту. Если не заданы ни оно, ни H_w, ствол считается сухим, что не в запас.
  H_w: {title: {en: Undisturbed head of water, ru: Непониженный напор воды}, unit: m, range: ">= 0", optional: true}
  d:
    title: {en: Thickness of the lining, ru: Толщина крепи}
    unit: m
    example: 0.4 m
    help: {en: Needed with H_w or under drilling mud., ru: Нужна при заданном H_w и при подводном креплении.}
  k_l:
    title: {en: Permeability of the lining, ru: Коэффициент фильтрации крепи}
    unit: m/day
    range: ">= 0"
    example: 0.002 m/day
    help:
      en: Needed with H_w. For jointless concrete the document suggests 0.00001 m/day; the exponent is blurred.
      ru: Нужен при заданном H_w. Для бетона без швов предложено 0,00001 м/сут; показатель степени читается плохо.
  k_r: {title: {en: Permeability of the rock, ru: Коэффициент фильтрации пород}, unit: m/day, example: 0.01 m/day}
  R_depression:
    title: {en: Known radius of the drawdown cone, ru: Заданный радиус депрессии}
    unit: m
    optional: true
    help: {en: "With H_w, give this or S.", ru: При заданном H_w укажите его или S.}
  S:
    title: {en: Drawdown in the shaft, ru: Понижение уровня воды в стволе}
    unit: m
    example: 100 m
    help: {en: "With H_w, give this or R_depression.", ru: При заданном H_w укажите его или R_depression.}

  gamma_mud: {title: {en: Unit weight of the mud, ru: Объёмный вес раствора}, unit: tf/m^3, example: 1.2 tf/m^3}
  h_mud:
    title: {en: Column of mud when the lining is placed, ru: Высота столба раствора}
    unit: m
    example: 340 m
  E_r:
    title: {en: Modulus of the rock on unloading, ru: Модуль упругости пород при разгрузке}
    unit: tf/m^2
    example: 800000 tf/m^2
  nu_r: {title: {en: Poisson's ratio of the rock, ru: Коэффициент Пуассона пород}, range: "0..0.5", example: 0.25}
  E_l: {title: {en: Modulus of the lining, ru: Модуль упругости крепи}, unit: tf/m^2, example: 3000000 tf/m^2}

results: [eta, R_c, B, H_cr, state, R_d, H_0, p_w, p_n, v, n, p_r, v_w, p_0, p_2, p_max, p_min, P_design]
needs: [state, p_w, p_n, P_design]
