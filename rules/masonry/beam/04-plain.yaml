group: beam_strength
title: {en: "Bending, shear and tension", ru: "Изгиб, срез и растяжение"}
defaults:
  cite: manual 4.29; snip 4.18
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  A: {title: {en: Area of the section, ru: Площадь сечения}, unit: m^2, value: b * h}
  y:
    title: {en: Centroid to the compressed face, ru: Расстояние от центра тяжести до сжатой грани}
    unit: mm
    value: h / 2
  I: {title: {en: Second moment of area, ru: Момент инерции сечения}, unit: m^4, value: b * h^3 / 12}
  W:
    title: {en: Section modulus, ru: Момент сопротивления сечения}
    unit: m^3
    when: not has_bars
    value: b * h^2 / 6
  R_t:
    title: {en: Design tensile strength, ru: Расчётное сопротивление осевому растяжению}
    unit: MPa
    when: not has_bars and bonded_tension
    value: R_t_bonded
    cite: snip 4.19
  R_tb:
    title: {en: Design flexural tensile strength, ru: Расчётное сопротивление растяжению при изгибе}
    unit: MPa
    when: not has_bars
    value: R_tb_bonded
  R_tw:
    title: {en: Design principal tensile strength, ru: Расчётное сопротивление главным растягивающим напряжениям}
    unit: MPa
    value: R_tw_bonded

  M_ult:
    title: {en: Capacity in bending, ru: Несущая способность при изгибе}
    unit: kN*m
    value: R_tb * W
    cite: snip 4.18 (20)
  Q_ult:
    title: {en: Capacity in shear, ru: Несущая способность по поперечной силе}
    unit: kN
    value: R_tw * b * 2 * h / 3
    cite: snip 4.18 (21)
  N_t_ult:
    title: {en: Capacity in tension, ru: Несущая способность при растяжении}
    unit: kN
    when: has_bars or bonded_tension
    value: R_t * A
    cite: snip 4.19 (22)
  Q_cut_ult:
    title: {en: Capacity in direct shear, ru: Несущая способность при срезе по перевязанному сечению}
    unit: kN
    when: not has_bars and given(A_net)
    value: R_sq_bonded * A_net
    cite: snip 4.20
  R_graded:  # no plain check uses R, but grades that its table lacks are outside the scope
    title: {en: Compressive strength for the given grades, ru: Сопротивление сжатию при заданных марках}
    unit: MPa
    when: given(unit_grade) and given(mortar_grade)
    value: R
    cite: manual 3.11
    basis: read
  M_unloaded:
    title: {en: Capacity in bending where no force is given, ru: Несущая способность при изгибе без заданных усилий}
    unit: kN*m
    when: not (given(M) or given(Q) or given(N_t))
    value: M_ult
  interaction_unknown:
    title: {en: Bending and tension together may govern, ru: Совместное действие изгиба и растяжения может быть опасно}
    value: given(M) and given(N_t) and (has_bars or M / M_ult + N_t / N_t_ult > 1)
    cite: manual 4.29
    basis: interpreted
    note: &no_interaction
      en: There is no rule for bending with tension; plain masonry is accepted while the two ratios sum to 1 or less.
      ru: Расчёта на растяжение с изгибом нет; неармированная кладка принимается, пока сумма двух отношений не больше 1.

exceptions:
  - to: gamma_bond
    name: short_lap
    when: bond_ratio < 1
    value: bond_ratio
    cite: snip table 10
    basis: recalled
    note:
      en: From a note to the 1981 table, which SP 15.13330.2020 does not have.
      ru: По примечанию к таблице 1981 года; в СП 15.13330.2020 его нет.

checks:
  bending:
    title: {en: Bending, ru: Прочность при изгибе}
    when: given(M)
    require: M <= M_ult
    except:
      - when: interaction_unknown and M <= M_ult
        gap: N_t
        because: &both_forces
          en: "The documents have no rule for a moment, {M}, together with a tension, {N_t}."
          ru: "В нормах нет расчёта на совместное действие момента {M} и растяжения {N_t}."
        basis: interpreted
        note: *no_interaction
  shear:
    title: {en: Shear in bending, ru: Прочность по поперечной силе}
    when: given(Q)
    require: Q <= Q_ult
  tension:
    title: {en: Axial tension, ru: Прочность при осевом растяжении}
    when: given(N_t)
    require: N_t <= N_t_ult
    except:
      - when: interaction_unknown and N_t <= N_t_ult
        gap: M
        because: *both_forces
        basis: interpreted
        note: *no_interaction
    cite: manual 4.29; snip 4.19
  direct_shear:
    title: {en: Direct shear of a bonded section, ru: Срез по перевязанному сечению}
    when: not has_bars and given(Q) and given(A_net)
    require: Q <= Q_cut_ult
    cite: manual 4.29; snip 4.20

scope:
  bed_joint_tension:
    when: not has_bars and plane == unbonded
    refuse: plane
    because:
      en: >-
        Plain masonry may not rely on tension across a bed joint. The exception, seismic design with the bond tested
        on site, belongs to another code.
      ru: >-
        Работа неармированной кладки на растяжение по неперевязанному сечению не допускается. Исключение — расчёт
        на сейсмику с контролем сцепления — относится к другим нормам.
    cite: manual 4.4, 4.6
    basis: read
