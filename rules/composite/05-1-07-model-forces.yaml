# Forces of a section under the added strain eps_0 + kappa z, where z is the height above the centroid of the outline
# and compression is positive. The precast part starts from the plane `initial`. In `stage` 1 it works alone.
group: model_forces
title: {en: Forces from strains, ru: Усилия по деформациям}
defaults:
  cite: sp337 5.1.7; sp63 8.1.22, 8.1.23, (8.26), (8.28)
  basis: referenced
  note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

rules:
  stage:
    title: {en: Stage, ru: Стадия работы}
    value: 2
    cite: sp337 5.1.6
    basis: read
  rows:
    title: {en: Bars at work, ru: Работающая арматура}
    unit: {z: mm, A_s: mm^2, E_s: MPa, R_s: MPa, R_sc: MPa}
    value: list(row for row in model_rows if stage == 2 or row.part == precast)
    cite: sp337 5.1.6
    basis: read
  ramps_1:
    title: {en: Changes of slope in the precast diagram, ru: Переломы диаграммы сборного бетона}
    unit: {slope: MPa}
    value: concrete.ramps_of(curve_1)
  ramps_2:
    title: {en: Changes of slope in the in-situ diagram, ru: Переломы диаграммы монолитного бетона}
    unit: {slope: MPa}
    value: concrete.ramps_of(curve_2)
  z_top:
    title: {en: Top face above the centroid, ru: Координата верхней грани}
    unit: mm
    value: (if stage == 1 then h_p else h) - y_c
  z_bottom:
    title: {en: Bottom face above the centroid, ru: Координата нижней грани}
    unit: mm
    value: (if stage == 1 then y_soffit else 0) - y_c
  eps_far:
    title: {en: Strain past the end of every diagram, ru: Деформация за пределами всех диаграмм}
    value: 0.03 + abs(initial.eps_0) + abs(initial.kappa) * h
    basis: interpreted
    note:
      en: A way to solve the equations, which the code leaves open.
      ru: Способ решения уравнений нормами не задан.

functions:
  bar_strain(row, eps_0, kappa):
    title: {en: Total strain of a row, ru: Полная деформация ряда арматуры}
    cite: sp337 5.1.7, (5.1), (5.2)
    basis: read
    where:
      eps_load: >-
        if row.part == precast then initial.eps_0 + eps_0 + (initial.kappa + kappa) * row.z else eps_0 + kappa * row.z
    value: eps_load - row.eps_sp
    except:
      - when: eps_s_crc > 0 and row.group == tension and eps_load < 0
        value: base - concrete.crack_excess(-eps_load, eps_s_crc)
        cite: sp337 5.2.15
  bar_force(row, eps_0, kappa):
    title: {en: Force in a row, ru: Усилие в ряду арматуры}
    unit: kN
    value: row.A_s * concrete.bar_stress(row, bar_strain(row, eps_0, kappa))
    cite: sp337 5.1.7, (5.1), (5.2)
    basis: read
  axial_force(eps_0, kappa):
    title: {en: Axial force of the stresses, ru: Продольная сила внутренних напряжений}
    unit: kN
    value: >-
      concrete.strips_force(strips_1, curve_1[0].sigma, ramps_1, initial.eps_0 + eps_0, initial.kappa + kappa)
      + (if stage == 1 then 0 else concrete.strips_force(strips_2, curve_2[0].sigma, ramps_2, eps_0, kappa))
      + sum(bar_force(row, eps_0, kappa) for row in rows)
  inner_moment(eps_0, kappa):
    title: {en: Moment of the stresses about the centroid, ru: Момент внутренних напряжений относительно центра тяжести}
    unit: kN*m
    value: >-
      sum(concrete.strip_moment(strip, curve_1[0].sigma, ramps_1, initial.eps_0 + eps_0, initial.kappa + kappa)
      for strip in strips_1) + sum(concrete.strip_moment(strip, curve_2[0].sigma, ramps_2, eps_0, kappa)
      for strip in strips_2 if stage == 2) + sum(bar_force(row, eps_0, kappa) * row.z for row in rows)
  axial_strain(kappa):
    title:
      en: Strain at the centroid that balances the axial force
      ru: Деформация в центре тяжести, уравновешивающая продольную силу
    basis: interpreted
    note:
      en: The neutral axis is sought within the section, and failing that anywhere.
      ru: Нейтральная ось ищется в пределах сечения, а при неудаче вне его.
    value: >-
      root(axial_force(eps_0, kappa) == N_load for eps_0 from min(-kappa * z_top,
      -kappa * z_bottom) to max(-kappa * z_top, -kappa * z_bottom)
      otherwise root(axial_force(eps_0, kappa) == N_load for eps_0 from -eps_far - abs(kappa) * h to eps_far
      + abs(kappa) * h))
  moment_at(kappa):
    title: {en: "Moment at a curvature, under the axial force", ru: Момент при заданных кривизне и продольной силе}
    unit: kN*m
    value: inner_moment(axial_strain(kappa), kappa)
  allowed_strain(eps_0, kappa, eps_crush):
    title: {en: Limiting strain of one concrete, ru: Предельная деформация одного бетона}
    cite: sp337 5.1.7
    basis: interpreted
    note:
      en: To tell whether the strains are of one sign, the concrete's plane is extended to both faces of the section.
      ru: Однозначность эпюры определяется продолжением плоскости деформаций бетона до обеих граней сечения.
    value: >-
      concrete.limit_strain(eps_0 + min(kappa * z_top, kappa * z_bottom), eps_0 + max(kappa * z_top, kappa * z_bottom),
      eps_b0, eps_crush)
