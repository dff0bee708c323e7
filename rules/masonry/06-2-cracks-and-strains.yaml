# Checks under characteristic loads. The kind supplies the gross A, I and y, the axial force N_s (tension positive),
# and the flags `in_service` and `bonded_tension`.
group: cracks_and_strains
title: {en: Cracks and strains in service, ru: Трещины и деформации при эксплуатации}
include: [service]
defaults: {cite: manual 6.7}

inputs:
  M_n:
    title: {en: Characteristic moment, ru: Нормативный момент}
    unit: kN*m
    range: ">= 0"
    default: 0
    help:
      en: Give it, even as 0, for the checks in service. With a coating, only the part that comes after it.
      ru: Для расчёта по трещинам и деформациям задайте хотя бы 0. При покрытии — только часть после его нанесения.
    cite: manual 6.2
  tiles:
    title: {en: Acid-resistant tiles, ru: Кислотоупорные плитки}
    default: none
    help:
      en: With an acid-resistant finish, the side of the tiles that is stretched, if they lie in two or three layers.
      ru: При кислотоупорном покрытии из двух-трёх слоёв плиток — сторона плитки, вдоль которой идёт растяжение.
    words:
      none: {en: "render, or one layer", ru: штукатурка или один слой}
      long: {en: stretched along the long side, ru: вдоль длинной стороны}
      short: {en: stretched along the short side, ru: вдоль короткой стороны}
    cite: manual table 11
  aggressive:
    title: {en: Surroundings attack steel, ru: Среда агрессивна к арматуре}
    type: flag
    default: false
    favourable: true
    help:
      en: The default is not on the safe side, as it leaves the stress in the bars unchecked.
      ru: Значение по умолчанию не в запас, так как напряжение в арматуре не проверяется.
    cite: manual table 11
  lath:
    title: {en: Plaster on a mesh, ru: Штукатурка по сетке}
    type: flag
    default: false
    cite: manual 6.3
  frame_driven:
    title: {en: Strained by a supporting frame, ru: Деформируется вместе с каркасом}
    type: flag
    default: false
    favourable: true
    help:
      en: A frame or wind girder that holds the member strains it. The default is not on the safe side.
      ru: Растяжение вызвано перемещением поддерживающего каркаса или ветрового пояса. Значение по умолчанию не в запас.
    cite: manual 6.3

