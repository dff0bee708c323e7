# Section 4: what all shaft linings share. The capacity diagram is a straight line between two limiting loads.
kind: shaft_lining
defaults: {cite: "vnimi example 4.3, figure 4.1"}

rules:
  R_d:
    title: {en: Strength with the working-conditions factor, ru: Сопротивление с учётом условий работы}
    symbol: R'_u
    unit: tf/m^2
    value: m_p * R_u
    cite: vnimi example 4.1
  p_0_red:
    title: {en: Reduced even load, ru: Приведённая равномерная нагрузка}
    unit: tf/m^2
    cases:
      - when: p_w > 0
        value: p_0 + alpha_w * p_w / rho
        basis: reconstructed
        note:
          en: The damaged formula is restored from the arithmetic of example 4.5.
          ru: Повреждённая формула восстановлена по вычислениям примера 4.5.
      - {otherwise: true, value: p_0}
    cite: vnimi example 4.4, example 4.5
  ratio_0:
    title: {en: Relative even load, ru: Относительная равномерная нагрузка}
    value: rho * p_0_red / R_d
    cite: vnimi example 4.4, example 4.5
    basis: reconstructed
    note: {en: Restored from the arithmetic of the examples., ru: Восстановлено по вычислениям примеров.}
  ratio_2:
    title: {en: Relative uneven load, ru: Относительная неравномерная нагрузка}
    value: p_2 / R_d
    cite: vnimi example 4.4, example 4.5
    basis: reconstructed
    note:
      en: Restored from the arithmetic of the examples, which put no load factor on p_2.
      ru: Восстановлено по вычислениям примеров; коэффициент перегрузки к p_2 в них не вводится.
  capacity_known:
    title: {en: The capacity can be found, ru: Несущая способность может быть найдена}
    value: given(d) and type != tubbing_concrete
  P_0_ult:
    title: {en: Limiting even load, ru: Предельная равномерная нагрузка}
    unit: tf/m^2
    when: capacity_known
    cases:
      - {when: type == concrete, value: p_eq_ult / rho}
      - {when: steel_shell, value: "R_d * f_0(m_2) / rho", cite: vnimi example 4.6; vnimi_manual (84)}
  P_2_ult:
    title: {en: Limiting uneven load, ru: Предельная неравномерная нагрузка}
    unit: tf/m^2
    when: capacity_known
    cases:
      - {when: type == concrete, value: p_eq_ult / 2}
      - {when: steel_shell, value: "R_d * f_2(m_2)", cite: vnimi example 4.6; vnimi_manual (84)}
  utilisation:
    title: {en: Share of the capacity that is used, ru: Доля использования несущей способности}
    symbol: u
    when: capacity_known
    value: p_0_red / P_0_ult + p_2 / P_2_ult
    cite: vnimi example 4.3, figure 4.1, figure 4.2
  d_req:
    title: {en: Thickness of concrete needed, ru: Требуемая толщина бетона}
    unit: m
    when: type in [concrete, steel_concrete]
    cases:
      - {when: type == concrete, value: R_1 * (c_req - 1), cite: vnimi example 4.1}
      - {when: type == steel_concrete, value: m_2_req * (R_1 + t_in), cite: vnimi example 4.5}
    cite: vnimi example 4.1, example 4.5

checks:
  strength:
    title: {en: Strength of the lining, ru: Прочность крепи}
    first:
      - when: type == tubbing_concrete
        gap: type
        because:
          en: Tubbings are sized by nomogram 14 of the 1972 manual, which is lost. Only the loads to enter it are given.
          ru: Тюбинги подбирают по утраченной номограмме 14 руководства 1972 года. Даны только нагрузки для входа в неё.
        cite: vnimi example 4.4; vnimi_manual figure 14
      - {when: given(d), require: utilisation <= 1}
      - {otherwise: true, needs: d}

scope:
  uneven_load:
    when: p_2 > p_0
    refuse: p_2
    because:
      en: "With p_2 of {p_2} above p_0 of {p_0}, the rock would pull on part of the ring."
      ru: "При p_2 = {p_2} больше p_0 = {p_0} породы тянули бы часть кольца наружу."
    cite: vnimi (1.8), (1.9)
    basis: interpreted
    note: {en: The document's loads never have p_2 above p_0., ru: В нагрузках по документу p_2 не превышает p_0.}
  water_outside:
    when: p_w > 0 and type in [concrete, steel_concrete_steel]
    refuse: p_w
    because:
      en: No water reaches a tight inner shell in this type of lining. Include its pressure in p_0.
      ru: В крепи этого типа вода не давит на внутреннюю оболочку. Включите её давление в p_0.
    cite: vnimi 1.1 item 5, example 4.5
    basis: interpreted
    note:
      en: The document reduces water pressure only for concrete outside a tight shell.
      ru: Давление воды приводится в документе только для бетона за водонепроницаемой оболочкой.

manual:
  strong_unevenness:
    when: p_2 > 0
    text:
      en: If the unevenness factor v is above 0.33, the lining is also designed to SNiP II-M.4-65.
      ru: При коэффициенте неравномерности v больше 0,33 крепь рассчитана также по СНиП II-М.4-65.
    cite: vnimi section 4

plots:
  envelope:
    title: {en: Capacity envelope of the lining, ru: Паспорт несущей способности крепи}
    when: capacity_known
    x: {title: {en: Even load, ru: Равномерная нагрузка}, unit: tf/m^2}
    y: {title: {en: Uneven load, ru: Неравномерная нагрузка}, unit: tf/m^2}
    series:
      - title: {en: Capacity, ru: Несущая способность}
        draw: area
        points: [{x: 0, y: 0}, {x: P_0_ult, y: 0}, {x: 0, y: P_2_ult}]
      - title: {en: By examples 4.1 and 4.3, ru: По примерам 4.1 и 4.3}
        draw: line
        when: type == concrete
        points: [{x: nomogram_margin * P_0_ult, y: 0}, {x: 0, y: nomogram_margin * P_2_ult}]
      - title: {en: Load, ru: Нагрузка}
        draw: points
        points: [{x: p_0_red, y: p_2}]
