kind: timber_joint
title: {en: Timber joint, ru: Соединение деревянных элементов}
help:
  en: A bolted joint, a wire band, or a seat in bearing.
  ru: Болтовое соединение, проволочный бандаж или площадка смятия.
include: [timber]
defaults: {cite: snip 5.28}

inputs:
  joint:
    title: {en: Joint, ru: Вид соединения}
    example: bolted
    words:
      bolted: {en: bolted, ru: болтовое}
      band: {en: wire band, ru: бандаж}
      bearing: {en: seat in bearing, ru: на смятие}
  N:
    title: {en: Design force, ru: Расчётное усилие}
    help: {en: "On the joint, or on the most loaded band.", ru: На соединение или на наиболее нагруженный бандаж.}
    unit: kgf
    range: ">= 0"
    example: 2600 kgf
  layout:
    title: {en: Layout of a bolted joint, ru: Схема болтового соединения}
    example: symmetric
    words:
      symmetric: {en: symmetric, ru: симметричное}
      asymmetric: {en: asymmetric, ru: несимметричное}
  c:
    title: {en: "Thickness of the middle, or thicker, part", ru: Толщина среднего (более толстого) элемента}
    unit: cm
    example: 18 cm
  a:
    title: {en: "Thickness of an outer, or thinner, part", ru: Толщина крайнего (более тонкого) элемента}
    unit: cm
    example: 10 cm
  d: {title: {en: Diameter of a bolt, ru: Диаметр болта}, unit: cm, example: 2 cm}
  n_bolts: {title: {en: Number of bolts, ru: Число болтов}, type: integer, default: 1}
  n_planes:
    title: {en: Shear planes of a bolt, ru: Число срезов болта}
    type: integer
    default: if layout == symmetric then 2 else 1
  s_1:
    title: {en: Spacing of the bolts along the grain, ru: Шаг болтов вдоль волокон}
    unit: cm
    optional: true
    cite: snip 5.32
  angle:
    title: {en: Angle of the force to the grain, ru: Угол между усилием и волокнами}
    symbol: alpha_gr
    help:
      en: From 0° to 90°; the greater of the two parts'. The default is the most favourable angle.
      ru: От 0° до 90°, больший из углов в двух элементах. Значение по умолчанию — самое благоприятное.
    unit: deg
    range: any
    default: 0 deg
    favourable: true
    cite: snip 5.29
  k_alpha:
    title: {en: Factor for a bolt loaded across the grain, ru: Коэффициент угла смятия для болта}
    help: {en: Needed if the angle is not 0., ru: "Требуется, если угол не равен нулю."}
    range: "> 0 <= 1"
    optional: true
    cite: snip 5.29; timber table 15
  d_wire: {title: {en: Diameter of the band's wire, ru: Диаметр проволоки}, unit: mm, optional: true, cite: snip 5.10}
  R_wire:
    title: {en: Design resistance of the wire, ru: Расчётное сопротивление проволоки}
    unit: kgf/cm^2
    optional: true
    cite: snip 5.33
  n_turns: {title: {en: Turns in the band, ru: Число витков}, optional: true, cite: snip 5.33}
  galvanised:
    title: {en: The wire is galvanised, ru: Проволока оцинкованная}
    help:
      en: The default is unsafe for black wire.
      ru: Значение по умолчанию не идёт в запас для неоцинкованной проволоки.
    type: flag
    default: true
    favourable: true
    cite: snip 5.10
  seat:
    title: {en: Kind of seat, ru: Вид смятия}
    optional: true
    cite: snip table 19
    words:
      full_surface: {en: the whole surface, ru: по всей поверхности}
      support: {en: a support, ru: в опорной плоскости}
      notch: {en: a notch or key, ru: во врубке или шпонке}
      washer: {en: under a washer, ru: под шайбой}
      local: {en: part of the length, ru: на части длины}
  l_seat:
    title: {en: Length of a local seat along the grain, ru: Длина площадки смятия}
    unit: cm
    optional: true
    cite: snip (25)
  F_seat: {title: {en: Bearing area, ru: Площадь смятия}, unit: cm^2, optional: true, cite: snip 5.34}
  tau:
    title: {en: Peak shear stress, ru: Наибольшее скалывающее напряжение}
    help: {en: 0 if the seat causes none., ru: "0, если скалывания нет."}
    unit: kgf/cm^2
    range: ">= 0"
    optional: true
    cite: snip 5.34
  shear_angle:
    title: {en: Angle of the shear to the grain, ru: Угол скалывания к волокнам}
    help: {en: The default is the most favourable angle., ru: Значение по умолчанию — самое благоприятное.}
    unit: deg
    range: "0..90"
    default: 0 deg
    favourable: true
    cite: snip (27)

results: [R_bolt, T_plane, S_wire, n_required, R_90, R_alpha, R_shear, N_ult]
