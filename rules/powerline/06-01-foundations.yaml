group: foundation
title: {en: Any foundation, ru: Фундамент любого типа}
include: [line, supports, design]

rules:
  m_work:
    title: {en: Working factor, ru: Коэффициент условий работы}
    value: foundation_factors(support_type)
    cite: snip 6.16 table 21
  gamma_water:
    title: {en: Loss of unit weight of a foundation under water, ru: Снижение объёмного веса фундамента в воде}
    unit: tf/m^3
    value: 1 tf/m^3
    cite: snip 6.14

manual:
  investigation:
    title: {en: Site investigation, ru: Изыскания}
    text:
      en: The soils are known from a site investigation, and the design tells the builder to compare them with what is
        dug.
      ru: Грунты известны по изысканиям, а проект обязывает строителя сверять их с вскрытыми при работах.
    cite: snip 6.1, 6.5
  tested_soils:
    title: {en: Tests of the soil, ru: Испытания грунтов}
    when: special
    text:
      en: The friction angle, cohesion and modulus of the soil come from field and laboratory tests, not from tables.
      ru: Угол трения, сцепление и модуль деформации грунта получены полевыми и лабораторными испытаниями, а не по
        таблицам.
    cite: snip 6.6
  rivers:
    title: {en: Current and ice, ru: Напор воды и лёд}
    text:
      en: In a river bed, flood plain or reservoir, the design allows for the water regime, the current and the ice.
      ru: В русле, пойме или водохранилище учтены режим водоёма, напор воды и давление льда.
    cite: snip 6.3, 7.12
  frost_heave:
    title: {en: Frost heave, ru: Морозное пучение}
    text:
      en: In heaving soil, the foundation and its concrete resist frost heave together with the permanent and long-term
        loads.
      ru: В пучинистом грунте фундамент и его конструкция проверены на силы пучения совместно с постоянными и
        длительными нагрузками.
    cite: snip 6.18, 6.27, 7.13
  sliding:
    title: {en: Sliding, ru: Сдвиг}
    text:
      en: Sliding under horizontal forces is checked by the special instruction.
      ru: Сдвиг от горизонтальных сил проверен по специальной инструкции.
    cite: snip 6.19
