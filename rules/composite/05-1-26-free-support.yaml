# An inclined section has its top end at s from the support, and the projection c.
group: beam_shear
title: {en: Joint at a free support, ru: Контактный шов у свободной опоры}
defaults: {cite: sp337 5.1.26}

inputs:
  l_end:
    title: {en: From the support to the end, ru: Расстояние от оси опоры до торца}
    unit: mm
    range: ">= 0"
    default: 0

rules:
  flat_joint:
    title: {en: The joint is flat, ru: Шов плоский}
    value: shape in [tee_slab, tee_topped] or (ribbed and b_1 == b and (shape == core or Delta >= h_f))
    cite: sp337 5.1.32
  b_sh:
    title: {en: Width of the shear surface, ru: Ширина поверхности сдвига}
    unit: mm
    overridable: true
    help:
      en: Needed unless the joint is flat. Take the shortest surface, along the contact or through the in-situ concrete.
      ru: "Нужна, если шов не плоский. Принимается наименьшая поверхность: по контакту или через монолитный бетон."
    cite: sp337 5.1.32
    first:
      - {when: shape == tee_topped, value: b_f}
      - {when: flat_joint, value: b}
      - {otherwise: true, needs: b_sh}
  h_sh:
    title: {en: Depth of the shear surface, ru: Глубина поверхности сдвига}
    unit: mm
    overridable: true
    help:
      en: From the top face to the centroid of that surface. Needed unless the joint is flat.
      ru: От верхней грани до центра тяжести этой поверхности. Нужна, если шов не плоский.
    cite: sp337 5.1.32
    cases:
      - {when: flat_joint, value: Delta}
      - {otherwise: true, needs: h_sh}
  z_j:
    title: {en: Lever arm of the inner forces, ru: Плечо внутренней пары сил}
    unit: mm
    value: lever_arm(h_0)
  worst_joint:
    title: {en: Worst position of the inclined section, ru: Наиболее опасное положение наклонного сечения}
    unit: {s: mm, c: mm}
    when: sheared
    basis: interpreted
    note:
      en: The code gives no ranges; c runs from h_0 to 2 h_0, as in SP 63, and s to the greatest moment.
      ru: Границы поиска не заданы; c принято от h_0 до 2 h_0, как в СП 63, а s до сечения с наибольшим моментом.
    where:
      corners: join(list(2 * h_0), load_points)
    value: >-
      maximize(joint_force(s, c) / joint_resistance(joint_length(s, c)) for s from h_0 to max(s_max, h_0) at corners
      for c from h_0 to min(2 * h_0, s))
  s_joint:
    title:
      en: From the support to the top of the inclined section
      ru: Расстояние от опоры до вершины наклонного сечения
    unit: mm
    value: worst_joint.s
  c_joint:
    title: {en: Projection of the inclined section, ru: Проекция наклонного сечения}
    unit: mm
    value: worst_joint.c
  l_sh:
    title: {en: Length of the shear surface, ru: Длина поверхности сдвига}
    unit: mm
    value: joint_length(s_joint, c_joint)
    cite: sp337 5.1.26, (5.57)
  Q_j:
    title: {en: Shear force in the joint, ru: Сдвигающее усилие в шве}
    unit: kN
    value: max(0, joint_force(s_joint, c_joint))
    cite: sp337 5.1.26, (5.55)

functions:
  joint_force(s, c):
    title: {en: Shear force in the joint, ru: Сдвигающее усилие в шве}
    unit: kN
    value: (span_moment(s) - stirrup_moment(k_sw, c)) / z_j
    cite: sp337 5.1.26, (5.55)
  joint_length(s, c):
    title: {en: Length of the shear surface, ru: Длина поверхности сдвига}
    unit: mm
    value: l_end + s - c * h_sh / h_0
    cite: sp337 5.1.26, (5.57)
    basis: reconstructed
    note: {en: Restored from the description of its terms., ru: Восстановлена по описанию входящих величин.}

results: [s_joint, c_joint]
