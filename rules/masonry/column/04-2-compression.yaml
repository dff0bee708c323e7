group: column_compression
title: {en: Compression, ru: Сжатие}
defaults:
  cite: snip 4.7
  basis: referenced
  note: {en: Checked against SP 15.13330.2020., ru: Сверено с СП 15.13330.2020.}

# Under a load that is central along b, this gives the central rule in that plane; otherwise the eccentric one.
apply:
  along_b:
    title: {en: in the plane of b, ru: в плоскости b}
    group: buckling_plane
    with:
      h: b
      y: b / 2
      i_gyr: i_gyr_b
      l_0: l_0b
      eccentric: biaxial
      e_tot: e_0b
      e_long: e_0b
      h_c: b_c
      rectangular_zone: true
      alpha_phi: alpha_phi_b

rules:
  alpha_phi:
    title: {en: Elastic characteristic for buckling, ru: Упругая характеристика для продольного изгиба}
    value: alpha
    cite: snip 4.2
  alpha_phi_b:
    title: {en: Elastic characteristic in the plane of b, ru: Упругая характеристика в плоскости b}
    value: alpha_phi
    cite: snip 4.2
  mu_eta:
    title: {en: "Longitudinal steel that restrains creep, %", ru: "Продольное армирование для учёта ползучести, %"}
    value: if has_bars then mu else 0
    cite: snip table 20
  either_plane:
    title:
      en: A central load can buckle it in either plane
      ru: При центральном сжатии изгиб возможен в обеих плоскостях
    value: not eccentric and element != wall
    cite: snip 4.1, 4.2

  relieved:
    title: {en: The level of the section is taken into account, ru: Учитывается положение сечения по высоте}
    value: given(z_section) and masonry_alone
    cite: snip 4.4
  level:
    title: {en: Level of the section as a share of the height, ru: Относительная отметка сечения}
    cases:
      - {when: given(height), value: z_section / height_clear}
      - {otherwise: true, needs: height}
    cite: snip 4.4
  relief:
    title: {en: Share of the reductions that lapses near a support, ru: "Доля снижения, не учитываемая у опоры"}
    symbol: k_rel
    first:
      - {when: "supports in [precast_floors, monolithic_floors]", value: 0}
      - {when: supports == free, value: "clamp(2 * level - 1, 0, 1)"}
      - {when: supports != pinned, value: "clamp((level - 0.7) / 0.3, 0, 1)"}
      - {when: given(height) and l_0 > height_clear, value: 0}
      - {otherwise: true, value: "clamp(max(1 - 3 * level, 3 * level - 2), 0, 1)"}
    cite: snip 4.4

  N_ult:
    title: {en: Capacity in compression, ru: Несущая способность при сжатии}
    unit: kN
    first:
      - title: {en: Central compression, ru: Центральное сжатие}
        when: not eccentric and not relieved
        value: m_g * phi * R * A
        cite: snip 4.1 (10)
      - title: {en: Eccentricity in both planes, ru: Косое внецентренное сжатие}
        when: biaxial
        value: min(N_ult_h, N_ult_b)
        cite: manual 4.10; snip 4.12
      - {otherwise: true, value: m_g * phi_1 * R * A_c * omega, cite: snip 4.7 (13)}
  site_testing:
    title: {en: Routine testing of units and mortar, ru: Систематический контроль прочности камня и раствора}
    words:
      required: {en: required, ru: требуется}
      not_required: {en: not required, ru: не требуется}
    cases:
      - {when: N > 0.8 * N_ult, value: required}
      - {otherwise: true, value: not_required}
    cite: manual 1.7
    basis: read

  # The plane of b
  out_of_plane:
    title: {en: The plane of b needs its own check, ru: Нужна проверка из плоскости изгиба}
    first:
      - {when: e_tot == 0 or biaxial or element == wall, value: false}
      - {when: rectangular and b < h, value: true}
      - {when: not rectangular and i_gyr_b < i_gyr, value: true}
      - when: rectangular
        value: l_0b / b > l_0 / h
        basis: interpreted
        note: &more_slender
          en: The check is also made where a longer l_0b makes that plane the more slender.
          ru: Проверка выполняется и тогда, когда из-за большей l_0b гибкость в этой плоскости выше.
      - {otherwise: true, value: l_0b / i_gyr_b > l_0 / i_gyr, basis: interpreted, note: *more_slender}
    cite: snip 4.11
  phi_b:
    title: {en: Buckling factor in the plane of b, ru: Коэффициент продольного изгиба в плоскости b}
    when: out_of_plane or biaxial
    value: along_b.phi
    cite: snip 4.11, 4.12
  m_g_b:
    title: {en: Factor for long-term load in the plane of b, ru: Коэффициент длительной нагрузки в плоскости b}
    when: out_of_plane or biaxial
    value: along_b.m_g
    cite: snip 4.11, 4.12
  phi_1_b:
    title: {en: Mean buckling factor in the plane of b, ru: Средний коэффициент продольного изгиба в плоскости b}
    when: biaxial
    value: along_b.phi_1
    cite: snip 4.12
  omega_b:
    title: {en: Factor for an uneven stress in the plane of b, ru: Коэффициент неравномерности сжатия в плоскости b}
    when: biaxial
    value: along_b.omega
    cite: snip 4.12
  N_ult_h:
    title: {en: Capacity in the plane of h, ru: Несущая способность в плоскости h}
    unit: kN
    when: biaxial
    value: m_g * phi_1 * R * A_c * omega
    cite: snip 4.12 (13)
  N_ult_b:
    title: {en: Capacity in the plane of b, ru: Несущая способность в плоскости b}
    unit: kN
    when: out_of_plane or biaxial
    cases:
      - {when: biaxial, value: m_g_b * phi_1_b * R * A_c * omega_b, cite: snip 4.12 (13)}
      - {otherwise: true, value: m_g_b * phi_b * R * A, cite: snip 4.11 (10)}

  e_lim:
    title: {en: Greatest eccentricity allowed, ru: Предельный эксцентриситет}
    unit: mm
    when: eccentric and masonry_alone
    value: e_max
    cite: snip 4.10
  e_lim_b:
    title: {en: Greatest eccentricity allowed along b, ru: Предельный эксцентриситет вдоль b}
    unit: mm
    cases:
      - {when: combination == basic, value: 0.9 * b / 2}
      - {when: combination == special, value: 0.95 * b / 2}
    except:
      - title: {en: The load stays 20 mm from the edge, ru: Сила не ближе 20 мм к краю сечения}
        when: wall_role == bearing
        value: min(base, b / 2 - 20 mm)
    cite: snip 4.10, 4.12

