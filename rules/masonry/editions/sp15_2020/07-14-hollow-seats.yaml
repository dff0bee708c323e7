# Beam ends on very hollow units. The kind supplies `seat_length`, which applies only to a beam with no plate.
group: local_bearing
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

checks:
  seat_depth:
    title: {en: Depth of a seat on large ceramic stones, ru: Глубина опирания на крупноформатные камни}
    when: unit == large_ceramic_stone and applies(seat_length)
    condition: seat_length >= 380 mm
    cite: sp15 table 7.5 note 1
  seat_splitting:
    title: {en: Splitting of hollow units under a short seat, ru: Скалывание пустотелых камней под короткой опорой}
    when: applies(seat_length) and void_ratio >= 48 and seat_length <= 250 mm
    cite: sp15 7.14, Zh.3
    cases:
      - {when: mesh, condition: mesh}
      - otherwise: true
        gap: mesh
        because:
          en: >-
            A seat this short on such hollow units needs mesh or another remedy of Zh.3. The shear formula of Zh.13,
            which could justify it without one, is missing from the copy.
          ru: >-
            Для такой короткой опоры на высокопустотных камнях нужны сетки или иное мероприятие по Ж.3. Формула среза
            из Ж.13, позволяющая обойтись без них, в копии отсутствует.
