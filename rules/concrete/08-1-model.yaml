# Exact forces in strips of concrete under a plane of strain. A strip has the width b, the thickness t, and its middle
# at z above the axis. A diagram is written as a sum of ramps, one for each corner: a ramp is zero up to its corner and
# straight after it, so its mean over a strip has a closed form.
defaults:
  cite: sp63 8.1.21, (8.26), (8.28)
  basis: interpreted
  note:
    en: The code's sums over small areas are taken as exact integrals.
    ru: Суммы по малым участкам заменены точными интегралами.

functions:
  slope_after(curve, i):
    title: {en: Slope of a diagram after a corner, ru: Наклон диаграммы за точкой перелома}
    unit: MPa
    cases:
      - when: 0 <= i < count(curve) - 1
        value: (curve[i + 1].sigma - curve[i].sigma) / (curve[i + 1].eps - curve[i].eps)
      - {otherwise: true, value: 0}
  ramps_of(curve):
    title: {en: Change of slope at each corner, ru: Изменение наклона диаграммы в точках перелома}
    unit: {slope: MPa}
    value: >-
      list(record(eps = corner.eps, slope = slope_after(curve, i) - slope_after(curve, i - 1)) for i, corner in curve)
  ramp_mean(middle, half):
    title: {en: Mean of the positive part of a linear strain, ru: Среднее положительной части линейной эпюры деформаций}
    value: if middle >= half then middle else if middle <= -half then 0 else (middle + half)^2 / (4 * half)
  ramp_moment(middle, half):
    title:
      en: Moment of the positive part of a linear strain
      ru: Момент положительной части линейной эпюры деформаций
    value: >-
      if middle >= half then half / 3 else if middle <= -half then 0 else (middle + half)^2 * (2 * half - middle)
      / (12 * half^2)
  mean_stress(sigma_0, ramps, middle, half):
    title: {en: Mean stress in a strip, ru: Среднее напряжение в слое}
    unit: MPa
    value: sigma_0 + sum(ramp.slope * ramp_mean(middle - ramp.eps, half) for ramp in ramps)
  strips_force(strips, sigma_0, ramps, eps_0, kappa):
    title: {en: Force in strips of one concrete, ru: Усилие в слоях одного бетона}
    unit: kN
    value: >-
      sum(strip.b * strip.t * mean_stress(sigma_0, ramps, eps_0 + kappa * strip.z, abs(kappa) * strip.t / 2)
      for strip in strips)
  strip_moment(strip, sigma_0, ramps, eps_0, kappa):
    title: {en: Moment of the stresses in a strip, ru: Момент напряжений в слое}
    unit: kN*m
    where:
      middle: eps_0 + kappa * strip.z
      half: abs(kappa) * strip.t / 2
      bending: sign(kappa) * sum(ramp.slope * ramp_moment(middle - ramp.eps, half) for ramp in ramps)
    value: strip.b * strip.t * (mean_stress(sigma_0, ramps, middle, half) * strip.z + bending * strip.t / 2)
  limit_strain(eps_least, eps_most, eps_peak, eps_crush):
    title: {en: Limiting strain of concrete, ru: Предельная деформация бетона при сжатии}
    cite: sp63 8.1.24, 8.1.30
    basis: referenced
    note:
      en: Checked against the 2018 text of SP 63 and programs that follow it.
      ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.
    cases:
      - when: eps_least > 0
        title: {en: The whole section is compressed, ru: Всё сечение сжато}
        value: eps_crush - (eps_crush - eps_peak) * eps_least / eps_most
      - {otherwise: true, value: eps_crush}
