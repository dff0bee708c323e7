kind: angle_member
title: {en: "Chord, brace or strut of a steel lattice", ru: "Пояс, раскос или распорка стальной решётчатой опоры"}
help:
  en: One bar of a space lattice of equal angles, under an axial force. Check its joints as bolted_joint.
  ru: Стержень пространственной решётки из равнобоких уголков при осевом усилии. Его крепления проверяются как
    bolted_joint.
include:
  - {group: steel_bars, with: {buckles: compressed}}
  - modes
defaults: {cite: snip 3.22}

inputs:
  role:
    title: {en: Role, ru: Элемент}
    example: brace
    words:
      chord: {en: chord, ru: пояс}
      brace: {en: brace, ru: раскос}
      strut: {en: strut, ru: распорка}
  lattice:
    title: {en: Lattice, ru: Решётка}
    example: herringbone
    words:
      cross_matched: {en: "cross, nodes of adjacent faces matched", ru: перекрёстная с совмещёнными узлами}
      triangular_struts: {en: triangular with struts, ru: треугольная с распорками}
      cross_staggered: {en: "cross, nodes staggered", ru: перекрёстная с несовмещёнными узлами}
      herringbone: {en: herringbone, ru: ёлочная}
  duty:
    title: {en: Duty, ru: Назначение}
    help:
      en: The default is unsafe for a bar that passes on a support reaction.
      ru: Значение по умолчанию не идёт в запас для элемента, передающего опорную реакцию.
    default: ordinary
    favourable: true
    cite: snip table 17, table 18
    words:
      ordinary: {en: ordinary, ru: рядовой}
      reaction: {en: passes on a support reaction, ru: опорный}
      lowest_brace: {en: lowest brace of a shaft, ru: первый снизу раскос}
      idle: {en: carries no load, ru: нерабочий}
      prestressed: {en: prestressed, ru: предварительно напряжённый}
  action:
    title: {en: Action, ru: Вид усилия}
    default: compression
    cite: snip 3.13
    words:
      compression: {en: compression, ru: сжатие}
      tension: {en: tension, ru: растяжение}
  section:
    title: {en: Section, ru: Сечение}
    help:
      en: A tee is fixed by its flange, and needs l_0_given.
      ru: Тавр крепится полкой; для него задаётся l_0_given.
    default: angle
    cite: snip table 7
    words:
      angle: {en: single angle, ru: одиночный уголок}
      tee: {en: tee of two angles, ru: тавр из двух уголков}
  fastening:
    title: {en: Fastening of the braces to the chord, ru: Крепление раскосов к поясу}
    example: bolts
    words:
      welded: {en: welded, ru: сварка}
      rivets: {en: two or more rivets, ru: две заклёпки и более}
      bolts: {en: two or more bolts, ru: два болта и более}
      one_rivet: {en: one rivet, ru: одна заклёпка}
      one_bolt: {en: one bolt, ru: один болт}
  tower:
    title: {en: Assembly of the support, ru: Способ сборки опоры}
    example: bolted
    cite: snip table 17
    words:
      welded: {en: welded, ru: сварная}
      bolted: {en: bolted, ru: болтовая}
  holes:
    title: {en: Holes, ru: Отверстия}
    help:
      en: Reamed holes, or none, count as drilled. The default is unsafe for holes punched to full size.
      ru: Рассверлённые отверстия или их отсутствие — как сверлёные. Значение по умолчанию не идёт в запас при проколе
        на полный диаметр.
    default: drilled
    favourable: true
    cite: snip 3.32
    words:
      drilled: {en: drilled, ru: сверлёные}
      punched: {en: punched to full size, ru: проколотые}
  N:
    title: {en: Design axial force, ru: Расчётное усилие}
    unit: kgf
    range: ">= 0"
    example: 3200 kgf
    cite: snip 3.13
  l:
    title: {en: Length between nodes, ru: Длина между узлами}
    help:
      en: For a crossing brace, from the chord to the crossing.
      ru: Для пересекающегося раскоса — от пояса до узла пересечения.
    unit: cm
    example: 190 cm
  l_full:
    title: {en: Whole length of a crossing brace, ru: Полная длина раскоса}
    unit: cm
    default: 2 * l
    cite: snip table 15
  F: {title: {en: Gross area, ru: Площадь брутто}, unit: cm^2, example: 6.13 cm^2, cite: snip 3.13}
  F_net:
    title: {en: Net area, ru: Площадь нетто}
    help:
      en: The default is unsafe for a bar with holes.
      ru: Значение по умолчанию не идёт в запас для элемента с отверстиями.
    unit: cm^2
    default: F
    favourable: true
    cite: snip 3.13
  r_min: {title: {en: Least radius of gyration, ru: Наименьший радиус инерции}, unit: cm, example: 1.25 cm}
  r_x:
    title: {en: Radius of gyration about an axis parallel to a leg, ru: Радиус инерции (ось параллельна полке)}
    unit: cm
    optional: true
  J_adj:
    title: {en: Least inertia of the adjoining bar, ru: Наименьший момент инерции смежного элемента}
    help:
      en: That of the brace for a chord, and of the chord for a brace.
      ru: Для пояса — раскоса, для раскоса — пояса.
    unit: cm^4
    example: 54.2 cm^4
  l_adj:
    title: {en: Length of the adjoining bar, ru: Длина смежного элемента}
    help:
      en: The brace for a chord, and the chord's panel for a brace.
      ru: Для пояса — длина раскоса, для раскоса — длина панели пояса.
    unit: cm
    example: 150 cm
  intersection:
    title: {en: Crossing of the braces, ru: Узел пересечения раскосов}
    help:
      en: The default is unsafe where the other brace is cut and spliced by a gusset.
      ru: Значение по умолчанию не идёт в запас, если поддерживающий раскос прерывается и перекрыт фасонкой.
    default: continuous
    favourable: true
    cite: snip table 15
    words:
      continuous: {en: neither brace is cut, ru: оба не прерываются}
      interrupted: {en: the other brace is cut, ru: поддерживающий прерывается}
      restrained: {en: held in the plane of the face, ru: закреплён из плоскости}
  other_brace:
    title: {en: State of the brace that crosses this one, ru: Работа поддерживающего раскоса}
    help: {en: The default is the most favourable state., ru: Значение по умолчанию — самое благоприятное.}
    default: tension
    favourable: true
    cite: snip table 15
    words:
      tension: {en: in tension, ru: растянут}
      idle: {en: unloaded, ru: не работает}
      compression: {en: in compression, ru: сжат}
  centring:
    title: {en: Where the braces meet on the chord, ru: Центрирование раскосов}
    help: {en: The default is the most favourable choice., ru: Значение по умолчанию — самое благоприятное.}
    default: centroid
    favourable: true
    cite: snip 3.23
    words:
      centroid: {en: at its centroid, ru: на центр тяжести}
      heel: {en: at its heel, ru: на обушок}
      bolt_line: {en: on its bolt line, ru: на болтовую риску}
  force_ratio:
    title: {en: Brace force over the greatest chord force, ru: Отношение усилий в раскосе и поясе}
    help:
      en: "From the same load, as a fraction: 0.3, not 30."
      ru: "От одной и той же нагрузки, в долях: 0,3, а не 30."
    range: ">= 0"
    optional: true
    cite: snip 3.23
  torsion:
    title:
      en: Axial force, shear and torque act together on the support
      ru: Совместное действие сил и крутящего момента
    type: flag
    default: false
    cite: snip 3.23
  l_0_given: {title: {en: "Effective length, if known", ru: Заданная расчётная длина}, unit: cm, optional: true}
  lambda_limit_given:
    title: {en: "Slenderness limit, if known", ru: Заданная предельная гибкость}
    help:
      en: A compressed bar fails above 200 all the same.
      ru: Сжатый элемент гибкостью более 200 не проходит в любом случае.
    optional: true
    cite: snip 3.27

results: [i_ratio, l_cond, mu, l_0, lambda, lambda_limit, phi, m_work, R, alpha, N_d, N_ult, utilisation]
