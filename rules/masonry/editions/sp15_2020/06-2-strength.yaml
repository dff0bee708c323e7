group: strength
defaults:
  basis: referenced
  note: {en: From the consolidated text with Amendment 1., ru: По сводному тексту с Изменением № 1.}

functions:
  listed_strength(mortar):
    except:
      - when: strength_table == table_6_2 and mortar >= 50
        value: "large_ceramic_strength(unit_grade, mortar)"
        cite: sp15 6.1
      - when: strength_table == table_6_2 and mortar < 50
        value: large_ceramic_strength(unit_grade, 50)
        cite: sp15 table 6.2 note 3
        basis: interpreted
        note: &no_column
          en: The note names no column for weaker mortars; that of grade 50 is taken. Doubtful for fresh mortar.
          ru: Столбец для слабых растворов в примечании не указан; принят столбец М50. Для свежего раствора сомнительно.
      - {when: strength_table == table_6_3, value: "cellular_strength(unit_grade, mortar)", cite: sp15 table 6.3}

rules:
  gamma_silicate: {cite: sp15 6.2}
  gamma_voids:
    cases:
      - {when: horizontal_voids == none, value: 1}
      - {when: horizontal_voids == flat, value: 0.6}
      - when: horizontal_voids == upright
        value: 0.6
        basis: interpreted
        note:
          en: The clause has one factor for units with horizontal voids, however they are laid.
          ru: В пункте дан один коэффициент для камней с горизонтальными пустотами при любом их положении.
    cite: sp15 6.14
  gamma_test:
    title: {en: Factor for the way the grade was tested, ru: Коэффициент способа определения марки}
    value: 1
    except:
      - {when: unproved, value: 0.9}
    cite: sp15 table 6.1 note 1, table 6.7 note 1
  gamma_height:
    title: {en: Factor for thick brick, ru: Коэффициент для утолщённого кирпича}
    value: 1
    except:
      - when: is_brick
        value: interpolate(unit_height, 65 mm, 1, 88 mm, 1.1)
        basis: interpreted
        note: {en: Held constant outside 65-88 mm., ru: Вне диапазона 65–88 мм принят постоянным.}
    cite: sp15 table 6.1 note 3, table 6.7 note 5
  voids_tabulated:
    title: {en: The strength table covers these voids, ru: Пустотность в пределах таблицы сопротивлений}
    first:
      - {when: unit == hollow_clay_brick, value: void_ratio <= 48}
      - {when: unit == ceramic_stone, value: void_ratio <= 27}
      - {when: unit == large_ceramic_stone, value: 40 <= void_ratio <= 57}
      - {when: "unit in [silicate_stone, silicate_block]", value: void_ratio <= 25, cite: sp15 6.2}
      - {otherwise: true, value: void_ratio <= 40, cite: sp15 6.7}
    cite: sp15 6.1
  gamma_hollow:
    title: {en: Factor for vertical voids, ru: Коэффициент пустотности}
    first:
      - {when: not is_hollow, value: 1}
      - when: unit in [hollow_clay_brick, ceramic_stone] and horizontal_voids != none
        value: 1
        basis: interpreted
        note:
          en: The factors and the range of voids are taken to concern vertical voids only.
          ru: Коэффициенты и пределы пустотности отнесены только к вертикальным пустотам.
      - when: not voids_tabulated
        refuse: void_percent
        because:
          en: "The strength table of this unit does not cover {void_percent} % of voids. Give R from tests."
          ru: >-
            Таблица сопротивлений для этого камня не охватывает пустотность {void_percent} %. Задайте R по испытаниям.
      - {when: unit == hollow_clay_brick, value: "brick_voids(void_ratio, mortar_grade)"}
      - when: "unit in [hollow_heavy_stone, hollow_light_stone]"
        value: "stone_voids(void_ratio, mortar_grade)"
        cite: sp15 6.7
      - {otherwise: true, value: 1}
    cite: sp15 6.1
  gamma_thin_webs:
    title: {en: Factor for voids above 48 %, ru: Коэффициент при пустотности более 48 %}
    value: 1
    except:
      - {when: void_ratio > 48, value: 0.8}
    cite: sp15 6.14
  gamma_damp:
    title: {en: Factor for a damp plinth or basement, ru: Коэффициент для увлажняемого цоколя или подвала}
    value: 1
    except:
      - {when: damp_base, value: 0.8}
    cite: sp15 6.14
  gamma_table:
    title: {en: Factor from the notes to the strength table, ru: Коэффициент по примечаниям к таблице сопротивлений}
    first:
      - when: strength_table == table_6_2 and mortar_grade < 50
        value: 0.8
        cite: sp15 table 6.2 note 3
        basis: interpreted
        note: *no_column
      - {when: unit == cellular_stone_b and mortar_type == light, value: 0.9 * 0.9}
      - {when: unit == cellular_stone_b, value: 0.9}
      - {when: unit == cellular_stone_a and mortar_type == light, value: 0.9}
      - {otherwise: true, value: 1, cite: "sp15 table 6.2, table 6.3"}
    cite: sp15 table 6.3 note 2
  gamma_c:
    value: >-
      gamma_unit * gamma_area * gamma_age * gamma_binder * gamma_silicate * gamma_course * gamma_voids * gamma_test
      * gamma_height * gamma_hollow * gamma_thin_webs * gamma_damp * gamma_table * gamma_other
    cite: sp15 6.14
