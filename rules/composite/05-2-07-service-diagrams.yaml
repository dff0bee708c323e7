group: service
defaults: {cite: "sp337 5.2.7, 5.2.15"}

rules:
  R_b_ser2:
    title:
      en: Service compressive strength of the in-situ concrete
      ru: Нормативное сопротивление монолитного бетона сжатию
    unit: MPa
    value: concrete.service_strengths(concrete_2).R_b_ser
  R_bt_ser2:
    title:
      en: Service tensile strength of the in-situ concrete
      ru: Нормативное сопротивление монолитного бетона растяжению
    unit: MPa
    value: concrete.service_strengths(concrete_2).R_bt_ser
  uncracked_curve_1:
    title: {en: Diagram of the uncracked precast concrete, ru: Диаграмма сборного бетона без трещин}
    unit: {sigma: MPa}
    value: concrete.uncracked_curve(R_b_ser1, R_bt_ser1, E_b1, eps_b0, eps_bt0)
  uncracked_curve_2:
    title: {en: Diagram of the uncracked in-situ concrete, ru: Диаграмма монолитного бетона без трещин}
    unit: {sigma: MPa}
    value: concrete.uncracked_curve(R_b_ser2, R_bt_ser2, E_b2, eps_b0, eps_bt0)
  service_rows:
    title: {en: Bars with their service diagrams, ru: Арматура и параметры её нормативных диаграмм}
    unit: {z: mm, A_s: mm^2, E_s: MPa, R_s: MPa, R_sc: MPa}
    value: list(model_row(bar, bar.R_s_ser, bar.R_s_ser, bar.prestress) for bar in bars)
