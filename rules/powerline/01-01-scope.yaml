group: line
title: {en: The line, ru: Линия}
defaults: {cite: snip 1.1}

inputs:
  voltage: {title: {en: Line voltage, ru: Напряжение линии}, symbol: U, unit: kV, example: 110 kV}

scope:
  low_voltage:
    title: {en: Least voltage, ru: Наименьшее напряжение линии}
    when: given(voltage) and voltage <= 1 kV
    refuse: voltage
    because:
      en: The chapter covers lines above 1 kV, and voltage is {voltage}.
      ru: Глава распространяется на линии напряжением выше 1 кВ, а задано {voltage}.
