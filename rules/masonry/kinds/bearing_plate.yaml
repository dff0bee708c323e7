kind: bearing_plate
title: {en: Spreader plate, ru: Распределительная плита}
help:
  en: >-
    The masonry under a concrete or steel plate, b_c along the wall by l_c across it, that carries a beam or truss. On
    a pillar or pier of 0.3 m² or less, give `gamma_other: 0.8`; leaving it out is not on the safe side.
  ru: >-
    Кладка под железобетонной или стальной плитой размером b_c вдоль стены и l_c поперёк, на которую опирается балка
    или ферма. На столбе или простенке площадью до 0,3 м² задайте `gamma_other: 0.8`; без этого результат не в запас.
include: [bearing_schemes, splitting]
defaults: {cite: manual 4.18}

inputs:
  t_plate: {title: {en: Thickness of the plate, ru: Толщина плиты}, unit: mm, example: 220 mm}
  E_b:
    title: {en: Initial modulus of the plate's concrete, ru: Начальный модуль упругости бетона}
    unit: MPa
    example: 23000 MPa
    help: {en: "For a steel plate, give E_p instead.", ru: Для стальной плиты вместо него задайте E_p.}
  b_load:
    title: {en: Width of the beam's seat, ru: Ширина опорной части балки}
    unit: mm
    example: 200 mm
    help: {en: It is centred on the plate along the wall., ru: Балка стоит посередине ширины плиты.}
  l_1:
    title: {en: Length of the seat or pad, ru: Длина опоры или прокладки}
    unit: mm
    example: 200 mm
    help: {en: Not needed if a_1 is given., ru: "Не нужна, если задано a_1."}
  pad_offset:
    title: {en: Pad to the span-side edge, ru: Отступ прокладки от края плиты}
    symbol: a_pad
    unit: mm
    range: ">= 0"
    optional: true
    help: {en: Give it if a pad locates the load., ru: "Задаётся, если положение силы фиксирует прокладка."}
