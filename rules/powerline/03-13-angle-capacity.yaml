kind: angle_member
defaults: {cite: snip 3.13}

rules:
  loaded:
    title: {en: The bar carries load, ru: Элемент рабочий}
    value: duty != idle
  compressed:
    title: {en: The bar counts as compressed, ru: Элемент рассматривается как сжатый}
    value: not loaded or action == compression
    cite: snip table 17
  phi:
    title: {en: Buckling factor, ru: Коэффициент продольного изгиба}
    when: compressed
    cases:
      - {when: given(phi_given), value: phi_given}
      - {otherwise: true, value: axial_buckling(lambda)}
  N_ult:
    title: {en: Capacity, ru: Несущая способность}
    unit: kgf
    basis: recalled
    note:
      en: The steel chapter's formula; no copy was at hand.
      ru: Формула главы СНиП на стальные конструкции, приведена по памяти.
    cases:
      - {when: not compressed, value: m_work * R * F_net}
      - {when: compressed, value: "m_work * R * min(phi * F, F_net)"}
  utilisation:
    title: {en: Share of the capacity in use, ru: Степень использования несущей способности}
    symbol: u_N
    when: loaded
    value: N_d / N_ult
    cite: snip table 17

checks:
  capacity:
    title: {en: Strength and stability, ru: Прочность и устойчивость}
    when: loaded
    require: N_d <= N_ult

scope:
  net_area:
    title: {en: Net area, ru: Площадь нетто}
    when: given(F) and given(F_net) and F_net > F
    refuse: F_net
    because: {en: The net area F_net exceeds the gross area., ru: Площадь нетто F_net больше площади брутто.}
    basis: interpreted
    note: {en: The sizes contradict each other., ru: Заданные размеры противоречат друг другу.}

manual:
  restraint:
    title: {en: Restraining bar, ru: Раскрепляющий стержень}
    when: not loaded or role == strut
    text:
      en: A bar that shortens the effective length of another carries that bar's notional shear.
      ru: Стержень, уменьшающий расчётную длину сжатого элемента, рассчитан на условную поперечную силу в этом элементе.
    cite: snip 3.19
