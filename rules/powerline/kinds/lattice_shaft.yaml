kind: lattice_shaft
title: {en: Built-up steel shaft, ru: Составная стальная стойка}
help:
  en: A compressed shaft of three or four equal angles, joined by lacing or battens.
  ru: Сжатый сквозной стержень из трёх или четырёх равнобоких уголков на решётке или планках.
include: [steel_bars]
defaults: {cite: snip 3.14 table 8}

inputs:
  faces:
    title: {en: Number of faces, ru: Число граней}
    symbol: n_f
    help: {en: A shaft with three faces is equilateral., ru: Трёхгранный стержень — равносторонний.}
    type: integer
    range: "3..4"
    default: 4
  bracing:
    title: {en: Bracing, ru: Соединительные элементы}
    example: lacing
    words:
      lacing: {en: lacing, ru: решётка}
      battens: {en: battens, ru: планки}
  shape:
    title: {en: Shape, ru: Форма стойки}
    help:
      en: The default is unsafe for a free-standing shaft.
      ru: Значение по умолчанию не идёт в запас для свободно стоящей стойки.
    default: parallel
    favourable: true
    cite: snip 3.15
    words:
      parallel: {en: "parallel, pinned at both ends", ru: "призматическая, на шарнирах"}
      tapered: {en: a free-standing pyramid, ru: "пирамидальная, свободно стоящая"}
  l: {title: {en: Length, ru: Длина стойки}, unit: cm, example: 1800 cm, cite: snip 3.15}
  b:
    title: {en: Width of the narrowest face, ru: Ширина наиболее узкой грани}
    help:
      en: Between the centres of the chords; at the base, if tapered.
      ru: Между центрами ветвей; для пирамидальной стойки — в основании.
    unit: cm
    example: 60 cm
    cite: snip 3.15
  b_top:
    title: {en: Width of that face at the top, ru: Ширина грани вверху}
    unit: cm
    optional: true
    cite: snip 3.15
  F: {title: {en: Gross area of all the chords, ru: Суммарная площадь ветвей}, unit: cm^2, example: 32.6 cm^2}
  l_branch:
    title: {en: Length of a chord between nodes, ru: Длина ветви между узлами}
    help: {en: "With battens, the clear length between them.", ru: При планках — расстояние между ними в свету.}
    unit: cm
    example: 70 cm
  r_branch:
    title: {en: Least radius of gyration of a chord, ru: Наименьший радиус инерции ветви}
    unit: cm
    example: 1.38 cm
  F_p1:
    title: {en: Area of the diagonals, ru: Площадь раскосов}
    help:
      en: Those cut in one pair of opposite faces, or in one face of three.
      ru: В сечении одной пары противоположных граней; при трёх гранях — одной грани.
    unit: cm^2
    example: 4.02 cm^2
  alpha_1:
    title: {en: Angle of the diagonals to the chord, ru: Угол между раскосом и ветвью}
    unit: deg
    example: 45 deg
  F_p2:
    title: {en: Area of the diagonals in the other faces, ru: Площадь раскосов второй пары граней}
    unit: cm^2
    default: F_p1
  alpha_2: {title: {en: Their angle to the chord, ru: Угол раскосов второй пары граней}, unit: deg, default: alpha_1}
  a: {title: {en: Pitch of the battens, ru: Шаг планок}, unit: cm, optional: true}
  J_branch:
    title: {en: Inertia of a chord, ru: Момент инерции ветви}
    help:
      en: With four faces, about an axis parallel to a face; with three, about the axis of r_branch.
      ru: При четырёх гранях — относительно оси, параллельной грани; при трёх — относительно оси радиуса r_branch.
    unit: cm^4
    optional: true
  J_batten: {title: {en: Inertia of a batten in its plane, ru: Момент инерции планки}, unit: cm^4, optional: true}
  N: {title: {en: Design axial force, ru: Расчётная продольная сила}, unit: kgf, range: ">= 0", example: 42000 kgf}
  M: {title: {en: Design moment, ru: Расчётный момент}, unit: kgf*m, range: ">= 0", default: 0, cite: snip 3.21}
  Q_face:
    title: {en: Real shear in one face, ru: Фактическая поперечная сила на грань}
    unit: kgf
    range: ">= 0"
    default: 0
    cite: snip 3.20
  bending_plane:
    title: {en: "Plane of bending, with three faces", ru: Плоскость изгиба}
    default: normal_to_face
    cite: snip 3.21
    words:
      normal_to_face: {en: normal to a face, ru: перпендикулярна грани}
      parallel_to_face: {en: parallel to a face, ru: параллельна грани}
  Q_fic_given:
    title: {en: "Notional shear in one face, if known", ru: Заданная условная поперечная сила на грань}
    unit: kgf
    optional: true
    cite: snip 3.16

results: [mu_1, lambda, lambda_b, k_1, k_2, k_3, lambda_red, m_rel, phi, R, N_ult, Q_fic, Q_design, T_batten, M_batten]
# A given buckling factor does not bring a shaft that the chapter leaves out into its scope.
needs: [lambda_red]
