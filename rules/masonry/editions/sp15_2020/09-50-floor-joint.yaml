kind: floor_joint
include: [declared_voids]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

manual:
  brick_under_floor:
    when: unit == large_ceramic_stone
    text:
      en: The three courses under the floor are of brick, with mesh in their joints.
      ru: Три ряда под перекрытием выполнены из кирпича и армированы сетками.
    cite: sp15 9.47
