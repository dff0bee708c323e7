kind: layered_wall
defaults:
  cite: manual 4.30; snip 4.23
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

rules:
  R:
    title: {en: Strength of the section that is checked, ru: Расчётное сопротивление расчётного сечения}
    unit: MPa
    cases:
      - {when: model == reduced, value: "m_0 * layers[0].R"}
      - {otherwise: true, value: "layers[0].R", cite: snip 4.29}
  alpha:
    title: {en: Elastic characteristic of the wall, ru: Упругая характеристика стены}
    value: layers[0].alpha
  alpha_mean:
    title: {en: Elastic characteristic weighted by thickness, ru: Приведённая упругая характеристика}
    value: sum(layer.alpha * layer.h for layer in layers) / h
    cite: snip (25)
  alpha_phi:
    title: {en: Elastic characteristic for buckling, ru: Упругая характеристика для продольного изгиба}
    value: alpha
  omega_counts:
    title: {en: The main leaf gains from an uneven stress, ru: Для основного слоя учитывается неравномерность сжатия}
    value: layers[0].omega_counts
  eta_group:
    title: {en: Group of the main leaf for creep, ru: Группа основного слоя по ползучести}
    value: layers[0].eta_group
  mu_eta:
    title: {en: "Longitudinal steel that restrains creep, %", ru: "Продольное армирование для учёта ползучести, %"}
    value: 0
    cite: snip table 20
  N_ult:
    title: {en: Capacity in compression, ru: Несущая способность при сжатии}
    unit: kN
    cases:
      - {when: eccentric, value: m_g * phi_1 * R * A_c * omega, cite: "snip 4.23, (13)"}
      - {otherwise: true, value: m_g * phi * R * A, cite: "snip 4.23, (10)"}

  toward_facing:
    title: {en: The load leans towards a facing, ru: Эксцентриситет направлен в сторону облицовки}
    value: wall_type == faced and toward == outer
    cite: manual 4.33; snip 4.29
  e_lim:
    title: {en: Greatest eccentricity allowed, ru: Предельный эксцентриситет}
    unit: mm
    when: eccentric
    first:
      - {when: toward_facing, value: "min(e_max, 0.25 * y)", cite: manual 4.33; snip 4.29}
      - title: {en: Towards the insulating leaf, ru: В сторону теплоизоляционного слоя}
        when: wall_type == bonded and layers[near_layer].is_concrete_stone
        value: min(e_max, 0.5 * y)
        cite: manual 4.31
        basis: read
      - {otherwise: true, value: e_max}
    cite: snip 4.10

  e_core:
    title: {en: Eccentricity at the edge of the core, ru: Эксцентриситет на границе ядра сечения}
    unit: mm
    value: I / (A * (h_w - y))
    cite: snip 5.3
  cracks_matter:
    title: {en: The joints need a crack check, ru: Нужен расчёт по раскрытию швов}
    value: e_tot > 0.7 * y and e_tot > e_core and combination == basic
    cite: manual 6.1; snip 4.8
    basis: interpreted
    note:
      en: The core of a hollow section can reach past 0.7 y; a load inside it opens no joint, and needs no check.
      ru: Ядро пустотелого сечения может выходить за 0,7y; сила в ядре не раскрывает швов, и проверка не нужна.
  R_tb:
    title:
      en: Flexural tensile strength at the stretched face
      ru: Сопротивление растяжению при изгибе у растянутой грани
    unit: MPa
    value: if rectangular then layers[0].R_tb_bed else layers[far_layer].R_tb_bed
    cite: snip 5.3
  N_crc:
    title: {en: Capacity by the opening of cracks, ru: Предельное усилие по раскрытию трещин}
    unit: kN
    when: cracks_matter
    value: gamma_r * R_tb * A / (e_tot / e_core - 1)
    cite: snip 5.3 (33)

exceptions:
  - {to: thin_section, name: stepped_section, when: model == reduced, value: h < 300 mm and i_gyr < 87 mm}

checks:
  compression:
    title: {en: Compression, ru: Прочность при сжатии}
    require: N <= N_ult
  eccentricity:
    title: {en: Limit on the eccentricity, ru: Ограничение эксцентриситета}
    when: eccentric
    require: e_tot <= e_lim
    cite: snip 4.10
  crack_opening:
    title: {en: Opening of cracks, ru: Раскрытие трещин}
    when: cracks_matter
    require: N <= N_crc
    cite: manual 4.5; snip 5.3

manual:
  layer_strains:
    text:
      en: Layers that differ in stiffness are considered under both short-term and long-term load.
      ru: Слои разной деформативности рассмотрены как при кратковременной, так и при длительной нагрузке.
    cite: manual 3.22
    basis: read
  weak_layers:
    text:
      en: >-
        Loose fill, concrete fill under grade 10 and, in a wall of two leaves, insulation of grade 15 or less are not
        among the layers.
      ru: >-
        В число слоёв не включены засыпка, бетонное заполнение марки ниже 10 и, в двухслойной стене, утеплитель марки
        15 и ниже.
    cite: manual 4.32
    basis: read
  rigid_bond:
    when: wall_type in [faced, bonded]
    text:
      en: >-
        The leaves are in normal bond, or have header courses at most five leaf thicknesses apart with fill of 0.7 MPa
        or stones of grade 25, or better.
      ru: >-
        Слои имеют нормальную перевязку либо тычковые ряды не реже чем через пять толщин слоя при заполнении
        прочностью от 0,7 МПа или камнях марки от 25.
    cite: snip 4.22
  rigid_diaphragms:
    when: wall_type == diaphragm
    text:
      en: Diaphragms are at most 1.2 m, and ten thicknesses of the thinner leaf, apart.
      ru: Шаг диафрагм не более 1,2 м и не более десяти толщин более тонкого слоя.
    cite: manual 7.45, 7.46, 7.47
    basis: recalled
    note:
      en: The 1.2 m is in the manual; the ten thicknesses are from the 1981 code, of which no copy was at hand.
      ru: Значение 1,2 м дано в Пособии; десять толщин — по нормам 1981 года, копии которых не было.
