kind: timber_member

rules:
  main_member:
    title: {en: The member is a main one, ru: Элемент основной}
    value: role in [post, stub, crossarm]
    cite: snip 5.19
  lambda_limit:
    title: {en: Slenderness limit, ru: Предельная гибкость}
    when: action == compression and (N > 0 or role == secondary)
    cite: snip 5.17
    first:
      - {when: given(lambda_limit_given), value: lambda_limit_given}
      - when: main_member
        gap: lambda_limit_given
        because:
          en: "The limit for main members is lost: give lambda_limit_given. SP 64.13330 has 150, which can hardly be
            meant for a free-standing post that works mainly in bending."
          ru: "Предельная гибкость основных элементов утрачена: задайте lambda_limit_given. В СП 64.13330 она равна 150,
            что вряд ли относится к свободно стоящей стойке, работающей в основном на изгиб."
      - when: role == brace
        value: 175
        basis: reconstructed
        note:
          en: The figure is legible; the name of its row is restored.
          ru: Число читается; наименование строки восстановлено.
      - {otherwise: true, value: 200}
  d_min:
    title: {en: Least top diameter, ru: Наименьший диаметр в отрубе}
    unit: cm
    when: main_member and shape == log
    cite: snip 5.19
    basis: referenced
    note:
      en: Fragments of the clause, completed from SP 64.13330.2017, 9.41.
      ru: Фрагменты пункта дополнены по п. 9.41 СП 64.13330.2017.
    cases:
      - {when: voltage > 35 kV, value: 18 cm}
      - {otherwise: true, value: 16 cm}

checks:
  species_use:
    title: {en: Use of spruce and fir, ru: Применение ели и пихты}
    when: species in [spruce, fir]
    condition: voltage <= 35 kV and role not in [crossarm, stub]
    cite: snip 5.3
  slenderness:
    title: {en: Slenderness, ru: Гибкость}
    when: action == compression and (N > 0 or role == secondary)
    require: lambda <= lambda_limit
    cite: snip 5.17
  weakening:
    title: {en: Weakening of the section, ru: Ослабление сечения}
    when: notched or F_lost > 0
    condition: F_lost <= 0.3 * F_gross
    cite: snip 5.18
    basis: interpreted
    note:
      en: The limit is stated for one-sided cuts, and is used for all.
      ru: Предел дан для несимметричных ослаблений и применён ко всем.
  top_diameter:
    title: {en: Top diameter, ru: Диаметр в отрубе}
    when: main_member and shape == log
    condition: d_1 >= d_min
    cite: snip 5.19

warnings:
  doubtful_brace_limit:
    title: {en: Doubtful limit for a brace, ru: Сомнительная предельная гибкость раскоса}
    when: role == brace and action == compression and N > 0 and not given(lambda_limit_given)
    subject: lambda_limit
    text:
      en: The limit of 175 may be too high for a brace that carries a support reaction, for which SP 64.13330 has 150.
        lambda_limit_given replaces it.
      ru: "Предел 175 может быть завышен для раскоса, передающего опорную реакцию: в СП 64.13330 для него принято 150.
        Его заменяет lambda_limit_given."
    cite: snip 5.17

manual:
  design_diameters:
    title: {en: Design diameters, ru: Расчётные диаметры}
    when: shape == log
    text:
      en: The drawings give the design diameter at the critical section.
      ru: На чертежах указан расчётный диаметр в опасном сечении.
    cite: snip 5.20
