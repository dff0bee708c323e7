kind: floor_joint
title: {en: Floor joint, ru: Узел опирания перекрытия}
help:
  en: The level at which concrete beams or slabs are let into a wall or pillar, under the load from above.
  ru: Уровень, в котором в стену или столб заведены железобетонные балки или настилы, под нагрузкой сверху.
include: [stiffness, small_area]
defaults:
  cite: snip 6.44
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

inputs:
  N: {title: {en: Design force through the joint, ru: Расчётная сила в узле}, unit: kN, example: 500 kN}
  b: {title: {en: Width of the section, ru: Ширина сечения}, unit: mm, example: 1000 mm}
  h: {title: {en: Thickness of the section, ru: Толщина сечения}, unit: mm, example: 510 mm}
  element:
    title: {en: Element, ru: Вид элемента}
    default: column
    cite: snip 3.11a
    help: {en: It only decides the factor for a small section., ru: Влияет только на коэффициент для малого сечения.}
    words:
      column: {en: column, ru: столб}
      pier: {en: pier, ru: простенок}
      wall: {en: strip of a wall, ru: стена}
  A_b:
    title: {en: Area of the seats, ru: Площадь опирания элементов}
    unit: m^2
    range: ">= 0"
    example: 0.12 m^2
    help: {en: Of all the concrete members in the joint., ru: Сумма по всем железобетонным элементам в узле.}
  voids:
    title: {en: Voids in the floor members, ru: Пустоты в настилах}
    default: solid
    favourable: true
    help:
      en: The default, solid members, is not on the safe side for hollow slabs.
      ru: По умолчанию элементы сплошные; для пустотных настилов это не в запас.
    words:
      solid: {en: none, ru: нет}
      round: {en: round, ru: круглые}
      oval: {en: oval, ru: овальные}
  equal_depth:
    title: {en: Members of one depth from different sides, ru: Элементы одной высоты с разных сторон}
    type: flag
    default: false
  A_n:
    title: {en: Area of the ribs over the seat, ru: Площадь рёбер настила}
    unit: m^2
    optional: true
    help:
      en: Required for hollow slabs. Where the voids are filled over the seat, give the whole area of the seat.
      ru: Обязательна для пустотных настилов. Если пустоты на опоре заделаны, задайте всю площадь опирания.
  R_b: {title: {en: Design strength of the concrete, ru: Расчётное сопротивление бетона}, unit: MPa, example: 8.5 MPa}
  concrete:
    title: {en: Concrete of the slabs, ru: Бетон настилов}
    default: heavy
    cite: snip 6.45
    favourable: true
    help:
      en: The default is not on the safe side for lightweight concrete.
      ru: Для бетона на пористых заполнителях значение по умолчанию не в запас.
    words:
      heavy: {en: heavy, ru: тяжёлый}
      light: {en: lightweight, ru: на пористых заполнителях}
