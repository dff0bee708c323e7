kind: timber_member
defaults:
  cite: snip 5.21
  basis: recalled
  note:
    en: From SNiP II-V.4-62, of which no copy was at hand.
    ru: По памяти из СНиП II-В.4-62; текст главы недоступен.

rules:
  l_0:
    title: {en: Effective length, ru: Расчётная длина}
    unit: m
    cite: snip 5.22; timber 4.5, 4.18
    first:
      - {when: given(l_0_given), value: l_0_given, basis: read}
      - {when: ends == pinned, value: l}
      - {otherwise: true, value: 2 * l}
  lambda:
    title: {en: Slenderness, ru: Гибкость}
    value: l_0 / r
    cite: snip 5.23
    basis: read
  phi:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    when: action == compression
    first:
      - {when: given(phi_given), value: phi_given, basis: read}
      - {when: lambda <= 75, value: 1 - 0.8 * (lambda / 100)^2}
      - {otherwise: true, value: 3100 / lambda^2}
  F_b:
    title: {en: Design area for buckling, ru: Расчётная площадь при проверке устойчивости}
    unit: cm^2
    when: action == compression
    basis: referenced
    note: {en: "As in SP 64.13330.2017, 7.2.", ru: По п. 7.2 СП 64.13330.2017.}
    cases:
      - when: notched
        value: F_0 - F_lost
        basis: interpreted
        note:
          en: The rule of SP 64.13330.2017 for cuts on both edges is used for any notch.
          ru: Правило СП 64.13330.2017 для симметричных ослаблений на кромках применено к любой врезке.
      - {otherwise: true, value: "min(F_0, 4 * (F_0 - F_lost) / 3)"}
  N_buckling:
    title: {en: Capacity in buckling, ru: Несущая способность по устойчивости}
    unit: kgf
    when: action == compression
    value: phi * R_c * F_b
  xi:
    title:
      en: Factor for the added moment of the axial force
      ru: Коэффициент, учитывающий дополнительный момент от продольной силы
    first:
      - {when: action == tension or M_total == 0, value: 1}
      - when: role in [post, stub] and ends != pinned
        value: 1
        cite: snip 5.16
        basis: interpreted
        note:
          en: The moment of a free-standing post already includes its sway.
          ru: Момент свободно стоящей стойки уже учитывает её отклонение.
      - otherwise: true
        value: 1 - lambda^2 * N / (3100 * R_c * F_0)
        note:
          en: From SNiP II-V.4-62, with no copy at hand. We use the greatest slenderness whichever way the member bends.
          ru: По памяти из СНиП II-В.4-62. Нами принята наибольшая гибкость независимо от плоскости изгиба.
  u_axial:
    title: {en: Share of the strength that the axial force uses, ru: "Доля прочности, используемая продольной силой"}
    cases:
      - {when: action == compression, value: N / (F * R_c)}
      - {when: action == tension, value: N / (F * R_t)}
  utilisation:
    title: {en: Share of the strength in use, ru: Степень использования прочности}
    symbol: u_R
    when: xi > 0
    cases:
      - {when: M_total > 0, value: u_axial + M_total / (xi * W * R_b)}
      - {otherwise: true, value: u_axial}

checks:
  strength:
    title: {en: Strength, ru: Прочность}
    cases:
      - {when: xi > 0, require: utilisation <= 1}
      - otherwise: true
        condition: xi > 0
        title: {en: The axial force reaches the critical one, ru: Продольная сила достигает критической}
  buckling:
    title: {en: Buckling, ru: Устойчивость}
    when: action == compression and N > 0
    require: N <= N_buckling

warnings:
  recalled_buckling:
    title: {en: Unchecked buckling factor, ru: Несверенный коэффициент продольного изгиба}
    when: action == compression and N > 0
    subject: phi
    text:
      en: The rules for the effective length, phi and xi are recalled from SNiP II-V.4-62, with no copy to check them
        against. l_0_given and phi_given replace the first two.
      ru: Правила для расчётной длины, phi и xi приведены по памяти из СНиП II-В.4-62 и с текстом не сверены. Первые две
        величины заменяют l_0_given и phi_given.
