# Concrete at the two faces of a rectangle b × h. Depths run from the near (more compressed) face.
group: inserts
title: {en: Concrete inserts, ru: Бетон комплексного сечения}
defaults: {cite: manual 5.31}

inputs:
  t_b:
    title: {en: Depth of the far concrete, ru: Толщина бетона у растянутой грани}
    unit: mm
    range: ">= 0"
    default: 0
    help: {en: It lies inside the outline b × h., ru: Бетон находится внутри контура b × h.}
    cite: manual 5.27
  b_b:
    title: {en: Width of the far concrete, ru: Ширина бетона у растянутой грани}
    unit: mm
    default: b
    favourable: true
    help: &whole_width
      en: Centred on b. The default, the whole width, is not on the safe side for concrete in a chase.
      ru: Симметрично по ширине b. Вся ширина по умолчанию — не в запас для бетона в штрабе.
    cite: manual 5.27
  t_b1:
    title: {en: Depth of the near concrete, ru: Толщина бетона у сжатой грани}
    unit: mm
    range: ">= 0"
    default: 0
    cite: manual 5.27
  b_b1:
    title: {en: Width of the near concrete, ru: Ширина бетона у сжатой грани}
    unit: mm
    default: b
    favourable: true
    help: *whole_width
    cite: manual 5.27
  R_b:
    title: {en: Design strength of the concrete, ru: Расчётное сопротивление бетона}
    unit: MPa
    example: 7.5 MPa
    help: {en: The design prism strength., ru: Расчётная призменная прочность.}
    cite: manual 5.4
  R_bn:
    title: {en: Characteristic strength of the concrete, ru: Нормативное сопротивление бетона}
    unit: MPa
    example: 9.5 MPa
    help: &column_only {en: Needed only for a column with inserts., ru: Нужно только для комплексного столба.}
    cite: manual 5.30
  E_b:
    title: {en: Initial modulus of the concrete, ru: Начальный модуль упругости бетона}
    unit: MPa
    example: 21000 MPa
    help: *column_only
    cite: manual 5.30

functions:
  concrete_area(depth):
    title: {en: Area of concrete to a given depth, ru: Площадь бетона до заданной глубины}
    unit: m^2
    value: b_b1 * min(depth, t_b1) + b_b * max(depth - (h - t_b), 0)
  masonry_area(depth):
    title: {en: Area of masonry to a given depth, ru: Площадь кладки до заданной глубины}
    unit: m^2
    value: b * depth - concrete_area(depth)
  concrete_moment(depth, axis):
    title: {en: First moment of that concrete about an axis, ru: Статический момент этого бетона относительно оси}
    unit: m^3
    where:
      t_near: min(depth, t_b1)
      t_far: max(depth - (h - t_b), 0)
    value: b_b1 * t_near * (t_near / 2 - axis) + b_b * t_far * (h - t_b + t_far / 2 - axis)
  masonry_moment(depth, axis):
    title: {en: First moment of that masonry about an axis, ru: Статический момент этой кладки относительно оси}
    unit: m^3
    value: b * depth * (depth / 2 - axis) - concrete_moment(depth, axis)
  reduced_moment(depth, axis):
    title: {en: "First moment of both, reduced to masonry", ru: "Статический момент, приведённый к кладке"}
    unit: m^3
    value: masonry_moment(depth, axis) + R_b / R * concrete_moment(depth, axis)

rules:
  A_inserts:
    title: {en: Area of the inserts, ru: Площадь бетона в сечении}
    unit: m^2
    value: b_b * t_b + b_b1 * t_b1
    cite: manual 5.30
  A_k:
    title: {en: Area of the masonry, ru: Площадь кладки}
    unit: m^2
    when: with_inserts
    value: b * h - A_b
    cite: manual 5.30

exceptions:
  - {to: gamma_s, name: stretched_in_concrete, when: with_inserts, value: 1, cite: manual 5.30}
  - {to: R_sc, name: compressed_in_concrete, when: with_inserts, value: R_s_base, cite: manual 5.30}

scope:
  inserts_too_deep:
    when: with_inserts and t_b + t_b1 > h
    refuse: t_b
    because:
      en: "Concrete {t_b} and {t_b1} deep does not fit in a section {h} deep."
      ru: "Слои бетона толщиной {t_b} и {t_b1} не помещаются в сечении высотой {h}."
    cite: manual 5.27
  no_masonry:
    when: with_inserts and t_b + t_b1 == h and A_inserts == b * h
    refuse: t_b
    because:
      en: The concrete fills the whole section, and leaves no masonry.
      ru: Бетон занимает всё сечение, кладки не остаётся.
    cite: manual 5.27
  far_insert_too_wide:
    when: with_inserts and given(b_b) and b_b > b
    refuse: b_b
    because:
      en: "The concrete, {b_b} wide, must lie inside the width {b}."
      ru: "Бетон шириной {b_b} должен помещаться в ширине сечения {b}."
    cite: manual 5.27
  near_insert_too_wide:
    when: with_inserts and given(b_b1) and b_b1 > b
    refuse: b_b1
    because:
      en: "The concrete, {b_b1} wide, must lie inside the width {b}."
      ru: "Бетон шириной {b_b1} должен помещаться в ширине сечения {b}."
    cite: manual 5.27

manual:
  insert_concrete:
    when: with_inserts
    text:
      en: The concrete is of grade 150 at most, and lies on the outside, where its compaction can be seen.
      ru: Марка бетона не выше 150; он расположен снаружи кладки, где можно проверить его плотность.
    cite: manual 5.27, 5.28

results: [A_k, A_b]
