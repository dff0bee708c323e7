kind: wall
title: {en: Walls under SP 15, ru: Стены по СП 15}
defaults:
  cite: sp15 9.1
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

inputs:
  lining:
    title: {en: Lining on the room side, ru: Защита внутренней поверхности}
    default: none
    words:
      none: {en: none, ru: нет}
      vapour_barrier: {en: vapour barrier, ru: пароизоляция}
      waterproofing: {en: waterproofing, ru: гидроизоляция}
  external:
    title: {en: Outer wall, ru: Наружная стена}
    type: flag
    default: not partition

rules:
  fears_damp:
    title: {en: The unit must be kept from damp, ru: Камень требует защиты от влаги}
    value: is_hollow or is_cellular or unit in [silicate_brick, semidry_brick]

checks:
  wall_exposure:
    when: fears_damp or is_lightweight
    first:
      - when: is_lightweight and (exposure == wet or not fears_damp)
        condition: exposure != wet
        cite: manual 7.43
        basis: read
      - {when: exposure == wet, condition: lining == waterproofing}
      - {otherwise: true, condition: exposure != humid or not external or lining != none}

manual:
  not_below_ground:
    when: fears_damp
    text:
      en: >-
        Foundations, plinths and the outer walls of basements are of another unit. Solid silicate blocks of 20 MPa are
        exempt.
      ru: >-
        Этот камень не применён в наружных стенах подвалов, цоколях и фундаментах, кроме полнотелых силикатных блоков от
        20 МПа.
    cite: sp15 9.1, 9.71
