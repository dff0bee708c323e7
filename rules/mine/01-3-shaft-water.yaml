# Section 1, part 1, item 5: water behind the lining.
kind: shaft
defaults: {cite: vnimi 1.1 item 5}

rules:
  gamma_w:
    title: {en: Unit weight of water, ru: Объёмный вес воды}
    unit: tf/m^3
    value: 1 tf/m^3
  seepage:
    title: {en: The residual head is found from seepage, ru: Остаточный напор определяется по фильтрации}
    value: ordinary_ground and given(H_w) and not given(p_water)
  p_w:
    title: {en: Residual water pressure, ru: Остаточное давление воды}
    unit: tf/m^2
    when: ordinary_ground
    cases:
      - {when: given(p_water), value: p_water}
      - {when: seepage, value: gamma_w * H_0}
      - {otherwise: true, value: 0, title: {en: No water is given, ru: Вода не задана}}
  v_w:
    title: {en: Unevenness factor with water, ru: Коэффициент неравномерности с учётом воды}
    when: rock_pressure
    value: v * p_r / (p_r + p_w)
    cite: vnimi 1.1 item 5, (1.5)
    basis: reconstructed
    note:
      en: The damaged fraction is restored and multiplied through by p_n.
      ru: Повреждённая дробь восстановлена; числитель и знаменатель умножены на p_n.
  R_2:
    title: {en: Excavated radius, ru: Радиус ствола вчерне}
    unit: m
    value: R_1 + d
    cite: vnimi (1.6)
  H_0:
    title: {en: Residual head behind the lining, ru: Остаточный напор за крепью}
    unit: m
    when: seepage
    cases:
      - when: R_d > R_2
        value: H_w / (1 + k_l / k_r * lg(R_d / R_2) / lg(R_2 / R_1))
      - otherwise: true
        refuse: R_depression
        because:
          en: "The drawdown cone must reach beyond the excavated radius of {R_2}, and its radius is {R_d}."
          ru: "Радиус депрессии должен быть больше радиуса ствола вчерне {R_2}, а он равен {R_d}."
    cite: vnimi 1.1 item 5, (1.6)
    basis: reconstructed
    note:
      en: The fragments fit steady radial flow through two rings.
      ru: Фрагменты формулы отвечают установившейся радиальной фильтрации через два кольца.
  R_d:
    title: {en: Radius of the drawdown cone, ru: Радиус депрессии}
    unit: m
    when: seepage
    cases:
      - {when: given(R_depression), value: R_depression}
      - otherwise: true
        title: {en: A very rough estimate after Sichardt, ru: Грубая оценка по формуле Зихардта}
        empirical: {S: m, k_r: m/day, R_2: m}
        value: 10 * S * sqrt(k_r) + R_2
        cite: vnimi 1.1 item 5, (1.7)
        basis: reconstructed
        note:
          en: Restored as Sichardt's formula, which the text names; a stray letter under the root is left out.
          ru: Восстановлено по названной в тексте формуле Зихардта; лишняя буква под корнем отброшена.

warnings:
  W7:
    when: (nominal_lining or under_mud) and p_w > 0
    subject: p_w
    text:
      en: "The lining must also carry {p_w} of water pressure, which no other result or check here includes."
      ru: "Крепь должна воспринять и давление воды {p_w}, которое не учтено в других результатах и проверках."

manual:
  no_drains:
    when: seepage
    text:
      en: The lining is monolithic, with no drains and no grouting of the rock.
      ru: Крепь монолитная; дренажа и тампонажа пород нет.
    cite: vnimi (1.6)
