kind: bearing_plate

rules:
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
