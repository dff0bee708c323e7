kind: support
defaults: {cite: snip 2.6}

rules:
  G_fitter_n:
    title: {en: Normative weight of a fitter with gear, ru: Нормативный вес монтёра с приспособлениями}
    unit: kgf
    first:
      - {when: voltage > 330 kV, value: 250 kgf}
      - {when: insulators == pin, value: 100 kgf}
      - {when: anchor_class, value: 200 kgf}
      - {otherwise: true, value: 150 kgf}
  G_fitter_d:
    title: {en: Design weight of a fitter with gear, ru: Расчётный вес монтёра с приспособлениями}
    unit: kgf
    value: 1.3 * G_fitter_n
    cite: snip 2.21

manual:
  fitter_on_lattice:
    title: {en: Fitter on the lattice, ru: Вес монтёра на решётке}
    when: material == steel
    text:
      en: Lattice bars flatter than 30°, except horizontal diaphragm bars, carry a fitter of 100 kgf.
      ru: Элементы решётки с наклоном менее 30°, кроме горизонтальных элементов диафрагм, рассчитаны на вес монтёра 100
        кгс.
  pulling_gear:
    title: {en: Pulling gear, ru: Тяговые механизмы}
    when: mode == erection
    text:
      en: Loads from pulling gear follow the erection method, which the drawings show.
      ru: Нагрузки от тяговых механизмов отвечают методу монтажа, указанному на монтажных схемах.
    cite: snip 2.9
