group: materials
title: {en: Scope and materials, ru: Область применения и материалы}
defaults: {cite: sp337 1}

inputs:
  t_max:
    title: {en: Highest regular temperature, ru: Наибольшая температура}
    unit: degC
    range: any
    default: 20 degC
    basis: interpreted
    note: {en: An ordinary heated building is assumed., ru: Принято обычное отапливаемое здание.}
  t_min:
    title: {en: Lowest regular temperature, ru: Наименьшая температура}
    unit: degC
    range: any
    default: 0 degC
    basis: interpreted
    note: {en: An ordinary heated building is assumed., ru: Принято обычное отапливаемое здание.}
  environment:
    title: {en: Environment, ru: Среда}
    default: non_aggressive
    words:
      non_aggressive: {en: not aggressive, ru: неагрессивная}
      aggressive: {en: aggressive, ru: агрессивная}
  loading:
    title: {en: Nature of the loading, ru: Характер нагрузки}
    default: static
    words:
      static: {en: static, ru: статическая}
      repeated: {en: repeated many times, ru: многократно повторяющаяся}
  structure:
    title: {en: Type of structure, ru: Вид сооружения}
    default: building
    words:
      building: {en: building, ru: здание}
      strengthening: {en: strengthened precast structure, ru: усиленная сборная конструкция}
      bridge: {en: bridge, ru: мост}
      hydraulic: {en: hydraulic structure, ru: гидротехническое сооружение}
      pavement: {en: road or airfield pavement, ru: покрытие дороги или аэродрома}
      special: {en: other special structure, ru: другое специальное сооружение}

scope:
  heat:
    when: max(t_min, t_max) > 50 degC
    refuse: t_max
    because:
      en: The code holds up to 50 degC, and the temperature runs from {t_min} to {t_max}.
      ru: Свод правил действует до 50 °C, а температура меняется от {t_min} до {t_max}.
  cold:
    when: min(t_min, t_max) < -70 degC
    refuse: t_min
    because:
      en: The code holds down to -70 degC, and the temperature runs from {t_min} to {t_max}.
      ru: Свод правил действует до минус 70 °C, а температура меняется от {t_min} до {t_max}.
  aggressive_environment:
    when: environment == aggressive
    refuse: environment
    because:
      en: The code does not cover an aggressive environment.
      ru: Свод правил не распространяется на агрессивные среды.
  fatigue:
    when: loading == repeated
    refuse: loading
    because:
      en: The code does not cover loads repeated many times.
      ru: Свод правил не распространяется на многократно повторяющиеся нагрузки.
  other_structure:
    when: structure != building
    refuse: structure
    because:
      en: The code leaves out strengthening, bridges, hydraulic works, pavements and special structures.
      ru: Свод правил не распространяется на усиление, мосты, гидротехнические и специальные сооружения, покрытия дорог.

manual:
  normal_weight:
    text:
      en: Each concrete is an ordinary dense one, made with cement, of up to 2500 kg/m^3. Polymer and no-fines concretes
        are excluded.
      ru: Оба бетона тяжёлые, на цементном вяжущем, плотностью не выше 2500 кг/м³, не полимерные и не крупнопористые.
