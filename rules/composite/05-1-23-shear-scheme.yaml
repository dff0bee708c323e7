# As written, the scheme by the whole depth. An inclined section starts at the support and has the projection c.
group: shear_scheme
title: {en: Inclined section by one scheme, ru: Наклонное сечение по одной схеме}
defaults: {cite: sp337 5.1.23}

rules:
  d:
    title: {en: Working depth of the scheme, ru: Рабочая высота в расчётной схеме}
    unit: mm
    value: h_0
    cite: sp337 5.1.21
  K_b:
    title: {en: Tensile strength times the width of the web, ru: Произведение сопротивления растяжению на ширину ребра}
    unit: kN/m
    value: R_bt2 * b
    cite: sp337 5.1.21
  K_n:
    title:
      en: Tensile strength times width, with prestress
      ru: Произведение сопротивления растяжению на ширину с учётом обжатия
    unit: kN/m
    value: K_b
  r_sw:
    title: {en: Share of the depth that the stirrups cover, ru: "Доля высоты, охваченная хомутами"}
    value: if stirrup_extent == precast then r_unit else 1
  M_b:
    title: {en: Moment that sets the concrete's share, ru: "Момент, определяющий усилие в бетоне"}
    unit: kN*m
    value: 1.5 * K_n * d^2
    cite: sp337 5.1.23, (5.44), (5.46), (5.48)
  Q_b_min:
    title: {en: Least shear that the concrete resists, ru: "Наименьшая поперечная сила, воспринимаемая бетоном"}
    unit: kN
    value: 0.5 * K_n * d
    cite: sp337 5.1.23, (5.45), (5.47), (5.49)
  Q_b_max:
    title: {en: Greatest shear that the concrete resists, ru: "Наибольшая поперечная сила, воспринимаемая бетоном"}
    unit: kN
    value: 2.5 * K_b * d
    cite: sp337 5.1.23, (5.50), (5.51), (5.52)
    basis: reconstructed
    note: {en: "The factor is illegible, and is that of SP 63.", ru: Коэффициент неразборчив и принят по СП 63.}
  stirrups_count:
    title: {en: The stirrups count, ru: Хомуты учитываются в расчёте}
    value: >-
      A_sw > 0 and q_sw >= Q_b_min / (2 * d) and concrete.no_crack_between(s_w, K_b, d, Q_max)
      and concrete.spacing_suffices(s_w, d)
    cite: sp337 5.1.23, (5.53)
    basis: reconstructed
    note:
      en: Restored to agree with SP 63, whose limits on spacing are added.
      ru: Восстановлено по СП 63 и дополнено его ограничениями шага.
  q_counted:
    title: {en: Force of the stirrups that count, ru: Учитываемое усилие в хомутах на единицу длины}
    unit: kN/m
    value: if stirrups_count then q_sw * r_sw else 0
  c_worst:
    title: {en: Projection of the worst section, ru: Проекция наиболее опасного сечения}
    unit: mm
    basis: interpreted
    note:
      en: The search ends at 3 d, beyond which the capacity is constant.
      ru: "Поиск ведётся до 3 d: далее несущая способность постоянна."
    where:
      corners: join(list(M_b / Q_b_max, d, 2 * d), load_points)
    value: maximize(shear_at(c) / (concrete_shear(c) + stirrup_shear(c)) for c from 0 mm to 3 * d at corners).c
  Q_b:
    title: {en: Shear that the concrete resists, ru: "Поперечная сила, воспринимаемая бетоном"}
    unit: kN
    value: concrete_shear(c_worst)
    cite: sp337 5.1.23, (5.41)
  Q_stirrups:
    title: {en: Shear that the stirrups resist, ru: "Поперечная сила, воспринимаемая хомутами"}
    unit: kN
    symbol: Q_sw
    value: stirrup_shear(c_worst)
    cite: sp337 5.1.23, (5.42)
  u_worst:
    title: {en: Utilisation of the worst section, ru: Коэффициент использования наиболее опасного сечения}
    value: shear_at(c_worst) / (Q_b + Q_stirrups)
    cite: sp337 5.1.23, (5.40)
  Q_short:
    title: {en: Capacity by the short method, ru: Несущая способность по упрощённому расчёту}
    unit: kN
    value: min(Q_b_min * concrete.near_support_factor(d, s_1), Q_b_max) + q_counted * min(d, s_1)
    cite: sp337 5.1.23; sp63 8.1.33, (8.61), (8.62)
    basis: referenced
    note: {en: "From SP 63, checked against its 2018 text.", ru: По СП 63; сверено с редакцией 2018 года.}

functions:
  concrete_shear(c):
    title: {en: Shear that the concrete resists, ru: "Поперечная сила, воспринимаемая бетоном"}
    unit: kN
    value: if M_b >= Q_b_max * c then Q_b_max else max(M_b / c, Q_b_min)
    cite: sp337 5.1.23, (5.41)
  stirrup_shear(c):
    title: {en: Shear that the stirrups resist, ru: "Поперечная сила, воспринимаемая хомутами"}
    unit: kN
    value: 0.75 * q_counted * clamp(c, d, 2 * d)
    cite: sp337 5.1.23, (5.42)
