defaults:
  basis: referenced
  note: {en: Checked against the 2018 text of SP 63., ru: Сверено с текстом СП 63 в редакции 2018 года.}

functions:
  block_ratio(B):
    title:
      en: Depth of the stress block over that of the neutral axis
      ru: Относительная высота прямоугольной эпюры напряжений
    cite: sp63 8.1.4, 8.1.6, (8.1)
    value: 0.8
    except:
      - {when: B >= 70, value: 0.7}
  balanced_depth(xi_limit, depth):
    title: {en: Depth of the block at which the bars just yield, ru: Граничная высота сжатой зоны}
    unit: mm
    value: xi_limit * depth
    cite: sp63 8.1.5, 8.1.12
  balanced_bars_moment(force, bar_arm, block_arm):
    title:
      en: Moment where the compression bars balance the tension
      ru: Момент при усилии растяжения, уравновешенном сжатой арматурой
    unit: kN*m
    value: force * max(bar_arm, block_arm)
    cite: sp63 8.1.13
    basis: recalled
    note:
      en: The use of the block's longer lever arm is recalled.
      ru: Замена плеча на большее плечо сжатого бетона приведена по памяти.
  tension_force(rows):
    title: {en: Force of bars at their tensile strength, ru: Усилие в арматуре при расчётном сопротивлении растяжению}
    unit: kN
    value: sum(row.R_s * row.A_s for row in rows)
    cite: sp63 8.1.18, 8.1.19
