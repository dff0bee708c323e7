kind: rib_section
title: {en: Section of a precast lining frame, ru: Сечение рамы сборной крепи}
help:
  en: A reinforced tee or rectangle under a force of small eccentricity, such as mine.arch gives.
  ru: Железобетонное тавровое или прямоугольное сечение при сжатии с малым эксцентриситетом; усилия даёт mine.arch.
defaults: {cite: vnimi example 3.3}

inputs:
  b: {title: {en: Width of the web, ru: Ширина ребра}, unit: cm, example: 12 cm}
  h: {title: {en: Depth of the section, ru: Высота сечения}, unit: cm, example: 20 cm}
  b_f:
    title: {en: Width of the flange, ru: Ширина полки}
    unit: cm
    default: b
    help: {en: Give a flange only if it is on the compressed side., ru: "Полку задают, только если она сжата."}
  h_f: {title: {en: Thickness of the flange, ru: Толщина полки}, unit: cm, range: ">= 0", default: 0}
  a:
    title: {en: Distance from each face to its bars' centre, ru: Расстояние от грани до центра арматуры}
    unit: cm
    example: 2.5 cm
  F_a:
    title: {en: Steel of one frame at the far face, ru: Площадь арматуры у менее сжатой грани}
    unit: cm^2
    range: ">= 0"
    example: 2.26 cm^2
  F_ac:
    title: {en: Steel of one frame at the compressed face, ru: Площадь арматуры у сжатой грани}
    symbol: F'_a
    unit: cm^2
    range: ">= 0"
    example: 2.26 cm^2
  R_u:
    title: {en: Design strength of the concrete in flexural compression, ru: Сопротивление бетона сжатию при изгибе}
    unit: kgf/cm^2
    example: 160 kgf/cm^2
  R_a: {title: {en: Design strength of the steel, ru: Сопротивление арматуры}, unit: kgf/cm^2, example: 3400 kgf/cm^2}
  m_a: {title: {en: Working-conditions factor of the steel, ru: Коэффициент условий работы арматуры}, default: 0.8}
  frames: {title: {en: Frames in the strip, ru: Число рам в полосе}, symbol: n, default: 1}
  N:
    title: {en: Axial force on the strip, ru: Продольная сила}
    unit: tf
    range: any
    example: 25 tf
    help:
      en: For all the frames of the strip. Compression is positive here, though negative in mine.arch.
      ru: На все рамы полосы. Сжатие здесь положительно, а в mine.arch отрицательно.
  M: {title: {en: Bending moment on the strip, ru: Изгибающий момент}, unit: tf*m, range: any, example: 0.6 tf*m}
  p_ref:
    title: {en: Load that gave these forces, ru: "Нагрузка, вызвавшая усилия"}
    unit: tf/m^2
    optional: true
    help: {en: It is scaled to give the limiting load., ru: По ней пропорционально находится предельная нагрузка.}

results: [e_0, y, e, N_ult, x, N_far, p_ult]
