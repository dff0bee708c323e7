defaults:
  basis: referenced
  note:
    en: Checked against the 2018 text of SP 63 and programs that follow it.
    ru: Сверено с текстом СП 63 в редакции 2018 года и с программами по нему.

functions:
  brief_modulus(E):
    title:
      en: Modulus of uncracked concrete under brief load
      ru: Модуль деформации бетона без трещин при непродолжительной нагрузке
    unit: MPa
    value: 0.85 * E
    cite: sp63 8.2.25, 8.2.26
  prolonged_modulus(E, phi_b_cr):
    title:
      en: Modulus of uncracked concrete under prolonged load
      ru: Модуль деформации бетона без трещин при продолжительной нагрузке
    unit: MPa
    value: E / (1 + phi_b_cr)
    cite: sp63 8.2.25, 8.2.26
  reduced_modulus(R_ser, eps_corner):
    title: {en: Reduced modulus of concrete above a crack, ru: Приведённый модуль деформации бетона над трещиной}
    unit: MPa
    value: R_ser / eps_corner
    cite: sp63 6.1.21, 8.2.27
  crack_excess(eps_mean, eps_crc):
    title:
      en: Strain of a bar at a crack above its mean strain
      ru: Превышение деформации арматуры в трещине над средней
    value: min(0.8 * eps_crc, 4 * eps_mean)
    cite: sp63 8.2.32
    basis: interpreted
    note:
      en: The factor 1 / (1 + 0.8 eps_crc / eps) is kept at 0.2 or more, and divides the strain, so that no bar exceeds
        its strength.
      ru: Коэффициент 1 / (1 + 0,8 eps_crc / eps) принят не менее 0,2 и отнесён к деформации, чтобы напряжение не
        превышало сопротивления.
