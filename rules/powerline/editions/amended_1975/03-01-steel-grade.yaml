# The choice of grade moved from clause 3.1 to appendix 1, whose table is lost from the copy.
kind: support
defaults: {cite: "amend 3.1, appendix 1"}

repeal: [tall_special, unwelded_special, low_alloy_steel, t_design]

rules:
  grade_required:
    cases:
      - otherwise: true
        gap: steel_grade
        because:
          en: The table of grades in appendix 1 is lost, so steel_grade cannot be checked.
          ru: Таблица марок в приложении 1 утрачена, поэтому марку steel_grade проверить нельзя.

manual:
  delivery:
    when: material == steel
    text:
      en: The steel passes the cold bend test and has the impact strength that appendix 1 asks for; the drawings and the
        order state the terms of delivery.
      ru: Сталь выдерживает загиб в холодном состоянии и имеет ударную вязкость по приложению 1; условия поставки
        оговорены на чертежах и в заказе.
