kind: angle_member
defaults: {cite: snip 3.22 table 11}

rules:
  matched_nodes:
    title: {en: The nodes of adjacent faces coincide, ru: Узлы в смежных гранях совмещены}
    value: lattice in [cross_matched, triangular_struts]
  crossing_brace:
    title: {en: The bar is a crossing brace, ru: Пересекающийся раскос}
    value: role == brace and lattice in [cross_matched, cross_staggered]
  single_fastener:
    title: {en: The braces are held by one bolt or rivet, ru: Раскосы прикреплены одним болтом или заклёпкой}
    value: fastening in [one_bolt, one_rivet]
    cite: snip table 14
  stiffness_counts:
    title:
      en: The effective length depends on the adjoining bar
      ru: Расчётная длина зависит от жёсткости смежного элемента
    first:
      - {when: given(l_0_given) or role == strut, value: false}
      - {when: role == chord, value: not matched_nodes and not single_fastener, cite: snip table 12}
      - {when: not compressed, value: false}
      - {when: not single_fastener, value: true, cite: snip table 13}
      - otherwise: true
        value: lattice == cross_staggered and intersection == interrupted and other_brace != compression
        cite: snip table 15
  J_min:
    title: {en: Least inertia of the bar, ru: Наименьший момент инерции элемента}
    unit: cm^4
    value: F * r_min^2
    cite: snip table 12, table 13
  i_ratio:
    title:
      en: Stiffness per length of the chord over that of the brace
      ru: Отношение погонных жёсткостей пояса и раскоса
    when: role != strut and (given(J_adj) or stiffness_counts)
    cite: snip table 12, table 13
    cases:
      - {when: role == chord, value: J_min * l_adj / (J_adj * l)}
      - {when: role == brace, value: J_adj * l / (J_min * l_adj)}
  k_crossing:
    title: {en: Length factor for the crossing, ru: "Коэффициент длины, учитывающий узел пересечения"}
    cite: snip table 15
    first:
      - {when: intersection == continuous, value: "crossing_factors('continuous', other_brace)"}
      - {when: matched_nodes or other_brace == compression, value: "crossing_factors('interrupted_a', other_brace)"}
      - otherwise: true
        value: interpolate(i_ratio, 1, crossing_factors('interrupted_b', other_brace), 3,
          crossing_factors('interrupted_a', other_brace))
        cite: snip table 15 note 2
  l_cond:
    title: {en: Conditional length of the brace, ru: Условная длина раскоса}
    unit: cm
    when: role == brace and compressed and not given(l_0_given)
    cite: snip table 15
    first:
      - {when: not crossing_brace, value: l, cite: snip table 11}
      - {when: intersection == restrained, value: l, cite: snip table 15 note 1}
      - {when: other_brace == compression, value: k_crossing * l_full}
      - {otherwise: true, value: k_crossing * l}
  mu_single:
    title:
      en: Length factor of a chord with braces on one fastener
      ru: Коэффициент длины пояса при креплении раскосов одним болтом
    value: 1.14
    cite: snip table 12
  mu:
    title: {en: Effective length factor, ru: Коэффициент расчётной длины}
    when: not given(l_0_given) and ((role == chord and not matched_nodes) or (role == brace and compressed))
    cases:
      - {when: role == chord and single_fastener, value: mu_single, cite: snip table 12}
      - {when: role == chord and not single_fastener, value: chord_length_factors(i_ratio), cite: snip table 12}
      - {when: role == brace and single_fastener, value: pinned_brace_factors(l_cond / r_min), cite: snip table 14}
      - when: role == brace and not single_fastener
        value: fixed_brace_factors(i_ratio, l_cond / r_min)
        cite: snip table 13
  l_0:
    title: {en: Effective length, ru: Расчётная длина}
    unit: cm
    first:
      - when: role == strut and not matched_nodes
        refuse: role
        because:
          en: The table of effective lengths has no such role as a strut in a lattice with staggered nodes.
          ru: В таблице расчётных длин нет распорок (role) для решётки с несовмещёнными узлами.
      - {when: given(l_0_given), value: l_0_given}
      - {when: section == tee, needs: l_0_given}
      - {when: role == chord and matched_nodes, value: l}
      - {when: role == chord, value: mu * l}
      - {when: role == brace and compressed, value: mu * l_cond}
      - {when: role == strut and compressed, value: 0.8 * l}
      - {when: crossing_brace, value: l_full, cite: snip table 18 note 2}
      - {when: role == brace, value: l, cite: snip table 18 note 3}
      - otherwise: true
        value: l
        cite: snip table 18 note 3
        basis: interpreted
        note:
          en: A strut in tension is treated as a brace that crosses no other.
          ru: Растянутая распорка рассматривается как непересекающийся раскос.
  r_0:
    title: {en: Radius of gyration for the slenderness, ru: Радиус инерции для определения гибкости}
    unit: cm
    first:
      - when: section == tee
        value: r_min
        basis: interpreted
        note:
          en: The table is for single angles; a tee takes its least radius.
          ru: Таблица дана для одиночных уголков; для тавра принят наименьший радиус.
      - {when: role == chord and not matched_nodes, value: r_x}
      - {when: crossing_brace and not compressed, value: r_x, cite: snip table 18 note 2}
      - {otherwise: true, value: r_min}
  lambda:
    title: {en: Slenderness, ru: Гибкость}
    value: l_0 / r_0
    cite: snip 3.22

scope:
  staggered_strut:
    title: {en: Strut between staggered nodes, ru: Распорка при несовмещённых узлах}
    when: given(role) and given(lattice) and role == strut and not matched_nodes
    refuse: role
    because:
      en: The table of effective lengths has no such role as a strut in a lattice with staggered nodes.
      ru: В таблице расчётных длин нет распорок (role) для решётки с несовмещёнными узлами.

warnings:
  doubtful_length_factor:
    title: {en: Doubtful length factor, ru: Сомнительный коэффициент расчётной длины}
    when: role == brace and compressed and not given(l_0_given) and not single_fastener and i_ratio < 6 and 80 < l_cond
      / r_min < 140
    subject: mu
    text:
      en: mu rests on doubtful cells. At a slenderness of 100 the two printings read 0.81 and 0.89, and 0.89 is taken;
        at 120 both read 0.8, perhaps a clipped 0.81.
      ru: Коэффициент mu получен по сомнительным ячейкам. При гибкости 100 в двух редакциях читается 0,81 и 0,89,
        принято 0,89; при 120 в обеих стоит 0,8, возможно, усечённое 0,81.
    cite: snip table 13
