# The general method, for the axial force N_section (compression is positive). Moments are about the tension bars.
group: limit_forces
title: {en: Limit forces, ru: Предельные усилия}
defaults: {cite: sp337 5.1.9}

rules:
  blocks:
    title: {en: "Strength of the layers, by depth", ru: Прочность слоёв по глубине}
    unit: {depth: mm, t: mm, strength: kN/m}
    value: list(block_layer(band, h - band.y_high) for band in bands)
  A_s:
    title: {en: Area of the tension bars, ru: Площадь растянутой арматуры}
    unit: mm^2
    value: sum(row.A_s for row in tension_rows)
  T_s:
    title: {en: Force of the tension bars, ru: Усилие в растянутой арматуре}
    unit: kN
    value: concrete.tension_force(tension_rows)
  T_sc:
    title: {en: Force of the tension bars if compressed, ru: Усилие в арматуре S при её сжатии}
    unit: kN
    value: sum(row.R_sc * row.A_s for row in tension_rows)
  C_s:
    title: {en: Force of the compression bars, ru: Усилие в сжатой арматуре}
    unit: kN
    value: sum(row.R_sc * row.A_s for row in compression_rows)
  M_s:
    title: {en: Moment of the compression bars, ru: Момент усилия в сжатой арматуре}
    unit: kN*m
    value: sum(row.R_sc * row.A_s * (h_0 - row.depth) for row in compression_rows)
  xi_R:
    title: {en: Limiting relative depth of the block, ru: Граничная относительная высота сжатой зоны}
    value: concrete.block_ratio(max(B_p, B_m)) / (1 + max(row.eps_el for row in tension_rows) / min(eps_cu1, eps_cu2))
    cite: sp337 5.1.8, (5.5)
    basis: interpreted
    note:
      en: With several steels and two concretes, the values that give the least depth are taken.
      ru: При разных классах арматуры и двух бетонах взяты значения, дающие наименьшую высоту.
  x_R:
    title: {en: Limiting depth of the block, ru: Граничная высота сжатой зоны}
    unit: mm
    value: concrete.balanced_depth(xi_R, h_0)
    cite: sp337 5.1.8
  N_c:
    title: {en: Compression that balances the yielding bars, ru: Сжимающее усилие при текучести растянутой арматуры}
    unit: kN
    value: N_section + T_s
    cite: sp337 5.1.9, (5.7), 5.1.18
  regime:
    title: {en: State of the section at failure, ru: Случай разрушения сечения}
    words:
      torn: {en: the tension alone exhausts the bars, ru: арматура исчерпана одним растяжением}
      topping_alone: {en: the topping alone takes the compression, ru: сжатие воспринимает один монолитный слой}
      topping_full:
        en: the topping and part of the compression bars take it
        ru: сжатие воспринимают монолитный слой и часть сжатой арматуры
      bars_balance: {en: the compression bars alone take the compression, ru: сжатие воспринимает одна сжатая арматура}
      yielding: {en: the tension bars yield, ru: растянутая арматура достигает текучести}
      capped: {en: the block is held at its limiting depth, ru: высота сжатой зоны принята граничной}
      crushed: {en: the axial force alone crushes the section, ru: сечение разрушается одной продольной силой}
      reduced: {en: the tension bars do not yield, ru: растянутая арматура не достигает текучести}
    first:
      - {when: N_c <= 0, value: torn, cite: sp337 5.1.19}
      - {when: thin_topping and N_c <= R_b2 * b_f * h_f2, value: topping_alone, cite: "sp337 5.1.14, (5.24)"}
      - when: thin_topping and N_c - C_s < R_b2 * b_f * h_f2
        value: topping_full
        cite: sp337 5.1.14
        basis: interpreted
        note:
          en: Neither (5.24) nor (5.27) covers this range; the block fills the topping.
          ru: Этот диапазон не охвачен ни (5.24), ни (5.27); сжатая зона принята равной монолитному слою.
      - {when: N_c <= C_s, value: bars_balance, cite: "sp337 5.1.8; sp63 8.1.13"}
      - {when: N_c - C_s <= block_force(x_R), value: yielding, cite: "sp337 5.1.9, (5.7)"}
      - {when: depth_capped, value: capped}
      - when: block_force(h) + C_s < N_section + reduced_force(h)
        value: crushed
        cite: sp337 5.1.9, (5.7)
      - {otherwise: true, value: reduced, cite: "sp337 5.1.9, 5.1.18"}
  thin_topping:
    title:
      en: A topping on a precast flange lies within the limiting depth
      ru: Монолитный слой на сборной полке не выходит за граничную высоту
    value: shape == tee_topped and h_f2 <= x_R
    cite: sp337 5.1.14
  x_reduced:
    title:
      en: Depth of the block with the bars below yield
      ru: Высота сжатой зоны при напряжении в арматуре ниже расчётного
    unit: mm
    value: root(block_force(depth) + C_s == N_section + reduced_force(depth) for depth from x_R to h otherwise h)
    cite: sp337 5.1.9, (5.7), (5.9)
  C_b:
    title: {en: Force of the compressed concrete, ru: Усилие в сжатом бетоне}
    unit: kN
    when: regime not in [torn, bars_balance]
    cite: sp337 5.1.9, (5.7)
    cases:
      - {when: regime == topping_alone, value: N_c, cite: sp337 5.1.14}
      - {when: regime == topping_full, value: R_b2 * b_f * h_f2, cite: sp337 5.1.14}
      - {when: regime == yielding, value: N_c - C_s}
      - {when: regime == capped, value: block_force(x_R)}
      - {when: regime == reduced, value: N_section + reduced_force(x_reduced) - C_s}
      - {when: regime == crushed, value: block_force(h)}
  M_sc:
    title: {en: Moment of the compression bars that count, ru: Учитываемый момент усилия в сжатой арматуре}
    unit: kN*m
    cite: sp337 5.1.9, (5.6)
    value: M_s
    except:
      - {when: regime == topping_alone, value: 0, cite: sp337 5.1.14}
      - when: regime == topping_full
        value: M_s * (N_c - C_b) / C_s
        cite: sp337 5.1.14
        basis: interpreted
        note:
          en: The compression bars take only what the topping leaves.
          ru: Сжатая арматура воспринимает только остаток усилия.
  xi:
    title: {en: Relative depth of the block, ru: Относительная высота сжатой зоны}
    when: has_block
    value: x / h_0
    cite: sp337 5.1.8
  sigma_s:
    title: {en: Mean stress in the tension bars, ru: Среднее напряжение в растянутой арматуре}
    unit: MPa
    when: has_block
    value: T_s / A_s
    except:
      - when: regime in [reduced, crushed]
        value: reduced_force(x) / A_s
        cite: sp337 5.1.9, (5.8)

