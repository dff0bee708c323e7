kind: tie
defaults: {cite: monograph 9.10}

rules:
  N_d:
    title: {en: Design force in the tie, ru: Расчётное усилие в связи}
    unit: kN
    value: m_1 * m_2 * N
  N_t:
    title: {en: Tensile capacity of the tie, ru: Несущая способность связи на растяжение}
    unit: kN
    value: A_s * R_s
    cite: monograph 9.12
  q_lim:
    title: {en: Greatest force per unit of restraint stress, ru: Предельное усилие на единицу напряжения стеснения}
    value: min(N_t, N_anchor) / (m_1 * m_2 * sigma_0)
    empirical: {N_t: kN, N_anchor: kN, sigma_0: MPa}
    cite: monograph 9.7
    basis: reconstructed
    note:
      en: The two checks solved for the fitted factor.
      ru: Обе проверки решены относительно множителя в формуле усилия.
  L_lim:
    title: {en: Greatest design length that passes, ru: Наибольшая расчётная длина по прочности}
    unit: m
    when: fitted and given(N_anchor) and within_fit
    empirical: {sigma_0: MPa}
    cite: monograph 9.7
    basis: reconstructed
    note:
      en: Formulas (9.5.12) and (9.5.13) solved for L, within their range. 0 means that no length passes.
      ru: Формулы (9.5.12) и (9.5.13), решённые относительно L в их области. 0 означает, что не подходит никакая длина.
    first:
      - {when: sigma_0 == 0 or q_lim >= 2.21 * (0.73 * ln(19 - 8) + 3.3), value: 19}
      - {when: q_lim > 1.65 * (0.05 * 8.5^2 + 0.15), value: 8 + exp((q_lim / 2.21 - 3.3) / 0.73)}
      - {otherwise: true, value: "sqrt(max(0, q_lim / 1.65 - 0.15) / 0.05)"}

checks:
  tie_tension:
    title: {en: Tension in the tie, ru: Прочность связи на растяжение}
    require: N_d <= N_t
    cite: monograph 9.10 (9.10.1)
  anchorage:
    title: {en: Pull-out of the anchorage, ru: Прочность анкерного узла}
    require: N_d <= N_anchor
    cite: monograph 9.10 (9.10.2)

warnings:
  W4:
    subject: R_s
    text:
      en: >-
        As in the chapter's example, the steel's strength has no working-condition factor. For class A-I ties SNiP
        table 13 has 0.9, or 0.5 in mortar of grade 10 or less. Lower R_s to apply it.
      ru: >-
        Как и в примере главы, сопротивление стали принято без коэффициента условий работы. Для связей класса А-I
        таблица 13 СНиП даёт 0,9, а в растворе марки 10 и ниже — 0,5. Чтобы учесть его, уменьшите R_s.
    cite: monograph 9.12; snip table 13

results: [N_d, A_s, N_t, L_lim]
