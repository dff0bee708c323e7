kind: beam_support
title: {en: Beam end on a wall, ru: Опирание балки на стену}
help:
  en: >-
    A beam end that rests on, or is built into, a wall with no plate. Masonry is assumed on both sides of the seat. Give
    `xi_1: 1` for a seat on a pillar, beside a jamb or where the wall ends, and also `gamma_other: 0.8` on a pillar or
    pier of 0.3 m² or less. Check splitting, and the load from above, as a `masonry.bearing`.
  ru: >-
    Конец балки, свободно опёртый или заделанный в стену без распределительной плиты. Принято, что кладка продолжается
    по обе стороны от опоры: у торца стены, у проёма или на столбе задайте `xi_1: 1`, а на столбе или простенке
    площадью до 0,3 м² ещё и `gamma_other: 0.8`. Раскалывание и нагрузка сверху проверяются как `masonry.bearing`.
include: [local_bearing]
defaults: {cite: manual 4.15}

inputs:
  a_1: {title: {en: Length of the seat, ru: Длина опоры балки}, unit: mm, example: 200 mm}
  end:
    title: {en: End of the beam, ru: Закрепление конца балки}
    default: free
    words:
      free: {en: resting freely, ru: свободное опирание}
      built_in: {en: built in, ru: заделка}
  q_beam: {title: {en: Load on the beam, ru: Погонная нагрузка на балку}, unit: kN/m, example: 5 kN/m}
  span:
    title: {en: Span between the centres of the seats, ru: Пролёт между серединами опор}
    symbol: l_span
    unit: m
    example: 6.2 m
    help:
      en: >-
        This is not the clear span. Add the length of one seat to that, or the capacity comes out too high (5 % in
        example 6).
      ru: >-
        Не пролёт в свету, а пролёт в свету плюс длина одной опоры. Пролёт в свету завышает несущую способность,
        в примере 6 на 5 %.
  E_beam: {title: {en: Modulus of the beam, ru: Модуль упругости балки}, unit: MPa, example: 210000 MPa}
  I_beam: {title: {en: Second moment of the beam, ru: Момент инерции балки}, unit: cm^4, example: 1840 cm^4}
