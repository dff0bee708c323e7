kind: block_ring
title: {en: Ring of eight hinged blocks, ru: Восьмиблочная шарнирная кольцевая крепь}
help:
  en: >-
    A strip 1 m long of a block lining with pads in its joints, under the radial load p_0 + p_2 cos 2θ, with θ from the
    crown. Nodes are 22.5° apart: 0, 2 and 4 are joints, and 1 and 3 are the middles of blocks.
  ru: >-
    Полоса блочной крепи длиной 1 м с прокладками в стыках под радиальной нагрузкой p_0 + p_2 cos 2θ; угол θ отсчитан от
    замка. Узлы идут через 22,5°: 0, 2 и 4 — стыки, 1 и 3 — середины блоков.
defaults: {cite: vnimi section 5 item 12}

inputs:
  blocks:
    title: {en: Number of blocks, ru: Число блоков}
    symbol: n_bl
    type: integer
    default: 8
    cite: vnimi table 5.2
  R: {title: {en: Mean radius, ru: Средний радиус}, unit: m, example: 2 m}
  d: {title: {en: Thickness, ru: Толщина крепи}, unit: m, example: 0.32 m}
  p_0:
    title: {en: Even part of the design load, ru: Равномерная составляющая нагрузки}
    unit: tf/m^2
    example: 50 tf/m^2
  p_2:
    title: {en: Uneven part of the design load, ru: Неравномерная составляющая нагрузки}
    unit: tf/m^2
    range: ">= 0"
    default: 0
    favourable: true
    help: {en: "The default, an even load, favours the ring.", ru: Умолчание (равномерная нагрузка) не в запас.}
  R_u:
    title: {en: Design strength in flexural compression, ru: Расчётное сопротивление сжатию при изгибе}
    unit: tf/m^2
    example: 900 tf/m^2
  R_p:
    title: {en: Design strength in tension, ru: Расчётное сопротивление растяжению}
    unit: tf/m^2
    example: 64 tf/m^2
  m_p: {title: {en: Working-conditions factor, ru: Коэффициент условий работы}, default: 0.8, cite: vnimi example 4.1}
  E:
    title: {en: Modulus of the blocks, ru: Модуль упругости блоков}
    unit: tf/m^2
    optional: true
    help: {en: With it the displacements are given., ru: "Если он задан, вычисляются перемещения."}
  t_pad:
    title: {en: Whole thickness of a pad, ru: Полная толщина прокладки}
    unit: mm
    range: ">= 0"
    default: 0
  E_pad:
    title: {en: Modulus of the pads, ru: Модуль упругости прокладок}
    unit: tf/m^2
    example: 26500 tf/m^2
    help: {en: Needed for the displacements of a ring with pads., ru: Нужен для перемещений кольца с прокладками.}

results:
  [m, node_loads, B_0, T_4, M_1, N_1, e_1, M_3, N_3, e_3, M_mono, N_1_mono, N_3_mono, U_0, V_4, U_R2, p_2_small,
   p_0_max, m_req_c, R_u_req, p_2_large, p_0_min, m_req_t, R_p_req, P_1, P_2_max, P_2_min, P_3]
needs: [U_0]
