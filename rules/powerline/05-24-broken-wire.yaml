kind: timber_member
defaults: {when: given(T_wire), cite: snip 5.27 (29)}

rules:
  T_post:
    title: {en: Pull on the post nearest the broken wire, ru: "Усилие на стойку, ближайшую к оборванному проводу"}
    unit: kgf
    cite: snip 5.24
    cases:
      - {when: frame == portal_braced, value: 0.75 * T_wire}
      - {otherwise: true, value: T_wire}
  J:
    title: {en: Inertia of the leg, ru: Момент инерции ноги}
    unit: cm^4
    first:
      - {when: given(J_leg), value: J_leg}
      - when: shape == log
        value: pi * d_0^4 / 64
        basis: interpreted
        note:
          en: The clause names no section; the design diameter is taken.
          ru: Сечение в пункте не указано; принят расчётный диаметр.
      - {otherwise: true, needs: J_leg}
  K_1:
    title: {en: Elastic flexibility of the leg, ru: Упругая податливость ноги}
    unit: cm/kgf
    value: h_1^3 / (3 * E * J)
    basis: reconstructed
    note: {en: Restored as the deflection of a cantilever., ru: Восстановлено как прогиб консоли.}
  K_2:
    title: {en: Flexibility from slip in the bands, ru: Податливость бандажного соединения}
    unit: cm/kgf
    basis: reconstructed
    note:
      en: The figures are legible; their unit is restored as that of the elastic part.
      ru: Числа читаются; размерность восстановлена по упругой составляющей.
    cases:
      - {when: n_stubs == 0, value: 0, basis: read}
      - {when: n_stubs == 1, value: 0.0015 * h_2^2, empirical: {h_2: m}}
      - {when: n_stubs == 2, value: 0.00075 * h_2^2, empirical: {h_2: m}}
  K:
    title: {en: Flexibility of the leg, ru: Коэффициент гибкости ноги}
    unit: cm/kgf
    value: K_1 + K_2
  f_top:
    title: {en: Deflection at the cross-arm, ru: Прогиб стойки на уровне траверсы}
    unit: cm
    value: K * T_post
    cite: snip 5.26 (28)
  M_total:
    title: {en: Total moment, ru: Суммарный изгибающий момент}
    unit: kgf*m
    when: true
    cases:
      - {when: given(T_wire), value: M + N * f_top, cite: "snip 5.16, 5.25"}
      - {otherwise: true, value: M, cite: snip 5.16}

warnings:
  pull_not_in_moment:
    title: {en: Moment of the pull, ru: Момент от тяжения}
    when: given(T_wire) and M == 0
    subject: M
    text:
      en: T_wire adds only the moment of the weights on the deflection. The moment of the pull itself belongs in M,
        which is 0.
      ru: Тяжение T_wire даёт только момент весовых нагрузок на прогибе. Момент от самого тяжения должен входить в M, а
        он равен нулю.
    cite: snip 5.16, 5.25
