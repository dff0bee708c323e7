# Index 1 is the precast concrete, and index 2 the in-situ concrete.
group: materials
title: {en: Materials, ru: Материалы}
defaults: {cite: "sp337 4.8, 5.1.4"}
include: [concrete.conditions]

inputs:
  concrete_1:
    title: {en: Class of the precast concrete, ru: Класс сборного бетона}
    words: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    example: B30
  concrete_2:
    title: {en: Class of the in-situ concrete, ru: Класс монолитного бетона}
    words: [B10, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
    example: B25

rules:
  B_p:
    title: {en: Class number of the precast concrete, ru: Числовое значение класса сборного бетона}
    value: concrete.class_number(concrete_1)
  B_m:
    title: {en: Class number of the in-situ concrete, ru: Числовое значение класса монолитного бетона}
    value: concrete.class_number(concrete_2)
  R_b1:
    title: {en: Compressive strength of the precast concrete, ru: Расчётное сопротивление сборного бетона сжатию}
    unit: MPa
    value: gamma_b1 * concrete.design_strengths(concrete_1).R_b
  R_b2:
    title: {en: Compressive strength of the in-situ concrete, ru: Расчётное сопротивление монолитного бетона сжатию}
    unit: MPa
    value: gamma_b1 * gamma_b3 * concrete.design_strengths(concrete_2).R_b
  R_bt1:
    title: {en: Tensile strength of the precast concrete, ru: Расчётное сопротивление сборного бетона растяжению}
    unit: MPa
    value: gamma_b1 * concrete.design_strengths(concrete_1).R_bt
  R_bt2:
    title: {en: Tensile strength of the in-situ concrete, ru: Расчётное сопротивление монолитного бетона растяжению}
    unit: MPa
    value: gamma_b1 * concrete.design_strengths(concrete_2).R_bt

checks:
  concrete_class:
    title: {en: Lowest classes of concrete, ru: Наименьшие классы бетона}
    condition: B_p >= B_min and B_m >= B_min
    cite: sp337 4.8

warnings:
  stronger_topping:
    when: B_m > B_p
    subject: concrete_2
    text:
      en: The in-situ concrete is of a higher class than the precast, which as a rule it should not be.
      ru: Класс монолитного бетона выше класса сборного, чего, как правило, не допускают.
    cite: sp337 4.8

manual:
  general_code:
    text:
      en: The member meets the rest of SP 63, its detailing rules included.
      ru: Конструкция отвечает остальным требованиям СП 63, включая конструктивные.
    cite: sp337 4.1, 6.1
  choice_of_units:
    text:
      en: The precast units suit factory making, can serve as formwork, and are sized for a sound joint.
      ru: Сборные элементы пригодны для заводского изготовления и работы в качестве опалубки, их размеры обеспечивают
        прочность шва.
    cite: sp337 4.2
  means_of_bond:
    text:
      en: The drawings show how the concretes are bonded, and how projecting bars are fixed, anchored and protected.
      ru: В проекте указаны способ связи бетонов, фиксация, анкеровка и защита выпусков арматуры.
    cite: sp337 4.4, 6.4
  clean_faces:
    text: {en: The contact faces are cleaned and washed., ru: Поверхности контакта очищены и промыты.}
    cite: sp337 4.5
  loads:
    text:
      en: The loads and their combinations follow SP 20.13330.
      ru: Нагрузки и их сочетания приняты по СП 20.13330.
    cite: sp337 4.6

results: [R_b1, R_b2, R_bt1, R_bt2]
