# Anchor bolts get named grades by temperature and resistances of their own. A guy's rod is now rated from them.
kind: anchor_bolt
title: {en: Anchor bolts, ru: Анкерные болты}
defaults: {cite: amend 3.3}

repeal: [recalled_resistance]

inputs:
  t_design:
    title: {en: Design air temperature, ru: Расчётная температура}
    help: {en: The mean of the coldest five days., ru: Средняя температура наиболее холодной пятидневки.}
    unit: degC
    range: any
    example: -28 degC

rules:
  R_code:
    cite: amend table 6
    basis: read
    first:
      - when: bolt_steel == St5
        gap: R_given
        because: {en: Table 6 has no anchor bolts of St.5., ru: В таблице 6 нет анкерных болтов из стали Ст.5.}
      - {when: use == foundation, value: anchor_resistances(bolt_steel)}
      - {otherwise: true, value: 1.2 * anchor_resistances(bolt_steel), cite: amend 3.10}

tables:
  anchor_resistances:
    title: {en: Resistance of anchor bolts in tension, ru: Сопротивление анкерных болтов растяжению}
    cite: amend table 6
    basis: reconstructed
    note:
      en: The values are legible; the lost heading is restored from the grades of 3.3, in rising order.
      ru: Значения читаются; утраченный заголовок восстановлен по маркам п. 3.3 в порядке возрастания.
    unit: kgf/cm^2
    columns: {bolt_steel: {}}
    cells: |
      VSt3 | steel_09G2S | steel_10G2S1
      1400 | 1700        | 1900

checks:
  grade:
    cases:
      - {when: bolt_steel == St5, condition: false}
      - {when: bolt_steel == VSt3, condition: t_design >= -40 degC}
      - {otherwise: true, condition: t_design >= -65 degC}

scope:
  extreme_cold:
    title: {en: Lowest temperature, ru: Наименьшая расчётная температура}
    when: given(t_design) and t_design < -65 degC
    refuse: t_design
    because:
      en: Anchor bolts are covered down to -65 °C, and t_design is {t_design}.
      ru: Анкерные болты нормированы до −65 °C, а t_design равна {t_design}.

manual:
  steel_category:
    title: {en: Category of the steel, ru: Категория стали}
    when: bolt_steel in [steel_09G2S, steel_10G2S1]
    text:
      en: "The design and the order state the steel's category: 2 down to -40 °C, and 6 below that."
      ru: "В проекте и заказе указана категория стали: 2 при температуре до −40 °C и 6 при более низкой."
