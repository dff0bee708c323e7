group: stiffness
title: {en: Stiffness, ru: Деформативность кладки}
include: [strength]
defaults:
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  k:
    title: {en: Ratio of mean to design strength, ru: Коэффициент перехода к временному сопротивлению}
    cite: snip table 14
    first:
      - {when: horizontal_voids == flat, value: 3.3, cite: manual 3.12, basis: read}
      - {when: horizontal_voids == upright, value: 2.5, cite: manual 3.12, basis: read}
      - when: is_cellular
        value: 2.25
        basis: recalled
        note:
          en: No copy of the 1981 table was at hand; SP 15.13330.2020 has 2.2.
          ru: Копии таблицы 1981 года не было; в СП 15.13330.2020 принято 2,2.
      - {otherwise: true, value: 2}
  R_u:
    title: {en: Mean compressive strength, ru: Временное сопротивление сжатию}
    unit: MPa
    value: k * R
    cite: snip (3)
  alpha:
    title: {en: Elastic characteristic, ru: Упругая характеристика кладки}
    value: elastic_characteristic(unit_classes(unit).alpha_row, mortar_grade) * gamma_light
    overridable: true
    help:
      en: A given value is final, and no factor is applied to it.
      ru: Заданное значение окончательно, коэффициенты к нему не применяются.
    cite: snip table 15
  gamma_light:
    title: {en: Factor on stiffness for light mortar, ru: Коэффициент к упругой характеристике для лёгкого раствора}
    value: 1
    except:
      - {when: mortar_type == light, value: 0.7}
    cite: snip table 15
  E_init:
    title: {en: Initial modulus of elasticity, ru: Модуль упругости кладки}
    symbol: E_0
    unit: MPa
    value: alpha * R_u
    cite: manual 3.23, (9)
    basis: reconstructed
    note: {en: The formula is damaged; restored from example 7., ru: Формула повреждена; восстановлена по примеру 7.}

results: [k, R_u, alpha, E_init]
