group: modes
title: {en: Mode of the line, ru: Режим работы линии}

inputs:
  mode:
    title: {en: Mode, ru: Режим работы}
    default: normal
    cite: snip 2.3
    words:
      normal: {en: "normal, wires intact", ru: нормальный}
      emergency: {en: "emergency, wires broken", ru: аварийный}
      erection: {en: erection, ru: монтажный}
