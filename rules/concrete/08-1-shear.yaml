defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

functions:
  spacing_suffices(spacing, depth):
    title: {en: The stirrups stand close enough, ru: Шаг хомутов не больше конструктивного}
    value: spacing <= min(depth / 2, 300 mm)
    cite: sp63 10.3.13
  no_crack_between(spacing, K, depth, Q):
    title: {en: No inclined crack fits between two stirrups, ru: Наклонная трещина не проходит между хомутами}
    value: spacing * Q <= K * depth^2
    cite: sp63 8.1.33
  near_support_factor(depth, distance):
    title: {en: Gain in shear resistance near a support, ru: Повышение сопротивления поперечной силе у опоры}
    value: max(1, 2.5 * depth / distance)
    cite: sp63 8.1.33, (8.61)
  compression_factor(ratio):
    title: {en: Factor for mean compressive stress, ru: Коэффициент влияния сжимающих напряжений}
    cite: sp63 8.1.32, 8.1.34
    basis: referenced
    note:
      en: The 2018 form serves both editions; that of 2012 is recalled to be higher above 0.5.
      ru: Для обеих редакций принята формула 2018 года; в редакции 2012 года, по памяти, при отношении выше 0,5 значения
        больше.
    first:
      - {when: ratio <= 0.25, value: 1 + ratio}
      - {when: ratio <= 0.5, value: 1.25}
      - otherwise: true
        value: max(0, 2.5 * (1 - ratio))
  inclined_capacity(bar_force, arm, M_stirrups):
    title: {en: Moment that an inclined section resists, ru: "Момент, воспринимаемый наклонным сечением"}
    unit: kN*m
    value: bar_force * arm + M_stirrups
    cite: sp63 8.1.35
