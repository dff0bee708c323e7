kind: beam
title: {en: Beam or strip of a one-way slab, ru: Балка или полоса балочной плиты}
help:
  en: A precast unit with in-situ concrete, in sagging and at a free support. M brings in bending, Q_max shear and the
    joint, and M_2n cracks and deflection.
  ru: Сборный элемент с монолитным бетоном в пролёте и у свободной опоры. По M проверяется изгиб, по Q_max поперечная
    сила и шов, по M_2n трещины и прогиб.
defaults: {cite: sp337 5.1.2}
include:
  - group: strength
    with: {M_section: M, N_first: N_section}
  - light_steel
  - bending
  - beam_shear
  - span_joint
  - group: service
    with: {N_ser: N_section, N_ser_long: N_section}
  - curvature
  - concrete.deflection
  - topping
  - beam_ends
  - group: drawing
    with: {has_axial_force: false, y_load: y_c}

rules:
  member_type:
    title: {en: Type of member, ru: Вид элемента}
    value: beam
    words:
      beam: {en: beam, ru: изгибаемый}
      column: {en: column, ru: сжатый}
      tie: {en: tie, ru: растянутый}
  N_section:
    title: {en: "Axial force, which a beam lacks", ru: "Продольная сила, отсутствующая в балке"}
    unit: kN
    value: 0
    cite: sp337 5.1.9

warnings:
  no_forces:
    when: not loaded and not sheared and not in_service
    subject: M
    text:
      en: None of M, Q_max and M_2n is given, so the finished beam is not checked under load.
      ru: Не заданы ни M, ни Q_max, ни M_2n, и готовая балка под нагрузкой не проверена.
    cite: sp337 4.3
