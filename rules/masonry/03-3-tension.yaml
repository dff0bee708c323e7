group: tension
title: {en: Strength in tension and shear, ru: Сопротивление растяжению и срезу}
include: [masonry]
defaults:
  cite: manual 3.16; snip table 10
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  # Failure through the joints
  gamma_joint:
    title: {en: Factor on the strength of the joints, ru: Коэффициент к сопротивлению по швам}
    value: unit_classes(unit).f_t
    except:
      - title: {en: Brickwork on plain cement mortar, ru: Кирпичная кладка на жёстком цементном растворе}
        when: mortar_type == hard_cement and unit in [clay_brick, hollow_clay_brick, semidry_brick, silicate_brick]
        value: 0.75 * base
  gamma_bond:  # the kind beam lowers it
    title: {en: Factor for a short lap of the units, ru: Коэффициент глубины перевязки}
    value: 1
  R_t_joints:
    title: {en: Tensile strength through toothed joints, ru: Сопротивление растяжению по перевязанным швам}
    unit: MPa
    cases:
      - {when: unit == rubble, value: "gamma_joint * joint_strength(tension_rubble, mortar_grade)"}
      - {otherwise: true, value: "gamma_joint * gamma_bond * joint_strength(tension_bonded, mortar_grade)"}
  R_tb_joints:
    title:
      en: Flexural tensile strength through toothed joints
      ru: Сопротивление растяжению при изгибе по перевязанным швам
    unit: MPa
    cases:
      - {when: unit == rubble, value: "gamma_joint * joint_strength(flexure_rubble, mortar_grade)"}
      - {otherwise: true, value: "gamma_joint * gamma_bond * joint_strength(flexure_bonded, mortar_grade)"}
  R_tb_bed:
    title:
      en: Flexural tensile strength of a bed joint, before factors
      ru: Табличное сопротивление растяжению при изгибе по неперевязанному сечению
    unit: MPa
    value: joint_strength(flexure_unbonded, mortar_grade)
  R_tw_joints:
    title:
      en: Principal tensile strength through the joints
      ru: Сопротивление главным растягивающим напряжениям по швам
    unit: MPa
    value: gamma_joint * joint_strength(flexure_unbonded, mortar_grade)
  R_sq_bed:
    title: {en: Shear strength of a bed joint, ru: Сопротивление срезу по неперевязанному сечению}
    unit: MPa
    value: gamma_joint * joint_strength(shear_unbonded, mortar_grade)

  # A bonded section fails through the joints or through the units, whichever is weaker
  tension_grade:
    title: {en: Unit grade for tension and shear, ru: Марка камня для расчёта на растяжение и срез}
    cases:
      - {when: "unit_grade >= 200 or unit_grade in [150, 100, 75, 50, 35, 25, 15, 10]", value: unit_grade}
      - otherwise: true
        value: unit_grade
        basis: interpreted
        note:
          en: The table has no column for this grade; the next one below is read.
          ru: Столбца для этой марки в таблице нет; принят ближайший меньший.
    cite: snip table 11
  R_t_bonded:
    title: {en: Tensile strength of a bonded section, ru: Сопротивление растяжению по перевязанному сечению}
    unit: MPa
    cases:
      - {when: unit == rubble, value: R_t_joints}
      - {otherwise: true, value: "min(R_t_joints, unit_strength(tension_grade).R_t)"}
    cite: manual 3.16; snip table 10, table 11
  R_tb_bonded:
    title:
      en: Flexural tensile strength of a bonded section
      ru: Сопротивление растяжению при изгибе по перевязанному сечению
    unit: MPa
    cases:
      - {when: unit == rubble, value: R_tb_joints}
      - {otherwise: true, value: "min(R_tb_joints, unit_strength(tension_grade).R_tb)"}
    cite: manual 3.16; snip table 10, table 11
  R_tw_bonded:
    title:
      en: Principal tensile strength of a bonded section
      ru: Сопротивление главным растягивающим напряжениям по перевязанному сечению
    unit: MPa
    cases:
      - {when: unit == rubble, value: R_tw_joints}
      - {otherwise: true, value: "min(R_tw_joints, unit_strength(tension_grade).R_tb)"}
    cite: manual 3.16; snip table 10, table 11
  R_sq_bonded:
    title: {en: Shear strength of a bonded section, ru: Сопротивление срезу по перевязанному сечению}
    unit: MPa
    cases:
      - {when: unit == rubble, value: "gamma_joint * joint_strength(shear_rubble, mortar_grade)"}
      - {otherwise: true, value: unit_strength(tension_grade).R_sq, cite: manual 3.16; snip table 11}
