kind: wire
title: {en: Wind on wires, ru: Ветровая нагрузка на провода}
defaults: {cite: snip 2.18}

inputs:
  crossing_spans:
    title: {en: Spans of a special crossing, ru: Пролёты специального перехода}
    help:
      en: Heights count from low water, or from the floor of the gorge.
      ru: Высоты отсчитываются от меженного уровня воды или от низа ущелья.
    optional: true
    fields:
      l: {title: {en: Span, ru: Длина пролёта}, unit: m}
      h_1: {title: {en: Height of one attachment, ru: Высота первой точки подвеса}, unit: m}
      h_2: {title: {en: Height of the other attachment, ru: Высота второй точки подвеса}, unit: m}
      sag: {title: {en: Greatest sag, ru: Наибольшая стрела провеса}, unit: m, range: ">= 0"}
    rules:
      h_c:
        title: {en: Height of the wire's centroid in the span, ru: Высота центра тяжести провода в пролёте}
        unit: m
        value: (h_1 + h_2) / 2 - 2 * sag / 3
        cite: snip 2.18 (11)

rules:
  hangs_low:
    title:
      en: The wire hangs low enough to take the pressure at 10 m
      ru: Высота подвеса позволяет принять напор на высоте 10 м
    first:
      - {when: role == earth_wire, value: h_attach <= 20 m}
      - {when: arrangement == horizontal, value: h_attach <= 25 m}
      - {otherwise: true, value: h_top <= 30 m}
  h_wind:
    title: {en: Height at which the pressure is taken, ru: Высота для определения скоростного напора}
    unit: m
    when: windy or given(h_attach) or given(crossing_spans)
    first:
      - when: given(crossing_spans)
        value: sum(span.l * span.h_c for span in crossing_spans) / sum(span.l for span in crossing_spans)
        cite: snip 2.18 (12)
        basis: reconstructed
        note:
          en: "Restored from the wording: the mean height, weighted by span."
          ru: "Восстановлено по тексту: средневзвешенная по пролётам высота."
      - {when: hangs_low, value: 10 m}
      - {otherwise: true, value: h_attach - 2 * sag / 3, cite: snip 2.18 (11)}
  k_h:
    title: {en: Growth of the pressure with height, ru: Коэффициент возрастания напора по высоте}
    cite: snip 2.11
    cases:
      - {when: given(k_h_given), value: k_h_given}
      - {otherwise: true, value: wind_growth(h_wind)}
  growth_recalled:
    title: {en: The recalled growth with height is used, ru: "Использовано возрастание напора, приведённое по памяти"}
    value: not given(k_h_given) and h_wind > 15 m
    cite: snip 2.11
  k_low:
    title: {en: Factor for a low line in flat country, ru: Коэффициент для низкой линии на ровной местности}
    value: 1
    except:
      - when: voltage <= 20 kV and role == conductor and flat_terrain and h_attach < 10 m and not shelter_counts
        value: 0.85
        cite: snip 2.14, 2.18
  q_bare:
    title: {en: Wind pressure without ice, ru: Скоростной напор без гололёда}
    unit: kgf/m^2
    value: k_low * q_max
  q:
    title: {en: Wind pressure on the wire, ru: Скоростной напор на провод}
    unit: kgf/m^2
    cite: snip 2.11, 2.17
    cases:
      - {when: windy, value: q_ref * k_h}
      - {otherwise: true, value: 0}
  alpha:
    title: {en: Factor for uneven pressure along the span, ru: Коэффициент неравномерности напора по пролёту}
    value: unevenness(q)
    cite: snip 2.17 table 4
  C_x:
    title: {en: Drag factor, ru: Коэффициент лобового сопротивления}
    cite: snip 2.17
    cases:
      - {when: not iced and d >= 20 mm, value: 1.1}
      - {otherwise: true, value: 1.2}
  d_wind:
    title: {en: Diameter exposed to the wind, ru: Наружный диаметр с учётом гололёда}
    unit: mm
    cite: snip 2.17
    cases:
      - {when: iced, value: d + 2 * C_ice}
      - {otherwise: true, value: d}
  W_n:
    title: {en: Normative wind on the wire, ru: Нормативная ветровая нагрузка на провод}
    unit: kgf
    cite: snip 2.17 (9)
    cases:
      - {when: windy, value: alpha * C_x * q * d_wind * sin(wind_angle) * l_wind}
      - {otherwise: true, value: 0}

warnings:
  oblique_wind:
    title: {en: Oblique wind, ru: Косой ветер}
    when: windy and wind_angle != 90 deg
    subject: wind_angle
    text:
      en: Formula (9) is read with sin φ. Later rules have sin²φ, and the copy may have lost the exponent; sin φ gives
        the greater load.
      ru: В формуле (9) прочитан sin φ. В более поздних нормах стоит sin²φ, и показатель мог быть утрачен; sin φ даёт
        большую нагрузку.
    cite: snip 2.17 (9)
