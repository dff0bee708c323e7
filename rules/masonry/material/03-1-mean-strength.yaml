kind: material
defaults: {cite: manual 3.8}

rules:
  mortar_percent:
    title: {en: "Strength of the mortar as a share of its grade, %", ru: Прочность раствора в процентах от марки}
    symbol: p_R
    when: given(mortar_age) and given(curing_temperature)
    value: mortar_growth(mortar_age, curing_temperature)
    except:
      - {when: cement == slag, value: base * slag_cement(curing_temperature)}
    cite: manual 2.22

  mean_row:
    title: {en: Row of coefficients for the unit, ru: Строка коэффициентов для данного камня}
    value: unit_classes(unit).mean_row
  A_constr:
    title: {en: Constructive coefficient, ru: Конструктивный коэффициент}
    when: given(R_1)
    first:
      - title: {en: Brick that is weak in bending, ru: Кирпич с пониженной прочностью при изгибе}
        when: given(R_1b)
        value: 1.2 / (1 + R_1 / (3 * R_1b))
        cite: manual 3.8 (3)
        basis: recalled
        note:
          en: The 1.2 is illegible; with it, the formula agrees with (2) for standard brick.
          ru: Число 1,2 не читается; с ним формула согласуется с (2) для стандартного кирпича.
      - {when: unit == heavy_block, value: 0.9, cite: manual table 2}
      - {when: unit == light_block, value: 0.8, cite: manual table 2}
      - otherwise: true
        empirical: {R_1: kgf/cm^2}
        value: (100 + R_1) / (100 * mean_strength(mean_row).m + mean_strength(mean_row).n * R_1)
        cite: manual 3.8 (2)
  R_21:
    title: {en: Mortar strength below which masonry weakens, ru: Граничная прочность раствора}
    unit: MPa
    cases:
      - {when: unit == rubble, value: 0.08 * R_1}
      - {otherwise: true, value: 0.04 * R_1}
  gamma_0:
    title: {en: Factor at a mortar strength of zero, ru: Коэффициент при нулевой прочности раствора}
    cases:
      - {when: unit == rubble, value: 0.25}
      - {otherwise: true, value: 0.75}
  gamma_mortar:
    title: {en: Factor for weak mortar, ru: Коэффициент для растворов низкой прочности}
    when: given(R_1) and given(R_2)
    value: 1
    except:
      - {when: R_2 < R_21, value: (gamma_0 * R_21 + (3 - gamma_0) * R_2) / (R_21 + 2 * R_2)}
    cite: manual 3.8 (4)
  R_u_mean:
    title: {en: Mean strength from tests of unit and mortar, ru: Предел прочности кладки по формуле Онищика}
    unit: MPa
    when: given(R_1) and given(R_2)
    where:
      a: mean_strength(mean_row).a
      b: mean_strength(mean_row).b
    value: A_constr * R_1 * (1 - a / (b + R_2 / (2 * R_1))) * gamma_mortar
    except:
      - {when: "mortar_type in [hard_cement, light, young_lime]", value: 0.85 * base, cite: manual 3.8}
    cite: manual 3.8 (1)

  density:
    title: {en: Density of the masonry, ru: Плотность кладки}
    symbol: rho_m
    unit: kg/m^3
    when: given(density_row)
    value: densities(density_row)
    cite: manual 3.25
