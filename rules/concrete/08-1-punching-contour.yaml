# One contour of the shape `contour`, at `offset` from the loaded area. Free edges lie on the negative sides.
group: punching_contour
title: {en: Punching on one contour, ru: Продавливание по одному контуру}
defaults:
  cite: sp63 8.1.46
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

rules:
  open_to_x:
    title: {en: The contour runs out to the edge along x, ru: Контур выходит на край плиты по оси x}
    value: contour in [open_x, corner]
  open_to_y:
    title: {en: The contour runs out to the edge along y, ru: Контур выходит на край плиты по оси y}
    value: contour in [open_y, corner]
  possible:
    title: {en: The contour lies within the slab, ru: Контур размещается в пределах плиты}
    where:
      along_x: if open_to_x then given(x_0) else not given(x_0) or x_0 >= a_col / 2 + offset
      along_y: if open_to_y then given(y_0) else not given(y_0) or y_0 >= b_col / 2 + offset
    value: along_x and along_y
  L_x:
    title: {en: Size of the contour along x, ru: Размер контура по оси x}
    unit: mm
    cases:
      - {when: open_to_x, value: x_0 + a_col / 2 + offset}
      - {otherwise: true, value: a_col + 2 * offset}
  L_y:
    title: {en: Size of the contour along y, ru: Размер контура по оси y}
    unit: mm
    cases:
      - {when: open_to_y, value: y_0 + b_col / 2 + offset}
      - {otherwise: true, value: b_col + 2 * offset}
  n_x:
    title: {en: Number of sides that run along x, ru: Число сторон вдоль оси x}
    value: if open_to_y then 1 else 2
  n_y:
    title: {en: Number of sides that run along y, ru: Число сторон вдоль оси y}
    value: if open_to_x then 1 else 2
  u:
    title: {en: Length of the contour, ru: Периметр контура}
    unit: mm
    value: n_x * L_x + n_y * L_y
  s_x:
    title:
      en: From the middle of the contour to its centroid, along x
      ru: Смещение центра тяжести контура от его середины по оси x
    unit: mm
    value: if open_to_x then L_x * L_y / (2 * u) else 0
  s_y:
    title:
      en: From the middle of the contour to its centroid, along y
      ru: Смещение центра тяжести контура от его середины по оси y
    unit: mm
    value: if open_to_y then L_x * L_y / (2 * u) else 0
  g_x:
    title: {en: "From the force to the centroid, along x", ru: Эксцентриситет силы относительно контура по оси x}
    unit: mm
    value: a_col / 2 + offset - L_x / 2 + s_x
  g_y:
    title: {en: "From the force to the centroid, along y", ru: Эксцентриситет силы относительно контура по оси y}
    unit: mm
    value: b_col / 2 + offset - L_y / 2 + s_y
  W_bx:
    title: {en: Section modulus of the contour along x, ru: Момент сопротивления контура в направлении x}
    unit: mm^2
    value: (n_x * L_x^3 / 12 + n_y * L_y * L_x^2 / 4 - u * s_x^2) / (L_x / 2 + s_x)
    cite: sp63 8.1.51
  W_by:
    title: {en: Section modulus of the contour along y, ru: Момент сопротивления контура в направлении y}
    unit: mm^2
    value: (n_y * L_y^3 / 12 + n_x * L_x * L_y^2 / 4 - u * s_y^2) / (L_y / 2 + s_y)
    cite: sp63 8.1.51
  F_b_ult:
    title: {en: Force that the concrete resists, ru: "Усилие, воспринимаемое бетоном"}
    unit: kN
    value: v_b * u
    cite: sp63 8.1.47
  F_sw_ult:
    title: {en: Force that the links resist, ru: "Усилие, воспринимаемое поперечной арматурой"}
    unit: kN
    value: v_sw * u
    cite: sp63 8.1.48
  F_ult:
    title: {en: Punching resistance, ru: Несущая способность на продавливание}
    unit: kN
    value: F_b_ult + F_sw_ult
    cite: sp63 8.1.48
  u_force:
    title: {en: Share of the resistance that the force takes, ru: "Доля несущей способности, занятая силой"}
    value: F / F_ult
    cite: sp63 8.1.49, 8.1.50
  u_moment:
    title: {en: Share of the resistance that the moments take, ru: "Доля несущей способности, занятая моментами"}
    value: (abs(M_x / 2 - F * g_x) / W_bx + abs(M_y / 2 - F * g_y) / W_by) / (v_b + v_sw)
    cite: sp63 8.1.46, 8.1.50, 8.1.52
    basis: interpreted
    note:
      en: The column's moment is halved, and the moment of the force about the centroid is not.
      ru: Момент от колонны взят наполовину, а момент силы относительно центра тяжести контура полностью.
  u_punching:
    title: {en: Utilisation in punching, ru: Коэффициент использования на продавливание}
    value: u_force + min(u_moment, u_force / 2)
    cite: sp63 8.1.46, 8.1.50
  u_trial:
    title: {en: "Utilisation, if the contour is possible", ru: "Коэффициент использования, если контур возможен"}
    value: if possible then u_punching else 0
