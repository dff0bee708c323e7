kind: beam
title: {en: Beam or strip of a one-way slab, ru: Балка или полоса балочной плиты}
help:
  en: A precast unit with in-situ concrete, in sagging and at a free support. M brings in bending, Q_max shear and the
    joint, and M_2n cracks and deflection.
  ru: Сборный элемент с монолитным бетоном в пролёте и у свободной опоры. По M проверяется изгиб, по Q_max поперечная
    сила и шов, по M_2n трещины и прогиб.
include:
  - group: service
    with:
      N_section: 0 kN
      M_section: M
      N_first: 0 kN
      N_ser: 0 kN
      N_ser_long: 0 kN
      in_tension: false
      prestress_allowed: true
  - light_steel
  - span_joint
  - concrete.deflection
  - topping
  - group: drawing
    with: {has_axial_force: false, y_load: y_c}

warnings:
  no_forces:
    when: not loaded and not sheared and not in_service
    subject: M
    text:
      en: None of M, Q_max and M_2n is given, so the finished beam is not checked under load.
      ru: Не заданы ни M, ни Q_max, ни M_2n, и готовая балка под нагрузкой не проверена.
    cite: sp337 4.3
