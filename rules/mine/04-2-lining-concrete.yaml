# Section 4, examples 1 to 3: a single layer of concrete.
# Under p_0 + p_2 cos 2θ and a contact shear of 2 p_2 sin 2θ, the hoop stress at the bore of a thick ring peaks at
# 2 c² / (c² - 1) · (p_0 + 2 p_2). That is the combination with which the examples enter the lost nomogram.
kind: shaft_lining
defaults:
  cite: vnimi example 4.2; vnimi_manual figure 5
  basis: reconstructed
  note:
    en: The hoop stress of a thick elastic ring replaces the lost nomogram; example 4.2 agrees to 0.5 %.
    ru: Утраченная номограмма заменена решением для толстого упругого кольца; расхождение с примером 4.2 до 0,5 %.

rules:
  p_eq:
    title: {en: Equivalent load, ru: Эквивалентная нагрузка}
    unit: tf/m^2
    when: type == concrete
    value: rho * p_0 + 2 * p_2
    cite: vnimi example 4.1
    basis: read
  c_req:
    title: {en: Ratio of radii needed, ru: Требуемое отношение радиусов}
    when: type == concrete and 2 * p_eq < R_d
    value: sqrt(R_d / (R_d - 2 * p_eq))
    cite: vnimi example 4.1; vnimi_manual figure 5
  c:
    title: {en: Ratio of the outer and inner radii, ru: Отношение наружного радиуса к внутреннему}
    when: type == concrete and given(d)
    value: 1 + d / R_1
    cite: vnimi example 4.2
    basis: read
  sigma:
    title: {en: Greatest hoop stress, ru: Наибольшее кольцевое напряжение}
    unit: tf/m^2
    value: 2 * c^2 * p_eq / (c^2 - 1)
  R_u_req:
    title: {en: Design strength needed, ru: Требуемое расчётное сопротивление}
    unit: tf/m^2
    value: sigma / m_p
    cite: vnimi example 4.2
    basis: read
  p_eq_ult:
    title: {en: Limiting equivalent load, ru: Предельная эквивалентная нагрузка}
    unit: tf/m^2
    value: R_d * (c^2 - 1) / (2 * c^2)
    cite: vnimi example 4.3; vnimi_manual figure 5
  nomogram_margin:
    title: {en: Share of this capacity that two printed examples allow, ru: Доля несущей способности по двум примерам}
    value: 0.93
    cite: vnimi example 4.1, example 4.3
    basis: interpreted
    note:
      en: Those examples read the nomogram 6-7 % more cautiously than the restored formula.
      ru: В этих примерах отсчёты по номограмме на 6–7 % осторожнее восстановленной формулы.

warnings:
  W1:
    when: type == concrete
    subject: utilisation
    text:
      en: >-
        The design nomogram is lost, and a restored formula replaces it. It is 6-7 % less cautious than the document's
        examples 4.1 and 4.3, though it matches example 4.2. By those two examples a utilisation above 0.93 would fail,
        and the required thickness would be about 7 % greater.
      ru: >-
        Расчётная номограмма утрачена и заменена восстановленной формулой. Она даёт на 6–7 % меньший запас, чем примеры
        4.1 и 4.3 документа, хотя и совпадает с примером 4.2. По этим двум примерам при коэффициенте использования выше
        0,93 прочность не была бы обеспечена, а требуемая толщина была бы примерно на 7 % больше.
    cite: vnimi example 4.1, example 4.3
  W1a:
    when: type == concrete and given(d) and nomogram_margin < utilisation <= 1
    subject: utilisation
    text:
      en: >-
        This lining passes at {utilisation}, within that margin. Do not rely on the pass without an independent check.
      ru: >-
        Крепь проходит проверку при коэффициенте использования {utilisation}, то есть в пределах этого расхождения. Не
        полагайтесь на этот результат без независимой проверки.
    cite: vnimi example 4.1, example 4.3
  W4:
    when: type == concrete and 2 * p_2 > p_0
    subject: p_2
    text:
      en: >-
        The load is uneven enough to put the bore in tension. The document checks compression only, and leaves
        unevenness above v = 0.33 to SNiP II-M.4-65.
      ru: >-
        Нагрузка настолько неравномерна, что на внутреннем контуре возникает растяжение. Документ проверяет только
        сжатие, а при неравномерности выше v = 0,33 отсылает к СНиП II-М.4-65.
    cite: vnimi section 4
