kind: column
title: {en: Reinforcement, ru: Армирование и усиление}
defaults: {cite: manual 5.1}

rules:
  with_mesh:
    title: {en: Masonry with meshes, ru: Кладка с сетчатым армированием}
    value: reinforcement == mesh
  jacketed:
    title: {en: Masonry in a jacket, ru: Кладка в обойме}
    value: reinforcement in [steel_jacket, concrete_jacket, mortar_jacket]
  has_steel:
    title: {en: The masonry is reinforced, ru: Кладка армирована}
    value: with_mesh or has_bars
  mu:
    title: {en: "Steel ratio, %", ru: Процент армирования}
    when: reinforcement != none
    cases:
      - when: with_mesh
        value: 100 * A_st * (c_1 + c_2) / (c_1 * c_2 * s)
        cite: manual 5.13 (33), 5.15, table 9
        basis: reconstructed
        note:
          en: The copy has a sum in place of the product; table 9 confirms the product.
          ru: В копии вместо произведения стоит сумма; произведение подтверждает таблица 9.
      - {when: has_bars, value: mu_bars, cite: manual 5.22 (36)}
      - {when: jacketed, value: 100 * A_sw / A_served, cite: manual 5.38 (76)}
    overridable: with_mesh
    range: ">= 0"
    help:
      en: For a mesh, in place of its cells; a plain number in per cent. Ignored with other reinforcement.
      ru: Для сеток вместо размеров ячеек, числом в процентах. При другом армировании не используется.
  A_b:
    title: {en: Area of the concrete, ru: Площадь бетона}
    unit: m^2
    when: reinforcement in [complex, concrete_jacket]
    cases:
      - {when: with_inserts, value: A_inserts, cite: manual 5.30}
      - {otherwise: true, needs: A_b, cite: manual 5.38}
    overridable: reinforcement == concrete_jacket
    range: ">= 0"
    help:
      en: In a concrete jacket, the concrete between the hoops and the masonry. Ignored with other reinforcement.
      ru: В железобетонной обойме — бетон между хомутами и кладкой. При другом армировании не используется.

  in_service:
    title: {en: Characteristic loads are given, ru: Заданы нормативные нагрузки}
    value: given(M_n)
    cite: manual 6.2
  N_s:
    title: {en: "Characteristic force, tension positive", ru: Нормативная сила со знаком плюс при растяжении}
    unit: kN
    value: -N_n
    cite: manual 6.7
  bonded_tension:
    title: {en: The tension crosses a bonded section, ru: Растяжение по перевязанному сечению}
    value: false
    cite: manual table 11

exceptions:
  - to: phi_c
    name: no_compressed_part
    when: not masonry_alone
    value: not_applicable
    cite: "manual 5.22, 5.30, 5.38"

scope:
  reinforced_biaxial:
    when: reinforcement != none and biaxial
    refuse: e_0b
    because:
      en: An eccentricity in both planes is covered only for plain masonry.
      ru: Косое внецентренное сжатие рассчитывается только для неармированной кладки.
    cite: manual 4.10
  reinforced_tee:
    when: not masonry_alone and not rectangular
    refuse: section
    because:
      en: "Bars, inserts and jackets are covered only in a rectangle; the appendix on other shapes is lost."
      ru: >-
        Продольная арматура, бетон и обоймы рассчитываются только в прямоугольнике; приложение о других сечениях
        утрачено.
    cite: manual 5.23, appendix 7
