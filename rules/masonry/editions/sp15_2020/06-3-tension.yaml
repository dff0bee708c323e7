group: tension
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

exceptions:
  - to: gamma_joint
    name: large_ceramic_joints
    when: unit == large_ceramic_stone
    refuse: unit
    because: &by_test
      en: The strength of large-format ceramic masonry in tension and shear comes only from tests.
      ru: Сопротивления растяжению и срезу кладки из крупноформатных камней определяют только по испытаниям.
    cite: sp15 table 6.11 note 3
  - to: R_tb_bed
    name: large_ceramic_bed
    when: unit == large_ceramic_stone
    refuse: unit
    because: *by_test
    cite: sp15 table 6.11 note 3
  - to: tension_grade
    name: large_ceramic_units
    when: unit == large_ceramic_stone
    refuse: unit
    because: *by_test
    cite: sp15 table 6.12 note 3
  - to: tension_grade
    name: one_grade_lower
    when: unproved
    value: lower_grade(unit_grade)
    cite: sp15 table 6.12 note 4
