kind: bearing_plate
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

rules:
  seat_length:
    title: {en: Depth of a beam's seat on the masonry itself, ru: Глубина опирания балки непосредственно на кладку}
    unit: mm
    value: not_applicable  # the plate spreads the load
    cite: sp15 table 7.5 note 1
  t_plate_min:
    cite: sp15 Zh.4
    cases:
      - {when: N > 100 kN, value: 220 mm}
      - otherwise: true
        value: 150 mm
        cite: sp15 9.47
        basis: interpreted
        note:
          en: Zh.4 still says 140 mm; the stricter figure is taken.
          ru: В Ж.4 сохранено значение 140 мм; принято более строгое.

manual:
  pilaster_mesh:
    when: scheme in [pilaster, pilaster_wall]
    text:
      en: Every third course for 1 m below the plate has mesh. The meshes and the plate reach 120 mm into the wall.
      ru: На 1 м ниже плиты кладка армирована сетками через три ряда. Сетки и плита заведены в стену на 120 мм.
    cite: sp15 9.48, 9.49
