group: section
defaults: {cite: "sp337 4.8, 5.1.4"}

rules:
  E_b1:
    title: {en: Initial modulus of the precast concrete, ru: Начальный модуль упругости сборного бетона}
    unit: MPa
    value: concrete.initial_modulus(concrete_1)
  E_b2:
    title: {en: Initial modulus of the in-situ concrete, ru: Начальный модуль упругости монолитного бетона}
    unit: MPa
    value: concrete.initial_modulus(concrete_2)
  R_b_ser1:
    title:
      en: Service compressive strength of the precast concrete
      ru: Нормативное сопротивление сборного бетона сжатию
    unit: MPa
    value: concrete.service_strengths(concrete_1).R_b_ser
  R_bt_ser1:
    title:
      en: Service tensile strength of the precast concrete
      ru: Нормативное сопротивление сборного бетона растяжению
    unit: MPa
    value: concrete.service_strengths(concrete_1).R_bt_ser
  eps_cu1:
    title: {en: Crushing strain of the precast concrete, ru: Предельная деформация сборного бетона при сжатии}
    symbol: eps_b2,1
    value: crushing_strain(B_p)
  eps_cu2:
    title: {en: Crushing strain of the in-situ concrete, ru: Предельная деформация монолитного бетона при сжатии}
    symbol: eps_b2,2
    value: crushing_strain(B_m)