rules:
  coated:
    title: {en: The coating must stay tight, ru: Покрытие должно быть непроницаемым}
    value: finish in [waterproof, acid_resistant]
    cite: manual table 11
  coating:
    title: {en: Kind of coating, ru: Вид покрытия}
    words:
      waterproof_render: {en: waterproof render, ru: гидроизоляционная штукатурка}
      acid_render: {en: acid-resistant render or one layer of tiles, ru: кислотоупорная штукатурка или слой плиток}
      tiles_long: {en: tiles stretched along the long side, ru: плитки с растяжением вдоль длинной стороны}
      tiles_short: {en: tiles stretched along the short side, ru: плитки с растяжением вдоль короткой стороны}
    first:
      - {when: finish == waterproof, value: waterproof_render}
      - {when: tiles == long, value: tiles_long}
      - {when: tiles == short, value: tiles_short}
      - {otherwise: true, value: acid_render}
    cite: manual table 11

  # Strain of the stretched surface
  strain_limited:
    title: {en: The strain of the surface is limited, ru: Деформация растянутой поверхности ограничена}
    value: (masonry_alone and coated) or ((masonry_alone or with_bars) and frame_driven)
    cite: manual 6.1, 6.3; snip 5.4
  eps_t:
    title: {en: Tensile strain of the surface, ru: Деформация растянутой поверхности}
    symbol: epsilon_t
    when: in_service and strain_limited
    value: (M_n * (h - y) / I + N_s / A) / (0.8 * E_init)
    cite: snip 5.5
    basis: referenced
    note:
      en: Checked against SP 15.13330.2020; its four formulas are written as one.
      ru: Сверено с СП 15.13330.2020; четыре формулы объединены в одну.
  eps_frame:
    title: {en: Strain that a frame may impose, ru: Предельная деформация от перемещения каркаса}
    symbol: epsilon_fr
    cases:
      - {when: service_life == 100 year, value: 0.00015}
      - {when: service_life == 50 year, value: 0.0002}
      - when: service_life == 25 year
        value: 0.0002
        basis: interpreted
        note:
          en: The clause stops at 50 years; its limit is kept.
          ru: В пункте нет срока менее 50 лет; принят тот же предел.
      - otherwise: true
        refuse: service_life
        because:
          en: "The service life is 100, 50 or 25 years, not {service_life}."
          ru: "Срок службы равен 100, 50 или 25 годам, а задано {service_life}."
    cite: manual 6.3
    basis: reconstructed
    note:
      en: The power of ten is illegible; restored from table 25 of the SNiP.
      ru: Показатель степени не читается; восстановлен по таблице 25 СНиП.
  eps_u:
    title: {en: Limiting tensile strain, ru: Предельная деформация растяжения}
    symbol: epsilon_u
    when: strain_limited
    first:
      - {when: with_bars or not coated, value: eps_frame}
      - {when: frame_driven, value: "min(eps_frame, coating_strain(coating))"}
      - {otherwise: true, value: coating_strain(coating)}
    except:
      - title: {en: With bars or a lath, ru: При продольной арматуре или штукатурке по сетке}
        when: lath or (with_bars and mu >= 0.03)
        value: 1.25 * base
    cite: manual 6.3; snip 5.4

  # Stress in the bars, on an uncracked section reduced to steel
  bar_cracks:
    title: {en: The bars need a crack check, ru: Нужен расчёт армированной кладки по трещинам}
    value: with_bars and (aggressive or coated) and combination == basic
    cite: manual 6.1, 6.5
  n_red:
    title: {en: Ratio of the moduli of masonry and steel, ru: Отношение модулей упругости кладки и стали}
    when: with_bars and in_service
    value: E_init / E_s
    cite: manual 6.6 (77)
    basis: interpreted
    note: {en: The modulus is that of the masonry alone., ru: Принят модуль упругости неармированной кладки.}
  A_red:
    title: {en: Area of the reduced section, ru: Площадь приведённого сечения}
    unit: cm^2
    value: n_red * A + A_s + A_s1
    when: with_bars and in_service
    cite: manual 6.6 (78)
  y_red:
    title: {en: Its centroid to the compressed face, ru: Расстояние от его центра тяжести до сжатой грани}
    unit: mm
    when: with_bars and in_service
    value: (n_red * A * y + A_s * h_0 + A_s1 * a_bar1) / A_red
    cite: manual 6.6 (79)
  I_red:
    title: {en: Second moment of the reduced section, ru: Момент инерции приведённого сечения}
    unit: cm^4
    when: with_bars and in_service
    value: n_red * I + n_red * A * (y_red - y)^2 + A_s * (h_0 - y_red)^2 + A_s1 * (y_red - a_bar1)^2
    cite: manual 6.6 (80)
  sigma_s:
    title: {en: Stress in the far bars, ru: Напряжение в растянутой арматуре}
    unit: MPa
    when: with_bars and in_service
    value: M_n * (h_0 - y_red) / I_red + N_s / A_red
    cite: manual 6.7, (81), (82), (83), (84)
  R_s_aggressive:
    title: {en: Limit on steel stress in aggressive surroundings, ru: Сопротивление арматуры в агрессивной среде}
    unit: MPa
    cases:
      - {when: bonded_tension, value: "steel_stress_limit(aggressive_bonded, service_life)"}
      - {otherwise: true, value: "steel_stress_limit(aggressive_unbonded, service_life)"}
    cite: manual 6.5
  R_s_crc:
    title: {en: Strength of the steel by the opening of cracks, ru: Сопротивление арматуры по раскрытию трещин}
    unit: MPa
    when: bar_cracks
    first:
      - {when: not coated, value: R_s_aggressive}
      - {when: aggressive, value: "min(R_s_aggressive, steel_stress_limit(coating, service_life))"}
      - {otherwise: true, value: "steel_stress_limit(coating, service_life)"}
    cite: manual 6.5
  sigma_s_lim:
    title: {en: Limit on the stress in the bars, ru: Предельное напряжение в арматуре}
    unit: MPa
    when: bar_cracks
    value: gamma_r * R_s_crc

exceptions:
  - to: gamma_r
    name: bars_spread_cracks
    when: with_bars
    value: base * interpolate(mu, 0.05, 1, 0.1, 1.25)
    cite: manual 6.7; snip table 24
    basis: recalled
    note:
      en: The factors 1 and 1.25 agree with SP 15.13330.2020; their steel ratios are missing from the copy.
      ru: Множители 1 и 1,25 сверены с СП 15.13330.2020; отвечающие им проценты армирования в копии отсутствуют.

checks:
  surface_strain:
    title: {en: Strain of the stretched surface, ru: Деформации растянутой поверхности}
    when: strain_limited and (in_service or combination == basic)
    cases:
      - {when: in_service, require: "max(0, eps_t) <= eps_u"}
      - {otherwise: true, needs: M_n}
    cite: manual 6.2, 6.3; snip 5.4
  crack_bars:
    title: {en: Cracks in masonry with bars, ru: Раскрытие трещин в армированной кладке}
    when: bar_cracks
    cases:
      - {when: in_service, require: "max(0, sigma_s) <= sigma_s_lim"}
      - {otherwise: true, needs: M_n}

results: [n_red, A_red, y_red, I_red, R_s_crc, sigma_s, sigma_s_lim, eps_t, eps_u]
