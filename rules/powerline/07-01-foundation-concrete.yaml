group: foundation
title: {en: Concrete of the foundation, ru: Бетон фундамента}
defaults: {cite: snip 7.1}

inputs:
  casting:
    title: {en: Casting, ru: Способ изготовления}
    default: precast
    words:
      precast: {en: precast, ru: сборный}
      in_situ: {en: in situ, ru: монолитный}
  concrete_grade: {title: {en: Concrete grade, ru: Марка бетона}, example: 200}
  frost_grade: {title: {en: Frost grade, ru: Марка по морозостойкости}, example: 100}
  c_cover:
    title: {en: Cover of the reinforcement, ru: Защитный слой}
    unit: mm
    range: ">= 0"
    example: 30 mm
    cite: snip 7.2
  a_crc:
    title: {en: Crack width, ru: Ширина раскрытия трещин}
    unit: mm
    range: ">= 0"
    example: 0.15 mm
    cite: snip 7.7

checks:
  concrete:
    title: {en: Concrete grade, ru: Марка бетона}
    cases:
      - {when: casting == precast, condition: concrete_grade >= 200}
      - {when: casting == in_situ, condition: concrete_grade >= 150}
  frost:
    title: {en: Frost grade, ru: Морозостойкость}
    cases:
      - {when: voltage >= 35 kV, condition: frost_grade >= 100}
      - {otherwise: true, condition: frost_grade >= 50}
  cover: {title: {en: Cover, ru: Защитный слой}, condition: c_cover >= 30 mm, cite: snip 7.2}
  crack_opening: {title: {en: Width of cracks, ru: Раскрытие трещин}, require: a_crc <= 0.2 mm, cite: snip 7.7}

manual:
  protection:
    title: {en: Protection, ru: Защита от коррозии}
    text:
      en: The foundation is protected from any aggressive water. Parts 6 cm thick or less are always coated, and a steel
        foundation is hot-galvanised.
      ru: Фундамент защищён от агрессивных вод, если они есть. Элементы толщиной 6 см и менее всегда имеют обмазочную
        гидроизоляцию, стальные фундаменты — горячее цинкование.
    cite: snip 7.3, 7.4, 7.5
  sections:
    title: {en: Concrete sections, ru: Расчёт сечений}
    text:
      en: The strength, deformation and cracking of the sections are checked by the concrete chapter.
      ru: Прочность, деформации и трещиностойкость сечений проверены по главе СНиП на железобетон.
    cite: snip 7.6
