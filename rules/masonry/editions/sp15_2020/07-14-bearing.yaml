group: local_bearing
title: {en: Local bearing under SP 15, ru: Смятие по СП 15}
include: [declared_voids]
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

inputs:
  mesh:
    help:
      en: The top three joints have mesh of 3 mm wire or more, with cells of 60 mm or less. Its strength is not counted.
      ru: В трёх верхних швах уложены сетки из стержней от 3 мм с ячейкой до 60 мм. Прирост прочности не учитывается.

tables:
  hollow_clay_gain_limits:
    title:
      en: Limit of the gain in bearing strength of large ceramic stones
      ru: Предельный коэффициент при смятии кладки из крупноформатных керамических камней
    cite: sp15 table 7.5
    columns:
      edge_scheme: {title: {en: "At an end, corner or pilaster", ru: "У торца, угла или на пилястре"}}
      load_case:
        title: {en: Load, ru: Нагрузка}
        words:
          local: {en: local, ru: местная}
          total: {en: local and main together, ru: местная и основная вместе}
    cells: |
      false | false | true  | true
      local | total | local | total
      1.1   | 1.2   | 1     | 1

functions:
  tabulated_limit(load_case):
    cite: sp15 table 7.4
    first:
      - title: {en: Mortar under grade 10, ru: Раствор марки ниже 10}
        when: mortar_grade < 10
        value: 1
        cite: sp15 table 7.4 row 4
        basis: interpreted
        note:
          en: Note 1 sends fresh masonry to row 3; the stricter row 4 is taken for it too.
          ru: Примечание 1 относит свежую кладку к позиции 3; для неё также принята более строгая позиция 4.
      - title: {en: Voids over 57 %, ru: Пустотность более 57 %}
        when: void_ratio > 57
        value: 1
        cite: sp15 table 7.5 note 2
      - when: unit == large_ceramic_stone
        value: hollow_clay_gain_limits(edge_scheme, load_case)
        cite: sp15 table 7.5
      - title: {en: Clay units with over 27 % of voids, ru: Керамика пустотностью более 27 %}
        when: void_ratio > 27 and is_hollow_clay
        value: hollow_clay_gain_limits(edge_scheme, load_case)
        cite: sp15 table 7.4 note 3
        basis: interpreted
        note:
          en: Both row 2 and table 7.5 fit these units; the lower is taken.
          ru: К этим камням подходят и позиция 2, и таблица 7.5; принято меньшее значение.
      - title: {en: Other units with over 27 % of voids, ru: Прочие камни пустотностью более 27 %}
        when: void_ratio > 27
        value: 1
        cite: sp15 table 7.4 note 2
      - {otherwise: true, value: "bearing_gain_limits(xi_row, edge_scheme, load_case)"}

manual:
  large_stones_at_edges:
    when: unit == large_ceramic_stone and edge_scheme
    text:
      en: A corner or pilaster of large ceramic stones is built of smaller units under the load, or has a plate.
      ru: Угол или пилястра из крупноформатных камней под нагрузкой сложены из мелких камней либо имеют плиту.
    cite: sp15 table 7.5 note 3
  lengthwise_joint:
    when: edge_load
    text:
      en: No edge of the seat lies over a lengthwise vertical joint, unless a plate spreads the load.
      ru: Край площадки не лежит над продольным вертикальным швом, если нет распределительной плиты.
    cite: sp15 Zh.13
  vertical_shear:
    when: edge_load and void_ratio >= 55
    text:
      en: Units with 55 % of voids or more are also checked for vertical shear. That formula is missing from the copy.
      ru: Камни пустотностью от 55 % проверены также на срез в вертикальной плоскости. Эта формула в копии отсутствует.
    cite: sp15 Zh.13
