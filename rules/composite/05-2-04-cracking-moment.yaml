group: cracking_section
title: {en: Cracking moment by formula, ru: Момент образования трещин по формуле}
defaults: {cite: sp337 5.2.5}
include: [reduced_section]

apply:
  plain:
    title: {en: without the bars, ru: без учёта арматуры}
    group: reduced_section
    with: {alpha_2: alpha_2, reduced_rows: counted_rows}

rules:
  counted_rows:
    title: {en: Bars that count in the section modulus, ru: "Арматура, учитываемая в моменте сопротивления"}
    unit: {A: mm^2, y: mm}
    value: list(row for row in reduced_rows if bars_in_W == counted)
  y_w:
    title: {en: From the centroid to the stretched face, ru: Расстояние от центра тяжести до растянутой грани}
    unit: mm
    value: if bars_in_W == counted then y_t else plain.y_t
  W_red:
    title: {en: Elastic section modulus, ru: Упругий момент сопротивления}
    unit: mm^3
    when: cracking_matters
    cases:
      - {when: bars_in_W == counted, value: I_red / y_t}
      - {when: bars_in_W == ignored, value: plain.I_red / plain.y_t}
  e_x:
    title: {en: From the centroid to the core point, ru: Расстояние от центра тяжести до ядровой точки}
    unit: mm
    value: concrete.core_distance(W_red, if bars_in_W == counted then A_red else plain.A_red)
  e_core:
    title: {en: From the axis of the loads to the core point, ru: Расстояние от оси приложения усилий до ядровой точки}
    unit: mm
    value: e_x + y_w - y_c
    cite: sp337 5.2.4
    basis: interpreted
    note:
      en: The code's arm is carried from the reduced centroid to the centroid of the outline.
      ru: Плечо перенесено от центра тяжести приведённого сечения к центру тяжести контура.
  M_bt:
    title:
      en: Moment that the concrete resists as it cracks
      ru: Момент, воспринимаемый бетоном при образовании трещин
    unit: kN*m
    value: R_bt_ser1 * gamma_pl * W_red
    cite: sp337 5.2.4, (5.79); sp63 8.2.8, 8.2.10, (8.121)
  M_crc_0:
    title: {en: Cracking moment without axial force, ru: Момент образования трещин без продольной силы}
    unit: kN*m
    cite: sp337 5.2.4, (5.79)
    value: M_bt
    except:
      - when: prestressed
        value: M_bt + prestress_moment(N_p, y_w - y_p, e_x)
        basis: interpreted
        note:
          en: The formula has no term for prestress; that of SP 63 is added.
          ru: В формуле нет слагаемого от обжатия; оно добавлено по СП 63.
