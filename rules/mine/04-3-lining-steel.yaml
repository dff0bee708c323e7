# Section 4, examples 5 and 6: concrete with one or two steel shells.
kind: shaft_lining
defaults: {cite: vnimi example 4.6}

rules:
  steel_shell:
    title: {en: The lining has a steel shell, ru: Крепь имеет стальную оболочку}
    value: type in [steel_concrete, steel_concrete_steel]
    cite: vnimi example 4.5, example 4.6
  m_1:
    title: {en: Relative thickness of the inner shell, ru: Относительная толщина внутренней оболочки}
    when: steel_shell
    value: t_in / (R_1 + t_in)
  m_2:
    title: {en: Relative thickness of the concrete, ru: Относительная толщина бетона}
    when: steel_shell and given(d)
    value: d / (R_1 + t_in)
  m_3:
    title: {en: Relative thickness of the outer shell, ru: Относительная толщина наружной оболочки}
    when: type == steel_concrete or (type == steel_concrete_steel and given(d))
    cases:
      - {when: type == steel_concrete_steel, value: t_out / (R_1 + t_in + d)}
      - otherwise: true
        value: 0
        cite: vnimi example 4.5; vnimi_manual figure 13
        basis: reconstructed
        note:
          en: Formula (84) with no outer shell replaces the lost nomogram; example 4.5 agrees to 2 %.
          ru: Утраченная номограмма заменена формулой (84) без наружной оболочки; расхождение с примером 4.5 до 2 %.
  m_2_min:
    title: {en: Least relative thickness of concrete covered, ru: Наименьшая допустимая относительная толщина бетона}
    value: 0.08
    basis: interpreted
    note:
      en: The range of formula (84) is lost; it is held to one in which it was compared with elastic rings.
      ru: Область применения формулы (84) утрачена; принята область, где она сверена с решением для упругих колец.
  m_2_max:
    title: {en: Greatest relative thickness of concrete covered, ru: Наибольшая допустимая относительная толщина бетона}
    value: 0.25
    basis: interpreted
    note:
      en: The range of formula (84) is lost; it is held to one in which it was compared with elastic rings.
      ru: Область применения формулы (84) утрачена; принята область, где она сверена с решением для упругих колец.
  m_2_req:
    title: {en: Relative thickness of concrete needed, ru: Требуемая относительная толщина бетона}
    when: type == steel_concrete
    first:
      - {when: share_used(m_2_min) <= 1, value: m_2_min}
      - {when: share_used(m_2_max) <= 1, value: root(share_used(mu) == 1 for mu from m_2_min to m_2_max)}
      - otherwise: true
        title: {en: No thickness in the formula's range is enough, ru: В области применения формулы толщины не хватает}
        value: not_applicable
    cite: vnimi example 4.5; vnimi_manual figure 13
    basis: reconstructed
    note:
      en: Formula (84) with no outer shell replaces the lost nomogram; example 4.5 agrees to 2 %.
      ru: Утраченная номограмма заменена формулой (84) без наружной оболочки; расхождение с примером 4.5 до 2 %.

functions:
  f_0(mu):
    title: {en: Relative capacity under an even load, ru: Относительная несущая способность при равномерной нагрузке}
    value: ((-4060 * m_1 - 2.7) * mu + 1091 * m_1 + 4.84) * m_3 + (21.6 * m_1 + 0.695) * mu + 8.87 * m_1 + 0.007
    cite: vnimi example 4.6; vnimi_manual (84)
  f_2(mu):
    title:
      en: Relative capacity under an uneven load
      ru: Относительная несущая способность при неравномерной нагрузке
    value: ((8160 * m_1 - 48.4) * mu - 688 * m_1 + 7.56) * m_3 + (-40.8 * m_1 + 0.584) * mu + 2.045 * m_1 - 0.0104
    cite: vnimi example 4.6; vnimi_manual (84)
  share_used(mu):
    title:
      en: Share of the capacity used at a relative thickness of concrete
      ru: Доля использования несущей способности при данной относительной толщине бетона
    value: ratio_0 / f_0(mu) + ratio_2 / f_2(mu)
    cite: vnimi example 4.5, figure 4.2

scope:
  inner_shell:
    when: steel_shell and not (0.004 <= m_1 <= 0.015)
    refuse: m_1
    because:
      en: "The fitted formula is used for m_1 from 0.004 to 0.015, and m_1 is {m_1}."
      ru: "Аппроксимирующая формула применяется при m_1 от 0,004 до 0,015, а m_1 = {m_1}."
    basis: interpreted
    note: {en: The range of formula (84) is lost., ru: Область применения формулы (84) утрачена.}
  concrete_layer:
    when: steel_shell and given(d) and not (m_2_min <= m_2 <= m_2_max)
    refuse: m_2
    because:
      en: "The fitted formula is used for m_2 from {m_2_min} to {m_2_max}, and m_2 is {m_2}."
      ru: "Аппроксимирующая формула применяется при m_2 от {m_2_min} до {m_2_max}, а m_2 = {m_2}."
    basis: interpreted
    note: {en: The range of formula (84) is lost., ru: Область применения формулы (84) утрачена.}
  outer_shell:
    when: steel_shell and given(d) and m_3 > 0.015
    refuse: m_3
    because:
      en: "The fitted formula is used for m_3 up to 0.015, and m_3 is {m_3}."
      ru: "Аппроксимирующая формула применяется при m_3 до 0,015, а m_3 = {m_3}."
    basis: interpreted
    note: {en: The range of formula (84) is lost., ru: Область применения формулы (84) утрачена.}

warnings:
  W5:
    when: steel_shell
    subject: utilisation
    text:
      en: >-
        The capacity comes from a fitted polynomial whose range is lost. Under uneven load it can be up to 1.8 times
        that of an elastic ring. Steel stress and shell buckling are not checked.
      ru: >-
        Несущая способность найдена по аппроксимирующему многочлену, область применения которого утрачена. При
        неравномерной нагрузке она может быть до 1,8 раза выше, чем у упругого кольца. Напряжения в стали и устойчивость
        оболочек не проверяются.
    cite: vnimi example 4.6; vnimi_manual (84)

manual:
  shells:
    when: steel_shell
    text:
      en: The stress in the steel shells and their buckling are checked separately.
      ru: Напряжения в стальных оболочках и их устойчивость проверены отдельно.
    basis: interpreted
    note: {en: The document checks neither., ru: В документе этих проверок нет.}
