group: prestress
title: {en: Prestress, ru: Предварительное напряжение}
defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

rules:
  gamma_sp_low:
    title: {en: Factor on prestress where it helps, ru: Коэффициент к преднапряжению при благоприятном влиянии}
    value: 0.9
    cite: sp63 9.2.6, 9.2.13
  gamma_sp_high:
    title: {en: Factor on prestress where it harms, ru: Коэффициент к преднапряжению при неблагоприятном влиянии}
    value: 1.1
    cite: sp63 9.2.6

functions:
  tendon_yield_stress(R, prestress):
    title:
      en: Stress that sets the limiting depth in a prestressed member
      ru: Напряжение для граничной высоты сжатой зоны при преднапряжении
    unit: MPa
    value: R + 400 MPa - gamma_sp_low * prestress
    cite: sp63 9.2.8, (9.16)
  prestress_moment(P, e_0p, e_core):
    title: {en: Share of prestress in the cracking moment, ru: Вклад обжатия в момент образования трещин}
    unit: kN*m
    value: P * (e_0p + e_core)
    cite: sp63 9.3.8, (9.36)
  net_moment(moment, P, e_0p):
    title: {en: Moment less that of the prestress, ru: Момент за вычетом момента от обжатия}
    unit: kN*m
    value: moment - P * e_0p
    cite: sp63 9.3.14, (9.42)
  fibre_stress(P, moment, A, I, z):
    title: {en: Elastic stress under prestress and a moment, ru: Напряжение в бетоне от обжатия и момента}
    unit: MPa
    value: P / A + moment * z / I
    cite: sp63 9.1.11

manual:
  transfer:
    when: prestressed
    text:
      en: The unit survives the release of the prestress. Its concrete is then stressed to at most 0.9 of its strength,
        or 0.7 where the load raises that stress.
      ru: При обжатии прочность элемента обеспечена, а напряжения не превышают 0,9 передаточной прочности (0,7, если
        нагрузка их увеличивает).
    cite: sp63 9.1.11, 9.2.10, 9.2.11, 9.2.12
