kind: wall
title: {en: Ratio of height to thickness, ru: Отношение высоты к толщине}
defaults:
  cite: snip 6.17
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  group:
    title: {en: Group of masonry, ru: Группа кладки}
    words: [I, II, III, IV]
    overridable: true
    help:
      en: >-
        Required for `light_g`. Give it also for large brick blocks, earth units, bedded rubble and rubble concrete;
        the page on walls lists them.
      ru: >-
        Обязательна для `light_g`. Задаётся также для крупных кирпичных блоков, грунтовых материалов, постелистого бута
        и бутобетона; перечень дан в описании стен.
    cite: snip 6.5, table 26
    first:
      - {when: construction == light_g, needs: group}
      - {when: "construction in [light_a, light_b]", value: "other_groups(with_diaphragms, mortar_grade)"}
      - {when: unit == rubble, value: "other_groups(ragged_rubble, mortar_grade)"}
      - {otherwise: true, value: "solid_groups(unit_grade, mortar_grade)"}
  form:
    title: {en: Wall or pillar, ru: Стена или столб}
    words:
      wall: {en: wall, ru: стена}
      pillar: {en: pillar, ru: столб}
    cite: manual 7.25
    basis: read
    first:
      - when: round
        value: pillar
        basis: interpreted
        note:
          en: A round or polygonal section is always a pillar.
          ru: Круглое или многоугольное сечение всегда считается столбом.
      - {when: given(b) and b <= 3 * h, value: pillar}
      - {otherwise: true, value: wall}
  h_least:
    title: {en: Smaller size of the section, ru: Меньший размер сечения}
    unit: mm
    cases:
      - {when: given(b) and not round, value: "min(b, h)"}
      - {otherwise: true, value: h}
  h_red:
    title: {en: Thickness for the height ratio, ru: Условная толщина}
    unit: mm
    first:
      - {when: given(i_gyr), value: 3.5 * i_gyr}
      - {when: round, value: 0.85 * h}
      - {otherwise: true, value: h_least}
  beta:
    title: {en: Height over thickness, ru: Отношение высоты к толщине}
    value: height / h_red
  beta_0:
    title: {en: Tabulated limit of the ratio, ru: Табличное предельное отношение}
    value: height_ratios(mortar_grade, group)

  k_role:
    title: {en: Factor for a wall that carries no floor, ru: Коэффициент для стены без нагрузки от перекрытий}
    cite: snip table 29
    cases:
      - {when: wall_role == bearing, value: 1}
      - {otherwise: true, value: "interpolate(h, 100 mm, 1.8, 250 mm, 1.2)"}
  k_openings:
    title: {en: Factor for openings, ru: Коэффициент для проёмов}
    cite: snip table 29
    first:
      - {when: net_ratio == 1, value: 1}
      - {when: partition, value: 0.9}
      - otherwise: true
        value: sqrt(net_ratio)
        basis: recalled
        note: {en: The copy names only the terms of the formula., ru: В копии сохранились только обозначения формулы.}
  k_length:
    title: {en: Factor for the free length, ru: Коэффициент свободной длины}
    cite: snip table 29
    first:
      - {when: not given(wall_length) or wall_length > 3.5 * height, value: 0.8}
      - {when: wall_length > 2.5 * height, value: 0.9}
      - {otherwise: true, value: 1}
  k_rubble:
    title: {en: Factor for rubble, ru: Коэффициент для бутовой кладки}
    cite: snip table 29
    value: 1
    except:
      - {when: unit == rubble, value: 0.8}
  k_p:
    title: {en: Factor for a pillar, ru: Коэффициент для столбов}
    cite: snip 6.18, table 30
    cases:
      - {when: unit == rubble, value: pillar_factors(h_least).rubble_work}
      - {otherwise: true, value: pillar_factors(h_least).regular_units}
  k_beta:
    title: {en: Factor on the limit, ru: Поправочный коэффициент к предельному отношению}
    cite: snip 6.18
    cases:
      - {when: form == pillar, value: k_p}
      - {when: form == wall, value: "max(k_role * k_openings * k_length * k_rubble, k_p)", cite: "snip 6.18, table 29"}
  k_bars:
    title: {en: Factor for bars in the bed joints, ru: Коэффициент продольного армирования швов}
    cite: snip 6.19
    value: 1
    except:
      - when: form == wall and mu >= 0.05
        value: 1.2
        basis: recalled
        note:
          en: The 20 % is checked against SP 15.13330.2020; the least ratio is missing from the copy.
          ru: Повышение на 20 % сверено с СП 15.13330.2020; наименьший процент армирования в копии отсутствует.
  k_top:
    title: {en: Factor for a free top, ru: Коэффициент для незакреплённого верха}
    cite: snip 6.20
    value: 1
    except:
      - {when: top_free, value: 0.7}
  beta_lim:
    title: {en: Limit of height over thickness, ru: Предельное отношение высоты к толщине}
    value: beta_0 * k_beta * k_bars * k_top
    cite: snip 6.17, 6.18, 6.19, 6.20
  route:
    title: {en: Rule that admits the wall, ru: "Условие, по которому допускается стена"}
    words:
      height: {en: by its height, ru: по высоте}
      length: {en: by its free length, ru: по свободной длине}
      perimeter: {en: by support on all its edges, ru: по опиранию по контуру}
      none: {en: none, ru: ни по одному}
    cite: snip 6.19
    first:
      - {when: beta <= beta_lim, value: "'height'", cite: snip 6.17}
      - {when: form == pillar or not given(wall_length), value: none}
      - when: wall_length <= beta_lim * h_red
        value: "'length'"
        basis: recalled
        note: &missing {en: The inequality is missing from the copy., ru: В копии неравенство отсутствует.}
      - when: height <= wall_length <= 2 * height and height + wall_length <= 3 * beta_lim * h_red
        value: perimeter
        basis: recalled
        note: *missing
      - {otherwise: true, value: none}

checks:
  height_ratio:
    title: {en: Height over thickness, ru: Допустимое отношение высоты к толщине}
    cite: snip 6.16
    cases:
      - when: route == 'length'
        require: wall_length <= beta_lim * h_red
        cite: snip 6.19
        basis: recalled
        note: *missing
      - when: route == perimeter
        require: height + wall_length <= 3 * beta_lim * h_red
        cite: snip 6.19
        basis: recalled
        note: *missing
      - {otherwise: true, require: beta <= beta_lim}

manual:
  inner_wind:
    when: form == wall
    text:
      en: If the building has openings that open, inner walls and partitions are also designed for wind.
      ru: В здании с открывающимися проёмами внутренние стены и перегородки рассчитаны также на ветер.
    cite: manual 7.26
    basis: read
  edge_fixing:
    when: route in ['length', 'perimeter']
    text:
      en: The wall relies on its edges, and is bonded, anchored or let into the structure at its sides and top.
      ru: Стена учтена как опёртая по контуру и закреплена по бокам и поверху перевязкой, анкерами или заделкой.
    cite: manual 7.27
    basis: read

results: [group, form, beta_0, k_p, k_beta, beta_lim, h_red, beta, route]
