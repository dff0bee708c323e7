kind: timber_member
title: {en: "Timber post, stub, cross-arm or brace", ru: "Деревянная стойка, пасынок, траверса или раскос"}
help:
  en: One section of a log or a sawn member under an axial force and a moment.
  ru: Одно сечение бревна или бруса при действии продольной силы и момента.
include: [timber]
defaults: {cite: snip 5.21}

inputs:
  role:
    title: {en: Role, ru: Элемент}
    example: brace
    cite: snip 5.17, 5.19
    words:
      post: {en: post, ru: стойка}
      stub: {en: stub, ru: пасынок}
      crossarm: {en: cross-arm, ru: траверса}
      brace: {en: brace, ru: раскос}
      secondary: {en: "secondary, not designed for load", ru: второстепенный нерасчётный}
  shape:
    title: {en: Shape, ru: Сортамент}
    default: log
    cite: snip 5.3
    words:
      log: {en: log, ru: бревно}
      sawn: {en: sawn, ru: брус}
  d_1: {title: {en: Top diameter, ru: Диаметр в отрубе}, unit: cm, example: 18 cm, cite: snip 5.23}
  l: {title: {en: Length, ru: Длина}, unit: m, example: 6.5 m, cite: snip 5.22}
  x:
    title: {en: Distance of the checked section from the top, ru: Расстояние от отруба до сечения}
    unit: m
    range: ">= 0"
    default: if ends == fixed_butt then l else 0 m
    cite: snip 5.8
  b: {title: {en: Width of a sawn section, ru: Ширина сечения}, unit: cm, optional: true}
  h:
    title: {en: Depth in the plane of bending, ru: Высота сечения}
    help: {en: "For a notched log, the depth that is left.", ru: Для бревна с врезкой — оставшаяся высота.}
    unit: cm
    optional: true
  ends:
    title: {en: Ends, ru: Закрепление концов}
    help:
      en: The default is unsafe for a free-standing post.
      ru: Значение по умолчанию не идёт в запас для свободно стоящего столба.
    default: pinned
    favourable: true
    cite: snip 5.23
    words:
      pinned: {en: pinned, ru: шарнирное}
      fixed_butt: {en: "free-standing, fixed by the butt", ru: заделка комлем}
      fixed_top: {en: "free-standing, fixed by the top", ru: заделка вершиной}
  notched:
    title: {en: The member is cut into at the section, ru: Врезка в расчётном сечении}
    help:
      en: The default is unsafe for a notched member.
      ru: Значение по умолчанию не идёт в запас для элемента с врезкой.
    type: flag
    default: false
    favourable: true
    cite: snip table 19
  F_cut:
    title: {en: Area lost to notches and holes, ru: Площадь ослабления}
    help:
      en: Needed if notched; otherwise taken as 0, which is unsafe for a section with holes.
      ru: Требуется при врезке; иначе принимается равной нулю, что не идёт в запас для сечения с отверстиями.
    unit: cm^2
    range: ">= 0"
    optional: true
    cite: snip 5.18
  W_net: {title: {en: Net section modulus, ru: Момент сопротивления нетто}, unit: cm^3, optional: true}
  action:
    title: {en: Action, ru: Вид усилия}
    default: compression
    words:
      compression: {en: compression, ru: сжатие}
      tension: {en: tension, ru: растяжение}
  N:
    title: {en: Design axial force, ru: Расчётная продольная сила}
    unit: kgf
    range: ">= 0"
    default: 0
    example: 4000 kgf
  M:
    title: {en: Design moment, ru: Расчётный момент}
    help:
      en: From every load, with the pull of a broken wire. For a free-standing post it includes the sway, but not the
        part that T_wire adds.
      ru: От всех нагрузок, включая тяжение оборванного провода. Для свободно стоящей стойки — с учётом отклонения,
        кроме добавки, вычисляемой по T_wire.
    unit: kgf*m
    range: ">= 0"
    default: 0
    cite: snip 5.16
  T_wire:
    title: {en: Design pull of a broken conductor, ru: Расчётное тяжение оборванного провода}
    help:
      en: For a post of an intermediate support without earth wires.
      ru: Для стойки промежуточной опоры без тросов.
    unit: kgf
    optional: true
    cite: snip 5.25
  frame:
    title: {en: Frame, ru: Схема опоры}
    default: single
    cite: snip 5.24
    words:
      single: {en: single post, ru: одностоечная}
      portal: {en: portal without bracing, ru: П-образная без связей}
      portal_braced: {en: portal with wind bracing, ru: П-образная с ветровыми связями}
  h_1:
    title: {en: Cross-arm above the ground, ru: Высота траверсы над землёй}
    unit: m
    optional: true
    cite: snip 5.27
  h_2:
    title: {en: Cross-arm above the middle of the band joint, ru: Высота траверсы над серединой бандажей}
    unit: m
    optional: true
    cite: snip 5.27
  n_stubs:
    title: {en: Stubs of a leg, ru: Число пасынков}
    help:
      en: The default is unsafe for a leg on stubs.
      ru: Значение по умолчанию не идёт в запас для ноги на пасынках.
    type: integer
    range: "0..2"
    default: 0
    favourable: true
    cite: snip 5.27
  J_leg:
    title: {en: Inertia of the leg, ru: Момент инерции ноги}
    help:
      en: If absent, that of the log at its design diameter.
      ru: Если не задан — как для бревна расчётного диаметра.
    unit: cm^4
    optional: true
    cite: snip 5.27
  l_0_given:
    title: {en: "Effective length, if known", ru: Заданная расчётная длина}
    unit: m
    optional: true
    cite: snip 5.22
  phi_given:
    title: {en: "Buckling factor, if known", ru: Заданный коэффициент продольного изгиба}
    range: "> 0 <= 1"
    optional: true
  lambda_limit_given:
    title: {en: "Slenderness limit, if known", ru: Заданная предельная гибкость}
    help:
      en: Needed for a compressed post, stub or cross-arm, whose limit is lost.
      ru: Требуется для сжатых стоек, пасынков и траверс, предел для которых утрачен.
    optional: true
    cite: snip 5.17

results: [d_2, d_0, d_x, R_b, R_c, R_t, E, T_post, K_1, K_2, K, f_top, M_total, lambda, lambda_limit, phi, N_buckling,
  xi, utilisation]