exceptions:
  - {to: lambda_h, name: either_side, when: either_plane, value: "max(l_0 / h, l_0b / b)", cite: snip 4.2 (12)}
  - to: lambda_i
    name: either_radius
    when: either_plane
    value: "max(l_0 / i_gyr, l_0b / i_gyr_b)"
    cite: snip 4.2 (11)
  - to: thin_section
    name: least_side
    when: either_plane and rectangular
    value: "min(b, h) < 300 mm"
    cite: snip 4.1
  - to: thin_section
    name: least_radius
    when: either_plane and not rectangular
    value: min(i_gyr, i_gyr_b) < 87 mm
    cite: snip 4.1
  - {to: phi_1, name: phi_level, when: relieved, value: base + (1 - base) * relief, cite: snip 4.4}
  - {to: m_g, name: m_g_level, when: relieved, value: base + (1 - base) * relief, cite: snip 4.4}
  - {to: phi_1_b, name: phi_b_level, when: relieved, value: base + (1 - base) * relief, cite: snip 4.4}
  - to: m_g_b
    name: m_g_b_level
    when: relieved and biaxial
    value: base + (1 - base) * relief
    cite: snip 4.4

checks:
  compression:
    title: {en: Compression, ru: Прочность при сжатии}
    cases:
      - {when: masonry_alone, require: N <= N_ult}
      - {otherwise: true, require: N <= N_ult, cite: "manual 5.22, 5.23, 5.30, 5.31, 5.38", basis: read}
    cite: snip 4.1, 4.7
  compression_out_of_plane:
    title: {en: Compression out of the plane of bending, ru: Центральное сжатие из плоскости изгиба}
    when: out_of_plane
    cases:
      - {when: masonry_alone, require: N <= N_ult_b}
      - {otherwise: true, require: N <= N_ult_b, cite: "manual 5.22, 5.30, 5.38", basis: read}
    cite: snip 4.11
  eccentricity:
    title: {en: Limit on the eccentricity, ru: Ограничение эксцентриситета}
    when: eccentric and masonry_alone
    cases:
      - {when: biaxial, require: [e_tot <= e_lim, e_0b <= e_lim_b]}
      - {otherwise: true, require: e_tot <= e_lim}
    cite: snip 4.10
