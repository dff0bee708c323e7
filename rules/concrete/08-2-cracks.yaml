# Whatever includes this gives the bars that the crack crosses (crack_rows), the uncracked depth in tension (y_crack),
# the depth of the section (h_crack), its area_below(y), and whether the member is `in_tension`.
group: crack_rules
title: {en: Cracks, ru: Трещины}
defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

inputs:
  crack_requirement:
    title: {en: Requirement on cracks, ru: Требование к трещиностойкости}
    default: corrosion
    favourable: true
    help: {en: The default is the mildest of the three., ru: По умолчанию принято самое мягкое из трёх требований.}
    cite: sp63 8.2.3, 8.2.6
    words:
      corrosion: {en: widths that keep the bars safe, ru: сохранность арматуры}
      permeability: {en: widths that limit permeability, ru: ограничение проницаемости}
      no_cracks: {en: no cracks, ru: трещины не допускаются}
  gamma_pl:
    title: {en: Plastic over elastic section modulus, ru: Коэффициент упругопластического момента сопротивления}
    default: 1.3
    favourable: true
    help:
      en: The default suits a rectangle, or a tee whose flange is compressed; it overrates a stretched flange. 1.0 is
        safe for any shape.
      ru: 1,3 для прямоугольных сечений и тавровых с полкой в сжатой зоне; при растянутой полке это значение завышено.
        1,0 допустимо для любой формы.
    cite: sp63 8.2.9, 8.2.10, 8.2.11

rules:
  phi_1:
    title: {en: Factor for prolonged action, ru: Коэффициент продолжительного действия нагрузки}
    value: 1.4
    cite: sp63 8.2.15
  phi_2:
    title: {en: Factor for the surface of the bars, ru: Коэффициент профиля арматуры}
    cite: sp63 8.2.15
    cases:
      - {when: any(bar.bar_type == plain_bar for bar in bars if bar.group == tension), value: 0.8}
      - {otherwise: true, value: 0.5}
  phi_3:
    title: {en: Factor for the kind of loading, ru: Коэффициент характера нагружения}
    cite: sp63 8.2.15
    cases:
      - {when: in_tension, value: 1.2}
      - {otherwise: true, value: 1}
  A_crack:
    title: {en: Area of the bars across the crack, ru: "Площадь арматуры, пересекающей трещину"}
    unit: mm^2
    value: sum(row.A_s for row in crack_rows)
    cite: sp63 8.2.17
  d_crack:
    title: {en: Equivalent diameter of the bars, ru: Приведённый диаметр арматуры}
    unit: mm
    value: A_crack / sum(row.A_s / row.d_s for row in crack_rows)
    cite: sp63 8.2.17
    basis: interpreted
    note:
      en: Mixed diameters are replaced by the one with the same area and perimeter.
      ru: Разные диаметры заменены одним при тех же площади и периметре.
  x_t:
    title: {en: Depth of the concrete in tension, ru: Высота растянутой зоны бетона}
    unit: mm
    where:
      a_s: sum(row.A_s * row.y_s for row in crack_rows) / A_crack
    value: min(max(y_crack, 2 * a_s), h_crack / 2)
    cite: sp63 8.2.17
  A_bt:
    title: {en: Area of the concrete in tension, ru: Площадь растянутого бетона}
    unit: mm^2
    value: area_below(x_t)
    cite: sp63 8.2.17
  l_crc:
    title: {en: Spacing of the cracks, ru: Базовое расстояние между трещинами}
    unit: mm
    when: cracked
    value: min(max(0.5 * A_bt / A_crack * d_crack, 10 * d_crack, 100 mm), 40 * d_crack, 400 mm)
    cite: sp63 8.2.17
  a_crc_ult_long:
    title: {en: Limit of the prolonged width, ru: Предельная ширина продолжительного раскрытия}
    unit: mm
    cite: sp63 8.2.6
    value: min(crack_limits(bar.steel, bar.d_s).prolonged for bar in bars if bar.group == tension)
    except:
      - when: crack_requirement == permeability
        value: min(base, 0.2 mm)
  a_crc_ult_short:
    title: {en: Limit of the brief width, ru: Предельная ширина непродолжительного раскрытия}
    unit: mm
    cite: sp63 8.2.6
    value: min(crack_limits(bar.steel, bar.d_s).brief for bar in bars if bar.group == tension)
    except:
      - when: crack_requirement == permeability
        value: min(base, 0.3 mm)
  sigma_s_limit:
    title: {en: Greatest stress in the bars in service, ru: Предельное напряжение в арматуре при эксплуатации}
    unit: MPa
    when: cracked
    cite: sp63 8.2.16
    value: min(bar.R_s_ser for bar in bars if bar.group == tension)
    except:
      - when: prestressed
        value: min(bar.R_s_ser - bar.prestress for bar in bars if bar.group == tension)
        cite: sp63 9.3.11
        basis: recalled
        note:
          en: The bound for tendons is lost from the copy.
          ru: Выражение для напрягаемой арматуры в копии утрачено.

functions:
  uneven_strain(sigma, sigma_crc):
    title:
      en: Factor for uneven strain of the bars between cracks
      ru: Коэффициент неравномерности деформаций арматуры между трещинами
    cite: sp63 8.2.18
    cases:
      - {when: sigma > sigma_crc, value: 1 - 0.8 * sigma_crc / sigma}
      - otherwise: true
        value: 0.2
        basis: interpreted
        note:
          en: Below the stress at cracking the factor keeps its value there.
          ru: При напряжении меньшем, чем сразу после образования трещин, коэффициент далее не снижается.
  crack_width(psi, sigma, E):
    title: {en: Crack width under brief action, ru: Ширина трещины при непродолжительном действии нагрузки}
    unit: mm
    value: phi_2 * phi_3 * psi * sigma / E * l_crc
    cite: sp63 8.2.15, (8.128)
  brief_width(w_whole, w_long):
    title: {en: Width at its brief peak, ru: Ширина непродолжительного раскрытия}
    unit: mm
    value: phi_1 * w_long + w_whole - w_long
    cite: sp63 8.2.5, 8.2.7