functions:
  block_layer(band, depth):
    title: {en: Strength of a layer for each unit of depth, ru: Прочность слоя на единицу высоты}
    unit: {depth: mm, t: mm, strength: kN/m}
    value: record(depth = depth, t = band.y_high - band.y_low, strength = R_b1 * band.b_1 + R_b2 * band.b_2)
  block_force(depth):
    title: {en: Force of a block of concrete, ru: Усилие в сжатой зоне бетона}
    unit: kN
    value: sum(layer.strength * clamp(depth - layer.depth, 0, layer.t) for layer in blocks)
    cite: sp337 5.1.9, (5.7)
  block_moment(depth):
    title: {en: Moment of a block of concrete, ru: Момент усилия в сжатой зоне бетона}
    unit: kN*m
    value: sum(layer_moment(layer, clamp(depth - layer.depth, 0, layer.t)) for layer in blocks)
    cite: sp337 5.1.9, (5.6)
  layer_moment(layer, used):
    title: {en: Moment of the compressed part of a layer, ru: Момент усилия в сжатой части слоя}
    unit: kN*m
    value: layer.strength * used * (h_0 - layer.depth - used / 2)
    cite: sp337 5.1.9, (5.6)
  block_depth(force):
    title: {en: Depth of the block that carries a force, ru: "Высота сжатой зоны, воспринимающей усилие"}
    unit: mm
    value: root(block_force(depth) == min(force, block_force(h)) for depth from 0 mm to h)
    cite: sp337 5.1.9, (5.7)
  block_arm(depth):
    title: {en: Lever arm of a block, ru: Плечо усилия в сжатой зоне}
    unit: mm
    value: block_moment(depth) / block_force(depth)
  reduced_force(depth):
    title:
      en: Force of the tension bars under a deep block
      ru: Усилие в растянутой арматуре при высоте сжатой зоны больше граничной
    unit: kN
    value: max((T_s + T_sc) * (1 - depth / h_0) / (1 - xi_R) - T_sc, -T_sc)
    cite: sp337 5.1.9, (5.8), (5.9)
    basis: reconstructed
    note:
      en: The definition of k is lost; R_sc / R_s gives the stress -R_sc at x = h_0.
      ru: Определение k утрачено; при k = R_sc / R_s напряжение равно -R_sc при x = h_0.
