kind: floor_joint
defaults:
  cite: snip 6.44
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  A:
    title: {en: Area of the joint, ru: Площадь опорного узла}
    unit: m^2
    value: b * h
  filled_joint:
    title: {en: Members of one depth fill the joint, ru: Узел заполнен элементами одной высоты}
    value: A_b > 0.8 * A and equal_depth
  g:
    title: {en: Factor for the area of the seats, ru: Коэффициент площади опирания}
    cases:
      - {when: filled_joint, value: 1}
      - {otherwise: true, value: "interpolate(A_b / A, 0.1, 1, 0.4, 0.8)"}
  p:
    title: {en: Factor for the voids, ru: Коэффициент типа пустот}
    cases:
      - {when: voids == oval, value: 0.5}
      - {otherwise: true, value: 1}
  N_ult:
    title: {en: Capacity of the joint, ru: Несущая способность опорного узла}
    unit: kN
    cases:
      - {when: filled_joint, value: p * R * A_b}
      - {otherwise: true, value: g * p * R * A}

  n:
    title: {en: Factor for the concrete of the ribs, ru: Коэффициент вида бетона рёбер}
    cite: snip 6.45
    cases:
      - {when: concrete == heavy, value: 1.25}
      - {when: concrete == light, value: 1.1}
  N_ult_ribs:
    title: {en: Capacity of the section through the ribs, ru: Несущая способность сечения по рёбрам настила}
    unit: kN
    when: given(A_n)
    value: n * R_b * A_n + R * (A - A_b)
    cite: snip 6.45

checks:
  joint:
    title: {en: Compression of the joint, ru: Центральное сжатие опорного узла}
    require: N <= N_ult
    cite: manual 4.12; snip 6.44
  ribs:
    title: {en: Compression through the ribs, ru: Сжатие сечения по рёбрам настила}
    when: given(A_n) or voids != solid
    cite: manual 4.12; snip 6.45
    cases:
      - {when: given(A_n), require: N <= N_ult_ribs}
      - {otherwise: true, needs: A_n}

scope:
  seats_past_joint:
    when: A_b > A
    refuse: A_b
    because:
      en: "The seats, {A_b}, cannot be larger than the joint, {A}."
      ru: "Площадь опирания {A_b} не может превышать площадь узла {A}."
  ribs_past_seats:
    when: given(A_n) and A_n > A_b
    refuse: A_n
    because:
      en: "The ribs, {A_n}, cannot be larger than the seats, {A_b}."
      ru: "Площадь рёбер {A_n} не может превышать площадь опирания {A_b}."
    cite: snip 6.45

manual:
  oval_stirrups:
    when: voids == oval
    text: {en: The slabs have stirrups at their seats., ru: На опорных участках настилов есть хомуты.}
  sections_below:
    text:
      en: The masonry below the joint is checked for eccentric compression and for local bearing.
      ru: Кладка ниже узла проверена на внецентренное сжатие и на смятие.

results: [A, g, p, N_ult, N_ult_ribs]
